# Fields and their elements as text.

local lastPrime, IsCharacteristic, IsFiniteField, OneModulo, moduli,
      PlaceOfModulus, ExtensionAt, AreIn, Bits;

_RustSemival.AddKind("fraction", IsRat,
  c -> [NumeratorRat(c), DenominatorRat(c)],
  {top, bottom} -> IsInt(top) and IsPosInt(bottom), \/);

_RustSemival.AddKind("cyclotomic", IsCyc,
function(c)
  local coefficients, places;
  coefficients := COEFFS_CYC(c);
  places := PositionsProperty(coefficients, a -> a <> 0);
  return [Conductor(c), places - 1, coefficients{places}];
end,
{n, exponents, terms} -> IsPosInt(n) and _RustSemival.Within("cyclotomic", n)
  and _RustSemival.ListOf(e -> IsInt(e) and 0 <= e and e < n)(exponents)
  and IsSSortedList(exponents) and _RustSemival.ListOf(IsRat)(terms)
  and Length(terms) = Length(exponents),
function(n, exponents, terms)
  local coefficients, c;
  coefficients := ListWithIdenticalEntries(n, 0);
  coefficients{exponents + 1} := terms;
  c := CycList(coefficients);
  # Outside GAP's basis, two terms could stand for a million.
  _RustSemival.Require(COEFFS_CYC(c) = coefficients,
                       "one `cyclotomic` is not in its normal form");
  return c;
end);

# Each element repeats its prime, which takes long to test if it is large.
lastPrime := 2;

IsCharacteristic := function(p)
  if not (IsPosInt(p) and _RustSemival.Within("prime", Log2Int(p) + 1)
          and (p = lastPrime or IsProbablyPrimeInt(p))) then
    return false;
  fi;
  lastPrime := p;
  return true;
end;

# GAP asks before it seeks a Conway polynomial that may take it years.
IsFiniteField := function(p, degree)
  if not (IsCharacteristic(p) and IsSmallIntRep(degree) and degree > 0) then
    return false;
  elif degree > 1 and (degree > 16 or p ^ degree > MAXSIZE_GF_INTERNAL)
      and not IsCheapConwayPolynomial(p, degree) then
    _RustSemival.Refuse("a field needs ConwayPolynomial(", p, ", ", degree,
                        "), which can take very long; compute that first");
  fi;
  return true;
end;

# Whether some objects could be coefficients in the family of `one`.
_RustSemival.AreCoefficients := function(list, one)
  if not IsDenseList(list) or IsStringRep(list) then
    return false;
  elif IsCyc(one) then
    return ForAll(list, IsCyc);
  fi;
  return ForAll(list, c -> IsIdenticalObj(FamilyObj(c), FamilyObj(one)))
    and (not IsFFE(one) or IsFiniteField(Characteristic(one),
      Lcm(Set(Concatenation([one], list), DegreeFFE))));
end;

# ZmodnZObj would give an equal element for a small prime too, but one that
# prints otherwise and is slower.
OneModulo := function(p)
  if p <= MAXSIZE_GF_INTERNAL then
    return Z(p) ^ 0;
  fi;
  return ZmodnZObj(1, p);
end;

_RustSemival.AddKind("residue", c -> IsFFE(c) and DegreeFFE(c) = 1,
  c -> [Characteristic(c), IntFFE(c)],
  {p, n} -> IsCharacteristic(p) and IsInt(n) and 0 <= n and n < p,
  {p, n} -> n * OneModulo(p));

_RustSemival.AddKind("power", c -> IsFFE(c) and IsInternalRep(c),
function(c)
  local size;
  size := Characteristic(c) ^ DegreeFFE(c);
  return [size, LogFFE(c, Z(size))];
end,
{q, n} -> IsPosInt(q) and q <= MAXSIZE_GF_INTERNAL and IsPrimePowerInt(q)
          and IsInt(n) and 0 <= n and n < q,
{q, n} -> Z(q) ^ n);

_RustSemival.AddKind("conway", IsFFE,
c -> [Characteristic(c), List(_RustSemival.ConwayForm(Characteristic(c),
                                DegreeFFE(c)).coordinates(c), IntFFE)],
{p, digits} -> IsInt(p)
  and _RustSemival.ListOf(n -> IsInt(n) and 0 <= n and n < p)(digits)
  and Length(digits) > 1 and IsFiniteField(p, Length(digits)),
{p, digits} -> _RustSemival.ConwayForm(p, Length(digits)).element(
                 digits * OneModulo(p)));

AreIn := {list, field} -> _RustSemival.AreCoefficients(list, One(field))
  and (IsAlgebraicExtension(field) or ForAll(list, c -> c in field));

_RustSemival.AddKind("algebraic", IsAlgebraicElement,
c -> [FamilyObj(c)!.wholeExtension, ExtRepOfObj(c)],
{field, terms} -> IsAlgebraicExtension(field)
  and AreIn(terms, FamilyObj(One(field))!.baseField)
  and Length(terms) = FamilyObj(One(field))!.deg,
function(field, terms)
  # GAP cannot show a zero that is held as a list.
  if ForAll(terms, IsZero) then
    return Zero(field);
  fi;
  return ObjByExtRep(FamilyObj(One(field)), terms);
end);

# Each AlgebraicExtension has elements of its own, and GAP keeps no list of
# them. A result must come back in the field that its input was in, so this
# holds their polynomials. A forked GAP has each at the same place.
moduli := WeakPointerObj([]);

PlaceOfModulus := modulus ->
  _RustSemival.Kept(modulus, "place", function()
    SetElmWPObj(moduli, LengthWPObj(moduli) + 1, modulus);
    return LengthWPObj(moduli);
  end);

_RustSemival.InstallHook(AlgebraicElementsFamily,
[IsField, IsUnivariatePolynomial and IsComponentObjectRep, IsBool], SUM_FLAGS,
function(_, modulus, __)
  PlaceOfModulus(modulus);
  TryNextMethod();
end);

# The extension of `base` by an equal polynomial, if there is one.
ExtensionAt := function(place, base, coefficients)
  local modulus, pair;
  modulus := ElmWPObj(moduli, place);
  if modulus <> fail then
    for pair in AlgebraicElementsFamilies(modulus) do
      if IsIdenticalObj(FamilyObj(pair[1]), FamilyObj(base)) and pair[1] = base
          and pair[2]!.polCoeffs = coefficients
          and IsBound(pair[2]!.wholeExtension) then
        return pair[2]!.wholeExtension;
      fi;
    od;
  fi;
  return fail;
end;

# The most bits of a rational number within a scalar.
Bits := function(c)
  if IsRat(c) then
    return Log2Int(NumeratorRat(c) * DenominatorRat(c)) + 2;
  elif IsFFE(c) then
    return 1;
  fi;
  return Maximum(List(Last(_RustSemival.KindOf(c).Parts(c)), Bits));
end;

# GAP tabulates as many powers of the root as the degree, and their coordinates
# grow from each to the next. Hence the weight.
_RustSemival.AddKind("extension", IsAlgebraicExtension,
function(field)
  local family;
  family := FamilyObj(One(field));
  return [family!.baseField, family!.poly, family!.indeterminateName,
          PlaceOfModulus(family!.poly)];
end,
function(base, modulus, name, place)
  local terms;
  if not (IsField(base) and IsStringRep(name) and IsSmallIntRep(place)
          and place > 0 and _RustSemival.IsKnownUnivariate(modulus)
          and IsPolynomial(modulus)) then
    return false;
  fi;
  terms := CoefficientsOfLaurentPolynomial(modulus)[1];
  return Length(terms) > 1 and AreIn(terms, base)
    and DegreeOfLaurentPolynomial(modulus) > 1
    and _RustSemival.Spend("extensions",
          DegreeOfLaurentPolynomial(modulus) ^ 3 * Maximum(List(terms, Bits)));
end,
function(base, modulus, name, first)
  local coefficients, place, field;
  coefficients := CoefficientsOfUnivariatePolynomial(modulus);
  for place in Concatenation([first], [1 .. LengthWPObj(moduli)]) do
    field := ExtensionAt(place, base, coefficients);
    if field <> fail then
      return field;
    fi;
  od;
  Add(_RustSemival.passage.undo, function()
    UnbindElmWPObj(moduli, PlaceOfModulus(modulus));
  end);
  return AlgebraicExtensionNC(base, modulus, name);
end);

_RustSemival.AddKind("finite",
  field -> IsFFECollection(field) and IsField(field),
  field -> [Characteristic(field), DegreeOverPrimeField(field)],
  IsFiniteField, GF);

_RustSemival.AddKind("abelian",
  field -> IsField(field) and IsAbelianNumberField(field),
  field -> [Conductor(field), GaloisStabilizer(field)],
  {n, group} -> IsPosInt(n) and _RustSemival.Within("field", n)
    and _RustSemival.ListOf(IsPosInt)(group) and 1 in group
    and IsSSortedList(group)
    and (group = [1] or ForAll(group, r -> Set(r * group mod n) = group)),
  AbelianNumberField);
