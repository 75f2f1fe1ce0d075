//! The rows of a frame, made when they are asked for.

use super::{Frame, Valuation};
use crate::arithmetic::{EXACT, Field, Series};
use crate::semigroup::Monomial;
use std::collections::BTreeMap;

/// Products of some factors modulo x^`cap`, each computed once.
pub struct Products<'a, F: Field> {
    k: &'a F,
    factors: &'a [Series<F>],
    cap: usize,
    /// No product is needed farther than this past its order.
    reach: usize,
    known: BTreeMap<Monomial, Series<F>>,
}

impl<'a, F: Field> Products<'a, F> {
    /// Up to this exponent a product grows by one short factor at a time; past it, by halves.
    const STEPWISE: usize = 8;

    pub fn new(k: &'a F, factors: &'a [Series<F>], cap: usize) -> Self {
        Self { k, factors, cap, reach: cap, known: BTreeMap::new() }
    }

    /// For products of at least this order, whose parts then need fewer terms.
    pub fn starting_at(self, least: usize) -> Self {
        Self {
            reach: if self.cap == EXACT { EXACT } else { self.cap.saturating_sub(least) },
            ..self
        }
    }

    pub fn get(&mut self, monomial: &[(usize, usize)]) -> &Series<F> {
        self.compute(monomial);
        self.known(monomial)
    }

    fn known(&self, monomial: &[(usize, usize)]) -> &Series<F> {
        match monomial {
            [(index, 1)] => &self.factors[*index],
            _ => &self.known[monomial],
        }
    }

    fn compute(&mut self, monomial: &[(usize, usize)]) {
        if matches!(monomial, [(_, 1)]) || self.known.contains_key(monomial) {
            return;
        }
        let product = if let Some(&(index, exponent)) = monomial.first() {
            self.factors[index].reserve_power(exponent, self.cap);
            let without = |count: usize| -> Monomial {
                let head = (exponent > count).then(|| (index, exponent - count));
                head.into_iter().chain(monomial[1..].iter().copied()).collect()
            };
            let stepwise = exponent <= Self::STEPWISE || self.known.contains_key(&without(1));
            let count = if stepwise { 1 } else { exponent / 2 };
            let (power, rest) = ([(index, count)], without(count));
            self.compute(&power);
            self.compute(&rest);
            let (a, b) = (self.known(&rest), self.known(&power));
            let order = a.order().saturating_add(b.order());
            a.mul(self.k, b, self.cap.min(order.saturating_add(self.reach)))
        } else {
            Series::power_of_x(self.k, 0)
        };
        self.known.insert(monomial.to_vec(), product);
    }
}

/// Holds one row for each class modulo the step, so memory follows the Apéry set. Asking in
/// the order of a division, upwards locally and downwards globally, makes each row cheap.
pub struct Rows<'a, F: Field> {
    frame: &'a Frame<F>,
    products: Products<'a, F>,
    current: BTreeMap<usize, Series<F>>,
}

impl<'a, F: Field> Rows<'a, F> {
    pub fn new(k: &'a F, frame: &'a Frame<F>, cap: usize) -> Self {
        Self { frame, products: Products::new(k, &frame.factors, cap), current: BTreeMap::new() }
    }

    /// See [`Products::starting_at`].
    pub fn starting_at(self, least: usize) -> Self {
        Self { products: self.products.starting_at(least), ..self }
    }

    /// The row of `n`, a value of the frame below the cap.
    pub fn get(&mut self, n: usize) -> &Series<F> {
        let (k, cap, modulus) = (self.products.k, self.products.cap, self.frame.values.modulus());
        let row = match self.current.remove(&(n % modulus)) {
            Some(mut row) if self.frame.kind.of(&row.poly) < n => {
                let steps = (n - self.frame.kind.of(&row.poly)) / modulus;
                row.mul_assign(k, self.products.get(&[(0, steps)]), cap);
                row
            }
            // Keeping every power of the step would take memory quadratic in n; dividing does not.
            Some(row)
                if self.frame.kind == Valuation::Global
                    && row.poly.degree() == n + modulus
                    && n / modulus > 4 * modulus =>
            {
                row.poly.div_rem(k, &self.frame.factors[0].poly).0.into()
            }
            _ => self.fresh(n),
        };
        self.current.entry(n % modulus).or_insert(row)
    }

    fn fresh(&mut self, n: usize) -> Series<F> {
        let monomial = self.frame.values.factor(n).expect("n is a value");
        let (step, base) = monomial.split_at(monomial.partition_point(|power| power.0 == 0));
        let (k, cap) = (self.products.k, self.products.cap);
        let mut row = self.products.get(base).capped(k, cap);
        if !step.is_empty() {
            row.mul_assign(k, self.products.get(step), cap);
        }
        row
    }
}
