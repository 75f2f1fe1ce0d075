//! Sparse polynomials in any number of variables, in the graded lexicographic order.

use super::{Field, Poly, Scalar};
use runtime::sorting::Arrange;
use runtime::word::exponent_sum;
use runtime::{heed, spend};
use std::cmp::{Ordering, Reverse};

/// A monomial: variables with their positive exponents, by increasing variable.
pub type Powers = Vec<(usize, usize)>;

/// Distinct monomials in increasing [order](compare), with nonzero coefficients.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SparsePoly(Vec<(Powers, Scalar)>);

/// By total degree, and then by the exponents from the first variable on.
pub fn compare(a: &Powers, b: &Powers) -> Ordering {
    let degree = |powers: &Powers| powers.iter().map(|power| power.1 as u128).sum::<u128>();
    let key = |&(variable, exponent): &(usize, usize)| (Reverse(variable), exponent);
    degree(a).cmp(&degree(b)).then_with(|| a.iter().map(key).cmp(b.iter().map(key)))
}

/// The monomial with these exponents of the first variables.
pub fn powers(exponents: &[usize]) -> Powers {
    heed();
    exponents.iter().copied().enumerate().filter(|power| power.1 > 0).collect()
}

/// An exponent for every variable, with another one for one of them.
pub fn with(exponents: &[usize], variable: usize, exponent: usize) -> Vec<usize> {
    let mut changed = exponents.to_vec();
    changed[variable] = exponent;
    changed
}

pub fn product(a: &Powers, b: &Powers) -> Powers {
    let mut product = a.clone();
    for &(variable, exponent) in b {
        match product.binary_search_by_key(&variable, |power| power.0) {
            Ok(at) => product[at].1 = exponent_sum(product[at].1, exponent),
            Err(at) => product.insert(at, (variable, exponent)),
        }
    }
    product
}

/// The monomial without a variable, and the exponent of that variable.
pub fn split(powers: &Powers, variable: usize) -> (Powers, usize) {
    let exponent = powers.iter().find(|power| power.0 == variable).map_or(0, |power| power.1);
    (powers.iter().copied().filter(|power| power.0 != variable).collect(), exponent)
}

/// From nonzero terms with distinct monomials, in any order.
impl FromIterator<(Powers, Scalar)> for SparsePoly {
    fn from_iter<I: IntoIterator<Item = (Powers, Scalar)>>(terms: I) -> Self {
        Self::sorted(Vec::from_iter(terms))
    }
}

impl SparsePoly {
    fn sorted(mut terms: Vec<(Powers, Scalar)>) -> Self {
        spend(64 * terms.len());
        terms.arrange_by(|a, b| compare(&a.0, &b.0));
        Self(terms)
    }

    /// The sum of any terms.
    pub fn sum(k: &Field, terms: Vec<(Powers, Scalar)>) -> Self {
        let mut sum = Self::sorted(terms);
        sum.0.dedup_by(|next, kept| {
            (next.0 == kept.0).then(|| kept.1 = k.add(&kept.1, &next.1)).is_some()
        });
        sum.0.retain(|term| !term.1.is_zero());
        sum
    }

    pub fn terms(&self) -> &[(Powers, Scalar)] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<(Powers, Scalar)> {
        self.0
    }

    /// With the variable i called `numbers[i]`. These are distinct.
    pub fn renamed(mut self, numbers: &[usize]) -> Self {
        for (powers, _) in &mut self.0 {
            heed();
            powers.iter_mut().for_each(|power| power.0 = numbers[power.0]);
            powers.arrange_by(Ord::cmp);
        }
        Self::sorted(self.0)
    }

    /// Substitutes X - c for each variable X, where c is its constant.
    pub fn translated(mut self, k: &Field, constants: &[Scalar]) -> Self {
        for (variable, c) in constants.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let line = Poly::new(k, 0, vec![k.neg(c), k.one()]);
            let mut terms: Vec<_> =
                self.0.into_iter().map(|(m, c)| (split(&m, variable), c)).collect();
            terms.arrange_by(|a, b| a.0.0.cmp(&b.0.0));
            let mut moved = Vec::new();
            for alike in terms.chunk_by(|a, b| a.0.0 == b.0.0) {
                let section = alike.iter().map(|((_, n), c)| (*n, c.clone())).collect();
                for (n, c) in Poly::from_terms(k, section).compose(k, &line).terms() {
                    let power = Vec::from_iter((n > 0).then_some((variable, n)));
                    moved.push((product(&alike[0].0.0, &power), c.into_owned()));
                }
            }
            self = Self::sorted(moved);
        }
        self
    }

    /// The product with 1 less a monomial.
    pub fn times_one_minus(self, k: &Field, monomial: &Powers) -> Self {
        let moved: Vec<_> = self.0.iter().map(|(m, c)| (product(m, monomial), k.neg(c))).collect();
        Self::sum(k, self.0.into_iter().chain(moved).collect())
    }

    /// The quotient by 1 less a monomial that is not 1, which must leave no remainder.
    pub fn over_one_minus(self, k: &Field, monomial: &Powers) -> Self {
        // The quotient is this polynomial plus its own multiple, whose terms come in order too.
        let (mut own, mut quotient, mut moved) =
            (self.0.into_iter().peekable(), Self::default(), 0);
        loop {
            spend(64 + 8 * monomial.len());
            let carried = quotient.0.get(moved).map(|(m, c)| (product(m, monomial), c.clone()));
            let is_due = |term: &(Powers, _)| {
                carried.as_ref().is_none_or(|c| compare(&term.0, &c.0).is_le())
            };
            let (powers, c) = match (own.next_if(is_due), carried) {
                (None, None) => return quotient,
                (Some(term), carried) if carried.as_ref().is_none_or(|c| c.0 != term.0) => term,
                (term, carried) => {
                    let (powers, c) = carried.unwrap_or_default();
                    moved += 1;
                    (powers, term.map_or(c.clone(), |term| k.add(&term.1, &c)))
                }
            };
            quotient.0.extend((!c.is_zero()).then_some((powers, c)));
        }
    }
}
