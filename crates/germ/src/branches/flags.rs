//! The values of an algebra or a module with at least two branches, from its space up to the conductor.
//!
//! Over the algebraic closure, a general element of a subspace has the least order on every branch
//! at once. So v is a value exactly when the elements of value at least v have the least orders v.
//! An order that reaches the conductor counts as the conductor.

use super::Space;
use arithmetic::poly_vector::{PolyVector, Position};
use arithmetic::{Field, Q, SparsePoly};
use runtime::sorting::Arrange;
use runtime::{filled, spend};
use std::rc::Rc;

/// Takes a value, and the dimension of the elements of at least that value.
type Found<'a> = &'a mut dyn FnMut(&[usize], usize);

/// A basis whose orders below the conductor are distinct on each of the last two branches. Every
/// condition on those two orders then selects a part of it.
#[derive(Clone)]
struct Flags<'a> {
    k: &'a Field,
    ends: &'a [usize],
    rows: Vec<Rc<PolyVector>>,
}

impl<'a> Flags<'a> {
    fn new(k: &'a Field, space: &'a Space) -> Self {
        let mut flags =
            Self { k, ends: &space.ends, rows: space.rows().cloned().map(Rc::new).collect() };
        let last = space.ends.len() - 1;
        flags.make_distinct(last - 1);
        flags.make_distinct(last);
        flags
    }

    fn order(&self, row: &PolyVector, branch: usize) -> usize {
        if row.0[branch].is_zero() { self.ends[branch] } else { row.0[branch].order() }
    }

    fn least(&self, branch: usize) -> usize {
        spend(self.rows.len());
        self.rows.iter().map(|row| self.order(row, branch)).min().unwrap_or(self.ends[branch])
    }

    /// The combination of two rows without the term at a position where both start.
    fn cancel(&self, row: &mut Rc<PolyVector>, pivot: &PolyVector, position: Position) {
        Rc::make_mut(row).eliminate(self.k, position, pivot, self.ends);
    }

    /// Each row is reduced by those before it. They are left by decreasing order on the branch,
    /// so that a second pass changes no order on the first one.
    fn make_distinct(&mut self, branch: usize) {
        let mut pivots = filled(None::<Rc<PolyVector>>, self.ends[branch] + 1);
        let mut rows = std::mem::take(&mut self.rows);
        for row in &mut rows {
            while let Some(pivot) = &pivots[self.order(row, branch)] {
                let order = self.order(row, branch);
                self.cancel(row, pivot, (branch, order));
            }
            let order = self.order(row, branch);
            pivots[order] = (order < self.ends[branch]).then(|| row.clone());
        }
        if branch + 2 == self.ends.len() {
            rows.arrange_by_key(|row| std::cmp::Reverse(self.order(row, branch)));
        }
        self.rows = rows;
    }

    /// Keeps the elements without a term at this position, before which none has one on its branch.
    /// Among the rows that have it, the one that is carried along has the highest last order so
    /// far.
    fn exclude(&mut self, position: Position) {
        let (last, mut carried) = (self.ends.len() - 1, None::<Rc<PolyVector>>);
        for mut row in std::mem::take(&mut self.rows) {
            if self.order(&row, position.0) == position.1 {
                let Some(pivot) = carried.take() else {
                    carried = Some(row);
                    continue;
                };
                let next = if self.order(&row, last) > self.order(&pivot, last) {
                    row.clone()
                } else {
                    pivot.clone()
                };
                self.cancel(&mut row, &pivot, position);
                carried = Some(next);
            }
            self.rows.push(row);
        }
    }

    /// Lists the values that start with `value`, which are the least orders on its branches.
    fn list(mut self, value: &mut Vec<usize>, found: Found) {
        let branch = value.len();
        if branch + 2 == self.ends.len() {
            return self.list_plane(value, found);
        }
        while value.iter().enumerate().all(|(i, &n)| self.least(i) == n) {
            let least = self.least(branch);
            value.push(least);
            self.clone().list(value, found);
            value.pop();
            if least == self.ends[branch] {
                break;
            }
            self.exclude((branch, least));
        }
    }

    /// [`Self::list`] for the last two coordinates. The rows that pass a bound on the first of them
    /// come first, and a unit vector at the conductor stands behind each end.
    fn list_plane(&self, value: &[usize], found: Found) {
        let (first, last) = (value.len(), value.len() + 1);
        let mut present = filled(false, self.ends[last] + 1);
        present[self.ends[last]] = true;
        // For each earlier branch, one past the highest last order of a row that attains its value.
        let mut reach: Vec<_> = value
            .iter()
            .zip(self.ends)
            .map(|(n, end)| if n == end { usize::MAX } else { 0 })
            .collect();
        let (mut rows, mut lines) = (self.rows.iter().peekable(), Vec::new());
        for n in (0..=self.ends[first]).rev() {
            let mut own = if n == self.ends[first] { usize::MAX } else { 0 };
            while let Some(row) = rows.next_if(|row| self.order(row, first) == n) {
                let order = self.order(row, last);
                (present[order], own) = (true, own.max(order + 1));
                for i in (0..first).filter(|&i| self.order(row, i) == value[i]) {
                    reach[i] = reach[i].max(order + 1);
                }
            }
            let end = reach.iter().fold(own, |end, &reach| end.min(reach)).min(present.len());
            spend(end + first + 1);
            let (start, passed) = (lines.len(), self.rows.len() - rows.len());
            let orders = (0..end).filter(|&m| present[m]);
            lines.extend(orders.enumerate().map(|(below, m)| ([n, m], passed - below)));
            lines[start..].reverse();
        }
        let mut point = [value, &[0, 0]].concat();
        for (pair, dimension) in lines.iter().rev() {
            point[first..].copy_from_slice(pair);
            found(&point, *dimension);
        }
    }

    /// The differences of the dimensions in every direction. In the last two they count the rows.
    fn poincare(mut self, branch: usize) -> SparsePoly {
        let power = |branch: usize, exponent: usize| (exponent > 0).then_some((branch, exponent));
        let mut terms = Vec::new();
        if branch + 2 == self.ends.len() {
            for row in &self.rows {
                let [m, n] = [branch, branch + 1].map(|i| self.order(row, i));
                if m < self.ends[branch] && n < self.ends[branch + 1] {
                    terms.push((
                        power(branch, m).into_iter().chain(power(branch + 1, n)).collect(),
                        Q.one(),
                    ));
                }
            }
            return SparsePoly::sum(Q, terms);
        }
        let mut before = self.clone().poincare(branch + 1);
        while let least = self.least(branch)
            && least < self.ends[branch]
        {
            self.exclude((branch, least));
            let after = self.clone().poincare(branch + 1);
            let mut difference = before.into_terms();
            difference.extend(after.terms().iter().map(|(powers, c)| (powers.clone(), Q.neg(c))));
            for (powers, c) in SparsePoly::sum(Q, difference).into_terms() {
                terms.push((power(branch, least).into_iter().chain(powers).collect(), c));
            }
            before = after;
        }
        terms.into_iter().collect()
    }
}

impl Space {
    /// Lists the values up to the conductor, in lexicographic order.
    pub fn list_values(&self, k: &Field, found: Found) {
        Flags::new(k, self).list(&mut Vec::new(), found);
    }

    pub fn poincare_polynomial(&self, k: &Field) -> SparsePoly {
        Flags::new(k, self).poincare(0)
    }

    /// For a vector that is at most the conductor.
    pub fn has_value(&self, k: &Field, value: &[usize]) -> bool {
        self.flags_from(k, value).is_some()
    }

    /// The elements whose value is at least such a vector, if it is a value.
    pub fn part_from(&self, k: &Field, value: &[usize]) -> Option<Self> {
        let mut part = self.emptied();
        for row in self.flags_from(k, value)?.rows {
            part.insert(k, Rc::unwrap_or_clone(row));
        }
        Some(part)
    }

    fn flags_from<'a>(&'a self, k: &'a Field, value: &[usize]) -> Option<Flags<'a>> {
        // Only a listing needs distinct orders.
        let mut flags =
            Flags { k, ends: &self.ends, rows: self.rows().cloned().map(Rc::new).collect() };
        for (branch, &n) in value.iter().enumerate() {
            while let least = flags.least(branch)
                && least < n
            {
                flags.exclude((branch, least));
            }
        }
        value.iter().enumerate().all(|(branch, &n)| flags.least(branch) == n).then_some(flags)
    }
}
