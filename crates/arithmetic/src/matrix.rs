//! Linear algebra over a field: an echelon form that grows row by row, and knows where each row
//! came from.

use super::{Field, Poly, Scalar};
use runtime::spend;
use std::collections::BTreeMap;

/// A vector, with the entry of column n as the coefficient of x^n, and a `source` that every row
/// operation changes alike.
#[derive(Clone)]
pub struct Row {
    pub entries: Poly,
    pub source: Poly,
}

impl Row {
    /// With nothing added to it so far.
    pub fn new(entries: Poly) -> Self {
        Self { entries, source: Poly::zero() }
    }

    /// With the unit vector of this number as its source.
    pub fn numbered(k: &Field, entries: Poly, number: usize) -> Self {
        Self { entries, source: Poly::term(k, k.one(), number) }
    }

    /// Adds `c` times some entries and their source, each moved by its shift.
    pub fn add_multiple(&mut self, k: &Field, c: &Scalar, other: [&Poly; 2], shifts: [usize; 2]) {
        self.entries.add_multiple(k, c, shifts[0], other[0]);
        self.source.add_multiple(k, c, shifts[1], other[1]);
    }

    /// Makes the nonzero entry of a column 1.
    pub fn make_monic(&mut self, k: &Field, column: usize) {
        let inverse = k.inv(&self.entries.coefficient(column));
        self.entries.scale(k, &inverse);
        self.source.scale(k, &inverse);
    }
}

/// Independent rows in echelon form. The last nonzero entry of each is its pivot, and is 1.
#[derive(Clone, Default)]
pub struct Matrix {
    by_pivot: BTreeMap<usize, Row>,
}

impl Matrix {
    /// The sources of a basis of the combinations of some rows whose entries are zero.
    pub fn kernel(k: &Field, rows: Vec<Row>) -> Vec<Poly> {
        let mut matrix = Self::default();
        rows.into_iter().filter_map(|row| matrix.insert(k, row)).collect()
    }

    pub fn rank(&self) -> usize {
        self.by_pivot.len()
    }

    /// Cancels the last entry of a row for as long as it is in the column of a pivot.
    pub fn reduce(&self, k: &Field, row: &mut Row) {
        while !row.entries.is_zero()
            && let Some(pivot) = self.by_pivot.get(&row.entries.degree())
        {
            let c = k.neg(&row.entries.highest());
            row.add_multiple(k, &c, [&pivot.entries, &pivot.source], [0, 0]);
        }
    }

    /// Cancels every entry of a row that is in the column of a pivot.
    pub fn reduce_fully(&self, k: &Field, row: &mut Row) {
        spend(self.rank());
        for (&column, pivot) in self.by_pivot.iter().rev() {
            if row.entries.has(column) {
                let c = k.neg(&row.entries.coefficient(column));
                row.add_multiple(k, &c, [&pivot.entries, &pivot.source], [0, 0]);
            }
        }
    }

    pub fn has_pivot(&self, column: usize) -> bool {
        self.by_pivot.contains_key(&column)
    }

    /// The rows, by increasing pivot.
    pub fn into_rows(self) -> Vec<Row> {
        self.by_pivot.into_values().collect()
    }

    /// Adds a row. If it depends on the others, this gives the source of that relation instead.
    pub fn insert(&mut self, k: &Field, mut row: Row) -> Option<Poly> {
        self.reduce(k, &mut row);
        if row.entries.is_zero() {
            return Some(row.source);
        }
        row.make_monic(k, row.entries.degree());
        self.by_pivot.insert(row.entries.degree(), row);
        None
    }

    /// The source of the combination of the rows that has these entries, if there is one.
    pub fn solve(&self, k: &Field, entries: Poly) -> Option<Poly> {
        let mut row = Row::new(entries);
        self.reduce(k, &mut row);
        row.entries.is_zero().then(|| Poly::zero().sub(k, &row.source))
    }
}
