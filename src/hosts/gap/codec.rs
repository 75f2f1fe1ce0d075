//! How the elements of each field cross the boundary. `gap/internal/fields.g` is the other side.

use super::object::Obj;
use super::read;
use crate::arithmetic::extension::Extension;
use crate::arithmetic::prime_field::{Lane, PrimeField};
use crate::arithmetic::small_field::SmallField;
use crate::arithmetic::{Rational, Rationals};
use crate::ring::CurveField;

pub trait Codec: CurveField {
    fn read(&self, obj: Obj) -> Option<Self::Elem>;
    fn write(&self, a: &Self::Elem) -> Obj;
}

impl Codec for Rationals {
    fn read(&self, obj: Obj) -> Option<Rational> {
        obj.as_rational()
    }

    fn write(&self, a: &Rational) -> Obj {
        Obj::rational(a)
    }
}

/// As an integer from 0 to p - 1.
impl<L: Lane> Codec for PrimeField<L> {
    fn read(&self, obj: Obj) -> Option<L> {
        Some(self.element(u64::try_from(obj.as_integer()?).ok()?))
    }

    fn write(&self, a: &L) -> Obj {
        Obj::word((*a).into())
    }
}

/// As 0, or one more than the logarithm.
impl Codec for SmallField {
    fn read(&self, obj: Obj) -> Option<u16> {
        self.element(usize::try_from(obj.as_small()?).ok()?)
    }

    fn write(&self, a: &u16) -> Obj {
        Obj::word((*a).into())
    }
}

/// As the list of coefficients, of any length inwards and of the degree outwards.
impl<F: Codec> Codec for Extension<F> {
    fn read(&self, obj: Obj) -> Option<Self::Elem> {
        Some(self.element(read::elements(self.base(), obj).ok()?))
    }

    fn write(&self, a: &Self::Elem) -> Obj {
        let (base, zero) = (self.base(), self.base().zero());
        Obj::list((0..self.degree()).map(|index| base.write(a.get(index).unwrap_or(&zero))))
    }
}
