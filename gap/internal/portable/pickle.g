# The methods for the package IO. It is read once IO is there.

# IO wants a failure as a result: an error would leave its cache half filled,
# and a forked GAP in a break loop.
_RustSemival.FailInIO := function(problem)
  Info(InfoWarning, 1, _RustSemival.caller, ": ", problem);
  return IO_Error;
end;

_RustSemival.Pickle := function(file, object)
  local outcome;
  outcome := _RustSemival.PassOnInterrupt(
    _RustSemival.Caught(_RustSemival.Pack, [object]));
  if IsBound(outcome.reason) then
    return _RustSemival.FailInIO(outcome.reason);
  elif not IsBound(outcome.result) or outcome.result = fail then
    return _RustSemival.FailInIO(
      "rustsemival cannot write the elements of this field");
  fi;
  return IO_PickleByString(file, outcome.result, "RSVL");
end;

# IO sets aside all the bytes that it is asked for, so it is asked for few.
_RustSemival.ReadBytes := function(file, count)
  local bytes, block;
  bytes := "";
  while Length(bytes) < count do
    block := IO_ReadBlock(file, Minimum(count - Length(bytes), 2 ^ 20));
    _RustSemival.Require(block <> fail and block <> "",
                         "the data is cut short");
    Append(bytes, block);
  od;
  return bytes;
end;

# A byte counts the digits of the length, which the text follows.
_RustSemival.ReadPickledText := function(file)
  local digits;
  digits := _RustSemival.ReadBytes(file,
              IntChar(_RustSemival.ReadBytes(file, 1)[1]));
  _RustSemival.Require(_RustSemival.IsHexadecimal(digits),
                       "the data is damaged");
  _RustSemival.Within("bytes", IntHexString(digits));
  return _RustSemival.ReadBytes(file, IntHexString(digits));
end;

IO_Unpicklers.RSVL := _RustSemival.Named("IO_Unpickle", function(file)
  local outcome;
  outcome := _RustSemival.PassOnInterrupt(
    _RustSemival.Caught(_RustSemival.ReadPickledText, [file]));
  if IsBound(outcome.reason) then
    return _RustSemival.FailInIO(outcome.reason);
  elif IsBound(outcome.message) then
    return _RustSemival.FailInIO(outcome.message);
  fi;
  outcome := _RustSemival.Unpack(outcome.result);
  if IsBound(outcome.problem) then
    return _RustSemival.FailInIO(outcome.problem);
  fi;
  return outcome.object;
end);

Perform([IsCurveAlgebra, IsTruncatedSeries, IsSemigroupOfBranches,
         IsIdealOfBranches, IsFunctionOnCurve, IsProjectivePlaneCurve,
         IsPlaceOfCurve], function(filter)
  _RustSemival.InstallMethod(IO_Pickle, [IsFile, filter], SUM_FLAGS,
                             _RustSemival.Pickle);
end);

# IO would turn a finite extension into the field GF(q), with other elements.
_RustSemival.InstallHook(IO_Pickle, [IsFile, IsAlgebraicExtension], SUM_FLAGS,
                         _RustSemival.Pickle);

# Any other method for these wins, even one that is installed later.
Perform([IsNumericalSemigroup, IsIdealOfNumericalSemigroup, IsGoodSemigroup,
         IsAlgebraicElement, IsAbelianNumberField], function(filter)
  _RustSemival.InstallHook(IO_Pickle, [IsFile, filter], -SUM_FLAGS,
                           _RustSemival.Pickle);
end);

# IO keeps only the numbers of indeterminates. For ours, and in a field that is
# new to it, they mean nothing to another process.
_RustSemival.InstallHook(IO_Pickle, [IsFile, IsRationalFunction], SUM_FLAGS,
function(file, f)
  if IsAlgebraicElementFamily(CoefficientsFamily(FamilyObj(f)))
      or (_RustSemival.MadeIndeterminates(FamilyObj(f)) <> rec()
          and ForAny(_RustSemival.DescribedIn(f), v -> v[3] > 0)) then
    return _RustSemival.Pickle(file, f);
  fi;
  TryNextMethod();
end);

# IO 4.8 numbers a finite field among the shared objects when it writes one, and
# not when it reads one, so a list that comes twice after it is read as another.
# ParametrizationsOfBranches returns such fields. These are IO's own bytes.
if CallFuncList({a, b} -> IO_Unpickle(IO_Pickle([GF(2), a, b, a]))[4] <> a,
                [[1], [2]]) then
  _RustSemival.InstallHook(IO_Pickle,
  [IsFile, IsField and IsFinite and IsFFECollection], 0,
  function(file, field)
    if IO_Write(file, "FFIE") = fail
        or ForAny([Characteristic(field), DegreeOverPrimeField(field), fail],
                  part -> IO_Pickle(file, part) = IO_Error) then
      return IO_Error;
    fi;
    return IO_OK;
  end);
fi;
