//! The dimension of K[[x, y]] modulo a few polynomials.

use super::staircase::{Truncated, weight_of};
use super::tangent_cone::TangentCone;
use super::{colength_by_primes, polygon};
use crate::plane::bivariate::Term;
use crate::plane::{Bivariate, common_factor};
use arithmetic::Field;
use arithmetic::poly_vector::PolyVector;
use runtime::report;
use runtime::sorting::sort;
use runtime::word::exponent_sum;
use std::time::{Duration, Instant};

/// A germ whose Tjurina number has not shown itself in this many rounds is checked to be reduced.
const ROUNDS_ON_TRUST: usize = 3;

/// The Tjurina number; `None` stands for infinity. If the search is long it calls `require_reduced`,
/// which must stop the computation unless the germ is reduced.
pub fn tjurina(k: &Field, f: &[Term], require_reduced: &dyn Fn()) -> Option<u128> {
    let [by_x, by_y] = common_factor::partials(k, f);
    colength(k, &[f, &by_x, &by_y], &[f], Some(require_reduced))
}

/// The Milnor number; `None` stands for infinity.
pub fn milnor(k: &Field, f: &[Term]) -> Option<u128> {
    let [by_x, by_y] = common_factor::partials(k, f);
    colength(k, &[&by_x, &by_y], &[f], None)
}

/// The Milnor number, if it is finite and shows itself with about the work of reading the equation.
pub fn evident_milnor(k: &Field, f: &[Term]) -> Option<u128> {
    let [by_x, by_y] = common_factor::partials(k, f);
    let generators = [&by_x[..], &by_y];
    let search = || TangentCone::new(k, &generators)?.evident_colength();
    plain_colength(&generators).or_else(search)?
}

/// The intersection number; `None` stands for infinity.
pub fn intersection(k: &Field, f: &[Term], g: &[Term]) -> Option<u128> {
    colength(k, &[f, g], &[f, g], None)
}

/// The colength where there is a unit, a single generator or a common axis.
fn plain_colength(generators: &[&[Term]]) -> Option<Option<u128>> {
    let terms = || generators.iter().copied().flatten();
    if terms().any(|term| term.0 + term.1 == 0) {
        return Some(Some(0));
    }
    let is_principal = generators.iter().filter(|f| !f.is_empty()).count() < 2;
    (is_principal || terms().all(|term| term.0 > 0) || terms().all(|term| term.1 > 0))
        .then_some(None)
}

/// Mora's algorithm has the first turn, and then takes turns with [`by_cuts`].
fn colength(
    k: &Field,
    generators: &[&[Term]],
    shapes: &[&[Term]],
    require_finite: Option<&dyn Fn()>,
) -> Option<u128> {
    if let Some(colength) = plain_colength(generators) {
        return colength;
    }
    let nonzero: Vec<_> = generators.iter().copied().filter(|f| !f.is_empty()).collect();
    let mut search = TangentCone::new(k, &nonzero);
    let mut sparse = |other: Duration| search.as_mut()?.colength_beside(other);
    sparse(Duration::ZERO)
        .unwrap_or_else(|| by_cuts(k, &nonzero, shapes, require_finite, &mut sparse))
}

/// By standard bases that are cut at a weight, for two or more polynomials that are neither zero nor
/// units. The weights are about those of the Newton polygon of the product of `shapes`. A `rival`
/// method is told the time of each step, and may answer instead.
pub fn by_cuts(
    k: &Field,
    nonzero: &[&[Term]],
    shapes: &[&[Term]],
    require_finite: Option<&dyn Fn()>,
    rival: &mut dyn FnMut(Duration) -> Option<Option<u128>>,
) -> Option<u128> {
    let ends = |f: &&[Term]| {
        let corners = polygon::corners(f);
        [corners[0].0, corners[corners.len() - 1].0]
    };
    let extent = shapes.iter().map(ends).fold([0, 0], |sum, [first, last]| {
        [sum[0] + first[1] - last[1], sum[1] + last[0] - first[0]]
    });
    // A row is dense in x, so x takes the long direction.
    let transposed = extent[0] > extent[1];
    let [short, long] = [extent[0].min(extent[1]), extent[0].max(extent[1])];
    let weights = if short == 0 { [1, 1] } else { polygon::weights([0, short], [long, 0]) };
    let oriented = |term: &Term| if transposed { [term.1, term.0] } else { [term.0, term.1] };
    let weight = |term: &Term| weight_of(weights, oriented(term));
    let mut orders: Vec<_> = nonzero.iter().filter_map(|f| f.iter().map(weight).min()).collect();
    sort(&mut orders);
    let mut bound = exponent_sum(orders[0], orders[1]);
    let degree = nonzero.iter().copied().flatten().map(|term| term.0 + term.1).max()?;
    let mut may_be_infinite = require_finite.is_none();
    for round in 0.. {
        let started = Instant::now();
        let cut = |f: &&[Term]| {
            let kept = f.iter().filter(|term| weight(term) < bound);
            let kept = kept.map(|term| (oriented(term)[0], oriented(term)[1], term.2.clone()));
            PolyVector(Bivariate::from_terms(k, kept.collect()).rows().to_vec())
        };
        let ideal = Truncated { generators: nonzero.iter().map(cut).collect(), weights, bound };
        let closed = match k.is_number_field() {
            true => colength_by_primes::closed_colength(k, &ideal, round, &mut |time| rival(time)?),
            false => {
                ideal.staircase(k, usize::MAX).and_then(|stairs| Some(stairs.closed()?.colength))
            }
        };
        if let Some(colength) = closed {
            return Some(colength);
        }
        if let Some(colength) = rival(started.elapsed()) {
            return colength;
        } else if let Some(require) = require_finite.filter(|_| round == ROUNDS_ON_TRUST) {
            require();
        }
        // The search for a common factor takes time with the degree, so it waits for the bound.
        if may_be_infinite && bound / weights[0] >= degree / 4 {
            if common_factor::multiplicity(k, nonzero) > 0 {
                return None;
            }
            may_be_infinite = false;
        }
        bound = exponent_sum(bound, bound.div_ceil(2));
        report(|| format!("standard basis, weight raised to {bound}"));
    }
    unreachable!("the bound overflows first")
}
