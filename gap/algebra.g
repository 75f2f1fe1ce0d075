#! @Chapter Algebras
#! @Section Algebras as objects
#! An algebra object computes on demand and keeps what it has computed.
#! <C>Display</C> gives a summary. Every function of this package that takes the
#! generators of a curve takes their algebra too: a local one if its name ends
#! in <C>_Local</C>, and a global one if it ends in <C>_Global</C>. The two
#! constructors take either. Where a list could stand for either kind of
#! algebra, it must be given to one of them first.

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

#! @Description
#! The category of the local and global algebra objects.
#! @Arguments obj
DeclareCategory("IsCurveAlgebra", IsObject);

#! @Description
#! The semigroup of the values of <A>A</A>. For several branches see Section
#! <Ref Sect="Chapter_Equations_and_several_branches_Section_Values"/>.
#! @Arguments A
#! @Returns a numerical semigroup, for one branch
DeclareAttribute("SemigroupOfValues", IsCurveAlgebra);

#! @Description
#! The minimal reduced basis, monic and by increasing value.
#! @Arguments A
#! @Returns a list of polynomials
DeclareAttribute("MinimalReducedBasis", IsCurveAlgebra);

#! @Description
#! The monic element of value <A>n</A> whose other terms are all at gaps, or
#! <K>fail</K> if <A>n</A> is no value.
#! @Arguments A, n
#! @Returns a polynomial or <K>fail</K>
DeclareOperation("ElementWithValue", [IsCurveAlgebra, IsInt]);

_RustSemival.algebraType := NewType(NewFamily("CurveAlgebraFamily"),
                                    IsCurveAlgebra and IsAttributeStoringRep);

# An algebra has its `input` and `generators`, and either its semigroup or the
# `divisor` of its degrees. If it was `listed` as the only branch of a curve,
# its elements may be lists too.
_RustSemival.CurveAlgebra := function(caller, isLocal, pols, variable)
  local setting, input, reply, A;
  if isLocal and IsRationalFunction(pols) then
    return _RustSemival.RingOfEquation(caller, pols, variable);
  fi;
  setting := _RustSemival.VariableSetting(caller, variable);
  if IsCurveAlgebra(pols) then
    if variable = [] and pols!.input.isLocal = isLocal then
      return pols;
    elif variable = [] then
      setting := _RustSemival.Setting(pols!.input);
    fi;
    if isLocal and IsBound(pols!.branches) then
      pols := pols!.branches;
    else
      pols := _RustSemival.OneBranch(caller, pols)!.generators;
    fi;
  fi;
  if isLocal and _RustSemival.IsListOfBranches(pols) then
    if Length(pols) > 1 or _RustSemival.IsListOfBranches(pols[1]) then
      return _RustSemival.RingOfBranches(caller, pols, setting);
    fi;
    A := _RustSemival.CurveAlgebra(caller, true, pols[1], variable);
    A!.listed := true;
    return A;
  fi;
  input := _RustSemival.ReadCurveIn(caller, isLocal, [["<pols>", pols, true]],
                                    setting);
  reply := _RustSemival.Reply(input, "semigroup", []);
  A := Objectify(_RustSemival.algebraType,
    rec(input := input, generators := Immutable(_RustSemival.Plain(pols))));
  if reply[1] = "divisor" and not isLocal then
    A!.divisor := reply[3];
  else
    SetSemigroupOfValues(A,
      _RustSemival.Semigroup(_RustSemival.Answer(caller, reply)));
  fi;
  return A;
end;

InstallGlobalFunction(CurveAlgebra_Local, {pols, t...} ->
  _RustSemival.CurveAlgebra("CurveAlgebra_Local", true, pols, t));

InstallGlobalFunction(CurveAlgebra_Global, {pols, t...} ->
  _RustSemival.CurveAlgebra("CurveAlgebra_Global", false, pols, t));

_RustSemival.SemigroupOf := function(caller, A)
  if IsBound(A!.divisor) then
    _RustSemival.Refuse(caller, "the degrees have the common divisor ",
      A!.divisor, ", so they form no numerical semigroup; ",
      "see PrimitiveParametrization");
  fi;
  return SemigroupOfValues(A);
end;

# Only an algebra without a semigroup gets here.
InstallMethod(SemigroupOfValues, "for a curve algebra", [IsCurveAlgebra],
A -> _RustSemival.SemigroupOf("SemigroupOfValues", A));

_RustSemival.RunOnGenerators := function(caller, A, operation)
  A!.input.caller := caller;
  return _RustSemival.Run(A!.input, operation, []);
end;

# A basis that is not reduced: its small coefficients make divisions cheap.
_RustSemival.WorkingBasis := function(caller, A)
  local raw;
  if not IsBound(A!.workingBasis) then
    raw := _RustSemival.RunOnGenerators(caller, A, "algebra frame");
    A!.values := raw.values;
    A!.workingBasis := _RustSemival.Polynomials(A!.input, raw.basis);
  fi;
  return A!.workingBasis;
end;

# The minimal generators of the values, coprime or not.
_RustSemival.ValueGenerators := function(caller, A)
  if not IsBound(A!.divisor) then
    return MinimalGenerators(SemigroupOfValues(A));
  fi;
  _RustSemival.WorkingBasis(caller, A);
  return A!.values;
end;

# Reads arguments in the kind, field and variable of an algebra.
_RustSemival.ReadFor := {caller, A, arguments} ->
  _RustSemival.ReadIn(caller, A!.input.isLocal, arguments,
                      _RustSemival.Setting(A!.input));

# The input of the working basis followed by more arguments, or what is wrong.
_RustSemival.ParseWithBasis := {caller, A, arguments} ->
  _RustSemival.Parse(caller, A!.input.isLocal, Concatenation(
    [["<A>", _RustSemival.WorkingBasis(caller, A), false]], arguments),
    _RustSemival.Setting(A!.input));

InstallMethod(MinimalReducedBasis, "for a curve algebra", [IsCurveAlgebra],
function(A)
  local raw;
  raw := _RustSemival.RunOnGenerators("MinimalReducedBasis", A,
                                      "algebra basis");
  return _RustSemival.Polynomials(A!.input, raw);
end);

InstallMethod(ElementWithValue, "for a curve algebra and an integer",
[IsCurveAlgebra, IsInt],
function(A, n)
  local input, raw;
  input := _RustSemival.ParseWithBasis("ElementWithValue", A, []);
  raw := _RustSemival.Run(input, "frame element", [n]);
  if raw = fail then
    return fail;
  fi;
  return _RustSemival.Polynomial(input, raw);
end);
