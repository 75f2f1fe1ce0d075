//! `rsv_ring`, and the functions for plane curves.

use super::calling::{Outcome, agree, both, numbers};
use super::declarations::*;
use super::input::{Input, number};
use super::reading::{entries, finite, same_semigroup};
use rustsemival::{Error, LocalRing, plane_curves};

fn wide(n: u64) -> Option<u128> {
    (n != u64::MAX).then_some(n.into())
}

pub fn ring_of_equation(input: &mut Input) -> Option<()> {
    input.exponent_bound = 5;
    let (f, [x, y]) = (input.equation()?, [input.text(), input.text()]);
    let point = || Ok::<_, Error>([number(&x)?, number(&y)?]);
    let rings = [
        both(rsv_ring_of_equation(&f.0), LocalRing::of_equation(&f.1)),
        both(
            rsv_ring_of_equation_at(&f.0, &x, &y),
            point().and_then(|point| LocalRing::of_equation_at(&f.1, point)),
        ),
    ];
    rings.iter().flatten().for_each(|(c, rust)| ring(input, c, rust));
    Some(())
}

pub fn ring_of_branches(input: &mut Input) -> Option<()> {
    let (branches, dimension) = (input.below(3) + 1, input.below(4));
    let list = input.list(branches * dimension, Input::series);
    let (c, rust) = both(
        rsv_ring_of_branches(list.c.len() / dimension.max(1), dimension, &list.handles()),
        LocalRing::of_branches(list.rust.chunks_exact(dimension.max(1))),
    )?;
    ring(input, &c, &rust);
    Some(())
}

fn ring(input: &mut Input, c: &Ring, rust: &LocalRing) {
    let semigroups = entries(rsv_ring_branch_count(c), |branch| rsv_ring_semigroup(c, branch));
    assert_eq!(semigroups.len(), rust.semigroups().len());
    semigroups.iter().zip(rust.semigroups()).for_each(|(c, rust)| c.compare(&rust));
    let row = |row: Vec<usize>| row.into_iter().map(finite).collect();
    agree(
        rsv_ring_intersection_numbers(c).map(|table| table.read().into_iter().map(row).collect()),
        rust.intersection_numbers(),
    );
    agree(rsv_ring_conductor(c).map(|list| list.read()), rust.conductor());
    agree(rsv_ring_degree_of_singularity(c).map(u128::from), rust.degree_of_singularity());
    agree(rsv_ring_embedding_dimension(c), rust.embedding_dimension());
    agree(rsv_ring_cohen_macaulay_type(c), rust.cohen_macaulay_type());
    agree(rsv_ring_milnor_number(c).map(wide), rust.milnor_number());
    agree(rsv_ring_tjurina_number(c).map(u128::from), rust.tjurina_number());
    agree(rsv_ring_small_elements(c).map(|table| table.read()), rust.small_elements());
    agree(rsv_ring_poincare_polynomial(c).map(|f| f.read()), rust.poincare_polynomial());
    agree(rsv_ring_resolution_graph(c).map(|text| text.read()), rust.resolution_graph());
    agree(rsv_ring_eggers_tree(c).map(|text| text.read()), rust.eggers_tree());

    let count = if input.below(8) == 7 { input.below(4) } else { semigroups.len() };
    let (value, element) = (input.exponents(count), input.list(count, Input::series));
    agree(rsv_ring_has_value(c, count, &value), rust.has_value(&value));
    agree(rsv_ring_contains(c, element.c.len(), &element.handles()), rust.contains(&element.rust));

    let order = input.exponent();
    let read = |classes: Classes| {
        entries(rsv_classes_count(&classes), |index| {
            let (modulus, x, y) = rsv_classes_element(&classes, index)?;
            Ok((modulus.read(), [x.read(), y.read()]))
        })
    };
    agree(
        rsv_ring_parametrizations(c, order).map(read),
        rust.parametrizations(order).map(|list| {
            list.into_iter().map(|class| (class.modulus, class.parametrization)).collect()
        }),
    );
}

#[track_caller]
fn same_at_infinity(c: Outcome<Characteristic>, rust: Result<plane_curves::Sequences, Error>) {
    if let Some((c, rust)) = both(c, rust) {
        c.compare(rust);
        assert!(rsv_sequences_exponents(&c).is_err() && rsv_sequences_multiplicities(&c).is_err());
    }
}

pub fn parametrized(input: &mut Input) -> Option<()> {
    let (f, g) = (input.polynomial()?, input.polynomial()?);
    agree(
        rsv_plane_implicit_equation(&f.0, &g.0).map(|found| found.read()),
        plane_curves::implicit_equation(&f.1, &g.1),
    );
    same_at_infinity(
        rsv_plane_global_sequences(&f.0, &g.0),
        plane_curves::global_sequences(&f.1, &g.1),
    );

    input.exponent_bound = 14;
    let (conductor, count) = (input.exponent(), input.below(4));
    let listed = plane_curves::delta_sequences_with_conductor(conductor);
    agree(
        rsv_plane_delta_sequences_with_conductor(conductor).map(|table| table.read()),
        listed.clone(),
    );
    for r in listed.unwrap_or_default().into_iter().take(1).chain([input.exponents(count)]) {
        agree(rsv_plane_is_delta_sequence(r.len(), &r), plane_curves::is_delta_sequence(r.clone()));
        agree(
            rsv_plane_curve_with_delta_sequence(r.len(), &r).map(|found| found.read()),
            plane_curves::curve_with_delta_sequence(&r),
        );
    }

    let (f, g) = (input.series()?, input.series()?);
    let (c, rust) =
        both(rsv_plane_local_sequences(&f.0, &g.0), plane_curves::local_sequences(f.1, g.1))?;
    c.compare(rust.sequences);
    agree(rsv_sequences_exponents(&c).map(numbers), Ok(rust.exponents));
    agree(rsv_sequences_multiplicities(&c).map(numbers), Ok(rust.multiplicities));
    Some(())
}

pub fn implicit(input: &mut Input) -> Option<()> {
    input.exponent_bound = 5;
    let ((c, rust), d) = (&input.equation()?, input.exponent());
    assert_eq!(c.read(), *rust);
    same_semigroup(rsv_plane_semigroup_of_branch(c), plane_curves::semigroup_of_branch(rust));
    same_semigroup(rsv_plane_semigroup_at_infinity(c), plane_curves::semigroup_at_infinity(rust));
    agree(rsv_plane_has_one_place_at_infinity(c), plane_curves::has_one_place_at_infinity(rust));
    same_at_infinity(rsv_plane_sequences_at_infinity(c), plane_curves::sequences_at_infinity(rust));
    agree(
        rsv_plane_approximate_root(c, d).map(|root| root.read()),
        plane_curves::approximate_root(rust, d),
    );
    let other = input.equation()?;
    for (other_c, other_rust) in [(c, rust), (&other.0, &other.1)] {
        agree(rsv_multivariate_equals(c, other_c), Ok(rust == other_rust));
        agree(
            rsv_plane_intersection_number(c, other_c).map(wide),
            plane_curves::intersection_number(rust, other_rust),
        );
    }
    Some(())
}
