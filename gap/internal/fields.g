# The field of some coefficients, as a record: its `descriptor` for the kernel,
# and functions to `encode` and `decode` a list of its elements.
# src/hosts/gap/codec.rs is the other side.

_RustSemival.rationals := rec(
  descriptor := 0,
  encode := _RustSemival.Plain,
  decode := list -> list);

# The elements of a small prime field in order, made once. GAP's product of an
# integer n and such an element takes n steps.
_RustSemival.Residues := function(one)
  local family, residues, i;
  family := FamilyObj(one);
  if not IsBound(family!.rustsemivalResidues) then
    residues := [Zero(one)];
    for i in [1 .. Characteristic(one) - 1] do
      residues[i + 1] := residues[i] + one;
    od;
    family!.rustsemivalResidues := residues;
  fi;
  return family!.rustsemivalResidues;
end;

_RustSemival.PrimeField := function(one)
  local p;
  p := Characteristic(one);
  if p > MAXSIZE_GF_INTERNAL then
    return rec(descriptor := p,
               encode := list -> List(list, Int),
               decode := list -> list * one);
  fi;
  return rec(descriptor := p,
             encode := list -> List(_RustSemival.Plain(list), IntFFE),
             decode := list -> _RustSemival.Residues(one){list + 1});
end;

_RustSemival.SmallField := function(p, degree)
  local root, powers, conway;
  root := Z(p ^ degree);
  conway := ConwayPol(p, degree);
  return rec(
    descriptor := ["logarithms", p, List([1 .. degree], i -> conway[i] mod p)],
    encode := list -> List(_RustSemival.Plain(list), function(c)
      if IsZero(c) then
        return 0;
      fi;
      return LogFFE(c, root) + 1;
    end),
    decode := function(list)
      if not IsBound(powers) then
        powers := [0 * root];
        Append(powers, List([0 .. p ^ degree - 2], i -> root ^ i));
      fi;
      return powers{list + 1};
    end);
end;

_RustSemival.CyclotomicField := function(n)
  local padding;
  padding := ListWithIdenticalEntries(n - Phi(n), 0);
  return rec(
    descriptor := ["extension", 0, [_RustSemival.Plain(CyclotomicPol(n)), 0]],
    encode := list -> List(list, c -> _RustSemival.Plain(CoeffsCyc(c, n))),
    decode := list -> List(list, c -> CycList(Concatenation(c, padding))));
end;

_RustSemival.ExtensionField := function(family, base)
  local modulus;
  modulus := CoefficientsOfUnivariatePolynomial(family!.poly);
  return rec(
    descriptor := ["extension", base.descriptor, [base.encode(modulus), 0]],
    encode := list -> List(list,
                           c -> base.encode(ExtRepOfObj(c * One(family)))),
    decode := list -> List(list, c -> ObjByExtRep(family, base.decode(c))));
end;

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
  local field;
  field := _RustSemival.ForeignField(One(family));
  field.flat := true;
  return field;
end;

_RustSemival.FiniteField := function(one, lists)
  local p, degree;
  p := Characteristic(one);
  degree := Lcm(List(Concatenation([[one]], Filtered(lists, l -> l <> [])),
                     DegreeFFE));
  if degree = 1 and p < 2 ^ 64 then
    return _RustSemival.PrimeField(one);
  elif p ^ degree <= 2 ^ 16 then
    return _RustSemival.SmallField(p, degree);
  fi;
  return _RustSemival.ForeignField(one);
end;

_RustSemival.cyclotomicFamily := RationalFunctionsFamily(CyclotomicsFamily);

# The smallest field that holds some lists of coefficients of the rational
# functions in `family`; fail if they are not in an exact field.
_RustSemival.FieldOf := function(family, lists)
  local conductor, list, one, base;
  if IsIdenticalObj(family, _RustSemival.cyclotomicFamily) then
    conductor := 1;
    for list in lists do
      if Length(list) > 0 and Conductor(list) <> 1 then
        conductor := LcmInt(conductor, Conductor(list));
      fi;
    od;
    if conductor = 1 then
      return _RustSemival.rationals;
    fi;
    return _RustSemival.CyclotomicField(conductor);
  fi;
  one := One(CoefficientsFamily(family));
  if IsFFE(one) then
    return _RustSemival.FiniteField(one, lists);
  elif IsRationalFunction(one) then
    if _RustSemival.FieldOf(FamilyObj(one), []) = fail then
      return fail;
    fi;
  elif IsFloat(one) or IsZmodnZObj(one) or not IsCommutativeElement(one) then
    return fail;
  elif IsAlgebraicElement(one) then
    base := FamilyObj(one)!.baseField;
    if IsRationals(base) then
      return _RustSemival.ExtensionField(FamilyObj(one),
                                         _RustSemival.rationals);
    elif IsFFECollection(base) and IsPrimeField(base)
        and Size(base) < 2 ^ 64 then
      return _RustSemival.ExtensionField(FamilyObj(one),
                                         _RustSemival.PrimeField(One(base)));
    fi;
  fi;
  return _RustSemival.ForeignField(one);
end;
