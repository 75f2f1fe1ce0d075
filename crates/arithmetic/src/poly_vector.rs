//! Vectors of polynomials, for eliminations whose leading term may lie in any entry.

use super::field::{entry, in_arithmetic};
use super::field_arithmetic::Arithmetic;
use super::integer::{Integer, gcd, quotient};
use super::vector::Entry;
use super::{Field, Poly, Scalar};
use std::borrow::Cow;

/// An entry and an exponent.
pub type Position = (usize, usize);

#[derive(Clone)]
pub struct PolyVector(pub Vec<Poly>);

impl PolyVector {
    /// Entry by entry, each cut at its end.
    pub fn product(&self, k: &Field, other: &Self, ends: &[usize]) -> Self {
        let pairs = self.0.iter().zip(&other.0).zip(ends);
        Self(pairs.map(|((a, b), &end)| a.mul_below(k, b, end)).collect())
    }

    /// The position of the lowest term of each nonzero entry.
    pub fn lowest_terms(&self) -> impl Iterator<Item = Position> {
        let nonzero = self.0.iter().enumerate().filter(|(_, f)| !f.is_zero());
        nonzero.map(|(entry, f)| (entry, f.order()))
    }

    /// The coefficient of a term that is there.
    #[inline(always)]
    pub fn at(&self, (entry, exponent): Position) -> Cow<'_, Scalar> {
        self.0[entry].get(exponent).expect("the term is there")
    }

    /// See [`Field::normalize`].
    pub fn normalize(&mut self, k: &Field, lead: Position) {
        if !k.is_one(&self.at(lead)) || !k.is_finite() {
            Poly::normalize_all(k, &mut self.0, lead);
        }
    }

    /// Takes out of a whole vector what [`Self::cancel`] has put in. In a number field that is an integer, and the
    /// inverse of a lead would cost far more.
    pub fn shorten(&mut self, k: &Field, lead: Position) {
        let Field::Numbers(_) = k else { return self.normalize(k, lead) };
        let scalars = self.0.iter().flat_map(Poly::scalars);
        let mut numbers = scalars.flat_map(Scalar::coordinates).filter(|c| !c.is_zero());
        let common =
            |common, c: &Scalar| Some(gcd(&c.numerator(), &common)).filter(|n| !n.is_one());
        let Some(content) = numbers.try_fold(Integer::ZERO, common) else { return };
        let divided = |c: &Scalar| Scalar::from(quotient(&c.numerator(), &content));
        for f in &mut self.0 {
            *f = f.map(k, |c| Scalar::of_rationals(c.coordinates().iter().map(divided)));
        }
    }

    /// Cancels the term at `position` against that of `pivot` at `lead`, without fractions. The
    /// pivot is moved there, and entry i is cut at the exponent `ends[i]`. The result is right up
    /// to a scalar; the answer says whether it has grown by one.
    pub fn cancel(
        &mut self,
        k: &Field,
        position: Position,
        (pivot, lead): (&Self, Position),
        ends: &[usize],
    ) -> bool {
        let (u, w) = k.cofactors(&pivot.at(lead), &self.at(position));
        if let Some(u) = &u {
            self.0.iter_mut().for_each(|f| f.scale(k, u));
        }
        self.add_multiple(k, &k.neg(&w), (position.0 - lead.0, position.1 - lead.1), pivot, ends);
        u.is_some()
    }

    /// Cancels a term against that of a pivot in the same position, which need not be normalized.
    pub fn eliminate(&mut self, k: &Field, position: Position, pivot: &Self, ends: &[usize]) {
        let leads = k.normalized([pivot, self].map(|f| f.at(position).into_owned()).into(), 0);
        self.0.iter_mut().for_each(|f| f.scale(k, &leads[0]));
        self.add_multiple(k, &k.neg(&leads[1]), (0, 0), pivot, ends);
        let lead = self.lowest_terms().next();
        if let Some(lead) = lead.filter(|_| !k.is_one(&leads[0])) {
            self.normalize(k, lead);
        }
    }

    /// Adds `c` times `other`, moved by `shift` and cut at `ends`.
    pub fn add_multiple(
        &mut self,
        k: &Field,
        c: &Scalar,
        shift: Position,
        other: &Self,
        ends: &[usize],
    ) {
        let entries = (other.0.len() + shift.0).min(ends.len());
        if self.0.len() < entries {
            self.0.resize(entries, Poly::zero());
        }
        // The entries are short, so the arithmetic is found once for all of them.
        in_arithmetic!(k, |arithmetic| {
            let c = entry(arithmetic, c);
            for (index, source) in (shift.0..entries).zip(&other.0) {
                let (start, source) = (source.order() + shift.1, source.entries());
                let count = source.len().min(ends[index].saturating_sub(start));
                if count > 0 {
                    let target = self.0[index].span_mut(k, start..start + count);
                    arithmetic.axpy(Entry::slice_mut(target), &c, &source[..count]);
                    self.0[index].trim();
                }
            }
        });
    }
}
