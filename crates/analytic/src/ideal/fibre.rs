//! The section of a germ by x = 0, where x is the first variable, by linear algebra on the multiples
//! of its equations up to a degree.

use super::monomials::{Monomial, degree, next_degree, product, with};
use super::polynomial::Polynomial;
use arithmetic::matrix::{Matrix, Row};
use arithmetic::{Field, Poly};
use std::collections::BTreeMap;

/// A section of finite length. Its monomials have no x.
pub struct Fibre {
    /// From 1 on. Every divisor of one is before it.
    pub basis: Vec<Monomial>,
    /// A degree from which on it has no monomial.
    pub top: usize,
    /// The monomials of the section, from the highest degree down, so that the lowest terms lead.
    columns: BTreeMap<Monomial, usize>,
    /// The monomial and the number of the equation in each multiple.
    multiples: Vec<(Monomial, usize)>,
    span: Matrix,
}

impl Fibre {
    /// `None` unless every monomial of this degree is in the ideal modulo higher ones. By Nakayama's
    /// lemma it then is so outright.
    pub fn new(k: &Field, equations: &[Polynomial], variables: usize, top: usize) -> Option<Self> {
        let (one, mut monomials) = (vec![0; variables], Vec::new());
        let (x, mut level) = ([with(&one, 0, 1)], vec![one]);
        for _ in 0..top {
            let next = next_degree(&level, &x);
            monomials.extend(std::mem::replace(&mut level, next));
        }
        let highest = level.len();
        monomials.extend(level);
        let columns = monomials.iter().rev().cloned().zip(0..).collect::<BTreeMap<_, _>>();
        let (mut multiples, mut span) = (Vec::new(), Matrix::default());
        for factor in &monomials {
            for (number, f) in equations.iter().enumerate() {
                let low = f.terms.iter().take_while(|term| degree(&term.0) + degree(factor) <= top);
                let terms = low
                    .filter(|term| term.0[0] == 0)
                    .map(|(a, c)| (columns[&product(a, factor)], c.clone()));
                let entries = Poly::from_terms(k, terms.collect());
                if !entries.is_zero() {
                    span.insert(k, Row::numbered(k, entries, multiples.len()));
                    multiples.push((factor.clone(), number));
                }
            }
        }
        (0..highest).all(|column| span.has_pivot(column)).then_some(())?;
        monomials.retain(|monomial| !span.has_pivot(columns[monomial]));
        Some(Self { basis: monomials, top, columns, multiples, span })
    }

    /// For the product of a variable and an element of the basis: a polynomial that equals it modulo
    /// the equations. Its terms without x are in the basis, or of a higher degree than all these.
    pub fn rewritten(
        &self,
        k: &Field,
        equations: &[Polynomial],
        monomial: &Monomial,
    ) -> Polynomial {
        let mut row = Row::new(Poly::term(k, k.one(), self.columns[monomial]));
        self.span.reduce_fully(k, &mut row);
        let mut terms = vec![(monomial.clone(), k.one())];
        for (index, c) in row.source.terms() {
            let (factor, number) = &self.multiples[index];
            terms.extend(
                Polynomial { terms: vec![(factor.clone(), c.into_owned())] }
                    .products(k, &equations[*number]),
            );
        }
        Polynomial::sum(k, terms)
    }
}
