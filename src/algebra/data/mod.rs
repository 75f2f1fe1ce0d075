//! What the methods work on and what they find.

pub mod adic;
mod curve;
mod frame;
mod generator;
pub mod rows;
mod valuation;

pub use curve::{Curve, Span};
pub use frame::Frame;
pub use generator::{Generator, polynomials};
pub use valuation::Valuation;
