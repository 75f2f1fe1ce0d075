//! The gcd of polynomials in several parameters.
//!
//! Most pairs are coprime, and one section in each parameter proves it. Over Z a common factor is
//! guessed from the gcd at a large integer. Otherwise it is lifted from an image in one parameter.
//! Pseudo-remainders decide what is left.

use super::FunctionField;
use super::hensel::{Chart, HIGHEST_SHEAR};
use super::multivariate::Multivariate::{self, Number};
use super::sites::{Site, in_site};
use crate::arithmetic::integer::{self, Integer};

/// Each parameter that is replaced by an integer multiplies the length of the numbers by its
/// degree, so a guess is not tried from this many bits on.
const LONGEST_GUESS: usize = 1 << 18;
/// How many combinations of two polynomials are tried for a lift.
const SUMS: usize = 3;

/// A section that keeps the degree of `a` keeps that of each of its factors.
fn are_surely_coprime<K: Site>(k: &K, seed: u64, a: &Multivariate, b: &Multivariate) -> bool {
    let point = |parameter| k.value(seed, parameter);
    a.parameters().intersection(&b.parameters()).all(|&free| {
        let section = a.section(k, free, &point);
        !section.is_zero()
            && section.degree() == a.degree(free)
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
    pub fn gcd(&self, a: &Multivariate, b: &Multivariate) -> Multivariate {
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
        if [&a, &b].iter().flat_map(|f| f.coefficients(parameter)).all(Multivariate::is_number) {
            return self.ring().univariate_gcd(&a, &b, parameter);
        }
        self.guessed_gcd(parameter, &a, &b)
            .or_else(|| self.lifted_gcd(parameter, &a, &b))
            .unwrap_or_else(|| self.gcd_by_remainders(parameter, a, b))
    }

    pub(super) fn gcd_with(&self, start: &Multivariate, others: &[Multivariate]) -> Multivariate {
        let nonzero = others.iter().filter(|f| !f.is_zero());
        nonzero.rfold(self.ring().primitive(start).1, |common, f| match common {
            Number(_) => common,
            _ => self.gcd(&common, f),
        })
    }

    /// Lifts the gcd of two images, where it is coprime to the rest of one of them or of a sum.
    fn lifted_gcd(&self, main: usize, a: &Multivariate, b: &Multivariate) -> Option<Multivariate> {
        let (ring, parameters) = (self.ring(), &a.parameters() | &b.parameters());
        let charts = (0..=HIGHEST_SHEAR).flat_map(|shear| {
            Chart::some(ring, parameters.clone(), main, shear).map(move |chart| (shear, chart))
        });
        let with_images = charts
            .filter_map(|(shear, chart)| Some((shear, [chart.image(a)?, chart.image(b)?], chart)));
        // An image whose gcd is no smaller than one that has failed is no better.
        let mut failed = (0, usize::MAX);
        for (shear, images, chart) in with_images {
            let start = ring.univariate_gcd(&images[0], &images[1], main);
            if start.is_number() {
                let coefficients = [a.coefficients(main), b.coefficients(main)].concat();
                return (shear == 0).then(|| self.content(coefficients));
            } else if shear == failed.0 && start.degree(main) >= failed.1 {
                continue;
            }
            let is_apart = |f: &Multivariate| {
                let rest = chart.image(f).and_then(|image| ring.quotient(&image, &start));
                rest.is_some_and(|rest| ring.univariate_gcd(&rest, &start, main).is_number())
            };
            let sums = (0..SUMS).map(|exponent| {
                let power = ring.pow(&ring.parameter(main), exponent);
                ring.sum_of_products([(a, &Multivariate::ONE), (b, &power)])
            });
            let Some(f) = [b.clone(), a.clone()].into_iter().chain(sums).find(is_apart) else {
                continue;
            };
            failed = (shear, start.degree(main));
            let common = chart.factor(&f, std::iter::once(start), |all| self.content(all));
            if let Some(gcd) = common.and_then(|common| self.gcd_from(&common, a, b)) {
                return Some(gcd);
            }
        }
        None
    }

    /// The gcd, if a polynomial that is not a number divides both.
    fn gcd_from(
        &self,
        common: &Multivariate,
        a: &Multivariate,
        b: &Multivariate,
    ) -> Option<Multivariate> {
        let ring = self.ring();
        common.parameter()?;
        Some(ring.mul(common, &self.gcd(&ring.quotient(a, common)?, &ring.quotient(b, common)?)))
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
        self.gcd_from(&ring.primitive(&ring.sum(terms)).1, a, b)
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
            let mut rest = a.coefficients(parameter).to_vec();
            ring.pseudo_divide(&mut rest, b.coefficients(parameter), None);
            let remainder = ring.expand(rest, parameter);
            if remainder.is_zero() {
                return ring.mul(&self.gcd(&left, &right), &b);
            }
            let [_, primitive] = self.split_content(parameter, &remainder);
            a = std::mem::replace(&mut b, primitive);
        }
        self.gcd(&left, &right)
    }
}
