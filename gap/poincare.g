#! @Chapter Equations and several branches
#! @Section Generating functions

#! @Description
#! The Poincaré series of the filtration by values, in one indeterminate for
#! each branch. By default these are named <C>t1</C>, <C>t2</C>, ..., over the
#! rationals. For one branch it is the sum of <M>t^s</M> over the values, as a
#! rational function. For several it is a polynomial, and for a plane curve that
#! is the Alexander polynomial of the link.
#! @Arguments A[, indeterminates]
#! @Returns a rational function
DeclareGlobalFunction("PoincareSeriesOfCurve");
#! @BeginExampleSession
#! gap> PoincareSeriesOfCurve((y^2-x^3)*x);
#! t1^3*t2+1
#! @EndExampleSession

_RustSemival.PoincareIndeterminates := function(caller, count, given)
  local input;
  input := rec(number := 0, parameters := []);
  if given = [] then
    return _RustSemival.Indeterminates(input, _RustSemival.NumbersFrom(input,
      List([1 .. count], i -> Concatenation("t", String(i))), 20001));
  elif Length(given) > 1 then
    _RustSemival.Refuse(caller,
                        "the arguments must be <A>[, <indeterminates>]");
  elif count = 1 and _RustSemival.IsIndeterminate(given[1]) then
    return given;
  elif not (IsHomogeneousList(given[1]) and Length(given[1]) = count
      and ForAll(given[1], _RustSemival.IsIndeterminate)
      and IsDuplicateFreeList(given[1])) then
    _RustSemival.Refuse(caller, "<indeterminates> must be a list of ", count,
                        " different indeterminates over one field");
  fi;
  return given[1];
end;

InstallGlobalFunction(PoincareSeriesOfCurve, function(A, indeterminates...)
  local caller, t, raw, one, kept;
  caller := "PoincareSeriesOfCurve";
  A := _RustSemival.LocalAlgebra(caller, A);
  t := _RustSemival.PoincareIndeterminates(caller, NumberOfBranches(A),
                                           indeterminates);
  if Length(t) = 1 then
    return Sum(AperyList(SemigroupOfValues(A)), n -> t[1] ^ n) /
           (1 - t[1] ^ Multiplicity(A));
  fi;
  raw := _RustSemival.Ask(caller, A, "poincare",
                          List(t, IndeterminateNumberOfLaurentPolynomial));
  one := One(CoefficientsFamily(FamilyObj(t[1])));
  kept := PositionsProperty(raw[2], c -> not IsZero(c * one));
  return _RustSemival.Multivariate(rec(family := FamilyObj(t[1]),
    field := rec(decode := list -> List(list, c -> c * one))),
    [raw[1]{kept}, raw[2]{kept}]);
end);
