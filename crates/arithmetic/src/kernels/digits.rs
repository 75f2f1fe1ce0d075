//! Sums of multiples of vectors over GF(p^k) for an odd p and k > 1, whose elements are their k
//! coordinates as digits in base p.
//!
//! A vector is taken apart into *planes*, each with two neighbouring digits in the bytes of a lane.
//! One instruction then gives a plane's share in one digit of a product, and the shares are reduced
//! only when a lane is full. Factors are given by their logarithms to the primitive root z.

use super::InstructionSet;
use super::vector::{Bytes, Task, WIDEST_ROW, from};

/// That of GF(3^10).
const MOST_DIGITS: usize = 10;
const MOST_PLANES: usize = MOST_DIGITS / 2;
/// The terms that pass a tile together.
const BATCH: usize = 32;
/// The rows in a tile.
const TILE: usize = 4;
/// So many zeros follow a plane, and a tile that starts within it has no partial row.
const SLACK: usize = TILE * WIDEST_ROW;

/// The logarithm of a factor, and the plane that it multiplies.
type Share<'a> = (usize, &'a [u16]);

/// The quotient by p of any x below 2^16 - 1 is (x + `increment`) * `ratio` / 2^(16 + `shift`).
#[derive(Clone, Copy)]
struct Divisor {
    p: u16,
    increment: u16,
    ratio: u16,
    shift: u32,
}

impl Divisor {
    /// The nearer rounding of the ratio is off by less than 2^`shift` / p, which is close enough.
    fn new(p: usize) -> Self {
        let scale = 1 << (16 + p.ilog2());
        let is_down = 2 * (scale % p) < p;
        let ratio = (scale / p + usize::from(!is_down)) as u16;
        Self { p: p as u16, increment: is_down.into(), ratio, shift: p.ilog2() }
    }

    #[inline(always)]
    fn div_rem<V: Bytes>(self, v: V, x: V::Row) -> [V::Row; 2] {
        let scaled = v.high_product(v.add_rows(x, v.repeat(self.increment)), self.ratio);
        let quotient = v.shift_down(scaled, self.shift);
        [quotient, v.add_rows(x, v.low_product(quotient, self.p.wrapping_neg()))]
    }

    /// Takes the lowest of `count` digits off a row.
    #[inline(always)]
    fn take_digit<V: Bytes>(self, v: V, rest: &mut V::Row, count: usize) -> V::Row {
        let digit;
        [*rest, digit] = if count > 1 { self.div_rem(v, *rest) } else { [v.repeat(0), *rest] };
        digit
    }
}

#[derive(Clone, Copy)]
struct Shape {
    degree: usize,
    /// A byte of a plane is below 2^7. So a larger p has a plane for each nibble of its two digits.
    is_split: bool,
}

impl Shape {
    #[inline(always)]
    fn planes(self) -> usize {
        if self.is_split { 2 } else { self.degree.div_ceil(2) }
    }

    /// Takes the plane with this index off a row that has lost the earlier ones.
    #[inline(always)]
    fn take_plane<V: Bytes>(self, v: V, by: Divisor, rest: &mut V::Row, index: usize) -> V::Row {
        if self.is_split && index == 1 {
            return *rest;
        }
        let count = self.degree - 2 * index;
        let mut plane = by.take_digit(v, rest, count);
        if count > 1 {
            plane = v.xor(plane, v.shift_up(by.take_digit(v, rest, count - 1), 8));
        }
        if self.is_split {
            (plane, *rest) = (v.masked(plane, 0x0f0f), v.masked(v.shift_down(plane, 4), 0x0f0f));
        }
        plane
    }
}

pub struct Digits {
    set: InstructionSet,
    divisor: Divisor,
    shape: Shape,
    /// The order of z.
    units: usize,
    /// The lowest digit of each power of z, for two periods.
    sequence: Vec<u8>,
    /// Any linear form is the lowest digit of some multiple: digit i of z^n is at n + `shifts[i]`.
    shifts: [usize; MOST_DIGITS],
    /// The logarithm of what a 1 in the low byte of each plane stands for.
    weights: [usize; MOST_PLANES],
    /// How many shares fit a lane beside a digit.
    room: usize,
}

impl Digits {
    /// `powers` are those of z, for one period.
    pub fn new(set: InstructionSet, p: usize, degree: usize, powers: &[u16]) -> Self {
        let shape = Shape { degree, is_split: p > 1 << 7 };
        let sequence: Vec<_> = powers.iter().map(|&a| (a % p as u16) as u8).collect();
        let (sequence, mut shifts) = (sequence.repeat(2), [0; MOST_DIGITS]);
        for (n, window) in sequence.windows(degree).take(powers.len()).enumerate() {
            if window.iter().map(|&digit| usize::from(digit)).sum::<usize>() == 1 {
                shifts[window.iter().take_while(|&&digit| digit == 0).count()] = n;
            }
        }
        let (mut weights, mut largest) = ([0, 2, 4, 6, 8], p - 1);
        if shape.is_split {
            (weights[1], largest) = (powers.iter().take_while(|&&a| a != 16).count(), 15);
        }
        let room = (usize::from(u16::MAX) - p) / (2 * largest * (p - 1));
        let (divisor, units) = (Divisor::new(p), powers.len());
        Self { set, divisor, shape, units, sequence, shifts, weights, room }
    }

    /// The length of what [`Self::spread`] makes of a vector of this length.
    pub fn spread_length(&self, length: usize) -> usize {
        self.shape.planes() * (length + SLACK)
    }

    /// What a term of a sum costs, in those over a small prime field: one for each plane and pair of
    /// digits, and two for finding its factors.
    pub fn cost(&self) -> usize {
        self.shape.planes() * self.shape.degree.div_ceil(2) + 2
    }

    /// `target += z^logarithm * source`.
    #[inline]
    pub fn axpy(&self, target: &mut [u16], logarithm: usize, source: &[u16]) {
        assert_eq!(target.len(), source.len());
        self.set.run(Axpy(self, target, logarithm, source));
    }

    /// Puts each plane of the source at the start of an equal part of [`Self::spread_length`] zeros.
    pub fn spread(&self, parts: &mut [u16], source: &[u16]) {
        self.set.run(Spread(self, parts, source));
    }

    /// Adds multiples of vectors to the start of the target, as far as both go. A term is a
    /// logarithm, the parts from [`Self::spread`], and how many of their entries to skip.
    pub fn add_sum<'a>(
        &self,
        target: &mut [u16],
        terms: impl Iterator<Item = (usize, &'a [u16], usize)>,
    ) {
        let (count, mut reach) = (self.shape.planes(), 0);
        let mut shares = Vec::with_capacity(terms.size_hint().1.unwrap_or(0) * count);
        for (logarithm, parts, skip) in terms {
            let length = parts.len() / count;
            reach = reach.max(length - SLACK - skip);
            for j in 0..count {
                shares.push((self.weighted(logarithm, j), &parts[j * length..][skip..length]));
            }
        }
        let reach = reach.min(target.len());
        for shares in shares.chunks(BATCH * count) {
            self.set.run(AddSum(self, &mut target[..reach], shares));
        }
    }

    #[inline(always)]
    fn weighted(&self, logarithm: usize, plane: usize) -> usize {
        let sum = logarithm.wrapping_add(self.weights[plane]);
        sum.min(sum.wrapping_sub(self.units))
    }

    /// The digits with this shift of z^`logarithm` and of z times that.
    #[inline(always)]
    fn factors(&self, logarithm: usize, shift: usize) -> u16 {
        let pair = self.sequence[logarithm.wrapping_add(shift)..].first_chunk();
        u16::from_le_bytes(*pair.expect("there are two periods"))
    }
}

struct Spread<'a>(&'a Digits, &'a mut [u16], &'a [u16]);

impl Task for Spread<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Bytes>(self, v: V) {
        let Self(&Digits { divisor, shape, .. }, parts, source) = self;
        let length = parts.len() / shape.planes();
        for start in (0..source.len()).step_by(V::WIDTH) {
            let mut rest = v.load_part(&source[start..]);
            for j in 0..shape.planes() {
                let plane = shape.take_plane(v, divisor, &mut rest, j);
                v.store_row(&mut parts[j * length + start..][..V::WIDTH], plane);
            }
        }
    }
}

struct Axpy<'a>(&'a Digits, &'a mut [u16], usize, &'a [u16]);

impl Axpy<'_> {
    #[inline(always)]
    fn of_shape<V: Bytes>(self, v: V, shape: Shape) {
        let Self(kernel, target, logarithm, source) = self;
        let (divisor, mut matrix) = (kernel.divisor, [[0; MOST_PLANES]; MOST_DIGITS]);
        for j in 0..shape.planes() {
            let logarithm = kernel.weighted(logarithm, j);
            for (row, &shift) in matrix[..shape.degree].iter_mut().zip(&kernel.shifts) {
                row[j] = kernel.factors(logarithm, shift);
            }
        }
        let mut planes = [v.repeat(0); MOST_PLANES];
        for (t, s) in target.chunks_mut(V::WIDTH).zip(source.chunks(V::WIDTH)) {
            let mut rest = v.load_part(s);
            for (j, plane) in planes[..shape.planes()].iter_mut().enumerate() {
                *plane = shape.take_plane(v, divisor, &mut rest, j);
            }
            let (mut rest, mut total, mut unit) = (v.load_part(t), v.repeat(0), 1u16);
            for (i, row) in matrix[..shape.degree].iter().enumerate() {
                let mut sum = divisor.take_digit(v, &mut rest, shape.degree - i);
                for j in 0..shape.planes() {
                    sum = v.add_rows(sum, v.byte_products(planes[j], row[j]));
                }
                total = v.add_rows(total, v.low_product(divisor.div_rem(v, sum)[1], unit));
                unit = unit.wrapping_mul(divisor.p);
            }
            v.store_part(t, total);
        }
    }
}

impl Task for Axpy<'_> {
    type Output = ();

    /// The loops over few digits are unrolled.
    #[inline(always)]
    fn run<V: Bytes>(self, v: V) {
        match self.0.shape {
            shape if V::ROWS == 1 => self.of_shape(v, shape),
            shape @ Shape { degree: 2, .. } => self.of_shape(v, Shape { degree: 2, ..shape }),
            Shape { degree: 3, .. } => self.of_shape(v, Shape { degree: 3, is_split: false }),
            Shape { degree: 4, .. } => self.of_shape(v, Shape { degree: 4, is_split: false }),
            Shape { degree: 5, .. } => self.of_shape(v, Shape { degree: 5, is_split: false }),
            Shape { degree, .. } => self.of_shape(v, Shape { degree, is_split: false }),
        }
    }
}

struct AddSum<'a>(&'a Digits, &'a mut [u16], &'a [Share<'a>]);

impl AddSum<'_> {
    /// Two digits of the tile at a time.
    #[inline(always)]
    fn tile<V: Bytes>(&mut self, v: V, start: usize, count: usize) {
        let (kernel, target, end) = (self.0, &mut self.1[start..], start + count * V::WIDTH);
        let (divisor, degree, mut unit) = (kernel.divisor, kernel.shape.degree, 1u16);
        let [mut rests, mut totals, mut rows] = [[v.repeat(0); TILE]; 3];
        for (i, rest) in rests[..count].iter_mut().enumerate() {
            *rest = v.load_part(from(target, i * V::WIDTH));
        }
        for digit in (0..degree).step_by(2) {
            let mut sums = [[v.repeat(0); 2]; TILE];
            for i in 0..count {
                sums[i][0] = divisor.take_digit(v, &mut rests[i], degree - digit);
                sums[i][1] = divisor.take_digit(v, &mut rests[i], degree - digit - 1);
            }
            let shifts = [kernel.shifts[digit], kernel.shifts[digit + 1]];
            for shares in self.2.chunks(kernel.room) {
                for &(logarithm, plane) in shares {
                    let Some(plane) = plane.get(start..end) else { continue };
                    for (i, row) in rows[..count].iter_mut().enumerate() {
                        *row = v.load_row(&plane[i * V::WIDTH..][..V::WIDTH]);
                    }
                    for (half, shift) in shifts.into_iter().enumerate() {
                        let factors = kernel.factors(logarithm, shift);
                        for i in 0..count {
                            sums[i][half] =
                                v.add_rows(sums[i][half], v.byte_products(rows[i], factors));
                        }
                    }
                }
                for sum in sums[..count].as_flattened_mut() {
                    *sum = divisor.div_rem(v, *sum)[1];
                }
            }
            let next = if digit + 1 < degree { unit.wrapping_mul(divisor.p) } else { 0 };
            for (total, [low, high]) in totals[..count].iter_mut().zip(sums) {
                let pair = v.add_rows(v.low_product(low, unit), v.low_product(high, next));
                *total = v.add_rows(*total, pair);
            }
            unit = next.wrapping_mul(divisor.p);
        }
        for (row, &total) in target.chunks_mut(V::WIDTH).zip(&totals[..count]) {
            v.store_part(row, total);
        }
    }
}

impl Task for AddSum<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Bytes>(mut self, v: V) {
        let count = if V::ROWS > 1 { TILE } else { 1 };
        for start in (0..self.1.len()).step_by(count * V::WIDTH) {
            self.tile(v, start, count);
        }
    }
}
