//! Projective plane curves: singular points, genus, places, Riemann-Roch spaces and codes.

use projective::Point;
use runtime::error::Result;

operations! {
    kernel "projective degree" (given: Projective) = given.curve.degree();
    gap ProjectivePlaneCurve(Equation) on WHOLE;

    kernel "singular points" (given: Projective) = given.curve.singular_points()?;
    gap SingularPointsOfCurve(Projective) on WHOLE;

    kernel "geometric genus" (given: Projective) = given.curve.genus()?;
    gap GeometricGenus(Projective) on WHOLE;

    // None if the point is off the curve.
    kernel "places over" (given: Projective, point: Point) = given.curve.places_over(&point)?;
    gap PlacesOfCurve(Projective, Place) on WHOLE;

    kernel "rational places" (given: Projective) = given.curve.rational_places()?;
    gap PlacesOfCurve:all(Projective);

    kernel "weierstrass semigroup" (given: Projective, place: NamedPlace) =
        given.curve.weierstrass_semigroup(&given.place(&place)?)?;
    gap WeierstrassSemigroup(Projective, Place) on WHOLE;

    kernel "functions with poles" (given: Projective, place: NamedPlace) =
        given.functions(given.curve.functions_with_poles_at(&given.place(&place)?)?);
    gap FunctionsWithPolesAt(Projective, Place) on WHOLE;

    kernel "riemann roch" (given: Projective, places: Vec<NamedPlace>, orders: Vec<isize>) = {
        let terms = places.iter().zip(orders).map(|(place, n)| Ok((given.place(place)?, n)));
        given.functions(given.curve.riemann_roch_basis(&terms.collect::<Result<Vec<_>>>()?)?)
    };
    gap RiemannRochBasis(Projective, Divisor) on WHOLE;

    kernel "one point code" (
        given: Projective, pole: NamedPlace, bound: usize, places: Vec<NamedPlace>, pack: Obj
    ) = {
        let places = places.iter().map(|place| given.place(place)).collect::<Result<Vec<_>>>()?;
        let rows = given.curve.one_point_code(&given.place(&pole)?, bound, &places)?;
        packed_rows(given.curve.field(), rows, pack)?
    };
    gap OnePointCodeMatrix(Projective, Place, Value);
}
