//! Lowest terms for the fractions that a division lifts.

use super::lift::Lifted;
use crate::arithmetic::integer::{self, Integer, bits, gcd, quotient};
use crate::arithmetic::places::integral::Integral;
use crate::arithmetic::{Poly, Rational, Series, word};
use crate::control::parallel;
use std::iter::repeat;
use std::sync::Arc;
use std::time::Duration;

/// The digits of the dividends as they were before their `scales` made them whole.
pub fn in_lowest_terms<F: Integral>(
    k: &F,
    mut all: Vec<Lifted>,
    scales: &[Integer],
    leads: &[Integer],
) -> Vec<Series<F>> {
    /// The fractions in one job.
    const CHUNK: usize = 16;
    let pairs = || all.iter().flat_map(|lifted| &lifted.fractions);
    let most_bits = pairs().map(|pair| bits(&pair.1)).max().unwrap_or(0);
    let radical = Radical::of(scales.iter().chain(leads), most_bits);
    // Nanoseconds: a short gcd takes a pass over the words, and a long one a pass for each word.
    let passes =
        |bottom| if matches!(radical, Radical::Unknown) { bits(bottom) / 64 + 4 } else { 2 };
    let work: usize = pairs().map(|(top, bottom)| (bits(top) / 16 + 50) * passes(bottom)).sum();
    let lists = all.iter_mut().zip(scales);
    let chunks =
        lists.flat_map(|(lifted, scale)| lifted.fractions.chunks_mut(CHUNK).zip(repeat(scale)));
    let reduced =
        parallel::map(chunks.collect(), Duration::from_nanos(work as u64), |(chunk, scale)| {
            let reduce = |(top, bottom): &mut (Integer, Arc<Integer>)| match scale.is_one() {
                true => radical.lowest_terms(std::mem::take(top), bottom),
                false => {
                    radical.lowest_terms(std::mem::take(top), &integer::product(bottom, scale))
                }
            };
            chunk.iter_mut().map(reduce).collect::<Vec<_>>()
        });
    let mut fractions = reduced.into_iter().flatten();
    let series = |lifted: Lifted| {
        let term = |&n: &usize| (n, k.with_coordinates(fractions.by_ref().take(k.degree())));
        let terms = lifted.exponents.iter().map(term).collect();
        Series::new(k, Poly::from_terms(k, terms), lifted.precision)
    };
    all.into_iter().map(series).collect()
}

/// What is known of the primes in the denominators.
enum Radical {
    /// A word that the odd ones divide, and a power of it that is a word too.
    Word(u64, u64),
    /// A multiple of each, which serves where it is much shorter than a denominator.
    Long(Integer),
    Unknown,
}

impl Radical {
    /// For denominators of at most this many bits, whose primes divide some of the numbers.
    fn of<'a>(numbers: impl Iterator<Item = &'a Integer>, denominator_bits: usize) -> Self {
        let mut multiple = Integer::ONE;
        for n in numbers.filter(|n| !n.is_one()) {
            let mut new = n >> n.trailing_zeros().unwrap_or(0);
            while let common = gcd(&new, &multiple)
                && !common.is_one()
            {
                new = quotient(&new, &common);
            }
            multiple *= new;
            if bits(&multiple) > 64 && 4 * bits(&multiple) >= denominator_bits {
                return Self::Unknown;
            }
        }
        match u64::try_from(&multiple) {
            Ok(base) => Self::Word(base, base.pow(if base > 1 { u64::MAX.ilog(base) } else { 1 })),
            Err(_) => Self::Long(multiple),
        }
    }

    fn lowest_terms(&self, top: Integer, bottom: &Integer) -> Rational {
        if bottom.is_one() || top.is_zero() {
            return top.into();
        }
        let twos = top.trailing_zeros().min(bottom.trailing_zeros()).unwrap_or(0);
        let (top, bottom) = (top >> twos, bottom >> twos);
        match self {
            Self::Word(base, power) => by_words(top, bottom, *base, *power),
            Self::Long(multiple) if 4 * bits(multiple) < bits(&bottom) => {
                by_squares(top, bottom, multiple.clone())
            }
            _ => Rational::new(&top, &bottom),
        }
    }
}

fn by_words(top: Integer, bottom: Integer, base: u64, power: u64) -> Rational {
    let common_with = |n: &Integer, word: u64| match word {
        1 => 1,
        _ => word::gcd(word as usize, integer::residue(n, word) as usize) as u64,
    };
    let common = common_with(&bottom, common_with(&top, power));
    if common == 1 {
        return Rational::coprime(top, bottom);
    }
    let (top, bottom) = (top / common, bottom / common);
    // More is left only of a prime that has used up its share of the power.
    if (power / common).is_multiple_of(base) {
        Rational::coprime(top, bottom)
    } else {
        by_squares(top, bottom, common.into())
    }
}

/// Only short gcds are needed: each round looks for the square of the last.
fn by_squares(mut top: Integer, mut bottom: Integer, mut probe: Integer) -> Rational {
    loop {
        let shared = gcd(&(&top % &probe), &probe);
        let common = gcd(&(&bottom % &shared), &shared);
        if common.is_one() {
            return Rational::coprime(top, bottom);
        }
        (top, bottom) = (quotient(&top, &common), quotient(&bottom, &common));
        probe = integer::product(&common, &common);
    }
}
