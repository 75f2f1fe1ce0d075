//! Schoolbook polynomials on the numbers of the `num` crates, and seeded input.

use rustsemival::{BigInt, BigRational, Multivariate, Polynomial, Valuation};
use std::collections::{BTreeMap, BTreeSet};

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    /// Of order 2 to 5, with up to three more terms.
    pub fn polynomial(&mut self, characteristic: u64) -> Polynomial {
        let order = self.below(4) + 2;
        let mut terms = vec![(order, BigRational::new(5.into(), 7.into()))];
        terms.extend((1..=3).map(|i| (order + i, BigInt::from(self.below(4) as i64 - 1).into())));
        Polynomial::from_coefficients(characteristic, terms).unwrap()
    }
}

#[derive(Clone)]
pub struct Plain {
    characteristic: u64,
    terms: BTreeMap<usize, BigRational>,
}

impl Plain {
    fn new(characteristic: u64, given: impl IntoIterator<Item = (usize, BigRational)>) -> Self {
        let (mut terms, p) = (BTreeMap::<usize, BigRational>::new(), BigInt::from(characteristic));
        for (n, c) in given {
            *terms.entry(n).or_default() += c;
        }
        if characteristic > 0 {
            for c in terms.values_mut() {
                *c = (c.numer() * c.denom().modinv(&p).unwrap() % &p).into();
            }
        }
        terms.retain(|_, c| *c != BigRational::default());
        Self { characteristic, terms }
    }

    pub fn of(f: &Polynomial) -> Self {
        Self::new(f.characteristic(), f.coefficients())
    }

    pub fn polynomial(self) -> Polynomial {
        Polynomial::from_coefficients(self.characteristic, self.terms).unwrap()
    }

    pub fn value(&self, kind: Valuation) -> usize {
        *if kind == Valuation::Local { self.terms.keys().min() } else { self.terms.keys().max() }
            .unwrap()
    }

    /// Modulo a power of x, or exactly.
    pub fn vanishes_to(&self, precision: Option<usize>) -> bool {
        self.terms.keys().all(|&n| precision.is_some_and(|precision| n >= precision))
    }

    pub fn minus(&self, other: &Self) -> Self {
        let negated = other.terms.iter().map(|(&n, c)| (n, -c));
        Self::new(self.characteristic, self.terms.clone().into_iter().chain(negated))
    }

    fn times(&self, other: &Self) -> Self {
        let products = self
            .terms
            .iter()
            .flat_map(|(m, a)| other.terms.iter().map(move |(n, b)| (m + n, a * b)));
        Self::new(self.characteristic, products)
    }

    pub fn derivative(&self) -> Self {
        Self::new(
            self.characteristic,
            self.terms.range(1..).map(|(&n, c)| (n - 1, c * BigInt::from(n))),
        )
    }

    pub fn at(f: &Multivariate, point: &[Polynomial]) -> Self {
        assert_eq!(f.variables(), point.len());
        let terms = f.coefficients().into_iter().flat_map(|(exponents, c)| {
            let factors =
                point.iter().zip(exponents).flat_map(|(g, count)| vec![Self::of(g); count]);
            factors
                .fold(Self::new(f.characteristic(), [(0, c)]), |product, g| product.times(&g))
                .terms
        });
        Self::new(f.characteristic(), terms)
    }
}

/// The values of a module, by elimination on all products. Those below 24 are complete.
pub fn values(kind: Valuation, generators: &[Polynomial], seeds: &[Polynomial]) -> BTreeSet<usize> {
    let bound = if kind == Valuation::Local { 24 } else { 48 };
    let (mut rows, mut work) =
        (BTreeMap::<usize, Plain>::new(), seeds.iter().map(Plain::of).collect::<Vec<_>>());
    while let Some(lowest) = (0..work.len()).min_by_key(|&i| work[i].terms.keys().max().copied()) {
        let mut f = work.swap_remove(lowest);
        loop {
            f.terms.retain(|&n, _| n < bound || kind == Valuation::Global);
            let Some(value) = (!f.terms.is_empty()).then(|| f.value(kind)).filter(|&n| n < bound)
            else {
                break;
            };
            let Some(row) = rows.get(&value) else {
                work.extend(generators.iter().map(|g| f.times(&Plain::of(g))));
                rows.insert(value, f);
                break;
            };
            f = f.minus(&row.times(&Plain::new(
                f.characteristic,
                [(0, &f.terms[&value] / &row.terms[&value])],
            )));
        }
    }
    rows.into_keys().collect()
}
