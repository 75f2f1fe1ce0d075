//! Products of polynomials over a table field: by rows, by sums of rows, after Kronecker, or
//! after Toom and Cook.
//!
//! The last cuts both factors into r pieces, the coefficients of two polynomials in a power of x.
//! Their product has 2r - 1 coefficients, and follows from the products of their values at as many
//! points of the field's projective line. Values and coefficients are sums of rows.

use super::field_arithmetic::{Arithmetic, convolve_by_rows};
use super::prime_product::is_dense;
use super::row_sums::RowSums;
use super::table_field::TableField;
use runtime::filled;
use std::slice::Chunks;

const MOST_PIECES: usize = 16;
/// The last pieces have at most this length, so that [`START`] shifts of one fill a widest tile.
const LAST_PIECE: usize = 96;
/// What starting the rows of a direct product costs for each coefficient, in its terms.
const START: usize = 32;
/// This many entries of each row stay in the first cache while a matrix passes.
const STRETCH: usize = 512;

/// The matrices for r pieces, by rows.
pub struct Toom {
    pieces: usize,
    /// From r coefficients to 2r - 1 values.
    evaluation: Vec<u16>,
    /// From those to 2r - 1 coefficients.
    interpolation: Vec<u16>,
}

impl Toom {
    /// For each r from 2 on that the field has the points for.
    pub fn all(k: &TableField) -> Vec<Self> {
        (2..=MOST_PIECES.min(k.size() / 2 + 1)).map(|pieces| Self::new(k, pieces)).collect()
    }

    /// The points are the first elements and then infinity, where the value is the top coefficient.
    fn new(k: &TableField, pieces: usize) -> Self {
        let (count, last) = (2 * pieces - 1, 2 * pieces - 2);
        let (mut evaluation, mut vanishing) = (vec![0; count * pieces], vec![0; count]);
        (evaluation[count * pieces - 1], vanishing[0]) = (1, 1);
        for (x, row) in (0..last as u16).zip(evaluation.chunks_mut(pieces)) {
            let (mut power, mut lower) = (1, 0);
            for entry in row {
                (*entry, power) = (power, k.mul(&power, &x));
            }
            for c in &mut vanishing {
                (*c, lower) = (k.sub(&lower, &k.mul(c, &x)), *c);
            }
        }
        let (mut interpolation, mut lagrange) = (vec![0; count * count], vec![0; count]);
        for x in 0..last as u16 {
            let mut value = 0;
            for n in (0..last).rev() {
                lagrange[n] = k.add(&vanishing[n + 1], &k.mul(&lagrange[n + 1], &x));
                value = k.add(&lagrange[n], &k.mul(&value, &x));
            }
            let unit = k.inv(&value);
            for (row, c) in interpolation.chunks_mut(count).zip(&lagrange) {
                row[usize::from(x)] = k.mul(c, &unit);
            }
        }
        interpolation.chunks_mut(count).zip(vanishing).for_each(|(row, c)| row[last] = c);
        Self { pieces, evaluation, interpolation }
    }
}

impl TableField {
    /// The way to cut factors of this length, unless they are too short. The levels share the
    /// pieces evenly, since each costs in proportion to its own.
    fn toom_for(&self, length: usize) -> Option<&Toom> {
        let (all, total) = (self.tooms(), length.div_ceil(LAST_PIECE));
        let levels = (total > 3).then(|| (total - 1).ilog(all.len() + 1) + 1)?;
        all.iter().find(|toom| toom.pieces.saturating_pow(levels) >= total)
    }

    /// See [`crate::Field::product_cost`].
    pub(super) fn product_cost(&self, length: usize) -> usize {
        let by_toom = self.toom_for(length).map_or(length + START, |&Toom { pieces, .. }| {
            let count = 2 * pieces - 1;
            let each = self.product_cost(length.div_ceil(pieces)) + 2 * count + START;
            2 * count + count * each / pieces
        });
        by_toom.min(self.kronecker_cost(length))
    }

    /// See [`crate::Field::convolve`].
    pub(super) fn product(&self, a: &[u16], b: &[u16], length: usize) -> Vec<u16> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let (short, long) = (&short[..short.len().min(length)], &long[..long.len().min(length)]);
        let terms = short.iter().filter(|&&c| c != 0).count();
        let is_whole = is_dense(terms, short.len()) || terms > START;
        if !is_whole || !self.suits_kernel(long.len()) {
            return convolve_by_rows(self, a, b, length);
        }
        let mut product = filled(0, length);
        self.add_product(&mut product, short, long);
        product
    }

    /// Adds as much of a product as fits.
    fn add_product(&self, target: &mut [u16], a: &[u16], b: &[u16]) {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let length = target.len();
        let (short, long) = (&short[..short.len().min(length)], &long[..long.len().min(length)]);
        // A truncated product of equal factors has half the terms.
        let terms = short.iter().filter(|&&c| c != 0).count();
        let cut = (short.len() + long.len()).saturating_sub(length);
        let cost = self.product_cost(short.len());
        if terms - terms * cut / (2 * long.len()) + START <= cost {
            return self.add_shifts(target, short, long);
        } else if cost == self.kronecker_cost(short.len()) {
            return self.add_by_kronecker(target, short, long);
        }
        let part =
            long.len().div_ceil((long.len() + short.len() / 2) / short.len()).max(short.len());
        let toom = self.toom_for(part).expect("it costs less than a direct product");
        let piece = part.div_ceil(toom.pieces).next_multiple_of(START);
        let values = self.values(toom, short, piece);
        for (start, part) in
            (0..).step_by(toom.pieces * piece).zip(long.chunks(toom.pieces * piece))
        {
            let end = length.min(start + part.len() + short.len() - 1);
            if 2 * part.len() < short.len() {
                self.add_product(&mut target[start..end], part, short);
            } else {
                let pair = [&values[..], &self.values(toom, part, piece)];
                self.add_from_values(toom, &mut target[start..end], pair, piece);
            }
        }
    }

    /// Those of a factor in pieces of this length, one after another.
    fn values(&self, toom: &Toom, factor: &[u16], piece: usize) -> Vec<u16> {
        let mut values = filled(0, (2 * toom.pieces - 1) * piece);
        let matrix = toom.evaluation.chunks(toom.pieces);
        self.add_image(&mut values, piece, matrix, factor.chunks(piece));
        values
    }

    fn add_from_values(&self, toom: &Toom, target: &mut [u16], [a, b]: [&[u16]; 2], piece: usize) {
        let mut products = filled(0, 2 * a.len());
        for ((product, a), b) in
            products.chunks_mut(2 * piece).zip(a.chunks(piece)).zip(b.chunks(piece))
        {
            self.add_product(product, a, b);
        }
        let matrix = toom.interpolation.chunks(2 * toom.pieces - 1);
        self.add_image(target, piece, matrix, products.chunks(2 * piece));
    }

    /// Adds the combination of the sources by row i of a matrix at i times the step, as far as the
    /// target goes. No source is longer than the first.
    fn add_image(
        &self,
        target: &mut [u16],
        step: usize,
        matrix: Chunks<u16>,
        sources: Chunks<u16>,
    ) {
        let (length, mut store) = (sources.clone().next().map_or(0, <[_]>::len), Vec::new());
        for start in (0..length).step_by(STRETCH) {
            let mut rows: Vec<_> = sources
                .clone()
                .map(|f| &f[start.min(f.len())..f.len().min(start + STRETCH)])
                .collect();
            self.prepare(&mut rows, &mut store);
            let mut terms = Vec::with_capacity(rows.len());
            for (at, factors) in (start..target.len()).step_by(step).zip(matrix.clone()) {
                terms.clear();
                terms.extend(factors.iter().copied().zip(rows.iter().copied()));
                self.add_sum(&mut target[at..], &mut terms);
            }
        }
    }

    /// A direct product. The multiples of `long` by powers of x are windows into one padded row.
    fn add_shifts(&self, target: &mut [u16], short: &[u16], long: &[u16]) {
        let margin = short.len().min(START);
        // The zeros at the end spare the kernel its partial vectors.
        let mut padded = filled(0, long.len() + 2 * margin + 2 * START);
        padded[margin..][..long.len()].copy_from_slice(long);
        let (mut row, mut store) = ([&padded[..]], Vec::new());
        self.prepare(&mut row, &mut store);
        let mut terms = Vec::with_capacity(margin);
        for (shift, piece) in (0..).step_by(margin).zip(short.chunks(margin)) {
            terms.clear();
            terms.extend(
                piece
                    .iter()
                    .enumerate()
                    .map(|(j, &c)| (c, row[0], margin - j))
                    .filter(|term| term.0 != 0),
            );
            let end = target.len().min(shift + piece.len() + long.len() - 1);
            self.add_windows(&mut target[shift..end], &terms);
        }
    }
}
