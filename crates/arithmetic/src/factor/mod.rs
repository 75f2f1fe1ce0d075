//! Factors of polynomials in one variable.

mod algebraic;
mod by_specialization;
mod finite;
mod parameters;
mod rational;

pub use algebraic::{Choice, PrimitiveElement};
pub use by_specialization::is_surely_irreducible;

use super::{Field, Poly};
use crate::Scalar;
use crate::vector::Entry;
use runtime::error::Result;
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

/// The distinct roots of a monic polynomial of positive degree over a prime field of words.
pub fn roots(k: &Field, f: &Poly) -> Vec<u64> {
    let z = Poly::term(k, k.one(), 1);
    let linear =
        finite::power_mod(k, &z, &k.characteristic().into(), f).sub(k, &z).gcd(k, f.clone());
    let factors = k.factors(&linear).unwrap_or_default();
    factors.iter().map(|line| u64::from_scalar(k.neg(&line.coefficient(0)))).collect()
}

/// A monic irreducible polynomial of this degree over such a field. It is the same each time.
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
