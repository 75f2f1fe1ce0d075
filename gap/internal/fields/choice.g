# The field of some coefficients, as a record: its `descriptor` for the kernel,
# and functions to `encode` and `decode` a list of its elements. If they are in
# the family of the curve's variable, it can `join` monomials with encoded
# coefficients. src/hosts/gap/fields.rs and codec.rs are the other side.

# What takes long to make is kept with the family of its elements.
_RustSemival.Kept := function(family, key, Make)
  if not IsBound(family!.rustsemivalFields) then
    family!.rustsemivalFields := rec();
  fi;
  if not IsBound(family!.rustsemivalFields.(key)) then
    family!.rustsemivalFields.(key) := Make();
  fi;
  return family!.rustsemivalFields.(key);
end;

_RustSemival.CyclotomicField := function(n)
  local padding;
  padding := ListWithIdenticalEntries(n - Phi(n), 0);
  return rec(
    descriptor := ["abelian", [[_RustSemival.Plain(CyclotomicPol(n)), n, [1]]]],
    encode := list -> List(list, c -> _RustSemival.Plain(CoeffsCyc(c, n))),
    decode := list -> List(list, c -> CycList(Concatenation(c, padding))));
end;

# For the conductor n of some numbers. A subfield of large degree and small
# index has larger coordinates than the cyclotomic field, and is not worth it.
_RustSemival.AbelianField := function(n, numbers)
  local known, field, degree, entry;
  known := _RustSemival.Kept(CyclotomicsFamily, String(n), {} -> []);
  field := Field(numbers);
  degree := DegreeOverPrimeField(field);
  if degree = Phi(n) or (degree > 16 and 4 * degree > Phi(n)) then
    return _RustSemival.CyclotomicField(n);
  fi;
  entry := First(known, entry -> entry[1] = GaloisStabilizer(field));
  if entry = fail then
    entry := [GaloisStabilizer(field),
              _RustSemival.FieldOfForm(_RustSemival.AbelianForm(field))];
    Add(known, entry);
  fi;
  return entry[2];
end;

_RustSemival.FiniteField := function(one, lists)
  local p, degree;
  p := Characteristic(one);
  degree := Lcm(List(Concatenation([[one]], Filtered(lists, l -> l <> [])),
                     DegreeFFE));
  if degree = 1 and p < 2 ^ 64 then
    return _RustSemival.PrimeField(one);
  fi;
  return _RustSemival.Kept(FamilyObj(one), String(degree), function()
    if degree = 1 then
      return _RustSemival.FieldOfForm(_RustSemival.PrimeForm(
               _RustSemival.PrimeField(one), [[0, 1] * one]));
    elif p ^ degree <= 2 ^ 16 then
      return _RustSemival.SmallField(p, degree);
    fi;
    return _RustSemival.FieldOfForm(_RustSemival.ConwayForm(p, degree));
  end);
end;

# A primitive element took half a second at degree 48 over Q, and its
# coordinates grow with the square of the degree.
_RustSemival.IsHugeTower := {family, base} -> base.ground.descriptor = 0
  and base.moduli <> [] and DegreeOfLaurentPolynomial(family!.poly)
    * Product(base.moduli, modulus -> Length(modulus) - 1) > 48;

_RustSemival.AlgebraicField := family ->
  _RustSemival.Kept(family, "whole", function()
    local base;
    base := _RustSemival.FormOf(family!.baseField);
    if base = fail or _RustSemival.IsHugeTower(family, base) then
      return _RustSemival.ForeignField(One(family));
    fi;
    return _RustSemival.FieldOfForm(_RustSemival.ExtensionForm(family, base));
  end);

_RustSemival.cyclotomicFamily := RationalFunctionsFamily(CyclotomicsFamily);

# For the rational functions in `family`.
_RustSemival.FunctionField := function(family, lists, flat)
  if _RustSemival.FieldOf(family, []) = fail then
    return fail;
  elif _RustSemival.HasNativeParameters(family, lists) then
    return _RustSemival.ParameterField(family, flat);
  elif flat then
    return _RustSemival.FlatField(family);
  fi;
  return _RustSemival.ForeignField(One(family));
end;

# A small field that holds some lists of coefficients of the rational functions
# in `family`; fail if they are not in an exact field.
_RustSemival.FieldOf := function(family, lists)
  local numbers, list, one;
  if IsIdenticalObj(family, _RustSemival.cyclotomicFamily) then
    numbers := [];
    for list in lists do
      if Length(list) > 0 and Conductor(list) <> 1 then
        Append(numbers, Filtered(list, c -> not IsRat(c)));
      fi;
    od;
    if numbers = [] then
      return _RustSemival.rationals;
    fi;
    return _RustSemival.AbelianField(Conductor(numbers), numbers);
  fi;
  one := One(CoefficientsFamily(family));
  if IsFFE(one) then
    return _RustSemival.FiniteField(one, lists);
  elif IsRationalFunction(one) then
    return _RustSemival.FunctionField(FamilyObj(one), lists, false);
  elif IsFloat(one) or IsZmodnZObj(one) or not IsCommutativeElement(one) then
    return fail;
  elif IsAlgebraicElement(one) then
    return _RustSemival.AlgebraicField(FamilyObj(one));
  fi;
  return _RustSemival.ForeignField(one);
end;
