//! Substitution in a field of words that adds many rows faster together than one by one.

use super::field_arithmetic::{Arithmetic, Tail, substitute_by_rows};
use super::kernels::Term;
use super::vector::Entry;
use runtime::filled;

/// With more targets than this for each tail, a substitution first solves its triangle in general.
const MANY_TARGETS: usize = 2;

pub trait RowSums: Arithmetic<Elem: Copy> {
    /// Puts rows into the form that [`Self::add_sum`] takes, which may need the store.
    fn prepare<'a>(&self, _rows: &mut [&'a [Self::Elem]], _store: &'a mut Vec<Self::Elem>) {}

    /// Adds each term to the start of the target, as far as both go. It spoils the factors.
    fn add_sum(&self, target: &mut [Self::Elem], terms: &mut [Term<Self::Elem>]);
}

/// See [`crate::Field::substitute`].
pub fn substitute<E: Entry + Copy>(
    k: &impl RowSums<Elem = E>,
    targets: &mut [&mut [E]],
    tails: &[Tail<E>],
) {
    if targets.len() > MANY_TARGETS * tails.len() {
        by_columns(k, targets, tails);
    } else {
        by_sums(k, targets, tails);
    }
}

/// Finds the factors one by one, and then subtracts the rest of all the tails at once.
fn by_sums<E: Entry + Copy>(
    k: &impl RowSums<Elem = E>,
    targets: &mut [&mut [E]],
    tails: &[Tail<E>],
) {
    let end = tails.last().map_or(0, |last| last.0 + 1);
    let split = targets.iter_mut().map(|target| target.split_at_mut(end.min(target.len())));
    let (mut heads, rests): (Vec<_>, Vec<_>) = split.unzip();
    substitute_by_rows(k, &mut heads, tails);
    let reach = rests.iter().map(|rest| rest.len()).max().unwrap_or(0);
    let mut ends: Vec<_> =
        tails.iter().map(|&(at, tail)| (at, &tail[tail.len().min(end - at - 1)..])).collect();
    // The kernels take neighbours together, and go faster if those end together.
    ends.sort_unstable_by_key(|end| end.1.len());
    let mut rows: Vec<_> = ends.iter().map(|end| &end.1[..end.1.len().min(reach)]).collect();
    let (mut store, mut terms) = (Vec::new(), Vec::with_capacity(tails.len()));
    k.prepare(&mut rows, &mut store);
    for (head, rest) in heads.into_iter().zip(rests).filter(|pair| !pair.1.is_empty()) {
        terms.clear();
        let live = ends.iter().zip(&rows).filter(|(end, _)| !head[end.0].is_zero());
        terms.extend(live.map(|(end, &row)| (k.neg(&head[end.0]), row)));
        k.add_sum(rest, &mut terms);
    }
}

/// Finds what a 1 at each position would add, so that no factor waits for another.
fn by_columns<E: Entry + Copy>(
    k: &impl RowSums<Elem = E>,
    targets: &mut [&mut [E]],
    tails: &[Tail<E>],
) {
    let length = tails.iter().map(|tail| tail.0 + 1 + tail.1.len()).max().unwrap_or(1);
    let mut matrix = filled(E::ZERO, length * tails.len());
    let mut columns: Vec<_> = matrix.chunks_mut(length).collect();
    columns.iter_mut().zip(tails).for_each(|(column, tail)| column[tail.0] = k.one());
    by_sums(k, &mut columns, tails);
    columns.iter_mut().zip(tails).for_each(|(column, tail)| column[tail.0] = E::ZERO);
    let mut columns: Vec<_> = matrix.chunks(length).collect();
    let (mut store, mut terms) = (Vec::new(), Vec::with_capacity(tails.len()));
    k.prepare(&mut columns, &mut store);
    for target in targets {
        terms.clear();
        let factor = |tail: &Tail<E>| target.get(tail.0).copied().unwrap_or(E::ZERO);
        terms.extend(tails.iter().zip(&columns).map(|(tail, &column)| (factor(tail), column)));
        k.add_sum(target, &mut terms);
    }
}

/// v + (c - 1) v, through a buffer because the slices of a kernel may not overlap.
pub fn scale<E: Entry + Copy>(k: &impl RowSums<Elem = E>, vector: &mut [E], c: &E) {
    let (c, mut buffer) = (k.sub(c, &k.one()), [E::ZERO; 128]);
    for chunk in vector.chunks_mut(buffer.len()) {
        let copy = &mut buffer[..chunk.len()];
        copy.copy_from_slice(chunk);
        k.axpy(chunk, &c, copy);
    }
}
