//! The series and the values of functions at places where they have no pole.

use crate::curve::Curve;
use crate::functions::Functions;
use crate::places::Place;
use crate::residue_field::ResidueField;
use arithmetic::vector::{Slice, Vector};
use arithmetic::{Field, Poly, Scalar, Series};
use germ::plane::Bivariate;
use runtime::error::Result;
use runtime::spend;
use runtime::word::exponent_sum;

impl Curve {
    /// The first `count` terms of each function, and their field.
    pub(crate) fn series_at(
        &self,
        functions: &Functions,
        place: &Place,
        count: usize,
    ) -> Result<(ResidueField, Vec<Poly>)> {
        let (degree, n, mut end) = (functions.degree(), self.projection().sheets(), count + 1);
        loop {
            let place = self.expansions(&place.point, end)?.swap_remove(place.branch);
            let k = place.residues.field();
            // Each is a multiple by the same powers of x and y, which clear their poles.
            let series = |f: &Bivariate| {
                let row = |y: usize| match f.rows().get(y).filter(|row| !row.is_zero()) {
                    Some(row) => place.at_base(row, degree - y, end),
                    None => Poly::zero(),
                };
                (0..n).fold(Poly::zero(), |mut sum, step| {
                    sum.mul_assign_below(k, &place.fibre, end);
                    sum.add_multiple(
                        k,
                        &k.one(),
                        0,
                        &row(if place.is_at_centre { step } else { n - 1 - step }),
                    );
                    sum
                })
            };
            let denominator = series(&Bivariate::new(vec![functions.denominator.clone()]));
            let order = denominator.order();
            if denominator.is_zero() || order + count > end {
                end = if denominator.is_zero() { exponent_sum(end, end) } else { order + count };
                continue;
            }
            let inverse =
                Series::quotient(k, &Poly::one(k), &denominator.with_order(0), count).poly;
            let quotient = |f: Poly| f.lowered(order).mul_below(k, &inverse, count);
            let all = functions.numerators.iter().map(series).map(quotient).collect();
            return Ok((place.residues, all));
        }
    }

    /// For each function, its values at some places of degree one.
    pub(crate) fn values(&self, functions: &Functions, places: &[Place]) -> Result<Vec<Vector>> {
        let (k, mut special) = (&self.k, Vec::new());
        let (mut xs, mut ys, mut inverses) = (Vec::new(), Vec::new(), Vec::new());
        let inverse = |c: &Scalar| if c.is_zero() { Scalar::ZERO } else { k.inv(c) };
        for (index, place) in places.iter().enumerate() {
            let all = place.point.coordinates();
            let [x, y, z] = self.projection().axes.map(|axis| &all[axis]);
            let scale = inverse(z);
            xs.push(k.mul(x, &scale));
            ys.push(k.mul(y, &scale));
            inverses.push(inverse(&functions.denominator.evaluate(k, &xs[index])));
            if z.is_zero() || inverses[index].is_zero() {
                special.push(index);
            }
        }
        let [xs, ys, inverses] = [xs, ys, inverses].map(|entries| k.vector(entries));
        k.reserve(functions.degree().saturating_mul(places.len()));
        let next = |power: &Vector| Some(entrywise(k, power.all(), xs.all()));
        let powers: Vec<_> = std::iter::successors(Some(ones(k, places.len())), next)
            .take(functions.degree() + 1)
            .collect();
        let at_points = |f: &Bivariate| {
            let numerator = f.rows().iter().rfold(k.zeros(places.len()), |sum, row| {
                let mut sum = entrywise(k, sum.all(), ys.all());
                row.terms().for_each(|(n, c)| k.axpy(sum.part(..), &c, powers[n].all()));
                sum
            });
            entrywise(k, numerator.all(), inverses.all())
        };
        let mut values: Vec<_> = functions.numerators.iter().map(at_points).collect();
        for index in special {
            for (row, series) in
                values.iter_mut().zip(self.series_at(functions, &places[index], 1)?.1)
            {
                row.part(..).set(index, series.coefficient(0));
            }
        }
        Ok(values)
    }
}

pub fn ones(k: &Field, length: usize) -> Vector {
    k.vector(runtime::filled(k.one(), length))
}

/// The products of corresponding entries.
pub fn entrywise(k: &Field, a: Slice, b: Slice) -> Vector {
    spend(8 * a.len());
    k.vector(a.iter().zip(b.iter()).map(|(a, b)| k.mul(&a, &b)).collect())
}
