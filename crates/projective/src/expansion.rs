//! The coordinates of the [projection](crate::projection) as series at a place.

use crate::curve::Curve;
use crate::point::{Point, minimal_polynomial};
use crate::residue_field::ResidueField;
use arithmetic::{Poly, Series};
use germ::equation::parametrization::{Class, Outline, classes};
use runtime::error::Result;
use runtime::word::{exponent_product, exponent_sum};

pub struct Expansion {
    pub residues: ResidueField,
    /// Whether x has a pole.
    pub is_at_infinity: bool,
    /// x, or 1/x at infinity.
    pub base: Poly,
    /// y, or y/x at infinity. At the centre that has a pole, and this is its inverse.
    pub fibre: Poly,
    pub is_at_centre: bool,
    /// That of the curve once the centre is blown up.
    pub conductor: usize,
}

impl Curve {
    /// At each place over a point, with `extra` terms past the conductor.
    pub(crate) fn expansions(&self, point: &Point, extra: usize) -> Result<Vec<Expansion>> {
        let (projection, (terms, paths)) = (self.projection(), self.germ(point)?);
        let [x, _, z] = projection.axes.map(|axis| point.coordinates()[axis].clone());
        let is_at_centre = x.is_zero() && z.is_zero();
        // Blowing up a point of multiplicity m lowers the conductor by m - 1 times that of the branch.
        let blown_up = |class: &Outline| if is_at_centre { class.multiplicity } else { 0 };
        let drop = (projection.degree - projection.sheets()).saturating_sub(1);
        let conductor = |class: &Outline| class.conductor - exponent_product(blown_up(class), drop);
        let needed =
            |class: &Outline| exponent_sum(conductor(class), extra).max(1) + blown_up(class);
        let outlines = paths.outlines();
        let most = outlines.iter().map(|class| needed(class) + blown_up(class)).max().unwrap_or(1);
        let found = classes(point.residues.field(), &terms, &point.position, most, &paths);
        let expansion = |(Class { extension, pair, .. }, outline): (Class, &Outline)| {
            let residues = extension
                .into_iter()
                .fold(point.residues.clone(), |k, more| k.extended(more.into()));
            let (k, precision) = (residues.field(), needed(outline));
            let all = point.homogeneous(pair, Poly::one(k));
            let [x, y, z] = projection.axes.map(|axis| &all[axis]);
            let is_at_infinity = !x.is_zero() && (z.is_zero() || x.order() < z.order());
            let (unit, other) = if is_at_infinity { (x, z) } else { (z, x) };
            let quotient = |top: &Poly, bottom: &Poly| {
                let top = top.clone().lowered(bottom.order());
                Series::quotient(k, &top, &bottom.clone().with_order(0), precision).poly
            };
            let fibre = if is_at_centre { quotient(unit, y) } else { quotient(y, unit) };
            let (base, conductor) = (quotient(other, unit), conductor(outline));
            Expansion { residues, is_at_infinity, base, fibre, is_at_centre, conductor }
        };
        Ok(found.into_iter().zip(&outlines).map(expansion).collect())
    }

    /// What stands for both branches of an affine node in the conditions on adjoints: their common
    /// constant term. It needs no field for the tangents.
    pub(crate) fn node(&self, point: &Point) -> Expansion {
        let (k, all) = (point.residues.field(), point.coordinates());
        let [base, fibre, _] =
            self.projection().axes.map(|axis| Poly::term(k, all[axis].clone(), 0));
        let (residues, is_at_infinity, is_at_centre) = (point.residues.clone(), false, false);
        Expansion { residues, is_at_infinity, base, fibre, is_at_centre, conductor: 1 }
    }
}

impl Expansion {
    /// The least polynomial in x of at least this order, up to which the series must be known.
    /// The place must not be at infinity.
    pub fn annihilator(&self, order: usize) -> Poly {
        let (k, rest) = (self.residues.constants(), self.base.clone().without_constant());
        let exponent = if rest.is_zero() { order.min(1) } else { order.div_ceil(rest.order()) };
        minimal_polynomial(&self.residues, &self.base.coefficient(0)).pow(k, exponent)
    }

    /// A polynomial in x of at most this degree, over x to that degree if it is infinite, modulo
    /// t^`end`.
    pub fn at_base(&self, f: &Poly, degree: usize, end: usize) -> Poly {
        let f = if self.is_at_infinity && !f.is_zero() { f.reversed(degree) } else { f.clone() };
        let (k, f) = (self.residues.field(), self.residues.embed_poly(&f));
        let (mut sum, one) = (Poly::zero(), Poly::one(k));
        for n in (0..f.end()).rev() {
            sum.mul_assign_below(k, &self.base, end);
            sum.add_multiple(k, &f.coefficient(n), 0, &one);
        }
        sum
    }
}
