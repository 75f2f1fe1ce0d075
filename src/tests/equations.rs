use super::{Random, dense, gf9, number_fields, parameter, parameters};
use arithmetic::Scalar::Small;
use arithmetic::vector::Entry;
use arithmetic::{Field, Poly, Q, Scalar};
use germ::equation::parametrization::Class;
use germ::equation::tangent_cone::TangentCone;
use germ::equation::{branch_generators, colength};
use germ::plane::Bivariate;
use germ::plane::bivariate::Term;
use germ::plane::common_factor::{
    partials, {self},
};
use germ::ring::LocalRing;
use germ::topology::Topology;
use runtime::word::lifting_primes;
use std::time::Duration;
use subalgebra::Generator;

fn sparse(k: &Field, special: &Scalar, random: &mut Random, low: usize, high: usize) -> Bivariate {
    let term = |_| {
        let degree = random.within(low..=high);
        let x = random.within(0..=degree);
        (x, degree - x, random.element(k, special))
    };
    Bivariate::from_terms(k, (0..5).map(term).collect())
}

/// A product of powers, perturbed in higher degree: its tangents repeat and are often conjugate.
fn germ(k: &Field, special: &Scalar, random: &mut Random) -> Bivariate {
    let mut f = Bivariate::monomial(k, 0, 0);
    for _ in 0..random.within(1..=2) {
        let low = random.within(1..=2);
        let high = low + random.within(0..=2);
        f = f.mul(k, &sparse(k, special, random, low, high).pow(k, random.within(1..=3)));
    }
    let order = f.terms().iter().map(|term| term.0 + term.1).min().unwrap_or(2);
    f.add_multiple(k, &k.one(), &sparse(k, special, random, order + 1, order + 5))
}

fn ring(k: &Field, f: &Bivariate) -> runtime::error::Result<LocalRing> {
    let curve = LocalRing::of_equation(k, f.terms(), [Scalar::ZERO, Scalar::ZERO]);
    runtime::run(crate::hosts::system::default_settings(), || curve.topology().map(drop))?;
    Ok(curve)
}

fn substitute(k: &Field, terms: &[Term], pair: &[Poly; 2], end: usize) -> Poly {
    let mut sum = Poly::zero();
    for (x, y, c) in terms {
        let factors = std::iter::repeat_n(&pair[0], *x).chain(std::iter::repeat_n(&pair[1], *y));
        sum.add_multiple(k, c, 0, &factors.fold(Poly::one(k), |f, g| f.mul_below(k, g, end)));
    }
    sum
}

/// By Dedekind's formula, F_y has the order of the conductor plus that of x'. So has F_x
/// with y'.
fn check_branch(k: &Field, terms: &[Term], pair: &[Poly; 2], end: usize) -> (Vec<usize>, usize) {
    let orders =
        partials(k, terms).map(|f| substitute(k, &f, pair, end)).into_iter().zip(pair.iter().rev());
    let known =
        orders.map(|(f, g)| (f, g.derivative(k))).filter(|(f, g)| !f.is_zero() && !g.is_zero());
    let conductor = known.map(|(f, g)| f.order() - g.order()).min().unwrap();
    assert!(substitute(k, terms, pair, end + conductor).is_zero());
    let branch =
        LocalRing::of_branches(k, vec![pair.iter().cloned().map(Generator::from).collect()])
            .unwrap();
    (branch.semigroups()[0].clone(), conductor)
}

fn check_parametrizations(k: &Field, terms: &[Term], curve: &LocalRing) -> bool {
    let (topology, conductor) = (curve.topology().unwrap(), curve.conductor().unwrap());
    // The classes of conjugates give these without the matrix.
    assert_eq!((curve.semigroups(), &conductor), (&topology.semigroups[..], &topology.conductor()));
    assert_eq!(curve.delta(), Ok(topology.delta()));
    let end = 2 * (conductor.iter().max().unwrap() + curve.multiplicity() as usize + 1);
    let (mut found, mut rational) = (Vec::new(), Vec::new());
    for class in curve.parametrizations(end).unwrap() {
        let Class { extension: Some(extension), pair, .. } = class else {
            found.push(check_branch(k, terms, &class.pair, end));
            rational.push(class.pair.map(Generator::from).into());
            continue;
        };
        assert_eq!(k.factors(extension.modulus()).unwrap().len(), 1);
        let terms: Vec<_> = terms.iter().map(|(x, y, c)| (*x, *y, k.raised(c))).collect();
        let count = extension.dimension();
        found.extend(vec![check_branch(&extension.into(), &terms, &pair, end); count]);
    }
    let mut expected: Vec<_> = topology.semigroups.iter().cloned().zip(conductor).collect();
    expected.sort();
    found.sort();
    assert_eq!(found, expected);
    let splits = rational.len() == found.len();
    if splits {
        let branches = LocalRing::of_branches(k, rational).unwrap();
        assert_eq!(&standard(branches.topology().unwrap()), topology);
        assert_eq!(branches.tjurina_number(), curve.tjurina_number());
        let short = curve
            .parametrizations(0)
            .unwrap()
            .into_iter()
            .map(|class| class.pair.map(Generator::from).into());
        assert_eq!(
            &standard(LocalRing::of_branches(k, short.collect()).unwrap().topology().unwrap()),
            topology
        );
    }
    splits
}

fn standard(topology: &Topology) -> Topology {
    topology.reordered(&topology.standard_order())
}

fn check(k: &Field, special: &Scalar, count: usize, largest: u128) {
    let (mut random, mut kinds) = (Random(2), [0, 0]);
    while kinds[0] + kinds[1] < count {
        let f = germ(k, special, &mut random);
        let terms = f.terms();
        let only_branch = branch_generators(k, &terms).ok();
        let Ok(curve) = ring(k, &f) else {
            assert_eq!(only_branch, None);
            assert!(terms.is_empty() || common_factor::is_repeated_at_origin(k, &terms));
            continue;
        };
        let semigroups = curve.semigroups();
        assert_eq!(only_branch, (semigroups.len() == 1).then(|| semigroups[0].clone()));
        if curve.delta().unwrap() > largest {
            continue;
        }
        let [by_x, by_y] = partials(k, &terms);
        if curve.delta().unwrap() <= 12 {
            assert_eq!(
                curve.tjurina_number().ok(),
                dense::colength(k, &[&terms, &by_x, &by_y], 60)
            );
            let milnor = curve.milnor_number().unwrap();
            assert_eq!(
                milnor,
                dense::colength(k, &[&by_x, &by_y], milnor.map_or(18, |n| n as usize + 6))
            );
        }
        kinds[usize::from(check_parametrizations(k, &terms, &curve))] += 1;

        // Another equation of the germ, in other coordinates.
        let unit = sparse(k, special, &mut random, 1, 2).add_multiple(
            k,
            &k.one(),
            &Bivariate::monomial(k, 0, 0),
        );
        let moved = sparse(k, special, &mut random, 2, 2).add_multiple(
            k,
            &k.one(),
            &Bivariate::monomial(k, 0, 1),
        );
        let line =
            Bivariate::monomial(k, 1, 0).add_multiple(k, special, &Bivariate::monomial(k, 0, 1));
        let changed = terms.iter().fold(Bivariate::new(Vec::new()), |sum, (x, y, c)| {
            let powers: Vec<_> =
                [(0, *x), (1, *y)].into_iter().filter(|power| power.1 > 0).collect();
            sum.add_multiple(k, c, &Bivariate::product(k, &[moved.clone(), line.clone()], &powers))
        });
        let other = ring(k, &changed.mul(k, &unit)).unwrap();
        assert_eq!(
            (other.topology(), other.tjurina_number()),
            (curve.topology(), curve.tjurina_number())
        );
        assert_eq!(curve.has_equation(f.mul(k, &unit).terms()), Ok(true));
        let forms = [&curve, &ring(k, &f.mul(k, &unit)).unwrap()]
            .map(|c| Bivariate::from_terms(k, c.normal_equation(14).unwrap()));
        assert!(forms[0].clone().add_multiple(k, &k.neg(&k.one()), &forms[1]).is_zero());
    }
    assert!(kinds[0] > 0 && kinds[1] > 0);
}

#[test]
fn equations_over_finite_fields_agree_with_their_branches() {
    check(&Field::of_characteristic(2), &Small(1), 250, 60);
    check(&Field::of_characteristic(3), &Small(2), 250, 60);
    check(&Field::of_characteristic(5), &Small(2), 100, 60);
    check(&gf9(), &Small(2), 60, 40);
}

#[test]
fn equations_over_number_fields_agree_with_their_branches() {
    check(Q, &Q.natural(3), 80, 20);
    number_fields().iter().for_each(|(k, special)| check(k, special, 15, 6));
}

#[test]
fn intersection_numbers_are_colengths_and_see_common_factors() {
    fn check(k: &Field, special: &Scalar) {
        let mut random = Random(9);
        for _ in 0..60 {
            let [f, g, h] = [2, 1, 0].map(|low| sparse(k, special, &mut random, low, 4));
            let [a, b] = [&f, &g].map(|f| f.terms());
            let number = colength::intersection(k, &a, &b);
            assert_eq!(number, dense::colength(k, &[&a, &b], 21));
            let [a, b] = [f, g].map(|f| f.mul(k, &h).terms());
            let is_unit = h.terms().iter().any(|term| term.0 + term.1 == 0);
            assert_eq!(colength::intersection(k, &a, &b), number.filter(|_| is_unit));
        }
    }
    check(&Field::of_characteristic(2), &Small(1));
    check(&gf9(), &Small(2));
    check(Q, &Q.natural(lifting_primes().next().unwrap() as usize));
}

/// A last term whose denominator no beginning shows, and a polynomial branch, come in turn.
#[test]
fn long_parametrizations_satisfy_their_equations() {
    fn check(k: &Field, special: &Scalar, rounds: usize, end: usize) -> usize {
        let (mut random, mut conjugate) = (Random(14), 0);
        for round in 0..rounds {
            let mut f = sparse(k, special, &mut random, 2, 5);
            f = f.add_multiple(k, &k.natural(1 + round % 6), &Bivariate::monomial(k, 0, 2));
            if round % 3 == 1 {
                f = f.add_multiple(k, &k.inv(&k.natural(7)), &Bivariate::monomial(k, end / 3, 1));
            } else if round % 3 == 2 {
                let terms =
                    vec![(0, 1, k.natural(3)), (2, 0, special.clone()), (end / 2, 0, k.one())];
                f = f.mul(k, &Bivariate::from_terms(k, terms));
            }
            let Ok(curve) = ring(k, &f) else { continue };
            for Class { extension, pair, precision } in curve.parametrizations(end).unwrap() {
                assert!(precision >= end);
                conjugate += usize::from(extension.is_some());
                let raised = |c: Scalar| if extension.is_some() { k.raised(&c) } else { c };
                let terms: Vec<_> =
                    f.terms().into_iter().map(|(x, y, c)| (x, y, raised(c))).collect();
                check_branch(&extension.map_or_else(|| k.clone(), From::from), &terms, &pair, end);
            }
        }
        conjugate
    }
    assert!(check(Q, &Q.inv(&Q.natural(2)), 24, 170) > 2);
    check(Q, &Q.natural(lifting_primes().next().unwrap() as usize), 6, 60);
    check(&gf9(), &Small(3), 12, 170);
    number_fields().iter().for_each(|(k, special)| _ = check(k, special, 3, 48));
}

/// Each method alone, on ideals of two to four generators.
#[test]
fn both_kinds_of_standard_basis_give_the_colength() {
    fn check(k: &Field, special: &Scalar, rounds: usize) {
        let (mut random, mut finished) = (Random(10), 0);
        for round in 0..rounds {
            let polys =
                (0..2 + round % 3).map(|i| sparse(k, special, &mut random, 1 + (round + i) % 3, 4));
            let polys: Vec<_> = polys.map(|f| f.terms()).filter(|f| !f.is_empty()).collect();
            let generators: Vec<&[Term]> = polys.iter().map(Vec::as_slice).collect();
            if generators.len() < 2 {
                continue;
            }
            let expected = dense::colength(k, &generators, 21);
            assert_eq!(
                colength::by_cuts(k, &generators, &generators, None, &mut |_| None),
                expected
            );
            let mut search = TangentCone::new(k, &generators).unwrap();
            // The few rounds over slow fields count their work by the clock, so they get ample time.
            let beside = Duration::from_millis(if rounds < 10 { 2000 } else { 4 });
            if let Some(found) = search.colength_beside(beside) {
                assert_eq!(found, expected);
                finished += 1;
            }
        }
        assert!(finished > rounds / 2);
    }
    [2, 3, 32003, 65537]
        .into_iter()
        .for_each(|p| check(&Field::of_characteristic(p), &Small(1), 150));
    check(&gf9(), &Small(3), 60);
    check(Q, &Q.inv(&Q.natural(lifting_primes().next().unwrap() as usize)), 40);
    check(Q, &Q.natural(3), 60);
    let ([(k, special), ..], with_parameter) = (number_fields(), &parameters(3));
    check(&k, &special, 6);
    check(with_parameter, &parameter(with_parameter, 1), 6);
}

/// The first question may be one that needs no resolution. It must refuse the same germs.
#[test]
fn milnor_and_tjurina_numbers_do_not_depend_on_an_earlier_resolution() {
    fn check(k: &Field, special: &Scalar) {
        let (mut random, mut refused) = (Random(12), 0);
        for round in 0..80 {
            let mut f = germ(k, special, &mut random);
            if round % 4 == 0 {
                f = f.mul(k, &sparse(k, special, &mut random, round / 4 % 2, 2).pow(k, 2));
            }
            let new = || LocalRing::of_equation(k, f.terms(), [Scalar::ZERO, Scalar::ZERO]);
            let settings = crate::hosts::system::default_settings;
            let tjurina = runtime::run(settings(), || new().tjurina_number());
            let milnor = runtime::run(settings(), || new().milnor_number());
            let resolved = ring(k, &f);
            let resolved = || resolved.as_ref().map_err(Clone::clone);
            assert_eq!(tjurina, resolved().and_then(LocalRing::tjurina_number));
            assert_eq!(milnor, resolved().and_then(LocalRing::milnor_number));
            refused += usize::from(tjurina.is_err());
        }
        assert!((5..65).contains(&refused), "{refused}");
    }
    check(&Field::of_characteristic(2), &Small(1));
    check(&gf9(), &Small(3));
    check(Q, &Q.natural(3));
}

/// A square of conjugate tangents gives a square root at every step, which is in the field.
#[test]
fn roots_in_towers_over_an_imperfect_field_keep_the_degrees_low() {
    let curve = |k: &Field, a: Scalar, n: usize| {
        let terms = vec![(0, 2, k.one()), (1, 1, k.one()), (2, 0, a), (0, 3, k.one())];
        let square = Bivariate::from_terms(k, terms).pow(k, 2);
        ring(k, &square.add_multiple(k, &k.one(), &Bivariate::monomial(k, n, 0))).unwrap()
    };
    let (k, (finite, special)) = (&parameters(2), super::finite_extension(2, 31, &[0, 1]));
    for n in [7, 9, 17, 25, 61] {
        let found = runtime::within_budget(1 << 28, || curve(k, parameter(k, 1), n)).unwrap();
        assert_eq!(found.topology(), curve(&finite, special.clone(), n).topology());
    }
}

/// The first primes see a term vanish, and with it a worse singularity.
#[test]
fn unlucky_primes_change_no_answer() {
    let (k, mut random) = (Q, Random(6));
    let unlucky = lifting_primes().take(3).fold(k.one(), |n, p| k.mul(&n, &k.natural(p as usize)));
    let plain = Field::wide(1_000_000_007);
    let image = |f: &Bivariate| -> Vec<Term> {
        f.terms()
            .into_iter()
            .map(|(x, y, c)| (x, y, c.residue(1_000_000_007).unwrap().into_scalar()))
            .collect()
    };
    let [x, y] = [(1, 0), (0, 1)].map(|(x, y)| Bivariate::monomial(k, x, y));
    let cusp = y.pow(k, 2).add_multiple(k, &k.natural(3), &x.pow(k, 3));
    let branch = cusp.pow(k, 2).add_multiple(k, &k.natural(5), &Bivariate::monomial(k, 5, 1));
    let close = |c, n| branch.clone().add_multiple(k, &c, &x.pow(k, n));
    let twins = branch.mul(k, &close(unlucky.clone(), 24).add_multiple(k, &k.one(), &x.pow(k, 26)));
    let lines = x.pow(k, 12).add_multiple(k, &k.one(), &y.pow(k, 12));
    let dense = (13..20).fold(lines.clone(), |f, n| {
        f.add_multiple(k, &unlucky, &sparse(k, &k.natural(7), &mut random, n, n))
    });
    for f in [twins, dense, lines.add_multiple(k, &unlucky, &Bivariate::monomial(k, 7, 7))] {
        assert_eq!(
            germ::equation::classes_of_branches(k, &f.terms()).map(|found| found.topology().0),
            germ::equation::classes_of_branches(&plain, &image(&f)).map(|found| found.topology().0)
        );
        let (terms, [by_x, by_y]) = (f.terms(), partials(k, &f.terms()));
        let by_cuts = colength::by_cuts(k, &[&terms, &by_x, &by_y], &[&terms], None, &mut |_| None);
        assert_eq!(by_cuts, colength::tjurina(&plain, &image(&f), &|| ()));
        assert_eq!(by_cuts, colength::tjurina(k, &terms, &|| ()));
    }
}
