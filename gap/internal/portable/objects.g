# Semigroups, ideals and algebras as text, with what is known of them.

local BranchesWithoutFunctions, IsRawSemigroup, IsEquation, IsParametrization;

# These are nothing but their attributes. Each needs all of one of its lists.
Perform([
  ["numerical", IsNumericalSemigroup, NumericalSemigroupsType,
   [["Generators"], ["MinimalGenerators"], ["AperyList"], ["SmallElements"],
    ["Gaps"], ["FundamentalGaps"], ["SubAdditiveFunctionNS"],
    ["ModularConditionNS"], ["ProportionallyModularConditionNS"],
    ["ClosedIntervalNS"], ["OpenIntervalNS"]]],
  ["ideal", IsIdealOfNumericalSemigroup, IdealsOfNumericalSemigroupsType,
   [["UnderlyingNSIdeal", "Generators"]]],
  ["good", IsGoodSemigroup, GoodSemigroupsType,
   [["SmallElements"], ["NumericalSemigroupGS", "IdealGS"],
    ["NumericalSemigroupListGS"]]]], function(kind)
  _RustSemival.AddKind(kind[1], kind[2], S -> [_RustSemival.Knowledge(S)],
    known -> _RustSemival.IsKnowledge(kind[1], known)
      and ForAny(kind[4], names -> IsSubset(RecNames(known), names)),
    known -> _RustSemival.Taught(Objectify(kind[3], rec()), known));
end);

_RustSemival.AddKind("values", IsSemigroupOfBranches, S -> [S!.algebra],
                     A -> IsCurveAlgebra(A) and A!.count > 2,
                     SemigroupOfValues);

# A function cannot travel, since it may use local variables. Its series does,
# with twice the terms that determine the algebra.
BranchesWithoutFunctions := function(A)
  local input, t;
  input := A!.input;
  if Length(input.readers) = 0 then
    return A!.branches;
  fi;
  _RustSemival.ReadTerms(input, Minimum(_RustSemival.PrecisionLimit(),
    2 * (Maximum(_RustSemival.Singularity(A).conductor) + Multiplicity(A))));
  t := _RustSemival.VariableOf(input);
  return List(A!.branches, branch -> List(branch, function(f)
    local terms;
    if not IsFunction(f) then
      return f;
    fi;
    terms := First(input.readers, reader -> IsIdenticalObj(reader[1], f))[2][1];
    if IsBound(input.flat) then
      return TruncatedSeries(ValuePol(terms, t) * One(t), Length(terms), t);
    fi;
    return TruncatedSeries(ValuePol(terms, t) * One(t), Length(terms));
  end));
end;

IsRawSemigroup := raw -> IsDenseList(raw) and Length(raw) = 4
  and _RustSemival.AreGenerators(raw[1]) and IsInt(raw[2]) and IsInt(raw[3])
  and (IsBool(raw[4]) or _RustSemival.ListOf(IsInt)(raw[4]));

_RustSemival.IsOutline := function(outline)
  local IsRow, IsAbsent;
  IsRow := {list, Test} -> _RustSemival.ListOf(Test)(list)
                           and Length(list) = Length(outline.semigroups);
  IsAbsent := name -> not IsBound(outline.(name)) or IsBool(outline.(name));
  return IsRecord(outline) and IsBound(outline.semigroups)
    and IsRow(outline.semigroups, raw -> IsBool(raw) or IsRawSemigroup(raw))
    and IsBound(outline.semigroups[1]) and not IsBool(outline.semigroups[1])
    and (IsAbsent("intersections") or IsRow(outline.intersections,
           row -> IsRow(row, n -> IsInt(n) or IsInfinity(n))))
    and (IsAbsent("singularity") or (IsRecord(outline.singularity)
      and IsSubset(RecNames(outline.singularity), ["conductor", "delta"])
      and IsRow(outline.singularity.conductor, IsInt)
      and IsInt(outline.singularity.delta)));
end;

# Whether the semigroup of an algebra, if it is known, is of the right kind.
_RustSemival.FitsBranches := {known, count} ->
  not IsBound(known.SemigroupOfValues)
  or (count <= 2 and IsGoodSemigroup(known.SemigroupOfValues) = (count = 2));

# The field of an equation is built at once, so it has the limits of a field.
IsEquation := function(parts)
  local numbers;
  if not (IsSubset(RecNames(parts), ["outline", "plane", "point"])
      and _RustSemival.HasConstantDenominator(parts.equation)
      and _RustSemival.AreSeries(parts.point)
      and _RustSemival.ListOf(_RustSemival.IsKnownUnivariate)(parts.plane)
      and _RustSemival.AreIndeterminates(parts.plane, 2)
      and IsSubset(List(parts.plane, IndeterminateNumberOfLaurentPolynomial),
                   _RustSemival.IndeterminatesIn(parts.equation))) then
    return false;
  fi;
  numbers := Concatenation(parts.point,
    _RustSemival.EvenEntries(ExtRepNumeratorRatFun(parts.equation)));
  if ForAll(numbers, IsFFE) then
    return _RustSemival.AreCoefficients(numbers, One(numbers[1]));
  fi;
  return _RustSemival.Within("field", Lcm(Concatenation([1],
    Set(Filtered(numbers, IsCyc), Conductor))));
end;

IsParametrization := function(parts, branches)
  local number;
  number := 0;
  if IsBound(parts.variable) then
    if not (_RustSemival.IsKnownUnivariate(parts.variable)
            and _RustSemival.IsIndeterminate(parts.variable)) then
      return false;
    fi;
    number := IndeterminateNumberOfLaurentPolynomial(parts.variable);
  fi;
  return _RustSemival.ListOf(_RustSemival.AreSeries)(branches)
    and not ForAny(branches, IsRangeRep)
    and ForAll(Concatenation(branches), f -> _RustSemival.SpendSpan(f, number));
end;

_RustSemival.AddKind("algebra", IsCurveAlgebra,
function(A)
  local parts;
  parts := _RustSemival.CopyComponents(A, rec(isLocal := A!.input.isLocal),
                                       ["equation", "divisor", "listed"]);
  if IsBound(A!.equation) then
    parts.point := A!.input.point;
    parts.plane := _RustSemival.Indeterminates(A!.input, A!.input.plane);
  elif A!.count > 1 then
    parts.branches := BranchesWithoutFunctions(A);
  else
    parts.generators := BranchesWithoutFunctions(A)[1];
  fi;
  if Length(A!.branches) <> 1 then
    parts.outline := _RustSemival.CopyComponents(A!.outline, rec(),
                                                 _RustSemival.outlineNames);
  fi;
  if IsBound(A!.input.flat) then
    parts.variable := _RustSemival.VariableOf(A!.input);
  fi;
  parts.known := _RustSemival.Knowledge(A);
  if A!.count > 2 and HasSemigroupOfValues(A) then
    parts.knownOfValues := _RustSemival.Knowledge(SemigroupOfValues(A));
  fi;
  return [parts];
end,
function(parts)
  local Has, count;
  Has := name -> IsBound(parts.(name));
  if not (IsRecord(parts) and Has("isLocal") and Has("known")
      and _RustSemival.IsFlag(parts.isLocal)
      and Number(["equation", "branches", "generators"], Has) = 1
      and Has("outline") <> Has("generators")
      and (Has("generators")
           or (parts.isLocal and _RustSemival.IsOutline(parts.outline)))
      and (not Has("divisor")
           or (not parts.isLocal and IsPosInt(parts.divisor)))
      and _RustSemival.IsKnowledge("algebra", parts.known)) then
    return false;
  fi;
  count := 1;
  if Has("outline") then
    count := Length(parts.outline.semigroups);
  fi;
  if Has("knownOfValues") and not (count > 2
      and _RustSemival.IsKnowledge("values", parts.knownOfValues)) then
    return false;
  elif not _RustSemival.FitsBranches(parts.known, count) then
    return false;
  elif Has("equation") then
    return IsEquation(parts);
  elif Has("branches") then
    return count > 1 and IsParametrization(parts, parts.branches)
      and Length(parts.branches) = count;
  fi;
  # Checking a curve finds one of the two, and nothing looks for it later.
  return Has("divisor") <> IsBound(parts.known.SemigroupOfValues)
    and IsParametrization(parts, [parts.generators]);
end,
# The kernel is asked nothing about the curve.
function(parts)
  local Given, A;
  Given := names -> List(Intersection(names, RecNames(parts)), n -> parts.(n));
  if IsBound(parts.equation) then
    A := _RustSemival.CurveOfEquation(parts.equation, [parts.point,
           List(parts.plane, IndeterminateNumberOfLaurentPolynomial)]);
  else
    A := _RustSemival.CurveOfList(
      _RustSemival.Setting(parts.isLocal, Given(["variable"])),
      Given(["branches", "generators"])[1]);
  fi;
  _RustSemival.CopyComponents(parts, A, ["divisor", "listed"]);
  _RustSemival.GiveSerial(A);
  A!.count := 1;
  if IsBound(parts.outline) then
    _RustSemival.CopyComponents(parts.outline, A!.outline,
                                _RustSemival.outlineNames);
    A!.count := Length(parts.outline.semigroups);
  fi;
  _RustSemival.Taught(A, parts.known);
  if IsBound(parts.knownOfValues) then
    _RustSemival.Taught(SemigroupOfValues(A), parts.knownOfValues);
  fi;
  return A;
end);
