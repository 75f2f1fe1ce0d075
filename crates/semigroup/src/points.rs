//! A list of values of a curve with several branches, which may be very long.

use runtime::{Progress, reserve, spend};
use std::cmp::Ordering;

/// Vectors of one length, in lexicographic order.
pub struct Points {
    length: usize,
    coordinates: Vec<usize>,
    progress: Progress,
}

impl Points {
    /// For the values up to this one.
    pub fn new(last: &[usize]) -> Self {
        let progress = Progress::new("small elements", last[0]);
        Self { length: last.len(), coordinates: Vec::new(), progress }
    }

    pub fn push(&mut self, point: &[usize]) {
        spend(point.len());
        if self.coordinates.len() + point.len() > self.coordinates.capacity() {
            // The list doubles, and a host will make a list of lists of it.
            reserve::<usize>(4 * self.coordinates.capacity());
        }
        self.progress.reach(point[0]);
        self.coordinates.extend_from_slice(point);
    }

    #[inline]
    pub fn last(&self) -> Option<&[usize]> {
        self.coordinates.rchunks_exact(self.length).next()
    }

    pub fn contains(&self, point: &[usize]) -> bool {
        let (mut low, mut high) = (0, self.iter().len());
        while low < high {
            let middle = low.midpoint(high);
            match self.coordinates[middle * self.length..][..self.length].cmp(point) {
                Ordering::Less => low = middle + 1,
                Ordering::Equal => return true,
                Ordering::Greater => high = middle,
            }
        }
        false
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.coordinates.chunks_exact(self.length)
    }
}
