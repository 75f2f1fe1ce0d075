//! Takes dividends through the rows block by block, and shares them out among the threads.

use super::MOST_LIMBS;
use super::rest::{Block, Rest};
use super::rows::{Multiplier, Rows};
use arithmetic::Integer;
use arithmetic::kernels::LANES;
use arithmetic::whole_series::{self, Factor, Planes, Scratch};
use runtime::sorting::Arrange;
use runtime::{Progress, parallel};
use std::cmp::Reverse;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// The limbs of the rows in a block, before its last tile. From 16 to 64 the benchmark's rows
/// change by about a tenth.
const WIDEST: usize = 32;

impl Multiplier for Scratch {
    type Series = Planes;
    type Factor = Arc<Factor>;

    fn series(numbers: &[Integer]) -> Option<Planes> {
        Some(whole_series::planes(numbers))
    }

    fn factor(numbers: &[Integer]) -> Option<Arc<Factor>> {
        Factor::new(numbers).map(Arc::new)
    }

    fn product(&mut self, series: &Planes, factor: &Arc<Factor>, length: usize) -> Option<Planes> {
        Some(Scratch::product(self, series, factor, length))
    }

    fn lead(&mut self, series: &Planes) -> Integer {
        self.coefficient(series, 0)
    }
}

/// Each makes the rows for itself, which costs less than passing them between cores.
struct Sweep<'a, 'b> {
    rows: Rows<'a, Scratch>,
    /// Those that are not done.
    rests: Vec<&'b mut Rest>,
    scratch: Scratch,
    progress: Progress,
    width: usize,
    /// The time ahead if no block costs more than the last.
    ahead: Duration,
    is_refuted: bool,
}

impl<'a, 'b> Sweep<'a, 'b> {
    fn new(
        rows: Rows<'a, Scratch>,
        rests: Vec<&'b mut Rest>,
        width: usize,
        ahead: Duration,
    ) -> Self {
        let progress = Progress::new("division", rows.exponents.len());
        Self { rows, rests, scratch: Scratch::default(), progress, width, ahead, is_refuted: false }
    }

    fn block(&mut self, start: usize) -> Option<Block> {
        let (mut block, mut limbs) = (Block { start, rows: Vec::new(), count: 0 }, 0);
        let length = self.rows.exponents.end.saturating_sub(start).min(8 * LANES * self.width);
        while limbs < self.width && block.rows.len() < length {
            for n in (block.end()..).take(LANES) {
                let row = if self.rows.has(n) { Some(self.rows.get(n)?) } else { None };
                limbs += row.as_ref().map_or(0, |row| row.series.depth());
                block.count += usize::from(row.is_some());
                block.rows.push(row);
            }
        }
        (limbs <= MOST_LIMBS).then_some(block)
    }

    /// Goes on to the end, or to the first block after which it should pause.
    fn run(&mut self, should_pause: impl Fn(&Self) -> bool) -> Option<()> {
        while let Some(start) = self.rests.iter().map(|rest| rest.start).min() {
            self.progress.reach(start.saturating_sub(self.rows.exponents.start));
            let (block, mut used, mut cost) = (self.block(start)?, 0, Duration::ZERO);
            for rest in self.rests.iter_mut().filter(|rest| rest.start < block.end()) {
                let (rows, time) = rest.pass(&mut self.scratch, &block);
                used = used.max(rows);
                cost += if rest.is_done() { Duration::ZERO } else { time };
            }
            if self.rests.iter().any(|rest| rest.is_refuted()) {
                self.is_refuted = true;
                break;
            }
            self.rests.retain(|rest| !rest.is_done());
            // A sparse division would make most rows of a wide block in vain.
            let is_dense = 4 * used >= block.count;
            self.width = if is_dense { WIDEST.min(4 * self.width) } else { self.width.div_ceil(2) };
            let blocks = self.rows.exponents.end.saturating_sub(block.end()) / block.rows.len();
            self.ahead = cost.saturating_mul(blocks as u32);
            if should_pause(self) {
                break;
            }
        }
        Some(())
    }

    /// Where the dividends are too few for the threads, each shares out its own work instead.
    fn can_split(&self) -> bool {
        self.rests.len() > 1
            && (2..2 * self.rests.len()).contains(&parallel::threads_for(self.ahead))
    }

    fn split_off(&mut self) -> Self {
        let mut parts = [Vec::new(), Vec::new()];
        self.rests.arrange_by_key(|rest| rest.start);
        // Back and forth, since later dividends are shorter.
        for (rest, turn) in self.rests.drain(..).zip([0, 1, 1, 0].into_iter().cycle()) {
            parts[turn].push(rest);
        }
        let [rests, kept] = parts;
        (self.rests, self.ahead) = (kept, self.ahead / 2);
        Sweep::new(self.rows.clone(), rests, self.width, self.ahead)
    }
}

/// `None` if a row proves too large.
pub fn finish(rows: Rows<Scratch>, rests: &mut [Rest]) -> Option<()> {
    let open = rests.iter_mut().filter(|rest| !rest.is_done()).collect();
    let mut sweeps = vec![Sweep::new(rows, open, 1, Duration::ZERO)];
    while !sweeps.is_empty() {
        if let [only] = &mut sweeps[..]
            && !only.can_split()
        {
            only.run(Sweep::can_split)?;
        } else {
            let threads = parallel::threads_for(sweeps.iter().map(|sweep| sweep.ahead).sum());
            let is_divisible = |sweep: &&mut Sweep| sweep.rests.len() > 1;
            while sweeps.len() < threads
                && let Some(largest) =
                    sweeps.iter_mut().filter(is_divisible).min_by_key(|sweep| Reverse(sweep.ahead))
            {
                let half = largest.split_off();
                sweeps.push(half);
            }
            // Once a thread is idle all pause, and the work is shared out again.
            let is_idle = AtomicBool::new(false);
            let outcomes = parallel::map(sweeps.iter_mut().collect(), Duration::MAX, |sweep| {
                let outcome = sweep.run(|_| is_idle.load(Ordering::Relaxed));
                is_idle.store(true, Ordering::Relaxed);
                outcome
            });
            outcomes.into_iter().collect::<Option<()>>()?;
        }
        if sweeps.iter().any(|sweep| sweep.is_refuted) {
            break;
        }
        sweeps.retain(|sweep| !sweep.rests.is_empty());
    }
    Some(())
}
