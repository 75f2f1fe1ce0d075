//! NEON, which every 64-bit ARM processor for a general operating system has.

use super::doubles::Doubles;
use super::vector::{Bytes, Halfwords, LANES, SPLIT, Table, Task, padded, store_start};
use std::arch::aarch64::*;
use std::mem::transmute;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neon(());

impl Neon {
    pub fn detect() -> Option<Self> {
        cfg!(target_feature = "neon").then_some(Self(()))
    }

    #[inline]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        task.run(self)
    }

    on_registers! {
        fn doubles(self, a: uint64x2_t) -> float64x2_t { vreinterpretq_f64_u64(a) }

        fn below_halfwords(self, a: uint16x8_t, p: uint16x8_t) -> uint16x8_t {
            vminq_u16(a, vsubq_u16(a, p))
        }

        fn remainder(self, a: int32x4_t, p: u16, ratio: f32) -> int32x4_t {
            vmlsq_n_s32(a, vcvtnq_s32_f32(vmulq_n_f32(vcvtq_f32_s32(a), ratio)), p.into())
        }

        fn joined(self, low: uint32x4_t, high: uint32x4_t, p: u16, ratio: f32) -> int16x4_t {
            let high = self.remainder(vreinterpretq_s32_u32(high), p, ratio);
            let sum = vaddq_s32(vreinterpretq_s32_u32(low), vshlq_n_s32::<{ SPLIT as i32 }>(high));
            vmovn_s32(self.remainder(sum, p, ratio))
        }
    }
}

impl Doubles for Neon {
    const SUMS: usize = 2;
    type Register = uint64x2_t;
    type Registers = [uint64x2_t; 4];

    #[inline(always)]
    fn registers(self, words: [u64; LANES]) -> [uint64x2_t; 4] {
        // SAFETY: the sizes are equal, and any bits are a register.
        unsafe { transmute(words) }
    }

    #[inline(always)]
    fn contents(self, registers: [uint64x2_t; 4]) -> [u64; LANES] {
        // SAFETY: the sizes are equal, and any bits are words.
        unsafe { transmute(registers) }
    }

    on_registers! {
        fn repeated(self, word: u64) -> uint64x2_t { vdupq_n_u64(word) }
        fn add_words(self, a: uint64x2_t, b: uint64x2_t) -> uint64x2_t { vaddq_u64(a, b) }
        fn sub_words(self, a: uint64x2_t, b: uint64x2_t) -> uint64x2_t { vsubq_u64(a, b) }
        fn and(self, a: uint64x2_t, b: uint64x2_t) -> uint64x2_t { vandq_u64(a, b) }

        fn shift(self, a: uint64x2_t, bits: u32) -> uint64x2_t {
            vshlq_u64(a, vdupq_n_s64(-i64::from(bits)))
        }

        fn unless_negative(self, a: uint64x2_t, other: uint64x2_t) -> uint64x2_t {
            vbslq_u64(vcltzq_s64(vreinterpretq_s64_u64(a)), other, a)
        }

        fn plus(self, a: uint64x2_t, b: uint64x2_t) -> uint64x2_t {
            vreinterpretq_u64_f64(vaddq_f64(self.doubles(a), self.doubles(b)))
        }

        fn minus(self, a: uint64x2_t, b: uint64x2_t) -> uint64x2_t {
            vreinterpretq_u64_f64(vsubq_f64(self.doubles(a), self.doubles(b)))
        }

        fn fused(self, a: uint64x2_t, b: uint64x2_t, c: uint64x2_t) -> uint64x2_t {
            vreinterpretq_u64_f64(vfmaq_f64(self.doubles(c), self.doubles(a), self.doubles(b)))
        }
    }
}

impl Halfwords for Neon {
    const WIDTH: usize = 8;
    const ROWS: usize = 4;
    type Row = uint16x8_t;
    /// By the low parts of the factors and by the high ones, for each half of a row.
    type RowSum = [uint32x4_t; 4];

    #[inline(always)]
    fn load_row(self, residues: &[u16]) -> uint16x8_t {
        let row: [u16; 8] = residues.first_chunk().map_or_else(|| padded(residues), |row| *row);
        // SAFETY: the sizes are equal, and any bits are a register.
        unsafe { transmute(row) }
    }

    #[inline(always)]
    fn store_row(self, target: &mut [u16], row: uint16x8_t) {
        // SAFETY: the sizes are equal, and any bits are halfwords.
        store_start(target, unsafe { transmute::<uint16x8_t, [u16; 8]>(row) });
    }

    on_registers! {
        fn add_multiple(self, row: uint16x8_t, c: [u16; 2], other: uint16x8_t, p: u16) -> uint16x8_t {
            let first = vreinterpretq_u16_u32(vmull_n_u16(vget_low_u16(other), c[1]));
            let quotient = vuzp2q_u16(first, vreinterpretq_u16_u32(vmull_high_n_u16(other, c[1])));
            let (near, p) = (vmlsq_n_u16(vmulq_n_u16(other, c[0]), quotient, p), vdupq_n_u16(p));
            self.below_halfwords(vaddq_u16(row, self.below_halfwords(near, p)), p)
        }

        fn zero_sum(self) -> [uint32x4_t; 4] { [vdupq_n_u32(0); 4] }

        fn add_pair(self, sum: [uint32x4_t; 4], factors: [u16; 2], rows: [uint16x8_t; 2]) -> [uint32x4_t; 4] {
            let mut sum = sum;
            for (c, row) in factors.into_iter().zip(rows) {
                for (index, part) in [c % (1 << SPLIT), c >> SPLIT].into_iter().enumerate() {
                    sum[index] = vmlal_n_u16(sum[index], vget_low_u16(row), part);
                    sum[index + 2] = vmlal_high_n_u16(sum[index + 2], row, part);
                }
            }
            sum
        }

        fn settle(self, sum: [uint32x4_t; 4], row: uint16x8_t, p: u16, ratio: f32) -> uint16x8_t {
            let first = self.joined(sum[0], sum[1], p, ratio);
            let signed = vcombine_s16(first, self.joined(sum[2], sum[3], p, ratio));
            let (signed, p) = (vreinterpretq_u16_s16(signed), vdupq_n_u16(p));
            self.below_halfwords(vaddq_u16(row, vminq_u16(signed, vaddq_u16(signed, p))), p)
        }
    }
}

impl Bytes for Neon {
    on_registers! {
        fn repeat(self, halfword: u16) -> uint16x8_t { vdupq_n_u16(halfword) }
        fn xor(self, a: uint16x8_t, b: uint16x8_t) -> uint16x8_t { veorq_u16(a, b) }
        fn masked(self, a: uint16x8_t, mask: u16) -> uint16x8_t { vandq_u16(a, vdupq_n_u16(mask)) }
        fn add_rows(self, a: uint16x8_t, b: uint16x8_t) -> uint16x8_t { vaddq_u16(a, b) }
        fn low_product(self, a: uint16x8_t, c: u16) -> uint16x8_t { vmulq_n_u16(a, c) }

        fn shift_up(self, a: uint16x8_t, bits: u32) -> uint16x8_t {
            vshlq_u16(a, vdupq_n_s16(bits as i16))
        }

        fn shift_down(self, a: uint16x8_t, bits: u32) -> uint16x8_t {
            vshlq_u16(a, vdupq_n_s16(-(bits as i16)))
        }

        fn high_product(self, a: uint16x8_t, c: u16) -> uint16x8_t {
            let first = vreinterpretq_u16_u32(vmull_n_u16(vget_low_u16(a), c));
            vuzp2q_u16(first, vreinterpretq_u16_u32(vmull_high_n_u16(a, c)))
        }

        fn byte_products(self, a: uint16x8_t, c: u16) -> uint16x8_t {
            let (a, c) = (vreinterpretq_u8_u16(a), vreinterpretq_u8_u16(vdupq_n_u16(c)));
            vpaddq_u16(vmull_u8(vget_low_u8(a), vget_low_u8(c)), vmull_high_u8(a, c))
        }
    }

    #[inline(always)]
    fn look_up(self, table: &Table, indices: uint16x8_t) -> uint16x8_t {
        // SAFETY: `self` proves the features, and the table is as long as the load.
        unsafe {
            let table = vld1q_u8(table.as_ptr());
            vreinterpretq_u16_u8(vqtbl1q_u8(table, vreinterpretq_u8_u16(indices)))
        }
    }
}
