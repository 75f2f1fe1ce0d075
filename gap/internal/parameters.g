# Parameters that are indeterminates of the curve's own polynomial ring. Such an
# input is `flat`: its coefficients are rational functions of the same family
# that are free of the curve's variable.

_RustSemival.IsIndeterminate := t ->
  IsRationalFunction(t) and IsLaurentPolynomial(t)
  and CoefficientsOfLaurentPolynomial(t)
      = [[One(CoefficientsFamily(FamilyObj(t)))], 1];

# The setting that an optional last argument, the curve's variable, asks for.
_RustSemival.VariableSetting := function(caller, given)
  if given = [] then
    return rec();
  elif Length(given) > 1 or not _RustSemival.IsIndeterminate(given[1]) then
    _RustSemival.Refuse(caller, "<t>, the curve's variable, must be one ",
                        "indeterminate");
  fi;
  return rec(family := FamilyObj(given[1]), flat := true,
             number := IndeterminateNumberOfLaurentPolynomial(given[1]));
end;

_RustSemival.IndeterminatesIn := function(f)
  local numbers, external, i;
  numbers := [];
  for external in [ExtRepNumeratorRatFun(f), ExtRepDenominatorRatFun(f)] do
    for i in [1, 3 .. Length(external) - 1] do
      UniteSet(numbers, external[i]{[1, 3 .. Length(external[i]) - 1]});
    od;
  od;
  return numbers;
end;

# A constant leaves the family, so that an input without parameters has native
# arithmetic. GAP cancels fractions in one indeterminate once it knows them.
_RustSemival.AsCoefficient := function(input, c)
  local numbers;
  numbers := _RustSemival.IndeterminatesIn(c);
  if numbers = [] then
    return _RustSemival.ConstantTerm(NumeratorOfRationalFunction(c)) /
           _RustSemival.ConstantTerm(DenominatorOfRationalFunction(c));
  elif input.number in numbers then
    return fail;
  fi;
  UniteSet(input.parameters, numbers);
  IsLaurentPolynomial(c);
  return c;
end;

# [coefficients, order] in the variable, of a polynomial's external form.
_RustSemival.Split := function(input, external)
  local exponents, rests, monomial, at, order, rows, i;
  exponents := [];
  rests := [];
  for monomial in external{[1, 3 .. Length(external) - 1]} do
    at := First([1, 3 .. Length(monomial) - 1],
                j -> monomial[j] = input.number);
    if at = fail then
      Add(exponents, 0);
      Add(rests, monomial);
    else
      Add(exponents, monomial[at + 1]);
      Add(rests, monomial{Difference([1 .. Length(monomial)], [at, at + 1])});
    fi;
  od;
  order := Minimum(exponents);
  rows := List([order .. Maximum(exponents)], _ -> []);
  # Dividing monomials by one power of the variable keeps their order.
  for i in [1 .. Length(rests)] do
    Append(rows[exponents[i] - order + 1], [rests[i], external[2 * i]]);
  od;
  return [List(rows, row -> _RustSemival.AsCoefficient(input,
                              PolynomialByExtRepNC(input.family, row))), order];
end;

# A quotient of two results of Split. Cancelling is left to the kernel, since
# GAP can take minutes for it.
_RustSemival.Over := function(input, top, bottom)
  if not IsRationalFunction(bottom) or IsZero(top) then
    return top / bottom;
  fi;
  return RationalFunctionByExtRepNC(input.family,
    ExtRepPolynomialRatFun(top * One(input.family)),
    ExtRepPolynomialRatFun(bottom));
end;

# The item of a nonzero rational function. Its order may be negative.
_RustSemival.FlatItem := function(input, f)
  local top, bottom;
  top := _RustSemival.Split(input, ExtRepNumeratorRatFun(f));
  bottom := _RustSemival.Split(input, ExtRepDenominatorRatFun(f));
  if Length(bottom[1]) > 1 then
    return [top[1], top[2] - bottom[2], bottom[1]];
  fi;
  return [List(top[1], c -> _RustSemival.Over(input, c, bottom[1][1])),
          top[2] - bottom[2]];
end;
