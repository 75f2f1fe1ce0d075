//! Subalgebras of K[[x]] and K[x], and their modules: subduction, bases and deformations.
//!
//! Each folder uses only those before it: [`data`], [`methods`], [`modular`], [`choice`],
//! [`questions`]. `doc/internals/algorithms.md` explains the methods, and `doc/internals/proofs.md`
//! the modular ones.

pub mod choice;
pub mod data;
pub mod methods;
mod modular;
pub mod questions;

pub use data::{Curve, Generator, Valuation};
pub use modular::by_route;
pub use questions::Algebra;
