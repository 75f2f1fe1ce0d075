//! `LocalRing`, as a user of the crate calls it. The core's own tests check the mathematics.

use rustsemival::{BigInt, Error, LocalRing, Multivariate, Polynomial, plane_curves};

fn equation(p: u64, terms: &[([usize; 2], i64)]) -> Multivariate {
    Multivariate::new(p, 2, terms.iter().map(|&(exponents, c)| (exponents, BigInt::from(c))))
        .unwrap()
}

fn power(p: u64, exponent: usize) -> Polynomial {
    Polynomial::new(p, &[(exponent, "1")]).unwrap()
}

#[test]
fn an_equation_and_its_branches_give_one_ring() -> Result<(), Error> {
    for p in [0, 7, 65537] {
        let zero = Polynomial::new(p, &[(0, "0")])?;
        let f = equation(p, &[([1, 2], 1), ([4, 0], -1)]);
        let branches =
            LocalRing::of_branches([[power(p, 2), power(p, 3)], [zero.clone(), power(p, 1)]])?;
        assert!(
            branches.contains([power(p, 4), zero.clone()])?
                && !branches.contains([power(p, 3), zero])?
        );
        for ring in [LocalRing::of_equation(&f)?, branches.clone()] {
            assert_eq!(ring.intersection_numbers()?, [[None, Some(2)], [Some(2), None]]);
            assert_eq!((ring.degree_of_singularity()?, ring.tjurina_number()?), (3, 5));
            assert_eq!((ring.embedding_dimension()?, ring.cohen_macaulay_type()?), (2, 1));
            assert_eq!(ring.small_elements()?, [[0, 0], [2, 1], [2, 2], [3, 1], [4, 2]]);
            assert!(ring.has_value(&[2, 99])? && !ring.has_value(&[3, 2])?);
            assert_eq!(ring.poincare_polynomial()?, equation(0, &[([0, 0], 1), ([3, 1], 1)]));
            assert_eq!(ring.resolution_graph()?, branches.resolution_graph()?);
            assert!(ring.eggers_tree()?.contains("\"3/2\""));
        }
        assert_eq!(LocalRing::of_equation(&f)?.milnor_number()?, Some(5));
        assert_eq!(branches.milnor_number().is_ok(), p == 0);
        assert_eq!(plane_curves::intersection_number(&f, &equation(p, &[([0, 1], 1)]))?, Some(4));
        assert_eq!(plane_curves::intersection_number(&f, &equation(p, &[([1, 0], 1)]))?, None);
    }
    Ok(())
}

#[test]
fn conjugate_branches_at_a_point_share_a_class() -> Result<(), Error> {
    // y^2 + (x - 1)^2
    let f = equation(0, &[([0, 2], 1), ([2, 0], 1), ([1, 0], -2), ([0, 0], 1)]);
    assert!(matches!(LocalRing::of_equation(&f), Err(Error::Invalid(_))));
    let classes = LocalRing::of_equation_at(&f, [1, 0].map(BigInt::from))?.parametrizations(5)?;
    assert_eq!(classes.len(), 1);
    assert_eq!(classes[0].modulus, Polynomial::new(0, &[(0, "1"), (2, "1")])?);
    let expected = [equation(0, &[([0, 0], 1), ([1, 0], 1)]), equation(0, &[([1, 1], 1)])];
    assert_eq!(classes[0].parametrization, expected);
    Ok(())
}

#[test]
fn bad_input_is_refused() {
    let nothing: [[Polynomial; 1]; 0] = [];
    assert!(LocalRing::of_branches(nothing).is_err());
    assert!(LocalRing::of_branches([vec![power(0, 1)], vec![]]).is_err());
    assert!(
        LocalRing::of_branches([[power(0, 1), power(0, 2)], [power(0, 2), power(5, 1)]]).is_err()
    );
    assert!(LocalRing::of_equation(&equation(2, &[([0, 2], 1), ([8, 0], 1)])).is_err());
}
