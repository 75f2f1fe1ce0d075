//! More terms of a branch from its equations, by Newton's method.
//!
//! A coordinate with the least order of its derivative stays as it is, which fixes the parameter.
//! If s is the last of Smith's exponents of the Jacobian matrix, a step leads from n terms to 2n - s.

use super::polynomial::{Polynomial, Values};
use arithmetic::series_matrix::Echelon;
use arithmetic::{EXACT, Field, Poly, Series};
use runtime::error::Error;
use runtime::word::exponent_sum;
use runtime::{report, stop};
use subalgebra::{Algebra, Generator, Valuation};

/// Past this degree of an equation, the branch stays a series even if it is a polynomial.
const HIGHEST_DEGREE: usize = 1 << 10;

/// The coordinates of a branch, which are right modulo t^`precision` for some choice of t.
pub struct Branch {
    pub coordinates: Vec<Poly>,
    /// [`EXACT`] if the polynomials satisfy the equations.
    pub precision: usize,
}

/// The branch to at least the precision that is `wanted`, unless too little is known to start.
pub fn refine(
    k: &Field,
    equations: &[Polynomial],
    mut branch: Branch,
    wanted: usize,
) -> Option<Branch> {
    let count = branch.coordinates.len();
    branch.fixes_parameter(k).then_some(())?;
    let gradient = |f: &Polynomial| (0..count).map(|i| f.derivative(k, i)).collect();
    let jacobian: Vec<Vec<_>> = equations.iter().map(gradient).collect();
    let echelon = |coordinates: &[Poly], errors: Vec<Poly>, end: usize| {
        let mut values = Values::new(k, coordinates, end);
        let mut rows: Vec<Vec<_>> =
            jacobian.iter().map(|row| row.iter().map(|f| values.of(f)).collect()).collect();
        rows.iter_mut().zip(errors).for_each(|(row, error)| row.push(error));
        Echelon::new(k, rows, count, count - 1, end)
    };
    let first = rising_ends(branch.precision)
        .find_map(|end| echelon(&branch.coordinates, Vec::new(), end))?;
    let lost = first.exponents().next_back().unwrap_or(0);
    while !branch.is_whole(k, equations) {
        if branch.precision >= wanted {
            return Some(branch);
        }
        report(|| format!("branch, {} of {wanted} terms", branch.precision));
        let known = branch.precision;
        let more = known.min(exponent_sum(wanted - known, lost));
        let mut values = Values::new(k, &branch.coordinates, exponent_sum(known, more));
        let errors = equations.iter().map(|f| values.of(f).lowered(known)).collect();
        let corrections = echelon(&branch.coordinates, errors, more)?.solve(k);
        branch.precision = known + more - lost;
        for (f, correction) in branch.coordinates.iter_mut().zip(corrections) {
            f.add_multiple(k, &k.neg(&k.one()), known, &correction.window(0..more - lost));
        }
    }
    Some(Branch { precision: EXACT, ..branch })
}

/// Precisions up to `last`, for an order that is likely to show early.
pub fn rising_ends(last: usize) -> impl Iterator<Item = usize> {
    (2..usize::BITS).map(|bits| 1 << bits).take_while(move |&end| end < last).chain([last])
}

impl Branch {
    /// With the minimal generators of its values, and the terms that show them. It is primitive.
    pub(super) fn with_values(
        mut self,
        k: &Field,
        equations: &[Polynomial],
    ) -> Option<(Self, Vec<usize>)> {
        loop {
            let series = |f: &Poly| Generator::Series(Series::new(f.clone(), self.precision));
            let algebra =
                Algebra::new(k, Valuation::Local, self.coordinates.iter().map(series).collect());
            match algebra.and_then(|algebra| Ok(algebra.semigroup()?.minimal_generators())) {
                Ok(generators) => return Some((self, generators)),
                Err(Error::MoreTermsNeeded { .. }) => {}
                Err(error) => stop(error),
            }
            let wanted = exponent_sum(self.precision, self.precision / 2 + 1);
            self = refine(k, equations, self, wanted)?;
        }
    }

    /// With fewer terms, the true branch need not have a parameter in which the coordinate that
    /// stays is this polynomial.
    fn fixes_parameter(&self, k: &Field) -> bool {
        let speeds = self.coordinates.iter().map(|f| f.derivative(k));
        speeds.filter(|f| !f.is_zero()).map(|f| f.order()).min().is_some_and(|speed| {
            let is_transversal = self.coordinates.iter().all(|f| f.is_zero() || f.order() > speed);
            self.precision > 2 * speed + 1 || (is_transversal && self.precision > speed + 1)
        })
    }

    /// Whether the polynomials satisfy the equations. Their values at 1 turn away most that do not.
    fn is_whole(&self, k: &Field, equations: &[Polynomial]) -> bool {
        let vanish = |coordinates: &[Poly]| {
            let mut values = Values::new(k, coordinates, EXACT);
            equations.iter().all(|f| values.of(f).is_zero())
        };
        let at_one = |f: &Poly| Poly::term(k, f.evaluate(k, &k.one()), 0);
        self.coordinates.iter().all(|f| f.end() < self.precision)
            && equations.iter().all(|f| f.degree() <= HIGHEST_DEGREE)
            && vanish(&self.coordinates.iter().map(at_one).collect::<Vec<_>>())
            && vanish(&self.coordinates)
    }
}
