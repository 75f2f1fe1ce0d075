# Projective curves and their places as text.

_RustSemival.AddKind("projective", IsProjectivePlaneCurve,
C -> [C!.equation, C!.constants,
      _RustSemival.Indeterminates(C!.input, C!.input.numbers)],
{F, constants, coordinates} -> _RustSemival.HasConstantDenominator(F)
  and _RustSemival.ListOf(_RustSemival.IsKnownUnivariate)(coordinates)
  and ForAny([2, 3], n -> _RustSemival.AreIndeterminates(coordinates, n))
  and _RustSemival.IsConstantField(constants)
  and IsIdenticalObj(FamilyObj(One(constants)),
                     CoefficientsFamily(FamilyObj(F))),
{F, constants, coordinates} -> _RustSemival.Checked(
  _RustSemival.ProjectiveCurve(F, constants,
    List(coordinates, IndeterminateNumberOfLaurentPolynomial))));

# The kernel finds the places over the point again.
_RustSemival.AddKind("place", IsPlaceOfCurve,
P -> [P!.curve, P!.point, P!.branch],
{C, point, branch} -> IsProjectivePlaneCurve(C) and IsDenseList(point)
  and IsPosInt(branch),
function(C, point, branch)
  local places;
  places := _RustSemival.PlacesOver(C, point);
  _RustSemival.Require(branch <= Length(places), "one `place` does not exist");
  return places[branch];
end);
