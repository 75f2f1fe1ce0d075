//! The values of an algebra or a module with several branches, from one specialisation.
//!
//! Let ℓ(v) be the rank of the elements modulo x^v. It determines the values, rises by 0 or 1 with
//! each entry of v, and can only drop at a specialisation. Suppose that it has not dropped at v.
//! Then it has not dropped one step up if it rises on that step at the specialisation, nor one step
//! down if it stays level. So it need only be bounded at the values v for which no vector one step
//! down is a value. These *essential* values are few: they are the cyclic flats of a polymatroid.

use super::Space;
use super::span::Span;
use arithmetic::Field;
use arithmetic::specialization::ATTEMPTS;
use runtime::sorting::Arrange;
use runtime::{push, quietly, report, spend};
use semigroup::Points;
use subalgebra::Generator;

pub struct Values {
    /// Those up to the conductor.
    pub small: Points,
    /// The space at a specialisation, if that is proved to have the same values.
    pub image: Option<(Field, Space)>,
}

/// A vector v, and ℓ(v) at the specialisation.
type Claim = (Vec<usize>, usize);

impl Span<'_> {
    /// From its space up to the conductor.
    pub fn values(&self, k: &Field, space: &Space) -> Values {
        let proved = |(finite, image): (Field, Space)| {
            let (small, claims) = with_essential_values(&finite, &image);
            self.has_ranks(k, space, claims)
                .then_some(Values { small, image: Some((finite, image)) })
        };
        let lifted = k.specializes().then(|| space.images(k).take(ATTEMPTS).find_map(proved));
        lifted.flatten().unwrap_or_else(|| {
            let mut small = Points::new(&space.ends);
            space.list_values(k, &mut |value, _| small.push(value));
            Values { small, image: None }
        })
    }

    /// Whether no rank is higher than is claimed. It is at most the number of the elements with a
    /// term below v, in any list that spans: the monomials, or the rows of an exact echelon form.
    fn has_ranks(&self, k: &Field, space: &Space, mut claims: Vec<Claim>) -> bool {
        claims.retain(|claim| !has_few_rows(space, claim) && !self.has_few_monomials(claim));
        claims.arrange_by_key(|claim| claim.1);
        while let Some(claim) = claims.pop() {
            report(|| format!("values found, {} ranks left to prove", claims.len() + 1));
            let cut = quietly(|| self.cut(k, &claim.0));
            if !has_few_rows(&cut, &claim) {
                return false;
            }
            claims.retain(|claim| !has_few_rows(&cut, claim));
        }
        true
    }

    fn has_few_monomials(&self, (value, rank): &Claim) -> bool {
        let orders = |lists: &[Vec<Generator>], j: usize| -> Vec<_> {
            lists.iter().map(|list| list[j].least_order().unwrap_or(usize::MAX)).collect()
        };
        let count = self.curve.dimension();
        let steps: Vec<_> = (0..count).map(|j| orders(&self.curve.coordinates, j)).collect();
        // Each monomial comes with the number of the coordinates that it is still multiplied by.
        let mut open: Vec<_> =
            (0..self.seeds[0].len()).map(|j| (orders(&self.seeds, j), count)).collect();
        let mut found = 0;
        while let Some((orders, count)) = open.pop().filter(|_| found <= *rank) {
            spend(16 * value.len());
            if orders.iter().zip(value).any(|(order, n)| order < n) {
                found += 1;
                let times = |step: &Vec<usize>| {
                    orders.iter().zip(step).map(|(a, &b)| a.saturating_add(b)).collect()
                };
                open.extend(steps[..count].iter().map(times).zip(1..));
            }
        }
        found <= *rank
    }
}

fn has_few_rows(space: &Space, (value, rank): &Claim) -> bool {
    spend(space.ends.iter().sum());
    let rows = space.rows().filter(|row| row.lowest_terms().any(|(i, n)| n < value[i]));
    value.iter().zip(&space.ends).all(|(n, end)| n <= end) && rows.count() <= *rank
}

fn with_essential_values(k: &Field, space: &Space) -> (Points, Vec<Claim>) {
    let (mut small, mut claims) = (Points::new(&space.ends), Vec::new());
    let (rank, mut below) = (space.rows().count(), Vec::new());
    space.list_values(k, &mut |value, dimension| {
        // The vectors one step down have come before, and the last of them just before.
        let last = value.len() - 1;
        let mut is_value_below = |i: usize| {
            value.clone_into(&mut below);
            below[i] -= 1;
            small.last() == Some(&below) || (i < last && small.contains(&below))
        };
        if !(0..=last).rev().any(|i| value[i] > 0 && is_value_below(i)) {
            push(&mut claims, (value.to_vec(), rank - dimension));
        }
        small.push(value);
    });
    (small, claims)
}
