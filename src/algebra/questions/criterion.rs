//! Whether the generators of an algebra are a basis of it.

use super::Algebra;
use super::subduction::{Divisors, Precision};
use crate::algebra::choice::Coefficients;
use crate::algebra::data::rows::Products;
use crate::arithmetic::word::gcd_of;
use crate::error::{Error, Result};
use crate::semigroup::ValueSet;
use crate::semigroup::presentation::relations;

impl<F: Coefficients> Algebra<F> {
    /// Whether the values of the generators generate all values, coprime or not.
    pub fn is_basis(&self) -> Result<bool> {
        let given = self.curve.given_values();
        let divisor = gcd_of(given.iter().copied());
        match self.semigroup() {
            Ok(values) => Ok(values.minimal_generators().iter().all(|n| given.contains(n))),
            Err(Error::CommonDivisor(common)) if common == divisor => self.relations_vanish(given),
            Err(Error::CommonDivisor(_)) => Ok(false),
            Err(error) => Err(error),
        }
    }

    /// Theorem 2.9, where all values are multiples of the gcd of the given ones. Then every
    /// value from the conductor of their monoid on is in it, and the division may end there.
    fn relations_vanish(&self, given: Vec<usize>) -> Result<bool> {
        let (k, monoid) = (&self.k, ValueSet::monoid(given));
        let cap = Precision::Given(monoid.conductor_precision()).cap(self.kind(), || 0);
        let divisors = Divisors::new(k, self.kind(), &self.curve.generators, cap);
        let mut products = Products::new(k, &divisors.given, cap);
        let sides = relations(&monoid)
            .iter()
            .map(|relation| products.get(&relation.other).clone())
            .collect();
        divisors.frame.divides_all(k, sides)
    }
}
