//! The types that an operation may answer with, and the GAP object that each becomes.

use super::codec::Codec;
use super::object::Obj;
use super::write;
use arithmetic::extension::Extension;
use arithmetic::{Field, Integer, Poly, Q, Scalar, Series};
use germ::branches::function::Laurent;
use germ::equation::parametrization::Class;
use germ::ring::IdealOfValues;
use germ::topology::ExceptionalDivisor;
use runtime::{reserve, spend};
use semigroup::{Points, ValueSet};

/// A rational number, whatever the field of the call.
pub struct Rational(pub Scalar);

pub trait Reply {
    /// `k` is the field of the coefficients.
    fn reply(&self, k: &Field) -> Obj;
}

macro_rules! replies {
    ($($type:ty = |$value:pat_param, $k:pat_param| $reply:expr;)*) => {$(
        impl Reply for $type {
            fn reply(&self, $k: &Field) -> Obj {
                let $value = self;
                $reply
            }
        }
    )*};
}

replies! {
    Obj = |&object, _| object;
    bool = |&value, _| Obj::boolean(value);
    usize = |&n, _| write::size(n);
    u128 = |&n, _| write::wide(n);
    Rational = |number, _| Q.write(&number.0);
    String = |text, _| Obj::string(text);
    ValueSet = |values, _| write::semigroup(values);
    Poly = |f, k| write::poly(k, f);
    Series = |f, k| Obj::record([
        ("known", f.poly.reply(k)),
        ("precision", write::precision(f.precision)),
    ]);
    Points = |points, _| {
        let length = points.iter().next().map_or(0, <[usize]>::len);
        reserve::<Obj>(points.iter().len().saturating_mul(length + 6));
        Obj::list(points.iter().map(write::sizes))
    };
    Laurent = |f, k| Obj::record([
        ("pole", f.pole.reply(k)),
        ("fraction", f.series.fraction(k).reply(k)),
        ("precision", f.series.truncation().reply(k)),
    ]);
    IdealOfValues = |ideal, k| Obj::record([
        ("least", ideal.least.reply(k)),
        ("small", ideal.small.reply(k)),
        ("minimal", ideal.minimal_good_generators.reply(k)),
    ]);
    ExceptionalDivisor = |divisor, k| {
        let from_one = |list: &[usize]| {
            let mut numbers: Vec<_> = list.iter().map(|n| n + 1).collect();
            runtime::sorting::sort(&mut numbers);
            write::sizes(&numbers)
        };
        Obj::record([
            ("multiplicity", divisor.multiplicity().reply(k)),
            ("discrepancy", divisor.discrepancy.reply(k)),
            ("selfIntersection", Obj::integer(&-Integer::from(divisor.weight))),
            ("neighbours", from_one(&divisor.neighbours)),
            ("branches", from_one(&divisor.branches)),
            ("values", write::sizes(&divisor.values)),
        ])
    };
    Class = |class, k| {
        let modulus = class.extension.as_ref().map(Extension::modulus).reply(k);
        let pair = class.pair.reply(&class.extension.clone().map_or(k.clone(), Field::from));
        Obj::record([("modulus", modulus), ("pair", pair), ("precision", class.precision.reply(k))])
    };
}

/// `None` becomes `fail`, which also stands for infinity.
impl<T: Reply> Reply for Option<T> {
    fn reply(&self, k: &Field) -> Obj {
        self.as_ref().map_or_else(Obj::fail, |value| value.reply(k))
    }
}

impl<T: Reply + ?Sized> Reply for &T {
    fn reply(&self, k: &Field) -> Obj {
        T::reply(self, k)
    }
}

impl<T: Reply> Reply for [T] {
    fn reply(&self, k: &Field) -> Obj {
        reserve::<Obj>(self.len());
        spend(self.len());
        Obj::list(self.iter().map(|entry| entry.reply(k)))
    }
}

/// GAP's collector does not see objects in a `Vec`, so make a list of those with [`Obj::list`].
impl<T: Reply> Reply for Vec<T> {
    fn reply(&self, k: &Field) -> Obj {
        self[..].reply(k)
    }
}

impl<T: Reply, const N: usize> Reply for [T; N] {
    fn reply(&self, k: &Field) -> Obj {
        self[..].reply(k)
    }
}

/// A tuple becomes a list. New operations reply with a record, to which more can be added.
macro_rules! tuples {
    ($(($($member:ident $index:tt),*))*) => {$(
        impl<$($member: Reply),*> Reply for ($($member),*) {
            fn reply(&self, k: &Field) -> Obj {
                Obj::list([$(self.$index.reply(k)),*])
            }
        }
    )*};
}
tuples!((A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));
