# Calls to the kernel module, and the errors that it reports.

_RustSemival.Refuse := function(caller, parts...)
  ErrorNoReturn(Concatenation(caller, ": ",
                              Concatenation(List(parts, String))));
end;

# Returns [true, answer], or [kind, message, number]. Given the `residues` of a
# small prime field, the kernel decodes long polynomials itself.
_RustSemival.Attempt := function(operation, field, arguments, residues...)
  local settings, reply;
  repeat
    settings := _RustSemival.Settings();
    if Length(residues) > 0 then
      settings[4] := residues[1];
    fi;
    # After Ctrl-C, GAP opens its break loop at the next statement.
    reply := _RUSTSEMIVAL_KERNEL(operation, field, arguments, settings);
    if reply[1] = true then
      return reply;
    fi;
  until reply[1] <> "interrupted";
  return reply;
end;

_RustSemival.Answer := function(caller, reply)
  if reply[1] = true then
    return reply[2];
  elif reply[1] = "thrown" then
    # GAP code that the kernel called has shown its own error already.
    JUMP_TO_CATCH(0);
  elif reply[1] = "memory" then
    _RustSemival.Refuse(caller, reply[2], "; raise it with SetUserPreference(",
                        "\"rustsemival\", \"MemoryLimit\", <MiB>)");
  elif reply[1] = "divisor" then
    _RustSemival.Refuse(caller, reply[2], "; see PrimitiveParametrization");
  fi;
  _RustSemival.Refuse(caller, reply[2]);
end;

# For the operations that take integers only.
_RustSemival.OnIntegers := {caller, operation, argument} ->
  _RustSemival.Answer(caller, _RustSemival.Attempt(operation, 0, [argument]));

# The kernel reads plain lists only.
_RustSemival.Plain := function(list)
  if IsPlistRep(list) then
    return list;
  fi;
  return PlainListCopy(list);
end;
