//! The space of a module over a field with specialisations. A specialisation finds the conductor,
//! and exact arithmetic stops there.
//!
//! Ranks can only drop at a specialisation. If the exact rank below c is the one there, then the
//! next e exponents add as much exactly as they do at the specialisation, which is all of them. And
//! with equal ranks, a monomial that is in the space is in it at the specialisation, so the
//! conductor is not lower.

use super::span::Span;
use super::{Branches, Space};
use arithmetic::specialization::Given;
use arithmetic::{Field, Scalar, Series};
use runtime::error::Result;
use subalgebra::Generator;
use subalgebra::data::{parts, take_generators};

impl Span<'_> {
    fn lists(&self) -> impl Iterator<Item = &Vec<Generator>> {
        self.curve.coordinates.iter().chain(&self.seeds)
    }

    pub fn given(&self) -> Given<'_> {
        Given::faithful(self.lists().flat_map(|list| parts(list)))
    }

    /// Runs a job on the span of the images of what is [given](Self::given).
    pub fn with_image<T>(&self, images: Vec<Series>, job: &mut dyn FnMut(&Span) -> T) -> T {
        let mut images = images.into_iter();
        let take = |list: &Vec<Generator>| {
            take_generators(&mut images, &Vec::from_iter(list.iter().map(Generator::is_quotient)))
        };
        let mut coordinates: Vec<_> = self.lists().map(take).collect();
        let (seeds, multiplicities) =
            (coordinates.split_off(self.curve.count()), self.curve.multiplicities.clone());
        let centre = vec![Scalar::ZERO; self.curve.dimension()];
        job(&Span { curve: &Branches { coordinates, multiplicities, centre }, seeds })
    }
}

/// Each round has its own specialisation, since branches may coincide at one.
pub fn space(k: &Field, span: &Span, start: &[usize]) -> Result<Space> {
    let (mut ends, given) = (span.first_ends(start), span.given());
    let round = |(k, images): (Field, Vec<Series>)| {
        span.with_image(images, &mut |span| span.conductor(&k, &mut ends).ok())
    };
    for (conductor, codimension) in k.images(&given).map_while(round).flatten() {
        let space = span.cut(k, &conductor);
        if space.codimension() == codimension {
            return Ok(space);
        }
    }
    span.by_growing(k, ends)
}
