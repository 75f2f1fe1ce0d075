//! Monomial and smooth curves, whose frames need no arithmetic.

use crate::algebra::data::{Curve, Frame};
use crate::arithmetic::Field;
use crate::arithmetic::word::gcd_of;
use crate::error::{Error, Result};

/// `None` for any other curve.
pub fn frame<F: Field>(k: &F, curve: &Curve<F>) -> Option<Result<Frame<F>>> {
    let mut values = curve.given_values();
    if values[0] == 1 {
        values.truncate(1);
    } else if !curve.is_monomial() {
        return None;
    }
    Some(match gcd_of(values.iter().copied()) {
        1 => Ok(Frame::of_monomials(k, curve.kind, values)),
        divisor => Err(Error::CommonDivisor(divisor)),
    })
}
