//! The characteristic sequences of a parametrised plane curve.

use super::Bivariate;
use arithmetic::{Field, Scalar, Series};
use runtime::error::{Error, Result, invalid};
use runtime::word::{exponent_sum, gcd};
use runtime::{extend, spend};
use semigroup::ValueSet;
use subalgebra::data::rows::Products;
use subalgebra::questions::subduction::Reducers;
use subalgebra::{Curve, Generator, Valuation};

/// r_0, ..., r_h, and the approximate roots G_1, ..., G_h, with G_k of value r_k on the curve.
pub struct Sequences {
    pub r: Vec<usize>,
    pub roots: Vec<Bivariate>,
}

/// d_1, ..., d_(h+1).
pub fn divisors(r: &[usize]) -> Vec<usize> {
    let running = r.iter().scan(0, |d, &value| {
        *d = gcd(*d, value);
        Some(*d)
    });
    running.collect()
}

/// e_1, ..., e_h.
pub fn ratios(r: &[usize]) -> Vec<usize> {
    divisors(r).windows(2).map(|d| d[0] / d[1]).collect()
}

/// Whether some numbers are the minimal generators of the semigroup of a plane branch, in order.
pub fn is_of_plane_branch(r: &[usize]) -> bool {
    if r.contains(&0) || divisors(r).last() != Some(&1) {
        return false;
    }
    let e = ratios(r);
    let before = std::iter::once(1).chain(e.iter().copied());
    let increases = |(pair, e): (&[usize], usize)| pair[0].saturating_mul(e) < pair[1];
    !e.contains(&1) && r.windows(2).zip(before).all(increases)
}

pub fn conductor(r: &[usize]) -> u128 {
    let terms =
        ratios(r).into_iter().zip(&r[1..]).map(|(e, &value)| (e as u128 - 1) * value as u128);
    terms.sum::<u128>() + 1 - r[0] as u128
}

/// m_k - m_(k-1) for a branch, with m_0 = 0.
fn exponent_steps(r: &[usize]) -> Vec<usize> {
    let e = ratios(r);
    (1..r.len()).map(|i| if i == 1 { r[1] } else { r[i] - e[i - 2] * r[i - 1] }).collect()
}

/// The Newton-Puiseux exponents of a branch.
pub fn exponents(r: &[usize]) -> Vec<usize> {
    let steps = exponent_steps(r);
    (1..=steps.len()).map(|count| steps[..count].iter().sum()).collect()
}

/// The multiplicities of a branch and its blow-ups, down to the first 1.
pub fn multiplicity_sequence(r: &[usize]) -> Vec<usize> {
    let mut sequence = Vec::new();
    for (mut a, mut b) in exponent_steps(r).into_iter().zip(divisors(r)) {
        while b > 1 {
            spend(a / b);
            extend(&mut sequence, std::iter::repeat_n(b, a / b));
            (a, b) = (b, a % b);
        }
    }
    sequence.push(1);
    sequence
}

/// §4. The roots are in X and Y for the pair as given, whichever has the lower order.
pub fn local(k: &Field, pair: [Generator; 2]) -> Result<Sequences> {
    let r = Curve::new(k, Valuation::Local, pair.to_vec())?.values(k)?.generators().to_vec();
    if !k.is_unit(r[0]) {
        let p = k.characteristic();
        return invalid(format!(
            "Newton-Puiseux exponents need the characteristic {p} not to divide the multiplicity {}",
            r[0]
        ));
    }
    let mut pair = pair.map(|f| f.split_constant(k));
    let swapped = pair[0].1.value(Valuation::Local) != Some(r[0]);
    if swapped {
        pair.reverse();
    }
    let roots = local_roots(k, &r, pair)?
        .into_iter()
        .map(|root| if swapped { root.transposed(k) } else { root });
    Ok(Sequences { roots: roots.collect(), r })
}

/// G_(k+1) is G_k^(e_k) less the part of it that the earlier roots reach below r_(k+1).
fn local_roots(k: &Field, r: &[usize], pair: [(Scalar, Generator); 2]) -> Result<Vec<Bivariate>> {
    let (cap, e) = (exponent_sum(r[r.len() - 1], 1), ratios(r));
    let coordinate =
        |x, y, constant| Bivariate::from_terms(k, vec![(x, y, k.one()), (0, 0, k.neg(constant))]);
    let (mut roots, mut series) =
        (vec![coordinate(1, 0, &pair[0].0)], vec![pair[0].1.expand(k, cap)]);
    for level in 1..r.len() {
        let (mut root, mut value) = match level {
            1 => (coordinate(0, 1, &pair[1].0), pair[1].1.expand(k, cap)),
            _ => {
                (roots[level - 1].pow(k, e[level - 2]), series[level - 1].pow(k, e[level - 2], cap))
            }
        };
        let generators: Vec<_> = series.iter().cloned().map(Generator::Series).collect();
        let known = Series::new(value.poly.clone(), value.precision.min(r[level]));
        let division = Reducers::new(k, Valuation::Local, &generators, r[level])
            .divide(k, vec![(known, None)])
            .remove(0);
        let mut products = Products::new(k, &series, cap);
        for (monomial, c) in division.quotient.into_terms() {
            root = root.add_multiple(k, &k.neg(&c), &Bivariate::product(k, &roots, &monomial));
            value.add_multiple(k, &k.neg(&c), products.get(&monomial));
        }
        if value.poly.order() != r[level] {
            return Err(Error::MoreTermsNeeded { divisor: 1 });
        }
        roots.push(root);
        series.push(value);
    }
    Ok(roots.split_off(1))
}

/// From the orders of the derivatives, which are the values of the differentials less 1. `None`
/// stands for infinity.
pub fn zariski_invariant(semigroup: &ValueSet, orders: &ValueSet) -> Option<usize> {
    runtime::spend(orders.modulus());
    let values = orders.apery().into_iter().map(|order| order + 1);
    values.filter(|&n| !semigroup.contains(n)).min().map(|n| n - semigroup.modulus())
}
