//! What is left of one dividend in a division over Q, as integers over a common denominator.
//!
//! The integers of eight neighbouring exponents form a *tile*, with one integer in each lane of a
//! vector. A row whose lead is not 1 cancels a term only after all integers, and the denominator,
//! have been multiplied by a part of that lead: its *widening*. Doing so for each row would pass
//! over all tiles each time. So the rows of a block are applied to one tile at a time, and the
//! tiles after the block get all their multiples and widenings in a single pass.

use super::rows::{Row, integers};
use crate::methods::division::Keep;
use arithmetic::Series;
use arithmetic::integer::{
    Integer, bits, gcd, quotient, {self},
};
use arithmetic::kernels::{InstructionSet, LANES, LIMB_BITS};
use arithmetic::lowest_terms::Digits;
use arithmetic::whole_series::{
    Multiple, Planes, Scratch, Tile, {self},
};
use runtime::parallel;
use std::sync::Arc;
use std::time::Duration;

/// A common factor with fewer bits than this is not worth a pass over the tiles.
const LEAST_CONTENT: usize = 32;
/// A common factor is sought once the recent widenings have this share of the bits of the
/// denominator, within the next two bounds.
const RECENT_SHARE: usize = 6;
const FEWEST_BITS: usize = 256;
const MOST_BITS: usize = super::MOST_LIMBS * LIMB_BITS as usize;
/// A common factor is guessed from this many integers, and then tried on all.
const WITNESSES: usize = 3;

/// The least time that the multiplier of one row takes to find.
const FOR_EACH_ROW: Duration = Duration::from_nanos(500);

/// The rows for some exponents, which fill whole tiles.
pub struct Block {
    pub start: usize,
    pub rows: Vec<Option<Row<Planes>>>,
    pub count: usize,
}

impl Block {
    pub fn end(&self) -> usize {
        self.start + self.rows.len()
    }
}

pub struct Rest {
    /// The exponent of the first lane.
    pub start: usize,
    tiles: Vec<Tile>,
    denominator: Arc<Integer>,
    /// The widenings that `denominator` has still to be multiplied by.
    widening: Integer,
    /// A factor of the denominator that has come lately, and may yet cancel.
    recent: Integer,
    keep: Keep,
    pub digits: Digits,
}

/// How long this many products of vectors take, roughly.
fn duration(products: usize) -> Duration {
    let picoseconds = if InstructionSet::fastest().multiplies_limbs() { 400 } else { 2500 };
    Duration::from_nanos(products as u64 / 1000 * picoseconds)
}

impl Rest {
    /// For a whole dividend. Tiles start at multiples of their width.
    pub fn new(f: &Series, keep: Keep) -> Self {
        let mut numbers = vec![Integer::ZERO; f.poly.order() % LANES];
        numbers.extend(integers(&f.poly, f.precision));
        Self {
            start: f.poly.order() / LANES * LANES,
            tiles: numbers.chunks(LANES).map(whole_series::tile).collect(),
            denominator: Arc::new(Integer::ONE),
            widening: Integer::ONE,
            recent: Integer::ONE,
            keep,
            digits: Digits { exponents: Vec::new(), fractions: Vec::new(), precision: f.precision },
        }
    }

    pub fn is_done(&self) -> bool {
        self.tiles.is_empty()
    }

    /// Whether only a verdict is wanted, and a remainder has a term.
    pub fn is_refuted(&self) -> bool {
        self.keep == Keep::Verdict && !self.digits.exponents.is_empty()
    }

    /// Finds the digits in a block, which does not start after this does. Returns how many rows it
    /// used, and about how long they took.
    pub fn pass(&mut self, scratch: &mut Scratch, block: &Block) -> (usize, Duration) {
        // The multiples that the tiles after their own have still to get, and the scale with them.
        let (mut pending, mut scale) = (Vec::with_capacity(block.count), Integer::ONE);
        let (mut tiles, mut done) = (std::mem::take(&mut self.tiles), 0);
        for rows in block.rows[self.start - block.start..].chunks(LANES) {
            tiles.resize(tiles.len().max(done + 1), Tile::new());
            let tile = &mut tiles[done..=done];
            if !pending.is_empty() {
                scratch.update(tile, self.start, &scale, &pending);
            }
            if !tile[0].is_empty() {
                scale *= self.solve(scratch, tile, rows, &mut pending);
            }
            (self.start, done) = (self.start + LANES, done + 1);
        }
        let reach = pending.iter().map(Multiple::end).max().unwrap_or(0);
        let count = |end: usize| end.saturating_sub(self.start).div_ceil(LANES);
        tiles.drain(..done);
        tiles.resize(tiles.len().max(count(reach)).min(count(self.digits.precision)), Tile::new());
        self.tiles = tiles;
        let cost = duration(whole_series::products(&self.tiles, self.start, &pending));
        if !pending.is_empty() {
            self.subtract(scratch, &scale, &pending, cost);
        }
        self.trim();
        self.cancel_content(scratch, scale);
        (pending.len(), cost + FOR_EACH_ROW * pending.len() as u32)
    }

    /// Turns the lanes of a tile into digits, one by one. Returns what the denominator has gained.
    fn solve<'a>(
        &mut self,
        scratch: &mut Scratch,
        tile: &mut [Tile],
        rows: &'a [Option<Row<Planes>>],
        pending: &mut Vec<Multiple<'a>>,
    ) -> Integer {
        // Each widening, with the number of earlier multiples, which must be widened too.
        let mut widenings = Vec::new();
        for (n, row) in (self.start..).zip(rows) {
            if whole_series::is_zero(&tile[0], n % LANES) || n >= self.digits.precision {
                continue;
            }
            if row.is_none() || self.keep == Keep::Digits {
                let fraction = (scratch.lane(&tile[0], n % LANES), self.denominator());
                self.digits.exponents.push(n);
                self.digits.fractions.push(fraction);
            }
            let Some(row) = row else { continue };
            self.digits.precision = self.digits.precision.min(row.precision);
            let (widening, multiple) = scratch.cancelling((&tile[0], n), &row.series, &row.lead);
            pending.push(multiple);
            if n % LANES < LANES - 1 {
                scratch.update(tile, self.start, &widening, &pending[pending.len() - 1..]);
            }
            if !widening.is_one() {
                self.widening *= &widening;
                widenings.push((pending.len() - 1, widening));
            }
        }
        let mut gain = Integer::ONE;
        while let Some((end, widening)) = widenings.pop() {
            gain *= widening;
            let lacking = &mut pending[widenings.last().map_or(0, |last| last.0)..end];
            lacking.iter_mut().for_each(|multiple| scratch.scale(multiple, &gain));
        }
        gain
    }

    fn denominator(&mut self) -> Arc<Integer> {
        if !self.widening.is_one() {
            let widening = std::mem::replace(&mut self.widening, Integer::ONE);
            self.denominator = Arc::new(integer::product(&self.denominator, &widening));
        }
        self.denominator.clone()
    }

    fn subtract(
        &mut self,
        scratch: &mut Scratch,
        scale: &Integer,
        multiples: &[Multiple],
        cost: Duration,
    ) {
        let (threads, start) = (parallel::threads_for(cost), self.start);
        if threads == 1 {
            return scratch.update(&mut self.tiles, start, scale, multiples);
        }
        let size = self.tiles.len().div_ceil(2 * threads);
        parallel::map(self.tiles.chunks_mut(size).enumerate().collect(), cost, |(index, tiles)| {
            Scratch::default().update(tiles, start + index * size * LANES, scale, multiples);
        });
    }

    fn trim(&mut self) {
        let end = self.tiles.iter().rposition(|tile| !tile.is_empty()).map_or(0, |last| last + 1);
        self.tiles.truncate(end);
        let zeros = self.tiles.iter().take_while(|tile| tile.is_empty()).count();
        self.tiles.drain(..zeros);
        self.start += zeros * LANES;
    }

    /// The rows of neighbouring values are often dependent modulo the lead of the first. Then that
    /// lead divides all that is left after both, and it need not stay in the denominator.
    fn cancel_content(&mut self, scratch: &mut Scratch, scale: Integer) {
        let odd = &scale >> scale.trailing_zeros().unwrap_or(0);
        self.recent = integer::product(&self.recent, &odd);
        if bits(&self.recent)
            < (bits(&self.denominator) / RECENT_SHARE).clamp(FEWEST_BITS, MOST_BITS)
        {
            return;
        }
        let mut content = std::mem::replace(&mut self.recent, odd.clone());
        let (mut witness, mut lanes) = (self.tiles.first(), WITNESSES);
        while let Some(tile) = witness {
            for lane in 0..lanes {
                if bits(&content) < LEAST_CONTENT {
                    return;
                }
                content = gcd(&scratch.lane(tile, lane), &content);
            }
            match scratch.quotients(&self.tiles, &content) {
                Err(tile) => (witness, lanes) = (Some(tile), LANES),
                Ok(quotients) => {
                    self.tiles = quotients;
                    self.recent = quotient(&odd, &gcd(&odd, &content));
                    self.denominator = Arc::new(quotient(&self.denominator(), &content));
                    return;
                }
            }
        }
    }
}
