# Subduction, kernel binomials and the basis criterion.
gap> START_TEST("steps.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Sample.Seed(4);
gap> ForAll(Cartesian([Rationals, GF(2), GF(9)], [1 .. 25]), function(pair)
>      local t, pols, f, r;
>      t := X(pair[1], 1);
>      pols := Sample.Curve(t, Sample.Pick([1 .. 3]), 6) * 5;
>      f := Sample.Polynomial(t, 0, 14) / 7;
>      r := Subduction_Local(f, pols, 20);
>      return r.precision >= 20 and Sample.IsDivision(r, f, pols, List(pols, Sample.Order))
>        and Sample.IsDivision(Subduction_Local(f, pols), f, pols, List(pols, Sample.Order))
>        and Sample.IsDivision(Subduction_Global(f, pols), f, pols, List(pols, Degree));
>    end);
true
gap> pols := [x^6, x^4+x^5, x^2+x^5];; Sample.IsDivision(Subduction_Local(x^4, pols), x^4, pols, [6, 4, 2]);
true
gap> r := Subduction_Local(x^2, [x^2+x^4], 9);; [r.quotient, r.remainder, r.precision];
[ -5*X0^4+2*X0^3-X0^2+X0, 0, 9 ]

# An identity that the precision cuts through is still seen to be exact.
gap> r := Subduction_Local((x^2+x^9)^2+x, [x^2+x^9], 6);; [r.quotient, r.remainder, r.precision];
[ X0^2, x, infinity ]

# Constants keep their variable, and constant terms their place in the identity.
gap> r := Subduction_Local(x^4+x^3+x, [5, 1+x^2, x^3]);; [r.quotient, r.remainder, r.variables];
[ X1^2-2*X1+X2+1, x, [ X0, X1, X2 ] ]
gap> ForAll(r.variables, v -> IndeterminateNumberOfLaurentPolynomial(v) > 2);
true
gap> v := r.variables[1];; v in Subduction_Global(v^2, [v]).variables;
false
gap> Subduction_Local(x, [x^2], 0);
Error, Subduction_Local: <precision> must be a positive integer
gap> Subduction_Global(y, [x^2]);
Error, Subduction_Global: <f> is in another indeterminate than the polynomials before it

# Kernel binomials
gap> ForAll([1 .. 60], function(i)
>      local values;
>      values := Sample.Pick([1, 1, 3]) * List([1 .. Sample.Pick([2 .. 5])], j -> Sample.Pick([2 .. 16]));
>      return Sample.IsMinimalPresentation(KernelBinomials(values), values);
>    end);
true
gap> [KernelBinomials([]), KernelBinomials([5]), KernelBinomials([3, 3]), KernelBinomials([10^9+1, 10^9])];
[ [ ], [ ], [ [ [ 0, 1 ], [ 1, 0 ] ] ], [ [ [ 1000000000, 0 ], [ 0, 1000000001 ] ] ] ]
gap> Length(KernelBinomials([50 .. 99])) = Binomial(50, 2);
true
gap> KernelBinomials([2, 0]);
Error, KernelBinomials: <values> must be a list of positive integers

# The basis criterion, with and without a common divisor
gap> h := x^2+x^3;;
gap> List([[x^2, x^3], [x^4, x^6+x^7], [x^4, x^6+x^7, x^13-x^15/2], [x^4, x^6+x^7, x^13], [x^2, x^4], [h^2, h^3], [h^4, h^6+h^7], [h^6, h^8, h^10+h^12], [h^4, h^6+h^7, h^13]], IsBasisOfCurve_Local);
[ true, false, true, false, true, true, false, true, false ]
gap> List([[x^4, x^6+x^7], [x^4, x^6+x], [x^4, x^6+x, 2*x^7+x^2], [h^2, h^3+h], [h^3, h^4, h^5+h], [x^2+x]], IsBasisOfCurve_Global);
[ true, false, true, true, false, true ]
gap> STOP_TEST("steps.tst");
