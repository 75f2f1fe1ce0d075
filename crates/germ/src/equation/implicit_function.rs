//! The series Y(X) with Y(0) = 0 on a smooth curve G = 0 that crosses X = 0, by Newton's method.
//!
//! Over a number field its coefficients grow with every term, and so would the cost of each product.
//! There a beginning shows a ratio ρ and a scale D for which Z(T) = D Y(ρT) seems to be whole, and Z
//! is lifted from primes. With d the degree in Y, D^d G(ρT, Z/D) is then whole and vanishes modulo
//! all those primes. So it is zero once a bound on its coefficients is below their product.

use crate::plane::Bivariate;
use crate::plane::bivariate::Term;
use arithmetic::integer::{self, Integer};
use arithmetic::lowest_terms::{Digits, in_lowest_terms};
use arithmetic::reduction::log_sum;
use arithmetic::specialization::Given;
use arithmetic::specialization::integral::{bounded, denominator};
use arithmetic::{EXACT, Field, Poly, Scalar, Series};
use runtime::word::gcd_of;
use runtime::{report, reserve};
use std::iter::repeat;
use std::sync::Arc;

/// Over Q, up to this many terms are found without primes. Those pay later in an extension.
const SHORT: usize = 40;
/// Each beginning is this many times shorter than what it predicts.
const LEAP: usize = 4;

/// Modulo X^`count`, from the terms of G.
pub fn implicit_function(k: &Field, mut terms: Vec<Term>, count: usize) -> Poly {
    if terms.iter().all(|term| term.1 > 0) {
        return Poly::zero();
    }
    let stride = gcd_of(terms.iter().map(|term| term.0));
    terms.iter_mut().for_each(|term| term.0 /= stride);
    let (f, count) = (Bivariate::from_terms(k, terms), count.div_ceil(stride));
    let y =
        if k.is_number_field() { by_leaps(k, f.rows(), count) } else { newton(k, f.rows(), count) };
    if stride == 1 { y } else { y.map_exponents(k, &|n| n * stride) }
}

fn newton(k: &Field, rows: &[Poly], count: usize) -> Poly {
    k.reserve(count);
    let halved = std::iter::successors(Some(count), |&n| Some(n.div_ceil(2)));
    let ends: Vec<_> = halved.take_while(|&n| n > 1).collect();
    // The inverse of the derivative is improved along with Y.
    let (mut y, mut inverse) = (Poly::zero(), Poly::term(k, k.inv(&rows[1].coefficient(0)), 0));
    for &end in ends.iter().rev() {
        report(|| format!("parametrisation, {end} of {count} terms"));
        let [value, slope] = value_and_slope(k, rows, &y, [end, end.div_ceil(2)]);
        let error = slope.mul_below(k, &inverse, end.div_ceil(2)).sub(k, &Poly::one(k));
        inverse = inverse.clone().sub(k, &inverse.mul_below(k, &error, end.div_ceil(2)));
        y = y.sub(k, &value.mul_below(k, &inverse, end));
    }
    y
}

/// G and its derivative at a series without constant term, each below its end. The second is not
/// the later.
fn value_and_slope(k: &Field, rows: &[Poly], y: &Poly, [end, half]: [usize; 2]) -> [Poly; 2] {
    let (mut value, mut slope) = (Poly::zero(), Poly::zero());
    for (exponent, row) in rows.iter().enumerate().take(end).rev() {
        // What is summed so far will be multiplied by this power of Y.
        slope = slope.mul_below(k, y, half);
        slope.add_multiple(k, &k.one(), 0, &value.window(0..half));
        value = value.mul_below(k, y, end - exponent);
        value.add_multiple(k, &k.one(), 0, &row.window(0..end - exponent));
    }
    [value, slope]
}

fn by_leaps(k: &Field, rows: &[Poly], count: usize) -> Poly {
    let mut rows = rows.to_vec();
    Poly::normalize_all(k, &mut rows, (1, 0));
    let rows = &rows[..];
    let short = SHORT * k.degree().min(4);
    let shortened = std::iter::successors(Some(count), |&n| (n > short).then(|| n.div_ceil(LEAP)));
    let mut ends: Vec<_> = shortened.collect();
    let mut known = ends.pop().unwrap_or(count);
    let mut y = newton(k, rows, known);
    while let Some(end) = ends.pop() {
        // A polynomial has no tail to find.
        if 2 * y.end() <= known && value_and_slope(k, rows, &y, [count, 0])[0].is_zero() {
            break;
        }
        // The last coefficient grows about in proportion to its exponent, and may stand for all.
        let bits_per_term = k.height(&y.coefficient(y.end().saturating_sub(1))) / known;
        reserve::<u8>((bits_per_term.saturating_mul(count) / 16).saturating_mul(count));
        y = Scaling::of(k, &y, known)
            .lifted(k, rows, &y, end)
            .unwrap_or_else(|| newton(k, rows, end));
        known = end;
    }
    y
}

/// ρ and D.
struct Scaling {
    ratio: Integer,
    scale: Integer,
}

/// For each exponent with a term, log2 of a bound on its size.
type Sizes = Vec<(usize, f64)>;

/// log2 of the sum of the sizes, each divided by 2^`slope` to its exponent. This is submultiplicative.
fn log_norm(sizes: &Sizes, slope: f64) -> f64 {
    log_sum(sizes.iter().map(|&(n, size)| size - slope * n as f64))
}

impl Scaling {
    /// One that makes these `count` terms whole, with a short ratio.
    fn of(k: &Field, y: &Poly, count: usize) -> Self {
        let multiple = denominator(y.scalars());
        let mut ratio = integer::root_factor(&multiple, count);
        loop {
            let rest = integer::cancelled(multiple.clone(), &integer::pow(&ratio, count)).0;
            if rest.is_one() {
                break;
            }
            // The earliest denominator with some of the missing primes has few powers of them.
            let shared = |c| integer::gcd(&denominator(std::slice::from_ref(c)), &rest);
            let mut missing = y.scalars().iter().map(shared).find(|n| !n.is_one()).unwrap_or(rest);
            while let square_root = integer::root_factor(&missing, 2)
                && !square_root.is_one()
            {
                missing = integer::quotient(&missing, &square_root);
            }
            ratio = integer::product(&ratio, &missing);
        }
        let rescaled = Self { ratio: ratio.clone(), scale: Integer::ONE }.applied(k, y);
        Self { ratio, scale: denominator(rescaled.scalars()) }
    }

    fn applied(&self, k: &Field, y: &Poly) -> Poly {
        rescaled(k, y, &k.integer(&self.ratio), &k.integer(&self.scale))
    }

    /// Y modulo X^`count`, unless the scaling does not make it whole.
    fn lifted(&self, k: &Field, rows: &[Poly], beginning: &Poly, count: usize) -> Option<Poly> {
        /// The bits that are lifted, as multiples of what the last guess needs.
        const MARGINS: [f64; 2] = [1.08, 1.5];
        let rows: Vec<_> = rows.iter().take(count).map(|row| row.window(0..count)).collect();
        let constants = [&self.ratio, &self.scale].map(|c| Poly::term(k, c.clone().into(), 0));
        let job = |k: &Field, images: Vec<Series>| {
            let polys: Vec<_> = images.into_iter().map(|f| f.poly).collect();
            let ([ratio, scale, _], rows) = polys.split_first_chunk()?;
            let y = newton(k, rows, count);
            Some(vec![rescaled(k, &y, &ratio.coefficient(0), &scale.coefficient(0)).into()])
        };
        let slope = rows[1].window(0..1);
        let given = Given::faithful(constants.iter().chain([&slope]).map(|c| (c, EXACT)));
        let given = given.and(rows.iter().map(|row| (row, EXACT)));
        let needed = self.log_bound(k, &rows, &self.applied(k, beginning), count);
        MARGINS.into_iter().find_map(|margin| {
            let bits = margin * needed + 64.0;
            reserve::<u8>((bits as usize / 8).saturating_mul(count * k.degree()));
            let z =
                bounded((k, &given, &job), &Integer::ONE, bits, Some("parametrisation")).remove(0);
            (self.log_bound(k, &rows, &z, count) <= bits).then(|| self.undone(k, &z))
        })
    }

    /// Of the first `count` coefficients of D^d G(ρT, Z/D), for a whole Z.
    fn log_bound(&self, k: &Field, rows: &[Poly], z: &Poly, count: usize) -> f64 {
        let [ratio, scale] = [&self.ratio, &self.scale].map(integer::log2_above);
        let sizes = |f: &Poly, step: f64| -> Sizes {
            f.terms().map(|(n, c)| (n, k.log_size(&c) + step * n as f64)).collect()
        };
        // Any slope gives a bound. That of the later terms gives a close one.
        let own = sizes(z, 0.0);
        let later = own.iter().filter(|term| 2 * term.0 >= z.end());
        let slope = later.map(|&(n, size)| size / n as f64).fold(0.0, f64::max);
        let norm = log_norm(&own, slope);
        let row = |(j, row): (usize, &Poly)| {
            log_norm(&sizes(row, ratio), slope)
                + j as f64 * norm
                + (rows.len() - 1 - j) as f64 * scale
        };
        (log_sum(rows.iter().enumerate().map(row)) + slope * count as f64) * (1.0 + 1e-6)
    }

    fn undone(&self, k: &Field, z: &Poly) -> Poly {
        let mut digits = Digits { exponents: Vec::new(), fractions: Vec::new(), precision: EXACT };
        let (mut power, mut exponent) = (Arc::new(self.scale.clone()), 0);
        for (n, c) in z.terms() {
            power = Arc::new(integer::product(&power, &integer::pow(&self.ratio, n - exponent)));
            exponent = n;
            digits.exponents.push(n);
            let coordinates = c.coordinates().iter().chain(repeat(&Scalar::ZERO)).take(k.degree());
            digits
                .fractions
                .extend(coordinates.map(|c| (c.numerator().into_owned(), power.clone())));
        }
        let primes = [self.ratio.clone(), self.scale.clone()];
        in_lowest_terms(k, vec![digits], &[Integer::ONE], &primes).remove(0).poly
    }
}

/// `scale` times f(`ratio` X).
fn rescaled(k: &Field, f: &Poly, ratio: &Scalar, scale: &Scalar) -> Poly {
    f.rescaled(k, ratio, k.mul(scale, &k.pow(ratio, f.order())))
}
