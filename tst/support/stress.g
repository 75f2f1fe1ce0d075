# Seeded random calls, valid and malformed.

Stress := rec();

Stress.Junk := function()
  local x, t, mixed;
  x := X(Rationals, 1);
  t := X(GF(5), 1);
  # GAP cannot tell whether this has one indeterminate.
  mixed := t ^ 2 / (1 + X(GF(5), 2) * t);
  return Sample.Pick([0, 1, -1, 2, 7, 2 ^ 60 - 1, 2 ^ 70, -2 ^ 70, 1 / 2, 1.5,
    E(3), Z(4), true, false, fail, infinity, "basis", "all", "", 'c', (1, 2),
    [], [[]], [1 .. 4], [1,, 1], [6, 4, 9], [[1], 0], [[1, 1], 2], [[[1], 2]],
    [[[1], 2], [[1, 1], 3]], [[[1], 4, [1, 1]], [[0, 1], 5,, 9]], [[1, 2]],
    rec(), rec(basis := 1), rec(precision := 30), Rationals, ReturnFail,
    n -> n, x, x ^ -1, 1 / (1 - x), 0 * x, X(Rationals, 2) ^ 2 - x ^ 3, t ^ 2,
    [x ^ 2, t ^ 3], [x ^ 2, x ^ 4], [x ^ 2, "x"], [x ^ 3,, x ^ 4],
    [x ^ 2, 1 / x], [x ^ 2, TruncatedSeries(x ^ 3, 2)], mixed, [t ^ 3, mixed],
    [[t, mixed], [t ^ 2, t]]]);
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

Stress.SecondIndeterminate := x -> X(DefaultField([LeadingCoefficient(x)]), 2);

Stress.Generators := function(x)
  if Sample.Pick([true, false]) then
    return Stress.SparseCurve(x);
  fi;
  return Sample.Curve(x, Sample.Pick([1 .. 3]), 5);
end;

Stress.Branches := x -> List(
  Curves.Branches(x, Sample.Pick([1 .. 3]), Sample.Pick([1 .. 3])),
  branch -> List(branch, f -> Sample.Pick([f, f, f, f, f, f / (1 + x),
                   TruncatedSeries(f, Sample.Pick([0 .. 14]))])));

# Often with one branch, or with one place at infinity.
Stress.Equation := function(x, shape)
  local y;
  y := Stress.SecondIndeterminate(x);
  if shape = "whole_curve" and Sample.Pick([true, false]) then
    return Projective.Equation(DefaultField([LeadingCoefficient(x)]));
  elif shape <> "one_place" and (shape = "germ" or Sample.Pick([true, false]))
      then
    return Curves.Equation(x, y);
  fi;
  return (y ^ 2 - x ^ 3) ^ Sample.Pick([1, 2])
         + x ^ Sample.Pick([0 .. 7]) * y ^ Sample.Pick([0 .. 2]);
end;

Stress.Equations := {x, _} -> InSpace.Intersection(
  InSpace.Coordinates(DefaultField([LeadingCoefficient(x)]), 3));

Stress.IsParametrised := shape ->
  EndsWith(shape, "_branch") or EndsWith(shape, "_curve");

# A curve as it is written, without its algebra.
Stress.Written := function(x, shape)
  if Stress.IsParametrised(shape) then
    return Stress.Generators(x);
  elif EndsWith(shape, "_branches") then
    return Stress.Branches(x);
  elif shape = "space_equations" then
    return Stress.Equations(x, shape);
  fi;
  return Stress.Equation(x, shape);
end;

Stress.Algebra := function(x, shape)
  if shape = "space_equations" then
    return CurveAlgebraOfEquations(
      InSpace.Valid({} -> Stress.Equations(x, shape)));
  elif not Stress.IsParametrised(shape) then
    return Curves.Algebra(x, Stress.SecondIndeterminate(x));
  elif EndsWith(shape, "_branch") then
    return CurveAlgebra_Local(Sample.PrimitiveCurve(x, Sample.Pick([2, 3]), 4));
  elif Sample.Pick([1 .. 4]) = 1 then
    return CurveAlgebra_Global([x ^ 4, x ^ 6 + x ^ 2]);
  fi;
  return CurveAlgebra_Global(Sample.PrimitiveCurve(x, Sample.Pick([2, 3]), 4));
end;

Stress.Polynomial := {x, _} -> Sample.Polynomial(x, 2, 8);

Stress.Truncated := {x, _} ->
  TruncatedSeries(Sample.Polynomial(x, 2, 8), Sample.Pick([0 .. 9]));

# On several branches it is a list.
Stress.Element := function(x, shape)
  if EndsWith(shape, "_branches") and Sample.Pick([1 .. 4]) > 1 then
    return Stress.Generators(x);
  fi;
  return Stress.OneOf([Stress.Polynomial, Stress.Polynomial, Stress.Truncated])(
    x, shape);
end;

Stress.OneOf := makers -> {x, shape} -> Sample.Pick(makers)(x, shape);

Stress.Integers := {_...} ->
  List([1 .. Sample.Pick([1 .. 4])], _ -> Sample.Pick([1 .. 20]));

Stress.Projective := function(x, shape)
  local F;
  # The places over a large field would take most of the time.
  if Characteristic(x) > 100 then
    x := X(GF(5), 1);
  fi;
  F := Stress.Equation(x, shape);
  if Sample.Pick([true, false]) or IsConstantRationalFunction(F) then
    return F;
  fi;
  return ProjectivePlaneCurve(F);
end;

Stress.Place := {x, _} -> Sample.Pick([[0, 0], [0, 0], [0, 1, 0], [0, 1, 0],
  [1, 0, 0], [1, 1], [0, 0, 0], [E(4), 0], [Z(4), 1],
  PlacesOfCurve(Stress.SecondIndeterminate(x) ^ 2 - x ^ 3 + x, [0, 0])[1]]);

Stress.Integer := {_...} -> Sample.Pick([1 .. 24]);

# Each makes an argument from the indeterminate x, for a shape of curve.
Stress.arguments := rec(
  Curve := Stress.OneOf([Stress.Written, Stress.Written, Stress.Algebra]),
  Algebra := Stress.OneOf([Stress.Algebra, Stress.Algebra, Stress.Algebra,
                           Stress.Written]),
  OtherAlgebra := {x, shape} ->
    Stress.Algebra(x, Sample.Pick([shape, Sample.Pick(Stress.shapes)])),
  Pair := ~.Curve,
  Polynomials := ~.Curve,
  Family := Stress.OneOf([Stress.Written, {x, shape} -> Families.Random(x,
    [Stress.SecondIndeterminate(x)], EndsWith(shape, "_branch"))]),
  Equation := Stress.Equation,
  OtherEquation := Stress.Equation,
  Equations := Stress.Equations,
  Projective := Stress.Projective,
  Place := Stress.Place,
  Divisor := {x, shape} -> List([1 .. Sample.Pick([0 .. 2])],
    _ -> [Stress.Place(x, shape), Sample.Pick([-2 .. 8])]),
  Point := Stress.Integers,
  Variable := {x, _} -> x,
  Member := Stress.Element,
  Stranger := Stress.Element,
  Truncated := Stress.Truncated,
  Module := Stress.OneOf([{x, _} -> Stress.Generators(x),
                          {x, shape} -> [Stress.Element(x, shape)]]),
  Function := {x, _} -> Stress.Equation(x, "germ"),
  Functions := {x, _} -> List([1, 2], _ -> Stress.Equation(x, "germ")),
  Value := Stress.Integer,
  Values := Stress.Integers,
  LargeValue := Stress.Integer,
  Precision := Stress.Integer,
  Degree := Stress.Integer,
  Integers := Stress.Integers,
  Integer := Stress.Integer,
  Semigroup := {_...} -> NumericalSemigroup(Concatenation(
    Sample.Pick([[4, 6], [6, 9], [3], [5, 7]]), [Sample.Pick([13, 19])])));

# Travel.IsSame cannot compare a list that holds one semigroup twice.
Stress.signatures := Filtered(Signatures.all,
  signature -> signature.name <> "SemigroupsOfBranches");

Stress.shapes := Union(List(Signatures.all, signature -> signature.shapes));

# A function and its arguments, or fail. Some are junk, and some curves have a
# shape that the function does not take.
Stress.Call := function()
  local signature, f, shape, arguments;
  signature := Sample.Pick(Stress.signatures);
  f := ValueGlobal(signature.name);
  # The global strata of a local family can take minutes.
  if signature.shapes = []
      or Sample.Pick([1 .. 5]) = 1 and not "Family" in signature.arguments then
    shape := Sample.Pick(Stress.shapes);
  else
    shape := Sample.Pick(signature.shapes);
  fi;
  arguments := List(
    Signatures.Arguments(signature, Stress.arguments, Stress.Indeterminate(),
                         shape),
    function(argument)
      if Sample.Pick([1 .. 5]) = 1 then
        return Stress.Junk();
      fi;
      return argument;
    end);
  # These calls would go to GAP's own functions, or list without end.
  if (f = ApproximateRoot and IsRat(arguments[1]))
      or (signature.name in ["+", "*"] and not ForAll(arguments, IsRingElement))
      or (signature.name = "in" and not IsCurveAlgebra(arguments[2]))
      or (IsOperation(f) and not ForAny(arguments,
            a -> IsCurveAlgebra(a) or IsTruncatedSeries(a))
          and not (Length(arguments) = 1 and (IsRationalFunction(arguments[1])
                   or _RustSemival.CouldBeCurve(arguments[1]))))
      or IsIdenticalObj(arguments[1], 2 ^ 60 - 1) then
    return fail;
  fi;
  return [f, arguments];
end;

Stress.PublicCall := function()
  local call, message;
  call := Stress.Call();
  if call = fail then
    return false;
  fi;
  message := Cases.Message(call[1], call[2]);
  if message <> fail and ForAny(["internal error", "GAP's own"],
                                text -> PositionSublist(message, text) <> fail)
      then
    Print(message, " from ", NameFunction(call[1]), call[2], "\n");
  fi;
  return message = fail;
end;

# The sequences for the largest junk would be listed without end.
Stress.operations := Concatenation(
  Difference(Signatures.Ask("operation names").operations, ["delta sequences"]),
  ["none"]);

Stress.questions := Signatures.Ask("operation names").questions;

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

# A call for strata, with the variable 1 and the parameter 2.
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

# An operation on a projective curve through the origin, and its arguments.
Stress.ProjectiveCall := function()
  local Digits, Locus, place, call;
  Digits := count -> List([1 .. count], _ -> Sample.Pick([0 .. 2]));
  Locus := {} -> Sample.Pick([[0, 0, 1], [0, 0, 1], [0, 1, 0], Digits(3),
                              List([3, 2, 2, 1], Digits)]);
  place := [Locus(), Sample.Pick([0, 1, 1, 1, 2])];
  call := Sample.Pick([["singular points", []], ["geometric genus", []],
    ["places over", [Locus()]], ["rational places", []],
    ["weierstrass semigroup", place], ["functions with poles", place],
    ["riemann roch", [Concatenation(place, [Locus(), 1]), 3 * Digits(2) - 2]],
    ["one point code", Concatenation(place, [5, [Locus(), 1], IdFunc])]]);
  call[2] := Concatenation([List([1 .. 4], i -> [1, Sample.Pick([0 .. 3]), 2,
                                                 i mod 4]),
                            Digits(4), [1, 2]], call[2]);
  if Sample.Pick([1 .. 5]) = 1 then
    call[2][Sample.Pick([1 .. Length(call[2])])] := Stress.Junk();
  fi;
  return call;
end;

# An operation on equations in space, and its arguments.
Stress.SpaceCall := function()
  local Digits, Monomials, Series, call;
  Digits := count -> List([1 .. count], _ -> Sample.Pick([0 .. 2]));
  Monomials := {} -> List([1 .. 3], i -> [i, Sample.Pick([1 .. 3])]);
  Series := count ->
    List([1 .. count], _ -> [Digits(3), Sample.Pick([0 .. 3])]);
  call := Sample.Pick([["germ of equations", []], ["plane model", []],
    ["tjurina of equations", []],
    ["branch terms", [Series(3), Sample.Pick([0 .. 9]), 12]],
    ["branch over", [Concatenation(List([1 .. Sample.Pick([1, 4, 4])],
                                        _ -> [Monomials(), Digits(3), 2])),
                     Sample.Pick([0 .. 9]), Sample.Pick([0, 1]), 8,
                     Series(2)]]]);
  call[2] := Concatenation([[1, 2, 3], Sample.Pick([0, 0, 1]) * Digits(3),
    List([1 .. Sample.Pick([1, 2, 2, 3])], _ -> [Monomials(), Digits(3)])],
    call[2]);
  if Sample.Pick([1 .. 5]) = 1 then
    call[2][Sample.Pick([1 .. 3])] := Stress.Junk();
  fi;
  return call;
end;

# A panic in the kernel counts as a failure, though it does GAP no harm.
Stress.KernelCall := function()
  local call, reply;
  call := [Sample.Pick(Stress.operations), Sample.Pick(Stress.fields),
           List([1 .. 5], Stress.RawArgument), [1, 64]];
  if Sample.Pick([1 .. 4]) = 1 then
    call{[1, 3]} := Stress.RingCall();
  elif Sample.Pick([1 .. 6]) = 1 then
    call{[1, 3]} := Stress.ProjectiveCall();
  elif Sample.Pick([1 .. 8]) = 1 then
    call{[1, 3]} := Stress.SpaceCall();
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
