//! Division over Q or a number field by exact rows: the digits modulo many primes, lifted under a
//! running bound.

use super::image::{frame_and_dividends, with_dividends};
use super::lift::{Lift, Moduli};
use super::remainders::one_place_refutes;
use super::rescaling::{self, rescaled};
use super::row_sizes::RowSizes;
use crate::algebra::data::{Frame, Valuation};
use crate::algebra::methods::division::{self, Keep};
use crate::arithmetic::places::Job;
use crate::arithmetic::places::integral::Integral;
use crate::arithmetic::{Field, Poly, Rational, Rationals, Series, WideField};
use crate::control::{parallel, percent, quietly, report};
use crate::semigroup::ValueSet;
use std::ops::Range;
use std::time::{Duration, Instant};

/// The digits of each dividend that are still to be lifted.
struct Digits<'a> {
    kind: Valuation,
    values: &'a ValueSet,
    cap: usize,
    ahead: Vec<Range<usize>>,
}

impl Job for Digits<'_> {
    fn run<K: Field>(&self, k: &K, given: Vec<Series<K>>) -> Option<Vec<Series<K>>> {
        let (frame, dividends) = frame_and_dividends(self.kind, self.values, given);
        let digits = division::divide(k, frame, dividends, self.cap, Keep::Digits);
        let window = |(f, ahead): (Series<K>, &Range<usize>)| Series {
            poly: f.poly.window(k, ahead.clone()),
            ..f
        };
        Some(digits.into_iter().zip(&self.ahead).map(window).collect())
    }
}

/// See [`division::divide`].
pub fn divide<F: Integral>(
    k: &F,
    frame: &Frame<F>,
    dividends: Vec<Series<F>>,
    cap: usize,
    keep: Keep,
) -> Vec<Series<F>> {
    if dividends.is_empty() || is_short_and_tall(k, frame, &dividends, cap) {
        return division::divide(k, frame.clone(), dividends, cap, keep);
    }
    let length = cap.saturating_sub(dividends.iter().map(Series::order).min().unwrap_or(cap));
    let is_local = frame.kind == Valuation::Local;
    let Some(ratio) = is_local.then(|| rescaling::ratio(k, frame, length, cap)).flatten() else {
        return by_primes(k, frame, dividends, cap, keep);
    };
    // A digit of the rescaled dividend is the true one, rescaled alike.
    let factor = |f: &Series<F>| {
        let part = f.capped(k, f.order().saturating_add(length));
        Valuation::Local.normalized(k, rescaled(k, part, &ratio, f.order()))
    };
    let frame = Frame { factors: frame.factors.iter().map(factor).collect(), ..frame.clone() };
    let origins: Vec<_> = dividends.iter().map(|f| f.poly.order()).collect();
    let all = |list: Vec<Series<F>>, ratio: &Rational| -> Vec<_> {
        list.into_iter()
            .zip(&origins)
            .map(|(f, &n)| rescaled(k, f.capped(k, cap), ratio, n))
            .collect()
    };
    let digits = by_primes(k, &frame, all(dividends, &ratio), cap, keep);
    if keep == Keep::Verdict { digits } else { all(digits, &Rationals.inv(&ratio)) }
}

fn by_primes<F: Integral>(
    k: &F,
    frame: &Frame<F>,
    dividends: Vec<Series<F>>,
    cap: usize,
    keep: Keep,
) -> Vec<Series<F>> {
    let sizes = RowSizes::new(k, frame);
    let one_prime_refutes = one_place_refutes(frame, &dividends, cap, keep);
    let mut lifts: Vec<_> =
        dividends.into_iter().map(|f| Lift::new(k, &sizes, f.capped(k, cap), keep)).collect();
    let (mut primes, mut moduli) = (k.primes(), Moduli::default());
    let (mut prime_cost, mut lift_cost) = (Duration::ZERO, Duration::ZERO);
    let total = left(lifts.iter(), cap);
    while let Some(wanted) = lifts.iter().filter_map(Lift::primes_wanted).max() {
        let batch: Vec<u64> = primes.by_ref().take(wanted - moduli.len()).collect();
        let (started, count) = (Instant::now(), batch.len() as u32);
        let open: Vec<_> = lifts.iter().filter(|lift| lift.primes_wanted().is_some()).collect();
        let share = percent(total.saturating_sub(left(open.iter().copied(), cap)), total);
        let given = with_dividends(frame, open.iter().map(|lift| lift.dividend()));
        let ahead = open.iter().map(|lift| lift.ahead()).collect();
        let job = Digits { kind: frame.kind, values: &frame.values, cap, ahead };
        let items = (moduli.len() + 1..).zip(batch).collect();
        let images = parallel::map(items, prime_cost * count, |(index, p)| {
            report(|| {
                format!("division, {share}% of the digits done, at prime {index} of {wanted}")
            });
            Some((p, quietly(|| k.modulo(p, &given, &job))?))
        });
        prime_cost = started.elapsed() / count;
        for (p, planes) in images.into_iter().flatten() {
            if one_prime_refutes && let Some(gap) = first_gap(&frame.values, &planes) {
                // Nonzero modulo p, hence nonzero.
                return vec![Series::power_of_x(k, gap)];
            }
            moduli.push(p);
            let mut planes = planes.into_iter();
            for lift in lifts.iter_mut().filter(|lift| lift.primes_wanted().is_some()) {
                planes.by_ref().take(k.degree()).for_each(|plane| lift.receive(plane));
            }
        }
        moduli.close_batch();
        let open: Vec<_> = lifts.iter_mut().filter(|lift| lift.primes_wanted().is_some()).collect();
        let started = Instant::now();
        parallel::map(open, lift_cost, |lift| lift.advance(&moduli));
        lift_cost = 2 * started.elapsed();
    }
    lifts.into_iter().map(Lift::finish).collect()
}

/// How many digits are still to be lifted.
fn left<'a, F: Integral + 'a>(lifts: impl Iterator<Item = &'a Lift<'a, F>>, cap: usize) -> usize {
    lifts
        .map(|lift| lift.ahead().end.min(cap).saturating_sub(lift.ahead().start))
        .fold(0, usize::saturating_add)
}

/// Whether the division has few steps on huge numbers. Then reducing its input modulo each of
/// many primes costs more than all of its exact arithmetic.
fn is_short_and_tall<F: Integral>(
    k: &F,
    frame: &Frame<F>,
    dividends: &[Series<F>],
    cap: usize,
) -> bool {
    /// Bits for each exponent. Timed on (x^8, x^12 + c x^14 + x^15) with c a fraction of 30 to
    /// 3000 digits, the two routes are within a factor of 1.5 on either side of this.
    const TALL: usize = 256;
    let span = |f: &Series<F>| match frame.kind {
        Valuation::Local => cap.saturating_sub(f.order()),
        Valuation::Global => f.poly.end(),
    };
    // The height is that of all coordinates, and an exact product takes each pair of them.
    let weight = TALL * k.degree().pow(2);
    let bound = dividends.iter().map(span).max().unwrap_or(0).saturating_mul(weight);
    let mut coefficients =
        frame.factors.iter().chain(dividends).flat_map(|f| f.poly.coefficients());
    coefficients.any(|c| k.height(c) > bound)
}

fn first_gap(values: &ValueSet, digits: &[Series<WideField>]) -> Option<usize> {
    let nonzero = |f: &Poly<WideField>| {
        (f.order()..f.end()).find(|&n| f.get(n) != Some(&0) && !values.contains(n))
    };
    digits.iter().find_map(|f| nonzero(&f.poly))
}
