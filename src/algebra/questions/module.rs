//! Submodules of K[[x]] and K[x] over the algebra of a curve.

use crate::algebra::choice::Coefficients;
use crate::algebra::data::{Curve, Generator, Span, Valuation, polynomials};
use crate::arithmetic::Poly;
use crate::error::{Result, invalid};
use crate::semigroup::ValueSet;

impl<F: Coefficients> Curve<F> {
    /// The generators of the module of Kähler differentials, as multiples of dx.
    pub fn differentials(&self, k: &F) -> Result<Vec<Generator<F>>> {
        self.generators.iter().map(|f| f.derivative(k)).collect()
    }

    fn span<'a>(
        &'a self,
        k: &F,
        ring: &'a ValueSet,
        seeds: Vec<Generator<F>>,
    ) -> Result<Span<'a, F>> {
        if self.kind == Valuation::Global {
            polynomials(&seeds)?;
        }
        let seeds: Vec<_> = seeds
            .into_iter()
            .filter(|f| !f.is_zero())
            .map(|f| f.normalized(k, self.kind))
            .collect();
        if seeds.is_empty() {
            return invalid("the generators of the module are all zero");
        }
        Ok(Span { curve: self, seeds, ring: Some(ring) })
    }

    /// The values of a module; `ring` is the semigroup of the curve.
    pub fn module_values(
        &self,
        k: &F,
        ring: &ValueSet,
        seeds: Vec<Generator<F>>,
    ) -> Result<ValueSet> {
        let span = self.span(k, ring, seeds)?;
        match self.kind {
            Valuation::Local => k.local_values(&span),
            Valuation::Global => Ok(k.global_frame(&span)?.values),
        }
    }

    /// The minimal reduced basis of a module; that of the zero module is empty.
    pub fn module_basis(&self, k: &F, seeds: Vec<Generator<F>>) -> Result<Vec<Poly<F>>> {
        let ring = self.values(k)?;
        if seeds.iter().all(Generator::is_zero) {
            return Ok(Vec::new());
        }
        let span = self.span(k, &ring, seeds)?;
        let frame = match self.kind {
            Valuation::Local => k.local_frame(&span),
            Valuation::Global => k.global_frame(&span),
        }?;
        frame.reduced_elements(k, &frame.values.ideal_generators(&ring))
    }
}
