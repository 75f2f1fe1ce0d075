//! Plane curves, from a pair of series or an equation.

use germ::equation::colength;
use germ::plane::approximate_root::approximate_root;
use germ::plane::{characteristic, implicit};
use germ::{equation, infinity};
use semigroup::ValueSet;
use subalgebra::data::polynomials;

operations! {
    /// An equation has two variables: x first, and then y.
    section "Plane curves";

    kernel "implicit equation" (k: &Field, _: Valuation, pair: [Generator; 2], plane: Plane) = {
        let pair = polynomials(&pair)?;
        write::bivariate(k, &implicit::implicit_equation(k, pair[0], pair[1])?, &plane.0)
    };
    // The two were multiplied by x^`shift`.
    kernel "equation of quotients" (
        k: &Field, _: Valuation, pair: [Generator; 2], plane: Plane, shift: usize
    ) = {
        let pair = components(k, &pair, shift, 2)?.remove(0);
        write::bivariate(k, &implicit::equation_of_quotients(k, &pair[0], &pair[1]), &plane.0)
    };
    gap ImplicitEquationOfCurve(Polynomials) on PLANE_BRANCH | PLANE_GLOBAL;
    gap ImplicitEquationOfCurve:coordinates(Stranger, Stranger);
    /// The resultant of x - f and y - g, monic in y.
    c rsv_plane_implicit_equation(f: &Polynomial, g: &Polynomial) -> (out: Multivariate) =
        plane_curves::implicit_equation(f, g)?;

    kernel "branch" (k: &Field, f: PlaneTerms) =
        ValueSet::generated_by(equation::branch_generators(k, &f.terms)?);
    gap SemigroupOfValuesOfPlaneBranch(Curve) on BRANCH_EQUATION;
    /// The semigroup of the germ at the origin, which must be one reduced branch.
    c rsv_plane_semigroup_of_branch(f: &Multivariate) -> (out: Semigroup) =
        plane_curves::semigroup_of_branch(f)?;

    kernel "has one place" (k: &Field, f: PlaneTerms) = infinity::has_one_place(k, f.dense(k))?;
    gap IsCurveWithSinglePlaceAtInfinity(Equation) on ONE_PLACE | EQUATION;
    /// Whether the curve is irreducible over the algebraic closure and has one place at infinity.
    c rsv_plane_has_one_place_at_infinity(f: &Multivariate) -> (result: bool) =
        plane_curves::has_one_place_at_infinity(f)?;

    kernel "one place semigroup" (k: &Field, f: PlaneTerms) = {
        let delta = infinity::semigroup_generators(k, f.dense(k))?;
        (delta.clone(), ValueSet::generated_by(delta))
    };
    gap SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity(Equation) on ONE_PLACE;
    /// The semigroup of such a curve.
    c rsv_plane_semigroup_at_infinity(f: &Multivariate) -> (out: Semigroup) =
        plane_curves::semigroup_at_infinity(f)?;

    kernel "one place" (k: &Field, f: PlaneTerms, x: usize) = {
        let (y, curve) = (f.y, infinity::one_place(k, f.dense(k))?);
        (curve.r, write::bivariates(k, &curve.roots, &[x, y]))
    };
    gap SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity:all(Equation, Word("all"))
        on ONE_PLACE;
    /// Its characteristic sequences. The characteristic must not divide both degrees.
    c rsv_plane_sequences_at_infinity(f: &Multivariate) -> (out: Sequences) =
        plane_curves::sequences_at_infinity(f)?;

    kernel "intersection number" (k: &Field, f: PlaneTerms, [g]: [PlaneTerms; 1]) =
        colength::intersection(k, &f.distinct()?, &g.distinct()?);
    gap LocalIntersectionNumber(Equation, OtherEquation) on EQUATION;
    gap LocalIntersectionNumber:function(Function, Curve) on LOCAL;
    gap LocalIntersectionNumber:curves(Curve, OtherAlgebra) on LOCAL;
    /// The dimension of K[[x, y]] modulo the two. It may be RSV_INFINITE.
    c rsv_plane_intersection_number(f: &Multivariate, g: &Multivariate) -> (result: Option<u128>) =
        plane_curves::intersection_number(f, g)?;

    kernel "approximate root" (k: &Field, f: PlaneTerms, x: usize, d: usize) = {
        let y = f.y;
        write::bivariate(k, &approximate_root(k, f.dense(k), d)?, &[x, y])
    };
    method ApproximateRoot(Equation, Degree) on ONE_PLACE;
    /// The monic G for which f - G^d has degree below n - n/d in y, where f is made monic of degree
    /// n in y.
    c rsv_plane_approximate_root(f: &Multivariate, d: usize) -> (out: Multivariate) =
        plane_curves::approximate_root(f, d)?;

    kernel "local sequences" (k: &Field, _: Valuation, pair: [Generator; 2], plane: Plane) = {
        let found = characteristic::local(k, pair)?;
        let multiplicities = characteristic::multiplicity_sequence(&found.r);
        (write::sequences(k, &found, &plane.0), characteristic::exponents(&found.r), multiplicities)
    };
    gap CharacteristicSequences_Local(Pair) on PLANE_BRANCH | BRANCH_EQUATION;
    gap CharacteristicSequences_Local:coordinates(Stranger, Stranger);
    /// The characteristic sequences of the branch (f, g), whose multiplicity the characteristic
    /// must not divide.
    c rsv_plane_local_sequences(f: &Series, g: &Series) -> (out: BranchSequences) =
        plane_curves::local_sequences(f, g)?;

    kernel "global sequences" (k: &Field, _: Valuation, pair: [Generator; 2], plane: Plane) = {
        let pair = polynomials(&pair)?;
        let (found, equation) = infinity::sequences(k, pair[0], pair[1])?;
        (write::sequences(k, &found, &plane.0), write::bivariate(k, &equation, &plane.0))
    };
    gap CharacteristicSequences_Global(Pair) on PLANE_GLOBAL;
    /// Those at infinity of the polynomial curve (f, g). The characteristic must not divide both
    /// degrees.
    c rsv_plane_global_sequences(f: &Polynomial, g: &Polynomial) -> (out: Sequences) =
        plane_curves::global_sequences(f, g)?;
}
