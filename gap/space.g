#! @Chapter Equations and several branches
#! @Section Curves in space

#! @Description
#! Generators of the ideal of the affine curve whose coordinates are the
#! polynomials or rational functions <A>pols</A>. For a list of branches it is
#! the ideal of the union of their curves. The generators are the reduced
#! Gröbner basis for the degree reverse lexicographic order in which the first
#! coordinate is the largest. They need not be minimal.
#!
#! The default <A>indeterminates</A> are those named <C>x</C>, <C>y</C> and
#! <C>z</C>, or the first few unless <C>x</C> and <C>y</C> exist. Where these
#! are too few, or one is a parameter or the curve's variable under another
#! name, they are new ones: <C>X</C>, <C>Y</C>, <C>Z</C>, or <C>X0</C>,
#! <C>X1</C>, ... for more than three.
#!
#! The whole curve may pass through a point more often than the given branches
#! do. The germ of its equations then has those branches too.
#! @Arguments pols[, indeterminates]
#! @Returns a list of polynomials
DeclareGlobalFunction("EquationsOfCurve");
#! @BeginExampleSession
#! gap> t := X(Rationals, "t");; z := X(Rationals, "z");;
#! gap> EquationsOfCurve([t^3, t^4, t^5]);
#! [ -x*z+y^2, x^2*y-z^2, x^3-y*z ]
#! gap> EquationsOfCurve([t, 1/t, t^2]);
#! [ y*z-x, x*y-1, x^2-z ]
#! @EndExampleSession

_RustSemival.InstallOnCurve("EquationsOfCurve", "<pols>[, <indeterminates>]",
"rational", function(curve, given...)
  local input, count;
  input := _RustSemival.ReadRationalCurve("<pols>", curve);
  count := Length(input.groups[1]) / input.components;
  return _RustSemival.Compute(input, "equations of curve",
    [input.shift, _RustSemival.AnswerNumbers(input, count, given)],
    _RustSemival.Multivariates);
end);

#! @Description
#! The local algebra of the curve that some polynomials define, at the origin or
#! at the <A>point</A>. The <A>list</A> may also be an ideal of a polynomial
#! ring. It must be that of a reduced curve at the point, and otherwise the
#! error says what it is: that the point is no solution or an isolated one, that
#! the dimension is higher, or that there is a multiple or an embedded
#! component. Away from the point the ideal may be anything.
#!
#! The coordinates are the indeterminates that occur: <C>x</C>, <C>y</C> and
#! <C>z</C> in this order, and others in that of their numbers. Name the
#! <A>indeterminates</A> for another order, or if one does not occur. Parameters
#! belong to the ring of the coefficients. A single equation in two coordinates
#! gives the same as <Ref Func="CurveAlgebra_Local"/>.
#!
#! The algebra is that of a parametrisation in <C>t</C>, over a field in which
#! the branches split. Their coordinates are polynomials, or else functions that
#! are expanded as far as a question needs. As an element, a polynomial in the
#! coordinates stands for its <Ref Func="FunctionOnCurve"/>. The branches are
#! sorted by decreasing list of generators. Their parameters depend on the
#! equations, so two lists with one ideal may give algebras that are not equal.
#!
#! In characteristic 0 that field may have degree at most 48. The number of
#! branches, their semigroups, the multiplicity, <M>\delta</M>, the embedding
#! dimension, the type, and the Milnor and Tjurina numbers are found without it.
#! @Arguments list[, point][, indeterminates]
#! @Returns a curve algebra
DeclareGlobalFunction("CurveAlgebraOfEquations");
#! @BeginExampleSession
#! gap> A := CurveAlgebraOfEquations([y^2-x*z, x^3-y*z, z^2-x^2*y]);;
#! gap> [BranchesOfCurve(A), TjurinaNumber(A), ValueOfElement(A, y*z+z^2)];
#! [ [ [ t^3, t^4, t^5 ] ], 5, 9 ]
#! gap> A := CurveAlgebraOfEquations([y^2-x^3, z^2-x^5]);
#! <local curve algebra with 2 branches>
#! gap> [MilnorNumber(A), TjurinaNumber(A)];
#! [ 13, 13 ]
#! gap> viviani := [x^2+y^2+z^2-4, (x-1)^2+y^2-1];;
#! gap> NumberOfBranches(CurveAlgebraOfEquations(viviani, [2, 0, 0]));
#! 2
#! @EndExampleSession

_RustSemival.InstallFunction("CurveAlgebraOfEquations", function(list, given...)
  local space;
  space := _RustSemival.ReadSpaceGerm(list, given);
  if Length(space.equations) = 1 and Length(space.numbers) = 2 then
    return CurveAlgebra_Local(_RustSemival.CurveOfEquation(space.equations[1],
                                [space.point, space.numbers]));
  fi;
  return _RustSemival.CheckedSpaceGerm(space);
end);
