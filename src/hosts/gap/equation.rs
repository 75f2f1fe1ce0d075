//! A question on a polynomial as GAP holds it, with no GAP code to prepare its terms.

use super::arguments::{Arguments, PlaneTerms};
use super::codec::Codec;
use super::object::Obj;
use super::{read, table};
use arithmetic::{Field, Scalar};
use germ::ring::LocalRing;
use runtime::error::Result;
use runtime::{reserve, spend};

/// The arguments are the external form of an equation, and a question on its germ at the origin
/// that does not depend on which indeterminate is x. The reply is `[answer]`, or `fail` unless the
/// equation has two indeterminates, and coefficients in Q or in one of GAP's small prime fields.
pub fn ask_polynomial(mut given: Arguments) -> Result<Obj> {
    let Some(f) = plane_terms(given.k, given.object()?)? else { return Ok(Obj::fail()) };
    let curve = LocalRing::of_equation(given.k, f.distinct()?, [Scalar::ZERO; 2]);
    Ok(Obj::list([table::ask(&curve, &mut given)?]))
}

fn plane_terms(k: &Field, external: Obj) -> Result<Option<PlaneTerms>> {
    let Some(external) = external.as_list() else { return Ok(None) };
    let (count, is_rational) = (external.len() / 2, matches!(k, Field::Rationals));
    reserve::<(usize, usize, Scalar)>(count);
    let (mut terms, mut numbers) = (Vec::with_capacity(count), [None; 2]);
    for index in 0..count {
        spend(8);
        let (mut exponents, mut is_plane) = ([0, 0], true);
        let is_read = read::powers(read::entry(external, 2 * index)?, |number, exponent| {
            match numbers.iter_mut().position(|known| *known.get_or_insert(number) == number) {
                Some(place) => exponents[place] = exponent,
                None => is_plane = false,
            }
        });
        let c = read::entry(external, 2 * index + 1)?;
        let c = if is_rational { c.as_rational() } else { c.residue().and_then(|n| k.read(n)) };
        match c {
            Some(c) if is_plane && is_read.is_ok() && !c.is_zero() => {
                terms.push((exponents[0], exponents[1], c));
            }
            _ => return Ok(None),
        }
    }
    let [Some(first), Some(second)] = numbers else { return Ok(None) };
    if first > second {
        terms.iter_mut().for_each(|term| std::mem::swap(&mut term.0, &mut term.1));
    }
    Ok(Some(PlaneTerms { terms, y: first.max(second) }))
}
