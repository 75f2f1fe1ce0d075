//! The local ring of some equations as a module over K[[x]], one power of x after another.
//!
//! The basis of the [fibre](super::fibre) generates it. The product of a variable and an element of
//! that basis is a polynomial in the variables, and its term with x^n depends on lower terms only,
//! apart from some nilpotent ones. So the products are the limit of a substitution. The basis is
//! free modulo x^n exactly if they commute and satisfy the equations so far.

use super::fibre::Fibre;
use super::monomials::{Monomial, parent, with};
use super::polynomial::Polynomial;
use arithmetic::{Field, Poly, Scalar};
use runtime::{report, spend};
use std::collections::BTreeMap;

/// A power of x, the number of a monomial in the other variables, and a coefficient.
type Term = (usize, usize, Scalar);
pub type Combination = Vec<Term>;

/// How the value of a monomial is found.
enum Rule {
    /// It is this element of the basis.
    Basis(usize),
    /// It is a variable times an element of the basis, and the sum of some terms without x and some
    /// with it.
    Border(Combination, Combination),
    /// It is this variable times an earlier monomial.
    Product(usize, usize),
}

pub struct Multiplication<'a> {
    k: &'a Field,
    numbers: BTreeMap<Monomial, usize>,
    rules: Vec<Rule>,
    /// For each variable after x, the numbers of its products with the basis.
    columns: Vec<Vec<usize>>,
    equations: Vec<Combination>,
    /// For each monomial and each power of x, its coordinates in the basis.
    values: Vec<Vec<Poly>>,
}

impl<'a> Multiplication<'a> {
    pub fn new(k: &'a Field, equations: &[Polynomial], fibre: &Fibre) -> Self {
        let (numbers, rules) = (
            fibre.basis.iter().cloned().zip(0..).collect(),
            (0..fibre.basis.len()).map(Rule::Basis).collect(),
        );
        let mut table = Self {
            k,
            numbers,
            rules,
            columns: Vec::new(),
            equations: Vec::new(),
            values: Vec::new(),
        };
        let mut border = Vec::new();
        for variable in 1..fibre.basis[0].len() {
            let mut column = Vec::new();
            for product in fibre.basis.iter().map(|a| with(a, variable, a[variable] + 1)) {
                column.push(*table.numbers.entry(product.clone()).or_insert_with(|| {
                    border.push(product);
                    table.rules.push(Rule::Border(Vec::new(), Vec::new()));
                    table.rules.len() - 1
                }));
            }
            table.columns.push(column);
        }
        for (index, monomial) in border.iter().enumerate() {
            let rule = table.combination(&fibre.rewritten(k, equations, monomial));
            let (without_x, with_x) = rule.into_iter().partition(|term| term.0 == 0);
            table.rules[fibre.basis.len() + index] = Rule::Border(without_x, with_x);
        }
        table.equations = equations.iter().map(|f| table.combination(f)).collect();
        table
    }

    /// Makes ready for the [expansion](Self::expansion) of a polynomial, before the first term.
    pub fn combination(&mut self, f: &Polynomial) -> Combination {
        f.terms.iter().map(|(a, c)| (a[0], self.number(with(a, 0, 0)), c.clone())).collect()
    }

    fn number(&mut self, mut monomial: Monomial) -> usize {
        let mut missing = Vec::new();
        while !self.numbers.contains_key(&monomial) {
            let (variable, lower) = parent(&monomial).expect("1 is in the basis");
            runtime::push(&mut missing, (std::mem::replace(&mut monomial, lower), variable));
            spend(64);
        }
        missing.into_iter().rfold(self.numbers[&monomial], |lower, (monomial, variable)| {
            spend(64);
            self.numbers.insert(monomial, self.rules.len());
            self.rules.push(Rule::Product(variable - 1, lower));
            self.rules.len() - 1
        })
    }

    pub fn rank(&self) -> usize {
        self.rules.iter().take_while(|rule| matches!(rule, Rule::Basis(_))).count()
    }

    /// The number of terms in x that are known.
    pub fn precision(&self) -> usize {
        self.values.first().map_or(0, Vec::len)
    }

    /// The term with x^n of a combination.
    fn term_of(&self, f: &[Term], n: usize) -> Poly {
        let mut sum = Poly::zero();
        spend(4 * f.len());
        for (power, number, c) in f.iter().filter(|term| term.0 <= n) {
            sum.add_multiple(self.k, c, 0, &self.values[*number][n - power]);
        }
        sum
    }

    /// Adds what some terms of a monomial give to the term with x^n of its product with a variable.
    fn add_product(
        &self,
        sum: &mut Poly,
        (variable, number): (usize, usize),
        powers: &mut dyn Iterator<Item = usize>,
        n: usize,
    ) {
        for power in powers {
            spend(4);
            for (index, c) in self.values[number][power].terms() {
                let factor = &self.values[self.columns[variable][index]][n - power];
                if !factor.is_zero() {
                    sum.add_multiple(self.k, &c, 0, factor);
                }
            }
        }
    }

    pub fn advance_to(&mut self, precision: usize) {
        self.values.resize(self.rules.len(), Vec::new());
        (self.precision()..precision).for_each(|n| self.find_term(n));
    }

    fn find_term(&mut self, n: usize) {
        let k = self.k;
        report(|| format!("projection, {n} terms"));
        let mut settled = vec![Poly::zero(); self.rules.len()];
        for (sum, rule) in settled.iter_mut().zip(&self.rules) {
            match *rule {
                Rule::Basis(index) if n == 0 => *sum = Poly::term(k, k.one(), index),
                Rule::Border(_, ref with_x) => *sum = self.term_of(with_x, n),
                Rule::Product(variable, lower) => {
                    self.add_product(sum, (variable, lower), &mut (1..n), n)
                }
                _ => {}
            }
        }
        self.values.iter_mut().zip(&settled).for_each(|(value, term)| value.push(term.clone()));
        // A change in one round lies deeper in the maximal ideal in the next, so the rounds end.
        for round in 0.. {
            let mut is_changed = round == 0;
            for (number, settled) in settled.iter().enumerate() {
                let term = match &self.rules[number] {
                    Rule::Basis(_) => continue,
                    Rule::Border(without_x, _) => {
                        let mut sum = self.term_of(without_x, n);
                        sum.add_multiple(k, &k.one(), 0, settled);
                        sum
                    }
                    Rule::Product(..) if !is_changed => return,
                    &Rule::Product(variable, lower) => {
                        let mut sum = settled.clone();
                        self.add_product(
                            &mut sum,
                            (variable, lower),
                            &mut (0..=n).step_by(n.max(1)),
                            n,
                        );
                        sum
                    }
                };
                is_changed |= !term.equals(k, &self.values[number][n]);
                self.values[number][n] = term;
            }
            if !is_changed {
                break;
            }
        }
    }

    /// Whether the last term keeps the basis free.
    pub fn is_consistent(&self) -> bool {
        let n = self.precision() - 1;
        let product = |i: usize, j: usize, index: usize| {
            let mut sum = Poly::zero();
            self.add_product(&mut sum, (i, self.columns[j][index]), &mut (0..=n), n);
            sum
        };
        let commute = |i, j| {
            (0..self.rank()).all(|index| product(i, j, index).equals(self.k, &product(j, i, index)))
        };
        self.equations.iter().all(|f| self.term_of(f, n).is_zero())
            && (0..self.columns.len()).all(|i| (0..i).all(|j| commute(i, j)))
    }

    /// The coordinates of a polynomial in the basis, as series.
    pub fn expansion(&self, f: &[Term]) -> Vec<Poly> {
        let terms: Vec<_> = (0..self.precision()).map(|n| self.term_of(f, n)).collect();
        let entry = |index| terms.iter().map(|term| term.coefficient(index)).collect();
        (0..self.rank()).map(|index| Poly::new(self.k, 0, entry(index))).collect()
    }

    /// For each variable after x, the expansions of its products with the basis.
    pub fn matrices(&self) -> Vec<Vec<Vec<Poly>>> {
        let vector = |&number: &usize| self.expansion(&[(0, number, self.k.one())]);
        self.columns.iter().map(|column| column.iter().map(vector).collect()).collect()
    }
}
