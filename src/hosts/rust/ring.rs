//! Local rings of equations and of several branches.

use super::numbers::{from_big, reduced};
use super::scalars::{Scalars, exponent, in_field};
use super::series::{all, characteristic_of};
use super::settings::run;
use super::{Multivariate, Polynomial, Semigroup, Series};
use arithmetic::{Field, Poly};
use germ::equation::parametrization::Class;
use germ::plane::Bivariate;
use germ::ring;
use num_rational::BigRational;
use runtime::error::Result;
use semigroup::ValueSet;
use std::fmt;
use std::sync::Arc;

/// The local ring of a reduced curve over Q or GF(p), with any number of branches. Branches and
/// values are those over the algebraic closure.
///
/// Like an [`Algebra`](crate::Algebra), it computes on demand and shares its results with its
/// clones.
///
/// ```
/// use rustsemival::{BigInt, LocalRing, Multivariate};
/// // x y^2 - x^4, a cusp and a line
/// let f = Multivariate::new(0, 2, [([1, 2], BigInt::from(1)), ([4, 0], BigInt::from(-1))])?;
/// let ring = LocalRing::of_equation(&f)?;
/// assert_eq!(ring.semigroups()[0].minimal_generators(), [2, 3]);
/// assert_eq!((ring.conductor()?, ring.tjurina_number()?), (vec![4, 2], 5));
/// # Ok::<(), rustsemival::Error>(())
/// ```
#[derive(Clone)]
pub struct LocalRing {
    core: Arc<ring::LocalRing>,
}

/// A class of conjugate branches of an equation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BranchClass {
    /// Irreducible, and of degree the number of conjugates. A root z gives the field of one.
    pub modulus: Polynomial,
    /// x and y on that branch, as polynomials in t and z.
    pub parametrization: [Multivariate; 2],
}

impl fmt::Debug for LocalRing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("LocalRing")
            .field("semigroups", &self.core.semigroups())
            .finish_non_exhaustive()
    }
}

fn class(k: &Field, Class { extension, pair, .. }: Class) -> BranchClass {
    let in_two = |f: Poly| match &extension {
        None => Bivariate::new(vec![f]),
        Some(field) => {
            let row = |n| field.as_row(&f.coefficient(n));
            Bivariate::new((0..f.end()).map(row).collect()).transposed(k)
        }
    };
    let pair = pair.map(in_two);
    let modulus = extension.map_or_else(|| Poly::term(k, k.one(), 1), |k| k.modulus().clone());
    BranchClass { modulus: k.give(&modulus), parametrization: pair.map(|f| k.give_plane(&f)) }
}

impl LocalRing {
    /// The germ at the origin of an equation in x and y. Its branches are sorted by decreasing
    /// generators, in an order that only the topological type decides.
    pub fn of_equation(f: &Multivariate) -> Result<Self> {
        Self::of_equation_at(f, [0, 0].map(crate::BigInt::from))
    }

    /// The germ at a point, with its branches in that order too.
    pub fn of_equation_at(f: &Multivariate, point: [impl Into<BigRational>; 2]) -> Result<Self> {
        let point: [BigRational; 2] = point.map(Into::into);
        let core = in_field(f.characteristic, |k| {
            let [a, b] = point.each_ref().map(|c| reduced(&from_big(c)?, f.characteristic));
            let curve = ring::LocalRing::of_equation(k, k.take_plane(f)?, [a?, b?]);
            curve.semigroups();
            Ok(curve)
        })?;
        Ok(Self { core: Arc::new(core) })
    }

    /// The coordinates of each branch. The branches must be primitive and distinct, and keep
    /// their order.
    pub fn of_branches(
        branches: impl IntoIterator<Item: IntoIterator<Item: Into<Series>>>,
    ) -> Result<Self> {
        let branches: Vec<Vec<Series>> = branches.into_iter().map(all).collect();
        let core = in_field(characteristic_of(&branches.concat())?, |k| {
            let given = branches.iter().map(|branch| k.take_all(branch)).collect::<Result<_>>()?;
            ring::LocalRing::of_branches(k, given)
        })?;
        Ok(Self { core: Arc::new(core) })
    }

    /// Runs a question as a computation. `src/operations/curve.rs` adds more of them.
    pub(crate) fn ask<T>(
        &self,
        question: impl FnOnce(&ring::LocalRing, &Field) -> Result<T>,
    ) -> Result<T> {
        run(|| question(&self.core, self.core.field()))
    }

    /// The semigroup of each branch.
    pub fn semigroups(&self) -> Vec<Semigroup> {
        self.core
            .semigroups()
            .iter()
            .map(|r| Semigroup::of_values(ValueSet::monoid(r.clone())))
            .collect()
    }

    /// For each two branches, δ of the pair less δ of each. The diagonal is `None`.
    pub fn intersection_numbers(&self) -> Result<Vec<Vec<Option<usize>>>> {
        let row = |row: Vec<usize>| row.into_iter().map(|n| (n > 0).then_some(n)).collect();
        self.ask(|core, _| Ok(core.intersections()?.into_iter().map(row).collect()))
    }

    /// For several branches. This lists no values.
    pub fn has_value(&self, value: &[usize]) -> Result<bool> {
        self.ask(|core, _| core.has_value(value))
    }

    /// For several branches, the Poincaré series over Q, with one variable for each.
    pub fn poincare_polynomial(&self) -> Result<Multivariate> {
        let terms = self.ask(|core, _| core.poincare_polynomial())?;
        Ok(Multivariate { characteristic: 0, variables: self.core.semigroups().len(), terms })
    }

    /// For a ring that was given by its branches, and one series on each.
    pub fn contains(&self, element: impl IntoIterator<Item: Into<Series>>) -> Result<bool> {
        let element = all(element);
        self.ask(|core, k| core.contains(&k.take_all(&element)?))
    }

    /// For an equation. The polynomials are right modulo t^`precision`, and go further where they
    /// must to be primitive and distinct.
    pub fn parametrizations(&self, precision: usize) -> Result<Vec<BranchClass>> {
        self.ask(|core, k| {
            Ok(core
                .parametrizations(exponent(precision)?)?
                .into_iter()
                .map(|found| class(k, found))
                .collect())
        })
    }
}
