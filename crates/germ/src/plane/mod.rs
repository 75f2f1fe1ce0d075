//! Plane curves: equations, approximate roots and characteristic sequences (§4).

pub mod approximate_root;
pub mod bivariate;
pub mod characteristic;
pub mod common_factor;
pub mod implicit;
pub mod subresultants;
pub mod twist;

pub use bivariate::Bivariate;
