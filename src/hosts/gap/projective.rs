//! Projective curves, their points and their places, as they cross the boundary.
//!
//! A *locus* is a point with its conjugates: three coordinates in the field of the call, or else the
//! coefficients of a modulus and of three polynomials in its root.

use super::arguments::{Argument, Arguments};
use super::codec::Codec;
use super::object::Obj;
use super::read::{self, malformed};
use super::replies::Reply;
use super::results::{Role, shared};
use super::write;
use arithmetic::vector::Vector;
use arithmetic::{Field, Poly};
use projective::{Curve, Fraction, Place, Point, SingularPoint};
use runtime::error::{Error, Result};
use runtime::sorting::Arrange;
use runtime::stop;
use std::sync::Arc;

/// A curve with its results from earlier calls, and the numbers of its two or three indeterminates.
pub struct Projective {
    pub curve: Arc<Curve>,
    numbers: Vec<usize>,
}

/// GAP's monomials, their coefficients, and those numbers.
impl Argument<'_> for Projective {
    fn read(given: &mut Arguments) -> Result<Self> {
        let (k, monomials, coefficients) = (given.k, given.object()?, given.object()?);
        let listed = given.object()?;
        let numbers = read::sizes(listed)?;
        let is_repeated = |index: usize| numbers[..index].contains(&numbers[index]);
        if !matches!(numbers.len(), 2 | 3) || (0..numbers.len()).any(is_repeated) {
            return Err(malformed("the list of indeterminates"));
        }
        let mut arguments = [monomials, coefficients, listed].map(Some).into_iter();
        let make = || curve(k, monomials, coefficients, &numbers);
        let curve = shared(given.results, Role::Projective, &mut arguments, &make)?;
        Ok(Self { curve, numbers })
    }
}

fn curve(k: &Field, monomials: Obj, coefficients: Obj, numbers: &[usize]) -> Result<Curve> {
    let exponents = read::exponents(monomials, numbers)?.into_iter();
    let terms = exponents
        .map(|a| [a[0], a[1], a.get(2).map_or(0, |&z| z)])
        .zip(read::elements(k, coefficients)?);
    let mut terms: Vec<_> = terms.filter(|term| !term.1.is_zero()).collect();
    terms.arrange_by_key(|term| term.0);
    if terms.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return Err(malformed("a polynomial"));
    }
    match numbers.len() {
        2 => Curve::of_affine(k, terms.into_iter().map(|([x, y, _], c)| (x, y, c)).collect()),
        _ => Curve::of_homogeneous(k, terms),
    }
}

impl Projective {
    pub fn place(&self, (point, branch): &NamedPlace) -> Result<Place> {
        self.curve.place(point, *branch)
    }

    /// For each, its numerator and its denominator in the curve's indeterminates.
    pub fn functions(&self, all: Vec<Fraction>) -> Obj {
        let k = self.curve.field();
        Obj::list(all.into_iter().map(|f| {
            let parts = f.in_coordinates(k, self.numbers.len());
            Obj::list(parts.into_iter().map(|part| write::terms(k, part, &self.numbers)))
        }))
    }
}

impl Argument<'_> for Point {
    fn read(given: &mut Arguments) -> Result<Self> {
        let (k, locus) = (given.k, given.object()?);
        if read::list(locus)?.len() == 3 {
            let coordinates = read::elements(k, locus)?.try_into();
            return Self::rational(k, coordinates.map_err(|_| malformed("the point"))?);
        }
        let parts = read::each(locus, |part| Ok(Poly::of_vector(0, read::vector(k, part)?)))?;
        let [modulus, x, y, z] = parts.try_into().map_err(|_| malformed("the point"))?;
        Self::at_root(k, modulus, &[x, y, z])
    }
}

/// A locus, and the number of a place over it, which GAP counts from 1.
pub type NamedPlace = (Point, usize);

impl Argument<'_> for NamedPlace {
    fn read(given: &mut Arguments) -> Result<Self> {
        let (point, number): (Point, usize) = (given.read()?, given.read()?);
        Ok((point, number.checked_sub(1).ok_or_else(|| malformed("the place"))?))
    }
}

/// A coefficient of a divisor.
impl Argument<'_> for isize {
    fn read(given: &mut Arguments) -> Result<Self> {
        let n = given.object()?;
        n.as_small()
            .ok_or_else(|| n.as_integer().map_or(malformed("an integer"), |_| Error::Overflow))
    }
}

impl Reply for Point {
    fn reply(&self, k: &Field) -> Obj {
        if self.degree() == 1 {
            return write::elements(k, &self.coordinates());
        }
        let parts = std::iter::once(self.modulus().clone()).chain(self.coordinates_in_root());
        Obj::list(parts.map(|f| write::vector(k, f.into_dense().all())))
    }
}

impl Reply for Place {
    fn reply(&self, k: &Field) -> Obj {
        Obj::record([
            ("locus", self.point.reply(k)),
            ("branch", write::size(self.branch + 1)),
            ("degree", write::size(self.degree)),
        ])
    }
}

impl Reply for SingularPoint {
    fn reply(&self, k: &Field) -> Obj {
        Obj::record([
            ("locus", self.point.reply(k)),
            ("degree", write::size(self.point.degree())),
            ("multiplicity", write::size(self.multiplicity())),
            ("delta", write::wide(self.delta)),
            ("branches", write::size(self.semigroups.len())),
            ("semigroups", write::semigroups_of_branches(&self.semigroups)),
        ])
    }
}

/// What a function of GAP makes of each row. It packs them one at a time, since a plain list takes
/// a word for each entry.
pub fn packed_rows(k: &Field, rows: Vec<Vector>, pack: Obj) -> Result<Obj> {
    if !pack.is_function() {
        return Err(malformed("the function"));
    }
    Ok(Obj::list(rows.into_iter().map(|row| {
        let packed = pack.call(&[k.write_coefficients(row.all())]);
        packed.unwrap_or_else(|| stop(Error::Host)).unwrap_or_else(Obj::fail)
    })))
}
