//! The polynomial h of largest degree of which some polynomials are all polynomials.

use crate::data::{Generator, polynomials};
use arithmetic::series::root_of_unit;
use arithmetic::{Field, Poly};
use runtime::sorting::Arrange;
use runtime::word::{gcd, gcd_of};
use runtime::{error, spend};

/// h, monic and with h(0) = 0. Some polynomial must not be constant.
pub fn inner(k: &Field, polys: &[&Poly]) -> Poly {
    let polys = || polys.iter().filter(|f| !f.is_constant());
    let degree_gcd = gcd_of(polys().map(|f| f.degree()));
    if degree_gcd == 1 {
        return Poly::term(k, k.one(), 1);
    }
    let stride = gcd_of(polys().flat_map(|f| f.exponents()));
    let mut deflated: Vec<_> =
        polys().map(|f| f.map_exponents(k, &|n| n / stride).without_constant()).collect();
    deflated.arrange_by_key(Poly::degree);
    let search = if k.characteristic() == 0 { by_roots } else { by_remainders };
    let h = search(k, &deflated, degree_gcd / stride).unwrap_or_else(|| Poly::term(k, k.one(), 1));
    h.map_exponents(k, &|n| n * stride)
}

/// Some polynomials, as `outer` polynomials of their `inner` one.
pub struct Decomposition {
    pub inner: Poly,
    pub outer: Vec<Poly>,
}

pub fn decompose(k: &Field, generators: &[Generator]) -> error::Result<Decomposition> {
    let polys = polynomials(generators)?;
    if polys.iter().all(|f| f.is_constant()) {
        return error::invalid("the generators are all constant");
    }
    let inner = inner(k, &polys);
    let outer = polys.iter().map(|f| outer(k, f, &inner).ok()).collect::<Option<_>>();
    Ok(Decomposition { outer: outer.expect("each is a polynomial in the inner one"), inner })
}

/// The polynomial g with f = g(h), or else a digit of f in base h that is not constant.
fn outer(k: &Field, f: &Poly, h: &Poly) -> Result<Poly, Poly> {
    if h.is_term() && f.terms().all(|term| term.0 % h.degree() == 0) {
        return Ok(f.map_exponents(k, &|n| n / h.degree()));
    }
    let (mut rest, mut digits) = (f.clone(), Vec::new());
    while !rest.is_zero() {
        spend(64);
        let (quotient, digit) = rest.div_rem(k, h);
        if !digit.is_constant() {
            return Err(digit);
        }
        digits.push(digit.coefficient(0));
        rest = quotient;
    }
    Ok(Poly::new(k, 0, digits))
}

/// For any field. Quotients and remainders of polynomials in h are polynomials in h, so a digit
/// that is not constant is a better candidate. Over Q the coefficients would explode.
fn by_remainders(k: &Field, polys: &[Poly], mut degree_gcd: usize) -> Option<Poly> {
    let mut h = polys[0].clone().monic(k);
    while degree_gcd > 1 {
        let Some(digit) = polys.iter().find_map(|f| outer(k, f, &h).err()) else {
            return Some(h);
        };
        h = digit.without_constant().monic(k);
        degree_gcd = gcd(degree_gcd, h.degree());
    }
    None
}

/// For characteristic 0, where h of degree d is the top d terms of a root of each polynomial.
fn by_roots(k: &Field, polys: &[Poly], degree_gcd: usize) -> Option<Poly> {
    let first = &polys[0];
    let bound = polys[1..].iter().fold(degree_gcd, |bound, f| agreement(k, first, f, bound));
    let degrees = (2..=bound).rev().inspect(|_| spend(4)).filter(|&d| degree_gcd.is_multiple_of(d));
    // The exponents are coprime, so h is no power of x.
    degrees
        .map(|d| root(k, first, d))
        .find(|h| !h.is_term() && polys.iter().all(|f| outer(k, f, h).is_ok()))
}

/// The top `count` terms of f, from the leading one.
fn reversed_top(f: &Poly, count: usize) -> Poly {
    f.window(f.end().saturating_sub(count)..f.end()).reversed(f.degree())
}

/// How many top terms of f^(1/deg f) and g^(1/deg g) agree, up to `bound`.
fn agreement(k: &Field, f: &Poly, g: &Poly, bound: usize) -> usize {
    let (a, b) = (reversed_top(f, bound), reversed_top(g, bound));
    // The logarithmic derivatives, cross-multiplied.
    let side = |a: &Poly, b, degree| {
        a.derivative(k).mul_below(k, b, bound - 1).scaled(k, &k.natural(degree))
    };
    let difference = side(&a, &b, g.degree()).sub(k, &side(&b, &a, f.degree()));
    if difference.is_zero() { bound } else { difference.order() + 1 }
}

/// The top terms of the root of f of this degree. An inner polynomial spans no more exponents than
/// f does.
fn root(k: &Field, f: &Poly, degree: usize) -> Poly {
    let (top, count) = (reversed_top(f, degree).monic_at(k, 0), degree.min(f.coefficients().len()));
    root_of_unit(k, &top, f.degree() / degree, count).reversed(degree)
}
