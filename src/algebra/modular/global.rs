//! Global values over Q: lift the reduced rows from several primes, then check them.
//!
//! Take a prime that keeps the degrees of the seeds and of some elements of the algebra whose
//! degrees are coprime. Then the part of the module in Z_(p)[x] has a monic element of every large
//! degree, so its quotient is free, of rank the genus over Q. Its reduction contains the module
//! modulo p, whose genus is therefore no smaller. A space of that genus which contains the module
//! is the module.

use super::with_image;
use crate::algebra::data::{Frame, Span, Valuation::Global};
use crate::algebra::methods::division::{self, Keep};
use crate::algebra::methods::global;
use crate::arithmetic::crt::{Crt, Fractions};
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::word::lifting_primes;
use crate::arithmetic::{EXACT, Poly, Rationals, Series, WideField};
use crate::control::{parallel, quietly, report};
use crate::error::Result;
use std::time::{Duration, Instant};

/// The reduced rows modulo one prime, by class.
struct Image {
    prime: u64,
    rows: Vec<Poly<WideField>>,
}

impl Image {
    fn new(span: &Span<Rationals>, witnesses: &[Poly<Rationals>], prime: u64) -> Option<Self> {
        if witnesses.iter().any(|f| Global.lead(f).residue(prime) == Some(0)) {
            return None;
        }
        let rows = with_image(&mut Reduction::new(prime), span, |k, image| {
            let frame = global::frame(k, image).ok()?;
            let apery = frame.values.apery();
            let powers: Vec<_> = apery.into_iter().map(|n| Series::power_of_x(k, n)).collect();
            let remainders =
                quietly(|| division::divide(k, frame, powers.clone(), EXACT, Keep::Remainder));
            let pairs = powers.into_iter().zip(remainders);
            Some(pairs.map(|(power, remainder)| power.poly.sub(k, &remainder.poly)).collect())
        })??;
        Some(Self { prime, rows })
    }

    /// Least for the primes that keep the values: the others add gaps, or raise some.
    fn rank(&self) -> (u128, u128) {
        let degrees = || self.rows.iter().map(|row| row.degree() as u128);
        (
            degrees().sum(),
            degrees().fold(0, |sum: u128, degree| sum.saturating_add(degree * degree)),
        )
    }
}

/// For a span over a primitive curve.
pub fn frame(span: &Span<Rationals>) -> Result<Frame<Rationals>> {
    let witnesses = global::coprime_witnesses(&Rationals, &span.curve.algebra(&Rationals));
    let (mut primes, mut images, mut cost) =
        (lifting_primes(), Vec::<Image>::new(), Duration::ZERO);
    loop {
        let batch: Vec<u64> = primes.by_ref().take(images.len().div_ceil(2).max(1)).collect();
        let (started, count) = (Instant::now(), batch.len() as u32);
        images.extend(
            parallel::map(batch, cost * count, |p| Image::new(span, &witnesses, p))
                .into_iter()
                .flatten(),
        );
        cost = started.elapsed() / count;
        let Some(best) = images.iter().map(Image::rank).min() else { continue };
        images.retain(|image| image.rank() == best);
        report(|| format!("{} primes done", images.len()));
        if let Some(rows) = lift_rows(&images) {
            let frame =
                Frame::of_rows(Global, span.curve.generators[0].expand(&Rationals, EXACT), rows);
            if frame.values.genus() == 0 || contains(&frame, span) {
                return Ok(frame);
            }
        }
    }
}

/// Whether the span of the rows over the step holds the seeds and is closed under the generators.
fn contains(frame: &Frame<Rationals>, span: &Span<Rationals>) -> bool {
    let k = &Rationals;
    let mut elements: Vec<Series<_>> = span.seeds.iter().map(|f| f.expand(k, EXACT)).collect();
    for generator in &span.curve.generators[1..] {
        elements.extend(
            frame.factors[1..].iter().map(|row| Series::from(row.poly.mul(k, generator.top()))),
        );
    }
    super::division::divide(frame, elements, EXACT, Keep::Verdict).iter().all(|f| f.poly.is_zero())
}

/// A guess at the rows over Q, normalized.
fn lift_rows(images: &[Image]) -> Option<Vec<Series<Rationals>>> {
    let crt = Crt::new(&images.iter().map(|image| image.prime).collect::<Vec<_>>());
    let lift = |class: usize| {
        let rows = || images.iter().map(|image| &image.rows[class]);
        let (low, degree) = (rows().map(Poly::order).min()?, images[0].rows[class].degree());
        let (mut fractions, mut terms) = (Fractions::new(&crt), Vec::new());
        for n in
            (low..=degree).rev().filter(|&n| rows().any(|row| row.get(n).is_some_and(|&c| c != 0)))
        {
            terms.push((n, fractions.guess(rows().map(|row| row.get(n).copied().unwrap_or(0)))?));
        }
        Some(Global.normalized(&Rationals, Poly::from_terms(&Rationals, terms).into()))
    };
    (0..images[0].rows.len()).map(lift).collect()
}
