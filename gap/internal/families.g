# The arguments of the functions for strata. Their setting is a record:
#   family    that of the parameters, and `ground` their prime field;
#   number    the kernel's number for the curve's variable;
#   variable  bound if that is over the ring of the parameters, not in it.

_RustSemival.FamilySetting := function(caller, x)
  local setting, one;
  if not _RustSemival.IsIndeterminate(x) then
    _RustSemival.Refuse(caller, "<x>, the curve's variable, must be one ",
                        "indeterminate");
  fi;
  setting := _RustSemival.VariableSetting(caller, [x]);
  one := One(CoefficientsFamily(setting.family));
  if IsRationalFunction(one) then
    setting := rec(family := FamilyObj(one), number := 0, variable := x);
    one := One(CoefficientsFamily(setting.family));
  fi;
  if not (IsCyc(one) or (IsFFE(one) and Characteristic(one) < 2 ^ 64)) then
    _RustSemival.Refuse(caller, "<x> and the parameters must be indeterminates",
                        " over the rationals or GF(p), with p < 2^64");
  fi;
  setting.ground := _RustSemival.FieldOf(setting.family, []);
  return setting;
end;

# The external form of a polynomial in the family of the parameters.
_RustSemival.FlatTerms := function(caller, label, f, setting)
  local one, external;
  one := One(CoefficientsFamily(setting.family));
  if _RustSemival.IsScalar(f) and _RustSemival.Lift(f, one) <> fail then
    f := _RustSemival.Lift(f, one) * One(setting.family);
  elif _RustSemival.IsScalar(f) or (IsRationalFunction(f)
      and not IsIdenticalObj(FamilyObj(f), setting.family)) then
    _RustSemival.Refuse(caller, label, " is over another field than <x>");
  fi;
  if not (IsRationalFunction(f) and IsPolynomial(f)) then
    _RustSemival.Refuse(caller, label, " is not a polynomial in <x> and the ",
                        "parameters");
  fi;
  external := ExtRepPolynomialRatFun(f);
  if not ForAll(external{[2, 4 .. Length(external)]},
                c -> IsRat(c) or (IsFFE(c) and DegreeFFE(c) = 1)) then
    _RustSemival.Refuse(caller, label, " has a coefficient outside the prime ",
      "field; make it a parameter, and assume its minimal polynomial zero");
  fi;
  return _RustSemival.MapCoefficients(external, setting.ground.encode);
end;

# The same for either form of polynomial. The kernel takes terms in any order.
_RustSemival.FamilyTerms := function(caller, label, f, setting)
  local external, all, terms, i, j;
  if not (IsBound(setting.variable)
          and IsIdenticalObj(FamilyObj(f), FamilyObj(setting.variable))) then
    return _RustSemival.FlatTerms(caller, label, f, setting);
  elif not (IsPolynomial(f) and IsSubset(_RustSemival.IndeterminatesIn(
      setting.variable), _RustSemival.IndeterminatesIn(f))) then
    _RustSemival.Refuse(caller, label, " is not a polynomial in <x> alone");
  fi;
  external := ExtRepPolynomialRatFun(f);
  all := [];
  for i in [1, 3 .. Length(external) - 1] do
    terms := _RustSemival.FlatTerms(caller, label, external[i + 1], setting);
    if external[i] <> [] then
      for j in [1, 3 .. Length(terms) - 1] do
        terms[j] := Concatenation([setting.number, external[i][2]], terms[j]);
      od;
    fi;
    Append(all, terms);
  od;
  return all;
end;

_RustSemival.FamilyMembers := function(caller, label, list, setting)
  if not IsDenseList(list) then
    _RustSemival.Refuse(caller, label,
                        " must be a list of polynomials, without holes");
  fi;
  return List([1 .. Length(list)], i -> _RustSemival.FamilyTerms(caller,
    Concatenation(label, "[", String(i), "]"), list[i], setting));
end;

# The numbers of the indeterminates in some external forms, with exponents.
_RustSemival.PowersIn := function(externals)
  local powers, external, monomial, i;
  powers := [];
  for external in externals do
    for monomial in external{[1, 3 .. Length(external) - 1]} do
      for i in [1, 3 .. Length(monomial) - 1] do
        Add(powers, monomial{[i, i + 1]});
      od;
    od;
  od;
  return Set(powers);
end;

# The lists that the option has as zero and as nonzero.
_RustSemival.Assumptions := function(caller, setting)
  local assume, names;
  assume := ValueOption("assume");
  names := ["zero", "nonzero"];
  if assume = fail then
    return [[], []];
  elif not IsRecord(assume) or not IsSubset(names, RecNames(assume)) then
    _RustSemival.Refuse(caller, "the option assume must be ",
                        "rec(zero := [...], nonzero := [...])");
  fi;
  return List(names, function(name)
    local label, list;
    if not IsBound(assume.(name)) then
      return [];
    fi;
    label := Concatenation("assume.", name);
    list := _RustSemival.FamilyMembers(caller, label, assume.(name), setting);
    if ForAny(_RustSemival.PowersIn(list), p -> p[1] = setting.number) then
      _RustSemival.Refuse(caller, label, " must not involve <x>");
    fi;
    return list;
  end);
end;
