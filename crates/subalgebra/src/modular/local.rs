//! Local values, from one specialisation.
//!
//! The number of values below n is the rank of the monomials in the generators modulo x^n, and a
//! rank can only drop at a specialisation. So the genus is at most that at the specialisation, and
//! the values are the same as soon as every gap there is known to be a gap.

use super::candidate::Candidate;
use super::image::Layout;
use crate::data::Valuation::Local;
use crate::data::{AperyBasis, Curve, Generator, Span};
use crate::methods::stopping::Stopping;
use crate::methods::{evident, key_polynomials, local};
use arithmetic::{EXACT, Field, Scalar, Series};
use runtime::error::{Error, Result};
use runtime::word::{exponent_sum, gcd_of, scattered_primes};
use runtime::{filled, spend};
use semigroup::ValueSet;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Above this conductor the curve is sparse, and its exact sweep beats a count of monomials.
const LARGEST_COUNT: usize = 1 << 22;

/// The values of the image of a span, unless the specialisation has changed those of its algebra.
fn values_of_image(layout: &Layout, (k, images): (Field, Vec<Series>)) -> Option<Result<ValueSet>> {
    let k = &k;
    layout.with_image(k, images, |span| {
        let semigroup = match evident::apery_basis(k, span.curve) {
            Some(apery_basis) => apery_basis.map(|apery_basis| apery_basis.values),
            None if span.curve.is_plane() => key_polynomials::branch_values(k, span.curve),
            None => {
                local::apery_basis(k, &span.curve.algebra(k)).map(|apery_basis| apery_basis.values)
            }
        };
        // A module's sweep relies on the semigroup of its algebra.
        let Some(ring) = span.ring else { return Some(semigroup) };
        let is_kept = semigroup.is_ok_and(|values| values.apery() == ring.apery());
        is_kept.then(|| local::apery_basis(k, span).map(|apery_basis| apery_basis.values))
    })
}

/// The values at a specialisation, if they have finitely many gaps. Truncated input gets none: its
/// unknown terms need not be defined at the specialisation.
pub fn guess(k: &Field, span: &Span) -> Option<ValueSet> {
    if span.curve.generators.iter().chain(&span.seeds).any(|f| f.truncation().is_some()) {
        return None;
    }
    let (layout, given) = Layout::of(span, &[]);
    k.images(&given).find_map(|image| values_of_image(&layout, image))?.ok()
}

/// One past the last gap that counting does not prove. The rank at a gap n is at most the number
/// of monomials of order up to n; if the values below n are already that many, n stays a gap.
fn doubt(span: &Span, values: &ValueSet) -> usize {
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

type Parts<'a> = (Vec<&'a Generator>, Vec<&'a Generator>);

/// An element of each wanted value, and the others.
fn split<'a>(list: &'a [Generator], wanted: &[usize]) -> Option<Parts<'a>> {
    let mut others: Vec<_> = list.iter().collect();
    let mut take =
        |&n: &usize| Some(others.remove(others.iter().position(|f| f.value(Local) == Some(n))?));
    Some((wanted.iter().map(&mut take).collect::<Option<_>>()?, others))
}

/// The Apéry basis of the given elements modulo x^`cap`, if they have the values and are a basis.
/// The gaps from `doubt` on need no proof.
fn of_given_elements(
    k: &Field,
    span: &Span,
    values: &ValueSet,
    doubt: &dyn Fn() -> usize,
    cap: usize,
) -> Option<AperyBasis> {
    let generators = span.ring.unwrap_or(values).minimal_generators();
    let (mut basis, mut others) = split(&span.curve.generators, &generators)?;
    let candidate = match span.ring {
        None => Candidate::of_algebra(Local, generators),
        Some(ring) => {
            let (of_ideal, seeds) = (values.ideal_generators(ring), &span.seeds);
            let (own, rest) = split(seeds, &of_ideal)?;
            basis.extend(own);
            others = rest;
            Candidate::of_module(Local, &generators, &of_ideal)
        }
    };
    let factor =
        |f: &Generator| Local.normalized(k, f.expand(k, cap.max(exponent_sum(f.top().order(), 1))));
    let doubt = doubt();
    let others = others.iter().map(|f| f.expand(k, doubt)).collect();
    candidate.proved(k, basis.into_iter().map(factor).collect(), others, doubt)
}

pub fn values(k: &Field, span: &Span) -> Result<ValueSet> {
    let is_proved = |values: &ValueSet| match doubt(span, values) {
        0 => true,
        bound => {
            of_given_elements(k, span, values, &|| bound, bound).is_some()
                || local::sweep(k, span, bound).agrees_below(bound, &values.apery())
        }
    };
    match guess(k, span).filter(is_proved) {
        Some(values) => Ok(values),
        None => Ok(by_exact_sweep(k, span)?.values),
    }
}

/// The rows are exact. The [`guess`] tells the precision, and spares the values past the
/// conductor, whose rows have by far the largest coefficients.
pub fn apery_basis(k: &Field, span: &Span, guess: Option<ValueSet>) -> Result<AperyBasis> {
    if let Some(values) = guess {
        let (conductor, apery) = (values.conductor_precision(), values.apery());
        if let Some(apery_basis) =
            of_given_elements(k, span, &values, &|| doubt(span, &values), conductor)
        {
            return Ok(apery_basis);
        }
        let echelon = local::sweep(k, span, conductor);
        if echelon.agrees_below(conductor, &apery) {
            return Ok(echelon.into_apery_basis(k, &apery));
        }
    }
    by_exact_sweep(k, span)
}

/// Most curves that get here are not primitive, which is cheaper to decide than to sweep.
fn by_exact_sweep(k: &Field, span: &Span) -> Result<AperyBasis> {
    Stopping::new(span.curve).check(k, gcd_of(span.curve.given_values()), EXACT)?;
    local::apery_basis(k, span)
}

/// Exact arithmetic on a long dense series takes minutes to find that it is too short. If two
/// primes find no coprime orders, this asks for more terms at once. That gives no answer, so
/// primes that mislead cost only a request for terms that were not needed. They depend on every
/// term and precision, so no input is built on them, and the next request meets other primes.
pub fn screen_truncated(k: &Field, curve: &Curve) -> Result<()> {
    /// Up to this many terms the exact run takes milliseconds.
    const SHORT: usize = 48;
    let mut truncated = curve.generators.iter().filter(|f| f.truncation().is_some());
    if !truncated.any(|f| f.top().term_count() > SHORT) {
        return Ok(());
    }
    let span = curve.algebra(k);
    let ((layout, given), mut digest) = (Layout::of(&span, &[]), DefaultHasher::new());
    for f in &curve.generators {
        (f.top().order(), f.truncation()).hash(&mut digest);
        for c in f.top().scalars().iter().flat_map(Scalar::coordinates) {
            (c.numerator(), c.denominator()).hash(&mut digest);
        }
    }
    let images = scattered_primes(digest.finish()).filter_map(|p| k.image(p, &given));
    let mut errors = images.filter_map(|image| values_of_image(&layout, image)).map(Result::err);
    match errors.next().flatten() {
        Some(error @ Error::MoreTermsNeeded { divisor: 2.. })
            if errors.next().flatten().as_ref() == Some(&error) =>
        {
            Err(error)
        }
        _ => Ok(()),
    }
}
