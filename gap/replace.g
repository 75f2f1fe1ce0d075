#! @Chapter Settings
#! @Section Switching back to numericalsgps

#! @Description
#! Loading the package replaces eight functions of
#! <Package>numericalsgps</Package> in place, so that synonyms and references
#! taken earlier follow. <C>UseRustSemival(false)</C> restores the originals,
#! and <C>UseRustSemival(true)</C> ours. The new functions are not affected.
#! @Arguments on
DeclareGlobalFunction("UseRustSemival");

_RustSemival.replacements := [];

# Copies the function `source` into the global function object `target`.
_RustSemival.Overwrite := function(target, source)
  local before;
  before := REREADING;
  MakeReadWriteGlobal("REREADING");
  REREADING := true;
  INSTALL_GLOBAL_FUNCTION(target, source);
  REREADING := before;
  MakeReadOnlyGlobal("REREADING");
end;

_RustSemival.Replace := function(name, ours)
  local original;
  original := NEW_GLOBAL_FUNCTION(name);
  _RustSemival.Overwrite(original, ValueGlobal(name));
  Add(_RustSemival.replacements,
      rec(target := ValueGlobal(name), original := original, ours := ours));
end;

InstallGlobalFunction(UseRustSemival, function(on)
  local replacement;
  if on <> true and on <> false then
    _RustSemival.Refuse("UseRustSemival", "<on> must be true or false");
  fi;
  for replacement in _RustSemival.replacements do
    if on then
      _RustSemival.Overwrite(replacement.target, replacement.ours);
    else
      _RustSemival.Overwrite(replacement.target, replacement.original);
    fi;
  od;
end);
