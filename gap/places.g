#! @Chapter Projective curves
#! @Section Places and functions
#! A place is a branch of the curve together with its conjugates, and its degree
#! is their number. A point with one branch may stand for its place. A point off
#! the curve, or with several branches, is an error.
#!
#! Functions are quotients of polynomials in the indeterminates of the equation,
#! and of forms of one degree if that is homogeneous. A denominator has only one
#! of <M>x</M> and <M>y</M> in it, and no factor in common with its numerator.
#! Still both may vanish at a point where the function has a value.

#! @Description
#! The places over a <A>point</A>, whose coordinates may lie in an extension of
#! the constants. Without a point, all places of degree one over a finite field,
#! as a sorted list in which those at infinity come last. The time for that list
#! grows with the size of the field.
#! @Arguments C[, point]
#! @Returns a list of places
DeclareGlobalFunction("PlacesOfCurve");
#! @BeginExampleSession
#! gap> PlacesOfCurve(C, [0, 0]);
#! [ <place at [ 0, 0, 1 ]>, <place 2 at [ 0, 0, 1 ]> ]
#! gap> PlacesOfCurve(y^2+x^2-x^5, [0, 0]);
#! [ <place of degree 2 at [ 0, 0, 1 ]> ]
#! gap> List([2, 4, 8], q -> Length(PlacesOfCurve(x^3*y+y^3+x, GF(q))));
#! [ 3, 5, 24 ]
#! @EndExampleSession

#! @Arguments P
#! @Description
#! The category of places. <C>P.curve</C> is the curve, <C>P.point</C> the point
#! and <C>P.branch</C> the position among the places over it. <C>P.degree</C>
#! and <C>Degree(P)</C> are the degree. Conjugate points have equal places. An
#! equation that is given with a place has the field of that place.
DeclareCategory("IsPlaceOfCurve", IsComponentObjectRep);

_RustSemival.placeType := NewType(NewFamily("PlacesOfCurvesFamily"),
                                  IsPlaceOfCurve);

_RustSemival.InstallOnProjective("PlacesOfCurve", "<C>[, <point>]",
function(C, point...)
  if Length(point) = 0 then
    return ShallowCopy(_RustSemival.RationalPlaces(C));
  fi;
  return _RustSemival.PlacesOver(C, point[1]);
end);

_RustSemival.InstallMethod(Degree, [IsPlaceOfCurve], 0, P -> P!.degree);

InstallOtherMethod(IsBound\., [IsPlaceOfCurve, IsPosInt],
  {_, name} -> NameRNam(name) in ["curve", "point", "branch", "degree"]);

InstallOtherMethod(\., [IsPlaceOfCurve, IsPosInt],
_RustSemival.Named("PlacesOfCurve", function(P, name)
  _RustSemival.Require(IsBound\.(P, name),
    "a place has the components curve, point, branch and degree");
  return P!.(NameRNam(name));
end));

#! @Description
#! The pole orders at <A>P</A> of the functions that have no other pole.
#! <A>P</A> is a place of degree one, or a point with one branch. If the point
#! is not rational, the constants are extended to its field.
#! @Arguments C, P
#! @Returns a numerical semigroup
DeclareGlobalFunction("WeierstrassSemigroup");
#! @BeginExampleSession
#! gap> MinimalGenerators(WeierstrassSemigroup(C, [0, 1, 0]));
#! [ 3 .. 5 ]
#! gap> List(PlacesOfCurve(C, [0, 0]), P -> Gaps(WeierstrassSemigroup(C, P)));
#! [ [ 1, 2 ], [ 1, 3 ] ]
#! @EndExampleSession

_RustSemival.InstallOnProjective("WeierstrassSemigroup", "<C>, <P>",
  {C, P} -> _RustSemival.Semigroup(_RustSemival.AskAtPlace(
              _RustSemival.ReadPole(C, P), "weierstrass semigroup")));

#! @Description
#! For each minimal generator of that semigroup, in increasing order, a function
#! with this pole order at <A>P</A> and no other pole.
#! @Arguments C, P
#! @Returns a list of rational functions
DeclareGlobalFunction("FunctionsWithPolesAt");
#! @BeginExampleSession
#! gap> FunctionsWithPolesAt(C, [0, 1, 0]);
#! [ x, y/x, y^2/x^3 ]
#! @EndExampleSession

_RustSemival.InstallOnProjective("FunctionsWithPolesAt", "<C>, <P>",
function(C, P)
  P := _RustSemival.ReadPole(C, P);
  return _RustSemival.ProjectiveFunctions(P!.curve,
           _RustSemival.AskAtPlace(P, "functions with poles"));
end);

#! @Description
#! A basis over the constants of <M>L(D)</M>, the functions <M>f</M> with
#! <M>div(f) + D \geq 0</M>. The divisor <A>D</A> is a list of pairs
#! <C>[place, n]</C>. The places may have any degree and may repeat, and the
#! integers may be negative. For a multiple of one place of degree one, the pole
#! orders increase.
#! @Arguments C, D
#! @Returns a list of rational functions
DeclareGlobalFunction("RiemannRochBasis");
#! @BeginExampleSession
#! gap> RiemannRochBasis(y^2-x^3-1, [[[0, 1, 0], 4]]);
#! [ 1, x, y, x^2 ]
#! gap> RiemannRochBasis(y^2-x^3-1, [[[0, 1], 3], [[-1, 0], -1]]);
#! [ (-x^2+y+1)/x^2, (x^3+y+1)/x^3 ]
#! @EndExampleSession

_RustSemival.InstallOnProjective("RiemannRochBasis", "<C>, <D>", function(C, D)
  _RustSemival.Require(IsDenseList(D) and ForAll(D, pair -> IsDenseList(pair)
                         and Length(pair) = 2 and IsInt(pair[2])),
                       "<D> must be a list of pairs [<place>, <integer>]");
  return _RustSemival.ProjectiveFunctions(C,
    _RustSemival.AskProjective(C, "riemann roch", _RustSemival.EncodePlaces(
      List(D, pair -> _RustSemival.ReadPlace(C, pair[1]))),
      _RustSemival.Plain(List(D, Last))));
end);
