# The methods for the package IO. It is read once IO is there.

# IO wants a failure as a result: an error would leave its cache half filled,
# and a forked GAP in a break loop.
_RustSemival.FailInIO := function(caller, problem)
  Info(InfoWarning, 1, caller, ": ", problem);
  return IO_Error;
end;

_RustSemival.Pickle := function(file, object)
  local text;
  text := _RustSemival.Pack(object);
  if text = fail then
    return _RustSemival.FailInIO("IO_Pickle",
      "rustsemival cannot write the elements of this field");
  fi;
  return IO_PickleByString(file, text, "RSVL");
end;

IO_Unpicklers.RSVL := function(file)
  local text, outcome;
  text := IO_Unpicklers.MSTR(file);
  if not IsStringRep(text) then
    return _RustSemival.FailInIO("IO_Unpickle", "the data is cut short");
  fi;
  outcome := _RustSemival.Unpack(text);
  if IsBound(outcome.problem) then
    return _RustSemival.FailInIO("IO_Unpickle", outcome.problem);
  fi;
  return outcome.object;
end;

# IO would turn a finite extension into the field GF(q), with other elements.
Perform([IsCurveAlgebra, IsTruncatedSeries, IsSemigroupOfBranches,
         IsAlgebraicExtension], function(filter)
  InstallMethod(IO_Pickle, "for an object of rustsemival", [IsFile, filter],
                SUM_FLAGS, _RustSemival.Pickle);
end);

# Any other method for these wins, even one that is installed later.
Perform([IsNumericalSemigroup, IsIdealOfNumericalSemigroup, IsGoodSemigroup,
         IsAlgebraicElement, IsAbelianNumberField], function(filter)
  InstallMethod(IO_Pickle, "for an object that rustsemival returns",
                [IsFile, filter], -SUM_FLAGS, _RustSemival.Pickle);
end);

# IO keeps only the numbers of indeterminates. For ours, and in a field that is
# new to it, they mean nothing to another process.
InstallMethod(IO_Pickle, "for a polynomial that needs its names",
[IsFile, IsRationalFunction], SUM_FLAGS,
function(file, f)
  if IsAlgebraicElementFamily(CoefficientsFamily(FamilyObj(f)))
      or (IsBound(FamilyObj(f)!.rustsemivalIndeterminates)
          and ForAny(_RustSemival.DescribedIn(f), v -> v[3] > 0)) then
    return _RustSemival.Pickle(file, f);
  fi;
  TryNextMethod();
end);

# IO 4.8 numbers a finite field among the shared objects when it writes one, and
# not when it reads one, so a list that comes twice after it is read as another.
# ParametrizationsOfBranches returns such fields. These are IO's own bytes.
_RustSemival.MisnumbersFields := {first, second} ->
  IO_Unpickle(IO_Pickle([GF(2), first, second, first]))[4] <> first;

if _RustSemival.MisnumbersFields([1], [2]) then
  InstallMethod(IO_Pickle, "for a finite field, without a number",
  [IsFile, IsField and IsFinite and IsFFECollection],
  function(file, field)
    if IO_Write(file, "FFIE") = fail
        or ForAny([Characteristic(field), DegreeOverPrimeField(field), fail],
                  part -> IO_Pickle(file, part) = IO_Error) then
      return IO_Error;
    fi;
    return IO_OK;
  end);
fi;
