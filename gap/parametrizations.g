#! @Chapter Equations and several branches
#! @Section Parametrisations

#! @Description
#! For an equation or its algebra, one record for each class of conjugate
#! branches, in the order of their first members:
#! <List>
#! <Mark><C>field</C></Mark><Item>the field of one branch of the class;</Item>
#! <Mark><C>conjugates</C></Mark><Item>the number of branches in the class,
#! which is the degree of that field;</Item>
#! <Mark><C>parametrization</C></Mark><Item>two polynomials over it, in the
#! indeterminate <M>x</M>, that agree with a primitive parametrisation of that
#! branch modulo <M>x^N</M>.</Item>
#! </List>
#! The polynomials go past <A>N</A> if they must, to be primitive themselves
#! and to part from the other branches. In characteristic 0 they are rational
#! Puiseux expansions: one coordinate is a single term, plus that of the point.
#!
#! Conjugacy is over the field of the equation: the rationals or the least
#! cyclotomic field that holds its coefficients and the point, the least such
#! finite field, or its <C>AlgebraicExtension</C>. A <C>field</C> above that is
#! an <C>AlgebraicExtension</C>, or <C>GF(q)</C> for <M>q \leq 2^{16}</M>. With
#! parameters it is <K>fail</K>, and the branches must need no extension.
#! @Arguments F, N
#! @Returns a list of records
DeclareGlobalFunction("ParametrizationsOfBranches");
#! @BeginExampleSession
#! gap> ParametrizationsOfBranches(y^2-x^3-x^4, 8);
#! [ rec( conjugates := 1, field := Rationals,
#!       parametrization := [ x^2, -1/8*x^7+1/2*x^5+x^3 ] ) ]
#! gap> P := ParametrizationsOfBranches(x^8+x^2+y^4, 8)[1];;
#! gap> [P.conjugates, DefiningPolynomial(P.field)];
#! [ 2, x^2+1 ]
#! @EndExampleSession

# The field over which branches are conjugate, or fail.
_RustSemival.DomainOf := function(input)
  local elements;
  elements := Concatenation(input.point, input.terms.coefficients);
  if IsCyc(elements[1]) then
    return CyclotomicField(Conductor(elements));
  elif IsFFE(elements[1]) then
    return GF(Characteristic(elements[1]), DegreeFFE(elements));
  elif IsAlgebraicElement(elements[1]) then
    return FamilyObj(elements[1])!.wholeExtension;
  fi;
  return fail;
end;

_RustSemival.OverDomain := {input, raw} -> LaurentPolynomialByCoefficients(
  CoefficientsFamily(input.family), input.field.decode(raw[1]), raw[2], 1);

# Where the kernel has GAP's arithmetic, it needs GAP's factors too.
_RustSemival.WithFactors := function(input, domain)
  local Factored;
  if domain = fail or not (IsList(input.field.descriptor)
                           and input.field.descriptor[1] = "foreign") then
    return input;
  fi;
  Factored := raw -> List(
    Factors(PolynomialRing(domain, [1]), _RustSemival.OverDomain(input, raw)),
    f -> [input.field.encode(CoefficientsOfUnivariatePolynomial(f)), 0]);
  input := ShallowCopy(input);
  input.field := ShallowCopy(input.field);
  input.field.descriptor := Concatenation(input.field.descriptor, [Factored]);
  return input;
end;

# A record with the `field` of a root of the modulus, and a function that makes
# an `element` of it from its coefficients in that root.
_RustSemival.RootField := function(domain, modulus)
  local degree, field, root, family;
  degree := DegreeOfLaurentPolynomial(modulus);
  if IsFFECollection(domain) and Size(domain) ^ degree <= 2 ^ 16 then
    field := GF(Size(domain) ^ degree);
    root := RootsOfUPol(field, modulus)[1];
    return rec(field := field, element := c -> ValuePol(c, root) * One(root));
  fi;
  field := AlgebraicExtensionNC(domain, modulus);
  family := FamilyObj(One(field));
  return rec(field := field, element := c -> ObjByExtRep(family, c));
end;

_RustSemival.Class := function(input, domain, raw)
  local modulus, above, family, name;
  if raw.modulus = fail then
    return rec(field := domain, conjugates := 1,
               parametrization := _RustSemival.Polynomials(input, raw.pair));
  fi;
  modulus := _RustSemival.OverDomain(input, raw.modulus);
  above := _RustSemival.RootField(domain, modulus);
  family := RationalFunctionsFamily(FamilyObj(One(above.field)));
  if not HasIndeterminateName(family, input.number) then
    name := String(_RustSemival.VariableOf(input));
    SetIndeterminateName(family, input.number, name);
  fi;
  return rec(field := above.field,
    conjugates := DegreeOfLaurentPolynomial(modulus),
    parametrization := _RustSemival.Polynomials(
      rec(family := family, number := input.number, field := rec(decode :=
        list -> List(list, c -> above.element(input.field.decode(c))))),
      raw.pair));
end;

_RustSemival.Classes := function(caller, A, precision)
  local domain, input, Ask, raws, whole, Splits;
  domain := _RustSemival.DomainOf(A!.input);
  input := _RustSemival.WithFactors(A!.input, domain);
  Ask := {} -> _RustSemival.Answer(caller,
    _RustSemival.AttemptOnGerm(input, "parametrizations", precision));
  raws := Ask();
  # The kernel worked in the field that the coefficients generate. That gives
  # the classes over their cyclotomic field, unless one splits there.
  if domain <> fail and IsCyclotomicCollection(domain)
      and IsBound(input.field.form) then
    whole := _RustSemival.CyclotomicField(Conductor(domain));
    Splits := raw -> raw.modulus <> fail and not _RustSemival.Answer(caller,
      _RustSemival.Attempt("is irreducible", whole.descriptor,
        [[whole.encode(input.field.decode(raw.modulus[1])), raw.modulus[2]]]));
    if ForAny(raws, Splits) then
      input := ShallowCopy(input);
      input.field := whole;
      raws := Ask();
    fi;
  fi;
  return List(raws, raw -> _RustSemival.Class(input, domain, raw));
end;

InstallGlobalFunction(ParametrizationsOfBranches, function(F, N)
  local caller;
  caller := "ParametrizationsOfBranches";
  if not (IsInt(N) and N >= 0) then
    _RustSemival.Refuse(caller, "<N> must be a non-negative integer");
  elif not IsCurveAlgebra(F) then
    F := _RustSemival.RingOfEquation(caller, F, []);
  elif not IsBound(F!.equation) then
    _RustSemival.Refuse(caller, "the algebra must be that of an equation");
  fi;
  return _RustSemival.Classes(caller, F, N);
end);
