//! The curve as a cover of a line, seen from one of the three coordinate points: the *centre*.
//!
//! In the coordinates of the projection the centre is (0 : 1 : 0), the line has the coordinate x,
//! and the equation is a_0(x) + ... + a_n(x) y^n. Once the centre is blown up, the cover is finite.
//! Its functions then have the basis 1, a_n y + a_(n-1), a_n y^2 + a_(n-1) y + a_(n-2), ... over
//! K\[x\] (Dedekind), and its differentials the dual basis a_n y^(n-1), y^(n-2), ..., 1, times dx/F_y.

use crate::form::Form;
use arithmetic::{Field, Poly};
use germ::plane::Bivariate;

pub struct Projection {
    /// Which coordinates of the curve play x, y and z.
    pub axes: [usize; 3],
    pub equation: Bivariate,
    /// Of the curve.
    pub degree: usize,
}

impl Projection {
    /// It keeps z, so that polynomials stay polynomials, and has as few sheets as it then can.
    pub fn new(k: &Field, form: &Form) -> Self {
        let axes = match [0, 1].map(|axis| form.degree_in(axis)) {
            [0, 0] => [0, 2, 1],
            [in_x, in_y] if in_y == 0 || (0 < in_x && in_x < in_y) => [1, 0, 2],
            _ => [0, 1, 2],
        };
        let equation = Bivariate::from_terms(k, form.in_axes([axes[0], axes[1]]));
        Self { axes, equation, degree: form.degree }
    }

    /// The number n.
    pub fn sheets(&self) -> usize {
        self.equation.degree()
    }

    /// d - 3 less the degree of the differential with y^i in the basis. Its multiples by the powers
    /// of x up to that are regular at infinity.
    pub fn slack(&self, i: usize) -> isize {
        if i + 1 == self.sheets() { -2 } else { self.degree as isize - 3 - i as isize }
    }

    /// The function whose pairings with the basis of the differentials are these.
    pub fn function(&self, k: &Field, pairings: &[Poly]) -> Bivariate {
        let (n, one) = (self.sheets(), k.one());
        let mut rows = vec![Poly::zero(); n];
        rows[0] = pairings[n - 1].clone();
        for (j, coefficient) in self.equation.nonzero_rows() {
            for (i, pairing) in pairings[..j.min(n - 1)].iter().enumerate() {
                rows[j - 1 - i].add_multiple(k, &one, 0, &pairing.mul(k, coefficient));
            }
        }
        Bivariate::new(rows)
    }
}
