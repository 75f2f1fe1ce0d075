//! Where a field chooses its route: its own arithmetic, or specialisations and a proof.

use crate::data::{AperyBasis, Span};
use crate::methods::division::{
    Keep, {self},
};
use crate::methods::expression::Problem;
use crate::methods::{conductor, local, pruning};
use crate::modular;
use arithmetic::{Field, Poly, Series, SparsePoly};
use runtime::error::Result;
use semigroup::ValueSet;

pub fn local_apery_basis(k: &Field, span: &Span) -> Result<AperyBasis> {
    if k.specializes() {
        modular::local::apery_basis(k, span, modular::local::guess(k, span))
    } else {
        local::apery_basis(k, span)
    }
}

pub fn local_values(k: &Field, span: &Span) -> Result<ValueSet> {
    if k.specializes() {
        modular::local::values(k, span)
    } else {
        Ok(local::apery_basis(k, span)?.values)
    }
}

/// A module comes with a working basis of its algebra.
pub fn global_apery_basis(k: &Field, span: &Span, basis: &[Poly]) -> Result<AperyBasis> {
    if k.specializes() {
        modular::global::apery_basis(k, span, basis)
    } else {
        pruning::apery_basis(k, span)
    }
}

/// For an element of the algebra.
pub fn express(k: &Field, problem: &Problem) -> SparsePoly {
    let lifted = k.specializes().then(|| modular::expression::lifted(k, problem)).flatten();
    lifted.or_else(|| problem.solve(k, usize::MAX)).expect("the element is in the algebra")
}

/// See [`division::divide`].
pub fn divide(
    k: &Field,
    apery_basis: &AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    keep: Keep,
) -> Vec<Series> {
    if k.specializes() {
        return modular::divide(k, apery_basis, dividends, cap, keep);
    } else if k.term_seconds().is_none() {
        return conductor::divide(k, apery_basis, dividends, cap, keep);
    }
    let dividends = conductor::shortened(k, apery_basis, dividends, keep, &|| {
        conductor::polynomial(k, apery_basis)
    });
    division::prime::divide(k, apery_basis.clone(), dividends, cap, keep)
}
