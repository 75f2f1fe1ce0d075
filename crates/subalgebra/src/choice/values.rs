//! The choice of the method that finds the values of a curve.

use super::route;
use crate::data::{AperyBasis, Curve, Valuation, polynomials};
use crate::methods::division::Keep;
use crate::methods::{coordinates, evident, key_polynomials, local, primitive};
use crate::modular;
use arithmetic::Field;
use runtime::error::{Error, Result};
use runtime::word::gcd;
use semigroup::ValueSet;

impl Curve {
    /// Cheap ways to fail, ahead of work that may be long or overflow.
    fn screen(&self, k: &Field) -> Result<()> {
        if self.kind == Valuation::Local
            && let Ok(polys) = polynomials(&self.generators)
        {
            let mut exponents = polys.iter().flat_map(|f| f.exponents());
            if exponents.try_fold(0, |stride, n| Some(gcd(stride, n)).filter(|&d| d > 1)).is_some()
            {
                return Err(Error::CommonDivisor(primitive::inner(k, &polys).order()));
            }
        }
        if k.is_number_field() { modular::local::screen_truncated(k, self) } else { Ok(()) }
    }

    /// The semigroup of values, without the work that only a basis needs.
    pub fn values(&self, k: &Field) -> Result<ValueSet> {
        if let Some(apery_basis) = evident::apery_basis(k, self) {
            return Ok(apery_basis?.values);
        }
        self.screen(k)?;
        match self.kind {
            Valuation::Local if self.is_plane() => key_polynomials::branch_values(k, self),
            Valuation::Local => route::local_values(k, &self.algebra(k)),
            Valuation::Global => Ok(self.apery_basis(k)?.values),
        }
    }

    pub fn apery_basis(&self, k: &Field) -> Result<AperyBasis> {
        if let Some(apery_basis) = evident::apery_basis(k, self) {
            return apery_basis;
        }
        self.screen(k)?;
        match self.kind {
            Valuation::Local => self.local_apery_basis(k),
            Valuation::Global => {
                let inner = primitive::inner(k, &polynomials(&self.generators)?);
                if inner.degree() > 1 {
                    return Err(Error::CommonDivisor(inner.degree()));
                }
                let plane = self.is_plane().then(|| key_polynomials::of_curve(k, self)).flatten();
                plane.map_or_else(|| route::global_apery_basis(k, &self.algebra(k), &[]), Ok)
            }
        }
    }

    fn local_apery_basis(&self, k: &Field) -> Result<AperyBasis> {
        if self.is_plane() {
            let values = key_polynomials::branch_values(k, self)?;
            let plainer = self.in_plainer_coordinates(k, &values);
            return plainer.map_or_else(|| key_polynomials::of_branch(k, self, &values), Ok);
        } else if !k.specializes() {
            return local::apery_basis(k, &self.algebra(k));
        }
        let guess = modular::local::guess(k, &self.algebra(k));
        let plainer = guess.as_ref().and_then(|values| self.in_plainer_coordinates(k, values));
        plainer.map_or_else(|| modular::local::apery_basis(k, &self.algebra(k), guess), Ok)
    }

    /// For `values` with at least the genus of the curve. An algebra of that genus which holds the
    /// generators is theirs.
    fn in_plainer_coordinates(&self, k: &Field, values: &ValueSet) -> Option<AperyBasis> {
        let plainer = coordinates::plainer(k, self, values)?;
        let has_genus = plainer.values(k).ok()?.genus() == values.genus();
        let basis = has_genus.then(|| plainer.apery_basis(k))?.ok()?;
        let generators = self.generators.iter().map(|f| f.expand(k, basis.cap())).collect();
        let remainders = route::divide(k, &basis, generators, basis.cap(), Keep::Verdict);
        remainders.iter().all(|rest| rest.order() >= basis.cap()).then_some(basis)
    }

    /// The Apéry basis of a global curve whose degrees have a common divisor: a basis of the
    /// primitive curve, at the inner polynomial.
    pub fn composed_apery_basis(&self, k: &Field) -> Result<AperyBasis> {
        let parts = primitive::decompose(k, &self.generators)?;
        let outer = Self::new(k, self.kind, parts.outer.into_iter().map(From::from).collect())?;
        outer.apery_basis(k)?.composed(k, &parts.inner)
    }
}
