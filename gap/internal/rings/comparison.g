# Membership and comparison for algebras with several branches.

# An equation of one branch is compared as the algebra of its parametrisation.
_RustSemival.Comparable := function(caller, A)
  if _RustSemival.HasSeveral(A) then
    return A;
  fi;
  return _RustSemival.OneBranch(caller, A);
end;

_RustSemival.RequireElements := function(caller, A)
  if IsBound(A!.equation) then
    _RustSemival.Refuse(caller, "the elements of a curve with several ",
      "branches depend on their parameters, which an equation does not fix; ",
      "see ParametrizationsOfBranches");
  fi;
end;

# A constant stands for itself on every branch.
_RustSemival.BranchesContain := function(caller, A, elements, setting)
  local count, input;
  _RustSemival.RequireElements(caller, A);
  count := Length(A!.branches);
  elements := List(elements, function(f)
    if _RustSemival.IsScalar(f) then
      return ListWithIdenticalEntries(count, f);
    fi;
    return f;
  end);
  if not ForAll(elements, f -> IsList(f) and Length(f) = count) then
    return false;
  fi;
  input := _RustSemival.ParseBranches(caller, A!.branches,
             List(elements, f -> ["<f>", f, true]), setting);
  return not IsStringRep(input) and _RustSemival.Run(input, "branches",
           Concatenation(_RustSemival.Shape(A), ["contains", 0]));
end;

# The input of the germ of A, over a field that holds that of B too.
_RustSemival.JointGerm := function(caller, A, B)
  local input;
  input := ShallowCopy(A!.input);
  input.caller := caller;
  _RustSemival.ChooseField(input,
    [input.point, input.terms.coefficients, B!.input.terms.coefficients]);
  return input;
end;

_RustSemival.TypeOfBranches := function(A)
  local type;
  type := [List(SemigroupsOfBranches(A), MinimalGenerators)];
  if IsBound(A!.equation) then
    Append(type, [IntersectionNumbersOfBranches(A), A!.input.plane,
                  List(A!.input.point, _RustSemival.CoefficientKey)]);
  fi;
  return type;
end;

# For algebras with one outline.
_RustSemival.AreEqualRings := function(A, B)
  local input;
  if IsBound(A!.branches) then
    return Conductor(A) = Conductor(B)
      and DegreeOfSingularity(A) = DegreeOfSingularity(B) and IsSubset(A, B);
  fi;
  input := _RustSemival.JointGerm("=", A, B);
  return _RustSemival.Answer("=", _RustSemival.AttemptOnGerm(input,
    "has equation",
    _RustSemival.EncodeTerms(input, B!.input.terms, input.plane[2])));
end;

# Keys that depend on the ring alone. Those of two different germs differ in
# some degree, and from there on in the same place.
_RustSemival.RingKey := function(A, degree)
  local Keys, raw;
  Keys := list ->
    List(A!.input.field.decode(list), _RustSemival.CoefficientKey);
  if IsBound(A!.branches) then
    raw := _RustSemival.Ask("<", A, "reduced basis", 0);
    return [Conductor(A), List(raw, f -> List(f, g -> [g[2], Keys(g[1])]))];
  fi;
  raw := _RustSemival.Ask("<", A, "normal equation", degree);
  return Concatenation(ListN(raw[1], Keys(raw[2]), {m, c} -> [m, c]));
end;

# For different algebras with one outline.
_RustSemival.IsLessRing := function(A, B)
  local degree, keys;
  degree := Multiplicity(A);
  repeat
    degree := 2 * degree;
    keys := List([A, B], C -> _RustSemival.RingKey(C, degree));
  until keys[1] <> keys[2];
  return keys[1] < keys[2];
end;
