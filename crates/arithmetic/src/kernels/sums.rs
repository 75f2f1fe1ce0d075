//! Sums of multiples of vectors modulo one prime. A tile of the target stays in registers while the
//! terms pass, and is reduced once.

use super::montgomery::Reducer;
use super::vector::{Halfwords, LANES, LARGEST_TILE, MOST_PRODUCTS, MOST_ROWS, Task, Words, from};
use super::{Kernel, Term};

pub struct Axpy<'a, T>(pub &'a Kernel, pub &'a mut [T], pub Term<'a, T>);

impl Task for Axpy<'_, u64> {
    type Output = ();

    #[inline(always)]
    fn run<V: Words>(self, v: V) {
        let Self(kernel, target, (c, source)) = self;
        let (c, p) = ([v.splat(c), v.splat(kernel.scaled(c))], v.splat(kernel.p));
        let ((targets, last), (sources, rest)) = (target.as_chunks_mut(), source.as_chunks());
        for (t, s) in targets.iter_mut().zip(sources) {
            *t = v.words(v.below(v.add(v.load(t), v.below(v.near_product(v.load(s), c, p), p)), p));
        }
        if !last.is_empty() {
            let product = v.below(v.near_product(v.load_start(rest), c, p), p);
            v.store_start(last, v.below(v.add(v.load_start(last), product), p));
        }
    }
}

impl Task for Axpy<'_, u16> {
    type Output = ();

    #[inline(always)]
    fn run<V: Halfwords>(self, v: V) {
        let Self(kernel, target, (c, source)) = self;
        let (c, p) = ([c, (kernel.scaled(c.into()) >> 36) as u16], kernel.p as u16);
        let (mut targets, mut sources) =
            (target.chunks_exact_mut(V::WIDTH), source.chunks_exact(V::WIDTH));
        for (t, s) in targets.by_ref().zip(sources.by_ref()) {
            v.store_row(t, v.add_multiple(v.load_row(t), c, v.load_row(s), p));
        }
        if let last @ [_, ..] = targets.into_remainder() {
            let rest = v.load_row(sources.remainder());
            v.store_row(last, v.add_multiple(v.load_row(last), c, rest, p));
        }
    }
}

/// Adds the terms from `start` on to `count` sums.
#[inline(always)]
pub fn add_terms<'a, V: Words>(
    v: V,
    (sums, count): (&mut [V::Sum; LARGEST_TILE], usize),
    terms: impl Iterator<Item = Term<'a, u64>>,
    start: usize,
) {
    for (c, source) in terms {
        let (c, source) = (v.splat(c), from(source, start));
        if let Some(whole) = source.as_chunks().0.get(..count) {
            for i in 0..count {
                sums[i] = v.add_product(sums[i], c, v.load(&whole[i]));
            }
        } else if !source.is_empty() {
            for (i, sum) in sums[..count].iter_mut().enumerate() {
                *sum = v.add_product(*sum, c, v.load_start(from(source, i * LANES)));
            }
        }
    }
}

/// Adds each term to the start of the target, as far as both go. Wide factors are times 2^52.
pub struct AddSum<'a, T>(pub &'a Kernel, pub &'a mut [T], pub &'a [Term<'a, T>]);

impl AddSum<'_, u64> {
    #[inline(always)]
    fn tile<V: Words>(&mut self, v: V, reducer: &Reducer<V>, start: usize, count: usize) {
        let (target, mut sums) = (&mut self.1[start..], [v.sum(v.splat(0)); LARGEST_TILE]);
        for (i, sum) in sums[..count].iter_mut().enumerate() {
            *sum = v.sum(v.load_start(&target[i * LANES..]));
        }
        add_terms(v, (&mut sums, count), self.2.iter().copied(), start);
        for (i, &sum) in sums[..count].iter().enumerate() {
            v.store_start(&mut target[i * LANES..], reducer.reduce(sum));
        }
    }
}

impl Task for AddSum<'_, u64> {
    type Output = ();

    #[inline(always)]
    fn run<V: Words>(mut self, v: V) {
        assert!(self.2.len() <= MOST_PRODUCTS);
        let (reducer, length) = (Reducer::of_one(v, self.0.p, self.0.reciprocal), self.1.len());
        let tiled = length - length % (V::TILE * LANES);
        for start in (0..tiled).step_by(V::TILE * LANES) {
            self.tile(v, &reducer, start, V::TILE);
        }
        for start in (tiled..length).step_by(LANES) {
            self.tile(v, &reducer, start, 1);
        }
    }
}

impl AddSum<'_, u16> {
    #[inline(always)]
    fn tile<V: Halfwords>(&mut self, v: V, ratio: f32, start: usize, count: usize) {
        let mut sums = [v.zero_sum(); LARGEST_TILE];
        for pair in self.2.chunks(2) {
            let [(c, a), (d, b)] = [pair[0], pair.get(1).copied().unwrap_or((0, pair[0].1))];
            let (a, b) = (from(a, start), from(b, start));
            if a.len().min(b.len()) >= count * V::WIDTH {
                for (i, sum) in sums[..count].iter_mut().enumerate() {
                    let (a, b) = (&a[i * V::WIDTH..][..V::WIDTH], &b[i * V::WIDTH..][..V::WIDTH]);
                    *sum = v.add_pair(*sum, [c, d], [v.load_row(a), v.load_row(b)]);
                }
            } else if !(a.is_empty() && b.is_empty()) {
                for (i, sum) in sums[..count].iter_mut().enumerate() {
                    let (a, b) = (from(a, i * V::WIDTH), from(b, i * V::WIDTH));
                    *sum = v.add_pair(*sum, [c, d], [v.load_row(a), v.load_row(b)]);
                }
            }
        }
        for (i, &sum) in sums[..count].iter().enumerate() {
            let target = &mut self.1[start + i * V::WIDTH..];
            v.store_row(target, v.settle(sum, v.load_row(target), self.0.p as u16, ratio));
        }
    }
}

impl Task for AddSum<'_, u16> {
    type Output = ();

    #[inline(always)]
    fn run<V: Halfwords>(mut self, v: V) {
        assert!(self.2.len() <= MOST_ROWS);
        let (ratio, length) = (1.0 / self.0.p as f32, self.1.len());
        let tiled = length - length % (V::ROWS * V::WIDTH);
        for start in (0..tiled).step_by(V::ROWS * V::WIDTH) {
            self.tile(v, ratio, start, V::ROWS);
        }
        for start in (tiled..length).step_by(V::WIDTH) {
            self.tile(v, ratio, start, 1);
        }
    }
}
