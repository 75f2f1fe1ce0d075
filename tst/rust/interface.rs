//! The Rust interface against plain arithmetic on its own coefficients.

mod plain;

use plain::{Plain, Random};
use rustsemival::Valuation::{Global, Local};
use rustsemival::{
    Algebra, BigInt, BigRational, CancelToken, Error, Multivariate, Polynomial, Series, Settings,
    plane_curves, primitive_parametrization, subduction,
};
use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::mpsc;

type Outcome = Result<(), Error>;

const CHARACTERISTICS: [u64; 5] = [0, 2, 3, 32003, (1 << 61) - 1];

fn poly(characteristic: u64, exponents: &[usize]) -> Polynomial {
    Polynomial::from_coefficients(characteristic, exponents.iter().map(|&n| (n, BigInt::from(1))))
        .unwrap()
}

/// Seeded curves with a numerical semigroup, of both kinds and over each field.
fn algebras(random: &mut Random) -> Vec<(Algebra, Vec<Polynomial>)> {
    let kinds = CHARACTERISTICS.into_iter().flat_map(|p| [(p, Local), (p, Global)]);
    let curves = kinds.cycle().take(150).map(|(p, kind)| {
        let curve: Vec<_> = (0..random.below(2) + 2).map(|_| random.polynomial(p)).collect();
        (Algebra::new(kind, &curve).unwrap(), curve)
    });
    let found: Vec<_> = curves.filter(|(algebra, _)| algebra.semigroup().is_ok()).collect();
    assert!(found.len() > 100);
    found
}

#[test]
fn values_and_membership_agree_with_elimination() -> Outcome {
    let mut random = Random(1);
    for (algebra, curve) in algebras(&mut random) {
        let (p, kind, semigroup) =
            (algebra.characteristic(), algebra.valuation(), algebra.semigroup()?);
        let seeds = [random.polynomial(p), random.polynomial(p)];
        let below =
            |values: BTreeSet<usize>| values.into_iter().filter(|&n| n < 24).collect::<Vec<_>>();
        let expected = below(plain::values(kind, &curve, &[poly(p, &[0])]));
        assert_eq!((0..24).filter(|&n| semigroup.contains(n)).collect::<Vec<_>>(), expected);
        assert_eq!(semigroup.multiplicity(), expected[1]);
        assert_eq!(semigroup.gaps().count() as u128, semigroup.genus());
        for n in 0..12 {
            let element = algebra.element_with_value(n)?;
            assert_eq!(
                element.as_ref().map(|f| Plain::of(f).value(kind)),
                expected.contains(&n).then_some(n)
            );
            assert_eq!(algebra.contains(element.unwrap_or(poly(p, &[n])))?, expected.contains(&n));
        }
        let derivatives: Vec<_> =
            curve.iter().map(|f| Plain::of(f).derivative().polynomial()).collect();
        for (seeds, basis) in [
            (&seeds[..], algebra.module_basis(&seeds)?),
            (&derivatives, algebra.kahler_differentials()?),
        ] {
            let generators = algebra.module_values(seeds)?;
            let ideal = (0..24)
                .filter(|&n| generators.iter().any(|&g| g <= n && semigroup.contains(n - g)));
            assert_eq!(ideal.collect::<Vec<_>>(), below(plain::values(kind, &curve, seeds)));
            assert_eq!(
                basis.iter().map(|f| Plain::of(f).value(kind)).collect::<Vec<_>>(),
                generators
            );
        }
        let again = Algebra::new(kind, algebra.minimal_reduced_basis()?)?;
        let larger = Algebra::new(kind, curve.iter().chain(&seeds[..1]))?;
        assert!(
            again.equals(&algebra)?
                && again.generators_are_a_basis()?
                && larger.contains_algebra(&algebra)?
        );
        assert_eq!(larger.equals(&algebra)?, algebra.contains(&seeds[0])?);
    }
    Ok(())
}

#[test]
fn expressions_divisions_and_deformations_hold_by_substitution() -> Outcome {
    let mut random = Random(2);
    for (algebra, curve) in algebras(&mut random) {
        let (p, kind) = (algebra.characteristic(), algebra.valuation());
        for f in algebra.minimal_reduced_basis()? {
            let found = algebra.express(&f, Some(20))?.unwrap();
            assert!(found.precision.is_none_or(|reached| reached == 20 && kind == Local));
            assert!(
                Plain::at(&found.polynomial, &curve)
                    .minus(&Plain::of(&f))
                    .vanishes_to(found.precision)
            );
        }
        let f = random.polynomial(p);
        assert_eq!(algebra.express(&f, None)?.is_some(), algebra.contains(&f)?);
        let moved: Vec<_> = curve
            .iter()
            .map(|f| Plain::of(f).minus(&Plain::of(&poly(p, &[0]))).polynomial())
            .collect();
        let division = subduction(kind, &f, &moved, None)?;
        let rest = Plain::of(&f).minus(&Plain::at(&division.quotient, &moved));
        assert!(rest.minus(&Plain::of(&division.remainder)).vanishes_to(division.precision));
        let deformation = algebra.toric_deformation(None, None)?;
        let at_one = [&deformation.basis[..], &[poly(p, &[0])]].concat();
        for (relation, member) in deformation.ideal.iter().zip(&deformation.family) {
            assert!(Plain::at(relation, &deformation.basis).vanishes_to(deformation.precision));
            assert!(Plain::at(member, &at_one).vanishes_to(deformation.precision));
        }
        assert_eq!(
            deformation.binomials.len(),
            rustsemival::kernel_binomials(&algebra.semigroup()?.minimal_generators())?.len()
        );
    }
    Ok(())
}

#[test]
fn the_routes_of_a_plane_curve_agree() -> Outcome {
    let (mut random, mut tame) = (Random(3), 0);
    for p in CHARACTERISTICS.into_iter().cycle().take(150) {
        let pair = [poly(p, &[random.below(5) + 2]), random.polynomial(p)];
        let equation = plane_curves::implicit_equation(&pair[0], &pair[1])?;
        assert!(Plain::at(&equation, &pair).vanishes_to(None));
        let is_primitive = primitive_parametrization(&pair)?.inner == poly(p, &[1]);
        assert_eq!(plane_curves::has_one_place_at_infinity(&equation)?, is_primitive);
        if !is_primitive {
            continue;
        }
        let [local, global] =
            [Local, Global].map(|kind| rustsemival::semigroup_of_values(kind, &pair).unwrap());
        assert_eq!(
            plane_curves::semigroup_of_branch(&equation)?.minimal_generators(),
            local.minimal_generators()
        );
        assert_eq!(
            plane_curves::semigroup_at_infinity(&equation)?.minimal_generators(),
            global.minimal_generators()
        );
        if p == 0 || p > 3 {
            let branch = plane_curves::local_sequences(&pair[0], &pair[1])?;
            let curve = plane_curves::global_sequences(&pair[0], &pair[1])?;
            assert_eq!(plane_curves::sequences_at_infinity(&equation)?, curve);
            assert_eq!(
                branch.multiplicities.iter().map(|m| (m * (m - 1)) as u128).sum::<u128>(),
                local.conductor()
            );
            for (kind, found, semigroup) in
                [(Local, branch.sequences, local), (Global, curve, global)]
            {
                let values = found.roots.iter().map(|root| Plain::at(root, &pair).value(kind));
                assert!(
                    values.eq(found.r[1..].iter().copied())
                        && found.conductor == semigroup.conductor()
                );
            }
            tame += 1;
        }
    }
    assert!(tame > 40);
    Ok(())
}

#[test]
fn delta_sequences_come_back_from_their_curves() -> Outcome {
    let sequences = plane_curves::delta_sequences_with_conductor(12)?;
    assert_eq!(sequences.len(), 6);
    for r in sequences {
        let curve = plane_curves::curve_with_delta_sequence(&r)?;
        let found = plane_curves::sequences_at_infinity(&curve)?;
        assert!(plane_curves::is_delta_sequence(r.clone())? && found.r == r);
        if r.len() == 3 {
            assert_eq!(plane_curves::approximate_root(&curve, found.d[1])?, found.roots[1]);
        }
    }
    assert!(!plane_curves::is_delta_sequence([4, 6, 13])?);
    Ok(())
}

#[test]
fn the_papers_invariants() -> Outcome {
    let tail = Series::quotient(&poly(0, &[15]), &Polynomial::new(0, &[(0, "1"), (1, "-1")])?)?;
    let space = Algebra::new(Local, [poly(0, &[4, 5]).into(), poly(0, &[6]).into(), tail])?;
    assert_eq!(
        (space.is_gorenstein()?, space.cohen_macaulay_type()?, space.embedding_dimension()?),
        (false, 2, 3)
    );
    assert_eq!(space.tjurina_number(), Ok(13));
    assert!(matches!(space.zariski_invariant(), Err(Error::Invalid(_))));
    assert_eq!(space.milnor_number(), Ok(2 * space.semigroup().unwrap().genus()));
    let plane = Algebra::new(Local, [poly(0, &[6]), poly(0, &[9, 10])])?;
    assert_eq!(
        (plane.milnor_number()?, plane.tjurina_number()?, plane.zariski_invariant()?),
        (42, 35, Some(10))
    );
    let basis = [poly(0, &[4]), poly(0, &[6, 7]), Polynomial::new(0, &[(13, "2"), (14, "1")])?]
        .map(Series::from);
    let algebra = Algebra::new(Local, &basis[..2])?;
    assert_eq!(algebra.toric_deformation(Some(&basis), None)?.precision, None);
    assert!(matches!(algebra.toric_deformation(Some(&basis[..2]), None), Err(Error::Invalid(_))));
    Ok(())
}

#[test]
fn degrees_may_have_a_common_divisor() -> Outcome {
    let algebra = Algebra::new(Global, [poly(5, &[4]), poly(5, &[4, 2])])?;
    assert_eq!(algebra.minimal_reduced_basis()?, [poly(5, &[2])]);
    assert_eq!(algebra.semigroup().unwrap_err(), Error::CommonDivisor(2));
    assert!(algebra.contains(poly(5, &[6]))? && !algebra.contains(poly(5, &[3]))?);
    assert!(!algebra.contains(Series::quotient(&poly(5, &[2]), &poly(5, &[0, 2]))?)?);
    assert!(!algebra.contains_algebra(&Algebra::new(Local, [poly(5, &[2]), poly(5, &[3])])?)?);
    Ok(())
}

#[test]
fn coefficients_of_any_size_go_in_and_out() -> Outcome {
    let c = BigRational::new(-BigInt::from(7).pow(100), BigInt::from(2).pow(64));
    let g = Polynomial::from_coefficients(0, [(6, BigInt::from(1).into()), (7, c.clone())])?;
    let element = Algebra::new(Local, [poly(0, &[4]), g])?.element_with_value(13)?.unwrap();
    assert_eq!(element.coefficients()[1], (15, -&c * &c / BigInt::from(2)));
    let unreduced = BigRational::new_raw(6.into(), (-4).into());
    assert_eq!(
        Polynomial::from_coefficients(0, [(1, unreduced)])?,
        Polynomial::new(0, &[(1, "-3/2")])?
    );
    Ok(())
}

#[test]
fn bad_input_is_refused() -> Outcome {
    let (algebra, one) = (Algebra::new(Global, [poly(0, &[2])])?, || BigInt::from(1));
    let refusals = [
        Polynomial::from_coefficients(0, [(1, BigRational::new_raw(one(), 0.into()))]).err(),
        Polynomial::from_coefficients(4, [(1, one())]).err(),
        Multivariate::new(3, 1, [([1], BigRational::new(one(), 3.into()))]).err(),
        Multivariate::new(0, 2, [([1], one())]).err(),
        Series::quotient(&poly(0, &[1]), &poly(0, &[2])).err(),
        Series::quotient(&poly(0, &[1]), &poly(0, &[])).err(),
        Algebra::new(Local, Vec::<Series>::new()).err(),
        Algebra::new(Local, [poly(0, &[0])]).err(),
        Algebra::new(Local, [poly(0, &[2]), poly(2, &[3])]).err(),
        Algebra::new(Global, [Series::truncated(poly(0, &[2]), 9)?]).err(),
        algebra.contains(Series::truncated(poly(0, &[2]), 9)?).err(),
        algebra.contains(poly(7, &[2])).err(),
        algebra.equals(&Algebra::new(Global, [poly(7, &[2])])?).err(),
        algebra.is_gorenstein().err(),
        plane_curves::semigroup_of_branch(&Multivariate::new(0, 1, [([1], one())])?).err(),
        plane_curves::semigroup_at_infinity(&Multivariate::new(0, 2, [([0, 0], one())])?).err(),
    ];
    for (index, refusal) in refusals.iter().enumerate() {
        assert!(matches!(refusal, Some(Error::Invalid(_))), "{index}: {refusal:?}");
    }
    assert_eq!(algebra.element_with_value(usize::MAX), Err(Error::Overflow));
    assert_eq!(algebra.express(poly(0, &[2]), Some(usize::MAX)), Err(Error::Overflow));
    Ok(())
}

#[test]
fn settings_hold_within_their_scope() -> Outcome {
    let wide = Algebra::new(
        Local,
        [poly(0, &[100_000, 100_001]), poly(0, &[100_002]), poly(0, &[100_003, 100_009])],
    )?;
    let tight = Settings::new().memory_limit(1 << 16);
    assert_eq!(tight.apply(|| wide.semigroup()).unwrap_err(), Error::Memory { limit: 1 << 16 });
    let curve = [poly(0, &[32]), poly(0, &[48, 56, 60, 62, 63])];
    let basis = |threads| {
        Settings::new().threads(threads).apply(|| rustsemival::minimal_reduced_basis(Local, &curve))
    };
    assert_eq!(basis(1)?, basis(3)?);

    // This list has no end in sight, so only the token can end the call.
    let token = CancelToken::new();
    let settings = Settings::new().cancelled_by(&token);
    std::thread::scope(|scope| {
        let call = scope
            .spawn(|| settings.apply(|| plane_curves::delta_sequences_with_conductor(1_000_002)));
        std::thread::sleep(std::time::Duration::from_millis(50));
        token.cancel();
        assert_eq!(call.join().unwrap(), Err(Error::Interrupted));
    });
    let algebra = Algebra::new(Local, &curve)?;
    assert_eq!(settings.apply(|| algebra.semigroup()).unwrap_err(), Error::Interrupted);
    let shared = std::thread::scope(|scope| scope.spawn(|| algebra.semigroup()).join().unwrap())?;
    assert_eq!(shared.minimal_generators(), [32, 48, 104, 212, 426, 853]);
    Ok(())
}

#[test]
fn calls_work_while_a_thread_ends() {
    fn conductor() -> Result<u128, Error> {
        let curve = [poly(0, &[4]), poly(0, &[6, 7])];
        Settings::new()
            .threads(2)
            .apply(|| Ok(Algebra::new(Local, curve)?.semigroup()?.conductor()))
    }
    struct LastCall(mpsc::Sender<Result<u128, Error>>);
    impl Drop for LastCall {
        fn drop(&mut self) {
            self.0.send(conductor()).unwrap();
        }
    }
    thread_local!(static LAST_CALL: Cell<Option<LastCall>> = const { Cell::new(None) });
    let (sender, receiver) = mpsc::channel();
    // What is set first is dropped last, after anything of the library's.
    let thread = std::thread::spawn(|| {
        LAST_CALL.set(Some(LastCall(sender)));
        conductor()
    });
    assert_eq!([thread.join().unwrap(), receiver.recv().unwrap()], [Ok(16), Ok(16)]);
}
