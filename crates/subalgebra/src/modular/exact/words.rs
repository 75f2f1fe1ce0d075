//! A short local division over Q, on integers of a few words. It is over before vectors of limbs or
//! primes would be ready.

use super::few_words::{Number, Planes, Sums};
use super::rows::{Multiplier, Row, Rows, integers};
use crate::data::AperyBasis;
use crate::methods::division::Keep;
use arithmetic::integer::{self, Integer};
use arithmetic::lowest_terms::Digits;
use arithmetic::{Field, Series};
use std::ops::Range;
use std::sync::Arc;

/// The products of terms after which it gives way.
const BUDGET: usize = 40_000;
/// It is tried on factors and dividends with at most this many terms in all.
const MOST_TERMS: usize = 600;

#[derive(Clone)]
struct InWords;

impl Multiplier for InWords {
    type Series = Planes;
    type Factor = Vec<(usize, Number)>;

    fn series(numbers: &[Integer]) -> Option<Planes> {
        Some(Sums::of(numbers)?.into_planes())
    }

    fn factor(numbers: &[Integer]) -> Option<Self::Factor> {
        let terms = numbers.iter().enumerate().filter(|term| !term.1.is_zero());
        terms.map(|(exponent, n)| Some((exponent, Number::of(n)?))).collect()
    }

    fn product(&mut self, series: &Planes, factor: &Self::Factor, length: usize) -> Option<Planes> {
        Some(Sums::product(series, factor, length)?.into_planes())
    }

    fn lead(&mut self, series: &Planes) -> Integer {
        series.lead()
    }
}

/// What is left of a dividend, over one denominator.
struct Rest {
    low: usize,
    terms: Sums,
    /// The exponent of the next digit, and the end of the terms.
    exponents: Range<usize>,
    denominator: Arc<Integer>,
    digits: Digits,
}

impl Rest {
    fn new(f: &Series, cap: usize) -> Option<Self> {
        let mut numbers = integers(&f.poly, cap);
        let (low, end) = (f.poly.order(), f.poly.order() + numbers.len());
        let precision = if f.poly.end() > cap { f.precision.min(cap) } else { f.precision };
        numbers.resize(numbers.len().max(1), Integer::ZERO);
        let room = cap.saturating_sub(low).min(64);
        let digits = Digits {
            exponents: Vec::with_capacity(room),
            fractions: Vec::with_capacity(room),
            precision,
        };
        let (terms, denominator) = (Sums::of(&numbers)?, Arc::new(Integer::ONE));
        Some(Self { low, terms, exponents: low..end, denominator, digits })
    }

    /// Cancels the term `c` against a row.
    fn cancel(&mut self, mut c: Number, row: &Row<Planes>) -> Option<()> {
        let (index, widening) = (row.order - self.low, c.cancel(&row.lead)?);
        self.digits.precision = self.digits.precision.min(row.precision);
        self.exponents.end =
            self.exponents.end.max(row.order + row.series.length).min(self.digits.precision);
        self.terms.resize(self.exponents.end - self.low);
        if !widening.is_one() {
            self.terms.scale(index + 1, &Number::of(&widening)?)?;
            self.denominator = Arc::new(integer::product(&self.denominator, &widening));
        }
        c.is_negative ^= true;
        self.terms.add_multiple(index, &c, &row.series)
    }
}

/// See [`super::divide`]. `None` if the division is not short, or a dividend not whole.
pub fn divide(
    k: &Field,
    basis: &AperyBasis,
    dividends: &[Series],
    cap: usize,
    keep: Keep,
) -> Option<Vec<Digits>> {
    let terms = basis.factors.iter().chain(dividends).map(|f| f.poly.coefficients().len());
    if terms.sum::<usize>() > MOST_TERMS
        || dividends.iter().any(|f| f.poly.scalars().iter().any(|c| !c.is_integer()))
    {
        return None;
    }
    let mut rests: Vec<_> = dividends.iter().map(|f| Rest::new(f, cap)).collect::<Option<_>>()?;
    let next = |rests: &[Rest]| rests.iter().filter_map(|rest| rest.exponents.clone().next()).min();
    let (start, step) = (next(&rests).unwrap_or(0), &basis.factors[0].poly);
    // Unless the step is a term, the rows soon fill up, and half of the exponents have one.
    let pairs = |rest: &Rest| cap.saturating_sub(rest.low).saturating_pow(2) / 6;
    let mut budget = BUDGET;
    if !step.is_term() && rests.iter().map(pairs).fold(0, usize::saturating_add) > budget {
        return None;
    }
    // A far row is a long product of large numbers, however short the division from there.
    let is_near = |n: usize| n / basis.values.modulus() < 64;
    let mut rows = Rows::new(k, basis, start..cap, InWords);
    while let Some(n) = next(&rests) {
        let (mut is_value, mut row) = (None, None);
        for rest in rests.iter_mut().filter(|rest| rest.exponents.clone().next() == Some(n)) {
            rest.exponents.start += 1;
            budget = budget.checked_sub(1)?;
            let Some(c) = rest.terms.get(n - rest.low) else { continue };
            let is_value = *is_value.get_or_insert_with(|| rows.has(n));
            if !is_value || keep == Keep::Digits {
                rest.digits.exponents.push(n);
                rest.digits.fractions.push((c.integer(), rest.denominator.clone()));
            }
            if is_value {
                let row = match &row {
                    Some(row) => row,
                    None => row.insert(is_near(n).then(|| rows.get(n))??),
                };
                budget = budget.checked_sub(row.series.length)?;
                rest.cancel(c, row)?;
            }
        }
    }
    Some(rests.into_iter().map(|rest| rest.digits).collect())
}
