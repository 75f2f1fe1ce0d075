//! How a division over a field of words goes on once it has proved long: as it is, on threads, or by divide
//! and conquer.
//!
//! Costs are counted in terms of a direct product.

use super::evaluation::Bits;
use super::members::Members;
use super::{Keep, Stage, blocks, by_horner, divide_and_conquer, with_takeover};
use crate::data::{AperyBasis, Valuation};
use arithmetic::Field;
use arithmetic::series::{Reciprocal, Series};
use runtime::word::SplitMix;
use runtime::{filled, parallel};
use std::ops::Range;
use std::time::Duration;

/// The rows of the classes in a leaf take up to this many residues for each exponent.
const ROOM: usize = 24;
/// What starting a product or a row costs.
const START: f64 = 1500.0;
/// What a term costs in a row that is in no near cache.
const STREAMING: f64 = 2.0;
/// The exponents by which the rows of a range are judged.
const SAMPLES: usize = 32;
/// Whether the dividends end early shows only on the way, so a division keeps to its rows until it
/// has spent this share of what divide and conquer would cost.
const PATIENCE: f64 = 1.0 / 32.0;

/// See [`super::divide`].
pub fn divide(
    k: &Field,
    basis: AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    keep: Keep,
) -> Vec<Series> {
    with_takeover(k, basis, dividends, cap, keep, &mut |stage| match stage.basis.kind {
        Valuation::Local => take_over(k, stage, cap, keep),
        Valuation::Global => by_horner(k, stage, cap),
    })
}

/// A local division that goes on by divide and conquer at the first offer, with leaves of so many
/// blocks.
pub fn by_bisection(
    k: &Field,
    basis: AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
    blocks: usize,
) -> Option<Vec<Series>> {
    let (size, mut is_used) = (blocks * basis.values.modulus(), false);
    let digits = with_takeover(k, basis, dividends, cap, Keep::Digits, &mut |stage| {
        is_used = stage.basis.is_known(stage.next, cap);
        if is_used {
            divide_and_conquer::finish(k, stage, cap, size, Duration::from_secs(1));
        }
        is_used
    });
    is_used.then_some(digits)
}

fn take_over(k: &Field, stage: Stage, cap: usize, keep: Keep) -> bool {
    let Stage { basis, next, start, .. } = stage;
    let open = || stage.digits.iter().filter(|f| f.poly.end() > next);
    // A shorter division is soon over, and a longer one is sparse or does not fit the memory.
    if !(1 << 11..1 << 40).contains(&(cap - next).saturating_mul(open().count())) {
        return false;
    }
    let (costs, count) = (Costs::new(k, &stage, cap), open().count());
    let [for_rows, for_each] = costs.by_rows(next..cap);
    let (size, by_bisection) = costs.by_bisection(next..cap, count);
    let time =
        |cost: f64| Duration::from_secs_f64((cost * k.term_seconds().unwrap_or(0.0)).min(1e6));
    // Divide and conquer cannot tell that a quotient is exact.
    let runs_on = |f: &Series| !f.is_exact() && f.poly.end() > next.midpoint(cap);
    let may_round = keep != Keep::Digits || open().any(runs_on);
    if by_bisection < for_rows + for_each * count as f64 && basis.is_known(next, cap) {
        let spent: f64 = costs.by_rows(start..next).iter().sum();
        let is_time = may_round && spent > PATIENCE * by_bisection;
        if is_time {
            divide_and_conquer::finish(k, stage, cap, size, time(by_bisection));
        }
        return is_time;
    }
    // Each thread makes all the rows for itself.
    let threads = parallel::threads_for(time(
        for_each * count as f64 - for_rows.min(for_each * count as f64),
    ))
    .min(count);
    if threads > 1 {
        let mut shares = filled(Vec::new(), threads);
        let open = stage.digits.iter().enumerate().filter(|(_, f)| f.poly.end() > next);
        // Back and forth, since later dividends tend to be shorter.
        for ((index, f), turn) in open.zip((0..threads).chain((0..threads).rev()).cycle()) {
            shares[turn].push((index, f.clone()));
        }
        let done = parallel::map(shares, Duration::MAX, |share| {
            let (indices, mut digits): (Vec<usize>, Vec<_>) = share.into_iter().unzip();
            blocks::divide(k, basis, &mut digits, next..cap, &mut |_| false);
            indices.into_iter().zip(digits)
        });
        done.into_iter().flatten().for_each(|(index, f)| stage.digits[index] = f);
    }
    threads > 1
}

/// Rough estimates, from profiles of the benchmark's curves.
struct Costs<'a> {
    k: &'a Field,
    basis: &'a AperyBasis,
    members: Members<'a>,
    cap: usize,
    /// How long a row is for each unit of its value, unless the cap cuts it.
    slope: f64,
    /// The share of the values that have needed their rows.
    usage: f64,
}

impl<'a> Costs<'a> {
    fn new<'b: 'a>(k: &'a Field, stage: &Stage<'b, '_>, cap: usize) -> Self {
        let Stage { basis, next, start, density, .. } = *stage;
        let slope = |f: &Series| (f.poly.coefficients().len() - 1) as f64 / f.order().max(1) as f64;
        let slope = basis.factors.iter().map(slope).fold(0.0, f64::max);
        let members = Members::new(&basis.values, 0);
        let costs = Self { k, basis, members, cap, slope, usage: 1.0 };
        let values = costs.samples(start..next).count() as f64 / SAMPLES as f64;
        // Few dividends have a term at every value, and the samples are few.
        Self { usage: if 4.0 * density < values { density / values } else { 1.0 }, ..costs }
    }

    /// The values among some scattered exponents.
    fn samples(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        let mut random = SplitMix(0);
        let sample = move |i| {
            range.start + (i * range.len() + random.word() as usize % range.len().max(1)) / SAMPLES
        };
        (0..SAMPLES).map(sample).filter(|&n| self.members.contains(n))
    }

    /// For each coefficient of a product by a factor of this length.
    fn product(&self, length: usize) -> f64 {
        self.k.product_cost(length) as f64
    }

    fn step_terms(&self) -> usize {
        self.basis.factors[0].poly.term_count()
    }

    /// Of the rows, and of each dividend.
    fn by_rows(&self, range: Range<usize>) -> [f64; 2] {
        let weight = self.usage * range.len() as f64 / SAMPLES as f64;
        let lengths =
            self.samples(range).map(|n| (self.slope * n as f64).min((self.cap - n) as f64));
        let (count, total) =
            lengths.fold((0.0, 0.0), |sum, length| (sum.0 + weight, sum.1 + weight * length));
        let step = if self.step_terms() > 1 { self.product(self.step_terms()) } else { 0.0 };
        [count * 4.0 * START + total * step, count * START + total * STREAMING]
    }

    /// The best size for a leaf, and the cost with it.
    fn by_bisection(&self, range: Range<usize>, dividends: usize) -> (usize, f64) {
        let (m, bits) = (self.basis.values.modulus(), Bits::new(self.basis, &range));
        let (length, d) = (range.len() as f64, dividends as f64);
        let values = self.samples(range.clone()).count() as f64 / SAMPLES as f64 * length;
        let step = self.basis.factors[0].poly.coefficients().len();
        let with_depth = |depth: u32| {
            let size = range.len().div_ceil(1 << depth).next_multiple_of(m);
            let (dense, quotient) =
                (self.product(size), Reciprocal::cost(step, |n| self.product(n)));
            let (leaf, blocks) = (size as f64, length / m as f64);
            let shared = leaf * (1.5 * dense * m as f64 + blocks * quotient);
            let leaves =
                length * (leaf / 2.0 * STREAMING + START + dense) + blocks * leaf / 2.0 * quotient;
            // Half of the values are applied at each level, in about two products for each short
            // sum.
            let short = bits.short_length.min(range.len() / 4) as f64;
            let sums = (values / bits.short_count as f64)
                .max(self.cap as f64 / m.max(bits.short_length) as f64);
            let level = values / 2.0 * (START + 2.0 * short)
                + sums * 4.0 * short * self.product(bits.short_length);
            // Products with the step are truncated, and measured about half of these counts.
            let share = if step > 1 { 0.5 } else { 1.0 };
            (size, share * (shared + d * (leaves + f64::from(depth) * level)))
        };
        let most = (ROOM * range.len() / m).max(2 * m);
        let sizes = (0..=(range.len() / m).max(1).ilog2()).map(with_depth);
        sizes
            .filter(|size| size.0 <= most)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or((m, f64::MAX))
    }
}
