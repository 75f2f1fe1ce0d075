//! Projective curves through the public interface, against Hurwitz's formula.

use rustsemival::{BigInt, Error, Multivariate, ProjectiveCurve};

fn curve<const N: usize>(p: u64, terms: &[([usize; N], i64)]) -> Result<ProjectiveCurve, Error> {
    let terms = terms.iter().map(|&(exponents, c)| (exponents, BigInt::from(c)));
    ProjectiveCurve::new(&Multivariate::new(p, N, terms)?)
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn point(coordinates: [i64; 3]) -> [BigInt; 3] {
    coordinates.map(BigInt::from)
}

fn refusal<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn cyclic_covers_have_the_genus_of_hurwitz() {
    for p in [0, 11, 32003, (1 << 61) - 1] {
        for (n, a, b) in
            (2..8).flat_map(|n| (1..6).flat_map(move |a| (1..6).map(move |b| (n, a, b))))
        {
            // y^n = x^a (x^b + 1), which is ramified at 0, at infinity and at b simple roots.
            let found = curve(p, &[([0, n], 1), ([a + b, 0], -1), ([a, 0], -1)]).unwrap();
            let ramification = (n - gcd(n, a)) + (n - gcd(n, a + b)) + b * (n - 1);
            assert_eq!(
                found.genus(),
                Ok((ramification + 2 - 2 * n) as u128 / 2),
                "{p} {n} {a} {b}"
            );
            if gcd(n, a + b) == 1 && a == 1 && n < a + b {
                let semigroup = found.weierstrass_semigroup(point([0, 1, 0])).unwrap();
                assert_eq!(semigroup.minimal_generators(), [n, a + b]);
            }
        }
    }
}

#[test]
fn homogeneous_equations_and_points_with_several_branches() {
    let klein = curve(0, &[([3, 1, 0], 1), ([0, 3, 1], 1), ([1, 0, 3], 1)]).unwrap();
    for coordinates in [[0, 0, 5], [0, -1, 0], [1, 0, 0]] {
        let semigroup = klein.weierstrass_semigroup(point(coordinates)).unwrap();
        assert_eq!(semigroup.minimal_generators(), [3, 5, 7]);
    }
    assert!(refusal(klein.weierstrass_semigroup(point([1, 1, 1]))).contains("not on the curve"));
    assert!(refusal(klein.weierstrass_semigroup(point([0, 0, 0]))).contains("all be zero"));

    let two = curve(0, &[([0, 3], 1), ([3, 1], 2), ([7, 0], -1)]).unwrap();
    assert_eq!((two.degree(), two.genus()), (7, Ok(2)));
    assert!(refusal(two.weierstrass_semigroup(point([0, 0, 1]))).contains("several branches"));
    let all = two.weierstrass_semigroups(point([0, 0, 1])).unwrap();
    let generators: Vec<_> = all.iter().map(|semigroup| semigroup.minimal_generators()).collect();
    assert_eq!(generators, [vec![3, 4, 5], vec![2, 5]]);

    let line_at_infinity = curve(3, &[([0, 0, 1], 1)]).unwrap();
    let semigroup = line_at_infinity.weierstrass_semigroup(point([1, 1, 0])).unwrap();
    assert_eq!(semigroup.minimal_generators(), [1]);
}

#[test]
fn a_curve_without_a_genus_says_why() {
    for p in [0, 3, 5] {
        let genus = |terms: &[([usize; 3], i64)]| refusal(curve(p, terms).unwrap().genus());
        assert!(genus(&[([2, 0, 0], 1), ([0, 2, 0], 1)]).contains("not irreducible"));
        assert!(genus(&[([2, 0, 1], 1), ([0, 1, 2], 1)]).contains("not irreducible"));
        assert!(genus(&[([1, 0, 2], 1), ([0, 1, 2], 1)]).contains("not reduced"));
        assert!(genus(&[([2, 1, 0], 1)]).contains("not reduced"));
        assert!(refusal(curve(p, &[([2, 0, 0], 1), ([0, 1, 0], 1)])).contains("homogeneous"));
        assert!(refusal(curve(p, &[([0, 0], 1)])).contains("constant"));
        assert!(refusal(curve(p, &[([1], 1)])).contains("two or three"));
    }
}
