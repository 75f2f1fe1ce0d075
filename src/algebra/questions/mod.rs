//! What is asked of an algebra once its values can be found.

mod basis;
mod criterion;
pub mod deformation;
pub mod invariants;
mod module;
pub mod subduction;
