//! `rsv_algebra` and `rsv_deformation`.

use super::calling::{Argument, agree, both};
use super::declarations::*;
use super::input::{Input, List, requested};
use super::reading::{entries, finite, same_semigroup};
use rustsemival::{Algebra, Series};

fn generated(input: &mut Input) -> Option<(Subalgebra, Algebra, List<Series>)> {
    let (kind, count) = (input.valuation(), input.below(3) + 1);
    let list = input.list(count, Input::series);
    let (c, rust) =
        both(rsv_algebra_new(kind, list.c.len(), &list.handles()), Algebra::new(kind, &list.rust))?;
    Some((c, rust, list))
}

pub fn algebra(input: &mut Input) -> Option<()> {
    input.exponent_bound = 7;
    let (c, rust, given) = &generated(input)?;
    agree(rsv_algebra_valuation(c), Ok(rust.valuation().raw()));
    agree(rsv_algebra_characteristic(c), Ok(rust.characteristic()));
    let kept = rsv_algebra_generators(c).unwrap();
    let kept = entries(rsv_basis_count(&kept), |index| rsv_basis_element(&kept, index));
    assert_eq!(kept.len(), given.c.len());
    for (f, g) in kept.iter().zip(&given.c) {
        assert_eq!(rsv_polynomial_equals(f, g), rsv_polynomial_equals(g, g));
    }
    invariants(c, rust);
    deformation(input, c, rust, given);
    elements(input, c, rust, given);

    let other = generated(input)?;
    for (other_c, other_rust) in [(c, rust), (&other.0, &other.1)] {
        agree(rsv_algebra_contains_algebra(c, other_c), rust.contains_algebra(other_rust));
        agree(rsv_algebra_equals(c, other_c), rust.equals(other_rust));
    }
    Some(())
}

fn invariants(c: &Subalgebra, rust: &Algebra) {
    same_semigroup(rsv_algebra_semigroup(c), rust.semigroup());
    agree(rsv_algebra_generators_are_a_basis(c), rust.generators_are_a_basis());
    agree(rsv_algebra_minimal_reduced_basis(c).map(|b| b.read()), rust.minimal_reduced_basis());
    agree(rsv_algebra_kahler_differentials(c).map(|b| b.read()), rust.kahler_differentials());
    agree(rsv_algebra_is_gorenstein(c), rust.is_gorenstein());
    agree(rsv_algebra_cohen_macaulay_type(c), rust.cohen_macaulay_type());
    agree(rsv_algebra_embedding_dimension(c), rust.embedding_dimension());
    agree(rsv_algebra_milnor_number(c).map(u128::from), rust.milnor_number());
    agree(rsv_algebra_tjurina_number(c).map(u128::from), rust.tjurina_number());
    agree(rsv_algebra_zariski_invariant(c).map(finite), rust.zariski_invariant());
}

fn elements(input: &mut Input, c: &Subalgebra, rust: &Algebra, given: &List<Series>) {
    let value = input.exponent();
    agree(
        rsv_algebra_element_with_value(c, value).map(|f| (!f.0.is_null()).then(|| f.read())),
        rust.element_with_value(value),
    );
    let (count, precision) = (input.below(3), input.precision());
    let seeds = input.list(count, Input::series);
    let (count, handles) = (seeds.c.len(), &seeds.handles());
    agree(
        rsv_algebra_module_basis(c, count, handles).map(|b| b.read()),
        rust.module_basis(&seeds.rust),
    );
    agree(
        rsv_algebra_module_values(c, count, handles).map(|v| v.read()),
        rust.module_values(&seeds.rust),
    );
    for (f, g) in seeds.c.iter().zip(&seeds.rust).chain([(&given.c[0], &given.rust[0])]) {
        agree(rsv_algebra_contains(c, f), rust.contains(g));
        agree(
            rsv_algebra_express(c, f, precision).map(|(reached, found)| {
                (!found.0.is_null()).then(|| (found.read(), finite(reached)))
            }),
            rust.express(g, requested(precision))
                .map(|found| found.map(|found| (found.polynomial, found.precision))),
        );
    }
}

fn deformation(
    input: &mut Input,
    c: &Subalgebra,
    rust: &Algebra,
    given: &List<Series>,
) -> Option<()> {
    let (basis, precision) = ((input.below(2) == 1).then_some(given), input.precision());
    let handles = basis.map(List::handles).unwrap_or_default();
    let (c, rust) = both(
        rsv_algebra_toric_deformation(c, handles.len(), &handles, precision),
        rust.toric_deformation(basis.map(|list| &list.rust[..]), requested(precision)),
    )?;
    agree(rsv_deformation_basis(&c).map(|list| list.read()), Ok(rust.basis));
    agree(rsv_deformation_homogenization(&c).map(|list| list.read()), Ok(rust.homogenization));
    agree(rsv_deformation_binomials(&c).map(|list| list.read()), Ok(rust.binomials));
    agree(rsv_deformation_ideal(&c).map(|list| list.read()), Ok(rust.ideal));
    agree(rsv_deformation_family(&c).map(|list| list.read()), Ok(rust.family));
    agree(rsv_deformation_precision(&c).map(finite), Ok(rust.precision));
    Some(())
}
