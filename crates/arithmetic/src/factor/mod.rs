//! Factors of polynomials in one variable.

mod algebraic;
mod by_specialization;
mod finite;
mod parameters;
mod rational;

pub use algebraic::{Choice, PrimitiveElement};
pub use by_specialization::is_surely_irreducible;

use super::{Field, Poly};
use crate::vector::Entry;
use crate::{Integer, Scalar, integer};
use runtime::error::Result;
use runtime::stop;
use runtime::word::SplitMix;

impl Field {
    /// The monic irreducible factors of a monic separable polynomial of positive degree.
    pub fn factors(&self, f: &Poly) -> Result<Vec<Poly>> {
        self.factors_by(f, Choice::Random)
    }

    /// The same factors in another order. Each root among the guesses saves the search for it, which
    /// over a large number field takes far longer than anything else.
    pub fn factors_after_guesses(&self, mut f: Poly, guesses: &[Scalar]) -> Result<Vec<Poly>> {
        let mut found = Vec::new();
        for guess in guesses {
            let line = Poly::new(self, 0, vec![self.neg(&self.embed(guess)), self.one()]);
            let (quotient, remainder) = f.clone().div_rem(self, &line);
            if f.degree() > 1 && remainder.is_zero() {
                found.push(line);
                f = quotient;
            }
        }
        found.extend(self.factors_by(&f, Choice::Short)?);
        Ok(found)
    }

    fn factors_by(&self, f: &Poly, choice: Choice) -> Result<Vec<Poly>> {
        let p = self.characteristic();
        match self {
            Self::Rationals => rational::factors(f),
            Self::Narrow(_) | Self::Wide(_) => Ok(finite::factors(self, (&p.into(), 1), f)),
            Self::LargePrime(k) => Ok(finite::factors(self, (k.prime(), 1), f)),
            Self::Table(k) => Ok(finite::factors(self, (&p.into(), k.degree()), f)),
            Self::Numbers(_) if f.degree() == 1 || is_surely_irreducible(self, f) => {
                Ok(vec![f.clone()])
            }
            Self::Numbers(k) => algebraic::over_tower(&k.tower().into(), f, choice),
            Self::Extension(_) if self.is_tower() => algebraic::over_tower(self, f, choice),
            Self::Extension(k) => {
                algebraic::over_tower(&k.ground().adjoin(k.modulus().clone()).into(), f, choice)
            }
            Self::Foreign(k) => k.factors(self, f),
            Self::Parameters(k) => parameters::linear_factors(self, k, f),
            Self::Lanes(_) => unreachable!("a product of fields has no irreducible factors"),
        }
    }

    /// The distinct monic irreducible factors of a nonzero polynomial over a perfect field.
    pub fn prime_factors(&self, f: Poly) -> Result<Vec<Poly>> {
        let mut found = Vec::from_iter((f.order() > 0).then(|| Poly::term(self, self.one(), 1)));
        for mut part in separable_parts(self, f.with_order(0).monic(self)) {
            while part.inseparability > 1 {
                let root = |c: &Scalar| self.frobenius_root(c).expect("the field is perfect");
                part.factor = part.factor.map(self, root);
                part.inseparability /= self.characteristic() as usize;
            }
            match part.factor.degree() {
                1 => found.push(part.factor),
                _ => found.extend(self.factors(&part.factor)?),
            }
        }
        Ok(found)
    }

    /// The distinct roots of a nonzero polynomial over a finite field.
    pub fn roots(&self, f: &Poly) -> Vec<Scalar> {
        let (z, mut split) = (Poly::term(self, self.one(), 1), f.clone().monic(self));
        if split.degree() > 1 {
            let size = self.size().expect("the field is finite");
            split = finite::power_mod(self, &z, &size, &split).sub(self, &z).gcd(self, split);
        }
        let lines = match split.degree() {
            0 => Vec::new(),
            1 => vec![split],
            _ => self.factors(&split).unwrap_or_else(|error| stop(error)),
        };
        lines.iter().map(|line| self.neg(&line.coefficient(0))).collect()
    }

    /// The number of elements, if the field is known to be finite.
    pub fn size(&self) -> Option<Integer> {
        match self {
            Self::Narrow(_) | Self::Wide(_) => Some(self.characteristic().into()),
            Self::LargePrime(k) => Some(k.prime().clone()),
            Self::Table(k) => Some(k.size().into()),
            Self::Extension(k) => Some(integer::pow(&k.ground().size()?, k.dimension())),
            _ => None,
        }
    }

    /// The element with a number below the [size](Self::size), which must fit a word.
    pub fn element(&self, number: u64) -> Scalar {
        let Self::Extension(k) = self else { return self.sample(number) };
        let base = k.ground().size().and_then(|size| u64::try_from(size).ok()).expect("a word");
        let digit = |place| k.ground().element(number / base.pow(place as u32) % base);
        Scalar::with_coordinates(k.ground().vector((0..k.dimension()).map(digit).collect()))
    }

    /// An element of a finite field for each word. They are all of a prime field of words, of a
    /// table field, and of a quadratic extension of a small prime field.
    pub fn sample(&self, word: u64) -> Scalar {
        match self {
            Self::Table(k) => k.element((word % k.size() as u64) as usize).into_scalar(),
            Self::Extension(k) => k.element(
                k.ground().vector([word, word >> 32].map(|w| k.ground().sample(w)).into()),
            ),
            _ => self.natural(word as usize),
        }
    }
}

/// A monic irreducible polynomial of this degree over a prime field of words. It is the same each
/// time.
pub fn irreducible(k: &Field, degree: usize) -> Poly {
    let mut random = SplitMix(0);
    let draw =
        || Poly::new(k, 0, (0..degree).map(|_| k.sample(random.word())).chain([k.one()]).collect());
    std::iter::repeat_with(draw)
        .filter(|f| f.is_separable(k))
        .find(|f| k.factors(f).is_ok_and(|factors| factors.len() == 1))
        .expect("the draws do not end")
}

/// The factor `factor(z^inseparability)^exponent` of a polynomial in z.
pub struct SeparablePart {
    /// Monic and separable.
    pub factor: Poly,
    /// A power of the characteristic, or 1.
    pub inseparability: usize,
    pub exponent: usize,
}

/// Coprime parts whose product is the monic `f`, by Musser's algorithm. It takes no p-th root.
pub fn separable_parts(k: &Field, mut f: Poly) -> Vec<SeparablePart> {
    let (mut parts, mut inseparability) = (Vec::new(), 1);
    while !f.is_constant() {
        // `rest` has each factor of `radical` as often as f does, less `exponent` times.
        let mut rest = f.derivative(k).gcd(k, f.clone());
        let (mut radical, mut exponent) = (f.div_rem(k, &rest).0, 1);
        while !radical.is_constant() {
            let (quotient, remainder) = rest.clone().div_rem(k, &radical);
            if remainder.is_zero() {
                rest = quotient;
            } else {
                let repeated = radical.clone().gcd(k, remainder);
                let factor = radical.div_rem(k, &repeated).0;
                parts.push(SeparablePart { factor, inseparability, exponent });
                (rest, radical) = (rest.div_rem(k, &repeated).0, repeated);
            }
            exponent += 1;
        }
        if rest.is_constant() {
            break;
        }
        let p = k.characteristic() as usize;
        f = rest.map_exponents(k, &|n| n / p);
        inseparability *= p;
    }
    parts
}
