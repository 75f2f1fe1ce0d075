//! The C interface, which only translates to and from the Rust interface.
//!
//! `include/rustsemival.h` states the contract of each function: every pointer is null or valid for
//! what the header says, which is all that the `unsafe` here relies on. A handle arrives as an
//! `Option<&T>`, or as an `Option<Box<T>>` to be freed.

mod algebra;
mod deformation;
mod inputs;
mod lists;
mod multivariate;
mod outputs;
mod plane_curves;
mod polynomial;
mod ring;
mod semigroup;
mod sequences;
mod settings;
mod status;
mod steps;

use std::ffi::c_char;

#[unsafe(no_mangle)]
extern "C" fn rsv_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
