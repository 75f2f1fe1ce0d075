//! Functions on a curve, as polynomials in x and y over one polynomial in x.

use crate::projection::Projection;
use arithmetic::matrix::{Matrix, Row};
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, SparsePoly};
use germ::plane::Bivariate;
use germ::plane::bivariate::Term;
use runtime::collected;
use runtime::word::exponent_product;

/// In the coordinates of the projection. The numerators have lower degrees in y than the equation.
pub struct Functions {
    pub numerators: Vec<Bivariate>,
    /// Monic.
    pub denominator: Poly,
}

/// A function in lowest terms.
pub struct Fraction {
    parts: [Vec<Term>; 2],
    axes: [usize; 3],
}

impl Fraction {
    /// The numerator and the denominator: with 3 coordinates as forms of one degree, and with 2
    /// where z is 1.
    pub fn in_coordinates(&self, k: &Field, count: usize) -> [SparsePoly; 2] {
        let degree = self.parts.iter().flatten().map(|term| term.0 + term.1).max().unwrap_or(0);
        let term = |(x, y, c): &Term| {
            let mut exponents = [0; 3];
            self.axes
                .into_iter()
                .zip([*x, *y, degree - x - y])
                .for_each(|(axis, n)| exponents[axis] = n);
            (powers(&exponents[..count]), c.clone())
        };
        self.parts.each_ref().map(|terms| SparsePoly::sum(k, collected(terms.iter().map(term))))
    }
}

/// The blocks of `width` entries of a row, each as a polynomial.
pub fn blocks(row: &Poly, width: usize, count: usize) -> Vec<Poly> {
    let block = |start: usize| row.window(start..start + width).lowered(start);
    (0..count).map(|index| block(index * width)).collect()
}

impl Functions {
    /// A bound on the degrees of all numerators and of the denominator.
    pub fn degree(&self) -> usize {
        let rows = self.numerators.iter().flat_map(Bivariate::nonzero_rows);
        rows.map(|(y, row)| y + row.degree()).fold(self.denominator.degree(), usize::max)
    }

    /// Replaces the numerators by a linear map of them as rows of a matrix.
    pub fn map_rows(&mut self, k: &Field, map: &mut dyn FnMut(Vec<Poly>) -> Vec<Poly>) {
        let width = self.degree() + 1;
        let as_row = |f: Bivariate| {
            let mut entries = Poly::zero();
            f.nonzero_rows().for_each(|(y, row)| {
                entries.add_multiple(k, &k.one(), exponent_product(y, width), row)
            });
            entries
        };
        let rows = map(std::mem::take(&mut self.numerators).into_iter().map(as_row).collect());
        let numerator = |row: Poly| Bivariate::new(blocks(&row, width, row.end().div_ceil(width)));
        self.numerators = rows.into_iter().map(numerator).collect();
    }

    /// Makes independent functions monic, and takes out of each the leading monomials of those
    /// before it. The result depends only on the spaces that the first few span.
    pub fn normalize(&mut self, k: &Field) {
        let mut earlier = Matrix::default();
        let mut normal = |row: Poly| {
            let mut row = Row::new(row);
            earlier.reduce_fully(k, &mut row);
            earlier.insert(k, row.clone());
            row.entries.monic(k)
        };
        self.map_rows(k, &mut |rows| rows.into_iter().map(&mut normal).collect());
    }

    pub fn fractions(self, k: &Field, projection: &Projection) -> Vec<Fraction> {
        let fraction = |f: Bivariate| {
            let common = f.nonzero_rows().fold(self.denominator.clone(), |common, (_, row)| {
                if common.is_constant() { common } else { row.clone().gcd(k, common) }
            });
            let parts = [f.rows(), std::slice::from_ref(&self.denominator)].map(|rows| {
                Bivariate::new(rows.iter().map(|row| row.clone().div_rem(k, &common).0).collect())
                    .terms()
            });
            Fraction { parts, axes: projection.axes }
        };
        self.numerators.into_iter().map(fraction).collect()
    }
}
