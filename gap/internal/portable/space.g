# A germ in space as text. Once it has branches, the terms that are known of
# them travel too. Those keep the parameter, whichever a later release would
# choose.

local Given, AreGiven, AreBranches, KnowledgeOfValues;

Given := A -> [A!.space.equations, A!.space.point, List(A!.space.numbers,
  n -> _RustSemival.Power(FamilyObj(A!.space.equations[1]), n, 1))];

AreGiven := {equations, point, coordinates} ->
  _RustSemival.ListOf(_RustSemival.HasConstantDenominator)(equations)
  and _RustSemival.AreSeries(point)
  and _RustSemival.ListOf(_RustSemival.IsKnownUnivariate)(coordinates)
  and _RustSemival.AreIndeterminates(coordinates, Length(point));

_RustSemival.AddKind("equations",
A -> IsCurveAlgebra(A) and IsBound(A!.pending), Given, AreGiven,
{equations, point, coordinates} -> _RustSemival.CheckedSpaceGerm(
  _RustSemival.ReadSpaceGerm(equations, [point, coordinates])));

AreBranches := {branches, dimension} -> IsDenseList(branches)
  and ForAll(branches, branch -> _RustSemival.AreSeries(branch)
    and Length(branch) = dimension
    and (ForAll(branch, f -> IsTruncatedSeries(f) and not f!.flat)
         or ForAll(branch, _RustSemival.IsKnownUnivariate))
    and ForAll(branch, f -> _RustSemival.SpendSpan(f, 0)));

KnowledgeOfValues := function(A)
  if A!.count > 2 and HasSemigroupOfValues(A) then
    return _RustSemival.Knowledge(SemigroupOfValues(A));
  fi;
  return fail;
end;

_RustSemival.AddKind("space", A -> IsCurveAlgebra(A) and IsBound(A!.space),
A -> [Given(A), A!.space.known, A!.outline.semigroups,
      _RustSemival.Knowledge(A), KnowledgeOfValues(A)],
{given, branches, semigroups, known, values} ->
  IsDenseList(given) and Length(given) = 3 and CallFuncList(AreGiven, given)
  and AreBranches(branches, Length(given[2]))
  and _RustSemival.IsOutline(rec(semigroups := semigroups))
  and Length(semigroups) = Length(branches)
  and _RustSemival.IsKnowledge("algebra", known)
  and IsSubset(RecNames(known), ["DegreeOfSingularity", "Multiplicity"])
  and (IsBound(known.SemigroupOfValues) or Length(branches) > 1)
  and _RustSemival.FitsBranches(known, Length(branches))
  and (IsIdenticalObj(values, fail) or (Length(branches) > 2
       and _RustSemival.IsKnowledge("values", values))),
function(given, branches, semigroups, known, values)
  local space, A;
  space := _RustSemival.ReadSpaceGerm(given[1], given{[2, 3]});
  space.known := ShallowCopy(branches);
  space.number := _RustSemival.NumberOf(
    _RustSemival.ReadBranches(rec(isLocal := true), branches));
  A := _RustSemival.Taught(_RustSemival.SpaceAlgebra(space, semigroups), known);
  _RustSemival.GiveBranches(A);
  # They may lead back to the algebra, and then they have not travelled.
  Generators(A);
  if IsRecord(values) then
    _RustSemival.Taught(SemigroupOfValues(A), values);
  fi;
  return A;
end);
