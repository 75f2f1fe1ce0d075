//! A plane branch as (t^n, t^m + ...), in the field of its coefficients.

use super::vector_field::Weights;
use arithmetic::{Field, Poly, Scalar};
use germ::plane::Bivariate;
use runtime::error::{Error, Result};
use subalgebra::{Generator, Valuation};

pub struct Puiseux {
    pub y: Poly,
    /// The numbers of the two generators that it is made of. A line may have only one.
    pub generators: [Option<usize>; 2],
    /// Its coordinates, as polynomials in those two.
    pub coordinates: (Poly, Bivariate),
}

/// A series modulo t^`end`, which must be known so far.
pub fn require_terms(k: &Field, f: &Generator, end: usize) -> Result<Poly> {
    let series = f.expand(k, end);
    if series.precision < end {
        Err(Error::MoreTermsNeeded { divisor: 1 })
    } else {
        Ok(series.poly)
    }
}

impl Puiseux {
    /// Modulo t^`end`, from generators without constant terms. One has the order n, and another has
    /// the order m once it has lost a polynomial in that one.
    pub fn new(
        k: &Field,
        generators: &[Generator],
        Weights { n, m }: Weights,
        end: usize,
    ) -> Result<Self> {
        let first = generators.iter().position(|f| f.value(Valuation::Local) == Some(n));
        let first = first.ok_or(Error::MoreTermsNeeded { divisor: 1 })?;
        let inverse = k.inv(&generators[first].top().lowest());
        let x = Poly::term(k, inverse.clone(), 1);
        for (second, f) in generators.iter().enumerate().filter(|other| other.0 != first) {
            let Ok(y) = require_terms(k, f, end) else { continue };
            if y.is_zero() && n > 1 {
                continue;
            }
            let reach = if y.is_zero() { 0 } else { end - y.order() };
            let unit =
                require_terms(k, &generators[first], n + reach)?.lowered(n).scaled(k, &inverse);
            let y = in_root(k, &y, &unit, n, end);
            if n == 1 || y.has(m) {
                let lead = if n == 1 { k.one() } else { k.inv(&y.coefficient(m)) };
                let early = y.window(0..m).map_exponents(k, &|i| i / n).compose(k, &x);
                let rows =
                    [Poly::zero().sub(k, &early), Poly::one(k)].map(|row| row.scaled(k, &lead));
                let (y, coordinates) =
                    (y.window(m..end).scaled(k, &lead), (x, Bivariate::new(rows.into())));
                return Ok(Self { y, generators: [Some(first), Some(second)], coordinates });
            }
        }
        if generators.len() > 1 {
            return Err(Error::MoreTermsNeeded { divisor: 1 });
        }
        Ok(Self {
            y: Poly::zero(),
            generators: [Some(first), None],
            coordinates: (x, Bivariate::new(Vec::new())),
        })
    }
}

/// A series without constant term, modulo s^`end`, in the parameter s with s^n = t^n `unit`.
///
/// Let `unit` be 1 + e. By Lagrange's inversion, the coefficient of s^i is that of t^i in
/// t y' (1 + e)^(-i/n), over i. The binomial series is short if e starts late.
pub fn in_root(k: &Field, y: &Poly, unit: &Poly, n: usize, end: usize) -> Poly {
    let (excess, mut product) = (unit.clone().without_constant(), y.derivative(k).shifted(1));
    if excess.is_zero() || y.is_zero() {
        return y.window(0..end);
    }
    let exponents = y.order()..end;
    k.reserve(exponents.len().saturating_mul(2));
    let mut binomials: Vec<_> = exponents.clone().map(|i| k.inv(&k.natural(i))).collect();
    let mut sum = vec![Scalar::ZERO; binomials.len()];
    for j in 0.. {
        product.truncate(end);
        if product.is_zero() {
            break;
        }
        let step = k.neg(&k.inv(&k.natural(n * (j + 1))));
        for i in product.order()..end {
            let at = i - exponents.start;
            sum[at] = k.add(&sum[at], &k.mul(&binomials[at], &product.coefficient(i)));
            binomials[at] = k.mul(&binomials[at], &k.mul(&step, &k.natural(i + n * j)));
        }
        product.mul_assign_below(k, &excess, end);
    }
    Poly::new(k, exponents.start, sum)
}
