#! @Chapter Plane curves
#! @Section From a parametrisation
#! A pair may be given as <C>f, g</C>, as <C>[f, g]</C>, or as an algebra with
#! two generators. Polynomials in <M>X</M> and <M>Y</M> come back in the list of
#! two <A>indeterminates</A>. By default these are the ones named <C>x</C> and
#! <C>y</C>, or indeterminates 1 and 2 unless both names exist. If one of the
#! two is a parameter, they are new ones named <C>X</C> and <C>Y</C>.

# The numbers of the indeterminates of an answer, which are never parameters.
# `given` is [] or [indeterminates].
_RustSemival.PlaneNumbers := function(input, given)
  local numbers;
  numbers := _RustSemival.Coordinates(_RustSemival.FamilyOf(input), 2);
  if given = [] and Intersection(numbers, input.parameters) = [] then
    return numbers;
  elif given = [] then
    return _RustSemival.NewNumbers(input, "", ["X", "Y"], 1001);
  fi;
  return _RustSemival.GivenNumbers(input, 2, given[1]);
end;

# Installs a function of a pair, which may be written f, g. `Read` gives the
# input of the pair, and `Compute` the answer from that and a function for the
# numbers of its indeterminates.
_RustSemival.InstallOnPair := function(name, kind, Read, Compute)
  local OfPair;
  OfPair := _RustSemival.OnCurve("<pair>[, <indeterminates>]", kind,
  function(pair, given...)
    local input;
    input := Read(pair);
    _RustSemival.Require(Length(input.groups[1]) = 2, "<pair> must be a list ",
      "of two polynomials, or an algebra with two generators");
    return Compute(input, {} -> _RustSemival.PlaneNumbers(input, given));
  end);
  _RustSemival.InstallFunction(name, function(arguments...)
    if Length(arguments) > 1 and ForAll(arguments{[1, 2]},
        f -> _RustSemival.IsSeries(f) or _RustSemival.IsScalar(f)) then
      arguments[2] := arguments{[1, 2]};
      Remove(arguments, 1);
    fi;
    return CallFuncList(OfPair, arguments);
  end);
end;

#! @Description
#! The resultant of <M>X - f</M> and <M>Y - g</M>, monic in <M>Y</M>. The two
#! may be rational functions, and then the leading coefficient in <M>Y</M> is a
#! monic polynomial in <M>X</M>. If the parameter runs through the curve several
#! times, this is a power of its equation; <Ref Func="EquationsOfCurve"/> gives
#! the equation itself.
#! @Arguments f, g[, indeterminates]
#! @Returns a polynomial in two variables
DeclareGlobalFunction("ImplicitEquationOfCurve");
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
#! gap> ImplicitEquationOfCurve(x^4, x^6+x^7);
#! -x^7+x^6-4*x^5*y-2*x^3*y^2+y^4
#! gap> ImplicitEquationOfCurve([x^2, x^3], [y, x]);
#! -y^3+x^2
#! gap> ImplicitEquationOfCurve((1-x^2)/(1+x^2), 2*x/(1+x^2));
#! x^2+y^2-1
#! @EndExampleSession

_RustSemival.InstallOnPair("ImplicitEquationOfCurve", "rational",
pair -> _RustSemival.ReadRationalCurve("<pair>", pair), function(input, Numbers)
  _RustSemival.Require(input.components = 1, "<pair> must be one branch");
  if input.shift = 0 and ForAll(input.groups[1], item -> Length(item) = 2) then
    return _RustSemival.Compute(input, "implicit equation", [Numbers()],
                                _RustSemival.Multivariate);
  fi;
  return _RustSemival.Compute(input, "equation of quotients",
           [Numbers(), input.shift], _RustSemival.Multivariate);
end);

# The reply starts with what the local and the global sequences have in common.
_RustSemival.Sequences := function(input, raw)
  local result;
  result := rec(d := raw[1][1], e := raw[1][2], r := raw[1][3],
                conductor := raw[1][4],
                roots := _RustSemival.Multivariates(input, raw[1][5]));
  if input.isLocal then
    result.m := raw[2];
    result.multiplicitySequence := raw[3];
  else
    result.equation := _RustSemival.Multivariate(input, raw[2]);
  fi;
  return result;
end;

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

_RustSemival.InstallOnPair("CharacteristicSequences_Local", true,
pair -> _RustSemival.ReadCurve(true, "<pair>",
          _RustSemival.Parametrized(pair, "branch beginning")),
{input, Numbers} -> _RustSemival.Compute(input, "local sequences",
                      {} -> [Numbers()], _RustSemival.Sequences));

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

_RustSemival.InstallOnPair("CharacteristicSequences_Global", false,
pair -> _RustSemival.ReadCurve(false, "<pair>", pair),
{input, Numbers} -> _RustSemival.Compute(input, "global sequences",
                      [Numbers()], _RustSemival.Sequences));
