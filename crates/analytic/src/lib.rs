//! What a curve has beyond its values: the analytic normal form of a plane branch, and the way
//! between the equations of a curve in space and its parametrisation.
//!
//! `doc/internals/analytic.md` has the methods and their proofs.

pub mod ideal;
pub mod normal_form;
