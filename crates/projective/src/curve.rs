//! The curve object, which computes on demand and keeps its results, and its genus.

use crate::form::{AFFINE, Form};
use crate::projection::Projection;
use crate::singular::{Candidates, SingularPoint, singular_points};
use arithmetic::matrix::Matrix;
use arithmetic::{Field, Poly, Scalar};
use germ::plane::bivariate::Term;
use once_cell::sync::OnceCell;
use runtime::error::{Result, invalid};

/// A projective plane curve. Only its equation is checked when it is made.
pub struct Curve {
    pub(crate) k: Field,
    pub(crate) form: Form,
    singular: OnceCell<Vec<SingularPoint>>,
    /// `None` if the curve is reducible over the algebraic closure.
    genus: OnceCell<Option<u128>>,
    projection: OnceCell<Projection>,
    /// The conditions on the adjoints of degree d - 3.
    pub(crate) adjunction: OnceCell<Matrix>,
    /// Over a number field: a polynomial in x that vanishes at the affine branch points.
    pub(crate) discriminant: OnceCell<Poly>,
}

impl Curve {
    /// The closure of an affine curve, from nonzero terms with distinct monomials.
    pub fn of_affine(k: &Field, terms: Vec<Term>) -> Result<Self> {
        Self::checked(k, Form::of_affine(terms)?)
    }

    /// From such terms of a homogeneous polynomial.
    pub fn of_homogeneous(k: &Field, terms: Vec<([usize; 3], Scalar)>) -> Result<Self> {
        Self::checked(k, Form::new(terms)?)
    }

    fn checked(k: &Field, form: Form) -> Result<Self> {
        match k.size() {
            Some(_) => Ok(Self::new(k, form)),
            None if k.is_number_field() => Ok(Self::new(k, form.whole(k))),
            None => invalid("the constants must be Q, a number field or a finite field"),
        }
    }

    pub(crate) fn new(k: &Field, form: Form) -> Self {
        let (singular, genus, projection, adjunction, discriminant) = Default::default();
        Self { k: k.clone(), form, singular, genus, projection, adjunction, discriminant }
    }

    pub fn field(&self) -> &Field {
        &self.k
    }

    pub fn degree(&self) -> usize {
        self.form.degree
    }

    pub(crate) fn projection(&self) -> &Projection {
        self.projection.get_or_init(|| Projection::new(&self.k, &self.form))
    }

    /// One for each set of conjugates. It fails unless the curve is reduced.
    pub fn singular_points(&self) -> Result<&[SingularPoint]> {
        let k = &self.k;
        let find = || match k.is_finite() {
            true => singular_points(k, &self.form, Candidates::new(k, &self.form.affine(k))?),
            false if self.is_smooth_modulo_a_prime() => Ok(Vec::new()),
            false => singular_points(k, &self.form, self.exact_candidates()?),
        };
        self.singular.get_or_try_init(find).map(Vec::as_slice)
    }

    /// That of the normalisation. It fails unless the curve is reduced, and irreducible over the
    /// algebraic closure.
    pub fn genus(&self) -> Result<u128> {
        self.genus_if_irreducible()?
            .map_or_else(|| invalid("the curve is not irreducible over the algebraic closure"), Ok)
    }

    /// It fails unless the curve is reduced.
    pub(crate) fn genus_if_irreducible(&self) -> Result<Option<u128>> {
        let find = || match self.k.is_finite() {
            true => self.genus_by_singular_points(),
            false => self.genus_by_reduction(),
        };
        self.genus.get_or_try_init(find).copied()
    }

    pub(crate) fn genus_by_singular_points(&self) -> Result<Option<u128>> {
        let (points, d) = (self.singular_points()?, self.form.degree as u128);
        let total = |of: fn(&SingularPoint) -> u128| -> u128 {
            points.iter().map(|singular| singular.point.degree() as u128 * of(singular)).sum()
        };
        let Some(genus) = self.form.arithmetic_genus().checked_sub(total(|point| point.delta))
        else {
            return Ok(None);
        };
        // By Bézout's theorem, two components would meet at least d - 1 times.
        let is_irreducible = d == 1
            || total(SingularPoint::crossings) < d - 1
            || (!self.holds_an_axis() && self.adjoint_dimension()? as u128 == genus);
        Ok(is_irreducible.then_some(genus))
    }

    fn holds_an_axis(&self) -> bool {
        (0..=AFFINE).any(|axis| self.form.order_in(axis) > 0)
    }
}
