//! A number field modulo primes.
//!
//! An abelian field takes primes that split, and a job runs once for each embedding. For other
//! fields those may be rare, so a job runs in the ring of polynomials modulo the modulus, whatever
//! its factors are. A probe needs just one root.

use super::{Factor, NumberField, tensor};
use crate::extension::Extension;
use crate::field_arithmetic::Arithmetic;
use crate::integer::log2_above;
use crate::prime_field::WideField;
use crate::reduction::{Reduction, log_sum};
use crate::specialization::integral::{Planes, support};
use crate::specialization::{Given, Job};
use crate::vector::Entry;
use crate::{Field, Poly, Q, Scalar, Series};
use runtime::error::not_a_field;
use runtime::word::gcd;
use runtime::{filled, spend, stop, unless_abandoned};

impl Factor {
    fn image(&self, reduction: &mut Reduction) -> Poly {
        reduction.poly(&self.modulus).expect("the coefficients are integers")
    }

    /// That many distinct roots of the modulus, if the prime has them.
    fn roots(&self, reduction: &mut Reduction, count: usize) -> Option<Vec<u64>> {
        let (image, k) = (self.image(reduction), &Field::Wide(reduction.field));
        let Some(period) = &self.period else {
            return Some(k.roots(&image).get(..count)?.iter().map(|root| *u64::of(root)).collect());
        };
        if !(k.characteristic() - 1).is_multiple_of(period.conductor as u64) {
            return None;
        }
        let found = period.conjugates(&reduction.field, count);
        let is_short = found.len() < count;
        // Only a prime of the discriminant may join conjugates.
        if found.iter().any(|root| !image.evaluate(k, &root.to_scalar()).is_zero())
            || (is_short && (image.is_separable(k) || !self.modulus.is_separable(Q)))
        {
            stop(not_a_field());
        }
        (!is_short).then_some(found)
    }

    /// [`Field::log_size`] of each power of the generator.
    fn log_sizes(&self) -> Vec<f64> {
        let (k, degree) = (Q, self.modulus.degree());
        let next = |power: &Poly| Some(power.clone().shifted(1).div_rem(k, &self.modulus).1);
        let powers = std::iter::successors(Some(Poly::one(k)), next).take(2 * degree - 1);
        let norms: Vec<f64> = powers.map(|power| k.log_norm(&power)).collect();
        spend(degree * degree);
        norms.windows(degree).map(|window| window.iter().copied().fold(0.0, f64::max)).collect()
    }
}

fn powers(k: &WideField, root: u64, count: usize) -> Vec<u64> {
    std::iter::successors(Some(1), |power| Some(k.mul(power, &root))).take(count).collect()
}

/// For each root, the coefficients of the polynomial that is 1 there and 0 at the others.
fn lagrange_basis(k: &WideField, modulus: &Poly, roots: &[u64]) -> Vec<Vec<u64>> {
    let coefficients = u64::unpack(modulus.clone().into_dense());
    let basis = |root: &u64| {
        spend(8 * roots.len());
        let (mut cofactor, mut value) = (coefficients[1..].to_vec(), 1);
        for n in (1..cofactor.len()).rev() {
            cofactor[n - 1] = k.add(&cofactor[n - 1], &k.mul(root, &cofactor[n]));
            value = k.add(&cofactor[n - 1], &k.mul(root, &value));
        }
        k.scale(&mut cofactor, &k.inv(&value));
        cofactor
    };
    roots.iter().map(basis).collect()
}

/// Applies a matrix to the axis of each factor, in blocks of `length` entries. Row i of the
/// matrix is the image of block i.
fn transform(
    k: &WideField,
    mut data: Vec<u64>,
    length: usize,
    matrices: &[Vec<Vec<u64>>],
) -> Vec<u64> {
    let mut stride = length;
    for matrix in matrices.iter().take_while(|_| length > 0) {
        let (mut result, size) = (filled(0, data.len()), stride * matrix.len());
        for (targets, sources) in result.chunks_mut(size).zip(data.chunks(size)) {
            let live =
                sources.chunks(stride).zip(matrix).filter(|(s, _)| s.iter().any(|&c| c != 0));
            for (source, row) in live {
                if let [c] = source {
                    k.axpy(targets, c, row);
                } else {
                    targets.chunks_mut(stride).zip(row).for_each(|(t, c)| k.axpy(t, c, source));
                }
            }
        }
        (data, stride) = (result, size);
    }
    data
}

impl NumberField {
    /// That of a field with periods.
    pub(crate) fn conductor(&self) -> Option<usize> {
        let mut conductors = self.0.factors.iter().map(|f| Some(f.period.as_ref()?.conductor));
        conductors.try_fold(1, |n: usize, f| Some((n / gcd(n, f?).max(1)).saturating_mul(f?)))
    }

    fn in_ring(&self, p: u64, given: &Given, job: Job) -> Option<Planes> {
        let mut reduction = Reduction::new(p);
        let k = &Field::wide(p);
        let extension = Extension::tentative(k, self.0.factors[0].image(&mut reduction));
        let ring = &extension.clone().into();
        let mut image = |a: &Scalar| {
            let residues = a.coordinates().iter().map(|c| reduction.rational(c));
            Some(extension.element(residues.collect::<Option<Vec<_>>>()?.into()))
        };
        let images = given.image(&mut |f| f.try_map(ring, &mut image))?;
        let Some(results) = unless_abandoned(|| job(ring, images)) else {
            // In a field, only finitely many primes meet a zero divisor.
            let modulus = &self.0.factors[0].modulus;
            let is_field = modulus.is_separable(Q)
                && Q.factors(modulus).is_ok_and(|factors| factors.len() == 1);
            return if is_field { None } else { stop(not_a_field()) };
        };
        let coordinate = |a: &Scalar, plane: usize| match a {
            Scalar::Coordinates(all) if plane < all.len() => all.all().at(plane).into_owned(),
            Scalar::Small(_) if plane == 0 => a.clone(),
            _ => Scalar::ZERO,
        };
        let planes = |f: Series| {
            (0..self.degree()).map(move |plane| Series {
                poly: f.poly.map(k, |a| coordinate(a, plane)),
                precision: f.precision,
            })
        };
        Some(results?.into_iter().flat_map(planes).collect())
    }

    fn in_embeddings(&self, p: u64, given: &Given, job: Job) -> Option<Planes> {
        let (mut reduction, mut forward, mut backward) =
            (Reduction::new(p), Vec::new(), Vec::new());
        let k = &WideField::new(p);
        for factor in &self.0.factors {
            let roots = factor.roots(&mut reduction, factor.modulus.degree())?;
            let next =
                |row: &Vec<u64>| Some(row.iter().zip(&roots).map(|(c, r)| k.mul(c, r)).collect());
            let rows = std::iter::successors(Some(filled(1, roots.len())), next);
            forward.push(rows.take(roots.len()).collect());
            backward.push(lagrange_basis(k, &factor.image(&mut reduction), &roots));
        }
        // All coefficients in a row, one coordinate after another.
        let length: usize = given.polys().map(|f| f.coefficients().len()).sum();
        let mut data = filled(0, length * self.degree());
        for (index, a) in given.polys().flat_map(Poly::scalars).enumerate() {
            for (plane, c) in a.coordinates().iter().enumerate() {
                data[plane * length + index] = reduction.rational(c)?;
            }
        }
        let data = transform(k, data, length, &forward);
        let run = |embedding: usize| {
            let mut values = data[embedding * length..].iter().copied();
            let mut next = |f: &Poly| {
                let residues = Vec::from_iter(values.by_ref().take(f.scalars().len()));
                Some(Poly::of_vector(f.order(), residues.into()))
            };
            job(&Field::Wide(*k), given.image(&mut next)?)
        };
        let results: Vec<_> = (0..self.degree()).map(run).collect::<Option<_>>()?;
        let planes = |index: usize| {
            let images = || results.iter().map(move |result: &Planes| &result[index]);
            let precision = images().map(|f| f.precision).min().unwrap_or(0);
            let span = support(images().map(|f| &f.poly));
            let mut data = filled(0, span.len().saturating_mul(self.degree()));
            for (f, block) in images().zip(data.chunks_mut(span.len().max(1))) {
                let terms = f.poly.entries();
                block[f.poly.order().saturating_sub(span.start)..][..terms.len()]
                    .copy_from_slice(terms);
            }
            let data = transform(k, data, span.len(), &backward);
            (0..self.degree()).map(move |plane| {
                let terms = data[plane * span.len()..][..span.len()].to_vec();
                Series::new(Poly::of_vector(span.start, terms.into()), precision)
            })
        };
        Some((0..results[0].len()).flat_map(planes).collect())
    }

    /// See [`Field::image`].
    pub(crate) fn image(&self, p: u64, given: &Given) -> Option<Vec<Series>> {
        let (mut reduction, k) = (Reduction::new(p), &WideField::new(p));
        let mut of_factor = |factor: &Factor| {
            Some(powers(k, factor.roots(&mut reduction, 1)?[0], factor.modulus.degree()))
        };
        let axes: Vec<_> = self.0.factors.iter().map(&mut of_factor).collect::<Option<_>>()?;
        let basis = tensor(axes.into_iter(), 1, |a, b| k.mul(a, b));
        let mut image = |a: &Scalar| {
            let term = |sum, (c, e)| Some(k.add(&sum, &k.mul(&reduction.rational(c)?, e)));
            a.coordinates().iter().zip(&basis).try_fold(0, term).map(Entry::into_scalar)
        };
        given.image(&mut |f| f.try_map(&Field::Wide(*k), &mut image))
    }

    /// See [`Field::log_size`].
    pub(crate) fn log_size(&self, a: &Scalar) -> f64 {
        let of_basis = || tensor(self.0.factors.iter().map(Factor::log_sizes), 0.0, |a, b| a + b);
        let terms = a.coordinates().iter().zip(self.0.log_sizes.get_or_init(of_basis));
        let nonzero = terms.filter(|(c, _)| !c.is_zero());
        log_sum(nonzero.map(|(c, log)| log2_above(&c.numerator()) + log))
    }

    /// See [`Field::modulo`].
    pub(crate) fn modulo(&self, p: u64, given: &Given, job: Job) -> Option<Planes> {
        match self.conductor() {
            Some(_) => self.in_embeddings(p, given, job),
            None => self.in_ring(p, given, job),
        }
    }
}
