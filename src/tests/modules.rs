use super::branches::{branches, points_up_to, ring};
use super::dense::Image;
use super::{Random, gf9, number_fields, parameter, parameters};
use arithmetic::Scalar::Small;
use arithmetic::vector::Entry;
use arithmetic::{EXACT, Field, Poly, Q, Scalar};
use germ::branches::Attained;
use germ::ring::LocalRing;
use runtime::word::lifting_primes;
use std::collections::BTreeSet;
use subalgebra::Generator;

type Values = BTreeSet<Vec<usize>>;

/// A curve whose values are few enough to be tried one by one.
fn small_curve(k: &Field, special: &Scalar, random: &mut Random) -> (Vec<Vec<Poly>>, LocalRing) {
    loop {
        let given = branches(k, special, random);
        let Ok(curve) = ring(k, &given) else { continue };
        let conductor = curve.conductor().unwrap();
        if conductor.iter().map(|c| c + 1).product::<usize>() <= 200
            && conductor.iter().all(|&c| c <= 9)
        {
            return (given, curve);
        }
    }
}

/// The closure of some values under minima, and under sums with `steps`, cut at the conductor.
fn generated(start: &[Vec<usize>], steps: &[Vec<usize>], conductor: &[usize]) -> Values {
    let pairwise = |a: &[usize], b: &[usize], operation: fn(usize, usize) -> usize| -> Vec<_> {
        (0..a.len()).map(|i| operation(a[i], b[i]).min(conductor[i])).collect()
    };
    let (mut all, mut open) = (Values::new(), start.to_vec());
    while let Some(v) = open.pop() {
        if all.insert(v.clone()) {
            open.extend(steps.iter().map(|step| pairwise(&v, step, |a, b| a + b)));
            open.extend(all.iter().map(|other| pairwise(&v, other, usize::min)));
        }
    }
    all
}

/// `generate` gives `small` from the list, and from no part of it.
fn assert_minimal(list: &[Vec<usize>], small: &Values, generate: impl Fn(&[Vec<usize>]) -> Values) {
    assert_eq!(&generate(list), small);
    for dropped in 0..list.len() {
        assert_ne!(&generate(&[&list[..dropped], &list[dropped + 1..]].concat()), small);
    }
}

fn orders(element: &[Poly]) -> Vec<usize> {
    element.iter().map(|f| if f.is_zero() { EXACT } else { f.order() }).collect()
}

fn check_ring(k: &Field, curve: &LocalRing, image: &Image, random: &mut Random) {
    let (conductor, listed) = (curve.conductor().unwrap(), curve.small_elements().unwrap());
    let small: Values = listed.iter().map(<[_]>::to_vec).collect();
    let zero = [vec![0; conductor.len()]];
    let generators = curve.minimal_good_generators(&listed).unwrap();
    assert_minimal(&generators, &small, |list| generated(&zero, list, &conductor));

    let mut tried = points_up_to(&conductor);
    tried.retain(|_| random.within(0..=3) == 0);
    for value in tried {
        let beyond = |(&n, &c): (&usize, &usize)| match random.within(0..=2) {
            _ if n < c => n,
            0 => EXACT,
            more => n + more - 1,
        };
        let wanted: Vec<_> = value.iter().zip(&conductor).map(beyond).collect();
        let bounds: Vec<_> = wanted.iter().map(|&n| (n != EXACT).then_some(n)).collect();
        match curve.element(&bounds, &[]).unwrap() {
            Attained::By(f) => assert!(orders(&f) == wanted && image.contains(&f)),
            Attained::Never => assert!(!small.contains(&value)),
            Attained::OverLargerField => {
                assert!(small.contains(&value) && !(1..=value.len()).all(|n| k.is_unit(n)));
            }
        }
    }
}

fn check_module(k: &Field, curve: &LocalRing, image: &Image, seeds: &[Vec<Poly>]) {
    let module_of = |list: &[Vec<Poly>]| {
        curve.module(&list.concat().into_iter().map(Generator::from).collect::<Vec<_>>())
    };
    let vanishes = (0..seeds[0].len()).any(|i| seeds.iter().all(|f| f[i].is_zero()));
    let Ok(module) = module_of(seeds) else { return assert!(vanishes) };
    let (dense, ideal) = (image.module(seeds), curve.module_values(&module).unwrap());
    let small: Values = ideal.small.iter().map(<[_]>::to_vec).collect();
    let conductor = small.last().unwrap();
    let moved = |v: &[usize]| v.iter().zip(&ideal.least).map(|(a, b)| a + b).collect::<Vec<_>>();
    for v in points_up_to(&conductor.iter().map(|c| c + 1).collect::<Vec<_>>()) {
        let cut: Vec<_> = v.iter().zip(conductor).map(|(&n, &c)| n.min(c)).collect();
        assert_eq!(dense.has_value(&moved(&v)), small.contains(&cut));
    }
    assert_eq!(dense.hilbert(&ideal.least), 0);

    let steps: Vec<_> = curve.small_elements().unwrap().iter().map(<[_]>::to_vec).collect();
    let generate = |list: &[Vec<usize>]| generated(list, &steps, conductor);
    assert_minimal(&ideal.minimal_good_generators, &small, generate);

    // The basis generates the module and its values, and is the same from other generators.
    let basis = curve.module_basis(&module).unwrap();
    assert!(basis.iter().all(|f| dense.contains(f)));
    assert_eq!(image.module(&basis).delta(), dense.delta());
    let cut = |f: &Vec<Poly>| {
        let entries = orders(f).into_iter().zip(&ideal.least).zip(conductor);
        entries.map(|((n, least), &c)| (n - least).min(c)).collect()
    };
    assert_eq!(generate(&basis.iter().map(cut).collect::<Vec<_>>()), small);
    let again = curve.module_basis(&module_of(&basis).unwrap()).unwrap();
    assert_eq!(again.len(), basis.len());
    assert!(again.concat().iter().zip(&basis.concat()).all(|(f, g)| f.equals(k, g)));
}

fn check(k: &Field, special: &Scalar, curves: usize) {
    let mut random = Random(24);
    for _ in 0..curves {
        let (given, curve) = small_curve(k, special, &mut random);
        let image = Image::new(k, &given, curve.conductor().unwrap().iter().max().unwrap() + 9);
        check_ring(k, &curve, &image, &mut random);
        let mut entry = |_| match random.within(0..=4) {
            4 => Poly::zero(),
            order => random.poly(k, special, order, 2),
        };
        let seeds = [0, 1].map(|_| (0..given.len()).map(&mut entry).collect());
        check_module(k, &curve, &image, &seeds);
    }
}

#[test]
fn modules_and_elements_of_several_branches_agree_with_dense_linear_algebra() {
    check(&Field::of_characteristic(2), &Small(1), 40);
    check(&Field::of_characteristic(3), &Small(2), 30);
    check(&gf9(), &Small(2), 10);
    check(Q, &Q.natural(3), 6);
    let (k, special) = &number_fields()[0];
    check(k, special, 1);
    let k = &parameters(0);
    check(k, &parameter(k, 1), 1);
}

/// Over a prime field nothing is lifted. The first lifting prime sees another curve.
#[test]
fn lifted_elements_are_those_of_a_prime_field() {
    const P: u64 = 1_000_000_007;
    let (finite, mut random) = (&Field::wide(P), Random(25));
    let image = |f: &Poly| f.map(finite, |c| c.residue(P).unwrap().into_scalar());
    let unlucky = Q.natural(lifting_primes().next().unwrap() as usize);
    for special in [Q.inv(&Q.natural(3)), unlucky].iter().cycle().take(16) {
        let (given, curve) = small_curve(Q, special, &mut random);
        let images: Vec<_> =
            given.iter().map(|branch| branch.iter().map(image).collect()).collect();
        let [exact, expected] = [curve, ring(finite, &images).unwrap()]
            .map(|curve| curve.module_basis(&curve.differentials().unwrap()).unwrap().concat());
        assert_eq!(exact.iter().map(image).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_hilbert_function_agrees_with_dense_linear_algebra() {
    for (k, curves) in [(&Field::of_characteristic(2), 60), (&gf9(), 20), (Q, 6)] {
        let (mut random, mut checked) = (Random(7), 0);
        while checked < curves {
            let mut given = branches(k, &k.one(), &mut random);
            given.truncate(random.within(1..=2));
            if given.len() == 1 {
                given[0].iter_mut().for_each(|f| *f = f.clone().shifted(random.within(2..=4)));
            }
            let Ok(curve) = ring(k, &given) else { continue };
            let conductor = curve.conductor().unwrap().into_iter().max().unwrap();
            let largest = curve.semigroups().iter().map(|r| r[0]).max().unwrap();
            if conductor <= 20 {
                checked += 1;
                let mut found = curve.hilbert_function(4).unwrap();
                found.resize(4, curve.multiplicity() as usize);
                let image = Image::new(k, &given, conductor + 4 * largest);
                assert_eq!(found, image.hilbert_function(4));
            }
        }
    }
}
