//! The gcd of polynomials in several parameters.
//!
//! Most pairs are coprime, and one section in each parameter proves it. Over Z a common factor is
//! guessed from the gcd at a large integer. Pseudo-remainders decide what is left.

use super::FunctionField;
use super::multivariate::Multivariate::{self, In, Number};
use super::sites::{Site, in_site};
use crate::arithmetic::integer::{self, Integer};
use crate::arithmetic::{Poly, Rationals, WideField};

/// Each parameter that is replaced by an integer multiplies the length of the numbers by its
/// degree, so a guess is not tried from this many bits on.
const LONGEST_GUESS: usize = 1 << 18;

fn degree(f: &Multivariate, parameter: usize) -> usize {
    match f {
        In(own, coefficients) if *own > parameter => {
            coefficients.iter().map(|c| degree(c, parameter)).max().unwrap_or(0)
        }
        _ => f.coefficients(parameter).len() - 1,
    }
}

/// A section that keeps the degree of `a` keeps that of each of its factors.
fn are_surely_coprime<K: Site>(k: &K, seed: u64, a: &Multivariate, b: &Multivariate) -> bool {
    let point = |parameter| k.value(seed, parameter);
    a.parameters().intersection(&b.parameters()).all(|&free| {
        let section = a.section(k, free, &point);
        !section.is_zero()
            && section.degree() == degree(a, free)
            && section.gcd(k, b.section(k, free, &point)).is_constant()
    })
}

fn most_bits(f: &Multivariate) -> usize {
    let mut most = 0;
    f.visit(&mut Vec::new(), &mut |_, n| most = most.max(integer::bits(n)));
    most
}

impl FunctionField {
    /// Primitive, for nonzero polynomials: common numbers do not count.
    pub(super) fn gcd(&self, a: &Multivariate, b: &Multivariate) -> Multivariate {
        let Some(parameter) = a.parameter().max(b.parameter()) else { return Multivariate::ONE };
        if a.parameter() != b.parameter() {
            let (high, low) = if a.parameter() > b.parameter() { (a, b) } else { (b, a) };
            return self.gcd_with(low, high.coefficients(parameter));
        } else if in_site!(self.site(), |k| are_surely_coprime(k, self.next_seed(), a, b)) {
            return Multivariate::ONE;
        }
        let [a, b] = [a, b].map(|f| self.ring().primitive(f).1);
        let divides = |g: &Multivariate, f| self.ring().quotient(f, g).is_some();
        if let Some((divisor, _)) = [(&a, &b), (&b, &a)].into_iter().find(|(g, f)| divides(g, f)) {
            return divisor.clone();
        }
        self.univariate_gcd(parameter, &a, &b)
            .or_else(|| self.guessed_gcd(parameter, &a, &b))
            .unwrap_or_else(|| self.gcd_by_remainders(parameter, a, b))
    }

    fn gcd_with(&self, start: &Multivariate, others: &[Multivariate]) -> Multivariate {
        let nonzero = others.iter().filter(|f| !f.is_zero());
        nonzero.rfold(self.ring().primitive(start).1, |common, f| match common {
            Number(_) => common,
            _ => self.gcd(&common, f),
        })
    }

    fn univariate_gcd(
        &self,
        parameter: usize,
        a: &Multivariate,
        b: &Multivariate,
    ) -> Option<Multivariate> {
        let pair = [a, b].map(|f| f.coefficients(parameter));
        if pair.iter().copied().flatten().any(|c| c.parameter().is_some()) {
            return None;
        }
        let coefficients = if self.ring().p > 0 {
            let k = &WideField::new(self.ring().p);
            let [a, b] = [a, b].map(|f| f.section(k, parameter, &|_| 0));
            a.gcd(k, b).dense(k).into_iter().map(|c| Number(c.into())).collect()
        } else {
            let k = &Rationals;
            let [a, b] =
                pair.map(|f| Poly::new(k, 0, f.iter().map(|c| c.lead().clone().into()).collect()));
            let mut common = a.gcd(k, b);
            common.normalize(k, common.degree());
            common.dense(k).iter().map(|c| Number(c.numerator().into_owned())).collect()
        };
        Some(self.ring().polynomial(parameter, coefficients))
    }

    /// Reads the coefficients off the gcd at a large integer, as its digits.
    fn guessed_gcd(
        &self,
        parameter: usize,
        a: &Multivariate,
        b: &Multivariate,
    ) -> Option<Multivariate> {
        let (ring, bits) = (self.ring(), most_bits(a).min(most_bits(b)) + 32);
        let length = a.coefficients(parameter).len().max(b.coefficients(parameter).len());
        if ring.p > 0 || bits * length > LONGEST_GUESS {
            return None;
        }
        let base = (Integer::ONE << bits) + Integer::from(self.next_seed());
        let values = [a, b].map(|f| {
            f.coefficients(parameter).iter().rfold(Multivariate::ZERO, |sum, c| {
                let mut next = c.clone();
                ring.add_product(&mut next, &sum, &Number(base.clone()));
                next
            })
        });
        if values.iter().any(Multivariate::is_zero) {
            return None;
        }
        let content = values[0].content(values[1].content(Integer::ZERO));
        let mut terms = Vec::new();
        for (powers, mut rest) in ring.scaled(&self.gcd(&values[0], &values[1]), content).terms() {
            for exponent in 0.. {
                let digit = integer::centered(&rest, &base);
                rest = integer::quotient(&(rest - &digit), &base);
                let own = (exponent > 0).then_some((parameter, exponent));
                terms.push((powers.iter().copied().chain(own).collect(), digit));
                if rest.is_zero() {
                    break;
                }
            }
        }
        let common = ring.primitive(&ring.sum(terms)).1;
        common.parameter()?;
        Some(ring.mul(&common, &self.gcd(&ring.quotient(a, &common)?, &ring.quotient(b, &common)?)))
    }

    /// The gcd of the coefficients of a nonzero polynomial, and the rest of it.
    fn split_content(&self, parameter: usize, f: &Multivariate) -> [Multivariate; 2] {
        let (lead, lower) = f.coefficients(parameter).split_last().expect("there is a coefficient");
        let content = self.gcd_with(lead, lower);
        let rest = self.ring().quotient(f, &content).expect("the content divides");
        [content, self.ring().primitive(&rest).1]
    }

    fn gcd_by_remainders(
        &self,
        parameter: usize,
        a: Multivariate,
        b: Multivariate,
    ) -> Multivariate {
        let ring = self.ring();
        let [[left, mut a], [right, mut b]] = [a, b].map(|f| self.split_content(parameter, &f));
        while b.parameter() == Some(parameter) {
            let (lead, tail) =
                b.coefficients(parameter).split_last().expect("there is a coefficient");
            let mut rest = a.coefficients(parameter).to_vec();
            while rest.len() > tail.len() {
                let top = ring.scaled(&rest.pop().unwrap_or_default(), Integer::NEG_ONE);
                let shift = rest.len() - tail.len();
                if !top.is_zero() {
                    rest.iter_mut().for_each(|c| *c = ring.mul(c, lead));
                    rest[shift..]
                        .iter_mut()
                        .zip(tail)
                        .for_each(|(c, t)| ring.add_product(c, &top, t));
                }
            }
            let remainder = ring.polynomial(parameter, rest);
            if remainder.is_zero() {
                return ring.mul(&self.gcd(&left, &right), &b);
            }
            let [_, primitive] = self.split_content(parameter, &remainder);
            a = std::mem::replace(&mut b, primitive);
        }
        self.gcd(&left, &right)
    }
}
