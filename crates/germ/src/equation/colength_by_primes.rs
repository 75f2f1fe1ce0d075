//! Colengths over Q and number fields.
//!
//! Below a bound, the colength is the number of monomials less the rank of the multiples of the
//! generators. A rank can only drop modulo p, so one prime bounds the colength from above. If the
//! rank is at most ρ at all specialisations over some primes, whose product passes Hadamard's bound
//! for the minors of size ρ + 1, these minors vanish, and that bounds it from below.

use super::staircase::{Staircase, Truncated};
use arithmetic::poly_vector::PolyVector;
use arithmetic::reduction::log_sum;
use arithmetic::specialization::Given;
use arithmetic::specialization::integral::support;
use arithmetic::{Field, Poly, Series};
use runtime::word::LIFTING_PRIME_BITS;
use runtime::{collected, parallel, percent, quietly, report, spend};
use std::time::{Duration, Instant};

/// Up to this many primes cost less than one exact run.
const FEW_PRIMES: usize = 8;
/// The primes of one parallel job list.
const BATCH: usize = 1 << 10;

/// The colength, if all monomials from the weight `ideal.bound` on lead elements. `round` counts
/// the earlier tries. Each has its own prime, so that finitely many unlucky ones do no harm.
/// Before a long proof, a `rival` method is told its time and may answer instead.
pub fn closed_colength(
    k: &Field,
    ideal: &Truncated,
    round: usize,
    rival: &mut dyn FnMut(Duration) -> Option<u128>,
) -> Option<u128> {
    let started = Instant::now();
    let mut ideal = integral(k, ideal, ideal.bound);
    let (finite, images) = k.primes().skip(round).find_map(|p| k.image(p, &rows(&ideal)))?;
    let closed = staircase_of_image(&finite, &ideal, images)?.closed()?;
    let time = started.elapsed().saturating_mul(k.degree() as u32);
    // The terms that were cut off need not be integral at the prime. One step further on they lie
    // in the maximal ideal times the ideal, where they change nothing.
    if closed.reach + ideal.weights[1] > ideal.bound {
        return None;
    }
    ideal = integral(k, &ideal, closed.reach);
    let rank = Staircase::monomials(ideal.weights, ideal.bound) - closed.colength;
    let log_row =
        |f: &PolyVector| log_sum(f.0.iter().filter(|f| !f.is_zero()).map(|row| k.log_norm(row)));
    let bits = (rank + 1) as f64 * ideal.generators.iter().map(log_row).fold(0.0, f64::max);
    let count = ((bits / LIFTING_PRIME_BITS) as usize).saturating_add(1);
    // Sparse equations often keep small numbers. A product of n words costs about n^2 residues.
    if count > FEW_PRIMES
        && let Some(exact) = ideal.staircase(k, 16 * count.isqrt() * k.degree())
    {
        return (exact.count() == closed.colength).then_some(closed.colength);
    }
    if let Some(colength) = rival(time.saturating_mul(count.min(1 << 30) as u32) / 2) {
        return Some(colength);
    }
    // A budget sees none of the parallel work, so it is announced.
    spend((time.as_nanos() as usize / 8).saturating_mul(count));
    let (given, mut primes, mut done) = (rows(&ideal), k.primes(), 0);
    // It gives x to the colength, so that the least over the specialisations of a prime is an
    // order.
    let job = |k: &Field, images| {
        let colength = usize::try_from(staircase_of_image(k, &ideal, images)?.count());
        Some(vec![Series::power_of_x(k, colength.unwrap_or(usize::MAX))])
    };
    while done < count {
        report(|| {
            format!("colength at most {}, proof {}% done", closed.colength, percent(done, count))
        });
        let batch: Vec<_> = primes.by_ref().take(BATCH.min(count - done)).collect();
        let cost = time.saturating_mul(batch.len() as u32) / 2;
        let least = |p| Some(support(k.modulo(p, &given, &job)?.iter().map(|f| &f.poly)).start);
        for colength in parallel::map(batch, cost, |p| quietly(|| least(p))).into_iter().flatten() {
            if (colength as u128) < closed.colength {
                return None;
            }
            done += 1;
        }
    }
    Some(closed.colength)
}

/// The generators cut at a bound, with whole coefficients.
fn integral(k: &Field, ideal: &Truncated, bound: usize) -> Truncated {
    let [p, q] = ideal.weights;
    let cut = |f: &PolyVector| {
        let row = |(y, row): (usize, &Poly)| row.window(0..bound.saturating_sub(y * q).div_ceil(p));
        let mut f = PolyVector(collected(f.0.iter().enumerate().map(row)));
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

fn rows(ideal: &Truncated) -> Given<'_> {
    Given::any(ideal.generators.iter().flat_map(|f| &f.0))
}

/// From the images of the [`rows`] of an ideal.
fn staircase_of_image(k: &Field, ideal: &Truncated, images: Vec<Series>) -> Option<Staircase> {
    let mut rows = images.into_iter().map(|f| f.poly);
    let take = |f: &PolyVector| PolyVector(collected(rows.by_ref().take(f.0.len())));
    let generators = ideal.generators.iter().map(take).collect();
    Truncated { generators, ..*ideal }.staircase(k, usize::MAX)
}
