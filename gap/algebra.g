#! @Chapter Algebras
#! @Section Algebras as objects
#! An algebra object computes on demand and keeps what it has computed.
#! <C>Display</C> gives a summary. Every function of this package that takes the
#! generators of a curve takes their algebra too: a local one if its name ends
#! in <C>_Local</C>, and a global one if it ends in <C>_Global</C>. The two
#! constructors take either. Where a list could stand for either kind of
#! algebra, it must be given to one of them first.
#!
#! Every function that takes a list takes the curve's variable as a further,
#! last argument, and one that takes the germ of an equation takes its point
#! there. The entries of the manual leave these out. The algebra and a second
#! argument may come in either order.
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
#! gap> a := X(Rationals, "a");;
#! gap> [TjurinaNumber([x^4, x^6+a*x^7], x), Multiplicity(y^2-(x-1)^3, [1, 0])];
#! [ 14, 2 ]
#! @EndExampleSession

#! @BeginGroup CurveAlgebra
#! @Description
#! The algebra <M>K[[pols]]</M> or <M>K[pols]</M>. Locally it is an error if the
#! orders have a common divisor; see <Ref Func="PrimitiveParametrization"/>. The
#! degrees may have one. Such an algebra has no numerical semigroup, and what
#! needs one gives an error, but membership, comparison, bases, elements and
#! deformations work.
#!
#! If the curve's variable <A>t</A> is given, every other indeterminate is a
#! generic parameter, also in what is later asked of the algebra. A local
#! algebra may also be given by an equation or by several branches; see Chapter
#! <Ref Chap="Chapter_Equations_and_several_branches"/>.
#! @Arguments pols[, t]
#! @Returns a curve algebra
DeclareGlobalFunction("CurveAlgebra_Local");
#! @Arguments pols[, t]
DeclareGlobalFunction("CurveAlgebra_Global");
#! @EndGroup
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");;
#! gap> A := CurveAlgebra_Local([x^4+x^5, x^6, x^15+x^16]);
#! <local curve algebra with 3 generators>
#! gap> [x^13 in A, x^4 in A];
#! [ true, false ]
#! gap> Display(A);
#! Local curve algebra
#!   generators:  x^5+x^4, x^6, x^16+x^15
#!   basis:       x^5+x^4, x^6, x^13, x^15
#!   semigroup:   <4, 6, 13, 15>
#!   invariants:  multiplicity 4, conductor 12, delta 7, not Gorenstein
#!   values:      #...#.#.#.#.#->
#!                0    5    10
#! @EndExampleSession

_RustSemival.InstallLocalAndGlobal("CurveAlgebra",
isLocal -> _RustSemival.OnCurve("<pols>", isLocal, function(curve)
  if isLocal and IsRationalFunction(curve) then
    curve := _RustSemival.CurveOfEquation(curve, []);
  elif not IsCurveAlgebra(curve) then
    curve := _RustSemival.CurveOfList(rec(isLocal := isLocal), curve);
  elif curve!.input.isLocal <> isLocal then
    curve := _RustSemival.Reread(_RustSemival.CopyComponents(curve!.input,
      rec(isLocal := isLocal), ["family", "number", "flat"]), curve);
  fi;
  _RustSemival.Count(curve);
  return curve;
end));

#! @Description
#! The category of the local and global algebra objects.
#! @Arguments obj
DeclareCategory("IsCurveAlgebra", IsObject);

# With one filter for algebras and the values of several branches,
# internal/signposts.g has half as many methods to install.
_RustSemival.IsMistakenForSemigroup := NewFilter("IsMistakenForSemigroup");

_RustSemival.curveType := NewType(NewFamily("CurveAlgebraFamily"),
  IsCurveAlgebra and IsAttributeStoringRep
  and _RustSemival.IsMistakenForSemigroup);

#! @Description
#! The semigroup of the values of <A>A</A>. For several branches see Section
#! <Ref Sect="Chapter_Equations_and_several_branches_Section_Values"/>.
#! @Arguments A
#! @Returns a numerical semigroup, for one branch
DeclareAttribute("SemigroupOfValues", IsCurveAlgebra);

_RustSemival.InstallInvariant(SemigroupOfValues, false, function(A)
  if _RustSemival.CountForValues(A) > 1 then
    return _RustSemival.GoodSemigroup(A);
  elif IsBound(A!.equation) then
    return SemigroupsOfBranches(A)[1];
  fi;
  # Unless the degrees have a common divisor, counting has found it.
  return _RustSemival.SemigroupOf(A);
end);

#! @Description
#! The minimal reduced basis, monic and by increasing value.
#! @Arguments A
#! @Returns a list of polynomials
DeclareAttribute("MinimalReducedBasis", IsCurveAlgebra);

_RustSemival.InstallInvariant(MinimalReducedBasis, false, A ->
  _RustSemival.Compute(_RustSemival.OneBranch(A)!.input, "algebra basis", [],
                       _RustSemival.Polynomials));

#! @Description
#! The monic element of value <A>n</A> whose other terms are all at gaps, or
#! <K>fail</K> if <A>n</A> is no value.
#!
#! On several branches <A>n</A> is a list, in which <K>infinity</K> asks for
#! zero, and so is the element. It depends only on the algebra and <A>n</A>.
#! Over a finite field with no more elements than there are branches, it may
#! have coefficients in a larger one.
#! @Arguments A, n
#! @Returns a polynomial, a list or <K>fail</K>
DeclareOperation("ElementWithValue", [IsCurveAlgebra, IsInt]);

# As many nonzero constants as there are branches, where the natural numbers are
# too few and GAP has more.
_RustSemival.Multipliers := function(input, count)
  local one, root;
  one := One(CoefficientsFamily(_RustSemival.FamilyOf(input)));
  if input.parameters <> [] then
    root := _RustSemival.Indeterminates(input, input.parameters)[1];
  elif IsFFE(one) then
    root := Z(Characteristic(one), LogInt(count, Characteristic(one)) + 1);
  elif IsAlgebraicElement(one) then
    root := FamilyObj(one)!.primitiveElm;
  else
    root := _RustSemival.Power(FamilyObj(one), 1, 1);
  fi;
  return List([1 .. count], n -> root ^ n);
end;

_RustSemival.ElementOnBranches := function(A, value)
  local input;
  _RustSemival.Require(IsDenseList(value) and Length(value) = A!.count
                       and ForAll(value, n -> IsInt(n) or IsInfinity(n)),
                       "<n> must be a list of ", A!.count, " integers");
  if ForAny(value, n -> n < 0) then
    return fail;
  fi;
  A := _RustSemival.ParametrizedRing(A);
  value := _RustSemival.Plain(List(value, n -> First([n], IsInt)));
  input := _RustSemival.AskWith(A, A!.input, [], "element", value);
  if input.answer = true then
    input := _RustSemival.AskWith(A, A!.input, [["<A>",
      _RustSemival.Multipliers(input, Length(value)), false]], "element",
      value);
  fi;
  _RustSemival.Require(input.answer <> true, "that is a value over the ",
    "algebraic closure, but no element was found over this small field");
  if input.answer = false then
    return fail;
  fi;
  return _RustSemival.Polynomials(input, input.answer);
end;

_RustSemival.InstallOperation(ElementWithValue, "<A>, <n>", fail, function(A, n)
  A := _RustSemival.AnyAlgebra(A);
  if _RustSemival.HasSeveralBranches(A) then
    return _RustSemival.ElementOnBranches(A, n);
  fi;
  A := _RustSemival.OneBranch(A);
  _RustSemival.Require(IsInt(n), "<n> must be an integer");
  return _RustSemival.Compute(
    _RustSemival.Read(A!.input, _RustSemival.WithBasis(A)), "frame element",
    [n], _RustSemival.Polynomial);
end);
