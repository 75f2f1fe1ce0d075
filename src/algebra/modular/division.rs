//! Division over Q by exact rows: the digits modulo many primes, lifted under a running bound.

use super::lift::{Lift, Moduli, RowSizes};
use crate::algebra::data::{Frame, Valuation};
use crate::algebra::methods::division::{self, Keep};
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::word::lifting_primes;
use crate::arithmetic::{Field, Poly, Rationals, Series, WideField};
use crate::control::{parallel, percent, quietly, report};
use std::time::{Duration, Instant};

/// See [`division::divide`].
pub fn divide(
    frame: &Frame<Rationals>,
    dividends: Vec<Series<Rationals>>,
    cap: usize,
    keep: Keep,
) -> Vec<Series<Rationals>> {
    if is_short_and_tall(frame, &dividends, cap) {
        return division::divide(&Rationals, frame.clone(), dividends, cap, keep);
    }
    let sizes = RowSizes::new(frame);
    // With short rows, a prime may hide a multiplier that would have ended the precision.
    let one_prime_refutes =
        keep == Keep::Verdict && frame.factors.iter().all(|f| f.precision >= cap);
    let mut lifts: Vec<_> = dividends
        .into_iter()
        .map(|f| Lift::new(frame.kind, f.capped(&Rationals, cap), keep))
        .collect();
    let (mut primes, mut moduli) = (lifting_primes(), Moduli::default());
    let (mut prime_cost, mut lift_cost) = (Duration::ZERO, Duration::ZERO);
    let total = left(lifts.iter(), cap);
    while let Some(wanted) = lifts.iter().filter_map(Lift::primes_wanted).max() {
        let batch: Vec<u64> = primes.by_ref().take(wanted - moduli.len()).collect();
        let (started, count) = (Instant::now(), batch.len() as u32);
        let open: Vec<&Lift> = lifts.iter().filter(|lift| lift.primes_wanted().is_some()).collect();
        let progress = |index| {
            report(|| {
                let share = percent(total.saturating_sub(left(open.iter().copied(), cap)), total);
                format!(
                    "division, {share}% of the digits done, at prime {} of {wanted}",
                    moduli.len() + index + 1
                )
            })
        };
        let images = parallel::map(
            batch.into_iter().enumerate().collect(),
            prime_cost * count,
            |(index, p)| {
                progress(index);
                Some((p, quietly(|| digits_modulo(p, frame, &open, cap))?))
            },
        );
        prime_cost = started.elapsed() / count;
        for (p, digits) in images.into_iter().flatten() {
            if one_prime_refutes && let Some(gap) = first_gap(frame, &digits) {
                // Nonzero modulo p, hence nonzero.
                return vec![Series::power_of_x(&Rationals, gap)];
            }
            moduli.push(p);
            let open = lifts.iter_mut().filter(|lift| lift.primes_wanted().is_some());
            open.zip(digits).for_each(|(lift, digits)| lift.receive(digits));
        }
        moduli.close_batch();
        let open: Vec<&mut Lift> =
            lifts.iter_mut().filter(|lift| lift.primes_wanted().is_some()).collect();
        let started = Instant::now();
        parallel::map(open, lift_cost, |lift| lift.advance(&sizes, &moduli));
        lift_cost = 2 * started.elapsed();
    }
    lifts.into_iter().map(|lift| lift.finish(&sizes)).collect()
}

/// How many digits are still to be lifted.
fn left<'a>(lifts: impl Iterator<Item = &'a Lift>, cap: usize) -> usize {
    lifts
        .map(|lift| lift.ahead().end.min(cap).saturating_sub(lift.ahead().start))
        .fold(0, usize::saturating_add)
}

/// Whether the division has few steps on huge numbers. Then reducing its input modulo each of
/// many primes costs more than all of its exact arithmetic.
fn is_short_and_tall(
    frame: &Frame<Rationals>,
    dividends: &[Series<Rationals>],
    cap: usize,
) -> bool {
    /// Bits for each exponent. Timed on (x^8, x^12 + c x^14 + x^15) with c a fraction of 30 to
    /// 3000 digits, the two routes are within a factor of 1.5 on either side of this.
    const TALL: usize = 256;
    let span = |f: &Series<Rationals>| match frame.kind {
        Valuation::Local => cap.saturating_sub(f.order()),
        Valuation::Global => f.poly.end(),
    };
    let bound = dividends.iter().map(span).max().unwrap_or(0).saturating_mul(TALL);
    frame
        .factors
        .iter()
        .chain(dividends)
        .flat_map(|f| f.poly.coefficients())
        .any(|c| Rationals.height(c) > bound)
}

/// The digits that are still to be lifted, unless the prime changes the ends of a factor.
fn digits_modulo(
    p: u64,
    frame: &Frame<Rationals>,
    open: &[&Lift],
    cap: usize,
) -> Option<Vec<Series<WideField>>> {
    let mut reduction = Reduction::new(p);
    let factors =
        frame.factors.iter().map(|f| reduction.faithful_series(f)).collect::<Option<_>>()?;
    let image = Frame { kind: frame.kind, values: frame.values.clone(), factors };
    let mut reduce = |f: &Series<Rationals>| {
        Some(Series { poly: reduction.poly(&f.poly)?, precision: f.precision })
    };
    let dividends = open.iter().map(|lift| reduce(lift.dividend())).collect::<Option<_>>()?;
    let k = &reduction.field;
    let digits = division::divide(k, image, dividends, cap, Keep::Digits).into_iter().zip(open);
    Some(digits.map(|(f, lift)| Series { poly: f.poly.window(k, lift.ahead()), ..f }).collect())
}

fn first_gap(frame: &Frame<Rationals>, digits: &[Series<WideField>]) -> Option<usize> {
    let nonzero = |f: &Poly<WideField>| {
        (f.order()..f.end()).find(|&n| f.get(n) != Some(&0) && !frame.values.contains(n))
    };
    digits.iter().find_map(|f| nonzero(&f.poly))
}
