# Arguments that are plane equations.

local Misses, KeepReleasedOrder;

# The input of a polynomial has its `monomials` and `coefficients`, and the
# `numbers` of its indeterminates.
_RustSemival.ReadPolynomial := function(label, F)
  local input;
  _RustSemival.Require(IsRationalFunction(F) and IsPolynomial(F),
                       label, " must be a polynomial");
  input := rec(family := FamilyObj(F), parameters := [], serial := false,
    monomials := _RustSemival.OddEntries(ExtRepPolynomialRatFun(F)),
    coefficients := _RustSemival.EvenEntries(ExtRepPolynomialRatFun(F)));
  input.numbers := _RustSemival.Call("indeterminates", 0, [input.monomials]);
  return input;
end;

# The same, for at most two indeterminates.
_RustSemival.ReadEquation := function(label, F)
  local input;
  input := _RustSemival.ReadPolynomial(label, F);
  input.isLocal := true;
  _RustSemival.Require(Length(input.numbers) <= 2,
    label, " has more than two indeterminates; for parameters, make x and y ",
    "indeterminates over PolynomialRing(<field>, <parameters>)");
  return input;
end;

# The kernel's form of such an input, in which y has this number.
_RustSemival.EncodeEquation := {equation, field, y} ->
  [equation.monomials, field.encode(equation.coefficients), y];

_RustSemival.IsPoint := {point, dimension} ->
  IsDenseList(point) and Length(point) = dimension
  and ForAll(point, c -> _RustSemival.IsScalar(c) or IsRationalFunction(c));

# Gives the input of an equation a point, and brings both into one family.
_RustSemival.LiftToPoint := function(input, point)
  local lifted, c;
  for c in Concatenation([One(CoefficientsFamily(input.family))],
                         Filtered(point, IsAlgebraicElement)) do
    lifted := List([point, input.coefficients],
                   list -> List(list, a -> _RustSemival.Lift(a, One(c))));
    if not ForAny(Concatenation(lifted), IsBool) then
      input.family := RationalFunctionsFamily(FamilyObj(c));
      input.point := lifted[1];
      input.coefficients := lifted[2];
      return;
    fi;
  od;
  _RustSemival.Refuse("<point> is from another field than <F>");
end;

_RustSemival.ReadPoint := function(input, point)
  _RustSemival.Require(_RustSemival.IsPoint(point, 2),
                       "<point> must be a list of two field elements");
  _RustSemival.LiftToPoint(input, point);
end;

Misses := {input, plane} -> not IsZero(Sum([1 .. Length(input.monomials)], i ->
  Product([1, 3 .. Length(input.monomials[i]) - 1], j ->
    input.point[Position(plane, input.monomials[i][j])]
    ^ input.monomials[i][j + 1], input.coefficients[i])));

# Where y has the lower number, a program may give its coordinate first, as the
# numbers once decided. That is kept where it is the only way to meet the curve.
KeepReleasedOrder := function(input)
  if input.point[1] = input.point[2] or Misses(input, input.numbers) then
    return;
  elif Misses(input, input.plane) then
    input.plane := input.numbers;
    _RustSemival.WarnOnce("point as y, x", "the point is taken as [y, x], ",
      "since the curve misses it as [x, y], which is the order to use");
  else
    _RustSemival.WarnOnce("point as x, y", "the point is taken as [x, y], ",
                          "although y has the lower number");
  fi;
end;

# The input of a germ also has the `plane` and the `point`, and its branches are
# series in the first indeterminate. `given` is [], [point] or [point, plane].
_RustSemival.ReadGerm := function(F, given)
  local input;
  input := _RustSemival.ReadEquation("<F>", F);
  input.plane := _RustSemival.PlaneOf(input.family, input.numbers);
  input.point := [1, 1] * Zero(CoefficientsFamily(input.family));
  if Length(given) > 0 then
    _RustSemival.ReadPoint(input, given[1]);
  fi;
  if Length(given) > 1 then
    input.plane := given[2];
  elif Length(input.numbers) = 2 and input.plane <> input.numbers then
    KeepReleasedOrder(input);
  fi;
  input.number := input.plane[1];
  _RustSemival.ChooseField(input, [input.coefficients, input.point]);
  return input;
end;

# The point of a germ, in the order in which it is read.
_RustSemival.PointAsGiven := function(input)
  if input.plane = Reversed(_RustSemival.PlaneOf(input.family, input.numbers))
      then
    return Reversed(input.point);
  fi;
  return input.point;
end;

# The kernel's reply to a question on a germ, and its answer.
_RustSemival.GermReply := {input, question, data...} ->
  _RustSemival.Attempt("equation", input.field.descriptor, Concatenation(
    _RustSemival.EncodeEquation(input, input.field, input.plane[2]),
    [input.plane[1], input.field.encode(input.point), question], data),
    false, input.serial);

_RustSemival.AskGerm := {input, question, datum} ->
  _RustSemival.Answer(_RustSemival.GermReply(input, question, datum));

# The answer to a question on a germ and another polynomial, which has the
# `monomials` and `coefficients` of an input.
_RustSemival.AskGermWith := function(input, question, other)
  input := ShallowCopy(input);
  _RustSemival.ChooseField(input,
    [input.point, input.coefficients, other.coefficients]);
  return _RustSemival.AskGerm(input, question,
    _RustSemival.EncodeEquation(other, input.field, input.plane[2]));
end;
