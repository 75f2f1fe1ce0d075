//! Coordinates in which a branch is sparse.
//!
//! The reduced elements of the least values depend only on the algebra. So if a change of
//! coordinates has made short generators dense, those elements are still short, and a few terms
//! show them. They are a guess, which the caller must prove.

use super::division::{self, Keep};
use super::local;
use crate::data::{Curve, Generator, Valuation, parts};
use arithmetic::{Field, Poly, Series};
use runtime::quietly;
use semigroup::ValueSet;

/// A shorter division takes little longer than the search would.
const LEAST_CONDUCTOR: usize = 256;
/// The search ends at this multiple of the highest value that it wants.
const REACH: usize = 4;

/// A curve that seems to have the same algebra and is smaller, given the values of that.
pub fn plainer(k: &Field, curve: &Curve, values: &ValueSet) -> Option<Curve> {
    let (generators, conductor) = (&curve.generators, values.conductor_precision());
    let is_reduced = |f: &Generator| {
        f.polynomial().is_some_and(|f| f.exponents().skip(1).all(|n| !values.contains(n)))
    };
    if conductor < LEAST_CONDUCTOR
        || generators.iter().any(|f| f.truncation().is_some())
        || generators.iter().all(is_reduced)
    {
        return None;
    }
    let mut wanted = values.minimal_generators();
    wanted.truncate(generators.len());
    let size = |f: &Poly| f.terms().map(|(_, c)| 16 + k.height(&c)).sum::<usize>();
    let given: usize = parts(generators).map(|part| size(part.0)).sum();
    // An element counts as a polynomial once this many terms in a row are zero.
    let pause = wanted[0];
    let mut cap = wanted[wanted.len() - 1] + pause + 1;
    while cap <= (conductor / 2).min(REACH * wanted[wanted.len() - 1]) {
        let reduced = quietly(|| beginnings(k, curve, values, &wanted, cap))?;
        let end = reduced.iter().map(Poly::end).max()?;
        if reduced.iter().map(size).sum::<usize>() >= given {
            return None;
        } else if end + pause <= cap {
            let generators = reduced.into_iter().map(From::from).collect();
            return Curve::new(k, Valuation::Local, generators).ok();
        }
        cap = end + pause + (cap - wanted[0]) / 4;
    }
    None
}

/// The reduced elements of some values modulo x^`cap`, unless the curve has other values below that.
fn beginnings(
    k: &Field,
    curve: &Curve,
    values: &ValueSet,
    wanted: &[usize],
    cap: usize,
) -> Option<Vec<Poly>> {
    let (echelon, apery) = (local::sweep(k, &curve.algebra(k), cap), values.apery());
    let basis = echelon.agrees_below(cap, &apery).then(|| echelon.into_apery_basis(k, &apery))?;
    let powers: Vec<_> = wanted.iter().map(|&n| Series::power_of_x(k, n)).collect();
    let remainders = division::divide(k, basis, powers.clone(), cap, Keep::Remainder);
    Some(powers.into_iter().zip(remainders).map(|(f, rest)| f.poly.sub(k, &rest.poly)).collect())
}
