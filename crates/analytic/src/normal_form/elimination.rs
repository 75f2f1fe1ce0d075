//! Removes terms from (t^n, y) by the flows of vector fields.
//!
//! To first order, p ∂/∂x + q ∂/∂y adds q - p y'/x' to y. If the field raises weights by w, its flow
//! adds that series times 1 + O(t^w). Later terms are removed by fields of higher weight, so each
//! flow serves a longer range of exponents than the one before.

use super::puiseux::in_root;
use super::vector_field::{VectorField, Weights};
use arithmetic::matrix::{Matrix, Row};
use arithmetic::{Field, Poly, Scalar};
use germ::plane::Bivariate;
use runtime::sorting::Arrange;
use runtime::{report, reserve, spend};
use semigroup::ValueSet;

/// The exponents that a normal form lacks.
pub struct Removable<'a> {
    /// For a smooth branch, m is not set.
    pub weights: Weights,
    /// Those of the derivatives, which are the values of the differentials less 1.
    orders: &'a ValueSet,
    pub zariski: Option<usize>,
    /// Every exponent from here on is one.
    pub end: usize,
}

impl<'a> Removable<'a> {
    pub fn new(semigroup: &ValueSet, orders: &'a ValueSet) -> Self {
        let generators = semigroup.minimal_generators();
        let (n, m) = (generators[0], generators.get(1).map_or(0, |&m| m));
        let zariski = germ::plane::characteristic::zariski_invariant(semigroup, orders);
        let end = zariski.map_or(0, |first| {
            (first + 1).max((orders.conductor_precision() + 1).saturating_sub(n))
        });
        Self { weights: Weights { n, m }, orders, zariski, end }
    }

    fn contains(&self, i: usize) -> bool {
        i > self.weights.m
            && Some(i) != self.zariski
            && self.orders.contains(i + self.weights.n - 1)
    }
}

/// The series without its removable terms below t^`end`, and the fields whose flows remove them.
pub fn eliminate(
    k: &Field,
    mut y: Poly,
    removable: &Removable,
    end: usize,
) -> (Poly, Vec<VectorField>) {
    let (weights @ Weights { n, m }, mut fields) = (removable.weights, Vec::new());
    let (x, mut done) = (Poly::term(k, k.one(), n), 0);
    while let Some(first) = y.exponents().find(|&i| removable.contains(i)) {
        assert!(first > done, "each flow removes the first term");
        report(|| format!("normal form, {first} of {end} terms"));
        let field = remover(k, &y, removable, first..end.min(first + n.max(first - m)));
        let moved = |a, b, end| {
            field.flow(k, Bivariate::monomial(k, a, b), weights, end).evaluate(k, [&x, &y], end)
        };
        y = in_root(k, &moved(0, 1, end), &moved(1, 0, end - m + n).lowered(n), n, end);
        fields.push(field);
        done = first;
    }
    (y, fields)
}

/// A term of a field: x^a y^b, times ∂/∂x for the direction 0 and ∂/∂y for 1.
struct Term {
    direction: usize,
    exponents: [usize; 2],
    /// Of what it adds to y.
    order: usize,
}

/// The field that removes the terms with some exponents, to first order.
fn remover(
    k: &Field,
    y: &Poly,
    removable: &Removable,
    exponents: std::ops::Range<usize>,
) -> VectorField {
    let (Weights { n, m }, end) = (removable.weights, exponents.end);
    let slope = y.derivative(k).lowered(n - 1).scaled(k, &k.neg(&k.inv(&k.natural(n))));
    // Over the series in x, the ring has the powers of y below the n-th as a basis.
    let (mut terms, mut products) = (Vec::new(), [vec![slope], vec![Poly::one(k)]]);
    for (direction, row) in products.iter_mut().enumerate() {
        while row.len() < n && row[row.len() - 1].order() + m < end {
            row.push(row[row.len() - 1].mul_below(k, y, end));
        }
        for (b, product) in row.iter().enumerate() {
            reserve::<Term>(terms.len() + end / n);
            let orders = (product.order()..end).step_by(n).enumerate().filter(|term| term.1 > m);
            terms.extend(orders.map(|(a, order)| Term { direction, exponents: [a, b], order }));
        }
    }
    // The highest weights come first, so that lower ones are used only where they must cancel.
    terms.arrange_by_key(|term| std::cmp::Reverse((term.order, term.direction)));
    // The lowest exponent of a row is its last entry, and so its pivot.
    let as_row = |f: Poly| if f.is_zero() { f } else { f.reversed(end) };
    let (mut span, mut wanted) =
        (Matrix::default(), Vec::from_iter(exponents.clone().filter(|&i| removable.contains(i))));
    for (number, Term { direction, exponents: [a, b], .. }) in terms.iter().enumerate() {
        let series = products[*direction][*b].window(0..end - a * n).shifted(a * n);
        span.insert(k, Row::numbered(k, as_row(series), number));
        spend(8 * wanted.len());
        wanted.retain(|&i| !span.has_pivot(end - i));
        if wanted.is_empty() {
            break;
        }
    }
    let mut error = Row::new(as_row(y.window(exponents)));
    span.reduce_fully(k, &mut error);
    let [p, q] = [0, 1].map(|direction| {
        let used = error.source.terms().filter(|(number, _)| terms[*number].direction == direction);
        let term = |(number, c): (usize, std::borrow::Cow<Scalar>)| {
            (terms[number].exponents[0], terms[number].exponents[1], c.into_owned())
        };
        Bivariate::from_terms(k, used.map(term).collect())
    });
    VectorField { p, q }
}
