//! Invariants of a germ that need none of its branches, and so no field in which those split.

use super::chart::Choices;
use super::monomials::degree;
use super::multiplication::Multiplication;
use super::newton::rising_ends;
use super::polynomial::Polynomial;
use super::traces::Matrices;
use arithmetic::matrix::{Matrix, Row};
use arithmetic::series_matrix::Echelon;
use arithmetic::{Field, Poly};
use runtime::error::Result;

pub(super) fn embedding_dimension(k: &Field, equations: &[Polynomial], variables: usize) -> usize {
    let linear_part = |f: &Polynomial| {
        let terms = f.terms.iter().take_while(|term| degree(&term.0) == 1);
        let terms = terms.filter_map(|(a, c)| Some((a.iter().position(|&n| n > 0)?, c.clone())));
        Row::new(Poly::from_terms(k, terms.collect()))
    };
    variables + Matrix::kernel(k, equations.iter().map(linear_part).collect()).len()
        - equations.len()
}

/// The dimension of the socle of the fibre, from the [matrices](Multiplication::matrices).
pub(super) fn cohen_macaulay_type(k: &Field, matrices: &Matrices) -> usize {
    let products = |index: usize| {
        let entries = matrices.iter().flat_map(|matrix| &matrix[index]).map(|f| f.coefficient(0));
        Row::new(Poly::new(k, 0, entries.collect()))
    };
    Matrix::kernel(k, (0..matrices[0].len()).map(products).collect()).len()
}

/// The dimension of T¹, for equations that have a [germ](super::germ_of_equations). It is the
/// length of the torsion in the cokernel of the Jacobian matrix, as a matrix over K[[x]].
pub fn tjurina_number(k: &Field, equations: &[Polynomial], variables: usize) -> Result<usize> {
    let chart = Choices::new(k, equations, variables).chart(0)?;
    let (mut table, mut rows) =
        (Multiplication::new(k, &chart.equations, &chart.fibre), Vec::new());
    for variable in 0..variables {
        for monomial in chart.fibre.basis.iter().map(|a| Polynomial::monomial(k, a.clone())) {
            let entry = |f: &Polynomial| {
                Polynomial::sum(k, f.derivative(k, variable).products(k, &monomial))
            };
            rows.push(
                chart.equations.iter().map(|f| table.combination(&entry(f))).collect::<Vec<_>>(),
            );
        }
    }
    let (columns, rank) = (equations.len() * table.rank(), (variables - 1) * table.rank());
    let found = rising_ends(usize::MAX).find_map(|end| {
        table.advance_to(end);
        let rows = rows.iter().map(|row| row.iter().flat_map(|f| table.expansion(f)).collect());
        Echelon::new(k, rows.collect(), columns, rank, end)
    });
    Ok(found.expect("the memory ends first").exponents().sum())
}
