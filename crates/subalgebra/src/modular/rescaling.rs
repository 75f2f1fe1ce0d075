//! A multiple of x in which the monic factors of a local Apéry basis are whole.
//!
//! The denominators of a series often grow by one factor with each term. Cleared as they stand,
//! they put the last one into the lead of every factor, and a power of it into the bound on each
//! digit.

use crate::data::{AperyBasis, Valuation};
use arithmetic::huge_integer::div_rem;
use arithmetic::integer::{
    Integer, bits, {self},
};
use arithmetic::{Field, Q, Scalar, Series};

/// The factor by which to scale x, if over this many exponents it saves most of the denominators.
pub fn ratio(k: &Field, basis: &AperyBasis, length: usize, cap: usize) -> Option<Scalar> {
    /// The powers of the ratio must be this many times shorter than the leads of the last rows.
    const GAIN: usize = 4;
    let lead = |f: &Series| f.poly.lowest().numerator().into_owned();
    let in_last_row = |f: &Series| {
        (k.height(&Valuation::Local.lead(&f.poly)) - 1).saturating_mul(cap / f.order().max(1))
    };
    let most_bits = basis.factors.iter().map(in_last_row).max()? / GAIN / length.max(1);
    let mut ratio = Integer::ONE;
    for f in basis.factors.iter().take_while(|_| most_bits > 0) {
        // The part of the lead that the power of the ratio leaves.
        let (lead, mut rest) = (lead(f), lead(f));
        for (distance, c) in f.poly.scalars().iter().enumerate().take(length).skip(1) {
            rest = integer::quotient(&rest, &integer::gcd(&rest, &ratio));
            let divides = |common: Integer, c: &Scalar| {
                integer::gcd(&div_rem(&c.numerator(), &common).1, &common)
            };
            let missing =
                integer::quotient(&rest, &c.coordinates().iter().fold(rest.clone(), divides));
            if !missing.is_one() {
                ratio = integer::product(&ratio, &missing);
                if bits(&ratio) > most_bits {
                    return None;
                }
                rest =
                    integer::quotient(&lead, &integer::gcd(&lead, &integer::pow(&ratio, distance)));
            }
        }
    }
    (!ratio.is_one()).then(|| ratio.into())
}

/// f(`ratio` x) over the power of the ratio at `origin`, which is not above the order.
pub fn rescaled(k: &Field, f: Series, ratio: &Scalar, origin: usize) -> Series {
    let first = Q.pow(ratio, f.poly.order().saturating_sub(origin));
    Series { poly: f.poly.rescaled(k, ratio, first), ..f }
}
