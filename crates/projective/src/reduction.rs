//! Curves over number fields, whose genus is that of a good reduction.
//!
//! The projection to x is étale outside the roots of the discriminant and infinity. If those stay
//! distinct modulo a prime above the degree, the cover is tame there, and by Abhyankar's lemma its
//! normalisation is smooth over the ring of the prime. So both fibres have the same components and
//! the same genus.

use crate::curve::Curve;
use crate::form::AFFINE;
use crate::singular::{Candidates, not_reduced};
use arithmetic::specialization::SPECIALIZATIONS_TRIED;
use arithmetic::{Field, Poly, Series};
use germ::plane::subresultants::{Remainders, resultant};
use runtime::error::Result;

/// So few remainders stay small without primes, and the last may be far below the resultant.
const FEW_STEPS: usize = 3;

impl Curve {
    /// The images of the curve, and of more polynomials, at the first primes that keep its terms.
    pub(crate) fn reductions<'a>(
        &'a self,
        more: &'a [Poly],
    ) -> impl Iterator<Item = (Self, Vec<Series>)> + 'a {
        let primes = self.k.primes().take(SPECIALIZATIONS_TRIED);
        let images = primes
            .filter(|&p| p > self.degree() as u64)
            .filter_map(|p| self.form.modulo(&self.k, p, more));
        images.map(|(finite, form, more)| (Self::new(&finite, form), more))
    }

    /// A singular point would reduce to one.
    pub(crate) fn is_smooth_modulo_a_prime(&self) -> bool {
        self.reductions(&[]).next().is_some_and(|(image, _)| image.is_smooth())
    }

    fn is_smooth(&self) -> bool {
        self.singular_points().is_ok_and(<[_]>::is_empty)
    }

    /// Whether the remainders of the equation and its derivative are found without primes.
    fn has_few_remainders(&self) -> bool {
        self.form.degree_in(1) <= FEW_STEPS
            || self.reductions(&[]).next().is_none_or(|(image, _)| {
                let (k, f) = (&image.k, image.form.affine(&image.k));
                Remainders::new(k, &f, &f.derivative_by_y(k)).steps <= FEW_STEPS
            })
    }

    /// It fails if a repeated factor has y in it.
    fn discriminant(&self) -> Result<&Poly> {
        let find = || {
            let (k, f) = (&self.k, self.form.affine(&self.k));
            let found = match f.degree() {
                0 => Some(Poly::one(k)),
                _ if self.has_few_remainders() => {
                    let found = Remainders::new(k, &f, &f.derivative_by_y(k));
                    found.eliminant().map(|eliminant| eliminant.mul(k, &f.rows()[f.degree()]))
                }
                _ => {
                    Some(resultant(k, [&f, &f.derivative_by_y(k)])).filter(|found| !found.is_zero())
                }
            };
            found.map_or_else(not_reduced, Ok)
        };
        self.discriminant.get_or_try_init(find)
    }

    pub(crate) fn exact_candidates(&self) -> Result<Candidates> {
        match self.has_few_remainders() {
            true => Candidates::new(&self.k, &self.form.affine(&self.k)),
            false => Ok(Candidates::of_resultant(&self.k, self.discriminant()?)),
        }
    }

    /// Whether a component is a line through the centre of the projection, and so no cover.
    fn has_vertical_line(&self) -> bool {
        self.form.order_in(AFFINE) > 0 || !self.form.affine(&self.k).content(&self.k).is_constant()
    }

    pub(crate) fn genus_by_reduction(&self) -> Result<Option<u128>> {
        let (k, first) = (&self.k, self.reductions(&[]).next().map(|image| image.0));
        if first.as_ref().is_some_and(Self::is_smooth) {
            return Ok(Some(self.form.arithmetic_genus()));
        }
        let discriminant = [self.discriminant()?.clone()];
        if self.has_vertical_line() {
            let lines = self.form.affine(k).content(k);
            let is_reduced = self.form.order_in(AFFINE) <= 1 && lines.is_separable(k);
            return if is_reduced { Ok((self.degree() == 1).then_some(0)) } else { not_reduced() };
        }
        let shape = |k: &Field, f: &Poly| (f.end(), f.derivative(k).gcd(k, f.clone()).degree());
        let exact = shape(k, &discriminant[0]);
        let is_good = |(image, more): &(Self, Vec<Series>)| {
            shape(&image.k, &more[0].poly) == exact && !image.has_vertical_line()
        };
        let good = self.reductions(&discriminant).find(is_good).map(|image| image.0);
        match (good, first) {
            // Each prime names one image, so the first need not be resolved again.
            (Some(good), Some(first)) if good.k.characteristic() == first.k.characteristic() => {
                first.genus_if_irreducible()
            }
            (Some(good), _) => good.genus_if_irreducible(),
            (None, _) => self.genus_by_singular_points(),
        }
    }
}
