//! An algebra by its generators, and the choice of the method that finds its values.

use super::generator::polynomials;
use super::{Coefficients, Frame, Generator, Valuation, chain, primitive};
use crate::arithmetic::word::{gcd, gcd_of};
use crate::arithmetic::{Field, Poly};
use crate::error::{Error, Result, invalid};
use crate::semigroup::ValueSet;

/// Normalized and distinct generators without constant terms, by increasing value.
/// The value of the first is known; it is the step of every frame.
#[derive(Clone)]
pub struct Curve<F: Field> {
    pub kind: Valuation,
    pub generators: Vec<Generator<F>>,
}

/// The module that some seeds generate over the algebra of a curve.
#[derive(Clone)]
pub struct Span<'a, F: Field> {
    pub curve: &'a Curve<F>,
    /// Normalized and nonzero.
    pub seeds: Vec<Generator<F>>,
    /// The semigroup of the curve, or `None` if the module is the algebra itself.
    pub ring: Option<&'a ValueSet>,
}

impl<F: Field> Curve<F> {
    pub fn new(k: &F, kind: Valuation, given: Vec<Generator<F>>) -> Result<Self> {
        if kind == Valuation::Global {
            polynomials(&given)?;
        }
        let moved = given.into_iter().map(|f| f.split_constant(k).1.normalized(k, kind));
        let mut sorted: Vec<_> = moved.filter(|f| !f.is_zero()).collect();
        sorted.sort_by_key(|f| (f.value(kind).unwrap_or(usize::MAX), f.top().end()));
        let mut generators: Vec<Generator<F>> = Vec::new();
        for f in sorted {
            let mut peers = generators.iter().rev().take_while(|g| g.value(kind) == f.value(kind));
            if !peers.any(|g| g.equals(k, &f)) {
                generators.push(f);
            }
        }
        match generators.first().map(|f| f.value(kind)) {
            None => invalid("the generators are all constant"),
            Some(None) => Err(Error::MoreTermsNeeded { divisor: 0 }),
            Some(Some(_)) => Ok(Self { kind, generators }),
        }
    }

    /// The values of the generators, where they are known.
    pub fn given_values(&self) -> Vec<usize> {
        self.generators.iter().filter_map(|f| f.value(self.kind)).collect()
    }

    pub fn algebra(&self, k: &F) -> Span<'_, F> {
        Span { curve: self, seeds: vec![Poly::one(k).into()], ring: None }
    }

    fn is_plane(&self) -> bool {
        self.generators.len() == 2 && self.given_values().len() == 2
    }

    /// The frame of a monomial or smooth curve, which needs no arithmetic.
    fn evident_frame(&self, k: &F) -> Option<Result<Frame<F>>> {
        let mut values = self.given_values();
        if values[0] == 1 {
            values.truncate(1);
        } else if !self.generators.iter().all(|f| f.polynomial().is_some_and(Poly::is_term)) {
            return None;
        }
        Some(match gcd_of(values.iter().copied()) {
            1 => Ok(Frame::of_monomials(k, self.kind, values)),
            divisor => Err(Error::CommonDivisor(divisor)),
        })
    }
}

impl<F: Coefficients> Curve<F> {
    /// Cheap ways to fail, ahead of work that may be long or overflow.
    fn screen(&self, k: &F) -> Result<()> {
        if self.kind == Valuation::Local
            && let Ok(polys) = polynomials(&self.generators)
        {
            let mut exponents = polys.iter().flat_map(|f| f.terms(k).map(|term| term.0));
            if exponents.try_fold(0, |stride, n| Some(gcd(stride, n)).filter(|&d| d > 1)).is_some()
            {
                return Err(Error::CommonDivisor(primitive::inner(k, &polys).order()));
            }
        }
        k.screen_truncated(self)
    }

    /// The semigroup of values, without the work that only a basis needs.
    pub fn values(&self, k: &F) -> Result<ValueSet> {
        if let Some(frame) = self.evident_frame(k) {
            return Ok(frame?.values);
        }
        self.screen(k)?;
        match self.kind {
            Valuation::Local if self.is_plane() => chain::branch_values(k, self),
            Valuation::Local => k.local_values(&self.algebra(k)),
            Valuation::Global => Ok(self.frame(k)?.values),
        }
    }

    pub fn frame(&self, k: &F) -> Result<Frame<F>> {
        if let Some(frame) = self.evident_frame(k) {
            return frame;
        }
        self.screen(k)?;
        match self.kind {
            Valuation::Local if self.is_plane() => chain::branch_frame(k, self),
            Valuation::Local => k.local_frame(&self.algebra(k)),
            Valuation::Global => {
                let inner = primitive::inner(k, &polynomials(&self.generators)?);
                if inner.degree() > 1 {
                    return Err(Error::CommonDivisor(inner.degree()));
                }
                let plane = self.is_plane().then(|| chain::curve_frame(k, self)).flatten();
                plane.map_or_else(|| k.global_frame(&self.algebra(k)), Ok)
            }
        }
    }
}
