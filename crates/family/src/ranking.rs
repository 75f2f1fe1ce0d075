//! The order of the parameters. One that enters a generator late is high, since it then tends to
//! enter the conditions linearly, and is solved for.

use super::{Conditions, Polynomial, Question};
use arithmetic::parameter_field::multivariate::{Multivariate, Ring};
use runtime::sorting::Arrange;
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub struct Ranking {
    ring: Ring,
    /// The caller's numbers, from the lowest rank.
    numbers: Vec<usize>,
}

impl Ranking {
    pub fn new(
        ring: Ring,
        question: Question,
        family: &[Polynomial],
        assumed: &Conditions,
    ) -> Self {
        let mut entries = BTreeMap::new();
        let mut note = |depth: usize, c: &Multivariate| {
            for parameter in c.parameters() {
                let entry = (depth, Reverse(c.degree(parameter)));
                let known = entries.entry(parameter).or_insert(entry);
                *known = entry.min(*known);
            }
        };
        for f in family {
            let mut terms = f.iter().filter(|term| term.0 > 0);
            let lead = match question {
                Question::GlobalSemigroup => terms.clone().next_back(),
                _ => terms.clone().next(),
            };
            if let Some((value, _)) = lead {
                terms.by_ref().for_each(|(n, c)| note(n.abs_diff(*value), c));
            }
        }
        let rest = family
            .iter()
            .flatten()
            .map(|term| &term.1)
            .chain(&assumed.zero)
            .chain(&assumed.nonzero);
        rest.for_each(|c| note(usize::MAX, c));
        let mut numbers: Vec<usize> = entries.keys().copied().collect();
        numbers.arrange_by_key(|number| entries[number]);
        Self { ring, numbers }
    }

    pub fn inwards(&self, f: &Multivariate) -> Multivariate {
        renamed(self.ring, f, &|number| {
            self.numbers.iter().position(|&n| n == number).expect("it is ranked")
        })
    }

    pub fn outwards(&self, f: &Multivariate) -> Multivariate {
        renamed(self.ring, f, &|rank| self.numbers[rank])
    }
}

/// With each parameter called by its `name`.
pub fn renamed(ring: Ring, f: &Multivariate, name: &dyn Fn(usize) -> usize) -> Multivariate {
    ring.sum(f.terms().into_iter().map(|(mut powers, n)| {
        powers.iter_mut().for_each(|power| power.0 = name(power.0));
        powers.arrange_by(Ord::cmp);
        (powers, n)
    }))
}
