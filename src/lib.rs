//! Value semigroups and bases of subalgebras of K\[\[x\]\] and K\[x\].
//!
//! This crate is the core of the GAP package rustsemival. Its Rust interface works over Q and
//! GF(p), and every answer is proved.
//!
//! - An [`Algebra`] of some [`Polynomial`]s or [`Series`] gives values, bases, membership,
//!   expressions, modules, differentials, deformations and invariants.
//! - A [`LocalRing`] of an equation or of several branches gives their invariants and values.
//! - A [`ProjectiveCurve`] gives its genus and its Weierstrass semigroups.
//! - A [`Semigroup`] gives its gaps, presentations, factorisations and ideals, and counts its kind.
//! - [`plane_curves`] has the functions for plane curves.
//! - [`Settings`] bound the threads and the memory, and cancel.
//! - Coefficients go in and out as [`BigInt`] and [`BigRational`], or as text.
//!
//! ```
//! use rustsemival::{Algebra, Polynomial, Valuation};
//! let f = Polynomial::new(0, &[(8, "1")])?;
//! let g = Polynomial::new(0, &[(12, "1"), (14, "1"), (15, "1")])?;
//! let algebra = Algebra::new(Valuation::Local, [f, g])?;
//! assert_eq!(algebra.semigroup()?.minimal_generators(), [8, 12, 26, 53]);
//! # Ok::<(), rustsemival::Error>(())
//! ```

#![warn(missing_docs)]

#[cfg(not(target_pointer_width = "64"))]
compile_error!("rustsemival needs a 64-bit system");

mod hosts;
mod operations;
#[cfg(feature = "gap")]
mod replacements;
#[cfg(test)]
mod tests;

#[cfg(not(feature = "gap"))]
pub use hosts::rust::{
    Algebra, BranchClass, CancelToken, Decomposition, Deformation, Expression, LocalRing,
    Multivariate, Part, Polynomial, ProjectiveCurve, Semigroup, SemigroupIdeal,
    SemigroupsWithGenus, Series, Settings, Subduction, kernel_binomials, minimal_reduced_basis,
    plane_curves, primitive_parametrization, remainder, semigroup_of_values, subduction,
};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use runtime::error::Error;
pub use subalgebra::Valuation;
