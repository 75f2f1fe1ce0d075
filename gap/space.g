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
