# Points of a projective curve. The kernel takes one with its conjugates, as a
# locus: three constants, or else the coefficients of an irreducible polynomial
# and of three polynomials in its root.

local LocusInSubfield, Normalized, Locus, PointOfLocus;

_RustSemival.MapLocus := function(locus, map)
  if Length(locus) = 3 then
    return map(locus);
  fi;
  return List(locus, map);
end;

_RustSemival.LocusDegree := function(locus)
  if Length(locus) = 3 then
    return 1;
  fi;
  return Length(locus[1]) - 1;
end;

# For coordinates in a larger finite or abelian field. The products of the
# powers of two primitive elements are a basis of it over the prime field.
LocusInSubfield := function(constants, field, point)
  local Digits, roots, size, degree, powers, basis, Solve;
  if IsFFECollection(field) then
    Digits := _RustSemival.FormOf(field).coordinates;
    roots := List([constants, field],
                  K -> Z(Characteristic(K), DegreeOverPrimeField(K)));
  else
    Digits := c -> CoeffsCyc(c, Conductor(field));
    roots := List([constants, field], PrimitiveElement);
  fi;
  size := DegreeOverPrimeField(constants);
  degree := DegreeOverPrimeField(field) / size;
  powers := List([0 .. size - 1], i -> roots[1] ^ i);
  basis := ListX([0 .. degree - 1], powers, {j, c} -> Digits(c * roots[2] ^ j));
  Solve := function(c)
    local digits;
    digits := SolutionMat(basis, Digits(c));
    return List([0 .. degree - 1],
                j -> digits{j * size + [1 .. size]} * powers);
  end;
  return Concatenation(
    [Concatenation(Solve(-roots[2] ^ degree), [One(constants)])],
    List(point, Solve));
end;

# Three coordinates in one family, of which the last that is not zero is 1.
Normalized := function(C, point)
  local one;
  if IsRecord(point) and IsBound(point.point) then
    point := point.point;
  fi;
  _RustSemival.Require(IsDenseList(point) and Length(point) in [2, 3]
                       and ForAll(point, _RustSemival.IsScalar),
    "a point must be a list of two or three field elements");
  one := One(C!.constants);
  one := One(First(Concatenation(Filtered(point, c -> IsAlgebraicElement(c)
    and FamilyObj(c)!.baseField = C!.constants), [one])));
  point := List(Concatenation(point, [1]){[1 .. 3]},
                c -> _RustSemival.Lift(c, one));
  _RustSemival.Require(not ForAny(point, IsBool), "the point must lie over ",
                       "the field of constants, or over an extension of it");
  _RustSemival.Require(not ForAll(point, IsZero),
                       "the coordinates of a point must not all be zero");
  return point / Last(point, c -> not IsZero(c));
end;

Locus := function(constants, field, point)
  local modulus;
  if IsIdenticalObj(field, constants) then
    return point;
  elif not IsAlgebraicExtension(field) then
    return LocusInSubfield(constants, field, point);
  fi;
  modulus := FamilyObj(One(field))!.poly;
  return Concatenation([CoefficientsOfUnivariatePolynomial(modulus)],
                       List(point, ExtRepOfObj));
end;

# rec(point, field, locus), for a point as a user gives it.
_RustSemival.ReadProjectivePoint := function(C, point)
  local field;
  point := Normalized(C, point);
  field := C!.constants;
  if not IsIdenticalObj(FamilyObj(point[1]), FamilyObj(One(field))) then
    field := _RustSemival.DomainOf(point);
  elif not _RustSemival.AreConstants(point, field) then
    field := _RustSemival.DomainOf(
               Concatenation(GeneratorsOfField(field), point));
  fi;
  return rec(point := point, field := field,
             locus := Locus(C!.constants, field, point));
end;

# One of the points of a locus.
PointOfLocus := function(C, locus)
  local stem;
  if Length(locus) = 3 then
    return List(locus, _RustSemival.Showable);
  fi;
  stem := _RustSemival.StemField(C!.constants,
            UnivariatePolynomial(C!.constants, locus[1]));
  return List(locus{[2 .. 4]}, c -> _RustSemival.Showable(stem.Element(c)));
end;

# Rational points come first, and affine points before those at infinity, since
# true is less than false.
_RustSemival.LocusKey := locus ->
  [Length(locus), Last(locus) <> [] and not IsZero(Last(locus)), locus];

# What the kernel knows of each singular point, in the order of their loci.
_RustSemival.Singularities := C -> _RustSemival.Kept(C, "singularities",
function()
  local raws, raw;
  raws := _RustSemival.AskProjective(C, "singular points");
  for raw in raws do
    raw.locus := _RustSemival.MapLocus(raw.locus, C!.input.field.decode);
  od;
  SortBy(raws, raw -> [raw.degree, _RustSemival.LocusKey(raw.locus)]);
  return raws;
end);

# One point for each of those.
_RustSemival.SingularPoints := C -> _RustSemival.Kept(C, "points", {} ->
  List(_RustSemival.Singularities(C), raw -> PointOfLocus(C, raw.locus)));

# The local algebra in the chart where the last nonzero coordinate is 1. Without
# a third indeterminate, that of this coordinate stands for z.
_RustSemival.GermAt := function(C, raw, point)
  local chart, numbers, kept, exponents, degree, one, family, F, A;
  chart := Last([1 .. 3], i -> not IsZero(point[i]));
  numbers := C!.input.numbers;
  kept := Difference([1 .. 3], [chart]);
  exponents := _RustSemival.Terms(fail, ExtRepPolynomialRatFun(C!.equation),
                                  numbers).exponents;
  if Length(numbers) = 3 then
    numbers := numbers{kept};
  else
    degree := Maximum(List(exponents, Sum));
    exponents := List(exponents, e -> [e[1], e[2], degree - Sum(e)]);
    kept := [[3, 2], [1, 3], [1, 2]][chart];
  fi;
  one := point[chart];
  family := _RustSemival.FamilyOver(one, C!.input.family, numbers);
  F := _RustSemival.PolynomialOfTerms(family, numbers,
         List(exponents, e -> e{kept}),
         List(C!.input.coefficients, c -> _RustSemival.Lift(c, one)));
  A := _RustSemival.CurveOfEquation(F, [point{kept}, numbers]);
  # The kernel has checked the germ. Over a large field that would take long.
  _RustSemival.GiveSerial(A);
  _RustSemival.CopyComponents(raw, A!.outline, ["semigroups", "delta"]);
  A!.count := raw.branches;
  return A;
end;
