# Runs a kernel operation on an input, with as many terms as it needs.

local Encoded, ReadFunctionOnCurve, TermsThatSuffice, TermsAllowed, AttemptOnce;

# The groups in the kernel's form. The input keeps them as `encoded`, with their
# `field`, until more terms are read.
Encoded := function(input)
  local lists, group, item;
  if IsBound(input.encoded) then
    return input.encoded;
  fi;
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
  if input.field.descriptor = 0 and ForAll(lists, IsPlistRep) then
    input.encoded := input.groups;
  else
    input.encoded := List(input.groups, group -> List(group, function(item)
      item := ShallowCopy(item);
      item[1] := input.field.encode(item[1]);
      if IsBound(item[3]) then
        item[3] := input.field.encode(item[3]);
      fi;
      return item;
    end));
  fi;
  return input.encoded;
end;

ReadFunctionOnCurve := function(input, f, item, shift, count)
  Unbind(input.encoded);
  _RustSemival.Expand(f, count);
  item{[1, 2]} := _RustSemival.TakeRationalFunction(input, f!.known){[1, 2]};
  item[2] := item[2] + shift;
  item[4] := count;
end;

# Reads the series that functions give, until each has `count` terms.
_RustSemival.ReadTerms := function(input, count)
  local reader, item, c;
  for reader in input.readers do
    item := reader[2];
    if item[4] < count and IsFunctionOnCurve(reader[1]) then
      ReadFunctionOnCurve(input, reader[1], item, reader[3], count);
    fi;
    while item[4] < count do
      Unbind(input.encoded);
      c := CallFuncListWrap(reader[1], [item[4] - reader[3]]);
      _RustSemival.Require(Length(c) > 0
          and (_RustSemival.IsScalar(c[1]) or IsRationalFunction(c[1])),
        "the coefficient of x^", item[4] - reader[3],
        " in a series is not an element of a field");
      Add(item[1], c[1]);
      item[4] := item[4] + 1;
    od;
  od;
  _RustSemival.Require(IsBound(input.encoded) or _RustSemival.Settle(input),
    "a series has a coefficient from another field than the rest");
end;

_RustSemival.PrecisionLimit := function()
  local limit;
  limit := ValueOption("precisionLimit");
  if limit = fail then
    limit := UserPreference("rustsemival", "PrecisionLimit");
  fi;
  _RustSemival.Require(IsPosInt(limit),
                       "the precision limit must be a positive integer");
  return limit;
end;

# A function on a germ is known exactly, so no limit may hide its value.
TermsThatSuffice := function(reader)
  if IsFunction(reader[1]) then
    return 0;
  fi;
  return reader[1]!.sufficient + reader[3];
end;

# A coordinate of a germ in space knows only a generous bound for those.
TermsAllowed := function(reader)
  if IsFunction(reader[1]) or not IsBound(reader[1]!.allowed) then
    return 0;
  fi;
  return reader[1]!.allowed + reader[3];
end;

# An attempt in the field of an input, and with its serial number.
_RustSemival.AttemptOn := function(input, operation, arguments)
  local residues;
  residues := false;
  if IsBound(input.field.residues) then
    residues := input.field.residues;
  fi;
  return _RustSemival.Attempt(operation, input.field.descriptor, arguments,
                              residues, input.serial);
end;

# The kernel gets whether the input is local, its groups, and then `extras`.
# These may be a function, if they depend on the terms that have been read.
AttemptOnce := function(input, operation, extras)
  local arguments;
  arguments := [input.isLocal];
  Append(arguments, Encoded(input));
  if IsFunction(extras) then
    extras := extras();
  fi;
  Append(arguments, extras);
  return _RustSemival.AttemptOn(input, operation, arguments);
end;

# Attempts again with more terms, for as long as they are lacking.
# `input.precisionOf`, if bound, gives the precision of an answer that holds
# only as far as the terms go.
_RustSemival.Reply := function(input, operation, extras)
  local sufficient, limit, count, reply;
  if Length(input.readers) = 0 then
    reply := AttemptOnce(input, operation, extras);
    if reply[1] <> true and reply[1] = "divisor"
        and ForAny(input.groups[1], item -> Length(item) > 2) then
      reply[4] := true;
    fi;
    return reply;
  fi;
  sufficient := Maximum(List(input.readers, TermsThatSuffice));
  limit := Maximum(_RustSemival.PrecisionLimit(), 2 * sufficient,
                   Maximum(List(input.readers, TermsAllowed)));
  count := Minimum(limit, Maximum(8, sufficient, input.readers[1][2][4]));
  repeat
    _RustSemival.ReadTerms(input, count);
    input.atLimit := count = limit;
    reply := AttemptOnce(input, operation, extras);
    if reply[1] = "terms" and input.atLimit then
      return ["terms", Concatenation(reply[2], " at the precision limit of ",
        String(limit), "; raise it with the option precisionLimit or with ",
        "SetUserPreference(\"rustsemival\", \"PrecisionLimit\", <terms>)")];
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
  _RustSemival.Answer(_RustSemival.Reply(input, operation, extras));

# The result that Build(input, answer) makes of the kernel's answer.
_RustSemival.Compute := {input, operation, extras, Build} ->
  Build(input, _RustSemival.Run(input, operation, extras));

# The two extras of an answer in X0, X1, ..., one for each entry of the first
# group: the precision, if one is `given` in this list, and their numbers. The
# input keeps those as its `variables`.
_RustSemival.PrecisionAndVariables := function(input, given)
  input.variables := _RustSemival.GeneratorNumbers(input,
                                                   Length(input.groups[1]));
  if Length(given) > 0 then
    return [given[1], input.variables];
  fi;
  # A series that a function gives is read up to the default precision. One that
  # is truncated may end before it, which is known to be the cause only once the
  # functions have been read to their limit.
  return [Length(input.readers) > 0 and
          not (IsBound(input.truncated) and input.atLimit), input.variables];
end;
