# Random families, and their strata against the functions for one curve.

Families := rec();

# Leading coefficients have parameters too. Three global generators stay small,
# since their conditions are resultants.
Families.Random := function(x, parameters, isLocal)
  local Coefficient, count, largest;
  Coefficient := {} -> Sum([1 .. Sample.Pick([1, 2])], _ ->
    Sample.Pick([-2, -1, 1, 1, 3])
    * Product([1 .. Sample.Pick([0, 1, 1, 2])], _ -> Sample.Pick(parameters)));
  count := Sample.Pick([1, 2, 2, 2, 2, 3, 3]);
  largest := 7;
  if count = 3 and not isLocal then
    largest := 5;
  fi;
  return List([1 .. count], function(_)
    local value, others;
    value := Sample.Pick([2 .. largest]);
    others := [0 .. value - 1];
    if isLocal then
      others := Concatenation([0], value + [1 .. 5]);
    fi;
    return Sample.Pick([1, 1, 1, Coefficient()]) * x ^ value
      + Sum([1 .. Sample.Pick([0 .. 3])],
            _ -> Coefficient() * x ^ Sample.Pick(others));
  end);
end;

Families.Number := IndeterminateNumberOfLaurentPolynomial;

# `point` has a value at the number of each indeterminate.
Families.Value := function(f, point, one)
  local terms;
  terms := ExtRepPolynomialRatFun(f);
  return Sum([1, 3 .. Length(terms) - 1], i -> terms[i + 1] * Product(
    [1, 3 .. Length(terms[i]) - 1], j -> point[terms[i][j]] ^ terms[i][j + 1],
    one), 0 * one);
end;

Families.Holds := {cell, point, one} ->
  ForAll(cell.zero, f -> IsZero(Families.Value(f, point, one)))
  and not ForAny(cell.nonzero, f -> IsZero(Families.Value(f, point, one)));

Families.Summary := stratum -> List(["semigroup", "values", "tjurina"],
function(name)
  if not IsBound(stratum.(name)) then
    return "none";
  elif IsIdenticalObj(stratum.(name), fail) or IsInt(stratum.(name)) then
    return stratum.(name);
  fi;
  return MinimalGenerators(stratum.(name));
end);

# What the function `Strata` should have for one curve.
Families.Expected := function(Strata, curve)
  local expected, A;
  expected := rec(semigroup := fail, values := fail);
  if ForAll(curve, IsConstantRationalFunction) then
    expected.semigroup := fail;
  elif Strata = SemigroupStrata_Global then
    expected.semigroup := SemigroupOfValuesOfCurve_Global(curve);
  else
    expected.semigroup := SemigroupOfValuesOfCurve_Local(curve);
  fi;
  if Strata <> DifferentialStrata then
    Unbind(expected.values);
  elif expected.semigroup <> fail then
    A := CurveAlgebra_Local(curve);
    expected.values := ValuesOfModule(A, List(curve, Derivative));
    if Characteristic(A) = 0 and EmbeddingDimension(A) <= 2 then
      expected.tjurina := TjurinaNumber(A);
    fi;
  fi;
  return Families.Summary(expected);
end;

# Whether one cell holds at a point over `field`, and has the right answer.
Families.IsRightAt := function(Strata, strata, pols, x, point, field)
  local found, t;
  found := Concatenation(List(strata, stratum -> List(
    Filtered(stratum.cells, cell -> Families.Holds(cell, point, One(field))),
    _ -> Families.Summary(stratum))));
  t := X(field, 1);
  point := List(point, c -> c * One(t));
  point[Families.Number(x)] := t;
  return found = [Families.Expected(Strata,
                    List(pols, f -> Families.Value(f, point, One(t))))];
end;

Families.IsRightOver := function(Strata, pols, x, parameters, field)
  local strata;
  strata := Strata(pols, x);
  return IsDuplicateFree(List(strata, Families.Summary))
    and ForAll(Tuples(Elements(field), Length(parameters)), function(values)
      local point;
      point := [];
      point{List(parameters, Families.Number)} := values;
      return Families.IsRightAt(Strata, strata, pols, x, point, field);
    end);
end;

# Gives a parameter the value of a root of an equation, in the field of the
# `found` point or, if that is Q, in a larger one.
Families.Solve := function(found, f, number)
  local t, point, factor;
  t := X(found.field, 1);
  point := List(found.point, c -> c * One(t));
  point[number] := t;
  factor := Families.Value(f, point, One(t));
  if Degree(factor) > 1 then
    factor := Sample.Pick(Factors(PolynomialRing(found.field, [1]), factor));
  fi;
  if Degree(factor) = 1 then
    factor := CoefficientsOfUnivariatePolynomial(factor);
    found.point[number] := -factor[1] / factor[2];
  elif Degree(factor) > 1 and found.field = Rationals then
    found.field := AlgebraicExtension(Rationals,
                                      factor / LeadingCoefficient(factor));
    found.point := List(found.point, c -> c * One(found.field));
    found.point[number] := RootOfDefiningPolynomial(found.field);
  else
    found.point[number] := Zero(found.field);
  fi;
end;

# rec(point, field) for some point of a cell over Q, or fail.
Families.PointOn := function(cell, parameters)
  local found, Open, open, f, _;
  Open := f -> Filtered(_RustSemival.IndeterminatesIn(f),
                        number -> not IsBound(found.point[number]));
  for _ in [1 .. 100] do
    found := rec(point := [], field := Rationals);
    open := Open(Sum(parameters));
    while open <> [] do
      f := First(cell.zero, f -> Length(Open(f)) = 1);
      if f = fail then
        found.point[Sample.Pick(open)] :=
          Sample.Pick([-9 .. 9]) * One(found.field);
      else
        Families.Solve(found, f, Open(f)[1]);
      fi;
      open := Open(Sum(parameters));
    od;
    if Families.Holds(cell, found.point, One(found.field)) then
      return found;
    fi;
  od;
  return fail;
end;

# For each cell over Q, the degree of a point of it at which the answer is
# right; otherwise fail or false.
Families.CheckCells := function(Strata, pols, x, parameters)
  local strata;
  strata := Strata(pols, x);
  return List(Concatenation(List(strata, s -> s.cells)), function(cell)
    local found;
    found := Families.PointOn(cell, parameters);
    if found = fail then
      return fail;
    elif not Families.IsRightAt(Strata, strata, pols, x, found.point,
                                found.field) then
      return false;
    fi;
    return DegreeOverPrimeField(found.field);
  end);
end;

# By the Nullstellensatz, with a further indeterminate that inverts the rest.
Families.HasPoint := function(zero, nonzero, one)
  local inverse;
  inverse := X(DefaultField([LeadingCoefficient(one)]), 999);
  return not ForAny(GroebnerBasis(
    Concatenation(zero, [inverse * Product(nonzero, one) - one]),
    MonomialGrevlexOrdering()), IsConstantRationalFunction);
end;

Families.IsTidy := function(cell, one)
  local IsPrintable;
  IsPrintable := function(f)
    local numbers;
    numbers := ExtRepPolynomialRatFun(f);
    numbers := numbers{[2, 4 .. Length(numbers)]};
    if Characteristic(f) > 0 then
      return IsOne(Last(numbers));
    fi;
    return ForAll(numbers, IsInt) and Gcd(numbers) = 1 and Last(numbers) > 0
           and Length(Factors(f)) = 1;
  end;
  return ForAll(Concatenation(cell.zero, cell.nonzero), IsPrintable)
    and Families.HasPoint(cell.zero, cell.nonzero, one)
    and ForAll(cell.nonzero, f -> Families.HasPoint(
      Concatenation(cell.zero, [f]), Difference(cell.nonzero, [f]), one));
end;
