//! The dual graph of the minimal embedded resolution. The origin is always blown up.

use super::Topology;
use crate::plane::characteristic::multiplicity_sequence;
use runtime::word::exponent_sum;
use runtime::{filled, reserve, spend};

/// An exceptional divisor. It comes after those that its point lies on.
pub struct ExceptionalDivisor {
    pub neighbours: Vec<usize>,
    /// The branches whose strict transforms meet it.
    pub branches: Vec<usize>,
    /// The negative of its self-intersection.
    pub weight: usize,
    /// The order along it of the Jacobian of the resolution.
    pub discrepancy: usize,
    /// The order along it of each branch's equation. This is also the value of a smooth curve
    /// that crosses it.
    pub values: Vec<usize>,
}

impl ExceptionalDivisor {
    /// The order along it of the whole equation.
    pub fn multiplicity(&self) -> usize {
        self.values.iter().copied().fold(0, exponent_sum)
    }

    pub fn valence(&self) -> usize {
        self.neighbours.len() + self.branches.len()
    }
}

pub struct DualGraph {
    pub divisors: Vec<ExceptionalDivisor>,
    /// The divisor that each branch meets.
    pub ends: Vec<usize>,
}

/// The infinitely near points of one branch. Past these lists they are simple and free.
struct NearPoints {
    multiplicities: Vec<usize>,
    /// For a satellite point, the earlier of the two points that it is proximate to.
    satellite: Vec<Option<usize>>,
}

impl NearPoints {
    fn new(generators: &[usize]) -> Self {
        let mut points =
            Self { multiplicities: multiplicity_sequence(generators), satellite: vec![None] };
        // A multiplicity is the sum of those at the proximate points.
        for (index, &m) in points.multiplicities.iter().enumerate().filter(|point| *point.1 > 1) {
            let (mut sum, mut next) = (points.multiplicity(index + 1), index + 2);
            while sum < m {
                if next >= points.satellite.capacity() {
                    // No later point has a higher multiplicity than the next.
                    reserve::<Option<usize>>(2 * (next + (m - sum) / points.multiplicity(next)));
                }
                points.satellite.resize(next, None);
                points.satellite.push(Some(index));
                (sum, next) = (sum + points.multiplicity(next), next + 1);
            }
        }
        points
    }

    fn multiplicity(&self, index: usize) -> usize {
        self.multiplicities.get(index).copied().unwrap_or(1)
    }

    /// Noether's formula, read backwards.
    fn shared_with(&self, other: &Self, mut intersection: usize) -> usize {
        let (singular, mut count) = (self.multiplicities.len().max(other.multiplicities.len()), 0);
        while intersection > 0 && count < singular {
            intersection -= self.multiplicity(count) * other.multiplicity(count);
            count += 1;
        }
        spend(count + 4);
        count + intersection
    }
}

impl DualGraph {
    pub fn new(topology: &Topology) -> Self {
        let points: Vec<_> = topology.semigroups.iter().map(|r| NearPoints::new(r)).collect();
        let mut graph = Self { divisors: Vec::new(), ends: Vec::new() };
        let (mut paths, mut below) = (Vec::<Vec<usize>>::new(), Vec::<Vec<usize>>::new());
        for (i, own) in points.iter().enumerate() {
            let shared = |j: usize| (own.shared_with(&points[j], topology.intersections[i][j]), j);
            let length =
                (0..points.len()).map(|j| shared(j).0).fold(own.satellite.len(), usize::max);
            reserve::<usize>(length.saturating_mul(points.len() + 32));
            let closest = (0..i).map(shared).max();
            let mut path = closest.map_or(Vec::new(), |(count, j)| paths[j][..count].to_vec());
            while path.len() < length {
                let earlier = own.satellite.get(path.len()).copied().flatten().map(|n| path[n]);
                below.push(path.last().copied().into_iter().chain(earlier).collect());
                path.push(graph.blow_up(&below[below.len() - 1], points.len()));
            }
            for (index, &at) in path.iter().enumerate() {
                graph.divisors[at].values[i] = own.multiplicity(index);
            }
            graph.divisors[path[length - 1]].branches.push(i);
            graph.ends.push(path[length - 1]);
            paths.push(path);
        }
        for (at, below) in below.iter().enumerate() {
            let (earlier, later) = graph.divisors.split_at_mut(at);
            for &other in below {
                spend(points.len());
                let pairs = later[0].values.iter_mut().zip(&earlier[other].values);
                pairs.for_each(|(value, more)| *value = exponent_sum(*value, *more));
            }
        }
        graph
    }

    /// The graph as a tree from the first divisor: each divisor with the one before it.
    pub fn walk(&self) -> Vec<(usize, usize)> {
        let mut walk = vec![(0, 0)];
        for index in 0..self.divisors.len() {
            let (at, from) = walk[index];
            let onward = self.divisors[at].neighbours.iter().filter(|&&next| next != from);
            walk.extend(onward.map(|&next| (next, at)));
        }
        walk
    }

    /// Blows up a point that lies on these divisors, and returns the new one.
    fn blow_up(&mut self, below: &[usize], branches: usize) -> usize {
        let new = self.divisors.len();
        for &at in below {
            let divisor = &mut self.divisors[at];
            divisor.weight += 1;
            divisor.neighbours.retain(|other| !below.contains(other));
            divisor.neighbours.push(new);
        }
        let discrepancies = below.iter().map(|&at| self.divisors[at].discrepancy);
        self.divisors.push(ExceptionalDivisor {
            discrepancy: discrepancies.fold(1, exponent_sum),
            neighbours: below.to_vec(),
            branches: Vec::new(),
            weight: 1,
            values: filled(0, branches),
        });
        new
    }
}
