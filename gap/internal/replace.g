# Replacing a global function of another package in place, so that its synonyms
# and the references to it follow.

local Clone;

# Each has the global function object as `target`, and `ours` and the `original`
# to copy into that.
_RustSemival.replacements := [];

_RustSemival.Overwrite := function(target, source)
  local before;
  before := REREADING;
  # Checking the name, as MakeReadWriteGlobal does, would slow the loading down.
  MakeReadWriteGVar("REREADING");
  REREADING := true;
  INSTALL_GLOBAL_FUNCTION(target, source);
  REREADING := before;
  MakeReadOnlyGVar("REREADING");
  return target;
end;

Clone := name ->
  _RustSemival.Overwrite(NEW_GLOBAL_FUNCTION(name), ValueGlobal(name));

# Returns the original.
_RustSemival.ReplaceBare := function(name, ours)
  Add(_RustSemival.replacements, rec(target := ValueGlobal(name),
    original := Clone(name), ours := ours));
  return Last(_RustSemival.replacements).original;
end;

_RustSemival.Replace := function(name, ours)
  _RustSemival.ReplaceBare(name, _RustSemival.Named(name, ours));
end;

_RustSemival.Release := function(name)
  if IsBoundGlobal(name) then
    MakeReadWriteGlobal(name);
    UnbindGlobal(name);
  fi;
end;

# For a function that numericalsgps declares only when it starts to use
# Singular. That is an error if the name is taken, so ours steps aside for it.
_RustSemival.ReplaceOptional := function(name, ours)
  local replacement, UseSingular;
  if IsBoundGlobal(name) then
    _RustSemival.Replace(name, ours);
    return;
  fi;
  _RustSemival.InstallFunction(name, ours);
  _RustSemival.Replace(name, ours);
  replacement := Last(_RustSemival.replacements);
  UseSingular := Clone("NumSgpsUseSingular");
  _RustSemival.Overwrite(NumSgpsUseSingular, function()
    local caught;
    _RustSemival.Release(name);
    caught := CALL_WITH_CATCH(UseSingular, []);
    if IsBoundGlobal(name) then
      replacement.original := Clone(name);
    fi;
    _RustSemival.Release(name);
    BindGlobal(name, replacement.target);
    UseRustSemival(_RustSemival.isOn);
    if not caught[1] then
      JUMP_TO_CATCH(0);
    fi;
    return caught[2];
  end);
end;
