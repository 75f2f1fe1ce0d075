# Puts the lines of src/replacements in the place of numericalsgps's functions
# and methods. doc/internals/numerical.md describes how they work together.

local filters, Otherwise, shared, Caller, InstallFunction, InstallMethod,
      MeansTheSame, line;

filters := rec(semigroup := IsNumericalSemigroup, integer := IsInt,
  ideal := IsIdealOfNumericalSemigroup, positive := IsPosInt, list := IsList,
  generated := IsNumericalSemigroup and HasGenerators);

# The module has given no answer. The failure is false if it leaves the call to
# numericalsgps, and otherwise a reply as in kernel.g.
Otherwise := function(row, first, second, third, failure)
  if failure = false then
    if not IsBound(row.original) then
      TryNextMethod();
    elif row.kinds = ["arguments"] then
      return CallFuncList(row.original, first);
    fi;
    return CallFuncList(row.original,
                        [first, second, third]{[1 .. Length(row.kinds)]});
  elif failure[1] = "interrupted" then
    # GAP has opened its break loop by now, and the user has chosen to go on.
    return _RUSTSEMIVAL_REPLACEMENT(row, first, second, third);
  fi;
  _RustSemival.caller := row.name;
  return _RustSemival.Answer(failure);
end;

# A saved workspace has this record, so the module must do without any
# component that is added later.
shared := rec(
  info := InfoRustSemival,
  placeOfLevel := INFODATA_CURRENTLEVEL,
  IsSemigroup := IsNumericalSemigroup,
  IsIdeal := IsIdealOfNumericalSemigroup,
  semigroupType := NumericalSemigroupsType,
  idealType := IdealsOfNumericalSemigroupsType,
  transitions := ListWithIdenticalEntries(3 * 4096, 0),
  typeNumbers := [T_COMOBJ, T_POSOBJ, T_PLIST, T_PLIST_FFE + 1, T_PLIST_EMPTY,
                  T_PLIST_CYC, T_PLIST_CYC_SSORT, T_RANGE_NSORT],
  Report := _RustSemival.Report,
  Otherwise := Otherwise,
  # It is fail unless x is an indeterminate over the rationals.
  Polynomial := function(coefficients, x)
    if IsUnivariatePolynomial(x)
        and CoefficientsOfLaurentPolynomial(x) = [[1], 1] then
      return LaurentPolynomialByExtRepNC(FamilyObj(x), coefficients, 0,
        IndeterminateNumberOfLaurentPolynomial(x));
    fi;
    return fail;
  end,
  # Returns whether the module may do this alone from now on.
  Store := function(object, name, value)
    local attribute;
    attribute := ValueGlobal(NameRNam(name));
    Setter(attribute)(object, value);
    return not IsBound(IMMEDIATES[FLAG2_FILTER(attribute)]);
  end);

BindGlobal("_RUSTSEMIVAL_SHARED", shared);

CallAndInstallPostRestore(function()
  shared.preferences := GAPInfo.UserPreferences.rustsemival;
end);

Caller := function(row)
  if row.kinds = ["arguments"] then
    return {arguments...} -> _RUSTSEMIVAL_REPLACEMENT(row, arguments, 0, 0);
  elif Length(row.kinds) = 1 then
    return a -> _RUSTSEMIVAL_REPLACEMENT(row, a, 0, 0);
  elif Length(row.kinds) = 2 then
    return {a, b} -> _RUSTSEMIVAL_REPLACEMENT(row, a, b, 0);
  fi;
  return {a, b, c} -> _RUSTSEMIVAL_REPLACEMENT(row, a, b, c);
end;

# Another version of numericalsgps may lack a name, or declare it otherwise.
InstallFunction := function(row, target)
  local count;
  count := NumberArgumentsFunction(target);
  if not IsOperation(target) and (count = Length(row.kinds)
      or (count < 0 and row.kinds = ["arguments"])) then
    row.original := _RustSemival.ReplaceBare(row.name, Caller(row));
    Add(_RustSemival.numericalRows, row);
  fi;
end;

InstallMethod := function(row, operation)
  if IsOperation(operation) then
    if IsAttribute(operation) and not IsProperty(operation)
        and Length(row.kinds) = 1 then
      row.attribute := RNamObj(NameFunction(operation));
    fi;
    _RustSemival.InstallBareHook(operation,
      List(row.kinds, kind -> filters.(kind)), 1000, Caller(row));
    Add(_RustSemival.numericalRows, row);
  fi;
end;

_RustSemival.numericalRows := [];

# Before 1.4.0 a Ratliff-Rush closure was not cut down to the semigroup.
MeansTheSame := name -> PositionSublist(name, "RatliffRush") = fail
  or IsPackageMarkedForLoading("numericalsgps", "1.4.0");

for line in _RustSemival.Call("replacements", 0, []) do
  if ISBOUND_GLOBAL(line.name) and IsFunction(ValueGlobal(line.name))
      and MeansTheSame(line.name) then
    if line.isMethod then
      InstallMethod(line, ValueGlobal(line.name));
    else
      InstallFunction(line, ValueGlobal(line.name));
    fi;
  fi;
od;
