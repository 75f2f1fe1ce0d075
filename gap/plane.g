#! @Chapter Plane curves
#! @Section From a parametrisation
#! A pair may be given as <C>f, g</C>, as <C>[f, g]</C>, or as an algebra with
#! two generators. Polynomials in <M>X</M> and <M>Y</M> come back in the list of
#! two <A>indeterminates</A>. By default these are indeterminates 1 and 2, or
#! new ones named <C>X</C> and <C>Y</C> if either of those is a parameter.

#! @Description
#! The resultant of <M>X - f</M> and <M>Y - g</M>, monic in <M>Y</M>.
#! @Arguments f, g[, indeterminates]
#! @Returns a polynomial in two variables
DeclareGlobalFunction("ImplicitEquationOfCurve");
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
#! gap> ImplicitEquationOfCurve(x^4, x^6+x^7);
#! -x^7+x^6-4*x^5*y-2*x^3*y^2+y^4
#! gap> ImplicitEquationOfCurve([x^2, x^3], [y, x]);
#! -y^3+x^2
#! @EndExampleSession

_RustSemival.RunOnPair := {input, operation} ->
  _RustSemival.Run(input, operation, {} -> [_RustSemival.PlaneNumbers(input)]);

InstallGlobalFunction(ImplicitEquationOfCurve, function(arguments...)
  local input;
  if Length(arguments) > 0 and _RustSemival.IsRing(arguments[1])
      and IsBound(arguments[1]!.equation) then
    _RustSemival.Refuse("ImplicitEquationOfCurve",
                        "the algebra is given by its equation");
  fi;
  input := _RustSemival.ReadPair("ImplicitEquationOfCurve", false, arguments);
  return _RustSemival.Multivariate(input,
           _RustSemival.RunOnPair(input, "implicit equation"));
end);

_RustSemival.Sequences := {input, raw} ->
  rec(d := raw[1], e := raw[2], r := raw[3], conductor := raw[4],
      roots := _RustSemival.Multivariates(input, raw[5]));

#! @Description
#! For the branch <C>[f, g]</C>, in either order: the Newton-Puiseux exponents
#! <C>m</C> <M>= [m_1, \ldots, m_h]</M>, the gcds <C>d</C>
#! <M>= [d_1, \ldots, d_{h+1}]</M>, their quotients <C>e</C>, the generators
#! <C>r</C> <M>= [r_0, \ldots, r_h]</M> of the semigroup, its <C>conductor</C>,
#! the <C>multiplicitySequence</C> down to its first 1, and <C>roots</C>
#! <M>= [G_1, \ldots, G_h]</M>, where <M>G_k(f, g)</M> has order <M>r_k</M>.
#! The characteristic must not divide the multiplicity <M>r_0</M>.
#! @Arguments pair[, indeterminates]
#! @Returns a record
DeclareGlobalFunction("CharacteristicSequences_Local");
#! @BeginExampleSession
#! gap> CharacteristicSequences_Local([x^4, x^6+x^7]);
#! rec( conductor := 16, d := [ 4, 2, 1 ], e := [ 2, 2 ], m := [ 6, 7 ],
#!   multiplicitySequence := [ 4, 2, 2, 1 ], r := [ 4, 6, 13 ],
#!   roots := [ y, -x^3+y^2 ] )
#! @EndExampleSession

InstallGlobalFunction(CharacteristicSequences_Local, function(arguments...)
  local caller, input, raw, result;
  caller := "CharacteristicSequences_Local";
  if Length(arguments) = 1 or (Length(arguments) = 2 and IsList(arguments[2]))
      then
    arguments[1] := _RustSemival.StartOfBranch(caller, arguments[1]);
  fi;
  input := _RustSemival.ReadPair(caller, true, arguments);
  raw := _RustSemival.RunOnPair(input, "local sequences");
  result := _RustSemival.Sequences(input, raw[1]);
  result.m := raw[2];
  result.multiplicitySequence := raw[3];
  return result;
end);

#! @Description
#! For the polynomial curve <C>[f, g]</C>: its <C>equation</C>, the
#! <M>\delta</M>-sequence <C>r</C> that starts with the degrees of <C>f</C> and
#! <C>g</C>, <C>d</C>, <C>e</C>, the <C>conductor</C>, and the approximate
#! <C>roots</C>, of which the first is <M>Y</M>. The characteristic must not
#! divide both degrees.
#! @Arguments pair[, indeterminates]
#! @Returns a record
DeclareGlobalFunction("CharacteristicSequences_Global");
#! @BeginExampleSession
#! gap> CharacteristicSequences_Global([x^6+x, x^4]);
#! rec( conductor := 10, d := [ 6, 2, 1 ], e := [ 3, 2 ],
#!   equation := y^6-2*x^2*y^3+x^4-4*x*y^2-y, r := [ 6, 4, 7 ],
#!   roots := [ y, y^3-x^2 ] )
#! @EndExampleSession

InstallGlobalFunction(CharacteristicSequences_Global, function(arguments...)
  local input, raw, result;
  input := _RustSemival.ReadPair("CharacteristicSequences_Global", false,
                                 arguments);
  raw := _RustSemival.RunOnPair(input, "global sequences");
  result := _RustSemival.Sequences(input, raw[1]);
  result.equation := _RustSemival.Multivariate(input, raw[2]);
  return result;
end);
