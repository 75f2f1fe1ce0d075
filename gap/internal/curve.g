# The object of a curve, however it is given. Its components are
#   branches  a list of series for each branch. The generators of an algebra are
#             its only branch, and an equation has none;
#   equation  the polynomial, if it is given by one;
#   space     for a germ in space, the equations of those branches;
#   input     what was read of those;
#   outline   answers that the kernel has given in passing, under the names of
#             their questions. One that is not known is unbound or fail;
#   count     the number of branches, once the kernel has checked the curve;
#   divisor   that of the degrees, if they have a common one;
#   listed    bound if the only branch was given in a list, so that elements may
#             be given in one too.
# A user only gets curves that have been checked. One that is made for a single
# question is not, since the kernel checks it while it answers.

local IsKnown, lastSerial;

lastSerial := 0;

# The kernel keeps its results for the last few curves that have a serial
# number. One that is made for a single question gets none.
_RustSemival.GiveSerial := function(A)
  if A!.input.serial = false then
    lastSerial := lastSerial + 1;
    A!.input.serial := lastSerial;
  fi;
end;

# The algebra of a parametrisation of an equation. The two share a number, so
# that neither displaces the other.
_RustSemival.ParametrizationOf := {A, list} -> _RustSemival.CurveOfList(
  rec(isLocal := true, serial := A!.input.serial), list);

_RustSemival.IsListOfBranches := list ->
  IsList(list) and IsBound(list[1]) and IsList(list[1])
  and not IsStringRep(list[1]);

# The input of some branches and more arguments as one group, or what is wrong.
_RustSemival.ParseBranches := function(setting, branches, more)
  local input;
  input := _RustSemival.Parse(setting, Concatenation(
    List([1 .. Length(branches)], i ->
      [Concatenation("<branches>[", String(i), "]"), branches[i], true]),
    more));
  if IsRecord(input) then
    input.groups := [Concatenation(input.groups)];
  fi;
  return input;
end;

_RustSemival.ReadBranches := function(setting, branches)
  local input;
  _RustSemival.Require(IsDenseList(branches),
                       "<branches> must be a list without holes");
  input := _RustSemival.ParseBranches(setting, branches, []);
  _RustSemival.Require(IsRecord(input), input);
  _RustSemival.Require(Length(Set(branches, Length)) = 1,
    "the branches must have the same number of coordinates");
  return input;
end;

# Naming a variable would make other curves of these, so no error may advise it.
_RustSemival.RefuseEquations := function(list, isLocal)
  if not _RustSemival.LookLikeEquations(list, isLocal) then
    return;
  elif Length(Union(List(list, _RustSemival.IndeterminatesIn))) = 2 then
    _RustSemival.Refuse("these look like plane equations; give one equation, ",
                        "not in a list, to a function for local curves");
  fi;
  _RustSemival.Refuse("these look like the equations of a space curve; give ",
                      "CurveAlgebraOfEquations(<list>) in their place");
end;

# Reads arguments of which the first holds the generators of an algebra.
_RustSemival.ReadGenerators := function(setting, arguments)
  local input, item;
  if Length(arguments) = 1 and not IsBound(setting.family)
      and not IsBound(setting.serial) then
    input := _RustSemival.RationalInput(setting.isLocal, arguments[1][2]);
    if IsRecord(input) then
      return input;
    fi;
  fi;
  input := _RustSemival.Parse(setting, arguments);
  if not IsRecord(input) then
    _RustSemival.RefuseEquations(arguments[1][2], setting.isLocal);
    _RustSemival.Refuse(input);
  fi;
  for item in input.groups[1] do
    if item[2] > 0 or Length(item[1]) > 1 or Length(item) > 2 then
      return input;
    fi;
  od;
  _RustSemival.Refuse(arguments[1][1],
                      " must hold a polynomial that is not constant");
end;

_RustSemival.CurveOfEquation := {F, point} -> Objectify(_RustSemival.curveType,
  rec(equation := F, input := _RustSemival.ReadGerm(F, point), branches := [],
      outline := rec()));

# For a list of generators, or a list of branches.
_RustSemival.CurveOfList := function(setting, list)
  local A;
  A := rec(branches := [list], outline := rec());
  if setting.isLocal and _RustSemival.IsListOfBranches(list) then
    A.branches := list;
    A.listed := true;
  fi;
  if IsBound(setting.flat) and setting.isLocal
      and _RustSemival.LookLikeEquations(list, false) then
    _RustSemival.WarnOnce("equations", "these look like equations, and are ",
      "taken as a parametrisation in the last argument, with parameters");
  fi;
  if Length(A.branches) = 1 then
    A.input := _RustSemival.ReadGenerators(setting,
                                           [["<pols>", A.branches[1], true]]);
  else
    A.input := _RustSemival.ReadBranches(setting, list);
    Unbind(A.listed);
  fi;
  A.branches := Immutable(List(A.branches, _RustSemival.Plain));
  return Objectify(_RustSemival.curveType, A);
end;

# The equations that a curve was given by, if any.
_RustSemival.GivenEquations := function(A)
  if IsBound(A!.equation) then
    return [A!.equation];
  elif IsBound(A!.space) then
    return A!.space.equations;
  fi;
  return [];
end;

IsKnown := {A, question} ->
  IsBound(A!.outline.(question)) and not IsBool(A!.outline.(question));

# The kernel's answer to a question on a local curve. The datum is its argument,
# or 0 if it has none.
_RustSemival.Ask := function(A, question, datum)
  local reply;
  if IsKnown(A, question) then
    return A!.outline.(question);
  elif IsBound(A!.equation) then
    return _RustSemival.AskGerm(A!.input, question, datum);
  fi;
  reply := _RustSemival.Reply(A!.input, "branches",
    [Length(A!.branches), Length(A!.branches[1]), question, datum]);
  if reply[1] = "error" and Length(A!.branches) = 1 then
    # If the values have a common divisor, the check says what to do about it.
    _RustSemival.Count(A);
  fi;
  return _RustSemival.Answer(reply);
end;

# Puts a question that takes more series, which are given as arguments of Parse
# and read in a setting. Returns the input of them all, with the `answer`.
_RustSemival.AskWith := function(A, setting, more, question, datum)
  local input;
  input := _RustSemival.ParseBranches(setting, A!.branches, more);
  _RustSemival.Require(IsRecord(input), input);
  input.answer := _RustSemival.Run(input, "branches",
    [Length(A!.branches), Length(A!.branches[1]), question, datum]);
  return input;
end;

# Puts some questions at once, so that the kernel resolves the curve only once.
# The outline keeps the answers. Returns the questions that had none.
_RustSemival.AskTogether := function(A, questions)
  local answers, i;
  questions := Filtered(questions, name -> not IsKnown(A, name));
  if questions = [] then
    return [];
  fi;
  answers := _RustSemival.Ask(A, "together", questions);
  for i in [1 .. Length(questions)] do
    A!.outline.(questions[i]) := answers[i];
  od;
  return questions{PositionsProperty(answers, IsBool)};
end;

# The components of the answer to the question "census".
_RustSemival.outlineNames := ["semigroups", "intersections", "singularity"];

# The number of branches. The first call has the kernel check the curve, and
# keeps what that shows.
_RustSemival.Count := function(A)
  local reply;
  if IsBound(A!.count) then
    return A!.count;
  fi;
  _RustSemival.GiveSerial(A);
  if Length(A!.branches) <> 1 then
    _RustSemival.CopyComponents(_RustSemival.Ask(A, "census", 0), A!.outline,
                                _RustSemival.outlineNames);
    A!.count := Length(A!.outline.semigroups);
    return A!.count;
  fi;
  reply := _RustSemival.Reply(A!.input, "semigroup", []);
  if not A!.input.isLocal and reply[1] = "divisor" then
    A!.divisor := reply[3];
  else
    SetSemigroupOfValues(A, _RustSemival.Semigroup(_RustSemival.Answer(reply)));
  fi;
  A!.count := 1;
  return 1;
end;

# The kernel gives true for a semigroup that equals the one before it.
_RustSemival.SemigroupsOfOutline := function(A)
  local S;
  return List(A!.outline.semigroups, function(raw)
    if not IsBool(raw) then
      S := _RustSemival.Semigroup(raw);
    fi;
    return S;
  end);
end;

# The number of branches, where the values of two would be asked for next.
_RustSemival.CountForValues := function(A)
  if not IsBound(A!.count) and Length(A!.branches) <> 1 then
    _RustSemival.GiveSerial(A);
    _RustSemival.AskTogether(A, ["census", "good semigroup"]);
  fi;
  return _RustSemival.Count(A);
end;

# It checks no list of generators.
_RustSemival.HasSeveralBranches := A ->
  IsCurveAlgebra(A) and Length(A!.branches) <> 1 and _RustSemival.Count(A) > 1;

_RustSemival.RequireOneBranch := function(A)
  _RustSemival.Require(_RustSemival.Count(A) = 1,
    "take one of BranchesOfCurve(<A>), since this needs one branch, and the ",
    "curve has ", A!.count);
end;

# The numerical semigroup of a curve that must have one.
_RustSemival.SemigroupOf := function(A)
  _RustSemival.RequireOneBranch(A);
  if IsBound(A!.divisor) then
    _RustSemival.Refuse("the degrees have the common divisor ", A!.divisor,
      ", so they form no numerical semigroup; see PrimitiveParametrization");
  fi;
  return SemigroupOfValues(A);
end;

# rec(conductor, delta), where the conductor has one entry for each branch.
_RustSemival.Singularity := function(A)
  local S;
  if Length(A!.branches) = 1 then
    S := _RustSemival.SemigroupOf(A);
    return rec(conductor := [Conductor(S)], delta := Genus(S));
  fi;
  A!.outline.singularity := _RustSemival.Ask(A, "singularity", 0);
  return A!.outline.singularity;
end;

# Unlike the conductor, this never needs the matrix of an equation's branches.
_RustSemival.Delta := function(A)
  if IsBound(A!.equation) and not IsKnown(A, "singularity") then
    return _RustSemival.Ask(A, "delta", 0);
  fi;
  return _RustSemival.Singularity(A).delta;
end;

# For an algebra with generators, rec(basis, values): a basis that is not
# reduced, since small coefficients make divisions cheap, and its values.
_RustSemival.WorkingBasis := A -> _RustSemival.Kept(A, "basis", function()
  local raw;
  raw := _RustSemival.Run(A!.input, "algebra frame", []);
  raw.basis := _RustSemival.Polynomials(A!.input, raw.basis);
  return raw;
end);

# That basis as the first of some arguments.
_RustSemival.WithBasis := {A, arguments...} -> Concatenation(
  [["<A>", _RustSemival.WorkingBasis(A).basis, false]], arguments);

# The minimal generators of the values of one branch, coprime or not.
_RustSemival.ValueGenerators := function(A)
  if IsBound(A!.divisor) then
    return _RustSemival.WorkingBasis(A).values;
  fi;
  return MinimalGenerators(SemigroupOfValues(A));
end;
