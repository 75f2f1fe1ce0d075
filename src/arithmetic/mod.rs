//! Fields, vector kernels, polynomials and series, and lifting to Q.

pub mod crt;
pub mod extension;
pub mod field;
mod half_gcd;
pub mod integer;
pub mod kernels;
pub mod poly;
pub mod prime_field;
pub mod rational;
pub mod reduction;
pub mod series;
pub mod small_field;
pub mod word;

pub use field::Field;
pub use integer::Integer;
pub use poly::Poly;
pub use prime_field::{NarrowField, WideField};
pub use rational::{Rational, Rationals};
pub use series::{EXACT, Series};
