# Semigroups, ideals and algebras as text, with what is known of them.

# An attribute may hold objects that come earlier here than its owner does. So
# none leads back to its owner.
_RustSemival.nesting := [IsNumericalSemigroup, IsIdealOfNumericalSemigroup,
  IsGoodSemigroup, IsSemigroupOfBranches, IsCurveAlgebra];

_RustSemival.IsKeptBelow := function(value, level)
  local own, kind;
  if IsCyclotomic(value) or IsRationalFunction(value) then
    return true;
  fi;
  own := PositionProperty(_RustSemival.nesting, Holds -> Holds(value));
  if own <> fail then
    return own < level and not IsSemigroupOfBranches(value);
  fi;
  kind := _RustSemival.KindOf(value);
  return kind <> fail and
    ForAll(kind.Parts(value), part -> _RustSemival.IsKeptBelow(part, level));
end;

# The attributes and properties that an object has, as a record.
_RustSemival.Knowledge := function(object)
  local level, known, name;
  level := PositionProperty(_RustSemival.nesting, Holds -> Holds(object));
  known := rec();
  for name in Concatenation(KnownAttributesOfObject(object),
                            KnownPropertiesOfObject(object)) do
    if IsBoundGlobal(name)
        and _RustSemival.IsKeptBelow(ValueGlobal(name)(object), level) then
      known.(name) := ValueGlobal(name)(object);
    fi;
  od;
  return known;
end;

# An attribute of a package that is not loaded here is passed over.
_RustSemival.Taught := function(object, known)
  local attribute, name;
  for name in SortedList(RecNames(known)) do
    if IsBoundGlobal(name) then
      attribute := ValueGlobal(name);
      if (IsAttribute(attribute) or IsProperty(attribute))
          and not Tester(attribute)(object) then
        Setter(attribute)(object, known.(name));
      fi;
    fi;
  od;
  return object;
end;

# These are nothing but their attributes.
Perform([["numerical", IsNumericalSemigroup, NumericalSemigroupsType],
         ["ideal", IsIdealOfNumericalSemigroup,
          IdealsOfNumericalSemigroupsType],
         ["good", IsGoodSemigroup, GoodSemigroupsType]], function(kind)
  _RustSemival.AddKind(kind[1], kind[2], S -> [_RustSemival.Knowledge(S)],
    parts -> _RustSemival.Taught(Objectify(kind[3], rec()), parts[1]));
end);

_RustSemival.AddKind("values", IsSemigroupOfBranches, S -> [S!.algebra],
                     parts -> SemigroupOfValues(parts[1]));

# A function cannot travel, since it may use local variables. Its series does,
# with twice the terms that determine the algebra.
_RustSemival.WithoutFunctions := function(A, series)
  local input, t;
  input := A!.input;
  if Length(input.readers) = 0 then
    return series;
  fi;
  input.caller := "IO_Pickle";
  _RustSemival.ReadTerms(input, Minimum(
    _RustSemival.PrecisionLimit(input.caller),
    2 * (Maximum(Flat([Conductor(A)])) + Multiplicity(A))));
  t := _RustSemival.VariableOf(input);
  return List(series, function(f)
    local terms, known;
    if not IsFunction(f) then
      return f;
    fi;
    terms := First(input.readers, reader -> IsIdenticalObj(reader[1], f))[2][1];
    known := ValuePol(terms, t) * One(t);
    if IsBound(input.flat) then
      return TruncatedSeries(known, Length(terms), t);
    fi;
    return TruncatedSeries(known, Length(terms));
  end);
end;

# The components of an algebra that are written as they are.
_RustSemival.plainComponents := ["equation", "outline", "divisor", "listed"];

_RustSemival.AlgebraParts := function(A)
  local input, parts, name;
  input := A!.input;
  parts := rec(isLocal := input.isLocal);
  for name in _RustSemival.plainComponents do
    if IsBound(A!.(name)) then
      parts.(name) := A!.(name);
    fi;
  od;
  if IsBound(A!.equation) then
    parts.point := input.point;
    parts.plane := _RustSemival.Indeterminates(input, input.plane);
  elif IsBound(A!.branches) then
    parts.branches := List(A!.branches,
                           branch -> _RustSemival.WithoutFunctions(A, branch));
  else
    parts.generators := _RustSemival.WithoutFunctions(A, A!.generators);
  fi;
  if IsBound(input.flat) then
    parts.variable := _RustSemival.VariableOf(input);
  fi;
  parts.known := _RustSemival.Knowledge(A);
  if HasSemigroupOfValues(A) and IsSemigroupOfBranches(SemigroupOfValues(A))
      then
    parts.knownOfValues := _RustSemival.Knowledge(SemigroupOfValues(A));
  fi;
  return [parts];
end;

# The components that hold the curve. The kernel is asked nothing about it.
_RustSemival.CurveComponents := function(caller, parts)
  local setting, input;
  if IsBound(parts.equation) then
    input := _RustSemival.ReadGerm(caller, parts.equation, [parts.point]);
    input.plane := List(parts.plane, IndeterminateNumberOfLaurentPolynomial);
    input.number := input.plane[1];
    return rec(input := input);
  fi;
  setting := rec();
  if IsBound(parts.variable) then
    setting := _RustSemival.VariableSetting(caller, [parts.variable]);
  fi;
  if IsBound(parts.branches) then
    input := _RustSemival.ParseBranches(caller, parts.branches, [], setting);
    _RustSemival.ChooseFieldOfGroups(input);
    return rec(input := input, branches := Immutable(parts.branches));
  fi;
  input := _RustSemival.ReadIn(caller, parts.isLocal,
                               [["<pols>", parts.generators, true]], setting);
  _RustSemival.ChooseFieldOfGroups(input);
  return rec(input := input, generators := Immutable(parts.generators));
end;

_RustSemival.AddKind("algebra", IsCurveAlgebra, _RustSemival.AlgebraParts,
function(list)
  local parts, A, name;
  parts := list[1];
  A := _RustSemival.CurveComponents("IO_Unpickle", parts);
  for name in Intersection(_RustSemival.plainComponents, RecNames(parts)) do
    A.(name) := parts.(name);
  od;
  if IsBound(A.outline) then
    Objectify(_RustSemival.ringType, A);
  else
    Objectify(_RustSemival.algebraType, A);
  fi;
  _RustSemival.Taught(A, parts.known);
  if IsBound(parts.knownOfValues) then
    _RustSemival.Taught(SemigroupOfValues(A), parts.knownOfValues);
  fi;
  return A;
end);
