# The intersection number of two curves. Each is a polynomial, the germ of an
# equation, or a parametrised algebra.

local Understood, IsEquation, EquationOf, IsAt, OfEquations, OfMixed,
      OfParametrizations;

Understood := function(curve, variable)
  curve := _RustSemival.WithoutRecords(curve);
  if IsRationalFunction(curve) or _RustSemival.IsScalar(curve) then
    return curve;
  elif variable <> [] and (IsList(curve) or IsCurveAlgebra(curve)) then
    curve := _RustSemival.WithVariable(true, curve, variable[1]);
  fi;
  curve := _RustSemival.LocalAlgebra(curve);
  _RustSemival.Count(curve);
  return curve;
end;

IsEquation := curve -> not IsCurveAlgebra(curve) or IsBound(curve!.equation);

EquationOf := function(curve)
  if IsCurveAlgebra(curve) then
    return curve!.equation;
  fi;
  return curve;
end;

IsAt := function(A, point)
  local input;
  if not IsBound(A!.equation) then
    _RustSemival.Require(_RustSemival.IsPoint(point, Length(A!.branches[1])),
      "<point> must be a list of ", Length(A!.branches[1]), " field elements");
    return _RustSemival.AskWith(A, A!.input, [["<point>", point, true]],
                                "has centre", 0).answer;
  fi;
  input := ShallowCopy(A!.input);
  _RustSemival.ReadPoint(input, point);
  return IsIdenticalObj(input.family, A!.input.family)
    and input.point = _RustSemival.PointAsGiven(A!.input);
end;

OfEquations := function(pair, point)
  local F, G, numbers;
  F := _RustSemival.ReadEquation("<F>", EquationOf(pair[1]));
  G := _RustSemival.ReadEquation("<G>", EquationOf(pair[2]));
  numbers := Union(F.numbers, G.numbers);
  _RustSemival.Require(
    Length(numbers) <= 2 and IsIdenticalObj(F.family, G.family),
    "<F> and <G> must be in the same two indeterminates, over the same field");
  F.plane := _RustSemival.PlaneOf(F.family, numbers);
  F.point := [1, 1] * Zero(CoefficientsFamily(F.family));
  if point <> [] then
    _RustSemival.ReadPoint(F, point[1]);
    _RustSemival.ReadPoint(G, point[1]);
  fi;
  return _RustSemival.AskGermWith(F, "intersection with equation", G);
end;

OfMixed := function(F, A)
  local numbers;
  _RustSemival.Require(IsRationalFunction(F) and IsPolynomial(F),
                       "an equation must be a polynomial");
  numbers := _RustSemival.IndeterminatesIn(F);
  if Length(A!.branches[1]) = 2 and Length(numbers) <= 2
      and not IsBound(A!.input.flat) and not IsBound(A!.space) then
    numbers := _RustSemival.PlaneOf(FamilyObj(F), numbers);
  else
    numbers := _RustSemival.CoordinatesIn(A, F, []);
  fi;
  return Sum(_RustSemival.ValuesOfSeries(A!.input,
               _RustSemival.SeriesOnBranches(A, F, numbers)));
end;

OfParametrizations := function(A, B)
  local setting;
  _RustSemival.Require(Length(A!.branches[1]) = Length(B!.branches[1]),
                       "the curves must have the same number of coordinates");
  setting := ShallowCopy(A!.input);
  if IsBound(B!.input.flat) and not IsBound(setting.flat) then
    return OfParametrizations(B, A);
  elif IsBound(B!.input.number) and not IsBound(setting.flat) then
    setting.alias := B!.input.number;
  fi;
  return _RustSemival.AskWith(A, setting,
    [["<G>", Concatenation(B!.branches), false]], "intersection number",
    0).answer;
end;

# `last` is [], [point] or [variable].
_RustSemival.IntersectionNumber := function(F, G, last)
  local variable, point, pair, germ;
  variable := Filtered(last, _RustSemival.IsIndeterminate);
  point := Filtered(last, given -> not _RustSemival.IsIndeterminate(given));
  pair := List([F, G], curve -> Understood(curve, variable));
  _RustSemival.Require(variable = [] or not ForAll(pair, IsEquation),
                       "<point> must be a list of two field elements");
  germ := First(pair, curve -> IsCurveAlgebra(curve) and IsEquation(curve));
  if point = [] and germ <> fail then
    point := [_RustSemival.PointAsGiven(germ!.input)];
  fi;
  if point <> [] and ForAny(pair, curve -> IsCurveAlgebra(curve)
                                           and not IsAt(curve, point[1])) then
    return 0;
  elif ForAll(pair, IsEquation) then
    return _RustSemival.OrInfinity(OfEquations(pair, point));
  elif IsEquation(pair[1]) then
    return OfMixed(EquationOf(pair[1]), pair[2]);
  elif IsEquation(pair[2]) then
    return OfMixed(EquationOf(pair[2]), pair[1]);
  fi;
  return _RustSemival.OrInfinity(OfParametrizations(pair[1], pair[2]));
end;
