//! The equation of a function y over K[[x]], and other functions as quotients by its derivative.
//!
//! If F has the roots y_i, at which a function takes the values z_i, that function is G(y) / F'(y)
//! for G = Σ z_i F / (Y - y_i). The coefficients of F and G come from traces, with no division by
//! a series.

use super::monomials::{Monomial, parent};
use super::polynomial::Polynomial;
use arithmetic::series_matrix::{Echelon, combination};
use arithmetic::{Field, Poly};
use germ::plane::Bivariate;

/// For each variable after x, its products with a basis that starts with 1.
pub type Matrices = [Vec<Vec<Poly>>];

/// The product of a polynomial and a vector in the basis, modulo x^`end`.
fn times(k: &Field, matrices: &Matrices, f: &Polynomial, vector: &[Poly], end: usize) -> Vec<Poly> {
    let of_term = |monomial: &Monomial| {
        let factors = matrices
            .iter()
            .zip(&monomial[1..])
            .flat_map(|(matrix, &n)| std::iter::repeat_n(matrix, n));
        factors.fold(vector.to_vec(), |vector, matrix| combination(k, &vector, matrix, end))
    };
    let (coefficients, vectors): (Vec<_>, Vec<_>) =
        f.terms.iter().map(|(a, c)| (Poly::term(k, c.clone(), a[0]), of_term(a))).unzip();
    let mut sum = combination(k, &coefficients, &vectors, end);
    sum.resize(vector.len(), Poly::zero());
    sum
}

fn unit_vector(k: &Field, rank: usize, place: usize) -> Vec<Poly> {
    (0..rank).map(|index| if index == place { Poly::one(k) } else { Poly::zero() }).collect()
}

fn transposed(rows: &[Vec<Poly>]) -> Vec<Vec<Poly>> {
    (0..rows[0].len()).map(|index| rows.iter().map(|row| row[index].clone()).collect()).collect()
}

/// Those of y up to the rank, modulo x^`end`.
pub struct Powers<'a> {
    k: &'a Field,
    matrices: &'a Matrices,
    /// For each element of the basis, its coefficient in each power.
    coefficients: Vec<Vec<Poly>>,
    end: usize,
}

impl<'a> Powers<'a> {
    pub fn new(k: &'a Field, matrices: &'a Matrices, y: &Polynomial, end: usize) -> Self {
        let mut powers = vec![unit_vector(k, matrices[0].len(), 0)];
        for lower in 0..matrices[0].len() {
            powers.push(times(k, matrices, y, &powers[lower], end));
        }
        Self { k, matrices, coefficients: transposed(&powers), end }
    }

    /// That of the powers below the rank, with the last as a right-hand side. `None` unless they
    /// are seen to be independent.
    pub fn echelon(&self) -> Option<Echelon> {
        let rank = self.coefficients.len();
        Echelon::new(self.k, self.coefficients.clone(), rank, rank, self.end)
    }

    /// F, the G of each function, and their precision. The powers are independent.
    pub fn quotients(
        &self,
        basis: &[Monomial],
        functions: &[Polynomial],
    ) -> Option<(Bivariate, Vec<Bivariate>, usize)> {
        let (k, rank) = (self.k, basis.len());
        let duals: Vec<_> = self.matrices.iter().map(|matrix| transposed(matrix)).collect();
        // The trace is the sum of the coefficients of b in the products with b. Horner's rule runs
        // down the tree of the monomials.
        let mut parts: Vec<_> = (0..rank).map(|index| unit_vector(k, rank, index)).collect();
        for monomial in basis[1..].iter().rev() {
            let (variable, lower) = parent(monomial)?;
            let part = combination(k, &parts.pop()?, &duals[variable - 1], self.end);
            let sums = parts[basis.iter().position(|a| *a == lower)?].iter_mut().zip(part);
            sums.for_each(|(sum, f)| sum.add_multiple(k, &k.one(), 0, &f));
        }
        let traces = |form: &[Poly]| combination(k, form, &self.coefficients, self.end);
        let (equation, end) = self.equation(&traces(&parts[0]))?;
        let numerator = |f: &Polynomial| {
            let traces = traces(&times(k, &duals, f, &parts[0], self.end));
            Bivariate::new((1..=rank).map(|n| dot(k, &equation[n..], &traces, end)).collect())
        };
        let numerators = functions.iter().map(numerator).collect();
        Some((Bivariate::new(equation), numerators, end))
    }

    /// The coefficients of F and their precision, from the traces of the powers by Newton's
    /// identities. Where those would divide by zero, it takes linear algebra, which loses terms.
    fn equation(&self, traces: &[Poly]) -> Option<(Vec<Poly>, usize)> {
        let (k, rank) = (self.k, self.coefficients.len());
        let mut equation = vec![Poly::one(k)];
        if (1..=rank).all(|n| k.is_unit(n)) {
            for n in 1..=rank {
                let weight = k.neg(&k.inv(&k.natural(n)));
                equation.insert(0, dot(k, &equation, &traces[1..], self.end).scaled(k, &weight));
            }
            return Some((equation, self.end));
        }
        let echelon = self.echelon()?;
        let end = self.end - echelon.exponents().next_back()?;
        let lower = echelon.solve(k).into_iter().map(|f| Poly::zero().sub(k, &f.window(0..end)));
        Some((lower.chain(equation).collect(), end))
    }
}

fn dot(k: &Field, a: &[Poly], b: &[Poly], end: usize) -> Poly {
    a.iter().zip(b).fold(Poly::zero(), |mut sum, (f, g)| {
        sum.add_multiple(k, &k.one(), 0, &f.mul_below(k, g, end));
        sum
    })
}
