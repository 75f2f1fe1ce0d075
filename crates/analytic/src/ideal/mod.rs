//! The ideal of a curve in space: from a parametrisation, and to the branches of its germ.

mod kernel;
mod monomials;
mod polynomial;

pub use kernel::equations_of_curve;
pub use polynomial::Polynomial;
