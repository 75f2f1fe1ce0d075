//! The arithmetic of truncated series. The operands are the second argument.

use super::algebra::Operation;
use super::codec::Codec;
use super::{read, write};

pub fn operation<F: Codec>(name: &str) -> Option<Operation<F>> {
    Some(match name {
        "truncated series" => |r| {
            let [f] = r.exactly(1)?;
            Ok(write::series(r.k, &f.truncated(r.k, read::size(r.argument(2)?)?)))
        },
        "series sum" => |r| {
            let [f, g] = r.exactly(1)?;
            Ok(write::series(r.k, &f.truncated_sum(r.k, &g)?))
        },
        "series product" => |r| {
            let [f, g] = r.exactly(1)?;
            Ok(write::series(r.k, &f.truncated_product(r.k, &g)?))
        },
        _ => return None,
    })
}
