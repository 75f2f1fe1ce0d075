//! Colengths over Q.
//!
//! Below a bound, the colength is the number of monomials less the rank of the multiples of the
//! generators. A rank can only drop modulo p, so one prime bounds the colength from above. If the
//! rank is at most ρ modulo primes whose product passes Hadamard's bound for the minors of size
//! ρ + 1, these minors vanish, and that bounds it from below.

use super::staircase::{Staircase, Truncated};
use crate::arithmetic::reduction::{Reduction, log_norm};
use crate::arithmetic::vector::Vector;
use crate::arithmetic::word::{LIFTING_PRIME_BITS, lifting_primes};
use crate::arithmetic::{Poly, Rationals};
use crate::control::{parallel, percent, quietly, report, spend};
use std::time::Instant;

/// Up to this many primes cost less than one exact run.
const FEW_PRIMES: usize = 8;
/// The primes of one parallel job list.
const BATCH: usize = 1 << 10;

/// Each round has its own prime, so that finitely many unlucky ones do no harm.
pub fn closed_colength(ideal: &Truncated<Rationals>, round: usize) -> Option<u128> {
    let started = Instant::now();
    let mut ideal = integral(ideal, ideal.bound);
    let closed = modulo(&ideal, lifting_primes().nth(round)?).closed()?;
    let time = started.elapsed();
    // The terms that were cut off need not be integral at the prime. One step further on they lie
    // in the maximal ideal times the ideal, where they change nothing.
    if closed.reach + ideal.weights[1] > ideal.bound {
        return None;
    }
    ideal = integral(&ideal, closed.reach);
    let rank = Staircase::monomials(ideal.weights, ideal.bound) - closed.colength;
    let log_row = |f: &Vector<Rationals>| {
        log_norm(&Poly::new(
            &Rationals,
            0,
            f.0.iter().flat_map(|row| row.coefficients().to_vec()).collect(),
        ))
    };
    let bits = (rank + 1) as f64 * ideal.generators.iter().map(log_row).fold(0.0, f64::max);
    let count = ((bits / LIFTING_PRIME_BITS) as usize).saturating_add(1);
    // Sparse equations often keep small numbers. A product of n words costs about n^2 residues.
    if count > FEW_PRIMES
        && let Some(exact) = ideal.staircase(&Rationals, 16 * count.isqrt())
    {
        return (exact.count() == closed.colength).then_some(closed.colength);
    }
    // A budget sees none of the parallel work, so it is announced.
    spend((time.as_nanos() as usize / 8).saturating_mul(count));
    let mut primes = lifting_primes();
    for done in (0..count).step_by(BATCH) {
        report(|| {
            format!("colength at most {}, proof {}% done", closed.colength, percent(done, count))
        });
        let batch: Vec<_> = primes.by_ref().take(BATCH.min(count - done)).collect();
        let cost = time.saturating_mul(batch.len() as u32) / 2;
        let counts = parallel::map(batch, cost, |p| quietly(|| modulo(&ideal, p).count()));
        if counts.iter().any(|&count| count < closed.colength) {
            return None;
        }
    }
    Some(closed.colength)
}

/// The generators cut at a bound, with coprime integer coefficients.
fn integral(ideal: &Truncated<Rationals>, bound: usize) -> Truncated<Rationals> {
    let (k, [p, q]) = (&Rationals, ideal.weights);
    let cut = |f: &Vector<Rationals>| {
        let row =
            |(y, row): (usize, &Poly<_>)| row.window(k, 0..bound.saturating_sub(y * q).div_ceil(p));
        let mut f = Vector(f.0.iter().enumerate().map(row).collect());
        let lead = f.lowest_terms().next()?;
        f.normalize(k, lead);
        Some(f)
    };
    Truncated {
        generators: ideal.generators.iter().filter_map(cut).collect(),
        weights: ideal.weights,
        bound,
    }
}

fn modulo(ideal: &Truncated<Rationals>, p: u64) -> Staircase {
    let mut reduction = Reduction::new(p);
    let mut image = |f: &Vector<Rationals>| {
        Vector(
            f.0.iter()
                .map(|row| reduction.poly(row).expect("the coefficients are integers"))
                .collect(),
        )
    };
    let generators = ideal.generators.iter().map(&mut image).collect();
    let image = Truncated { generators, weights: ideal.weights, bound: ideal.bound };
    image.staircase(&reduction.field, usize::MAX).expect("residues have no height")
}
