//! The public Rust interface, over Q and GF(p). It only translates to and from the core.

mod algebra;
mod deformation;
mod multivariate;
mod numbers;
pub mod plane_curves;
mod polynomial;
mod projective;
mod ring;
mod scalars;
mod semigroup;
mod series;
mod settings;
mod steps;
pub mod table;

pub use algebra::{Algebra, Expression};
pub use deformation::Deformation;
pub use multivariate::Multivariate;
pub(super) use numbers::parse_big;
pub use polynomial::Polynomial;
pub use projective::ProjectiveCurve;
pub use ring::{BranchClass, LocalRing};
pub use semigroup::{Part, Semigroup, SemigroupIdeal, SemigroupsWithGenus};
pub use series::Series;
pub(super) use settings::run;
pub use settings::{CancelToken, Settings};
pub use steps::{
    Decomposition, Subduction, kernel_binomials, minimal_reduced_basis, primitive_parametrization,
    remainder, semigroup_of_values, subduction,
};
