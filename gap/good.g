#! @Chapter Equations and several branches
#! @Section Values
#! The <Ref Attr="SemigroupOfValues" Label="for IsCurveAlgebra"/> of one branch
#! is a numerical semigroup. That of two is a good semigroup of
#! <Package>numericalsgps</Package>, and all its small elements are listed when
#! it is made. Its <C>MinimalGoodGenerators</C> are the least set whose sums and
#! minima, cut at the conductor, give those.
#! @BeginExampleSession
#! gap> S := SemigroupOfValues(F);
#! <Good semigroup>
#! gap> [Conductor(S), Length(SmallElements(S))];
#! [ [ 29, 15 ], 56 ]
#! gap> MinimalGoodGenerators(S);
#! [ [ 4, 2 ], [ 6, 3 ], [ 13, 15 ], [ 29, 13 ] ]
#! @EndExampleSession

#! @Description
#! The category of the semigroups of three or more branches. They support
#! <K>in</K>, <C>=</C>, <C>&lt;</C>, <C>Conductor</C>, <C>Genus</C>,
#! <C>Multiplicity</C>, <C>IsSymmetric</C>, <C>MinimalGoodGenerators</C> and
#! <C>SmallElements</C>, the sorted values up to the conductor. Only the last
#! two list them, except that two semigroups with the same invariants are
#! compared by these lists unless both curves are plane or the algebras are
#! equal.
#! @Arguments obj
DeclareCategory("IsSemigroupOfBranches", IsObject);
#! @BeginExampleSession
#! gap> S := SemigroupOfValues(Product([1 .. 30], i -> y-i*x));
#! <semigroup of values of 30 branches>
#! gap> v := List([1 .. 30], i -> 1);;
#! gap> [Genus(S), v in S, v+[5] in S, v+[5, 5] in S];
#! [ 435, true, true, false ]
#! @EndExampleSession

_RustSemival.valuesType := NewType(NewFamily("SemigroupOfBranchesFamily"),
  IsSemigroupOfBranches and IsAttributeStoringRep
  and _RustSemival.IsMistakenForSemigroup);

# Once GAP has seen that an immutable list is sorted, it searches it by halves.
_RustSemival.KnownSorted := function(list)
  IsSSortedList(MakeImmutable(list));
  return list;
end;

# The semigroup of values of a curve with several branches.
_RustSemival.GoodSemigroup := function(A)
  local raw, S;
  if A!.count > 2 then
    return Objectify(_RustSemival.valuesType, rec(algebra := A));
  fi;
  raw := _RustSemival.Ask(A, "good semigroup", 0);
  # The constructors of numericalsgps would check the axioms, for seconds.
  S := Objectify(GoodSemigroupsType, rec());
  SetSmallElements(S, _RustSemival.KnownSorted(raw.small));
  SetConductor(S, Last(raw.small));
  SetMinimalGoodGenerators(S, _RustSemival.KnownSorted(raw.minimal));
  SetGenerators(S, _RustSemival.KnownSorted(
                     First([raw.generators, raw.minimal], IsList)));
  return S;
end;

Perform([[Conductor, Conductor], [Genus, DegreeOfSingularity],
         [IsSymmetric, IsGorensteinCurve],
         [Multiplicity, A -> List(SemigroupsOfBranches(A), Multiplicity)],
         [MinimalGoodGenerators,
          A -> _RustSemival.Ask(A, "minimal good generators", 0)],
         [SmallElements, A -> _RustSemival.KnownSorted(
            _RustSemival.Ask(A, "small elements", 0))]], function(pair)
  _RustSemival.InstallMethod(pair[1], [IsSemigroupOfBranches], 0,
                             S -> pair[2](S!.algebra));
end);

_RustSemival.InstallMethod(\in, [IsObject, IsSemigroupOfBranches], 0,
function(v, S)
  if not (IsDenseList(v) and Length(v) = S!.algebra!.count
          and ForAll(v, n -> IsInt(n) and n >= 0)) then
    return false;
  fi;
  v := ListN(v, Conductor(S), Minimum);
  # A question to the kernel costs more than a search, so a short list pays.
  if HasSmallElements(S) or Product(Conductor(S) + 1) <= 10 ^ 5 then
    return v in SmallElements(S);
  fi;
  return _RustSemival.Ask(S!.algebra, "has value", v);
end);

# What the semigroup determines, and what determines that of a plane curve.
_RustSemival.TypeOfValues := S -> [Conductor(S), Genus(S),
  List(SemigroupsOfBranches(S!.algebra), MinimalGenerators),
  IntersectionNumbersOfBranches(S!.algebra)];

InstallMethod(\=, [IsSemigroupOfBranches, IsSemigroupOfBranches],
{S, T} -> IsIdenticalObj(S, T)
  or (_RustSemival.TypeOfValues(S) = _RustSemival.TypeOfValues(T)
      and (ForAll([S, T], U -> EmbeddingDimension(U!.algebra) = 2)
           or S!.algebra = T!.algebra or SmallElements(S) = SmallElements(T))));

InstallMethod(\<, [IsSemigroupOfBranches, IsSemigroupOfBranches], function(S, T)
  if _RustSemival.TypeOfValues(S) <> _RustSemival.TypeOfValues(T) then
    return _RustSemival.TypeOfValues(S) < _RustSemival.TypeOfValues(T);
  fi;
  return S <> T and SmallElements(S) < SmallElements(T);
end);

InstallMethod(ViewString, [IsSemigroupOfBranches], S -> Concatenation(
  "<semigroup of values of ", String(S!.algebra!.count), " branches>"));

InstallMethod(String, [IsSemigroupOfBranches],
S -> Concatenation("SemigroupOfValues( ", String(S!.algebra), " )"));

#! <ManSection>
#! <Func Name="SemigroupOfValuesOfPlaneCurve" Arg="F[, point]"/>
#! <Returns>a numerical semigroup, a good semigroup, or a list</Returns>
#! <Description>
#! The semigroup of the germ of <A>F</A> at the origin or at the <A>point</A>.
#! For three or more branches it is given as <C>[vs, ws, conductor]</C>: the
#! vectors <C>vs</C> and the rays
#! <M>w_i + k e_i</M>, for <M>k \geq 0</M>, generate it, though not
#! always minimally. The branches are in the order of
#! <Ref Attr="SemigroupsOfBranches" Label="for IsCurveAlgebra"/>. This replaces
#! the function of <Package>numericalsgps</Package>, and needs no
#! <Package>singular</Package>.
#! </Description>
#! </ManSection>
#! @BeginExampleSession
#! gap> SemigroupOfValuesOfPlaneCurve(x*y*(y^2-x^3));
#! [ [  ], [ [ 6, 3, 2 ], [ 3, 2, 1 ], [ 2, 1, 1 ] ], [ 7, 4, 3 ] ]
#! @EndExampleSession

_RustSemival.ReplaceOptional("SemigroupOfValuesOfPlaneCurve",
_RustSemival.OnCurve("<F>", true, function(F)
  local A, raw;
  A := _RustSemival.LocalAlgebra(F);
  if _RustSemival.CountForValues(A) <= 2 then
    return SemigroupOfValues(A);
  fi;
  raw := _RustSemival.Ask(A, "generators", 0);
  return [raw.generators, raw.rays, ShallowCopy(Conductor(A))];
end));
