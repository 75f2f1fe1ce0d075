//! The functions for plane curves.

use super::inputs::Array;
use super::lists::Table;
use super::multivariate::{Multivariate, multivariate};
use super::outputs::{New, Out, word_or_infinite};
use super::polynomial::{Univariate, polynomial, series};
use super::semigroup::Semigroup;
use super::sequences::Sequences;
use super::status::{Status, answer};
use crate::plane_curves;

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_implicit_equation(
    f: Option<&Univariate>,
    g: Option<&Univariate>,
    out: New<Multivariate>,
) -> Status {
    answer(out, || Ok(plane_curves::implicit_equation(polynomial(f)?, polynomial(g)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_local_sequences(
    f: Option<&Univariate>,
    g: Option<&Univariate>,
    out: New<Sequences>,
) -> Status {
    answer(out, || Ok(plane_curves::local_sequences(series(f)?, series(g)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_global_sequences(
    f: Option<&Univariate>,
    g: Option<&Univariate>,
    out: New<Sequences>,
) -> Status {
    answer(out, || Ok(plane_curves::global_sequences(polynomial(f)?, polynomial(g)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_sequences_at_infinity(
    f: Option<&Multivariate>,
    out: New<Sequences>,
) -> Status {
    answer(out, || Ok(plane_curves::sequences_at_infinity(multivariate(f)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_semigroup_at_infinity(
    f: Option<&Multivariate>,
    out: New<Semigroup>,
) -> Status {
    answer(out, || Ok(plane_curves::semigroup_at_infinity(multivariate(f)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_has_one_place_at_infinity(
    f: Option<&Multivariate>,
    result: Out<bool>,
) -> Status {
    answer(result, || plane_curves::has_one_place_at_infinity(multivariate(f)?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_semigroup_of_branch(
    f: Option<&Multivariate>,
    out: New<Semigroup>,
) -> Status {
    answer(out, || Ok(plane_curves::semigroup_of_branch(multivariate(f)?)?.into()))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_intersection_number(
    f: Option<&Multivariate>,
    g: Option<&Multivariate>,
    result: Out<u64>,
) -> Status {
    answer(result, || {
        word_or_infinite(plane_curves::intersection_number(multivariate(f)?, multivariate(g)?)?)
    })
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_approximate_root(
    f: Option<&Multivariate>,
    d: usize,
    out: New<Multivariate>,
) -> Status {
    answer(out, || Ok(plane_curves::approximate_root(multivariate(f)?, d)?.into()))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_plane_is_delta_sequence(
    count: usize,
    terms: Array<usize>,
    result: Out<bool>,
) -> Status {
    // SAFETY: the header's contract.
    answer(result, || unsafe {
        plane_curves::is_delta_sequence(terms.slice(count, "terms")?.iter().copied())
    })
}

#[unsafe(no_mangle)]
extern "C" fn rsv_plane_delta_sequences_with_conductor(
    conductor: usize,
    out: New<Table>,
) -> Status {
    answer(out, || plane_curves::delta_sequences_with_conductor(conductor))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_plane_curve_with_delta_sequence(
    count: usize,
    terms: Array<usize>,
    out: New<Multivariate>,
) -> Status {
    // SAFETY: the header's contract.
    answer(out, || unsafe {
        Ok(plane_curves::curve_with_delta_sequence(terms.slice(count, "terms")?)?.into())
    })
}
