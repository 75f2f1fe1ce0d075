//! The germ of some equations as the image of a plane germ.
//!
//! For a function x with a finite fibre, the ring of a reduced curve is free over K[[x]], and the
//! powers of a general y span it but for a power of x. That gives a [model](super::model) in the
//! plane. A projection that is not general fails the check of that model, and another is tried.

use super::chart::{Chart, Choices};
use super::invariants::{cohen_macaulay_type, embedding_dimension};
use super::model::{Checked, Lifts, PlaneModel, Wanted};
use super::monomials::degree;
use super::multiplication::Multiplication;
use super::polynomial::Polynomial;
use super::traces::{Matrices, Powers};
use super::verdict::{Suspicion, is_free, require_dimension_one, require_reduced_components};
use arithmetic::Field;
use runtime::error::{Result, invalid};

/// The number of terms in x of the first attempt.
const FIRST_PRECISION: usize = 8;
/// From this many terms on a component is suspected to be multiple.
const PATIENT_PRECISION: usize = 32;
/// An x that may be inseparable is given up after this many terms for each unit of the rank.
const SHARE: usize = 5;
/// This many choices of x get that share, and the next ones twice as much.
const ROUNDS_ALIKE: usize = 6;

pub struct Germ {
    pub lifts: Lifts,
    pub embedding_dimension: usize,
    pub cohen_macaulay_type: usize,
}

/// Fails unless the equations are those of a reduced curve at the origin.
pub fn germ_of_equations(
    k: &Field,
    equations: &[Polynomial],
    variables: usize,
    wanted: Wanted,
) -> Result<Germ> {
    if equations.iter().any(|f| f.terms.first().is_some_and(|term| degree(&term.0) == 0)) {
        return invalid("the point is no solution of the equations");
    } else if variables < 2 {
        return invalid("a curve needs two coordinates or more");
    } else if equations.len() + 1 < variables {
        require_dimension_one(k, equations, variables)?;
    }
    let (mut choices, mut multiple) =
        (Choices::new(k, equations, variables), Suspicion::new(require_reduced_components));
    for round in 0.. {
        let chart = choices.chart(round)?;
        let mut table = Multiplication::new(k, &chart.equations, &chart.fibre);
        // As few equations as can define a curve are a regular sequence with x.
        if equations.len() >= variables && round == 0 && !is_free(k, &chart, &mut table) {
            require_dimension_one(k, equations, variables)?;
            return invalid("the curve is not reduced: the point is an embedded component");
        }
        // Only if its order on a branch may be wild can x be at fault, by being inseparable.
        let may_be_wild = (1..=table.rank() as u64).contains(&k.characteristic());
        let (mut precision, mut serving) = (FIRST_PRECISION, None);
        for attempt in round.. {
            table.advance_to(precision);
            let (matrices, mut next) = (table.matrices(), 2 * precision);
            serving = serving
                .or_else(|| best_ordinate(k, &matrices, choices.ordinates(attempt), precision));
            if let Some((y, colength)) = &serving {
                // The discriminant vanishes to at least twice that order.
                let least = 2 * colength / table.rank() + FIRST_PRECISION / 2;
                let checked = match least.checked_sub(precision) {
                    Some(lack @ 1..) => Checked::Short(Some(lack + FIRST_PRECISION / 2)),
                    _ => check_model(
                        k,
                        equations,
                        &chart,
                        &Powers::new(k, &matrices, y, table.precision()),
                        *colength,
                        wanted,
                    )?,
                };
                match checked {
                    Checked::Proved(lifts) => {
                        return Ok(Germ {
                            lifts,
                            embedding_dimension: embedding_dimension(k, equations, variables),
                            cohen_macaulay_type: cohen_macaulay_type(k, &matrices),
                        });
                    }
                    Checked::Short(Some(lack)) => {
                        next = table.precision() + lack.clamp(precision / 4, precision)
                    }
                    Checked::Short(None) => {}
                }
            }
            if precision >= PATIENT_PRECISION {
                multiple.examine(
                    k,
                    equations,
                    variables,
                    &[precision, precision, precision, table.rank()],
                )?;
            }
            if may_be_wild && precision >= (SHARE * table.rank()) << (round / ROUNDS_ALIKE) {
                break;
            }
            precision = next;
        }
    }
    unreachable!("the rounds do not end")
}

/// The first candidate whose powers miss the least power of x, with the colength of their span.
/// Each is tried only as far as it would miss a smaller one.
fn best_ordinate(
    k: &Field,
    matrices: &Matrices,
    candidates: Vec<Polynomial>,
    mut end: usize,
) -> Option<(Polynomial, usize)> {
    let mut best = None;
    for y in candidates {
        if let Some(found) = Powers::new(k, matrices, &y, end).echelon() {
            (end, best) = (found.exponents().next_back()?, Some((y, found.exponents().sum())));
        }
    }
    best
}

fn check_model(
    k: &Field,
    equations: &[Polynomial],
    chart: &Chart,
    powers: &Powers,
    colength: usize,
    wanted: Wanted,
) -> Result<Checked> {
    let Some((equation, numerators, precision)) =
        powers.quotients(&chart.fibre.basis, &chart.coordinates)
    else {
        return Ok(Checked::Short(None));
    };
    PlaneModel { equation, numerators, precision, contact: 0, terms: 0 }
        .check(k, equations, colength, wanted)
}
