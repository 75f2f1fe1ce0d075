//! The rest of a long division over a finite field, with one row for each class.
//!
//! Let the step be x^m u, in the direction of the division: a global one runs in 1/x. From one
//! block of m exponents to the next, every row gains a factor u locally, and loses one globally.
//! Here the dividends take the inverse factor instead, so the rows only shift.

use crate::data::rows::Rows;
use crate::data::{AperyBasis, Valuation};
use arithmetic::{Field, Poly, Series};
use runtime::{Progress, filled, spend};

/// A step of a recurrence costs as much as an `axpy` of this many terms does for each entry.
const RECURRENCE: usize = 60;

/// A division that has done the exponents before `next`.
pub struct Rest<'a> {
    pub k: &'a Field,
    /// With monic factors.
    pub basis: &'a AperyBasis,
    pub next: usize,
    pub cap: usize,
}

impl Rest<'_> {
    fn is_local(&self) -> bool {
        self.basis.kind == Valuation::Local
    }

    fn length(&self) -> usize {
        if self.is_local() { self.cap - self.next } else { self.next + 1 }
    }

    /// Whether this way is open and the cheaper, if this share of the exponents needs a row.
    pub fn pays(&self, digits: &[Series], density: f64) -> bool {
        let runs_to_cap =
            |f: &Series| !f.is_exact() && f.poly.end() > self.next + self.length() / 2;
        let is_known = self.basis.is_known(self.next, self.cap);
        if !self.k.is_finite() || (self.is_local() && !(is_known && digits.iter().any(runs_to_cap)))
        {
            return false;
        }
        // Costs are in `axpy`s of half the length.
        let terms = self.basis.factors[0].poly.term_count().min(self.length() / 2) as f64;
        let [length, m, count] =
            [self.length(), self.basis.values.modulus(), digits.len() + 1].map(|n| n as f64);
        let (product, quotient) = (length / 4.0, terms.max(RECURRENCE as f64));
        let (one_row, one_block) = match self.basis.kind {
            Valuation::Local => (terms, product.min(quotient)),
            Valuation::Global if length > 4.0 * m * m => (quotient, terms),
            Valuation::Global => (product, terms),
        };
        terms > 1.0 && length / m * count * one_block + m * product < density * length * one_row
    }

    /// What is ahead of a polynomial, as a series in the direction of the division.
    fn ahead(&self, f: &Poly) -> Poly {
        if self.is_local() {
            f.window(self.next..self.cap).lowered(self.next)
        } else {
            f.window(0..self.next + 1).reversed(self.next)
        }
    }

    /// The map that takes a series from one block to the next.
    fn advance(&self) -> impl Fn(&Poly, usize) -> Poly {
        let (k, step, length) = (self.k, &self.basis.factors[0].poly, self.length());
        let is_local = self.is_local();
        let unit = if is_local { step.clone().with_order(0) } else { step.reversed(step.degree()) };
        let is_long = is_local && length < 4 * unit.end().max(RECURRENCE);
        let inverse = is_long.then(|| Series::quotient(k, &Poly::one(k), &unit, length).poly);
        move |f, end| match &inverse {
            Some(inverse) => f.mul_below(k, inverse, end),
            None if is_local => Series::quotient(k, f, &unit, end).poly,
            None => f.mul_below(k, &unit, end),
        }
    }

    /// Puts the digits that are left into `digits`.
    pub fn finish(&self, rows: &mut Rows, digits: &mut [Series]) {
        let (k, m, length, advance) =
            (self.k, self.basis.values.modulus(), self.length(), self.advance());
        let mut rests: Vec<_> = digits.iter().map(|f| self.ahead(&f.poly)).collect();
        let mut found = vec![Vec::new(); digits.len()];
        // What the dividends have been multiplied by, and the rows times what it was then.
        let (mut scale, mut classes) = (Poly::one(k), filled(None::<Poly>, m));
        let mut progress = Progress::new("division", length);
        for offset in 0..length {
            progress.reach(offset);
            spend(rests.len() + 8);
            if offset % m == 0 && offset > 0 {
                rests.iter_mut().for_each(|f| f.trim());
                if rests.iter().all(Poly::is_zero) {
                    break;
                }
                rests.iter_mut().for_each(|f| *f = advance(f, length));
                scale = advance(&scale, length - offset);
            }
            let n = if self.is_local() { self.next + offset } else { self.next - offset };
            for (f, found) in rests.iter_mut().zip(&mut found) {
                let Some(c) = f.has(offset).then(|| f.coefficient(offset)) else { continue };
                let row = if self.basis.values.contains(n) {
                    let first = || self.ahead(&rows.get(n).poly).mul_below(k, &scale, length);
                    classes[offset % m].get_or_insert_with(first).coefficients()
                } else {
                    scale.coefficients()
                };
                f.accumulate(k, &k.neg(&c), offset, row.head(length - offset));
                found.push((n, c));
            }
        }
        let done = if self.is_local() { 0..self.next } else { self.next + 1..usize::MAX };
        for (f, found) in digits.iter_mut().zip(found) {
            let mut poly = f.poly.window(done.clone());
            poly.add_multiple(k, &k.one(), 0, &Poly::from_terms(k, found));
            *f = Series::new(poly, f.precision.min(self.cap));
        }
    }
}
