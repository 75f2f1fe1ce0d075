//! Local values over Q, from one prime.
//!
//! The number of values below n is the rank of the monomials in the generators modulo x^n, and a
//! rank can only drop modulo p. So the genus over Q is at most that modulo p, and the values are
//! the same as soon as every gap modulo p is known to be a gap over Q.

use super::with_image;
use crate::algebra::data::{Curve, Frame, Span, Valuation::Local};
use crate::algebra::methods::local;
use crate::algebra::methods::stopping::Stopping;
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::word::{gcd_of, lifting_primes, scattered_primes};
use crate::arithmetic::{EXACT, Rationals, WideField};
use crate::control::{filled, spend};
use crate::error::{Error, Result};
use crate::semigroup::ValueSet;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Above this conductor the curve is sparse, and its exact sweep beats a count of monomials.
const LARGEST_COUNT: usize = 1 << 22;

/// Finds the semigroup of a curve modulo a prime, by the method that suits it.
pub type Solver = fn(&Curve<WideField>, &WideField) -> Result<ValueSet>;

/// The values modulo a prime, if they have finitely many gaps. Truncated input gets none: its
/// unknown terms need not be integral at the prime.
fn guess(span: &Span<Rationals>, solve: Solver) -> Option<ValueSet> {
    if span.curve.generators.iter().chain(&span.seeds).any(|f| f.truncation().is_some()) {
        return None;
    }
    // A module's sweep relies on the semigroup of its algebra, which the prime must keep.
    let values = |k: &_, image: &Span<_>| {
        let keeps = |ring: &ValueSet| {
            solve(image.curve, k).is_ok_and(|values| values.apery() == ring.apery())
        };
        span.ring.is_none_or(keeps).then(|| local::frame(k, image).ok()).flatten()
    };
    let frame = lifting_primes().find_map(|p| with_image(&mut Reduction::new(p), span, values))?;
    frame.map(|frame| frame.values)
}

/// One past the last gap that counting does not prove. The rank at a gap n is at most the number
/// of monomials of order up to n; if the values below n are already that many, n stays a gap.
fn doubt(span: &Span<Rationals>, values: &ValueSet) -> usize {
    let conductor = values.conductor_precision();
    if conductor > LARGEST_COUNT {
        return conductor;
    }
    let mut monomials = filled(0usize, conductor);
    for order in span.seeds.iter().filter_map(|f| f.value(Local)).filter(|&order| order < conductor)
    {
        monomials[order] += 1;
    }
    for order in span.curve.given_values() {
        spend(conductor);
        for n in order..conductor {
            monomials[n] = monomials[n].saturating_add(monomials[n - order]);
        }
    }
    let (mut unused, mut doubt) = (0usize, 0);
    for (n, count) in monomials.into_iter().enumerate() {
        unused = unused.saturating_add(count);
        if values.contains(n) {
            unused -= 1;
        } else if unused > 0 {
            doubt = n + 1;
        }
    }
    doubt
}

pub fn values(span: &Span<Rationals>, solve: Solver) -> Result<ValueSet> {
    let is_proved = |values: &ValueSet| match doubt(span, values) {
        0 => true,
        bound => local::sweep(&Rationals, span, bound).agrees_below(bound, &values.apery()),
    };
    match guess(span, solve).filter(is_proved) {
        Some(values) => Ok(values),
        None => Ok(exact_frame(span)?.values),
    }
}

/// The rows are exact. The prime tells the precision, and spares the values past the conductor,
/// whose rows have by far the largest coefficients.
pub fn frame(span: &Span<Rationals>, solve: Solver) -> Result<Frame<Rationals>> {
    if let Some(values) = guess(span, solve) {
        let (conductor, apery) = (values.conductor_precision(), values.apery());
        let echelon = local::sweep(&Rationals, span, conductor);
        if echelon.agrees_below(conductor, &apery) {
            return Ok(echelon.into_frame(&Rationals, &apery));
        }
    }
    exact_frame(span)
}

/// Most curves that get here are not primitive, which is cheaper to decide than to sweep.
fn exact_frame(span: &Span<Rationals>) -> Result<Frame<Rationals>> {
    Stopping::new(span.curve).check(&Rationals, gcd_of(span.curve.given_values()), EXACT)?;
    local::frame(&Rationals, span)
}

/// Exact arithmetic on a long dense series takes minutes to find that it is too short. If two
/// primes find no coprime orders, this asks for more terms at once. That gives no answer, so
/// primes that mislead cost only a request for terms that were not needed. They depend on every
/// term and precision, so no input is built on them, and the next request meets other primes.
pub fn screen_truncated(curve: &Curve<Rationals>, solve: Solver) -> Result<()> {
    /// Up to this many terms the exact run takes milliseconds.
    const SHORT: usize = 48;
    let mut truncated = curve.generators.iter().filter(|f| f.truncation().is_some());
    if !truncated.any(|f| f.top().terms(&Rationals).count() > SHORT) {
        return Ok(());
    }
    let span = curve.algebra(&Rationals);
    let outcome =
        |p| with_image(&mut Reduction::new(p), &span, |k, image| solve(image.curve, k).err());
    let mut digest = DefaultHasher::new();
    for f in &curve.generators {
        (f.top().order(), f.top().coefficients(), f.truncation()).hash(&mut digest);
    }
    let mut errors = scattered_primes(digest.finish()).filter_map(outcome);
    match errors.next().flatten() {
        Some(error @ Error::MoreTermsNeeded { divisor: 2.. })
            if errors.next().flatten().as_ref() == Some(&error) =>
        {
            Err(error)
        }
        _ => Ok(()),
    }
}
