//! The equation of a parametrised curve: the resultant of X - f and Y - g, monic in Y.
//!
//! It is the characteristic polynomial of g on K[x] over K[f]. Where coefficients grow, the pair is
//! first made as simple as changes of the parameter and of the plane can make it.

mod by_primes;
mod dependency;
mod traces;

use super::{Bivariate, subresultants};
use arithmetic::{Field, Poly};
use dependency::by_dependency;
use runtime::error::{Result, invalid};
use subalgebra::methods::luroth::Fraction;
use subalgebra::methods::parameter::centre;
use subalgebra::methods::primitive::decompose;
use traces::by_traces;

pub fn implicit_equation(k: &Field, f: &Poly, g: &Poly) -> Result<Bivariate> {
    if f.is_constant() {
        return invalid("the first polynomial is constant, so the equation is not monic in Y");
    } else if f.is_term() && g.is_term() {
        // There is nothing to eliminate, and the exponents would inflate a bound.
        return Ok(by_dependency(k, f, g));
    } else if k.is_finite() {
        return Ok(resultant(k, f, g));
    }
    let parts = decompose(k, &[f.clone().into(), g.clone().into()])?;
    let [f, g] = centred(k, [&parts.outer[0], &parts.outer[1]]);
    Ok(by_automorphisms(k, f, g).pow(k, parts.inner.degree()))
}

/// For two quotients in lowest terms: the resultant of their equations, with 1 as the leading
/// coefficient in X of the highest power of Y.
pub fn equation_of_quotients(k: &Field, f: &Fraction, g: &Fraction) -> Bivariate {
    // Y is X to a power that no term in X reaches (Kronecker).
    let width = g[0].end().max(g[1].end());
    let [first, second] = [(f, 1), (g, width)].map(|([top, bottom], power)| {
        let row = |n| {
            Poly::from_terms(
                k,
                vec![(0, k.neg(&top.coefficient(n))), (power, bottom.coefficient(n))],
            )
        };
        Bivariate::new((0..top.end().max(bottom.end())).map(row).collect())
    });
    let packed = subresultants::resultant(k, [&first, &second]).monic(k);
    Bivariate::from_terms(
        k,
        packed.terms().map(|(n, c)| (n % width, n / width, c.into_owned())).collect(),
    )
}

/// By the route that suits the field, for an `f` that is not constant.
fn resultant(k: &Field, f: &Poly, g: &Poly) -> Bivariate {
    match k {
        _ if k.is_number_field() => by_primes::by_primes(k, f, g),
        Field::Parameters(_) if traces::suits(k, f) => by_traces(k, f, g),
        Field::Parameters(_) => by_dependency(k, f, g),
        _ => in_finite_field(k, f, g),
    }
}

/// The method that suits a field whose elements do not grow.
fn in_finite_field(k: &Field, f: &Poly, g: &Poly) -> Bivariate {
    if f.is_term() && traces::suits(k, f) {
        by_traces(k, f, g)
    } else if g.is_term() && !g.is_constant() && traces::suits(k, g) {
        swapped(k, &by_traces(k, g, f))
    } else {
        by_dependency(k, f, g)
    }
}

fn swapped(k: &Field, equation: &Bivariate) -> Bivariate {
    equation.transposed(k).monic(k).expect("each coordinate is integral over the other")
}

/// The pair in the parameter that is centred on the roots of a dense f, if it is smaller there.
fn centred(k: &Field, pair: [&Poly; 2]) -> [Poly; 2] {
    let (f, n) = (pair[0], pair[0].degree());
    let size = |pair: [&Poly; 2]| -> usize {
        pair.iter().flat_map(|f| f.terms()).map(|(_, c)| k.height(&c) + 1).sum()
    };
    if k.is_unit(n) && 2 * f.term_count() > n {
        let line = Poly::new(k, 0, vec![centre(k, f), k.one()]);
        let moved = pair.map(|f| f.compose(k, &line));
        if size(moved.each_ref()) < size(pair) {
            return moved;
        }
    }
    pair.map(Clone::clone)
}

/// While one degree divides the other, a polynomial in the one coordinate is taken from the other.
fn by_automorphisms(k: &Field, f: Poly, mut g: Poly) -> Bivariate {
    let (n, mut taken) = (f.degree(), Vec::new());
    if !g.is_constant() && g.degree() < n && n.is_multiple_of(g.degree()) {
        return swapped(k, &by_automorphisms(k, g, f));
    } else if g.degree() / n > HIGHEST_POWER_TAKEN {
        return resultant(k, &f, &g);
    }
    while !g.is_constant() && g.degree().is_multiple_of(n) {
        let power = f.pow(k, g.degree() / n);
        let c = k.div(&g.coefficient(g.degree()), &power.coefficient(g.degree()));
        taken.push((g.degree() / n, c.clone()));
        g.add_multiple(k, &k.neg(&c), 0, &power);
    }
    if taken.is_empty() {
        return resultant(k, &f, &g);
    }
    substituted(k, &by_automorphisms(k, f, g), Poly::from_terms(k, taken))
}

/// Each power is found on its own, which a far higher degree would not repay.
const HIGHEST_POWER_TAKEN: usize = 32;

/// The equation at Y - `shift`(X), from preferred multiples, which have no fractions.
fn substituted(k: &Field, equation: &Bivariate, shift: Poly) -> Bivariate {
    let mut line = [shift.scaled(k, &k.neg(&k.one())), Poly::one(k)];
    let mut rows = equation.rows().to_vec();
    Poly::normalize_all(k, &mut line, (1, 0));
    Poly::normalize_all(k, &mut rows, (equation.degree(), 0));
    let method = if k.is_number_field() { by_primes::at_line } else { at_line };
    Bivariate::new(method(k, &rows, &line)).monic(k).expect("the lead is constant")
}

/// The rows of u^n F(X, (a + u Y) / u), for a `line` [a, u] with u constant, by Horner's rule.
fn at_line(k: &Field, rows: &[Poly], line: &[Poly]) -> Vec<Poly> {
    let (unit, mut weight) = (line[1].coefficient(0), k.one());
    let mut sum: Vec<Poly> = Vec::new();
    for row in rows.iter().rev() {
        sum.insert(0, row.clone().scaled(k, &weight));
        for y in 1..sum.len() {
            let (lower, upper) = sum.split_at_mut(y);
            lower[y - 1].add_product(k, &k.one(), &line[0], &upper[0]);
            upper[0].scale(k, &unit);
        }
        weight = k.mul(&weight, &unit);
    }
    sum
}
