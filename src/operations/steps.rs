//! Single steps on a list of series, for which no algebra object is kept.

use subalgebra::methods::primitive::decompose;
use subalgebra::questions::subduction::subduce;

operations! {
    section "Single steps";

    kernel "semigroup" (algebra: KeptAlgebra) = algebra.semigroup()?;
    gap SemigroupOfValuesOfCurve_Local(Curve) on BRANCH;
    gap SemigroupOfValuesOfCurve_Global(Curve) on GLOBAL;
    /// The semigroup of values of the algebra that the polynomials generate.
    c rsv_semigroup_new(valuation: Valuation, count: usize, generators[count]: &Polynomial)
        -> (out: Semigroup) = semigroup_of_values(valuation, &cloned(generators))?;

    kernel "basis" (algebra: KeptAlgebra) = algebra.primitive()?.minimal_reduced_basis()?;
    gap SemigroupOfValuesOfCurve_Local:basis(Curve, Word("basis")) on BRANCH;
    gap SemigroupOfValuesOfCurve_Global:basis(Curve, Word("basis")) on GLOBAL;
    /// The minimal reduced basis of that algebra: monic, and by increasing value.
    c rsv_basis_new(valuation: Valuation, count: usize, generators[count]: &Polynomial)
        -> (out: Vec<Polynomial>) = minimal_reduced_basis(valuation, &cloned(generators))?;

    kernel "element" (algebra: KeptAlgebra, n: SignedValue) =
        n.element(|n| algebra.primitive()?.element(n))?;
    gap SemigroupOfValuesOfCurve_Local:element(Curve, LargeValue) on BRANCH;
    gap SemigroupOfValuesOfCurve_Global:element(Curve, LargeValue) on GLOBAL;

    kernel "is basis" (algebra: KeptAlgebra) = algebra.is_basis()?;
    gap IsBasisOfCurve_Local(Curve) on BRANCH;
    gap IsBasisOfCurve_Global(Curve) on GLOBAL;

    kernel "subduction" (
        k: &Field, kind: Valuation, divisors: Vec<Generator>, [f]: [Generator; 1],
        precision: Precision, numbers: Indeterminates
    ) = {
        let numbers = numbers.exactly(divisors.len())?;
        let (division, constants) = subduce(k, kind, f, divisors, precision)?;
        let quotient = write::terms(k, division.quotient, numbers);
        let reached = write::precision(division.precision);
        (quotient, division.remainder, reached, write::elements(k, &constants))
    };
    gap Subduction_Local(Stranger, Curve) on BRANCH;
    gap Subduction_Local:precision(Member, Curve, Precision);
    gap Subduction_Global(Stranger, Curve) on GLOBAL;
    /// The remainder of f by the divisors as given: none of its exponents is in the monoid of their
    /// values. It holds modulo x^reached. A local division stops at `precision`; 0 asks for the
    /// conductor of that monoid or one past the largest degree, whichever is more.
    c rsv_remainder(
        valuation: Valuation, f: &Polynomial, count: usize, divisors[count]: &Polynomial,
        precision: Precision
    ) -> (reached: Precision, out: Polynomial) = {
        let (rest, reached) = crate::remainder(valuation, f, &cloned(divisors), precision)?;
        (reached, rest)
    };
    /// Like rsv_remainder, for series too, and with f = quotient(divisors) + remainder.
    c rsv_subduction(
        valuation: Valuation, f: &Series, count: usize, divisors[count]: &Series,
        precision: Precision
    ) -> (reached: Precision, quotient: Multivariate, remainder: Polynomial) = {
        let found = subduction(valuation, f, divisors, precision)?;
        (found.precision, found.quotient, found.remainder)
    };

    kernel "primitive" (k: &Field, _: Valuation, polynomials: Vec<Generator>) =
        decompose(k, &polynomials).map(|found| (found.inner, found.outer))?;
    gap PrimitiveParametrization(Polynomials) on BRANCH | GLOBAL;
    /// The polynomials as outer_i(inner), with inner monic, zero at 0 and of the largest degree.
    c rsv_primitive_parametrization(count: usize, polynomials[count]: &Polynomial)
        -> (inner: Polynomial, outer: Vec<Polynomial>) =
        primitive_parametrization(&cloned(polynomials)).map(|found| (found.inner, found.outer))?;
}
