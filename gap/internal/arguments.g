# Arguments that stand for a curve: an algebra, an equation, a list of branches,
# a list of generators, or the records that other functions return.

local IsListOfSeries, IsCutBranch, IsClassOfBranches, SeriesOfClass,
      RefuseEitherKind;

_RustSemival.IsSeries := f -> IsRationalFunction(f) or IsTruncatedSeries(f)
  or IsFunction(f) or IsFunctionOnCurve(f);

IsListOfSeries := list -> IsList(list) and not IsCyclotomicCollection(list)
  and ForAny(list, _RustSemival.IsSeries);

# Such a list is one of BranchesOfCurve, or is made on a germ.
IsCutBranch := list -> IsList(list)
  and ForAny(list, f -> IsTruncatedSeries(f) or IsFunctionOnCurve(f));

# The records of ParametrizationsOfBranches, and of GeneralPlaneBranch.
IsClassOfBranches := r ->
  IsRecord(r) and IsBound(r.parametrization) and IsBound(r.conjugates);

_RustSemival.IsFamily := r ->
  IsRecord(r) and IsBound(r.pols) and IsBound(r.variable);

# Whether an argument can only be a local curve. Not every list of lists is
# meant for us, nor every polynomial.
_RustSemival.IsLocalCurve := curve ->
  (IsRationalFunction(curve) and IsPolynomial(curve)
   and Length(_RustSemival.IndeterminatesIn(curve)) = 2)
  or (_RustSemival.IsListOfBranches(curve)
      and ForAny(curve, IsListOfSeries));

# Whether the argument of another package's operation is meant for this one.
_RustSemival.CouldBeCurve := curve -> IsRationalFunction(curve)
  or IsClassOfBranches(curve) or _RustSemival.IsFamily(curve)
  or (IsList(curve) and not IsCyclotomicCollection(curve) and ForAny(curve,
        f -> _RustSemival.IsSeries(f) or IsListOfSeries(f)
             or IsClassOfBranches(f)));

SeriesOfClass := function(class)
  _RustSemival.Require(IsBound(class.series), "the record has no series; ",
                       "call ParametrizationsOfBranches again");
  return class.series;
end;

# The record of a class alone is one of its branches. In a list it would stand
# for all of them.
_RustSemival.WithoutRecords := function(curve)
  if IsRecord(curve) and _RustSemival.IsFamily(curve) then
    return _RustSemival.CurveOfList(
      _RustSemival.Setting(true, [curve.variable]), curve.pols);
  elif IsRecord(curve) and IsClassOfBranches(curve) then
    return _RustSemival.CurveOfList(rec(isLocal := true),
                                    [SeriesOfClass(curve)]);
  elif not (IsPlistRep(curve) and ForAny(curve, IsRecord)) then
    return curve;
  fi;
  return List(curve, function(branch)
    if not IsClassOfBranches(branch) then
      return branch;
    fi;
    _RustSemival.Require(branch.conjugates = 1, "a record stands for ",
      branch.conjugates, " conjugate branches and has only one of them; give ",
      "the equation <F>, or BranchesOfCurve(<F>)");
    return SeriesOfClass(branch);
  end);
end;

_RustSemival.KindName := function(isLocal)
  if isLocal then
    return "Local";
  fi;
  return "Global";
end;

# An algebra may stand for its generators in the functions of its own kind, and
# in those whose names have no kind.
_RustSemival.RequireKind := function(isLocal, A)
  local own, twin, other;
  if A!.input.isLocal <> isLocal and '_' in _RustSemival.caller then
    own := _RustSemival.KindName(A!.input.isLocal);
    twin := ReplacedString(_RustSemival.caller, _RustSemival.KindName(isLocal),
                           own);
    other := "";
    if Length(A!.branches) = 1 and not IsBound(A!.input.flat)
        and ForAll(A!.branches[1], f -> _RustSemival.IsScalar(f)
                   or (IsRationalFunction(f) and IsPolynomial(f))) then
      other := ", or give its Generators";
    fi;
    _RustSemival.Refuse("the algebra is ", LowercaseString(own), "; use ",
      ReplacedString(twin, "Differentials_Global", "Differentials"), other);
  fi;
end;

# The local algebra that an argument stands for.
_RustSemival.LocalAlgebra := function(curve)
  if IsRationalFunction(curve) then
    return _RustSemival.CurveOfEquation(curve, []);
  elif not IsCurveAlgebra(curve) then
    return _RustSemival.CurveOfList(rec(isLocal := true), curve);
  fi;
  _RustSemival.Require(curve!.input.isLocal, "<A> must be a local algebra");
  return curve;
end;

# For a local function, the algebra of a curve, unless that is a list of
# generators.
_RustSemival.UnlessGenerators := function(isLocal, curve)
  if isLocal and _RustSemival.IsLocalCurve(curve) then
    return _RustSemival.LocalAlgebra(curve);
  fi;
  return curve;
end;

RefuseEitherKind := function(arguments)
  _RustSemival.Refuse("a list may stand for a local or a global algebra; give ",
    "CurveAlgebra_Local(", arguments, ") or CurveAlgebra_Global(", arguments,
    ")");
end;

# For the functions whose names do not tell the kind of a list of generators.
_RustSemival.AnyAlgebra := function(curve)
  if IsCurveAlgebra(curve) then
    return curve;
  elif IsRationalFunction(curve) or _RustSemival.IsLocalCurve(curve)
      or IsCutBranch(curve) then
    return _RustSemival.LocalAlgebra(curve);
  elif IsListOfSeries(curve) then
    _RustSemival.RefuseEquations(curve, true);
    RefuseEitherKind("<pols>");
  fi;
  _RustSemival.Refuse(
    "<A> must be an algebra from CurveAlgebra_Local or CurveAlgebra_Global");
end;

# The curve of a list or an algebra, in which t is the variable and all other
# indeterminates are parameters.
_RustSemival.WithVariable := function(kind, curve, t)
  if kind = "rational" then
    return rec(curve := curve, setting := _RustSemival.Setting(false, [t]));
  elif IsCurveAlgebra(curve) then
    return _RustSemival.Reread(_RustSemival.Setting(curve!.input.isLocal, [t]),
                               curve);
  elif _RustSemival.IsListOfBranches(curve) or (kind = fail
                                                and IsCutBranch(curve)) then
    kind := true;
  elif kind = fail then
    RefuseEitherKind("<pols>, <t>");
  fi;
  return _RustSemival.CurveOfList(_RustSemival.Setting(kind, [t]), curve);
end;

# The generators or the branches of an algebra, in another setting.
_RustSemival.Reread := function(setting, A)
  if setting.isLocal and Length(A!.branches) > 1 then
    return _RustSemival.CurveOfList(setting, A!.branches);
  elif IsBound(A!.equation) and not setting.isLocal then
    _RustSemival.WarnOfCutBranch();
  fi;
  return _RustSemival.CurveOfList(setting,
                                  _RustSemival.OneBranch(A)!.branches[1]);
end;

_RustSemival.WarnOfCutBranch := function()
  _RustSemival.WarnOnce("cut branch", "this takes the Generators of the germ, ",
    "which are cut series and do not parametrise its equation");
end;

# Turns a curve with one branch into an algebra with generators, and refuses one
# with several. Anything else comes back as it is. The kernel's `question` says
# how far an equation is parametrised.
_RustSemival.Parametrized := function(A, question)
  local reply;
  A := _RustSemival.UnlessGenerators(true, A);
  if not IsCurveAlgebra(A)
      or (Length(A!.branches) = 1 and not IsBound(A!.listed)) then
    return A;
  elif not IsBound(A!.equation) then
    _RustSemival.RequireOneBranch(A);
    return A;
  fi;
  return _RustSemival.Kept(A, question, function()
    reply := _RustSemival.GermReply(A!.input, question, 0);
    if reply[1] = "error" then
      _RustSemival.RequireOneBranch(A);
    fi;
    return _RustSemival.ParametrizationOf(A,
      _RustSemival.Polynomials(A!.input, _RustSemival.Answer(reply)));
  end);
end;

_RustSemival.OneBranch := A ->
  _RustSemival.Parametrized(_RustSemival.AnyAlgebra(A), "branch generators");

# The input of the generators of one branch. If it is given, `more` is a further
# argument with elements of the curve.
_RustSemival.ReadCurve := function(isLocal, label, curve, more...)
  local setting, ring, arguments;
  curve := _RustSemival.UnlessGenerators(isLocal, curve);
  setting := rec();
  if IsCurveAlgebra(curve) then
    _RustSemival.RequireKind(isLocal, curve);
    if IsBound(curve!.equation) and not isLocal then
      _RustSemival.WarnOfCutBranch();
    fi;
    ring := _RustSemival.OneBranch(curve);
    if more = [] then
      setting := ShallowCopy(ring!.input);
    else
      setting := _RustSemival.AsElements(curve, more[1]);
    fi;
    label := "Generators(<A>)";
    curve := ring!.branches[1];
  fi;
  setting.isLocal := isLocal;
  arguments := [[label, curve, true]];
  Append(arguments, more);
  return _RustSemival.ReadGenerators(setting, arguments);
end;

# The input of polynomials or rational functions, with their `shift`, and with
# the number of the `components` that they are the coordinates of.
_RustSemival.ReadRationalCurve := function(label, curve)
  local setting, branches, input;
  setting := rec();
  if IsRecord(curve) and IsBound(curve.setting) and IsBound(curve.curve) then
    setting := curve.setting;
    curve := curve.curve;
  elif IsCurveAlgebra(curve) then
    _RustSemival.CopyComponents(curve!.input, setting,
                                ["family", "number", "flat"]);
  fi;
  branches := [curve];
  if IsCurveAlgebra(curve) then
    _RustSemival.Require(_RustSemival.GivenEquations(curve) = [],
                         "the algebra is given by its equation");
    branches := curve!.branches;
  elif _RustSemival.IsListOfBranches(curve) then
    branches := curve;
  fi;
  setting.isLocal := false;
  setting.rational := true;
  if Length(branches) = 1 then
    input := _RustSemival.ReadGenerators(setting, [[label, branches[1], true]]);
  else
    input := _RustSemival.ReadBranches(setting, branches);
  fi;
  input.components := Length(branches);
  if not IsBound(input.shift) then
    input.shift := 0;
  fi;
  return input;
end;
