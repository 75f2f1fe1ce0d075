# GAP's polynomials and their indeterminates. The external form of a polynomial
# alternates monomials and coefficients, and a monomial alternates the numbers
# of indeterminates and their exponents.

_RustSemival.OddEntries := list -> list{[1, 3 .. Length(list) - 1]};

_RustSemival.EvenEntries := list -> list{[2, 4 .. Length(list)]};

_RustSemival.Interleaved := function(odd, even)
  local list;
  list := EmptyPlist(2 * Length(odd));
  list{[1, 3 .. 2 * Length(odd) - 1]} := odd;
  list{[2, 4 .. 2 * Length(odd)]} := even;
  return list;
end;

# `map` takes and gives the list of all the coefficients.
_RustSemival.MapCoefficients := function(external, map)
  local places;
  places := [2, 4 .. Length(external)];
  external := PlainListCopy(external);
  external{places} := map(external{places});
  return external;
end;

# The external forms of the numerator and denominator, also of a constant.
_RustSemival.Externals := function(c)
  if IsRationalFunction(c) then
    return [ExtRepNumeratorRatFun(c), ExtRepDenominatorRatFun(c)];
  elif IsZero(c) then
    return [[], [[], One(c)]];
  fi;
  return [[[], c], [[], One(c)]];
end;

# All the monomials of some external forms, one after another in one list.
_RustSemival.PowersIn := externals ->
  Concatenation(_RustSemival.OddEntries(Concatenation(externals)));

_RustSemival.IndeterminatesIn := f -> Set(
  _RustSemival.OddEntries(_RustSemival.PowersIn(_RustSemival.Externals(f))));

# The element of the field that a constant rational function is.
_RustSemival.AsConstant := function(f)
  local parts;
  parts := _RustSemival.Externals(f);
  if Length(parts[1]) = 0 then
    return Zero(parts[2][2]);
  fi;
  return Last(parts[1]) / Last(parts[2]);
end;

# Over some fields GAP lacks the gcd to tell this of a quotient, and would raise
# an error. The quotient then counts as it is written.
_RustSemival.IsUnivariate := f ->
  (HasIsUnivariateRationalFunction(f)
   or UnivariatenessTestRationalFunction(f)[1] <> fail)
  and IsUnivariateRationalFunction(f);

_RustSemival.IsIndeterminate := t -> IsRationalFunction(t)
  and _RustSemival.IsUnivariate(t) and IsLaurentPolynomial(t)
  and CoefficientsOfLaurentPolynomial(t)
      = [[One(CoefficientsFamily(FamilyObj(t)))], 1];

_RustSemival.AreIndeterminates := {list, count} ->
  IsHomogeneousList(list) and Length(list) = count
  and ForAll(list, _RustSemival.IsIndeterminate) and IsDuplicateFreeList(list);

_RustSemival.Power := {family, number, exponent} ->
  LaurentPolynomialByExtRepNC(family, [One(CoefficientsFamily(family))],
                              exponent, number);

# The exponents of the indeterminates with these numbers in each term of an
# external form, and the rest of that term.
_RustSemival.Terms := function(family, external, numbers)
  local terms, i, exponents, rest, j, at;
  terms := rec(exponents := [], coefficients := []);
  for i in [1, 3 .. Length(external) - 1] do
    exponents := List(numbers, _ -> 0);
    rest := [];
    for j in [1, 3 .. Length(external[i]) - 1] do
      at := Position(numbers, external[i][j]);
      if at = fail then
        Append(rest, external[i]{[j, j + 1]});
      else
        exponents[at] := external[i][j + 1];
      fi;
    od;
    Add(terms.exponents, exponents);
    Add(terms.coefficients, external[i + 1]);
    if rest <> [] then
      terms.coefficients[(i + 1) / 2] :=
        PolynomialByExtRepNC(family, [rest, external[i + 1]]);
    fi;
  od;
  return terms;
end;

# From the exponents of distinct monomials in the indeterminates with these
# numbers, and their nonzero coefficients.
_RustSemival.PolynomialOfTerms := function(family, numbers, exponents, terms)
  local order, monomials;
  order := List(Set(numbers), number -> Position(numbers, number));
  monomials := List(exponents, list -> Concatenation(
    List(Filtered(order, i -> list[i] > 0), i -> [numbers[i], list[i]])));
  terms := ShallowCopy(terms);
  SortParallel(monomials, terms, family!.zippedSum[1]);
  return PolynomialByExtRepNC(family,
           MakeImmutable(_RustSemival.Interleaved(monomials, terms)));
end;

# For each name, the numbers of the indeterminates that this package made with
# it. The position of one among them is its rank.
_RustSemival.MadeIndeterminates := family ->
  _RustSemival.Kept(family, "indeterminates", {} -> rec());

# The number of the made indeterminate with a name and a rank. If it is new, it
# is the first from `start` on that is free and not `taken`.
_RustSemival.MadeNumber := function(family, name, rank, start, taken)
  local made;
  made := _RustSemival.MadeIndeterminates(family);
  if not IsBound(made.(name)) then
    made.(name) := [];
  fi;
  if not IsBound(made.(name)[rank]) then
    while HasIndeterminateName(family, start) or start in taken do
      start := start + 1;
    od;
    SetIndeterminateName(family, start, name);
    made.(name)[rank] := start;
  fi;
  return made.(name)[rank];
end;
