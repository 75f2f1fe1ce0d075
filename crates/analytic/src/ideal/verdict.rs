//! Whether some equations are those of a reduced curve at the origin, and if not, what they are.
//! No number of terms decides these questions, so Gröbner bases do.

use super::chart::Chart;
use super::fibre::Fibre;
use super::groebner::{groebner_basis, likely_basis, local_dimension};
use super::monomials::Staircase;
use super::multiplication::Multiplication;
use super::polynomial::Polynomial;
use arithmetic::specialization::Given;
use arithmetic::{EXACT, Field, Poly};
use runtime::error::{Result, invalid};
use runtime::within_budget;

type Verdict = fn(&Field, &[Polynomial], usize) -> Result<()>;

/// A fault that would keep a search from ending. Its verdict may cost far more than the search does
/// on good equations, so it gets a share of the work each time that the search goes on.
pub struct Suspicion(Option<Verdict>);

impl Suspicion {
    pub fn new(verdict: Verdict) -> Self {
        Self(Some(verdict))
    }

    /// The share is the product of the numbers in `work`.
    pub fn examine(
        &mut self,
        k: &Field,
        equations: &[Polynomial],
        variables: usize,
        work: &[usize],
    ) -> Result<()> {
        let budget = work.iter().fold(1, |product: usize, &n| product.saturating_mul(n));
        let Some(verdict) = self.0 else { return Ok(()) };
        // Such a fault persists at a specialisation, where numbers do not grow.
        let image = specialization(k, equations);
        let (field, images) = image.as_ref().map_or((k, equations), |(k, images)| (k, images));
        let Some(found) = within_budget(budget, || verdict(field, images, variables)) else {
            return Ok(());
        };
        self.0 = None;
        if found.is_err() && image.is_some() { verdict(k, equations, variables) } else { found }
    }
}

/// The images of some polynomials at a specialisation that keeps their leads, if the field has any.
fn specialization(k: &Field, all: &[Polynomial]) -> Option<(Field, Vec<Polynomial>)> {
    let coefficients: Vec<Poly> = all.iter().map(|f| f.coefficients(k)).collect();
    let given = Given::faithful(coefficients.iter().map(|f| (f, EXACT)));
    let (field, images) = k.specializes().then(|| k.images(&given).next())??;
    Some((field, Polynomial::with_images(all, images)))
}

pub fn require_dimension_one(k: &Field, equations: &[Polynomial], variables: usize) -> Result<()> {
    match local_dimension(k, equations, variables) {
        0 => invalid(format!(
            "in {variables} coordinates the point is an isolated solution of the equations, and on no curve"
        )),
        1 => Ok(()),
        found => invalid(format!(
            "the equations have dimension {found} at the point, and define no curve"
        )),
    }
}

/// For a curve: whether it is smooth near the origin, by the minors of its Jacobian matrix.
pub fn require_reduced_components(
    k: &Field,
    equations: &[Polynomial],
    variables: usize,
) -> Result<()> {
    let jacobian: Vec<Vec<_>> =
        equations.iter().map(|f| (0..variables).map(|i| f.derivative(k, i)).collect()).collect();
    let mut all = equations.to_vec();
    for rows in subsets(equations.len(), variables - 1) {
        all.extend(
            subsets(variables, variables - 1)
                .iter()
                .map(|columns| minor(k, &jacobian, &rows, columns, variables)),
        );
    }
    let is_smooth =
        all.iter().any(|f| f.terms.first().is_some_and(|term| term.0.iter().all(|&n| n == 0)));
    if is_smooth || local_dimension(k, &all, variables) == 0 {
        return Ok(());
    }
    invalid("the curve is not reduced: a multiple component passes through the point")
}

fn subsets(count: usize, size: usize) -> Vec<Vec<usize>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for last in size - 1..count {
        for mut subset in subsets(last, size - 1) {
            runtime::spend(16);
            subset.push(last);
            runtime::push(&mut all, subset);
        }
    }
    all
}

fn minor(
    k: &Field,
    matrix: &[Vec<Polynomial>],
    rows: &[usize],
    columns: &[usize],
    variables: usize,
) -> Polynomial {
    let Some((&row, rows)) = rows.split_first() else {
        return Polynomial { terms: vec![(vec![0; variables], k.one())] };
    };
    let mut terms = Vec::new();
    for (place, &column) in
        columns.iter().enumerate().filter(|(_, column)| !matrix[row][**column].is_zero())
    {
        let rest =
            minor(k, matrix, rows, &[&columns[..place], &columns[place + 1..]].concat(), variables);
        let products = matrix[row][column].products(k, &rest).into_iter();
        terms.extend(products.map(|(a, c)| (a, if place % 2 == 0 { c } else { k.neg(&c) })));
    }
    Polynomial::sum(k, terms)
}

/// The work for a Gröbner basis in exact numbers, before specialisations are tried.
const DIRECT_WORK: usize = 1 << 22;

/// Whether the ring is free over K[[x]].
///
/// It is if a quotient is free of the same rank, so the basis of any larger ideal may prove it. Such
/// a basis is flat over the ring of a specialisation that keeps its leads, so x is no zero divisor
/// if it is none there.
pub fn is_free(
    k: &Field,
    Chart { equations, fibre, coordinates }: &Chart,
    table: &mut Multiplication,
) -> bool {
    let (variables, top) = (coordinates.len(), fibre.top);
    let exact = || groebner_basis(k, equations);
    // The torsion has leading monomials that are on no ray, so their number bounds its length.
    let is_consistent = |table: &mut Multiplication, basis: &[Polynomial]| {
        let leads: Vec<_> = basis.iter().filter_map(|f| Some(f.terms.last()?.0.clone())).collect();
        (table.precision()..=Staircase::new(&leads, variables).finite).all(|n| {
            table.advance_to(n + 1);
            table.is_consistent()
        })
    };
    if !k.specializes() {
        return is_consistent(table, &exact());
    }
    let basis = within_budget(DIRECT_WORK, exact)
        .or_else(|| likely_basis(k, equations))
        .unwrap_or_default();
    let at_specialization = || {
        let (k, basis) = specialization(k, &basis)?;
        let fibre = Fibre::new(&k, &basis, variables, top)
            .filter(|fibre| fibre.basis.len() == table.rank())?;
        Some(is_consistent(&mut Multiplication::new(&k, &basis, &fibre), &basis))
    };
    !basis.is_empty() && at_specialization() == Some(true)
        || ((basis.is_empty() || is_consistent(table, &basis)) && is_consistent(table, &exact()))
}
