//! Modules over a ring with several branches, and the powers of its maximal ideal.

use super::curve::least_of;
use super::span::{Span, vectors};
use super::{Branches, Space, Values};
use arithmetic::{EXACT, Field, Series};
use runtime::error::{Result, invalid};
use subalgebra::Generator;

/// A module, divided on each branch by the power of x that makes its least order 0 there.
pub struct Module {
    /// The least value.
    pub least: Vec<usize>,
    /// The quotient, cut at its conductor.
    pub space: Space,
    /// For each branch, its entry in each generator of the quotient.
    pub seeds: Vec<Vec<Generator>>,
}

/// For a series of at least that order.
fn lowered(f: &Generator, by: usize) -> Generator {
    match f {
        Generator::Quotient(top, bottom) => {
            Generator::Quotient(top.clone().lowered(by), bottom.clone())
        }
        Generator::Series(series) => Generator::Series(Series {
            poly: series.poly.clone().lowered(by),
            precision: f.truncation().map_or(EXACT, |precision| precision - by),
        }),
    }
}

/// The series of each branch, lowered by its entry of `orders`.
fn lowered_on_branches(series: &[Vec<Generator>], orders: &[usize]) -> Vec<Vec<Generator>> {
    let of_branch = |(list, &by): (&Vec<_>, &usize)| list.iter().map(|f| lowered(f, by)).collect();
    series.iter().zip(orders).map(of_branch).collect()
}

impl Branches {
    /// `seeds` has, for each branch, its entry in each generator of the module. `start` is a guess
    /// at the conductor of the quotient.
    pub fn module(&self, k: &Field, seeds: &[Vec<Generator>], start: &[usize]) -> Result<Module> {
        let order = |(entries, number): (&Vec<Generator>, usize)| {
            least_of(entries).unwrap_or_else(|| {
                invalid(format!("the generators of the module are all zero on branch {number}"))
            })
        };
        let least: Vec<_> = seeds.iter().zip(1..).map(order).collect::<Result<_>>()?;
        let span = Span { curve: self, seeds: lowered_on_branches(seeds, &least) };
        Ok(Module { space: span.space(k, start)?, least, seeds: span.seeds })
    }

    /// Those of a module, less the least of them.
    pub fn values_of_module(&self, k: &Field, module: &Module) -> Values {
        Span { curve: self, seeds: module.seeds.clone() }.values(k, &module.space)
    }

    /// The derivatives of the coordinates, in that form.
    pub fn derivatives(&self, k: &Field) -> Result<Vec<Vec<Generator>>> {
        let of_branch = |branch: &Vec<Generator>| branch.iter().map(|f| f.derivative(k)).collect();
        self.coordinates.iter().map(of_branch).collect()
    }

    /// The codimensions of the powers of the maximal ideal in the normalisation, from the 0th.
    ///
    /// With e the multiplicities, the n-th power divided by x^(n e) holds the conductor of the
    /// ring. So all of them fit in the space of the ring.
    pub fn codimensions_of_powers<'a>(
        &self,
        k: &'a Field,
        algebra: &Space,
    ) -> impl Iterator<Item = u128> + use<'a> {
        let divided = lowered_on_branches(&self.coordinates, &self.multiplicities);
        let factors = vectors(k, &divided, &algebra.ends);
        let multiplicity: u128 = self.multiplicities.iter().map(|&e| e as u128).sum();
        let mut last: Option<Space> = None;
        let first = algebra.clone();
        (0..).map(move |n| {
            let power = last.take().map_or_else(
                || first.clone(),
                |before| {
                    let mut next = before.emptied();
                    for (f, row) in factors.iter().flat_map(|f| before.rows().map(move |r| (f, r)))
                    {
                        next.insert(k, before.product(k, f, row));
                    }
                    next
                },
            );
            n * multiplicity + last.insert(power).codimension() as u128
        })
    }
}
