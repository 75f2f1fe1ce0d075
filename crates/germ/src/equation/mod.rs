//! The germ of a plane equation at the origin, with any number of branches.
//!
//! Each side of the Newton polygon gives a monomial change of coordinates, which is a sequence of
//! blow-ups and so is valid in every characteristic. Conjugate branches stay together.

pub mod colength;
mod colength_by_primes;
mod implicit_function;
mod normal_form;
pub mod parametrization;
mod polygon;
mod resolver;
mod staircase;
mod substitution;
pub mod tangent_cone;
mod topological_type;
mod type_by_prime;

pub use normal_form::normal_form;
pub use substitution::translated;
pub use topological_type::{ClassesOfBranches, branch_generators};
pub use type_by_prime::classes_of_branches;
