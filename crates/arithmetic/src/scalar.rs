//! An element of any field, as plain data that only its [`Field`](crate::Field) can compute with.

use super::integer::Integer;
use super::vector::{Entry, Vector};
use Scalar::{Coordinates, Ratio, Small, Whole};
use std::any::Any;
use std::sync::Arc;

/// Always in the first variant that can hold it, so zero is [`Scalar::ZERO`] in every field.
///
/// An element of a prime field is its least residue, and one of a table field has its
/// coordinates as digits.
#[derive(Debug, PartialEq, Eq)]
pub enum Scalar {
    Small(i64),
    Whole(Integer),
    /// Coprime, with a denominator above 1.
    Ratio(Box<(Integer, Integer)>),
    /// Over a smaller field, with no zero at the end. An element of that field stands for itself,
    /// unless it has coordinates of its own.
    Coordinates(Vector),
    Opaque(Opaque),
}

/// A nonzero element of a type that only its field knows. Two are equal here if they are one.
#[derive(Clone, Debug)]
pub struct Opaque(pub Arc<dyn Any + Send + Sync>);

impl PartialEq for Opaque {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Opaque {}

// A shared element is never changed.
impl std::panic::RefUnwindSafe for Opaque {}
impl std::panic::UnwindSafe for Opaque {}

impl Clone for Scalar {
    #[inline]
    fn clone(&self) -> Self {
        if let Small(n) = self { Small(*n) } else { self.clone_from_heap() }
    }
}

impl Default for Scalar {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Scalar {
    pub const ZERO: Self = Small(0);

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    #[inline(never)]
    fn clone_from_heap(&self) -> Self {
        runtime::heed();
        match self {
            Small(n) => Small(*n),
            Whole(n) => Whole(n.clone()),
            Ratio(pair) => Ratio(pair.clone()),
            Coordinates(vector) => Coordinates(vector.clone()),
            Self::Opaque(value) => Self::Opaque(value.clone()),
        }
    }

    pub fn opaque(value: impl Any + Send + Sync) -> Self {
        Self::Opaque(Opaque(Arc::new(value)))
    }

    /// What [`Self::opaque`] was given; `None` for zero.
    pub fn downcast<T: Any>(&self) -> Option<&T> {
        if let Self::Opaque(value) = self { value.0.downcast_ref() } else { None }
    }

    pub fn with_coordinates(coordinates: impl Into<Vector>) -> Self {
        Self::of_coordinates(coordinates.into())
    }

    fn of_coordinates(mut coordinates: Vector) -> Self {
        coordinates.drop_end_zeros();
        match coordinates.len() {
            0 => Self::ZERO,
            1 if !matches!(*coordinates.all().at(0), Coordinates(_)) => coordinates.pop(),
            _ => Coordinates(coordinates),
        }
    }

    /// The element of a number field with these coordinates over Q.
    pub fn of_rationals(mut coordinates: impl ExactSizeIterator<Item = Self>) -> Self {
        match coordinates.len() {
            0 | 1 => coordinates.next().unwrap_or_default(),
            _ => Self::with_coordinates(Vec::from_iter(coordinates)),
        }
    }

    /// Those over Q, of an element of a number field. Zeros at the end are left out.
    #[inline]
    pub fn coordinates(&self) -> &[Self] {
        match self {
            Small(0) => &[],
            Coordinates(vector) => Self::slice(vector.all()),
            rational => std::slice::from_ref(rational),
        }
    }
}
