//! Weierstrass semigroups: n is a gap exactly if a regular differential has the order n - 1.

use crate::Fraction;
use crate::curve::Curve;
use crate::functions::Functions;
use crate::places::Place;
use crate::point::Point;
use arithmetic::matrix::Row;
use germ::topology::as_exponent;
use runtime::error::{Result, invalid};
use runtime::{filled, report, spend};
use semigroup::ValueSet;

/// From whether each number is a gap, from 1 to the last gap.
fn with_gaps(is_gap: &[bool]) -> ValueSet {
    spend(is_gap.len());
    let is_element = |n: usize| n == 0 || is_gap.get(n - 1) != Some(&true);
    let multiplicity = (1..).find(|&n| is_element(n)).expect("the gaps end");
    let least = |class| (class..).step_by(multiplicity).find(|&n| is_element(n));
    ValueSet::from_apery((0..multiplicity).filter_map(least).collect())
}

impl Curve {
    /// The pole orders of the functions with no other pole than this place of degree one.
    pub fn weierstrass_semigroup(&self, place: &Place) -> Result<ValueSet> {
        let genus = as_exponent(self.genus()?);
        if place.degree != 1 {
            return invalid(format!(
                "the place must have degree 1, and has degree {}",
                place.degree
            ));
        }
        if genus <= 1 {
            return Ok(with_gaps(&filled(true, genus)));
        } else if !self.k.is_finite()
            && let Some(proved) = self.semigroup_by_reduction(place)?
        {
            return Ok(proved);
        }
        Ok(with_gaps(&self.gaps(place, 2 * genus - 1)?))
    }

    /// Whether each number from 1 to `last` is a gap. The list ends early at the last gap.
    fn gaps(&self, place: &Place, last: usize) -> Result<Vec<bool>> {
        let expansion = self.expansions(&place.point, last)?.swap_remove(place.branch);
        let orders = expansion.conductor..expansion.conductor + last;
        let (mut matrix, mut is_gap) = (self.adjunction()?.clone(), Vec::new());
        for condition in self.projection().conditions_on_regular(&expansion, orders) {
            if matrix.rank() < self.projection().regular() {
                report(|| format!("gaps known up to {}", is_gap.len()));
                is_gap.push(matrix.insert(&self.k, Row::new(condition)).is_none());
            }
        }
        Ok(is_gap)
    }

    /// The semigroup at a reduction of the same genus, if it is the one here.
    ///
    /// L(mP) can only grow under reduction (Deuring), so there is no gap past the last one there.
    /// If the generators below that are pole orders here too, the semigroup holds the one there,
    /// and has as many gaps. A general place has no such generator, and needs no exact arithmetic.
    fn semigroup_by_reduction(&self, place: &Place) -> Result<Option<ValueSet>> {
        let (genus, coordinates) = (self.genus()?, place.point.coordinates_in_root());
        let first = self.reductions(&coordinates).next();
        let Some((image, point)) = first.filter(|(image, _)| image.genus() == Ok(genus)) else {
            return Ok(None);
        };
        let point =
            Point::rational(&image.k, [0, 1, 2].map(|axis| point[axis].poly.coefficient(0)))?;
        // The place reduces to one of these.
        let candidates = image.places_over(&point)?.into_iter().filter(|place| place.degree == 1);
        let all = candidates.map(|place| image.gaps(&place, 2 * as_exponent(genus) - 1));
        let mut all = all.collect::<Result<Vec<_>>>()?;
        all.dedup();
        let [is_gap] = &all[..] else { return Ok(None) };
        let guess = with_gaps(is_gap);
        let is_proved = match guess.minimal_generators().into_iter().rfind(|&n| n < is_gap.len()) {
            Some(last) => self.gaps(place, last)? == is_gap[..last],
            None => true,
        };
        Ok(is_proved.then_some(guess))
    }

    /// For each minimal generator of the semigroup, a function with that pole order and no other pole.
    pub fn functions_with_poles_at(&self, place: &Place) -> Result<Vec<Fraction>> {
        let semigroup = self.weierstrass_semigroup(place)?;
        let functions =
            self.with_pole_orders(place, &semigroup, &semigroup.minimal_generators())?;
        Ok(functions.fractions(&self.k, self.projection()))
    }

    /// For some elements of the semigroup, in increasing order.
    pub(crate) fn with_pole_orders(
        &self,
        place: &Place,
        semigroup: &ValueSet,
        orders: &[usize],
    ) -> Result<Functions> {
        let last = orders.last().map_or(0, |&last| last);
        let mut space = self.space(&[(place.clone(), last as isize)])?;
        let mut all = (0..).filter(|&n| semigroup.contains(n));
        space.numerators.retain(|_| all.next().is_some_and(|n| orders.binary_search(&n).is_ok()));
        Ok(space)
    }
}
