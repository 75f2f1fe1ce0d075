//! Elimination of y from two polynomials, by the subresultant remainders of Collins and Brown.
//!
//! It needs no points of evaluation, which a small field lacks. Each remainder is a determinant in
//! the coefficients, and lies in the ideal of the two.

use super::Bivariate;
use arithmetic::reduction::log_sum;
use arithmetic::specialization::Given;
use arithmetic::specialization::integral::bounded;
use arithmetic::{EXACT, Field, Integer, Poly, Series};
use runtime::{report, spend};

/// The end of the sequence of remainders.
pub struct Remainders {
    /// The last that is not zero: the gcd, up to a factor in x.
    pub last: Bivariate,
    /// The one before it.
    pub previous: Bivariate,
    /// How many divisions it took.
    pub steps: usize,
    /// The lead of the subresultant whose index is the degree of `previous`.
    principal: Poly,
    is_negated: bool,
}

impl Remainders {
    /// The first polynomial is not zero.
    pub fn new(k: &Field, f: &Bivariate, g: &Bivariate) -> Self {
        let (mut principal, mut lead) = (Poly::one(k), Poly::one(k));
        let are_odd = |a: &Bivariate, b: &Bivariate| a.degree() & b.degree() & 1 == 1;
        let (mut previous, mut last, mut steps) = (f.clone(), g.clone(), 0);
        let mut is_negated = false;
        if f.degree() < g.degree() || g.is_zero() {
            is_negated = are_odd(f, g);
            std::mem::swap(&mut previous, &mut last);
        }
        while last.degree() > 0 && !previous.is_zero() {
            report(|| format!("elimination, degree {} left", last.degree()));
            let (gap, rows) =
                (previous.degree() - last.degree(), pseudo_remainder(k, &previous, &last));
            if rows.iter().all(Poly::is_zero) {
                break;
            }
            let divisor = lead.mul(k, &principal.pow(k, gap));
            let next =
                Bivariate::new(rows.into_iter().map(|row| row.div_rem(k, &divisor).0).collect());
            is_negated ^= are_odd(&previous, &last);
            lead = last.rows()[last.degree()].clone();
            principal = next_principal(k, principal, &lead, gap);
            (previous, last, steps) = (last, next, steps + 1);
        }
        Self { last, previous, steps, principal, is_negated }
    }

    /// A polynomial in x that lies in the ideal, unless there is a common factor with y.
    pub fn eliminant(&self) -> Option<&Poly> {
        self.last.rows().first().filter(|_| self.last.degree() == 0)
    }

    /// Whether the eliminant is the resultant up to its sign, and not just a divisor of it.
    pub fn ends_in_resultant(&self) -> bool {
        self.previous.degree() == 1
    }

    fn resultant(&self, k: &Field) -> Poly {
        let Some(lead) = self.eliminant() else { return Poly::zero() };
        let found = next_principal(k, self.principal.clone(), lead, self.previous.degree());
        if self.is_negated { Poly::zero().sub(k, &found) } else { found }
    }
}

/// lead^gap / principal^(gap - 1).
fn next_principal(k: &Field, principal: Poly, lead: &Poly, gap: usize) -> Poly {
    match gap {
        0 => principal,
        _ => lead.pow(k, gap).div_rem(k, &principal.pow(k, gap - 1)).0,
    }
}

/// The rows of the remainder of `f` times a power of the divisor's lead, one for each digit.
fn pseudo_remainder(k: &Field, f: &Bivariate, divisor: &Bivariate) -> Vec<Poly> {
    let (mut rows, degree, minus_one) = (f.rows().to_vec(), divisor.degree(), k.neg(&k.one()));
    let (lead, tail) = divisor.rows().split_last().expect("the divisor is not zero");
    let is_monic = *lead == Poly::one(k);
    while rows.len() > degree {
        spend(rows.len());
        let digit = rows.pop().expect("a row is left");
        if !is_monic {
            rows.iter_mut().for_each(|row| row.mul_assign_below(k, lead, EXACT));
        }
        if !digit.is_zero() {
            for (row, factor) in rows.iter_mut().rev().zip(tail.iter().rev()) {
                row.add_multiple(k, &minus_one, 0, &digit.mul(k, factor));
            }
        }
    }
    rows
}

/// The resultant of two nonzero polynomials, up to a constant factor.
pub fn resultant(k: &Field, pair: [&Bivariate; 2]) -> Poly {
    if !k.is_number_field() {
        return Remainders::new(k, pair[0], pair[1]).resultant(k);
    }
    let [f, g] = pair.map(|f| {
        let mut rows = f.rows().to_vec();
        Poly::normalize_all(k, &mut rows, (f.degree(), f.rows()[f.degree()].degree()));
        rows
    });
    let given = Given::faithful(f.iter().chain(&g).map(|row| (row, EXACT)));
    let job = |k: &Field, rows: Vec<Series>| {
        let mut first: Vec<_> = rows.into_iter().map(|row| row.poly).collect();
        let second = Bivariate::new(first.split_off(f.len()));
        Some(vec![Remainders::new(k, &Bivariate::new(first), &second).resultant(k).into()])
    };
    // A determinant is at most the product of the norms of its rows.
    let rows_of = |own: &[Poly], other: &[Poly]| {
        let norms = own.iter().filter(|row| !row.is_zero()).map(|row| k.log_norm(row));
        (other.len() - 1) as f64 * log_sum(norms)
    };
    let bound = rows_of(&f, &g) + rows_of(&g, &f);
    bounded((k, &given, &job), &Integer::ONE, bound, Some("resultant")).remove(0)
}
