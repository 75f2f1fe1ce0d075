//! The routes over infinite fields that work at [specialisations](arithmetic::specialization). Each
//! ends in a proof: none trusts specialisations that agree.

mod candidate;
mod digits;
mod division;
mod exact;
pub mod expression;
pub mod global;
mod image;
mod lift;
pub mod local;
mod remainders;
mod rescaling;
mod row_sizes;

pub use division::by_route;
pub use remainders::divide;
