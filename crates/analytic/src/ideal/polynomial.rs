//! Polynomials with an exponent for every variable, in the graded reverse lexicographic order.

use super::monomials::{self, Monomial, compare, parent, with};
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, Scalar, Series, SparsePoly};
use runtime::sorting::Arrange;
use runtime::{reserve, spend};
use semigroup::exponent_vector;
use std::collections::BTreeMap;

/// Distinct monomials in increasing order, with nonzero coefficients.
#[derive(Clone, Default)]
pub struct Polynomial {
    pub(super) terms: Vec<(Monomial, Scalar)>,
}

impl Polynomial {
    /// The sum of any terms.
    pub fn sum(k: &Field, mut terms: Vec<(Monomial, Scalar)>) -> Self {
        spend(64 * terms.len());
        terms.arrange_by(|a, b| compare(&a.0, &b.0));
        terms.dedup_by(|next, kept| {
            (next.0 == kept.0).then(|| kept.1 = k.add(&kept.1, &next.1)).is_some()
        });
        terms.retain(|term| !term.1.is_zero());
        Self { terms }
    }

    pub(super) fn monomial(k: &Field, exponents: Monomial) -> Self {
        Self { terms: vec![(exponents, k.one())] }
    }

    /// In the coordinates that vanish at a point.
    pub fn at_point(k: &Field, f: SparsePoly, point: &[Scalar]) -> Self {
        let moved = f.translated(k, &point.iter().map(|c| k.neg(c)).collect::<Vec<_>>());
        Self::sum(
            k,
            moved
                .into_terms()
                .into_iter()
                .map(|(a, c)| (exponent_vector(&a, point.len()), c))
                .collect(),
        )
    }

    pub fn to_sparse(&self) -> SparsePoly {
        self.terms.iter().map(|(a, c)| (powers(a), c.clone())).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub(super) fn has_support_of(&self, other: &Self) -> bool {
        self.terms.iter().map(|term| &term.0).eq(other.terms.iter().map(|term| &term.0))
    }

    pub(super) fn equals(&self, k: &Field, other: &Self) -> bool {
        self.has_support_of(other) && self.coefficients(k).equals(k, &other.coefficients(k))
    }

    pub(super) fn degree(&self) -> usize {
        self.terms.last().map_or(0, |term| monomials::degree(&term.0))
    }

    /// The terms of a product, before they are collected.
    pub(super) fn products(&self, k: &Field, other: &Self) -> Vec<(Monomial, Scalar)> {
        reserve::<[usize; 16]>(self.terms.len().saturating_mul(other.terms.len()));
        let mut all = Vec::new();
        for (a, c) in &self.terms {
            spend(16 * other.terms.len());
            all.extend(other.terms.iter().map(|(b, d)| (monomials::product(a, b), k.mul(c, d))));
        }
        all
    }

    pub(super) fn derivative(&self, k: &Field, variable: usize) -> Self {
        let terms = self.terms.iter().filter(|term| term.0[variable] > 0);
        Self::sum(
            k,
            terms
                .map(|(a, c)| {
                    (with(a, variable, a[variable] - 1), k.mul(c, &k.natural(a[variable])))
                })
                .collect(),
        )
    }

    /// With another polynomial in the place of a variable.
    pub(super) fn substituted(&self, k: &Field, variable: usize, value: &Self) -> Self {
        let top = self.terms.iter().map(|term| term.0[variable]).max().unwrap_or(0);
        (0..=top).rev().fold(Self::default(), |sum, n| {
            let mut terms = sum.products(k, value);
            let digit = self.terms.iter().filter(|term| term.0[variable] == n);
            terms.extend(digit.map(|(a, c)| (with(a, variable, 0), c.clone())));
            Self::sum(k, terms)
        })
    }

    /// The coefficients from the lowest term on, for a specialisation.
    pub(super) fn coefficients(&self, k: &Field) -> Poly {
        Poly::new(k, 0, self.terms.iter().map(|term| term.1.clone()).collect())
    }

    /// Some polynomials, with the images of their [coefficients](Self::coefficients).
    pub(super) fn with_images(all: &[Self], images: Vec<Series>) -> Vec<Self> {
        all.iter().zip(images).map(|(f, image)| f.with_coefficients(&image.poly)).collect()
    }

    pub(super) fn with_coefficients(&self, coefficients: &Poly) -> Self {
        Self {
            terms: coefficients
                .terms()
                .map(|(n, c)| (self.terms[n].0.clone(), c.into_owned()))
                .collect(),
        }
    }
}

/// The values of monomials at some series, modulo t^`end`. Each takes one product.
pub struct Values<'a> {
    k: &'a Field,
    series: &'a [Poly],
    end: usize,
    known: BTreeMap<Monomial, Poly>,
}

impl<'a> Values<'a> {
    pub fn new(k: &'a Field, series: &'a [Poly], end: usize) -> Self {
        Self { k, series, end, known: BTreeMap::from([(vec![0; series.len()], Poly::one(k))]) }
    }

    fn of_monomial(&mut self, monomial: &Monomial) -> &Poly {
        let (mut missing, mut lower) = (Vec::new(), monomial.clone());
        while !self.known.contains_key(&lower) {
            let (variable, next) = parent(&lower).expect("1 is known");
            reserve::<usize>(missing.len() * (next.len() + 16));
            missing.push((std::mem::replace(&mut lower, next), variable));
        }
        while let Some((higher, variable)) = missing.pop() {
            spend(64);
            let value = self.known[&lower].mul_below(self.k, &self.series[variable], self.end);
            self.known.insert(higher.clone(), value);
            lower = higher;
        }
        &self.known[monomial]
    }

    pub fn of(&mut self, f: &Polynomial) -> Poly {
        let (k, mut sum) = (self.k, Poly::zero());
        for (a, c) in &f.terms {
            let orders = a.iter().zip(self.series).map(|(&n, f)| {
                if f.is_zero() && n > 0 { usize::MAX } else { n.saturating_mul(f.order()) }
            });
            if orders.fold(0, usize::saturating_add) < self.end {
                sum.add_multiple(k, c, 0, self.of_monomial(a));
            }
        }
        sum
    }
}
