//! The finite fields in which parameters take their values.

use crate::extension::Extension;
use crate::factor::irreducible;
use crate::table_field::{LARGEST_SIZE, TableField};
use crate::vector::Entry;
use crate::{Field, Scalar};
use runtime::word::SplitMix;

/// A prime field of this size has enough points of its own.
const AMPLE: u64 = 1 << 15;

/// A field of characteristic p with more than a thousand elements.
pub fn evaluation_field(p: u64) -> Field {
    let k = Field::wide(p);
    match (LARGEST_SIZE as u64).ilog(p) {
        _ if p >= AMPLE => k,
        1 => Extension::by(&k, irreducible(&k, 2)).into(),
        degree => Field::Table(TableField::of_degree(p as usize, degree as usize)),
    }
}

/// The value of a parameter at the point with this seed.
pub fn value(k: &Field, seed: u64, parameter: usize) -> Scalar {
    k.sample(SplitMix(SplitMix(seed).word().wrapping_add(parameter as u64)).word())
}

/// The residue of an element of the prime field.
pub fn residue(k: &Field, a: &Scalar) -> Option<u64> {
    match a {
        Scalar::Coordinates(_) => None,
        _ => Some(*u64::of(a)).filter(|&n| n < k.characteristic()),
    }
}
