# The arguments of a germ in space, as a record `space`:
#   equations     as they were given;
#   monomials     a list for each of them;
#   coefficients  those of one equation after another;
#   family        that of polynomials with these coefficients;
#   numbers       those of the coordinates;
#   point         one field element for each of these.

local DefaultNumbers;

# For equations in which these indeterminates occur, and a point or fail.
DefaultNumbers := function(family, numbers, point)
  local names, all;
  if IsList(point) and Length(point) > Length(numbers) then
    all := _RustSemival.Coordinates(family, Length(point));
    if not fail in all and IsSubset(all, numbers) then
      return all;
    fi;
  fi;
  names := _RustSemival.NamesOf(family, numbers);
  if IsSubset(["x", "y", "z"], names) then
    SortParallel(names, numbers);
  fi;
  return numbers;
end;

# `given` may have a point, and then a list of indeterminates.
_RustSemival.ReadSpaceGerm := function(list, given)
  local inputs, space, named, point;
  if IsRationalFunction(list) then
    list := [list];
  elif IsRing(list) and HasGeneratorsOfTwoSidedIdeal(list) then
    list := GeneratorsOfTwoSidedIdeal(list);
  fi;
  _RustSemival.Require(IsDenseList(list) and Length(list) > 0,
    "<list> must be a list of polynomials, without holes and not empty");
  inputs := List([1 .. Length(list)], i -> _RustSemival.ReadPolynomial(
    Concatenation("<list>[", String(i), "]"), list[i]));
  _RustSemival.Require(IsHomogeneousList(list),
                       "the equations must be over one field");
  space := rec(equations := Immutable(_RustSemival.Plain(list)),
    family := inputs[1].family, parameters := [], serial := false,
    monomials := List(inputs, f -> f.monomials),
    coefficients := Concatenation(List(inputs, f -> f.coefficients)),
    numbers := _RustSemival.Plain(Union(List(inputs, f -> f.numbers))));
  named := Filtered(given, last -> IsList(last) and Length(last) > 0
    and _RustSemival.AreIndeterminates(last, Length(last))
    and IsIdenticalObj(FamilyObj(last[1]), space.family));
  _RustSemival.Require(Length(named) <= 1 and Length(given) < Length(named) + 2,
    "the arguments must be <list>[, <point>][, <indeterminates>]");
  point := Filtered(given,
                    last -> named = [] or not IsIdenticalObj(named[1], last));
  if named = [] then
    space.numbers := DefaultNumbers(space.family, space.numbers, First(point));
  else
    named := List(named[1], IndeterminateNumberOfLaurentPolynomial);
    _RustSemival.Require(IsSubset(named, space.numbers), "<indeterminates> ",
      "must hold all that occur; for parameters, make the coordinates ",
      "indeterminates over PolynomialRing(<field>, <parameters>)");
    space.numbers := named;
  fi;
  _RustSemival.Require(Length(space.numbers) > 1, "a curve needs two ",
    "coordinates or more; name all of them, as in CurveAlgebraOfEquations(",
    "<list>, [x, y, z])");
  space.point := List(space.numbers,
                      _ -> Zero(CoefficientsFamily(space.family)));
  if point <> [] then
    _RustSemival.Require(_RustSemival.IsPoint(point[1], Length(space.point)),
      "<point> must be a list of ", Length(space.point), " field elements");
    _RustSemival.LiftToPoint(space, point[1]);
  fi;
  return space;
end;

# The shortest arguments that give a germ.
_RustSemival.SpaceArguments := function(space)
  local arguments, family;
  arguments := [space.equations];
  family := FamilyObj(space.equations[1]);
  if not ForAll(space.point, IsZero) then
    Add(arguments, space.point);
  fi;
  if space.numbers <> DefaultNumbers(family,
      Union(List(space.equations, _RustSemival.IndeterminatesIn)), fail) then
    Add(arguments, List(space.numbers, n -> _RustSemival.Power(family, n, 1)));
  fi;
  return arguments;
end;

# No polynomial of this degree has a higher order on a branch, unless it
# vanishes there (Bézout).
_RustSemival.HighestOrder := function(space, monomials)
  local Degree, degrees;
  Degree := list -> Maximum(Concatenation([1],
    List(list, monomial -> Sum(_RustSemival.EvenEntries(monomial)))));
  degrees := Reversed(SortedList(List(space.monomials, Degree)));
  return Degree(monomials) * Product(degrees{[1 .. Length(space.numbers) - 1]});
end;
