//! Vector fields on the plane, and their flows.

use arithmetic::{Field, Poly};
use germ::plane::Bivariate;

/// Those of x and y: their orders on the branch.
#[derive(Clone, Copy)]
pub struct Weights {
    pub n: usize,
    pub m: usize,
}

impl Weights {
    /// The terms of a weight below `end`. The others vanish on the branch modulo t^`end`.
    fn below(self, f: &Bivariate, end: usize) -> Bivariate {
        let row = |(b, row): (usize, &Poly)| {
            row.window(0..end.saturating_sub(b * self.m).div_ceil(self.n))
        };
        Bivariate::new(f.rows().iter().enumerate().map(row).collect())
    }
}

/// p ∂/∂x + q ∂/∂y. It raises the weight of every monomial.
pub struct VectorField {
    pub p: Bivariate,
    pub q: Bivariate,
}

impl VectorField {
    /// The pull-back of `f` by the flow at time 1, below the weight `end`: Lie's series.
    pub fn flow(&self, k: &Field, f: Bivariate, weights: Weights, end: usize) -> Bivariate {
        let (mut sum, mut term, rows) = (f.clone(), f, end.div_ceil(weights.m));
        for count in 1.. {
            let (factor, along) =
                (k.inv(&k.natural(count)), [term.derivative_by_x(k), term.derivative_by_y(k)]);
            term = Bivariate::new(Vec::new());
            for (coefficient, derivative) in [&self.p, &self.q].into_iter().zip(along) {
                let least = derivative
                    .nonzero_rows()
                    .map(|(b, row)| row.order() * weights.n + b * weights.m)
                    .min();
                let short = weights.below(coefficient, end.saturating_sub(least.unwrap_or(end)));
                term = term.add_multiple(
                    k,
                    &factor,
                    &weights.below(&short.mul_below(k, &derivative, rows), end),
                );
            }
            if term.is_zero() {
                break;
            }
            sum = sum.add_multiple(k, &k.one(), &term);
        }
        sum
    }
}
