//! AVX2 with fused products.

use super::doubles::Doubles;
use super::vector::{Bytes, Halfwords, LANES, SPLIT, Table, Task, padded, split_pair, store_start};
use std::arch::asm;
use std::arch::x86_64::*;
use std::mem::transmute;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")).then_some(Self(()))
    }

    #[inline]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        #[target_feature(enable = "avx2,fma")]
        fn compiled<T: Task>(v: Avx2, task: T) -> T::Output {
            task.run(v)
        }
        // SAFETY: `detect` saw the features.
        unsafe { compiled(self, task) }
    }

    on_registers! {
        fn doubles(self, a: __m256i) -> __m256d { _mm256_castsi256_pd(a) }

        fn below_halfwords(self, a: __m256i, p: __m256i) -> __m256i {
            _mm256_min_epu16(a, _mm256_sub_epi16(a, p))
        }

        fn remainder(self, a: __m256i, p: u16, ratio: f32) -> __m256i {
            let quotient = _mm256_mul_ps(_mm256_cvtepi32_ps(a), _mm256_set1_ps(ratio));
            let p = _mm256_set1_epi32(p.into());
            _mm256_sub_epi32(a, _mm256_mullo_epi32(_mm256_cvtps_epi32(quotient), p))
        }

        fn joined(self, low: __m256i, high: __m256i, p: u16, ratio: f32) -> __m256i {
            let high = _mm256_slli_epi32::<{ SPLIT as i32 }>(self.remainder(high, p, ratio));
            self.remainder(_mm256_add_epi32(low, high), p, ratio)
        }
    }
}

impl Doubles for Avx2 {
    const SUMS: usize = 2;
    type Register = __m256i;
    type Registers = [__m256i; 2];

    #[inline(always)]
    fn registers(self, words: [u64; LANES]) -> [__m256i; 2] {
        // SAFETY: the sizes are equal, and any bits are a register.
        unsafe { transmute(words) }
    }

    #[inline(always)]
    fn contents(self, registers: [__m256i; 2]) -> [u64; LANES] {
        // SAFETY: the sizes are equal, and any bits are words.
        unsafe { transmute(registers) }
    }

    on_registers! {
        fn repeated(self, word: u64) -> __m256i { _mm256_set1_epi64x(word as i64) }
        fn add_words(self, a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi64(a, b) }
        fn sub_words(self, a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi64(a, b) }
        fn and(self, a: __m256i, b: __m256i) -> __m256i { _mm256_and_si256(a, b) }

        fn shift(self, a: __m256i, bits: u32) -> __m256i {
            _mm256_srlv_epi64(a, self.repeated(bits.into()))
        }

        fn unless_negative(self, a: __m256i, other: __m256i) -> __m256i {
            let a = self.doubles(a);
            _mm256_castpd_si256(_mm256_blendv_pd(a, self.doubles(other), a))
        }

        fn plus(self, a: __m256i, b: __m256i) -> __m256i {
            _mm256_castpd_si256(_mm256_add_pd(self.doubles(a), self.doubles(b)))
        }

        fn minus(self, a: __m256i, b: __m256i) -> __m256i {
            _mm256_castpd_si256(_mm256_sub_pd(self.doubles(a), self.doubles(b)))
        }

        fn fused(self, a: __m256i, b: __m256i, c: __m256i) -> __m256i {
            _mm256_castpd_si256(_mm256_fmadd_pd(self.doubles(a), self.doubles(b), self.doubles(c)))
        }
    }
}

/// See its namesake for AVX-512.
#[inline]
#[target_feature(enable = "avx2")]
fn high_halves(a: __m256i, b: __m256i) -> __m256i {
    let high;
    // SAFETY: it touches only its registers, and this function has the feature.
    unsafe {
        asm!("vpmulhuw {}, {}, {}", lateout(ymm_reg) high, in(ymm_reg) a, in(ymm_reg) b,
            options(pure, nomem, nostack, preserves_flags));
    }
    high
}

impl Halfwords for Avx2 {
    const WIDTH: usize = 16;
    const ROWS: usize = 2;
    type Row = __m256i;
    /// By the low parts of the factors and by the high ones, for each half of a row.
    type RowSum = [__m256i; 4];

    #[inline(always)]
    fn load_row(self, residues: &[u16]) -> __m256i {
        let row: [u16; 16] = residues.first_chunk().map_or_else(|| padded(residues), |row| *row);
        // SAFETY: the sizes are equal, and any bits are a register.
        unsafe { transmute(row) }
    }

    #[inline(always)]
    fn store_row(self, target: &mut [u16], row: __m256i) {
        // SAFETY: the sizes are equal, and any bits are halfwords.
        store_start(target, unsafe { transmute::<__m256i, [u16; 16]>(row) });
    }

    on_registers! {
        fn add_multiple(self, row: __m256i, c: [u16; 2], other: __m256i, p: u16) -> __m256i {
            let (p, scaled) = (_mm256_set1_epi16(p as i16), _mm256_set1_epi16(c[1] as i16));
            let product = _mm256_mullo_epi16(_mm256_set1_epi16(c[0] as i16), other);
            let near = _mm256_sub_epi16(product, _mm256_mullo_epi16(high_halves(scaled, other), p));
            self.below_halfwords(_mm256_add_epi16(row, self.below_halfwords(near, p)), p)
        }

        fn zero_sum(self) -> [__m256i; 4] { [_mm256_setzero_si256(); 4] }

        fn add_pair(self, sum: [__m256i; 4], factors: [u16; 2], rows: [__m256i; 2]) -> [__m256i; 4] {
            let [low, high] = split_pair(factors);
            let (low, high) = (_mm256_set1_epi32(low), _mm256_set1_epi32(high));
            let first = _mm256_unpacklo_epi16(rows[0], rows[1]);
            let second = _mm256_unpackhi_epi16(rows[0], rows[1]);
            [
                _mm256_add_epi32(sum[0], _mm256_madd_epi16(first, low)),
                _mm256_add_epi32(sum[1], _mm256_madd_epi16(first, high)),
                _mm256_add_epi32(sum[2], _mm256_madd_epi16(second, low)),
                _mm256_add_epi32(sum[3], _mm256_madd_epi16(second, high)),
            ]
        }

        fn settle(self, sum: [__m256i; 4], row: __m256i, p: u16, ratio: f32) -> __m256i {
            let first = self.joined(sum[0], sum[1], p, ratio);
            let signed = _mm256_packs_epi32(first, self.joined(sum[2], sum[3], p, ratio));
            let p = _mm256_set1_epi16(p as i16);
            let residues = _mm256_min_epu16(signed, _mm256_add_epi16(signed, p));
            self.below_halfwords(_mm256_add_epi16(row, residues), p)
        }
    }
}

impl Bytes for Avx2 {
    on_registers! {
        fn repeat(self, halfword: u16) -> __m256i { _mm256_set1_epi16(halfword as i16) }
        fn xor(self, a: __m256i, b: __m256i) -> __m256i { _mm256_xor_si256(a, b) }
        fn masked(self, a: __m256i, mask: u16) -> __m256i { _mm256_and_si256(a, self.repeat(mask)) }
        fn add_rows(self, a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi16(a, b) }
        fn low_product(self, a: __m256i, c: u16) -> __m256i { _mm256_mullo_epi16(a, self.repeat(c)) }
        fn high_product(self, a: __m256i, c: u16) -> __m256i { high_halves(a, self.repeat(c)) }

        fn shift_up(self, a: __m256i, bits: u32) -> __m256i {
            _mm256_sll_epi16(a, _mm_cvtsi32_si128(bits as i32))
        }

        fn shift_down(self, a: __m256i, bits: u32) -> __m256i {
            _mm256_srl_epi16(a, _mm_cvtsi32_si128(bits as i32))
        }

        fn byte_products(self, a: __m256i, c: u16) -> __m256i {
            _mm256_maddubs_epi16(self.repeat(c), a)
        }
    }

    #[inline(always)]
    fn look_up(self, table: &Table, indices: __m256i) -> __m256i {
        // SAFETY: `self` proves the features, and the table is as long as the load.
        unsafe {
            let table = _mm256_broadcastsi128_si256(_mm_loadu_si128(table.as_ptr().cast()));
            _mm256_shuffle_epi8(table, indices)
        }
    }
}
