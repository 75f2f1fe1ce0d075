//! Each method of local division, against the one that subtracts a row at a time.

use super::Random;
use super::algebras::curve;
use crate::hosts::system::default_settings;
use arithmetic::series::Reciprocal;
use arithmetic::vector::Entry;
use arithmetic::{Field, Integer, Poly, Q, Scalar, Series};
use runtime::word::lifting_primes;
use runtime::{Settings, run};
use subalgebra::Valuation::Local;
use subalgebra::by_route;
use subalgebra::data::AperyBasis;
use subalgebra::methods::division::{Keep, classically, prime};

struct Division {
    basis: AperyBasis,
    dividends: Vec<Series>,
    cap: usize,
}

/// Its Apéry basis is free, or has a table, or is that of a module, or has a common divisor. Its
/// series are monomials, sparse, short or as long as the cap, and some are truncated.
fn random_division(
    random: &mut Random,
    (k, special): (&Field, &Scalar),
    modulus: usize,
    cap: usize,
) -> Division {
    let is_truncated = random.within(0..=4) == 0;
    let series = |random: &mut Random, order: usize| {
        let extra = [0, 2, 10, 10, 40, cap][random.within(0..=5)];
        let mut f = random.poly(k, special, order, extra);
        if random.within(0..=5) == 0 {
            f = f.filtered(&|n| (n - order).is_multiple_of(7));
        }
        match is_truncated && random.within(0..=1) == 0 {
            true => Series::new(f, order + random.within(1..=cap)),
            false => f.into(),
        }
    };
    let m = random.within(1..=modulus);
    let (is_module, unit) = (random.within(0..=4) == 0, m.next_multiple_of(4));
    let values = match random.within(0..=3) {
        _ if is_module => (0..m).map(|class| class + m * random.within(0..=6)).collect(),
        0 => vec![unit, unit / 2 * 3, 3 * unit + 1],
        1 => vec![m, m + random.within(1..=6)],
        _ => (0..4).map(|i| m + i * random.within(1..=m + 3)).collect(),
    };
    let factor = |random: &mut Random, order: usize| {
        let mut f = series(random, order);
        f.poly.normalize(k, order);
        f
    };
    let factors = values.into_iter().map(|n| factor(random, n)).collect();
    let basis = match is_module {
        true => AperyBasis::of_rows(Local, factor(random, m), factors),
        false => AperyBasis::of_factors(k, Local, factors),
    };
    let dividend = |random: &mut Random| {
        let order = random.within(0..=cap / 3);
        match random.within(0..=5) {
            0 => basis.factors[0].mul(k, &basis.factors[basis.factors.len() - 1], cap),
            1 => Poly::zero().into(),
            _ => series(random, order),
        }
    };
    let dividends = (0..[1, 2, 3, 12][random.within(0..=3)]).map(|_| dividend(random)).collect();
    Division { basis, dividends, cap }
}

impl Division {
    fn expected(&self, k: &Field, keep: Keep) -> Vec<Series> {
        classically(k, self.basis.clone(), self.dividends.clone(), self.cap, keep)
    }

    fn assert_same(&self, k: &Field, found: &[Series], expected: &[Series]) {
        assert_eq!(found.len(), expected.len());
        for (found, expected) in found.iter().zip(expected) {
            assert_eq!(found.precision.min(self.cap), expected.precision.min(self.cap));
            assert!(found.poly.equals(k, &expected.poly));
        }
    }

    fn check(&self, k: &Field, threads: usize) {
        self.check_with(k, threads, |dividends, keep| {
            self.basis.divide(k, dividends, self.cap, keep)
        });
    }

    fn check_with(
        &self,
        k: &Field,
        threads: usize,
        method: impl Fn(Vec<Series>, Keep) -> Vec<Series>,
    ) {
        let found = |keep| {
            run(Settings { threads, ..default_settings() }, || {
                Ok(method(self.dividends.clone(), keep))
            })
            .unwrap()
        };
        let remainders = self.expected(k, Keep::Remainder);
        self.assert_same(k, &found(Keep::Digits), &self.expected(k, Keep::Digits));
        self.assert_same(k, &found(Keep::Remainder), &remainders);
        let are_zero = |list: &[Series]| list.iter().all(|f| f.poly.is_zero());
        assert_eq!(are_zero(&found(Keep::Verdict)), are_zero(&remainders));
    }
}

fn over_prime_fields(check: fn(&Field, &mut Random)) {
    for p in [2, 3, 32003, 65537, (1 << 50) - 27, u64::MAX - 58] {
        check(&Field::of_characteristic(p), &mut Random(p));
    }
}

fn divides_in_blocks(k: &Field, random: &mut Random) {
    // Under qemu all the rounds take over a quarter of an hour.
    let rounds = if std::env::var_os("RUSTSEMIVAL_EMULATED").is_some() { 15 } else { 150 };
    for round in 0..rounds {
        let (modulus, cap) =
            if round % 15 == 0 { (90, 3000) } else { (40, random.within(1..=400)) };
        random_division(random, (k, &k.natural(12345)), modulus, cap).check(k, 1 + round % 4);
    }
}

#[test]
fn prime_fields_give_the_classical_digits() {
    over_prime_fields(divides_in_blocks);
}

fn divides_by_bisection(k: &Field, random: &mut Random) {
    let mut used = 0;
    for round in 0..80 {
        let cap = if round % 20 == 0 { 2500 } else { random.within(50..=600) };
        let case = random_division(random, (k, &k.natural(12345)), 30, cap);
        let (basis, dividends, blocks) = (&case.basis, &case.dividends, random.within(1..=5));
        let divide = || Ok(prime::by_bisection(k, basis.clone(), dividends.clone(), cap, blocks));
        let settings = Settings { threads: 1 + round % 3, ..default_settings() };
        if let Some(found) = run(settings, divide).unwrap() {
            case.assert_same(k, &found, &case.expected(k, Keep::Digits));
            used += 1;
        }
    }
    assert!(used > 40);
}

#[test]
fn bisection_gives_the_classical_digits() {
    over_prime_fields(divides_by_bisection);
}

/// The special numbers bring in words, huge numbers, denominators of each kind and unlucky primes.
#[test]
fn the_rationals_give_the_classical_digits() {
    let (k, random) = (Q, &mut Random(13));
    let power = |base, exponent| k.pow(&k.natural(base), exponent);
    let unlucky = |skip| Integer::from(lifting_primes().nth(skip).unwrap()).into();
    let whole = [Scalar::ZERO, k.natural(7), power(2, 31), power(3, 50), unlucky(0), unlucky(9)];
    let fractions = [k.natural(2), k.natural(105), power(7, 30), unlucky(3)].map(|n| k.inv(&n));
    for (round, special) in whole.iter().chain(&fractions).cycle().take(300).enumerate() {
        let cap = random.within(1..=if round % 10 < 2 { 160 } else { 50 });
        let case = random_division(random, (k, special), 12, cap);
        case.check(k, 1);
        for is_exact in [false, true] {
            case.check_with(k, 1 + round % 3, |dividends, keep| {
                by_route(k, &case.basis, dividends, (cap, keep), is_exact)
            });
        }
    }
}

/// The numbers pass through every count of words, and then beyond them. Some leads have two.
#[test]
fn short_rational_divisions_outgrow_their_words() {
    let (k, random) = (Q, &mut Random(20));
    for round in 0..400 {
        let near_a_word = k.sub(
            &k.pow(&k.natural(2), [5, 20, 31, 62, 63, 64, 65, 127][round % 8]),
            &k.natural(round / 8 % 3),
        );
        let special = if round % 5 < 2 { k.neg(&near_a_word) } else { near_a_word };
        let cap = random.within(4..=36);
        random_division(random, (k, &special), 6, cap).check(k, 1);
    }
}

/// They are long enough to cancel contents, to share gcds, and to be shared out among threads. The
/// oracle runs at a prime that no route uses, and a plain gcd checks the lowest terms.
#[test]
fn long_rational_divisions_have_the_classical_images() {
    let (k, image, random) = (Q, &Field::wide((1 << 61) - 1), &mut Random(19));
    let reduce = |f: &Series| Series {
        poly: f.poly.map(image, |c| c.residue(image.characteristic()).unwrap().into_scalar()),
        precision: f.precision,
    };
    let shapes = [&[40, 60, 70][..], &[60, 84, 100], &[48, 60], &[24, 36], &[30, 45, 50]];
    for (round, orders) in shapes.into_iter().cycle().take(10).enumerate() {
        let special = k.natural([5, 1000][round / 5]);
        let polys: Vec<_> = orders.iter().map(|&n| random.poly(k, &special, n, 9)).collect();
        let basis = curve(k, Local, &polys).apery_basis(k).unwrap();
        let (cap, values) = (basis.cap().min(1500), basis.values.minimal_generators());
        let dividends: Vec<_> = values.iter().map(|&n| Series::power_of_x(k, n)).collect();
        let (values, factors) = (basis.values.clone(), basis.factors.iter().map(reduce).collect());
        let (reduced, images) =
            (AperyBasis { kind: Local, values, factors }, dividends.iter().map(reduce));
        let case = Division { basis: reduced, dividends: images.collect(), cap };
        for (is_exact, threads) in [(true, 1), (true, 2), (true, 5), (false, 3)] {
            let divide =
                || Ok(by_route(k, &basis, dividends.clone(), (cap, Keep::Remainder), is_exact));
            let found = run(Settings { threads, ..default_settings() }, divide).unwrap();
            let images: Vec<_> = found.iter().map(reduce).collect();
            case.assert_same(image, &images, &case.expected(image, Keep::Remainder));
            for c in found.iter().flat_map(|f| f.poly.scalars()) {
                assert_eq!(*c, Scalar::fraction(&c.numerator(), c.denominator()));
            }
        }
    }
}

fn divides_by_units(k: &Field, random: &mut Random) {
    for (extra, length) in [(0, 9), (1, 1), (3, 500), (127, 129), (200, 1000), (700, 300)] {
        let unit = random.poly(k, &k.one(), 0, extra).monic_at(k, 0);
        let mut terms = k.vector((0..length).map(|_| k.sample(random.word())).collect());
        let expected = Series::quotient(k, &Poly::of_vector(0, terms.clone()), &unit, length);
        Reciprocal::new(k, unit.coefficients(), length).divide(k, terms.part(..));
        assert!(Poly::of_vector(0, terms).equals(k, &expected.poly));
    }
}

#[test]
fn quotients_by_pieces_are_those_by_terms() {
    over_prime_fields(divides_by_units);
}
