//! The space of a module over Q. A prime finds the conductor, and exact arithmetic stops there.
//!
//! Ranks can only drop modulo p. If the exact rank below c is the one modulo p, then the next e
//! places add as much over Q as they do modulo p, which is all of them. And with equal ranks, a
//! monomial that is in the space over Q is in it modulo p, so the conductor is not lower.

use super::span::Span;
use super::{Branches, Space};
use crate::algebra::Generator;
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::word::lifting_primes;
use crate::arithmetic::{Rationals, WideField};
use crate::error::Result;

/// Each try has its own prime, since branches may coincide modulo one.
pub fn space(span: &Span<Rationals>, start: &[usize]) -> Result<Space<Rationals>> {
    let mut ends = span.first_ends(start);
    for p in lifting_primes() {
        let mut reduction = Reduction::new(p);
        let [Some(coordinates), Some(seeds)] =
            [&span.curve.coordinates, &span.seeds].map(|all| image(&mut reduction, all))
        else {
            continue;
        };
        let curve = &Branches { coordinates, multiplicities: span.curve.multiplicities.clone() };
        match (Span { curve, seeds }).conductor(&reduction.field, &mut ends) {
            Ok(None) => {}
            Ok(Some((conductor, codimension))) => {
                let space = span.cut(&Rationals, &conductor);
                if space.codimension() == codimension {
                    return Ok(space);
                }
            }
            Err(_) => break,
        }
    }
    span.by_growing(&Rationals, ends)
}

fn image(
    reduction: &mut Reduction,
    all: &[Vec<Generator<Rationals>>],
) -> Option<Vec<Vec<Generator<WideField>>>> {
    all.iter().map(|branch| branch.iter().map(|f| f.faithful_image(reduction)).collect()).collect()
}
