//! Global remainders of polynomials of high degree.
//!
//! The span of an Apéry basis holds all the multiples of one polynomial, whose degree for an
//! algebra is at most twice the genus. A dividend may be reduced modulo that polynomial first.

use super::division::{
    Keep, {self},
};
use crate::data::rows::Rows;
use crate::data::{AperyBasis, Valuation};
use arithmetic::{EXACT, Field, Poly, Series};
use runtime::reserve;

/// Dividends this many times as long as the conductor and the step repay the search. Over a
/// finite field the division that it spares is cheaper.
const LONG: usize = 8;
const LONG_IF_FINITE: usize = 32;

/// Dividends with the same remainders. `find` gives the polynomial, if it can.
pub fn shortened(
    k: &Field,
    basis: &AperyBasis,
    dividends: Vec<Series>,
    keep: Keep,
    find: &dyn Fn() -> Option<Poly>,
) -> Vec<Series> {
    if basis.kind == Valuation::Local || keep == Keep::Digits || basis.values.divisor() > 1 {
        return dividends;
    } else if basis.values.conductor() == 0 {
        return dividends.iter().map(|_| Poly::zero().into()).collect();
    }
    let size = basis.values.conductor_precision().saturating_add(basis.values.modulus() + 8);
    let long = size.saturating_mul(if k.is_finite() { LONG_IF_FINITE } else { LONG });
    let pays = dividends.iter().any(|f| f.poly.degree() > long);
    match pays.then(find).flatten() {
        Some(modulus) => dividends.iter().map(|f| modulo(k, &f.poly, &modulus).into()).collect(),
        None => dividends,
    }
}

/// See [`division::divide`].
pub fn divide(
    k: &Field,
    basis: &AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    keep: Keep,
) -> Vec<Series> {
    let dividends = shortened(k, basis, dividends, keep, &|| polynomial(k, basis));
    division::divide(k, basis.clone(), dividends, cap, keep)
}

/// A polynomial has all its multiples in the span of an Apéry basis if these are in it.
pub fn first_multiples(basis: &AperyBasis, f: &Poly) -> Vec<Series> {
    f.coefficients().reserve(basis.values.modulus().saturating_mul(f.end()));
    (0..basis.values.modulus()).map(|n| f.clone().shifted(n).into()).collect()
}

/// The monic generator of the largest ideal in the span, unless its degree is above the bound that
/// holds for algebras. Each coefficient of the remainders of the powers of x satisfies its
/// recurrence, and it is the least that all do.
pub fn polynomial(k: &Field, basis: &AperyBasis) -> Option<Poly> {
    let bound = 2 * basis.values.conductor_precision() + basis.values.modulus();
    let mut multiple = Poly::one(k);
    loop {
        let tests = first_multiples(basis, &multiple);
        let remainders = division::divide(k, basis.clone(), tests, EXACT, Keep::Remainder);
        let Some(outside) = remainders.iter().find(|f| !f.poly.is_zero()) else {
            return Some(multiple);
        };
        let least = recurrence(k, basis, outside.poly.degree(), bound);
        let new = least.clone().div_rem(k, &least.gcd(k, multiple.clone())).0;
        multiple = multiple.mul(k, &new).monic(k);
        if new.is_constant() || multiple.degree() > bound {
            return None;
        }
    }
}

/// The least recurrence of the coefficients at a gap, if its degree is within the bound.
fn recurrence(k: &Field, basis: &AperyBasis, gap: usize, bound: usize) -> Poly {
    let (mut rows, mut sequence) = (Rows::new(k, basis, EXACT), k.zeros(2 * bound));
    for n in 0..2 * bound {
        let term = if basis.values.contains(n) {
            let row = &rows.get(n).poly;
            let sum = k.dot(row.coefficients(), sequence.all().part(row.order()..));
            k.neg(&k.div(&sum, &row.highest()))
        } else {
            k.natural(usize::from(n == gap))
        };
        sequence.part(..).set(n, term);
    }
    sequence.reverse();
    let modulus = Poly::term(k, k.one(), 2 * bound);
    let [.., recurrence] = Poly::of_vector(0, sequence).euclid_until(k, &modulus, bound);
    recurrence
}

/// By halves, so that a single power takes a few squarings.
fn modulo(k: &Field, f: &Poly, modulus: &Poly) -> Poly {
    let block = 2 * modulus.end();
    // The remainders of x^(block 2^i).
    let mut powers = vec![Poly::term(k, k.one(), block).div_rem(k, modulus).1];
    while block << powers.len() <= f.degree() {
        let last = &powers[powers.len() - 1];
        // Numbers that grow double their length with each square.
        let bits: usize =
            last.coefficients().iter().map(|c| k.height(&c).saturating_sub(256)).sum();
        reserve::<u8>(bits.saturating_mul(f.degree() / (block << powers.len())));
        powers.push(last.mul(k, last).div_rem(k, modulus).1);
    }
    by_bisection(k, f, modulus, block, &powers)
}

fn by_bisection(k: &Field, f: &Poly, modulus: &Poly, block: usize, powers: &[Poly]) -> Poly {
    let Some((power, lower)) = powers.split_last().filter(|_| f.end() > block) else {
        return f.clone().div_rem(k, modulus).1;
    };
    let half = block << lower.len();
    let high = f.window(half..usize::MAX).lowered(half);
    let mut sum = by_bisection(k, &high, modulus, block, lower).mul(k, power);
    sum.add_multiple(k, &k.one(), 0, &by_bisection(k, &f.window(0..half), modulus, block, lower));
    sum.div_rem(k, modulus).1
}
