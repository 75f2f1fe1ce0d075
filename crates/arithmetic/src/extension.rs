//! Algebraic extensions of a field: large finite fields, and towers of any height.
//!
//! In a tower a modulus need only be separable. The tower is then a product of fields, and a
//! computation in it holds in each of them for as long as it inverts whatever it takes to be
//! nonzero. An element that has no inverse splits a modulus, and the computation starts again on
//! each factor (Duval's dynamic evaluation).

use super::field_arithmetic::{Arithmetic, axpy_by_elements, convolve_by_rows, root_on_orbit};
use super::matrix::{Matrix, Row};
use super::vector::{Entry, Packed, Vector, unpacked};
use super::{Field, Poly, Scalar};
use runtime::error::{Result, invalid, not_a_field};
use runtime::{abandon, filled, locked, spend, stop, unless_abandoned};
use std::borrow::Cow;
use std::sync::{Arc, Mutex};

/// From this length on, a vector over a finite field is taken apart into *planes*, one for each
/// power of t, on which the vector kernels of the ground do the work.
const PLANES_FROM: usize = 3;

/// floor\[t\] / (modulus). An element is its coordinates over the *ground*: the field under the
/// lowest floor of a tower, or else the floor itself. So it is the same on every higher floor.
#[derive(Clone)]
pub struct Extension(Arc<Structure>);

struct Structure {
    floor: Field,
    /// Monic.
    modulus: Poly,
    kind: Kind,
    /// A proper factor of the modulus, once one has shown itself.
    factor: Mutex<Option<Poly>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// An element without an inverse is an error.
    Field,
    /// Such an element abandons the computation.
    Tentative,
    /// It does so too, and no vector is divided by its lead merely to normalize it.
    Tower,
}

/// A field is a tower of no floors.
impl Field {
    pub fn tower(&self) -> Option<&Extension> {
        if let Self::Extension(k) = self {
            Some(k).filter(|k| k.0.kind == Kind::Tower)
        } else {
            None
        }
    }

    pub fn is_tower(&self) -> bool {
        self.tower().is_some()
    }

    pub fn ground(&self) -> &Self {
        self.tower().map_or(self, Extension::ground)
    }

    /// The dimension over the ground.
    pub fn dimension(&self) -> usize {
        self.tower().map_or(1, Extension::dimension)
    }

    /// The next floor, for a separable polynomial that is not constant.
    pub fn adjoin(&self, modulus: Poly) -> Extension {
        Extension::of_kind(self, modulus, Kind::Tower)
    }

    /// An element as one of every higher floor.
    pub fn raised(&self, a: &Scalar) -> Scalar {
        match a {
            Scalar::Coordinates(_) if !self.is_tower() => Scalar::with_coordinates(vec![a.clone()]),
            _ => a.clone(),
        }
    }

    /// An element of a higher floor that lies in this one, as one of this.
    pub fn lowered(&self, a: Scalar) -> Scalar {
        match a {
            Scalar::Coordinates(mut only) if !self.is_tower() => only.pop(),
            _ => a,
        }
    }

    /// The image of an element of the ground.
    pub fn embed(&self, a: &Scalar) -> Scalar {
        self.lowered(self.ground().raised(a))
    }
}

impl From<Extension> for Field {
    fn from(extension: Extension) -> Self {
        Self::Extension(extension)
    }
}

impl Extension {
    /// For an irreducible modulus.
    pub fn new(floor: &Field, modulus: Poly) -> Result<Self> {
        if modulus.is_constant() {
            return invalid("the defining polynomial must not be constant");
        }
        Ok(Self::by(floor, modulus))
    }

    /// For an irreducible modulus that is not constant.
    pub fn by(floor: &Field, modulus: Poly) -> Self {
        Self::of_kind(floor, modulus, Kind::Field)
    }

    /// For any modulus that is not constant. An element without an inverse
    /// [abandons](abandon) the computation.
    pub fn tentative(floor: &Field, modulus: Poly) -> Self {
        Self::of_kind(floor, modulus, Kind::Tentative)
    }

    fn of_kind(floor: &Field, modulus: Poly, kind: Kind) -> Self {
        let (modulus, floor) = (modulus.monic(floor), floor.clone());
        Self(Arc::new(Structure { floor, modulus, kind, factor: Mutex::new(None) }))
    }

    pub fn modulus(&self) -> &Poly {
        &self.0.modulus
    }

    pub(crate) fn floor(&self) -> &Field {
        &self.0.floor
    }

    pub fn ground(&self) -> &Field {
        self.0.floor.ground()
    }

    /// The dimension over the ground.
    pub fn dimension(&self) -> usize {
        self.0.floor.dimension() * self.0.modulus.degree()
    }

    /// The class of t.
    pub fn root(&self) -> Scalar {
        self.element(self.0.floor.vector(vec![Scalar::ZERO, self.0.floor.one()]))
    }

    /// Runs a job in this tower. If that splits the last modulus, the error is a monic factor.
    pub fn unless_split<T>(&self, job: impl FnOnce() -> T) -> std::result::Result<T, Poly> {
        unless_abandoned(job).ok_or_else(|| {
            let factor = locked(&self.0.factor).take();
            factor.unwrap_or_else(|| abandon())
        })
    }

    /// Those over the ground, with no zero at the end.
    pub fn coordinates<'a>(&self, a: &'a Scalar) -> Cow<'a, Vector> {
        match a {
            Scalar::Coordinates(vector) => Cow::Borrowed(vector),
            _ if a.is_zero() => Cow::Owned(self.ground().zeros(0)),
            _ => Cow::Owned(self.ground().vector(vec![a.clone()])),
        }
    }

    /// The [coordinates](Self::coordinates) as a row of a matrix.
    pub fn as_row(&self, a: &Scalar) -> Poly {
        Poly::of_vector(0, self.coordinates(a).into_owned())
    }

    /// The coefficients of an element as a polynomial in t over the floor.
    pub fn digits<'a>(&self, a: &'a Scalar) -> Cow<'a, Vector> {
        let (coordinates, size) = (self.coordinates(a), self.0.floor.dimension());
        if !self.0.floor.is_tower() {
            return coordinates;
        }
        let digit =
            |at| Scalar::with_coordinates(coordinates.all().part(at..).head(size).to_vector());
        Cow::Owned((0..coordinates.len()).step_by(size).map(digit).collect::<Vec<_>>().into())
    }

    /// The class of a polynomial in t over the floor.
    pub fn element(&self, mut digits: Vector) -> Scalar {
        let (floor, modulus) = (&self.0.floor, &self.0.modulus);
        let tail = modulus.coefficients().head(modulus.degree() - modulus.order());
        for top in (modulus.degree()..digits.len()).rev() {
            if digits.all().has(top) {
                floor.eliminate(digits.part(..), top, top - tail.len(), tail);
            }
        }
        digits.resize(digits.len().min(modulus.degree()));
        let Some(tower) = floor.tower() else { return Scalar::with_coordinates(digits) };
        let mut coordinates = self.ground().zeros(0);
        for (index, digit) in digits.all().iter().enumerate() {
            coordinates.resize(index * tower.dimension());
            coordinates.append(tower.coordinates(&digit).into_owned());
        }
        Scalar::with_coordinates(coordinates)
    }

    /// The element of the ground that `a` is, if it is one.
    fn in_ground<'a>(&self, a: &'a Scalar) -> Option<Cow<'a, Scalar>> {
        match a {
            Scalar::Coordinates(vector) => (vector.len() == 1).then(|| vector.all().at(0)),
            _ => Some(Cow::Borrowed(a)),
        }
    }

    fn has_planes(&self, length: usize) -> bool {
        length >= PLANES_FROM && !self.0.floor.is_tower() && self.is_finite()
    }

    /// The planes one after another: as many as the entries need, and at least `count`.
    fn planes(&self, vector: &[Scalar], count: usize) -> Vector {
        fn scatter<E: Entry>(vector: &[Scalar], planes: &mut [E]) {
            for (index, a) in vector.iter().enumerate() {
                let Scalar::Coordinates(a) = a else {
                    planes[index] = E::of(a).into_owned();
                    continue;
                };
                let slots = planes[index..].iter_mut().step_by(vector.len());
                slots.zip(E::slice(a.all())).for_each(|(slot, c)| slot.clone_from(c));
            }
        }
        let length = |a: &Scalar| if let Scalar::Coordinates(a) = a { a.len() } else { 1 };
        let count = vector.iter().map(length).fold(count, usize::max);
        let mut planes = self.ground().zeros(count * vector.len());
        unpacked!(&mut planes, |planes| scatter(vector, planes));
        planes
    }

    /// Reduces planes by the modulus, and puts them into a vector of their length.
    fn store(&self, mut planes: Vector, vector: &mut [Scalar]) {
        fn gather<E: Entry>(planes: &[E], vector: &mut [Scalar]) {
            let (length, degree) = (vector.len(), planes.len() / vector.len());
            for (index, a) in vector.iter_mut().enumerate() {
                let coordinate = |n: usize| &planes[n * length + index];
                let count = (0..degree).rfind(|&n| !coordinate(n).is_zero()).map_or(0, |n| n + 1);
                let coordinates = (0..count).map(|n| coordinate(n).clone());
                match a {
                    Scalar::Coordinates(room) if count > 1 && room.len() == count => {
                        let slots = E::slice_mut(room.part(..)).iter_mut();
                        slots.zip(coordinates).for_each(|(slot, c)| *slot = c);
                    }
                    _ => *a = Scalar::with_coordinates(Vec::from_iter(coordinates)),
                }
            }
        }
        let (k, length, degree) = (self.ground(), vector.len(), self.dimension());
        for top in (degree..planes.len() / length).rev() {
            let (mut below, plane) = planes.part(..).split_at(top * length);
            for (n, c) in self.modulus().terms().take_while(|term| term.0 < degree) {
                let start = (top - degree + n) * length;
                k.axpy(below.part(start..start + length), &k.neg(&c), plane.all().head(length));
            }
        }
        spend(planes.len());
        unpacked!(planes.all().head(degree * length), |planes| gather(planes, vector));
    }
}

impl Arithmetic for Extension {
    type Elem = Scalar;

    fn characteristic(&self) -> u64 {
        self.ground().characteristic()
    }

    fn is_finite(&self) -> bool {
        self.ground().is_finite()
    }

    fn one(&self) -> Scalar {
        self.ground().raised(&self.ground().one())
    }

    fn natural(&self, n: usize) -> Scalar {
        self.ground().raised(&self.ground().natural(n))
    }

    fn equal(&self, a: &Scalar, b: &Scalar) -> bool {
        a == b || (!self.ground().has_normal_forms() && self.sub(a, b).is_zero())
    }

    fn is_one(&self, a: &Scalar) -> bool {
        self.in_ground(a).is_some_and(|c| self.ground().is_one(&c))
    }

    fn height(&self, a: &Scalar) -> usize {
        self.coordinates(a).all().iter().map(|c| self.ground().height(&c)).sum()
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        let k = self.ground();
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { b.clone() } else { a.clone() };
        } else if let Some((a, b)) = self.in_ground(a).zip(self.in_ground(b)) {
            return k.raised(&k.add(&a, &b));
        }
        Scalar::with_coordinates(k.sum(self.coordinates(a).all(), self.coordinates(b).all()))
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        match a {
            Scalar::Coordinates(a) => Scalar::Coordinates(self.ground().negated(a.all())),
            _ => self.ground().neg(a),
        }
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        let k = self.ground();
        match ((self.in_ground(a), b), (self.in_ground(b), a)) {
            _ if a.is_zero() || b.is_zero() => Scalar::ZERO,
            ((Some(a), _), (Some(b), _)) => k.raised(&k.mul(&a, &b)),
            ((Some(c), other), _) | (_, (Some(c), other)) => {
                let mut product = self.coordinates(other).into_owned();
                k.scale(product.part(..), &c);
                Scalar::with_coordinates(product)
            }
            _ => {
                let (a, b) = (self.digits(a), self.digits(b));
                self.element(self.0.floor.convolve(a.all(), b.all(), a.len() + b.len() - 1))
            }
        }
    }

    fn inv(&self, a: &Scalar) -> Scalar {
        let k = &self.0.floor;
        if let Some(c) = self.in_ground(a).filter(|c| !c.is_zero()) {
            return self.ground().raised(&self.ground().inv(&c));
        }
        let f = Poly::of_vector(0, self.digits(a).into_owned());
        let [before, last, cofactor] = f.euclid_until(k, self.modulus(), 1);
        match last.get(0) {
            Some(unit) => self.element(cofactor.scaled(k, &k.inv(&unit)).into_dense()),
            None if self.0.kind == Kind::Field => stop(not_a_field()),
            None => {
                let factor = before.monic(k);
                *locked(&self.0.factor) = Some(factor);
                abandon()
            }
        }
    }

    /// The p-th powers of a basis of a separable extension are a basis too. An element is a p-th
    /// power exactly if its coordinates in that one are.
    fn frobenius_root(&self, a: &Scalar) -> Option<Scalar> {
        if self.is_finite() {
            return Some(root_on_orbit(self, a));
        }
        let (k, mut powers) = (self.ground(), Matrix::default());
        for index in 0..self.dimension() {
            let unit = Scalar::with_coordinates(Poly::term(k, k.one(), index).into_dense());
            let power = self.pow(&unit, k.characteristic() as usize);
            powers.insert(k, Row::numbered(k, self.as_row(&power), index));
        }
        let root = powers.solve(k, self.as_row(a))?.try_map(k, &mut |c| k.frobenius_root(c))?;
        Some(Scalar::with_coordinates(root.into_dense()))
    }

    fn axpy(&self, target: &mut [Scalar], c: &Scalar, source: &[Scalar]) {
        let (k, length) = (self.ground(), source.len());
        if !self.has_planes(length) || c.is_zero() {
            return axpy_by_elements(self, target, c, source);
        }
        let (source, c) = (self.planes(source, 1), self.coordinates(c));
        let mut sum = self.planes(target, source.len() / length + c.len() - 1);
        for (n, c) in c.all().iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            k.axpy(sum.part(n * length..n * length + source.len()), &c, source.all());
        }
        self.store(sum, target);
    }

    fn convolve(&self, a: &[Scalar], b: &[Scalar], length: usize) -> Vec<Scalar> {
        let (k, [a, b]) = (self.ground(), [a, b].map(|f| &f[..f.len().min(length)]));
        if !self.has_planes(a.len().min(b.len())) {
            return convolve_by_rows(self, a, b, length);
        }
        let (left, right) = (self.planes(a, 1), self.planes(b, 1));
        let counts = [left.len() / a.len(), right.len() / b.len()];
        let mut sum = k.zeros((counts[0] + counts[1] - 1) * length);
        for (i, j) in (0..counts[0]).flat_map(|i| (0..counts[1]).map(move |j| (i, j))) {
            let left = left.all().part(i * a.len()..).head(a.len());
            let part = k.convolve(left, right.all().part(j * b.len()..).head(b.len()), length);
            k.axpy(sum.part((i + j) * length..(i + j + 1) * length), &k.one(), part.all());
        }
        let mut product = filled(Scalar::ZERO, length);
        self.store(sum, &mut product);
        product
    }

    fn root_factor(&self, a: &Scalar, n: usize) -> Scalar {
        self.ground().raised(&self.ground().root_factor_of_content(self.coordinates(a).all(), n))
    }

    fn normalize(&self, vector: &mut [Scalar], lead: usize) {
        normalize_over(self.ground(), self, vector, lead, self.0.kind != Kind::Tower);
    }
}

/// Normalizes all coordinates over the ground as one vector. With `rationalizes`, the lead is first
/// made an element of the ground.
pub fn normalize_over(
    ground: &Field,
    k: &dyn Arithmetic<Elem = Scalar>,
    vector: &mut [Scalar],
    lead: usize,
    rationalizes: bool,
) {
    let coordinates = |a: Scalar| match a {
        Scalar::Coordinates(vector) => vector,
        _ if a.is_zero() => Packed::default(),
        _ => ground.vector(vec![a]),
    };
    if rationalizes && matches!(&vector[lead], Scalar::Coordinates(a) if a.len() > 1) {
        let mut inverse = coordinates(k.inv(&vector[lead]));
        let top = inverse.len() - 1;
        ground.normalize(inverse.part(..), top);
        k.scale(vector, &Scalar::with_coordinates(inverse));
    }
    let mut parts: Vec<_> = vector.iter_mut().map(std::mem::take).map(coordinates).collect();
    let last = parts[lead].len() - 1;
    ground.normalize_parts(&mut parts, (lead, last));
    vector.iter_mut().zip(parts).for_each(|(a, part)| *a = Scalar::with_coordinates(part));
}
