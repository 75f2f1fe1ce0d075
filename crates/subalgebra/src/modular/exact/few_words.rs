//! Series of integers that have a few words each, in one flat array.
//!
//! Sums wrap around in two's complement. A bound on the magnitudes shows that they are exact, and
//! says when to add a word.

use arithmetic::integer::{self, Integer};
use runtime::{spend, word};

/// The largest bound is then within the range of a float.
const MOST_WORDS: usize = 15;
const WIDTHS: [usize; 9] = [1, 2, 3, 4, 5, 6, 8, 11, MOST_WORDS];

fn power_of_two(exponent: usize) -> f64 {
    f64::from_bits((exponent as u64 + 1023) << 52)
}

fn negate(words: &mut [u64]) {
    let mut carry = true;
    words.iter_mut().for_each(|word| (*word, carry) = (!*word).overflowing_add(carry.into()));
}

/// The low word of `a * b + c + carry`. The high one is the next carry.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, carry: &mut u64) -> u64 {
    let sum =
        u128::from(a).wrapping_mul(b.into()).wrapping_add(c.into()).wrapping_add((*carry).into());
    *carry = (sum >> 64) as u64;
    sum as u64
}

/// A sign and a magnitude.
#[derive(Clone)]
pub struct Number {
    pub is_negative: bool,
    words: [u64; MOST_WORDS],
    length: usize,
}

impl Number {
    pub fn of(n: &Integer) -> Option<Self> {
        let ((is_negative, given), mut words) = (integer::words(n), [0; MOST_WORDS]);
        words.get_mut(..given.len())?.copy_from_slice(given);
        Some(Self { is_negative, words, length: given.len() })
    }

    pub fn integer(&self) -> Integer {
        integer::from_words(self.is_negative, &self.words[..self.length])
    }

    fn trim(&mut self) {
        self.length =
            self.words[..self.length].iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
    }

    fn bound(&self) -> f64 {
        let top = self.length.saturating_sub(1);
        (self.words[top] as f64 + f64::from(u8::from(top > 0))) * power_of_two(64 * top)
    }

    /// Returns the remainder.
    fn divide(&mut self, divisor: u64) -> u64 {
        let rest = self.words[..self.length].iter_mut().rfold(0, |rest, word| {
            let whole = u128::from(rest) << 64 | u128::from(*word);
            *word = (whole / u128::from(divisor)) as u64;
            (whole as u64).wrapping_sub(word.wrapping_mul(divisor))
        });
        self.trim();
        rest
    }

    /// Divides itself and a positive integer by their gcd, and returns what is left of that.
    pub fn cancel(&mut self, lead: &Integer) -> Option<Integer> {
        let &[lead] = integer::words(lead).1 else {
            let (own, rest) = integer::cancelled(self.integer(), lead);
            *self = Self::of(&own)?;
            return Some(rest);
        };
        let common = if lead == 1 {
            1
        } else {
            word::gcd(lead as usize, self.clone().divide(lead) as usize) as u64
        };
        if common > 1 {
            self.divide(common);
        }
        Some((lead / common).into())
    }
}

/// A series to take multiples of. Its integers have signed digits, in one *plane* for each place.
#[derive(Clone)]
pub struct Planes {
    digits: Vec<i64>,
    pub length: usize,
    bound: f64,
}

impl Planes {
    pub fn lead(&self) -> Integer {
        let digits = self.digits.iter().step_by(self.length);
        digits.rev().fold(Integer::ZERO, |high, &digit| (high << 64) + digit)
    }
}

/// A series to add multiples to.
pub struct Sums {
    words: Vec<u64>,
    width: usize,
    bound: f64,
}

impl Sums {
    pub fn of(numbers: &[Integer]) -> Option<Self> {
        let bits =
            numbers.iter().map(integer::bits).max().filter(|&bits| bits < 64 * MOST_WORDS)?;
        let mut sums = Self::zero(power_of_two(bits))?;
        sums.resize(numbers.len());
        for (slot, n) in sums.words.chunks_mut(sums.width).zip(numbers) {
            let (is_negative, words) = integer::words(n);
            slot[..words.len()].copy_from_slice(words);
            if is_negative {
                negate(slot);
            }
        }
        Some(sums)
    }

    fn zero(bound: f64) -> Option<Self> {
        let mut sums = Self { words: Vec::new(), width: 1, bound };
        sums.fit(bound).map(|()| sums)
    }

    /// The first `length` terms of a product by the sum of some terms.
    pub fn product(series: &Planes, terms: &[(usize, Number)], length: usize) -> Option<Self> {
        let mut product =
            Self::zero(series.bound * terms.iter().map(|term| term.1.bound()).sum::<f64>())?;
        product.resize(length);
        for (exponent, c) in terms.iter().take_while(|term| term.0 < length) {
            product.accumulate(*exponent, c, series);
        }
        Some(product)
    }

    pub fn length(&self) -> usize {
        self.words.len() / self.width
    }

    pub fn resize(&mut self, length: usize) {
        self.words.resize(length * self.width, 0);
    }

    /// Takes on a bound. One bit is for the sign, and one for the rounding of the floats.
    fn fit(&mut self, bound: f64) -> Option<()> {
        let width = WIDTHS.into_iter().find(|&width| bound < power_of_two(64 * width - 2))?;
        if width > self.width {
            let mut words = Vec::with_capacity(self.length() * width);
            for entry in self.words.chunks(self.width) {
                words.extend_from_slice(entry);
                let sign = (entry[self.width - 1] as i64 >> 63) as u64;
                words.resize(words.len() + width - self.width, sign);
            }
            (self.words, self.width) = (words, width);
        }
        self.bound = bound;
        Some(())
    }

    /// `None` for zero.
    pub fn get(&self, index: usize) -> Option<Number> {
        let entry = &self.words[index * self.width..][..self.width];
        entry.iter().find(|&&word| word != 0)?;
        let is_negative = (entry[self.width - 1] as i64) < 0;
        let mut number = Number { is_negative, words: [0; MOST_WORDS], length: self.width };
        number.words[..self.width].copy_from_slice(entry);
        if is_negative {
            negate(&mut number.words[..self.width]);
        }
        number.trim();
        Some(number)
    }

    /// Multiplies the terms from `start` on by a positive number.
    pub fn scale(&mut self, start: usize, c: &Number) -> Option<()> {
        self.fit(self.bound * c.bound())?;
        spend(self.words.len() * c.length);
        for entry in self.words[start * self.width..].chunks_exact_mut(self.width) {
            if c.length == 1 {
                let mut carry = 0;
                entry
                    .iter_mut()
                    .for_each(|word| *word = multiply_add(*word, c.words[0], 0, &mut carry));
                continue;
            }
            // From the top, so that each word is read before a product lands on it.
            for place in (0..entry.len()).rev() {
                let (factor, mut carry) = (std::mem::take(&mut entry[place]), 0);
                for (word, &c) in entry[place..].iter_mut().zip(&c.words) {
                    *word = multiply_add(factor, c, *word, &mut carry);
                }
            }
        }
        Some(())
    }

    /// Adds a multiple of a series from `start` on, as far as both go.
    pub fn add_multiple(&mut self, start: usize, c: &Number, series: &Planes) -> Option<()> {
        self.fit(self.bound + c.bound() * series.bound)?;
        self.accumulate(start, c, series);
        Some(())
    }

    fn accumulate(&mut self, start: usize, c: &Number, series: &Planes) {
        spend(series.digits.len() * self.width);
        let kernel = match self.width {
            1 => accumulate::<1>,
            2 => accumulate::<2>,
            3 => accumulate::<3>,
            4 => accumulate::<4>,
            5 => accumulate::<5>,
            6 => accumulate::<6>,
            8 => accumulate::<8>,
            11 => accumulate::<11>,
            _ => accumulate::<MOST_WORDS>,
        };
        kernel(&mut self.words[start * self.width..], c, series);
    }

    /// For a series that is not zero.
    pub fn into_planes(self) -> Planes {
        let length = self.length();
        let mut digits = vec![0; self.words.len()];
        for (index, entry) in self.words.chunks_exact(self.width).enumerate() {
            let mut carry = false;
            for (slot, word) in digits[index..].iter_mut().step_by(length).zip(entry) {
                let (digit, overflows) = word.overflowing_add(carry.into());
                (*slot, carry) = (digit as i64, overflows || (digit as i64) < 0);
            }
        }
        let top = digits.iter().rposition(|&digit| digit != 0).unwrap_or(0) / length;
        digits.truncate((top + 1) * length);
        let largest =
            digits[top * length..].iter().map(|digit| digit.unsigned_abs()).max().unwrap_or(0);
        Planes {
            digits,
            length,
            bound: (largest as f64 + f64::from(u8::from(top > 0))) * power_of_two(64 * top),
        }
    }
}

fn accumulate<const WIDTH: usize>(target: &mut [u64], c: &Number, series: &Planes) {
    // The multipliers for the magnitudes of positive digits, and of negative ones.
    let mut multipliers = [*c.words.first_chunk::<WIDTH>().expect("no width is greater"); 2];
    negate(&mut multipliers[usize::from(!c.is_negative)]);
    for plane in series.digits.chunks(series.length) {
        for (entry, &digit) in target.as_chunks_mut::<WIDTH>().0.iter_mut().zip(plane) {
            let mut carry = 0;
            for (word, &m) in entry.iter_mut().zip(&multipliers[usize::from(digit < 0)]) {
                *word = multiply_add(m, digit.unsigned_abs(), *word, &mut carry);
            }
        }
        for multiplier in &mut multipliers {
            multiplier.copy_within(..WIDTH - 1, 1);
            multiplier[0] = 0;
        }
    }
}
