//! The routes over Q that work modulo primes. Each ends in a proof: none trusts primes that agree.

pub mod division;
pub mod expression;
pub mod global;
mod lift;
pub mod local;

use super::data::{Curve, Generator, Span, Valuation};
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::{Rationals, WideField};
use crate::control;

fn reduce_all(
    reduction: &mut Reduction,
    generators: &[Generator<Rationals>],
    kind: Valuation,
) -> Option<Vec<Generator<WideField>>> {
    let reduce =
        |f: &Generator<_>| Some(f.faithful_image(reduction)?.normalized(&reduction.field, kind));
    generators.iter().map(reduce).collect()
}

/// Runs a job on the image of a span, unless the prime changes an order or a degree.
fn with_image<T>(
    reduction: &mut Reduction,
    span: &Span<Rationals>,
    job: impl FnOnce(&WideField, &Span<WideField>) -> T,
) -> Option<T> {
    let kind = span.curve.kind;
    let curve = Curve { kind, generators: reduce_all(reduction, &span.curve.generators, kind)? };
    let image =
        Span { curve: &curve, seeds: reduce_all(reduction, &span.seeds, kind)?, ring: span.ring };
    control::spend(64);
    Some(job(&reduction.field, &image))
}
