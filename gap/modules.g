#! @Chapter Modules
#! @Section Modules and differentials
#! <ManSection Label="GeneratorsModule">
#! <Func Name="GeneratorsModule_Global" Arg="A, M"/>
#! <Func Name="GeneratorsModule_Local" Arg="A, M"/>
#! <Returns>a list of polynomials</Returns>
#! <Description>
#! The minimal reduced basis, monic and by increasing value, of the module that
#! the list <A>M</A> generates over the algebra that the list <A>A</A>
#! generates. It is an error if the values of the algebra have a common divisor.
#! </Description>
#! </ManSection>
#! <ManSection Label="KahlerDifferentials">
#! <Func Name="GeneratorsKahlerDifferentials" Arg="A"/>
#! <Func Name="GeneratorsKahlerDifferentials_Local" Arg="A"/>
#! <Returns>a list of polynomials</Returns>
#! <Description>
#! The same for the module that the derivatives of <A>A</A> generate; the first
#! function is the global one, unless it is given a local algebra or an
#! equation.
#! </Description>
#! </ManSection>
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");;
#! gap> GeneratorsModule_Global([x^6+x, x^4], [x^3, x^4]);
#! [ x^3, x^4, x^5, x^6 ]
#! gap> GeneratorsKahlerDifferentials_Local([x^3, x^7+x^8]);
#! [ x^2, 8/7*x^7+x^6, x^10 ]
#! @EndExampleSession

_RustSemival.ModuleBasis := function(caller, isLocal, A, M)
  local input;
  if IsList(M) and IsEmpty(M) then
    M := [0];
  fi;
  input := _RustSemival.ReadCurve(caller, isLocal,
                                  [["<A>", A, true], ["<M>", M, true]]);
  return _RustSemival.Polynomials(input,
                                  _RustSemival.Run(input, "module basis", []));
end;

_RustSemival.Differentials := function(caller, isLocal, A)
  local input;
  input := _RustSemival.ReadCurve(caller, isLocal, [["<A>", A, true]]);
  return _RustSemival.Polynomials(input,
                                  _RustSemival.Run(input, "differentials", []));
end;

_RustSemival.Replace("GeneratorsModule_Global",
{A, M} -> _RustSemival.ModuleBasis("GeneratorsModule_Global", false, A, M));

_RustSemival.Replace("GeneratorsKahlerDifferentials",
A -> _RustSemival.Differentials("GeneratorsKahlerDifferentials",
  _RustSemival.IsEquation(A) or (IsCurveAlgebra(A) and A!.input.isLocal), A));

BindGlobal("GeneratorsModule_Local",
{A, M} -> _RustSemival.ModuleBasis("GeneratorsModule_Local", true, A, M));

BindGlobal("GeneratorsKahlerDifferentials_Local",
A -> _RustSemival.Differentials("GeneratorsKahlerDifferentials_Local", true,
                                A));

#! @Description
#! The values of the module that the list <A>M</A> generates over the algebra
#! object <A>A</A>, as an ideal of its semigroup.
#! @Arguments A, M
#! @Returns an ideal of a numerical semigroup
DeclareGlobalFunction("ValuesOfModule");
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Local([x^3, x^7+x^8]);;
#! gap> MinimalGenerators(ValuesOfModule(A, [3*x^2, 7*x^6+8*x^7]));
#! [ 2, 6, 10 ]
#! @EndExampleSession

InstallGlobalFunction(ValuesOfModule, function(A, M)
  local input;
  A := _RustSemival.RequireAlgebra("ValuesOfModule", A);
  _RustSemival.SemigroupOf("ValuesOfModule", A);
  input := _RustSemival.ReadFor("ValuesOfModule", A,
             [["<A>", A!.generators, false], ["<M>", M, true]]);
  return _RustSemival.Ideal(_RustSemival.Run(input, "module values", []),
                            SemigroupOfValues(A));
end);
