//! The rows of a local Apéry basis over Q, as series of integers.

use crate::data::AperyBasis;
use crate::methods::division::members::Members;
use arithmetic::{EXACT, Field, Integer, Poly};
use semigroup::Monomial;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

/// The coefficients of a whole polynomial over Q, from its order to x^`end`.
pub fn integers(f: &Poly, end: usize) -> Vec<Integer> {
    let known = f.scalars().iter().take(end.saturating_sub(f.order()));
    known.map(|c| c.numerator().into_owned()).collect()
}

/// A form for series of integers. A method gives `None` if the integers are too large for it.
pub trait Multiplier: Clone {
    type Series: Clone;
    /// A series that is prepared for multiplying others.
    type Factor: Clone;

    fn series(numbers: &[Integer]) -> Option<Self::Series>;
    fn factor(numbers: &[Integer]) -> Option<Self::Factor>;
    /// The first `length` terms.
    fn product(
        &mut self,
        series: &Self::Series,
        factor: &Self::Factor,
        length: usize,
    ) -> Option<Self::Series>;
    fn lead(&mut self, series: &Self::Series) -> Integer;
}

#[derive(Clone)]
pub struct Row<S> {
    pub order: usize,
    pub lead: Integer,
    pub series: Arc<S>,
    /// That of the row as it is given out.
    pub precision: usize,
    /// How many terms it has if none is cut off, and how many the factors determine.
    span: usize,
    known: usize,
}

#[derive(Clone)]
pub struct Rows<'a, M: Multiplier> {
    k: &'a Field,
    basis: &'a AperyBasis,
    pub exponents: Range<usize>,
    members: Members<'a>,
    multiplier: M,
    factors: BTreeMap<usize, Option<M::Factor>>,
    /// Those without the step.
    products: BTreeMap<Monomial, Row<M::Series>>,
    /// By class.
    latest: BTreeMap<usize, Row<M::Series>>,
}

impl<'a, M: Multiplier> Rows<'a, M> {
    pub fn new(
        k: &'a Field,
        basis: &'a AperyBasis,
        exponents: Range<usize>,
        multiplier: M,
    ) -> Self {
        let (factors, products, latest) = Default::default();
        let members = Members::new(&basis.values, exponents.len().min(1 << 12));
        Self { k, basis, exponents, members, multiplier, factors, products, latest }
    }

    pub fn has(&self, n: usize) -> bool {
        self.exponents.contains(&n) && self.members.contains(n)
    }

    /// For increasing values. `None` if a factor is too large for the multiplier.
    pub fn get(&mut self, n: usize) -> Option<Row<M::Series>> {
        let modulus = self.basis.values.modulus();
        let earlier = match self.latest.get(&(n % modulus)) {
            Some(row) => row.clone(),
            None => {
                let mut monomial = self.basis.values.factor(n).expect("n is a value");
                monomial.retain(|power| power.0 > 0);
                self.product(monomial)?
            }
        };
        let steps = (n - earlier.order) / modulus;
        let (mut row, cap) = (self.times(earlier, 0, steps)?, self.exponents.end);
        let is_cut = n.saturating_add(row.span) > cap;
        row.precision = n.saturating_add(row.known).min(if is_cut { cap } else { EXACT });
        self.latest.insert(n % modulus, row.clone());
        Some(row)
    }

    /// The terms that matter in a product of this order.
    fn reach(&self, order: usize) -> usize {
        self.exponents.end - order.max(self.exponents.start)
    }

    /// It takes off the first factors, which are the shortest, until it knows the rest.
    fn product(&mut self, mut monomial: Monomial) -> Option<Row<M::Series>> {
        let mut missing = Vec::new();
        while !monomial.is_empty() && !self.products.contains_key(&monomial) {
            let (index, exponent) = monomial[0];
            let count = if self.basis.factors[index].poly.is_term() { exponent } else { 1 };
            missing.push((monomial.clone(), count));
            monomial[0].1 -= count;
            monomial.retain(|power| power.1 > 0);
        }
        let mut row = self.products.get(&monomial).cloned().or_else(|| {
            let series = Arc::new(M::series(&[Integer::ONE])?);
            Some(Row {
                order: 0,
                lead: Integer::ONE,
                series,
                precision: EXACT,
                span: 1,
                known: EXACT,
            })
        })?;
        for (monomial, count) in missing.into_iter().rev() {
            row = self.times(row, monomial[0].0, count)?;
            self.products.insert(monomial, row.clone());
        }
        Some(row)
    }

    fn times(
        &mut self,
        mut row: Row<M::Series>,
        index: usize,
        exponent: usize,
    ) -> Option<Row<M::Series>> {
        let (k, f) = (self.k, &self.basis.factors[index]);
        let (order, tail) = (f.poly.order(), f.poly.coefficients().len() - 1);
        if exponent == 0 {
            return Some(row);
        } else if !f.is_exact() {
            row.known = row.known.min(f.precision - order);
        }
        // A normalized term is monic.
        if tail == 0 {
            return Some(Row { order: row.order + exponent * order, ..row });
        }
        let end = order + self.reach(order);
        for _ in 0..exponent {
            let is_one = row.span == 1;
            (row.order, row.span) = (row.order + order, row.span.saturating_add(tail));
            let length = row.span.min(row.known).min(self.reach(row.order));
            row.series = Arc::new(if is_one {
                M::series(&integers(&f.poly, order + length))?
            } else {
                let prepare = || M::factor(&integers(&f.poly, end));
                let factor = self.factors.entry(index).or_insert_with(prepare).as_ref()?;
                self.multiplier.product(&row.series, factor, length)?
            });
        }
        if !k.is_one(&f.poly.lowest()) {
            row.lead = self.multiplier.lead(&row.series);
        }
        Some(row)
    }
}
