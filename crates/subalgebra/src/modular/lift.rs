//! The exact digits of one division, from their residues.
//!
//! The dividend w and the rows have whole coefficients. Let a_k be the multipliers of the rows
//! used so far, and D their common denominator. Then D times the next digit is whole, of size at
//! most D (|w| + Σ |a_k| |row_k|), so enough primes give it exactly, and it gives the next
//! multiplier and the next D. Nothing is guessed and no fraction is reconstructed.

use super::digits::Image;
use super::row_sizes::{Logs, RowSizes};
use crate::data::Valuation;
use crate::methods::division::Keep;
use arithmetic::crt::{Crt, Residues, Scale};
use arithmetic::integer::{
    Integer, bits, gcd, quotient, {self},
};
use arithmetic::kernels::LANES;
use arithmetic::lowest_terms::Digits;
use arithmetic::{Field, Series};
use once_cell::sync::OnceCell;
use runtime::spend;
use runtime::word::LIFTING_PRIME_BITS;
use std::ops::Range;
use std::sync::Arc;

/// The primes so far, with a remainder map for some of their initial segments: early digits are
/// small, and are lifted from few primes.
#[derive(Default)]
pub struct Moduli {
    primes: Vec<u64>,
    maps: Vec<(usize, OnceCell<Crt>)>,
}

impl Moduli {
    pub fn len(&self) -> usize {
        self.primes.len()
    }

    pub fn extend(&mut self, primes: &[u64]) {
        self.primes.extend(primes);
        if self.maps.last().is_none_or(|map| self.len() >= map.0 + 8.max(map.0 / 8)) {
            self.close_batch();
        }
    }

    /// Makes all the primes so far usable.
    pub fn close_batch(&mut self) {
        if self.len() > self.maps.last().map_or(0, |map| map.0) {
            self.maps.push((self.len(), OnceCell::new()));
        }
    }

    /// Once every lift has used up the primes so far, their maps are of no more use.
    pub fn free_maps(&mut self) {
        self.maps.iter_mut().for_each(|map| map.1 = OnceCell::new());
    }

    fn at_least(&self, count: usize) -> Option<&Crt> {
        let (length, map) = self.maps.get(self.maps.partition_point(|map| map.0 < count))?;
        Some(map.get_or_init(|| Crt::new(&self.primes[..*length])))
    }
}

pub struct Lift<'a> {
    k: &'a Field,
    sizes: &'a RowSizes<'a>,
    keep: Keep,
    /// It is whole.
    dividend: &'a Series,
    /// The exponents whose digits are not lifted yet.
    ahead: Range<usize>,
    /// The digits for each batch of primes, coordinate by coordinate.
    images: Vec<Image>,
    /// It holds the exponents that some image has.
    support: Range<usize>,
    denominator: Arc<Integer>,
    /// The denominator as a scale, for the map with this many primes.
    scale: (Scale, usize),
    residues: Residues,
    /// The sum in the bound has `summands` terms. With the weights of each slope, counted from the
    /// value of the dividend, each is below 2^`log_largest`.
    log_largest: Logs,
    summands: usize,
    exponents: Vec<usize>,
    fractions: Vec<(Integer, Arc<Integer>)>,
    primes_wanted: Option<usize>,
}

impl<'a> Lift<'a> {
    pub fn new(k: &'a Field, sizes: &'a RowSizes<'a>, dividend: &'a Series, keep: Keep) -> Self {
        let ahead = match sizes.basis.kind {
            Valuation::Local => dividend.poly.order()..dividend.precision,
            Valuation::Global => 0..dividend.poly.end(),
        };
        Self {
            k,
            sizes,
            keep,
            dividend,
            ahead,
            images: Vec::new(),
            support: dividend.poly.order()..dividend.poly.end(),
            denominator: Arc::new(Integer::ONE),
            scale: Default::default(),
            residues: Residues::default(),
            log_largest: sizes.log_norms_of(k, &dividend.poly),
            summands: 1,
            exponents: Vec::new(),
            fractions: Vec::new(),
            primes_wanted: (!dividend.poly.is_zero()).then_some(1),
        }
    }

    pub fn ahead(&self) -> Range<usize> {
        self.ahead.clone()
    }

    /// How many primes to have before the next [`Self::advance`]; `None` once it is done.
    pub fn primes_wanted(&self) -> Option<usize> {
        self.primes_wanted
    }

    /// Takes the next coordinate of the digits modulo the latest primes.
    pub fn receive(&mut self, image: Image) {
        // A row lowers the precision when its multiplier is nonzero, which some prime shows.
        self.ahead.end = self.ahead.end.min(image.precision);
        if !image.exponents.is_empty() {
            let Range { start, end } = image.exponents;
            self.support = self.support.start.min(start)..self.support.end.max(end);
        }
        self.images.push(image);
    }

    fn is_local(&self) -> bool {
        self.sizes.basis.kind == Valuation::Local
    }

    fn distance(&self, n: usize) -> f64 {
        n.abs_diff(self.sizes.basis.kind.of(&self.dividend.poly)) as f64
    }

    /// The next exponent that some image has.
    fn next(&self) -> Option<usize> {
        let is_live = |&n: &usize| self.images.iter().inspect(|_| spend(4)).any(|f| f.has(n));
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

    /// D times a coordinate of a digit.
    fn numerator(&mut self, n: usize, coordinate: usize, crt: &Crt) -> Integer {
        if self.scale.1 != crt.primes().len() {
            self.scale = (crt.scale(&self.denominator), crt.primes().len());
        }
        let mut slots = self.residues.slots(crt);
        for image in self.images[coordinate..].iter().step_by(self.k.degree()) {
            let Some(part) = slots.split_off_mut(..image.primes) else { break };
            match (image.get(n), part.first_chunk_mut::<LANES>()) {
                (Some(residues), Some(whole)) => whole.copy_from_slice(residues),
                (Some(residues), None) => part[0] = residues[0],
                (None, _) => part.fill(0),
            }
        }
        crt.scaled_integer(&mut self.residues, &self.scale.0)
    }

    fn lift_digit(&mut self, n: usize, crt: &Crt) {
        let (degree, first) = (self.k.degree(), self.fractions.len());
        for coordinate in 0..degree {
            let numerator = self.numerator(n, coordinate, crt);
            self.fractions.push((numerator, self.denominator.clone()));
        }
        let row = self.sizes.of(n);
        if let Some((lead, log_norms)) = &row {
            let most = self.fractions[first..].iter().map(|top| bits(&top.0)).max().unwrap_or(0);
            let log_multiplier = (most + degree.next_power_of_two().ilog2() as usize + 2) as f64
                - (bits(&self.denominator) + bits(lead)) as f64;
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
            self.exponents.push(n);
        } else {
            self.fractions.truncate(first);
        }
    }

    /// Takes in the denominator of the multiplier: the numerators from `first` on, over D `lead`.
    fn widen_denominator(&mut self, first: usize, lead: &Integer, crt: &Crt) {
        if lead.is_one() {
            return;
        }
        let tops = self.fractions[first..].iter();
        let common = tops.fold(lead.clone(), |common, top| gcd(&top.0, &common));
        if common != *lead {
            let factor = quotient(lead, &common);
            crt.multiply(&mut self.scale.0, &factor);
            self.denominator = Arc::new(integer::product(&self.denominator, &factor));
        }
    }

    pub fn finish(self) -> Digits {
        let precision = if self.is_local() { self.ahead.end } else { self.dividend.precision };
        Digits { exponents: self.exponents, fractions: self.fractions, precision }
    }
}
