#! @Chapter Settings
#! @Section Preferences
#! Three user preferences bound a computation. Set one with, for example,
#! <C>SetUserPreference("rustsemival", "Threads", 1)</C>.
#! <List>
#! <Mark><C>Threads</C></Mark><Item>The number of threads. The default,
#! <C>"auto"</C>, is the number of cores that the process may use.</Item>
#! <Mark><C>MemoryLimit</C></Mark><Item>The memory in MiB that one call may
#! use beside that of &GAP;. The default, <C>"auto"</C>, is half of the memory
#! of the machine, or of the job under Slurm, systemd or a container. A limit
#! set by <C>ulimit -v</C> is respected too.</Item>
#! <Mark><C>PrecisionLimit</C></Mark><Item>How many coefficients are read of a
#! series that is given by a function. The default is 500.</Item>
#! </List>

_RustSemival.DeclarePreference := function(name, default, description)
  DeclareUserPreference(rec(
    name := name,
    package := "rustsemival",
    description := [description],
    default := default,
    check := value -> value = default or IsPosInt(value)));
end;

_RustSemival.DeclarePreference("Threads", "auto",
  "The number of threads, or \"auto\" for the number of cores.");
_RustSemival.DeclarePreference("MemoryLimit", "auto",
  "The MiB that one call may use, or \"auto\" for half of the memory.");
_RustSemival.DeclarePreference("PrecisionLimit", 500,
  "How many coefficients are read of a series given by a function.");

#! @Section Progress and interrupts
#! <B>Ctrl-C</B> opens the usual break loop. There <K>quit</K> abandons the
#! computation, and <K>return</K> runs it again from its start. So it is when
#! an answer takes &GAP; past its own memory limit, the option <C>-o</C>. In
#! Sage, Ctrl-C raises <C>KeyboardInterrupt</C>, or a <C>GAPError</C> if the
#! arithmetic of the field is that of &GAP;.

#! @Description
#! At level 1, long computations report the values found so far, their gcd or
#! conductor, the precision, and the primes done, with the share done where that
#! is known. A family reports the cases that are settled. There are at most
#! three lines a second; level 2 shows every step. The default level is 0.
DeclareInfoClass("InfoRustSemival");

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

# What the kernel needs of the above. UserPreference would cost more than a
# small curve does.
_RustSemival.Settings := function()
  local chosen;
  chosen := GAPInfo.UserPreferences.rustsemival;
  if InfoLevel(InfoRustSemival) > 0 then
    return [chosen.Threads, chosen.MemoryLimit, _RustSemival.Report];
  fi;
  return [chosen.Threads, chosen.MemoryLimit];
end;
