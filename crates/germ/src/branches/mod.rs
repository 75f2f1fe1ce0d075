//! Parametrised curves with several branches, as subalgebras of K[[x]]^r.

mod by_prime;
mod curve;
mod elements;
mod flags;
pub mod function;
mod invariants;
mod module;
mod separation;
mod space;
mod span;
mod tjurina;
mod values;

pub use curve::Branches;
pub use elements::Attained;
pub use module::Module;
pub use separation::{Separation, blow_up, multiplicity_sequence};
pub use space::Space;
pub use values::Values;
