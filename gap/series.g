#! @Chapter Input
#! @Section Power series
#! Wherever a local function takes a polynomial, it also takes a power series
#! in one of three forms.
#! <List>
#! <Item>A rational function with no pole at 0 is the series that it expands
#! to. Answers are exact, and a common divisor of the values is decided.</Item>
#! <Item>A function <M>n \mapsto c_n</M>, for <M>n \geq 0</M>, is the series
#! with these coefficients. They are read in batches that grow by half, until
#! the answer is proved. Past the preference <C>PrecisionLimit</C> the error
#! gives the gcd of the values so far; the option <C>precisionLimit</C> raises
#! the limit for one call. If no argument has an indeterminate, the answer is
#! in indeterminate 1.</Item>
#! <Item>A <Ref Func="TruncatedSeries"/> is known only up to some power.</Item>
#! </List>
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");;
#! gap> SemigroupOfValuesOfCurve_Local(
#! >      [x^4+x^5, x^6, x^15+x^16+x^20/(1-x)], "basis");
#! [ x^5+x^4, x^6, x^13, x^15 ]
#! gap> tail := function(n) if n < 6 then return 0; fi; return 1/n; end;;
#! gap> MinimalGenerators(SemigroupOfValuesOfCurve_Local([x^4, tail]));
#! [ 4, 6, 13 ]
#! @EndExampleSession

#! @Description
#! The series that agrees with <A>f</A> below <M>x^N</M> and is unknown from
#! there on; <A>f</A> is a polynomial or a rational function. A function that
#! is given one answers only if the answer is the same for all such series.
#! Otherwise its error asks for more terms.
#! @Arguments f, N
#! @Returns a truncated series
DeclareGlobalFunction("TruncatedSeries");
#! @BeginExampleSession
#! gap> g := TruncatedSeries(x^6+x^7, 8);
#! x^7+x^6+O(x^8)
#! gap> MinimalGenerators(SemigroupOfValuesOfCurve_Local([x^4, g]));
#! [ 4, 6, 13 ]
#! @EndExampleSession

#! @Description
#! The category of the results of <Ref Func="TruncatedSeries"/>.
#! @Arguments obj
DeclareCategory("IsTruncatedSeries", IsObject);

_RustSemival.truncatedType := NewType(NewFamily("TruncatedSeriesFamily"),
                                IsTruncatedSeries and IsComponentObjectRep);

InstallGlobalFunction(TruncatedSeries, function(f, N)
  if not IsRationalFunction(f) then
    _RustSemival.Refuse("TruncatedSeries",
                        "<f> must be a polynomial or a rational function");
  elif not (IsInt(N) and N >= 0) then
    _RustSemival.Refuse("TruncatedSeries",
                        "<N> must be a non-negative integer");
  fi;
  _RustSemival.Read("TruncatedSeries", true, [["<f>", [f], false]]);
  return Objectify(_RustSemival.truncatedType, rec(known := f, precision := N));
end);

InstallMethod(ViewString, "for a truncated series", [IsTruncatedSeries],
function(f)
  local x;
  x := LaurentPolynomialByCoefficients(CoefficientsFamily(FamilyObj(f!.known)),
         [One(CoefficientsFamily(FamilyObj(f!.known)))], f!.precision,
         IndeterminateNumberOfUnivariateRationalFunction(f!.known));
  return Concatenation(String(f!.known), "+O(", String(x), ")");
end);

InstallMethod(String, "for a truncated series", [IsTruncatedSeries],
f -> Concatenation("TruncatedSeries( ", String(f!.known), ", ",
                   String(f!.precision), " )"));
