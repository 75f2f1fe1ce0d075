# Constants, and the tower of fields that coefficients live in.

_RustSemival.IsScalar := c -> IsCyc(c) or IsFFE(c) or IsAlgebraicElement(c);

# Whether `lower` is a family of coefficients of the rational functions in
# `family`, at any depth.
_RustSemival.IsBelow := function(lower, family)
  while IsRationalFunctionsFamily(family) do
    family := CoefficientsFamily(family);
    if IsIdenticalObj(family, lower) then
      return true;
    fi;
  od;
  return false;
end;

# c as an element of the field of `one`, or fail.
_RustSemival.Lift := function(c, one)
  local family;
  family := FamilyObj(one);
  if IsIdenticalObj(FamilyObj(c), family) then
    return c;
  elif IsRationalFunction(one) then
    c := _RustSemival.Lift(c, One(CoefficientsFamily(family)));
  elif IsAlgebraicElement(one) then
    c := _RustSemival.Lift(c, One(family!.baseField));
    if c <> fail and not c in family!.baseField then
      return fail;
    fi;
  elif IsRat(c) and not IsZero(DenominatorRat(c) * one) then
    # GAP has no product of a fraction and an element of a large prime field.
    return NumeratorRat(c) * one / (DenominatorRat(c) * one);
  else
    return fail;
  fi;
  if c = fail then
    return fail;
  fi;
  return c * one;
end;

_RustSemival.ConstantTerm := function(f)
  local external;
  external := ExtRepPolynomialRatFun(f);
  if Length(external) = 0 or external[1] <> [] then
    return Zero(CoefficientsFamily(FamilyObj(f)));
  fi;
  return external[2];
end;
