# GAP objects from the kernel's answers, in the field and the indeterminates of
# an input.

# From [coefficients, order]. Where the kernel found none, it is fail.
_RustSemival.Polynomial := function(input, raw)
  local coefficients, family, number, f;
  family := _RustSemival.FamilyOf(input);
  number := _RustSemival.NumberOf(input);
  if IsBool(raw) then
    return fail;
  elif IsBound(input.field.join) then
    return input.field.join(List([raw[2] .. raw[2] + Length(raw[1]) - 1],
      n -> [number, n]{[1 .. 2 * SignInt(n)]}), raw[1]);
  fi;
  coefficients := MakeImmutable(input.field.decode(raw[1]));
  if Length(coefficients) = 0 or not IsFFE(coefficients[1])
      or Length(coefficients) + raw[2] = 1 or (Characteristic(family) <= 256
        and not (IsBound(input.field.size) and input.field.size > 256)) then
    return LaurentPolynomialByExtRepNC(family, coefficients, raw[2], number);
  fi;
  # The constructor finds the field of each term, which can take longer than
  # the kernel did, for a compression that fields of this size do not have. It
  # takes the type from the order and the length alone.
  f := LaurentPolynomialByExtRepNC(family, [1, 1], raw[2], number);
  f!.CoefficientsOfLaurentPolynomial := MakeImmutable([coefficients, raw[2]]);
  return f;
end;

_RustSemival.Polynomials := function(input, raws)
  local family, number;
  if not IsIdenticalObj(input.field, _RustSemival.rationals) then
    return List(raws, raw -> _RustSemival.Polynomial(input, raw));
  fi;
  family := _RustSemival.FamilyOf(input);
  number := _RustSemival.NumberOf(input);
  return List(raws, raw -> LaurentPolynomialByExtRepNC(family,
                             MakeImmutable(raw[1]), raw[2], number));
end;

# The kernel gives the monomials in GAP's order.
_RustSemival.Multivariate := function(input, raw)
  if IsBound(input.field.join) then
    return input.field.join(raw[1], raw[2]);
  fi;
  return PolynomialByExtRepNC(_RustSemival.FamilyOf(input), MakeImmutable(
    _RustSemival.Interleaved(raw[1], input.field.decode(raw[2]))));
end;

_RustSemival.Multivariates := {input, raws} ->
  List(raws, raw -> _RustSemival.Multivariate(input, raw));

_RustSemival.OrInfinity := function(raw)
  if raw = fail then
    return infinity;
  fi;
  return raw;
end;

# From [minimal generators, conductor, genus, Apéry list or fail]. It is viewed
# by those generators, unless others are given.
_RustSemival.Semigroup := function(raw, others...)
  local generators, count, semigroup;
  generators := MakeImmutable(raw[1]);
  count := Length(generators);
  if Length(others) > 0 then
    semigroup := NumericalSemigroupByGenerators(others[1]);
  elif count <= 2 or generators[count] - generators[1] < count then
    # numericalsgps knows more about these, and prints them accordingly.
    semigroup := NumericalSemigroupByGenerators(generators);
    SetMinimalGenerators(semigroup, generators);
  else
    semigroup := Objectify(NumericalSemigroupsType, rec());
    SetGenerators(semigroup, generators);
    SetMinimalGenerators(semigroup, generators);
  fi;
  SetMultiplicity(semigroup, generators[1]);
  SetFrobeniusNumber(semigroup, raw[2] - 1);
  SetConductor(semigroup, raw[2]);
  SetGenus(semigroup, raw[3]);
  if not IsBool(raw[4]) then
    SetAperyList(semigroup, MakeImmutable(raw[4]));
  fi;
  return semigroup;
end;

# From its minimal generators.
_RustSemival.Ideal := function(generators, semigroup)
  local ideal;
  ideal := IdealOfNumericalSemigroup(generators, semigroup);
  SetMinimalGenerators(ideal, generators);
  return ideal;
end;

# The numbers of the indeterminates named by a prefix and each suffix, made on
# first use from `start` on. None is the variable or a parameter of the input.
_RustSemival.NewNumbers := function(input, prefix, suffixes, start)
  local taken;
  taken := Concatenation([_RustSemival.NumberOf(input)], input.parameters);
  return List(suffixes, function(suffix)
    local rank, number;
    rank := 0;
    repeat
      rank := rank + 1;
      number := _RustSemival.MadeNumber(_RustSemival.FamilyOf(input),
        Concatenation(prefix, String(suffix)), rank, start, taken);
    until not number in taken;
    start := Maximum(start, number);
    return number;
  end);
end;

_RustSemival.Indeterminates := {input, numbers} ->
  List(numbers, n -> _RustSemival.Power(_RustSemival.FamilyOf(input), n, 1));

_RustSemival.VariableOf := input -> _RustSemival.Power(
  _RustSemival.FamilyOf(input), _RustSemival.NumberOf(input), 1);
