# The algebra of a germ in space is that of its branches, and also has the
# record `space`. A new one has only the attributes that need no field in which
# the branches split. Its component `pending` holds what the kernel gave for
# them, until a function asks for more.

local IsAnsweredUnsplit, CompletePending;

# It has no branches yet.
_RustSemival.SpaceAlgebra := {space, semigroups} ->
  Objectify(_RustSemival.curveType, rec(space := space, branches := [],
    input := rec(isLocal := true, family := space.family),
    outline := rec(semigroups := semigroups), count := Length(semigroups)));

# Gives the algebra of a germ its `known` branches.
_RustSemival.GiveBranches := function(A)
  local space, Coordinate;
  space := A!.space;
  Coordinate := function(branch, series, number)
    if not IsTruncatedSeries(series) then
      return series;
    fi;
    # No entry of the conductor passes twice delta.
    return Objectify(_RustSemival.functionType, rec(algebra := A,
      branch := branch, numbers := space.numbers, number := space.number,
      given := _RustSemival.Power(FamilyObj(space.equations[1]), number, 1),
      bound := true, flat := false, known := series!.known, pole := 0,
      precision := series!.precision, sufficient := 0,
      allowed := 4 * (DegreeOfSingularity(A) + Multiplicity(A))));
  end;
  _RustSemival.CopyComponents(_RustSemival.CurveOfList(rec(isLocal := true),
    List([1 .. A!.count], i -> ListN(space.known[i], space.numbers,
      {series, number} -> Coordinate(i, series, number)))),
    A, ["branches", "input", "listed"]);
  _RustSemival.GiveSerial(A);
end;

# Whether the running function does without the branches of a pending algebra.
# Up to four conjugates always split in a field that is not too large.
IsAnsweredUnsplit := A -> A!.pending = fail
  and (_RustSemival.caller = "TjurinaNumber"
       or (_RustSemival.caller = "Display" and A!.count > 4));

CompletePending := function(arguments)
  local A;
  for A in arguments do
    if IsCurveAlgebra(A) and IsBound(A!.pending)
        and not IsAnsweredUnsplit(A) then
      _RustSemival.FindBranches(A!.space, A!.pending);
      _RustSemival.GiveBranches(A);
      Unbind(A!.pending);
    fi;
  od;
end;

_RustSemival.CheckedSpaceGerm := function(space)
  local raw, A;
  raw := _RustSemival.AskEquations(space, "germ of equations");
  A := _RustSemival.SpaceAlgebra(space, raw.semigroups);
  SetNumberOfBranches(A, A!.count);
  SetSemigroupsOfBranches(A, _RustSemival.SemigroupsOfOutline(A));
  if A!.count = 1 then
    SetSemigroupOfValues(A, SemigroupsOfBranches(A)[1]);
  fi;
  SetMultiplicity(A, Sum(SemigroupsOfBranches(A), Multiplicity));
  SetDegreeOfSingularity(A, raw.delta);
  SetGenus(A, raw.delta);
  SetEmbeddingDimension(A, raw.dimension);
  SetCohenMacaulayType(A, raw.type);
  SetIsGorensteinCurve(A, raw.type = 1);
  SetCharacteristic(A, Characteristic(space.equations[1]));
  if Characteristic(A) = 0 then
    SetMilnorNumber(A, 2 * raw.delta - A!.count + 1);
  fi;
  A!.pending := raw.branches;
  _RustSemival.Prepare := CompletePending;
  return A;
end;
