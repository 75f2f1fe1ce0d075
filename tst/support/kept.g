# Questions on one curve object in random orders, against objects for which the
# kernel keeps nothing.

Kept := rec();

Kept.Statistics := {} -> _RustSemival.Call("kept curves", 0, []);

# How many algebras and rings the kernel makes for a call.
Kept.Built := function(call)
  local before;
  before := Kept.Statistics().built;
  call();
  return Kept.Statistics().built - before;
end;

Kept.WithSerial := function(serial, A)
  A!.input.serial := serial;
  return A;
end;

# Semigroups of several branches are compared by all that they show.
Kept.Values := function(A)
  local S;
  S := SemigroupOfValues(A);
  if IsNumericalSemigroup(S) then
    return [MinimalGenerators(S), AperyList(S)];
  elif IsGoodSemigroup(S) then
    return [SmallElements(S), Generators(S)];
  fi;
  return [SmallElements(S), MinimalGoodGenerators(S)];
end;

# The questions on a curve. Its elements are functions of t on `count` branches.
Kept.Questions := function(t, count)
  local Element, Value, questions;
  Element := f -> List([1 .. count], i -> f + (i - 1) * t * f);
  Value := n -> List([1 .. count], i -> n + i);
  if count = 1 then
    Element := IdFunc;
    Value := IdFunc;
  fi;
  questions := [Kept.Values, Conductor, DegreeOfSingularity, MilnorNumber,
    TjurinaNumber, ZariskiInvariant, CohenMacaulayType, EmbeddingDimension,
    IsGorensteinCurve, IntersectionNumbersOfBranches, MinimalReducedBasis,
    MultiplicitySequence, ArfClosure, PoincareSeriesOfCurve, DotResolutionGraph,
    DotEggersTree, GeneratorsKahlerDifferentials, DisplayString,
    A -> HilbertFunction(A, 1), A -> ToricDeformation(A).ideal,
    A -> ExpressInGenerators(A, Product(Generators(A)), 40),
    A -> List(ParametrizationsOfBranches(A, 12), class -> class.conjugates),
    A -> SmallElements(ValuesOfModule(A, [Element(t), Element(t ^ 2)])),
    A -> GeneratorsModule_Local(A, [Element(t ^ 2), Element(t ^ 3)]),
    A -> GeneratorsModule_Global(A, [t ^ 2, t ^ 3]),
    A -> LocalIntersectionNumber(A, [t, t ^ 2])];
  Perform([4, 9, 13], function(n)
    Add(questions, A -> Element(t ^ n + t ^ (n + 2)) in A);
    Add(questions, A -> ElementWithValue(A, Value(n)));
    Add(questions, A -> SemigroupOfValuesOfCurve_Local(A, n));
  end);
  return questions;
end;

# [true, answer], or [false, the text of the error].
Kept.Outcome := function(question, A)
  local answer, message;
  message := Cases.Message(function()
    answer := question(A);
  end, []);
  if message = fail then
    return [true, answer];
  fi;
  return [false, message];
end;

# For the curve that Make gives: the number of questions that have an answer,
# and the places of those whose outcome differs in one of some orders.
Kept.Compare := function(Make, t, count)
  local questions, expected, wrong, A, i;
  questions := Kept.Questions(t, count);
  expected := List(questions,
                   f -> Kept.Outcome(f, Kept.WithSerial(false, Make())));
  wrong := [];
  for A in List([1 .. 3], _ -> Make()) do
    for i in Permuted([1 .. Length(questions)],
        Random(Sample.source, SymmetricGroup(Length(questions)))) do
      if Kept.Outcome(questions[i], A) <> expected[i] then
        AddSet(wrong, i);
      fi;
    od;
  od;
  return [Number(expected, First), wrong];
end;

# The same for each shape of curve, with the coefficient c.
Kept.CompareShapes := function(field, c)
  local x, y, t, Local;
  x := X(field, 1);
  y := X(field, 2);
  t := X(field, 3);
  Local := {curve, count} ->
    Kept.Compare({} -> CurveAlgebra_Local(curve), t, count);
  return [Local([t ^ 4, t ^ 6 + c * t ^ 7], 1),
    Local([t ^ 4 + t ^ 5, t ^ 6 + c * t ^ 9, t ^ 11], 1),
    Local([t ^ 3, TruncatedSeries(t ^ 5 + c * t ^ 7, 30)], 1),
    Local([t ^ 4, TruncatedSeries(t ^ 7 + c * t ^ 9, 10)], 1),
    Local([t ^ 3, n -> c ^ n * Maximum(0, SignInt(n - 3))], 1),
    Local([[t ^ 2, t ^ 3], [t ^ 2, c * t ^ 3 + t ^ 4]], 2),
    Local([[t ^ 2, t ^ 3, t ^ 5], [t, c * t ^ 2, c * t ^ 3]], 2),
    Local([[t, 0, 0], [t, t ^ 2, c * t ^ 3], [t ^ 2, t ^ 3, t]], 3),
    Local((y ^ 2 - x ^ 3) ^ 2 - c * x ^ 5 * y, 1),
    Local((y ^ 2 - x ^ 3) * (y - c * x ^ 2), 2),
    Kept.Compare({} -> CurveAlgebra_Global([t ^ 4 + c * t, t ^ 6 + t]), t, 1)];
end;

# The least number of answers for a shape, and the shapes that differ.
Kept.Summary := results -> [Minimum(List(results, First)),
  PositionsProperty(results, result -> result[2] <> [])];
