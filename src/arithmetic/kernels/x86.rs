//! The kernels for AVX2 and AVX-512. The `axpy` functions need slices of equal length.

use super::portable;
use std::arch::asm;
use std::arch::x86_64::*;

pub fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")
}

pub fn has_avx512() -> bool {
    is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512ifma")
}

/// Shoup's multiplication on the 52-bit multiplier. For p < 2^50 the product is below 2p.
#[target_feature(enable = "avx512f,avx512ifma")]
pub unsafe fn axpy_wide_avx512(target: &mut [u64], c: u64, scaled: u64, source: &[u64], p: u64) {
    let splat = |word: u64| _mm512_set1_epi64(word as i64);
    let (c, scaled, minus_p, p) = (splat(c), splat(scaled), splat((1 << 52) - p), splat(p));
    let low_bits = splat((1 << 52) - 1);
    let reduce = |r| _mm512_min_epu64(r, _mm512_sub_epi64(r, p));
    let step = |t, s| {
        let quotient = _mm512_madd52hi_epu64(_mm512_setzero_si512(), scaled, s);
        // Below 3p < 2^52, so it is right modulo 2^52.
        let sum = _mm512_madd52lo_epu64(_mm512_madd52lo_epu64(t, c, s), quotient, minus_p);
        reduce(reduce(_mm512_and_si512(sum, low_bits)))
    };
    let (length, whole) = (source.len(), source.len() & !7);
    let (t, s) = (target.as_mut_ptr(), source.as_ptr());
    // SAFETY: whole vectors end at `whole`, and the mask covers only the rest of the slices.
    unsafe {
        for i in (0..whole).step_by(8) {
            let sum =
                step(_mm512_loadu_si512(t.add(i).cast()), _mm512_loadu_si512(s.add(i).cast()));
            _mm512_storeu_si512(t.add(i).cast(), sum);
        }
        if whole < length {
            let (mask, t, s) =
                ((1 << (length - whole)) - 1, t.add(whole).cast(), s.add(whole).cast());
            let sum = step(_mm512_maskz_loadu_epi64(mask, t), _mm512_maskz_loadu_epi64(mask, s));
            _mm512_mask_storeu_epi64(t, mask, sum);
        }
    }
}

/// Doubles hold residues exactly, and a fused multiply recovers what a product rounds off.
/// For p < 2^50 the estimated quotient is off by less than 3/4, so the product lies in (-p, p).
#[target_feature(enable = "avx2,fma")]
pub unsafe fn axpy_wide_avx2(target: &mut [u64], c: u64, source: &[u64], p: u64) {
    // Adding 2^52 + 2^51 rounds to an integer and leaves it in the low bits, with its sign.
    let magic = _mm256_set1_pd((3u64 << 51) as f64);
    let magic_bits = _mm256_castpd_si256(magic);
    let (factor, ratio) = (_mm256_set1_pd(c as f64), _mm256_set1_pd(c as f64 / p as f64));
    let (modulus, p_bits) = (_mm256_set1_pd(p as f64), _mm256_set1_epi64x(p as i64));
    // `choice` where it is not negative, and `other` elsewhere.
    let unless_negative = |choice, other| {
        let choice = _mm256_castsi256_pd(choice);
        _mm256_castpd_si256(_mm256_blendv_pd(choice, _mm256_castsi256_pd(other), choice))
    };
    let step = |t, s| {
        let s = _mm256_sub_pd(_mm256_castsi256_pd(_mm256_or_si256(s, magic_bits)), magic);
        let quotient = _mm256_sub_pd(_mm256_fmadd_pd(s, ratio, magic), magic);
        let high = _mm256_mul_pd(s, factor);
        let low = _mm256_add_pd(_mm256_fmsub_pd(s, factor, high), magic);
        let product = _mm256_add_pd(_mm256_fnmadd_pd(quotient, modulus, high), low);
        let sum = _mm256_add_epi64(t, _mm256_sub_epi64(_mm256_castpd_si256(product), magic_bits));
        let sum = unless_negative(sum, _mm256_add_epi64(sum, p_bits));
        unless_negative(_mm256_sub_epi64(sum, p_bits), sum)
    };
    let (length, whole) = (source.len(), source.len() & !3);
    let (t, s) = (target.as_mut_ptr(), source.as_ptr());
    // SAFETY: whole vectors end at `whole`, and the mask covers only the rest of the slices.
    unsafe {
        for i in (0..whole).step_by(4) {
            let sum =
                step(_mm256_loadu_si256(t.add(i).cast()), _mm256_loadu_si256(s.add(i).cast()));
            _mm256_storeu_si256(t.add(i).cast(), sum);
        }
        if whole < length {
            let left = _mm256_set1_epi64x((length - whole) as i64);
            let mask = _mm256_cmpgt_epi64(left, _mm256_setr_epi64x(0, 1, 2, 3));
            let (t, s) = (t.add(whole).cast(), s.add(whole).cast());
            let sum = step(_mm256_maskload_epi64(t, mask), _mm256_maskload_epi64(s, mask));
            _mm256_maskstore_epi64(t, mask, sum);
        }
    }
}

/// The high halves of the products of 16-bit lanes. Given the intrinsic and a factor that is
/// constant in a loop, Rust 1.95 widens the lanes to 32 bits and back, in seven instructions.
macro_rules! high_halves {
    ($class:ident, $a:expr, $b:expr) => {{
        let high;
        // SAFETY: it touches only its registers, and the enclosing function has the feature.
        unsafe {
            asm!("vpmulhuw {}, {}, {}", lateout($class) high, in($class) $a, in($class) $b,
                options(pure, nomem, nostack, preserves_flags));
        }
        high
    }};
}

#[target_feature(enable = "avx512f,avx512bw")]
pub unsafe fn axpy_narrow_avx512(target: &mut [u16], c: u16, scaled: u16, source: &[u16], p: u16) {
    let splat = |half: u16| _mm512_set1_epi16(half as i16);
    let (c, scaled, p) = (splat(c), splat(scaled), splat(p));
    let reduce = |r| _mm512_min_epu16(r, _mm512_sub_epi16(r, p));
    let step = |t, s: __m512i| {
        let multiple = _mm512_mullo_epi16(high_halves!(zmm_reg, scaled, s), p);
        reduce(_mm512_add_epi16(t, reduce(_mm512_sub_epi16(_mm512_mullo_epi16(c, s), multiple))))
    };
    let (length, whole) = (source.len(), source.len() & !31);
    let (t, s) = (target.as_mut_ptr(), source.as_ptr());
    // SAFETY: whole vectors end at `whole`, and the mask covers only the rest of the slices.
    unsafe {
        for i in (0..whole).step_by(32) {
            let sum =
                step(_mm512_loadu_si512(t.add(i).cast()), _mm512_loadu_si512(s.add(i).cast()));
            _mm512_storeu_si512(t.add(i).cast(), sum);
        }
        if whole < length {
            let (mask, t, s) =
                ((1 << (length - whole)) - 1, t.add(whole).cast(), s.add(whole).cast());
            let sum = step(_mm512_maskz_loadu_epi16(mask, t), _mm512_maskz_loadu_epi16(mask, s));
            _mm512_mask_storeu_epi16(t, mask, sum);
        }
    }
}

#[target_feature(enable = "avx2")]
pub unsafe fn axpy_narrow_avx2(target: &mut [u16], c: u16, scaled: u16, source: &[u16], p: u16) {
    let whole = source.len() & !15;
    portable::axpy_narrow(&mut target[whole..], c, scaled, &source[whole..], p);
    let splat = |half: u16| _mm256_set1_epi16(half as i16);
    let (c, scaled, p) = (splat(c), splat(scaled), splat(p));
    let reduce = |r| _mm256_min_epu16(r, _mm256_sub_epi16(r, p));
    let step = |t, s: __m256i| {
        let multiple = _mm256_mullo_epi16(high_halves!(ymm_reg, scaled, s), p);
        reduce(_mm256_add_epi16(t, reduce(_mm256_sub_epi16(_mm256_mullo_epi16(c, s), multiple))))
    };
    let (t, s) = (target.as_mut_ptr(), source.as_ptr());
    for i in (0..whole).step_by(16) {
        // SAFETY: i + 16 <= whole, which is within both slices.
        unsafe {
            let sum =
                step(_mm256_loadu_si256(t.add(i).cast()), _mm256_loadu_si256(s.add(i).cast()));
            _mm256_storeu_si256(t.add(i).cast(), sum);
        }
    }
}

/// How many columns [`convolve_avx512`] computes at a time, in four vectors.
pub const TILE: usize = 32;

/// `product[i]` is the sum of `short[j] * padded[TILE + i - j]`, times 2^-52, for an odd p of at
/// least 2^15. The sums stay in registers and are reduced once, by Montgomery's method.
///
/// `padded` is a factor with `TILE` zeros on each side. With at most 2^10 terms in `short`, the
/// low halves stay below 2^62 and the Montgomery quotient below 2^10 p.
#[target_feature(enable = "avx512f,avx512ifma")]
pub fn convolve_avx512(product: &mut [[u64; TILE]], short: &[u64], padded: &[u64], p: u64) {
    let splat = |word: u64| _mm512_set1_epi64(word as i64);
    // Newton's iteration doubles the correct bits of 1/p, from 3.
    let inverse = (0..5).fold(p, |x, _| x.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(x))));
    let (shift, ratio) =
        (splat(p.ilog2().into()), splat(((1u128 << (52 + p.ilog2())) / u128::from(p)) as u64));
    let (inverse, minus_p, p) = (splat(inverse.wrapping_neg()), splat((1 << 52) - p), splat(p));
    let (zero, low_bits) = (_mm512_setzero_si512(), splat((1 << 52) - 1));
    let below_p = |r| _mm512_min_epu64(r, _mm512_sub_epi64(r, p));
    let reduce = |low, high| {
        let multiple = _mm512_madd52lo_epu64(zero, low, inverse);
        let carry = _mm512_srli_epi64::<52>(_mm512_madd52lo_epu64(low, multiple, p));
        let r = _mm512_add_epi64(_mm512_madd52hi_epu64(high, multiple, p), carry);
        // Barrett's estimate of r / p is short by at most 2.
        let quotient = _mm512_madd52hi_epu64(zero, _mm512_srlv_epi64(r, shift), ratio);
        below_p(below_p(_mm512_and_si512(_mm512_madd52lo_epu64(r, quotient, minus_p), low_bits)))
    };
    let length = padded.len() - 2 * TILE;
    for (start, tile) in (0..).step_by(TILE).zip(product) {
        let (mut low, mut high) = ([zero; 4], [zero; 4]);
        for j in (start + 1usize).saturating_sub(length)..short.len().min(start + TILE) {
            let (c, window) = (splat(short[j]), &padded[TILE + start - j..][..TILE]);
            for lane in 0..4 {
                // SAFETY: the window holds four vectors.
                let s = unsafe { _mm512_loadu_si512(window.as_ptr().add(8 * lane).cast()) };
                low[lane] = _mm512_madd52lo_epu64(low[lane], c, s);
                high[lane] = _mm512_madd52hi_epu64(high[lane], c, s);
            }
        }
        for lane in 0..4 {
            // SAFETY: the tile holds four vectors.
            unsafe {
                _mm512_storeu_si512(
                    tile.as_mut_ptr().add(8 * lane).cast(),
                    reduce(low[lane], high[lane]),
                )
            };
        }
    }
}
