//! The linear conditions that places put on differentials.
//!
//! A differential x^j y^i dx/F_y has a series at a place. Each coefficient of that, and each of its
//! coordinates over the constants, is a *condition*. The adjoints are the differentials on which
//! those below the conductor vanish.

use crate::curve::Curve;
use crate::expansion::Expansion;
use crate::form::AFFINE;
use crate::projection::Projection;
use arithmetic::matrix::{Matrix, Row};
use arithmetic::{Poly, Series};
use runtime::error::Result;
use runtime::word::{exponent_product, exponent_sum};
use runtime::{report, reserve, spend};
use std::ops::Range;

/// Which differentials a condition is recorded on, and in which columns.
pub struct Layout<'a> {
    pub width: usize,
    /// For the basis element with y^i: the powers of the expansion's base that multiply it.
    pub powers: &'a dyn Fn(usize) -> Range<usize>,
    pub column: &'a dyn Fn(usize, usize) -> usize,
}

impl Projection {
    /// The series of the basis of the differentials, up to a common unit, modulo t^`end`. The last
    /// is left out unless `is_last_wanted`.
    fn basis_at(&self, place: &Expansion, end: usize, is_last_wanted: bool) -> Vec<Poly> {
        let (k, n) = (place.residues.field(), self.sheets());
        let next = |power: &Poly| Some(power.mul_below(k, &place.fibre, end));
        let mut basis: Vec<_> = std::iter::successors(Some(Poly::one(k)), next).take(n).collect();
        let highest = basis.pop().expect("there is a sheet");
        let lead = |end| place.at_base(&self.equation.rows()[n], self.degree - n, end);
        if place.is_at_centre {
            basis.reverse();
        }
        if is_last_wanted && place.is_at_centre {
            let (order, unit) = (place.fibre.order(), place.fibre.clone().with_order(0));
            basis.push(Series::quotient(k, &lead(end + order).lowered(order), &unit, end).poly);
        } else if is_last_wanted {
            basis.push(highest.mul_below(k, &lead(end), end));
        }
        basis
    }

    /// The conditions of some orders, one for each coordinate of each.
    pub fn conditions(
        &self,
        place: &Expansion,
        orders: Range<usize>,
        layout: &Layout,
    ) -> Vec<Poly> {
        let (k, field, degree) =
            (place.residues.constants(), place.residues.field(), place.residues.degree());
        let (count, first) = (exponent_product(orders.len(), degree), orders.start * degree);
        if count == 0 {
            return Vec::new();
        }
        k.reserve(count.saturating_mul(layout.width));
        reserve::<Poly>(count);
        let mut rows: Vec<_> = (0..count).map(|_| k.zeros(layout.width)).collect();
        let is_last_wanted = !(layout.powers)(self.sheets() - 1).is_empty();
        for (i, mut series) in
            self.basis_at(place, orders.end, is_last_wanted).into_iter().enumerate()
        {
            let powers = (layout.powers)(i);
            for power in 0..powers.end {
                if power > 0 {
                    series.mul_assign_below(field, &place.base, orders.end);
                }
                if series.is_zero() {
                    break;
                } else if power >= powers.start {
                    let (column, flat) = (
                        (layout.column)(i, power),
                        place.residues.flattened(series.window(orders.clone())),
                    );
                    spend(4 * flat.coefficients().len());
                    flat.terms()
                        .for_each(|(n, c)| rows[n - first].part(..).set(column, c.into_owned()));
                }
            }
        }
        rows.into_iter().map(|row| Poly::of_vector(0, row)).collect()
    }

    /// How many differentials with y^i are regular once the centre is blown up.
    fn regular_with(&self, i: usize) -> usize {
        (self.slack(i) + 1).max(0) as usize
    }

    /// Those with a lower power of y than y^i.
    fn regular_below(&self, i: usize) -> usize {
        exponent_product(i, exponent_sum(2 * self.degree, 1).saturating_sub(i + 4)) / 2
    }

    /// The number of all regular differentials.
    pub fn regular(&self) -> usize {
        self.regular_below(self.sheets() - 1)
    }

    /// The conditions on the regular differentials, which are the forms of degree d - 3 that have
    /// the multiplicity of an adjoint at the centre.
    pub fn conditions_on_regular(&self, place: &Expansion, orders: Range<usize>) -> Vec<Poly> {
        let column = |i, power| match place.is_at_infinity {
            true => self.regular_below(i + 1) - 1 - power,
            false => self.regular_below(i) + power,
        };
        let layout =
            Layout { width: self.regular(), powers: &|i| 0..self.regular_with(i), column: &column };
        self.conditions(place, orders, &layout)
    }
}

impl Curve {
    /// The places whose conditions below the conductor make an adjoint.
    pub(crate) fn singular_expansions(&self) -> Result<Vec<Expansion>> {
        let mut found = Vec::new();
        for singular in self.singular_points()? {
            match (singular.point.chart, singular.delta, singular.semigroups.len()) {
                (AFFINE, 1, 2) => found.push(self.node(&singular.point)),
                _ => found.extend(self.expansions(&singular.point, 0)?),
            }
        }
        Ok(found)
    }

    /// The echelon form of those conditions on the regular differentials.
    pub(crate) fn adjunction(&self) -> Result<&Matrix> {
        self.adjunction.get_or_try_init(|| {
            let mut matrix = Matrix::default();
            for place in self.singular_expansions()? {
                for condition in self.projection().conditions_on_regular(&place, 0..place.conductor)
                {
                    report(|| format!("adjoints, {} conditions found", matrix.rank()));
                    matrix.insert(&self.k, Row::new(condition));
                }
            }
            Ok(matrix)
        })
    }

    /// That of the adjoints of degree d - 3. It is the arithmetic genus less δ, plus one for each
    /// component after the first. No component may be an axis.
    pub(crate) fn adjoint_dimension(&self) -> Result<usize> {
        Ok(self.projection().regular() - self.adjunction()?.rank())
    }
}
