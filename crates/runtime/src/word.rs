//! Arithmetic on machine words: exponents, residues and primes.

use crate::error::Error;
use crate::{spend, stop};
use std::sync::OnceLock;

/// The largest exponent or value: GAP's largest immediate integer.
pub const MAX_EXPONENT: usize = (1 << 60) - 1;

#[inline]
fn bounded(exponent: usize) -> usize {
    if exponent > MAX_EXPONENT {
        stop(Error::Overflow);
    }
    exponent
}

#[inline]
pub fn exponent_sum(a: usize, b: usize) -> usize {
    bounded(a.saturating_add(b))
}

#[inline]
pub fn exponent_product(a: usize, b: usize) -> usize {
    bounded(a.saturating_mul(b))
}

#[inline]
pub fn gcd(mut a: usize, mut b: usize) -> usize {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

pub fn gcd_of(numbers: impl IntoIterator<Item = usize>) -> usize {
    numbers.into_iter().fold(0, gcd)
}

#[inline]
pub fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    // Dividing a single word is several times faster.
    a.checked_mul(b).map_or_else(
        || (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
        |product| product % modulus,
    )
}

/// The inverse of `a`, which is coprime to `modulus`.
pub fn inverse_mod(a: u64, modulus: u64) -> u64 {
    // The cofactors alternate in sign, so their magnitudes add and stay below the modulus.
    let (mut r0, mut r1, mut t0, mut t1, mut positive) = (modulus, a % modulus, 0, 1, false);
    while r1 != 0 {
        (r0, r1, t0, t1, positive) = (r1, r0 % r1, t1, t0 + r0 / r1 * t1, !positive);
    }
    assert_eq!(r0, 1, "the inverse of a non-unit");
    if positive { t0 } else { (modulus - t0) % modulus }
}

/// `base^exponent` by squaring, for `exponent >= 1`.
pub fn power<T: Clone>(base: &T, exponent: u64, mul: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.ilog2()).rev().fold(base.clone(), |power, bit| {
        let square = mul(&power, &power);
        if exponent >> bit & 1 == 1 { mul(&square, base) } else { square }
    })
}

/// Miller-Rabin on as many of the first twelve primes as decide the number.
pub fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    // The bounds are the least strong pseudoprimes to the first 2, 4 and 9 primes.
    let needed = match n {
        ..1_373_653 => 2,
        1_373_653..3_215_031_751 => 4,
        3_215_031_751..3_825_123_056_546_413_051 => 9,
        _ => BASES.len(),
    };
    let twos = (n - 1).trailing_zeros();
    BASES[..needed].iter().all(|base| {
        let first = power(base, (n - 1) >> twos, |a, b| mul_mod(*a, *b, n));
        let squares = std::iter::successors(Some(first), |&x| Some(mul_mod(x, x, n)));
        first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// Each prime of [`lifting_primes`] has more than this many bits.
pub const LIFTING_PRIME_BITS: f64 = 49.99;

/// The primes just below 2^50, largest first: the widest that the vector kernels take.
pub fn lifting_primes() -> impl Iterator<Item = u64> {
    // Found once each. Lock-free once filled, and no thread is running at a fork.
    static KNOWN: [OnceLock<u64>; 4096] = [const { OnceLock::new() }; 4096];
    (0..).scan((1u64 << 50) + 1, |last, index: usize| {
        let search = || (1..).map(|i| *last - 2 * i).find(|&n| is_prime(n)).unwrap_or(2);
        spend(if index < KNOWN.len() { 1 } else { 1 << 13 });
        *last = KNOWN.get(index).map_or_else(search, |known| *known.get_or_init(search));
        Some(*last)
    })
}

/// Consecutive primes below 2^50, from a number above 2^49 that the seed chooses.
pub fn scattered_primes(seed: u64) -> impl Iterator<Item = u64> {
    (2..(1 << 49) + (seed >> 15)).rev().inspect(|_| spend(256)).filter(|&n| is_prime(n))
}

/// SplitMix64, for choices on which only the time depends.
pub struct SplitMix(pub u64);

impl SplitMix {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }
}
