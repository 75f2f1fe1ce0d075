//! A plane germ whose branches lift to those of a curve in space, all known up to a precision.
//!
//! If the roots of its equation are far enough apart, Hensel's lemma gives a root of the true
//! equation near each. These are as many as the rank of the ring over K[[x]]. So they are all its
//! branches, and it is reduced.

use super::newton::{Branch, refine, rising_ends};
use super::polynomial::Polynomial;
use arithmetic::{Field, Poly, Scalar, Series};
use germ::equation::classes_of_branches;
use germ::equation::parametrization::{Class, Outline, Paths, classes};
use germ::plane::Bivariate;
use runtime::error::Result;

pub struct PlaneModel {
    /// Monic in y, and right modulo x^`precision`.
    pub equation: Bivariate,
    /// For each coordinate, its product with the derivative of the equation by y.
    pub numerators: Vec<Bivariate>,
    pub precision: usize,
    /// Where x is tame, no two roots differ by a higher power of it.
    pub contact: usize,
    /// How many terms of each plane branch its lift takes.
    pub terms: usize,
}

/// What a model that has passed its check gives.
pub struct Lifts {
    pub model: PlaneModel,
    pub classes: Vec<ConjugacyClass>,
    pub delta: usize,
}

pub struct ConjugacyClass {
    /// One of its branches, over the field of that, unless only values were wanted.
    pub branch: Option<Branch>,
    /// The minimal generators of its values.
    pub generators: Vec<usize>,
    pub conjugates: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// The values of all branches, and the branches if none has a conjugate.
    Values,
    /// A model whose branches are all known to lift.
    Model,
}

pub(super) enum Checked {
    Proved(Lifts),
    /// A guess at the number of terms in x that a proof lacks, if there is one.
    Short(Option<usize>),
}

impl PlaneModel {
    /// The branch in space over one of the plane equation, with the generators of its values,
    /// unless the model proves too few terms of it.
    ///
    /// The error of y is the value of the equation over its slope. That of a quotient is larger by
    /// the contact of the roots.
    pub fn lift(
        &self,
        k: &Field,
        equations: &[Polynomial],
        [x, y]: &[Poly; 2],
    ) -> Option<(Branch, Vec<usize>)> {
        let (known, derivative) =
            (self.precision.checked_mul(x.order())?, self.equation.derivative_by_y(k));
        let mut slopes = rising_ends(known).map(|end| derivative.evaluate(k, [x, y], end));
        let slope = slopes.find(|value| !value.is_zero())?.order();
        let contact = if k.is_unit(x.order()) {
            slope.min(self.contact.checked_mul(x.order())?)
        } else {
            slope
        };
        let end = known.min(slope.checked_add(self.terms)?);
        let all: Vec<_> =
            [&self.equation, &derivative].into_iter().chain(&self.numerators).collect();
        let mut values = Bivariate::values(k, &all, [x, y], end).into_iter();
        let (error, unit) = (values.next()?, values.next()?.with_order(0));
        let reached = if error.is_zero() { end } else { error.order() };
        let precision = reached.checked_sub(slope + contact).filter(|&n| n > 0)?;
        let coordinates =
            values.map(|f| Series::quotient(k, &f.lowered(slope), &unit, precision).poly).collect();
        refine(k, equations, Branch { coordinates, precision }, 0)?.with_values(k, equations)
    }

    /// `colength` is that of the plane ring in the ring of the equations. The check finds the
    /// `contact` and the `terms`.
    pub(super) fn check(
        mut self,
        k: &Field,
        equations: &[Polynomial],
        colength: usize,
        wanted: Wanted,
    ) -> Result<Checked> {
        let (terms, origin) = (self.equation.terms(), [Scalar::ZERO, Scalar::ZERO]);
        let paths = match Paths::new(k, &terms, None) {
            Err(_) if classes_of_branches(k, &terms).is_err() => return Ok(Checked::Short(None)),
            paths => paths?,
        };
        let outlines = paths.outlines();
        let plane_delta =
            outlines.iter().map(|class| class.conjugates * class.conductor).sum::<usize>() / 2;
        let Some(delta) = plane_delta.checked_sub(colength) else {
            return Ok(Checked::Short(None));
        };
        // Two roots part within the terms that tell a branch from all others.
        let beginnings = classes(k, &terms, &origin, 0, &paths);
        let orders: Vec<_> = beginnings.iter().map(|class| class.pair[0].order()).collect();
        let contacts = beginnings
            .iter()
            .zip(&orders)
            .map(|(class, &order)| (class.precision - 1).div_ceil(order));
        self.contact = contacts.max().unwrap_or(0);
        // Newton's method starts from about the conductor in space, and the slope of the equation
        // has the order of the one in the plane, times the derivative of x.
        let start = self.contact + (2 * delta).div_ceil(self.equation.degree()) + 2;
        let slopes = outlines
            .iter()
            .zip(&orders)
            .map(|(class, &order)| (class.conductor + order - 1).div_ceil(order));
        let needed = slopes.max().unwrap_or(0) + start;
        if needed > self.precision {
            return Ok(Checked::Short(Some(needed - self.precision)));
        }
        let are_smooth = outlines.iter().all(|class| class.multiplicity == 1);
        if wanted == Wanted::Values
            && are_smooth
            && outlines.iter().any(|class| class.conjugates > 1)
        {
            let smooth = |class: &Outline| ConjugacyClass {
                branch: None,
                generators: vec![1],
                conjugates: class.conjugates,
            };
            return Ok(Checked::Proved(Lifts {
                model: self,
                classes: outlines.iter().map(smooth).collect(),
                delta,
            }));
        }
        let most = orders.into_iter().max().unwrap_or(1);
        for terms_in_x in [start, self.precision] {
            self.terms = terms_in_x * most;
            let lift = |(class, outline): (&Class, &Outline)| {
                let (branch, generators) = self.lift_class(k, equations, class)?;
                Some(ConjugacyClass {
                    branch: Some(branch),
                    generators,
                    conjugates: outline.conjugates,
                })
            };
            if let Some(classes) = classes(k, &terms, &origin, self.terms, &paths)
                .iter()
                .zip(&outlines)
                .map(lift)
                .collect()
            {
                return Ok(Checked::Proved(Lifts { model: self, classes, delta }));
            }
        }
        Ok(Checked::Short(None))
    }

    /// Over the field of the class.
    fn lift_class(
        &self,
        k: &Field,
        equations: &[Polynomial],
        class: &Class,
    ) -> Option<(Branch, Vec<usize>)> {
        let Some((field, pair)) = class.over_extension() else {
            return self.lift(k, equations, &class.pair);
        };
        let embed = |f: &Poly| f.map(&field, |c| k.raised(c));
        let image = |f: &Bivariate| Bivariate::new(f.rows().iter().map(embed).collect());
        let model = Self {
            equation: image(&self.equation),
            numerators: self.numerators.iter().map(image).collect(),
            ..*self
        };
        let equations: Vec<_> =
            equations.iter().map(|f| f.with_coefficients(&embed(&f.coefficients(k)))).collect();
        model.lift(&field, &equations, &pair)
    }
}
