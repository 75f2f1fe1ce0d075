# Every public function, on every form of curve and of argument.
#
# A subject is one curve. Each of its `forms` is the curve as a first argument,
# followed by a last argument if it needs one. Its `arguments` has, for each
# kind of argument, forms that mean the same.

Crossing := rec(answers := 0, refusals := 0);

Crossing.curveKinds := ["Curve", "Algebra", "Pair", "Polynomials", "Family",
                        "Equation"];

Crossing.Map := {branches, change} -> List(branches, b -> List(b, change));

Crossing.Cut := f -> TruncatedSeries(f, 60);

Crossing.Substituted := {g, x, y, branches} ->
  List(branches, b -> Sample.Substitute(g, [x, y], b{[1, 2]}));

# The forms of a list of generators or of branches.
Crossing.ListForms := function(x, branches)
  local lists, forms;
  lists := [branches, Crossing.Map(branches, Crossing.Cut),
    Crossing.Map(branches, f -> Sample.Pick([f, Forms.Reader(f)]))];
  lists[3][1][1] := branches[1][1];
  if Length(branches) = 1 then
    Append(lists, List(lists, First));
  fi;
  forms := Concatenation(List(lists, list ->
    [[list], [list, x], [CurveAlgebra_Local(list)]]));
  return Concatenation(forms, [[CurveAlgebra_Local(branches, x)],
                               [CurveAlgebra_Local(branches), x]]);
end;

# The forms of an equation whose branches are rational.
Crossing.EquationForms := function(x, y, F)
  local G, A, records, coordinates;
  G := F * (1 + x + y ^ 2);
  A := CurveAlgebra_Local(F);
  records := ParametrizationsOfBranches(F, 60);
  coordinates := List([x, y], g -> FunctionOnCurve(A, g));
  if Length(records) > 1 then
    coordinates := TransposedMat(coordinates);
  fi;
  return Concatenation([[F], [A], [G], [F, [0, 0]], [records], [coordinates],
    [BranchesOfCurve(A)], [CurveAlgebra_Local(records)]],
    List(records{[Length(records) .. 1]}, r -> [r]));
end;

# The forms of the element that the polynomial g gives.
Crossing.ElementForms := function(x, y, subject, g)
  local series, forms;
  series := Crossing.Substituted(g, x, y, subject.branches);
  forms := [series, List(series, Crossing.Cut), List(series, Forms.Reader)];
  if Length(series) = 1 then
    forms := List(forms, First);
  fi;
  if IsBound(subject.equation) then
    Add(forms, FunctionOnCurve(subject.equation, g));
  fi;
  return forms;
end;

Crossing.AddArguments := function(x, y, subject)
  local Element, values, stranger;
  Element := g -> Crossing.ElementForms(x, y, subject, g);
  values := List(subject.branches, b -> Sample.Order(b[1] + b[2]));
  stranger := List(subject.branches, _ -> x + x ^ 2);
  if Length(values) = 1 then
    stranger := stranger[1];
  fi;
  subject.arguments := rec(Member := Element(x * y + x), Stranger := [stranger],
    Module := ListN(Element(x + y), Element(y ^ 2 + x ^ 3), {f, g} -> [f, g]),
    Function := [x ^ 2 + y], Functions := [[x + y, y ^ 2 + x ^ 3]],
    OtherEquation := [x ^ 2 + y], Value := [3], LargeValue := [20],
    Values := [2 * values], Precision := [20], Degree := [2],
    Variable := [x], Point := [[0, 0]],
    OtherAlgebra := [CurveAlgebra_Local(Crossing.Map(subject.branches,
                                                     f -> f + f ^ 2))]);
  return subject;
end;

# A local curve with these branches, and with an equation if one is given. That
# must have them as its own.
Crossing.Local := function(x, y, branches, equation...)
  local subject;
  subject := rec(branches := branches, forms := Crossing.ListForms(x, branches),
                 isLocal := true);
  if equation <> [] then
    subject.equation := equation[1];
    Append(subject.forms, Crossing.EquationForms(x, y, equation[1]));
  fi;
  return Crossing.AddArguments(x, y, subject);
end;

# A germ at the origin and at another point. Only its invariants are the same.
Crossing.Moved := function(x, y, F)
  local G, subject;
  G := Value(F, [x, y], [x - 1, y + 1]);
  subject := rec(forms := [[F], [G, [1, -1]], [CurveAlgebra_Local(G, [1, -1])]],
                 isLocal := true);
  subject.arguments := rec(Value := [3], LargeValue := [20], Precision := [20],
    Values := [List(SemigroupsOfBranches(F), Multiplicity)]);
  return subject;
end;

# The germ of equations in space, beside the series of its branches.
Crossing.Space := function(equations)
  local A, subject;
  A := CurveAlgebraOfEquations(equations);
  subject := rec(isLocal := true,
    forms := [[A], [BranchesOfCurve(A)], [ParametrizationsOfBranches(A, 60)]]);
  subject.arguments := rec(Value := [3], LargeValue := [20], Precision := [20],
    Values := [List(SemigroupsOfBranches(A), Multiplicity)],
    OtherAlgebra := [A], Function := equations{[1]});
  return subject;
end;

# The functions that take a new algebra of some equations otherwise than one
# that has its branches.
Crossing.FaultsOfNewGerm := function(equations)
  local subject, Agrees;
  subject := Crossing.Space(equations);
  subject.forms := subject.forms{[1]};
  subject.arguments.Member := [subject.arguments.Function[1] + 1];
  subject.arguments.Stranger := subject.arguments.Member;
  Agrees := function(name, cell)
    local Ask;
    Ask := list -> Forms.Ask(
      arguments -> String(CallFuncList(ValueGlobal(name), arguments)), list);
    return Ask(cell) = Ask(List(cell, function(argument)
      if IsCurveAlgebra(argument) then
        return CurveAlgebraOfEquations(equations);
      fi;
      return argument;
    end));
  end;
  return List(Filtered(Signatures.all, s -> not ForAll(
    Crossing.Cells(s, subject), cell -> Agrees(s.name, cell))), s -> s.name);
end;

Crossing.Global := function(x, y, pols)
  local subject;
  subject := rec(branches := [pols], isLocal := false,
    forms := [[pols], [pols, x], [CurveAlgebra_Global(pols)],
              [CurveAlgebra_Global(pols, x)], [CurveAlgebra_Global(pols), x]]);
  Crossing.AddArguments(x, y, subject);
  subject.arguments.OtherAlgebra := [CurveAlgebra_Global(pols)];
  return subject;
end;

# What an answer has in common with that of another form of the curve. A
# function that is left out here answers for the curve alone.
Crossing.determined := rec(
  AnalyticNormalFormMaps := found -> found.normalForm,
  BranchesOfCurve := Length,
  CharacteristicSequences_Local := found -> found.r,
  CurveAlgebra_Local := IsCurveAlgebra,
  DisplayString := IsString,
  ExpressInGenerators := IsRecord,
  FunctionOnCurve := f -> List(Flat([f]), ReturnTrue),
  Generators := Length,
  ParametrizationsOfBranches := Length,
  PoincareSeriesOfCurve := f -> List(
    _RustSemival.OddEntries(ExtRepNumeratorRatFun(f)),
    _RustSemival.EvenEntries),
  Subduction_Local := IsRecord,
  ToricDeformation := found -> found.binomials);

# These take a list for a polynomial curve and an equation for its whole zero
# set, or compare the way in which two curves are given.
Crossing.ofTheForm := ["ApproximateRoot", "CharacteristicSequences_Global",
  "CurveAlgebra_Global", "EquationsOfCurve", "GeneratorsKahlerDifferentials",
  "IsCurveWithSinglePlaceAtInfinity", "PrimitiveParametrization",
  "ProjectivePlaneCurve",
  "SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity", "=", "<"];

# The argument lists of a signature for a subject, or [] if it has no curve.
Crossing.Cells := function(signature, subject)
  local place, choices;
  place := PositionProperty(signature.arguments, k -> k in Crossing.curveKinds);
  if place = fail or ForAny(signature.arguments, kind -> IsString(kind)
      and not (kind in Crossing.curveKinds
               or IsBound(subject.arguments.(kind)))) then
    return [];
  fi;
  choices := List(signature.arguments, function(kind)
    if IsRecord(kind) then
      return [kind.word];
    elif kind in Crossing.curveKinds then
      return subject.forms;
    fi;
    return subject.arguments.(kind);
  end);
  # An operator takes only algebras, and GAP has its own methods for the rest.
  if signature.name in ["in", "=", "<", "IsSubset", "Characteristic",
                        "DisplayString"] then
    choices[place] := Filtered(subject.forms,
                        form -> Length(form) = 1 and IsCurveAlgebra(form[1]));
  elif "Functions" in signature.arguments then
    choices[place] := Filtered(subject.forms,
                               form -> IsRationalFunction(form[1]));
  fi;
  return List(Cartesian(choices), function(cell)
    local form;
    form := cell[place];
    cell[place] := form[1];
    return Concatenation(cell, form{[2 .. Length(form)]});
  end);
end;

# Whether no cell has an error of GAP's own, and those with answers agree.
Crossing.Holds := function(signature, subject)
  local name, Determined, answers, cell, found;
  name := signature.name;
  Determined := IdFunc;
  if IsBound(Crossing.determined.(name)) then
    Determined := Crossing.determined.(name);
  elif name in Crossing.ofTheForm or (not subject.isLocal
      and EndsWith(name, "_Local")) then
    Determined := ReturnTrue;
  fi;
  answers := [];
  for cell in Crossing.Cells(signature, subject) do
    found := Forms.Ask(list -> CallFuncList(ValueGlobal(name), list), cell);
    if Forms.Says(found, "GAP's own") or Forms.Says(found, "internal error")
        or Forms.Says(found, "malformed") then
      Print(name, cell, ": ", found[2], "\n");
      return false;
    elif not found[1] then
      Crossing.refusals := Crossing.refusals + 1;
      continue;
    fi;
    Crossing.answers := Crossing.answers + 1;
    Add(answers, Determined(found[2]));
    if Last(answers) <> answers[1] then
      Print(name, cell, ": ", Last(answers), ", not ", answers[1], "\n");
      return false;
    fi;
  od;
  return true;
end;

# The calls that fail on a subject.
Crossing.Faults := subject -> List(
  Filtered(Signatures.all, signature -> not Crossing.Holds(signature, subject)),
  signature -> signature.name);

# The forms in which a function of one argument refuses a curve.
Crossing.Refused := {f, subject} -> PositionsProperty(subject.forms,
  form -> Cases.Message(f, form) <> fail);
