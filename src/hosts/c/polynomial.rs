//! `rsv_polynomial`, and the remainder.

use super::{array, create, destroy, entry, input, output, status};
use crate::error::{Result, invalid};
use crate::{Polynomial, Valuation};
use std::ffi::{CStr, CString, c_char, c_int};
use std::sync::OnceLock;

pub struct Handle {
    value: Polynomial,
    /// Written out when a term is first read, and kept so that the strings can be lent.
    terms: OnceLock<Vec<(usize, CString)>>,
}

impl From<Polynomial> for Handle {
    fn from(value: Polynomial) -> Self {
        Self { value, terms: OnceLock::new() }
    }
}

impl Handle {
    fn terms(&self) -> &[(usize, CString)] {
        let written = |(exponent, text)| (exponent, CString::new(text).unwrap_or_default());
        self.terms.get_or_init(|| self.value.terms().into_iter().map(written).collect())
    }
}

pub fn valuation(code: c_int) -> Result<Valuation> {
    match code {
        0 => Ok(Valuation::Local),
        1 => Ok(Valuation::Global),
        _ => invalid("valuation is not RSV_LOCAL or RSV_GLOBAL"),
    }
}

pub unsafe fn list(
    handles: *const *const Handle,
    count: usize,
    name: &str,
) -> Result<Vec<Polynomial>> {
    // SAFETY: the header's contract.
    unsafe {
        array(handles, count, name)?
            .iter()
            .map(|&f| Ok(input(f, "a polynomial")?.value.clone()))
            .collect()
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_polynomial_new(
    characteristic: u64,
    count: usize,
    exponents: *const usize,
    coefficients: *const *const c_char,
    out: *mut *mut Handle,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        create(out, || {
            let mut terms = Vec::new();
            for (&exponent, &text) in array(exponents, count, "exponents")?.iter().zip(array(
                coefficients,
                count,
                "coefficients",
            )?) {
                input(text, "a coefficient")?;
                terms.push((
                    exponent,
                    CStr::from_ptr(text)
                        .to_str()
                        .or_else(|_| invalid("a coefficient is not ASCII"))?,
                ));
            }
            Ok(Polynomial::new(characteristic, &terms)?.into())
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_polynomial_free(f: *mut Handle) {
    // SAFETY: the header's contract.
    unsafe { destroy(f) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_polynomial_term_count(f: *const Handle, count: *mut usize) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe { output(count, input(f, "f")?.terms().len(), "count") })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_polynomial_term(
    f: *const Handle,
    index: usize,
    exponent: *mut usize,
    coefficient: *mut *const c_char,
) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe {
        let term = entry(input(f, "f")?.terms(), index)?;
        output(exponent, term.0, "exponent")?;
        output(coefficient, term.1.as_ptr(), "coefficient")
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_remainder(
    code: c_int,
    f: *const Handle,
    count: usize,
    divisors: *const *const Handle,
    precision: usize,
    reached: *mut usize,
    out: *mut *mut Handle,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        create(out, || {
            let (f, divisors) = (&input(f, "f")?.value, list(divisors, count, "divisors")?);
            let (rest, precision) = crate::remainder(
                valuation(code)?,
                f,
                &divisors,
                Some(precision).filter(|&n| n > 0),
            )?;
            output(reached, precision.unwrap_or(usize::MAX), "reached")?;
            Ok(rest.into())
        })
    }
}
