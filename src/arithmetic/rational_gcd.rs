//! The gcd of polynomials over Q, where Euclid's remainders would grow.

use super::crt::{Crt, Fractions};
use super::field::euclid;
use super::reduction::Reduction;
use super::word::lifting_primes;
use super::{Field, Poly, Rationals, WideField};

/// Below this degree, Euclid's algorithm ends before its numbers are large.
const SMALL_DEGREE: usize = 6;

/// The gcd can only grow modulo a prime that keeps the degrees. So a lift of the least one seen
/// that divides both polynomials is their gcd.
pub fn gcd(a: Poly<Rationals>, b: Poly<Rationals>) -> Poly<Rationals> {
    let k = &Rationals;
    if a.coefficients().len().min(b.coefficients().len()) <= SMALL_DEGREE {
        return euclid(k, a, b);
    }
    let order = a.order().min(b.order());
    let pair = [a.with_order(0), b.with_order(0)];
    let mut images: Vec<(u64, Poly<WideField>)> = Vec::new();
    for p in lifting_primes() {
        let mut reduction = Reduction::new(p);
        let [Some(a), Some(b)] = pair.each_ref().map(|f| reduction.faithful(f)) else { continue };
        let image = a.gcd(&reduction.field, b);
        if image.is_constant() {
            return Poly::term(k, k.one(), order);
        }
        images.retain(|other| other.1.degree() <= image.degree());
        if images.iter().all(|other| other.1.degree() == image.degree()) {
            images.push((p, image));
            let divides = |g: &Poly<_>| pair.iter().all(|f| f.clone().div_rem(k, g).1.is_zero());
            if images.len().is_power_of_two()
                && let Some(common) = lift(&images).filter(divides)
            {
                // A guess may be a multiple of the gcd by a fraction that is 1 modulo the primes.
                return common.monic(k).shifted(order);
            }
        }
    }
    unreachable!("almost all primes serve")
}

fn lift(images: &[(u64, Poly<WideField>)]) -> Option<Poly<Rationals>> {
    let crt = Crt::new(&images.iter().map(|image| image.0).collect::<Vec<_>>());
    let mut fractions = Fractions::new(&crt);
    let guess = |n| fractions.guess(images.iter().map(|image| image.1.get(n).map_or(0, |&c| c)));
    Some(Poly::new(&Rationals, 0, (0..images[0].1.end()).map(guess).collect::<Option<_>>()?))
}
