//! The rational function h that generates the same field as some others, in any characteristic.
//!
//! The points where all the functions take their values at a include the fibre of h through a, and
//! are that fibre for almost all a. Two disjoint such sets give a candidate of degree at least
//! that of h, which is h if every function is a function of it.

use arithmetic::points::{Points, search};
use arithmetic::{Field, Poly, Scalar};

/// A numerator and a denominator that are coprime.
pub type Fraction = [Poly; 2];

/// The `outer` functions at `inner`, which vanishes at 0, are the given ones.
pub struct Composition {
    pub inner: Fraction,
    pub outer: Vec<Fraction>,
}

/// The order of h, for functions that are not constant and have no pole at 0.
pub fn inner_order(k: &Field, fractions: &[Fraction]) -> usize {
    of_inner(k, fractions, |inner| inner[0].order())
}

/// Its degree, for such functions.
pub fn inner_degree(k: &Field, fractions: &[Fraction]) -> usize {
    of_inner(k, fractions, degree)
}

fn of_inner(k: &Field, fractions: &[Fraction], measure: fn(&Fraction) -> usize) -> usize {
    search(k, fractions.iter().map(degree).min().unwrap_or(0), &|k, points| {
        let lift = |f: &Fraction| f.each_ref().map(|part| part.map(k, |c| k.embed(c)));
        let fractions: Vec<_> = fractions.iter().map(lift).collect();
        decompose(k, &fractions, points).map(|found| measure(&found.inner))
    })
}

/// `None` if the points run out.
pub fn decompose(k: &Field, fractions: &[Fraction], points: Points) -> Option<Composition> {
    let mut fibres = points.map(|point| {
        let equations = fractions.iter().map(|f| vanishing_at(k, &point, f));
        equations.fold(Poly::zero(), |common, equation| equation.gcd(k, common))
    });
    let mut last = fibres.next()?;
    fibres.find_map(|fibre| {
        composed(k, fractions, &[std::mem::replace(&mut last, fibre.clone()), fibre])
    })
}

fn degree(f: &Fraction) -> usize {
    f[0].degree().max(f[1].degree())
}

/// The combination of the two parts that vanishes at a point.
fn vanishing_at(k: &Field, point: &Scalar, [p, q]: &Fraction) -> Poly {
    p.clone().scaled(k, &q.evaluate(k, point)).sub(k, &q.clone().scaled(k, &p.evaluate(k, point)))
}

/// The functions as functions of the quotient of two fibres, if they are.
fn composed(k: &Field, fractions: &[Fraction], pair: &Fraction) -> Option<Composition> {
    let inner_degree = degree(pair);
    if !fractions.iter().all(|f| degree(f).is_multiple_of(inner_degree))
        || !pair[0].clone().gcd(k, pair[1].clone()).is_constant()
    {
        return None;
    }
    let u = vanishing_at(k, &Scalar::ZERO, pair);
    let (order, v) = (u.order(), pair.iter().find(|f| f.order() == 0)?);
    let u = u.monic_at(k, order);
    // Any combination with a constant term serves. The one without a term where u starts is
    // the same whatever the points were, and so it is small.
    let v = v.clone().sub(k, &u.clone().scaled(k, &v.coefficient(order))).monic_at(k, 0);
    let outer = |f: &Fraction| {
        let form = |part| as_form(k, part, &u, &v, degree(f) / inner_degree);
        Some([form(&f[0])?, form(&f[1])?])
    };
    let outer = match inner_degree {
        1 => fractions.to_vec(),
        _ => fractions.iter().map(outer).collect::<Option<_>>()?,
    };
    Some(Composition { inner: [u, v], outer })
}

/// The polynomial g with f = v^`degree` g(u / v), where u(0) = 0 and v(0) = 1.
pub fn as_form(k: &Field, f: &Poly, u: &Poly, v: &Poly, degree: usize) -> Option<Poly> {
    let (mut rest, mut power, mut digits) = (f.clone(), v.pow(k, degree), Vec::new());
    for _ in 0..=degree {
        let c = rest.coefficient(0);
        rest.add_multiple(k, &k.neg(&c), 0, &power);
        digits.push(c);
        let (quotient, remainder) = rest.div_rem(k, u);
        if !remainder.is_zero() || quotient.is_zero() {
            return remainder.is_zero().then(|| Poly::new(k, 0, digits));
        }
        (rest, power) = (quotient, if power.is_constant() { power } else { power.div_rem(k, v).0 });
    }
    None
}
