//! Every instruction set that the processor has, against arithmetic in 128 bits.

use super::Random;
use arithmetic::field_arithmetic::{Arithmetic, Tail};
use arithmetic::integer::{
    Integer, {self},
};
use arithmetic::kernels::limbs::{
    Combination, LONGEST_FACTOR, split, {self},
};
use arithmetic::kernels::{Block, InstructionSet, Kernel, LANES, LIMB_MASK, NARROW_BOUND};
use arithmetic::lanes::{Integers, Lanes};
use arithmetic::prime_field::{Lane, NarrowField, PrimeField, WideField};
use runtime::word::{lifting_primes, scattered_primes};
use std::ops::Range;

pub const PRIMES: [u64; 10] =
    [2, 3, 251, 32749, 32771, 65537, (1 << 31) - 1, (1 << 50) - 27, (1 << 61) - 1, u64::MAX - 58];

/// Half of them are at the ends of the range, where reductions go wrong.
fn residues(random: &mut Random, p: u64, count: usize) -> Vec<u64> {
    (0..count)
        .map(|_| [0, p - 1, random.word() % p, random.word() % p][random.within(0..=3)])
        .collect()
}

fn add_product(t: u64, a: u64, b: u64, p: u64) -> u64 {
    ((u128::from(t) + u128::from(a) * u128::from(b)) % u128::from(p)) as u64
}

fn coefficient(a: &[u64], b: &[u64], n: usize, p: u64) -> u64 {
    let terms = (n + 1).saturating_sub(b.len())..a.len().min(n + 1);
    terms.fold(0, |sum, j| add_product(sum, a[j], b[n - j], p))
}

fn substituted(mut target: Vec<u64>, tails: &[(usize, Vec<u64>)], p: u64) -> Vec<u64> {
    for (position, tail) in tails {
        for (n, &s) in (position + 1..target.len()).zip(tail) {
            target[n] = add_product(target[n], p - target[*position], s, p);
        }
    }
    target
}

fn narrowed<L: Lane>(words: &[u64]) -> Vec<L> {
    words.iter().map(|&word| L::narrow(word)).collect()
}

fn widened<L: Lane>(residues: &[L]) -> Vec<u64> {
    residues.iter().map(|&c| c.into()).collect()
}

pub fn borrowed<E>(tails: &[(usize, Vec<E>)]) -> Vec<Tail<'_, E>> {
    tails.iter().map(|(position, tail)| (*position, &tail[..])).collect()
}

/// Runs a check that is generic in the lane on each prime and each instruction set.
macro_rules! in_every_field {
    ($check:ident, $seed:expr) => {
        for (set, p) in InstructionSet::available().flat_map(|set| PRIMES.map(|p| (set, p))) {
            $check(&WideField::on(set, p), &mut Random($seed));
            if p < NARROW_BOUND {
                $check(&NarrowField::on(set, p), &mut Random($seed));
            }
        }
    };
}

fn adds_multiples<L: Lane + std::fmt::Debug>(k: &PrimeField<L>, random: &mut Random) {
    let p = k.characteristic();
    for length in (0..=70).chain([5000]) {
        let (target, source) = (residues(random, p, length), residues(random, p, length));
        for c in residues(random, p, 6) {
            let mut found = narrowed(&target);
            k.axpy(&mut found, &L::narrow(c), &narrowed(&source));
            let expected = target.iter().zip(&source).map(|(&t, &s)| add_product(t, c, s, p));
            assert_eq!(widened(&found), expected.collect::<Vec<_>>(), "{k:?}");
            let kernel = Kernel::new(InstructionSet::Portable, p);
            assert!(source.iter().take(9).all(|&s| kernel.mul(c, s) == add_product(0, c, s, p)));
        }
    }
}

#[test]
fn multiples_are_added() {
    in_every_field!(adds_multiples, 3);
}

fn multiplies<L: Lane + std::fmt::Debug>(k: &PrimeField<L>, random: &mut Random) {
    let p = k.characteristic();
    let direct = [(3, 3), (11, 70), (33, 32), (257, 300)];
    let transformed = [(1024, 1025), (1500, 1500), (2100, 2100), (900, 9000), (7000, 7001)];
    for (m, n) in direct.into_iter().chain(transformed) {
        let random_pair = (residues(random, p, m), residues(random, p, n));
        for (a, b) in [random_pair, (vec![p - 1; m], vec![p - 1; n])] {
            for length in [m + n - 1, n, 2] {
                let found = widened(&k.convolve(&narrowed(&a), &narrowed(&b), length));
                assert_eq!(found.len(), length);
                for n in (0..length).rev().step_by(m / 100 * 2 + 1) {
                    assert_eq!(found[n], coefficient(&a, &b, n, p), "{k:?} {m} {n}");
                }
            }
        }
    }
}

#[test]
fn products_have_the_coefficients_of_the_schoolbook() {
    in_every_field!(multiplies, 4);
}

/// The length of a target, and the position and the length of each tail.
pub fn triangle(random: &mut Random) -> (usize, Vec<(usize, usize)>) {
    let (width, sparsity) = ([5, 40, 256][random.within(0..=2)], random.within(0..=3));
    let mut tails: Vec<_> = (0..width).map(|position| (position, random.within(0..=400))).collect();
    tails.retain(|_| random.within(0..=sparsity) == 0);
    (random.within(0..=500), tails)
}

fn substitutes<L: Lane + std::fmt::Debug>(k: &PrimeField<L>, random: &mut Random) {
    let p = k.characteristic();
    for _ in 0..30 {
        let (length, shape) = triangle(random);
        let tails: Vec<_> = shape.into_iter().map(|(at, n)| (at, residues(random, p, n))).collect();
        let narrow: Vec<_> = tails.iter().map(|(at, tail)| (*at, narrowed(tail))).collect();
        let count = [1, 3, if tails.len() < 20 { 50 } else { 2 }][random.within(0..=2)];
        let targets: Vec<_> = (1..=count).map(|i| residues(random, p, length / i)).collect();
        let mut found: Vec<_> = targets.iter().map(|target| narrowed(target)).collect();
        let mut slices: Vec<_> = found.iter_mut().map(Vec::as_mut_slice).collect();
        k.substitute(&mut slices, &borrowed(&narrow));
        for (found, target) in found.iter().zip(targets) {
            assert_eq!(widened(found), substituted(target, &tails, p), "{k:?}");
        }
    }
}

#[test]
fn triangular_systems_are_solved() {
    in_every_field!(substitutes, 5);
}

/// On each instruction set, the largest primes and some of the least that the lanes take.
fn rings() -> impl Iterator<Item = (Lanes, Vec<u64>)> {
    let primes: Vec<u64> =
        lifting_primes().take(5).chain(scattered_primes(1 << 30).take(3)).collect();
    InstructionSet::available().map(move |set| (Lanes::on(set, &primes), primes.clone()))
}

#[test]
fn each_lane_is_its_prime_field() {
    let random = &mut Random(6);
    for (k, primes) in rings() {
        let series = |random: &mut Random, length| -> Vec<Block> {
            let lanes: Vec<_> = primes.iter().map(|&p| residues(random, p, length)).collect();
            (0..length).map(|n| k.element(&Block(std::array::from_fn(|i| lanes[i][n])))).collect()
        };
        let lane = |f: &[Block], i: usize| f.iter().map(|c| k.plain(c).0[i]).collect::<Vec<_>>();
        for (m, n) in [(1, 9), (2, 30), (11, 70), (33, 32), (1100, 1200)] {
            let (a, b) = (series(random, m), series(random, n));
            for (length, i) in [(m + n - 1, m % LANES), (n, n % LANES)] {
                let (found, a, b) = (k.convolve(&a, &b, length), lane(&a, i), lane(&b, i));
                let expected = (0..length).map(|n| coefficient(&a, &b, n, primes[i]));
                assert_eq!(lane(&found, i), expected.collect::<Vec<_>>());
            }
        }
        for i in (0..LANES).cycle().take(24) {
            let (length, shape) = triangle(random);
            let tails: Vec<_> = shape.into_iter().map(|(at, n)| (at, series(random, n))).collect();
            let plain: Vec<_> = tails.iter().map(|(at, tail)| (*at, lane(tail, i))).collect();
            let mut targets = [length, length / 3].map(|length| series(random, length));
            let expected = targets.each_ref().map(|f| substituted(lane(f, i), &plain, primes[i]));
            k.substitute(&mut targets.each_mut().map(Vec::as_mut_slice), &borrowed(&tails));
            assert_eq!(targets.map(|f| lane(&f, i)), expected);
        }
        // Units with large terms, and with small ones up to and past the bound on their norm.
        for (round, size) in [0, 9, 1024, 1025].into_iter().cycle().take(60).enumerate() {
            let terms = if size > 9 { 5 } else { random.within(1..=40) };
            let mut unit = series(random, terms);
            for c in unit.iter_mut().filter(|_| size > 0) {
                let magnitude = k.natural(if size > 9 { size } else { random.within(0..=size) });
                *c = if random.within(0..=round % 3) == 0 { k.neg(&magnitude) } else { magnitude };
            }
            unit[0] = k.one();
            let mut f = series(random, 2 * round + 1);
            let length = random.within(1..=f.len() + unit.len() - 1);
            let expected = k.convolve(&f, &unit, length);
            f = k.convolve_into(f, &unit, length);
            assert_eq!(f, expected);
        }
        let unit = k.natural(usize::MAX);
        assert!(k.is_one(&k.mul(&unit, &k.inv(&unit))) && k.sub(&unit, &unit).is_zero());
    }
}

fn words(random: &mut Random, count: usize) -> Vec<u64> {
    let is_extreme = random.within(0..=2) == 0;
    (0..count).map(|_| if is_extreme { u64::MAX } else { random.word() }).collect()
}

#[test]
fn integers_are_reduced_in_each_lane() {
    let random = &mut Random(7);
    for (k, primes) in rings() {
        let numbers: Vec<_> = (0..70)
            .map(|count| integer::from_words(count % 3 == 0, &words(random, count)))
            .collect();
        let (mut list, mut images) = (Integers::default(), vec![Block::ZERO; 68]);
        numbers.iter().for_each(|n| list.push(n));
        k.reduce(&list, 2, &mut images);
        for (n, image) in numbers[2..].iter().zip(&images).chain([(&numbers[0], &k.integer(&list))])
        {
            let expected: Vec<_> = primes.iter().map(|&p| integer::residue(n, p)).collect();
            assert_eq!(k.plain(image).0[..], expected);
        }
    }
}

#[test]
fn multiples_of_limbs_add_up() {
    let random = &mut Random(8);
    for set in InstructionSet::available() {
        for (count, length) in [(1, 1), (3, 7), (9, 26), (40, 52), (100, 53), (1024, 130)] {
            let (mut terms, mut expected) = (Vec::new(), Integer::ZERO);
            for factor in words(random, count) {
                let size = [length, random.within(1..=length)][random.within(0..=1)];
                let (number, mut limbs) = (words(random, size), Vec::new());
                split(&number, &mut limbs);
                expected += integer::from_words(false, &number) * (factor & LIMB_MASK);
                terms.push((factor & LIMB_MASK, limbs));
            }
            let terms = |range: Range<usize>| {
                terms.iter().filter_map(move |(c, limbs)| Some((*c, limbs.get(range.start..)?)))
            };
            let mut found = Vec::new();
            set.run(Combination { terms, limbs: (length + 1) * 64 / 52 + 1, words: &mut found });
            assert_eq!(integer::from_words(false, &found), expected, "{set:?} {count}");
        }
    }
}

#[test]
fn products_of_limbs_are_those_of_the_crate() {
    let random = &mut Random(9);
    for set in InstructionSet::available() {
        for short in (1..60).chain([LONGEST_FACTOR; 9]) {
            let long = short + random.within(0..=100);
            let (a, b) = (words(random, short), words(random, long));
            let [a, b, found] =
                [&a, &b, &limbs::product(set, &a, &b)].map(|n| integer::from_words(false, n));
            assert_eq!(found, a * b, "{set:?} {short} {long}");
        }
    }
}
