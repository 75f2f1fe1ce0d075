//! Projective plane curves.

use super::numbers::{from_big, reduced};
use super::scalars::{Scalars, in_field};
use super::settings::run;
use super::{Multivariate, Semigroup};
use arithmetic::Scalar;
use num_rational::BigRational;
use projective::{Curve, Place, Point};
use runtime::error::{Result, invalid};
use semigroup::exponent_vector;
use std::fmt;
use std::sync::Arc;

/// A projective plane curve over Q or GF(p).
///
/// Like an [`Algebra`](crate::Algebra), it computes on demand and shares its results with its
/// clones. A point has three coordinates, of which the last is 1 for an affine one.
///
/// ```
/// use rustsemival::{BigInt, Multivariate, ProjectiveCurve};
/// // Klein's quartic x^3 y + y^3 + x
/// let f = Multivariate::new(2, 2, [[3, 1], [0, 3], [1, 0]].map(|m| (m, BigInt::from(1))))?;
/// let curve = ProjectiveCurve::new(&f)?;
/// assert_eq!(curve.genus()?, 3);
/// let origin = [0, 0, 1].map(BigInt::from);
/// assert_eq!(curve.weierstrass_semigroup(origin)?.minimal_generators(), [3, 5, 7]);
/// # Ok::<(), rustsemival::Error>(())
/// ```
#[derive(Clone)]
pub struct ProjectiveCurve {
    core: Arc<Curve>,
}

impl fmt::Debug for ProjectiveCurve {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("ProjectiveCurve").field("degree", &self.degree()).finish_non_exhaustive()
    }
}

impl ProjectiveCurve {
    /// The closure of the curve of a polynomial in two variables, or the curve of a homogeneous
    /// one in three.
    pub fn new(f: &Multivariate) -> Result<Self> {
        let term = |(powers, c): &(_, Scalar)| {
            let exponents = exponent_vector(powers, 3);
            ([0, 1, 2].map(|axis| exponents[axis]), c.clone())
        };
        let core = in_field(f.characteristic, |k| match f.variables {
            2 => Curve::of_affine(k, k.take_plane(f)?),
            3 => Curve::of_homogeneous(k, f.terms.terms().iter().map(term).collect()),
            _ => invalid("the polynomial must have two or three variables"),
        })?;
        Ok(Self { core: Arc::new(core) })
    }

    /// That of its equation.
    pub fn degree(&self) -> usize {
        self.core.degree()
    }

    /// The genus of the normalisation. It fails unless the curve is reduced, and irreducible over
    /// the algebraic closure.
    pub fn genus(&self) -> Result<u128> {
        run(|| self.core.genus())
    }

    /// At a point with one branch: the pole orders of the functions that have no other pole.
    pub fn weierstrass_semigroup(&self, point: [impl Into<BigRational>; 3]) -> Result<Semigroup> {
        let point = point.map(Into::into);
        run(|| match &self.places(&point)?[..] {
            [place] if place.degree == 1 => self.semigroup(place),
            _ => {
                invalid("the curve has several branches at the point; call weierstrass_semigroups")
            }
        })
    }

    /// One for each place of degree one over a point of the curve.
    pub fn weierstrass_semigroups(
        &self,
        point: [impl Into<BigRational>; 3],
    ) -> Result<Vec<Semigroup>> {
        let point = point.map(Into::into);
        run(|| {
            let rational = self.places(&point)?.into_iter().filter(|place| place.degree == 1);
            rational.map(|place| self.semigroup(&place)).collect()
        })
    }

    fn semigroup(&self, place: &Place) -> Result<Semigroup> {
        self.core.weierstrass_semigroup(place).map(Semigroup::of_values)
    }

    fn places(&self, point: &[BigRational; 3]) -> Result<Vec<Place>> {
        let k = self.core.field();
        let [x, y, z] = point.each_ref().map(|c| reduced(&from_big(c)?, k.characteristic()));
        let places = self.core.places_over(&Point::rational(k, [x?, y?, z?])?)?;
        if places.is_empty() { invalid("the point is not on the curve") } else { Ok(places) }
    }
}
