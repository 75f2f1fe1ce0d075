# Calls to the kernel module, and the errors that it reports.

_RustSemival.lastReport := 0;

# The clock may be that of another machine in a restored workspace.
_RustSemival.Report := function(message)
  local level, waited;
  level := InfoLevel(InfoRustSemival);
  waited := AbsInt(NanosecondsSinceEpoch() - _RustSemival.lastReport);
  if level > 1 or (level = 1 and waited >= 4 * 10 ^ 8) then
    _RustSemival.lastReport := NanosecondsSinceEpoch();
    Info(InfoRustSemival, 1, message);
  fi;
end;

# Returns the reply [true, answer], or [kind, message, number]. There may be two
# `more` settings. Given the elements of a small field, the kernel decodes long
# polynomials itself. Given a curve's serial number, it keeps its results.
_RustSemival.Attempt := function(operation, descriptor, arguments, more...)
  local chosen, settings, reply;
  repeat
    # UserPreference would cost more than a small curve does.
    chosen := GAPInfo.UserPreferences.rustsemival;
    settings := [chosen.Threads, chosen.MemoryLimit, false];
    if InfoLevel(InfoRustSemival) > 0 then
      settings[3] := _RustSemival.Report;
    fi;
    Append(settings, more);
    # After Ctrl-C, GAP opens its break loop at the next statement.
    reply := _RUSTSEMIVAL_KERNEL(operation, descriptor, arguments, settings);
  until reply[1] = true or reply[1] <> "interrupted";
  return reply;
end;

# A fourth entry says that the input had more than polynomials.
_RustSemival.Answer := function(reply)
  if reply[1] = true then
    return reply[2];
  elif reply[1] = "thrown" then
    # GAP code that the kernel called has shown its own error already.
    JUMP_TO_CATCH(0);
  elif reply[1] = "memory" then
    _RustSemival.Refuse(reply[2], "; raise it with SetUserPreference(",
                        "\"rustsemival\", \"MemoryLimit\", <MiB>)");
  elif reply[1] = "divisor" and not IsBound(reply[4]) then
    _RustSemival.Refuse(reply[2], "; see PrimitiveParametrization");
  fi;
  _RustSemival.Refuse(reply[2]);
end;

# The descriptor of Q, 0, also serves the operations that take only integers.
_RustSemival.Call := {operation, descriptor, arguments} ->
  _RustSemival.Answer(_RustSemival.Attempt(operation, descriptor, arguments));

# The kernel reads plain lists only.
_RustSemival.Plain := function(list)
  if IsPlistRep(list) then
    return list;
  fi;
  return PlainListCopy(list);
end;
