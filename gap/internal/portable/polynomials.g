# Rational functions and truncated series as text.
#
# An indeterminate is [number, name, rank]. The user's have rank 0 and keep
# their numbers, as in IO's own pickles. Those that this package makes are
# numbered in the order of first use, which differs between processes, so they
# are matched by name and by their rank among those of that name.

local Described, IsDescription, NumberHere, IsOneOfField, IsTrimmed, IsMonomial,
      IsExternal, Renumbered, ExponentsOf;

Described := function(family, number)
  local name, made;
  if not HasIndeterminateName(family, number) then
    return [number, "", 0];
  fi;
  name := IndeterminateName(family, number);
  made := _RustSemival.MadeIndeterminates(family);
  if IsBound(made.(name)) and number in made.(name) then
    return [number, name, Position(made.(name), number)];
  fi;
  return [number, name, 0];
end;

# A family lists its names by number, so the greatest decides its memory.
IsDescription := function(family, v)
  local passage, at, growth;
  if not (IsDenseList(v) and Length(v) = 3 and IsPosInt(v[1])
          and IsStringRep(v[2]) and IsInt(v[3])
          and (v[3] = 0 or (v[3] > 0 and v[2] <> ""
                            and _RustSemival.IsName(v[2])))) then
    return false;
  fi;
  passage := _RustSemival.passage;
  at := PositionProperty(passage.families,
                         seen -> IsIdenticalObj(seen, family));
  if at = fail then
    Add(passage.families, family);
    Add(passage.greatest, 0);
    at := Length(passage.families);
  fi;
  growth := Maximum(0, v[1] - passage.greatest[at]);
  passage.greatest[at] := passage.greatest[at] + growth;
  return _RustSemival.Within("number", v[1])
    and _RustSemival.Within("rank", v[3])
    and _RustSemival.Spend("numbers", growth);
end;

# One that has to be made gets none of the numbers that are `taken`.
NumberHere := function(family, described, taken)
  local number, name, rank, made;
  number := described[1];
  name := described[2];
  rank := described[3];
  made := _RustSemival.MadeIndeterminates(family);
  if rank > 0 and IsBound(made.(name)) and IsBound(made.(name)[rank]) then
    return made.(name)[rank];
  elif rank > 0 then
    number := _RustSemival.MadeNumber(family, name, rank, number, taken);
  elif name = "" or HasIndeterminateName(family, number)
      or name in family!.namesIndets then
    return number;
  else
    SetIndeterminateName(family, number, name);
  fi;
  Add(_RustSemival.passage.undo, function()
    Unbind(family!.namesIndets[number]);
    if rank > 0 then
      Unbind(made.(name)[rank]);
      if made.(name) = [] then
        Unbind(made.(name));
      fi;
    fi;
  end);
  return number;
end;

# Asking any other could spell out all its coefficients, zeros included.
_RustSemival.IsKnownUnivariate := f -> IsRationalFunction(f)
  and HasIsUnivariateRationalFunction(f) and IsUnivariateRationalFunction(f);

# IsPolynomial would divide the numerator by the denominator.
_RustSemival.HasConstantDenominator := f -> IsRationalFunction(f)
  and Length(ExtRepDenominatorRatFun(f)) = 2
  and ExtRepDenominatorRatFun(f)[1] = [];

_RustSemival.DescribedIn := function(f)
  local numbers;
  if _RustSemival.IsKnownUnivariate(f) then
    numbers := [IndeterminateNumberOfUnivariateRationalFunction(f)];
  else
    numbers := _RustSemival.IndeterminatesIn(f);
  fi;
  return List(numbers, n -> Described(FamilyObj(f), n));
end;

IsOneOfField := one -> (_RustSemival.IsScalar(one)
  or (IsRationalFunction(one) and _RustSemival.IndeterminatesIn(one) = []))
  and IsOne(one);

IsTrimmed := {list, one} -> _RustSemival.AreCoefficients(list, one)
  and (Length(list) = 0 or not (IsZero(list[1]) or IsZero(Last(list))));

_RustSemival.AddKind("univariate", _RustSemival.IsKnownUnivariate,
f -> Concatenation([One(CoefficientsFamily(FamilyObj(f)))],
                   _RustSemival.DescribedIn(f),
                   CoefficientsOfUnivariateRationalFunction(f)),
{one, described, top, bottom, valuation} -> IsOneOfField(one)
  and IsDescription(RationalFunctionsFamily(FamilyObj(one)), described)
  and IsTrimmed(top, one) and IsTrimmed(bottom, one) and Length(bottom) > 0
  and IsInt(valuation),
function(one, described, top, bottom, valuation)
  local family, number;
  family := RationalFunctionsFamily(FamilyObj(one));
  number := NumberHere(family, described, []);
  MakeImmutable([top, bottom]);
  if bottom = [one] then
    return LaurentPolynomialByExtRepNC(family, top, valuation, number);
  fi;
  return UnivariateRationalFunctionByExtRepNC(family, top, bottom, valuation,
                                              number);
end);

IsMonomial := {monomial, numbers} -> IsPlistRep(monomial)
  and IsEvenInt(Length(monomial)) and ForAll(monomial, IsPosInt)
  and IsSSortedList(_RustSemival.OddEntries(monomial))
  and ForAll(_RustSemival.OddEntries(monomial), n -> n in numbers);

# GAP's arithmetic relies on the order of the terms.
IsExternal := {external, one, numbers} -> IsPlistRep(external)
  and IsEvenInt(Length(external))
  and _RustSemival.AreCoefficients(_RustSemival.EvenEntries(external), one)
  and ForAll([1, 3 .. Length(external) - 1], i ->
    IsMonomial(external[i], numbers) and not IsZero(external[i + 1])
    and (i = 1 or MonomialExtGrlexLess(external[i - 2], external[i])));

# An external form, with the indeterminates `old` replaced by `new`.
Renumbered := function(family, external, old, new)
  local i;
  if old = new then
    return external;
  fi;
  for i in [1, 3 .. Length(external) - 1] do
    external[i]{[1, 3 .. Length(external[i]) - 1]} := List(
      _RustSemival.OddEntries(external[i]), n -> new[Position(old, n)]);
  od;
  return ExtRepPolynomialRatFun(PolynomialByExtRep(family, external));
end;

_RustSemival.AddKind("multivariate", IsRationalFunction,
f -> [One(CoefficientsFamily(FamilyObj(f))), _RustSemival.DescribedIn(f),
      ExtRepNumeratorRatFun(f), ExtRepDenominatorRatFun(f)],
function(one, described, top, bottom)
  local numbers;
  if not (IsOneOfField(one) and IsDenseList(described) and ForAll(described,
      v -> IsDescription(RationalFunctionsFamily(FamilyObj(one)), v))) then
    return false;
  fi;
  numbers := List(described, First);
  return IsSSortedList(numbers) and IsExternal(top, one, numbers)
    and IsExternal(bottom, one, numbers) and Length(bottom) > 0;
end,
function(one, described, top, bottom)
  local family, users, numbers, sides;
  family := RationalFunctionsFamily(FamilyObj(one));
  users := Set(Filtered(described, v -> v[3] = 0), First);
  numbers := List(described, v -> NumberHere(family, v, users));
  _RustSemival.Require(IsDuplicateFreeList(numbers), "two indeterminates are ",
    "the same one here; make yours in the order in which the writer did");
  sides := List([top, bottom], side -> MakeImmutable(
    Renumbered(family, side, List(described, First), numbers)));
  if sides[2] = [[], one] then
    return PolynomialByExtRepNC(family, sides[1]);
  fi;
  return RationalFunctionByExtRepNC(family, sides[1], sides[2]);
end);

# The exponent of one indeterminate in each term of an external form.
ExponentsOf := {external, number} ->
  List(_RustSemival.OddEntries(external), function(monomial)
    local at;
    at := Position(_RustSemival.OddEntries(monomial), number);
    if at = fail then
      return 0;
    fi;
    return monomial[2 * at];
  end);

# Reading a sparse function as a series in some indeterminate spells out the
# powers of that, and those of a parameter in each coefficient.
_RustSemival.SpendSpan := function(f, number)
  local external, exponents, powers;
  if IsTruncatedSeries(f) then
    f := f!.known;
  fi;
  if not IsRationalFunction(f) or _RustSemival.IsKnownUnivariate(f) then
    return true;
  fi;
  for external in Filtered(_RustSemival.Externals(f), side -> side <> []) do
    exponents := ExponentsOf(external, number);
    powers := _RustSemival.PowersIn([external]);
    _RustSemival.Spend("span", Maximum(exponents) - Minimum(exponents)
      + Sum(Filtered([2, 4 .. Length(powers)], i -> powers[i - 1] <> number
              and powers[i] > _RustSemival.limits.exponent), i -> powers[i]));
  od;
  return true;
end;

_RustSemival.AddKind("series", IsTruncatedSeries,
f -> [f!.known, f!.precision,
      Described(FamilyObj(f!.known), f!.number), f!.bound,
      f!.flat],
{known, precision, described, bound, flat} -> IsRationalFunction(known)
  and IsInt(precision) and precision >= 0
  and IsDescription(FamilyObj(known), described)
  and _RustSemival.IsFlag(bound) and _RustSemival.IsFlag(flat),
function(known, precision, described, bound, flat)
  local number, sides;
  number := NumberHere(FamilyObj(known), described, []);
  sides := _RustSemival.Externals(known);
  _RustSemival.Require(
    ForAll(ExponentsOf(sides[1], number), n -> n < precision)
    and ForAll(ExponentsOf(sides[2], number), IsZero)
    and (flat or IsSubset([number], _RustSemival.IndeterminatesIn(known))),
    "one `series` has terms that do not belong to it");
  return Objectify(_RustSemival.seriesType, rec(known := known,
    precision := precision, number := number, bound := bound, flat := flat));
end);
