//! The Tjurina number of a curve in any dimension: the dimension of T¹.
//!
//! From four dimensions on it takes equations. The normal module is the saturation of the image of the Jacobian matrix of the equations. So T¹
//! is the torsion of the cokernel of that matrix. The ring is free over K[[x]], for an element x
//! that vanishes on no branch, and the length of that torsion is the sum of Smith's exponents.

use super::{Branches, Space};
use arithmetic::matrix::{Matrix, Row};
use arithmetic::poly_vector::PolyVector;
use arithmetic::series_matrix::{Echelon, combination};
use arithmetic::sparse_poly::with;
use arithmetic::{Field, Poly};
use runtime::error::{Error, Result};
use runtime::sorting::Arrange;
use runtime::word::{SplitMix, exponent_product, exponent_sum};
use runtime::{report, spend};

/// The exponent of each coordinate.
type Monomial = Vec<usize>;

/// A basis of monomials for the ring over K[[x]].
struct Basis {
    x: PolyVector,
    coordinates: Vec<PolyVector>,
    /// From 1 on. Every divisor of one is before it.
    monomials: Vec<Monomial>,
    /// The least monomials outside it, other than coordinates. Their equations generate the ideal.
    corners: Vec<Monomial>,
}

/// The first coordinate, plus powers of the others where a small field makes that necessary.
fn parameter(k: &Field, coordinates: &[PolyVector]) -> PolyVector {
    let (mut x, mut random) = (coordinates[0].clone(), SplitMix(0));
    let ends = vec![usize::MAX; x.0.len()];
    for round in 1.. {
        if x.0.iter().all(|f| !f.is_zero()) {
            break;
        }
        x = coordinates[0].clone();
        for f in &coordinates[1..] {
            let exponent = 1 + (random.word() % round) as usize;
            let power = PolyVector(f.0.iter().map(|f| f.pow(k, exponent)).collect());
            x.add_multiple(k, &k.one(), (0, 0), &power, &ends);
        }
    }
    x
}

/// Up to 3-space a curve is smoothable and unobstructed. By Deligne's formula, T¹ then has the
/// dimension 3δ, less the index of the derivations of the ring in those of its normalisation.
fn by_derivations(k: &Field, generators: &[PolyVector], algebra: &Space) -> usize {
    let derivatives: Vec<_> = generators
        .iter()
        .map(|f| PolyVector(f.0.iter().map(|f| f.derivative(k)).collect()))
        .collect();
    let (mut images, mut tjurina) = (algebra.repeated(generators.len()), 3 * algebra.codimension());
    let mut rank = 0;
    for (branch, &conductor) in algebra.ends.iter().enumerate() {
        // A derivation may have a pole of this order.
        let speeds = derivatives.iter().map(|f| &f.0[branch]).filter(|f| !f.is_zero());
        let pole = speeds.map(Poly::order).min().expect("the branch is primitive");
        for exponent in (0..conductor).rev() {
            let mut image = vec![Poly::zero(); generators.len() * algebra.ends.len()];
            for (entries, f) in image.chunks_mut(algebra.ends.len()).zip(&derivatives) {
                entries[branch] =
                    f.0[branch].clone().lowered(pole).shifted(exponent).window(0..conductor);
            }
            rank += usize::from(images.insert(k, PolyVector(image)));
        }
        tjurina += pole;
    }
    tjurina - rank
}

impl Branches {
    /// For a singular curve of this embedding dimension, from the space of its ring.
    pub fn tjurina_number(&self, k: &Field, algebra: &Space, dimension: usize) -> Result<u128> {
        // The square of the maximal ideal holds all later terms, so these polynomials give the ring.
        let ends: Vec<_> =
            algebra.ends.iter().zip(&self.multiplicities).map(|(c, e)| c + e).collect();
        let is_short = |(branch, &end): (&Vec<subalgebra::Generator>, _)| {
            branch.iter().any(|f| f.truncation().is_some_and(|known| known < end))
        };
        if self.coordinates.iter().zip(&ends).any(is_short) {
            return Err(Error::MoreTermsNeeded { divisor: 1 });
        }
        let generators = self.generators(k, &ends);
        if dimension <= 3 {
            return Ok(by_derivations(k, &generators, algebra) as u128);
        }
        let basis = Basis::new(k, generators, algebra);
        let in_x = algebra.ends.iter().zip(&basis.x.0).map(|(c, x)| c.div_ceil(x.order()));
        let mut precision = in_x.max().unwrap_or(0) + 3;
        loop {
            report(|| format!("equations, {precision} terms"));
            if let Some(length) = basis.torsion(k, &algebra.ends, precision) {
                return Ok(length);
            }
            precision = exponent_sum(precision, precision / 2);
        }
    }
}

impl Basis {
    fn new(k: &Field, coordinates: Vec<PolyVector>, algebra: &Space) -> Self {
        let x = parameter(k, &coordinates);
        let orders: Vec<_> = x.0.iter().map(Poly::order).collect();
        let ends: Vec<_> = algebra.ends.iter().zip(&orders).map(|(c, e)| c + e).collect();
        let mut span = Space::zero(&ends, &orders);
        for row in algebra.rows() {
            span.insert(k, row.product(k, &x, &ends));
        }
        let mut basis = Self { x, coordinates, monomials: Vec::new(), corners: Vec::new() };
        let mut level = vec![vec![0; basis.coordinates.len()]];
        while !level.is_empty() {
            let first = basis.monomials.len();
            for monomial in level {
                if span.insert(k, basis.series(k, &monomial, &ends)) {
                    basis.monomials.push(monomial);
                } else if monomial.iter().sum::<usize>() > 1 {
                    basis.corners.push(monomial);
                }
            }
            let (last, count) = (&basis.monomials[first..], basis.coordinates.len());
            level =
                last.iter().flat_map(|m| (0..count).map(move |i| with(m, i, m[i] + 1))).collect();
            level.arrange_by(Ord::cmp);
            level.dedup();
            spend(level.len() * last.len() * count);
            level.retain(|m| (0..count).all(|i| m[i] == 0 || last.contains(&with(m, i, m[i] - 1))));
        }
        basis
    }

    fn series(&self, k: &Field, monomial: &Monomial, ends: &[usize]) -> PolyVector {
        let factors =
            self.coordinates.iter().zip(monomial).flat_map(|(f, &n)| std::iter::repeat_n(f, n));
        factors.fold(PolyVector(vec![Poly::one(k); ends.len()]), |so_far, f| {
            so_far.product(k, f, ends)
        })
    }

    fn position(&self, monomial: &Monomial) -> Option<usize> {
        self.monomials.iter().position(|known| known == monomial)
    }

    /// A function that gives a monomial in the basis, modulo x^`precision`.
    fn expander<'a>(
        &'a self,
        k: &'a Field,
        conductor: &[usize],
        precision: usize,
    ) -> impl Fn(&Monomial) -> Vec<Poly> + 'a {
        // What vanishes so far is a multiple of that power of x.
        let end =
            |(c, x): (&usize, &Poly)| exponent_sum(*c, exponent_product(precision, x.order()));
        let ends: Vec<_> = conductor.iter().zip(&self.x.0).map(end).collect();
        let (top, size) = (ends.iter().copied().max().unwrap_or(0), self.monomials.len());
        // The lowest terms come last, and so they are the pivots.
        let as_row = move |f: &PolyVector| {
            let terms = f.0.iter().enumerate().flat_map(|(i, branch)| {
                branch.terms().map(move |(n, c)| ((top - n) * f.0.len() + i, c.into_owned()))
            });
            Poly::from_terms(k, terms.collect())
        };
        let mut level: Vec<_> = self.monomials.iter().map(|m| self.series(k, m, &ends)).collect();
        let (mut rows, mut span) = (Vec::new(), Matrix::default());
        while level.iter().any(|f| f.lowest_terms().next().is_some()) {
            k.reserve(rows.len().saturating_mul(top * ends.len()));
            rows.extend(level.iter().map(as_row));
            level = level.iter().map(|f| f.product(k, &self.x, &ends)).collect();
        }
        for (number, row) in rows.into_iter().enumerate().rev() {
            let source = Poly::term(k, k.one(), number).window(0..size * precision);
            span.insert(k, Row { entries: row, source });
        }
        move |monomial| {
            let found =
                span.solve(k, as_row(&self.series(k, monomial, &ends))).expect("the basis spans");
            let entry =
                |index| (0..precision).map(|n| found.coefficient(n * size + index)).collect();
            (0..size).map(|index| Poly::new(k, 0, entry(index))).collect()
        }
    }

    /// The length of the torsion, unless that needs more terms in x.
    fn torsion(&self, k: &Field, conductor: &[usize], precision: usize) -> Option<u128> {
        let (expand, size) = (self.expander(k, conductor, precision), self.monomials.len());
        let variables: Vec<_> = (0..self.coordinates.len())
            .filter(|&i| self.monomials.iter().any(|m| m[i] > 0))
            .collect();
        let matrix =
            |&i: &usize| self.monomials.iter().map(|m| expand(&with(m, i, m[i] + 1))).collect();
        let matrices: Vec<Vec<_>> = variables.iter().map(matrix).collect();
        // The derivative by x loses a term.
        let end = precision - 1;
        let multiples = |f: Vec<Poly>| {
            let mut all = vec![f];
            for monomial in &self.monomials[1..] {
                let (at, &i) = variables
                    .iter()
                    .enumerate()
                    .find(|(_, i)| monomial[**i] > 0)
                    .expect("it is not 1");
                let earlier =
                    self.position(&with(monomial, i, monomial[i] - 1)).expect("a divisor");
                all.push(combination(k, &all[earlier], &matrices[at], end));
            }
            all
        };
        let tails: Vec<_> = self.corners.iter().map(&expand).collect();
        let mut rows = Vec::new();
        for variable in variables.iter().map(Some).chain([None]) {
            let mut block = vec![Vec::new(); size];
            for (corner, tail) in self.corners.iter().zip(&tails) {
                let derivative = match variable {
                    Some(&i) => self.derivative(k, corner, tail, i),
                    None => tail.iter().map(|f| f.derivative(k)).collect(),
                };
                block
                    .iter_mut()
                    .zip(multiples(derivative))
                    .for_each(|(row, entries)| row.extend(entries));
            }
            rows.extend(block);
        }
        let echelon =
            Echelon::new(k, rows, self.corners.len() * size, variables.len() * size, end)?;
        Some(echelon.exponents().map(|n| n as u128).sum())
    }

    /// That of `tail` less `corner` by a coordinate, in the basis.
    fn derivative(&self, k: &Field, corner: &Monomial, tail: &[Poly], i: usize) -> Vec<Poly> {
        let (mut sum, minus_one) =
            (vec![Poly::zero(); tail.len()], Poly::term(k, k.neg(&k.one()), 0));
        for (monomial, c) in self
            .monomials
            .iter()
            .zip(tail)
            .chain([(corner, &minus_one)])
            .filter(|term| term.0[i] > 0)
        {
            let lower = self.position(&with(monomial, i, monomial[i] - 1)).expect("a divisor");
            sum[lower].add_multiple(k, &k.natural(monomial[i]), 0, c);
        }
        sum
    }
}
