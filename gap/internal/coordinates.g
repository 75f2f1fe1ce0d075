# Which indeterminates are the coordinates of a curve. Those named x and y are,
# where they exist. Otherwise the numbers decide.

local Named, NameOf;

# The number of the indeterminate with a name, or fail.
Named := {family, name} -> Position(family!.namesIndets, name);

NameOf := function(family, number)
  if HasIndeterminateName(family, number) then
    return IndeterminateName(family, number);
  fi;
  return "";
end;

_RustSemival.NamesOf := {family, numbers} ->
  List(numbers, number -> NameOf(family, number));

# The numbers of `count` coordinates, with fail for each that does not exist.
_RustSemival.Coordinates := function(family, count)
  if Named(family, "x") = fail or Named(family, "y") = fail then
    return _RustSemival.Plain([1 .. count]);
  fi;
  return List([1 .. count],
              i -> Named(family, ["x", "y", "z", fail][Minimum(i, 4)]));
end;

# The numbers of x and y for an equation, in which these numbers occur.
_RustSemival.PlaneOf := function(family, numbers)
  local names, other;
  names := _RustSemival.NamesOf(family, numbers);
  if names = ["y", "x"] then
    return Reversed(numbers);
  elif Length(numbers) = 2 then
    return numbers;
  elif IsSubset(_RustSemival.Coordinates(family, 2), numbers) and
      (names <> ["x"] or Named(family, "y") <> fail or numbers = [1]) then
    return _RustSemival.Coordinates(family, 2);
  elif names = ["x"] then
    # y would get this number if it were made next.
    other := 1;
    while HasIndeterminateName(family, other) do
      other := other + 1;
    od;
    return [numbers[1], other];
  elif IsSubset([1, 2], numbers) then
    return [1, 2];
  fi;
  return [1, numbers[1]];
end;

# Whether some entries of a list have more than one indeterminate together.
_RustSemival.HasParameters := list -> Length(Union(List(
  Filtered(Flat(list), IsRationalFunction),
  _RustSemival.IndeterminatesIn))) > 1;

# Whether polynomials in several indeterminates look like equations, and not
# like a parametrisation with parameters. That is usually constant where its
# variable is 0, and has a t, or no x beside a y.
_RustSemival.LookLikeEquations := function(list, isLocal)
  local monomials, numbers, names;
  if not (IsDenseList(list) and ForAll(list, IsRationalFunction)
          and IsHomogeneousList(list) and ForAll(list, IsPolynomial)
          and not ForAll(list, IsLaurentPolynomial)) then
    return false;
  fi;
  monomials := List(Filtered(_RustSemival.OddEntries(
    Concatenation(List(list, ExtRepPolynomialRatFun))), m -> m <> []),
    _RustSemival.OddEntries);
  numbers := Union(monomials);
  names := _RustSemival.NamesOf(FamilyObj(list[1]), numbers);
  return (Length(list) = 1 or Intersection(monomials) = []) and not "t" in names
    and (IsSubset(names, ["x", "y"]) or (isLocal and Length(numbers) > 2));
end;

# The number of the indeterminate with a name. One that is new is not `taken`.
_RustSemival.NumberNamed := function(family, name, taken)
  if Named(family, name) <> fail then
    return Named(family, name);
  fi;
  return _RustSemival.MadeNumber(family, name, 1, 1001, taken);
end;

# The numbers of the indeterminates that a user gives for an answer.
_RustSemival.GivenNumbers := function(input, count, given)
  local numbers, words;
  words := ["one", "two", "three", count][Minimum(count, 4)];
  _RustSemival.Require(_RustSemival.AreIndeterminates(given, count)
      and IsIdenticalObj(FamilyObj(given[1]), _RustSemival.FamilyOf(input)),
    "<indeterminates> must be a list of ", words, " different indeterminates ",
    "over the curve's field");
  numbers := List(given, IndeterminateNumberOfLaurentPolynomial);
  _RustSemival.Require(Intersection(numbers, input.parameters) = [],
                       "<indeterminates> must not hold a parameter");
  return numbers;
end;

# Those of X0, X1, ... They start well clear of the numbers that Indeterminate
# hands out.
_RustSemival.GeneratorNumbers := {input, count} ->
  _RustSemival.NewNumbers(input, "X", [0 .. count - 1], 1001);

# The numbers of the coordinates of an answer in any dimension. `given` is [] or
# [indeterminates].
_RustSemival.AnswerNumbers := function(input, count, given)
  local family, numbers, taken;
  if given <> [] then
    return _RustSemival.GivenNumbers(input, count, given[1]);
  fi;
  family := _RustSemival.FamilyOf(input);
  numbers := _RustSemival.Coordinates(family, count);
  taken := ShallowCopy(input.parameters);
  if not NameOf(family, _RustSemival.NumberOf(input)) in ["", "x", "y", "z"]
      then
    Add(taken, _RustSemival.NumberOf(input));
  fi;
  if count = 3 and numbers[3] = fail then
    numbers[3] := _RustSemival.NumberNamed(family, "z", taken);
  fi;
  if not fail in numbers and Intersection(numbers, taken) = [] then
    return numbers;
  elif count > 3 then
    return _RustSemival.GeneratorNumbers(input, count);
  fi;
  return _RustSemival.NewNumbers(input, "", ["X", "Y", "Z"]{[1 .. count]},
                                 1001);
end;
