//! What the kernels need of an instruction set.
//!
//! A value of an implementing type proves that the processor has the set. All that is generic over
//! these traits is `#[inline(always)]` and puts no vector operation into a closure: only the code
//! that ends up inside a [`Task`]'s caller is compiled for the set.

/// The words that every vector type holds, in as many registers as that takes.
pub const LANES: usize = 8;
/// The bits that the multipliers take from each word.
pub const LIMB_BITS: u32 = 52;
pub const LIMB_MASK: u64 = (1 << LIMB_BITS) - 1;
/// This many products of limbs add up within a [`Words::Sum`].
pub const MOST_PRODUCTS: usize = 1 << 10;
/// No set has a larger [`Words::TILE`] or [`Halfwords::ROWS`].
pub const LARGEST_TILE: usize = 8;

/// One cache line of words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub struct Block(pub [u64; LANES]);

impl Block {
    pub const ZERO: Self = Self([0; LANES]);

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    pub fn words(blocks: &[Self]) -> &[u64] {
        // SAFETY: a block is its words, without padding.
        unsafe { std::slice::from_raw_parts(blocks.as_ptr().cast(), LANES * blocks.len()) }
    }

    pub fn words_mut(blocks: &mut [Self]) -> &mut [u64] {
        // SAFETY: as above, and any words are a block.
        unsafe { std::slice::from_raw_parts_mut(blocks.as_mut_ptr().cast(), LANES * blocks.len()) }
    }
}

/// A computation that is compiled once for each instruction set.
pub trait Task {
    type Output;
    fn run<V: Words + Bytes>(self, v: V) -> Self::Output;
}

/// Arithmetic on [`LANES`] words at once. Sums and differences wrap.
pub trait Words: Copy {
    /// How many sums fit the registers.
    const TILE: usize;
    type Vector: Copy;
    type Sum: Copy;

    fn load(self, words: &[u64; LANES]) -> Self::Vector;
    fn words(self, a: Self::Vector) -> [u64; LANES];
    fn splat(self, word: u64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn low_limb(self, a: Self::Vector) -> Self::Vector;
    fn shift_right(self, a: Self::Vector, bits: u32) -> Self::Vector;
    /// `a - bound` where that is not negative, and `a` elsewhere. Both are below 2^63.
    fn below(self, a: Self::Vector, bound: Self::Vector) -> Self::Vector;

    /// The sum that is `high` times 2^52.
    fn sum(self, high: Self::Vector) -> Self::Sum;
    /// For factors below 2^52.
    fn add_product(self, sum: Self::Sum, a: Self::Vector, b: Self::Vector) -> Self::Sum;
    /// `[low, high]`, where the sum is `low + high * 2^52` and `low` is below 2^63. Only the total
    /// is sure not to be negative: `high` may have wrapped.
    fn parts(self, sum: Self::Sum) -> [Self::Vector; 2];

    /// Shoup's product: a number below 2p that is congruent to `c * x`, for p below 2^50.
    /// `scaled` is c * 2^52 / p less some d, and `x * d` is below 2^52.
    fn near_product(self, x: Self::Vector, c: [Self::Vector; 2], p: Self::Vector) -> Self::Vector;

    /// A hint that the block at this address, if there is one, will soon be read.
    #[inline(always)]
    fn prefetch(self, _address: *const Block) {}

    /// The low word of the product.
    #[inline(always)]
    fn word_product(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let (a, b) = (self.words(a), self.words(b));
        self.load(&std::array::from_fn(|i| a[i].wrapping_mul(b[i])))
    }

    /// The two limbs of the product of the low limbs.
    #[inline(always)]
    fn product(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2] {
        let sum = self.add_product(self.sum(self.splat(0)), self.low_limb(a), self.low_limb(b));
        let [low, high] = self.parts(sum);
        [self.low_limb(low), self.add(high, self.shift_right(low, LIMB_BITS))]
    }

    /// The first words of a slice, with zeros past its end.
    #[inline(always)]
    fn load_start(self, words: &[u64]) -> Self::Vector {
        match words.first_chunk() {
            Some(whole) => self.load(whole),
            None => self.load(&padded(words)),
        }
    }

    /// As many words as fit.
    #[inline(always)]
    fn store_start(self, target: &mut [u64], a: Self::Vector) {
        store_start(target, self.words(a));
    }
}

/// Arithmetic on residues modulo a prime below 2^15.
pub trait Halfwords: Copy {
    /// The residues in a row.
    const WIDTH: usize;
    /// How many sums fit the registers.
    const ROWS: usize;
    type Row: Copy;
    type RowSum: Copy;

    /// The first residues of a slice, with zeros past its end.
    fn load_row(self, residues: &[u16]) -> Self::Row;
    /// As many residues as fit.
    fn store_row(self, target: &mut [u16], row: Self::Row);
    /// `row + c * other`, where `scaled` is c * 2^16 / p less some d below 2.
    fn add_multiple(self, row: Self::Row, c: [u16; 2], other: Self::Row, p: u16) -> Self::Row;

    fn zero_sum(self) -> Self::RowSum;
    /// Adds a multiple of each of two rows. A sum takes [`MOST_ROWS`] in all.
    fn add_pair(self, sum: Self::RowSum, factors: [u16; 2], rows: [Self::Row; 2]) -> Self::RowSum;
    /// The residues of a sum plus a row. `ratio` is 1 / p.
    fn settle(self, sum: Self::RowSum, row: Self::Row, p: u16, ratio: f32) -> Self::Row;
}

/// A byte for each value of a nibble.
pub type Table = [u8; 16];

/// Arithmetic on the bits and bytes of a row. Sums wrap.
pub trait Bytes: Halfwords {
    fn repeat(self, halfword: u16) -> Self::Row;
    fn xor(self, a: Self::Row, b: Self::Row) -> Self::Row;
    fn masked(self, a: Self::Row, mask: u16) -> Self::Row;
    fn shift_up(self, a: Self::Row, bits: u32) -> Self::Row;
    fn shift_down(self, a: Self::Row, bits: u32) -> Self::Row;
    fn add_rows(self, a: Self::Row, b: Self::Row) -> Self::Row;
    fn low_product(self, a: Self::Row, c: u16) -> Self::Row;
    fn high_product(self, a: Self::Row, c: u16) -> Self::Row;
    /// The product of the low bytes plus that of the high ones. The bytes of the row are below 2^7,
    /// and the sum is below 2^15.
    fn byte_products(self, a: Self::Row, c: u16) -> Self::Row;
    /// The entry for each byte, which is below 16.
    fn look_up(self, table: &Table, indices: Self::Row) -> Self::Row;

    /// [`Halfwords::load_row`] with a short slice out of line, which halves the code of a kernel.
    #[inline(always)]
    fn load_part(self, source: &[u16]) -> Self::Row {
        match source.get(..Self::WIDTH) {
            Some(whole) => self.load_row(whole),
            None => self.load_row(&padded_row(source)),
        }
    }

    /// Likewise [`Halfwords::store_row`].
    #[inline(always)]
    fn store_part(self, target: &mut [u16], row: Self::Row) {
        match target.get_mut(..Self::WIDTH) {
            Some(whole) => self.store_row(whole, row),
            None => {
                let mut buffer = [0; WIDEST_ROW];
                self.store_row(&mut buffer, row);
                copy_start(target, &buffer);
            }
        }
    }
}

/// The largest [`Halfwords::WIDTH`].
pub const WIDEST_ROW: usize = 32;

#[cold]
#[inline(never)]
fn padded_row(source: &[u16]) -> [u16; WIDEST_ROW] {
    let mut row = [0; WIDEST_ROW];
    row[..source.len()].copy_from_slice(source);
    row
}

#[cold]
#[inline(never)]
fn copy_start(target: &mut [u16], row: &[u16; WIDEST_ROW]) {
    target.copy_from_slice(&row[..target.len()]);
}

/// A factor is split at this bit, so that each product is below 2^23.
pub const SPLIT: u32 = 7;
/// So this many add up within 31 bits, and their quotient by p is below 2^16. A float gives that
/// quotient closely enough to leave a remainder between -p and p.
pub const MOST_ROWS: usize = 1 << 8;

/// The low parts of two factors in one word, and their high parts in another.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub fn split_pair([a, b]: [u16; 2]) -> [i32; 2] {
    let pair = i32::from(a) | i32::from(b) << 16;
    [pair & 0x007f_007f, pair >> SPLIT & 0x00ff_00ff]
}

/// It points into the slice even if it is empty: a masked load from nowhere is very slow.
#[inline(always)]
pub fn from<T>(slice: &[T], start: usize) -> &[T] {
    &slice[start.min(slice.len())..]
}

/// For at most N items.
#[inline(always)]
pub fn padded<T: Copy + Default, const N: usize>(items: &[T]) -> [T; N] {
    std::array::from_fn(|i| items.get(i).copied().unwrap_or_default())
}

#[inline(always)]
pub fn store_start<T: Copy, const N: usize>(target: &mut [T], items: [T; N]) {
    match target.first_chunk_mut() {
        Some(whole) => *whole = items,
        None => target.iter_mut().zip(items).for_each(|(slot, item)| *slot = item),
    }
}
