//! Reads handles back into values that compare with those of the Rust interface.

use super::calling::{Outcome, agree, both, numbers, string};
use super::declarations::*;
use rustsemival::plane_curves::Sequences;
use rustsemival::{BigRational, Error, Multivariate, Polynomial, Semigroup};

/// `RSV_EXACT` and `RSV_INFINITE`, which are `None` in Rust.
pub fn finite(n: usize) -> Option<usize> {
    (n != usize::MAX).then_some(n)
}

/// Every entry of a list, whose end must be where its count says.
pub fn entries<T>(count: Outcome<usize>, entry: impl Fn(usize) -> Outcome<T>) -> Vec<T> {
    let count = count.unwrap();
    assert!(entry(count).is_err() && entry(usize::MAX).is_err());
    (0..count).map(|index| entry(index).unwrap()).collect()
}

impl Univariate {
    pub fn read(&self) -> Polynomial {
        let terms = entries(rsv_polynomial_term_count(self), |index| {
            rsv_polynomial_term(self, index).map(|(n, c)| (n, string(c)))
        });
        let borrowed: Vec<_> = terms.iter().map(|(n, c)| (*n, c.as_str())).collect();
        let f = Polynomial::new(rsv_series_characteristic(self).unwrap(), &borrowed).unwrap();
        assert_eq!(f.terms(), terms);
        f
    }
}

impl Terms {
    pub fn read(&self) -> Multivariate {
        let variables = rsv_multivariate_variables(self).unwrap();
        let terms = entries(rsv_multivariate_term_count(self), |index| {
            let (exponents, c) = rsv_multivariate_term(self, index)?;
            Ok((numbers((variables, exponents)), string(c).parse::<BigRational>().unwrap()))
        });
        let characteristic = rsv_multivariate_characteristic(self).unwrap();
        let f = Multivariate::new(characteristic, variables, terms.clone()).unwrap();
        assert_eq!(f.coefficients(), terms);
        f
    }
}

impl Basis {
    pub fn read(&self) -> Vec<Polynomial> {
        entries(rsv_basis_count(self), |index| Ok(rsv_basis_element(self, index)?.read()))
    }
}

impl System {
    pub fn read(&self) -> Vec<Multivariate> {
        entries(rsv_system_count(self), |index| Ok(rsv_system_element(self, index)?.read()))
    }
}

impl Numbers {
    pub fn read(&self) -> Vec<usize> {
        numbers(rsv_numbers_entries(self).unwrap())
    }
}

impl Table {
    pub fn read(&self) -> Vec<Vec<usize>> {
        entries(rsv_table_count(self), |index| rsv_table_row(self, index).map(numbers))
    }
}

impl Text {
    pub fn read(&self) -> String {
        string(rsv_text_string(self).unwrap())
    }
}

impl Values {
    pub fn compare(&self, rust: &Semigroup) {
        agree(rsv_semigroup_generators(self).map(numbers), Ok(rust.minimal_generators()));
        let invariants = (rust.conductor() as u64, rust.genus() as u64);
        agree(rsv_semigroup_invariants(self), Ok(invariants));
        agree(rsv_semigroup_multiplicity(self), Ok(rust.multiplicity()));
        agree(rsv_semigroup_gaps(self).map(|gaps| gaps.read()), Ok(rust.gaps().collect()));
        for n in (0..8).chain([usize::MAX]) {
            agree(rsv_semigroup_contains(self, n), Ok(rust.contains(n)));
        }
    }
}

#[track_caller]
pub fn same_semigroup(c: Outcome<Values>, rust: Result<Semigroup, Error>) {
    if let Some((c, rust)) = both(c, rust) {
        c.compare(&rust);
    }
}

impl Characteristic {
    pub fn compare(&self, rust: Sequences) {
        agree(rsv_sequences_r(self).map(numbers), Ok(rust.r));
        agree(rsv_sequences_d(self).map(numbers), Ok(rust.d));
        agree(rsv_sequences_e(self).map(numbers), Ok(rust.e));
        agree(rsv_sequences_conductor(self).map(u128::from), Ok(rust.conductor));
        agree(rsv_sequences_roots(self).map(|roots| roots.read()), Ok(rust.roots));
    }
}
