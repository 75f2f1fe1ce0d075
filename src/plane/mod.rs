//! Plane curves: equations, approximate roots, characteristic sequences and δ-sequences (§4, §7).

pub mod approximate_root;
pub mod bivariate;
pub mod branch;
pub mod characteristic;
pub mod delta;
mod germ;
pub mod implicit;
pub mod infinity;
mod repeated_factor;
mod twist;
mod wild;

pub use bivariate::Bivariate;
pub use implicit::Resultants;
