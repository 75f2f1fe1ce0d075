//! The ways round long computations, against those computations.

use super::algebras::{algebra, basis, generators, random_curve};
use super::{Random, gf9, number_fields, parameter, parameters};
use arithmetic::Scalar::Small;
use arithmetic::{EXACT, Field, Poly, Q, Scalar, Series};
use germ::ring::LocalRing;
use runtime::error::{Error, Result};
use subalgebra::Valuation::{
    Global, Local, {self},
};
use subalgebra::data::rows::Products;
use subalgebra::data::{AperyBasis, Span};
use subalgebra::methods::division::{
    Keep, {self},
};
use subalgebra::methods::{coordinates, global, local, luroth};
use subalgebra::{Algebra, Curve, Generator};

fn all_equal(k: &Field, found: &[Poly], expected: &[Poly]) -> bool {
    found.len() == expected.len() && found.iter().zip(expected).all(|(f, g)| f.equals(k, g))
}

/// The dividend from its digits, with a product for each.
fn undivided(k: &Field, apery_basis: &AperyBasis, digits: &Poly, cap: usize) -> Poly {
    let (mut products, mut sum) = (Products::new(k, &apery_basis.factors, cap), Poly::zero());
    for (n, c) in digits.terms() {
        let row = apery_basis.values.factor(n).map(|monomial| products.get(&monomial).poly.clone());
        sum.add_multiple(k, &c, 0, &row.unwrap_or_else(|| Poly::term(k, k.one(), n)));
    }
    sum.window(0..cap)
}

#[test]
fn long_dense_divisions_add_up() {
    let mut random = Random(41);
    for (round, kind) in [Local, Global].into_iter().cycle().take(36).enumerate() {
        let k = &Field::wide([2, 5, (1 << 50) - 27][round % 3]);
        let (m, length) = (random.within(16..=30), random.within(500..=900));
        let dense = |random: &mut Random, value: usize| match kind {
            Local => random.poly(k, &k.one(), value, [12, 70, length][round / 2 % 3]),
            Global => random.poly(k, &k.one(), 0, value).reversed(value),
        };
        let values = [m, m + random.within(1..=4), 5 * m + 1];
        let factors = values[..2 + round / 6 % 2].iter().map(|&n| dense(&mut random, n).into());
        let apery_basis = AperyBasis::of_factors(k, kind, factors.collect());
        let cap = if kind == Local { length } else { EXACT };
        let orders = &[3, 40][..1 + round / 12 % 2];
        let dividends: Vec<Series> =
            orders.iter().map(|&n| random.poly(k, &k.one(), n, length).into()).collect();
        let digits = division::divide(k, apery_basis.clone(), dividends.clone(), cap, Keep::Digits);
        for (f, digits) in dividends.iter().zip(digits) {
            assert_eq!(
                undivided(k, &apery_basis, &digits.poly, cap),
                f.poly.window(0..cap),
                "{round}"
            );
        }
    }
}

/// The reduced basis by the general method, in the field itself.
fn plain_basis(k: &Field, span: &Span) -> Result<Vec<Poly>> {
    let apery_basis = if span.curve.kind == Local {
        local::apery_basis(k, span)
    } else {
        global::apery_basis(k, span)
    }?;
    let values = match span.ring {
        Some(ring) => apery_basis.values.ideal_generators(ring),
        None => apery_basis.values.minimal_generators(),
    };
    let powers: Vec<_> = values.iter().map(|&n| Series::power_of_x(k, n)).collect();
    let remainders = division::classically(
        k,
        apery_basis.clone(),
        powers.clone(),
        apery_basis.cap(),
        Keep::Remainder,
    );
    Ok(powers.into_iter().zip(remainders).map(|(f, r)| f.poly.sub(k, &r.poly)).collect())
}

/// The algebra of `polys`, and the module of `seeds` over it.
fn assert_agrees(k: &Field, kind: Valuation, polys: &[Poly], seeds: &[Poly]) -> bool {
    let curve = &Curve::new(k, kind, generators(polys)).unwrap();
    let expected = match plain_basis(k, &curve.algebra(k)) {
        Ok(expected) => expected,
        Err(error) => {
            assert!(matches!(error, Error::CommonDivisor(2..)), "{error}");
            assert_eq!(basis(k, kind, polys).err(), Some(error));
            return false;
        }
    };
    assert!(all_equal(k, &basis(k, kind, polys).unwrap(), &expected));
    let whole = algebra(k, kind, polys);
    let normalized = generators(seeds).into_iter().map(|f| f.normalized(k, kind)).collect();
    let span = Span { curve, seeds: normalized, ring: Some(whole.semigroup().unwrap()) };
    assert!(all_equal(
        k,
        &whole.module_basis(generators(seeds)).unwrap(),
        &plain_basis(k, &span).unwrap()
    ));
    true
}

/// Redundant, high, shifted and reparametrised generators, and bases that are fed back.
fn takes_every_shape(k: &Field, special: &Scalar, high: usize, rounds: usize) {
    let (mut random, mut primitive) = (Random(42), 0);
    for (round, kind) in [Local, Global].into_iter().cycle().take(rounds).enumerate() {
        let mut polys = random_curve(&mut random, k, special, 4);
        let mut seeds = vec![random.poly(k, special, 1, 2), random.poly(k, special, 2, 1)];
        let inner = Poly::new(k, usize::from(kind == Local), vec![k.one(), k.one()]);
        match round / 2 % 6 {
            0 => polys.push(polys[0].mul(k, &polys[1])),
            1 => polys.push(random.poly(k, special, high, round / 12 % 2)),
            2 => match basis(k, kind, &polys) {
                Err(Error::CommonDivisor(2..)) => {}
                found => polys = found.unwrap(),
            },
            3 => polys = [4, 5, 6 + round % 3].map(|n| inner.pow(k, n)).into(),
            4 => seeds = vec![polys[0].clone(), polys[1].clone(), random.poly(k, special, high, 0)],
            _ => polys = polys.iter().map(|f| f.compose(k, &inner)).collect(),
        }
        primitive += usize::from(assert_agrees(k, kind, &polys, &seeds));
    }
    assert!(primitive > rounds / 2);
}

#[test]
fn every_shape_of_generators_gives_the_plain_answer() {
    takes_every_shape(Q, &Q.inv(&Q.natural(2)), 130, 120);
    [2, 3, 32003]
        .into_iter()
        .for_each(|p| takes_every_shape(&Field::of_characteristic(p), &Small(1), 900, 120));
    number_fields().iter().for_each(|(k, special)| takes_every_shape(k, special, 40, 12));
    for k in [0, 2, 3, 257, 65537].map(parameters) {
        takes_every_shape(&k, &parameter(&k, 2), 12, 12);
    }
}

#[test]
fn sparse_global_curves_around_another_centre_give_the_plain_answer() {
    let ([(numbers, root), ..], with_parameter) = (number_fields(), parameters(3));
    let special = parameter(&with_parameter, 1);
    let mut random = Random(46);
    for (k, centre, rounds) in
        [(Q, Q.inv(&Q.natural(2)), 40), (&numbers, root, 4), (&with_parameter, special, 4)]
    {
        let line = Poly::new(k, 0, vec![centre, k.one()]);
        for round in 0..rounds {
            let binomial = |_| {
                let degree = random.within(4..=10) * (1 + round % 4 / 3);
                let lower =
                    Poly::term(k, k.natural(random.within(0..=2)), 2 * random.within(0..=1));
                Poly::term(k, k.one(), degree).sub(k, &lower).compose(k, &line)
            };
            let polys: Vec<_> = (0..3).map(binomial).collect();
            assert_agrees(k, Global, &polys, std::slice::from_ref(&line));
        }
    }
}

/// In some a last term, which no beginning shows, makes the short generators a wrong guess.
#[test]
fn dense_coordinates_give_the_plain_answer() {
    fn check(k: &Field, special: &Scalar, rounds: usize) {
        let (mut random, mut guesses) = (Random(47), 0);
        for round in 0..rounds {
            let sum = |exponents: &[usize]| {
                Poly::from_terms(k, exponents.iter().map(|&n| (n, k.one())).collect())
            };
            let mut polys = match round % 2 {
                0 => vec![sum(&[16]), sum(&[24, 28, 30, 31])],
                _ => vec![sum(&[36]), sum(&[48, 49]), sum(&[78, 80])],
            };
            if round % 3 == 2 {
                polys[1].add_multiple(k, special, random.within(140..=170), &Poly::one(k));
            }
            let given = polys.clone();
            for (i, f) in polys.iter_mut().enumerate() {
                f.add_multiple(
                    k,
                    &random.element(k, special),
                    0,
                    &given[(i + 1).min(given.len() - 1)].pow(k, 2),
                );
                f.add_product(k, special, &given[0], &given[i]);
            }
            let curve = Curve::new(k, Local, generators(&polys)).unwrap();
            guesses +=
                usize::from(coordinates::plainer(k, &curve, &curve.values(k).unwrap()).is_some());
            let expected =
                plain_basis(k, &Curve::new(k, Local, generators(&given)).unwrap().algebra(k));
            assert!(all_equal(k, &basis(k, Local, &polys).unwrap(), &expected.unwrap()), "{round}");
        }
        assert!(guesses > rounds / 2);
    }
    check(Q, &Q.natural(3), 12);
    check(&Field::of_characteristic(3), &Small(2), 12);
    check(&gf9(), &Small(3), 6);
    let [(k, special), ..] = number_fields();
    check(&k, &special, 1);
}

/// The first specialisations see zero where the field does not.
#[test]
fn unlucky_specializations_change_nothing() {
    for (k, special) in number_fields() {
        let first = k.primes().take(2).fold(special, |c, p| k.mul(&c, &k.natural(p as usize)));
        takes_every_shape(&k, &first, 9, 12);
    }
    let k = &parameters(0);
    let first = k.natural(k.primes().next().unwrap() as usize);
    takes_every_shape(k, &k.mul(&first, &parameter(k, 1)), 9, 12);
}

fn shortens(k: &Field, special: &Scalar, degree: usize, rounds: usize) {
    let mut random = Random(43);
    for _ in 0..rounds {
        let polys =
            [random.poly(k, special, 0, 3).reversed(3), random.poly(k, special, 0, 4).reversed(4)];
        // The degrees are coprime.
        let apery_basis =
            Curve::new(k, Global, generators(&polys)).unwrap().apery_basis(k).unwrap();
        let dividends =
            vec![Series::power_of_x(k, degree), random.poly(k, special, 0, degree).into()];
        let expected = division::classically(
            k,
            apery_basis.clone(),
            dividends.clone(),
            EXACT,
            Keep::Remainder,
        );
        let found = apery_basis.divide(k, dividends, EXACT, Keep::Remainder);
        assert!(found.iter().zip(&expected).all(|(f, g)| f.poly.equals(k, &g.poly)));
    }
}

#[test]
fn remainders_of_high_degree_are_those_of_the_whole_division() {
    shortens(Q, &Q.natural(3), 160, 12);
    [2, 3, 32003]
        .into_iter()
        .for_each(|p| shortens(&Field::of_characteristic(p), &Small(1), 700, 40));
    let [(k, special), ..] = number_fields();
    shortens(&k, &special, 140, 2);
}

/// Functions of h = u / v that give h back: h^2 (h - 1) over h^3 is 1 - 1 / h.
fn finds_the_inner_order(k: &Field, special: &Scalar) {
    let mut random = Random(44);
    for round in 0..30 {
        let order = 1 + round % 4;
        let (u, v) = (random.poly(k, special, order, 2), random.poly(k, special, 0, round % 3));
        let at = |m: usize, n: usize| {
            let sum = u.clone().sub(k, &v);
            let top = u.pow(k, m).mul(k, &sum.pow(k, n));
            Generator::quotient(k, top, v.pow(k, m + n)).unwrap().fraction(k)
        };
        assert_eq!(luroth::inner_order(k, &[at(2, 1), at(3, 0), at(4, 2)]), order);
    }
}

#[test]
fn luroth_holds_in_every_characteristic() {
    [2, 3, 32003]
        .into_iter()
        .for_each(|p| finds_the_inner_order(&Field::of_characteristic(p), &Small(1)));
    finds_the_inner_order(&gf9(), &Small(2));
    finds_the_inner_order(Q, &Q.natural(5));
    let k = &parameters(2);
    finds_the_inner_order(k, &parameter(k, 1));
}

/// The polynomials at u / v.
fn at_quotient(k: &Field, polys: &[Poly], u: &Poly, v: &Poly) -> Vec<Generator> {
    let at = |f: &Poly| {
        let mut top = Poly::zero();
        for (n, c) in f.terms() {
            top.add_product(k, &c, &u.pow(k, n), &v.pow(k, f.degree() - n));
        }
        Generator::quotient(k, top, v.pow(k, f.degree())).unwrap()
    };
    polys.iter().map(at).collect()
}

#[test]
fn invariants_and_first_terms_hold_in_any_parameter() {
    let (k, mut random, special) = (Q, Random(45), &Q.natural(3));
    let invariants = |generators| {
        let branch = LocalRing::of_algebra(Algebra::new(k, Local, generators)?)?;
        let plane = (branch.tjurina_number(), branch.zariski_invariant());
        let dimensions = (branch.embedding_dimension()?, branch.cohen_macaulay_type()?);
        Ok::<_, Error>((branch.semigroups().to_vec(), plane, dimensions))
    };
    for round in 0..60 {
        let polys = random_curve(&mut random, k, special, 14);
        let (u, v) = (random.poly(k, special, 1, round % 2), random.poly(k, special, 0, round % 3));
        let moved = Algebra::new(k, Local, at_quotient(k, &polys, &u, &v)).unwrap();
        assert_eq!(invariants(moved.given().to_vec()), invariants(generators(&polys)));
        if let Err(error) = moved.semigroup() {
            assert!(matches!(error, Error::CommonDivisor(2..)), "{error}");
            assert_eq!(moved.basis_leading_terms(5), Err(error));
            continue;
        }
        let leading_terms = moved.basis_leading_terms(5).unwrap();
        let whole = moved.minimal_reduced_basis().unwrap();
        assert_eq!(leading_terms.len(), whole.len());
        for (start, f) in leading_terms.iter().zip(whole) {
            assert_eq!(*start, f.window(0..start.end()));
            assert!(start == f || start.term_count() >= 5);
        }
    }
}
