//! Fields, vector kernels, polynomials and their factors, series, and lifting to Q.

pub mod crt;
pub mod extension;
pub mod factor;
mod field;
pub mod field_arithmetic;
mod half_gcd;
pub mod huge_integer;
pub mod integer;
pub mod kernels;
pub mod lanes;
pub mod large_prime_field;
pub mod matrix;
pub mod number_field;
pub mod parameter_field;
pub mod points;
mod poly;
pub mod poly_vector;
pub mod prime_field;
mod prime_product;
pub mod rational;
pub mod reduction;
mod row_sums;
pub mod scalar;
pub mod series;
pub mod sparse_poly;
pub mod specialization;
pub mod table_field;
mod table_product;
pub mod vector;
pub mod whole_series;

pub use field::{Field, Foreign, Q};
pub use integer::Integer;
pub use poly::Poly;
pub use scalar::Scalar;
pub use series::{EXACT, Series};
pub use sparse_poly::SparsePoly;
