//! An algebra or a module, cut at a power of x on each branch, as a vector space in echelon form.

use arithmetic::matrix::{Matrix, Row};
use arithmetic::poly_vector::{PolyVector, Position};
use arithmetic::specialization::{Given, SPECIALIZATIONS_TRIED};
use arithmetic::{Field, Poly};
use runtime::sorting::Arrange;
use runtime::{Progress, filled, reserve, spend};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A position is a branch and an exponent. Positions are ordered by their distance from the end of
/// their branch, in units of its multiplicity, so that a product with a general element of the
/// maximal ideal keeps the order.
#[derive(Clone)]
pub struct Space {
    pub ends: Vec<usize>,
    /// The rank of each position in that order.
    ranks: Vec<Vec<usize>>,
    /// For each rank, the normalized row that starts there.
    rows: Vec<Option<PolyVector>>,
}

fn positions(ends: &[usize]) -> impl Iterator<Item = Position> {
    ends.iter().enumerate().flat_map(|(i, &end)| (0..end).map(move |n| (i, n)))
}

impl Space {
    pub fn zero(ends: &[usize], multiplicities: &[usize]) -> Self {
        let length = ends.iter().fold(0usize, |sum, &end| sum.saturating_add(end));
        reserve::<[usize; 8]>(length);
        spend(length);
        let mut positions: Vec<_> = positions(ends).collect();
        let distance =
            |a: &Position, b: &Position| (ends[a.0] - a.1) as u128 * multiplicities[b.0] as u128;
        positions.arrange_by(|a, b| distance(b, a).cmp(&distance(a, b)));
        let mut ranks: Vec<_> = ends.iter().map(|&end| filled(0, end)).collect();
        for (rank, (i, n)) in positions.into_iter().enumerate() {
            ranks[i][n] = rank;
        }
        Self { ends: ends.to_vec(), ranks, rows: filled(None, length) }
    }

    /// The zero space with these positions.
    pub fn emptied(&self) -> Self {
        let rows = filled(None, self.rows.len());
        Self { ends: self.ends.clone(), ranks: self.ranks.clone(), rows }
    }

    pub fn rows(&self) -> impl Iterator<Item = &PolyVector> {
        self.rows.iter().flatten()
    }

    /// This space at the first specialisations that keep the leads of its rows.
    pub fn images(&self, k: &Field) -> impl Iterator<Item = (Field, Self)> {
        let given = Given::any(self.rows().flat_map(|row| &row.0));
        let image = move |p| {
            let (k, images) = k.image(p, &given)?;
            let (mut polys, mut space) = (images.into_iter().map(|f| f.poly), self.emptied());
            for (rank, _) in self.rows.iter().enumerate().filter(|(_, row)| row.is_some()) {
                let mut row = PolyVector(polys.by_ref().take(self.ends.len()).collect());
                row.normalize(&k, self.lead(&row).filter(|&lead| self.rank(lead) == rank)?);
                space.rows[rank] = Some(row);
            }
            Some((k, space))
        };
        k.primes().take(SPECIALIZATIONS_TRIED).filter_map(image)
    }

    /// The sum of this many copies, one after another.
    pub fn repeated(&self, copies: usize) -> Self {
        let (count, length) = (self.ends.len(), self.rows.len());
        let mut sum = Self { ends: self.ends.repeat(copies), ranks: Vec::new(), rows: Vec::new() };
        reserve::<[usize; 8]>(copies.saturating_mul(length));
        for copy in 0..copies {
            let moved =
                |ranks: &Vec<usize>| ranks.iter().map(|rank| rank * copies + copy).collect();
            sum.ranks.extend(self.ranks.iter().map(moved));
        }
        for row in &self.rows {
            spend(copies * (count + 8));
            let placed = |copy: usize| {
                let mut entries = filled(Poly::zero(), copies * count);
                entries[copy * count..][..count].clone_from_slice(&row.as_ref()?.0);
                Some(PolyVector(entries))
            };
            sum.rows.extend((0..copies).map(placed));
        }
        sum
    }

    pub fn codimension(&self) -> usize {
        self.rows.len() - self.rows().count()
    }

    /// The positions at which no row starts. Their monomials are a basis of the quotient.
    pub fn gaps(&self) -> impl Iterator<Item = Position> {
        positions(&self.ends).filter(|&position| self.row(position).is_none())
    }

    pub(super) fn rank(&self, (branch, exponent): Position) -> usize {
        self.ranks[branch][exponent]
    }

    pub(super) fn row(&self, position: Position) -> Option<&PolyVector> {
        self.rows[self.rank(position)].as_ref()
    }

    pub(super) fn lead(&self, vector: &PolyVector) -> Option<Position> {
        spend(self.ends.len());
        vector.lowest_terms().min_by_key(|&position| self.rank(position))
    }

    pub fn monomial(&self, k: &Field, (branch, exponent): Position) -> PolyVector {
        let mut vector = PolyVector(filled(Poly::zero(), self.ends.len()));
        vector.0[branch] = Poly::term(k, k.one(), exponent);
        vector
    }

    pub fn product(&self, k: &Field, a: &PolyVector, b: &PolyVector) -> PolyVector {
        a.product(k, b, &self.ends)
    }

    /// Cancels the lead of a vector against the row there, and returns the next.
    fn cancel(
        &self,
        k: &Field,
        vector: &mut PolyVector,
        position: Position,
        row: &PolyVector,
    ) -> Option<Position> {
        let grown = vector.cancel(k, position, (row, position), &self.ends);
        self.lead(vector).inspect(|&next| {
            if grown {
                vector.shorten(k, next);
            }
        })
    }

    /// Reduces a vector until it starts at a gap, unless it is in the space.
    fn escape(&self, k: &Field, vector: &mut PolyVector) -> Option<Position> {
        let mut position = self.lead(vector)?;
        vector.normalize(k, position);
        while let Some(row) = self.row(position) {
            position = self.cancel(k, vector, position, row)?;
        }
        Some(position)
    }

    /// For a vector that is cut at the ends.
    pub fn contains(&self, k: &Field, mut vector: PolyVector) -> bool {
        self.escape(k, &mut vector).is_none()
    }

    /// Adds a vector, and says whether the space grew.
    pub fn insert(&mut self, k: &Field, mut vector: PolyVector) -> bool {
        let Some(position) = self.escape(k, &mut vector) else { return false };
        vector.normalize(k, position);
        let rank = self.rank(position);
        self.rows[rank] = Some(vector);
        true
    }

    /// The vector in the same class that has terms at gaps only.
    pub fn remainder(&self, k: &Field, mut vector: PolyVector) -> PolyVector {
        let mut rest = PolyVector(filled(Poly::zero(), self.ends.len()));
        while let Some(position) = self.lead(&vector) {
            let c = vector.at(position).into_owned();
            if let Some(row) = self.row(position) {
                vector.add_multiple(
                    k,
                    &k.neg(&k.div(&c, &row.at(position))),
                    (0, 0),
                    row,
                    &self.ends,
                );
            } else {
                rest.0[position.0].add_multiple(k, &c, position.1, &Poly::one(k));
                vector.0[position.0].add_multiple(k, &k.neg(&c), position.1, &Poly::one(k));
            }
        }
        rest
    }

    /// The positions at which rows start, in order.
    pub fn leads(&self) -> impl Iterator<Item = Position> {
        self.rows().filter_map(|row| self.lead(row))
    }

    /// The monomial at the lead of a row, less its remainder.
    fn reduced(&self, k: &Field, lead: Position) -> PolyVector {
        let mut vector = self.monomial(k, lead);
        let rest = self.remainder(k, vector.clone());
        vector.add_multiple(k, &k.neg(&k.one()), (0, 0), &rest, &self.ends);
        vector
    }

    /// The canonical basis.
    pub fn reduced_basis(&self, k: &Field) -> Vec<PolyVector> {
        self.leads().map(|lead| self.reduced(k, lead)).collect()
    }

    /// Its vectors whose terms at some positions are independent of those of the earlier ones.
    pub fn reduced_for(&self, k: &Field, positions: &[Position]) -> Vec<PolyVector> {
        let reach = positions.iter().map(|&position| self.rank(position) + 1).max().unwrap_or(0);
        // For each row, those terms of its canonical vector. A row has no term before its lead.
        let mut known: Vec<(Position, Poly)> = Vec::new();
        for row in self.rows[..reach].iter().flatten().rev() {
            let at = |&(branch, exponent): &Position| row.0[branch].coefficient(exponent);
            let mut terms = Poly::new(k, 0, positions.iter().map(at).collect());
            for (position, later) in &known {
                terms.add_multiple(k, &k.neg(&at(position)), 0, later);
            }
            let lead = self.lead(row).expect("a row is not zero");
            known.extend((!terms.is_zero()).then(|| (lead, terms.scaled(k, &k.inv(&at(&lead))))));
        }
        let mut independent = Matrix::default();
        let reduced = |(lead, terms)| {
            independent.insert(k, Row::new(terms)).is_none().then(|| self.reduced(k, lead))
        };
        known.into_iter().rev().filter_map(reduced).collect()
    }

    /// Makes the zero space the module that some seeds generate over some generators. A row that
    /// came from a product by the j-th is multiplied by the first j only, as the other products
    /// follow from earlier rows. Rows wait by their leads, so that most come from the first.
    pub fn generate(
        mut self,
        k: &Field,
        generators: &[PolyVector],
        seeds: Vec<PolyVector>,
    ) -> Self {
        let (mut queue, mut waiting) = (BinaryHeap::new(), Vec::new());
        let mut fresh: Vec<_> = seeds.into_iter().map(|seed| (generators.len(), seed)).collect();
        let mut progress = Progress::new("echelon form", self.rows.len());
        loop {
            for (uses, mut vector) in fresh.drain(..) {
                if let Some(position) = self.lead(&vector) {
                    vector.normalize(k, position);
                    queue.push(Reverse((self.rank(position), uses, position, waiting.len())));
                    waiting.push(vector);
                }
            }
            let Some(Reverse((rank, uses, position, index))) = queue.pop() else { return self };
            progress.reach(rank);
            let mut vector = std::mem::replace(&mut waiting[index], PolyVector(Vec::new()));
            if let Some(row) = &self.rows[rank] {
                if let Some(next) = self.cancel(k, &mut vector, position, row) {
                    queue.push(Reverse((self.rank(next), uses, next, index)));
                    waiting[index] = vector;
                }
            } else {
                vector.normalize(k, position);
                fresh.extend(
                    (1..).zip(generators[..uses].iter().map(|f| self.product(k, &vector, f))),
                );
                self.rows[rank] = Some(vector);
            }
        }
    }
}
