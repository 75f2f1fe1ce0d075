#! @Chapter Equations and several branches
#! @Section Parametrisations

#! @Description
#! For an equation or its algebra, one record for each class of conjugate
#! branches, in the order of their first members:
#! <List>
#! <Mark><C>field</C></Mark><Item>the field of one branch of the class;</Item>
#! <Mark><C>conjugates</C></Mark><Item>the number of branches in the class,
#! which is the degree of that field;</Item>
#! <Mark><C>parametrization</C></Mark><Item>two polynomials over it, in the
#! indeterminate <M>x</M>, that agree with a primitive parametrisation of that
#! branch modulo <M>x^N</M>;</Item>
#! <Mark><C>series</C></Mark><Item>the same as truncated series, which know
#! where they end.</Item>
#! </List>
#! The polynomials go past <A>N</A> if they must, to be primitive themselves
#! and to part from the other branches. In characteristic 0 they are rational
#! Puiseux expansions: one coordinate is a single term, plus that of the point.
#!
#! The polynomials parametrise another curve, which may have other invariants.
#! So compute with the records, which serve wherever a branch does. They stand
#! for their <C>series</C>, and give the answer of the true branch, or an error
#! that asks for more terms and so for a larger <A>N</A>. A record alone is one
#! branch of its class. A list of them is refused if it would leave out
#! conjugates; <Ref Oper="BranchesOfCurve" Label="for IsCurveAlgebra"/> has all.
#!
#! Conjugacy is over the field of the equation: the rationals or the least
#! cyclotomic field that holds its coefficients and the point, the least such
#! finite field, or its <C>AlgebraicExtension</C>. A <C>field</C> above that is
#! an <C>AlgebraicExtension</C>, or <C>GF(q)</C> for <M>q \leq 2^{16}</M>. With
#! parameters it is <K>fail</K>, and every tangent must be defined over the
#! field of the parameters.
#!
#! An algebra from <Ref Func="CurveAlgebraOfEquations"/> is over a field that
#! splits its branches. So it has one record for each, in its own parameter.
#! @Arguments F, N[, point]
#! @Returns a list of records
DeclareGlobalFunction("ParametrizationsOfBranches");
#! @BeginExampleSession
#! gap> ParametrizationsOfBranches(y^2-x^3-x^4, 8);
#! [ rec( conjugates := 1, field := Rationals,
#!       parametrization := [ x^2, -1/8*x^7+1/2*x^5+x^3 ],
#!       series := [ x^2+O(x^8), -1/8*x^7+1/2*x^5+x^3+O(x^8) ] ) ]
#! gap> TjurinaNumber(ParametrizationsOfBranches(y^3-x^7+x^5*y, 20));
#! 11
#! gap> P := ParametrizationsOfBranches(y^3-x^7+x^5*y, 5)[1];;
#! gap> TjurinaNumber(P.parametrization);
#! 12
#! gap> P := ParametrizationsOfBranches(x^8+x^2+y^4, 8)[1];;
#! gap> [P.conjugates, DefiningPolynomial(P.field)];
#! [ 2, x^2+1 ]
#! @EndExampleSession

_RustSemival.InstallOnCurve("ParametrizationsOfBranches", "<F>, <N>", true,
function(F, N)
  _RustSemival.Require(IsInt(N) and N >= 0,
                       "<N> must be a non-negative integer");
  if IsDenseList(F) then
    _RustSemival.RefuseEquations(F, true);
  fi;
  if not IsCurveAlgebra(F) then
    F := _RustSemival.CurveOfEquation(F, []);
  elif IsBound(F!.space) then
    return _RustSemival.SpaceClasses(F, N);
  fi;
  _RustSemival.Require(IsBound(F!.equation), "the algebra must be that of an ",
                       "equation; call BranchesOfCurve for its branches");
  return _RustSemival.Classes(F!.input, N);
end);
