# Whether two local curves are equivalent.

local Coefficients, AreRescalings, TypeIfPlane, DifferentialValues, invariants;

# The algebra with generators of a curve that must be one branch in
# characteristic 0. The kernel checks that it is plane.
_RustSemival.PlaneBranch := function(A)
  _RustSemival.RequireOneBranch(A);
  _RustSemival.Require(Characteristic(A) = 0,
                       "<A> must be of characteristic 0");
  return _RustSemival.OneBranch(A);
end;

_RustSemival.TopologicalType := A -> _RustSemival.Ask(A, "topological type", 0);

# The exponents and the coefficients of the second polynomial of a normal form,
# with the setting in which those are constants.
Coefficients := function(A)
  local input, item, places;
  input := _RustSemival.Read(_RustSemival.OneBranch(A)!.input,
                             [["<A>", AnalyticNormalForm(A), false]]);
  item := input.groups[1][2];
  places := PositionsProperty(item[1], c -> not IsZero(c));
  return rec(exponents := _RustSemival.Plain(places + item[2] - 1),
             terms := item[1]{places}, setting := input);
end;

AreRescalings := function(f, g)
  local setting, input;
  if f.exponents <> g.exponents then
    return false;
  fi;
  # The field of one may hold that of the other.
  for setting in [f.setting, g.setting] do
    input := _RustSemival.Parse(setting, [["<A>", f.terms, false],
                                          ["<B>", g.terms, false]]);
    if IsRecord(input) and ForAll(Concatenation(input.groups),
                                  item -> Length(item[1]) + item[2] = 1) then
      return _RustSemival.Run(input, "is rescaling", [f.exponents]);
    fi;
  od;
  _RustSemival.Refuse("<B> is over another field than <A>");
end;

TypeIfPlane := function(A)
  if EmbeddingDimension(A) > 2 then
    return fail;
  fi;
  return _RustSemival.TopologicalType(A);
end;

DifferentialValues := function(A)
  if _RustSemival.Count(A) > 1 then
    return fail;
  fi;
  return _RustSemival.Run(_RustSemival.OneBranch(A)!.input,
                          "differential values", []);
end;

# Each is asked once the curves agree in those before it. The first three decide
# whether they have normal forms.
invariants := [
  A -> SortedList(List(SemigroupsOfBranches(A), MinimalGenerators)),
  EmbeddingDimension,
  TypeIfPlane,
  A -> SortedList(List(IntersectionNumbersOfBranches(A), SortedList)),
  DegreeOfSingularity, CohenMacaulayType, DifferentialValues, TjurinaNumber];

_RustSemival.AreAnalyticallyEquivalent := function(A, B)
  local Differ;
  Differ := list -> ForAny(list, Invariant -> Invariant(A) <> Invariant(B));
  Perform([A, B], _RustSemival.Count);
  _RustSemival.Require(Characteristic(A) = Characteristic(B),
                       "<A> and <B> must have the same characteristic");
  if Differ(invariants{[1 .. 3]}) then
    return false;
  elif EmbeddingDimension(A) = 1 then
    return true;
  elif A!.count = 1 and EmbeddingDimension(A) = 2 and Characteristic(A) = 0 then
    return AreRescalings(Coefficients(A), Coefficients(B));
  elif Differ(invariants{[4 .. Length(invariants)]}) then
    return false;
  fi;
  _RustSemival.Refuse("this is not decided: the curves agree in every ",
    "invariant that is compared, and only plane branches in characteristic 0 ",
    "have a normal form");
end;
