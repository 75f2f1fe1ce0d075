# Fields for which the kernel has no arithmetic of its own.

# The p-th root in characteristic p, or fail. A fraction n/d is n d^(p-1) / d^p,
# and a polynomial is a p-th power only if each of its terms is.
_RustSemival.FrobeniusRoot := function(c)
  local p, d, terms, i;
  p := Characteristic(c);
  if IsFFE(c) then
    return c ^ (p ^ (DegreeFFE(c) - 1));
  elif not IsRationalFunction(c) then
    return fail;
  fi;
  d := DenominatorOfRationalFunction(c);
  terms := List(ExtRepPolynomialRatFun(NumeratorOfRationalFunction(c)
                                       * d ^ (p - 1)), ShallowCopy);
  for i in [2, 4 .. Length(terms)] do
    terms[i] := _RustSemival.FrobeniusRoot(terms[i]);
    terms[i - 1]{[2, 4 .. Length(terms[i - 1])]} :=
      terms[i - 1]{[2, 4 .. Length(terms[i - 1])]} / p;
    if terms[i] = fail or not ForAll(terms[i - 1], IsInt) then
      return fail;
    fi;
  od;
  return PolynomialByExtRep(FamilyObj(c), terms) / d;
end;

# The kernel calls GAP's arithmetic, and knows zero as false.
_RustSemival.ForeignField := function(one)
  local encode, finite;
  encode := function(c)
    if c <> fail and IsZero(c) then
      return false;
    fi;
    return c;
  end;
  finite := IsFFE(one) or (IsAlgebraicElement(one)
                           and IsFinite(FamilyObj(one)!.baseField));
  return rec(
    descriptor := ["foreign", Characteristic(one), finite, one,
                   {a, b} -> encode(a + b), AdditiveInverse,
                   {a, b} -> encode(a * b), Inverse, n -> encode(n * one),
                   _RustSemival.FrobeniusRoot],
    encode := list -> List(_RustSemival.Plain(list), encode),
    decode := list -> List(list, function(c)
      if c = false then
        return Zero(one);
      fi;
      return c;
    end));
end;

# The rational functions of a family, as coefficients of that same family.
# Constants join it when the kernel reads them, as their product with 1.
_RustSemival.FlatField := function(family)
  local field, encode;
  field := _RustSemival.ForeignField(One(family));
  encode := field.encode;
  field.encode := list -> encode(List(list, _RustSemival.Cancelled));
  field.join := {monomials, raw} ->
    _RustSemival.Join(family, monomials, field.decode(raw));
  return field;
end;

# c times a multiple of its denominator.
_RustSemival.Cleared := function(c, multiple)
  if IsPolynomial(c) then
    return c * multiple;
  fi;
  return NumeratorOfRationalFunction(c) * PolynomialByExtRepNC(FamilyObj(c),
    QuotientPolynomialsExtRep(FamilyObj(c), ExtRepPolynomialRatFun(multiple),
                              ExtRepDenominatorRatFun(c)));
end;

# The sum of distinct monomials times coefficients that are free of them. The
# common denominator is least as far as GAP's quotient cancels: its Gcd in
# several indeterminates can take minutes.
_RustSemival.Join := function(family, monomials, coefficients)
  local denominator, c, one, terms, external, i;
  denominator := One(family);
  for c in Filtered(coefficients, c -> not IsPolynomial(c)) do
    denominator := denominator * NumeratorOfRationalFunction(
      DenominatorOfRationalFunction(c) / denominator);
  od;
  denominator := denominator / Last(ExtRepPolynomialRatFun(denominator));
  one := One(CoefficientsFamily(family));
  terms := [];
  for i in [1 .. Length(monomials)] do
    external := ExtRepPolynomialRatFun(
      _RustSemival.Cleared(coefficients[i], denominator)
      * PolynomialByExtRepNC(family, [monomials[i], one]));
    Append(terms, List([1, 3 .. Length(external) - 1],
                       j -> external{[j, j + 1]}));
  od;
  Sort(terms, {a, b} -> MonomialExtGrlexLess(a[1], b[1]));
  if IsOne(denominator) then
    return PolynomialByExtRepNC(family, Concatenation(terms));
  fi;
  return RationalFunctionByExtRepNC(family, Concatenation(terms),
                                    ExtRepPolynomialRatFun(denominator));
end;
