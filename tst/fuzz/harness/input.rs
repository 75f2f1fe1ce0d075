//! Turns bytes into the same input for C and for Rust, valid or malformed.

use super::calling::both;
use super::declarations::*;
use rustsemival::{BigRational, Error, Multivariate, Polynomial, Series, Valuation};
use std::ffi::{CString, c_char};

pub struct Input<'a> {
    bytes: std::slice::Iter<'a, u8>,
    characteristic: u64,
    /// Valid exponents are below this, so that valid input is quick.
    pub exponent_bound: usize,
}

/// Some handles, and what they are in Rust.
pub struct List<T> {
    pub c: Vec<Univariate>,
    pub rust: Vec<T>,
}

impl<T> List<T> {
    pub fn handles(&self) -> Vec<Handle> {
        self.c.iter().map(|f| f.0).collect()
    }
}

pub fn number(text: &CString) -> Result<BigRational, Error> {
    let constant = Polynomial::new(0, &[(0, text.to_str().unwrap())])?;
    Ok(constant.coefficients().pop().unwrap_or_default().1)
}

/// What Rust calls a precision of the C interface.
pub fn requested(precision: usize) -> Option<usize> {
    (![0, usize::MAX].contains(&precision)).then_some(precision)
}

fn pointers(texts: &[CString]) -> Vec<*const c_char> {
    texts.iter().map(|text| text.as_ptr()).collect()
}

impl<'a> Input<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        let mut input = Self { bytes: data.iter(), characteristic: 0, exponent_bound: 8 };
        input.characteristic = [0, 0, 0, 2, 3, 7, 32003, u64::MAX - 58][input.below(8)];
        input
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.bytes.next().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn rarely(&mut self) -> bool {
        self.below(128) == 127
    }

    pub fn valuation(&mut self) -> Valuation {
        [Valuation::Local, Valuation::Global][self.below(2)]
    }

    pub fn exponent(&mut self) -> usize {
        if self.rarely() {
            [1 << 60, usize::MAX][self.below(2)]
        } else {
            self.below(self.exponent_bound)
        }
    }

    pub fn exponents(&mut self, count: usize) -> Vec<usize> {
        (0..count).map(|_| self.exponent()).collect()
    }

    pub fn precision(&mut self) -> usize {
        [0, usize::MAX, 3 * self.below(16), self.exponent()][self.below(4)]
    }

    pub fn text(&mut self) -> CString {
        const VALID: [&str; 6] = ["1", "-1", "0", "2/5", "3", "-123456789012345678901234567890"];
        const LETTERS: [char; 10] = ['0', '1', '2', '-', '/', '+', ' ', '_', 'x', 'é'];
        let text = if self.rarely() {
            (0..self.below(5)).map(|_| LETTERS[self.below(LETTERS.len())]).collect()
        } else {
            VALID[self.below(VALID.len())].to_owned()
        };
        CString::new(text).unwrap()
    }

    fn field(&mut self) -> u64 {
        if self.rarely() { self.below(12) as u64 } else { self.characteristic }
    }

    pub fn polynomial(&mut self) -> Option<(Univariate, Polynomial)> {
        let (p, count) = (self.field(), self.below(3) + 1);
        let exponents = self.exponents(count);
        let texts: Vec<_> = (0..count).map(|_| self.text()).collect();
        let terms = exponents.iter().zip(&texts).map(|(&n, text)| (n, text.to_str().unwrap()));
        both(
            rsv_polynomial_new(p, count, &exponents, &pointers(&texts)),
            Polynomial::new(p, &terms.collect::<Vec<_>>()),
        )
    }

    pub fn series(&mut self) -> Option<(Univariate, Series)> {
        let (c, rust) = self.polynomial()?;
        match self.below(16) {
            13 => {
                let below = self.polynomial()?;
                both(rsv_series_quotient(&c, &below.0), Series::quotient(&rust, &below.1))
            }
            14 => {
                let precision = self.exponent().saturating_mul(3).min(1 << 60);
                let cut =
                    both(rsv_series_truncated(&c, precision), Series::truncated(rust, precision))?;
                assert!(rsv_polynomial_term_count(&cut.0).is_err());
                Some(cut)
            }
            15 => Some((rsv_series_truncated(&c, usize::MAX).unwrap(), rust.into())),
            _ => Some((c, rust.into())),
        }
    }

    /// Those of `count` attempts that are valid.
    pub fn list<T>(
        &mut self,
        count: usize,
        make: fn(&mut Self) -> Option<(Univariate, T)>,
    ) -> List<T> {
        let (c, rust) = (0..count).filter_map(|_| make(self)).unzip();
        List { c, rust }
    }

    /// Mostly in two variables, with powers of both and no constant term.
    pub fn equation(&mut self) -> Option<(Terms, Multivariate)> {
        let (p, count) = (self.field(), self.below(3) + 2);
        let variables = if self.rarely() { self.below(4) } else { 2 };
        let mut exponents = self.exponents(count * variables);
        if variables == 2 && self.below(4) > 0 {
            exponents[..4].copy_from_slice(&[0, self.below(4) + 1, self.below(7) + 1, 0]);
        }
        let texts: Vec<_> = (0..count).map(|_| self.text()).collect();
        let term = |i: usize| Ok((&exponents[i * variables..][..variables], number(&texts[i])?));
        let terms = (0..count).map(term).collect::<Result<Vec<_>, _>>();
        both(
            rsv_multivariate_new(p, variables, count, &exponents, &pointers(&texts)),
            terms.and_then(|terms| Multivariate::new(p, variables, terms)),
        )
    }
}
