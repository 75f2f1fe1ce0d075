#! @Chapter Equations and several branches
#! @Section Branches

#! @Description
#! The number of branches over the algebraic closure.
#! @Arguments A
#! @Returns a positive integer
DeclareAttribute("NumberOfBranches", IsCurveAlgebra);

_RustSemival.InstallInvariant(NumberOfBranches, true, _RustSemival.Count);

#! @Description
#! One list of coordinates for each branch, from which
#! <Ref Func="CurveAlgebra_Local"/> makes the algebra again.
#!
#! For equations they are truncated series, with enough terms to determine the
#! ring. All conjugates are there, so they are over a field in which the classes
#! of <Ref Func="ParametrizationsOfBranches"/> split. In characteristic 0 its
#! degree may be at most 48.
#! @Arguments A
#! @Returns a list of lists
DeclareOperation("BranchesOfCurve", [IsCurveAlgebra]);
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Local([[x, x^2], [x, x^3]]);;
#! gap> BranchesOfCurve(A); Generators(A);
#! [ [ x, x^2 ], [ x, x^3 ] ]
#! [ [ x, x ], [ x^2, x^3 ] ]
#! gap> List([BranchesOfCurve, Generators], f -> CurveAlgebra_Local(f(A)) = A);
#! [ true, false ]
#! @EndExampleSession

_RustSemival.InstallInvariant(BranchesOfCurve, true, function(A)
  _RustSemival.Count(A);
  if IsBound(A!.equation) then
    # Differentials need more terms than the ring does.
    return _RustSemival.BranchSeries(A, 2 * _RustSemival.GeneratingTerms(A));
  elif IsBound(A!.space) then
    return List(
      _RustSemival.SpaceClasses(A, 2 * _RustSemival.GeneratingTerms(A)),
      class -> class.series);
  fi;
  return A!.branches;
end);

#! @Description
#! The semigroup of each branch.
#! @Arguments A
#! @Returns a list of numerical semigroups
DeclareAttribute("SemigroupsOfBranches", IsCurveAlgebra);

_RustSemival.InstallInvariant(SemigroupsOfBranches, true, function(A)
  if _RustSemival.Count(A) = 1 and not IsBound(A!.equation) then
    return [SemigroupOfValues(A)];
  fi;
  return _RustSemival.SemigroupsOfOutline(A);
end);

#! @Description
#! The intersection number of each two branches, with <K>infinity</K> on the
#! diagonal. In any dimension it is <M>\delta</M> of the pair less
#! <M>\delta</M> of each.
#! @Arguments A
#! @Returns a symmetric matrix
DeclareAttribute("IntersectionNumbersOfBranches", IsCurveAlgebra);
#! @BeginExampleSession
#! gap> G := x*(y^2-x^3)*(y^2+x^4);;
#! gap> List(SemigroupsOfBranches(G), MinimalGenerators);
#! [ [ 2, 3 ], [ 1 ], [ 1 ], [ 1 ] ]
#! gap> IntersectionNumbersOfBranches(G)[1];
#! [ infinity, 3, 3, 2 ]
#! @EndExampleSession

_RustSemival.InstallQuestion(IntersectionNumbersOfBranches, "intersections",
function(_, matrix)
  local i;
  for i in [1 .. Length(matrix)] do
    matrix[i][i] := infinity;
  od;
  return matrix;
end);

#! @Description
#! The intersection number of two local curves in any form, at the <A>point</A>.
#! By default that is where an algebra or a parametrisation is, or else the
#! origin. It is <K>infinity</K> if they have a common branch, and 0 if one
#! misses the point.
#!
#! For two equations it is the dimension of <M>K[[x, y]] / (F, G)</M>. For an
#! equation and a parametrisation it is the sum of the values of
#! <Ref Func="FunctionOnCurve"/>, so in space the equation is a hypersurface.
#! For two parametrisations it is <M>\delta</M> of the union less that of each.
#! @Arguments F, G[, point]
#! @Returns an integer or <K>infinity</K>
DeclareGlobalFunction("LocalIntersectionNumber");
#! @BeginExampleSession
#! gap> List([y, 1+y, x*(y^2-x^3)], G -> LocalIntersectionNumber(y^2-x^3, G));
#! [ 3, 0, infinity ]
#! gap> LocalIntersectionNumber(y^2-(x-1)^3, y, [1, 0]);
#! 3
#! gap> List([y^2-x^3, [x^2, x^3]],
#! >         G -> LocalIntersectionNumber(G, [x^4, x^6+x^7]));
#! [ 13, 13 ]
#! @EndExampleSession

_RustSemival.InstallFunction("LocalIntersectionNumber", function(F, G, last...)
  _RustSemival.Require(Length(last) <= 1, "the arguments must be <F>, <G>, ",
                       "and then perhaps a point or the variable of a list");
  return _RustSemival.IntersectionNumber(F, G, last);
end);
