//! The normal form of Hefez and Hernandes for a plane branch in characteristic 0.
//!
//! Let n < m be the first values, Λ those of the differentials and λ Zariski's invariant. The branch
//! is equivalent to (t^n, t^m + b t^λ + Σ a_i t^i), over the i > λ with i + n outside Λ. That form is
//! unique up to a scaling of t.

mod elimination;
mod puiseux;
mod scaling;
mod vector_field;

pub use scaling::is_rescaling;

use arithmetic::series::root_of_unit;
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, Scalar, SparsePoly};
use elimination::{Removable, eliminate};
use germ::plane::Bivariate;
use puiseux::{Puiseux, require_terms};
use runtime::error::{Result, invalid};
use runtime::word::exponent_sum;
use subalgebra::{Algebra, Generator, Valuation};
use vector_field::Weights;

/// What takes a branch to its normal form.
pub struct Maps {
    pub form: [Poly; 2],
    /// Polynomials in the generators. At those they are the form at the `parameter`.
    pub coordinates: [SparsePoly; 2],
    pub parameter: Poly,
}

pub fn normal_form(algebra: &Algebra) -> Result<[Poly; 2]> {
    let (k, removable) = (algebra.field(), removable(algebra)?);
    let Weights { n, m } = removable.weights;
    let y = match removable.zariski {
        None if n == 1 => Poly::zero(),
        None => Poly::term(k, k.one(), m),
        Some(_) => {
            let start = Puiseux::new(k, &at_origin(algebra).1, removable.weights, removable.end)?;
            eliminate(k, start.y, &removable, removable.end).0
        }
    };
    Ok(scaled(k, n, &y, &scaling::simplest(k, &y)))
}

/// The identity holds modulo t^`order`.
pub fn normal_form_maps(algebra: &Algebra, order: usize) -> Result<Maps> {
    let (k, mut removable) = (algebra.field(), removable(algebra)?);
    if removable.weights.n == 1 {
        // Every term of the second coordinate is one of a function of the first.
        removable.weights.m = order.max(2);
    }
    let (weights @ Weights { n, m }, (centre, generators)) =
        (removable.weights, at_origin(algebra));
    // A lower order would leave no change of coordinates.
    let order = order.max(if n == 1 { m } else { exponent_sum(m, 1) });
    let end = order.max(removable.end);
    // The parameter has a term for each order.
    k.reserve(order);
    let start = Puiseux::new(k, &generators, weights, end)?;
    let (y, fields) = eliminate(k, start.y.clone(), &removable, end);
    // The pull-back by the first flow comes last.
    let [first, second] = [(1, 0), (0, 1)].map(|(a, b)| {
        let flowed = |f, field: &vector_field::VectorField| field.flow(k, f, weights, order);
        fields.iter().rev().fold(Bivariate::monomial(k, a, b), flowed)
    });
    let [x_used, y_used] = start.generators.map(|index| index.map(|index| &generators[index]));
    let known = |f: Option<&Generator>| f.map_or(Ok(Poly::zero()), |f| require_terms(k, f, order));
    let pair = [known(x_used)?, known(y_used)?];
    let [first, second] = [first, second].map(|f| substituted(k, &f, &start.coordinates));
    let unit = first.evaluate(k, [&pair[0], &pair[1]], order).lowered(n);
    let ratio = scaling::simplest(k, &y);
    let inverse = k.inv(&ratio);
    let in_generators = |f: Bivariate, weight: usize| {
        let factor = k.pow(&inverse, weight);
        let term = |(a, b, c): (usize, usize, Scalar)| {
            let mut exponents = vec![0; generators.len()];
            exponents[start.generators[0]?] = a;
            if b > 0 {
                exponents[start.generators[1]?] = b;
            }
            Some((powers(&exponents), k.mul(&c, &factor)))
        };
        f.terms().into_iter().filter_map(term).collect::<SparsePoly>().translated(k, &centre)
    };
    Ok(Maps {
        form: scaled(k, n, &y, &ratio),
        coordinates: [in_generators(first, n), in_generators(second, m)],
        parameter: root_of_unit(k, &unit, n, order - n).shifted(1).scaled(k, &inverse),
    })
}

/// Fails unless the algebra is that of a plane branch in characteristic 0.
fn removable(algebra: &Algebra) -> Result<Removable<'_>> {
    if algebra.kind() != Valuation::Local || !algebra.field().has_characteristic_zero() {
        return invalid("the algebra must be local and of characteristic 0");
    } else if let dimension @ 3.. = algebra.embedding_dimension()? {
        return invalid(format!("the branch is not plane: its embedding dimension is {dimension}"));
    }
    Ok(Removable::new(algebra.semigroup()?, algebra.differential_values()?))
}

/// The constant terms of the generators, and the rest of each.
fn at_origin(algebra: &Algebra) -> (Vec<Scalar>, Vec<Generator>) {
    algebra.given().iter().map(|f| f.clone().split_constant(algebra.field())).unzip()
}

/// The form in the parameter t / `ratio`.
fn scaled(k: &Field, n: usize, y: &Poly, ratio: &Scalar) -> [Poly; 2] {
    [Poly::term(k, k.one(), n), y.rescaled(k, ratio, k.one())]
}

/// At a multiple of x, and a polynomial.
fn substituted(k: &Field, f: &Bivariate, (x, y): &(Poly, Bivariate)) -> Bivariate {
    f.rows().iter().rfold(Bivariate::new(Vec::new()), |sum, row| {
        sum.mul(k, y).add_multiple(k, &k.one(), &Bivariate::new(vec![row.compose(k, x)]))
    })
}
