//! The normal forms of Hefez and Hernandes for all plane branches with one semigroup.
//!
//! Each Zariski invariant λ has a family, whose strata are the sets Λ of values of differentials.
//! On a stratum the exponents i > λ with i + n in Λ can be removed, and what is left of its cells
//! is where their coefficients vanish.

use super::general::general_plane_branch;
use super::ranking::renamed;
use super::{Conditions, Polynomial, Question, Stratum, cells, strata};
use arithmetic::Integer;
use arithmetic::parameter_field::ParameterField;
use arithmetic::parameter_field::multivariate::Multivariate;
use runtime::error::Result;
use semigroup::ValueSet;

pub struct NormalFormStratum {
    pub stratum: Stratum,
    /// `None` for the monomial curve.
    pub zariski: Option<usize>,
    /// The later exponents, each of which has a parameter.
    pub free: Vec<usize>,
}

/// For the minimal generators of a semigroup, by increasing Zariski invariant. The coefficient of
/// x^i is the parameter `name(i)`.
pub fn normal_form_strata(
    generators: &[usize],
    name: &dyn Fn(usize) -> usize,
) -> Result<Vec<NormalFormStratum>> {
    let (general, k) = (general_plane_branch(generators)?, &ParameterField::new(0));
    let (values, n, second) =
        (ValueSet::monoid(generators.to_vec()), generators[0], general.ones.get(1));
    let mut exponents: Vec<_> = general.free.iter().chain(second).copied().collect();
    runtime::sorting::sort(&mut exponents);
    let early = exponents.iter().filter(|&i| second.is_none_or(|second| i <= second));
    let parameter = |i: usize| k.ring().sum([(vec![(i, 1)], Integer::ONE)]);
    let (one, mut found) = (k.ring().number(Integer::ONE), Vec::new());
    for zariski in early.copied().map(Some).chain(second.is_none().then_some(None)) {
        let is_free =
            |&i: &usize| zariski.is_some_and(|first| i > first && !values.contains(i - first));
        let free: Vec<_> = exponents.iter().copied().filter(is_free).collect();
        let ones =
            general.ones.first().copied().into_iter().chain(zariski).map(|i| (i, one.clone()));
        let y: Polynomial = ones.chain(free.iter().map(|&i| (i, parameter(i)))).collect();
        let characteristic = second.into_iter().chain(&general.nonzero).copied().filter(is_free);
        let assumed =
            Conditions { zero: Vec::new(), nonzero: characteristic.map(parameter).collect() };
        for mut stratum in
            strata(0, Question::Differentials, &[vec![(n, one.clone())], y], &assumed)
        {
            let known = stratum.invariants.as_ref().and_then(|known| known.differentials.as_ref());
            let orders = ValueSet::ideal(generators, &known.expect("the branch is primitive").1);
            let free: Vec<_> =
                free.iter().copied().filter(|i| !orders.contains(i + n - 1)).collect();
            let cells = restricted(k, &stratum.cells, &free);
            stratum.cells =
                cells.iter().map(|cell| cell.map(|f| renamed(k.ring(), f, name))).collect();
            found.push(NormalFormStratum { stratum, zariski, free });
        }
    }
    Ok(found)
}

/// The parts of some cells where all parameters but these vanish.
fn restricted(k: &ParameterField, cells: &[Conditions], kept: &[usize]) -> Vec<Conditions> {
    let section = |f: &Multivariate| {
        k.ring().sum(
            f.terms().into_iter().filter(|term| term.0.iter().all(|power| kept.contains(&power.0))),
        )
    };
    let systems = cells.iter().filter_map(|cell| cell.map(section).system(k));
    cells::tidy(k, systems.flat_map(|system| system.regular_parts(k)).collect())
}
