//! The vectors in plain Rust, and `axpy` for the primes that are too large for them.

use super::vector::{
    Bytes, Halfwords, LANES, LIMB_BITS, LIMB_MASK, Table, Task, Words, padded, store_start,
};
use std::array::from_fn;

/// By Shoup's multiplication: with `scaled` close to c * 2^64 / p, the high word of `scaled * s`
/// is the quotient of `c * s` by p or one less. That needs 2p to fit a word; otherwise it divides.
pub fn axpy_wide(target: &mut [u64], c: u64, source: &[u64], p: u64) {
    let wide = u128::from;
    if p >> 63 == 1 {
        for (t, &s) in target.iter_mut().zip(source) {
            *t = ((wide(*t) + wide(c) * wide(s)) % wide(p)) as u64;
        }
        return;
    }
    let scaled = ((wide(c) << 64) / wide(p)) as u64;
    let reduce = |r: u64| r.min(r.wrapping_sub(p));
    for (t, &s) in target.iter_mut().zip(source) {
        let quotient = ((wide(scaled) * wide(s)) >> 64) as u64;
        let product = reduce(c.wrapping_mul(s).wrapping_sub(quotient.wrapping_mul(p)));
        *t = reduce(t.wrapping_add(product));
    }
}

#[derive(Clone, Copy)]
struct Portable;

/// Out of line, like the other sets, so that a choice among them is small.
#[inline(never)]
pub fn run<T: Task>(task: T) -> T::Output {
    task.run(Portable)
}

type Vector = [u64; LANES];

#[inline(always)]
fn wide_product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

impl Words for Portable {
    const TILE: usize = 1;
    type Vector = Vector;
    type Sum = [u128; LANES];

    fn load(self, words: &Vector) -> Vector {
        *words
    }

    fn words(self, a: Vector) -> Vector {
        a
    }

    fn splat(self, word: u64) -> Vector {
        [word; LANES]
    }

    fn add(self, a: Vector, b: Vector) -> Vector {
        from_fn(|i| a[i].wrapping_add(b[i]))
    }

    fn sub(self, a: Vector, b: Vector) -> Vector {
        from_fn(|i| a[i].wrapping_sub(b[i]))
    }

    fn low_limb(self, a: Vector) -> Vector {
        a.map(|word| word & LIMB_MASK)
    }

    fn shift_right(self, a: Vector, bits: u32) -> Vector {
        a.map(|word| word >> bits)
    }

    fn below(self, a: Vector, bound: Vector) -> Vector {
        from_fn(|i| a[i].min(a[i].wrapping_sub(bound[i])))
    }

    fn sum(self, high: Vector) -> Self::Sum {
        high.map(|word| u128::from(word) << LIMB_BITS)
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Sum, a: Vector, b: Vector) -> Self::Sum {
        from_fn(|i| sum[i].wrapping_add(wide_product(a[i], b[i])))
    }

    fn parts(self, sum: Self::Sum) -> [Vector; 2] {
        [sum.map(|s| s as u64 & LIMB_MASK), sum.map(|s| (s >> LIMB_BITS) as u64)]
    }

    #[inline(always)]
    fn near_product(self, x: Vector, [c, scaled]: [Vector; 2], p: Vector) -> Vector {
        from_fn(|i| {
            let quotient = (wide_product(x[i], scaled[i]) >> LIMB_BITS) as u64;
            x[i].wrapping_mul(c[i]).wrapping_sub(quotient.wrapping_mul(p[i]))
        })
    }
}

const WIDTH: usize = 16;
type Row = [u16; WIDTH];

impl Halfwords for Portable {
    const WIDTH: usize = WIDTH;
    const ROWS: usize = 1;
    type Row = Row;
    type RowSum = [u64; WIDTH];

    fn load_row(self, residues: &[u16]) -> Row {
        residues.first_chunk().map_or_else(|| padded(residues), |row| *row)
    }

    fn store_row(self, target: &mut [u16], row: Row) {
        store_start(target, row);
    }

    #[inline(always)]
    fn add_multiple(self, row: Row, [c, scaled]: [u16; 2], other: Row, p: u16) -> Row {
        let reduce = |r: u16| r.min(r.wrapping_sub(p));
        from_fn(|i| {
            let quotient = ((u32::from(scaled) * u32::from(other[i])) >> 16) as u16;
            let product = reduce(c.wrapping_mul(other[i]).wrapping_sub(quotient.wrapping_mul(p)));
            reduce(row[i].wrapping_add(product))
        })
    }

    fn zero_sum(self) -> Self::RowSum {
        [0; WIDTH]
    }

    #[inline(always)]
    fn add_pair(self, sum: Self::RowSum, factors: [u16; 2], rows: [Row; 2]) -> Self::RowSum {
        let product = |j: usize, i: usize| u32::from(factors[j]) * u32::from(rows[j][i]);
        from_fn(|i| sum[i].wrapping_add(product(0, i).wrapping_add(product(1, i)).into()))
    }

    fn settle(self, sum: Self::RowSum, row: Row, p: u16, _ratio: f32) -> Row {
        from_fn(|i| ((sum[i] + u64::from(row[i])) % u64::from(p)) as u16)
    }
}

impl Bytes for Portable {
    fn repeat(self, halfword: u16) -> Row {
        [halfword; WIDTH]
    }

    fn xor(self, a: Row, b: Row) -> Row {
        from_fn(|i| a[i] ^ b[i])
    }

    fn masked(self, a: Row, mask: u16) -> Row {
        from_fn(|i| a[i] & mask)
    }

    fn shift_up(self, a: Row, bits: u32) -> Row {
        from_fn(|i| a[i].wrapping_shl(bits))
    }

    fn shift_down(self, a: Row, bits: u32) -> Row {
        from_fn(|i| a[i].wrapping_shr(bits))
    }

    fn add_rows(self, a: Row, b: Row) -> Row {
        from_fn(|i| a[i].wrapping_add(b[i]))
    }

    fn low_product(self, a: Row, c: u16) -> Row {
        from_fn(|i| a[i].wrapping_mul(c))
    }

    fn high_product(self, a: Row, c: u16) -> Row {
        from_fn(|i| ((u32::from(a[i]) * u32::from(c)) >> 16) as u16)
    }

    fn byte_products(self, a: Row, c: u16) -> Row {
        from_fn(|i| ((a[i] & 0xff) * (c & 0xff)).wrapping_add((a[i] >> 8) * (c >> 8)))
    }

    #[inline(never)]
    fn look_up(self, table: &Table, indices: Row) -> Row {
        let entry = |index: u16| u16::from(table[usize::from(index & 15)]);
        from_fn(|i| entry(indices[i]) | entry(indices[i] >> 8) << 8)
    }
}
