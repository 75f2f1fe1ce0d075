//! Products of polynomials over GF(p): by rows, by sums of rows, or by transforms.

use super::Field;
use super::field_arithmetic::{Arithmetic, convolve_by_rows};
use super::kernels::transform::{PRIMES, Transform, blocks_for};
use super::kernels::{Block, Kernel, LANES, VECTOR_BOUND};
use super::prime_field::{Lane, PrimeField};
use super::row_sums::RowSums;
use runtime::word::inverse_mod;
use runtime::{filled, reserve, spend};

/// A term costs a sum about a third of an `axpy` (`cargo bench --bench kernels`), so sums pay from
/// this many terms on, unless fewer than one in this many is nonzero.
const DENSE: usize = 3;

/// The longest piece of a factor for one transform, which cannot be interrupted: about 0.1 s.
const LONGEST_PIECE: usize = 1 << 22;

/// Whether a factor with this many nonzero terms is best taken as a whole.
pub fn is_dense(terms: usize, length: usize) -> bool {
    terms >= DENSE && terms * DENSE >= length
}

impl Field {
    /// Over a prime field of words or a table field, what a term of a direct product takes.
    pub fn term_seconds(&self) -> Option<f64> {
        match self {
            Self::Narrow(_) => Some(u16::TERM_SECONDS),
            Self::Wide(_) => Some(u64::TERM_SECONDS),
            Self::Table(k) => Some(u16::TERM_SECONDS * k.term_cost() as f64),
            _ => None,
        }
    }

    /// What each coefficient of a product by a factor of this length costs, in such terms.
    pub fn product_cost(&self, length: usize) -> usize {
        (length + 8).min(match self {
            Self::Narrow(k) => k.transform_cost(length),
            Self::Wide(k) => k.transform_cost(length),
            Self::Table(k) => k.product_cost(length),
            _ => usize::MAX,
        })
    }
}

impl<L: Lane> PrimeField<L> {
    /// How many primes the transforms need for a factor of this length.
    fn transform_primes(&self, length: usize) -> usize {
        let bits = 2.0 * (self.characteristic() as f64).log2() + (length as f64).log2();
        (bits / 49.9) as usize + 1
    }

    /// What a coefficient of a product by transforms costs, in terms of a direct product. It is
    /// about three slots of a transform over a term of a sum, in `cargo bench --bench kernels`.
    fn transform_cost(&self, length: usize) -> usize {
        let one_prime = if L::has_sums(self.kernel()) { L::TRANSFORM_COST } else { 12 };
        one_prime * self.transform_primes(length)
    }

    /// See [`crate::Field::convolve`].
    pub(super) fn product(&self, a: &[L], b: &[L], length: usize) -> Vec<L> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let (short, long) = (&short[..short.len().min(length)], &long[..long.len().min(length)]);
        let terms = short.iter().filter(|c| !c.is_zero()).count();
        let has_sums = L::has_sums(self.kernel()) && is_dense(terms, short.len());
        let direct = if has_sums { short.len() } else { terms * DENSE };
        // A truncated product of equal factors has half the terms.
        let direct = direct - (direct * short.len() / length.max(1) / 2).min(direct / 2);
        if short.len() > 128 && direct > self.transform_cost(short.len()) {
            self.by_transforms(short, long, length)
        } else if has_sums {
            self.by_sums(short, long, length)
        } else {
            convolve_by_rows(self, a, b, length)
        }
    }

    fn by_sums(&self, short: &[L], long: &[L], length: usize) -> Vec<L> {
        let margin = short.len().min(L::MOST_TERMS);
        reserve::<L>(long.len() + length);
        // The zeros at the end spare the kernel most of its partial vectors.
        let mut padded = Vec::with_capacity(long.len() + 2 * margin + 32);
        padded.resize(margin, L::ZERO);
        padded.extend_from_slice(long);
        padded.resize(long.len() + 2 * margin + 32, L::ZERO);
        let (mut product, mut terms) = (filled(L::ZERO, length), Vec::with_capacity(margin));
        for (shift, piece) in (0..).step_by(margin).zip(short.chunks(margin)) {
            terms.clear();
            terms.extend(piece.iter().enumerate().map(|(j, &c)| (c, &padded[margin - j..])));
            let end = length.min(shift + piece.len() + long.len() - 1);
            self.add_sum(&mut product[shift..end], &mut terms);
        }
        product
    }

    fn by_transforms(&self, short: &[L], long: &[L], length: usize) -> Vec<L> {
        let part = short.len().min(LONGEST_PIECE);
        // A longer transform costs more for each term than it saves by fewer overlaps.
        let count = (long.len() / (4 * part).min(LONGEST_PIECE)).max(1);
        let blocks = blocks_for(part + long.len().div_ceil(count) - 1);
        let transform = |&(q, root): &(u64, u64)| {
            Transform::new(Kernel::new(self.kernel().set, q), root, blocks)
        };
        reserve::<Block>(3 * blocks);
        let transforms: Vec<_> =
            PRIMES[..self.transform_primes(part)].iter().map(transform).collect();
        let (mut product, piece) = (filled(L::ZERO, length), blocks * LANES + 1 - part);
        for (i, a) in (0..).step_by(part).zip(short.chunks(part)) {
            for (j, b) in (i..length).step_by(piece).zip(long.chunks(piece)) {
                let target = &mut product[j..length.min(j + a.len() + b.len() - 1)];
                self.add_piece(&transforms, blocks, target, [a, b]);
            }
        }
        product
    }

    /// Adds a product from its digits for the primes of the transforms, after Garner.
    fn add_piece(
        &self,
        transforms: &[Transform],
        blocks: usize,
        target: &mut [L],
        pair: [&[L]; 2],
    ) {
        let (mut digits, mut radix) = (Vec::<Vec<Block>>::new(), self.one());
        for transform in transforms {
            let (kernel, q) = (&transform.kernel, transform.kernel.prime());
            spend(16 * LANES * blocks);
            let [mut image, mut digit] = pair.map(|f| self.in_blocks(f, q, blocks));
            transform.multiply(&mut image, &mut digit);
            digit.fill(Block::ZERO);
            let weights = transforms[..digits.len()].iter().scan(1, |weight, lower| {
                Some(std::mem::replace(weight, kernel.mul(*weight, lower.kernel.prime())))
            });
            let below = transforms[..digits.len()].iter().map(|lower| lower.kernel.prime());
            let unit = inverse_mod(below.fold(1, |product, p| kernel.mul(product, p)), q);
            let words = &mut Block::words_mut(&mut digit)[..target.len()];
            let factors = weights.map(|weight| q - weight).chain([transform.correction()]);
            for (c, source) in factors.zip(digits.iter().chain([&image])) {
                kernel.axpy_wide(words, kernel.mul(c, unit), &Block::words(source)[..target.len()]);
            }
            L::add_words(self.kernel(), target, radix, words);
            radix = self.mul(&radix, &self.element(q));
            digits.push(digit);
        }
    }

    /// As words below 2^50 that are the same modulo q.
    fn in_blocks(&self, f: &[L], q: u64, count: usize) -> Vec<Block> {
        let mut blocks = filled(Block::ZERO, count);
        let pairs = Block::words_mut(&mut blocks).iter_mut().zip(f);
        if self.characteristic() < VECTOR_BOUND {
            pairs.for_each(|(word, &c)| *word = c.into());
        } else {
            pairs.for_each(|(word, &c)| *word = c.into() % q);
        }
        blocks
    }
}
