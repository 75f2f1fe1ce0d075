#! @Chapter Settings
#! @Section Switching back to numericalsgps

#! @Description
#! Loading the package replaces nine functions of
#! <Package>numericalsgps</Package> in place, so that synonyms and references
#! taken earlier follow. <C>UseRustSemival(false)</C> restores the originals,
#! and <C>UseRustSemival(true)</C> ours. The new functions are not affected,
#! and nor is <Ref Func="ApproximateRoot"/>.
#! <Ref Func="SemigroupOfValuesOfPlaneCurve"/> has an original only once
#! <Package>numericalsgps</Package> uses <Package>singular</Package>, and until
#! then it stays ours.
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

_RustSemival.Clone := function(name)
  local clone;
  clone := NEW_GLOBAL_FUNCTION(name);
  _RustSemival.Overwrite(clone, ValueGlobal(name));
  return clone;
end;

_RustSemival.Replace := function(name, ours)
  Add(_RustSemival.replacements, rec(target := ValueGlobal(name),
      original := _RustSemival.Clone(name), ours := ours));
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
  replacement := rec(target := NEW_GLOBAL_FUNCTION(name), original := ours,
                     ours := ours);
  Add(_RustSemival.replacements, replacement);
  BindGlobal(name, replacement.target);
  UseSingular := _RustSemival.Clone("NumSgpsUseSingular");
  _RustSemival.Overwrite(NumSgpsUseSingular, function()
    local caught;
    _RustSemival.Release(name);
    caught := CALL_WITH_CATCH(UseSingular, []);
    if IsBoundGlobal(name) then
      replacement.original := _RustSemival.Clone(name);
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

InstallGlobalFunction(UseRustSemival, function(on)
  local replacement;
  if on <> true and on <> false then
    _RustSemival.Refuse("UseRustSemival", "<on> must be true or false");
  fi;
  _RustSemival.isOn := on;
  for replacement in _RustSemival.replacements do
    if on then
      _RustSemival.Overwrite(replacement.target, replacement.ours);
    else
      _RustSemival.Overwrite(replacement.target, replacement.original);
    fi;
  od;
end);
