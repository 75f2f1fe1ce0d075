//! Decides whether the orders of a local algebra will ever be coprime.
//!
//! By Lüroth's theorem the generators span the field K(h) for one h with h(0) = 0, and the gcd of
//! the orders is the order of h.

use super::primitive;
use crate::algebra::data::{Curve, polynomials};
use crate::arithmetic::{Field, Poly};
use crate::error::{Error, Result};

/// Most curves reach gcd 1 within this many terms, for less than it costs to find h.
const PATIENCE: usize = 32;

pub struct Stopping<'a, F: Field> {
    curve: &'a Curve<F>,
    primitive: bool,
}

impl<'a, F: Field> Stopping<'a, F> {
    pub fn new(curve: &'a Curve<F>) -> Self {
        Self { curve, primitive: false }
    }

    /// Fails if the gcd stays above 1. It is `divisor` with `terms` terms of each generator used.
    /// Truncated series decide nothing, and run out instead.
    pub fn check(&mut self, k: &F, divisor: usize, terms: usize) -> Result<()> {
        let generators = &self.curve.generators;
        if self.primitive
            || divisor == 1
            || terms < PATIENCE
            || generators.iter().any(|f| f.truncation().is_some())
        {
            return Ok(());
        }
        let order = if let Ok(polys) = polynomials(generators) {
            primitive::inner(k, &polys).order()
        } else if k.characteristic() == 0 {
            inner_order(k, &generators.iter().map(|f| f.fraction(k)).collect::<Vec<_>>())
        } else {
            // A curve of degree D has all its minimal generators below D^2 + D.
            let denominators: usize = generators.iter().map(|f| f.fraction(k)[1].degree()).sum();
            let degree =
                denominators + generators.iter().map(|f| f.top().degree()).max().unwrap_or(0);
            if terms <= degree.saturating_mul(degree + 1) {
                return Ok(());
            }
            divisor
        };
        self.primitive = order == 1;
        if self.primitive { Ok(()) } else { Err(Error::CommonDivisor(order)) }
    }
}

/// The order of h for rational functions over a field with plenty of integers.
///
/// The points where all generators take their values at a include the fibre of h through a, and
/// are that fibre for almost all a. Two disjoint such sets give a candidate of degree at least
/// that of h, which is h if every generator is a function of it.
fn inner_order<F: Field>(k: &F, fractions: &[[Poly<F>; 2]]) -> usize {
    let vanishing_at = |point: &F::Elem, [p, q]: &[Poly<F>; 2]| {
        p.clone()
            .scaled(k, &q.evaluate(k, point))
            .sub(k, &q.clone().scaled(k, &p.evaluate(k, point)))
    };
    let fibre = |a: usize| {
        let equations = fractions.iter().map(|f| vanishing_at(&k.natural(a), f));
        equations.fold(Poly::zero(), |common, equation| equation.gcd(k, common))
    };
    let candidate = |a: usize| {
        let pair = [fibre(a), fibre(a + 1)];
        let (u, v) = (vanishing_at(&k.zero(), &pair), pair.iter().find(|f| f.order() == 0)?);
        let disjoint = pair[0].clone().gcd(k, pair[1].clone()).is_constant();
        let degree = pair[0].degree().max(pair[1].degree());
        let composed = |f: &[Poly<F>; 2]| {
            let total = f[0].degree().max(f[1].degree());
            total.is_multiple_of(degree)
                && f.iter().all(|part| is_form(k, part, &u, v, total / degree))
        };
        (disjoint && fractions.iter().all(composed)).then(|| u.order())
    };
    (1..).find_map(candidate).expect("almost all points serve")
}

/// Whether `f` is a form of this degree in `u` and `v`, where u(0) = 0 and v(0) is not.
fn is_form<F: Field>(k: &F, f: &Poly<F>, u: &Poly<F>, v: &Poly<F>, degree: usize) -> bool {
    let (mut rest, mut power) = (f.clone(), v.pow(k, degree));
    for _ in 0..=degree {
        let c = k.div(&rest.coefficient(k, 0), &power.coefficient(k, 0));
        rest.add_multiple(k, &k.neg(&c), 0, &power);
        let (quotient, remainder) = rest.div_rem(k, u);
        if !remainder.is_zero() || quotient.is_zero() {
            return remainder.is_zero();
        }
        (rest, power) = (quotient, if power.is_constant() { power } else { power.div_rem(k, v).0 });
    }
    false
}
