# Every local function, on series in each of their forms.

ReadPackage("rustsemival", "tst/support/signatures.g");

Forms := rec();

# The function that gives the coefficients of a polynomial.
Forms.Reader := function(f)
  local coefficients;
  coefficients := CoefficientsOfUnivariatePolynomial(f);
  return function(n)
    if n < Length(coefficients) then
      return coefficients[n + 1];
    fi;
    return Zero(CoefficientsFamily(FamilyObj(f)));
  end;
end;

# Series for one round: generators `pols`, elements `M`, and a `basis` of the
# generators' algebra. Orders may lie past the first terms that are read.
Forms.Case := function(t)
  local pols, A, M;
  repeat
    pols := Sample.Curve(t, Sample.Pick([2, 2, 3]), Sample.Pick([5, 11]));
    if Sample.Pick([1 .. 3]) = 1 then
      Add(pols, pols[1] * Sample.Pick([1, pols[2]])
                + t ^ Sample.Pick([3 .. 14]));
    fi;
  until not ForAny(pols, IsZero)
    and SemigroupOfValuesOfCurve_Local(pols) <> fail;
  A := CurveAlgebra_Local(pols);
  M := [pols[1] * pols[2], Sample.Polynomial(t, Sample.Pick([0 .. 12]), 14)];
  return rec(pols := pols, M := M, basis := MinimalReducedBasis(A),
    coordinates := List(_RustSemival.Coordinates(FamilyObj(t), 2),
                        n -> X(DefaultField([LeadingCoefficient(t)]), n)));
end;

Forms.Algebra := case -> CurveAlgebra_Local(case.pols);

Forms.arguments := rec(
  Curve := case -> case.pols,
  Algebra := Forms.Algebra,
  OtherAlgebra := case -> CurveAlgebra_Local(case.basis),
  Pair := case -> case.pols{[1, 2]},
  Member := case -> case.M[1],
  Stranger := case -> case.M[2],
  Module := case -> case.M,
  Function := case -> case.coordinates[1] ^ 3 + case.coordinates[2] ^ 2,
  Value := _ -> 9,
  LargeValue := _ -> 10,
  Precision := _ -> 25);

# The part of an answer that the series determine, where that is not all of it.
Forms.determined := rec(
  AnalyticNormalFormMaps := found -> found.normalForm,
  BranchesOfCurve := Length,
  CharacteristicSequences_Local := found -> found.r,
  CurveAlgebra_Local := IsCurveAlgebra,
  DisplayString := IsString,
  ExpressInGenerators := IsRecord,
  FunctionOnCurve := ReturnTrue,
  Subduction_Local := IsRecord,
  ToricDeformation := found -> found.family,
  ValuesOfModule := MinimalGenerators);

Forms.Question := signature -> function(case)
  local answer;
  answer := Signatures.Call(signature, Forms.arguments, case);
  if IsBound(Forms.determined.(signature.name)) then
    return Forms.determined.(signature.name)(answer);
  fi;
  return answer;
end;

# TruncatedSeries makes one of the forms, and does not take them all.
Forms.TakesSeries := signature -> "plane_branch" in signature.shapes
  and signature.name <> "TruncatedSeries"
  and not ForAny(["Polynomials", "Family"], k -> k in signature.arguments);

# Each gives an answer that the series determine.
Forms.questions := Concatenation(
  List(Filtered(Signatures.all, Forms.TakesSeries), Forms.Question),
  [case -> IsBasisOfCurve_Local(Concatenation(case.pols, case.basis)),
   case -> IsSubset(CurveAlgebra_Local(Concatenation(case.pols, case.M)),
                    Forms.Algebra(case)),
   case -> ToricDeformation(Forms.Algebra(case),
                            rec(basis := case.basis)).binomials,
   case -> ExpressInGenerators(Forms.Algebra(case), case.M[2]) = fail]);

Forms.IsZeroModulo := {precision, terms, variables, pols, f} ->
  Sample.Order(Sample.Substitute(terms, variables, pols) - f) >= precision;

# Where answers are not unique: the call, a test of its answer on polynomials,
# and the precision that it must reach when it can read every term.
Forms.claims := [
  [case -> Subduction_Local(case.M[2], case.pols),
   {r, case} -> Sample.IsDivision(r, case.M[2], case.pols,
                                  List(case.pols, Sample.Order)),
   case -> 1 + Maximum(List(case.pols, Sample.Order))],
  [case -> Subduction_Local(case.M[1], case.pols, 25),
   {r, case} -> Sample.IsDivision(r, case.M[1], case.pols,
                                  List(case.pols, Sample.Order)),
   _ -> 25],
  [case -> ExpressInGenerators(Forms.Algebra(case), Last(case.basis)),
   {r, case} -> Forms.IsZeroModulo(r.precision, r.expression, r.variables,
                                   case.pols, Last(case.basis)),
   case -> Conductor(Forms.Algebra(case))],
  [case -> ExpressInGenerators(Forms.Algebra(case), case.M[1], 25),
   {r, case} -> Forms.IsZeroModulo(r.precision, r.expression, r.variables,
                                   case.pols, case.M[1]),
   _ -> 25],
  [case -> ToricDeformation(Forms.Algebra(case), rec(basis := case.basis)),
   {D, case} -> ForAll(D.ideal, G -> Forms.IsZeroModulo(D.precision, G,
                                       D.variables, case.basis, 0)),
   case -> Minimum(Conductor(Forms.Algebra(case)) + 1,
                   ToricDeformation(Forms.Algebra(case)).precision)],
  [case -> CharacteristicSequences_Local(case.pols{[1, 2]}),
   {c, case} -> List(c.roots, G -> Sample.Order(Sample.Substitute(G, [1, 2],
                  case.pols{[1, 2]}))) = c.r{[2 .. Length(c.r)]},
   _ -> 0]];

Forms.Map := function(case, change)
  return rec(pols := List(case.pols, change), M := List(case.M, change),
             basis := List(case.basis, change),
             coordinates := case.coordinates);
end;

# [true, answer], or [false, message].
Forms.Ask := function(call, case)
  local answer, message;
  message := Cases.Message(function()
    answer := call(case);
  end, []);
  if message = fail then
    return [true, answer];
  fi;
  return [false, message];
end;

Forms.Says := {reply, text} ->
  not reply[1] and PositionSublist(reply[2], text) <> fail;

Forms.Reaches := {r, precision} ->
  not IsBound(r.precision) or r.precision >= precision;

# The numbers of the questions and claims that some series given by functions
# answer unlike their polynomials. No number of terms shows a common divisor, or
# that two branches are one.
Forms.FaultsOfFunctions := function(case)
  local given, Agrees, Holds;
  given := Forms.Map(case, f -> Sample.Pick([f, Forms.Reader(f),
                                             Forms.Reader(f)]));
  Agrees := function(call)
    local expected, found;
    expected := Forms.Ask(call, case);
    found := Forms.Ask(call, given);
    return found = expected or (Forms.Says(found, "precision limit")
      and (Forms.Says(expected, "common divisor")
           or expected = [true, infinity]));
  end;
  Holds := function(claim)
    local found;
    found := Forms.Ask(claim[1], given);
    if not found[1] then
      return Agrees(claim[1]);
    fi;
    return claim[2](found[2], case)
           and Forms.Reaches(found[2], claim[3](case));
  end;
  return Positions(Concatenation(List(Forms.questions, Agrees),
                                 List(Forms.claims, Holds)), false);
end;

Forms.answered := 0;

# Those that truncated series answer wrongly. An answer must be that of three
# completions, and any refusal but a request for terms must be theirs too.
Forms.FaultsOfTruncations := function(case, t)
  local exact, cuts, given, completions, Agrees, Holds;
  # Often only a few series are cut, and then right at their first term.
  exact := ListWithIdenticalEntries(Sample.Pick([1, 8]), infinity);
  cuts := Forms.Map(case, f -> [f, Sample.Pick(Concatenation(exact,
    [80, Sample.Pick([1 .. 12]), Sample.Order(f),
     Sample.Order(f) + Sample.Pick([0 .. 12])]))]);
  given := Forms.Map(cuts, function(cut)
    if cut[2] = infinity then
      return cut[1];
    fi;
    return TruncatedSeries(cut[1], cut[2]);
  end);
  completions := List([1 .. 3], _ -> Forms.Map(cuts, function(cut)
    if cut[2] = infinity then
      return cut[1];
    fi;
    return cut[1] mod t ^ cut[2] + t ^ Sample.Pick([0, 0, 1, 2])
           * Sample.Polynomial(t, cut[2], cut[2] + 3);
  end));
  Agrees := function(call, test)
    local found;
    found := Forms.Ask(call, given);
    if Forms.Says(found, "more terms are needed") then
      return true;
    elif not found[1] then
      return ForAll(completions, whole -> not Forms.Ask(call, whole)[1]);
    fi;
    Forms.answered := Forms.answered + 1;
    return ForAll(completions, whole -> test(found[2], whole));
  end;
  Holds := call -> Agrees(call,
    {answer, whole} -> Forms.Ask(call, whole) = [true, answer]);
  return Positions(Concatenation(List(Forms.questions, Holds),
    List(Forms.claims, claim -> Agrees(claim[1], claim[2]))), false);
end;
