# Seeded random calls, valid and malformed.

Stress := rec();

Stress.Junk := function()
  local x, t;
  x := X(Rationals, 1);
  t := X(GF(5), 1);
  return Sample.Pick([0, 1, -1, 2, 7, 2 ^ 60 - 1, 2 ^ 70, -2 ^ 70, 1 / 2, 1.5,
    E(3), Z(4), true, false, fail, infinity, "basis", "all", "", 'c', (1, 2),
    [], [[]], [1 .. 4], [1,, 1], [6, 4, 9], [[1], 0], [[1, 1], 2], [[[1], 2]],
    [[[1], 2], [[1, 1], 3]], [[[1], 4, [1, 1]], [[0, 1], 5,, 9]], [[1, 2]],
    rec(), rec(basis := 1), rec(precision := 30), Rationals, ReturnFail,
    n -> n, x, x ^ -1, 1 / (1 - x), 0 * x, X(Rationals, 2) ^ 2 - x ^ 3, t ^ 2,
    [x ^ 2, t ^ 3], [x ^ 2, x ^ 4], [x ^ 2, "x"], [x ^ 3,, x ^ 4],
    [x ^ 2, 1 / x], [x ^ 2, TruncatedSeries(x ^ 3, 2)]]);
end;

Stress.Indeterminate := {} ->
  X(Sample.Pick([Rationals, Rationals, GF(2), GF(7), GF(9), GF(65537)]), 1);

# Few terms and shared values, so that much cancels. Some are not polynomials.
Stress.SparseCurve := function(x)
  local values;
  values := List([1, 2], _ -> Sample.Pick([2, 3]) * Sample.Pick([1 .. 4]));
  return List([1 .. Sample.Pick([1 .. 4])], function(_)
    local f;
    f := x ^ Sample.Pick(values) + Sum([1 .. Sample.Pick([0 .. 2])],
                                       _ -> x ^ Sample.Pick([0 .. 10]));
    return Sample.Pick([f, f, f, f, f, f, f, f, f / (1 + x), Forms.Reader(f),
                        TruncatedSeries(f, Sample.Pick([0 .. 14]))]);
  end);
end;

# An argument of the kind that a letter stands for.
Stress.Argument := function(kind, x)
  local y;
  y := X(DefaultField([LeadingCoefficient(x)]), 2);
  if Sample.Pick([1 .. 5]) = 1 then
    return Stress.Junk();
  elif kind = 'l' and Sample.Pick([true, false]) then
    return Stress.SparseCurve(x);
  elif kind = 'l' then
    return Sample.Curve(x, Sample.Pick([1 .. 3]), 5);
  elif kind = 'f' then
    return Sample.Polynomial(x, 2, 8);
  elif kind = 'F' then
    return (y ^ 2 - x ^ 3) ^ Sample.Pick([1, 2])
           + x ^ Sample.Pick([0 .. 7]) * y ^ Sample.Pick([0 .. 2]);
  elif kind = 'G' then
    return Curves.Equation(x, y);
  elif kind = 'B' then
    return List(
      Curves.Branches(x, Sample.Pick([1 .. 3]), Sample.Pick([1 .. 3])),
      branch -> List(branch, f -> Sample.Pick([f, f, f, f, f, f / (1 + x),
                       TruncatedSeries(f, Sample.Pick([0 .. 14]))])));
  elif kind = 'R' then
    return Curves.Algebra(x, y);
  elif kind = 'P' then
    return Families.Random(x, [y], Sample.Pick([true, false]));
  elif kind = 'S' then
    return NumericalSemigroup(Concatenation(
      Sample.Pick([[4, 6], [6, 9], [3], [5, 7]]), [Sample.Pick([13, 19])]));
  elif kind = 'T' then
    return TruncatedSeries(Sample.Polynomial(x, 2, 8), Sample.Pick([0 .. 9]));
  elif kind = 'x' then
    return x;
  elif kind = 'n' then
    return Sample.Pick([1 .. 24]);
  elif kind = 'v' then
    return List([1 .. Sample.Pick([1 .. 4])], i -> Sample.Pick([1 .. 20]));
  elif kind = 'b' then
    return "basis";
  elif Sample.Pick([1 .. 8]) = 1 then
    return CurveAlgebra_Global([x ^ 4, x ^ 6 + x ^ 2]);
  fi;
  return Sample.Pick([CurveAlgebra_Local, CurveAlgebra_Global])(
    Sample.PrimitiveCurve(x, Sample.Pick([2, 3]), 4));
end;

Stress.signatures := [
  [SemigroupOfValuesOfCurve_Local, "l", "lb", "ln"],
  [SemigroupOfValuesOfCurve_Global, "l", "lb", "ln"],
  [PrimitiveParametrization, "l"], [KernelBinomials, "v"],
  [Subduction_Local, "fl", "fln", "TA"], [Subduction_Global, "fl"],
  [IsBasisOfCurve_Local, "l", "A"], [IsBasisOfCurve_Global, "l"],
  [CurveAlgebra_Local, "l", "lx", "A"], [CurveAlgebra_Global, "l", "lx", "A"],
  [ExpressInGenerators, "Af", "Afn", "AT"], [EmbeddingDimension, "A", "l"],
  [\<, "AA"], [Gaps, "A"], [SUM, "TT", "fT"], [PROD, "TT", "Tf"],
  [MinimalReducedBasis, "A"], [ElementWithValue, "An"], [\in, "fA"],
  [\=, "AA"], [IsSubset, "AA"], [DisplayString, "A"], [ToricDeformation, "A"],
  [DegreeOfSingularity, "A"], [IsGorensteinCurve, "A"],
  [CohenMacaulayType, "A"], [MilnorNumber, "A"], [TjurinaNumber, "A"],
  [ZariskiInvariant, "A"], [ValuesOfModule, "Al"], [TruncatedSeries, "fn"],
  [GeneratorsModule_Local, "ll"], [GeneratorsModule_Global, "ll"],
  [GeneratorsKahlerDifferentials, "l"],
  [GeneratorsKahlerDifferentials_Local, "l"], [ImplicitEquationOfCurve, "ff"],
  [CharacteristicSequences_Local, "l", "ff", "A"],
  [CharacteristicSequences_Global, "l"],
  [SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity, "F"],
  [IsCurveWithSinglePlaceAtInfinity, "F"], [ApproximateRoot, "Fn"],
  [SemigroupOfValuesOfPlaneBranch, "F"], [IsDeltaSequence, "v"],
  [DeltaSequencesWithFrobeniusNumber, "n"],
  [CurveAssociatedToDeltaSequence, "v"], [CurveAlgebra_Local, "G", "Gv", "B"],
  [ParametrizationsOfBranches, "Gn", "Rn"], [LocalIntersectionNumber, "GG"],
  [SemigroupOfValuesOfPlaneCurve, "G"], [\in, "lR"], [\=, "RR", "RA"],
  [\<, "RR", "AR"], [IsSubset, "RR", "AR"], [ExpressInGenerators, "Rf"],
  [ElementWithValue, "Rn"], [Subduction_Local, "fR", "fG"],
  [CurveAlgebra_Global, "R"], [ImplicitEquationOfCurve, "R"],
  [SemigroupStrata_Local, "Px", "lx"], [SemigroupStrata_Global, "Px", "lx"],
  [DifferentialStrata, "Px", "lx"], [GeneralPlaneBranch, "S", "Sx"]];

Append(Stress.signatures, List([NumberOfBranches, IntersectionNumbersOfBranches,
  SemigroupOfValues, DisplayString, CohenMacaulayType, TjurinaNumber,
  MinimalReducedBasis, ToricDeformation, CharacteristicSequences_Local,
  PoincareSeriesOfCurve, DotResolutionGraph, DotEggersTree],
  f -> [f, "R", "G", "B", "A"]));

# A function and its arguments, or fail.
Stress.Call := function()
  local signature, x, arguments;
  signature := Sample.Pick(Stress.signatures);
  x := Stress.Indeterminate();
  arguments := List(Sample.Pick(signature{[2 .. Length(signature)]}),
                    kind -> Stress.Argument(kind, x));
  # These calls would go to GAP's own functions, or list without end.
  if (signature[1] = ApproximateRoot and IsRat(arguments[1]))
      or (IsOperation(signature[1]) and not ForAny(arguments,
            a -> IsCurveAlgebra(a) or IsTruncatedSeries(a))
          and not (Length(arguments) = 1 and (IsRationalFunction(arguments[1])
                   or _RustSemival.IsListOfBranches(arguments[1]))))
      or IsIdenticalObj(arguments[1], 2 ^ 60 - 1) then
    return fail;
  fi;
  return [signature[1], arguments];
end;

Stress.PublicCall := function()
  local call, message;
  call := Stress.Call();
  if call = fail then
    return false;
  fi;
  message := Cases.Message(call[1], call[2]);
  if message <> fail and PositionSublist(message, "internal error") <> fail then
    Print(message, " from ", call[2], "\n");
  fi;
  return message = fail;
end;

Stress.operations := ["semigroup", "basis", "element", "is basis", "subduction",
  "primitive", "working basis", "frame element", "contains", "check basis",
  "type", "deformation", "module basis", "differentials", "module values",
  "milnor", "plane branch", "approximate root", "one place", "branch",
  "one place semigroup", "has one place", "implicit equation", "indeterminates",
  "local sequences", "global sequences", "kernel binomials", "delta curve",
  "is delta sequence", "algebra basis", "algebra frame", "expression",
  "embedding dimension", "truncated series", "series sum", "series product",
  "intersection number", "basis beginnings", "abelian field", "simple form",
  "join", "is irreducible", "strata", "general branch", "none"];

Stress.questions := ["outline", "intersections", "singularity", "type",
  "embedding dimension", "milnor", "tjurina", "small elements", "has value",
  "poincare", "generators", "resolution graph", "eggers tree", "contains",
  "reduced basis", "parametrizations", "has equation", "normal equation"];

Stress.fields := [0, 0, 0, 2, 7, 6, 2 ^ 61 - 1, ["logarithms", 2, [1, 1]],
  ["logarithms", 2, [1, 0]], ["extension", 0, [[1, 0, 1], 0]],
  ["extension", 0, [[-1, 0, 1], 0]], ["foreign", 0, false, 1],
  ["extension", 2 ^ 89 - 1, [[1, 0, 1], 0]], ["parameters", 0],
  ["parameters", 3], ["abelian", [[[1, 0, 1], 4, [1]], [[1, 1, 1], 3, [1]]]],
  ["abelian", [[[1, 0, 1], 3, [1]]]],
  _RustSemival.ForeignField(1).descriptor];

Stress.RawArgument := function(position)
  local Numbers;
  Numbers := {count, top} -> List([1 .. count], i -> Sample.Pick([0 .. top]));
  if Sample.Pick([1 .. 6]) = 1 then
    return Stress.Junk();
  elif position = 1 then
    return Sample.Pick([true, false, Numbers(3, 9),
                        List([1 .. 3], i -> Numbers(4, 4))]);
  elif position <= 3 and Sample.Pick([1 .. 4]) > 1 then
    return List([1 .. Sample.Pick([1 .. 3])],
                i -> [Numbers(3, 3), Sample.Pick([0 .. 6])]);
  fi;
  return Sample.Pick([Sample.Pick([0 .. 30]), Numbers(Sample.Pick([1 .. 5]), 3),
                      true]);
end;

# Coefficients in the form that a field takes, where that is not an integer.
Stress.InField := function(field, series)
  local Element;
  if not IsList(field) or field[1] in ["logarithms", "foreign"]
      or not (IsList(series) and ForAll(series, f -> IsList(f)
                and Length(f) = 2 and IsRowVector(f[1]))) then
    return series;
  elif field[1] = "parameters" then
    Element := c -> [[[], c, [3, 1], Sample.Pick([0, 0, 1])],
                     [[], Sample.Pick([1, 1, 3])]];
  else
    Element := c -> [c, Sample.Pick([0, 0, 1, -1])];
  fi;
  return List(series, f -> [List(f[1], Element), f[2]]);
end;

# An operation on a local ring and its arguments, most of which are well formed.
Stress.RingCall := function()
  local Digits, call;
  Digits := {count, top} -> List([1 .. count], _ -> Sample.Pick([0 .. top]));
  call := Sample.Pick([
    ["branches", [true,
                  List([1 .. 6], _ -> [Digits(3, 3), Sample.Pick([1, 2])]),
                  Sample.Pick([0 .. 3]), Sample.Pick([0 .. 3])]],
    ["equation", [List([1 .. 4], _ -> [1, Sample.Pick([0 .. 3]),
                                       2, Sample.Pick([0 .. 3])]),
                  Digits(4, 2), 2, 1, Digits(2, Sample.Pick([0, 0, 0, 1]))]]]);
  Append(call[2], [Sample.Pick(Stress.questions), Stress.RawArgument(4)]);
  if Sample.Pick([1 .. 5]) = 1 then
    call[2][Sample.Pick([1 .. 6])] := Stress.Junk();
  fi;
  # That many terms of a series would be listed without end.
  if call[1] = "equation" and IsIdenticalObj(call[2][7], 2 ^ 60 - 1)
      and IsString(call[2][6]) and call[2][6] = "normal equation" then
    call[2][7] := 30;
  fi;
  return call;
end;

# The same for strata, with the variable 1 and the parameter 2.
Stress.FamilyCall := function()
  local Terms, call;
  Terms := count -> List([1 .. count], _ -> Concatenation(List([1, 2], _ ->
    [Sample.Pick([[], [2, 1], [1, 2], [1, 3, 2, 1], [1, 4], [2, 1, 1, 1]]),
     Sample.Pick([0, 1, 3, -1 / 3])])));
  call := [Sample.Pick(["local", "global", "differentials"]), 1,
           Terms(Sample.Pick([0 .. 3])), Terms(Sample.Pick([0, 0, 1])),
           Terms(Sample.Pick([0, 1]))];
  if Sample.Pick([1 .. 5]) = 1 then
    call[Sample.Pick([1 .. 5])] := Stress.Junk();
  fi;
  return ["strata", ["parameters", Sample.Pick([0, 2, 3])], call];
end;

# A panic in the kernel counts as a failure, though it does GAP no harm.
Stress.KernelCall := function()
  local call, reply;
  call := [Sample.Pick(Stress.operations), Sample.Pick(Stress.fields),
           List([1 .. 5], Stress.RawArgument), [1, 64]];
  if Sample.Pick([1 .. 4]) = 1 then
    call{[1, 3]} := Stress.RingCall();
  fi;
  if Sample.Pick([1 .. 4]) > 1 then
    call[3] := List(call[3], argument -> Stress.InField(call[2], argument));
  fi;
  if Sample.Pick([1 .. 20]) = 1 then
    call{[1 .. 3]} := Stress.FamilyCall();
  fi;
  if Sample.Pick([1 .. 10]) = 1 then
    call[Sample.Pick([1 .. 3])] := Stress.Junk();
  fi;
  reply := Cases.Quietly(_RUSTSEMIVAL_KERNEL, call)[2];
  if reply[1] <> true and StartsWith(reply[2], "internal error") then
    Print(reply[2], " from ", call, "\n");
  fi;
  return reply[1] = true;
end;

# Makes calls with frequent garbage collections; returns how many succeeded.
Stress.Run := function(call, count)
  return Number([1 .. count], function(i)
    if i mod 20 = 0 then
      CollectGarbage(i mod 5000 = 0);
    fi;
    return call();
  end);
end;
