//! Which parameters of a family give which values. `doc/internals/families.md` explains the method.

mod basis;
mod cells;
mod closure;
mod general;
mod global;
mod invariants;
mod lazy;
mod local;
mod normal_forms;
mod point;
mod ranking;
mod single;
pub mod system;

pub use cells::Conditions;
pub use general::general_plane_branch;
pub use invariants::{Invariants, Question};
pub use normal_forms::{NormalFormStratum, normal_form_strata};

use arithmetic::parameter_field::ParameterField;
use arithmetic::parameter_field::multivariate::Multivariate;
use invariants::{Answer, answer};
use point::{Division, Point};
use ranking::Ranking;
use runtime::sorting::Arrange;
use runtime::{parallel, report, unless_abandoned};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;
use system::System;

/// About the least that a case takes.
const CASE: Duration = Duration::from_micros(200);

/// The terms of a generator, by increasing exponent of the curve's variable.
pub type Polynomial = Vec<(usize, Multivariate)>;

pub struct Stratum {
    /// `None` where the values have a common divisor or the curve is a point.
    pub invariants: Option<Invariants>,
    /// For differentials in characteristic 0, if all its branches are plane.
    pub tjurina: Option<u128>,
    pub cells: Vec<Conditions>,
}

/// The strata of a family over GF(p), or over Q if `p` is 0, from the largest down.
pub fn strata(
    p: u64,
    question: Question,
    family: &[Polynomial],
    assumed: &Conditions,
) -> Vec<Stratum> {
    let k = &ParameterField::new(p);
    let ranking = Ranking::new(k.ring(), question, family, assumed);
    // Constant terms add nothing to the algebra, and no method below sees one.
    let ranked = |f: &Polynomial| {
        f.iter().filter(|term| term.0 > 0).map(|(n, c)| (*n, ranking.inwards(c))).collect()
    };
    let family: Vec<Polynomial> = family.iter().map(ranked).collect();
    let whole = assumed.map(|f| ranking.inwards(f)).system(k);
    let mut groups = BTreeMap::<_, (bool, Vec<System>)>::new();
    for (cell, found) in cases(p, question, &family, whole) {
        let (is_plane, cells) = groups.entry(found.invariants).or_insert((true, Vec::new()));
        *is_plane &= found.is_plane;
        cells.push(cell);
    }
    let (count, done) = (groups.len(), AtomicUsize::new(0));
    let cost = CASE * groups.values().map(|group| group.1.len() as u32).sum::<u32>();
    let mut strata =
        parallel::map(groups.into_iter().collect(), cost, |(invariants, (is_plane, cells))| {
            report(|| {
                format!("conditions tidied for {} of {count} strata", done.load(Ordering::Relaxed))
            });
            let cells = cells::tidy(&ParameterField::new(p), cells);
            let cells = cells.iter().map(|cell| cell.map(|f| ranking.outwards(f))).collect();
            done.fetch_add(1, Ordering::Relaxed);
            let tjurina = invariants.as_ref().filter(|_| is_plane).and_then(Invariants::tjurina);
            Stratum { invariants, tjurina, cells }
        });
    strata.arrange_by_key(|stratum| (stratum.cells[0].zero.len(), stratum.invariants.is_none()));
    strata
}

/// Disjoint regular cells that cover a set, each with the answer that holds on all of it.
fn cases(
    p: u64,
    question: Question,
    family: &[Polynomial],
    whole: Option<System>,
) -> Vec<(System, Answer)> {
    let (mut settled, mut waiting) = (Vec::new(), Vec::from_iter(whole));
    while !waiting.is_empty() {
        let (count, done) = (waiting.len(), AtomicUsize::new(0));
        let round = parallel::map(std::mem::take(&mut waiting), CASE * count as u32, |system| {
            let done = done.fetch_add(1, Ordering::Relaxed);
            report(|| format!("{} cases settled, {done} of {count} more tried", settled.len()));
            first_case(&ParameterField::new(p), question, family, system)
        });
        for (case, others) in round {
            settled.extend(case);
            waiting.extend(others);
        }
    }
    settled
}

/// A part of a set with its answer, if one is found at once, and the rest of the set.
fn first_case(
    k: &ParameterField,
    question: Question,
    family: &[Polynomial],
    system: System,
) -> (Option<(System, Answer)>, Vec<System>) {
    let mut others = Vec::new();
    let Some(cell) = system.regular_part(k, &mut others) else { return (None, others) };
    if let Some(found) = single::answer(k, question, family, &cell) {
        return (Some((cell, found)), others);
    }
    let division = RefCell::new(Division { cell, others });
    let found = unless_abandoned(|| answer(&Point { k, division: &division }, question, family));
    let Division { cell, others } = division.into_inner();
    (found.map(|found| (cell, found)), others)
}
