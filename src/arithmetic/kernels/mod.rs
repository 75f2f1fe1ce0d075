//! `target += c * source` and products modulo a word-size prime, with the instruction set chosen at run time.
//!
//! Every residue, in and out, lies in `0..p`. This module uses nothing else of the crate,
//! so that the kernel benchmark can include it.

mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

/// Primes below this bound fit the 16-bit lanes.
pub const NARROW_BOUND: u64 = 1 << 15;
/// This many products add up without overflow in [`Kernel::convolve_wide`].
pub const LONGEST_SHORT_FACTOR: usize = 1 << 10;
/// Primes below this bound fit the 52-bit multipliers and the doubles of the vector units.
const VECTOR_BOUND: u64 = 1 << 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum InstructionSet {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// The kernels for one prime. Only an instruction set that the processor has can get in here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel {
    set: InstructionSet,
    p: u64,
    /// floor(2^116 / p), from which the vector kernels get floor(c * 2^52 / p) without dividing.
    reciprocal: u128,
}

impl Kernel {
    /// The kernels that this processor can run for `p`, from the portable one to the fastest.
    pub fn available(p: u64) -> impl Iterator<Item = Self> {
        let sets = [
            (InstructionSet::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (InstructionSet::Avx2, p < VECTOR_BOUND && x86::has_avx2()),
            #[cfg(target_arch = "x86_64")]
            (InstructionSet::Avx512, p < VECTOR_BOUND && x86::has_avx512()),
        ];
        let reciprocal = (1 << 116) / u128::from(p);
        sets.into_iter().filter(|set| set.1).map(move |(set, _)| Self { set, p, reciprocal })
    }

    #[inline]
    pub fn prime(&self) -> u64 {
        self.p
    }

    #[inline]
    pub fn axpy_wide(&self, target: &mut [u64], c: u64, source: &[u64]) {
        assert_eq!(target.len(), source.len());
        match self.set {
            InstructionSet::Portable => portable::axpy_wide(target, c, source, self.p),
            // SAFETY: `available` saw the features, and the lengths are equal.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => unsafe { x86::axpy_wide_avx2(target, c, source, self.p) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => unsafe {
                x86::axpy_wide_avx512(target, c, self.scaled(c), source, self.p);
            },
        }
    }

    /// The first `length` coefficients of a product, if there is a kernel that beats repeated
    /// `axpy` on dense factors. `short` has at most [`LONGEST_SHORT_FACTOR`] terms.
    #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
    pub fn convolve_wide(&self, short: &[u64], long: &[u64], length: usize) -> Option<Vec<u64>> {
        #[cfg(target_arch = "x86_64")]
        if self.set == InstructionSet::Avx512 && self.p >= NARROW_BOUND {
            assert!(short.len() <= LONGEST_SHORT_FACTOR);
            let mut scratch = Vec::with_capacity(short.len() + long.len() + 2 * x86::TILE);
            scratch.resize(short.len() + x86::TILE, 0);
            scratch.extend_from_slice(long);
            scratch.extend_from_slice(&[0; x86::TILE]);
            let (scaled, padded) = scratch.split_at_mut(short.len());
            self.axpy_wide(scaled, (1 << 52) % self.p, short);
            let mut tiles = vec![[0; x86::TILE]; length.div_ceil(x86::TILE)];
            // SAFETY: `available` saw the features.
            unsafe { x86::convolve_avx512(&mut tiles, scaled, padded, self.p) };
            let mut product = tiles.into_flattened();
            product.truncate(length);
            return Some(product);
        }
        None
    }

    /// For a prime below [`NARROW_BOUND`].
    #[inline]
    pub fn axpy_narrow(&self, target: &mut [u16], c: u16, source: &[u16]) {
        assert_eq!(target.len(), source.len());
        let (p, scaled) = (self.p as u16, (self.scaled(c.into()) >> 36) as u16);
        match self.set {
            InstructionSet::Portable => portable::axpy_narrow(target, c, scaled, source, p),
            // SAFETY: `available` saw the features, and the lengths are equal.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => unsafe { x86::axpy_narrow_avx2(target, c, scaled, source, p) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => unsafe {
                x86::axpy_narrow_avx512(target, c, scaled, source, p)
            },
        }
    }

    /// The product of two residues, without a division where p is below 2^50.
    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        if self.p >= VECTOR_BOUND {
            return (u128::from(a) * u128::from(b) % u128::from(self.p)) as u64;
        }
        // The quotient is short by less than 2 b / 2^52 + 1, so by 1 at most.
        let quotient = ((u128::from(self.scaled(a)) * u128::from(b)) >> 52) as u64;
        let rest = a.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(self.p));
        rest.min(rest.wrapping_sub(self.p))
    }

    /// c * 2^52 / p, rounded down and short by less than 2.
    #[inline]
    fn scaled(&self, c: u64) -> u64 {
        (u128::from(c).wrapping_mul(self.reciprocal) >> 64) as u64
    }
}
