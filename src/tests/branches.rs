use super::dense::Image;
use super::{Random, gf9, number_fields, parameter, parameters};
use arithmetic::Scalar::Small;
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, Q, Scalar};
use germ::branches::Branches;
use germ::ring::LocalRing;
use runtime::word::lifting_primes;

pub fn ring(k: &Field, branches: &[Vec<Poly>]) -> runtime::error::Result<LocalRing> {
    LocalRing::of_branches(
        k,
        branches.iter().map(|b| b.iter().cloned().map(From::from).collect()).collect(),
    )
}

/// A refusal must name branches that dense linear algebra finds degenerate too: their δ goes on
/// growing far past the conductor that sound branches of these sizes have.
fn ring_unless_degenerate(k: &Field, given: &[Vec<Poly>]) -> Option<LocalRing> {
    let message = match ring(k, given) {
        Ok(curve) => return Some(curve),
        Err(error) => error.to_string(),
    };
    let causes = [" is a point: ", " is not primitive: ", " are the same branch"];
    let named = causes.iter().find_map(|cause| message.split_once(cause)).expect(&message).0;
    let numbers = named.split(' ').filter_map(|word| word.parse::<usize>().ok());
    let blamed: Vec<_> = numbers.map(|number| given[number - 1].clone()).collect();
    let [near, far] = [24, 28].map(|end| Image::new(k, &blamed, end).delta());
    assert!(near < far, "{message}");
    None
}

/// Some coordinates are zero, and some branches are close to the one before.
pub fn branches(k: &Field, special: &Scalar, random: &mut Random) -> Vec<Vec<Poly>> {
    let (dimension, mut all) = (random.within(2..=4), Vec::<Vec<Poly>>::new());
    for _ in 0..random.within(2..=4) {
        let base = all.last().cloned().filter(|_| random.within(0..=2) == 0);
        let coordinate = |j: usize| {
            let order = random.within(1..=4);
            let mut f = if random.within(0..=5) == 0 {
                Poly::zero()
            } else {
                random.poly(k, special, order, 3)
            };
            if let Some(base) = &base {
                f = f.shifted(2).sub(k, &base[j]);
            }
            f
        };
        all.push((0..dimension).map(coordinate).collect());
    }
    all
}

/// Returns how many curves were plane in more than two coordinates.
fn check(k: &Field, special: &Scalar, curves: usize) -> usize {
    let (mut random, mut checked, mut plane) = (Random(11), 0, 0);
    while checked < curves {
        let given = branches(k, special, &mut random);
        let Some(curve) = ring_unless_degenerate(k, &given) else { continue };
        let conductor = curve.conductor().unwrap();
        if conductor.iter().map(|c| c + 1).product::<usize>() > 700
            || conductor.iter().any(|&c| c > 14)
        {
            continue;
        }
        checked += 1;
        let image = Image::new(k, &given, conductor.iter().max().unwrap() + 9);
        assert_eq!(curve.delta().unwrap(), image.delta() as u128);
        assert_eq!(curve.embedding_dimension().unwrap(), image.embedding_dimension());
        assert_eq!(curve.cohen_macaulay_type().unwrap(), image.cohen_macaulay_type());
        let delta = |chosen: &[usize]| {
            Image::new(k, &chosen.iter().map(|&i| given[i].clone()).collect::<Vec<_>>(), 20).delta()
        };
        assert_eq!(
            curve.intersections().unwrap()[1][0],
            delta(&[0, 1]) - delta(&[0]) - delta(&[1])
        );
        for _ in 0..6 {
            let (i, n) = (random.within(0..=given.len() - 1), random.within(0..=1));
            let mut element: Vec<_> =
                given.iter().map(|b| b[0].mul(k, &b[1]).sub(k, &b[1])).collect();
            element[i].add_multiple(k, &k.one(), conductor[i] - n, &Poly::one(k));
            assert_eq!(image.contains(&element), n == 0);
            assert_eq!(
                curve.contains(&element.into_iter().map(From::from).collect::<Vec<_>>()),
                Ok(n == 0)
            );
        }
        check_values(&curve, &image, &conductor);
        // Once it is known to be plane, the same ring answers from its type.
        if curve.known_topology().is_none() && curve.topology().is_ok() {
            plane += 1;
            assert_eq!(curve.conductor().unwrap(), conductor);
            check_values(&curve, &image, &conductor);
        }
    }
    plane
}

pub fn points_up_to(last: &[usize]) -> Vec<Vec<usize>> {
    last.iter().fold(vec![Vec::new()], |points: Vec<Vec<usize>>, &c| {
        points.iter().flat_map(|v| (0..=c).map(move |n| [&v[..], &[n]].concat())).collect()
    })
}

fn check_values(curve: &LocalRing, image: &Image, conductor: &[usize]) {
    let points = points_up_to(conductor);
    let small: Vec<_> = points.iter().filter(|v| image.has_value(v)).cloned().collect();
    assert_eq!(curve.small_elements().unwrap().iter().collect::<Vec<_>>(), small);
    assert!(points.iter().all(|v| curve.has_value(v) == Ok(small.contains(v))));
    let terms = small.iter().map(|v| (powers(v), Scalar::Small(image.poincare(v))));
    assert_eq!(
        curve.poincare_polynomial().unwrap(),
        terms.filter(|term| !term.1.is_zero()).collect()
    );
}

#[test]
fn branches_over_finite_fields_agree_with_dense_linear_algebra() {
    assert!(check(&Field::of_characteristic(2), &Small(1), 60) > 0);
    assert!(check(&Field::of_characteristic(3), &Small(2), 60) > 0);
    assert!(check(&gf9(), &Small(2), 30) > 0);
}

#[test]
fn branches_over_number_fields_agree_with_dense_linear_algebra() {
    // The first prime that is tried sees zero here.
    check(Q, &Q.natural(lifting_primes().next().unwrap() as usize), 8);
    check(Q, &Q.natural(3), 20);
    for (k, special) in number_fields() {
        check(&k, &special, 2);
    }
    let k = &parameters(0);
    check(k, &parameter(k, 1), 1);
}

/// Too large for dense linear algebra, so the exact echelon form is listed instead.
#[test]
fn values_from_a_specialization_are_those_of_the_exact_space() {
    let (mut random, mut lifted) = (Random(13), 0);
    let unlucky = Q.natural(lifting_primes().next().unwrap() as usize);
    for special in [Q.natural(3), Q.add(&unlucky, &Q.one()), unlucky].iter().cycle().take(90) {
        let given = branches(Q, special, &mut random);
        let Some(curve) = ring_unless_degenerate(Q, &given) else { continue };
        let conductor = curve.conductor().unwrap();
        if conductor.iter().map(|c| c + 1).product::<usize>() > 20_000 {
            continue;
        }
        let given = given.into_iter().map(|b| b.into_iter().map(From::from).collect());
        let branches = Branches::new(Q, given.collect()).unwrap();
        let span = branches.algebra(Q);
        let (space, mut expected) = (span.cut(Q, &conductor), Vec::new());
        space.list_values(Q, &mut |value, _| expected.push(value.to_vec()));
        let found = span.values(Q, &space);
        assert_eq!(found.small.iter().collect::<Vec<_>>(), expected);
        assert_eq!(curve.poincare_polynomial().unwrap(), space.poincare_polynomial(Q));
        lifted += usize::from(found.image.is_some());
    }
    assert!(lifted > 30);
}

#[test]
fn a_branch_under_another_parameter_is_found_out() {
    fn check(k: &Field, special: &Scalar) {
        let (mut random, mut checked) = (Random(4), 0);
        for _ in 0..30 {
            let mut given = branches(k, special, &mut random);
            if ring_unless_degenerate(k, &given).is_some() {
                checked += 1;
                let [u, v] = [0, 1].map(|_| random.poly(k, special, 1, 2));
                given.push(given[0].iter().map(|f| f.compose(k, &u)).collect());
                given[0] = given[0].iter().map(|f| f.compose(k, &v)).collect();
                let message = format!("branches 1 and {} are the same branch", given.len());
                assert_eq!(ring(k, &given).err().unwrap().to_string(), message);
            }
        }
        assert!(checked > 10);
    }
    check(&Field::of_characteristic(2), &Small(1));
    check(&gf9(), &Small(2));
    check(Q, &Q.natural(5));
}
