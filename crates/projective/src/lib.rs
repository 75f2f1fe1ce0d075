//! Projective plane curves over finite fields and number fields: singular points, genus, places,
//! Riemann-Roch spaces, Weierstrass semigroups and one-point codes.
//!
//! `doc/internals/projective.md` has the methods and their proofs.

mod adjoints;
mod code;
mod curve;
mod evaluation;
mod expansion;
mod form;
mod functions;
mod places;
mod point;
mod projection;
mod reduction;
mod residue_field;
mod riemann_roch;
mod singular;
mod weierstrass;

pub use curve::Curve;
pub use functions::Fraction;
pub use places::Place;
pub use point::Point;
pub use singular::SingularPoint;
