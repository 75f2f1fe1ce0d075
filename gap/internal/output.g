# GAP objects from the kernel's answers.

_RustSemival.Polynomial := function(input, raw)
  local coefficients, family, number, f;
  family := _RustSemival.FamilyOf(input);
  number := _RustSemival.NumberOf(input);
  if IsBound(input.field.join) then
    return input.field.join(List([raw[2] .. raw[2] + Length(raw[1]) - 1],
      n -> [number, n]{[1 .. 2 * SignInt(n)]}), raw[1]);
  fi;
  coefficients := [];
  if Length(raw[1]) > 0 then
    coefficients := MakeImmutable(input.field.decode(raw[1]));
  fi;
  if Length(coefficients) <= 2 or not IsFFE(coefficients[1])
      or Characteristic(family) <= 256 then
    return LaurentPolynomialByExtRepNC(family, coefficients, raw[2], number);
  fi;
  # The constructor finds the field of each term, which can take longer than
  # the kernel did, for a compression that fields of this size do not have.
  f := LaurentPolynomialByExtRepNC(family, coefficients{[1, 1]}, raw[2],
                                   number);
  f!.CoefficientsOfLaurentPolynomial := MakeImmutable([coefficients, raw[2]]);
  return f;
end;

_RustSemival.Polynomials := {input, raws} ->
  List(raws, raw -> _RustSemival.Polynomial(input, raw));

# The kernel gives the monomials in GAP's order.
_RustSemival.Multivariate := function(input, raw)
  local count, external;
  if IsBound(input.field.join) then
    return input.field.join(raw[1], raw[2]);
  fi;
  count := Length(raw[1]);
  external := EmptyPlist(2 * count);
  if count > 0 then
    external{[1, 3 .. 2 * count - 1]} := raw[1];
    external{[2, 4 .. 2 * count]} := input.field.decode(raw[2]);
  fi;
  return PolynomialByExtRepNC(_RustSemival.FamilyOf(input),
                              MakeImmutable(external));
end;

_RustSemival.Multivariates := {input, raws} ->
  List(raws, raw -> _RustSemival.Multivariate(input, raw));

_RustSemival.OrInfinity := function(raw)
  if raw = fail then
    return infinity;
  fi;
  return raw;
end;

_RustSemival.WithInvariants := function(semigroup, raw)
  SetMultiplicity(semigroup, raw[1][1]);
  SetFrobeniusNumber(semigroup, raw[2] - 1);
  SetConductor(semigroup, raw[2]);
  SetGenus(semigroup, raw[3]);
  if raw[4] <> fail then
    SetAperyList(semigroup, MakeImmutable(raw[4]));
  fi;
  return semigroup;
end;

_RustSemival.Semigroup := function(raw)
  local generators, count, semigroup;
  generators := MakeImmutable(raw[1]);
  count := Length(generators);
  if count <= 2 or generators[count] - generators[1] < count then
    # numericalsgps knows more about these, and prints them accordingly.
    semigroup := NumericalSemigroupByGenerators(generators);
  else
    semigroup := Objectify(NumericalSemigroupsType, rec());
    SetGenerators(semigroup, generators);
  fi;
  SetMinimalGenerators(semigroup, generators);
  return _RustSemival.WithInvariants(semigroup, raw);
end;

# From its minimal generators.
_RustSemival.Ideal := function(generators, semigroup)
  local ideal;
  ideal := IdealOfNumericalSemigroup(generators, semigroup);
  SetMinimalGenerators(ideal, generators);
  return ideal;
end;

# For each name, the numbers of the indeterminates that were made with it.
_RustSemival.MadeIndeterminates := function(family)
  if not IsBound(family!.rustsemivalIndeterminates) then
    family!.rustsemivalIndeterminates := rec();
  fi;
  return family!.rustsemivalIndeterminates;
end;

# One of those. If it is new, it is the first from `start` on that is free.
_RustSemival.MadeNumber := function(family, name, rank, start, taken)
  local made;
  made := _RustSemival.MadeIndeterminates(family);
  if not IsBound(made.(name)) then
    made.(name) := [];
  fi;
  if not IsBound(made.(name)[rank]) then
    while HasIndeterminateName(family, start) or start in taken do
      start := start + 1;
    od;
    SetIndeterminateName(family, start, name);
    made.(name)[rank] := start;
  fi;
  return made.(name)[rank];
end;

# The numbers of indeterminates with these names, made on first use from `start`
# on. They are never the variable or a parameter of the input.
_RustSemival.NumbersFrom := function(input, names, start)
  local family, made, taken, numbers, name, rank, isNew;
  family := _RustSemival.FamilyOf(input);
  made := _RustSemival.MadeIndeterminates(family);
  taken := [_RustSemival.NumberOf(input)];
  Append(taken, input.parameters);
  numbers := [];
  for name in names do
    rank := 0;
    repeat
      rank := rank + 1;
      isNew := not (IsBound(made.(name)) and IsBound(made.(name)[rank]));
    until isNew or not made.(name)[rank] in taken;
    Add(numbers, _RustSemival.MadeNumber(family, name, rank, start, taken));
    if isNew then
      start := Last(numbers);
    fi;
  od;
  return numbers;
end;

# They start well clear of those that Indeterminate hands out.
_RustSemival.Numbers := {input, names} ->
  _RustSemival.NumbersFrom(input, names, 1001);

# u comes after X0, X1, ..., so that a family prints alike whatever came before.
_RustSemival.DeformationNumber := input ->
  _RustSemival.NumbersFrom(input, ["u"], 10001)[1];

# Those of X0, X1, ..., one for each entry of the first argument. The input
# keeps the latest as its `variables`.
_RustSemival.VariableNumbers := function(input)
  input.variables := _RustSemival.Numbers(input,
    List([0 .. Length(input.groups[1]) - 1],
         i -> Concatenation("X", String(i))));
  return input.variables;
end;

_RustSemival.Power := {family, number, exponent} ->
  LaurentPolynomialByExtRepNC(family, [One(CoefficientsFamily(family))],
                              exponent, number);

_RustSemival.Indeterminates := {input, numbers} ->
  List(numbers, n -> _RustSemival.Power(_RustSemival.FamilyOf(input), n, 1));

_RustSemival.VariableOf := input -> _RustSemival.Power(
  _RustSemival.FamilyOf(input), _RustSemival.NumberOf(input), 1);
