//! The values and the elements of a ring with several branches.

use super::parametrized::Parametrized;
use super::{LocalRing, Source};
use crate::branches::{Branches, Space};
use crate::topology::DualGraph;
use arithmetic::SparsePoly;
use arithmetic::poly_vector::PolyVector;
use runtime::error::{Result, invalid};
use semigroup::Points;
use subalgebra::Generator;

impl LocalRing {
    pub(super) fn require_several_branches(&self) -> Result<()> {
        let count = self.semigroups().len();
        if count < 2 { invalid("the curve must have several branches") } else { Ok(()) }
    }

    fn of_values<T>(
        &self,
        plane: impl FnOnce(&DualGraph) -> T,
        space: impl FnOnce(&Branches, &Space) -> T,
    ) -> Result<T> {
        self.require_several_branches()?;
        let of_branches = |curve: &Parametrized| Ok(space(&curve.branches, curve.space(&self.k)?));
        self.either(|_| self.graph().map(plane), |curve| Ok(of_branches(curve)))?
    }

    /// The values up to the conductor, in lexicographic order.
    pub fn small_elements(&self) -> Result<Points> {
        let conductor = self.conductor()?;
        self.of_values(
            |graph| graph.small_elements(&conductor),
            |curve, space| curve.algebra(&self.k).values(&self.k, space).small,
        )
    }

    pub fn has_value(&self, value: &[usize]) -> Result<bool> {
        let conductor = self.conductor()?;
        if value.len() != conductor.len() {
            return invalid("a value has one entry for each branch");
        }
        let small: Vec<_> = value.iter().zip(conductor).map(|(&n, end)| n.min(end)).collect();
        self.of_values(|graph| graph.has_value(&small), |_, space| space.has_value(&self.k, &small))
    }

    pub fn poincare_polynomial(&self) -> Result<SparsePoly> {
        self.of_values(DualGraph::alexander_polynomial, |curve, space| {
            let k = &self.k;
            match k.specializes().then(|| curve.algebra(k).values(k, space).image).flatten() {
                Some((finite, image)) => image.poincare_polynomial(&finite),
                None => space.poincare_polynomial(k),
            }
        })
    }

    pub(super) fn parametrized(&self) -> Result<&Parametrized> {
        match &self.source {
            Source::Parametrized(curve) => Ok(curve),
            Source::Equation(_) => invalid("the curve must be given by its branches"),
        }
    }

    /// For one series on each branch.
    pub fn contains(&self, element: &[Generator]) -> Result<bool> {
        let curve = self.parametrized()?;
        if element.len() != curve.branches.count() {
            return invalid("an element has one series for each branch");
        }
        curve.branches.contains(&self.k, curve.space(&self.k)?, element)
    }

    /// A basis of the ring modulo its conductor that depends on the ring alone.
    pub fn reduced_basis(&self) -> Result<Vec<PolyVector>> {
        Ok(self.parametrized()?.space(&self.k)?.reduced_basis(&self.k))
    }
}
