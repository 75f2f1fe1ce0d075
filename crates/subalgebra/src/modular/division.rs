//! Division over Q or a number field by exact rows. Unless it runs [without primes](super::exact),
//! the digits are found modulo many primes, and lifted under a running bound.

use super::digits::{Image, Problem};
use super::exact::{
    words, {self},
};
use super::lift::{Lift, Moduli};
use super::remainders::one_image_refutes;
use super::rescaling::{
    rescaled, {self},
};
use super::row_sizes::{RowSizes, leads};
use crate::data::{AperyBasis, Valuation};
use crate::methods::division::{
    Keep, {self},
};
use arithmetic::lowest_terms::{Digits, in_lowest_terms};
use arithmetic::specialization::integral::denominator;
use arithmetic::{Field, Integer, Q, Scalar, Series};
use runtime::{parallel, percent, quietly, report};
use semigroup::ValueSet;
use std::time::{Duration, Instant};

/// Up to this many exponents in all, a local division starts with eight primes at once. One prime
/// takes an eighth of the memory, and most global divisions need no more.
const SHORT: usize = 1 << 17;

/// See [`division::divide`].
pub fn divide(
    k: &Field,
    basis: &AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    keep: Keep,
) -> Vec<Series> {
    let is_local = basis.kind == Valuation::Local;
    if is_local
        && k.degree() == 1
        && let Some(found) = words::divide(k, basis, &dividends, cap, keep)
    {
        return in_lowest_terms(k, found, &vec![Integer::ONE; dividends.len()], &leads(basis));
    } else if dividends.is_empty() || is_short_and_tall(k, basis, &dividends, cap) {
        return division::divide(k, basis.clone(), dividends, cap, keep);
    }
    let length = cap.saturating_sub(dividends.iter().map(Series::order).min().unwrap_or(cap));
    let Some(ratio) = is_local.then(|| rescaling::ratio(k, basis, length, cap)).flatten() else {
        return made_whole(k, basis, dividends, cap, keep);
    };
    // A digit of the rescaled dividend is the true one, rescaled alike.
    let factor = |f: &Series| {
        let part = f.capped(f.order().saturating_add(length));
        Valuation::Local.normalized(k, rescaled(k, part, &ratio, f.order()))
    };
    let basis = AperyBasis { factors: basis.factors.iter().map(factor).collect(), ..basis.clone() };
    let origins: Vec<_> = dividends.iter().map(|f| f.poly.order()).collect();
    let all = |list: Vec<Series>, ratio: &Scalar| -> Vec<_> {
        list.into_iter().zip(&origins).map(|(f, &n)| rescaled(k, f.capped(cap), ratio, n)).collect()
    };
    let digits = made_whole(k, &basis, all(dividends, &ratio), cap, keep);
    if keep == Keep::Verdict { digits } else { all(digits, &Q.inv(&ratio)) }
}

fn made_whole(
    k: &Field,
    basis: &AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    keep: Keep,
) -> Vec<Series> {
    let is_exact = basis.kind == Valuation::Local
        && k.degree() == 1
        && exact::pays(k, basis, dividends.len(), cap);
    by_route(k, basis, dividends, (cap, keep), is_exact)
}

/// By limbs if that is asked for and they hold the rows, and otherwise by primes.
pub fn by_route(
    k: &Field,
    basis: &AperyBasis,
    dividends: Vec<Series>,
    (cap, keep): (usize, Keep),
    is_exact: bool,
) -> Vec<Series> {
    let whole = |f: Series| {
        let mut f = if f.poly.end() > cap { f.capped(cap) } else { f };
        let scale = denominator(f.poly.scalars());
        f.poly.scale(k, &scale.clone().into());
        (f, scale)
    };
    let (dividends, scales): (Vec<_>, Vec<_>) = dividends.into_iter().map(whole).unzip();
    let digits = is_exact.then(|| exact::divide(k, basis, &dividends, cap, keep)).flatten();
    match digits.map_or_else(|| by_primes(k, basis, &dividends, cap, keep), Ok) {
        Ok(digits) => in_lowest_terms(k, digits, &scales, &leads(basis)),
        Err(gap) => vec![Series::power_of_x(k, gap)],
    }
}

/// The digits of whole dividends, or else a gap that settles a verdict.
fn by_primes(
    k: &Field,
    basis: &AperyBasis,
    dividends: &[Series],
    cap: usize,
    keep: Keep,
) -> Result<Vec<Digits>, usize> {
    let one_prime_refutes = one_image_refutes(basis, dividends, cap, keep);
    let sizes = RowSizes::new(k, basis, cap);
    let problem = Problem::new(k, basis, dividends, cap);
    let mut lifts: Vec<_> = dividends.iter().map(|f| Lift::new(k, &sizes, f, keep)).collect();
    let (mut primes, mut moduli) = (k.primes(), Moduli::default());
    let (mut batch_cost, mut lift_cost) = (Duration::ZERO, Duration::ZERO);
    let total = left(lifts.iter(), cap);
    let span = dividends.iter().map(|f| f.poly.end()).max().unwrap_or(0);
    while let Some(wanted) = lifts.iter().filter_map(Lift::primes_wanted).max() {
        let is_open = |lift: &Lift| lift.primes_wanted().is_some();
        let open = lifts.iter().enumerate().filter(|(_, lift)| is_open(lift));
        let requests: Vec<_> = open.map(|(index, lift)| (index, lift.ahead())).collect();
        let share =
            percent(total.saturating_sub(left(lifts.iter().filter(|l| is_open(l)), cap)), total);
        let is_local = basis.kind == Valuation::Local;
        let is_wide =
            wanted - moduli.len() > 2 || (is_local && total <= SHORT && !one_prime_refutes);
        // Eight primes take eight times the rows, which globally are as long as the division.
        let classes = basis.values.modulus();
        let has_room =
            is_local || classes.saturating_mul(span) <= SHORT / 8 || moduli.len() > 4 * classes;
        let width = if has_room && (is_wide || moduli.len() > 4) { problem.width() } else { 1 };
        let count =
            round_size((wanted - moduli.len()).div_ceil(width), moduli.len() / width, batch_cost);
        let batch =
            |index| (moduli.len() + index * width + 1, primes.by_ref().take(width).collect());
        let batches: Vec<(usize, Vec<u64>)> = (0..count).map(batch).collect();
        let timed = parallel::map(batches, batch_cost * count as u32, |(index, primes)| {
            let most = wanted.max(index);
            report(|| format!("division, {share}% of the digits done, at prime {index} of {most}"));
            let started = Instant::now();
            (quietly(|| problem.modulo(&primes, &requests)), started.elapsed())
        });
        batch_cost = timed[0].1;
        for (primes, images) in timed.into_iter().flat_map(|timed| timed.0) {
            if one_prime_refutes && let Some(gap) = first_gap(&basis.values, &images) {
                // Nonzero modulo p, hence nonzero.
                return Err(gap);
            }
            moduli.extend(&primes);
            for (index, image) in images.into_iter().enumerate() {
                lifts[requests[index / k.degree()].0].receive(image);
            }
        }
        moduli.close_batch();
        let open: Vec<_> = lifts.iter_mut().filter(|lift| is_open(lift)).collect();
        let started = Instant::now();
        parallel::map(open, lift_cost.max(batch_cost / 2), |lift| lift.advance(&moduli));
        lift_cost = 2 * started.elapsed();
        moduli.free_maps();
    }
    Ok(lifts.into_iter().map(Lift::finish).collect())
}

/// How many batches of primes to take next. Their digits wait in memory for the lifts, so a round
/// adds only a share to the batches that are `done`. It leaves no thread idle.
fn round_size(wanted: usize, done: usize, cost: Duration) -> usize {
    let count = wanted.min(4.max(done / 4));
    count.next_multiple_of(parallel::threads_for(cost * wanted as u32).min(2 * wanted - 1))
}

/// How many digits are still to be lifted.
fn left<'a>(lifts: impl Iterator<Item = &'a Lift<'a>>, cap: usize) -> usize {
    lifts
        .map(|lift| lift.ahead().end.min(cap).saturating_sub(lift.ahead().start))
        .fold(0, usize::saturating_add)
}

/// Whether the division has few steps on huge numbers. Then reducing its input modulo each of
/// many primes costs more than all of its exact arithmetic.
fn is_short_and_tall(k: &Field, basis: &AperyBasis, dividends: &[Series], cap: usize) -> bool {
    /// Bits for each exponent. Timed on (x^8, x^12 + c x^14 + x^15) with c a fraction of 30 to
    /// 3000 digits, the two routes are within a factor of 1.5 on either side of this.
    const TALL: usize = 256;
    let span = |f: &Series| match basis.kind {
        Valuation::Local => cap.saturating_sub(f.order()),
        Valuation::Global => f.poly.end(),
    };
    // The height is that of all coordinates, and an exact product takes each pair of them.
    let weight = TALL * k.degree().pow(2);
    let bound = dividends.iter().map(span).max().unwrap_or(0).saturating_mul(weight);
    let mut coefficients = basis.factors.iter().chain(dividends).flat_map(|f| f.poly.scalars());
    coefficients.any(|c| k.height(c) > bound)
}

fn first_gap(values: &ValueSet, digits: &[Image]) -> Option<usize> {
    digits.iter().find_map(|f| f.exponents.clone().find(|&n| f.has(n) && !values.contains(n)))
}
