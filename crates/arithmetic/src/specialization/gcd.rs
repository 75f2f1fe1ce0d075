//! The gcd of polynomials over a field with specialisations, where Euclid's remainders would grow.

use super::{ATTEMPTS, Given};
use crate::{EXACT, Field, Poly, Series};

/// Below this degree, Euclid's algorithm ends before its numbers are large.
const SMALL_DEGREE: usize = 6;

fn image(k: &Field, given: Vec<Series>) -> Poly {
    given.into_iter().fold(Poly::zero(), |common, f| f.poly.gcd(k, common))
}

/// The gcd can only grow at a specialisation that keeps the degrees. So a common divisor of the
/// degree that it has there is the gcd.
pub fn gcd(k: &Field, a: Poly, b: Poly) -> Poly {
    if a.coefficients().len().min(b.coefficients().len()) <= SMALL_DEGREE {
        return a.euclid(k, b);
    }
    let order = a.order().min(b.order());
    let pair = [a.with_order(0), b.with_order(0)];
    let given = Given::faithful(pair.iter().map(|f| (f, EXACT)));
    // By Gauss's lemma the quotient of primitive polynomials has no fractions, which cost gcds.
    let primitive = |f: &Poly| {
        let mut multiple = f.clone();
        if matches!(k, Field::Rationals) {
            multiple.normalize(k, f.degree());
        }
        multiple
    };
    let divides = |g: &Poly| {
        let g = primitive(g);
        pair.iter().all(|f| primitive(f).div_rem(k, &g).1.is_zero())
    };
    let lift = |degree: usize| {
        let job = |k: &Field, given| {
            Some(image(k, given)).filter(|common| common.degree() == degree).map(|f| vec![f.into()])
        };
        let prove = &mut |guess: &[Poly]| {
            Some(guess[0].clone().monic(k)).filter(|g| g.degree() == degree && divides(g))
        };
        if degree == 0 { Some(Poly::one(k)) } else { k.guess(&given, &job, prove) }
    };
    let degrees = k.images(&given).map(|(k, given)| image(&k, given).degree());
    let lifted = degrees.take(ATTEMPTS).find_map(lift);
    lifted.unwrap_or_else(|| pair[0].clone().euclid(k, pair[1].clone())).shifted(order)
}
