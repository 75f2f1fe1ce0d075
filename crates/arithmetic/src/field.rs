//! The field of a computation, chosen at run time. It finds its own arithmetic once for each
//! operation on a vector, not for each entry.

use super::extension::Extension;
use super::field_arithmetic::Arithmetic;
use super::kernels::NARROW_BOUND;
use super::lanes::Lanes;
use super::large_prime_field::LargePrimeField;
use super::number_field::NumberField;
use super::parameter_field::ParameterField;
use super::prime_field::{NarrowField, WideField};
use super::rational::Rationals;
use super::table_field::TableField;
use super::vector::{Entry, Slice, SliceMut, Vector};
use super::{Integer, Poly, Scalar, integer};
use runtime::error::{Result, invalid};
use runtime::{collected, filled, in_pieces, reserve, spend};
use std::sync::Arc;

/// An exact field. Its elements are [`Scalar`]s, and its [`Vector`]s have the width that suits it.
#[derive(Clone)]
pub enum Field {
    Rationals,
    Narrow(NarrowField),
    Wide(WideField),
    LargePrime(LargePrimeField),
    Table(TableField),
    /// Eight prime fields at once.
    Lanes(Arc<Lanes>),
    Numbers(NumberField),
    Parameters(ParameterField),
    Extension(Extension),
    Foreign(Arc<dyn Foreign>),
}

// Unwinding is how a computation stops, and it leaves a field fit for the next.
impl std::panic::RefUnwindSafe for Field {}
impl std::panic::UnwindSafe for Field {}

/// The rational numbers.
pub const Q: &Field = &Field::Rationals;

/// A field whose arithmetic another crate has.
pub trait Foreign: Arithmetic<Elem = Scalar> + std::any::Any + Send + Sync {
    /// See [`Field::factors`].
    fn factors(&self, _field: &Field, _f: &Poly) -> Result<Vec<Poly>> {
        invalid("this needs the factors of a polynomial, which are not available over this field")
    }
}

/// Evaluates an expression with `$k` bound to the field's [`Arithmetic`].
macro_rules! in_arithmetic {
    ($field:expr, |$k:ident| $body:expr) => {
        match $field {
            Field::Rationals => {
                let $k = &$crate::rational::Rationals;
                $body
            }
            Field::Narrow($k) => $body,
            Field::Wide($k) => $body,
            Field::Table($k) => $body,
            Field::Lanes($k) => {
                let $k = &**$k;
                $body
            }
            other => {
                let $k = other.on_scalars();
                $body
            }
        }
    };
}
pub(crate) use in_arithmetic;

/// Methods that go to the arithmetic as they are, with each scalar in the type of its entries.
macro_rules! on_entries {
    ($($(#[$doc:meta])* $name:ident($($a:ident),*) -> $result:ty = $convert:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(&self $(, $a: &Scalar)*) -> $result {
            in_arithmetic!(self, |k| $convert(k.$name($(&entry(k, $a)),*)))
        }
    )*};
}

#[inline]
pub(crate) fn entry<'a, A: Arithmetic + ?Sized>(
    _: &A,
    a: &'a Scalar,
) -> std::borrow::Cow<'a, A::Elem> {
    A::Elem::of(a)
}

fn zeros<A: Arithmetic + ?Sized>(_: &A, length: usize) -> Vector {
    filled(A::Elem::ZERO, length).into()
}

fn packed<A: Arithmetic + ?Sized>(_: &A, entries: Vec<Scalar>) -> Vector {
    collected(entries.into_iter().map(A::Elem::from_scalar)).into()
}

impl Field {
    /// Q for 0, and GF(p) for a prime.
    pub fn of_characteristic(p: u64) -> Self {
        match p {
            0 => Self::Rationals,
            1..NARROW_BOUND => Self::Narrow(NarrowField::new(p)),
            _ => Self::wide(p),
        }
    }

    /// GF(p), with a whole word for each residue.
    pub fn wide(p: u64) -> Self {
        Self::Wide(WideField::new(p))
    }

    /// The arithmetic of a field whose elements are not machine words.
    pub(crate) fn on_scalars(&self) -> &dyn Arithmetic<Elem = Scalar> {
        match self {
            Self::LargePrime(k) => k,
            Self::Numbers(k) => k,
            Self::Parameters(k) => k,
            Self::Extension(k) => k,
            Self::Foreign(k) => &**k,
            _ => &Rationals,
        }
    }

    on_entries! {
        /// The characteristic, or 0 if it is zero or too large to divide any exponent.
        characteristic() -> u64 = u64::from;
        /// Whether the field is known to be finite.
        is_finite() -> bool = bool::from;
        has_characteristic_zero() -> bool = bool::from;
        one() -> Scalar = Entry::into_scalar;
        is_one(a) -> bool = bool::from;
        equal(a, b) -> bool = bool::from;
        add(a, b) -> Scalar = Entry::into_scalar;
        sub(a, b) -> Scalar = Entry::into_scalar;
        neg(a) -> Scalar = Entry::into_scalar;
        mul(a, b) -> Scalar = Entry::into_scalar;
        /// The inverse of a nonzero element.
        inv(a) -> Scalar = Entry::into_scalar;
        /// About how many bits an element takes, where elements grow.
        height(a) -> usize = usize::from;
        /// The p-th root in characteristic p, if the field is known to hold it.
        frobenius_root(a) -> Option<Scalar> = |root: Option<_>| root.map(Entry::into_scalar);
    }

    pub fn div(&self, a: &Scalar, b: &Scalar) -> Scalar {
        self.mul(a, &self.inv(b))
    }

    pub fn pow(&self, a: &Scalar, exponent: usize) -> Scalar {
        in_arithmetic!(self, |k| k.pow(&entry(k, a), exponent).into_scalar())
    }

    pub fn natural(&self, n: usize) -> Scalar {
        in_arithmetic!(self, |k| k.natural(n).into_scalar())
    }

    /// The image of an integer in Q, a number field, or a field whose characteristic fits a word.
    pub fn integer(&self, n: &Integer) -> Scalar {
        match self.characteristic() {
            0 => n.clone().into(),
            p => self.natural(integer::residue(n, p) as usize),
        }
    }

    /// Whether the characteristic does not divide `n`.
    pub fn is_unit(&self, n: usize) -> bool {
        !(n as u64).is_multiple_of(self.characteristic())
    }

    /// A nonzero d such that `a` / d^`n` is a smaller number than the nonzero `a`, or else 1.
    pub fn root_factor(&self, a: &Scalar, n: usize) -> Scalar {
        in_arithmetic!(self, |k| k.root_factor(&entry(k, a), n).into_scalar())
    }

    /// [`Self::root_factor`] of the scalar that normalizing would take out of a nonzero vector.
    pub fn root_factor_of_content(&self, vector: Slice, n: usize) -> Scalar {
        let (mut primitive, last) = (vector.to_vector(), vector.len() - 1);
        self.normalize(primitive.part(..), last);
        self.root_factor(&self.div(&vector.at(last), &primitive.pop()), n)
    }

    /// Whether equal elements are equal as scalars.
    pub fn has_normal_forms(&self) -> bool {
        match self {
            Self::Extension(k) => k.ground().has_normal_forms(),
            _ => !matches!(self, Self::Parameters(_) | Self::Foreign(_)),
        }
    }

    /// `(u, w)` with `u * entry = w * pivot`, where `pivot` leads a product of normalized
    /// vectors. `None` stands for 1.
    pub fn cofactors(&self, pivot: &Scalar, entry: &Scalar) -> (Option<Scalar>, Scalar) {
        match self {
            Self::Rationals => Rationals.cofactors(pivot, entry),
            Self::Numbers(k) => k.cofactors(pivot, entry),
            Self::Extension(k) if !k.is_one(pivot) => (Some(pivot.clone()), entry.clone()),
            _ => (None, entry.clone()),
        }
    }

    pub fn zeros(&self, length: usize) -> Vector {
        in_arithmetic!(self, |k| zeros(k, length))
    }

    pub fn vector(&self, entries: Vec<Scalar>) -> Vector {
        match self {
            Self::Narrow(k) => packed(k, entries),
            Self::Wide(k) => packed(k, entries),
            Self::Table(k) => packed(k, entries),
            Self::Lanes(k) => packed(&**k, entries),
            _ => entries.into(),
        }
    }

    /// Stops unless a vector of this length may be allocated.
    pub fn reserve(&self, length: usize) {
        reserve::<u8>(length.saturating_mul(self.zeros(0).all().width()));
    }

    /// `target += c * source`, on slices of one length: the inner loop of everything.
    #[inline]
    pub fn axpy(&self, target: SliceMut, c: &Scalar, source: Slice) {
        in_arithmetic!(self, |k| k.axpy(
            Entry::slice_mut(target),
            &entry(k, c),
            Entry::slice(source)
        ))
    }

    /// [`Self::axpy`] by the first entry of `factor`, which then need not become a scalar.
    #[inline]
    pub fn axpy_by(&self, target: SliceMut, factor: Slice, source: Slice) {
        in_arithmetic!(self, |k| k.axpy(
            Entry::slice_mut(target),
            &Entry::slice(factor)[0],
            Entry::slice(source)
        ))
    }

    /// Subtracts from the entries from `start` on the multiple of `tail` by the one at `pivot`.
    #[inline]
    pub fn eliminate(&self, target: SliceMut, pivot: usize, start: usize, tail: Slice) {
        in_arithmetic!(self, |k| {
            let target = Entry::slice_mut(target);
            let c = k.neg(&target[pivot]);
            k.axpy(&mut target[start..][..tail.len()], &c, Entry::slice(tail));
        })
    }

    /// Whether [`Self::substitute`] is faster than its rows one by one.
    #[inline]
    pub fn has_sums(&self) -> bool {
        matches!(self, Self::Narrow(_) | Self::Wide(_) | Self::Table(_) | Self::Lanes(_))
    }

    /// In each target: for each tail in turn, subtracts its multiple by the entry at its position
    /// from the entries after that, as far as they go. The positions increase.
    pub fn substitute(&self, targets: Vec<SliceMut>, tails: &[(usize, Slice)]) {
        in_arithmetic!(self, |k| {
            let mut targets: Vec<_> = targets.into_iter().map(Entry::slice_mut).collect();
            let tails: Vec<_> = tails.iter().map(|&(at, tail)| (at, Entry::slice(tail))).collect();
            k.substitute(&mut targets, &tails);
        })
    }

    pub fn scale(&self, vector: SliceMut, c: &Scalar) {
        in_arithmetic!(self, |k| k.scale(Entry::slice_mut(vector), &entry(k, c)))
    }

    /// The sum of two vectors of any lengths.
    pub fn sum(&self, a: Slice, b: Slice) -> Vector {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let mut sum = long.to_vector();
        in_arithmetic!(self, |k| {
            let pairs = Entry::slice_mut(sum.part(..)).iter_mut().zip(Entry::slice(short));
            pairs.for_each(|(l, s)| *l = k.add(s, l));
        });
        sum
    }

    pub fn negated(&self, vector: Slice) -> Vector {
        in_arithmetic!(self, |k| Vec::from_iter(Entry::slice(vector).iter().map(|c| k.neg(c)))
            .into())
    }

    /// The sum of the products of corresponding entries.
    pub fn dot(&self, a: Slice, b: Slice) -> Scalar {
        spend(4 * a.len());
        in_arithmetic!(self, |k| {
            let pairs = Entry::slice(a).iter().zip(Entry::slice(b));
            pairs.fold(Entry::ZERO, |sum, (a, b)| k.add(&sum, &k.mul(a, b))).into_scalar()
        })
    }

    /// The polynomial with these coefficients at a point, by Horner's rule.
    pub fn evaluate(&self, coefficients: Slice, point: &Scalar) -> Scalar {
        spend(coefficients.len());
        in_arithmetic!(self, |k| {
            let (terms, x) = (Entry::slice(coefficients).iter(), entry(k, point));
            terms.rfold(Entry::ZERO, |sum, c| k.add(&k.mul(&sum, &x), c)).into_scalar()
        })
    }

    /// The first `length` coefficients of the product of two polynomials.
    pub fn convolve(&self, a: Slice, b: Slice, length: usize) -> Vector {
        in_arithmetic!(self, |k| k.convolve(Entry::slice(a), Entry::slice(b), length).into())
    }

    /// [`Self::convolve`], which may reuse the first factor.
    pub fn convolve_into(&self, a: Vector, b: Slice, length: usize) -> Vector {
        match self {
            Self::Lanes(k) => k.convolve_into(Entry::unpack(a), Entry::slice(b), length).into(),
            _ => self.convolve(a.all(), b, length),
        }
    }

    /// Replaces a vector by its preferred multiple: the one with 1 at `lead`, or, where
    /// fractions are dear, the one with coprime integers and a positive integer at `lead`.
    pub fn normalize(&self, vector: SliceMut, lead: usize) {
        in_arithmetic!(self, |k| k.normalize(Entry::slice_mut(vector), lead))
    }

    /// The preferred multiple of some scalars.
    pub fn normalized(&self, scalars: Vec<Scalar>, lead: usize) -> Vec<Scalar> {
        let mut vector = self.vector(scalars);
        self.normalize(vector.part(..), lead);
        vector.into_scalars()
    }

    /// Normalizes some vectors as one. `lead` is a vector and a position in it.
    pub fn normalize_parts(&self, parts: &mut [Vector], lead: (usize, usize)) {
        let lengths = collected(parts.iter().map(Vector::len));
        let mut whole = self.zeros(0);
        whole.grow_to(lengths.iter().sum());
        in_pieces(parts.len(), |piece| {
            parts[piece].iter_mut().for_each(|part| whole.append(std::mem::take(part)))
        });
        self.normalize(whole.part(..), lengths[..lead.0].iter().sum::<usize>() + lead.1);
        let mut backwards = parts.iter_mut().zip(&lengths).rev();
        in_pieces(lengths.len(), |piece| {
            for (part, length) in backwards.by_ref().take(piece.len()) {
                *part = whole.split_off(whole.len() - length);
            }
        });
    }
}
