//! The scaling t ↦ r t of a normal form t^m + Σ a_i t^i, which multiplies a_i by r^(i - m).

use arithmetic::{Field, Poly, Scalar, integer};

/// The r of the field that makes the second coefficient small: 1 if it is a power of a rational
/// number. Over Q the first coefficient that a sign changes becomes positive.
pub fn simplest(k: &Field, y: &Poly) -> Scalar {
    let ratio = match y.terms().nth(1) {
        None => return k.one(),
        Some((i, c)) if i == y.order() + 1 => return k.inv(&c),
        Some((i, c)) => {
            let gap = i - y.order();
            let root = k.root_factor(&c, gap);
            let rest = k.div(&c, &k.pow(&root, gap));
            // Over Q, one whole number without such powers stands for the class.
            let bottom = if matches!(k, Field::Rationals) {
                Scalar::from(rest.denominator().clone())
            } else {
                k.one()
            };
            k.div(&bottom, &k.mul(&root, &k.root_factor(&k.mul(&rest, &k.pow(&bottom, gap)), gap)))
        }
    };
    let odd = y.terms().find(|term| (term.0 - y.order()) % 2 == 1);
    let is_negative = |c: &Scalar| integer::is_negative(&k.mul(c, &ratio).numerator());
    if matches!(k, Field::Rationals) && odd.is_some_and(|term| is_negative(&term.1)) {
        k.neg(&ratio)
    } else {
        ratio
    }
}

/// Whether some r of the algebraic closure takes one monic series to another.
///
/// Each ratio of coefficients would be a power of r. Euclid's algorithm on the exponents gives the
/// power of r that they determine, and no root is needed.
pub fn is_rescaling(k: &Field, f: &Poly, g: &Poly) -> bool {
    if !f.exponents().eq(g.exponents()) {
        return false;
    }
    let mut known = (0, k.one());
    for (i, c) in f.terms() {
        let mut other = (i - f.order(), k.div(&c, &g.coefficient(i)));
        while known.0 > 0 {
            let rest = (other.0 % known.0, k.div(&other.1, &k.pow(&known.1, other.0 / known.0)));
            other = std::mem::replace(&mut known, rest);
        }
        if !k.is_one(&known.1) {
            return false;
        }
        known = other;
    }
    true
}
