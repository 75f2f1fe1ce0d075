//! Enough elements of an algebra or a module to write down one of every value.
//!
//! Let f, the *step*, be an element of the least positive value m. The algebra or module is free
//! over the ring of f, with a basis of one element for each value of its Apéry set modulo m. These
//! are not all stored: each is a product of a few *factors*, and is made when it is needed.

use super::Valuation;
use super::rows::Rows;
use arithmetic::{EXACT, Field, Poly, Series};
use runtime::error::{Error, Result};
use semigroup::ValueSet;

/// One normalized factor for each generator of `values`. The first is the step. The *row* of a
/// value is the product of factors that its standard factorisation names.
#[derive(Clone)]
pub struct AperyBasis {
    pub kind: Valuation,
    pub values: ValueSet,
    pub factors: Vec<Series>,
}

impl AperyBasis {
    /// The Apéry basis of the monoid of the values of some series, which are positive.
    pub fn of_factors(k: &Field, kind: Valuation, factors: Vec<Series>) -> Self {
        let values = ValueSet::monoid(factors.iter().map(|f| kind.of(&f.poly)).collect());
        Self { kind, values, factors: factors.into_iter().map(|f| kind.normalized(k, f)).collect() }
    }

    pub fn of_monomials(k: &Field, kind: Valuation, values: Vec<usize>) -> Self {
        Self::of_factors(k, kind, values.into_iter().map(|n| Series::power_of_x(k, n)).collect())
    }

    /// The Apéry basis of the free module over the step with these rows, one for each class.
    pub fn of_rows(kind: Valuation, step: Series, rows: Vec<Series>) -> Self {
        let values = ValueSet::from_apery(rows.iter().map(|row| kind.of(&row.poly)).collect());
        Self { kind, values, factors: std::iter::once(step).chain(rows).collect() }
    }

    /// Polynomials of an algebra whose values are its minimal generators. They are not reduced,
    /// so their coefficients are far smaller than those of the reduced basis.
    pub fn working_basis(&self, k: &Field) -> Result<Vec<Poly>> {
        let cap = self.cap();
        let mut rows = Rows::new(k, self, cap);
        let element = |n: usize| {
            // A local algebra holds every series whose order is at least the conductor.
            if self.kind == Valuation::Local && n >= cap {
                return Ok(Series::power_of_x(k, n).poly);
            }
            Some(rows.get(n))
                .filter(|row| row.precision >= cap)
                .map(|row| row.poly.clone())
                .ok_or(Error::MoreTermsNeeded { divisor: 1 })
        };
        self.values.minimal_generators().into_iter().map(element).collect()
    }

    /// For a global algebra, the Apéry basis of its elements at a polynomial.
    pub fn composed(&self, k: &Field, inner: &Poly) -> Result<Self> {
        let factors = self.working_basis(k)?.into_iter().map(|f| f.compose(k, inner).into());
        Ok(Self::of_factors(k, self.kind, factors.collect()))
    }

    /// Whether the rows from the value `start` on are all known modulo x^`cap`.
    pub fn is_known(&self, start: usize, cap: usize) -> bool {
        let ahead = |f: &Series| f.precision.saturating_add(start.saturating_sub(f.order()));
        self.factors.iter().all(|f| ahead(f) >= cap)
    }

    /// The precision that decides a remainder: locally, nothing from the conductor on matters.
    pub fn cap(&self) -> usize {
        match self.kind {
            Valuation::Local => self.values.conductor_precision(),
            Valuation::Global => EXACT,
        }
    }
}
