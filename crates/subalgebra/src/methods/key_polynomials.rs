//! The key polynomials of a plane curve: each new generator comes from one power of the one before.
//!
//! K[f, g] is spanned over K[f] by the powers of g below the value m of f. Once the gcd of the
//! values found is 1, their standard monomials are m elements of that span in distinct classes,
//! so they are an Apéry basis. This holds in every characteristic, and nothing is left to check.

use super::stopping::Stopping;
use crate::data::rows::Rows;
use crate::data::{AperyBasis, Curve, Generator, Valuation};
use arithmetic::{EXACT, Field, Series};
use runtime::error::{Error, Result};
use runtime::report;
use runtime::word::{exponent_product, exponent_sum, gcd};
use semigroup::ValueSet;

/// Why the key polynomials ended before their values were coprime.
enum Halt {
    /// An element vanished as far as it is known; the values so far have this gcd.
    Vanished(usize),
    /// A new degree did not lower the gcd, which needs a characteristic that divides it.
    Wild,
}

fn build(
    k: &Field,
    kind: Valuation,
    [f, g]: [Series; 2],
    cap: usize,
) -> std::result::Result<AperyBasis, Halt> {
    let (mut basis, mut next) = (AperyBasis::of_factors(k, kind, vec![f]), g);
    loop {
        let divisor = basis.values.divisor();
        if divisor == 1 {
            return Ok(basis);
        }
        let mut rows = Rows::new(k, &basis, cap);
        while !next.poly.is_zero() && basis.values.contains(kind.of(&next.poly)) {
            let row = rows.get(kind.of(&next.poly));
            kind.cancel(k, &mut next, row);
        }
        let value = kind.of(&next.poly);
        let ratio = divisor / gcd(divisor, value);
        if next.poly.is_zero() {
            return Err(Halt::Vanished(divisor));
        } else if ratio == 1 {
            return Err(Halt::Wild);
        }
        report(|| format!("value {value}, gcd {}", divisor / ratio));
        let element = kind.normalized(k, next);
        next = if ratio == divisor {
            Series::power_of_x(k, 0)
        } else {
            exponent_product(value, ratio);
            element.pow(k, ratio, cap)
        };
        basis.factors.push(element);
        basis = AperyBasis::of_factors(k, kind, basis.factors);
    }
}

fn from_first_terms(
    k: &Field,
    curve: &Curve,
    terms: usize,
) -> std::result::Result<AperyBasis, Halt> {
    let window = |f: &Generator| f.truncated(k, f.top().order() + terms);
    build(k, Valuation::Local, [0, 1].map(|index| window(&curve.generators[index])), EXACT)
}

/// The Apéry basis of a plane branch as far as this many terms of each generator give it, if they
/// show all its values.
pub fn short_apery_basis(k: &Field, curve: &Curve, terms: usize) -> Option<AperyBasis> {
    from_first_terms(k, curve, terms).ok()
}

/// The semigroup of a plane branch, with generators r_0, ..., r_h. Only the terms up to the last
/// characteristic exponent matter, so each series is cut a short way past its order.
pub fn branch_values(k: &Field, curve: &Curve) -> Result<ValueSet> {
    let (mut stopping, mut terms) = (Stopping::new(curve), 4);
    let order = |index: usize| curve.generators[index].top().order();
    let known_terms = |index: usize| Some(curve.generators[index].truncation()? - order(index));
    loop {
        let divisor = match from_first_terms(k, curve, terms) {
            Ok(basis) => return Ok(basis.values),
            Err(Halt::Vanished(divisor)) => divisor,
            Err(Halt::Wild) => {
                unreachable!("local key polynomials pass the conductor of their values")
            }
        };
        if [0, 1].into_iter().filter_map(known_terms).any(|known| known <= terms) {
            return Err(Error::MoreTermsNeeded { divisor });
        }
        stopping.check(k, divisor, terms)?;
        terms = exponent_product(terms, 2);
        report(|| format!("gcd {divisor}, precision raised to {terms} terms"));
    }
}

/// The Apéry basis of a plane branch with these [values](branch_values).
pub fn of_branch(k: &Field, curve: &Curve, values: &ValueSet) -> Result<AperyBasis> {
    let last = values.generators()[values.generators().len() - 1];
    let cap = values.conductor_precision().max(exponent_sum(last, 1));
    let pair = [0, 1].map(|index| curve.generators[index].expand(k, cap));
    build(k, Valuation::Local, pair, cap).or(Err(Error::MoreTermsNeeded { divisor: 1 }))
}

/// The Apéry basis of a primitive plane polynomial curve, unless the characteristic is wild for it.
pub fn of_curve(k: &Field, curve: &Curve) -> Option<AperyBasis> {
    let pair = [0, 1].map(|index| curve.generators[index].expand(k, EXACT));
    build(k, Valuation::Global, pair, EXACT).ok()
}
