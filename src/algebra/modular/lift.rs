//! The exact digits of one division, from their residues.
//!
//! The dividend w and the rows have whole coefficients. Let a_k be the multipliers of the rows
//! used so far, and D their common denominator. Then D times the next digit is whole, of size at
//! most D (|w| + Σ |a_k| |row_k|), so enough primes give it exactly, and it gives the next
//! multiplier and the next D. Nothing is guessed and no fraction is reconstructed.

use super::row_sizes::{Logs, RowSizes};
use crate::algebra::data::Valuation;
use crate::algebra::methods::division::Keep;
use crate::arithmetic::crt::Crt;
use crate::arithmetic::integer::{self, Integer, bits, gcd, quotient};
use crate::arithmetic::places::integral::Integral;
use crate::arithmetic::word::{LIFTING_PRIME_BITS, mul_mod};
use crate::arithmetic::{Poly, Rational, Series, WideField};
use crate::control::{filled, parallel, reserve, spend};
use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

/// The primes so far, with a remainder map for some of their initial segments: early digits are
/// small, and are lifted from few primes.
#[derive(Default)]
pub struct Moduli {
    primes: Vec<u64>,
    maps: Vec<(usize, OnceLock<Crt>)>,
}

impl Moduli {
    pub fn len(&self) -> usize {
        self.primes.len()
    }

    pub fn push(&mut self, p: u64) {
        self.primes.push(p);
        if self.maps.last().is_none_or(|map| self.len() > map.0 + map.0 / 8) {
            self.close_batch();
        }
    }

    /// Makes all the primes so far usable.
    pub fn close_batch(&mut self) {
        if self.len() > self.maps.last().map_or(0, |map| map.0) {
            self.maps.push((self.len(), OnceLock::new()));
        }
    }

    fn at_least(&self, count: usize) -> Option<&Crt> {
        let (length, map) = self.maps.get(self.maps.partition_point(|map| map.0 < count))?;
        Some(map.get_or_init(|| Crt::new(&self.primes[..*length])))
    }
}

pub struct Lift<'a, F: Integral> {
    k: &'a F,
    sizes: &'a RowSizes<'a, F>,
    keep: Keep,
    /// The dividend times `scale`, which clears its denominators.
    dividend: Series<F>,
    scale: Integer,
    /// The exponents whose digits are not lifted yet.
    ahead: Range<usize>,
    /// The digits modulo each prime, coordinate by coordinate.
    images: Vec<Poly<WideField>>,
    /// A range of exponents, and for each whether some image has it.
    support: Range<usize>,
    is_live: Vec<bool>,
    denominator: Arc<Integer>,
    /// The weighted residues of the denominator modulo the first few primes, and of one numerator.
    denominator_residues: Vec<u64>,
    residues: Vec<u64>,
    /// The sum in the bound has `summands` terms. With the weights of each slope, counted from the
    /// value of the dividend, each is below 2^`log_largest`.
    log_largest: Logs,
    summands: usize,
    /// Exponents with the denominators of their digits, and all the coordinates over those.
    digits: Vec<(usize, Arc<Integer>)>,
    numerators: Vec<Integer>,
    primes_wanted: Option<usize>,
}

impl<'a, F: Integral> Lift<'a, F> {
    pub fn new(k: &'a F, sizes: &'a RowSizes<'a, F>, mut dividend: Series<F>, keep: Keep) -> Self {
        let scale = k.denominator(dividend.poly.coefficients());
        dividend.poly.scale(k, &k.rational(scale.clone().into()));
        let ahead = match sizes.frame.kind {
            Valuation::Local => dividend.poly.order()..dividend.precision,
            Valuation::Global => 0..dividend.poly.end(),
        };
        Self {
            k,
            sizes,
            keep,
            scale,
            ahead,
            images: Vec::new(),
            support: dividend.poly.order()..dividend.poly.end(),
            is_live: filled(false, dividend.poly.coefficients().len()),
            denominator: Arc::new(Integer::ONE),
            denominator_residues: Vec::new(),
            residues: Vec::new(),
            log_largest: sizes.log_norms_of(k, &dividend.poly),
            summands: 1,
            digits: Vec::new(),
            numerators: Vec::new(),
            primes_wanted: (!dividend.poly.is_zero()).then_some(1),
            dividend,
        }
    }

    pub fn dividend(&self) -> &Series<F> {
        &self.dividend
    }

    pub fn ahead(&self) -> Range<usize> {
        self.ahead.clone()
    }

    /// How many primes to have before the next [`Self::advance`]; `None` once it is done.
    pub fn primes_wanted(&self) -> Option<usize> {
        self.primes_wanted
    }

    /// Takes the next coordinate of the digits modulo the latest prime.
    pub fn receive(&mut self, digits: Series<WideField>) {
        // A row lowers the precision when its multiplier is nonzero, which some prime shows.
        self.ahead.end = self.ahead.end.min(digits.precision);
        let (order, end) = (digits.poly.order(), digits.poly.end());
        if order < end {
            let support = self.support.start.min(order)..self.support.end.max(end);
            reserve::<bool>(support.len());
            self.is_live.splice(..0, filled(false, self.support.start - support.start));
            self.is_live.resize(support.len(), false);
            let slots = &mut self.is_live[order - support.start..];
            slots.iter_mut().zip(digits.poly.coefficients()).for_each(|(slot, &c)| *slot |= c != 0);
            self.support = support;
        }
        self.images.push(digits.poly);
    }

    fn is_local(&self) -> bool {
        self.sizes.frame.kind == Valuation::Local
    }

    fn distance(&self, n: usize) -> f64 {
        n.abs_diff(self.sizes.frame.kind.of(&self.dividend.poly)) as f64
    }

    /// The next exponent that some image has.
    fn next(&self) -> Option<usize> {
        let is_live = |n: &usize| self.is_live[n - self.support.start];
        if self.is_local() { self.left().find(is_live) } else { self.left().rfind(is_live) }
    }

    /// The primes that the digits up to the next need: the bound, a sign, and slack for rounding.
    /// Where no image has another, they show that all the digits to the end are zero.
    fn primes_needed(&self, next: Option<usize>) -> usize {
        let end = if self.is_local() { self.ahead.end } else { self.ahead.start };
        let distance = self.distance(next.unwrap_or(end)) * (1.0 + 1e-9);
        let logs = self.log_largest.iter().zip(self.sizes.slopes);
        let log_summand = logs
            .map(|(log, slope)| log + slope * distance)
            .fold(f64::MAX, |a, b| if b < a { b } else { a });
        let log_rest = bits(&self.denominator) + self.summands.ilog2() as usize + 3;
        ((log_rest as f64 + log_summand) / LIFTING_PRIME_BITS) as usize + 1
    }

    /// Lifts digits until the primes run out or the division ends.
    pub fn advance(&mut self, moduli: &Moduli) {
        let mut next = self.next();
        let (primes_before, left_before) = (self.primes_needed(next), self.left().len());
        while let Some(crt) = moduli.at_least(self.primes_needed(next)) {
            let Some(n) = next else {
                (self.primes_wanted, self.images) = (None, Vec::new());
                return;
            };
            self.lift_digit(n, crt);
            if self.is_local() {
                self.ahead.start = n + 1
            } else {
                self.ahead.end = n
            }
            next = self.next();
        }
        // Sizes grow about linearly with the exponent. Tripling at most limits the overshoot.
        let (needed, left) = (self.primes_needed(next), self.left().len());
        let rate = needed.saturating_sub(primes_before) as f64
            / left_before.saturating_sub(left).max(1) as f64;
        let growth = ((rate * left as f64) as usize).clamp(needed / 16, 2 * needed);
        self.primes_wanted = Some(needed + growth);
        for image in &mut self.images {
            image.keep_within(&self.ahead);
        }
    }

    fn left(&self) -> Range<usize> {
        self.ahead.start.max(self.support.start)..self.ahead.end.min(self.support.end)
    }

    fn lift_digit(&mut self, n: usize, crt: &Crt) {
        let (primes, degree) = (crt.primes(), self.k.degree());
        spend(8 * primes.len() * degree);
        if self.denominator_residues.len() != primes.len() {
            self.denominator_residues = crt.weighted_residues(&self.denominator);
        }
        let (first, denominator) = (self.numerators.len(), self.denominator.clone());
        for coordinate in 0..degree {
            self.residues.clone_from(&self.denominator_residues);
            for (index, (slot, &p)) in self.residues.iter_mut().zip(primes).enumerate() {
                let digit = self.images[index * degree + coordinate].get(n);
                *slot = mul_mod(digit.copied().unwrap_or(0), *slot, p);
            }
            self.numerators.push(crt.of_weighted(&self.residues));
        }
        let row = self.sizes.of(n);
        if let Some((lead, log_norms)) = &row {
            let most = self.numerators[first..].iter().map(bits).max().unwrap_or(0);
            let log_multiplier = (most + degree.next_power_of_two().ilog2() as usize + 2) as f64
                - (bits(&denominator) + bits(lead)) as f64;
            let distance = self.distance(n);
            for (index, largest) in self.log_largest.iter_mut().enumerate() {
                let weight = self.sizes.slopes[index] * distance;
                let log = log_multiplier + log_norms[index] - weight;
                *largest = if log > *largest { log } else { *largest };
            }
            self.summands += 1;
            self.widen_denominator(first, lead, crt);
        }
        if row.is_none() || self.keep == Keep::Digits {
            self.digits.push((n, denominator));
        } else {
            self.numerators.truncate(first);
        }
    }

    /// Takes in the denominator of the multiplier: the numerators from `first` on, over D `lead`.
    fn widen_denominator(&mut self, first: usize, lead: &Integer, crt: &Crt) {
        if lead.is_one() {
            return;
        }
        let common = self.numerators[first..]
            .iter()
            .fold(lead.clone(), |common, n| gcd(&(n % &common), &common));
        let factor = quotient(lead, &common);
        if !factor.is_one() {
            let factors = crt.residues(&factor).into_iter().zip(crt.primes());
            for (residue, (factor, &p)) in self.denominator_residues.iter_mut().zip(factors) {
                *residue = mul_mod(*residue, factor, p);
            }
            self.denominator = Arc::new(integer::product(&self.denominator, &factor));
        }
    }

    pub fn finish(self) -> Series<F> {
        let precision = if self.is_local() { self.ahead.end } else { self.dividend.precision };
        let (k, scale) = (self.k, &self.scale);
        let radical = small_radical(&self.sizes.leads, scale, bits(&self.denominator));
        let bottoms =
            self.digits.iter().flat_map(|digit| std::iter::repeat_n(&*digit.1, k.degree()));
        let pairs: Vec<_> = self.numerators.into_iter().zip(bottoms).collect();
        // A gcd takes about 3 ns for each pair of words.
        let work: usize = pairs.iter().map(|(a, b)| (bits(a) / 64 + 8) * (bits(b) / 64 + 8)).sum();
        let fractions =
            parallel::map(pairs, Duration::from_nanos(3 * work as u64), |(top, bottom)| {
                let bottom =
                    if scale.is_one() { bottom.clone() } else { integer::product(bottom, scale) };
                lowest_terms(top, bottom, radical.as_ref())
            });
        let mut fractions = fractions.into_iter();
        let term =
            |digit: &(usize, _)| (digit.0, k.with_coordinates(fractions.by_ref().take(k.degree())));
        let terms = self.digits.iter().map(term).collect();
        Series::new(k, Poly::from_terms(k, terms), precision)
    }
}

/// A multiple of every prime in the denominators, if it is much shorter than they are.
fn small_radical(leads: &[Integer], scale: &Integer, denominator_bits: usize) -> Option<Integer> {
    let short = |radical: &Integer| 4 * bits(radical) < denominator_bits;
    leads
        .iter()
        .try_fold(scale.clone(), |radical, lead| {
            Some(&radical).filter(|r| short(r)).map(|r| integer::lcm(r, lead))
        })
        .filter(short)
}

/// With a radical, only short gcds are needed: each round looks for the square of the last.
fn lowest_terms(mut top: Integer, mut bottom: Integer, radical: Option<&Integer>) -> Rational {
    if bottom.is_one() {
        return top.into();
    }
    let Some(mut probe) = radical.filter(|_| !top.is_zero()).cloned() else {
        return Rational::new(&top, &bottom);
    };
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
