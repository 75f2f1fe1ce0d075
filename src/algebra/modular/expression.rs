//! Expressions over Q: a guess from several primes, proved by substitution.

use crate::algebra::data::{Terms, Valuation};
use crate::algebra::methods::expression::Problem;
use crate::arithmetic::crt::{Crt, Fractions};
use crate::arithmetic::reduction::Reduction;
use crate::arithmetic::word::lifting_primes;
use crate::arithmetic::{Field, Rationals};
use crate::control::{parallel, quietly, report};
use crate::semigroup::Monomial;
use std::collections::BTreeMap;
use std::time::{Duration, Instant};

type Image = (u64, BTreeMap<Monomial, u64>);

fn image(problem: &Problem<Rationals>, p: u64, limit: usize) -> Option<Image> {
    let mut reduction = Reduction::new(p);
    let generators =
        problem.generators.iter().map(|f| reduction.faithful(f)).collect::<Option<_>>()?;
    let element = reduction.poly(&problem.element)?;
    let image = Problem { kind: problem.kind, generators, element, cap: problem.cap };
    Some((p, image.solve(&reduction.field, limit)?.into_iter().collect()))
}

/// For an element of the algebra. All but finitely many primes take the steps that Q takes.
pub fn solve(problem: &Problem<Rationals>) -> Terms<Rationals> {
    let (mut primes, mut images, mut cost) = (lifting_primes(), Vec::new(), Duration::ZERO);
    // Modulo an unlucky prime the element may be outside the algebra, and no degree would do.
    let mut limit = problem.element.degree().saturating_mul(4).max(256);
    loop {
        let batch: Vec<u64> = primes.by_ref().take(images.len() / 2 + 1).collect();
        let (started, count, first) = (Instant::now(), batch.len() as u32, images.is_empty());
        let found = parallel::map(batch, cost * count, |p| {
            if first { image(problem, p, limit) } else { quietly(|| image(problem, p, limit)) }
        });
        cost = started.elapsed() / count;
        if problem.kind == Valuation::Global && found.iter().all(Option::is_none) {
            limit = limit.saturating_mul(2);
        }
        images.extend(found.into_iter().flatten());
        report(|| format!("expression, {} primes done", images.len()));
        // The earliest primes are left out more and more, so the unlucky ones drop out in the end.
        if let Some(terms) = lift(&images[images.len() / 8..])
            && problem.is_solved_by(&Rationals, &terms)
        {
            return terms;
        }
    }
}

fn lift(images: &[Image]) -> Option<Terms<Rationals>> {
    let monomials = images.last()?.1.keys();
    let crt = Crt::new(&images.iter().map(|image| image.0).collect::<Vec<_>>());
    let mut fractions = Fractions::new(&crt);
    let term = |monomial: &Monomial| {
        let residues = images.iter().map(|image| image.1.get(monomial).copied().unwrap_or(0));
        Some((monomial.clone(), fractions.guess(residues).filter(|c| !Rationals.is_zero(c))?))
    };
    monomials.map(term).collect()
}
