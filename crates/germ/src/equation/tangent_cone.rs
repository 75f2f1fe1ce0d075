//! Colengths by Mora's tangent cone algorithm, on sparse polynomials.
//!
//! A reduction of series walks through every degree on its way. Mora's also reduces by earlier
//! stages of a polynomial, which amounts to a product by a unit and often leaps to the end. So it
//! is very short on equations with few terms, and hopeless where its polynomials fill up.
//!
//! Every polynomial here is in the ideal. One that is not on the staircase is a multiple of an
//! older one, or of one with a lead that properly divides its own, plus one with a later lead. So
//! in the limit all have standard representations, and Buchberger's criterion holds.

use crate::plane::bivariate::Term;
use arithmetic::field_arithmetic::Arithmetic;
use arithmetic::rational::Rationals;
use arithmetic::vector::Entry;
use arithmetic::{Field, Scalar};
use runtime::sorting::Arrange;
use runtime::{reserve, spend};
use std::rc::Rc;
use std::time::{Duration, Instant};

/// The degree in the high half, and the exponent of y in the low one. So the least monomial of a
/// polynomial is its lead, and a product is a sum.
type Monomial = u64;

/// Below this degree, the product of two monomials does not overflow.
const HIGHEST_DEGREE: u64 = 1 << 30;

/// About the time of a unit of work.
const UNIT: Duration = Duration::from_nanos(10);
/// Enough for a hundred reductions, if the polynomials stay about as long as they were given.
const FIRST_BUDGET: usize = 18_000;
const FOR_EACH_TERM: usize = 16;
/// Over a number field a normalization multiplies the length of the numbers by the degree, so one
/// step could pass any budget. The search is given up before they get more words than this.
const MOST_WORDS: usize = 64;
/// Past this many words in a product, the gcds make a short search slower than a resolution.
const FEW_WORDS: usize = 4;

fn units(time: Duration) -> usize {
    time.div_duration_f64(UNIT) as usize
}

/// Whether elements have several coordinates. Their size then says little about the cost of an
/// inverse, so the clock measures the work.
fn is_composite(k: &Field) -> bool {
    use Field::{LargePrime, Narrow, Rationals, Table, Wide};
    !matches!(k, Narrow(_) | Wide(_) | Table(_) | Rationals | LargePrime(_))
}

fn monomial(x: u64, y: u64) -> Monomial {
    (x + y) << 32 | y
}

fn degree(m: Monomial) -> u64 {
    m >> 32
}

fn exponents(m: Monomial) -> [u64; 2] {
    let y = m & u64::from(u32::MAX);
    [degree(m) - y, y]
}

/// Nonzero terms, by increasing monomial.
#[derive(Clone)]
struct Polynomial {
    monomials: Vec<Monomial>,
    coefficients: Vec<Scalar>,
}

impl Polynomial {
    fn lead(&self) -> [u64; 2] {
        exponents(self.monomials[0])
    }

    fn degree(&self) -> u64 {
        degree(self.monomials[self.monomials.len() - 1])
    }

    fn ecart(&self) -> u64 {
        self.degree() - degree(self.monomials[0])
    }

    fn divides(&self, [x, y]: [u64; 2]) -> bool {
        self.lead()[0] <= x && self.lead()[1] <= y
    }

    fn normalized(mut self, k: &Field) -> Self {
        self.coefficients = k.normalized(self.coefficients, 0);
        self
    }
}

/// A search that can be paused.
pub struct TangentCone<'a> {
    k: &'a Field,
    /// The polynomials with the minimal leads, by increasing exponent of y. Each says whether the
    /// syzygy with the next has been taken up.
    staircase: Vec<(Rc<Polynomial>, bool)>,
    /// Those and some earlier polynomials. All are normalized.
    reducers: Vec<Rc<Polynomial>>,
    waiting: Vec<Polynomial>,
    /// Every monomial after this one is in the ideal.
    highest_corner: Monomial,
    /// In terms that were combined, weighted by the size of their numbers.
    work: usize,
    budget: usize,
    /// For the numbers of one step, times the degree of the field.
    most_words: usize,
    is_given_up: bool,
}

impl<'a> TangentCone<'a> {
    /// For polynomials that are neither zero nor units. `None` if a degree is too high.
    pub fn new(k: &'a Field, generators: &[&[Term]]) -> Option<Self> {
        let sorted = |f: &&[Term]| {
            spend(8 * f.len());
            let key = |&(x, y, _): &Term| {
                (((x + y) as u64) < HIGHEST_DEGREE).then(|| monomial(x as u64, y as u64))
            };
            let mut terms: Vec<_> =
                f.iter().map(|term| Some((key(term)?, &term.2))).collect::<Option<_>>()?;
            terms.arrange_by_key(|term| term.0);
            let (monomials, coefficients) = terms.into_iter().map(|(m, c)| (m, c.clone())).unzip();
            Some(Polynomial { monomials, coefficients }.normalized(k))
        };
        let waiting = generators.iter().map(sorted).collect::<Option<_>>()?;
        let (staircase, reducers) = Default::default();
        let terms: usize = generators.iter().map(|f| f.len()).sum();
        let (highest_corner, budget) = (Monomial::MAX, FIRST_BUDGET + FOR_EACH_TERM * terms);
        Some(Self {
            k,
            staircase,
            reducers,
            waiting,
            highest_corner,
            work: 0,
            budget,
            most_words: if k.degree() > 1 { MOST_WORDS } else { usize::MAX },
            is_given_up: false,
        })
    }

    /// The first turn alone, and only while the numbers stay short.
    pub fn evident_colength(mut self) -> Option<Option<u128>> {
        self.most_words = FEW_WORDS * self.k.degree();
        self.colength()
    }

    /// Goes on for about a quarter of the time that another method takes.
    pub fn colength_beside(&mut self, other: Duration) -> Option<Option<u128>> {
        self.budget = self.budget.saturating_add(units(other / 4));
        self.colength()
    }

    /// Goes on while the budget lasts. `Some(None)` is an infinite colength.
    fn colength(&mut self) -> Option<Option<u128>> {
        while self.work <= self.budget && !self.is_given_up {
            let started = is_composite(self.k).then(Instant::now);
            let order = |f: &Polynomial| (f.degree(), f.monomials[0]);
            let next = (0..self.waiting.len()).min_by_key(|&index| order(&self.waiting[index]));
            let next = next.map(|index| (order(&self.waiting[index]), index));
            let pair = self.next_pair();
            let steps = self.waiting.len() + self.reducers.len();
            spend(4 * steps);
            self.work += steps / 4 + 8;
            match (next, pair) {
                (None, None) => return Some(self.count()),
                (Some(f), Some(pair)) if pair.0 < f.0 => self.take_up(pair.1),
                (None, Some(pair)) => self.take_up(pair.1),
                (Some(((HIGHEST_DEGREE.., _), _)), _) => return None,
                (Some((_, index)), _) => self.reduce(index),
            }
            self.work += started.map_or(0, |started| units(started.elapsed()));
        }
        None
    }

    /// The open syzygy of least degree: that degree with its corner, and its place.
    fn next_pair(&self) -> Option<((u64, Monomial), usize)> {
        let open = self.staircase.windows(2).enumerate().filter(|(_, pair)| !pair[0].1);
        let order = |(index, pair): (usize, &[(Rc<Polynomial>, bool)])| {
            let (f, g) = (&pair[0].0, &pair[1].0);
            let corner = monomial(f.lead()[0], g.lead()[1]);
            ((degree(corner) + f.ecart().max(g.ecart()), corner), index)
        };
        open.map(order).min()
    }

    fn take_up(&mut self, index: usize) {
        let [f, g] = [index, index + 1].map(|index| self.staircase[index].0.clone());
        // Coprime leads have a trivial syzygy.
        if f.lead()[1] > 0 || g.lead()[0] > 0 {
            self.cancel((*f).clone(), &g);
        }
        self.staircase[index].1 = true;
    }

    fn reduce(&mut self, index: usize) {
        let f = self.waiting.swap_remove(index);
        if f.monomials[0] > self.highest_corner {
            return;
        }
        let divisors = self.reducers.iter().filter(|g| g.divides(f.lead()));
        // Of those that do not raise the degree, the oldest is the shortest way to the generators.
        let reducer = divisors.min_by_key(|g| g.ecart().max(f.ecart())).cloned();
        let Some(reducer) = reducer else { return self.insert(f) };
        if reducer.ecart() > f.ecart() {
            self.reducers.push(Rc::new(f.clone().normalized(self.k)));
        }
        self.cancel(f, &reducer);
    }

    /// Puts a polynomial with a new lead on the staircase.
    fn insert(&mut self, f: Polynomial) {
        let f = Rc::new(f.normalized(self.k));
        let index = self.staircase.partition_point(|step| step.0.lead()[1] < f.lead()[1]);
        while self.staircase.get(index).is_some_and(|step| f.divides(step.0.lead())) {
            let multiple = self.staircase.remove(index).0;
            self.cancel((*multiple).clone(), &f);
        }
        self.staircase.insert(index, (f.clone(), false));
        self.staircase[index.saturating_sub(1)].1 = false;
        self.reducers.push(f);
        if self.count().is_some() {
            let inner = |pair: &[(Rc<Polynomial>, bool)]| {
                monomial(pair[0].0.lead()[0] - 1, pair[1].0.lead()[1] - 1)
            };
            self.highest_corner = self.staircase.windows(2).map(inner).fold(0, u64::max);
        }
    }

    /// The monomials under the staircase, if it meets both axes.
    fn count(&self) -> Option<u128> {
        let (first, last) = (self.staircase.first()?, self.staircase.last()?);
        let area = |pair: &[(Rc<Polynomial>, bool)]| {
            let ([width, low], [_, high]) = (pair[0].0.lead(), pair[1].0.lead());
            u128::from(width * (high - low))
        };
        (first.0.lead()[1] == 0 && last.0.lead()[0] == 0)
            .then(|| self.staircase.windows(2).map(area).sum())
    }

    /// Lets the least combination in which the leads cancel wait, unless it is zero. The second
    /// polynomial is normalized.
    fn cancel(&mut self, mut f: Polynomial, g: &Polynomial) {
        let (k, [x, y]) = (self.k, [0, 1].map(|i| f.lead()[i].max(g.lead()[i])));
        let (u, w) = k.cofactors(&g.coefficients[0], &f.coefficients[0]);
        let [shift, other_shift] = [&f, g].map(|f| monomial(x, y) - f.monomials[0]);
        let end = |f: &Polynomial, shift: Monomial| {
            f.monomials.partition_point(|&m| m + shift <= self.highest_corner).max(1)
        };
        let (ends, w) = ([end(&f, shift), end(g, other_shift)], k.neg(&w));
        let length = ends[0] + ends[1] - 2;
        let words = |c: &Scalar| 1 + k.height(c) / 64;
        let largest = words(&f.coefficients[ends[0] - 1]).max(words(&f.coefficients[0]));
        let factor = words(&w).max(u.as_ref().map_or(1, words));
        if (largest + factor) * k.degree() > self.most_words {
            self.is_given_up = true;
            return;
        }
        let weight = match k {
            Field::Rationals if largest + factor == 2 => 1,
            Field::Rationals | Field::LargePrime(_) => 2 + largest * factor / 4,
            _ => 1,
        };
        self.work += length * weight;
        spend(4 * length);
        reserve::<(Monomial, Scalar)>(length);

        let mut monomials = Vec::with_capacity(length);
        let mut coefficients = Vec::with_capacity(length);
        let (mut i, mut j) = (1, 1);
        while i < ends[0] || j < ends[1] {
            let own = if i < ends[0] { f.monomials[i] + shift } else { Monomial::MAX };
            let other = if j < ends[1] { g.monomials[j] + other_shift } else { Monomial::MAX };
            let mut c = Scalar::ZERO;
            if own <= other {
                c = std::mem::take(&mut f.coefficients[i]);
                u.iter().for_each(|u| multiply(k, &mut c, u));
                i += 1;
            }
            if other <= own {
                add_product(k, &mut c, &w, &g.coefficients[j]);
                j += 1;
            }
            if !c.is_zero() {
                monomials.push(own.min(other));
                coefficients.push(c);
            }
        }
        if !monomials.is_empty() {
            let rest = Polynomial { monomials, coefficients };
            // Removing the content costs more than a step, so it waits for the numbers to grow.
            let has_grown = words(&rest.coefficients[0]) > words(&f.coefficients[0]);
            self.waiting.push(if u.is_some() && has_grown { rest.normalized(k) } else { rest });
        }
    }
}

#[inline(always)]
fn add_product(k: &Field, sum: &mut Scalar, a: &Scalar, b: &Scalar) {
    match k {
        Field::Rationals => sum.add_product(a, b),
        Field::Narrow(k) => {
            let [sum_so_far, a, b] = [&*sum, a, b].map(|c| u32::from(*u16::of(c)));
            *sum = Scalar::Small(((sum_so_far + a * b) % k.characteristic() as u32).into());
        }
        _ => *sum = k.add(sum, &k.mul(a, b)),
    }
}

#[inline(always)]
fn multiply(k: &Field, a: &mut Scalar, factor: &Scalar) {
    match (k, &mut *a, factor) {
        (Field::Rationals, Scalar::Whole(n), &Scalar::Small(factor @ 1..)) => *n *= factor,
        (Field::Rationals, ..) => *a = Rationals.mul(a, factor),
        _ => *a = k.mul(a, factor),
    }
}
