//! Local division over Q without primes, where the rows have short coefficients.
//!
//! The digits grow far longer than those, and their early ones are short. Primes would pay for the
//! last digit at every exponent, make all rows again and again, and need Chinese remainders.

mod few_words;
mod rest;
mod rows;
mod sweep;
pub mod words;

use crate::data::AperyBasis;
use crate::methods::division::Keep;
use arithmetic::kernels::{LANES, LIMB_BITS, MOST_PRODUCTS};
use arithmetic::lowest_terms::Digits;
use arithmetic::whole_series::Scratch;
use arithmetic::{Field, Series};
use rest::Rest;
use rows::Rows;
use std::collections::BTreeMap;

/// The limbs of the rows in a block. Their scale has at most as many again.
const MOST_LIMBS: usize = MOST_PRODUCTS / 2;
/// A tile of rows this deep fits a block.
const DEEPEST: usize = MOST_LIMBS / LANES - 4;

/// Whether this is likely to beat the primes. They make the rows for each batch, which costs the
/// more the denser the step and the fewer the dividends are.
pub fn pays(k: &Field, basis: &AperyBasis, dividends: usize, cap: usize) -> bool {
    const SAMPLES: usize = 8;
    if cap >> 32 != 0 {
        return false;
    }
    let mut known = BTreeMap::new();
    let mut log_norm = |(index, exponent): (usize, usize)| {
        exponent as f64
            * *known.entry(index).or_insert_with(|| k.log_norm(&basis.factors[index].poly))
    };
    let last = (0..cap).rev().step_by(7).take(1 << 10).filter_map(|n| basis.values.factor(n));
    let bits: Vec<f64> =
        last.take(SAMPLES).map(|powers| powers.into_iter().map(&mut log_norm).sum()).collect();
    // The two routes take about the same time at this bound, on the bent towers of the benchmark.
    let limbs = (14 + 3 * basis.factors[0].poly.term_count() / dividends).min(DEEPEST);
    bits.iter().sum::<f64>() < f64::from(LIMB_BITS) * (limbs * bits.len()) as f64
}

/// For a normalized Apéry basis and whole dividends below x^`cap`. `None` if a row proves too
/// large.
pub fn divide(
    k: &Field,
    basis: &AperyBasis,
    dividends: &[Series],
    cap: usize,
    keep: Keep,
) -> Option<Vec<Digits>> {
    let mut rests: Vec<_> = dividends.iter().map(|f| Rest::new(f, keep)).collect();
    let first = dividends.iter().map(Series::order).min()?.min(cap);
    sweep::finish(Rows::new(k, basis, first..cap, Scratch::default()), &mut rests)?;
    Some(rests.into_iter().map(|rest| rest.digits).collect())
}
