//! The algebra object.

use super::scalars::{Scalars, exponent, in_field, reached, requested};
use super::series::{all, characteristic_of};
use super::settings::run;
use super::{Deformation, Multivariate, Polynomial, Semigroup, Series};
use arithmetic::Field;
use germ::ring::LocalRing;
use runtime::error::{Result, invalid};
use std::fmt;
use std::sync::Arc;
use subalgebra::Valuation;

/// The subalgebra of K\[\[x\]\] or K\[x\] that some series generate, for K = Q or GF(p).
///
/// It computes on demand and keeps its results, which its clones share. A call that fails or is
/// cancelled leaves it as it was. Threads may share it; one that needs a result which another is
/// computing waits for that one to end.
///
/// If the values have a common divisor, what needs a numerical semigroup gives
/// [`CommonDivisor`](crate::Error::CommonDivisor). Globally, membership, bases, elements,
/// expressions and deformations still work.
///
/// ```
/// use rustsemival::{Algebra, Polynomial, Valuation};
/// let curve = [Polynomial::new(0, &[(4, "1")])?, Polynomial::new(0, &[(6, "1"), (7, "1")])?];
/// let algebra = Algebra::new(Valuation::Local, curve)?;
/// assert_eq!(algebra.semigroup()?.minimal_generators(), [4, 6, 13]);
/// assert!(algebra.contains(Polynomial::new(0, &[(13, "2"), (14, "1")])?)?);
/// assert_eq!((algebra.milnor_number()?, algebra.tjurina_number()?), (16, 14));
/// # Ok::<(), rustsemival::Error>(())
/// ```
#[derive(Clone)]
pub struct Algebra {
    valuation: Valuation,
    generators: Arc<[Series]>,
    core: Arc<subalgebra::Algebra>,
}

/// An element of an algebra as a polynomial in its generators.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expression {
    /// With one variable for each generator, as they were given.
    pub polynomial: Multivariate,
    /// The power of x modulo which it holds; `None` if it is exact.
    pub precision: Option<usize>,
}

impl fmt::Debug for Algebra {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Algebra").field(&self.valuation).field(&self.generators).finish()
    }
}

impl Algebra {
    /// The generators are over one field, and globally they are polynomials. Constants add nothing.
    pub fn new(
        valuation: Valuation,
        generators: impl IntoIterator<Item: Into<Series>>,
    ) -> Result<Self> {
        let list = all(generators);
        let core = in_field(characteristic_of(&list)?, |k| {
            subalgebra::Algebra::new(k, valuation, k.take_all(&list)?)
        })?;
        Ok(Self { valuation, generators: list.into(), core: Arc::new(core) })
    }

    fn ask<T>(
        &self,
        question: impl FnOnce(&subalgebra::Algebra, &Field) -> Result<T>,
    ) -> Result<T> {
        run(|| question(&self.core, self.core.field()))
    }

    fn branch(&self) -> Result<LocalRing> {
        LocalRing::of_algebra(self.core.clone())
    }

    /// Whether it is local or global.
    pub fn valuation(&self) -> Valuation {
        self.valuation
    }

    /// As they were given.
    pub fn generators(&self) -> &[Series] {
        &self.generators
    }

    /// 0 over Q, and p over GF(p).
    pub fn characteristic(&self) -> u64 {
        self.generators[0].characteristic()
    }

    /// The semigroup of the orders or degrees. Its genus is the degree of singularity.
    pub fn semigroup(&self) -> Result<Semigroup> {
        self.ask(|core, _| Ok(Semigroup::of_values(core.semigroup()?.clone())))
    }

    /// Whether the values of the generators generate all values, coprime or not.
    pub fn generators_are_a_basis(&self) -> Result<bool> {
        self.ask(|core, _| core.is_basis())
    }

    /// Monic, and by increasing value.
    pub fn minimal_reduced_basis(&self) -> Result<Vec<Polynomial>> {
        self.ask(|core, k| Ok(k.give_all(core.minimal_reduced_basis()?)))
    }

    /// The monic element of this value whose other terms are all at gaps; `None` at a gap.
    pub fn element_with_value(&self, value: usize) -> Result<Option<Polynomial>> {
        self.ask(|core, k| Ok(core.element(exponent(value)?)?.map(|f| k.give(&f))))
    }

    /// Whether `f`, over the same field, is an element. A truncated series cannot be tested
    /// against a global algebra.
    pub fn contains(&self, f: impl Into<Series>) -> Result<bool> {
        let f = [f.into()];
        self.ask(|core, k| core.contains_all(&k.take_all(&f)?))
    }

    /// Whether `other`, over the same field, is a subalgebra. No local one is in a global one.
    pub fn contains_algebra(&self, other: &Self) -> Result<bool> {
        run(|| match self.characteristic() == other.characteristic() {
            true => self.core.contains_algebra(&other.core),
            false => invalid("the algebras are over different fields"),
        })
    }

    /// Whether the two have the same elements.
    pub fn equals(&self, other: &Self) -> Result<bool> {
        Ok(self.contains_algebra(other)? && other.contains_algebra(self)?)
    }

    /// `f` as a polynomial in the generators, or `None` if it is no element. A local expression is
    /// cut at `precision`: by default at the conductor, or past the degrees if they are larger.
    ///
    /// ```
    /// use rustsemival::{Algebra, BigInt, Multivariate, Polynomial, Valuation};
    /// let curve = [Polynomial::new(0, &[(4, "1")])?, Polynomial::new(0, &[(6, "1"), (1, "1")])?];
    /// let f = Polynomial::new(0, &[(7, "2"), (2, "1")])?;
    /// let found = Algebra::new(Valuation::Global, curve)?.express(f, None)?.unwrap();
    /// let terms = [([0, 2], BigInt::from(1)), ([3, 0], BigInt::from(-1))];
    /// assert_eq!((found.polynomial, found.precision), (Multivariate::new(0, 2, terms)?, None));
    /// # Ok::<(), rustsemival::Error>(())
    /// ```
    pub fn express(
        &self,
        f: impl Into<Series>,
        precision: Option<usize>,
    ) -> Result<Option<Expression>> {
        let f = f.into();
        self.ask(|core, k| {
            Ok(core.express(&k.take_series(&f)?, requested(precision)?)?.map(|found| Expression {
                polynomial: k.give_terms(&found.terms, self.generators.len()),
                precision: reached(found.precision),
            }))
        })
    }

    /// The minimal reduced basis of the module that some series generate over the algebra.
    pub fn module_basis(
        &self,
        generators: impl IntoIterator<Item: Into<Series>>,
    ) -> Result<Vec<Polynomial>> {
        let seeds = all(generators);
        self.ask(|core, k| Ok(k.give_all(&core.module_basis(k.take_all(&seeds)?)?)))
    }

    /// The minimal generators of the values of such a module, as an ideal of the semigroup.
    pub fn module_values(
        &self,
        generators: impl IntoIterator<Item: Into<Series>>,
    ) -> Result<Vec<usize>> {
        let seeds = all(generators);
        self.ask(|core, k| core.ideal_of_values(k.take_all(&seeds)?))
    }

    /// The minimal reduced basis of the module that the derivatives generate.
    pub fn kahler_differentials(&self) -> Result<Vec<Polynomial>> {
        self.ask(|core, k| Ok(k.give_all(&core.module_basis(core.differentials()?)?)))
    }

    /// The flat family from the curve to its monomial curve, on `basis` or else on the minimal
    /// reduced one. Locally the relations are cut at `precision`, which must be above the values
    /// of the binomials, and by default is past the largest by one more than the conductor.
    pub fn toric_deformation(
        &self,
        basis: Option<&[Series]>,
        precision: Option<usize>,
    ) -> Result<Deformation> {
        self.ask(|core, k| {
            let basis = basis.map(|basis| k.take_all(basis)).transpose()?;
            Ok(Deformation::new(k, &core.deformation(basis, requested(precision)?)?))
        })
    }

    /// Whether the local ring is Gorenstein.
    pub fn is_gorenstein(&self) -> Result<bool> {
        run(|| self.branch()?.is_gorenstein())
    }

    /// The type of the local ring, which may be less than that of its semigroup.
    pub fn cohen_macaulay_type(&self) -> Result<usize> {
        run(|| self.branch()?.cohen_macaulay_type())
    }

    /// The least number of generators of the local ring.
    pub fn embedding_dimension(&self) -> Result<usize> {
        run(|| self.branch()?.embedding_dimension())
    }

    /// For a local algebra over Q: twice the number of gaps.
    pub fn milnor_number(&self) -> Result<u128> {
        run(|| Ok(2 * LocalRing::in_characteristic_zero(self.core.clone())?.delta()?))
    }

    /// For a local algebra: the dimension of T¹.
    pub fn tjurina_number(&self) -> Result<u128> {
        run(|| self.branch()?.tjurina_number())
    }

    /// For a local algebra over Q of embedding dimension at most 2. `None` stands for infinity.
    pub fn zariski_invariant(&self) -> Result<Option<usize>> {
        run(|| LocalRing::in_characteristic_zero(self.core.clone())?.zariski_invariant())
    }

    /// The minimal reduced basis, unless the values have a common divisor.
    pub(super) fn basis_if_primitive(&self) -> Result<Vec<Polynomial>> {
        self.ask(|core, k| Ok(k.give_all(core.primitive()?.minimal_reduced_basis()?)))
    }
}
