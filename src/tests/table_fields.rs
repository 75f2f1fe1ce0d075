//! The fields with tables on every instruction set, against polynomials in the primitive root.

use super::Random;
use super::kernels::{borrowed, triangle};
use arithmetic::field_arithmetic::Arithmetic;
use arithmetic::kernels::InstructionSet;
use arithmetic::prime_field::WideField;
use arithmetic::table_field::TableField;

/// With both sides of 2^7, from where a digit is split, and an odd prime field.
const ODD_SHAPES: [(usize, usize); 10] =
    [(5, 6), (7, 5), (13, 4), (37, 3), (5, 2), (17, 2), (127, 2), (131, 2), (251, 2), (7, 1)];

/// Arithmetic modulo z^k + `tail`, with no table.
struct Plain {
    p: usize,
    tail: Vec<usize>,
}

impl Plain {
    /// Only the modulus comes from the tables.
    fn new(p: usize, degree: usize) -> Self {
        let k = TableField::of_degree(p, degree);
        let power = usize::from(k.element(degree % (k.size() - 1) + 1));
        Self { p, tail: (0..degree as u32).map(|i| (p - power / p.pow(i) % p) % p).collect() }
    }

    fn size(&self) -> usize {
        self.p.pow(self.tail.len() as u32)
    }

    fn digits(&self, mut a: u16) -> impl Iterator<Item = usize> {
        self.tail.iter().map(move |_| {
            let digit = a % self.p as u16;
            a /= self.p as u16;
            digit.into()
        })
    }

    fn reduced(&self, f: &mut [usize]) -> u16 {
        let degree = self.tail.len();
        for top in (degree..f.len()).rev() {
            let c = self.p - f[top] % self.p;
            f[top - degree..].iter_mut().zip(&self.tail).for_each(|(a, b)| *a += c * b);
        }
        f[..degree].iter().rev().fold(0, |a, digit| a * self.p + digit % self.p) as u16
    }

    fn add_product(&self, t: u16, a: u16, b: u16) -> u16 {
        let [mut sum, mut factor] = [[0; 32]; 2];
        sum.iter_mut().zip(self.digits(t)).for_each(|(slot, digit)| *slot = digit);
        factor.iter_mut().zip(self.digits(b)).for_each(|(slot, digit)| *slot = digit);
        for (i, c) in self.digits(a).enumerate().filter(|term| term.1 != 0) {
            sum[i..].iter_mut().zip(&factor[..self.tail.len()]).for_each(|(a, b)| *a += c * b);
        }
        self.reduced(&mut sum[..2 * self.tail.len() - 1])
    }

    fn mul(&self, a: u16, b: u16) -> u16 {
        self.add_product(0, a, b)
    }

    fn neg(&self, a: u16) -> u16 {
        self.mul(a, self.p as u16 - 1)
    }

    /// By one product over the prime field, with room for the digits of each coefficient.
    fn product(&self, a: &[u16], b: &[u16]) -> Vec<u16> {
        let (room, length) = (2 * self.tail.len() - 1, a.len() + b.len() - 1);
        let spread = |&c: &u16| self.digits(c).map(|d| d as u64).chain([0; 16]).take(room);
        let [a, b] = [a, b].map(|f| f.iter().flat_map(spread).collect::<Vec<_>>());
        let product = WideField::new(self.p as u64).convolve(&a, &b, length * room);
        let mut product: Vec<_> = product.into_iter().map(|c| c as usize).collect();
        product.chunks_mut(room).map(|f| self.reduced(f)).collect()
    }

    fn substituted(&self, mut target: Vec<u16>, tails: &[(usize, Vec<u16>)]) -> Vec<u16> {
        for (position, tail) in tails {
            let c = self.neg(target.get(*position).copied().unwrap_or(0));
            for (t, &s) in target.iter_mut().skip(position + 1).zip(tail) {
                *t = self.add_product(*t, c, s);
            }
        }
        target
    }

    /// The element with the largest digits, and the factor that adds each of them most often to
    /// the lowest digit of a product. Together they fill a lane fastest.
    fn heaviest(&self) -> [u16; 2] {
        let (top, p) = ((self.size() - 1) as u16, self.p as u16);
        let is_heavy =
            |&c: &u16| (0..self.tail.len()).all(|i| self.mul(c, p.pow(i as u32)) % p == p - 1);
        [top, (p - 1..=top).step_by(self.p).find(is_heavy).unwrap()]
    }

    /// Half of them are zero or have the largest digits.
    fn elements(&self, random: &mut Random, count: usize) -> Vec<u16> {
        let top = self.size() - 1;
        let draw =
            |_| [0, top, random.within(0..=top), random.within(0..=top)][random.within(0..=3)];
        (0..count).map(draw).map(|a| a as u16).collect()
    }
}

/// The check gets the field on each instruction set.
fn in_every_shape(seed: u64, check: fn(&Plain, &[TableField], &mut Random)) {
    let small_primes = (1..=16).map(|k| (2, k)).chain((2..=10).map(|k| (3, k)));
    for (p, degree) in small_primes.chain(ODD_SHAPES) {
        let plain = Plain::new(p, degree);
        let on = |set| TableField::on(set, p, &plain.tail).unwrap();
        check(&plain, &Vec::from_iter(InstructionSet::available().map(on)), &mut Random(seed));
    }
}

#[test]
fn scalars_and_codes_are_those_of_the_root() {
    in_every_shape(31, |plain, fields, random| {
        let (k, mut power) = (&fields[0], 1);
        let root =
            plain.reduced(&mut Vec::from_iter((0..=plain.tail.len()).map(|i| (i == 1).into())));
        assert_eq!([k.element(0), k.code(0), k.pow(&0, 0), k.pow(&0, 3)], [0, 0, 1, 0]);
        for code in 1..plain.size() {
            assert_eq!([k.element(code), k.code(power)], [power, code as u16]);
            power = plain.mul(root, power);
        }
        for pair in plain.elements(random, 1000).chunks(2) {
            let (a, b) = (pair[0], pair[1]);
            let expected = [plain.add_product(a, 1, b), plain.mul(a, b), plain.neg(a), 0];
            assert_eq!([k.add(&a, &b), k.mul(&a, &b), k.neg(&a), k.sub(&a, &a)], expected);
            assert_eq!(k.pow(&a, 5 * plain.size() - 3), plain.mul(a, a));
            assert!(a == 0 || plain.mul(a, k.inv(&a)) == 1);
        }
    });
}

#[test]
fn multiples_are_added_and_vectors_scaled() {
    in_every_shape(32, |plain, fields, random| {
        let [top, heavy] = plain.heaviest();
        let check = |target: &[u16], c: u16, source: &[u16]| {
            let pairs = target.iter().zip(source);
            let sum: Vec<_> = pairs.map(|(&t, &s)| plain.add_product(t, c, s)).collect();
            let multiple: Vec<_> = source.iter().map(|&s| plain.mul(c, s)).collect();
            for k in fields {
                let (mut found, mut scaled) = (target.to_vec(), source.to_vec());
                k.axpy(&mut found, &c, source);
                k.scale(&mut scaled, &c);
                assert_eq!([&found, &scaled], [&sum, &multiple], "{} {c}", plain.size());
            }
        };
        for length in (0..=70).chain([127, 128, 129, 1001]) {
            let [target, source] = [0; 2].map(|_| plain.elements(random, length));
            plain.elements(random, 2).into_iter().for_each(|c| check(&target, c, &source));
        }
        check(&[top; 99], heavy, &[top; 99]);
        // The division by p must be right for every element.
        let all: Vec<_> = (0..=top).collect();
        check(&all, heavy, &all);
    });
}

#[test]
fn products_are_those_over_the_prime_field() {
    in_every_shape(33, |plain, fields, random| {
        let [top, heavy] = plain.heaviest();
        let direct = [(1, 9), (3, 3), (11, 70), (33, 32), (257, 300)];
        let cut = [(700, 701), (600, 1650), (900, 1300)];
        // Many levels of cuts, two levels, and factors that are too long for one transform.
        let deep = match plain.size() {
            2 | 9 | 256 | 63001 => Some((5000, 5001)),
            16807 => Some((1000, 31000)),
            59049 => Some((14000, 14001)),
            _ => None,
        };
        for (m, n) in direct.into_iter().chain(cut).chain(deep) {
            let random_pair = (plain.elements(random, m), plain.elements(random, n));
            let heavy_pair = (m < 300).then(|| (vec![heavy; m], vec![top; n]));
            for (a, b) in heavy_pair.into_iter().chain([random_pair]) {
                let mut expected = plain.product(&a, &b);
                expected.resize(m + n + 40, 0);
                for length in [m + n + 40, n, 2 * m / 3] {
                    for k in fields {
                        let found = k.convolve(&a, &b, length);
                        assert!(found == expected[..length], "{} {m} {n} {length}", plain.size());
                    }
                }
            }
        }
    });
}

#[test]
fn triangular_systems_are_solved() {
    in_every_shape(34, |plain, fields, random| {
        let check = |targets: &[Vec<u16>], tails: &[(usize, Vec<u16>)]| {
            let solved = targets.iter().map(|target| plain.substituted(target.clone(), tails));
            let expected: Vec<_> = solved.collect();
            for k in fields {
                let mut found = targets.to_vec();
                let mut slices: Vec<_> = found.iter_mut().map(Vec::as_mut_slice).collect();
                k.substitute(&mut slices, &borrowed(tails));
                assert!(found == expected, "{} {}", plain.size(), tails.len());
            }
        };
        for _ in 0..8 {
            let (length, shape) = triangle(random);
            let tails = shape.into_iter().map(|(at, n)| (at, plain.elements(random, n)));
            let tails: Vec<_> = tails.collect();
            let count = if tails.len() < 20 { 50 } else { 2 };
            check(&Vec::from_iter((1..=count).map(|i| plain.elements(random, length / i))), &tails);
        }
        // The tails start with zeros, so one sum has all of them, each with the heaviest factor.
        let [top, heavy] = plain.heaviest();
        let tail = |at| (at, [vec![0; 69 - at], vec![top; 200 - at]].concat());
        let target = [vec![plain.neg(heavy); 70], vec![top; 190]].concat();
        check(&[target], &Vec::from_iter((0..70).map(tail)));
    });
}
