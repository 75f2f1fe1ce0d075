//! The semigroups and intersection numbers of the branches, from the weights of their steps.

use super::resolver::{Purpose, Resolution, resolve};
use crate::plane::bivariate::Term;
use crate::plane::characteristic;
use crate::topology::{Topology, as_exponent};
use arithmetic::Field;
use runtime::error::Result;
use runtime::sorting::Arrange;
use runtime::word::{exponent_product, exponent_sum};
use runtime::{filled, reserve, spend};
use semigroup::ValueSet;
use std::collections::BTreeMap;

pub fn by_resolving(k: &Field, terms: &[Term]) -> Result<ClassesOfBranches> {
    Ok(resolve(k, terms, Purpose::Counting)?.classes())
}

/// The minimal generators of the semigroup of a germ at the origin that must be one branch.
pub fn branch_generators(k: &Field, terms: &[Term]) -> Result<Vec<usize>> {
    Ok(generators(&resolve(k, terms, Purpose::OneBranch)?.classes().passages[0]))
}

/// A step of a class of branches.
pub struct Passage {
    step: usize,
    /// The orders along the branch of the two coordinates before the step.
    pub orders: [usize; 2],
    copies: usize,
    /// How many conjugates share the point of this step.
    sharing: usize,
}

impl Passage {
    /// How many conjugates share the point before this step.
    pub(super) fn arriving(&self) -> usize {
        self.sharing * self.copies
    }

    /// What two branches that arrive at one point add to their intersection number in their steps.
    fn crossing(&self, other: &Self) -> usize {
        let product = |a: &Self, b: &Self| a.orders[0].saturating_mul(b.orders[1]);
        product(self, other).min(product(other, self))
    }
}

/// The type of a germ, with conjugate branches kept together. Its size does not grow with the
/// square of their number, as that of a [`Topology`] does.
pub struct ClassesOfBranches {
    /// Those of each leaf of the resolution.
    pub passages: Vec<Vec<Passage>>,
    /// The minimal generators for each branch, in the standard order.
    pub semigroups: Vec<Vec<usize>>,
}

impl Resolution {
    pub fn classes(&self) -> ClassesOfBranches {
        let of_leaf = |leaf| {
            let (mut scale, mut sharing, mut passages) = (1, 1, Vec::new());
            for step in self.path(leaf).into_iter().rev() {
                let orders = self.steps[step].weights.map(|weight| exponent_product(weight, scale));
                let copies = self.steps[step].copies;
                passages.push(Passage { step, orders, copies, sharing });
                (scale, sharing) = (orders[0], sharing * copies);
            }
            passages.reverse();
            passages
        };
        let passages: Vec<_> = self.leaves.iter().map(of_leaf).collect();
        let conjugates = |class: &Vec<Passage>| filled(generators(class), class[0].arriving());
        let mut semigroups: Vec<_> = passages.iter().flat_map(conjugates).collect();
        semigroups.arrange_by(|a, b| b.cmp(a));
        ClassesOfBranches { passages, semigroups }
    }
}

impl ClassesOfBranches {
    /// Gorenstein's formula for a branch of a class: its own conductor, plus its intersection
    /// numbers with all other branches.
    pub(super) fn conductor_on(&self, class: &[Passage]) -> u128 {
        let mut sum = characteristic::conductor(&generators(class));
        for other in &self.passages {
            for (a, b) in class.iter().zip(other) {
                spend(8);
                let others = b.arriving() - usize::from(std::ptr::eq(a, b));
                if others > 0 {
                    sum += others as u128 * exponent_sum(a.crossing(b), 0) as u128;
                }
                if a.step != b.step {
                    break;
                }
            }
        }
        sum
    }

    pub fn delta(&self) -> u128 {
        let degree = |class: &Vec<Passage>| class[0].arriving() as u128 * self.conductor_on(class);
        self.passages.iter().map(degree).sum::<u128>() / 2
    }

    /// `None` if branches with one semigroup have different conductors, since only the whole type
    /// says in which order these come.
    pub fn conductor(&self) -> Option<Vec<usize>> {
        let mut known = BTreeMap::new();
        for class in &self.passages {
            let conductor = self.conductor_on(class);
            if *known.entry(generators(class)).or_insert(conductor) != conductor {
                return None;
            }
        }
        Some(self.semigroups.iter().map(|r| as_exponent(known[r])).collect())
    }

    /// The type with its branches in the standard order, and the class of each.
    pub fn topology(&self) -> (Topology, Vec<usize>) {
        let count = self.semigroups.len();
        reserve::<usize>(count.saturating_mul(count));
        let (mut semigroups, mut branches) = (Vec::new(), Vec::new());
        for (leaf, class) in self.passages.iter().enumerate() {
            semigroups.extend(filled(generators(class), class[0].arriving()));
            branches.extend((0..class[0].arriving()).map(|conjugate| (leaf, conjugate)));
        }
        let mut intersections: Vec<_> = (0..count).map(|_| filled(0, count)).collect();
        let member = |(leaf, conjugate): (usize, usize)| (&self.passages[leaf][..], conjugate);
        for (i, &branch) in branches.iter().enumerate() {
            for (j, &other) in branches[..i].iter().enumerate() {
                intersections[i][j] = intersection([branch, other].map(member));
                intersections[j][i] = intersections[i][j];
            }
        }
        let found = Topology { semigroups, intersections };
        let order = found.standard_order();
        (found.reordered(&order), order.iter().map(|&i| branches[i].0).collect())
    }
}

/// The multiplicities follow from the weights alone, so the formula for Puiseux series holds in
/// every characteristic.
fn generators(passages: &[Passage]) -> Vec<usize> {
    let (mut r, mut carried) = (vec![passages[0].orders[0]], 0);
    for (index, passage) in passages.iter().enumerate() {
        let next = passages.get(index + 1).map_or(1, |next| next.orders[0]);
        let (value, ratio) = (exponent_sum(carried, passage.orders[1]), passage.orders[0] / next);
        r.extend((ratio > 1).then_some(value));
        carried = value.saturating_mul(ratio);
        if next == 1 {
            break;
        }
    }
    ValueSet::monoid(r).minimal_generators()
}

/// Noether's formula, one step at a time, for as long as the two share their points.
fn intersection([(a, i), (b, j)]: [(&[Passage], usize); 2]) -> usize {
    let mut sum = 0;
    for (a, b) in a.iter().zip(b) {
        spend(8);
        sum = exponent_sum(sum, a.crossing(b));
        if a.step != b.step || i / a.sharing % a.copies != j / b.sharing % b.copies {
            break;
        }
    }
    sum
}
