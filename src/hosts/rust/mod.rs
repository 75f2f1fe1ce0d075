//! The public Rust interface, over Q and GF(p).

use crate::algebra::questions::subduction::{Precision, subduce};
use crate::algebra::{Algebra, Generator, Valuation};
use crate::arithmetic::word::{MAX_EXPONENT, is_prime};
use crate::arithmetic::{EXACT, Field, Integer, Poly, Rational, Rationals, WideField};
use crate::control;
use crate::error::{Error, Result, invalid};
use crate::hosts::system;
use crate::semigroup::{ValueSet, presentation};

#[derive(Clone, Debug, PartialEq, Eq)]
enum Over {
    Rationals(Poly<Rationals>),
    Prime(WideField, Poly<WideField>),
}

/// A polynomial in one variable over Q or GF(p).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(Over);

/// Runs `$body` with the field and the list as its own polynomials, and a way to wrap a result.
macro_rules! in_common_field {
    ($list:expr, |$k:ident, $generators:ident, $wrap:ident| $body:expr) => {{
        let (list, mixed): (&[&Polynomial], _) =
            ($list, || Error::Invalid("the polynomials are over different fields".into()));
        run(|| match list.first().map(|f| &f.0) {
            None => invalid("the list of polynomials is empty"),
            Some(Over::Rationals(_)) => {
                let own = list.iter().map(|f| {
                    if let Over::Rationals(f) = &f.0 { Some(f.clone().into()) } else { None }
                });
                let ($k, $wrap) = (&Rationals, |f| Polynomial(Over::Rationals(f)));
                let $generators = own.collect::<Option<Vec<Generator<_>>>>().ok_or_else(mixed)?;
                $body
            }
            Some(Over::Prime($k, _)) => {
                let own = list.iter().map(|f| match &f.0 {
                    Over::Prime(field, f) if field == $k => Some(f.clone().into()),
                    _ => None,
                });
                let $wrap = |f| Polynomial(Over::Prime(*$k, f));
                let $generators = own.collect::<Option<Vec<Generator<_>>>>().ok_or_else(mixed)?;
                $body
            }
        })
    }};
}

fn run<T>(computation: impl FnOnce() -> Result<T>) -> Result<T> {
    control::run(system::default_settings(), computation)
}

fn parse(text: &str) -> Result<Rational> {
    let integer = |part: &str| {
        let digits = part.strip_prefix('-').unwrap_or(part);
        part.parse::<Integer>().ok().filter(|_| digits.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    match (integer(top), integer(bottom)) {
        (Some(top), Some(bottom)) if !bottom.is_zero() => Ok(Rational::new(&top, &bottom)),
        _ => invalid(format!("the coefficient {text:?} is not an integer or a fraction")),
    }
}

impl Polynomial {
    /// The sum of some terms, each an exponent and a decimal integer or fraction.
    /// The characteristic is 0 for Q, or a prime.
    ///
    /// ```
    /// # use rustsemival::Polynomial;
    /// let f = Polynomial::new(5, &[(3, "1/2"), (1, "-1")])?;
    /// assert_eq!(f.terms(), [(1, "4".to_owned()), (3, "3".to_owned())]);
    /// # Ok::<(), rustsemival::Error>(())
    /// ```
    pub fn new(characteristic: u64, terms: &[(usize, &str)]) -> Result<Self> {
        run(|| {
            let terms = terms.iter().map(|&(exponent, text)| Ok((exponent, parse(text)?)));
            let f = Poly::from_terms(&Rationals, terms.collect::<Result<_>>()?);
            if characteristic == 0 {
                return Ok(Self(Over::Rationals(f)));
            } else if !is_prime(characteristic) {
                return invalid(format!("the characteristic {characteristic} is not 0 or a prime"));
            }
            let field = WideField::new(characteristic);
            match f.try_map(&field, |c| c.residue(characteristic)) {
                Some(image) => Ok(Self(Over::Prime(field, image))),
                None => invalid("the characteristic divides a denominator"),
            }
        })
    }

    /// The nonzero terms by increasing exponent. Coefficients in GF(p) run from 1 to p - 1.
    pub fn terms(&self) -> Vec<(usize, String)> {
        match &self.0 {
            Over::Rationals(f) => f.terms(&Rationals).map(|(n, c)| (n, c.to_string())).collect(),
            Over::Prime(k, f) => f.terms(k).map(|(n, c)| (n, c.to_string())).collect(),
        }
    }

    /// 0 over Q, and p over GF(p).
    pub fn characteristic(&self) -> u64 {
        if let Over::Prime(k, _) = &self.0 { k.characteristic() } else { 0 }
    }
}

/// A numerical semigroup of values.
#[derive(Clone, Debug)]
pub struct Semigroup(ValueSet);

impl Semigroup {
    /// In increasing order.
    pub fn minimal_generators(&self) -> Vec<usize> {
        self.0.minimal_generators()
    }

    /// The least c such that every integer from c on is a value.
    pub fn conductor(&self) -> u128 {
        self.0.conductor()
    }

    /// The number of gaps.
    pub fn genus(&self) -> u128 {
        self.0.genus()
    }

    /// Whether `n` is a value.
    pub fn contains(&self, n: usize) -> bool {
        self.0.contains(n)
    }
}

/// The semigroup of the orders or degrees in the algebra that some polynomials generate.
/// If they have a common divisor, the error is [`Error::CommonDivisor`].
///
/// ```
/// use rustsemival::{Polynomial, Valuation, semigroup_of_values};
/// let curve = [Polynomial::new(0, &[(4, "1")])?, Polynomial::new(0, &[(6, "1"), (7, "1")])?];
/// assert_eq!(semigroup_of_values(Valuation::Local, &curve)?.minimal_generators(), [4, 6, 13]);
/// assert_eq!(semigroup_of_values(Valuation::Global, &curve)?.conductor(), 18);
/// # Ok::<(), rustsemival::Error>(())
/// ```
pub fn semigroup_of_values(valuation: Valuation, generators: &[Polynomial]) -> Result<Semigroup> {
    in_common_field!(&generators.iter().collect::<Vec<_>>(), |k, generators, _wrap| {
        Ok(Semigroup(Algebra::new(k, valuation, generators)?.semigroup()?.clone()))
    })
}

/// The minimal reduced basis: monic, and by increasing value.
///
/// ```
/// use rustsemival::{Polynomial, Valuation, minimal_reduced_basis};
/// let curve = [Polynomial::new(0, &[(4, "1")])?, Polynomial::new(0, &[(6, "1"), (7, "1")])?];
/// let basis = minimal_reduced_basis(Valuation::Local, &curve)?;
/// assert_eq!(basis[2], Polynomial::new(0, &[(13, "1"), (15, "-1/2")])?);
/// # Ok::<(), rustsemival::Error>(())
/// ```
pub fn minimal_reduced_basis(
    valuation: Valuation,
    generators: &[Polynomial],
) -> Result<Vec<Polynomial>> {
    in_common_field!(&generators.iter().collect::<Vec<_>>(), |k, generators, wrap| {
        let basis =
            Algebra::new(k, valuation, generators)?.primitive()?.minimal_reduced_basis()?.to_vec();
        Ok(basis.into_iter().map(wrap).collect())
    })
}

/// The remainder of `f` by `divisors`, which has no exponent in the monoid of their values, and
/// the power of x modulo which it holds: `None` if it is exact. A local division stops at
/// `precision`, by default the conductor of that monoid or one past the largest degree given.
///
/// ```
/// use rustsemival::{Polynomial, Valuation, remainder};
/// let f = Polynomial::new(0, &[(4, "1")])?;
/// let divisors = [Polynomial::new(0, &[(2, "1"), (1, "1")])?];
/// let (rest, precision) = remainder(Valuation::Global, &f, &divisors, None)?;
/// assert_eq!((rest, precision), (Polynomial::new(0, &[(3, "-2"), (1, "1")])?, None));
/// # Ok::<(), rustsemival::Error>(())
/// ```
pub fn remainder(
    valuation: Valuation,
    f: &Polynomial,
    divisors: &[Polynomial],
    precision: Option<usize>,
) -> Result<(Polynomial, Option<usize>)> {
    if precision.is_some_and(|precision| precision > MAX_EXPONENT) {
        return Err(Error::Overflow);
    }
    in_common_field!(&divisors.iter().chain([f]).collect::<Vec<_>>(), |k, generators, wrap| {
        let mut divisors = generators;
        let dividend = divisors.pop().expect("the dividend comes last");
        let precision = precision.map_or(Precision::Default, Precision::Given);
        let division = subduce(k, valuation, dividend, divisors, precision)?.0;
        Ok((
            wrap(division.remainder),
            Some(division.precision).filter(|&precision| precision != EXACT),
        ))
    })
}

/// A minimal generating set of the kernel of X_i -> x^(values\[i\]), as pairs of exponent vectors.
///
/// ```
/// assert_eq!(rustsemival::kernel_binomials(&[4, 6])?, [[vec![0, 2], vec![3, 0]]]);
/// # Ok::<(), rustsemival::Error>(())
/// ```
pub fn kernel_binomials(values: &[usize]) -> Result<Vec<[Vec<usize>; 2]>> {
    run(|| presentation::kernel_binomials(values))
}
