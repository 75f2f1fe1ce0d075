//! From residues modulo many primes back to integers and fractions.

use super::field::Field;
use super::integer::{self, Integer};
use super::rational::{Rational, Rationals};
use super::word::{inverse_mod, mul_mod};
use crate::control::spend;

/// Up to this many primes, a sum of cofactor multiples beats splitting in halves. On the benchmark's
/// `branch-48-60`, 16 took a third longer than 48, and 128 as long.
const LEAF_PRIMES: usize = 48;

/// Computes the sum of `y[i] * product / primes[i]`.
struct Node {
    product: Integer,
    parts: Parts,
}

enum Parts {
    /// `product / prime`, for each prime.
    Cofactors(Vec<Integer>),
    Halves(Box<[Node; 2]>),
}

impl Node {
    fn new(primes: &[u64]) -> Self {
        if primes.len() <= LEAF_PRIMES {
            let product = primes.iter().fold(Integer::ONE, |product, &p| product * p);
            let cofactors = primes.iter().map(|&p| &product / p).collect();
            return Self { product, parts: Parts::Cofactors(cofactors) };
        }
        let (left, right) = primes.split_at(primes.len() / 2);
        let halves = [Self::new(left), Self::new(right)];
        let product = integer::product(&halves[0].product, &halves[1].product);
        Self { product, parts: Parts::Halves(Box::new(halves)) }
    }

    fn residues(&self, n: &Integer, primes: &[u64], residues: &mut Vec<u64>) {
        match &self.parts {
            Parts::Halves(halves) if integer::words(n).1.len() > LEAF_PRIMES => {
                let (low, high) = primes.split_at(primes.len() / 2);
                for (half, primes) in halves.iter().zip([low, high]) {
                    integer::spend_on(n, &half.product);
                    half.residues(&(n % &half.product), primes, residues);
                }
            }
            _ => residues.extend(primes.iter().map(|&p| integer::residue(n, p))),
        }
    }

    fn combine(&self, y: &[u64]) -> Integer {
        match &self.parts {
            Parts::Cofactors(cofactors) => {
                // The sum is below LEAF_PRIMES * 2^(50 * LEAF_PRIMES), so it fits.
                let mut sum = [0u64; LEAF_PRIMES];
                let length = integer::words(&self.product).1.len() + 1;
                spend(y.len() * length);
                for (&factor, cofactor) in y.iter().zip(cofactors) {
                    add_multiple(&mut sum[..length], factor, integer::words(cofactor).1);
                }
                integer::from_words(false, &sum[..length])
            }
            Parts::Halves(halves) => {
                let ([left, right], (low, high)) = (&**halves, y.split_at(y.len() / 2));
                integer::product(&left.combine(low), &right.product)
                    + integer::product(&right.combine(high), &left.product)
            }
        }
    }
}

/// `sum += factor * words`, where the result fits.
fn add_multiple(sum: &mut [u64], factor: u64, words: &[u64]) {
    let (low, high) = sum.split_at_mut(words.len());
    let mut carry = 0;
    for (slot, &word) in low.iter_mut().zip(words) {
        let wide = (u128::from(factor) * u128::from(word))
            .wrapping_add(u128::from(*slot))
            .wrapping_add(u128::from(carry));
        (*slot, carry) = (wide as u64, (wide >> 64) as u64);
    }
    for slot in high {
        let (total, overflow) = slot.overflowing_add(carry);
        (*slot, carry) = (total, overflow.into());
    }
}

/// The Chinese remainder map for a list of distinct primes below 2^50.
pub struct Crt {
    primes: Vec<u64>,
    /// The inverse of `modulus / prime`, modulo each prime.
    weights: Vec<u64>,
    root: Node,
    half: Integer,
}

impl Crt {
    pub fn new(primes: &[u64]) -> Self {
        let root = Node::new(primes);
        let mut crt =
            Self { primes: primes.to_vec(), weights: Vec::new(), half: &root.product >> 1, root };
        // Modulo p, the sum of all cofactors is the cofactor of p.
        let cofactors = crt.residues(&crt.root.combine(&vec![1; primes.len()]));
        crt.weights = cofactors
            .into_iter()
            .zip(primes)
            .map(|(cofactor, &p)| inverse_mod(cofactor, p))
            .collect();
        crt
    }

    /// `n` modulo each prime.
    pub fn residues(&self, n: &Integer) -> Vec<u64> {
        let mut residues = Vec::with_capacity(self.primes.len());
        self.root.residues(n, &self.primes, &mut residues);
        residues
    }

    pub fn primes(&self) -> &[u64] {
        &self.primes
    }

    pub fn modulus(&self) -> &Integer {
        &self.root.product
    }

    /// The integer of least magnitude with these residues.
    pub fn integer(&self, residues: impl Iterator<Item = u64>) -> Integer {
        let weighted = residues.zip(&self.weights).zip(&self.primes);
        let y: Vec<u64> = weighted.map(|((r, &weight), &p)| mul_mod(r, weight, p)).collect();
        self.of_weighted(&y)
    }

    /// The residues of `n`, each times the weight of its prime.
    pub fn weighted_residues(&self, n: &Integer) -> Vec<u64> {
        let weighted = self.residues(n).into_iter().zip(&self.weights).zip(&self.primes);
        weighted.map(|((r, &weight), &p)| mul_mod(r, weight, p)).collect()
    }

    /// The integer of least magnitude with these weighted residues.
    pub fn of_weighted(&self, y: &[u64]) -> Integer {
        match (y, &self.primes[..]) {
            (&[r], &[p]) => (if r > p / 2 { r as i64 - p as i64 } else { r as i64 }).into(),
            _ => self.centered(self.root.combine(y)),
        }
    }

    /// The integer of least magnitude that is congruent to `n`.
    pub fn centered(&self, n: Integer) -> Integer {
        let n = n % self.modulus();
        let n = if integer::is_negative(&n) { n + self.modulus() } else { n };
        if n > self.half { n - self.modulus() } else { n }
    }

    /// A fraction congruent to `n` whose two parts are well below the root of the modulus.
    /// It is a guess: the caller must prove what it builds from it.
    pub fn fraction(&self, n: &Integer) -> Option<Rational> {
        /// Spare bits, which make a wrong guess rare.
        const MARGIN: usize = 4;
        let bound = (integer::bits(self.modulus()) / 2).saturating_sub(MARGIN);
        let (mut r0, mut r1) = (self.modulus().clone(), n % self.modulus());
        let (mut t0, mut t1) = (Integer::ZERO, Integer::ONE);
        while integer::bits(&r1) > bound {
            let q = &r0 / &r1;
            r0 -= integer::product(&q, &r1);
            t0 -= q * &t1;
            (r0, r1, t0, t1) = (r1, r0, t1, t0);
        }
        (integer::bits(&t1) <= bound).then(|| Rational::new(&r1, &t1))
    }
}

/// Guesses at a run of fractions whose denominators have much in common.
pub struct Fractions<'a> {
    crt: &'a Crt,
    denominator: Integer,
}

impl<'a> Fractions<'a> {
    pub fn new(crt: &'a Crt) -> Self {
        Self { crt, denominator: Integer::ONE }
    }

    /// See [`Crt::fraction`].
    pub fn guess(&mut self, residues: impl Iterator<Item = u64>) -> Option<Rational> {
        // The denominator so far usually serves, and then the reconstruction takes no step.
        let scaled =
            self.crt.centered(integer::product(&self.crt.integer(residues), &self.denominator));
        let c = self.crt.fraction(&scaled)?;
        let guess = Rationals.div(&c, &self.denominator.clone().into());
        self.denominator *= c.denominator();
        Some(guess)
    }
}
