//! Seeded tests of the core against plain classical methods.

mod algebras;
mod arithmetic;
mod branches;
mod classical;
mod control;
mod dense;
mod equations;
mod factors;
mod layers;
mod semigroups;

use crate::arithmetic::extension::Extension;
use crate::arithmetic::small_field::SmallField;
use crate::arithmetic::{Field, Poly, Rationals};
use std::ops::RangeInclusive;

pub use crate::arithmetic::word::SplitMix as Random;

impl Random {
    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.word() as usize % (range.end() - range.start() + 1)
    }

    /// A small polynomial in `special`, often zero.
    pub fn element<F: Field>(&mut self, k: &F, special: &F::Elem) -> F::Elem {
        let small = k.sub(&k.natural(self.within(0..=4)), &k.natural(2));
        match self.within(0..=5) {
            0 | 1 => k.zero(),
            2 => k.add(&small, special),
            3 => k.mul(&small, special),
            _ => small,
        }
    }

    /// A polynomial of this order, with terms up to `extra` past it.
    pub fn poly<F: Field>(
        &mut self,
        k: &F,
        special: &F::Elem,
        order: usize,
        extra: usize,
    ) -> Poly<F> {
        let lead =
            Some(self.element(k, special)).filter(|c| !k.is_zero(c)).unwrap_or_else(|| k.one());
        Poly::new(
            k,
            order,
            std::iter::once(lead).chain((0..extra).map(|_| self.element(k, special))).collect(),
        )
    }
}

pub fn gf9() -> SmallField {
    SmallField::new(3, &[2, 2]).unwrap()
}

/// Q(t) with t^3 = t + 1/2.
pub fn cubic_field() -> Extension<Rationals> {
    let k = &Rationals;
    let coefficients = vec![k.neg(&k.inv(&k.natural(2))), k.neg(&k.one()), k.zero(), k.one()];
    Extension::new(Rationals, Poly::new(k, 0, coefficients)).unwrap()
}
