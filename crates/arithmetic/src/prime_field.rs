//! GF(p) for a prime that fits a word, on the vector kernels.

use super::field_arithmetic::{Arithmetic, Tail};
use super::kernels::{InstructionSet, Kernel, MOST_PRODUCTS, MOST_ROWS, Term};
use super::row_sums::{self, RowSums};
use super::vector::Entry;
use runtime::spend;
use runtime::word::inverse_mod;
use std::marker::PhantomData;

/// The machine type of a residue.
pub trait Lane: Entry + Copy + Eq + Into<u64> + Send + Sync {
    /// For one call of `add_sum`.
    const MOST_TERMS: usize;
    /// See [`PrimeField::transform_cost`].
    const TRANSFORM_COST: usize;
    /// About what a term of a direct product takes.
    const TERM_SECONDS: f64;

    /// For a residue that fits.
    fn narrow(residue: u64) -> Self;
    fn axpy(kernel: &Kernel, target: &mut [Self], c: Self, source: &[Self]);
    /// [`Self::axpy`] for any words below 2^50.
    fn add_words(kernel: &Kernel, target: &mut [Self], c: Self, words: &[u64]);
    /// Whether the prime suits `add_sum`.
    fn has_sums(kernel: &Kernel) -> bool;
    fn add_sum(kernel: &Kernel, target: &mut [Self], terms: &mut [Term<Self>]);
}

impl Lane for u16 {
    const MOST_TERMS: usize = MOST_ROWS;
    const TRANSFORM_COST: usize = 400;
    const TERM_SECONDS: f64 = 2e-11;

    fn narrow(residue: u64) -> Self {
        residue as u16
    }

    fn axpy(kernel: &Kernel, target: &mut [u16], c: u16, source: &[u16]) {
        kernel.axpy_narrow(target, c, source);
    }

    fn add_words(kernel: &Kernel, target: &mut [u16], c: u16, words: &[u64]) {
        let mut buffer = [0; 512];
        for (target, words) in target.chunks_mut(buffer.len()).zip(words.chunks(buffer.len())) {
            let wide = &mut buffer[..target.len()];
            wide.iter_mut().zip(&*target).for_each(|(word, &t)| *word = t.into());
            kernel.axpy_wide(wide, c.into(), words);
            target.iter_mut().zip(wide).for_each(|(t, word)| *t = *word as u16);
        }
    }

    fn has_sums(_kernel: &Kernel) -> bool {
        true
    }

    fn add_sum(kernel: &Kernel, target: &mut [u16], terms: &mut [Term<u16>]) {
        kernel.add_sum_narrow(target, terms);
    }
}

impl Lane for u64 {
    const MOST_TERMS: usize = MOST_PRODUCTS;
    const TRANSFORM_COST: usize = 130;
    const TERM_SECONDS: f64 = 6e-11;

    fn narrow(residue: u64) -> Self {
        residue
    }

    fn axpy(kernel: &Kernel, target: &mut [u64], c: u64, source: &[u64]) {
        kernel.axpy_wide(target, c, source);
    }

    fn add_words(kernel: &Kernel, target: &mut [u64], c: u64, words: &[u64]) {
        kernel.axpy_wide(target, c, words);
    }

    fn has_sums(kernel: &Kernel) -> bool {
        kernel.has_wide_sums()
    }

    fn add_sum(kernel: &Kernel, target: &mut [u64], terms: &mut [Term<u64>]) {
        kernel.add_sum_wide(target, terms);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField<L> {
    kernel: Kernel,
    lane: PhantomData<L>,
}

/// GF(p) for p below [`super::kernels::NARROW_BOUND`].
pub type NarrowField = PrimeField<u16>;
/// GF(p) for any p below 2^64.
pub type WideField = PrimeField<u64>;

impl<L: Lane> PrimeField<L> {
    /// For a prime `p` that suits the lane.
    pub fn new(p: u64) -> Self {
        Self::on(InstructionSet::fastest(), p)
    }

    pub fn on(set: InstructionSet, p: u64) -> Self {
        Self { kernel: Kernel::new(set, p), lane: PhantomData }
    }

    pub(super) fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    pub fn element(&self, n: u64) -> L {
        L::narrow(n % self.characteristic())
    }
}

impl<L: Lane> RowSums for PrimeField<L> {
    fn add_sum(&self, target: &mut [L], terms: &mut [Term<L>]) {
        for terms in terms.chunks_mut(L::MOST_TERMS) {
            let length = terms.iter().map(|term| term.1.len()).max().unwrap_or(0).min(target.len());
            if terms.len() > 2 && L::has_sums(&self.kernel) {
                spend(terms.len() * (length / 16 + 1));
                L::add_sum(&self.kernel, &mut target[..length], terms);
                continue;
            }
            for (c, source) in terms {
                let count = source.len().min(length);
                self.axpy(&mut target[..count], c, &source[..count]);
            }
        }
    }
}

impl<L: Lane> Arithmetic for PrimeField<L> {
    type Elem = L;

    fn characteristic(&self) -> u64 {
        self.kernel.prime()
    }

    fn is_finite(&self) -> bool {
        true
    }

    fn one(&self) -> L {
        L::narrow(1)
    }

    fn natural(&self, n: usize) -> L {
        self.element(n as u64)
    }

    fn add(&self, a: &L, b: &L) -> L {
        let (a, b): (u64, u64) = ((*a).into(), (*b).into());
        let room = self.characteristic() - b;
        L::narrow(if a >= room { a - room } else { a + b })
    }

    fn neg(&self, a: &L) -> L {
        if a.is_zero() { *a } else { L::narrow(self.characteristic() - (*a).into()) }
    }

    fn mul(&self, a: &L, b: &L) -> L {
        L::narrow(self.kernel.mul((*a).into(), (*b).into()))
    }

    fn inv(&self, a: &L) -> L {
        L::narrow(inverse_mod((*a).into(), self.characteristic()))
    }

    #[inline]
    fn axpy(&self, target: &mut [L], c: &L, source: &[L]) {
        spend(source.len() / 4 + 8);
        L::axpy(&self.kernel, target, *c, source);
    }

    fn substitute(&self, targets: &mut [&mut [L]], tails: &[Tail<L>]) {
        row_sums::substitute(self, targets, tails);
    }

    fn convolve(&self, a: &[L], b: &[L], length: usize) -> Vec<L> {
        self.product(a, b, length)
    }

    fn scale(&self, vector: &mut [L], c: &L) {
        row_sums::scale(self, vector, c);
    }
}
