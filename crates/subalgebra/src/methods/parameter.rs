//! A parameter in which a curve is simpler. Values are the same in every parameter.

use super::luroth::{
    Fraction, {self},
};
use super::primitive;
use crate::data::{Curve, Generator, Valuation, polynomials};
use arithmetic::{Field, Poly, Scalar};

/// Two fibres at these many points are almost sure to show the inner function, and missing it costs
/// only time.
const POINTS: usize = 6;

/// The generators of a curve as functions of an inner one of value 1.
pub struct Change {
    pub outer: Vec<Generator>,
    /// If it is a polynomial.
    pub inner: Option<Poly>,
}

/// A change of parameter that simplifies the generators, if there is one.
pub fn simpler(k: &Field, curve: &Curve) -> Option<Change> {
    let generators = &curve.generators;
    if curve.kind == Valuation::Global {
        return centred(k, &polynomials(generators).ok()?);
    } else if generators.iter().any(|f| f.truncation().is_some()) {
        return None;
    } else if generators.iter().any(Generator::is_quotient) {
        return Some(Change { outer: of_quotients(k, generators)?, inner: None });
    }
    let parts = primitive::decompose(k, generators).ok()?;
    (parts.inner.order() == 1 && parts.inner.degree() > 1).then(|| Change {
        outer: parts.outer.into_iter().map(From::from).collect(),
        inner: Some(parts.inner),
    })
}

/// The mean of the roots of a polynomial whose degree is a unit.
pub fn centre(k: &Field, f: &Poly) -> Scalar {
    let n = f.degree();
    k.neg(&k.div(&f.coefficient(n - 1), &k.mul(&f.highest(), &k.natural(n))))
}

/// Polynomials around the common centre of their roots, if they have half the terms there.
fn centred(k: &Field, polys: &[&Poly]) -> Option<Change> {
    let mut centres = polys.iter().filter(|f| k.is_unit(f.degree())).map(|f| centre(k, f));
    let centre = centres.next().filter(|centre| !centre.is_zero())?;
    if polys.iter().any(|f| 2 * f.term_count() <= f.degree())
        || !centres.any(|other| k.equal(&other, &centre))
    {
        return None;
    }
    let line = |constant| Poly::new(k, 0, vec![constant, k.one()]);
    let sparser = |f: &&Poly| {
        let moved = f.compose(k, &line(centre.clone()));
        (2 * moved.term_count() <= f.term_count()).then(|| moved.into())
    };
    let outer = polys.iter().map(sparser).collect::<Option<_>>()?;
    Some(Change { outer, inner: Some(line(k.neg(&centre))) })
}

fn of_quotients(k: &Field, generators: &[Generator]) -> Option<Vec<Generator>> {
    let fractions: Vec<_> = generators.iter().map(|f| f.fraction(k)).collect();
    let found = luroth::decompose(k, &fractions, &mut (1..=POINTS).map(|n| k.natural(n)))?;
    let has_lower_degree = found.inner.iter().any(|part| part.degree() > 1);
    if found.inner[0].order() > 1 {
        None
    } else if let Some(polys) = without_pole(k, &found.outer) {
        Some(polys.into_iter().map(From::from).collect())
    } else if has_lower_degree {
        let quotient = |[p, q]: Fraction| Generator::quotient(k, p, q).ok();
        found.outer.into_iter().map(quotient).collect()
    } else {
        None
    }
}

/// The functions as polynomials in x / (1 + c x), if they have one pole among them.
fn without_pole(k: &Field, fractions: &[Fraction]) -> Option<Vec<Poly>> {
    let [_, q] = fractions.iter().find(|f| !f[1].is_constant() && k.is_unit(f[1].degree()))?;
    let slope = k.div(&q.coefficient(1), &k.mul(&q.coefficient(0), &k.natural(q.degree())));
    let (x, line) = (Poly::term(k, k.one(), 1), Poly::new(k, 0, vec![k.one(), slope]));
    let polynomial = |[p, q]: &Fraction| {
        let is_power = q.clone().monic_at(k, 0).equals(k, &line.pow(k, q.degree()));
        is_power.then(|| luroth::as_form(k, p, &x, &line, q.degree()))?
    };
    fractions.iter().map(polynomial).collect()
}
