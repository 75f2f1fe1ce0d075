//! The functions on lists, and the settings.

use super::calling::{agree, numbers, outcome};
use super::declarations::*;
use super::input::{Input, requested};
use super::reading::{entries, finite, same_semigroup};
use rustsemival::{Error, kernel_binomials, minimal_reduced_basis, semigroup_of_values};
use std::ptr::null;

pub fn on_lists(input: &mut Input) -> Option<()> {
    input.exponent_bound = 20;
    let (kind, count) = (input.valuation(), input.below(5));
    let list = input.list(count, Input::polynomial);
    let (count, c, rust) = (list.c.len(), &list.handles(), &list.rust);
    same_semigroup(rsv_semigroup_new(kind, count, c), semigroup_of_values(kind, rust));
    agree(rsv_basis_new(kind, count, c).map(|b| b.read()), minimal_reduced_basis(kind, rust));
    agree(
        rsv_primitive_parametrization(count, c).map(|(inner, outer)| (inner.read(), outer.read())),
        rustsemival::primitive_parametrization(rust).map(|found| (found.inner, found.outer)),
    );
    assert!(rsv_semigroup_new(kind, count + 1, &[c, &[null()][..]].concat()).is_err());

    let values = input.exponents(count);
    let read = |list: Binomials| {
        entries(rsv_binomials_count(&list), |index| {
            let (left, right) = rsv_binomials_pair(&list, index)?;
            Ok([left, right].map(|side| numbers((count, side))))
        })
    };
    agree(rsv_binomials_new(count, &values).map(read), kernel_binomials(&values));
    Some(())
}

pub fn divisions(input: &mut Input) -> Option<()> {
    input.exponent_bound = 20;
    let (kind, count, precision) = (input.valuation(), input.below(4), input.precision());
    let (f, list) = (input.polynomial()?, input.list(count, Input::polynomial));
    agree(
        rsv_remainder(kind, &f.0, list.c.len(), &list.handles(), precision)
            .map(|(reached, rest)| (rest.read(), finite(reached))),
        rustsemival::remainder(kind, &f.1, &list.rust, requested(precision)),
    );
    for (c, rust) in list.c.iter().zip(&list.rust).chain([(&f.0, &f.1)]) {
        agree(rsv_polynomial_equals(&f.0, c), Ok(f.1 == *rust));
    }

    let (f, list) = (input.series()?, input.list(count, Input::series));
    agree(
        rsv_subduction(kind, &f.0, list.c.len(), &list.handles(), precision)
            .map(|(reached, quotient, rest)| (quotient.read(), rest.read(), finite(reached))),
        rustsemival::subduction(kind, &f.1, &list.rust, requested(precision))
            .map(|found| (found.quotient, found.remainder, found.precision)),
    );
    Some(())
}

pub fn settings(input: &mut Input) -> Option<()> {
    let (kind, list) = (input.valuation(), input.list(2, Input::polynomial));
    let semigroup = || rsv_semigroup_new(kind, list.c.len(), &list.handles());
    let (token, is_cancelled) = (rsv_cancel_token_new().unwrap(), input.below(2) == 1);
    // SAFETY: each token is null or live.
    unsafe {
        assert!(outcome(rsv_cancel_token_cancel(null())).is_err());
        rsv_set_cancel_token(token.0);
        assert!(!is_cancelled || rsv_cancel_token_cancel(token.0) == 0);
    }
    agree(rsv_cancel_token_is_cancelled(&token), Ok(is_cancelled));
    drop(token);
    rsv_set_memory_limit([0, 1 << 30, usize::MAX][input.below(3)]);
    let under_token = semigroup();
    rsv_set_memory_limit(0);
    // SAFETY: null is allowed.
    unsafe { rsv_set_cancel_token(null()) };

    let expected = semigroup_of_values(kind, &list.rust);
    same_semigroup(
        under_token,
        if is_cancelled { Err(Error::Interrupted) } else { expected.clone() },
    );
    same_semigroup(semigroup(), expected);
    Some(())
}
