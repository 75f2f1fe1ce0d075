//! A proof that a polynomial is irreducible, from its factors at some specialisations.

use crate::specialization::{Given, SPECIALIZATIONS_TRIED};
use crate::{EXACT, Field, Poly, Series};
use runtime::word::is_prime;

/// An irreducible quadratic splits at this many specialisations once in a million times.
const SPECIALIZATIONS: usize = 20;

/// For a monic polynomial. The degree of a factor is a sum of degrees of factors at every
/// specialisation.
pub fn is_surely_irreducible(k: &Field, f: &Poly) -> bool {
    let (given, mut possible) = (Given::faithful([(f, EXACT)]), vec![true; f.degree()]);
    let degrees = |(k, image): (Field, Vec<Series>)| {
        let f = Some(&image[0].poly).filter(|f| f.is_separable(&k))?;
        Some(k.factors(f).ok()?.iter().map(Poly::degree).collect::<Vec<_>>())
    };
    // Factoring takes a power for each bit of the prime. An abelian field has primes of its own.
    let primes: Box<dyn Iterator<Item = u64>> = match k {
        Field::Numbers(k) if k.conductor().is_none() => Box::new((101..).filter(|&n| is_prime(n))),
        _ => k.primes(),
    };
    let images = primes.take(SPECIALIZATIONS_TRIED).filter_map(|p| k.image(p, &given));
    images.filter_map(degrees).take(SPECIALIZATIONS).any(|degrees| {
        let mut sums: Vec<bool> = (0..f.degree()).map(|n| n == 0).collect();
        for degree in degrees {
            (degree..sums.len()).rev().for_each(|n| sums[n] |= sums[n - degree]);
        }
        possible.iter_mut().zip(sums).for_each(|(possible, is_sum)| *possible &= is_sum);
        !possible[1..].contains(&true)
    })
}
