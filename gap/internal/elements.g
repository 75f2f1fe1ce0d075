# Arguments that are elements of an algebra, or of its ring of fractions.
#
# On the germ of an equation a polynomial may be meant as a function of the
# coordinates, or as a series in the parameter. The first coordinate is also the
# name of the parameter, and alone on one branch it means that.

local NumbersIn, IsConstantOn, Lifted, OnGerm, OnSpaceGerm;

# The indeterminates of the entries that are over the field of a germ.
NumbersIn := function(A, entries)
  local numbers, f;
  numbers := [];
  for f in entries do
    if IsTruncatedSeries(f) and f!.bound then
      AddSet(numbers, f!.number);
    elif IsRationalFunction(f)
        and not _RustSemival.IsBelow(FamilyObj(f), A!.input.family) then
      UniteSet(numbers, _RustSemival.IndeterminatesIn(f));
    fi;
  od;
  return numbers;
end;

IsConstantOn := {input, f} -> _RustSemival.IsScalar(f)
  or (IsRationalFunction(f) and (_RustSemival.IndeterminatesIn(f) = []
      or _RustSemival.IsBelow(FamilyObj(f), _RustSemival.FamilyOf(input))
      or (IsBound(input.flat)
          and not input.number in _RustSemival.IndeterminatesIn(f))));

# A series over the field of an equation, over the larger one of its branches.
Lifted := function(A, family, f)
  local sides, one;
  if IsTruncatedSeries(f) and not f!.flat then
    return _RustSemival.TruncatedLike(f, Lifted(A, family, f!.known));
  elif not IsRationalFunction(f) or IsIdenticalObj(FamilyObj(f), family)
      or not ForAny([FamilyObj(_RustSemival.GivenEquations(A)[1]),
                     A!.input.family],
                    own -> IsIdenticalObj(own, FamilyObj(f))) then
    return f;
  fi;
  one := One(CoefficientsFamily(family));
  sides := List(_RustSemival.Externals(f), external ->
    _RustSemival.MapCoefficients(external,
      list -> List(list, c -> _RustSemival.Lift(c, one))));
  _RustSemival.Require(not ForAny(Concatenation(sides), IsBool),
    "an element has a coefficient outside the field of the branches");
  return PolynomialByExtRepNC(family, sides[1]) /
         PolynomialByExtRepNC(family, sides[2]);
end;

# Says what each entry of a list means on a germ, and gives the setting the
# indeterminate of the parameter.
OnGerm := function(A, setting, list)
  local plane, bare, listed, others, areFunctions;
  plane := A!.input.plane;
  bare := NumbersIn(A, Filtered(list, IsRationalFunction));
  listed := NumbersIn(A, Flat(Filtered(list, f -> not IsRationalFunction(f))));
  others := Difference(Union(bare, listed), plane);
  _RustSemival.Require(not plane[2] in listed, "a series on a branch is in ",
    "the parameter, not in the second coordinate; see FunctionOnCurve");
  _RustSemival.Require(Length(others) <= 1 and ForAll(list, f ->
      IsSubset(plane, NumbersIn(A, [f])) or NumbersIn(A, [f]) = others),
    "an element must be a function of the two coordinates, or a series in one ",
    "other indeterminate, which stands for the parameter");
  if others <> [] then
    setting.alias := plane[1];
    setting.number := others[1];
  fi;
  areFunctions := plane[2] in bare or others <> [] or A!.count > 1;
  if bare = [plane[1]] and not areFunctions then
    _RustSemival.WarnOnce("parameter",
      String(_RustSemival.VariableOf(A!.input)),
      " is taken as the parameter of the branch, not as the coordinate; use ",
      "FunctionOnCurve(<A>, <g>) for a function of the coordinates, and a ",
      "third indeterminate for the parameter");
  fi;
  return List(list, function(f)
    if IsList(f) then
      return List(f, g -> Lifted(A, setting.family, g));
    elif areFunctions and IsRationalFunction(f) and NumbersIn(A, [f]) <> []
        and IsSubset(plane, NumbersIn(A, [f])) then
      return _RustSemival.FunctionOn(A, f, plane);
    fi;
    return Lifted(A, setting.family, f);
  end);
end;

# The parameter of a germ in space is none of its coordinates.
OnSpaceGerm := {A, setting, list} -> List(list, function(f)
  if IsList(f) then
    return List(f, g -> Lifted(A, setting.family, g));
  elif IsIdenticalObj(FamilyObj(f), FamilyObj(A!.space.equations[1]))
      and Intersection(_RustSemival.IndeterminatesIn(f), A!.space.numbers) <> []
      then
    _RustSemival.RequireCoordinates(A, f, A!.space.numbers);
    return _RustSemival.FunctionOn(A, f, A!.space.numbers);
  fi;
  return Lifted(A, setting.family, f);
end);

# Whether all entries are meant as functions on a germ, and are polynomials.
_RustSemival.AreRegularFunctions := {A, list} ->
  ForAll(list, f -> IsIdenticalObj(FamilyObj(f), FamilyObj(A!.equation))
                    and IsPolynomial(f))
  and IsSubset(A!.input.plane, NumbersIn(A, list))
  and (A!.count > 1 or NumbersIn(A, list) <> A!.input.plane{[1]});

# Rewrites the list of an argument of Parse with series in the parameter of
# ParametrizedRing(A). An element on several branches becomes a list, unless it
# is a single series. Returns the setting in which to read them.
_RustSemival.AsElements := function(A, argument)
  local ring, setting, list;
  ring := _RustSemival.ParametrizedRing(A);
  setting := ShallowCopy(ring!.input);
  list := argument[2];
  if not IsDenseList(list) then
    return setting;
  elif IsBound(A!.equation) then
    list := OnGerm(A, setting, list);
  elif IsBound(A!.space) then
    list := OnSpaceGerm(A, setting, list);
  fi;
  argument[2] := List(list, function(f)
    if Length(ring!.branches) > 1 and IsConstantOn(setting, f) then
      return List(ring!.branches, _ -> f);
    elif IsBound(A!.listed) and IsDenseList(f) and Length(f) = 1 then
      return f[1];
    fi;
    return f;
  end);
  return setting;
end;

_RustSemival.IsOnEachBranch := {A, f} ->
  IsList(f) and Length(f) = _RustSemival.Count(A);

_RustSemival.eachBranch := Concatenation("on several branches an element is a ",
  "list with one series for each; FunctionOnCurve(<A>, <g>) gives that of a ",
  "function of the coordinates");

# Puts a question on the module that a list generates over several branches.
_RustSemival.AskModule := function(A, M, question)
  local argument, setting;
  _RustSemival.Require(IsDenseList(M) and Length(M) > 0,
                       "<M> must be a list of elements, and not empty");
  argument := ["<M>", M];
  setting := _RustSemival.AsElements(A, argument);
  M := argument[2];
  _RustSemival.Require(ForAll(M, f -> _RustSemival.IsOnEachBranch(A, f)),
                       _RustSemival.eachBranch);
  return _RustSemival.AskWith(_RustSemival.ParametrizedRing(A), setting,
    List([1 .. Length(M)],
         i -> [Concatenation("<M>[", String(i), "]"), M[i], true, "poles"]),
    question, 0);
end;

# The value of each of some series.
_RustSemival.ValuesOfSeries := function(setting, series)
  local input;
  input := _RustSemival.Read(setting, [["<f>", series, false, "poles"]]);
  return List(_RustSemival.Run(input, "values of series", []), function(value)
    if value = fail and not input.isLocal then
      return -infinity;
    fi;
    return _RustSemival.OrInfinity(value) - input.shift;
  end);
end;
