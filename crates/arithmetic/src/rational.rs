//! The rational numbers, with no gcd and no allocation while they are small integers.

use super::field_arithmetic::Arithmetic;
use super::huge_integer;
use super::integer::{
    Integer, gcd, product, quotient, {self},
};
use super::{Q, Scalar};
use runtime::spend;
use runtime::word::{
    inverse_mod, mul_mod, {self},
};
use std::borrow::Cow;
use std::fmt;

use Scalar::{Ratio, Small, Whole};

static ONE: Integer = Integer::ONE;

impl From<Integer> for Scalar {
    #[inline]
    fn from(n: Integer) -> Self {
        i64::try_from(&n).map_or(Whole(n), Small)
    }
}

/// These methods are for rational numbers.
impl Scalar {
    /// For a nonzero `denominator`.
    pub fn fraction(numerator: &Integer, denominator: &Integer) -> Self {
        let common = gcd(numerator, denominator);
        let common = if integer::is_negative(denominator) { -common } else { common };
        Self::coprime(quotient(numerator, &common), quotient(denominator, &common))
    }

    /// For a positive `denominator` that is coprime to `numerator`.
    pub fn coprime(numerator: Integer, denominator: Integer) -> Self {
        if denominator.is_one() {
            numerator.into()
        } else {
            Ratio(Box::new((numerator, denominator)))
        }
    }

    #[inline]
    fn wide(n: i128) -> Self {
        i64::try_from(n).map_or_else(|_| Whole(n.into()), Small)
    }

    #[inline]
    pub fn numerator(&self) -> Cow<'_, Integer> {
        match self {
            Small(n) => Cow::Owned((*n).into()),
            Whole(n) => Cow::Borrowed(n),
            Ratio(pair) => Cow::Borrowed(&pair.0),
            _ => unreachable!("a rational number"),
        }
    }

    #[inline]
    pub fn denominator(&self) -> &Integer {
        if let Ratio(pair) = self { &pair.1 } else { &ONE }
    }

    #[inline]
    pub fn is_integer(&self) -> bool {
        !matches!(self, Ratio(_))
    }

    /// The numerator and the denominator, if both fit a word.
    #[inline]
    fn in_words(&self) -> Option<(i64, i64)> {
        match self {
            Small(n) => Some((*n, 1)),
            Ratio(pair) => Some((i64::try_from(&pair.0).ok()?, i64::try_from(&pair.1).ok()?)),
            _ => None,
        }
    }

    /// [`Self::coprime`] in two words.
    fn wide_ratio(numerator: i128, denominator: i128) -> Self {
        if denominator == 1 {
            Self::wide(numerator)
        } else {
            Ratio(Box::new((numerator.into(), denominator.into())))
        }
    }

    /// The image in GF(p), unless `p` divides the denominator.
    #[inline]
    pub fn residue(&self, p: u64) -> Option<u64> {
        match self {
            Small(n) => {
                let magnitude = n.unsigned_abs();
                let magnitude = if magnitude < p { magnitude } else { magnitude % p };
                Some(if *n < 0 && magnitude != 0 { p - magnitude } else { magnitude })
            }
            Whole(n) => Some(integer::residue(n, p)),
            _ => {
                let below = Some(integer::residue(self.denominator(), p)).filter(|&r| r != 0)?;
                Some(mul_mod(integer::residue(&self.numerator(), p), inverse_mod(below, p), p))
            }
        }
    }

    /// `self += a * b`.
    #[inline(always)]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        match (&mut *self, a, b) {
            (_, _, Small(0)) => {}
            (Small(t), Small(a), Small(b)) => {
                let sum = i128::from(*t) + i128::from(*a) * i128::from(*b);
                match i64::try_from(sum) {
                    Ok(small) => *t = small,
                    Err(_) => *self = Self::wide(sum),
                }
            }
            _ => self.add_large_product(a, b),
        }
    }

    fn add_large_product(&mut self, a: &Self, b: &Self) {
        match (&mut *self, a, b) {
            (Whole(t), Small(_) | Whole(_), Small(_) | Whole(_)) => {
                *t += product(&a.numerator(), &b.numerator());
                if let Ok(small) = i64::try_from(&*t) {
                    *self = Small(small);
                }
            }
            (Small(0), ..) => *self = Rationals.mul(a, b),
            _ => *self = Rationals.add(self, &Rationals.mul(a, b)),
        }
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.numerator())?;
        if self.is_integer() { Ok(()) } else { write!(out, "/{}", self.denominator()) }
    }
}

/// The least common multiple of the denominators.
pub fn common_denominator<'a>(numbers: impl IntoIterator<Item = &'a Scalar>) -> Integer {
    let mut multiple = Integer::ONE;
    for c in numbers.into_iter().filter(|c| !c.is_integer()) {
        multiple = integer::lcm(&multiple, c.denominator());
    }
    multiple
}

/// Multiplies by the common denominator, and returns that.
pub fn clear_denominators(vector: &mut [Scalar]) -> Integer {
    let multiple = common_denominator(&*vector);
    if !multiple.is_one() {
        for c in vector.iter_mut() {
            *c = product(&c.numerator(), &quotient(&multiple, c.denominator())).into();
        }
    }
    multiple
}

/// Divides integers by their gcd. `start` is one of them, nonzero, and comes out positive.
fn remove_content(vector: &mut [Scalar], start: &Integer) {
    if remove_small_content(vector, start) {
        return;
    }
    // Contents tend to shrink from one end to the other, so the ends give a close first guess.
    let ends = [&vector[0], &vector[vector.len() - 1]];
    let mut content =
        ends.iter().fold(start.clone(), |content, end| gcd(&content, &end.numerator()));
    // Each entry is divided once; when the content shrinks, the entries done are scaled back up.
    for index in 0..vector.len() {
        if content.is_one() {
            break;
        }
        let entry = vector[index].numerator();
        let mut share = quotient(&entry, &content);
        let rest = &*entry - product(&share, &content);
        if !rest.is_zero() {
            let smaller = gcd(&content, &rest);
            share = quotient(&entry, &smaller);
            Rationals.scale(&mut vector[..index], &quotient(&content, &smaller).into());
            content = smaller;
        }
        vector[index] = share.into();
    }
    if integer::is_negative(start) {
        Rationals.scale(vector, &Small(-1));
    }
}

/// [`remove_content`] in words, unless some entry is too large for that.
fn remove_small_content(vector: &mut [Scalar], start: &Integer) -> bool {
    spend(vector.len());
    let gcd_with = |content: usize, c: &Scalar| match c {
        Small(_) if content == 1 => Some(1),
        &Small(n) if n > i64::MIN => Some(word::gcd(n.unsigned_abs() as usize, content)),
        _ => None,
    };
    let Some(content) = vector.iter().try_fold(0, gcd_with) else { return false };
    if content == 1 {
        if integer::is_negative(start) {
            Rationals.scale(vector, &Small(-1));
        }
        return true;
    }
    let divisor = if integer::is_negative(start) { -(content as i64) } else { content as i64 };
    for c in vector {
        if let Small(n) = c {
            *n /= divisor;
        }
    }
    true
}

/// See [`crate::Field::convolve`], for a short factor and integers whose sums of products fit two
/// words.
fn convolve_small(a: &[Scalar], b: &[Scalar], length: usize) -> Option<Vec<Scalar>> {
    const MOST_TERMS: usize = 64;
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let (short, long) = (&short[..short.len().min(length)], &long[..long.len().min(length)]);
    if short.len() > MOST_TERMS || length > MOST_TERMS * MOST_TERMS {
        return None;
    }
    let mut words = Vec::with_capacity(short.len() + long.len());
    for c in short.iter().chain(long) {
        words.push(
            if let Small(n) = c
                && n.unsigned_abs() >> 60 == 0
            {
                *n
            } else {
                return None;
            },
        );
    }
    let ((short, long), mut sums) = (words.split_at(short.len()), vec![0i128; length]);
    spend(short.len() * long.len());
    for (shift, &c) in short.iter().enumerate().filter(|(_, c)| **c != 0) {
        for (sum, &n) in sums[shift..].iter_mut().zip(long) {
            *sum = sum.wrapping_add(i128::from(c) * i128::from(n));
        }
    }
    Some(sums.into_iter().map(Scalar::wide).collect())
}

/// The gcd of a number and a denominator.
#[inline]
fn word_gcd(n: i64, denominator: i64) -> i64 {
    if denominator == 1 {
        1
    } else {
        word::gcd(n.unsigned_abs() as usize, denominator as usize) as i64
    }
}

/// The sum of two fractions of words. Only a factor of both denominators can cancel.
fn sum_in_words((a, b): (i64, i64), (c, d): (i64, i64)) -> Scalar {
    let shared = word_gcd(b, d);
    let sum = i128::from(a) * i128::from(d / shared) + i128::from(c) * i128::from(b / shared);
    let common = if shared == 1 { 1 } else { word_gcd((sum % i128::from(shared)) as i64, shared) };
    let top = if common == 1 { sum } else { sum / i128::from(common) };
    Scalar::wide_ratio(top, i128::from(b / shared) * i128::from(d / common))
}

fn product_in_words((a, b): (i64, i64), (c, d): (i64, i64)) -> Scalar {
    let (g, h) = (word_gcd(a, d), word_gcd(c, b));
    Scalar::wide_ratio(i128::from(a / g) * i128::from(c / h), i128::from(b / h) * i128::from(d / g))
}

/// The field Q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rationals;

impl Arithmetic for Rationals {
    type Elem = Scalar;

    fn characteristic(&self) -> u64 {
        0
    }

    fn is_finite(&self) -> bool {
        false
    }

    fn one(&self) -> Scalar {
        Small(1)
    }

    fn natural(&self, n: usize) -> Scalar {
        Scalar::wide(n as i128)
    }

    fn is_one(&self, a: &Scalar) -> bool {
        matches!(a, Small(1))
    }

    #[inline]
    fn height(&self, a: &Scalar) -> usize {
        match a {
            Small(n) => (u64::BITS - n.unsigned_abs().leading_zeros()) as usize,
            _ => integer::bits(&a.numerator()) + integer::bits(a.denominator()) - 1,
        }
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (a, b) {
            (Small(0), other) | (other, Small(0)) => other.clone(),
            (Small(a), Small(b)) => Scalar::wide(i128::from(*a) + i128::from(*b)),
            _ if a.is_integer() && b.is_integer() => (&*a.numerator() + &*b.numerator()).into(),
            _ => {
                if let Some((a, b)) = a.in_words().zip(b.in_words()) {
                    return sum_in_words(a, b);
                }
                let shared = gcd(a.denominator(), b.denominator());
                let (left, right) =
                    (quotient(a.denominator(), &shared), quotient(b.denominator(), &shared));
                let sum = product(&a.numerator(), &right) + product(&b.numerator(), &left);
                let common = gcd(&sum, &shared);
                let bottom = huge_integer::product(&left, &quotient(b.denominator(), &common));
                Scalar::coprime(quotient(&sum, &common), bottom)
            }
        }
    }

    fn neg(&self, a: &Scalar) -> Scalar {
        match a {
            Small(n) => Scalar::wide(-i128::from(*n)),
            _ => Scalar::coprime(-&*a.numerator(), a.denominator().clone()),
        }
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (a, b) {
            (Small(a), Small(b)) => Scalar::wide(i128::from(*a) * i128::from(*b)),
            _ if a.is_integer() && b.is_integer() => product(&a.numerator(), &b.numerator()).into(),
            _ => {
                if let Some((a, b)) = a.in_words().zip(b.in_words()) {
                    return product_in_words(a, b);
                }
                let (top_a, top_b) = (a.numerator(), b.numerator());
                let (g, h) = (gcd(&top_a, b.denominator()), gcd(&top_b, a.denominator()));
                Scalar::coprime(
                    huge_integer::product(&quotient(&top_a, &g), &quotient(&top_b, &h)),
                    huge_integer::product(
                        &quotient(a.denominator(), &h),
                        &quotient(b.denominator(), &g),
                    ),
                )
            }
        }
    }

    fn inv(&self, a: &Scalar) -> Scalar {
        assert!(!a.is_zero(), "the inverse of zero");
        let (top, bottom) = (a.denominator().clone(), a.numerator().into_owned());
        if integer::is_negative(&bottom) {
            Scalar::coprime(-top, -bottom)
        } else {
            Scalar::coprime(top, bottom)
        }
    }

    fn axpy(&self, target: &mut [Scalar], c: &Scalar, source: &[Scalar]) {
        spend(4 * source.len() + 1);
        for (t, s) in target.iter_mut().zip(source) {
            t.add_product(c, s);
        }
    }

    fn root_factor(&self, a: &Scalar, n: usize) -> Scalar {
        Scalar::coprime(
            integer::root_factor(&a.numerator(), n),
            integer::root_factor(a.denominator(), n),
        )
    }

    fn convolve(&self, a: &[Scalar], b: &[Scalar], length: usize) -> Vec<Scalar> {
        convolve_small(a, b, length)
            .unwrap_or_else(|| super::specialization::product::convolve(Q, self, a, b, length))
    }

    fn normalize(&self, vector: &mut [Scalar], lead: usize) {
        clear_denominators(vector);
        if !self.is_one(&vector[lead]) {
            let start = vector[lead].numerator().into_owned();
            remove_content(vector, &start);
        }
    }
}

impl Rationals {
    /// See [`crate::Field::cofactors`].
    pub fn cofactors(&self, pivot: &Scalar, entry: &Scalar) -> (Option<Scalar>, Scalar) {
        if self.is_one(pivot) {
            return (None, entry.clone());
        }
        let ratio = self.mul(entry, &self.inv(pivot));
        let u = (!ratio.is_integer()).then(|| ratio.denominator().clone().into());
        (u, ratio.numerator().into_owned().into())
    }
}
