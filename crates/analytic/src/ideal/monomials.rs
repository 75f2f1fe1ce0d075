//! Monomials, and the ideals that the leading ones generate.

pub use arithmetic::sparse_poly::with;
use runtime::sorting::Arrange;
use runtime::word::exponent_sum;
use runtime::{reserve, spend};
use std::cmp::Ordering;

/// The exponent of each variable.
pub type Monomial = Vec<usize>;

pub fn degree(a: &[usize]) -> usize {
    a.iter().sum()
}

/// The graded reverse lexicographic order.
pub fn compare(a: &Monomial, b: &Monomial) -> Ordering {
    degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

pub fn divides(a: &Monomial, b: &Monomial) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

pub fn product(a: &Monomial, b: &Monomial) -> Monomial {
    a.iter().zip(b).map(|(a, b)| exponent_sum(*a, *b)).collect()
}

pub fn quotient(a: &Monomial, b: &Monomial) -> Monomial {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

pub fn lcm(a: &Monomial, b: &Monomial) -> Monomial {
    a.iter().zip(b).map(|(a, b)| *a.max(b)).collect()
}

/// The last variable that occurs, and the quotient by it.
pub fn parent(a: &Monomial) -> Option<(usize, Monomial)> {
    let variable = a.iter().rposition(|&exponent| exponent > 0)?;
    Some((variable, with(a, variable, a[variable] - 1)))
}

/// The monomials of the next degree that have their parent among these and no divisor among the
/// `leads`, in increasing order.
pub fn next_degree(level: &[Monomial], leads: &[Monomial]) -> Vec<Monomial> {
    let mut next = Vec::new();
    for a in level {
        reserve::<usize>(next.len() * (a.len() + 4));
        spend(a.len() * a.len() * (leads.len() + 8));
        let first = a.iter().rposition(|&exponent| exponent > 0).unwrap_or(0);
        let multiples = (first..a.len()).map(|variable| with(a, variable, a[variable] + 1));
        next.extend(multiples.filter(|b| !leads.iter().any(|lead| divides(lead, b))));
    }
    next.arrange_by(compare);
    next
}

/// That of the zeros of some monomials, none of which is 1, in this many variables.
pub fn dimension(leads: &[&Monomial], variables: usize) -> usize {
    spend(leads.len());
    let Some(shortest) = leads.iter().min_by_key(|a| a.iter().filter(|&&n| n > 0).count()) else {
        return variables;
    };
    let where_zero = |variable: usize| {
        let rest: Vec<_> = leads.iter().copied().filter(|a| a[variable] == 0).collect();
        dimension(&rest, variables - 1)
    };
    (0..shortest.len())
        .filter(|&variable| shortest[variable] > 0)
        .map(where_zero)
        .max()
        .unwrap_or(0)
}

/// The monomials outside an ideal. One is on a *ray* if its multiples by all powers of some
/// variable are outside too. Finitely many are on none.
pub struct Staircase {
    /// How many are on no ray, and the highest degree of those.
    pub finite: usize,
    pub top: usize,
    /// For an ideal of dimension 1, the number of rays.
    pub rays: usize,
}

impl Staircase {
    pub fn new(leads: &[Monomial], variables: usize) -> Self {
        // A monomial that reaches this in some variable is on a ray.
        let corner = leads.iter().fold(vec![0; variables], |corner, lead| lcm(&corner, lead));
        let is_ray = |a: &Monomial, variable: usize| {
            !leads.iter().any(|lead| divides(&with(lead, variable, 0), a))
        };
        let (mut found, mut level) =
            (Self { finite: 0, top: 0, rays: 0 }, vec![vec![0; variables]]);
        while !level.is_empty() {
            level.retain(|a| divides(a, &corner));
            for a in &level {
                spend(4 * variables * variables * leads.len());
                found.rays +=
                    (0..variables).filter(|&variable| a[variable] == corner[variable]).count();
                if !(0..variables).any(|variable| is_ray(a, variable)) {
                    (found.finite, found.top) = (found.finite + 1, degree(a));
                }
            }
            level = next_degree(&level, leads);
        }
        found
    }
}
