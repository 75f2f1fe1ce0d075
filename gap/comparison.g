#! @Chapter Algebras
#! @Section Membership and comparison
#! Algebras support <C>f in A</C>, <C>IsSubset(A, B)</C> and <C>A = B</C>.
#! Scalars are extended to the field that holds all the coefficients at hand.
#! What is no series in the algebra's variable is not in it. A truncated series
#! or a function cannot be tested against a global algebra.
#!
#! Two equations with several branches have equal algebras if they have the same
#! germ at the same point. Such an algebra takes no elements, since the equation
#! does not fix the parameters of its branches.
#!
#! There is an order <C>A &lt; B</C>, so that algebras can go in a <C>Set</C>.
#! It is not inclusion. Algebras of one kind, field and variable are sorted by
#! the generators of their values, and then by their minimal reduced bases.
#! @BeginExampleSession
#! gap> Length(Set([[x^2, x^3], [x^2+x^3, x^3], [x^2, x^5]],
#! >               CurveAlgebra_Local));
#! 2
#! @EndExampleSession

_RustSemival.Contains := function(caller, A, f)
  local input;
  if _RustSemival.HasSeveral(A) then
    return _RustSemival.BranchesContain(caller, A, [f],
                                        _RustSemival.Setting(A!.input));
  elif IsBound(A!.listed) and IsDenseList(f) and Length(f) = 1 then
    f := f[1];
  fi;
  A := _RustSemival.OneBranch(caller, A);
  if not A!.input.isLocal and (IsFunction(f) or IsTruncatedSeries(f)) then
    _RustSemival.Refuse(caller, "<f> is a power series, whose known terms ",
                        "cannot show whether it is in a global algebra");
  fi;
  input := _RustSemival.ParseWithBasis(caller, A, [["<f>", [f], false]]);
  return not IsStringRep(input) and _RustSemival.Run(input, "contains", []);
end;

InstallMethod(\in, "for an object and a curve algebra",
[IsObject, IsCurveAlgebra],
{f, A} -> _RustSemival.Contains("in", A, f));

InstallOtherMethod(IsSubset, "for two curve algebras",
[IsCurveAlgebra, IsCurveAlgebra],
function(A, B)
  local setting;
  A := _RustSemival.Comparable("IsSubset", A);
  B := _RustSemival.Comparable("IsSubset", B);
  # A local algebra has series that are no polynomials.
  if (B!.input.isLocal and not A!.input.isLocal)
      or _RustSemival.NumberOf(A!.input) <> _RustSemival.NumberOf(B!.input)
      or not IsIdenticalObj(_RustSemival.FamilyOf(A!.input),
                            _RustSemival.FamilyOf(B!.input)) then
    return false;
  fi;
  setting := _RustSemival.Setting(B!.input);
  if IsBound(A!.input.flat) then
    setting := _RustSemival.Setting(A!.input);
  fi;
  if _RustSemival.IsRing(A) <> _RustSemival.IsRing(B) then
    return false;
  elif _RustSemival.IsRing(A) then
    _RustSemival.RequireElements("IsSubset", B);
    return _RustSemival.BranchesContain("IsSubset", A, Generators(B), setting);
  fi;
  return _RustSemival.Run(_RustSemival.ReadIn("IsSubset", A!.input.isLocal,
    [["<A>", _RustSemival.WorkingBasis("IsSubset", A), false],
     ["<B>", _RustSemival.WorkingBasis("IsSubset", B), false]], setting),
    "contains", []);
end);

InstallOtherMethod(IsSubset, "for a curve algebra and a list",
[IsCurveAlgebra, IsDenseList],
{A, list} -> ForAll(list, f -> f in A));

_RustSemival.familiesRanked := 0;

# What equal algebras share. Families have no order, so they are given one.
_RustSemival.Outline := function(caller, A)
  local family, values;
  if _RustSemival.HasSeveral(A) then
    values := _RustSemival.TypeOfBranches(A);
  else
    values := _RustSemival.ValueGenerators(caller, A);
  fi;
  family := _RustSemival.FamilyOf(A!.input);
  if not IsBound(family!.rustsemivalRank) then
    _RustSemival.familiesRanked := _RustSemival.familiesRanked + 1;
    family!.rustsemivalRank := _RustSemival.familiesRanked;
  fi;
  return [A!.input.isLocal, Characteristic(A), family!.rustsemivalRank,
          _RustSemival.NumberOf(A!.input), values];
end;

InstallMethod(\=, "for two curve algebras", IsIdenticalObj,
[IsCurveAlgebra, IsCurveAlgebra],
function(A, B)
  if IsIdenticalObj(A, B) then
    return true;
  elif _RustSemival.Outline("=", A) <> _RustSemival.Outline("=", B) then
    return false;
  elif _RustSemival.HasSeveral(A) then
    return _RustSemival.AreEqualRings(A, B);
  fi;
  return IsSubset(A, B);
end);

# The same for equal coefficients. GAP's order of fractions is not transitive
# in positive characteristic, so they are compared in lowest terms.
_RustSemival.CoefficientKey := function(c)
  local parts, common, lead;
  if not IsRationalFunction(c) then
    return [0, c];
  fi;
  c := _RustSemival.Cancelled(c);
  if IsPolynomial(c) and IsConstantRationalFunction(c) then
    return _RustSemival.CoefficientKey(_RustSemival.ConstantTerm(c));
  elif IsPolynomial(c) then
    parts := [c, One(c)];
  else
    parts := [NumeratorOfRationalFunction(c), DenominatorOfRationalFunction(c)];
    if not _RustSemival.HasNativeParameters(FamilyObj(c), [[c]]) then
      common := Gcd(parts[1], parts[2]);
      parts := List(parts, f -> Quotient(f, common));
    fi;
  fi;
  lead := Last(ExtRepPolynomialRatFun(parts[2]));
  return [1, List(parts, f -> List(ExtRepPolynomialRatFun(f / lead),
                                   _RustSemival.CoefficientKey))];
end;

_RustSemival.BasisKey := A -> List(
  _RustSemival.ReadFor("<", A,
                       [["<A>", MinimalReducedBasis(A), false]]).groups[1],
  item -> [item[2], List(item[1], _RustSemival.CoefficientKey)]);

InstallMethod(\<, "for two curve algebras", IsIdenticalObj,
[IsCurveAlgebra, IsCurveAlgebra],
function(A, B)
  local outlines;
  outlines := List([A, B], C -> _RustSemival.Outline("<", C));
  if outlines[1] <> outlines[2] then
    return outlines[1] < outlines[2];
  elif _RustSemival.HasSeveral(A) then
    return A <> B and _RustSemival.IsLessRing(A, B);
  fi;
  return A <> B and _RustSemival.BasisKey(A) < _RustSemival.BasisKey(B);
end);
