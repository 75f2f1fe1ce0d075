//! The choice of a function x with a finite fibre, and of candidates for a second coordinate.

use super::fibre::Fibre;
use super::monomials::{Monomial, with};
use super::polynomial::Polynomial;
use super::verdict::{Suspicion, require_dimension_one};
use arithmetic::Field;
use runtime::error::Result;
use runtime::word::SplitMix;

/// Past this degree a fibre is suspected to be infinite.
const PATIENT_DEGREE: usize = 8;
/// The fibres of coordinates are tried this many degrees further than that of a general function.
const AXES_LEAD: usize = 2;

/// New variables, of which x is the first, and a finite fibre in them.
pub struct Chart {
    /// The given coordinates.
    pub coordinates: Vec<Polynomial>,
    pub equations: Vec<Polynomial>,
    pub fibre: Fibre,
}

/// Draws them in a fixed order. In a later `round` they are more general.
pub struct Choices<'a> {
    k: &'a Field,
    equations: &'a [Polynomial],
    variables: usize,
    random: SplitMix,
    surface: Suspicion,
}

impl<'a> Choices<'a> {
    pub fn new(k: &'a Field, equations: &'a [Polynomial], variables: usize) -> Self {
        Self {
            k,
            equations,
            variables,
            random: SplitMix(0),
            surface: Suspicion::new(require_dimension_one),
        }
    }

    /// The shortest of the first fibres to close. Coordinates keep the equations sparse and the
    /// numbers small, so in the first round they compete with a general function.
    pub fn chart(&mut self, round: usize) -> Result<Chart> {
        let axes = (0..self.variables).filter(|_| round == 0);
        let axes: Vec<_> =
            axes.map(|chosen| self.changed(chosen, &Polynomial::default())).collect();
        let (k, variables, mut top) = (self.k, self.variables, 0);
        let closed = |[coordinates, equations]: &[Vec<Polynomial>; 2], top| {
            let fibre = Fibre::new(k, equations, variables, top)?;
            Some(Chart { coordinates: coordinates.clone(), equations: equations.clone(), fibre })
        };
        loop {
            top += if top < PATIENT_DEGREE { 1 } else { top / 4 };
            if top > PATIENT_DEGREE {
                self.surface.examine(k, self.equations, variables, &vec![top; 2 * variables])?;
            }
            let charts = axes.iter().filter_map(|changed| closed(changed, top));
            if let Some(chart) = charts.min_by_key(|chart| chart.fibre.basis.len()) {
                return Ok(chart);
            }
            let draws = if self.is_small(round) { variables } else { 1 };
            for draw in (0..draws).filter(|_| top > AXES_LEAD) {
                let function = self.general_function(round + top / 4);
                let changed = self.changed((round + draw) % variables, &function);
                if let Some(chart) = closed(&changed, top - AXES_LEAD) {
                    return Ok(chart);
                }
            }
        }
    }

    /// Candidates for y: the variables after x, and combinations of them. A small field has few of
    /// those, so there the coefficients are polynomials in x.
    pub fn ordinates(&mut self, round: usize) -> Vec<Polynomial> {
        let powers = if self.is_small(round) { 2 + round } else { 1 };
        let axes: Vec<_> = (1..self.variables).map(|index| self.power(index, 1)).collect();
        let mut all: Vec<_> =
            axes.iter().map(|a| Polynomial::monomial(self.k, a.clone())).collect();
        for _ in (0..powers.min(4)).filter(|_| axes.len() > 1) {
            let monomials = axes.iter().flat_map(|a| (0..powers).map(move |n| with(a, 0, n)));
            all.push(self.combination(monomials.collect(), round));
        }
        all
    }

    /// A function of the variables after x. In a small field it may have higher terms.
    fn general_function(&mut self, round: usize) -> Polynomial {
        let degree = if self.is_small(round) { (round + 2).ilog2() as usize } else { 1 };
        let powers = (1..self.variables).flat_map(|index| (1..=degree).map(move |n| (index, n)));
        self.combination(powers.map(|(index, n)| self.power(index, n)).collect(), round)
    }

    /// With random coefficients, which grow with the round.
    fn combination(&mut self, monomials: Vec<Monomial>, round: usize) -> Polynomial {
        let (k, choices) = (self.k, 2 * round as u64 + 2);
        let term = |a| (a, k.natural(1 + (self.random.word() % choices) as usize));
        Polynomial::sum(k, monomials.into_iter().map(term).collect())
    }

    fn is_small(&self, round: usize) -> bool {
        (1..=4 * round as u64 + 4).contains(&self.k.characteristic())
    }

    fn power(&self, variable: usize, exponent: usize) -> Monomial {
        with(&vec![0; self.variables], variable, exponent)
    }

    /// The given coordinates and equations, where x is one coordinate less a function of the others.
    fn changed(&self, chosen: usize, function: &Polynomial) -> [Vec<Polynomial>; 2] {
        let (k, mut value) = (self.k, function.terms.clone());
        value.push((self.power(0, 1), k.one()));
        let value = Polynomial::sum(k, value);
        let change = |f: &Polynomial| {
            let mut terms = f.terms.clone();
            terms.iter_mut().for_each(|term| term.0.swap(0, chosen));
            let swapped = Polynomial::sum(k, terms);
            if function.is_zero() { swapped } else { swapped.substituted(k, 0, &value) }
        };
        let coordinates =
            (0..self.variables).map(|index| Polynomial::monomial(k, self.power(index, 1)));
        [coordinates.map(|f| change(&f)).collect(), self.equations.iter().map(change).collect()]
    }
}
