use super::kernels::PRIMES;
use super::{Random, cubic_field, finite_extension, gf9, number_fields, parameter, parameters};
use arithmetic::Scalar::Small;
use arithmetic::crt::Crt;
use arithmetic::field_arithmetic::Arithmetic;
use arithmetic::integer::{
    Integer, {self},
};
use arithmetic::large_prime_field::LargePrimeField;
use arithmetic::reduction::{Reduction, log_sum};
use arithmetic::table_field::TableField;
use arithmetic::vector::Entry;
use arithmetic::{Field, Poly, Q, Scalar, huge_integer};
use runtime::word::{is_prime, lifting_primes};

/// The axioms, and division of polynomials, on elements that `special` generates.
fn keeps_the_contract(k: &Field, special: &Scalar) {
    let mut random = Random(5);
    for round in 0..200 {
        let [a, b, c] =
            [1, 5, round % 40].map(|exponent| k.pow(&random.element(k, special), exponent));
        assert!(k.equal(&k.mul(&a, &k.add(&b, &c)), &k.add(&k.mul(&b, &a), &k.mul(&c, &a))));
        assert!(k.equal(&k.add(&k.sub(&a, &b), &b), &a));
        assert!(c.is_zero() || k.equal(&k.mul(&k.div(&a, &c), &c), &a));
        assert_eq!(k.natural(round + 1).is_zero(), !k.is_unit(round + 1));
        let (f, g) = (random.poly(k, special, round % 7, 9), random.poly(k, special, round % 3, 4));
        let (quotient, mut remainder) = f.clone().div_rem(k, &g);
        assert!(remainder.end() < g.end());
        remainder.add_product(k, &k.one(), &quotient, &g);
        assert!(remainder.equals(k, &f));
        let mut normal = f.clone();
        normal.normalize(k, f.degree());
        assert!(normal.monic(k).equals(k, &f.monic(k)));
    }
}

#[test]
fn every_field_keeps_the_contract() {
    keeps_the_contract(Q, &Scalar::fraction(&i64::MIN.into(), &3.into()));
    keeps_the_contract(Q, &Scalar::Small(i64::MAX));
    keeps_the_contract(&Field::of_characteristic(2), &Small(1));
    keeps_the_contract(&Field::of_characteristic(32749), &Small(32000));
    keeps_the_contract(&Field::wide(u64::MAX - 58), &(u64::MAX - 60).into_scalar());
    keeps_the_contract(&gf9(), &Small(2));
    keeps_the_contract(
        &Field::Table(
            TableField::new(2, &[1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]).unwrap(),
        ),
        &Small(65535),
    );
    keeps_the_contract(&cubic_field().into(), &super::coordinates(Q, &[1, 2]));
    let (k, special) = finite_extension(257, 3, &[5, 0, 256]);
    keeps_the_contract(&k, &special);
    // A tower over a ground whose own elements have coordinates. 3 is no square in it.
    let tower = k.adjoin(Poly::new(&k, 0, vec![k.neg(&k.natural(3)), Scalar::ZERO, k.one()]));
    keeps_the_contract(&tower.clone().into(), &tower.add(&tower.root(), &k.raised(&special)));
    let large = Field::LargePrime(LargePrimeField::new((Integer::ONE << 89) - 1));
    keeps_the_contract(&large, &(Integer::ONE << 88).into());
    number_fields().iter().for_each(|(k, special)| keeps_the_contract(k, special));
    for k in [0, 2, 7].map(parameters) {
        keeps_the_contract(&k, &k.div(&parameter(&k, 1), &k.add(&parameter(&k, 2), &k.one())));
    }
}

#[test]
fn fractions_at_the_ends_of_a_word_stay_in_lowest_terms() {
    let sizes = [1, 2, 6, 35, (1 << 62) + 2, i128::from(i64::MAX), 1 << 63, 3 << 63];
    let tops = sizes.iter().flat_map(|&n| [n, -n]).chain([0]).map(Integer::from);
    let all: Vec<_> = tops.flat_map(|top| sizes.map(|n| (top.clone(), Integer::from(n)))).collect();
    for ((a, b), (c, d)) in all.iter().flat_map(|x| all.iter().map(move |y| (x, y))) {
        let (x, y) = (Scalar::fraction(a, b), Scalar::fraction(c, d));
        assert_eq!(Q.add(&x, &y), Scalar::fraction(&(a * d + c * b), &(b * d)));
        assert_eq!(Q.mul(&x, &y), Scalar::fraction(&(a * c), &(b * d)));
    }
}

#[test]
fn primality_is_decided() {
    let by_trial =
        |n: u64| n > 1 && (2..n).take_while(|d| d * d <= n).all(|d| !n.is_multiple_of(d));
    assert!((0..5000).all(|n| is_prime(n) == by_trial(n)));
    // A strong pseudoprime to the first eleven prime bases.
    assert!(!is_prime(149_491 * 747_451 * 34_233_211));
    assert!(!is_prime(829 * 1657) && !is_prime(151 * 751 * 28351));
    assert!(PRIMES.into_iter().all(is_prime));
}

#[test]
fn residues_give_back_integers_and_fractions() {
    let mut random = Random(6);
    for count in [2, 5, 8, 9, 33, 48, 49, 192, 193, 700] {
        let primes: Vec<u64> = lifting_primes().take(count).collect();
        let (crt, words) =
            (Crt::new(&primes), (0..count * 49 / 64).map(|_| random.word()).collect::<Vec<_>>());
        let n = integer::from_words(count % 2 == 0, &words);
        assert_eq!(crt.integer(primes.iter().map(|&p| Reduction::new(p).integer(&n))), n);
        let half = crt.modulus() >> 1;
        for n in [-&half, &half - 1, -Integer::ONE, Integer::ZERO, half] {
            assert_eq!(crt.integer(primes.iter().map(|&p| integer::residue(&n, p))), n);
        }
        let fraction =
            Scalar::fraction(&Integer::from(-1234567), &integer::pow(&7.into(), 4 * count));
        let residue = crt.integer(primes.iter().map(|&p| fraction.residue(p).unwrap()));
        assert_eq!(crt.fraction(&residue), Some(fraction));
    }
}

#[test]
fn a_huge_monomial_takes_one_word() {
    let power = Poly::term(Q, Q.one(), 1 << 40).pow(Q, 1000);
    assert_eq!((power.degree(), power.coefficients().len()), (1000 << 40, 1));
}

#[test]
fn the_gcd_of_huge_integers_is_right() {
    let mut random = Random(9);
    let common = integer::from_words(false, &(0..3000).map(|_| random.word()).collect::<Vec<_>>());
    let (a, b) = (integer::pow(&3.into(), 400_000), integer::pow(&7.into(), 230_000));
    assert_eq!(integer::gcd(&(&a * &common), &-(&b * &common)), common);
    assert_eq!(integer::gcd(&a, &a), a);
    assert_eq!(integer::gcd(&(&a * &b + 1), &a), Integer::ONE);
    for n in [&b, &Integer::ONE, &(&a - 1)] {
        assert!((integer::inverse(n, &a) * n % &a).is_one());
    }
}

#[test]
fn sums_of_powers_are_bounded_closely() {
    let mut random = Random(10);
    for count in 1..200 {
        let logs: Vec<f64> = (0..count).map(|_| random.within(0..=4000) as f64 / 97.0).collect();
        let exact = logs.iter().map(|log| log.exp2()).sum::<f64>().log2();
        assert!((exact..exact + 0.6).contains(&log_sum(logs.into_iter())));
    }
}

#[test]
fn residues_and_short_gcds_are_those_of_the_crate() {
    let mut random = Random(17);
    for (count, p) in (0..60).flat_map(|count| PRIMES.map(|p| (count, p))) {
        let word = |_| if count % 5 == 0 { u64::MAX } else { random.word() };
        let n = integer::from_words(count % 2 == 0, &(0..count).map(word).collect::<Vec<_>>());
        assert_eq!(Integer::from(integer::residue(&n, p)), integer::modulo(&n, &p.into()));
        let (short, long) = (Integer::from(p), (&n * p) << 70);
        assert_eq!(integer::gcd(&(&long + 6), &short), integer::gcd(&6.into(), &short));
        assert_eq!(integer::gcd(&-&short, &long), short);
    }
}

#[test]
fn huge_products_quotients_and_roots_are_those_of_the_crate() {
    let mut random = Random(18);
    let mut number = |count: usize| {
        integer::from_words(count % 2 == 1, &Vec::from_iter((0..count).map(|_| random.word())))
    };
    for [long, short] in [[262_201, 40], [150_000, 115_001], [70_000, 69_001]] {
        let (a, b) = (number(long), number(short));
        assert!(huge_integer::product(&a, &b) == &a * &b);
        let (quotient, rest) = huge_integer::div_rem(&a, &b);
        assert!(quotient == &a / &b && rest == a - quotient * b);
    }
    // The leading words alone give a quotient that is too large.
    let (b, quotient) = ((Integer::ONE << (64 * 70_000)) - 1, Integer::ONE << 6400);
    assert!(huge_integer::div_rem(&(&b * &quotient - 1), &b) == (quotient - 1, b - 1));
    for (count, exponent) in (1..8).flat_map(|count| [2, 3, 7, 100].map(|e| (2 * count, e))) {
        let base = number(count) * 257 + 1;
        let power = integer::pow(&base, exponent);
        assert_eq!(huge_integer::root(&power, exponent), base);
        assert_eq!(huge_integer::root(&(&power - 1), exponent), &base - 1);
        assert_eq!(huge_integer::without_powers(power * 5, &base), (5.into(), exponent));
    }
}
