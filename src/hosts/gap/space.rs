//! The coordinates of a curve in space, as they cross the boundary.

use super::read::malformed;
use arithmetic::{Field, Poly};
use runtime::error::{Result, invalid};
use subalgebra::Generator;

/// The numerators and denominators of some quotients by x^`shift`, in lists of this length.
pub fn components(
    k: &Field,
    series: &[Generator],
    shift: usize,
    dimension: usize,
) -> Result<Vec<Vec<[Poly; 2]>>> {
    if series.is_empty() || dimension == 0 || !series.len().is_multiple_of(dimension) {
        return Err(malformed("the list of coordinates"));
    } else if series.iter().any(|f| f.truncation().is_some()) {
        return invalid("the coordinates must be polynomials or rational functions");
    }
    let fraction = |f: &Generator| {
        let [top, bottom] = f.fraction(k);
        let common = if top.is_zero() { shift } else { top.order().min(shift) };
        [top.lowered(common), bottom.shifted(shift - common)]
    };
    Ok(series.chunks(dimension).map(|list| list.iter().map(fraction).collect()).collect())
}
