//! Generators of the values of several branches, in the sense of numericalsgps's good semigroups.

use super::LocalRing;
use super::irreducible::Fibres;
use runtime::error::{Result, invalid};
use runtime::{reserve, spend};
use semigroup::Points;

impl LocalRing {
    /// From its [small elements](Self::small_elements).
    pub fn minimal_good_generators(&self, small: &Points) -> Result<Vec<Vec<usize>>> {
        Ok(Fibres::new(small, &self.conductor()?).minimal_good_generators(None))
    }

    /// For two branches, the sorted generators, cut at the conductor and with the two rays written out. They are
    /// known only if the curve was given in the plane.
    pub fn good_generators(&self) -> Result<Option<Vec<[usize; 2]>>> {
        if self.semigroups().len() != 2 {
            return invalid("the curve must have two branches");
        } else if self.parametrized().is_ok_and(|curve| curve.branches.dimension() > 2) {
            return Ok(None);
        }
        let (graph, conductor) = (self.graph()?, self.conductor()?);
        let cut = |value: &Vec<usize>| [0, 1].map(|i| value[i].min(conductor[i]));
        let mut all: Vec<_> = graph.generators().iter().map(cut).collect();
        for (i, mut value) in graph.rays().iter().map(cut).enumerate() {
            reserve::<[usize; 8]>(conductor[i] - value[i]);
            while value[i] <= conductor[i] {
                spend(16);
                all.push(value);
                value[i] += 1;
            }
        }
        all.sort_unstable();
        all.dedup();
        Ok(Some(all))
    }
}
