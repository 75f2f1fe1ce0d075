# Arguments that are plane equations.

# The `monomials` and `coefficients` of a polynomial, and the `numbers` of its
# indeterminates.
_RustSemival.PlaneTerms := function(caller, label, F)
  local external, terms;
  if not (IsRationalFunction(F) and IsPolynomial(F)) then
    _RustSemival.Refuse(caller, label, " must be a polynomial");
  fi;
  external := ExtRepPolynomialRatFun(F);
  terms := rec(monomials := external{[1, 3 .. Length(external) - 1]},
               coefficients := external{[2, 4 .. Length(external)]});
  terms.numbers := _RustSemival.OnIntegers(caller, "indeterminates",
                                           terms.monomials);
  if Length(terms.numbers) > 2 then
    _RustSemival.Refuse(caller, label, " has more than two indeterminates");
  fi;
  return terms;
end;

# Their form for the kernel, where y has this number.
_RustSemival.EncodeTerms := {input, terms, y} ->
  [terms.monomials, input.field.encode(terms.coefficients), y];

# The numbers of x and y, when these occur.
_RustSemival.PlaneOf := function(numbers)
  if Length(numbers) = 2 then
    return numbers;
  elif IsSubset([1, 2], numbers) then
    return [1, 2];
  fi;
  return [1, numbers[1]];
end;

# Brings a point and the coefficients of `terms` into one family, which the
# input gets. Returns the point.
_RustSemival.ReadPoint := function(input, terms, point)
  local Lifted, lifted, c;
  if not (IsDenseList(point) and Length(point) = 2
      and ForAll(point, c -> _RustSemival.IsScalar(c) or IsRationalFunction(c)))
      then
    _RustSemival.Refuse(input.caller,
                        "<point> must be a list of two field elements");
  fi;
  Lifted := {list, one} -> List(list, c -> _RustSemival.Lift(c, one));
  for c in Concatenation([One(CoefficientsFamily(input.family))],
                         Filtered(point, IsAlgebraicElement)) do
    lifted := [Lifted(point, One(c)), Lifted(terms.coefficients, One(c))];
    if not ForAny(Concatenation(lifted), IsBool) then
      input.family := RationalFunctionsFamily(FamilyObj(c));
      terms.coefficients := lifted[2];
      return lifted[1];
    fi;
  od;
  _RustSemival.Refuse(input.caller, "<point> is from another field than <F>");
end;

# The input of a germ. It has the `terms`, the `plane` and the `point`, and the
# branches are series in the first indeterminate. `given` is [] or [point].
_RustSemival.ReadGerm := function(caller, F, given)
  local input;
  input := rec(caller := caller, isLocal := true, family := FamilyObj(F),
               parameters := [],
               terms := _RustSemival.PlaneTerms(caller, "<F>", F));
  input.plane := _RustSemival.PlaneOf(input.terms.numbers);
  input.number := input.plane[1];
  if Length(given) > 1 then
    _RustSemival.Refuse(caller, "the arguments must be <F>[, <point>]");
  elif given = [] then
    input.point := [1, 1] * Zero(CoefficientsFamily(input.family));
  else
    input.point := _RustSemival.ReadPoint(input, input.terms, given[1]);
  fi;
  _RustSemival.ChooseField(input, [input.terms.coefficients, input.point]);
  return input;
end;

_RustSemival.AttemptOnGerm := {input, question, datum} ->
  _RustSemival.Attempt("equation", input.field.descriptor, Concatenation(
    _RustSemival.EncodeTerms(input, input.terms, input.plane[2]),
    [input.plane[1], input.field.encode(input.point), question, datum]));
