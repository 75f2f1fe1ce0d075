//! The log canonical threshold, the jumping numbers and the spectrum of a plane curve.
//!
//! Let N be the multiplicities of the divisors, with 1 for a strict transform. For 0 < ξ < 1, take
//! the divisors whose ξN is whole. The multiplicity of ξ as a jumping number is the sum, over their
//! neighbours, of the fractional parts of ξN, less the number of their connected components. It is
//! also that of ξ - 1 in the spectrum (Varchenko).

use super::DualGraph;
use arithmetic::Scalar;
use runtime::sorting::Arrange;
use runtime::word::gcd;
use runtime::{reserve, spend};
use std::cmp::Ordering;

/// A numerator and a denominator.
type Fraction = [usize; 2];

fn compare(a: &Fraction, b: &Fraction) -> Ordering {
    (a[0] as u128 * b[1] as u128).cmp(&(b[0] as u128 * a[1] as u128))
}

/// The fraction, less a whole number.
fn rational([top, bottom]: Fraction, less: usize) -> Scalar {
    Scalar::fraction(&(top as i128 - (less * bottom) as i128).into(), &bottom.into())
}

impl DualGraph {
    pub fn log_canonical_threshold(&self) -> Scalar {
        spend(self.divisors.len() * self.ends.len());
        let ratios =
            self.divisors.iter().map(|divisor| [divisor.discrepancy + 1, divisor.multiplicity()]);
        rational(ratios.chain([[1, 1]]).min_by(compare).expect("there is one"), 0)
    }

    /// Those up to 1, in increasing order.
    pub fn jumping_numbers(&self) -> Vec<Scalar> {
        self.jumps()
            .into_iter()
            .map(|jump| jump.0)
            .chain([[1, 1]])
            .map(|number| rational(number, 0))
            .collect()
    }

    /// The numbers between -1 and 1, in increasing order, each with its multiplicity.
    pub fn spectrum(&self) -> Vec<(Scalar, usize)> {
        let (jumps, cycles) = (self.jumps(), self.ends.len() - 1);
        let below = jumps.iter().map(|&(number, count)| (rational(number, 1), count));
        let above = jumps
            .iter()
            .rev()
            .map(|&([top, bottom], count)| (rational([bottom - top, bottom], 0), count));
        below.chain((cycles > 0).then_some((Scalar::ZERO, cycles))).chain(above).collect()
    }

    /// The jumping numbers below 1, with their multiplicities. A divisor that meets at most two
    /// others adds nothing, except that a chain of such joins the components at its two ends.
    fn jumps(&self) -> Vec<(Fraction, usize)> {
        let multiplicities: Vec<_> =
            self.divisors.iter().map(|divisor| divisor.multiplicity()).collect();
        let mut terms: Vec<(Fraction, isize)> = Vec::new();
        for (at, divisor) in self.divisors.iter().enumerate().filter(|(_, d)| d.valence() > 2) {
            let own = multiplicities[at];
            reserve::<[usize; 16]>(terms.len().saturating_add(own));
            for top in 1..own {
                spend(8 * divisor.neighbours.len());
                let part =
                    |&other: &usize| top as u128 * multiplicities[other] as u128 % own as u128;
                let parts = divisor.neighbours.iter().map(part).sum::<u128>()
                    + top as u128 * divisor.branches.len() as u128;
                terms.push(([top, own], (parts / own as u128) as isize - 1));
            }
            for &next in
                divisor.neighbours.iter().filter(|&&next| self.rupture_beyond(at, next) > Some(at))
            {
                let common = gcd(own, multiplicities[next]);
                terms.extend((1..common).map(|top| ([top, common], 1)));
            }
        }
        terms.arrange_by(|a, b| compare(&a.0, &b.0));
        let sums = terms.chunk_by(|a, b| compare(&a.0, &b.0).is_eq());
        let sums =
            sums.map(|alike| (alike[0].0, alike.iter().map(|term| term.1).sum::<isize>() as usize));
        sums.filter(|sum| sum.1 > 0).collect()
    }

    /// The first divisor that meets three others, on the chain that leaves one through a neighbour.
    fn rupture_beyond(&self, mut from: usize, mut at: usize) -> Option<usize> {
        while self.divisors[at].valence() <= 2 {
            spend(4);
            (from, at) = (at, *self.divisors[at].neighbours.iter().find(|&&next| next != from)?);
        }
        Some(at)
    }
}
