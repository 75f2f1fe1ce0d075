//! Gröbner bases, by Buchberger's algorithm with the criteria of Gebauer and Möller.

use super::monomials::{Monomial, compare, degree, dimension, divides, lcm, product, quotient};
use super::polynomial::Polynomial;
use arithmetic::specialization::Given;
use arithmetic::{EXACT, Field, Scalar, Series};
use runtime::sorting::Arrange;
use runtime::{report, reserve, spend};
use std::cmp::Ordering;

type Order = fn(&Monomial, &Monomial) -> Ordering;

/// In increasing order, and normalized.
type Terms = Vec<(Monomial, Scalar)>;

/// A remainder is normalized after it has been scaled this often.
const SCALINGS: usize = 16;

/// One for the graded reverse lexicographic order. It is not reduced.
pub fn groebner_basis(k: &Field, equations: &[Polynomial]) -> Vec<Polynomial> {
    let given = equations.iter().map(|f| f.terms.clone()).collect();
    buchberger(k, given, compare).into_iter().map(|terms| Polynomial { terms }).collect()
}

/// The reduced one, by increasing lead.
fn reduced_basis(k: &Field, equations: &[Polynomial]) -> Vec<Polynomial> {
    let mut found = buchberger(k, equations.iter().map(|f| f.terms.clone()).collect(), compare);
    found.arrange_by(|f, g| compare(lead(f), lead(g)));
    let mut basis: Vec<Terms> = Vec::new();
    for f in found {
        if !basis.iter().any(|g| divides(lead(g), lead(&f))) {
            basis.push(remainder(k, f, &basis, compare));
        }
    }
    basis.into_iter().map(|terms| Polynomial { terms }).collect()
}

/// A Gröbner basis of an ideal that holds the equations, and is almost surely theirs. It starts from
/// a guess through specialisations, so the coefficients do not swell on the way.
pub fn likely_basis(k: &Field, equations: &[Polynomial]) -> Option<Vec<Polynomial>> {
    let coefficients: Vec<_> = equations.iter().map(|f| f.coefficients(k)).collect();
    let given = Given::faithful(coefficients.iter().map(|f| (f, EXACT)));
    let reduced = |k: &Field, images: Vec<Series>| {
        reduced_basis(k, &Polynomial::with_images(equations, images))
    };
    let first = k.images(&given).next().map(|(k, images)| reduced(&k, images))?;
    let job = |k: &Field, images| {
        let found = reduced(k, images);
        let is_alike = found.len() == first.len()
            && found.iter().zip(&first).all(|(f, g)| f.has_support_of(g));
        is_alike.then(|| found.iter().map(|f| f.coefficients(k).monic(k).into()).collect())
    };
    k.guess(&given, &job, &mut |guess| {
        let guessed = first.iter().zip(guess).map(|(f, c)| f.with_coefficients(c));
        let all: Vec<_> = guessed.chain(equations.iter().cloned()).collect();
        buchberger_within(k, all.into_iter().map(|f| f.terms).collect(), compare, first.len())
            .map(|basis| basis.into_iter().map(|terms| Polynomial { terms }).collect())
    })
}

/// That of the zeros of some polynomials at the origin, where they all vanish. Made homogeneous,
/// they have a basis in which the lowest terms lead (Lazard).
pub fn local_dimension(k: &Field, equations: &[Polynomial], variables: usize) -> usize {
    let order: Order =
        |a, b| (degree(a), a.last()).cmp(&(degree(b), b.last())).then_with(|| compare(a, b));
    let homogeneous = |f: &Polynomial| {
        let mut terms = f.terms.clone();
        terms.iter_mut().for_each(|(a, _)| a.push(f.degree() - degree(a)));
        terms.arrange_by(|a, b| order(&a.0, &b.0));
        terms
    };
    let basis = buchberger(k, equations.iter().map(homogeneous).collect(), order);
    let leads: Vec<_> = basis.iter().map(|f| lead(f)[..variables].to_vec()).collect();
    dimension(&leads.iter().collect::<Vec<_>>(), variables)
}

fn lead(f: &Terms) -> &Monomial {
    &f[f.len() - 1].0
}

fn normalize(k: &Field, f: &mut Terms) {
    let coefficients = f.iter_mut().map(|term| std::mem::take(&mut term.1)).collect();
    let normal = k.normalized(coefficients, f.len() - 1);
    f.iter_mut().zip(normal).for_each(|(term, c)| term.1 = c);
}

/// Cancels the term at a position against a multiple of `g`, up to a scalar. It says whether the
/// rest has been scaled.
fn cancel(k: &Field, f: &mut Terms, position: usize, g: &Terms, order: Order) -> bool {
    reserve::<[usize; 16]>(f.len() + g.len());
    let (u, w) = k.cofactors(&g[g.len() - 1].1, &f[position].1);
    // A budget must notice when the numbers swell.
    let words = k.height(&w) / 64;
    spend((f.len() + g.len()).saturating_mul(32 + 32 * words + words * words));
    if let Some(u) = &u {
        f.iter_mut().for_each(|term| term.1 = k.mul(&term.1, u));
    }
    let (higher, w) = (f.split_off(position + 1), k.neg(&w));
    let shift = quotient(&f.pop().expect("the term is there").0, lead(g));
    let mut own = std::mem::take(f).into_iter().peekable();
    for (a, c) in &g[..g.len() - 1] {
        let (a, c) = (product(a, &shift), k.mul(c, &w));
        f.extend(std::iter::from_fn(|| own.next_if(|term| order(&term.0, &a).is_lt())));
        let sum = own.next_if(|term| term.0 == a).map_or(c.clone(), |term| k.add(&term.1, &c));
        f.extend((!sum.is_zero()).then_some((a, sum)));
    }
    f.extend(own.chain(higher));
    u.is_some()
}

fn remainder(k: &Field, mut f: Terms, basis: &[Terms], order: Order) -> Terms {
    let (mut done, mut scalings) = (0, 0);
    while let Some(position) = f.len().checked_sub(done + 1) {
        spend(4 * basis.len());
        match basis.iter().filter(|g| divides(lead(g), &f[position].0)).min_by_key(|g| g.len()) {
            Some(g) => scalings += usize::from(cancel(k, &mut f, position, g, order)),
            None => done += 1,
        }
        if !f.is_empty() && (scalings == SCALINGS || done == f.len()) {
            normalize(k, &mut f);
            scalings = 0;
        }
    }
    if !f.is_empty() {
        normalize(k, &mut f);
    }
    f
}

/// What is still to be reduced, with the monomial at which it starts.
enum Task {
    Given(Terms),
    Pair([usize; 2]),
}

fn buchberger(k: &Field, given: Vec<Terms>, order: Order) -> Vec<Terms> {
    buchberger_within(k, given, order, usize::MAX).expect("there is no limit")
}

/// `None` if the basis gets more elements than the `most`.
fn buchberger_within(
    k: &Field,
    given: Vec<Terms>,
    order: Order,
    most: usize,
) -> Option<Vec<Terms>> {
    let nonzero = given.into_iter().filter(|f| !f.is_empty());
    let mut tasks: Vec<_> = nonzero.map(|f| (lead(&f).clone(), Task::Given(f))).collect();
    let mut basis: Vec<Terms> = Vec::new();
    while let Some(next) = (0..tasks.len()).min_by(|&i, &j| order(&tasks[i].0, &tasks[j].0)) {
        report(|| format!("Gröbner basis, {} elements and {} pairs", basis.len(), tasks.len()));
        let mut f = match tasks.swap_remove(next) {
            (_, Task::Given(f)) => f,
            (common, Task::Pair([i, j])) => {
                let shift = quotient(&common, lead(&basis[i]));
                let mut f: Terms =
                    basis[i].iter().map(|(a, c)| (product(a, &shift), c.clone())).collect();
                cancel(k, &mut f, basis[i].len() - 1, &basis[j], order);
                f
            }
        };
        if !f.is_empty() {
            normalize(k, &mut f);
        }
        let f = remainder(k, f, &basis, order);
        if !f.is_empty() {
            (basis.len() < most).then_some(())?;
            add_pairs(&mut tasks, &basis, lead(&f));
            basis.push(f);
        }
    }
    Some(basis)
}

/// Those of a new element, less the ones that others make needless.
fn add_pairs(tasks: &mut Vec<(Monomial, Task)>, basis: &[Terms], new: &Monomial) {
    spend(4 * (tasks.len() + basis.len() * basis.len()));
    let commons: Vec<_> = basis.iter().map(|g| lcm(lead(g), new)).collect();
    tasks.retain(|(common, task)| match task {
        Task::Pair(pair) => !divides(new, common) || pair.iter().any(|&i| commons[i] == *common),
        Task::Given(_) => true,
    });
    let is_coprime = |i: usize| degree(&commons[i]) == degree(lead(&basis[i])) + degree(new);
    for (i, common) in commons.iter().enumerate() {
        let covers = |j: usize| {
            divides(&commons[j], common) && (commons[j] != *common || j < i || is_coprime(j))
        };
        if !(0..basis.len()).any(covers) {
            tasks.push((common.clone(), Task::Pair([i, basis.len()])));
        }
    }
}
