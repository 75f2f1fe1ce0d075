//! The local ring of a curve: of one branch, of several, or of an equation. It computes on demand
//! and keeps its results.

mod blow_ups;
mod branch;
mod good;
mod invariants;
mod irreducible;
mod meeting;
mod modules;
mod parametrized;
mod values;

pub use modules::IdealOfValues;

use crate::branches::Branches;
use crate::equation::parametrization::{
    Class, Paths, {self},
};
use crate::equation::{self, ClassesOfBranches};
use crate::plane::bivariate::Term;
use crate::plane::common_factor;
use crate::topology::{DualGraph, Topology};
use arithmetic::{Field, Scalar};
use once_cell::sync::OnceCell;
use parametrized::Parametrized;
use runtime::error::{Result, invalid};
use runtime::stop;
use std::sync::Arc;
use subalgebra::{Algebra, Generator, Valuation};

pub struct LocalRing {
    k: Field,
    source: Source,
    /// `None` if the curve is not plane.
    topology: OnceCell<Option<Topology>>,
    graph: OnceCell<DualGraph>,
}

enum Source {
    Equation(Equation),
    Parametrized(Box<Parametrized>),
}

/// The terms have been moved from the point to the origin.
struct Equation {
    terms: Vec<Term>,
    point: [Scalar; 2],
    classes: OnceCell<ClassesOfBranches>,
    paths: OnceCell<Paths>,
}

impl Equation {
    fn has_point(&self) -> bool {
        self.terms.iter().all(|term| term.0 + term.1 > 0)
    }
}

impl LocalRing {
    fn new(k: &Field, source: Source, known: Option<Topology>) -> Self {
        let topology = known.map_or_else(OnceCell::new, |plane| Some(plane).into());
        Self { k: k.clone(), source, topology, graph: OnceCell::new() }
    }

    /// The germ is resolved for the first question that needs it. That question
    /// [stops](runtime::stop) unless the germ is reduced and passes through the point.
    pub fn of_equation(k: &Field, terms: Vec<Term>, point: [Scalar; 2]) -> Self {
        let terms = equation::translated(k, terms, &point);
        Self::new(
            k,
            Source::Equation(Equation {
                terms,
                point,
                classes: OnceCell::new(),
                paths: OnceCell::new(),
            }),
            None,
        )
    }

    /// Fails unless the branches are primitive and distinct, and start at one point.
    pub fn of_branches(k: &Field, branches: Vec<Vec<Generator>>) -> Result<Self> {
        let (curve, topology) = Parametrized::new(k, branches)?;
        Ok(Self::new(k, Source::Parametrized(Box::new(curve)), topology))
    }

    /// The branch of a local algebra, which shares its results with that.
    pub fn of_algebra(algebra: impl Into<Arc<Algebra>>) -> Result<Self> {
        let algebra = algebra.into();
        if algebra.kind() == Valuation::Global {
            return invalid("the algebra must be local");
        }
        algebra.semigroup()?;
        let (k, given) = (algebra.field(), vec![algebra.given().to_vec()]);
        let (curve, topology) =
            Parametrized::with_algebras(k, Branches::new(k, given)?, vec![algebra.clone()])?;
        Ok(Self::new(k, Source::Parametrized(Box::new(curve)), topology))
    }

    /// [`Self::of_algebra`], for the invariants that an algebra has in characteristic 0 only.
    pub fn in_characteristic_zero(algebra: impl Into<Arc<Algebra>>) -> Result<Self> {
        match algebra.into() {
            local
                if local.kind() == Valuation::Local && local.field().has_characteristic_zero() =>
            {
                Self::of_algebra(local)
            }
            _ => invalid("the algebra must be local and of characteristic 0"),
        }
    }

    pub fn field(&self) -> &Field {
        &self.k
    }

    /// The type of an equation, as far as it is known without the matrix of intersections.
    fn classes(&self) -> Option<&ClassesOfBranches> {
        let Source::Equation(Equation { terms, classes, .. }) = &self.source else { return None };
        let resolved = || equation::classes_of_branches(&self.k, terms);
        Some(classes.get_or_try_init(resolved).unwrap_or_else(|error| stop(error)))
    }

    /// Whether the curve was given in the plane, or has been found to lie in it.
    pub fn is_known_plane(&self) -> bool {
        self.classes().is_some() || self.known_topology().is_some()
    }

    /// The type, if the curve is [known to be plane](Self::is_known_plane).
    pub fn known_topology(&self) -> Option<&Topology> {
        match self.classes() {
            Some(classes) => self.topology.get_or_init(|| Some(classes.topology().0)).as_ref(),
            None => self.topology.get()?.as_ref(),
        }
    }

    /// The answer from the type if that is at hand, and otherwise from the branches.
    fn either<'a, T>(
        &'a self,
        plane: impl FnOnce(&'a Topology) -> T,
        space: impl FnOnce(&'a Parametrized) -> Result<T>,
    ) -> Result<T> {
        match (self.known_topology(), &self.source) {
            (Some(topology), _) => Ok(plane(topology)),
            (None, Source::Parametrized(curve)) => space(curve),
            (None, Source::Equation(_)) => unreachable!("an equation has its type"),
        }
    }

    /// Fails unless the embedding dimension is at most 2.
    pub fn topology(&self) -> Result<&Topology> {
        if let Some(known) = self.known_topology() {
            return Ok(known);
        }
        let find = || {
            let found = || {
                Ok(Topology {
                    semigroups: self.semigroups().to_vec(),
                    intersections: self.intersections()?,
                })
            };
            (self.embedding_dimension()? <= 2).then(found).transpose()
        };
        match self.topology.get_or_try_init(find)? {
            Some(topology) => Ok(topology),
            None => invalid(format!(
                "the curve is not plane: its embedding dimension is {}",
                self.embedding_dimension()?
            )),
        }
    }

    pub fn graph(&self) -> Result<&DualGraph> {
        self.graph.get_or_try_init(|| self.topology().map(DualGraph::new))
    }

    /// The minimal generators for each branch.
    pub fn semigroups(&self) -> &[Vec<usize>] {
        match &self.source {
            Source::Equation(_) => &self.classes().expect("it is an equation").semigroups,
            Source::Parametrized(curve) => &curve.semigroups,
        }
    }

    fn equation(&self) -> Result<&Equation> {
        match &self.source {
            Source::Equation(equation) => Ok(equation),
            Source::Parametrized(_) => invalid("the curve must be given by an equation"),
        }
    }

    /// See [`parametrization::classes`].
    pub fn parametrizations(&self, precision: usize) -> Result<Vec<Class>> {
        let Equation { terms, point, paths, .. } = self.equation()?;
        let paths = paths.get_or_try_init(|| Paths::new(&self.k, terms, None))?;
        Ok(parametrization::classes(&self.k, terms, point, precision, paths))
    }

    /// The same classes, perhaps in another order, given guesses at the slopes of the branches.
    pub fn split_parametrizations(
        &self,
        precision: usize,
        guesses: &[Scalar],
    ) -> Result<Vec<Class>> {
        let Equation { terms, point, .. } = self.equation()?;
        let paths = Paths::new(&self.k, terms, Some(guesses))?;
        Ok(parametrization::classes(&self.k, terms, point, precision, &paths))
    }

    /// Whether another equation has the same germ at the point.
    pub fn has_equation(&self, other: Vec<Term>) -> Result<bool> {
        let Equation { terms, point, .. } = self.equation()?;
        let other = equation::translated(&self.k, other, point);
        let multiplicity = other.iter().map(|term| (term.0 + term.1) as u128).min();
        Ok(multiplicity == Some(self.multiplicity())
            && multiplicity == Some(common_factor::multiplicity(&self.k, &[terms, &other]) as u128))
    }

    /// See [`equation::normal_form`].
    pub fn normal_equation(&self, degree: usize) -> Result<Vec<Term>> {
        Ok(equation::normal_form(&self.k, &self.equation()?.terms, degree))
    }
}
