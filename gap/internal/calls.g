# How public functions and methods are installed, and how they refuse input.

local RefuseCount;

# The public function that is running. Every error begins with its name.
_RustSemival.caller := "rustsemival";

_RustSemival.Refuse := function(parts...)
  ErrorNoReturn(Concatenation(_RustSemival.caller, ": ",
                              Concatenation(List(parts, String))));
end;

_RustSemival.Require := function(condition, parts...)
  if not condition then
    CallFuncList(_RustSemival.Refuse, parts);
  fi;
end;

# The keys of the warnings that have been shown.
_RustSemival.warned := [];

# For a call that keeps the meaning that it was released with, and may mislead.
_RustSemival.WarnOnce := function(key, parts...)
  if InfoLevel(InfoWarning) > 0 and not key in _RustSemival.warned then
    Add(_RustSemival.warned, key);
    Info(InfoWarning, 1, _RustSemival.caller, ": ", Concatenation(parts));
  fi;
end;

RefuseCount := function(f, count)
  local names;
  names := List(NamesLocalVariablesFunction(f){[1 .. AbsInt(count)]},
                name -> Concatenation("<", name, ">"));
  if count < 0 then
    Append(names[-count - 1], Concatenation("[, ", Remove(names), "]"));
  fi;
  _RustSemival.Refuse("the arguments must be ",
                      JoinStringsWithSeparator(names, ", "));
end;

# A function that runs f as the caller `name`. An error leaves that name behind,
# which does no harm as long as each way into the package goes through here.
# So this is also where an argument that is still `pending` is completed.
_RustSemival.Named := function(name, f)
  local count;
  # If it is negative, f takes any number from -count - 1 on.
  count := NumberArgumentsFunction(f);
  return function(arguments...)
    local outer, result;
    outer := _RustSemival.caller;
    _RustSemival.caller := name;
    if Length(arguments) <> count
        and (count >= 0 or Length(arguments) + count + 1 < 0) then
      RefuseCount(f, count);
    fi;
    if IsBound(_RustSemival.Prepare) then
      _RustSemival.Prepare(arguments);
    fi;
    result := CallFuncListWrap(f, arguments);
    _RustSemival.caller := outer;
    if Length(result) > 0 then
      return result[1];
    fi;
  end;
end;

_RustSemival.InstallFunction := function(name, f)
  if not IsBoundGlobal(name) then
    DeclareGlobalFunction(name);
  fi;
  InstallGlobalFunction(name, _RustSemival.Named(name, f));
end;

# For a method in which the operation or one of the filters is this package's.
_RustSemival.InstallMethod := function(operation, filters, rank, method)
  InstallOtherMethod(operation, "of rustsemival", filters, rank,
                     _RustSemival.Named(NameFunction(operation), method));
end;

# The operation and the number of arguments of each hook.
_RustSemival.hooks := [];
_RustSemival.isOn := true;

# For any other method. It would change what GAP does with its own objects, so
# it is not applicable after UseRustSemival(false).
_RustSemival.InstallBareHook := function(operation, filters, rank, method)
  Add(_RustSemival.hooks, [operation, Length(filters)]);
  InstallOtherMethod(operation, "while rustsemival is in use",
                     {_...} -> _RustSemival.isOn, filters, rank, method);
end;

_RustSemival.InstallHook := function(operation, filters, rank, method)
  _RustSemival.InstallBareHook(operation, filters, rank,
    _RustSemival.Named(NameFunction(operation), method));
end;

# Copies those of some components that a record or an object has to another.
_RustSemival.CopyComponents := function(source, target, names)
  local name;
  for name in names do
    if IsBound(source!.(name)) then
      target!.(name) := source!.(name);
    fi;
  od;
  return target;
end;

# What Make gives, found once and kept in a family or another component object.
_RustSemival.Kept := function(owner, key, Make)
  if not IsBound(owner!.rustsemival) then
    owner!.rustsemival := rec();
  fi;
  if not IsBound(owner!.rustsemival.(key)) then
    owner!.rustsemival.(key) := Make();
  fi;
  return owner!.rustsemival.(key);
end;
