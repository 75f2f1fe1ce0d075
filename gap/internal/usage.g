# Installs the functions that take a curve. They all take the same forms of it,
# and as a last argument the point of an equation or the variable of a list.
#
# A usage names the arguments, as in "<A>, <f>[, <precision>]". The curve is the
# one named A, F, pols or pair. Its `kind` is true if a list of generators is
# local, false if it is global, fail if it could be either, and "rational" if it
# is global and may have poles.

local ParseUsage, MeansPoint, MeansVariable, RefuseCount, Understood,
      InstallArities;

ParseUsage := function(usage)
  local names;
  names := SplitString(usage, "", "<>[], ");
  return rec(text := usage, most := Length(names),
    least := Length(names) - Number(usage, c -> c = '['),
    place := PositionProperty(names, n -> n in ["A", "F", "pols", "pair"]),
    takesIndeterminates := "indeterminates" in names);
end;

# These two are for a last argument that is not required. The flag says that it
# is beyond the optional ones too.
MeansPoint := {last, isBeyond} -> (isBeyond and not _RustSemival.IsSeries(last))
  or (IsList(last) and not IsString(last)
      and not ForAll(last, _RustSemival.IsIndeterminate));

MeansVariable := {last, isBeyond, curve, usage} ->
  _RustSemival.IsIndeterminate(last)
  and (isBeyond or not usage.takesIndeterminates
       or (IsList(curve) and _RustSemival.HasParameters(curve)));

RefuseCount := function(usage, kind, arguments)
  local list;
  if usage.least = 1 and Length(arguments) > 1
      and ForAll(arguments, _RustSemival.IsSeries)
      and not _RustSemival.IsLocalCurve(arguments[1]) then
    list := "[<f>, <g>, ...]";
    if kind = fail then
      list := "CurveAlgebra_Local([<f>, <g>, ...])";
    fi;
    _RustSemival.Refuse("the generators go in one list, as in ",
                        _RustSemival.caller, "(", list, ")");
  fi;
  _RustSemival.Refuse("the arguments must be ", usage.text, ", and then ",
    "perhaps the point of an equation or the variable of a list");
end;

# The arguments without a point or a variable, which the curve has taken in.
Understood := function(usage, kind, arguments)
  local curve, last, isBeyond;
  if Length(arguments) < usage.least then
    RefuseCount(usage, kind, arguments);
  elif usage.least = 2 and IsCurveAlgebra(arguments[3 - usage.place])
      and not IsCurveAlgebra(arguments[usage.place]) then
    arguments{[1, 2]} := arguments{[2, 1]};
  fi;
  curve := _RustSemival.WithoutRecords(arguments[usage.place]);
  if Length(arguments) > usage.least then
    last := Last(arguments);
    isBeyond := Length(arguments) > usage.most;
    if IsRationalFunction(curve) and MeansPoint(last, isBeyond) then
      curve := _RustSemival.CurveOfEquation(curve, [Remove(arguments)]);
    elif (IsList(curve) or IsCurveAlgebra(curve))
        and MeansVariable(last, isBeyond, curve, usage) then
      curve := _RustSemival.WithVariable(kind, curve, Remove(arguments));
    elif usage.most > 1 and _RustSemival.IsSeries(curve) and usage.least = 1
        and not _RustSemival.IsLocalCurve(curve)
        and _RustSemival.IsSeries(last) and not usage.takesIndeterminates then
      RefuseCount(usage, kind, arguments);
    fi;
  fi;
  if Length(arguments) > usage.most then
    RefuseCount(usage, kind, arguments);
  fi;
  arguments[usage.place] := curve;
  return arguments;
end;

# The function that hands f the arguments of its usage.
_RustSemival.OnCurve := function(usage, kind, f)
  usage := ParseUsage(usage);
  return {arguments...} -> CallFuncList(f, Understood(usage, kind, arguments));
end;

_RustSemival.InstallOnCurve := function(name, usage, kind, f)
  _RustSemival.InstallFunction(name, _RustSemival.OnCurve(usage, kind, f));
end;

# Installs f, which takes two local algebras, for every form of each.
_RustSemival.InstallOnTwoCurves := function(name, f)
  local Algebra;
  Algebra := _RustSemival.OnCurve("<A>", true, _RustSemival.LocalAlgebra);
  _RustSemival.InstallFunction(name, function(arguments...)
    local last, Takes;
    last := arguments{[3 .. Length(arguments)]};
    Takes := curve -> Filtered(last, given -> IsRationalFunction(curve)
                               <> _RustSemival.IsIndeterminate(given)
      and (IsRationalFunction(curve) or IsList(curve)
           or (IsCurveAlgebra(curve) and Length(curve!.branches) > 0)));
    _RustSemival.Require(
      Length(arguments) in [2, 3] and last in List(arguments{[1, 2]}, Takes),
      "the arguments must be <A>, <B>, and then perhaps the point of an ",
      "equation or the variable of a list");
    return CallFuncList(f, List(arguments{[1, 2]}, curve ->
      CallFuncList(Algebra, Concatenation([curve], Takes(curve)))));
  end);
end;

# Installs NAME_Local and NAME_Global, which `Make` gives for true and false.
_RustSemival.InstallLocalAndGlobal := function(name, Make)
  _RustSemival.InstallFunction(Concatenation(name, "_Local"), Make(true));
  _RustSemival.InstallFunction(Concatenation(name, "_Global"), Make(false));
end;

# Gives an operation f as its method for all arguments, if it is this package's.
# That of another package gets it for those that start with a curve.
InstallArities := function(operation, f)
  local Any, count, first;
  Any := count -> ListWithIdenticalEntries(count, IsObject);
  if IS_SUBSET_FLAGS(GET_OPER_FLAGS(operation)[1][1],
                     FLAGS_FILTER(IsCurveAlgebra)) then
    for count in [0 .. 6] do
      _RustSemival.InstallMethod(operation, Any(count), 0, f);
    od;
    return;
  fi;
  for count in [0 .. 2] do
    _RustSemival.InstallMethod(operation,
      Concatenation([IsCurveAlgebra], Any(count)), -1, f);
    # The rank puts a list ahead of GAP's own Conductor.
    for first in [IsPolynomialFunction, IsList, IsRecord] do
      _RustSemival.InstallHook(operation, Concatenation([first], Any(count)), 2,
      function(arguments...)
        if not _RustSemival.CouldBeCurve(arguments[1]) then
          TryNextMethod();
        fi;
        return CallFuncList(f, arguments);
      end);
    od;
  od;
end;

_RustSemival.InstallOperation := function(operation, usage, kind, f)
  InstallArities(operation, _RustSemival.OnCurve(usage, kind, f));
end;

# Installs an attribute for every form of curve, from a method for algebras. If
# it `isLocal`, a global algebra is refused and a list of generators is local.
# Otherwise such a list is refused, since it could be either.
_RustSemival.InstallInvariant := function(attribute, isLocal, method)
  _RustSemival.InstallMethod(attribute, [IsCurveAlgebra], 0, function(A)
    if isLocal then
      A := _RustSemival.LocalAlgebra(A);
    fi;
    return method(A);
  end);
  if isLocal then
    _RustSemival.InstallOperation(attribute, "<A>", true,
      curve -> attribute(_RustSemival.LocalAlgebra(curve)));
  else
    _RustSemival.InstallOperation(attribute, "<A>", fail,
      curve -> attribute(_RustSemival.AnyAlgebra(curve)));
  fi;
end;

# Installs an attribute or a global function that the kernel answers for any
# local curve. A third argument {input, answer} -> ... builds the result.
_RustSemival.InstallQuestion := function(f, question, builders...)
  local Build, method;
  Build := Concatenation(builders, [{_, answer} -> answer])[1];
  method := function(curve)
    curve := _RustSemival.LocalAlgebra(curve);
    return Build(curve!.input, _RustSemival.Ask(curve, question, 0));
  end;
  if IsOperation(f) then
    _RustSemival.InstallInvariant(f, true, method);
  else
    _RustSemival.InstallOnCurve(NameFunction(f), "<A>", true, method);
  fi;
end;
