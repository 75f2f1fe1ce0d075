#! @Chapter Algebras
#! @Section Membership and comparison
#! Algebras support <C>f in A</C>, <C>IsSubset(A, B)</C> and <C>A = B</C>.
#! Scalars are extended to the field that holds all the coefficients at hand.
#! What is no series in the algebra's variable is not in it. A truncated series
#! or a function cannot be tested against a global algebra. The section of
#! <Ref Func="FunctionOnCurve"/> says what an element is for an equation, and
#! for several branches.
#!
#! <C>A = B</C> compares sets of series: the same curve under another parameter,
#! or with its branches in another order, is in general another algebra. An
#! equation with one branch counts as the algebra of its
#! <Ref Oper="BranchesOfCurve" Label="for IsCurveAlgebra"/>. One with several
#! equals only an equation that has the same germ at the same point.
#!
#! There is an order <C>A &lt; B</C>, so that algebras can go in a <C>Set</C>.
#! It is not inclusion. Algebras of one kind, field and variable are sorted by
#! the generators of their values, and then by their minimal reduced bases.
#! @BeginExampleSession
#! gap> Length(Set([[x^2, x^3], [x^2+x^3, x^3], [x^2, x^5]],
#! >               CurveAlgebra_Local));
#! 2
#! @EndExampleSession

# An equation of one branch is compared as the algebra of its parametrisation.
_RustSemival.Comparable := function(A)
  if IsBound(A!.equation) and _RustSemival.Count(A) = 1 then
    return _RustSemival.OneBranch(A);
  fi;
  return A;
end;

_RustSemival.RequireParameters := function(A)
  _RustSemival.Require(not IsBound(A!.equation), "inclusion depends on the ",
    "parameters of the branches, which an equation with several does not fix; ",
    "give CurveAlgebra_Local(BranchesOfCurve(<A>))");
end;

# Whether a parametrised algebra has all of some elements, read in a setting.
_RustSemival.Contains := function(A, elements, setting)
  local count, input;
  count := Length(A!.branches);
  if count = 1 then
    _RustSemival.Require(A!.input.isLocal
        or not ForAny(elements, f -> _RustSemival.IsSeries(f)
                                     and not IsRationalFunction(f)),
      "<f> is a power series, whose known terms cannot show whether it is in ",
      "a global algebra");
    input := _RustSemival.Parse(setting,
               _RustSemival.WithBasis(A, ["<f>", elements, false]));
    return IsRecord(input) and _RustSemival.Run(input, "contains", []);
  elif not ForAll(elements, f -> IsList(f) and Length(f) = count) then
    if ForAny(elements, _RustSemival.IsSeries) then
      _RustSemival.WarnOnce("each branch", _RustSemival.eachBranch);
    fi;
    return false;
  fi;
  input := _RustSemival.ParseBranches(setting, A!.branches,
                                      List(elements, f -> ["<f>", f, true]));
  return IsRecord(input) and _RustSemival.Run(input, "branches",
           [count, Length(A!.branches[1]), "contains", 0]);
end;

# Whether any algebra has all of some elements, as a user gives them.
_RustSemival.HasElements := function(A, list)
  local argument, setting;
  # These need no parametrisation.
  if IsBound(A!.equation) and _RustSemival.AreRegularFunctions(A, list) then
    return true;
  fi;
  argument := ["<f>", list];
  setting := _RustSemival.AsElements(A, argument);
  return ForAll(argument[2], f ->
    _RustSemival.Contains(_RustSemival.ParametrizedRing(A), [f], setting));
end;

_RustSemival.InstallMethod(\in, [IsObject, IsCurveAlgebra], 0,
{f, A} -> _RustSemival.HasElements(A, [f]));

_RustSemival.InstallMethod(IsSubset, [IsCurveAlgebra, IsCurveAlgebra], 0,
function(A, B)
  local setting;
  A := _RustSemival.Comparable(A);
  B := _RustSemival.Comparable(B);
  setting := rec(isLocal := A!.input.isLocal, serial := A!.input.serial,
                 family := _RustSemival.FamilyOf(A!.input),
                 number := _RustSemival.NumberOf(A!.input));
  if IsBound(A!.input.flat) or IsBound(B!.input.flat) then
    setting.flat := true;
  fi;
  # A local algebra has series that are no polynomials.
  if (B!.input.isLocal and not setting.isLocal)
      or setting.number <> _RustSemival.NumberOf(B!.input)
      or not IsIdenticalObj(setting.family, _RustSemival.FamilyOf(B!.input))
      or (Length(A!.branches) = 1) <> (Length(B!.branches) = 1) then
    return false;
  elif Length(B!.branches) = 1 then
    return _RustSemival.Contains(A, _RustSemival.WorkingBasis(B).basis,
                                 setting);
  fi;
  Perform([A, B], _RustSemival.RequireParameters);
  return _RustSemival.Contains(A, Generators(B), setting);
end);

_RustSemival.InstallMethod(IsSubset, [IsCurveAlgebra, IsDenseList], 0,
                           _RustSemival.HasElements);

Perform([[IsCurveAlgebra, IsObject], [IsObject, IsCurveAlgebra]],
function(filters)
  _RustSemival.InstallMethod(IsSubset, filters, -1, function(_, __)
    _RustSemival.Refuse("the arguments must be an algebra, and an algebra or ",
                        "a list of elements");
  end);
end);

# internal/order.g has = and <.
