# The answers to the calls of tst/cases/cliffs.g, by their definitions where they are long.
gap> START_TEST("cliffs.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> ReadPackage("rustsemival", "tst/cases/cliffs.g");;
gap> Cliff := name -> First(cliffs, cliff -> cliff.name = name).call();;
gap> List(["parameters-global-3", "number-field-global-3", "global-redundant-generator", "global-shifted-monomials", "global-one-high-generator", "local-reparametrised-monomials"], name -> MinimalGenerators(Cliff(name))) = [[1], [1], [44, 66, 91], [40, 41, 42], [3, 4], [100, 101, 102]];
true
gap> List(["global-basis-fed-back", "local-quasihomogeneous-zariski", "local-rational-not-primitive", "local-rational-not-primitive-gf4"], Cliff);
[ true, infinity, fail, fail ]
gap> Cliff("kernel-binomials");
[ [ [ 0, 30, 0 ], [ 23, 0, 7 ] ], [ [ 0, 0, 3336 ], [ 3326, 11, 0 ] ], [ [ 0, 19, 3329 ], [ 3349, 0, 0 ] ] ]
gap> [Cliff("parameters-kahler") = List([0 .. 4], n -> s^n), Cliff("global-module-ideal") = [x^70+x^3, x^71+2*x^5+x^2]];
[ true, true ]
gap> Cliff("global-kahler-singular") = [(x+1)^29, (x+1)^30 - 30*(x+1)^29];
true
gap> Cliff("loop-over-table-field") = List([1 .. 300], i -> Fields.Plainly({} -> cliffL([w^4, w^6+wc^i*w^7], "basis")));
true

# An answer over Q, a number field or with parameters reduces to that over a prime field.
gap> p := 2521;; v := X(GF(p), 1);;
gap> ModuloP := function(c)
>      if IsRationalFunction(c) then return Value(NumeratorOfRationalFunction(c), [a, b], [1234, 987]) * Z(p)^0 / (Value(DenominatorOfRationalFunction(c), [a, b], [1234, 987]) * Z(p)^0); fi;
>      return ValuePol(List(CoeffsCyc(c, Conductor(c)), n -> n mod p) * Z(p)^0, Z(p)^((p - 1) / Conductor(c)));
>    end;;
gap> Down := list -> List(list, f -> UnivariatePolynomial(GF(p), List(CoefficientsOfUnivariatePolynomial(f), ModuloP), 1));;
gap> Down(Cliff("parameters-local-basis")) = cliffL(Down([t^10+a*t^11, t^12+b*t^13+t^14]), "basis");
true
gap> Down(Cliff("parameters-module")) = GeneratorsModule_Global(Down([s^8+s^3, -s^6+a*s]), Down([s^7+s^6+a*s^5, -s^8+a*s^6-s]));
true
gap> Down(Cliff("square-roots")) = cliffL(Down([x^4+Sqrt(2)*x^5, x^6+Sqrt(3)*x^7+Sqrt(5)*x^8+Sqrt(7)*x^9]), "basis");
true
gap> Down(Cliff("number-field-kahler")) = GeneratorsKahlerDifferentials(Down([x^13+E(4)*x^3, x^14+2*x^5+x^2]));
true
gap> Down([Cliff("global-element-of-high-degree")]) = [v^3000 - Subduction_Global(v^3000, cliffG([v^4+v, v^6+v^3+v^2], "basis")).remainder];
true
gap> p := 1117;; Down(Cliff("number-field-local-basis")) = cliffL(Down([x^8+E(31)*x^9, x^12+x^13+x^15]), "basis");
true

# Equations vanish on their curves.
gap> Vanishes := {F, variables, pols, point} -> IsZero(Value(F, variables, List(pols, f -> Value(f, point))));;
gap> y := X(Rationals, 2);; Vanishes(Cliff("implicit-sparse"), [x, y], [x^800, x^801+x^802], 1);
true
gap> F := Cliff("implicit-after-automorphisms");; [DegreeIndeterminate(F, y), Vanishes(F, [x, y], cliffPair, -1), Vanishes(F, [x, y], cliffPair, -2)];
[ 128, true, true ]
gap> D := Cliff("deformation-global");; ForAll(D.ideal, G -> Vanishes(G, D.variables, D.basis, 2));
true
gap> A := CurveAlgebra_Local([x^10/(1-x), x^15/(1-2*x), x^17]);; short := DisplayString(A);; MinimalReducedBasis(A);; short = DisplayString(A);
true
gap> STOP_TEST("cliffs.tst");
