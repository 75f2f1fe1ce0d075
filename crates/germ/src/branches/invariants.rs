//! Invariants of a singular curve that its values do not determine. Each starts from `algebra`,
//! the space of the ring up to its conductor.

use super::span::Span;
use super::{Branches, Space};
use arithmetic::Field;
use arithmetic::poly_vector::PolyVector;
use runtime::error::{Error, Result};
use subalgebra::Generator;

impl Branches {
    /// Whether an element, with one series for each branch, is in the ring.
    pub fn contains(&self, k: &Field, algebra: &Space, element: &[Generator]) -> Result<bool> {
        let known = element
            .iter()
            .zip(&algebra.ends)
            .map(|(f, &end)| end.min(f.truncation().unwrap_or(end)));
        let ends: Vec<_> = known.collect();
        let vector =
            PolyVector(element.iter().zip(&ends).map(|(f, &end)| f.expand(k, end).poly).collect());
        if ends == algebra.ends {
            Ok(algebra.contains(k, vector))
        } else if self.algebra(k).cut(k, &ends).contains(k, vector) {
            Err(Error::MoreTermsNeeded { divisor: 1 })
        } else {
            Ok(false)
        }
    }

    /// The dimension of m / m^2. The square holds all from the conductor plus the multiplicity on.
    pub fn embedding_dimension(&self, k: &Field, algebra: &Space) -> usize {
        let ends: Vec<_> =
            algebra.ends.iter().zip(&self.multiplicities).map(|(c, e)| c + e).collect();
        let (generators, space) =
            (self.generators(k, &ends), Space::zero(&ends, &self.multiplicities));
        let pairs = generators
            .iter()
            .enumerate()
            .flat_map(|(i, f)| generators[i..].iter().map(move |g| (f, g)));
        let seeds = pairs.map(|(f, g)| space.product(k, f, g)).collect();
        let mut square = space.generate(k, &generators, seeds);
        generators.into_iter().filter(|f| square.insert(k, f.clone())).count()
    }

    /// The dimension of the socle of R / f R, for an f of the least order on every branch. That
    /// quotient has the multiplicity as its dimension. A small field may have no such f, and then
    /// the normalisation modulo R serves.
    pub fn cohen_macaulay_type(&self, k: &Field, algebra: &Space) -> usize {
        let ends: Vec<_> =
            algebra.ends.iter().zip(&self.multiplicities).map(|(c, e)| c + e).collect();
        let generators = self.generators(k, &ends);
        if !generators[0].lowest_terms().eq(self.multiplicities.iter().copied().enumerate()) {
            let basis = algebra.gaps().map(|gap| algebra.monomial(k, gap)).collect();
            return socle_dimension(k, algebra, basis, &generators);
        }
        let mut multiples = Space::zero(&ends, &self.multiplicities);
        for row in algebra.rows() {
            multiples.insert(k, multiples.product(k, row, &generators[0]));
        }
        // Past the conductor R has every monomial. Both spaces order their positions alike.
        let is_new =
            |f: &PolyVector| multiples.lead(f).is_some_and(|lead| multiples.row(lead).is_none());
        let last = ends.iter().zip(&algebra.ends).enumerate();
        let last = last.flat_map(|(i, (&end, &conductor))| (conductor..end).map(move |n| (i, n)));
        let basis = algebra.rows().cloned().chain(last.map(|at| multiples.monomial(k, at)));
        socle_dimension(k, &multiples, basis.filter(is_new).collect(), &generators[1..])
    }

    /// The codimension of the module of the derivatives in the normalisation.
    pub fn differential_gaps(&self, k: &Field, conductor: &[usize]) -> Result<usize> {
        let seeds = self.derivatives(k)?;
        let start: Vec<_> = conductor.iter().map(|c| c / 2).collect();
        Ok(Span { curve: self, seeds }.space(k, &start)?.codimension())
    }
}

/// That of the combinations of a basis of a quotient which all the factors take into the submodule.
fn socle_dimension(
    k: &Field,
    submodule: &Space,
    basis: Vec<PolyVector>,
    factors: &[PolyVector],
) -> usize {
    let mut images = submodule.repeated(factors.len());
    let image = |f: &PolyVector| {
        PolyVector(factors.iter().flat_map(|g| submodule.product(k, f, g).0).collect())
    };
    basis.iter().filter(|f| !images.insert(k, image(f))).count()
}
