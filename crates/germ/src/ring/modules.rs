//! Modules over a ring with several branches, and elements of a given value.

use super::LocalRing;
use super::irreducible::Fibres;
use crate::branches::{Attained, Module};
use arithmetic::{EXACT, Poly, Scalar};
use runtime::error::{Result, invalid};
use runtime::spend;
use semigroup::Points;
use subalgebra::Generator;

/// The values of a module, less the least of them.
pub struct IdealOfValues {
    pub least: Vec<usize>,
    pub small: Points,
    pub minimal_good_generators: Vec<Vec<usize>>,
}

impl LocalRing {
    /// The module of some elements that follow one another, each with one series on each branch.
    pub fn module(&self, elements: &[Generator]) -> Result<Module> {
        let count = self.semigroups().len();
        if !elements.len().is_multiple_of(count) {
            return invalid("an element has one series for each branch");
        }
        let entries = |i: usize| elements.iter().skip(i).step_by(count).cloned().collect();
        self.module_of(&(0..count).map(entries).collect::<Vec<_>>())
    }

    /// The Kähler differentials, as multiples of dx on each branch.
    pub fn differentials(&self) -> Result<Module> {
        self.module_of(&self.parametrized()?.branches.derivatives(&self.k)?)
    }

    fn module_of(&self, seeds: &[Vec<Generator>]) -> Result<Module> {
        self.require_several_branches()?;
        let start: Vec<_> = self.conductor()?.iter().map(|c| c / 2).collect();
        self.parametrized()?.branches.module(&self.k, seeds, &start)
    }

    /// An answer from the small elements of a module, their fibres, and those of the ring.
    fn with_fibres<T>(
        &self,
        module: &Module,
        answer: impl FnOnce(&Fibres, &Fibres) -> T,
    ) -> Result<(Points, T)> {
        let (ring, conductor) = (self.small_elements()?, self.conductor()?);
        let small = self.parametrized()?.branches.values_of_module(&self.k, module).small;
        let found =
            answer(&Fibres::new(&small, &module.space.ends), &Fibres::new(&ring, &conductor));
        Ok((small, found))
    }

    pub fn module_values(&self, module: &Module) -> Result<IdealOfValues> {
        let (small, minimal_good_generators) =
            self.with_fibres(module, |own, ring| own.minimal_good_generators(Some(ring)))?;
        Ok(IdealOfValues { least: module.least.clone(), small, minimal_good_generators })
    }

    /// A minimal standard basis, by increasing value: the values of its multiples have all values
    /// of the module as their minima.
    pub fn module_basis(&self, module: &Module) -> Result<Vec<Vec<Poly>>> {
        let branches = &self.parametrized()?.branches;
        let values = self
            .with_fibres(module, |own, ring| own.of_standard_basis(ring, &branches.multiplicities))?
            .1;
        let raised = |above: &Vec<usize>| {
            spend(above.len());
            above.iter().zip(&module.least).map(|(&n, least)| n.saturating_add(*least)).collect()
        };
        let element = |found| match found {
            Attained::By(element) => element,
            _ => unreachable!("a value that is maximal in a fibre has one line of leads"),
        };
        let values: Vec<_> = values.iter().map(raised).collect();
        Ok(branches.elements(&self.k, module, &values, &[]).into_iter().map(element).collect())
    }

    /// See [`crate::branches::Branches::elements`]. `None` stands for infinity.
    pub fn element(&self, value: &[Option<usize>], multipliers: &[Scalar]) -> Result<Attained> {
        self.require_several_branches()?;
        if value.len() != self.semigroups().len() {
            return invalid("a value has one entry for each branch");
        }
        let curve = self.parametrized()?;
        let (space, seeds) = (curve.space(&self.k)?.clone(), curve.branches.algebra(&self.k).seeds);
        let value: Vec<_> = value.iter().map(|n| n.unwrap_or(EXACT)).collect();
        let ring = Module { least: vec![0; value.len()], space, seeds };
        Ok(curve.branches.elements(&self.k, &ring, &[value], multipliers).remove(0))
    }
}
