//! Monoids that are free for the order of their generators, as those of plane curves are.

use crate::arithmetic::word::{gcd, inverse_mod, mul_mod};

/// A generator r_k after the first, with d_(k+1) and e_k as in the paper.
#[derive(Clone, Debug)]
struct Level {
    generator: usize,
    divisor: usize,
    ratio: usize,
    /// The inverse of `generator / divisor` modulo `ratio`.
    inverse: u64,
}

/// Each element is, in one way only, a sum of a_k r_k with 0 <= a_k < e_k for k >= 1.
#[derive(Clone, Debug)]
pub struct Telescopic {
    first: usize,
    levels: Vec<Level>,
}

impl Telescopic {
    /// The structure, if each e_k r_k lies in the monoid of the generators before r_k.
    pub fn new(generators: &[usize]) -> Option<Self> {
        let mut monoid = Self { first: generators[0], levels: Vec::new() };
        for &generator in &generators[1..] {
            let divisor = gcd(monoid.divisor(), generator);
            let ratio = monoid.divisor() / divisor;
            monoid.decompose_wide(ratio as u128 * generator as u128, |_, _| ())?;
            let inverse = inverse_mod((generator / divisor) as u64, ratio as u64);
            monoid.levels.push(Level { generator, divisor, ratio, inverse });
        }
        Some(monoid)
    }

    fn divisor(&self) -> usize {
        self.levels.last().map_or(self.first, |level| level.divisor)
    }

    /// e_1, e_2, ...
    pub fn ratios(&self) -> impl Iterator<Item = usize> {
        self.levels.iter().map(|level| level.ratio)
    }

    /// Passes each k and a_k to `record`, and returns the coefficient of the first generator.
    pub fn decompose(&self, n: usize, record: impl FnMut(usize, usize)) -> Option<usize> {
        self.decompose_wide(n as u128, record).map(|steps| steps as usize)
    }

    /// Generators are below 2^60, so every term is below 2^120.
    fn decompose_wide(&self, mut n: u128, mut record: impl FnMut(usize, usize)) -> Option<u128> {
        crate::control::spend(self.levels.len());
        if !n.is_multiple_of(self.divisor() as u128) {
            return None;
        }
        for (index, level) in self.levels.iter().enumerate().rev().filter(|(_, l)| l.ratio > 1) {
            let class = (n / level.divisor as u128 % level.ratio as u128) as u64;
            let coefficient = mul_mod(class, level.inverse, level.ratio as u64);
            n = n.checked_sub(u128::from(coefficient) * level.generator as u128)?;
            record(index + 1, coefficient as usize);
        }
        Some(n / self.first as u128)
    }

    /// See [`super::ValueSet::conductor`].
    pub fn conductor(&self) -> u128 {
        let terms = self.levels.iter().map(|l| (l.ratio as u128 - 1) * l.generator as u128);
        terms.sum::<u128>() + self.divisor() as u128 - self.first as u128
    }
}
