# Local algebras that are given by an `equation`, or by several `branches`.
# Each has an `input`, and the `outline` that the kernel gave when it was made.

_RustSemival.IsRing := NewFilter("IsCurveAlgebraOfBranches");

_RustSemival.ringType := NewType(FamilyType(_RustSemival.algebraType),
  IsCurveAlgebra and _RustSemival.IsRing and IsAttributeStoringRep);

_RustSemival.HasSeveral := A ->
  _RustSemival.IsRing(A) and Length(A!.outline.semigroups) > 1;

_RustSemival.IsListOfBranches := list ->
  IsList(list) and IsBound(list[1]) and IsList(list[1])
  and not IsStringRep(list[1]);

# Not every list of lists is meant for us.
_RustSemival.HasBranches := list -> _RustSemival.IsListOfBranches(list)
  and ForAny(list, _RustSemival.IsListOfSeries);

_RustSemival.Shape := function(A)
  if IsBound(A!.branches) then
    return [Length(A!.branches), Length(A!.branches[1])];
  fi;
  return [1, Length(A!.generators)];
end;

# Asks the kernel about any local algebra.
_RustSemival.Ask := function(caller, A, question, datum)
  if IsBound(A!.equation) then
    return _RustSemival.Answer(caller,
             _RustSemival.AttemptOnGerm(A!.input, question, datum));
  fi;
  _RustSemival.RequireLocal(caller, A);
  A!.input.caller := caller;
  return _RustSemival.Run(A!.input, "branches",
                      Concatenation(_RustSemival.Shape(A), [question, datum]));
end;

_RustSemival.Ring := function(caller, components)
  local A;
  A := Objectify(_RustSemival.ringType, components);
  A!.outline := _RustSemival.Ask(caller, A, "outline", 0);
  return A;
end;

_RustSemival.RingOfEquation := {caller, F, given} -> _RustSemival.Ring(caller,
  rec(equation := F, input := _RustSemival.ReadGerm(caller, F, given)));

# The input of some branches and more arguments as one group, or what is wrong.
_RustSemival.ParseBranches := function(caller, branches, more, setting)
  local input;
  input := _RustSemival.Parse(caller, true, Concatenation(
    List([1 .. Length(branches)], i ->
      [Concatenation("<branches>[", String(i), "]"), branches[i], true]),
    more), setting);
  if not IsStringRep(input) then
    input.groups := [Concatenation(input.groups)];
  fi;
  return input;
end;

_RustSemival.RingOfBranches := function(caller, branches, setting)
  local input;
  if not IsDenseList(branches) then
    _RustSemival.Refuse(caller, "<branches> must be a list without holes");
  fi;
  input := _RustSemival.ParseBranches(caller, branches, [], setting);
  if IsStringRep(input) then
    _RustSemival.Refuse(caller, input);
  elif ForAny(branches, branch -> Length(branch) <> Length(branches[1])) then
    _RustSemival.Refuse(caller, "the branches must have the same number of ",
                        "coordinates");
  fi;
  return _RustSemival.Ring(caller, rec(input := input,
    branches := Immutable(List(branches, _RustSemival.Plain))));
end;

# The local algebra that an argument stands for.
_RustSemival.LocalAlgebra := function(caller, curve)
  local A;
  A := curve;
  if not IsCurveAlgebra(A) then
    A := _RustSemival.CurveAlgebra(caller, true, curve, []);
  fi;
  _RustSemival.RequireLocal(caller, A);
  return A;
end;

# Lets attributes of local algebras take what these are made from.
_RustSemival.AcceptCurves := function(attributes)
  Perform(attributes, function(attribute)
    local OfCurve;
    OfCurve := curve ->
      attribute(_RustSemival.LocalAlgebra(NameFunction(attribute), curve));
    InstallOtherMethod(attribute, "for a plane equation",
                       [IsPolynomialFunction], OfCurve);
    InstallOtherMethod(attribute, "for a list of branches", [IsList], 2,
    function(list)
      if not _RustSemival.HasBranches(list) then
        TryNextMethod();
      fi;
      return OfCurve(list);
    end);
  end);
end;

_RustSemival.IsEquation := F -> IsRationalFunction(F) and IsPolynomial(F)
  and Length(_RustSemival.IndeterminatesIn(F)) = 2;

# Makes an algebra of an equation or a list of branches, and refuses one with
# several branches. Anything else comes back as it is.
_RustSemival.RequireOneBranch := function(caller, A)
  if _RustSemival.IsEquation(A) or _RustSemival.HasBranches(A) then
    A := _RustSemival.LocalAlgebra(caller, A);
  fi;
  if _RustSemival.HasSeveral(A) then
    _RustSemival.Refuse(caller, "this needs one branch, and the curve has ",
                        Length(A!.outline.semigroups));
  fi;
  return A;
end;

_RustSemival.BranchTo := {caller, A, precision} ->
  _RustSemival.CurveAlgebra(caller, true,
    _RustSemival.Classes(caller, A, precision)[1].parametrization, []);

# The same, with the algebra of an equation replaced by that of its branch.
_RustSemival.OneBranch := function(caller, A)
  A := _RustSemival.RequireOneBranch(caller, A);
  if not _RustSemival.IsRing(A) then
    return A;
  elif not IsBound(A!.branch) then
    # From here on every series is in the square of the maximal ideal, so the
    # polynomials generate the algebra that the true series do.
    A!.branch := _RustSemival.BranchTo(caller, A,
                                       Conductor(A) + 2 * Multiplicity(A));
  fi;
  return A!.branch;
end;

# The same, where the terms up to the last characteristic exponent suffice.
_RustSemival.StartOfBranch := function(caller, A)
  A := _RustSemival.RequireOneBranch(caller, A);
  if _RustSemival.IsRing(A) then
    return _RustSemival.BranchTo(caller, A, 0);
  fi;
  return A;
end;
