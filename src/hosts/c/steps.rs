//! The functions on lists that need no algebra object to be kept.

use super::inputs::{Array, EXACT, requested, valuation};
use super::lists::{Basis, Binomials};
use super::multivariate::Multivariate;
use super::outputs::{New, Out, handles};
use super::polynomial::{Univariate, Univariates, polynomial, series};
use super::semigroup::Semigroup;
use super::status::{Status, answer};
use std::ffi::c_int;

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_semigroup_new(
    code: c_int,
    count: usize,
    generators: Univariates,
    out: New<Semigroup>,
) -> Status {
    // SAFETY: the header's contract.
    answer(out, || unsafe {
        Ok(crate::semigroup_of_values(valuation(code)?, &generators.polynomials(count)?)?.into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_basis_new(
    code: c_int,
    count: usize,
    generators: Univariates,
    out: New<Basis>,
) -> Status {
    // SAFETY: the header's contract.
    answer(out, || unsafe {
        crate::minimal_reduced_basis(valuation(code)?, &generators.polynomials(count)?).map(handles)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_remainder(
    code: c_int,
    f: Option<&Univariate>,
    count: usize,
    divisors: Univariates,
    precision: usize,
    reached: Out<usize>,
    out: New<Univariate>,
) -> Status {
    // SAFETY: the header's contract.
    answer((reached, out), || unsafe {
        let (f, divisors) = (polynomial(f)?, divisors.polynomials(count)?);
        let (rest, reached) =
            crate::remainder(valuation(code)?, f, &divisors, requested(precision))?;
        Ok((reached.unwrap_or(EXACT), rest.into()))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_subduction(
    code: c_int,
    f: Option<&Univariate>,
    count: usize,
    divisors: Univariates,
    precision: usize,
    reached: Out<usize>,
    quotient: New<Multivariate>,
    remainder: New<Univariate>,
) -> Status {
    // SAFETY: the header's contract.
    answer((reached, quotient, remainder), || unsafe {
        let (f, divisors) = (series(f)?, divisors.series(count)?);
        let found = crate::subduction(valuation(code)?, f, divisors, requested(precision))?;
        Ok((found.precision.unwrap_or(EXACT), found.quotient.into(), found.remainder.into()))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_primitive_parametrization(
    count: usize,
    polynomials: Univariates,
    inner: New<Univariate>,
    outer: New<Basis>,
) -> Status {
    // SAFETY: the header's contract.
    answer((inner, outer), || unsafe {
        let found = crate::primitive_parametrization(&polynomials.polynomials(count)?)?;
        Ok((found.inner.into(), handles(found.outer)))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_binomials_new(
    count: usize,
    values: Array<usize>,
    out: New<Binomials>,
) -> Status {
    // SAFETY: the header's contract.
    answer(out, || crate::kernel_binomials(unsafe { values.slice(count, "values") }?))
}
