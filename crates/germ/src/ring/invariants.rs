//! The numerical invariants of a curve, from its type or else from its branches.

use super::{Equation, LocalRing, Source};
use crate::equation::colength;
use crate::plane::characteristic::zariski_invariant;
use crate::topology::Topology;
use runtime::error::{Result, invalid};

impl LocalRing {
    pub fn multiplicity(&self) -> u128 {
        self.semigroups().iter().map(|r| r[0] as u128).sum()
    }

    /// With zeros on the diagonal.
    pub fn intersections(&self) -> Result<Vec<Vec<usize>>> {
        self.either(|plane| plane.intersections.clone(), |curve| curve.intersections(&self.k))
    }

    pub fn conductor(&self) -> Result<Vec<usize>> {
        match self.plain_conductor() {
            Some(conductor) => Ok(conductor),
            None => self.either(Topology::conductor, |curve| curve.conductor(&self.k)),
        }
    }

    /// That of an equation, where it does not need the matrix of intersections.
    pub fn plain_conductor(&self) -> Option<Vec<usize>> {
        self.classes()?.conductor()
    }

    pub fn delta(&self) -> Result<u128> {
        match self.classes() {
            Some(classes) => Ok(classes.delta()),
            None => self.either(Topology::delta, |curve| curve.delta(&self.k)),
        }
    }

    pub fn is_gorenstein(&self) -> Result<bool> {
        Ok(self.is_known_plane()
            || self.parametrized()?.conductor_degree(&self.k)? == 2 * self.delta()?)
    }

    pub fn embedding_dimension(&self) -> Result<usize> {
        if self.multiplicity() <= 2 || self.is_known_plane() {
            return Ok(self.multiplicity().min(2) as usize);
        }
        self.parametrized()?.embedding_dimension(&self.k)
    }

    pub fn cohen_macaulay_type(&self) -> Result<usize> {
        if self.is_gorenstein()? {
            Ok(1)
        } else {
            self.parametrized()?.cohen_macaulay_type(&self.k)
        }
    }

    /// `None` stands for infinity, which needs a positive characteristic.
    pub fn milnor_number(&self) -> Result<Option<u128>> {
        // A finite colength proves the germ reduced, and then it need not be resolved.
        if let Source::Equation(equation) = &self.source
            && equation.classes.get().is_none()
            && equation.has_point()
            && let Some(milnor) = colength::evident_milnor(&self.k, &equation.terms)
        {
            return Ok(Some(milnor));
        }
        let count = self.semigroups().len() as u128;
        match &self.source {
            _ if self.k.has_characteristic_zero() => Ok(Some(2 * self.delta()? + 1 - count)),
            Source::Equation(Equation { terms, .. }) => Ok(colength::milnor(&self.k, terms)),
            Source::Parametrized(_) => invalid(
                "in positive characteristic the Milnor number belongs to an equation, not to the ring",
            ),
        }
    }

    pub fn tjurina_number(&self) -> Result<u128> {
        match &self.source {
            Source::Equation(equation) => {
                // The resolution refuses a germ that is not reduced, or misses the point.
                let check = || _ = self.classes();
                let tjurina = || colength::tjurina(&self.k, &equation.terms, &check);
                Ok(equation.has_point().then(tjurina).flatten().unwrap_or_else(|| {
                    check();
                    unreachable!("a reduced germ has a finite Tjurina number")
                }))
            }
            Source::Parametrized(curve) if self.embedding_dimension()? > 2 => curve
                .branches
                .tjurina_number(&self.k, curve.space(&self.k)?, self.embedding_dimension()?),
            Source::Parametrized(curve) => curve.tjurina_number(&self.k, self.topology()?),
        }
    }

    /// For one parametrised plane branch in characteristic 0. `None` stands for infinity.
    pub fn zariski_invariant(&self) -> Result<Option<usize>> {
        let branch =
            self.parametrized()?.only_branch().filter(|_| self.k.has_characteristic_zero());
        let Some(algebra) = branch else {
            return invalid("this needs one branch, in characteristic 0");
        };
        if let dimension @ 3.. = self.embedding_dimension()? {
            return invalid(format!(
                "the branch is not plane: its embedding dimension is {dimension}"
            ));
        }
        Ok(zariski_invariant(algebra.semigroup()?, algebra.differential_values()?))
    }
}
