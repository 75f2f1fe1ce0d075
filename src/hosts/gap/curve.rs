//! The two ways in which GAP gives a local curve with its question, and the longer answers.

use super::arguments::{Arguments, PlaneTerms};
use super::object::Obj;
use super::replies::Reply;
use super::results::{Role, shared};
use super::{read, table, write};
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, SparsePoly};
use germ::ring::LocalRing;
use runtime::error::{Error, Result};
use runtime::reserve;
use std::iter::once;
use subalgebra::{Algebra, Generator, Valuation};

/// The arguments are `true`, the coordinates of one branch after another followed by more series,
/// the numbers of branches and of coordinates, and the question.
pub fn ask_branches(mut given: Arguments) -> Result<Obj> {
    let (k, _, series) = (given.k, given.object()?, read::list(given.object()?)?);
    let (count, dimension): (usize, usize) = (given.read()?, given.read()?);
    let end = count.saturating_mul(dimension);
    if dimension == 0 || end > series.len() {
        return Err(read::malformed("the list of branches"));
    }
    given.more_series = read::generators(k, series, end..series.len())?;
    let coordinates = (0..end).map(|index| series.get(index));
    let mut arguments = once(Some(write::size(dimension))).chain(coordinates);
    let curve = shared(given.results, Role::Branches, &mut arguments, &|| {
        if count == 1 && given.results.is_some() {
            // The operations on an algebra have found its values, or will need them.
            let generators = (Valuation::Local, series, end);
            return LocalRing::of_algebra(given.algebra(
                Role::Algebra,
                generators,
                Algebra::new,
            )?);
        }
        let coordinates = read::generators(k, series, 0..end)?;
        LocalRing::of_branches(k, coordinates.chunks(dimension).map(<[_]>::to_vec).collect())
    })?;
    table::ask(&curve, &mut given)
}

/// The arguments are the plane terms, the number of x, the point, and the question.
pub fn ask_equation(mut given: Arguments) -> Result<Obj> {
    let (k, monomials, coefficients) = (given.k, given.object()?, given.object()?);
    let (y, _, point): (usize, Obj, Obj) = (given.read()?, given.read()?, given.read()?);
    let mut arguments = [monomials, coefficients, write::size(y), point].map(Some).into_iter();
    let curve = shared(given.results, Role::Equation, &mut arguments, &|| {
        let f = PlaneTerms { terms: read::plane_terms(k, monomials, coefficients, y)?, y };
        let point = read::elements(k, point)?.try_into();
        let point = point.map_err(|_| read::malformed("the point"))?;
        Ok(LocalRing::of_equation(k, f.distinct()?, point))
    })?;
    table::ask(&curve, &mut given)
}

/// Up to this many branches, their matrix costs less than a second resolution, which an object
/// needs once its results are no longer kept.
pub const FEW_BRANCHES: usize = 64;

/// `rec(semigroups, intersections, singularity)`: what costs little more, and `fail` for the rest.
/// What needs a matrix for more than `most` branches is left out.
pub fn outline(curve: &LocalRing, most: usize) -> Result<Obj> {
    let (k, all) = (curve.field(), curve.semigroups());
    let plane = (all.len() <= most).then(|| curve.known_topology()).flatten();
    reserve::<Obj>(plane.map_or(0, |_| all.len().saturating_mul(all.len())));
    let intersections = plane.map(|plane| &plane.intersections).reply(k);
    let is_at_hand = plane.is_some() || curve.plain_conductor().is_some();
    let singularity = is_at_hand.then(|| singularity(curve)).transpose()?.reply(k);
    Ok(Obj::record([
        ("semigroups", write::semigroups_of_branches(all)),
        ("intersections", intersections),
        ("singularity", singularity),
    ]))
}

/// `rec(conductor, delta)`.
pub fn singularity(curve: &LocalRing) -> Result<Obj> {
    let conductor = write::sizes(&curve.conductor()?);
    Ok(Obj::record([("conductor", conductor), ("delta", write::wide(curve.delta()?))]))
}

/// For elements that follow one another, each with one series on each branch.
pub fn contains_all(curve: &LocalRing, series: &[Generator]) -> Result<bool> {
    let answers = series.chunks(curve.semigroups().len()).map(|f| curve.contains(f));
    let mut failures = answers.filter(|found| *found != Ok(true));
    // An element that is surely outside settles it, whatever is unknown of the others.
    let first = failures.next();
    let outside = first == Some(Ok(false)) || failures.any(|found| found == Ok(false));
    Ok(!outside && first.unwrap_or(Ok(true))?)
}

/// A numerator and a denominator in `count` coordinates, from the exponents of their terms.
pub fn fraction(
    k: &Field,
    count: usize,
    coefficients: &[Generator],
    exponents: &[Vec<Vec<usize>>; 2],
) -> Result<[SparsePoly; 2]> {
    let all = || exponents.iter().flatten();
    if all().count() != coefficients.len() || all().any(|term| term.len() != count) {
        return Err(read::malformed("the function"));
    }
    let mut constants = coefficients.iter().map(|c| c.top().coefficient(0));
    Ok(exponents.each_ref().map(|terms| {
        SparsePoly::sum(k, terms.iter().map(|term| powers(term)).zip(&mut constants).collect())
    }))
}

/// The order or the degree of each, and `None` for zero.
pub fn values_of_series(kind: Valuation, series: &[Generator]) -> Result<Vec<Option<usize>>> {
    let value = |f: &Generator| match f.value(kind) {
        None if !f.is_zero() => Err(Error::MoreTermsNeeded { divisor: 1 }),
        value => Ok(value),
    };
    series.iter().map(value).collect()
}
