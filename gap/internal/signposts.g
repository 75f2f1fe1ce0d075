# Errors that name the call to make, where a function for semigroups is given a
# curve or the values of several branches. GAP would only find no method.

local Advice, Signpost, semigroupFlags, first, operation, signature, place,
      filters;

Advice := function(name, call, object)
  if (IsCurveAlgebra(object) and _RustSemival.Count(object) = 1)
      or name in ["SmallElements", "IsSymmetric"] then
    return Concatenation("this is a function of the semigroup; call ",
                         call("SemigroupOfValues(<A>)"));
  elif name = "MinimalGenerators" and IsCurveAlgebra(object) then
    return Concatenation("the values of several branches are not finitely ",
      "generated; call MinimalGoodGenerators(SemigroupOfValues(<A>))");
  elif name = "MinimalGenerators" then
    return Concatenation("the values of several branches are not finitely ",
                         "generated; call MinimalGoodGenerators");
  fi;
  return Concatenation("this needs a numerical semigroup; for the i-th branch ",
                       "of a curve <A>, call ",
                       call("SemigroupsOfBranches(<A>)[i]"));
end;

# The method of an operation whose argument at `place` is a semigroup.
Signpost := {name, place} -> function(arguments...)
  local call, object, advice;
  call := function(semigroup)
    local words;
    words := List(arguments, _ -> "...");
    words[place] := semigroup;
    return Concatenation(name, _RustSemival.Enclosed("(", words, ")"));
  end;
  object := arguments[place];
  if IsRationalFunction(object) then
    object := _RustSemival.LocalAlgebra(object);
  fi;
  advice := Advice(name, call, object);
  if IsCurveAlgebra(object) and object!.input.isLocal
      and name in ["Type", "TypeOfNumericalSemigroup"] then
    Append(advice, ", or CohenMacaulayType(<A>) for the type of the ring");
  elif IsCurveAlgebra(object) and object!.count = 1
      and name = "MinimalGenerators" then
    Append(advice,
           ", or MinimalReducedBasis(<A>) for elements of those values");
  fi;
  _RustSemival.Refuse(advice);
end;

# numericalsgps declares its operations from Generators on. The low rank leaves
# every other method ahead.
semigroupFlags := FLAGS_FILTER(IsNumericalSemigroup);
first := Length(OPERATIONS);
while not IsIdenticalObj(OPERATIONS[first], Generators) do
  first := first - 1;
od;
for operation in OPERATIONS{[first .. Length(OPERATIONS)]} do
  for signature in GET_OPER_FLAGS(operation) do
    place := PositionProperty(signature,
                              flags -> IsIdenticalObj(flags, semigroupFlags));
    if place <> fail and (IsProperty(operation) or not IsFilter(operation)) then
      filters := List(signature, _ -> IsObject);
      filters[place] := _RustSemival.IsMistakenForSemigroup;
      _RustSemival.InstallMethod(operation, filters, -SUM_FLAGS,
                                 Signpost(NameFunction(operation), place));
    fi;
  od;
od;

# These are the ones that a user would try on an equation or on two branches.
for operation in [MinimalGenerators, Type, AperyList, SmallElements,
                  IsSymmetric] do
  for filters in [[IsPolynomialFunction], [IsGoodSemigroup]] do
    _RustSemival.InstallHook(operation, filters, -SUM_FLAGS,
                             Signpost(NameFunction(operation), 1));
  od;
od;

_RustSemival.InstallMethod(MinimalGoodGenerators, [IsCurveAlgebra], 0,
function(A)
  local name;
  name := "MinimalGoodGenerators";
  if _RustSemival.Count(A) = 1 then
    name := "MinimalGenerators";
  fi;
  _RustSemival.Refuse("this is a function of the semigroup; call ", name,
                      "(SemigroupOfValues(<A>))");
end);
