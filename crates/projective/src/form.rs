//! The homogeneous equation of a curve, and its three affine charts.

use arithmetic::specialization::Given;
use arithmetic::{EXACT, Field, Poly, Scalar, Series};
use germ::plane::Bivariate;
use germ::plane::bivariate::Term;
use runtime::error::{Result, invalid};
use runtime::spend;
use runtime::word::exponent_sum;

/// The chart z = 1. Each chart has the number of the coordinate that is 1 on it.
pub const AFFINE: usize = 2;

/// The two coordinates of a chart: (y, z), (z, x) or (x, y).
pub fn axes_of(chart: usize) -> [usize; 2] {
    [(chart + 1) % 3, (chart + 2) % 3]
}

pub struct Form {
    pub degree: usize,
    /// The exponents of x, y and z in distinct monomials, with their nonzero coefficients.
    terms: Vec<([usize; 3], Scalar)>,
}

impl Form {
    /// The closure of an affine curve.
    pub fn of_affine(terms: Vec<Term>) -> Result<Self> {
        let degree = terms.iter().map(|term| exponent_sum(term.0, term.1)).max().unwrap_or(0);
        Self::new(terms.into_iter().map(|(x, y, c)| ([x, y, degree - x - y], c)).collect())
    }

    pub fn new(terms: Vec<([usize; 3], Scalar)>) -> Result<Self> {
        let mut degrees = terms.iter().map(|term| term.0.into_iter().fold(0, exponent_sum));
        let degree = degrees.next().unwrap_or(0);
        if degrees.any(|other| other != degree) {
            invalid("a polynomial in three indeterminates must be homogeneous")
        } else if degree == 0 {
            invalid("the polynomial must not be constant")
        } else {
            Ok(Self { degree, terms })
        }
    }

    /// (d - 1)(d - 2)/2.
    pub fn arithmetic_genus(&self) -> u128 {
        (self.degree as u128 - 1) * self.degree.saturating_sub(2) as u128 / 2
    }

    /// The degree in one coordinate.
    pub fn degree_in(&self, axis: usize) -> usize {
        self.terms.iter().map(|term| term.0[axis]).max().unwrap_or(0)
    }

    /// The power of a coordinate that divides the form.
    pub fn order_in(&self, axis: usize) -> usize {
        self.terms.iter().map(|term| term.0[axis]).min().unwrap_or(0)
    }

    /// The equation in two coordinates, where the third is 1.
    pub fn in_axes(&self, [first, second]: [usize; 2]) -> Vec<Term> {
        spend(4 * self.terms.len());
        self.terms.iter().map(|(powers, c)| (powers[first], powers[second], c.clone())).collect()
    }

    pub fn in_chart(&self, chart: usize) -> Vec<Term> {
        self.in_axes(axes_of(chart))
    }

    pub fn affine(&self, k: &Field) -> Bivariate {
        Bivariate::from_terms(k, self.in_chart(AFFINE))
    }

    /// Over a number field: the multiple whose coefficients are whole and have no common factor.
    pub fn whole(&self, k: &Field) -> Self {
        let coefficients = k.normalized(self.terms.iter().map(|term| term.1.clone()).collect(), 0);
        self.with_coefficients(coefficients)
    }

    /// The images of the form and of more polynomials at a prime that keeps all terms of the form.
    pub fn modulo(&self, k: &Field, p: u64, more: &[Poly]) -> Option<(Field, Self, Vec<Series>)> {
        let all = Poly::new(k, 0, self.terms.iter().map(|term| term.1.clone()).collect());
        let given = Given::faithful([(&all, EXACT)]).and(more.iter().map(|f| (f, EXACT)));
        let (finite, mut images) = k.image(p, &given)?;
        let all = Some(images.remove(0).poly).filter(|f| f.term_count() == self.terms.len())?;
        Some((finite, self.with_coefficients(all.into_dense().into_scalars()), images))
    }

    fn with_coefficients(&self, coefficients: Vec<Scalar>) -> Self {
        let terms = self.terms.iter().map(|term| term.0).zip(coefficients).collect();
        Self { degree: self.degree, terms }
    }
}
