# Runs a kernel operation on an input, with as many terms as it needs.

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

_RustSemival.ChooseField := function(input, lists)
  if IsBound(input.flat) and Length(input.parameters) > 0 then
    input.field := _RustSemival.FunctionField(input.family, lists, true);
  else
    input.field := _RustSemival.FieldOf(_RustSemival.FamilyOf(input), lists);
  fi;
  if input.field = fail then
    _RustSemival.Refuse(input.caller,
                        "the coefficients must lie in an exact field");
  fi;
end;

_RustSemival.EncodeItem := function(item, encode)
  item := ShallowCopy(item);
  item[1] := encode(item[1]);
  if IsBound(item[3]) then
    item[3] := encode(item[3]);
  fi;
  return item;
end;

# Returns the lists of coefficients that the field was chosen for.
_RustSemival.ChooseFieldOfGroups := function(input)
  local lists, group, item;
  lists := [];
  for group in input.groups do
    for item in group do
      Add(lists, item[1]);
      if IsBound(item[3]) then
        Add(lists, item[3]);
      fi;
    od;
  od;
  _RustSemival.ChooseField(input, lists);
  return lists;
end;

_RustSemival.AttemptOnce := function(input, operation, extras)
  local lists, group, arguments, encode;
  lists := _RustSemival.ChooseFieldOfGroups(input);
  arguments := [input.isLocal];
  if input.field.descriptor = 0 and ForAll(lists, IsPlistRep) then
    Append(arguments, input.groups);
  else
    encode := input.field.encode;
    for group in input.groups do
      Add(arguments, List(group, i -> _RustSemival.EncodeItem(i, encode)));
    od;
  fi;
  if IsFunction(extras) then
    extras := extras();
  fi;
  Append(arguments, extras);
  if IsBound(input.field.residues) then
    return _RustSemival.Attempt(operation, input.field.descriptor, arguments,
                                input.field.residues);
  fi;
  return _RustSemival.Attempt(operation, input.field.descriptor, arguments);
end;

_RustSemival.ReadTerms := function(input, count)
  local reader, item, c;
  for reader in input.readers do
    item := reader[2];
    while item[4] < count do
      c := CallFuncListWrap(reader[1], [item[4]]);
      if c = [] or not (_RustSemival.IsScalar(c[1])
                        or IsRationalFunction(c[1])) then
        _RustSemival.Refuse(input.caller, "the coefficient of x^", item[4],
                            " in a series is not an element of a field");
      fi;
      Add(item[1], c[1]);
      item[4] := item[4] + 1;
    od;
  od;
  if not _RustSemival.Settle(input) then
    _RustSemival.Refuse(input.caller, "a series has a coefficient from ",
                        "another field than the rest");
  fi;
end;

_RustSemival.PrecisionLimit := function(caller)
  local limit;
  limit := ValueOption("precisionLimit");
  if limit = fail then
    limit := UserPreference("rustsemival", "PrecisionLimit");
  fi;
  if not IsPosInt(limit) then
    _RustSemival.Refuse(caller,
                        "the precision limit must be a positive integer");
  fi;
  return limit;
end;

# An optional precision, or fail.
_RustSemival.GivenPrecision := function(caller, label, given)
  if given = [] then
    return fail;
  elif not IsPosInt(given[1]) then
    _RustSemival.Refuse(caller, label, " must be a positive integer");
  fi;
  return given[1];
end;

# Its form for the kernel. A series that a function gives is read up to the
# default. One that is truncated may end before it, which is known to be the
# cause only once the functions have been read to their limit.
_RustSemival.PrecisionRequest := function(input, precision)
  if precision <> fail then
    return precision;
  fi;
  return Length(input.readers) > 0
         and not (IsBound(input.truncated) and input.atLimit);
end;

# The kernel gets whether the input is local, its groups, and then `extras`.
# These may be a function, if they depend on the terms that have been read.
# `input.precisionOf`, if bound, gives the precision of an answer that holds
# only as far as the terms go.
_RustSemival.Reply := function(input, operation, extras)
  local limit, count, reply;
  if Length(input.readers) = 0 then
    return _RustSemival.AttemptOnce(input, operation, extras);
  fi;
  limit := _RustSemival.PrecisionLimit(input.caller);
  count := Minimum(limit, Maximum(8, input.readers[1][2][4]));
  repeat
    _RustSemival.ReadTerms(input, count);
    input.atLimit := count = limit;
    reply := _RustSemival.AttemptOnce(input, operation, extras);
    if reply[1] = "terms" and input.atLimit then
      _RustSemival.Refuse(input.caller, reply[2], " at the precision limit of ",
        limit, "; raise it with the option precisionLimit or with ",
        "SetUserPreference(\"rustsemival\", \"PrecisionLimit\", <terms>)");
    elif reply[1] <> "terms" and (reply[1] <> true or input.atLimit
        or not IsBound(input.precisionOf)
        or input.precisionOf(reply[2]) <> input.readers[1][2][4]) then
      return reply;
    fi;
    count := Minimum(limit, count + QuoInt(count, 2));
    _RustSemival.Report(Concatenation("precision raised to ", String(count),
                                      " terms"));
  until false;
end;

_RustSemival.Run := {input, operation, extras} ->
  _RustSemival.Answer(input.caller,
                      _RustSemival.Reply(input, operation, extras));
