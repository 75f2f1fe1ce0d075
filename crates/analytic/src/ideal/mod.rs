//! The ideal of a curve in space: from a parametrisation, and to the branches of its germ.

mod chart;
mod fibre;
mod groebner;
mod invariants;
mod kernel;
mod model;
mod monomials;
mod multiplication;
mod newton;
mod polynomial;
mod projection;
mod traces;
mod verdict;

pub use invariants::tjurina_number;
pub use kernel::equations_of_curve;
pub use model::{PlaneModel, Wanted};
pub use newton::{Branch, refine};
pub use polynomial::Polynomial;
pub use projection::{Germ, germ_of_equations};
