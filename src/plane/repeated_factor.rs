//! Whether a repeated factor of a plane equation passes through the origin.

use super::Bivariate;
use super::bivariate::Term;
use crate::arithmetic::{Field, Poly};

/// For a field with plenty of integers. It interpolates gcd(F, dF/dy) from its values on lines
/// x = a, and accepts the candidate once it divides both. A repeated factor x is left out.
pub fn passes_through_origin<F: Field>(k: &F, terms: Vec<Term<F>>) -> bool {
    let f = Bivariate::from_terms(k, terms);
    let derived = f
        .nonzero_rows()
        .skip_while(|row| row.0 == 0)
        .flat_map(|(y, row)| row.terms(k).map(move |(x, c)| (x, y - 1, k.mul(c, &k.natural(y)))));
    let derivative = Bivariate::from_terms(k, derived.collect());
    // Scaled to the leading coefficient of F, the gcd has at most the degree of F in x.
    let needed = f.rows().iter().map(Poly::end).max().unwrap_or(1);
    let mut samples: Vec<(F::Elem, Poly<F>)> = Vec::new();
    for point in (1..).map(|a| k.natural(a)) {
        let section = Poly::new(k, 0, f.rows().iter().map(|row| row.evaluate(k, &point)).collect());
        if section.end() < f.rows().len() {
            continue;
        }
        let lead = section.coefficient(k, f.degree());
        let common = section.derivative(k).gcd(k, section).scaled(k, &lead);
        if common.is_constant() {
            return false;
        }
        samples.retain(|sample| sample.1.degree() <= common.degree());
        if samples.iter().all(|sample| sample.1.degree() == common.degree()) {
            samples.push((point, common));
            if samples.len() == needed {
                let candidate = interpolate(k, &samples);
                if divides(k, &candidate, &f) && divides(k, &candidate, &derivative) {
                    // The content is a power of x times a unit at the origin.
                    let content = candidate.nonzero_rows().map(|row| row.1.order()).min();
                    return candidate.rows()[0].is_zero()
                        || Some(candidate.rows()[0].order()) > content;
                }
            }
        }
    }
    unreachable!("almost all lines serve")
}

/// Newton's interpolation of each coefficient in y.
fn interpolate<F: Field>(k: &F, samples: &[(F::Elem, Poly<F>)]) -> Bivariate<F> {
    let (mut rows, mut nodes) = (vec![Poly::zero(); samples[0].1.end()], Poly::one(k));
    for (point, section) in samples {
        let weight = k.inv(&nodes.evaluate(k, point));
        for (y, row) in rows.iter_mut().enumerate() {
            let error = k.sub(&section.coefficient(k, y), &row.evaluate(k, point));
            row.add_multiple(k, &k.mul(&error, &weight), 0, &nodes);
        }
        nodes = nodes.mul(k, &Poly::new(k, 0, vec![k.neg(point), k.one()]));
    }
    Bivariate::new(rows)
}

/// Whether `divisor`, a factor of F scaled to its leading coefficient, divides `f` over K(x).
/// By Gauss's lemma the quotient of `f` times that coefficient then has polynomial coefficients.
fn divides<F: Field>(k: &F, divisor: &Bivariate<F>, f: &Bivariate<F>) -> bool {
    let (degree, minus_one) = (divisor.degree(), k.neg(&k.one()));
    let lead = &divisor.rows()[degree];
    let mut rows: Vec<_> = f.rows().iter().map(|row| row.mul(k, lead)).collect();
    for top in (degree..rows.len()).rev() {
        let quotient = rows[top].clone().div_rem(k, lead).0;
        for (y, row) in divisor.nonzero_rows() {
            rows[top - degree + y].add_product(k, &minus_one, &quotient, row);
        }
    }
    rows.iter().all(Poly::is_zero)
}
