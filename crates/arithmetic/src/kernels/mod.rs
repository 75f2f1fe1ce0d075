//! Arithmetic on vectors of residues and of limbs, with the instruction set chosen at run time.
//!
//! Each kernel is written once, against the traits in `vector.rs`. Every residue, in and out, lies
//! in `0..p`.

/// Methods of an instruction set that touch no memory.
macro_rules! on_registers {
    ($(fn $name:ident($v:ident $(, $argument:ident: $type:ty)*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($v $(, $argument: $type)*) -> $result {
            // SAFETY: a value of the type proves that the processor has the instructions.
            unsafe { $body }
        }
    )*};
}

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub mod digits;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod doubles;
pub mod lanes;
pub mod limbs;
pub mod montgomery;
#[cfg(target_arch = "aarch64")]
mod neon;
pub mod nibbles;
pub mod planes;
mod portable;
mod sums;
pub mod tiles;
pub mod transform;
mod vector;

pub use vector::{Block, LANES, LARGEST_TILE, LIMB_BITS, LIMB_MASK, MOST_PRODUCTS, MOST_ROWS};

use sums::{AddSum, Axpy};
use vector::Task;

/// Primes below this bound fit the 16-bit lanes.
pub const NARROW_BOUND: u64 = 1 << 15;
/// Primes below this bound fit the 52-bit multipliers and the doubles of the vector units.
pub const VECTOR_BOUND: u64 = 1 << 50;

/// A factor, and the vector that it multiplies.
pub type Term<'a, T> = (T, &'a [T]);

/// Only a set that the processor has can be named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(avx2::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(avx512::Avx512),
    #[cfg(target_arch = "aarch64")]
    Neon(neon::Neon),
}

impl InstructionSet {
    /// From the portable one to the fastest.
    pub fn available() -> impl DoubleEndedIterator<Item = Self> {
        let sets = [
            Some(Self::Portable),
            #[cfg(target_arch = "x86_64")]
            avx2::Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            avx512::Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "aarch64")]
            neon::Neon::detect().map(Self::Neon),
        ];
        sets.into_iter().flatten()
    }

    #[inline]
    pub fn fastest() -> Self {
        Self::available().next_back().unwrap_or(Self::Portable)
    }

    /// Whether it multiplies limbs as such, and so far faster than scalar code does.
    pub fn multiplies_limbs(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        return matches!(self, Self::Avx512(_));
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    #[inline]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        match self {
            Self::Portable => portable::run(task),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(set) => set.run(task),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(set) => set.run(task),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(set) => set.run(task),
        }
    }
}

/// The kernels for one prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel {
    pub set: InstructionSet,
    p: u64,
    /// floor(2^116 / p), from which the vector kernels get floor(c * 2^52 / p) without dividing.
    reciprocal: u128,
}

impl Kernel {
    pub fn new(set: InstructionSet, p: u64) -> Self {
        Self { set, p, reciprocal: (1 << 116) / u128::from(p) }
    }

    #[inline]
    pub fn prime(&self) -> u64 {
        self.p
    }

    /// `target += c * source`. The source may have any words below 2^50 for residues.
    #[inline]
    pub fn axpy_wide(&self, target: &mut [u64], c: u64, source: &[u64]) {
        assert_eq!(target.len(), source.len());
        if self.p < VECTOR_BOUND {
            self.set.run(Axpy(self, target, (c, source)));
        } else {
            portable::axpy_wide(target, c, source, self.p);
        }
    }

    /// For a prime below [`NARROW_BOUND`].
    #[inline]
    pub fn axpy_narrow(&self, target: &mut [u16], c: u16, source: &[u16]) {
        assert_eq!(target.len(), source.len());
        self.set.run(Axpy(self, target, (c, source)));
    }

    /// Whether the prime suits [`Self::add_sum_wide`].
    pub fn has_wide_sums(&self) -> bool {
        (NARROW_BOUND..VECTOR_BOUND).contains(&self.p)
    }

    /// Adds each of at most [`MOST_PRODUCTS`] terms to the start of the target, as far as both go.
    /// It spoils the factors.
    pub fn add_sum_wide(&self, target: &mut [u64], terms: &mut [Term<u64>]) {
        let unit = self.mul(1 << 14, 1 << 38);
        terms.iter_mut().for_each(|term| term.0 = self.mul(unit, term.0));
        self.set.run(AddSum(self, target, terms));
    }

    /// Adds at most [`MOST_ROWS`] terms to the target, for a prime below [`NARROW_BOUND`].
    pub fn add_sum_narrow(&self, target: &mut [u16], terms: &[Term<u16>]) {
        self.set.run(AddSum(self, target, terms));
    }

    /// The product of a residue and a residue or a word below 2^50, without a division where p is
    /// below 2^50.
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

    /// c * 2^52 / p, rounded down and short by less than 1 + 2^-14.
    #[inline]
    fn scaled(&self, c: u64) -> u64 {
        (u128::from(c).wrapping_mul(self.reciprocal) >> 64) as u64
    }
}
