//! AVX-512, with its 52-bit multiplier.

use super::vector::{
    Block, Bytes, Halfwords, LANES, LIMB_MASK, SPLIT, Table, Task, Words, split_pair,
};
use std::arch::asm;
use std::arch::x86_64::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        let has = is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512dq")
            && is_x86_feature_detected!("avx512ifma")
            && is_x86_feature_detected!("avx512vnni");
        has.then_some(Self(()))
    }

    #[inline]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512ifma,avx512vnni")]
        fn compiled<T: Task>(v: Avx512, task: T) -> T::Output {
            task.run(v)
        }
        // SAFETY: `detect` saw the features.
        unsafe { compiled(self, task) }
    }
}

/// The first `count` bits, of at most `most`.
#[inline(always)]
fn mask(count: usize, most: usize) -> u64 {
    (1u64 << count.min(most)).wrapping_sub(1)
}

impl Words for Avx512 {
    const TILE: usize = 8;
    type Vector = __m512i;
    type Sum = [__m512i; 2];

    #[inline(always)]
    fn load(self, words: &[u64; LANES]) -> __m512i {
        // SAFETY: `self` proves the features, and the array is as long as a vector.
        unsafe { _mm512_loadu_si512(words.as_ptr().cast()) }
    }

    #[inline(always)]
    fn words(self, a: __m512i) -> [u64; LANES] {
        // SAFETY: the sizes are equal, and any bits are words.
        unsafe { std::mem::transmute(a) }
    }

    #[inline(always)]
    fn load_start(self, words: &[u64]) -> __m512i {
        // SAFETY: `self` proves the features, and the mask covers only the slice.
        unsafe { _mm512_maskz_loadu_epi64(mask(words.len(), 8) as u8, words.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store_start(self, target: &mut [u64], a: __m512i) {
        let mask = mask(target.len(), 8) as u8;
        // SAFETY: `self` proves the features, and the mask covers only the slice.
        unsafe { _mm512_mask_storeu_epi64(target.as_mut_ptr().cast(), mask, a) }
    }

    on_registers! {
        fn splat(self, word: u64) -> __m512i { _mm512_set1_epi64(word as i64) }
        fn add(self, a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi64(a, b) }
        fn sub(self, a: __m512i, b: __m512i) -> __m512i { _mm512_sub_epi64(a, b) }
        fn low_limb(self, a: __m512i) -> __m512i { _mm512_and_si512(a, self.splat(LIMB_MASK)) }

        fn shift_right(self, a: __m512i, bits: u32) -> __m512i {
            _mm512_srlv_epi64(a, self.splat(bits.into()))
        }

        fn below(self, a: __m512i, bound: __m512i) -> __m512i {
            _mm512_min_epu64(a, self.sub(a, bound))
        }

        fn word_product(self, a: __m512i, b: __m512i) -> __m512i { _mm512_mullo_epi64(a, b) }
        fn prefetch(self, address: *const Block) -> () { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
        fn sum(self, high: __m512i) -> [__m512i; 2] { [_mm512_setzero_si512(), high] }

        fn add_product(self, sum: [__m512i; 2], a: __m512i, b: __m512i) -> [__m512i; 2] {
            [_mm512_madd52lo_epu64(sum[0], a, b), _mm512_madd52hi_epu64(sum[1], a, b)]
        }

        fn near_product(self, x: __m512i, c: [__m512i; 2], p: __m512i) -> __m512i {
            let (quotient, minus_p) = (self.product(x, c[1])[1], self.sub(self.splat(0), p));
            self.low_limb(_mm512_madd52lo_epu64(self.product(x, c[0])[0], quotient, minus_p))
        }
    }

    #[inline(always)]
    fn parts(self, sum: [__m512i; 2]) -> [__m512i; 2] {
        sum
    }

    #[inline(always)]
    fn product(self, a: __m512i, b: __m512i) -> [__m512i; 2] {
        self.add_product(self.sum(self.splat(0)), a, b)
    }
}

/// The high halves of the products of 16-bit lanes. Given the intrinsic and a factor that is
/// constant in a loop, Rust 1.95 widens the lanes to 32 bits and back, in seven instructions.
#[inline]
#[target_feature(enable = "avx512f,avx512bw")]
fn high_halves(a: __m512i, b: __m512i) -> __m512i {
    let high;
    // SAFETY: it touches only its registers, and this function has the feature.
    unsafe {
        asm!("vpmulhuw {}, {}, {}", lateout(zmm_reg) high, in(zmm_reg) a, in(zmm_reg) b,
            options(pure, nomem, nostack, preserves_flags));
    }
    high
}

impl Avx512 {
    on_registers! {
        fn below_halfwords(self, a: __m512i, p: __m512i) -> __m512i {
            _mm512_min_epu16(a, _mm512_sub_epi16(a, p))
        }

        fn remainder(self, a: __m512i, p: u16, ratio: f32) -> __m512i {
            let quotient = _mm512_mul_ps(_mm512_cvtepi32_ps(a), _mm512_set1_ps(ratio));
            let p = _mm512_set1_epi32(p.into());
            _mm512_sub_epi32(a, _mm512_mullo_epi32(_mm512_cvtps_epi32(quotient), p))
        }

        fn joined(self, low: __m512i, high: __m512i, p: u16, ratio: f32) -> __m512i {
            let high = _mm512_slli_epi32::<SPLIT>(self.remainder(high, p, ratio));
            self.remainder(_mm512_add_epi32(low, high), p, ratio)
        }
    }
}

impl Halfwords for Avx512 {
    const WIDTH: usize = 32;
    const ROWS: usize = 4;
    type Row = __m512i;
    /// By the low parts of the factors and by the high ones, for each half of a row.
    type RowSum = [__m512i; 4];

    #[inline(always)]
    fn load_row(self, residues: &[u16]) -> __m512i {
        let mask = mask(residues.len(), 32) as u32;
        // SAFETY: `self` proves the features, and the mask covers only the slice.
        unsafe { _mm512_maskz_loadu_epi16(mask, residues.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store_row(self, target: &mut [u16], row: __m512i) {
        let mask = mask(target.len(), 32) as u32;
        // SAFETY: `self` proves the features, and the mask covers only the slice.
        unsafe { _mm512_mask_storeu_epi16(target.as_mut_ptr().cast(), mask, row) }
    }

    on_registers! {
        fn add_multiple(self, row: __m512i, c: [u16; 2], other: __m512i, p: u16) -> __m512i {
            let (p, scaled) = (_mm512_set1_epi16(p as i16), _mm512_set1_epi16(c[1] as i16));
            let product = _mm512_mullo_epi16(_mm512_set1_epi16(c[0] as i16), other);
            let near = _mm512_sub_epi16(product, _mm512_mullo_epi16(high_halves(scaled, other), p));
            self.below_halfwords(_mm512_add_epi16(row, self.below_halfwords(near, p)), p)
        }

        fn zero_sum(self) -> [__m512i; 4] { [_mm512_setzero_si512(); 4] }

        fn add_pair(self, sum: [__m512i; 4], factors: [u16; 2], rows: [__m512i; 2]) -> [__m512i; 4] {
            let [low, high] = split_pair(factors);
            let (low, high) = (_mm512_set1_epi32(low), _mm512_set1_epi32(high));
            let first = _mm512_unpacklo_epi16(rows[0], rows[1]);
            let second = _mm512_unpackhi_epi16(rows[0], rows[1]);
            [
                _mm512_dpwssd_epi32(sum[0], first, low),
                _mm512_dpwssd_epi32(sum[1], first, high),
                _mm512_dpwssd_epi32(sum[2], second, low),
                _mm512_dpwssd_epi32(sum[3], second, high),
            ]
        }

        fn settle(self, sum: [__m512i; 4], row: __m512i, p: u16, ratio: f32) -> __m512i {
            let first = self.joined(sum[0], sum[1], p, ratio);
            let signed = _mm512_packs_epi32(first, self.joined(sum[2], sum[3], p, ratio));
            let p = _mm512_set1_epi16(p as i16);
            let residues = _mm512_min_epu16(signed, _mm512_add_epi16(signed, p));
            self.below_halfwords(_mm512_add_epi16(row, residues), p)
        }
    }
}

impl Bytes for Avx512 {
    on_registers! {
        fn repeat(self, halfword: u16) -> __m512i { _mm512_set1_epi16(halfword as i16) }
        fn xor(self, a: __m512i, b: __m512i) -> __m512i { _mm512_xor_si512(a, b) }
        fn masked(self, a: __m512i, mask: u16) -> __m512i { _mm512_and_si512(a, self.repeat(mask)) }
        fn add_rows(self, a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi16(a, b) }
        fn low_product(self, a: __m512i, c: u16) -> __m512i { _mm512_mullo_epi16(a, self.repeat(c)) }
        fn high_product(self, a: __m512i, c: u16) -> __m512i { high_halves(a, self.repeat(c)) }

        fn shift_up(self, a: __m512i, bits: u32) -> __m512i {
            _mm512_sllv_epi16(a, self.repeat(bits as u16))
        }

        fn shift_down(self, a: __m512i, bits: u32) -> __m512i {
            _mm512_srlv_epi16(a, self.repeat(bits as u16))
        }

        fn byte_products(self, a: __m512i, c: u16) -> __m512i {
            _mm512_maddubs_epi16(self.repeat(c), a)
        }
    }

    #[inline(always)]
    fn look_up(self, table: &Table, indices: __m512i) -> __m512i {
        // SAFETY: `self` proves the features, and the table is as long as the load.
        unsafe {
            let table = _mm512_broadcast_i32x4(_mm_loadu_si128(table.as_ptr().cast()));
            _mm512_shuffle_epi8(table, indices)
        }
    }

    #[inline(always)]
    fn load_part(self, source: &[u16]) -> __m512i {
        self.load_row(source)
    }

    #[inline(always)]
    fn store_part(self, target: &mut [u16], row: __m512i) {
        self.store_row(target, row);
    }
}
