//! Linear algebra over the power series, modulo a power of x.

use super::{Field, Poly, Series};
use runtime::spend;

/// The combination of some vectors with these coefficients, modulo x^`end`.
pub fn combination(
    k: &Field,
    coefficients: &[Poly],
    vectors: &[Vec<Poly>],
    end: usize,
) -> Vec<Poly> {
    let mut sum = vec![Poly::zero(); vectors.first().map_or(0, Vec::len)];
    for (c, vector) in coefficients.iter().zip(vectors).filter(|term| !term.0.is_zero()) {
        add_multiple(k, &mut sum, c, vector, end);
    }
    sum
}

fn add_multiple(k: &Field, sum: &mut [Poly], c: &Poly, vector: &[Poly], end: usize) {
    spend(4 * vector.len());
    for (entry, f) in sum.iter_mut().zip(vector).filter(|pair| !pair.1.is_zero()) {
        entry.add_multiple(k, &k.one(), 0, &c.mul_below(k, f, end));
    }
}

/// An echelon form in which each pivot has had the least order of what was left. Those orders are
/// the exponents of Smith's normal form.
pub struct Echelon {
    /// In the order of their pivots.
    rows: Vec<Vec<Poly>>,
    columns: Vec<usize>,
    /// The entry after this many, if there is one, is the right-hand side.
    unknowns: usize,
    end: usize,
}

impl Echelon {
    /// `None` unless the first columns, the `unknowns`, show this rank modulo x^`end`.
    pub fn new(
        k: &Field,
        mut rest: Vec<Vec<Poly>>,
        unknowns: usize,
        rank: usize,
        end: usize,
    ) -> Option<Self> {
        rest.iter_mut().flatten().for_each(|f| f.truncate(end));
        let mut found = Self { rows: Vec::new(), columns: Vec::new(), unknowns, end };
        while found.rows.len() < rank {
            spend(rest.len() * unknowns);
            let entries = rest.iter().enumerate().flat_map(|(i, row)| {
                row[..unknowns]
                    .iter()
                    .enumerate()
                    .filter(|entry| !entry.1.is_zero())
                    .map(move |(j, f)| (f.order(), j, i))
            });
            let (order, column, index) = entries.min()?;
            let (mut pivot, left) = (rest.remove(index), rank - found.rows.len() - 1);
            let unit = pivot[column].clone().with_order(0);
            // An inverse has long coefficients, and scaling the other rows doubles theirs.
            let is_scaling = left <= 1;
            if !is_scaling {
                let inverse = Series::quotient(k, &Poly::one(k), &unit, end).poly;
                pivot.iter_mut().for_each(|f| f.mul_assign_below(k, &inverse, end));
            }
            for row in rest.iter_mut().filter(|row| left > 0 && !row[column].is_zero()) {
                let factor = Poly::zero().sub(k, &row[column]).lowered(order);
                if is_scaling {
                    row.iter_mut().for_each(|f| f.mul_assign_below(k, &unit, end));
                }
                add_multiple(k, row, &factor, &pivot, end);
            }
            found.rows.push(pivot);
            found.columns.push(column);
        }
        Some(found)
    }

    /// In increasing order.
    pub fn exponents(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.rows.iter().zip(&self.columns).map(|(row, &column)| row[column].order())
    }

    /// A solution of the rows with pivots, if it has no pole. The unknowns without a pivot are zero.
    pub fn solve(&self, k: &Field) -> Vec<Poly> {
        let mut solution = vec![Poly::zero(); self.unknowns];
        for (row, &column) in self.rows.iter().zip(&self.columns).rev() {
            let mut rest = row[self.unknowns].clone();
            for (f, known) in row.iter().zip(&solution) {
                rest = rest.sub(k, &f.mul_below(k, known, self.end));
            }
            let (order, unit) = (row[column].order(), row[column].clone().with_order(0));
            solution[column] =
                Series::quotient(k, &rest.lowered(order), &unit, self.end - order).poly;
        }
        solution
    }
}
