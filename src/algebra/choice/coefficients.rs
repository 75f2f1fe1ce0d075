//! The one place where a field chooses its route: exact arithmetic, or primes and a proof.

use crate::algebra::data::Terms;
use crate::algebra::data::{Curve, Frame, Span};
use crate::algebra::methods::division::{self, Keep};
use crate::algebra::methods::expression::Problem;
use crate::algebra::methods::{global, local};
use crate::algebra::modular;
use crate::arithmetic::extension::Extension;
use crate::arithmetic::prime_field::{Lane, PrimeField};
use crate::arithmetic::small_field::SmallField;
use crate::arithmetic::{Field, Rationals, Series};
use crate::error::Result;
use crate::semigroup::ValueSet;

/// A field that algebras are computed over. The defaults run the algorithms in the field itself.
pub trait Coefficients: Field {
    /// Fails early if truncated generators plainly end before their orders are coprime.
    fn screen_truncated(&self, _curve: &Curve<Self>) -> Result<()> {
        Ok(())
    }

    fn local_frame(&self, span: &Span<Self>) -> Result<Frame<Self>> {
        local::frame(self, span)
    }

    fn local_values(&self, span: &Span<Self>) -> Result<ValueSet> {
        Ok(self.local_frame(span)?.values)
    }

    fn global_frame(&self, span: &Span<Self>) -> Result<Frame<Self>> {
        global::frame(self, span)
    }

    /// For an element of the algebra.
    fn express(&self, problem: &Problem<Self>) -> Terms<Self> {
        problem.solve(self, usize::MAX).expect("the element is in the algebra")
    }

    /// See [`division::divide`].
    fn divide(
        &self,
        frame: &Frame<Self>,
        dividends: Vec<Series<Self>>,
        cap: usize,
        keep: Keep,
    ) -> Vec<Series<Self>> {
        division::divide(self, frame.clone(), dividends, cap, keep)
    }
}

impl<L: Lane> Coefficients for PrimeField<L> {}
impl Coefficients for SmallField {}
impl<F: Field> Coefficients for Extension<F> {}

impl Coefficients for Rationals {
    fn screen_truncated(&self, curve: &Curve<Self>) -> Result<()> {
        modular::local::screen_truncated(curve, Curve::values)
    }

    fn local_frame(&self, span: &Span<Self>) -> Result<Frame<Self>> {
        modular::local::frame(span, Curve::values)
    }

    fn local_values(&self, span: &Span<Self>) -> Result<ValueSet> {
        modular::local::values(span, Curve::values)
    }

    fn global_frame(&self, span: &Span<Self>) -> Result<Frame<Self>> {
        modular::global::frame(span)
    }

    fn express(&self, problem: &Problem<Self>) -> Terms<Self> {
        modular::expression::solve(problem)
    }

    fn divide(
        &self,
        frame: &Frame<Self>,
        dividends: Vec<Series<Self>>,
        cap: usize,
        keep: Keep,
    ) -> Vec<Series<Self>> {
        modular::division::divide(frame, dividends, cap, keep)
    }
}
