#! @Chapter Analytic classification
#! @Section Normal forms
#! These take one branch of embedding dimension at most 2 in characteristic 0,
#! by an equation or by any number of generators. Let <M>n &lt; m</M> be the
#! first generators of its semigroup, <M>\Lambda</M> the values of its
#! differentials and <M>\lambda</M> its Zariski invariant. By a theorem of Hefez
#! and Hernandes the branch is analytically equivalent to <M>(t^n, t^m)</M>, or
#! to
#! <Display>(t^n, t^m + b t^\lambda + \sum a_i t^i)</Display>
#! over the <M>i &gt; \lambda</M> with <M>i + n</M> outside <M>\Lambda</M>. This
#! form is unique up to a scaling of <M>t</M>.

#! @Description
#! The normal form, over the field of <A>A</A> and in its variable. That of a
#! smooth branch is <C>[t, 0]</C>.
#!
#! To make <M>b</M> one takes a root of order <M>\lambda - m</M>. So it is one
#! if <M>\lambda = m + 1</M>, and over the rationals it is otherwise an integer
#! without such a power of a small prime. Two equivalent branches may therefore
#! have forms that differ by a scaling: compare them with
#! <Ref Func="IsAnalyticallyEquivalent"/>. With parameters, the form is that of
#! the generic member.
#! @Arguments A
#! @Returns a list of two polynomials
DeclareAttribute("AnalyticNormalForm", IsCurveAlgebra);
#! @BeginExampleSession
#! gap> t := X(Rationals, "t");; x := X(Rationals, "x");;
#! gap> y := X(Rationals, "y");;
#! gap> AnalyticNormalForm([t^4, t^6+5*t^7+t^9]);
#! [ t^4, t^7+t^6 ]
#! gap> AnalyticNormalForm([t^4+t^5, t^9+t^11]);
#! [ t^4, 167/162*t^11+t^10+t^9 ]
#! gap> AnalyticNormalForm(y^5-x^6+x^4*y^2);
#! [ x^5, -5*x^8+x^6 ]
#! @EndExampleSession

_RustSemival.InstallInvariant(AnalyticNormalForm, true, A ->
  _RustSemival.Compute(_RustSemival.PlaneBranch(A)!.input, "normal form", [],
                       _RustSemival.Polynomials));

#! @Description
#! What takes the branch to its normal form, up to the order <A>n</A>:
#! <List>
#! <Mark><C>normalForm</C></Mark><Item>that of
#! <Ref Attr="AnalyticNormalForm" Label="for IsCurveAlgebra"/>;</Item>
#! <Mark><C>parametrization</C></Mark><Item>the generators of the branch. For an
#! equation they are polynomials that are right up to that order;</Item>
#! <Mark><C>coordinates</C></Mark><Item>two polynomials in the <C>variables</C>,
#! which stand for those generators;</Item>
#! <Mark><C>parameter</C></Mark><Item>a polynomial of order 1.</Item>
#! </List>
#! The coordinates at the parametrisation are the normal form at the parameter,
#! modulo <M>t^n</M>. For two generators the variables are <M>x</M> and
#! <M>y</M>, and otherwise <C>X0</C>, <C>X1</C>, ...
#! @Arguments A, n
#! @Returns a record
DeclareGlobalFunction("AnalyticNormalFormMaps");
#! @BeginExampleSession
#! gap> M := AnalyticNormalFormMaps([t^2, t^3+t^4+t^5], 6);;
#! gap> [M.normalForm, M.coordinates, M.parameter];
#! [ [ t^2, t^3 ], [ x, -x^2-x*y+y ], t ]
#! gap> List([1, 2], i -> (Value(M.coordinates[i], M.variables,
#! >       M.parametrization) - Value(M.normalForm[i], M.parameter)) mod t^6);
#! [ 0, 0 ]
#! @EndExampleSession

_RustSemival.InstallOnCurve("AnalyticNormalFormMaps", "<A>, <n>", true,
function(A, n)
  local branch, input, numbers, raw;
  _RustSemival.Require(IsInt(n) and n >= 0,
                       "<n> must be a non-negative integer");
  A := _RustSemival.LocalAlgebra(A);
  branch := _RustSemival.PlaneBranch(A);
  if IsBound(A!.equation) then
    branch := _RustSemival.ParametrizationOf(A, _RustSemival.Classes(A!.input,
      Maximum(n, _RustSemival.GeneratingTerms(A)))[1].parametrization);
  fi;
  input := branch!.input;
  if IsBound(A!.equation) then
    numbers := A!.input.plane;
  elif IsBound(A!.space) then
    numbers := A!.space.numbers;
  elif Length(branch!.branches[1]) = 2 then
    numbers := _RustSemival.AnswerNumbers(input, 2, []);
  else
    numbers := _RustSemival.GeneratorNumbers(input, Length(input.groups[1]));
  fi;
  raw := _RustSemival.Run(input, "normal form maps", [n, numbers]);
  return rec(normalForm := _RustSemival.Polynomials(input, raw.form),
    parametrization := branch!.branches[1],
    coordinates := _RustSemival.Multivariates(input, raw.coordinates),
    variables := _RustSemival.Indeterminates(input, numbers),
    parameter := _RustSemival.Polynomial(input, raw.parameter));
end);

#! @Section Equivalence
#! The two curves may be in any forms and variables. A point or a variable as a
#! last argument serves each of them that takes one.

#! @Description
#! Whether the two local rings are isomorphic over the algebraic closure. This
#! is decided for plane branches in characteristic 0, and for smooth curves.
#! With parameters it is decided for their generic values.
#!
#! For other curves the answer is <K>false</K> if one of these differs: the
#! semigroups of the branches, their intersection numbers, <M>\delta</M>, the
#! embedding dimension, the topological type, the Cohen-Macaulay type, the
#! values of the differentials of a single branch, or the Tjurina number. If
#! none does, it is an error.
#! @Arguments A, B
#! @Returns <K>true</K> or <K>false</K>
DeclareGlobalFunction("IsAnalyticallyEquivalent");
#! @BeginExampleSession
#! gap> IsAnalyticallyEquivalent([t^4, t^6+t^7], [t^4, t^6+5*t^7+t^9]);
#! true
#! gap> IsAnalyticallyEquivalent([t^4, t^9+t^10], [t^4, t^9+t^10+t^11]);
#! false
#! gap> IsAnalyticallyEquivalent(y^5-x^6+x^4*y^2, [t^5, t^6+t^8]);
#! true
#! @EndExampleSession

_RustSemival.InstallOnTwoCurves("IsAnalyticallyEquivalent",
  {A, B} -> _RustSemival.AreAnalyticallyEquivalent(A, B));

#! @Description
#! For two curves of embedding dimension at most 2, whether their branches can
#! be matched so that they have the same semigroups and intersection numbers.
#! Over the complex numbers, that is whether a homeomorphism of the plane takes
#! one germ to the other. The fields may differ.
#! @Arguments A, B
#! @Returns <K>true</K> or <K>false</K>
DeclareGlobalFunction("IsTopologicallyEquivalent");
#! @BeginExampleSession
#! gap> IsTopologicallyEquivalent(y*(y^2-x^3), [[t^3, t^2+t^3], [0, t]]);
#! true
#! gap> IsTopologicallyEquivalent(y*(y^2-x^3), x*(y^2-x^3));
#! false
#! @EndExampleSession

_RustSemival.InstallOnTwoCurves("IsTopologicallyEquivalent", {A, B} ->
  _RustSemival.TopologicalType(A) = _RustSemival.TopologicalType(B));
