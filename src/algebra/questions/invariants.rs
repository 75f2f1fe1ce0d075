//! Invariants of a branch that its semigroup does not determine.

use crate::algebra::choice::Coefficients;
use crate::algebra::data::rows::Rows;
use crate::algebra::data::{Curve, Frame, Generator, Valuation};
use crate::algebra::methods::division::Keep;
use crate::arithmetic::{Field, Poly, Series};
use crate::control::{filled, spend};
use crate::error::{Result, invalid};
use crate::semigroup::ValueSet;

/// The type of a local ring: the dimension of the socle of R/(f), where f is the step.
/// The rows of the Apéry set are a basis of R/(f), and the frame's factors are a basis of R.
pub fn cohen_macaulay_type<F: Coefficients>(k: &F, frame: &Frame<F>) -> usize {
    let values = &frame.values;
    if 2 * values.genus() == values.conductor() {
        return 1;
    }
    let mut apery = values.apery();
    apery.sort_unstable();
    let cap = apery[apery.len() - 1] + 1;
    let mut rows = Rows::new(k, frame, cap);
    let basis: Vec<_> = apery.iter().map(|&a| rows.get(a).clone()).collect();
    // Start from all of R/(f), and keep what each factor in turn annihilates.
    let mut socle = basis;
    for factor in &frame.factors[1..] {
        let products = socle.iter().map(|z| z.mul(k, factor, cap)).collect();
        let classes = frame.divide(k, products, cap, Keep::Digits).into_iter().map(|digits| {
            Poly::new(k, 0, apery.iter().map(|&a| digits.poly.coefficient(k, a)).collect())
        });
        socle = kernel(k, classes.zip(socle).collect(), apery.len());
    }
    socle.len()
}

/// From pairs of an image and its source, the sources of a basis of the kernel.
fn kernel<F: Field>(k: &F, pairs: Vec<(Poly<F>, Series<F>)>, dimension: usize) -> Vec<Series<F>> {
    let (mut pivots, mut kernel) = (filled(None::<(Poly<F>, Series<F>)>, dimension), Vec::new());
    // The sources come by increasing order; the shortest make the cheapest pivots.
    for (mut image, mut source) in pairs.into_iter().rev() {
        while let Some((pivot, origin)) =
            pivots[image.order()].as_ref().filter(|_| !image.is_zero())
        {
            let c = k.neg(&k.div(&image.coefficients()[0], &pivot.coefficients()[0]));
            image.add_multiple(k, &c, 0, pivot);
            source.add_multiple(k, &c, origin);
        }
        if image.is_zero() {
            kernel.push(Valuation::Local.normalized(k, source));
        } else {
            let order = image.order();
            pivots[order] = Some((image, source));
        }
    }
    kernel.reverse();
    kernel
}

/// The analytic invariants of a plane branch.
pub struct PlaneBranch {
    pub tjurina: u128,
    /// `None` stands for infinity.
    pub zariski: Option<usize>,
}

impl<F: Coefficients> Curve<F> {
    /// The semigroup of a branch, after a check that it is plane and in characteristic 0.
    pub fn plane_branch_values(&self, k: &F) -> Result<ValueSet> {
        if k.characteristic() != 0 || k.is_finite() || self.kind != Valuation::Local {
            return invalid("the algebra must be local and of characteristic 0");
        }
        let values = self.values(k)?;
        match self.embedding_dimension(k, &values)? {
            0..=2 => Ok(values),
            dimension => {
                invalid(format!("the branch is not plane: its embedding dimension is {dimension}"))
            }
        }
    }

    /// The dimension of m/m^2, or the number of generators where that is 2 or less.
    fn embedding_dimension(&self, k: &F, values: &ValueSet) -> Result<u128> {
        if self.generators.len() <= 2 {
            return Ok(self.generators.len() as u128);
        }
        // m^2 holds everything from the conductor plus twice the multiplicity on.
        let cap = values.conductor_precision().saturating_add(2 * values.modulus() + 1);
        let series: Vec<_> = self.generators.iter().map(|f| f.expand(k, cap)).collect();
        let pairs =
            series.iter().enumerate().flat_map(|(i, f)| series[i..].iter().map(move |g| (f, g)));
        let square = pairs.map(|(f, g)| Generator::Series(f.mul(k, g, cap))).collect();
        Ok(self.module_values(k, values, square)?.genus() - values.genus() - 1)
    }

    pub fn plane_branch(&self, k: &F) -> Result<PlaneBranch> {
        let semigroup = self.plane_branch_values(k)?;
        let orders = self.module_values(k, &semigroup, self.differentials(k)?)?;
        // Λ is the orders plus one. It has one more gap, 0, and holds the rest of the semigroup.
        let extra = semigroup.genus() - orders.genus();
        let least = orders.apery().into_iter().map(|order| order + 1);
        spend(orders.modulus());
        let first = least.filter(|&n| !semigroup.contains(n)).min();
        Ok(PlaneBranch {
            tjurina: semigroup.conductor() - extra,
            zariski: first.map(|n| n - semigroup.modulus()),
        })
    }
}
