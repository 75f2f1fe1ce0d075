//! The type of a germ over Q, where branches in high contact make exact numbers large.
//!
//! Let p keep the multiplicity n and exceed it. If the Milnor number over Q is 2δ - r + 1 of the
//! germ modulo p, the discriminant of a general projection keeps its order. By Abhyankar's lemma
//! the Puiseux series are then integral at p, and their differences keep their orders too.

use super::colength::milnor;
use super::topological_type::by_resolving;
use crate::arithmetic::word::lifting_primes;
use crate::arithmetic::{Rationals, WideField};
use crate::control::within_budget;
use crate::error::Result;
use crate::plane::bivariate::Term;
use crate::topology::Topology;

/// In the units of `control::spend`. Most germs are resolved exactly with less.
const FIRST_BUDGET: usize = 1 << 20;
/// Once the first budget is gone the prime usually wins, so it gets this many times as much.
const FAVOUR: usize = 64;

/// Either route may be far the shorter, so they take turns with a budget that triples.
pub fn topology(terms: &[Term<Rationals>]) -> Result<Topology> {
    let budgets =
        std::iter::successors(Some(FIRST_BUDGET), |budget| Some(budget.saturating_mul(3)));
    let turn = |(budget, p): (usize, u64)| {
        within_budget(budget, || by_resolving(&Rationals, terms))
            .or_else(|| within_budget(budget.saturating_mul(FAVOUR), || modulo(terms, p))?.map(Ok))
    };
    budgets.zip(lifting_primes()).find_map(turn).expect("the budgets do not end")
}

fn modulo(terms: &[Term<Rationals>], p: u64) -> Option<Topology> {
    let reduce = |(x, y, c): &Term<Rationals>| Some((*x, *y, c.residue(p).filter(|&c| c != 0)?));
    let image: Vec<_> = terms.iter().map(reduce).collect::<Option<_>>()?;
    let multiplicity = terms.iter().map(|term| term.0 + term.1).min()?;
    let found =
        by_resolving(&WideField::new(p), &image).ok().filter(|_| (multiplicity as u64) < p)?;
    (milnor(&Rationals, terms)? + found.count() as u128 == 2 * found.delta() + 1).then_some(found)
}
