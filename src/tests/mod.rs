//! Seeded tests of the core against plain classical methods.

mod algebras;
mod branches;
mod cgroups;
mod classical;
mod control;
mod counting;
mod dense;
mod divisions;
mod equations;
mod factors;
mod families;
mod fields;
mod implicit;
mod kernels;
mod layers;
mod modules;
mod multivariate;
mod numbers;
mod semigroups;
mod shortcuts;
mod structures;
mod table_fields;
mod whole_series;

use arithmetic::extension::Extension;
use arithmetic::number_field::NumberField;
use arithmetic::number_field::abelian::cyclic_factors;
use arithmetic::parameter_field::multivariate::Ring;
use arithmetic::parameter_field::{Fraction, ParameterField};
use arithmetic::table_field::TableField;
use arithmetic::{Field, Poly, Q, Scalar};
use std::ops::RangeInclusive;

pub struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        let mut generator = runtime::word::SplitMix(self.0);
        let word = generator.word();
        self.0 = generator.0;
        word
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.word() as usize % (range.end() - range.start() + 1)
    }

    /// A small polynomial in `special`, often zero.
    pub fn element(&mut self, k: &Field, special: &Scalar) -> Scalar {
        let small = k.sub(&k.natural(self.within(0..=4)), &k.natural(2));
        match self.within(0..=5) {
            0 | 1 => Scalar::ZERO,
            2 => k.add(&small, special),
            3 => k.mul(&small, special),
            _ => small,
        }
    }

    /// A polynomial of this order, with terms up to `extra` past it.
    pub fn poly(&mut self, k: &Field, special: &Scalar, order: usize, extra: usize) -> Poly {
        let lead =
            Some(self.element(k, special)).filter(|c| !c.is_zero()).unwrap_or_else(|| k.one());
        Poly::new(
            k,
            order,
            std::iter::once(lead).chain((0..extra).map(|_| self.element(k, special))).collect(),
        )
    }
}

pub fn gf9() -> Field {
    Field::Table(TableField::new(3, &[2, 2]).unwrap())
}

/// The element of an extension or a number field with these small coordinates over `ground`.
pub fn coordinates(ground: &Field, coordinates: &[i64]) -> Scalar {
    let entries = coordinates.iter().map(|&c| ground.integer(&c.into()));
    Scalar::with_coordinates(ground.vector(entries.collect()))
}

/// Q(t) with t^3 = t + 1/2.
pub fn cubic_field() -> Extension {
    let coefficients = vec![Q.neg(&Q.inv(&Q.natural(2))), Q.neg(&Q.one()), Scalar::ZERO, Q.one()];
    Extension::new(Q, Poly::new(Q, 0, coefficients)).unwrap()
}

/// The cubic field, Q(√2, √3, √-7) and the fifth cyclotomic field, each with an element.
pub fn number_fields() -> [(Field, Scalar); 3] {
    let abelian = |n, fixing: &[usize]| NumberField::abelian(cyclic_factors(n, fixing).unwrap());
    [
        (NumberField::simple(cubic_field().modulus().clone()), coordinates(Q, &[0, 1])),
        (abelian(168, &[23, 25]), coordinates(Q, &[0, 1, 1, 0, -1])),
        (abelian(5, &[]), Scalar::with_coordinates(vec![Q.inv(&Q.natural(2)), Q.one()])),
    ]
    .map(|(k, special)| (Field::Numbers(k.unwrap()), special))
}

/// The rational functions over Q or GF(p).
pub fn parameters(p: u64) -> Field {
    Field::Parameters(ParameterField::new(p))
}

pub fn parameter(k: &Field, number: usize) -> Scalar {
    Fraction::from(Ring { p: k.characteristic() }.parameter(number)).into()
}

/// GF(p^degree) as polynomials, and its element with these coordinates.
pub fn finite_extension(p: u64, degree: usize, element: &[i64]) -> (Field, Scalar) {
    let k = &Field::wide(p);
    (Extension::by(k, arithmetic::factor::irreducible(k, degree)).into(), coordinates(k, element))
}
