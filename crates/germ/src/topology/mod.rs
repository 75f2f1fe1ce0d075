//! What follows from the topological type of a plane curve. No field occurs here: the type is the
//! same data in every characteristic.

mod alexander;
mod dot;
mod eggers;
mod generators;
mod graph;
mod spectrum;
mod unloading;

pub use graph::{DualGraph, ExceptionalDivisor};

use crate::plane::characteristic;
use runtime::sorting::Arrange;
use runtime::word::exponent_sum;
use runtime::{reserve, spend};

/// The branches of a plane curve and how they meet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Topology {
    /// The minimal generators of each branch's semigroup, in increasing order.
    pub semigroups: Vec<Vec<usize>>,
    /// Symmetric, with zeros on the diagonal.
    pub intersections: Vec<Vec<usize>>,
}

/// Stops the computation if the number is too large for an exponent.
pub fn as_exponent(n: u128) -> usize {
    exponent_sum(n.try_into().unwrap_or(usize::MAX), 0)
}

impl Topology {
    pub fn count(&self) -> usize {
        self.semigroups.len()
    }

    /// Gorenstein's formula: the conductor of the branch, plus its intersections with the others.
    fn wide_conductor(&self) -> impl Iterator<Item = u128> {
        let of_branch = |(r, row): (&Vec<usize>, &Vec<usize>)| {
            row.iter().fold(characteristic::conductor(r), |sum, &n| sum + n as u128)
        };
        self.semigroups.iter().zip(&self.intersections).map(of_branch)
    }

    pub fn conductor(&self) -> Vec<usize> {
        self.wide_conductor().map(as_exponent).collect()
    }

    pub fn delta(&self) -> u128 {
        self.wide_conductor().sum::<u128>() / 2
    }

    /// The intersection number of two branches, and the product of their multiplicities, which is
    /// at most that. The quotient is an ultrametric measure of their contact.
    fn contact(&self, i: usize, j: usize) -> [u128; 2] {
        [self.intersections[i][j], self.semigroups[i][0] * self.semigroups[j][0]].map(|n| n as u128)
    }

    /// For two or more branches: one that has the least contact with the first, and the classes
    /// within which all contacts are higher.
    fn separate(&self, members: &[usize]) -> (usize, Vec<Vec<usize>>) {
        let compare = |a: [u128; 2], b: [u128; 2]| (a[0] * b[1]).cmp(&(b[0] * a[1]));
        let with_first = |j: &&usize| self.contact(members[0], **j);
        let farthest = members[1..].iter().min_by(|a, b| compare(with_first(a), with_first(b)));
        let farthest = farthest.expect("there are two");
        let (least, mut classes) = (with_first(&farthest), Vec::<Vec<usize>>::new());
        for &j in members {
            spend(4 * classes.len());
            match classes.iter_mut().find(|class| compare(self.contact(class[0], j), least).is_gt())
            {
                Some(class) => class.push(j),
                None => classes.push(vec![j]),
            }
        }
        (*farthest, classes)
    }

    /// The branches by decreasing lists of generators. Ties are broken by the tree of contacts, so
    /// that curves of one type get the same numbers in the same positions.
    pub fn standard_order(&self) -> Vec<usize> {
        let mut order = self.by_contact((0..self.count()).collect());
        order.arrange_by(|&i, &j| self.semigroups[j].cmp(&self.semigroups[i]));
        order
    }

    fn by_contact(&self, members: Vec<usize>) -> Vec<usize> {
        if members.len() == 1 {
            return members;
        }
        let classes = self.separate(&members).1.into_iter().map(|class| self.by_contact(class));
        let mut classes: Vec<_> = classes.collect();
        let row = |class: &[usize], n: usize| {
            let meets = class[..n].iter().map(|&j| self.intersections[class[n]][j]);
            (&self.semigroups[class[n]], meets.collect::<Vec<_>>())
        };
        classes.arrange_by(|a, b| {
            (0..b.len()).map(|n| row(b, n)).cmp((0..a.len()).map(|n| row(a, n)))
        });
        classes.concat()
    }

    pub fn reordered(&self, order: &[usize]) -> Self {
        reserve::<usize>(order.len() * order.len());
        let row = |&i: &usize| order.iter().map(|&j| self.intersections[i][j]).collect();
        Self {
            semigroups: order.iter().map(|&i| self.semigroups[i].clone()).collect(),
            intersections: order.iter().inspect(|_| spend(order.len())).map(row).collect(),
        }
    }
}
