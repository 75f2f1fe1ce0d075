//! The equation of a parametrised curve: the resultant of X - f and Y - g, monic in Y.
//!
//! It is the characteristic polynomial of g on K[x] over K[f]. The first dependency among the
//! powers of g is the minimal polynomial, of which it is a power, in every characteristic.

use super::Bivariate;
use crate::algebra::Coefficients;
use crate::algebra::data::adic::{Adic, Echelon, Row};
use crate::arithmetic::crt::Crt;
use crate::arithmetic::extension::Extension;
use crate::arithmetic::integer::{self, Integer};
use crate::arithmetic::prime_field::{Lane, PrimeField};
use crate::arithmetic::rational::common_denominator;
use crate::arithmetic::reduction::{Reduction, log_norm};
use crate::arithmetic::small_field::SmallField;
use crate::arithmetic::word::{LIFTING_PRIME_BITS, exponent_product, lifting_primes, mul_mod};
use crate::arithmetic::{Field, Poly, Rational, Rationals, WideField};
use crate::control::{Progress, parallel, percent, quietly, report, reserve, spend};
use crate::error::{Result, invalid};
use std::collections::BTreeSet;
use std::time::Duration;

/// A field with a route to implicit equations.
pub trait Resultants: Coefficients {
    /// For an `f` that is not constant.
    fn resultant(&self, f: &Poly<Self>, g: &Poly<Self>) -> Bivariate<Self> {
        by_dependency(self, f, g)
    }
}

impl<L: Lane> Resultants for PrimeField<L> {}
impl Resultants for SmallField {}
impl<F: Field> Resultants for Extension<F> {}

impl Resultants for Rationals {
    fn resultant(&self, f: &Poly<Self>, g: &Poly<Self>) -> Bivariate<Self> {
        // Two monomials leave nothing to eliminate, and their exponents would inflate the bound.
        if f.is_term() && g.is_term() { by_dependency(self, f, g) } else { by_primes(f, g) }
    }
}

pub fn implicit_equation<F: Resultants>(k: &F, f: &Poly<F>, g: &Poly<F>) -> Result<Bivariate<F>> {
    if f.is_constant() {
        return invalid("the first polynomial is constant, so the equation is not monic in Y");
    }
    Ok(k.resultant(f, g))
}

/// An element of K[f, g] with its expression: the index i * `stride` + j stands for X^i Y^j.
#[derive(Clone)]
struct Expressed<F: Field> {
    coordinates: Poly<F>,
    expression: Poly<F>,
    stride: usize,
}

impl<F: Field> Row<F> for Expressed<F> {
    fn coordinates(&self) -> &Poly<F> {
        &self.coordinates
    }

    fn normalize(&mut self, k: &F) {
        let inverse = k.inv(&self.coordinates.coefficient(k, self.coordinates.degree()));
        self.coordinates.scale(k, &inverse);
        self.expression.scale(k, &inverse);
    }

    fn cancel(&mut self, k: &F, pivot: &Self, power: usize) {
        let c = k.neg(&self.coordinates.coefficient(k, self.coordinates.degree()));
        self.coordinates.add_multiple(k, &c, power * (self.stride - 1), &pivot.coordinates);
        self.expression.add_multiple(
            k,
            &c,
            exponent_product(power, self.stride),
            &pivot.expression,
        );
    }
}

fn by_dependency<F: Field>(k: &F, f: &Poly<F>, g: &Poly<F>) -> Bivariate<F> {
    let (adic, n) = (Adic::new(k, f), f.degree());
    let (times_g, mut echelon) = (adic.multiplier(g), Echelon::new(n));
    let mut power =
        Expressed { coordinates: Poly::one(k), expression: Poly::one(k), stride: n + 1 };
    let (mut exponents, mut progress) = (0.., Progress::new("resultant", n));
    let relation = loop {
        spend(64);
        progress.reach(exponents.next().unwrap_or(n));
        let insertion = echelon.insert(k, power);
        match (insertion.relation, insertion.remainder) {
            (Some(relation), _) => break relation.expression,
            (None, remainder) => power = remainder.expect("the rank grew"),
        }
        power.coordinates = times_g.apply(k, &power.coordinates);
        power.expression = power.expression.shifted(1);
    };
    // The coordinates are for the monic multiple of f.
    let unit = k.inv(&f.coefficient(k, n));
    let term = |(index, c): (usize, &F::Elem)| {
        (index / (n + 1), index % (n + 1), k.mul(c, &k.pow(&unit, index / (n + 1))))
    };
    let minimal = Bivariate::from_terms(k, relation.terms(k).map(term).collect())
        .monic(k)
        .expect("g is integral over K[f]");
    minimal.pow(k, n / minimal.degree())
}

/// With f = a/α and g = b/β, the resultant of αX - a and βY - b has integer coefficients, which
/// the rows of Sylvester's matrix bound. It is lead(a)^deg(g) β^deg(f) times the monic one.
fn by_primes(f: &Poly<Rationals>, g: &Poly<Rationals>) -> Bivariate<Rationals> {
    let k = &Rationals;
    let cleared = |f: &Poly<Rationals>| {
        let denominator = common_denominator(f.coefficients());
        let numerator = f.clone().scaled(k, &denominator.clone().into());
        let log_row = log_norm(&numerator).max(integer::log2_above(&denominator)) + 1.0;
        (numerator, denominator, log_row)
    };
    let ((a, _, log_a), (_, beta, log_b)) = (cleared(f), cleared(g));
    let (n, m) = (f.degree(), g.degree());
    let scale = integer::pow(&a.coefficient(k, n).numerator(), m) * integer::pow(&beta, n);
    let count = ((m as f64 * log_a + n as f64 * log_b + 2.0) / LIFTING_PRIME_BITS) as usize + 1;
    reserve::<Poly<WideField>>(count.saturating_mul(n));
    let reduce = |p| {
        let mut reduction = Reduction::new(p);
        spend(1 << 12);
        Some((reduction.field, reduction.faithful(f)?, reduction.faithful(g)?))
    };
    let pairs: Vec<_> = lifting_primes().filter_map(reduce).take(count).collect();
    let primes: Vec<u64> = pairs.iter().map(|pair| pair.0.characteristic()).collect();
    // One prime takes about (n m)^2 / 4 ns.
    let cost = Duration::from_nanos(((n as f64 * m as f64).powi(2) * count as f64 / 4.0) as u64);
    let images =
        parallel::map(pairs.into_iter().enumerate().collect(), cost, |(index, (field, f, g))| {
            report(|| format!("resultant, {}% done", percent(index, count)));
            quietly(|| by_dependency(&field, &f, &g))
        });
    Bivariate::from_terms(k, lift_terms(&images, &Crt::new(&primes), &scale))
}

fn lift_terms(
    images: &[Bivariate<WideField>],
    crt: &Crt,
    scale: &Integer,
) -> Vec<(usize, usize, Rational)> {
    let scales = crt.residues(scale);
    let mut terms = Vec::new();
    for y in 0..=images[0].degree() {
        let rows = || images.iter().map(|image| &image.rows()[y]);
        let spans: BTreeSet<_> =
            rows().map(|row| (row.order(), row.end())).filter(|span| span.0 < span.1).collect();
        for x in spans.first().map_or(0, |span| span.0)
            ..spans.iter().map(|span| span.1).max().unwrap_or(0)
        {
            let residues = rows().zip(&scales).zip(crt.primes());
            let scaled =
                residues.map(|((row, &s), &p)| mul_mod(row.get(x).copied().unwrap_or(0), s, p));
            terms.push((x, y, Rational::new(&crt.integer(scaled), scale)));
        }
    }
    terms
}
