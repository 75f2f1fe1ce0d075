//! The kernels in plain Rust, by Shoup's multiplication.
//!
//! With `scaled` close to c * 2^w / p, the high word of `scaled * s` is the quotient of `c * s`
//! by p or one less, so the low words alone give a remainder below 2p.

/// Needs 2p to fit a word for Shoup's method, and divides otherwise.
pub fn axpy_wide(target: &mut [u64], c: u64, source: &[u64], p: u64) {
    let wide = u128::from;
    if p >> 63 == 1 {
        for (t, &s) in target.iter_mut().zip(source) {
            *t = ((wide(*t) + wide(c) * wide(s)) % wide(p)) as u64;
        }
        return;
    }
    let scaled = ((wide(c) << 64) / wide(p)) as u64;
    let reduce = |r: u64| r.min(r.wrapping_sub(p));
    for (t, &s) in target.iter_mut().zip(source) {
        let quotient = ((wide(scaled) * wide(s)) >> 64) as u64;
        let product = reduce(c.wrapping_mul(s).wrapping_sub(quotient.wrapping_mul(p)));
        *t = reduce(t.wrapping_add(product));
    }
}

#[inline]
pub fn axpy_narrow(target: &mut [u16], c: u16, scaled: u16, source: &[u16], p: u16) {
    let reduce = |r: u16| r.min(r.wrapping_sub(p));
    for (t, &s) in target.iter_mut().zip(source) {
        let quotient = ((u32::from(scaled) * u32::from(s)) >> 16) as u16;
        let product = reduce(c.wrapping_mul(s).wrapping_sub(quotient.wrapping_mul(p)));
        *t = reduce(t.wrapping_add(product));
    }
}
