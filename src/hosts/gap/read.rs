//! From GAP to Rust. GAP code has checked what users may get wrong; this checks everything again,
//! so that no direct call can do harm.

use super::codec::Codec;
use super::object::{List, Obj};
use arithmetic::vector::Vector;
use arithmetic::{Field, Poly, Scalar};
use germ::plane::bivariate::Term;
use runtime::error::{Error, Result};
use runtime::sorting::sort_distinct;
use runtime::{push, reserve, spend};
use std::ops::Range;
use subalgebra::Generator;

pub fn malformed(what: &str) -> Error {
    Error::Invalid(format!("{what} is malformed"))
}

pub fn list(obj: Obj) -> Result<List> {
    obj.as_list().ok_or_else(|| malformed("a list"))
}

#[inline]
pub fn entry(list: List, index: usize) -> Result<Obj> {
    list.get(index).ok_or_else(|| malformed("a list"))
}

pub fn each<T>(obj: Obj, mut read: impl FnMut(Obj) -> Result<T>) -> Result<Vec<T>> {
    let list = list(obj)?;
    reserve::<T>(list.len());
    let mut all = Vec::with_capacity(list.len());
    for index in 0..list.len() {
        spend(4);
        all.push(read(entry(list, index)?)?);
    }
    Ok(all)
}

#[inline]
pub fn size(obj: Obj) -> Result<usize> {
    match obj.as_small() {
        Some(n) if n >= 0 => Ok(n as usize),
        None if obj.as_integer().is_some() => Err(Error::Overflow),
        _ => Err(malformed("a natural number")),
    }
}

pub fn sizes(obj: Obj) -> Result<Vec<usize>> {
    each(obj, size)
}

fn element(k: &Field, obj: Obj) -> Result<Scalar> {
    k.read(obj).ok_or_else(|| malformed("a coefficient"))
}

pub fn elements(k: &Field, obj: Obj) -> Result<Vec<Scalar>> {
    each(obj, |c| element(k, c))
}

pub fn vector(k: &Field, obj: Obj) -> Result<Vector> {
    Ok(k.vector(elements(k, obj)?))
}

/// `[coefficients, lowest exponent]`.
pub fn poly(k: &Field, obj: Obj) -> Result<Poly> {
    let parts = list(obj)?;
    Ok(Poly::new(k, size(entry(parts, 1)?)?, elements(k, entry(parts, 0)?)?))
}

/// A polynomial, with the coefficients of a denominator third and a precision fourth, if any.
pub fn generator(k: &Field, obj: Obj) -> Result<Generator> {
    let (parts, top) = (list(obj)?, poly(k, obj)?);
    let whole = match parts.get(2) {
        Some(bottom) => Generator::quotient(k, top, Poly::new(k, 0, elements(k, bottom)?))?,
        None => top.into(),
    };
    Ok(match parts.get(3).map(size).transpose()? {
        Some(precision) => Generator::Series(whole.truncated(k, precision)),
        None => whole,
    })
}

/// Those at some places of a list.
pub fn generators(k: &Field, series: List, places: Range<usize>) -> Result<Vec<Generator>> {
    reserve::<Generator>(places.len());
    let mut all = Vec::with_capacity(places.len());
    for index in places {
        spend(4);
        all.push(generator(k, entry(series, index)?)?);
    }
    Ok(all)
}

/// Visits the number and the exponent of each indeterminate in one of GAP's monomials.
#[inline]
pub fn powers(monomial: Obj, mut visit: impl FnMut(usize, usize)) -> Result<()> {
    let monomial = list(monomial)?;
    for index in 0..monomial.len() / 2 {
        spend(8);
        visit(size(entry(monomial, 2 * index)?)?, size(entry(monomial, 2 * index + 1)?)?);
    }
    Ok(())
}

/// In each of GAP's monomials, those of the indeterminates with these numbers.
pub fn exponents(monomials: Obj, numbers: &[usize]) -> Result<Vec<Vec<usize>>> {
    each(monomials, |monomial| {
        let (mut exponents, mut is_known) = (vec![0; numbers.len()], true);
        powers(monomial, |number, exponent| match numbers.iter().position(|&n| n == number) {
            Some(place) => exponents[place] = exponent,
            None => is_known = false,
        })?;
        is_known.then_some(exponents).ok_or_else(|| malformed("a monomial"))
    })
}

/// From GAP's monomials and their coefficients, where the second indeterminate has the number `y`.
pub fn plane_terms(k: &Field, monomials: Obj, coefficients: Obj, y: usize) -> Result<Vec<Term>> {
    let exponents = each(monomials, |monomial| {
        let mut pair = [0, 0];
        powers(monomial, |number, exponent| pair[usize::from(number == y)] = exponent)?;
        Ok(pair)
    })?;
    let terms = exponents.into_iter().zip(elements(k, coefficients)?);
    Ok(terms.filter(|term| !term.1.is_zero()).map(|([x, y], c)| (x, y, c)).collect())
}

/// The numbers of those that occur in some of GAP's monomials, in order.
pub fn indeterminates(monomials: Obj) -> Result<Vec<usize>> {
    let mut numbers = Vec::new();
    each(monomials, |monomial| {
        powers(monomial, |number, _| {
            // A plane equation never has more than its first two.
            if !numbers.iter().take(2).any(|&known| known == number) {
                push(&mut numbers, number);
            }
        })
    })?;
    sort_distinct(&mut numbers);
    Ok(numbers)
}
