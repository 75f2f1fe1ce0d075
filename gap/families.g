#! @Chapter Families
#! @Section Strata
#! These functions find which parameters give which values. <A>pols</A> is a
#! list of polynomials over the rationals or a prime field, <A>x</A> is the
#! curve's variable, and every other indeterminate is a parameter that ranges
#! over the algebraic closure. <A>x</A> may also be an indeterminate over the
#! polynomial ring of the parameters, and an algebra may stand for its
#! generators. <A>x</A> may be left out after an algebra that was made with its
#! variable, and after the record of <Ref Func="GeneralPlaneBranch"/>, whose
#! assumptions then hold too.
#!
#! The answer has one record for each case that occurs. Its <C>cells</C> are
#! records <C>rec(zero, nonzero)</C>, for the parameters at which all of the
#! first polynomials vanish and none of the second does. The cells are disjoint,
#! none is empty, and together they cover all parameters. This is proved, not
#! sampled. The generic stratum comes first, and the others by decreasing
#! dimension. <C>Display</C> shows such a list as a table.
#!
#! The polynomials are squarefree and primitive, and no inequation of a cell
#! follows from its other conditions. Cells are merged where dropping an
#! inequation does it, so a stratum may have more cells than it needs.
#!
#! The option <C>assume := rec(zero := [...], nonzero := [...])</C> restricts
#! the parameters, and either list may be left out. The cells include these
#! conditions, and if no parameter meets them the answer is empty. An algebraic
#! coefficient can be a parameter with its minimal polynomial assumed zero.

#! @BeginGroup SemigroupStrata
#! @Description
#! One record <C>rec(semigroup, cells)</C> for each semigroup of values in the
#! family. It is <K>fail</K> where the values have a common divisor or the
#! curve is a point.
#! @Arguments pols, x
#! @Returns a list of records
DeclareGlobalFunction("SemigroupStrata_Local");
#! @Arguments pols, x
DeclareGlobalFunction("SemigroupStrata_Global");
#! @EndGroup
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; a := X(Rationals, "a");;
#! gap> Display(SemigroupStrata_Local([x^4, x^6+(a^2-2)*x^7+a*x^9], x));
#! semigroup   where
#! <4, 6, 13>  a^2-2 <> 0
#! <4, 6, 15>  a^2-2 = 0
#! gap> strata := SemigroupStrata_Global([x^4, a*x^6+(a-1)*x], x);;
#! gap> Display(strata);
#! semigroup  where
#! <4, 6, 7>  a <> 0, a-1 <> 0
#! <1>        a = 0
#! fail       a-1 = 0
#! gap> strata[2].cells;
#! [ rec( nonzero := [  ], zero := [ a ] ) ]
#! @EndExampleSession

#! @Description
#! One record <C>rec(semigroup, values, cells)</C> for each pair of a local
#! semigroup and the values of the differentials. These are the ideal that
#! <Ref Func="ValuesOfModule"/> gives for the derivatives of <A>pols</A>, so the
#! set <M>\Lambda</M> of the literature is <C>1 + values</C>. Both are
#! <K>fail</K> together. In characteristic 0, a stratum whose branches are all
#! plane also has their <C>tjurina</C> number.
#! @Arguments pols, x
#! @Returns a list of records
DeclareGlobalFunction("DifferentialStrata");
#! @BeginExampleSession
#! gap> Display(DifferentialStrata([x^4, x^9+x^10+a*x^11], x));
#! semigroup  values        tjurina  where
#! <4, 9>     3, 8, 13, 18  21       18*a-19 <> 0
#! <4, 9>     3, 8, 13      22       18*a-19 = 0
#! @EndExampleSession

_RustSemival.Stratum := function(raw, setting, withValues)
  local Conditions, stratum;
  Conditions := list -> List(list, external ->
    PolynomialByExtRepNC(setting.family,
      _RustSemival.MapCoefficients(external, setting.ground.decode)));
  stratum := rec(semigroup := fail, cells := List(raw.cells, cell ->
    rec(zero := Conditions(cell.zero), nonzero := Conditions(cell.nonzero))));
  if raw.semigroup <> fail then
    stratum.semigroup := _RustSemival.Semigroup(raw.semigroup);
  fi;
  if raw.values <> fail then
    stratum.values := _RustSemival.Ideal(raw.values, stratum.semigroup);
  elif withValues then
    stratum.values := fail;
  fi;
  if raw.tjurina <> fail then
    stratum.tjurina := raw.tjurina;
  fi;
  return stratum;
end;

# The function for one of the kernel's questions on a family.
_RustSemival.Strata := question -> function(pols, x...)
  local assumptions, setting, lists;
  assumptions := [ValueOption("assume")];
  if _RustSemival.IsFamily(pols) then
    Add(assumptions, _RustSemival.CopyComponents(pols, rec(assume := fail),
                                                 ["assume"]).assume);
    if x = [] then
      x := [pols.variable];
    fi;
    pols := pols.pols;
  elif x = [] and IsCurveAlgebra(pols) and IsBound(pols!.input.flat) then
    x := [_RustSemival.VariableOf(pols!.input)];
  fi;
  _RustSemival.Require(Length(x) = 1, "the arguments must be <pols>, <x>, or ",
                       "the record of GeneralPlaneBranch(<S>)");
  setting := _RustSemival.FamilySetting(x[1]);
  if IsCurveAlgebra(pols) and Length(pols!.branches) = 1 then
    _RustSemival.RequireKind(question <> "global", pols);
    if question = "differentials" then
      pols := _RustSemival.LocalAlgebra(pols);
    fi;
    pols := pols!.branches[1];
  fi;
  lists := [_RustSemival.FamilyMembers(setting, "<pols>", pols)];
  _RustSemival.Require(lists[1] <> [], "<pols> must not be empty");
  assumptions := List(assumptions, r -> _RustSemival.Assumptions(setting, r));
  Append(lists, List([1, 2], i -> Concatenation(List(assumptions, r -> r[i]))));
  _RustSemival.Require(
    _RustSemival.AreWithinLimits(Concatenation(lists), setting.number),
    "there may be at most ", _RustSemival.limits.parameters,
    " parameters, with exponents up to ", _RustSemival.limits.exponent);
  return List(
    _RustSemival.Call("strata", ["parameters", setting.ground.descriptor],
                      Concatenation([question, setting.number], lists)),
    raw -> _RustSemival.Stratum(raw, setting, question = "differentials"));
end;

_RustSemival.InstallLocalAndGlobal("SemigroupStrata", isLocal ->
  _RustSemival.Strata(LowercaseString(_RustSemival.KindName(isLocal))));

_RustSemival.InstallFunction("DifferentialStrata",
                             _RustSemival.Strata("differentials"));

#! @Description
#! A family <C>rec(pols, variable, parameters, assume)</C> over the rationals,
#! with every analytic type of plane branch whose semigroup is <A>S</A>, and
#! no other semigroup where <C>assume</C> holds. A type may occur more than
#! once. The parameter <C>a11</C> is the coefficient of <M>x^{11}</M>. It is an
#! error if no plane branch has <A>S</A>. Outside this chapter the record stands
#! for its generic member.
#! @Arguments S[, x]
#! @Returns a record
DeclareGlobalFunction("GeneralPlaneBranch");
#! @BeginExampleSession
#! gap> G := GeneralPlaneBranch(NumericalSemigroup(5, 6));;
#! gap> G.pols;
#! [ x^5, x^14*a14+x^9*a9+x^8*a8+x^6 ]
#! gap> Display(DifferentialStrata(G));
#! semigroup  values    tjurina  where
#! <5, 6>     4, 5, 12  18       a8 <> 0
#! <5, 6>     4, 5, 13  18       a8 = 0, a9 <> 0
#! <5, 6>     4, 5, 18  19       a8 = 0, a9 = 0, a14 <> 0
#! <5, 6>     4, 5      20       a8 = 0, a9 = 0, a14 = 0
#! @EndExampleSession

# The kernel's exponents for the branches with a semigroup, with the `input` of
# the variable. `given` is [] or [variable].
_RustSemival.GeneralExponents := function(S, given)
  local raw;
  _RustSemival.Require(IsNumericalSemigroup(S),
                       "<S> must be a numerical semigroup");
  if given = [] then
    given := [Indeterminate(Rationals, "x")];
  fi;
  _RustSemival.Require(_RustSemival.AreIndeterminates(given, 1)
      and IsIdenticalObj(FamilyObj(given[1]), _RustSemival.cyclotomicFamily),
    "<x> must be one indeterminate over the rationals");
  raw := _RustSemival.Call("general branch", 0,
                           [_RustSemival.Plain(Set(MinimalGenerators(S)))]);
  raw.input := _RustSemival.Setting(true, given);
  raw.input.parameters := [];
  return raw;
end;

# The numbers of the parameters at some exponents.
_RustSemival.ParametersAt := {input, exponents} ->
  _RustSemival.NewNumbers(input, "a", exponents, 30001);

# The pair whose second polynomial has 1 at some exponents, and a parameter at
# some others.
_RustSemival.GeneralPair := function(input, S, ones, free)
  local external;
  external := Concatenation(Concatenation(
    List(ones, n -> [[input.number, n], 1]),
    ListN(free, _RustSemival.ParametersAt(input, free),
          {n, a} -> [[input.number, n, a, 1], 1])));
  return [_RustSemival.VariableOf(input) ^ Multiplicity(S),
          PolynomialByExtRep(input.family, external)];
end;

_RustSemival.InstallFunction("GeneralPlaneBranch", function(S, given...)
  local raw, Parameters;
  raw := _RustSemival.GeneralExponents(S, given);
  Parameters := exponents -> _RustSemival.Indeterminates(raw.input,
    _RustSemival.ParametersAt(raw.input, exponents));
  return rec(variable := _RustSemival.VariableOf(raw.input),
    pols := _RustSemival.GeneralPair(raw.input, S, raw.ones, raw.free),
    parameters := Parameters(raw.free),
    assume := rec(zero := [], nonzero := Parameters(raw.nonzero)));
end);

#! @Description
#! The analytic types of plane branch whose semigroup is <A>S</A>. There is one
#! record for each set of values of differentials. It has the components of
#! <Ref Func="DifferentialStrata"/>, the <C>zariski</C> invariant, and the
#! <C>normalForm</C> of Chapter <Ref Chap="Chapter_Analytic_classification"/>
#! with its <C>parameters</C>. Every branch with those values is equivalent to
#! that form at some parameters in the <C>cells</C>, which are unique up to a
#! root of unity as a scaling of <A>x</A>. The records are by increasing Zariski
#! invariant.
#! @Arguments S[, x]
#! @Returns a list of records
DeclareGlobalFunction("NormalFormStrata");
#! @BeginExampleSession
#! gap> Display(NormalFormStrata(NumericalSemigroup(4, 9)){[1 .. 3]});
#! semigroup  values        tjurina  normalForm                         where
#! <4, 9>     3, 8, 13, 18  21       (x^4, x^11*a11+x^10+x^9)
#!     18*a11-19 <> 0
#! <4, 9>     3, 8, 13      22       (x^4, x^15*a15+x^11*a11+x^10+x^9)
#!     18*a11-19 = 0
#! <4, 9>     3, 8, 14      21       (x^4, x^11+x^9)
#!     always
#! @EndExampleSession

_RustSemival.InstallFunction("NormalFormStrata", function(S, given...)
  local general, input, exponents;
  general := _RustSemival.GeneralExponents(S, given);
  input := general.input;
  input.ground := _RustSemival.rationals;
  exponents := Union(general.free, general.ones{[2 .. Length(general.ones)]});
  return List(_RustSemival.Call("normal form strata", ["parameters", 0],
    [_RustSemival.Plain(Set(MinimalGenerators(S))),
     ListN(exponents, _RustSemival.ParametersAt(input, exponents),
           {n, a} -> [n, a])]), function(raw)
    local stratum;
    stratum := _RustSemival.Stratum(raw.stratum, input, true);
    stratum.zariski := _RustSemival.OrInfinity(raw.zariski);
    stratum.normalForm := _RustSemival.GeneralPair(input, S,
      Filtered([First(general.ones), raw.zariski], IsInt), raw.free);
    stratum.parameters := _RustSemival.Indeterminates(input,
      _RustSemival.ParametersAt(input, raw.free));
    return stratum;
  end);
end);
