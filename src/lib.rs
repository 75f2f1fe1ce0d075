//! Value semigroups and bases of subalgebras of K\[\[x\]\] and K\[x\].
//!
//! This crate is the core of the GAP package rustsemival. Its Rust interface, like its C
//! interface in `include/rustsemival.h`, covers semigroups, bases, remainders and kernel binomials
//! over Q and GF(p). Every answer is proved.
//!
//! ```
//! use rustsemival::{Polynomial, Valuation, semigroup_of_values};
//! let f = Polynomial::new(0, &[(8, "1")])?;
//! let g = Polynomial::new(0, &[(12, "1"), (14, "1"), (15, "1")])?;
//! let semigroup = semigroup_of_values(Valuation::Local, &[f, g])?;
//! assert_eq!(semigroup.minimal_generators(), [8, 12, 26, 53]);
//! # Ok::<(), rustsemival::Error>(())
//! ```

#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]
// Much of the core is reached only from GAP; the build with that feature checks for dead code.
#![cfg_attr(not(feature = "gap"), allow(dead_code, unused_imports))]

#[cfg(not(target_pointer_width = "64"))]
compile_error!("rustsemival needs a 64-bit system");

mod algebra;
mod arithmetic;
mod control;
mod error;
mod hosts;
mod plane;
mod semigroup;
#[cfg(test)]
mod tests;

pub use algebra::Valuation;
pub use error::Error;
pub use hosts::rust::{
    Polynomial, Semigroup, kernel_binomials, minimal_reduced_basis, remainder, semigroup_of_values,
};
