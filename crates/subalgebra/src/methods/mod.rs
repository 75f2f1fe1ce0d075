//! The methods that find values and divide, in the arithmetic of any field.

pub mod conductor;
pub mod coordinates;
pub mod division;
pub mod evident;
pub mod expression;
pub mod global;
pub mod key_polynomials;
pub mod local;
pub mod luroth;
pub mod parameter;
pub mod primitive;
pub mod pruning;
pub mod stopping;
