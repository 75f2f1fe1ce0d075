//! Power series known up to a precision that every operation keeps track of.

use super::vector::{Slice, SliceMut, Vector};
use super::{Field, Poly, Scalar};
use runtime::spend;
use runtime::word::power;

/// The precision of a polynomial.
pub const EXACT: usize = usize::MAX;

/// `poly` + O(x^`precision`). The polynomial has no term at or past the precision.
#[derive(Clone)]
pub struct Series {
    pub poly: Poly,
    pub precision: usize,
}

impl From<Poly> for Series {
    fn from(poly: Poly) -> Self {
        Self { poly, precision: EXACT }
    }
}

impl Series {
    pub fn new(mut poly: Poly, precision: usize) -> Self {
        poly.truncate(precision);
        Self { poly, precision }
    }

    pub fn power_of_x(k: &Field, exponent: usize) -> Self {
        Poly::term(k, k.one(), exponent).into()
    }

    /// `numerator / denominator` modulo x^`precision`; the denominator has a constant term.
    pub fn quotient(k: &Field, numerator: &Poly, denominator: &Poly, precision: usize) -> Self {
        let inverse = k.inv(&denominator.lowest());
        let tail = denominator.coefficients().part(1..);
        let mut poly = numerator.window(0..precision);
        if !poly.is_zero() {
            let mut terms = poly.span_mut(k, numerator.order()..precision);
            let (length, is_monic) = (terms.all().len(), k.is_one(&inverse));
            for i in 0..length {
                if !terms.all().has(i) {
                    spend(1);
                    continue;
                } else if !is_monic {
                    terms.set(i, k.mul(&terms.all().at(i), &inverse));
                }
                k.eliminate(terms.part(..), i, i + 1, tail.head(length - i - 1));
            }
            poly.trim();
        }
        Self { poly, precision }
    }

    pub fn is_exact(&self) -> bool {
        self.precision == EXACT
    }

    /// The order if it is known, and otherwise the precision, which bounds it from below.
    pub fn order(&self) -> usize {
        if self.poly.is_zero() { self.precision } else { self.poly.order() }
    }

    /// Forgets everything from x^`precision` on.
    pub fn forget(&mut self, precision: usize) {
        self.precision = self.precision.min(precision);
        self.poly.truncate(self.precision);
    }

    /// A copy without the terms from x^`cap` on. It stays exact if there are none.
    pub fn capped(&self, cap: usize) -> Self {
        let precision = if self.poly.end() > cap { cap } else { self.precision };
        Self { poly: self.poly.window(0..cap), precision }
    }

    fn product_precision(&self, other: &Self, cap: usize) -> usize {
        let known = self
            .precision
            .saturating_add(other.order())
            .min(other.precision.saturating_add(self.order()));
        let nonzero = !self.poly.is_zero() && !other.poly.is_zero();
        let cut = nonzero && self.poly.degree() + other.poly.degree() >= cap;
        if cut { known.min(cap) } else { known }
    }

    /// The product, without the terms from x^`cap` on. It stays exact if there are none.
    pub fn mul(&self, k: &Field, other: &Self, cap: usize) -> Self {
        let precision = self.product_precision(other, cap);
        Self { poly: self.poly.mul_below(k, &other.poly, precision), precision }
    }

    /// Like [`Self::mul`], but only a shift when `other` is a power of x.
    pub fn mul_assign(&mut self, k: &Field, other: &Self, cap: usize) {
        if other.is_exact() && other.poly.is_term() && k.is_one(&other.poly.lowest()) {
            self.poly = std::mem::take(&mut self.poly).shifted(other.order());
            self.precision = self.precision.saturating_add(other.order());
            if self.poly.end() > cap {
                self.forget(cap);
            }
        } else {
            self.precision = self.product_precision(other, cap);
            self.poly.mul_assign_below(k, &other.poly, self.precision);
        }
    }

    /// See [`Poly::reserve_power`].
    pub fn reserve_power(&self, exponent: usize, cap: usize) {
        let known = self.precision.saturating_add(self.order().saturating_mul(exponent - 1));
        self.poly.reserve_power(exponent, cap.min(known));
    }

    /// For a positive exponent.
    pub fn pow(&self, k: &Field, exponent: usize, cap: usize) -> Self {
        self.reserve_power(exponent, cap);
        power(self, exponent as u64, |a, b| a.mul(k, b, cap))
    }

    /// `self += c * other`.
    pub fn add_multiple(&mut self, k: &Field, c: &Scalar, other: &Self) {
        self.forget(other.precision);
        let known = other.poly.end().min(self.precision).saturating_sub(other.poly.order());
        self.poly.accumulate(k, c, other.poly.order(), other.poly.coefficients().part(..known));
        self.poly.trim();
    }
}

/// The first `count` terms of the n-th root of a series that starts with 1, by Miller's recurrence.
pub fn root_of_unit(k: &Field, unit: &Poly, n: usize, count: usize) -> Poly {
    let mut terms = vec![k.one()];
    for j in 1..count {
        let sum = unit.terms().skip(1).take_while(|term| term.0 <= j).fold(
            Scalar::ZERO,
            |sum, (i, c)| {
                let weight = k.sub(&k.natural(i), &k.natural(n * (j - i)));
                k.add(&sum, &k.mul(&k.mul(&c, &weight), &terms[j - i]))
            },
        );
        terms.push(k.div(&sum, &k.natural(n * j)));
    }
    Poly::new(k, 0, terms)
}

/// The first terms of 1 over a series with the constant term 1, for dividing by that series a piece
/// at a time.
pub struct Reciprocal {
    unit: Vector,
    /// As long as a piece.
    inverse: Vector,
}

impl Reciprocal {
    /// A shorter piece would cost more in starting its two products than it saves in them.
    const SHORTEST_PIECE: usize = 128;

    /// For series of at most this length.
    pub fn new(k: &Field, unit: Slice, length: usize) -> Self {
        let unit = unit.head(length);
        // Newton's iteration: the error of the inverse so far, times that, corrects as many terms.
        let (piece, mut inverse) = (unit.len().max(Self::SHORTEST_PIECE), k.vector(vec![k.one()]));
        while inverse.len() < piece && unit.len() > 1 {
            let (known, next) = (inverse.len(), piece.min(2 * inverse.len()));
            let mut error = k.convolve(unit, inverse.all(), next.min(unit.len() + known - 1));
            error.resize(next);
            let correction = k.convolve(error.all().part(known..), inverse.all(), next - known);
            inverse.append(k.negated(correction.all()));
        }
        Self { unit: unit.to_vector(), inverse }
    }

    /// For each term of a quotient by a unit of this length, given that of a product.
    pub fn cost(length: usize, product: impl Fn(usize) -> f64) -> f64 {
        if length > 1 { product(length.max(Self::SHORTEST_PIECE)) + product(length) } else { 0.0 }
    }

    /// Replaces the first terms of a series by those of its quotient.
    pub fn divide(&self, k: &Field, mut terms: SliceMut) {
        while let length @ 1.. = self.inverse.len().min(terms.all().len())
            && self.unit.len() > 1
        {
            let (mut piece, mut rest) = terms.split_at(length);
            piece.copy_from(k.convolve(piece.all(), self.inverse.all(), length).all());
            // Only the last terms of the piece reach past it.
            if let reach @ 1.. = rest.all().len().min(self.unit.len() - 1) {
                let last = piece.all().part(length + 1 - self.unit.len()..);
                let product = k.convolve(last, self.unit.all(), last.len() + reach);
                k.axpy(rest.part(..reach), &k.neg(&k.one()), product.all().part(last.len()..));
            }
            terms = rest;
        }
    }
}
