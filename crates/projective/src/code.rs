//! One-point codes: the values of the functions in L(mP) at other places of degree one.

use crate::curve::Curve;
use crate::evaluation::{entrywise, ones};
use crate::places::Place;
use arithmetic::Poly;
use arithmetic::matrix::{Matrix, Row};
use arithmetic::vector::Vector;
use germ::topology::as_exponent;
use runtime::error::{Result, invalid};
use runtime::{percent, report};

impl Curve {
    /// Independent rows for distinct places, by increasing pole order. The function of each is a
    /// product of those for the generators of the semigroup, so only these are evaluated.
    pub fn one_point_code(
        &self,
        pole: &Place,
        bound: usize,
        places: &[Place],
    ) -> Result<Vec<Vector>> {
        let (k, semigroup, length) = (&self.k, self.weierstrass_semigroup(pole)?, places.len());
        if places.is_empty() {
            return invalid("there is no place to evaluate at");
        } else if places.iter().any(|place| place.degree != 1 || place == pole) {
            return invalid("the places must have degree 1, and differ from the pole");
        }
        // By Riemann-Roch, the code is then the whole space.
        let bound = bound.min(length + 2 * as_exponent(self.genus()?) - 1);
        let mut generators = semigroup.minimal_generators();
        generators.retain(|&generator| generator <= bound);
        let orders: Vec<_> = (0..=bound).filter(|&n| semigroup.contains(n)).collect();
        k.reserve(orders.len().saturating_mul(length));
        let factors = match generators.is_empty() {
            true => Vec::new(),
            false => self.values(&self.with_pole_orders(pole, &semigroup, &generators)?, places)?,
        };
        let mut rows = vec![ones(k, length)];
        for &order in &orders[1..] {
            let row = generators.iter().zip(&factors).find_map(|(&generator, factor)| {
                let rest = orders.binary_search(&order.checked_sub(generator)?).ok()?;
                Some(entrywise(k, rows[rest].all(), factor.all()))
            });
            rows.push(row.expect("an element is a sum of generators"));
        }
        // A function with fewer poles than there are places cannot vanish at all of them.
        if bound >= length {
            let mut span = Matrix::default();
            rows.retain(|row| {
                report(|| format!("independent rows, {}% done", percent(span.rank(), length)));
                span.insert(k, Row::new(Poly::of_vector(0, row.clone()))).is_none()
            });
        }
        Ok(rows)
    }
}
