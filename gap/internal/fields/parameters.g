# Rational functions in parameters over Q or GF(p), which the kernel takes as a
# numerator and a denominator in their external representation.

# The kernel is dense in each parameter, and nests once for each.
_RustSemival.largestExponent := 1000;
_RustSemival.mostParameters := 256;

_RustSemival.Externals := function(c)
  if IsRationalFunction(c) then
    return [ExtRepNumeratorRatFun(c), ExtRepDenominatorRatFun(c)];
  elif IsZero(c) then
    return [[], [[], One(c)]];
  fi;
  return [[[], c], [[], One(c)]];
end;

# Whether the kernel has the field of some lists of rational functions in
# `family`, and of its constants.
_RustSemival.HasNativeParameters := function(family, lists)
  local one, externals, powers, constants, count;
  one := One(CoefficientsFamily(family));
  if not (IsCyc(one) or (IsFFE(one) and Characteristic(one) < 2 ^ 64)) then
    return false;
  fi;
  externals := Concatenation(List(Concatenation(lists), c ->
    Concatenation(_RustSemival.Externals(c))));
  powers := Concatenation(externals{[1, 3 .. Length(externals) - 1]});
  constants := _RustSemival.Plain(externals{[2, 4 .. Length(externals)]});
  count := Length(Set(powers{[1, 3 .. Length(powers) - 1]}));
  if count > _RustSemival.mostParameters
      or ForAny(powers{[2, 4 .. Length(powers)]},
                n -> n > _RustSemival.largestExponent) then
    return false;
  fi;
  return constants = [] or (IsCyc(one) and Conductor(constants) = 1)
         or (IsFFE(one) and DegreeFFE(constants) = 1);
end;

_RustSemival.MapCoefficients := function(external, map)
  local places;
  places := [2, 4 .. Length(external)];
  external := PlainListCopy(external);
  if places <> [] then
    external{places} := map(external{places});
  fi;
  return external;
end;

# From coprime parts. GAP is told what it would take long to find out.
_RustSemival.FractionOf := function(family, top, bottom)
  local numbers, parts, f;
  if Length(bottom) = 2 and bottom[1] = [] then
    return PolynomialByExtRepNC(family,
      _RustSemival.MapCoefficients(top, list -> list / bottom[2]));
  fi;
  f := RationalFunctionByExtRepNC(family, top, bottom);
  numbers := _RustSemival.IndeterminatesIn(f);
  if Length(numbers) > 1 then
    SetIsUnivariateRationalFunction(f, false);
    SetIsLaurentPolynomial(f, false);
    SetIsPolynomial(f, false);
    return f;
  fi;
  parts := List([top, bottom], external ->
    CoefficientsOfLaurentPolynomial(PolynomialByExtRepNC(family, external)));
  if Length(parts[2][1]) = 1 then
    return LaurentPolynomialByExtRepNC(family, parts[1][1] / parts[2][1][1],
                                       parts[1][2] - parts[2][2], numbers[1]);
  fi;
  return UnivariateRationalFunctionByExtRepNC(family, parts[1][1], parts[2][1],
                                              parts[1][2] - parts[2][2],
                                              numbers[1]);
end;

# If it is `flat`, the curve's variable is in the same family.
_RustSemival.ParameterField := function(family, flat)
  local ground, Decoded, field;
  ground := _RustSemival.FieldOf(family, []);
  Decoded := raw -> _RustSemival.FractionOf(family,
    _RustSemival.MapCoefficients(raw[1], ground.decode),
    _RustSemival.MapCoefficients(raw[2], ground.decode));
  field := rec(descriptor := ["parameters", ground.descriptor],
    encode := list -> List(_RustSemival.Plain(list), c ->
      List(_RustSemival.Externals(c),
           external -> _RustSemival.MapCoefficients(external, ground.encode))),
    decode := list -> List(list, Decoded));
  if flat then
    field.join := {monomials, raw} -> Decoded(_RustSemival.Answer("rustsemival",
      _RustSemival.Attempt("join", field.descriptor, [monomials, raw])));
  fi;
  return field;
end;

# A coefficient in lowest terms, or as near them as GAP's quotient gets.
_RustSemival.Cancelled := function(c)
  local field;
  if not IsRationalFunction(c) then
    return c;
  elif not _RustSemival.HasNativeParameters(FamilyObj(c), [[c]]) then
    return NumeratorOfRationalFunction(c) / DenominatorOfRationalFunction(c);
  fi;
  field := _RustSemival.ParameterField(FamilyObj(c), true);
  return field.join([[]], field.encode([c]));
end;
