//! The places of a curve: the classes of conjugate branches at its points.

use crate::curve::Curve;
use crate::form::AFFINE;
use crate::point::Point;
use arithmetic::{Poly, Scalar};
use germ::equation::parametrization::Paths;
use germ::equation::translated;
use germ::plane::bivariate::Term;
use germ::plane::common_factor::partials;
use runtime::error::{Result, invalid};
use runtime::{percent, push, report, reserve};

#[derive(Clone, PartialEq)]
pub struct Place {
    pub point: Point,
    /// The number of its class of branches, from 0.
    pub branch: usize,
    pub degree: usize,
}

impl Curve {
    /// The equation moved to a point of the curve, and the way to each class of its branches.
    pub(crate) fn germ(&self, point: &Point) -> Result<(Vec<Term>, Paths)> {
        let k = point.residues.field();
        let terms = translated(k, point.equation(&self.form), &point.position);
        let paths = Paths::new(k, &terms, None)?;
        Ok((terms, paths))
    }

    /// None if the point is off the curve.
    pub fn places_over(&self, point: &Point) -> Result<Vec<Place>> {
        let (k, terms) = (point.residues.field(), point.equation(&self.form));
        let place =
            |branch, size| Place { point: point.clone(), branch, degree: size * point.degree() };
        if !point.is_zero_of(&terms) {
            return Ok(Vec::new());
        } else if !partials(k, &terms).iter().all(|partial| point.is_zero_of(partial)) {
            return Ok(vec![place(0, 1)]);
        }
        let classes = self.germ(point)?.1.outlines();
        Ok(classes
            .iter()
            .enumerate()
            .map(|(branch, class)| place(branch, class.conjugates))
            .collect())
    }

    /// The place with this number over a point.
    pub fn place(&self, point: &Point, branch: usize) -> Result<Place> {
        let found = self.places_over(point)?.into_iter().nth(branch);
        found.map_or_else(|| invalid("the curve has no such place"), Ok)
    }

    /// All of degree one, over a finite field.
    pub fn rational_places(&self) -> Result<Vec<Place>> {
        let k = &self.k;
        let Some(size) = k.size() else {
            return invalid(
                "the constants are infinite, so only the places over a point are listed",
            );
        };
        let size = u64::try_from(size).or(invalid("the field is too large to list the places"))?;
        // A curve has about as many as a line.
        reserve::<Place>(size as usize);
        let (singular, mut found) = (self.singular_points()?, Vec::new());
        let mut visit = |chart, position| {
            let point = Point::rational_in(k, chart, position);
            if chart == AFFINE && singular.iter().all(|singular| singular.point != point) {
                push(&mut found, Place { point, branch: 0, degree: 1 });
            } else {
                found.extend(
                    self.places_over(&point)?.into_iter().filter(|place| place.degree == 1),
                );
            }
            Ok(())
        };
        let zeros = |f: Poly| {
            if f.is_zero() { (0..size).map(|n| k.element(n)).collect() } else { k.roots(&f) }
        };
        let f = self.form.affine(k);
        for number in 0..size {
            report(|| format!("places, {}% done", percent(number as usize, size as usize)));
            let a = k.element(number);
            let section = Poly::new(k, 0, f.rows().iter().map(|row| row.evaluate(k, &a)).collect());
            zeros(section).into_iter().try_for_each(|b| visit(AFFINE, [a.clone(), b]))?;
        }
        let at_infinity = self.form.in_chart(1).into_iter().filter(|term| term.0 == 0);
        let section = Poly::from_terms(k, at_infinity.map(|term| (term.1, term.2)).collect());
        zeros(section).into_iter().try_for_each(|a| visit(1, [Scalar::ZERO, a]))?;
        visit(0, [Scalar::ZERO; 2])?;
        Ok(found)
    }
}
