//! A product over GF(p^k) as one over GF(p), after Kronecker: each coefficient takes 2k - 1 places,
//! which is room for the product of two polynomials in the root.

use super::field_arithmetic::Arithmetic;
use super::prime_field::NarrowField;
use super::table_field::TableField;
use runtime::filled;

/// The most places of a factor, which keeps the transforms within about 20 MiB.
const MOST_PLACES: usize = 1 << 18;

impl TableField {
    fn places(&self) -> usize {
        2 * self.degree() - 1
    }

    /// See [`crate::Field::product_cost`].
    pub(super) fn kronecker_cost(&self, length: usize) -> usize {
        if self.degree() == 1 || length > MOST_PLACES / self.places() {
            return usize::MAX;
        }
        let place = if self.set().multiplies_limbs() { 300 } else { 1000 };
        place * self.places() / self.term_cost()
    }

    /// Adds as much of a product as fits, where [`Self::kronecker_cost`] allows the short factor.
    pub(super) fn add_by_kronecker(&self, target: &mut [u16], short: &[u16], long: &[u16]) {
        let (p, degree, places) = (self.characteristic(), self.degree(), self.places());
        let (ground, packed) = (NarrowField::on(self.set(), p), self.packed(short));
        let number = |digits: &[u16]| digits.iter().rev().fold(0, |n, digit| n * p as u16 + digit);
        let most = MOST_PLACES / places;
        for (start, part) in (0..).step_by(most).zip(long.chunks(most)) {
            let count = (target.len() - start).min(short.len() + part.len() - 1);
            let product = ground.convolve(&packed, &self.packed(part), count * places);
            let [mut low, mut high] = [filled(0, count), filled(0, count)];
            for (i, digits) in product.chunks(places).enumerate() {
                (low[i], high[i]) = (number(&digits[..degree]), number(&digits[degree..]));
            }
            let target = &mut target[start..][..count];
            self.axpy(target, &1, &low);
            self.axpy(target, &self.element(degree + 1), &high);
        }
    }

    fn packed(&self, factor: &[u16]) -> Vec<u16> {
        let (p, mut digits) = (self.characteristic(), filled(0, factor.len() * self.places()));
        // It gives exact quotients below 2^16.
        let ratio = (1u64 << 32).div_ceil(p);
        for (digits, &c) in digits.chunks_mut(self.places()).zip(factor) {
            let mut rest = u64::from(c);
            for digit in &mut digits[..self.degree()] {
                let quotient = rest.wrapping_mul(ratio) >> 32;
                (*digit, rest) = (rest.wrapping_sub(quotient.wrapping_mul(p)) as u16, quotient);
            }
        }
        digits
    }
}
