# An input is a record for the series of one call. Its setting is
#   isLocal         whether values are orders, and not degrees;
#   family, number  those of the series, where they show them;
#   flat            bound if the other indeterminates are parameters;
#   alias           the number of a second indeterminate that is the variable;
#   rational        bound if a global curve may have poles, at 0 too;
#   serial          that of the curve object that the call is about, or false.
# An input serves as the setting of a later one. Its other components are
#   parameters      the numbers of those that occur;
#   groups          one list of items for each argument. An item is
#                   [coefficients, order, denominator, precision], of which
#                   the last two may be unbound;
#   loose           the items whose coefficients may not be in the field yet;
#   readers         [series, item, shift] for each whose terms are read as they
#                   are needed: a function, or a function on a curve;
#   shift           the power of the variable by which the series that may have
#                   poles were multiplied, so that they have none;
#   wider           a setting in which to start again, where an entry shows
#                   that those before it were read in too narrow a one;
#   truncated       bound if there is a TruncatedSeries.

local settingNames, TakeLoose, TakeInIndeterminate, Take, ClearPoles;

settingNames := ["isLocal", "family", "number", "flat", "alias", "rational"];

_RustSemival.FamilyOf := function(input)
  if IsBound(input.family) then
    return input.family;
  fi;
  return _RustSemival.cyclotomicFamily;
end;

_RustSemival.NumberOf := function(input)
  if IsBound(input.number) then
    return input.number;
  fi;
  return 1;
end;

_RustSemival.CallWithVariable := function()
  if _RustSemival.caller in ["+", "*"] then
    return "TruncatedSeries(<f>, <N>, t)";
  fi;
  return Concatenation(_RustSemival.caller, "(..., t)");
end;

# The functions named Take... return an item, or the rest of a sentence that
# says why there is none.

TakeLoose := function(input, item)
  Add(input.loose, item);
  return item;
end;

TakeInIndeterminate := function(input, number, item)
  if IsBound(input.alias) and input.alias = number then
    return item;
  elif IsBound(input.number) and input.number <> number then
    return "is in another indeterminate than the polynomials before it";
  fi;
  input.number := number;
  return item;
end;

_RustSemival.TakeRationalFunction := function(input, f)
  local item, number;
  if not IsBound(input.family) then
    input.family := FamilyObj(f);
  elif not IsIdenticalObj(input.family, FamilyObj(f)) then
    if _RustSemival.IsBelow(FamilyObj(f), input.family) then
      return TakeLoose(input, [[f], 0]);
    elif _RustSemival.IsBelow(input.family, FamilyObj(f)) then
      input.wider := _RustSemival.CopyComponents(input,
                       rec(family := FamilyObj(f)), ["isLocal", "rational"]);
    fi;
    return "is over another field than the polynomials before it";
  fi;
  if IsBound(input.flat) and not IsZero(f)
      and _RustSemival.IndeterminatesIn(f) <> [input.number] then
    item := _RustSemival.FlatItem(input, f);
    number := input.number;
  elif not _RustSemival.IsUnivariate(f) then
    return Concatenation("has more than one indeterminate; for parameters, ",
      "name the curve's variable t as a last argument, as in ",
      _RustSemival.CallWithVariable());
  elif IsLaurentPolynomial(f) then
    item := CoefficientsOfLaurentPolynomial(f);
    if Length(item[1]) = 0 or (Length(item[1]) = 1 and item[2] = 0) then
      return [item[1], 0];
    fi;
    number := IndeterminateNumberOfUnivariateRationalFunction(f);
  elif not (input.isLocal or IsBound(input.rational) or IsPolynomial(f)) then
    return "is a rational function, which only the local functions take";
  else
    item := CoefficientsOfUnivariateRationalFunction(f){[1, 3, 2]};
    number := IndeterminateNumberOfUnivariateRationalFunction(f);
  fi;
  return TakeInIndeterminate(input, number, item);
end;

Take := function(input, f)
  local item;
  if IsRationalFunction(f) then
    return _RustSemival.TakeRationalFunction(input, f);
  elif _RustSemival.IsScalar(f) then
    return TakeLoose(input, [[f], 0]);
  elif not _RustSemival.IsSeries(f) then
    return "is not a polynomial";
  elif not input.isLocal then
    return "is a power series, which only the local functions take";
  elif IsFunction(f) then
    Add(input.readers, [f, [[], 0,, 0], 0]);
    return TakeLoose(input, Last(input.readers)[2]);
  elif f!.flat and not IsBound(input.flat) then
    input.wider := rec(isLocal := true, family := FamilyObj(f!.known),
                       number := f!.number, flat := true);
    return "has parameters, and the polynomials before it have none";
  elif IsTruncatedSeries(f) and IsConstantRationalFunction(f!.known) then
    item := Take(input, _RustSemival.AsConstant(f!.known));
  else
    item := ShallowCopy(_RustSemival.TakeRationalFunction(input, f!.known));
  fi;
  if IsStringRep(item) then
    return item;
  elif IsTruncatedSeries(f) then
    item[4] := f!.precision;
    input.truncated := true;
  elif f!.precision < infinity then
    item[4] := 0;
    Add(input.readers, [f, item, 0]);
  fi;
  if f!.bound then
    return TakeInIndeterminate(input, f!.number, item);
  fi;
  return item;
end;

# Moves constants and the coefficients from functions into the field of the
# polynomials. Returns false if one is not in it.
_RustSemival.Settle := function(input)
  local item, c, one, lifted;
  for item in input.loose do
    c := First(item[1], c -> not IsRat(c));
    if c <> fail and not IsBound(input.family) then
      input.family := RationalFunctionsFamily(FamilyObj(c));
    fi;
  od;
  one := One(CoefficientsFamily(_RustSemival.FamilyOf(input)));
  for item in input.loose do
    lifted := List(item[1], function(c)
      if IsBound(input.flat) and IsIdenticalObj(FamilyObj(c), input.family) then
        return _RustSemival.AsCoefficient(input, c);
      fi;
      return _RustSemival.Lift(c, one);
    end);
    if ForAny(lifted, IsBool) then
      return false;
    fi;
    item[1] := lifted;
  od;
  return true;
end;

# Multiplies some items by the least power of the variable that clears their
# poles.
ClearPoles := function(input, items)
  local item, reader;
  input.shift := Maximum(0, -Minimum(List(items, item -> item[2])));
  for item in items do
    item[2] := item[2] + input.shift;
    if IsBound(item[4]) then
      item[4] := item[4] + input.shift;
    fi;
    for reader in Filtered(input.readers, r -> IsIdenticalObj(r[2], item)) do
      reader[3] := input.shift;
    od;
  od;
end;

# Each argument is [label, list, whether the user gave the list as such], and
# has a fourth entry if its series may have poles. Returns an input, or a
# sentence that says what is wrong.
_RustSemival.Parse := function(setting, arguments)
  local input, fractional, argument, group, f, item;
  input := rec(groups := [], loose := [], readers := [], parameters := [],
               serial := false);
  if IsBound(setting.serial) then
    input.serial := setting.serial;
  fi;
  _RustSemival.CopyComponents(setting, input, settingNames);
  fractional := [];
  for argument in arguments do
    if not IsDenseList(argument[2]) then
      return Concatenation(argument[1],
                           " must be a list of polynomials, without holes");
    elif Length(argument[2]) = 0 then
      return Concatenation(argument[1], " must not be empty");
    fi;
    group := [];
    for f in argument[2] do
      item := Take(input, f);
      if (IsBound(argument[4]) or IsBound(input.rational))
          and not IsStringRep(item) then
        if not IsMutable(item) then
          item := ShallowCopy(item);
        fi;
        Add(fractional, item);
      elif not IsStringRep(item) and item[2] < 0 then
        item := "has negative powers";
      fi;
      if not IsStringRep(item) then
        Add(group, item);
      elif IsBound(input.wider) and ForAll(settingNames,
          name -> not IsBound(setting.(name)) or (IsBound(input.wider.(name))
                  and IsIdenticalObj(input.wider.(name), setting.(name)))) then
        return _RustSemival.Parse(input.wider, arguments);
      elif argument[3] then
        return Concatenation(argument[1], "[", String(Length(group) + 1), "] ",
                             item);
      else
        return Concatenation(argument[1], " ", item);
      fi;
    od;
    Add(input.groups, group);
  od;
  if Length(fractional) > 0 then
    ClearPoles(input, fractional);
  fi;
  if Length(input.loose) > 0 and not _RustSemival.Settle(input) then
    return Concatenation("a constant in ",
      JoinStringsWithSeparator(List(arguments, First), " or "),
      " is from another field than the rest");
  fi;
  return input;
end;

_RustSemival.Read := function(setting, arguments)
  local input;
  input := _RustSemival.Parse(setting, arguments);
  _RustSemival.Require(IsRecord(input), input);
  return input;
end;
