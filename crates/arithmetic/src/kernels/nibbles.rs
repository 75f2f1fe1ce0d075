//! Sums of multiples of vectors over GF(2^k), whose elements are their k coordinates as bits.
//!
//! A product by c is linear, so it is a sum over the nibbles of an element, and a shuffle looks up
//! one byte of each summand. Two rows go together: one register has their low bytes, and another
//! their high ones. `N` counts the tables of a factor, which are 2 up to GF(2^8) and 8 above.

use super::vector::{Bytes, Table, Task, from};
use super::{InstructionSet, Term};

/// The terms whose tables are made together.
const BATCH: usize = 32;
/// The pairs of rows in a tile.
const TILE: usize = 2;

pub struct Nibbles {
    set: InstructionSet,
    has_two_bytes: bool,
    /// Those of each value of a factor's low byte, and then of its high one.
    tables: Vec<Table>,
}

impl Nibbles {
    pub fn new(set: InstructionSet, size: usize, mul: &dyn Fn(u16, u16) -> u16) -> Self {
        let (bytes, mut tables) = (if size > 256 { 2 } else { 1 }, Vec::new());
        for c in (0..size.min(256)).chain((0..size).step_by(256)) {
            for (nibble, byte) in (0..2 * bytes * bytes).map(|i| (i / bytes, i % bytes)) {
                let mut table = [0; 16];
                for (entry, a) in table.iter_mut().zip((0..size).step_by(1 << (4 * nibble))) {
                    *entry = mul(c as u16, a as u16).to_le_bytes()[byte];
                }
                tables.push(table);
            }
        }
        Self { set, has_two_bytes: bytes == 2, tables }
    }

    /// What a term of a sum costs, in those over a small prime field.
    pub fn cost(&self) -> usize {
        if self.has_two_bytes { 3 } else { 1 }
    }

    /// `target += c * source`.
    #[inline]
    pub fn axpy(&self, target: &mut [u16], c: u16, source: &[u16]) {
        assert_eq!(target.len(), source.len());
        if self.has_two_bytes {
            self.set.run(Axpy::<8>(self, target, (c, source)));
        } else {
            self.set.run(Axpy::<2>(self, target, (c, source)));
        }
    }

    /// Adds each term to the start of the target, as far as both go.
    pub fn add_sum(&self, target: &mut [u16], terms: &[Term<u16>]) {
        for terms in terms.chunks(BATCH) {
            if self.has_two_bytes {
                self.set.run(AddSum::<8>(self, target, terms));
            } else {
                self.set.run(AddSum::<2>(self, target, terms));
            }
        }
    }

    #[inline(always)]
    fn tables<const N: usize>(&self, c: u16) -> [Table; N] {
        let all = self.tables.as_chunks::<N>().0;
        let mut tables = all[usize::from(c & 0xff)];
        if N > 2 {
            let high = all[256 + usize::from(c >> 8)].as_flattened();
            tables.as_flattened_mut().iter_mut().zip(high).for_each(|(a, b)| *a ^= b);
        }
        tables
    }
}

/// The low bytes of two rows, and their high bytes. It is its own inverse.
#[inline(always)]
fn transposed<V: Bytes>(v: V, [a, b]: [V::Row; 2]) -> [V::Row; 2] {
    let difference = v.masked(v.xor(v.shift_down(a, 8), b), 0xff);
    [v.xor(a, v.shift_up(difference, 8)), v.xor(b, difference)]
}

/// Adds the products of two rows to their transposed sums.
#[inline(always)]
fn add_products<V: Bytes, const N: usize>(
    v: V,
    sums: &mut [V::Row; 2],
    tables: &[Table; N],
    rows: [V::Row; 2],
) {
    let (bytes, count) = if N > 2 {
        (transposed(v, rows), 2)
    } else {
        ([v.xor(rows[0], v.shift_up(rows[1], 8)); 2], 1)
    };
    for nibble in 0..2 * count {
        let indices = v.masked(v.shift_down(bytes[nibble / 2], 4 * (nibble as u32 % 2)), 0x0f0f);
        for byte in 0..count {
            sums[byte] = v.xor(sums[byte], v.look_up(&tables[nibble * count + byte], indices));
        }
    }
}

#[inline(always)]
fn load_pair<V: Bytes>(v: V, source: &[u16]) -> [V::Row; 2] {
    [v.load_part(source), v.load_part(from(source, V::WIDTH))]
}

/// Adds transposed sums to the start of the target.
#[inline(always)]
fn add_pair<V: Bytes>(v: V, target: &mut [u16], sums: [V::Row; 2]) {
    let ([a, b], [c, d]) = (transposed(v, sums), load_pair(v, target));
    let (first, second) = target.split_at_mut(V::WIDTH.min(target.len()));
    v.store_part(first, v.xor(a, c));
    v.store_part(second, v.xor(b, d));
}

struct Axpy<'a, const N: usize>(&'a Nibbles, &'a mut [u16], Term<'a, u16>);

impl<const N: usize> Task for Axpy<'_, N> {
    type Output = ();

    #[inline(always)]
    fn run<V: Bytes>(self, v: V) {
        let Self(kernel, target, (c, source)) = self;
        let tables = kernel.tables::<N>(c);
        let (mut targets, mut sources) =
            (target.chunks_exact_mut(2 * V::WIDTH), source.chunks_exact(2 * V::WIDTH));
        for (t, s) in targets.by_ref().zip(sources.by_ref()) {
            let mut sums = [v.repeat(0); 2];
            add_products(v, &mut sums, &tables, load_pair(v, s));
            add_pair(v, t, sums);
        }
        if let last @ [_, ..] = targets.into_remainder() {
            let mut sums = [v.repeat(0); 2];
            add_products(v, &mut sums, &tables, load_pair(v, sources.remainder()));
            add_pair(v, last, sums);
        }
    }
}

struct AddSum<'a, const N: usize>(&'a Nibbles, &'a mut [u16], &'a [Term<'a, u16>]);

impl<const N: usize> AddSum<'_, N> {
    #[inline(always)]
    fn tile<V: Bytes>(&mut self, v: V, tables: &[[Table; N]], start: usize, count: usize) {
        let (mut sums, pair) = ([[v.repeat(0); 2]; TILE], 2 * V::WIDTH);
        for (term, tables) in self.2.iter().zip(tables) {
            let (source, mut rows) = (from(term.1, start), [[v.repeat(0); 2]; TILE]);
            if source.len() >= count * pair {
                for (i, rows) in rows[..count].iter_mut().enumerate() {
                    *rows = load_pair(v, &source[i * pair..][..pair]);
                }
            } else if source.is_empty() {
                continue;
            } else {
                for (i, rows) in rows[..count].iter_mut().enumerate() {
                    *rows = load_pair(v, from(source, i * pair));
                }
            }
            for i in 0..count {
                add_products(v, &mut sums[i], tables, rows[i]);
            }
        }
        for (i, &sums) in sums[..count].iter().enumerate() {
            if let Some(target) = self.1.get_mut(start + i * pair..) {
                add_pair(v, target, sums);
            }
        }
    }
}

impl<const N: usize> Task for AddSum<'_, N> {
    type Output = ();

    #[inline(always)]
    fn run<V: Bytes>(mut self, v: V) {
        let mut tables = [[[0; 16]; N]; BATCH];
        for (tables, term) in tables.iter_mut().zip(self.2) {
            *tables = self.0.tables(term.0);
        }
        let count = if V::ROWS > 1 { TILE } else { 1 };
        for start in (0..self.1.len()).step_by(count * 2 * V::WIDTH) {
            self.tile(v, &tables, start, count);
        }
    }
}
