//! GF(p) for a prime that fits a word, on the vector kernels.

use super::field::{Field, convolve_by_rows};
use super::kernels::{Kernel, LONGEST_SHORT_FACTOR};
use super::word::inverse_mod;
use crate::control::{reserve, spend};
use std::marker::PhantomData;

/// A term costs the product kernel about a third of an `axpy` (`cargo bench --bench kernels`), so
/// it pays from this many terms on, unless fewer than one in this many is nonzero.
const DENSE: usize = 3;

/// The machine type of a residue.
pub trait Lane: Copy + Eq + Into<u64> {
    /// For a residue that fits.
    fn narrow(residue: u64) -> Self;
    fn axpy(kernel: &Kernel, target: &mut [Self], c: Self, source: &[Self]);

    fn convolve(
        _kernel: &Kernel,
        _short: &[Self],
        _long: &[Self],
        _length: usize,
    ) -> Option<Vec<Self>> {
        None
    }
}

impl Lane for u16 {
    fn narrow(residue: u64) -> Self {
        residue as u16
    }

    fn axpy(kernel: &Kernel, target: &mut [u16], c: u16, source: &[u16]) {
        kernel.axpy_narrow(target, c, source);
    }
}

impl Lane for u64 {
    fn narrow(residue: u64) -> Self {
        residue
    }

    fn axpy(kernel: &Kernel, target: &mut [u64], c: u64, source: &[u64]) {
        kernel.axpy_wide(target, c, source);
    }

    fn convolve(kernel: &Kernel, short: &[u64], long: &[u64], length: usize) -> Option<Vec<u64>> {
        kernel.convolve_wide(short, long, length)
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
        let kernel = Kernel::available(p).last().expect("the portable kernel is always there");
        Self { kernel, lane: PhantomData }
    }

    pub fn element(&self, n: u64) -> L {
        L::narrow(n % self.characteristic())
    }
}

impl<L: Lane> Field for PrimeField<L> {
    type Elem = L;

    fn characteristic(&self) -> u64 {
        self.kernel.prime()
    }

    fn is_finite(&self) -> bool {
        true
    }

    fn zero(&self) -> L {
        L::narrow(0)
    }

    fn one(&self) -> L {
        L::narrow(1)
    }

    fn natural(&self, n: usize) -> L {
        self.element(n as u64)
    }

    fn is_zero(&self, a: &L) -> bool {
        *a == self.zero()
    }

    fn equal(&self, a: &L, b: &L) -> bool {
        a == b
    }

    fn add(&self, a: &L, b: &L) -> L {
        let (a, b): (u64, u64) = ((*a).into(), (*b).into());
        let room = self.characteristic() - b;
        L::narrow(if a >= room { a - room } else { a + b })
    }

    fn neg(&self, a: &L) -> L {
        if self.is_zero(a) { *a } else { L::narrow(self.characteristic() - (*a).into()) }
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

    fn convolve(&self, a: &[L], b: &[L], length: usize) -> Vec<L> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let (short, long) = (&short[..short.len().min(length)], &long[..long.len().min(length)]);
        let terms = short.iter().filter(|c| !self.is_zero(c)).count();
        if terms < DENSE || terms * DENSE < short.len() {
            return convolve_by_rows(self, a, b, length);
        }
        reserve::<L>(3 * length);
        let mut product = Vec::new();
        for (shift, piece) in
            (0..).step_by(LONGEST_SHORT_FACTOR).zip(short.chunks(LONGEST_SHORT_FACTOR))
        {
            spend(piece.len() * long.len() / 8);
            match L::convolve(&self.kernel, piece, long, length - shift) {
                None => return convolve_by_rows(self, a, b, length),
                Some(part) if shift == 0 => product = part,
                Some(part) => self.axpy(&mut product[shift..], &self.one(), &part),
            }
        }
        product
    }

    fn scale(&self, vector: &mut [L], c: &L) {
        // v + (c - 1) v, through a buffer because the kernel's slices may not overlap.
        let (c, mut buffer) = (self.sub(c, &self.one()), [self.zero(); 128]);
        for chunk in vector.chunks_mut(buffer.len()) {
            let copy = &mut buffer[..chunk.len()];
            copy.copy_from_slice(chunk);
            self.axpy(chunk, &c, copy);
        }
    }
}
