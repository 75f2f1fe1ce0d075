# Fields as GAP's domains, for the answers that depend on the field itself.

# The field that some coefficients generate, or fail. An algebraic element
# stands for its whole extension.
_RustSemival.DomainOf := function(elements)
  if IsCyc(elements[1]) and Conductor(elements) = 1 then
    return Rationals;
  elif IsCyc(elements[1]) then
    return Field(elements);
  elif IsFFE(elements[1]) then
    return GF(Characteristic(elements[1]), DegreeFFE(elements));
  elif IsAlgebraicElement(elements[1]) then
    return FamilyObj(elements[1])!.wholeExtension;
  fi;
  return fail;
end;

# Whether a domain is Q, a number field or a finite field.
_RustSemival.IsConstantField := domain -> IsField(domain)
  and (IsFFECollection(domain) or IsAlgebraicExtension(domain)
       or (IsCyclotomicCollection(domain) and IsAbelianNumberField(domain)));

# The record of exactly such a field, where ChooseField may take another.
_RustSemival.FieldOfDomain := function(domain)
  local family;
  family := RationalFunctionsFamily(FamilyObj(One(domain)));
  if IsFFECollection(domain) then
    return _RustSemival.FieldOf(family, [GeneratorsOfField(domain)]);
  elif not IsCyclotomicCollection(domain) or Conductor(domain) = 1 then
    return _RustSemival.FieldOf(family, []);
  elif IsCyclotomicField(domain) then
    return _RustSemival.CyclotomicField(Conductor(domain));
  fi;
  return _RustSemival.Kept(domain, "field",
    {} -> _RustSemival.FieldOfForm(_RustSemival.AbelianForm(domain)));
end;

# The `field` with a root of an irreducible polynomial, and its `Element` for
# the coefficients of a polynomial in that root.
_RustSemival.StemField := function(domain, modulus)
  local degree, field, root;
  degree := DegreeOfLaurentPolynomial(modulus);
  if IsFFECollection(domain) and Size(domain) ^ degree <= 2 ^ 16 then
    field := GF(Size(domain) ^ degree);
    root := RootsOfUPol(field, modulus)[1];
    return rec(field := field, Element := c -> ValuePol(c, root) * One(root));
  fi;
  field := AlgebraicExtensionNC(domain, modulus);
  return rec(field := field, Element := c -> ObjByExtRep(FamilyObj(One(field)),
    c + ListWithIdenticalEntries(degree, Zero(domain))));
end;

# GAP cannot show an algebraic element that lies in the base field, unless it is
# held as such.
_RustSemival.Showable := function(c)
  if IsAlgebraicElement(c) then
    return AlgExtElm(FamilyObj(c), List(ExtRepOfObj(c), _RustSemival.Showable));
  fi;
  return c;
end;

# The family of the rational functions over the field of `one`. Those of some
# indeterminates that have no name there get the ones from another family.
_RustSemival.FamilyOver := function(one, source, numbers)
  local family, number;
  family := RationalFunctionsFamily(FamilyObj(one));
  for number in numbers do
    if not HasIndeterminateName(family, number)
        and not IsIdenticalObj(family, source) then
      SetIndeterminateName(family, number,
                           String(_RustSemival.Power(source, number, 1)));
    fi;
  od;
  return family;
end;
