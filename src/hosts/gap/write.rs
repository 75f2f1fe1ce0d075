//! From Rust to GAP.

use super::codec::Codec;
use super::object::{NewList, Obj};
use super::parameters;
use arithmetic::parameter_field::ParameterField;
use arithmetic::parameter_field::multivariate::Multivariate;
use arithmetic::sparse_poly::Powers;
use arithmetic::vector::{Packed, Slice};
use arithmetic::{EXACT, Field, Poly, Scalar, SparsePoly};
use family::{Conditions, Stratum};
use germ::plane::Bivariate;
use germ::plane::characteristic::{
    Sequences, {self},
};
use runtime::{reserve, spend};
use semigroup::ValueSet;

/// Up to this multiplicity the Apéry list costs nothing worth saving.
const LARGEST_APERY_LIST: usize = 1 << 12;

pub fn size(n: usize) -> Obj {
    Obj::word(n as u64)
}

pub fn sizes(numbers: &[usize]) -> Obj {
    spend(numbers.len());
    Obj::list(numbers.iter().map(|&n| size(n)))
}

pub fn wide(n: u128) -> Obj {
    Obj::integer(&n.into())
}

/// `fail` stands for infinity.
pub fn precision(n: usize) -> Obj {
    if n == EXACT { Obj::fail() } else { size(n) }
}

pub fn elements(k: &Field, elements: &[Scalar]) -> Obj {
    vector(k, Packed::Scalars(elements))
}

pub fn vector(k: &Field, entries: Slice) -> Obj {
    reserve::<Obj>(entries.len());
    Obj::list(entries.iter().inspect(|_| spend(8)).map(|c| k.write(&c)))
}

/// `[coefficients, lowest exponent]`.
pub fn poly(k: &Field, f: &Poly) -> Obj {
    Obj::list([k.write_coefficients(f.coefficients()), size(f.order())])
}

/// `[minimal generators, conductor, genus, Apéry list or fail]`.
pub fn semigroup(values: &ValueSet) -> Obj {
    let generators = values.minimal_generators();
    let apery = match generators[0] {
        multiplicity if multiplicity > LARGEST_APERY_LIST || values.conductor() >> 59 != 0 => {
            Obj::fail()
        }
        multiplicity if multiplicity == values.modulus() => sizes(&values.apery()),
        _ => sizes(&ValueSet::monoid(generators.clone()).apery()),
    };
    Obj::list([sizes(&generators), wide(values.conductor()), wide(values.genus()), apery])
}

/// From the minimal generators of each. A semigroup that equals the one before it is `true`.
pub fn semigroups_of_branches(all: &[Vec<usize>]) -> Obj {
    Obj::list((0..all.len()).map(|i| match i {
        1.. if all[i] == all[i - 1] => Obj::boolean(true),
        _ => semigroup(&ValueSet::monoid(all[i].clone())),
    }))
}

/// The indeterminates and their exponents in turn.
pub fn monomial(powers: &Powers) -> Obj {
    spend(2 * powers.len());
    let list = NewList::new(2 * powers.len());
    for (index, &(number, exponent)) in powers.iter().enumerate() {
        list.set(2 * index, size(number));
        list.set(2 * index + 1, size(exponent));
    }
    list.into()
}

/// `[monomials, coefficients]`, where variable i is the indeterminate `numbers[i]`. GAP's external
/// representation has the order of a [`SparsePoly`].
pub fn terms(k: &Field, f: SparsePoly, numbers: &[usize]) -> Obj {
    let f = f.renamed(numbers);
    Obj::list([
        Obj::list(f.terms().iter().map(|term| monomial(&term.0))),
        Obj::list(f.terms().iter().map(|term| k.write(&term.1))),
    ])
}

pub fn bivariate(k: &Field, f: &Bivariate, numbers: &[usize]) -> Obj {
    terms(k, f.to_sparse(), numbers)
}

pub fn bivariates(k: &Field, list: &[Bivariate], numbers: &[usize]) -> Obj {
    Obj::list(list.iter().map(|f| bivariate(k, f, numbers)))
}

/// `[d, e, r, conductor, roots]`.
pub fn sequences(k: &Field, found: &Sequences, numbers: &[usize]) -> Obj {
    Obj::list([
        sizes(&characteristic::divisors(&found.r)),
        sizes(&characteristic::ratios(&found.r)),
        sizes(&found.r),
        wide(characteristic::conductor(&found.r)),
        bivariates(k, &found.roots, numbers),
    ])
}

/// `rec(semigroup, values, tjurina, cells)`, with `fail` for what it lacks.
pub fn stratum(k: &ParameterField, stratum: &Stratum) -> Obj {
    let invariants = stratum.invariants.as_ref();
    let semigroup = invariants.map(|i| self::semigroup(&ValueSet::monoid(i.semigroup.clone())));
    let values = invariants.and_then(|i| i.differentials.as_ref()).map(|i| sizes(&i.1));
    let list = |all: &[Multivariate]| Obj::list(all.iter().map(|f| parameters::condition(k, f)));
    let cell =
        |c: &Conditions| Obj::record([("zero", list(&c.zero)), ("nonzero", list(&c.nonzero))]);
    Obj::record([
        ("semigroup", semigroup.unwrap_or_else(Obj::fail)),
        ("values", values.unwrap_or_else(Obj::fail)),
        ("tjurina", stratum.tjurina.map_or_else(Obj::fail, wide)),
        ("cells", Obj::list(stratum.cells.iter().map(cell))),
    ])
}
