//! The exact digits of one division, from their residues.
//!
//! The dividend w and the rows have integer coefficients. Let a_k be the multipliers of the rows
//! used so far, and D their common denominator. Then D times the next digit is an integer of size
//! at most D (|w| + Σ |a_k| |row_k|), so enough primes give it exactly, and it gives the next
//! multiplier and the next D. Nothing is guessed and no fraction is reconstructed.

use crate::algebra::data::{Frame, Valuation};
use crate::algebra::methods::division::Keep;
use crate::arithmetic::crt::Crt;
use crate::arithmetic::integer::{self, Integer, bits, gcd, quotient};
use crate::arithmetic::rational::common_denominator;
use crate::arithmetic::reduction::log_norm;
use crate::arithmetic::word::{LIFTING_PRIME_BITS, mul_mod};
use crate::arithmetic::{Poly, Rational, Rationals, Series, WideField};
use crate::control::{parallel, spend};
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

/// The leading coefficient of each row, and a bound on its size.
pub struct RowSizes<'a> {
    frame: &'a Frame<Rationals>,
    leads: Vec<Integer>,
    log_norms: Vec<f64>,
}

impl<'a> RowSizes<'a> {
    pub fn new(frame: &'a Frame<Rationals>) -> Self {
        let leads = frame
            .factors
            .iter()
            .map(|f| frame.kind.lead(&f.poly).numerator().into_owned())
            .collect();
        Self { frame, leads, log_norms: frame.factors.iter().map(|f| log_norm(&f.poly)).collect() }
    }

    fn of(&self, n: usize) -> Option<(Integer, f64)> {
        let (mut lead, mut log_norm) = (Integer::ONE, 0.0);
        for (index, exponent) in self.frame.values.factor(n)? {
            lead *= integer::pow(&self.leads[index], exponent);
            log_norm += self.log_norms[index] * exponent as f64;
        }
        Some((lead, log_norm))
    }
}

pub struct Lift {
    kind: Valuation,
    keep: Keep,
    /// The dividend times `scale`, which clears its denominators.
    dividend: Series<Rationals>,
    scale: Integer,
    /// The exponents whose digits are not lifted yet.
    ahead: Range<usize>,
    /// The digits modulo each prime.
    images: Vec<Poly<WideField>>,
    /// The exponents that some image has.
    support: Range<usize>,
    denominator: Arc<Integer>,
    /// The denominator modulo the first few primes.
    denominator_residues: Vec<u64>,
    /// The sum in the bound has `summands` terms, each below 2^`log_largest`.
    log_largest: f64,
    summands: usize,
    /// Exponents, with the numerator and denominator of their digits.
    digits: Vec<(usize, Integer, Arc<Integer>)>,
    primes_wanted: Option<usize>,
}

impl Lift {
    pub fn new(kind: Valuation, mut dividend: Series<Rationals>, keep: Keep) -> Self {
        let scale = common_denominator(dividend.poly.coefficients());
        dividend.poly.scale(&Rationals, &scale.clone().into());
        let ahead = match kind {
            Valuation::Local => dividend.poly.order()..dividend.precision,
            Valuation::Global => 0..dividend.poly.end(),
        };
        Self {
            kind,
            keep,
            scale,
            ahead,
            images: Vec::new(),
            support: dividend.poly.order()..dividend.poly.end(),
            denominator: Arc::new(Integer::ONE),
            denominator_residues: Vec::new(),
            log_largest: log_norm(&dividend.poly),
            summands: 1,
            digits: Vec::new(),
            primes_wanted: (!dividend.poly.is_zero()).then_some(1),
            dividend,
        }
    }

    pub fn dividend(&self) -> &Series<Rationals> {
        &self.dividend
    }

    pub fn ahead(&self) -> Range<usize> {
        self.ahead.clone()
    }

    /// How many primes to have before the next [`Self::advance`]; `None` once it is done.
    pub fn primes_wanted(&self) -> Option<usize> {
        self.primes_wanted
    }

    pub fn receive(&mut self, digits: Series<WideField>) {
        // A row lowers the precision when its multiplier is nonzero, which some prime shows.
        self.ahead.end = self.ahead.end.min(digits.precision);
        if !digits.poly.is_zero() {
            self.support = self.support.start.min(digits.poly.order())
                ..self.support.end.max(digits.poly.end());
        }
        self.images.push(digits.poly);
    }

    /// The primes that the next digit needs: the bound, a sign, and slack for rounding.
    fn primes_needed(&self) -> usize {
        let log_bound = (bits(&self.denominator) + self.summands.ilog2() as usize + 3) as f64
            + self.log_largest;
        (log_bound / LIFTING_PRIME_BITS).ceil() as usize
    }

    /// Lifts digits until the primes run out or the division ends.
    pub fn advance(&mut self, sizes: &RowSizes, moduli: &Moduli) {
        let (primes_before, left_before) = (self.primes_needed(), self.left().len());
        // The last test covers the exponents that no image has: their digits are zero too.
        while let Some(crt) = moduli.at_least(self.primes_needed()) {
            let (mut left, local) = (self.left(), self.kind == Valuation::Local);
            let Some(n) = (if local { left.next() } else { left.next_back() }) else {
                (self.primes_wanted, self.images) = (None, Vec::new());
                return;
            };
            self.lift_digit(n, sizes, crt);
            if local { self.ahead.start = n + 1 } else { self.ahead.end = n }
        }
        // Sizes grow about linearly with the exponent. Tripling at most limits the overshoot.
        let (needed, left) = (self.primes_needed(), self.left().len());
        let rate = (needed - primes_before) as f64 / left_before.saturating_sub(left).max(1) as f64;
        let growth = ((rate * left as f64) as usize).clamp(needed / 16, 2 * needed);
        self.primes_wanted = Some(needed + growth);
        for image in &mut self.images {
            image.keep_within(&self.ahead);
        }
    }

    fn left(&self) -> Range<usize> {
        self.ahead.start.max(self.support.start)..self.ahead.end.min(self.support.end)
    }

    fn lift_digit(&mut self, n: usize, sizes: &RowSizes, crt: &Crt) {
        let primes = crt.primes();
        spend(8 * primes.len());
        let residues =
            self.images[..primes.len()].iter().map(|image| image.get(n).copied().unwrap_or(0));
        if residues.clone().all(|residue| residue == 0) {
            return;
        }
        if self.denominator_residues.len() != primes.len() {
            self.denominator_residues = crt.residues(&self.denominator);
        }
        let scaled = residues
            .zip(&self.denominator_residues)
            .zip(primes)
            .map(|((r, &d), &p)| mul_mod(r, d, p));
        let (numerator, denominator) = (crt.integer(scaled), self.denominator.clone());
        let row = sizes.of(n);
        if let Some((lead, log_norm)) = &row {
            let log_multiplier =
                (bits(&numerator) + 2) as f64 - (bits(&denominator) + bits(lead)) as f64;
            self.log_largest = self.log_largest.max(log_multiplier + log_norm);
            self.summands += 1;
            self.widen_denominator(&numerator, lead, crt);
        }
        if row.is_none() || self.keep == Keep::Digits {
            self.digits.push((n, numerator, denominator));
        }
    }

    /// Takes in the denominator of the multiplier `numerator / (D * lead)`.
    fn widen_denominator(&mut self, numerator: &Integer, lead: &Integer, crt: &Crt) {
        let factor = if lead.is_one() {
            Integer::ONE
        } else {
            quotient(lead, &gcd(&(numerator % lead), lead))
        };
        if !factor.is_one() {
            let factors = crt.residues(&factor).into_iter().zip(crt.primes());
            for (residue, (factor, &p)) in self.denominator_residues.iter_mut().zip(factors) {
                *residue = mul_mod(*residue, factor, p);
            }
            self.denominator = Arc::new(integer::product(&self.denominator, &factor));
        }
    }

    pub fn finish(self, sizes: &RowSizes) -> Series<Rationals> {
        let precision =
            if self.kind == Valuation::Local { self.ahead.end } else { self.dividend.precision };
        let radical = small_radical(&sizes.leads, &self.scale, bits(&self.denominator));
        // A gcd takes about 3 ns for each pair of words.
        let pairs: usize = self
            .digits
            .iter()
            .map(|digit| (bits(&digit.1) / 64 + 8) * (bits(&digit.2) / 64 + 8))
            .sum();
        let terms = parallel::map(
            self.digits,
            Duration::from_nanos(3 * pairs as u64),
            |(n, top, bottom)| {
                (n, lowest_terms(top, integer::product(&bottom, &self.scale), radical.as_ref()))
            },
        );
        Series::new(&Rationals, Poly::from_terms(&Rationals, terms), precision)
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
    let Some(mut probe) = radical.cloned() else {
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
