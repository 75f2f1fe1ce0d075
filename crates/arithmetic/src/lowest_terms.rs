//! Lowest terms for many fractions whose denominators have the same few primes.

use super::integer::{
    Integer, bits, gcd, quotient, {self},
};
use super::{Field, Poly, Scalar, Series};
use runtime::{parallel, word};
use std::iter::repeat;
use std::sync::Arc;
use std::time::Duration;

/// The coefficients of one series, not in lowest terms.
pub struct Digits {
    pub exponents: Vec<usize>,
    /// Each coordinate of each digit, with its denominator.
    pub fractions: Vec<(Integer, Arc<Integer>)>,
    pub precision: usize,
}

/// Each series divided by its scale. Every prime of a denominator divides one of the `leads`.
pub fn in_lowest_terms(
    k: &Field,
    mut all: Vec<Digits>,
    scales: &[Integer],
    leads: &[Integer],
) -> Vec<Series> {
    /// The fractions in one job.
    const CHUNK: usize = 64;
    let pairs = || all.iter().flat_map(|digits| &digits.fractions);
    let most_bits = pairs().map(|pair| bits(&pair.1)).max().unwrap_or(0);
    if most_bits <= 64 && k.degree() == 1 && scales.iter().all(Integer::is_one) {
        return all.into_iter().map(|digits| over_words(k, digits)).collect();
    }
    let radical = Radical::of(scales.iter().chain(leads), most_bits);
    // Nanoseconds: a short gcd takes a pass over the words, and a long one a pass for each word.
    let passes =
        |bottom| if matches!(radical, Radical::Unknown) { bits(bottom) / 64 + 4 } else { 2 };
    let work: usize = pairs().map(|(top, bottom)| (bits(top) / 16 + 50) * passes(bottom)).sum();
    let lists = all.iter_mut().zip(scales);
    let chunks =
        lists.flat_map(|(digits, scale)| digits.fractions.chunks_mut(CHUNK).zip(repeat(scale)));
    let reduced =
        parallel::map(chunks.collect(), Duration::from_nanos(work as u64), |(chunk, scale)| {
            let whole = |(top, bottom): &mut (Integer, Arc<Integer>)| {
                let (top, bottom) = (std::mem::take(top), bottom.clone());
                (
                    top,
                    if scale.is_one() {
                        bottom
                    } else {
                        Arc::new(integer::product(&bottom, scale))
                    },
                )
            };
            radical.all_in_lowest_terms(chunk.iter_mut().map(whole))
        });
    let mut fractions = reduced.into_iter().flatten();
    let mut next = |_| fractions.next().unwrap_or_default();
    let series = |digits: Digits| {
        let term = |&n: &usize| (n, Scalar::of_rationals((0..k.degree()).map(&mut next)));
        let terms = digits.exponents.iter().map(term).collect();
        Series::new(Poly::from_terms(k, terms), digits.precision)
    };
    all.into_iter().map(series).collect()
}

/// For rational numbers whose denominators are words.
fn over_words(k: &Field, digits: Digits) -> Series {
    let fraction = |(top, bottom): (Integer, Arc<Integer>)| {
        let word = integer::words(&bottom).1[0];
        match word::gcd(word as usize, integer::residue(&top, word) as usize) as u64 {
            1 => Scalar::coprime(top, word.into()),
            common => Scalar::coprime(top / common, (word / common).into()),
        }
    };
    let terms = digits.exponents.into_iter().zip(digits.fractions.into_iter().map(fraction));
    Series::new(Poly::from_terms(k, terms.collect()), digits.precision)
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
            multiple = integer::product(&multiple, &new);
            if bits(&multiple) > 64 && 4 * bits(&multiple) >= denominator_bits {
                return Self::Unknown;
            }
        }
        match u64::try_from(&multiple) {
            Ok(base) => Self::Word(base, base.pow(if base > 1 { u64::MAX.ilog(base) } else { 1 })),
            Err(_) => Self::Long(multiple),
        }
    }

    fn all_in_lowest_terms(
        &self,
        fractions: impl Iterator<Item = (Integer, Arc<Integer>)>,
    ) -> Vec<Scalar> {
        let (mut results, mut run) = (Vec::with_capacity(fractions.size_hint().0), Run::default());
        for (top, bottom) in fractions {
            if bottom.is_one() || top.is_zero() {
                results.push(top.into());
                continue;
            }
            let twos = top.trailing_zeros().min(bottom.trailing_zeros()).unwrap_or(0);
            let (top, bottom) = (top >> twos, &*bottom >> twos);
            results.push(match self {
                Self::Word(base, power) => by_words(top, bottom, *base, *power),
                Self::Long(multiple) if 4 * bits(multiple) < bits(&bottom) => {
                    by_squares(top, bottom, multiple)
                }
                _ if bits(&bottom) < Run::LEAST_BITS => Scalar::fraction(&top, &bottom),
                _ => {
                    run.push(results.len(), top, bottom);
                    Scalar::Small(0)
                }
            });
        }
        run.finish(&mut results);
        results
    }
}

/// Neighbouring digits, each of whose denominators is nearly a multiple of the one before. What
/// cancels is mostly in the new part. For the old parts, one gcd with a product serves them all.
#[derive(Default)]
struct Run {
    /// Each with its position among the results.
    fractions: Vec<(usize, Integer, Integer)>,
    /// With the last denominator, their product is a multiple of all.
    dropped: Vec<Integer>,
}

impl Run {
    /// Below this, one gcd is no dearer than the steps that replace it.
    const LEAST_BITS: usize = 512;

    fn push(&mut self, position: usize, top: Integer, bottom: Integer) {
        let one = Integer::ONE;
        let before = self.fractions.last().map_or(&one, |last| &last.2);
        let (new, dropped) = integer::cancelled(bottom, before);
        let (old, (top, new)) = (quotient(before, &dropped), integer::cancelled(top, &new));
        self.dropped.push(dropped);
        self.fractions.push((position, top, integer::product(&old, &new)));
    }

    fn finish(self, results: &mut [Scalar]) {
        let mut probe = Integer::ONE;
        // All of the first denominator was new.
        if let [_, later @ ..] = &self.fractions[..]
            && let Some(last) = later.last()
        {
            let multiple = self.dropped.iter().fold(last.2.clone(), |a, b| integer::product(&a, b));
            probe = gcd(&integer::product_modulo(later.iter().map(|f| &f.1), &multiple), &multiple);
        }
        for (position, top, bottom) in self.fractions {
            results[position] = by_squares(top, bottom, &probe);
        }
    }
}

fn by_words(top: Integer, bottom: Integer, base: u64, power: u64) -> Scalar {
    let common_with = |n: &Integer, word: u64| match word {
        1 => 1,
        _ => word::gcd(word as usize, integer::residue(n, word) as usize) as u64,
    };
    let common = common_with(&bottom, common_with(&top, power));
    if common == 1 {
        return Scalar::coprime(top, bottom);
    }
    let (top, bottom) = (top / common, bottom / common);
    // More is left only of a prime that has used up its share of the power.
    if (power / common).is_multiple_of(base) {
        Scalar::coprime(top, bottom)
    } else {
        by_squares(top, bottom, &common.into())
    }
}

/// For a probe that every common prime divides. Only short gcds are needed: each round looks for
/// the square of the last.
fn by_squares(top: Integer, bottom: Integer, probe: &Integer) -> Scalar {
    let common = gcd(&bottom, &gcd(&top, probe));
    if common.is_one() {
        return Scalar::coprime(top, bottom);
    }
    let square = integer::product(&common, &common);
    by_squares(quotient(&top, &common), quotient(&bottom, &common), &square)
}
