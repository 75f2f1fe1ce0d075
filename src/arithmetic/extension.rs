//! A simple algebraic extension of a field: number fields above all.

use super::field::{Field, normalize_parts, root_factor_of_content};
use super::poly::Poly;
use crate::control::stop;
use crate::error::{Error, Result, invalid};

/// base[t] / (modulus). An element is its coefficients, with no zero at the end.
#[derive(Clone)]
pub struct Extension<F: Field> {
    base: F,
    /// Monic. It is irreducible, except in a [tower](super::tower).
    modulus: Poly<F>,
}

impl<F: Field> Extension<F> {
    pub fn new(base: F, modulus: Poly<F>) -> Result<Self> {
        if modulus.is_constant() {
            return invalid("the defining polynomial must not be constant");
        }
        Ok(Self::by(base, modulus))
    }

    /// For a modulus that is not constant.
    pub fn by(base: F, modulus: Poly<F>) -> Self {
        Self { modulus: modulus.monic(&base), base }
    }

    pub fn modulus(&self) -> &Poly<F> {
        &self.modulus
    }

    /// The inverse, or else the monic factor that `a` shares with the modulus.
    pub fn inverse(&self, a: &[F::Elem]) -> std::result::Result<Vec<F::Elem>, Poly<F>> {
        let k = &self.base;
        // Invariant: each remainder is its cofactor times a.
        let mut previous = (self.modulus.clone(), Poly::zero());
        let mut current = (Poly::new(k, 0, a.to_vec()), Poly::one(k));
        while !current.0.is_constant() {
            let (quotient, remainder) = previous.0.div_rem(k, &current.0);
            let cofactor = previous.1.sub(k, &quotient.mul(k, &current.1));
            previous = std::mem::replace(&mut current, (remainder, cofactor));
        }
        let Some(unit) = current.0.get(0) else { return Err(previous.0.monic(k)) };
        Ok(current.1.scaled(k, &k.inv(unit)).dense(k))
    }

    pub fn base(&self) -> &F {
        &self.base
    }

    pub fn degree(&self) -> usize {
        self.modulus.degree()
    }

    /// The class of a polynomial in t.
    pub fn element(&self, mut coefficients: Vec<F::Elem>) -> Vec<F::Elem> {
        let (k, degree) = (&self.base, self.degree());
        let tail = &self.modulus.coefficients()[..degree - self.modulus.order()];
        while let Some(top) = coefficients.pop() {
            let end = coefficients.len();
            if k.is_zero(&top) {
                continue;
            } else if end < degree {
                coefficients.push(top);
                break;
            }
            k.axpy(&mut coefficients[end - tail.len()..], &k.neg(&top), tail);
        }
        coefficients
    }
}

impl<F: Field> Field for Extension<F> {
    type Elem = Vec<F::Elem>;

    fn characteristic(&self) -> u64 {
        self.base.characteristic()
    }

    fn is_finite(&self) -> bool {
        self.base.is_finite()
    }

    fn zero(&self) -> Self::Elem {
        Vec::new()
    }

    fn one(&self) -> Self::Elem {
        vec![self.base.one()]
    }

    fn natural(&self, n: usize) -> Self::Elem {
        self.element(vec![self.base.natural(n)])
    }

    fn is_zero(&self, a: &Self::Elem) -> bool {
        a.is_empty()
    }

    fn height(&self, a: &Self::Elem) -> usize {
        a.iter().map(|c| self.base.height(c)).sum()
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let mut sum: Vec<_> = short.iter().zip(long).map(|(s, l)| self.base.add(s, l)).collect();
        sum.extend_from_slice(&long[short.len()..]);
        self.element(sum)
    }

    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        a.iter().map(|c| self.base.neg(c)).collect()
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        if a.is_empty() || b.is_empty() {
            return Vec::new();
        }
        self.element(self.base.convolve(a, b, a.len() + b.len() - 1))
    }

    fn inv(&self, a: &Self::Elem) -> Self::Elem {
        self.inverse(a)
            .unwrap_or_else(|_| stop(Error::Invalid("the coefficients do not form a field".into())))
    }

    fn root_factor(&self, a: &Self::Elem, n: usize) -> Self::Elem {
        vec![root_factor_of_content(&self.base, a, n)]
    }

    /// Makes the lead a scalar, then normalizes all coordinates as one vector over the base.
    fn normalize(&self, vector: &mut [Self::Elem], lead: usize) {
        if vector[lead].len() > 1 {
            let mut inverse = self.inv(&vector[lead]);
            let top = inverse.len() - 1;
            self.base.normalize(&mut inverse, top);
            self.scale(vector, &inverse);
        }
        normalize_parts(&self.base, vector, (lead, 0));
    }

    fn cofactors(
        &self,
        pivot: &Self::Elem,
        entry: &Self::Elem,
    ) -> (Option<Self::Elem>, Self::Elem) {
        ((!self.is_one(pivot)).then(|| pivot.clone()), entry.clone())
    }
}
