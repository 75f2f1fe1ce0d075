# The calls of the sweep: every public function, with the shapes of input that
# it takes. A name is that of the function, and after a colon that of its form.

Sweep.questions := [];

Sweep.Ask := function(name, shapes, call)
  Add(Sweep.questions, rec(name := name, shapes := shapes, call := call));
end;

# For functions that take the curve alone.
Sweep.AskOfCurve := function(names, shapes)
  Perform(names, function(name)
    Sweep.Ask(name, shapes, input -> ValueGlobal(name)(input.Given()));
  end);
end;

# A polynomial would keep an attribute, so these take a new algebra.
Sweep.AskOfAlgebra := function(names, shapes)
  Perform(names, function(name)
    Sweep.Ask(name, shapes, input -> ValueGlobal(name)(input.New()));
  end);
end;

# For the functions that end in _Local or _Global.
Sweep.AskOfSide := function(side, shapes)
  local Ask;
  Ask := function(stem, form, call)
    local name;
    name := Concatenation(stem, side);
    Sweep.Ask(Concatenation(name, form), shapes,
              input -> call(ValueGlobal(name), input));
  end;
  Ask("SemigroupOfValuesOfCurve", "", {f, input} -> f(input.Given()));
  Ask("SemigroupOfValuesOfCurve", ":basis",
      {f, input} -> f(input.Given(), "basis"));
  Ask("SemigroupOfValuesOfCurve", ":element",
      {f, input} -> f(input.Given(), 2 * input.size ^ 2));
  Ask("IsBasisOfCurve", "", {f, input} -> f(input.Given()));
  Ask("Subduction", "", {f, input} -> f(input.stranger, input.Given()));
  Ask("GeneratorsModule", "", {f, input} -> f(input.Given(), input.module));
end;

CallFuncList(function()
  local branch, curve, parametrised, several, equation, ring, plane, algebra;
  branch := ["plane_branch", "space_branch"];
  curve := ["plane_curve", "space_curve"];
  parametrised := Concatenation(branch, curve);
  several := ["plane_branches", "space_branches"];
  equation := ["branch_equation", "germ"];
  ring := Concatenation(branch, several, equation);
  plane := Concatenation(["plane_branch", "plane_branches"], equation);
  algebra := Concatenation(ring, curve);

  Sweep.AskOfSide("_Local", branch);
  Sweep.AskOfSide("_Global", curve);
  Sweep.Ask("CurveAlgebra_Local", ring, input -> IsCurveAlgebra(input.New()));
  Sweep.Ask("CurveAlgebra_Global", curve, input -> IsCurveAlgebra(input.New()));
  Sweep.AskOfCurve(["PrimitiveParametrization"], parametrised);
  Sweep.AskOfCurve(["GeneratorsKahlerDifferentials"], curve);
  Sweep.AskOfCurve(["GeneratorsKahlerDifferentials_Local"], branch);
  Sweep.AskOfCurve(["CharacteristicSequences_Local"],
                   ["plane_branch", "branch_equation"]);
  Sweep.AskOfCurve(["CharacteristicSequences_Global"], ["plane_curve"]);
  Sweep.AskOfCurve(["ImplicitEquationOfCurve"],
                   ["plane_branch", "plane_curve"]);
  Sweep.Ask("TruncatedSeries", ["plane_branch"], input -> CallFuncList(
    TruncatedSeries,
    Concatenation([input.member, input.size ^ 2], input.variable)) ^ 3);

  Sweep.AskOfAlgebra(["SemigroupOfValues", "DegreeOfSingularity",
                      "DisplayString"], algebra);
  Sweep.AskOfAlgebra(["MinimalReducedBasis", "ToricDeformation"],
                     Concatenation(parametrised, ["branch_equation"]));
  Sweep.AskOfAlgebra(["CohenMacaulayType", "IsGorensteinCurve",
    "EmbeddingDimension", "MilnorNumber", "PoincareSeriesOfCurve"], ring);
  Sweep.AskOfAlgebra(["NumberOfBranches", "SemigroupsOfBranches",
    "IntersectionNumbersOfBranches"], Concatenation(several, ["germ"]));
  Sweep.AskOfAlgebra(["TjurinaNumber", "DotResolutionGraph", "DotEggersTree"],
                     plane);
  Sweep.AskOfAlgebra(["ZariskiInvariant"], ["plane_branch", "branch_equation"]);
  Sweep.Ask("SmallElements", ["space_branches"],
            input -> SmallElements(SemigroupOfValues(input.New())));
  Sweep.Ask("ElementWithValue", parametrised,
            input -> ElementWithValue(input.New(), 3 * input.size));
  Sweep.Ask("ExpressInGenerators", parametrised,
            input -> ExpressInGenerators(input.New(), input.member));
  Sweep.Ask("ValuesOfModule", parametrised,
            input -> ValuesOfModule(input.New(), input.module));
  Sweep.Ask("in:member", Concatenation(parametrised, several),
            input -> input.member in input.New());
  Sweep.Ask("in:stranger", Concatenation(parametrised, several),
            input -> input.stranger in input.New());
  Sweep.Ask("IsSubset", Concatenation(parametrised, several),
            input -> IsSubset(input.New(), input.Algebra(input.mixed)));
  Sweep.Ask("equal", algebra,
            input -> input.New() = input.Algebra(input.mixed));
  Sweep.Ask("less", parametrised,
            input -> input.New() < input.Algebra(input.mixed));

  Perform([["SemigroupStrata_Local", branch], ["DifferentialStrata", branch],
           ["SemigroupStrata_Global", curve]], function(form)
    Sweep.Ask(form[1], form[2],
              input -> ValueGlobal(form[1])(input.Given(), input.x));
  end);

  Sweep.AskOfCurve(["SemigroupOfValuesOfPlaneBranch"], ["branch_equation"]);
  Sweep.AskOfCurve(["SemigroupOfValuesOfPlaneCurve"], equation);
  Sweep.Ask("ParametrizationsOfBranches", equation,
            input -> ParametrizationsOfBranches(input.Given(), 2 * input.size));
  Sweep.Ask("LocalIntersectionNumber", equation,
            input -> LocalIntersectionNumber(input.curve, input.near));
  Sweep.Ask("IsCurveWithSinglePlaceAtInfinity", ["one_place", "germ"],
            input -> IsCurveWithSinglePlaceAtInfinity(input.curve));
  Perform([["", []], [":all", ["all"]]], function(form)
    local name;
    name := "SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity";
    Sweep.Ask(Concatenation(name, form[1]), ["one_place"], input ->
      CallFuncList(ValueGlobal(name), Concatenation([input.curve], form[2])));
  end);
  Sweep.Ask("ApproximateRoot", ["one_place"],
            input -> ApproximateRoot(input.curve, input.size / 4));

  Sweep.Ask("KernelBinomials", ["values"],
            input -> KernelBinomials(input.curve));
  Sweep.Ask("IsDeltaSequence", ["values", "delta_sequence"],
            input -> IsDeltaSequence(input.curve));
  Sweep.Ask("CurveAssociatedToDeltaSequence", ["delta_sequence"],
            input -> CurveAssociatedToDeltaSequence(input.curve));
  Sweep.Ask("DeltaSequencesWithFrobeniusNumber", ["delta_sequence"],
            input -> DeltaSequencesWithFrobeniusNumber(Last(input.curve)));
end, []);
