//! Polynomials in one variable, dense between their order and their degree.

use super::vector::{Entry, Packed, Slice, SliceMut, Vector, unpacked};
use super::{Field, Scalar};
use runtime::word::{exponent_product, exponent_sum, power};
use runtime::{collected, heed, spend};
use std::borrow::Cow;
use std::ops::Range;

/// A loop over terms heeds an interrupt after this many exponents.
const TERMS_PER_STEP: usize = 64;

/// x^`low` times a coefficient list with no zero at either end, so x^(10^9) is one word.
#[derive(Debug, Default)]
pub struct Poly {
    low: usize,
    coefficients: Vector,
}

/// Unlike the derived one, it can be interrupted.
impl Clone for Poly {
    fn clone(&self) -> Self {
        heed();
        Self { low: self.low, coefficients: self.coefficients().to_vector() }
    }
}

/// Where the field [has normal forms](Field::has_normal_forms).
impl PartialEq for Poly {
    fn eq(&self, other: &Self) -> bool {
        self.low == other.low
            && (self.coefficients == other.coefficients || (self.is_zero() && other.is_zero()))
    }
}

impl Eq for Poly {}

/// The exponents of the terms that are `left`, which start at x^`low`.
pub struct Exponents<'a> {
    low: usize,
    left: Slice<'a>,
}

impl Iterator for Exponents<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let passed = self.left.first_nonzero()? + 1;
        if (self.low + passed) / TERMS_PER_STEP != self.low / TERMS_PER_STEP {
            heed();
        }
        (self.low, self.left) = (self.low + passed, self.left.part(passed..));
        Some(self.low - 1)
    }
}

impl DoubleEndedIterator for Exponents<'_> {
    fn next_back(&mut self) -> Option<usize> {
        self.left = self.left.head(self.left.last_nonzero()?);
        Some(self.low + self.left.len())
    }
}

impl Poly {
    #[inline]
    pub fn zero() -> Self {
        Self::default()
    }

    pub fn one(k: &Field) -> Self {
        Self::term(k, k.one(), 0)
    }

    pub fn term(k: &Field, c: Scalar, exponent: usize) -> Self {
        let mut coefficients = k.zeros(1);
        coefficients.part(..).set(0, c);
        Self::of_vector(exponent, coefficients)
    }

    pub fn new(k: &Field, low: usize, coefficients: Vec<Scalar>) -> Self {
        Self::of_vector(low, k.vector(coefficients))
    }

    pub fn of_vector(low: usize, coefficients: Vector) -> Self {
        exponent_sum(low, coefficients.len().saturating_sub(1));
        Self { low, coefficients }.trimmed()
    }

    /// The sum of some terms, in any order.
    pub fn from_terms(k: &Field, terms: Vec<(usize, Scalar)>) -> Self {
        let exponents = || terms.iter().map(|term| term.0);
        let (Some(low), Some(high)) = (exponents().min(), exponents().max()) else {
            return Self::zero();
        };
        let mut coefficients = k.zeros(exponent_sum(high, 0) - low + 1);
        unpacked!(&mut coefficients, |entries| {
            for (exponent, c) in terms {
                let slot = &mut entries[exponent - low];
                let sum = if Entry::is_zero(slot) { c } else { k.add(&slot.to_scalar(), &c) };
                *slot = Entry::from_scalar(sum);
            }
        });
        Self::of_vector(low, coefficients)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    #[inline]
    pub fn is_constant(&self) -> bool {
        self.end() <= 1
    }

    #[inline]
    pub fn is_term(&self) -> bool {
        self.coefficients.len() == 1
    }

    /// The lowest exponent; 0 for zero.
    #[inline]
    pub fn order(&self) -> usize {
        self.low
    }

    /// The highest exponent; 0 for zero.
    #[inline]
    pub fn degree(&self) -> usize {
        self.end().saturating_sub(1)
    }

    /// One past the highest exponent.
    #[inline]
    pub fn end(&self) -> usize {
        self.low + self.coefficients.len()
    }

    /// From the order to the degree.
    #[inline]
    pub fn coefficients(&self) -> Slice<'_> {
        self.coefficients.all()
    }

    /// The coefficients in the type of their width.
    #[inline]
    pub fn entries<E: Entry>(&self) -> &[E] {
        E::slice(self.coefficients())
    }

    /// The coefficients over an infinite field.
    #[inline]
    pub fn scalars(&self) -> &[Scalar] {
        self.entries()
    }

    /// The coefficient of an exponent between the order and the degree.
    #[inline]
    pub fn get(&self, exponent: usize) -> Option<Cow<'_, Scalar>> {
        let index = exponent.wrapping_sub(self.low);
        unpacked!(&self.coefficients, |entries| entries.get(index).map(Entry::to_scalar))
    }

    /// Whether there is a term with this exponent.
    #[inline]
    pub fn has(&self, exponent: usize) -> bool {
        self.coefficients().has(exponent.wrapping_sub(self.low))
    }

    pub fn coefficient(&self, exponent: usize) -> Scalar {
        self.get(exponent).map_or(Scalar::ZERO, Cow::into_owned)
    }

    /// The coefficient at the order of a nonzero polynomial.
    #[inline]
    pub fn lowest(&self) -> Cow<'_, Scalar> {
        self.coefficients().at(0)
    }

    /// The coefficient at the degree of a nonzero polynomial.
    #[inline]
    pub fn highest(&self) -> Cow<'_, Scalar> {
        self.coefficients().at(self.coefficients.len() - 1)
    }

    /// The coefficients from the constant one on; none for zero.
    pub fn into_dense(mut self) -> Vector {
        self.coefficients.pad_front(self.low);
        self.coefficients
    }

    /// Those of the nonzero terms, in increasing order.
    pub fn exponents(&self) -> Exponents<'_> {
        spend(self.coefficients.len());
        Exponents { low: self.low, left: self.coefficients() }
    }

    /// The nonzero terms, by increasing exponent.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Cow<'_, Scalar>)> {
        self.exponents().map(|n| (n, self.coefficients().at(n - self.low)))
    }

    pub fn term_count(&self) -> usize {
        self.coefficients().count_nonzero()
    }

    /// With the terms moved by a map that keeps their exponents distinct.
    pub fn map_exponents(&self, k: &Field, map: &dyn Fn(usize) -> usize) -> Self {
        Self::from_terms(k, self.terms().map(|(n, c)| (map(n), c.into_owned())).collect())
    }

    /// The multiple of f(`ratio` x) whose lowest term is `first` times that of f.
    pub fn rescaled(&self, k: &Field, ratio: &Scalar, first: Scalar) -> Self {
        let mut power = first;
        let term = |c: Cow<Scalar>| {
            let next = k.mul(&power, ratio);
            k.mul(&c, &std::mem::replace(&mut power, next))
        };
        Self::new(k, self.order(), self.coefficients().iter().map(term).collect())
    }

    /// The image under a map of coefficients that keeps zero.
    pub fn map(&self, to: &Field, mut map: impl FnMut(&Scalar) -> Scalar) -> Self {
        self.try_map(to, &mut |c| Some(map(c))).unwrap_or_default()
    }

    /// The image under such a map, unless it fails somewhere.
    pub fn try_map(
        &self,
        to: &Field,
        map: &mut dyn FnMut(&Scalar) -> Option<Scalar>,
    ) -> Option<Self> {
        let mut image = to.zeros(self.coefficients.len());
        let mut slots = image.part(..);
        for (n, c) in self.terms() {
            slots.set(n - self.low, map(&c)?);
        }
        Some(Self::of_vector(self.low, image))
    }

    /// The terms whose exponents pass a test.
    pub fn filtered(mut self, keep: &dyn Fn(usize) -> bool) -> Self {
        spend(self.coefficients.len());
        unpacked!(&mut self.coefficients, |entries| {
            let terms = (self.low..).zip(entries).filter(|(n, c)| !Entry::is_zero(*c) && !keep(*n));
            terms.for_each(|(_, c)| *c = Entry::ZERO);
        });
        self.trimmed()
    }

    /// The terms whose exponents are marked, in a list that starts at the order.
    pub fn masked(mut self, keep: &[bool]) -> Self {
        spend(self.coefficients.len());
        unpacked!(&mut self.coefficients, |entries| {
            for (c, &is_kept) in entries.iter_mut().zip(keep) {
                *c = if is_kept { std::mem::replace(c, Entry::ZERO) } else { Entry::ZERO };
            }
        });
        self.trimmed()
    }

    /// The terms with exponents in a range.
    pub fn window(&self, range: Range<usize>) -> Self {
        let (start, end) = (range.start.max(self.low), range.end.min(self.end()));
        if start >= end {
            return Self::zero();
        }
        spend(end - start);
        Self::of_vector(
            start,
            self.coefficients().part(start - self.low..end - self.low).to_vector(),
        )
    }

    /// With a nonzero term at an exponent that has none.
    pub fn with_term(mut self, k: &Field, c: Scalar, exponent: usize) -> Self {
        if exponent < self.low {
            self.coefficients.pad_front(self.low - exponent);
            self.low = exponent;
        }
        self.span_mut(k, exponent..exponent + 1).set(0, c);
        self
    }

    pub fn without_constant(mut self) -> Self {
        if self.has(0) {
            self.coefficients.part(..).set(0, Scalar::ZERO);
            self.trim();
        }
        self
    }

    /// Drops the terms from x^`end` on.
    pub fn truncate(&mut self, end: usize) {
        if end < self.end() {
            self.coefficients.resize(end.saturating_sub(self.low));
            self.trim();
        }
    }

    /// The multiple or quotient by a power of x that has this order.
    pub fn with_order(mut self, order: usize) -> Self {
        if !self.is_zero() {
            exponent_sum(order, self.coefficients.len() - 1);
            self.low = order;
        }
        self
    }

    pub fn shifted(self, by: usize) -> Self {
        let order = exponent_sum(self.low, by);
        self.with_order(order)
    }

    /// The quotient by x^`by`, without the terms below that.
    pub fn lowered(self, by: usize) -> Self {
        let whole = if self.low < by { self.window(by..usize::MAX) } else { self };
        let order = whole.low.saturating_sub(by);
        whole.with_order(order)
    }

    /// Restores the invariant after [`Self::span_mut`].
    #[inline]
    pub fn trim(&mut self) {
        let coefficients = self.coefficients();
        if !(coefficients.has(0) && coefficients.has(coefficients.len() - 1)) {
            self.drop_zeros();
        }
    }

    #[inline(never)]
    fn drop_zeros(&mut self) {
        self.low = self.coefficients.trim().map_or(0, |dropped| self.low + dropped);
    }

    #[inline]
    pub fn trimmed(mut self) -> Self {
        self.trim();
        self
    }

    /// The coefficients of a range of exponents, padded with zeros. [`Self::trim`] must follow.
    #[inline(always)]
    pub fn span_mut(&mut self, k: &Field, range: Range<usize>) -> SliceMut<'_> {
        if range.start < self.low || range.end > self.end() {
            self.widen(k, &range);
        }
        self.coefficients.part(range.start - self.low..range.end - self.low)
    }

    /// Prepares to grow up to x^`end`, and perhaps later to x^`cap`, but never past that.
    #[inline]
    pub fn make_room(&mut self, end: usize, cap: usize) {
        let wanted = end.saturating_sub(self.low);
        if wanted > self.coefficients.capacity() {
            self.coefficients.grow_to(wanted.saturating_mul(4).min(cap - self.low));
        }
    }

    fn widen(&mut self, k: &Field, range: &Range<usize>) {
        exponent_sum(range.end.saturating_sub(1), 0);
        if self.is_zero() {
            *self = Self { low: range.start, coefficients: k.zeros(range.len()) };
        }
        if range.start < self.low {
            // At least doubles, so that repeated steps downwards take linear time.
            let low = range.start.min(self.low.saturating_sub(self.coefficients.len()));
            self.coefficients.pad_front(self.low - low);
            self.low = low;
        }
        if range.end > self.end() {
            self.coefficients.resize(range.end - self.low);
        }
    }

    /// `self += c * x^start * source`, leaving zeros at the ends for [`Self::trim`].
    pub fn accumulate(&mut self, k: &Field, c: &Scalar, start: usize, source: Slice) {
        if !source.is_empty() {
            k.axpy(self.span_mut(k, start..start + source.len()), c, source);
        }
    }

    /// [`Self::accumulate`], where c is the coefficient of x^`n` in `factors`.
    pub fn accumulate_by(
        &mut self,
        k: &Field,
        (factors, n): (&Self, usize),
        start: usize,
        source: Slice,
    ) {
        if !source.is_empty() {
            let target = self.span_mut(k, start..start + source.len());
            k.axpy_by(target, factors.coefficients().part(n - factors.low..), source);
        }
    }

    /// Cancels the term at x^`n`, without fractions, against the entry `lead` of a normalized row.
    /// The result is right up to a scalar; the answer says whether it has grown by one.
    pub fn cancel(&mut self, k: &Field, n: usize, row: Slice, lead: usize) -> bool {
        let is_monic = !matches!(row, Packed::Scalars(row) if !k.is_one(&row[lead]));
        let mut has_grown = false;
        if is_monic {
            self.eliminate(k, n, n - lead, row);
        } else {
            let (u, w) = k.cofactors(&row.at(lead), &self.coefficients().at(n - self.low));
            has_grown = u.inspect(|u| self.scale(k, u)).is_some();
            self.accumulate(k, &k.neg(&w), n - lead, row);
        }
        self.trim();
        has_grown
    }

    /// [`Self::accumulate`], where c is minus the coefficient of x^`pivot`.
    pub fn eliminate(&mut self, k: &Field, pivot: usize, start: usize, tail: Slice) {
        if !tail.is_empty() {
            if start < self.low || start + tail.len() > self.end() {
                self.widen(k, &(start..start + tail.len()));
            }
            k.eliminate(self.coefficients.part(..), pivot - self.low, start - self.low, tail);
        }
    }

    /// `self += c * x^shift * other`.
    pub fn add_multiple(&mut self, k: &Field, c: &Scalar, shift: usize, other: &Self) {
        self.accumulate(k, c, other.low + shift, other.coefficients());
        self.trim();
    }

    /// `self += c * a * b`.
    pub fn add_product(&mut self, k: &Field, c: &Scalar, a: &Self, b: &Self) {
        let (short, long) =
            if a.coefficients.len() < b.coefficients.len() { (a, b) } else { (b, a) };
        for (exponent, factor) in short.terms() {
            self.accumulate(k, &k.mul(c, &factor), exponent + long.low, long.coefficients());
        }
        self.trim();
    }

    pub fn sub(mut self, k: &Field, other: &Self) -> Self {
        self.add_multiple(k, &k.neg(&k.one()), 0, other);
        self
    }

    pub fn equals(&self, k: &Field, other: &Self) -> bool {
        let mut pairs = self.coefficients().iter().zip(other.coefficients().iter());
        (self.low, self.end()) == (other.low, other.end()) && pairs.all(|(a, b)| k.equal(&a, &b))
    }

    pub fn scale(&mut self, k: &Field, c: &Scalar) {
        if !k.is_one(c) {
            k.scale(self.coefficients.part(..), c);
            self.trim();
        }
    }

    pub fn scaled(mut self, k: &Field, c: &Scalar) -> Self {
        self.scale(k, c);
        self
    }

    /// Divided by the coefficient of x^`exponent`, which is nonzero unless the polynomial is.
    pub fn monic_at(self, k: &Field, exponent: usize) -> Self {
        match self.get(exponent).filter(|c| !k.is_one(c)).map(|c| k.inv(&c)) {
            Some(inverse) => self.scaled(k, &inverse),
            None => self,
        }
    }

    pub fn monic(self, k: &Field) -> Self {
        let degree = self.degree();
        self.monic_at(k, degree)
    }

    /// Replaces a polynomial by its preferred multiple; see [`Field::normalize`].
    pub fn normalize(&mut self, k: &Field, lead: usize) {
        if !self.is_zero() {
            k.normalize(self.coefficients.part(..), lead - self.low);
        }
    }

    /// Normalizes several polynomials as one vector. `lead` is one of them and an exponent.
    pub fn normalize_all(k: &Field, list: &mut [Self], lead: (usize, usize)) {
        let mut parts = collected(list.iter_mut().map(|f| std::mem::take(&mut f.coefficients)));
        k.normalize_parts(&mut parts, (lead.0, lead.1 - list[lead.0].low));
        list.iter_mut().zip(parts).for_each(|(f, part)| f.coefficients = part);
    }

    pub fn mul(&self, k: &Field, other: &Self) -> Self {
        self.mul_below(k, other, usize::MAX)
    }

    /// The product modulo x^`end`.
    pub fn mul_below(&self, k: &Field, other: &Self, end: usize) -> Self {
        let low = self.low + other.low;
        if self.is_zero() || other.is_zero() || low >= end {
            return Self::zero();
        }
        let length = (self.coefficients.len() + other.coefficients.len() - 1).min(end - low);
        Self::of_vector(low, k.convolve(self.coefficients(), other.coefficients(), length))
    }

    /// [`Self::mul_below`] in place.
    pub fn mul_assign_below(&mut self, k: &Field, other: &Self, end: usize) {
        let low = self.low + other.low;
        if self.is_zero() || other.is_zero() || low >= end {
            *self = Self::zero();
            return;
        }
        let length = (self.coefficients.len() + other.coefficients.len() - 1).min(end - low);
        let own = std::mem::take(&mut self.coefficients);
        *self = Self::of_vector(low, k.convolve_into(own, other.coefficients(), length));
    }

    /// Stops at once if the power, cut at x^`end`, would not fit: squaring up to it takes long.
    pub fn reserve_power(&self, exponent: usize, end: usize) {
        let length = self.coefficients.len().saturating_sub(1).saturating_mul(exponent);
        self.coefficients()
            .reserve(length.min(end.saturating_sub(self.low.saturating_mul(exponent))));
    }

    pub fn pow(&self, k: &Field, exponent: usize) -> Self {
        self.reserve_power(exponent, usize::MAX);
        if exponent == 0 { Self::one(k) } else { power(self, exponent as u64, |a, b| a.mul(k, b)) }
    }

    /// The quotient and remainder by a nonzero polynomial.
    pub fn div_rem(mut self, k: &Field, divisor: &Self) -> (Self, Self) {
        let (degree, tail) = (divisor.degree(), divisor.coefficients.len() - 1);
        let inverse = Some(divisor.highest()).filter(|lead| !k.is_one(lead)).map(|c| k.inv(&c));
        // The quotient takes the place of the terms that it cancels.
        let mut exponent = self.end();
        while exponent > degree.max(self.low) {
            exponent -= 1;
            if self.has(exponent) {
                if let Some(inverse) = &inverse {
                    let digit = k.mul(&self.coefficients().at(exponent - self.low), inverse);
                    self.coefficients.part(..).set(exponent - self.low, digit);
                }
                self.eliminate(k, exponent, exponent - tail, divisor.coefficients().head(tail));
            }
        }
        let split = degree.clamp(self.low, self.end());
        let quotient = self.coefficients.split_off(split - self.low);
        (Self::of_vector(split.saturating_sub(degree), quotient), self.trimmed())
    }

    /// The monic gcd.
    pub fn gcd(self, k: &Field, other: Self) -> Self {
        if k.specializes() {
            super::specialization::gcd::gcd(k, self, other)
        } else {
            self.euclid(k, other)
        }
    }

    /// The monic gcd, by remainders in the field itself.
    pub fn euclid(mut self, k: &Field, mut other: Self) -> Self {
        while !other.is_zero() {
            other = other.monic(k);
            let remainder = self.div_rem(k, &other).1;
            self = std::mem::replace(&mut other, remainder);
        }
        self.monic(k)
    }

    /// Of Euclid's remainders from `modulus` and this polynomial: the last that ends after `end`,
    /// the next one r, and the t with r = t * `self` modulo `modulus`. If this polynomial is a
    /// fraction with small enough parts, they are r and t.
    pub fn euclid_until(self, k: &Field, modulus: &Self, end: usize) -> [Self; 3] {
        let (mut previous, mut current) = ([modulus.clone(), Self::zero()], [self, Self::one(k)]);
        while current[0].end() > end {
            let [remainder, cofactor] = previous;
            let (quotient, remainder) = remainder.div_rem(k, &current[0]);
            let cofactor = cofactor.sub(k, &quotient.mul(k, &current[1]));
            previous = std::mem::replace(&mut current, [remainder, cofactor]);
        }
        let ([before, _], [remainder, cofactor]) = (previous, current);
        [before, remainder, cofactor]
    }

    /// x^`top` times this polynomial at 1/x, for `top` at least the degree.
    pub fn reversed(&self, top: usize) -> Self {
        spend(self.coefficients.len());
        let mut coefficients = self.coefficients.clone();
        coefficients.reverse();
        Self::of_vector(top - self.degree(), coefficients)
    }

    pub fn derivative(&self, k: &Field) -> Self {
        let terms = self.terms().filter(|term| term.0 > 0);
        Self::from_terms(k, terms.map(|(n, c)| (n - 1, k.mul(&c, &k.natural(n)))).collect())
    }

    pub fn is_separable(&self, k: &Field) -> bool {
        self.derivative(k).gcd(k, self.clone()).is_constant()
    }

    /// This polynomial at `inner`.
    pub fn compose(&self, k: &Field, inner: &Self) -> Self {
        if inner.is_term() {
            let (lead, degree) = (&inner.lowest(), inner.degree());
            let term =
                |(n, c): (_, Cow<_>)| (exponent_product(n, degree), k.mul(&c, &k.pow(lead, n)));
            return Self::from_terms(k, self.terms().map(term).collect());
        }
        let (mut sum, one) = (Self::zero(), Self::one(k));
        for c in self.coefficients().iter().rev() {
            sum = sum.mul(k, inner);
            sum.add_multiple(k, &c, 0, &one);
        }
        sum.mul(k, &inner.pow(k, self.low))
    }

    /// [`Self::compose`] modulo x^`end`.
    pub fn compose_below(&self, k: &Field, inner: &Self, end: usize) -> Self {
        // Later terms are lost, if the inner polynomial vanishes at 0.
        let outer = self
            .window(0..if inner.order() > 0 { end.div_ceil(inner.order()) } else { usize::MAX });
        if inner.is_term() {
            return outer.compose(k, inner).window(0..end);
        }
        let (mut sum, one) = (Self::zero(), Self::one(k).window(0..end));
        for n in (0..outer.end()).rev() {
            sum.mul_assign_below(k, inner, end);
            sum.add_multiple(k, &outer.coefficient(n), 0, &one);
        }
        sum
    }

    pub fn evaluate(&self, k: &Field, point: &Scalar) -> Scalar {
        k.mul(&k.evaluate(self.coefficients(), point), &k.pow(point, self.low))
    }
}
