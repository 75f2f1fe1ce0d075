//! `rsv_algebra`.

use super::deformation::Deformation;
use super::inputs::{EXACT, given, requested, valuation};
use super::lists::{Basis, Numbers};
use super::multivariate::Multivariate;
use super::outputs::{INFINITE, New, NewOrNull, Out, handles, word};
use super::polynomial::{Univariate, Univariates, series};
use super::semigroup::Semigroup;
use super::status::{Status, answer, ask, destroy};
use crate::{Algebra, Series, Valuation};
use std::ffi::c_int;

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_algebra_new(
    code: c_int,
    count: usize,
    generators: Univariates,
    out: New<Algebra>,
) -> Status {
    // SAFETY: the header's contract.
    answer(out, || Algebra::new(valuation(code)?, unsafe { generators.series(count) }?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_free(algebra: Option<Box<Algebra>>) {
    destroy(algebra);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_valuation(algebra: Option<&Algebra>, code: Out<c_int>) -> Status {
    ask(algebra, code, |algebra| Ok(c_int::from(algebra.valuation() == Valuation::Global)))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_characteristic(
    algebra: Option<&Algebra>,
    characteristic: Out<u64>,
) -> Status {
    ask(algebra, characteristic, |algebra| Ok(algebra.characteristic()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_generators(algebra: Option<&Algebra>, out: New<Basis>) -> Status {
    ask(algebra, out, |algebra| Ok(handles(algebra.generators())))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_semigroup(algebra: Option<&Algebra>, out: New<Semigroup>) -> Status {
    ask(algebra, out, |algebra| Ok(algebra.semigroup()?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_generators_are_a_basis(
    algebra: Option<&Algebra>,
    result: Out<bool>,
) -> Status {
    ask(algebra, result, Algebra::generators_are_a_basis)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_minimal_reduced_basis(
    algebra: Option<&Algebra>,
    out: New<Basis>,
) -> Status {
    ask(algebra, out, |algebra| algebra.minimal_reduced_basis().map(handles))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_element_with_value(
    algebra: Option<&Algebra>,
    value: usize,
    out: NewOrNull<Univariate>,
) -> Status {
    ask(algebra, out, |algebra| Ok(algebra.element_with_value(value)?.map(Into::into)))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_contains(
    algebra: Option<&Algebra>,
    f: Option<&Univariate>,
    result: Out<bool>,
) -> Status {
    ask(algebra, result, |algebra| algebra.contains(series(f)?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_contains_algebra(
    algebra: Option<&Algebra>,
    other: Option<&Algebra>,
    result: Out<bool>,
) -> Status {
    ask(algebra, result, |algebra| algebra.contains_algebra(given(other, "other")?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_equals(
    algebra: Option<&Algebra>,
    other: Option<&Algebra>,
    result: Out<bool>,
) -> Status {
    ask(algebra, result, |algebra| algebra.equals(given(other, "other")?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_express(
    algebra: Option<&Algebra>,
    f: Option<&Univariate>,
    precision: usize,
    reached: Out<usize>,
    out: NewOrNull<Multivariate>,
) -> Status {
    ask(algebra, (reached, out), |algebra| {
        match algebra.express(series(f)?, requested(precision))? {
            Some(found) => Ok((found.precision.unwrap_or(EXACT), Some(found.polynomial.into()))),
            None => Ok((0, None)),
        }
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_algebra_module_basis(
    algebra: Option<&Algebra>,
    count: usize,
    generators: Univariates,
    out: New<Basis>,
) -> Status {
    // SAFETY: the header's contract.
    ask(algebra, out, |algebra| unsafe {
        algebra.module_basis(generators.series(count)?).map(handles)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_algebra_module_values(
    algebra: Option<&Algebra>,
    count: usize,
    generators: Univariates,
    out: New<Numbers>,
) -> Status {
    // SAFETY: the header's contract.
    ask(algebra, out, |algebra| algebra.module_values(unsafe { generators.series(count) }?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_kahler_differentials(
    algebra: Option<&Algebra>,
    out: New<Basis>,
) -> Status {
    ask(algebra, out, |algebra| algebra.kahler_differentials().map(handles))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_algebra_toric_deformation(
    algebra: Option<&Algebra>,
    count: usize,
    basis: Univariates,
    precision: usize,
    out: New<Deformation>,
) -> Status {
    // SAFETY: the header's contract.
    ask(algebra, out, |algebra| unsafe {
        let basis: Vec<Series> = handles(basis.series(count)?);
        Ok(algebra.toric_deformation((count > 0).then_some(&basis), requested(precision))?.into())
    })
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_is_gorenstein(algebra: Option<&Algebra>, result: Out<bool>) -> Status {
    ask(algebra, result, Algebra::is_gorenstein)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_cohen_macaulay_type(
    algebra: Option<&Algebra>,
    result: Out<usize>,
) -> Status {
    ask(algebra, result, Algebra::cohen_macaulay_type)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_embedding_dimension(
    algebra: Option<&Algebra>,
    result: Out<usize>,
) -> Status {
    ask(algebra, result, Algebra::embedding_dimension)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_milnor_number(algebra: Option<&Algebra>, result: Out<u64>) -> Status {
    ask(algebra, result, |algebra| word(algebra.milnor_number()?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_tjurina_number(algebra: Option<&Algebra>, result: Out<u64>) -> Status {
    ask(algebra, result, |algebra| word(algebra.tjurina_number()?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_algebra_zariski_invariant(
    algebra: Option<&Algebra>,
    result: Out<usize>,
) -> Status {
    ask(algebra, result, |algebra| Ok(algebra.zariski_invariant()?.unwrap_or(INFINITE)))
}
