//! How the elements of each field cross the boundary. `gap/internal/fields` is the other side.

use super::foreign::{
    GapField, {self},
};
use super::object::Obj;
use super::{RESIDUES, parameters, read, write};
use arithmetic::parameter_field::Fraction;
use arithmetic::vector::{Entry, Packed, Slice};
use arithmetic::{Field, Q, Scalar};
use runtime::error::Error;
use runtime::{collected, reserve, spend, stop};
use std::any::Any;

pub trait Codec {
    fn read(&self, obj: Obj) -> Option<Scalar>;
    fn write(&self, a: &Scalar) -> Obj;
    fn write_coefficients(&self, coefficients: Slice) -> Obj;
}

/// An element of a prime field crosses as its residue, and one of a table field as 0 or one more
/// than its logarithm. One of an extension or a number field is the list of its coordinates, of any
/// length inwards and of the degree outwards.
impl Codec for Field {
    fn read(&self, obj: Obj) -> Option<Scalar> {
        match self {
            Self::Rationals => obj.as_rational(),
            Self::Narrow(_) | Self::Wide(_) => {
                Some(self.natural(usize::try_from(obj.as_integer()?).ok()?))
            }
            Self::LargePrime(k) => Some(k.element(&obj.as_integer()?)),
            Self::Table(k) => {
                let code = usize::try_from(obj.as_small()?).ok()?;
                (code < k.size()).then(|| k.element(code).into_scalar())
            }
            Self::Numbers(k) => k.import(read::elements(Q, obj).ok()?),
            Self::Parameters(k) => parameters::read(k, obj).map(Scalar::from),
            Self::Extension(k) => Some(k.element(read::vector(k.ground(), obj).ok()?)),
            Self::Foreign(k) => Some((&**k as &dyn Any).downcast_ref::<GapField>()?.read(obj)),
            Self::Lanes(_) => None,
        }
    }

    fn write(&self, a: &Scalar) -> Obj {
        match self {
            Self::Table(k) => write::size(k.code(*u16::of(a)).into()),
            Self::Numbers(k) => write::elements(Q, &k.export(a)),
            Self::Parameters(k) => parameters::write(k, Fraction::of(a)),
            Self::Extension(k) => {
                let mut coordinates = k.coordinates(a).into_owned();
                coordinates.resize(k.dimension());
                write::vector(k.ground(), coordinates.all())
            }
            Self::Foreign(_) => foreign::write(a),
            _ => Obj::rational(a),
        }
    }

    /// A long list over a field of up to 2^16 elements holds GAP's own, if the caller has offered them.
    fn write_coefficients(&self, coefficients: Slice) -> Obj {
        const LONG: usize = 32;
        let is_small = matches!(self, Self::Narrow(_) | Self::Wide(_) | Self::Table(_))
            && self.characteristic() <= 1 << u16::BITS;
        let look_up = |residues: Obj| {
            reserve::<Obj>(coefficients.len());
            spend(coefficients.len());
            let table = residues.call(&[]).unwrap_or_else(|| stop(Error::Host))?;
            match (self, coefficients) {
                (Self::Table(k), _) => {
                    table.look_up(&collected(u16::slice(coefficients).iter().map(|&a| k.code(a))))
                }
                (_, Packed::Narrow(residues)) => table.look_up(residues),
                (_, wide) => {
                    table.look_up(&Vec::from_iter(u64::slice(wide).iter().map(|&c| c as u16)))
                }
            }
        };
        let list =
            RESIDUES.get().filter(|_| is_small && coefficients.len() >= LONG).and_then(look_up);
        list.unwrap_or_else(|| write::vector(self, coefficients))
    }
}
