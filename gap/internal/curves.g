# Arguments that stand for a curve: a list of generators, or an algebra.

_RustSemival.IsConstantItem := item ->
  item[2] = 0 and Length(item[1]) <= 1 and Length(item) = 2;

_RustSemival.KindName := function(isLocal)
  if isLocal then
    return "Local";
  fi;
  return "Global";
end;

# An algebra may stand for its generators in the functions of its own kind, and
# in those whose names have no kind.
_RustSemival.RequireKind := function(caller, isLocal, A)
  local own, twin;
  if A!.input.isLocal <> isLocal and '_' in caller then
    own := _RustSemival.KindName(A!.input.isLocal);
    twin := ReplacedString(caller, _RustSemival.KindName(isLocal), own);
    _RustSemival.Refuse(caller, "the algebra is ", LowercaseString(own),
      "; use ", ReplacedString(twin, "Differentials_Global", "Differentials"),
      ", or give its Generators");
  fi;
end;

# The first argument holds the generators of a curve, or is their algebra.
_RustSemival.ReadCurveIn := function(caller, isLocal, arguments, setting)
  local A, input;
  A := arguments[1][2];
  if IsCurveAlgebra(A) then
    _RustSemival.RequireKind(caller, isLocal, A);
  fi;
  if isLocal or IsCurveAlgebra(A) then
    A := _RustSemival.OneBranch(caller, A);
  fi;
  if IsCurveAlgebra(A) then
    arguments[1] := ["Generators(<A>)", A!.generators, true];
    setting := _RustSemival.Setting(A!.input);
  fi;
  input := _RustSemival.ReadIn(caller, isLocal, arguments, setting);
  if ForAll(input.groups[1], _RustSemival.IsConstantItem) then
    _RustSemival.Refuse(caller, arguments[1][1],
                        " must hold a polynomial that is not constant");
  fi;
  return input;
end;

_RustSemival.ReadCurve := {caller, isLocal, arguments} ->
  _RustSemival.ReadCurveIn(caller, isLocal, arguments, rec());

_RustSemival.IsListOfSeries := list ->
  IsList(list) and not IsCyclotomicCollection(list) and ForAny(list,
    f -> IsRationalFunction(f) or IsTruncatedSeries(f) or IsFunction(f));

# Returns the algebra of one parametrised branch.
_RustSemival.RequireAlgebra := function(caller, A)
  A := _RustSemival.OneBranch(caller, A);
  if _RustSemival.IsListOfSeries(A) then
    _RustSemival.Refuse(caller, "a list may stand for a local or a global ",
      "algebra; give CurveAlgebra_Local(<pols>) or ",
      "CurveAlgebra_Global(<pols>)");
  elif not IsCurveAlgebra(A) then
    _RustSemival.Refuse(caller, "<A> must be an algebra from ",
                        "CurveAlgebra_Local or CurveAlgebra_Global");
  fi;
  return A;
end;

# Makes an operation on algebras explain itself when it gets their generators.
_RustSemival.RefuseLists := function(operation, others)
  InstallOtherMethod(operation, "for a list of series",
                     Concatenation([IsList], others), 1,
  function(list, _...)
    if not _RustSemival.IsListOfSeries(list) then
      TryNextMethod();
    fi;
    _RustSemival.RequireAlgebra(NameFunction(operation), list);
  end);
end;

# Makes an invariant of local algebras take their generators.
_RustSemival.AcceptGenerators := function(invariant)
  InstallOtherMethod(invariant, "for the generators of a local algebra",
    [IsList], pols -> invariant(
      _RustSemival.CurveAlgebra(NameFunction(invariant), true, pols, [])));
end;

# Reads f, g or [f, g] or their algebra, and perhaps two indeterminates, which
# become the component `plane`.
_RustSemival.ReadPair := function(caller, isLocal, arguments)
  local count, input, given;
  count := 1;
  if arguments <> []
      and not (IsList(arguments[1]) or IsCurveAlgebra(arguments[1])) then
    count := 2;
  fi;
  if not Length(arguments) - count in [0, 1] then
    _RustSemival.Refuse(caller, "the arguments must be <f>, <g> or <pair>, ",
                        "and then perhaps <indeterminates>");
  elif count = 2 then
    input := _RustSemival.Read(caller, isLocal,
      [["<f>", arguments{[1]}, false], ["<g>", arguments{[2]}, false]]);
    input.groups := [Concatenation(input.groups)];
  else
    input := _RustSemival.ReadCurve(caller, isLocal,
                                    [["<pair>", arguments[1], true]]);
  fi;
  if Length(input.groups[1]) <> 2 then
    _RustSemival.Refuse(caller, "<pair> must be a list of two polynomials, ",
                        "or an algebra with two generators");
  fi;
  given := arguments{[count + 1 .. Length(arguments)]};
  if given <> [] then
    input.plane := given[1];
  fi;
  return input;
end;

# The indeterminates of an answer in two variables. They are never parameters.
_RustSemival.PlaneNumbers := function(input)
  local numbers;
  if not IsBound(input.plane) then
    if Intersection([1, 2], input.parameters) = [] then
      return [1, 2];
    fi;
    return _RustSemival.Numbers(input, ["X", "Y"]);
  elif not (IsDenseList(input.plane) and Length(input.plane) = 2
      and ForAll(input.plane, v -> _RustSemival.IsIndeterminate(v)
                 and IsIdenticalObj(FamilyObj(v), _RustSemival.FamilyOf(input)))
      and input.plane[1] <> input.plane[2]) then
    _RustSemival.Refuse(input.caller, "<indeterminates> must be a list of two ",
                        "different indeterminates over the curve's field");
  fi;
  numbers := List(input.plane, IndeterminateNumberOfLaurentPolynomial);
  if Intersection(numbers, input.parameters) <> [] then
    _RustSemival.Refuse(input.caller,
                        "<indeterminates> must not hold a parameter");
  fi;
  return numbers;
end;
