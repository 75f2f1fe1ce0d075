//! Polynomials in y over K[x].

use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, Scalar, SparsePoly};
use runtime::word::power;
use runtime::{filled, heed, spend};

/// The exponents of x and y, and the coefficient.
pub type Term = (usize, usize, Scalar);

/// The coefficient of each power of y; the last is nonzero.
#[derive(Clone)]
pub struct Bivariate {
    rows: Vec<Poly>,
}

impl Bivariate {
    pub fn new(mut rows: Vec<Poly>) -> Self {
        rows.truncate(rows.iter().rposition(|row| !row.is_zero()).map_or(0, |last| last + 1));
        Self { rows }
    }

    pub fn monomial(k: &Field, x: usize, y: usize) -> Self {
        Self::from_terms(k, vec![(x, y, k.one())])
    }

    pub fn from_terms(k: &Field, terms: Vec<Term>) -> Self {
        let mut rows = filled(Vec::new(), terms.iter().map(|term| term.1 + 1).max().unwrap_or(0));
        for (x, y, c) in terms {
            heed();
            rows[y].push((x, c));
        }
        Self::new(
            rows.into_iter().inspect(|_| heed()).map(|row| Poly::from_terms(k, row)).collect(),
        )
    }

    pub fn terms(&self) -> Vec<Term> {
        self.nonzero_rows()
            .flat_map(|(y, row)| row.terms().map(move |(x, c)| (x, y, c.into_owned())))
            .collect()
    }

    /// In the variables 0 for x and 1 for y.
    pub fn to_sparse(&self) -> SparsePoly {
        self.terms().into_iter().map(|(x, y, c)| (powers(&[x, y]), c)).collect()
    }

    pub fn rows(&self) -> &[Poly] {
        &self.rows
    }

    pub fn nonzero_rows(&self) -> impl Iterator<Item = (usize, &Poly)> {
        spend(self.rows.len());
        self.rows.iter().enumerate().filter(|(_, row)| !row.is_zero())
    }

    pub fn is_zero(&self) -> bool {
        self.rows.is_empty()
    }

    /// The degree in y; 0 for zero.
    pub fn degree(&self) -> usize {
        self.rows.len().saturating_sub(1)
    }

    pub fn transposed(&self, k: &Field) -> Self {
        Self::from_terms(k, self.terms().into_iter().map(|(x, y, c)| (y, x, c)).collect())
    }

    pub fn derivative_by_x(&self, k: &Field) -> Self {
        Self::new(self.rows.iter().map(|row| row.derivative(k)).collect())
    }

    pub fn derivative_by_y(&self, k: &Field) -> Self {
        let rows = self.rows.iter().enumerate().skip(1);
        Self::new(rows.map(|(n, row)| row.clone().scaled(k, &k.natural(n))).collect())
    }

    /// The monic gcd of the rows, whose roots are the vertical lines of the curve.
    pub fn content(&self, k: &Field) -> Poly {
        let mut common = Poly::zero();
        for row in self.rows.iter().rev() {
            common = row.clone().gcd(k, common);
            if common.is_constant() && !common.is_zero() {
                break;
            }
        }
        common
    }

    /// Those of some polynomials at two series, modulo t^`end`.
    pub fn values(k: &Field, all: &[&Self], [x, y]: [&Poly; 2], end: usize) -> Vec<Poly> {
        let (mut sums, mut power) = (vec![Poly::zero(); all.len()], Poly::one(k).window(0..end));
        for n in 0..all.iter().map(|f| f.rows.len()).max().unwrap_or(0) {
            if n > 0 {
                power.mul_assign_below(k, y, end);
            }
            if power.is_zero() {
                break;
            }
            for (sum, row) in
                sums.iter_mut().zip(all).filter_map(|(sum, f)| Some((sum, f.rows.get(n)?)))
            {
                let factor = row.compose_below(k, x, end - power.order());
                sum.add_multiple(k, &k.one(), 0, &factor.mul_below(k, &power, end));
            }
        }
        sums
    }

    pub fn evaluate(&self, k: &Field, pair: [&Poly; 2], end: usize) -> Poly {
        Self::values(k, &[self], pair, end).remove(0)
    }

    /// The monic multiple, if the leading coefficient in y is a nonzero constant.
    pub fn monic(self, k: &Field) -> Option<Self> {
        let inverse = k.inv(&*self.rows.last().filter(|lead| lead.is_constant())?.get(0)?);
        Some(Self { rows: self.rows.into_iter().map(|row| row.scaled(k, &inverse)).collect() })
    }

    /// `self += c * other`.
    pub fn add_multiple(self, k: &Field, c: &Scalar, other: &Self) -> Self {
        let mut rows = self.rows;
        rows.resize(rows.len().max(other.rows.len()), Poly::zero());
        for (y, row) in other.nonzero_rows() {
            rows[y].add_multiple(k, c, 0, row);
        }
        Self::new(rows)
    }

    pub fn mul(&self, k: &Field, other: &Self) -> Self {
        self.mul_below(k, other, usize::MAX)
    }

    /// The product modulo y^`end`.
    pub fn mul_below(&self, k: &Field, other: &Self, end: usize) -> Self {
        let mut rows = filled(Poly::zero(), end.min(self.rows.len() + other.rows.len()));
        let (one, others) = (k.one(), other.nonzero_rows().collect::<Vec<_>>());
        for (i, a) in self.nonzero_rows() {
            for (j, b) in others.iter().take_while(|other| i + other.0 < end) {
                rows[i + j].add_product(k, &one, a, b);
            }
        }
        Self::new(rows)
    }

    /// For a positive exponent.
    pub fn pow(&self, k: &Field, exponent: usize) -> Self {
        power(self, exponent as u64, |a, b| a.mul(k, b))
    }

    /// The product that a monomial in `factors` stands for.
    pub fn product(k: &Field, factors: &[Self], monomial: &[(usize, usize)]) -> Self {
        let powers = monomial.iter().map(|&(index, exponent)| factors[index].pow(k, exponent));
        powers.fold(Self::monomial(k, 0, 0), |a, b| a.mul(k, &b))
    }

    /// The quotient and remainder by a monic polynomial.
    pub fn div_rem(self, k: &Field, divisor: &Self) -> (Self, Self) {
        let (mut rows, degree, minus_one) = (self.rows, divisor.degree(), k.neg(&k.one()));
        let tail: Vec<_> = divisor.nonzero_rows().filter(|row| row.0 < degree).collect();
        spend(rows.len());
        for top in (degree..rows.len()).rev() {
            let (below, lead) = rows.split_at_mut(top);
            for (y, row) in tail.iter().take_while(|_| !lead[0].is_zero()) {
                below[top - degree + y].add_product(k, &minus_one, &lead[0], row);
            }
        }
        let quotient = rows.split_off(degree.min(rows.len()));
        (Self::new(quotient), Self::new(rows))
    }

    /// The digits in a monic base of positive degree, from the lowest.
    pub fn digits(mut self, k: &Field, base: &Self) -> Vec<Self> {
        let mut digits = Vec::new();
        while !self.is_zero() {
            let (quotient, digit) = self.div_rem(k, base);
            digits.push(digit);
            self = quotient;
        }
        digits
    }
}
