# The branches of a germ in space. Its record `space` gets
#   number  that of the indeterminate for the parameter;
#   known   for each branch, its polynomials or its truncated series so far.

local ParameterNumber, Over, Run, Branch, SplitBranches;

# That of the indeterminate t, unless it is a coordinate.
ParameterNumber := function(space)
  local family, name;
  family := FamilyObj(space.equations[1]);
  name := First(["t", "s", "parameter"], name ->
    not name in _RustSemival.NamesOf(family, space.numbers));
  return _RustSemival.NumberNamed(family, name, space.numbers);
end;

# The input of a germ over the field of some series in its parameter, and of
# some more lists of coefficients. It can `Encode` a list from a subfield.
Over := function(space, series, more)
  local input, Lifted;
  input := rec(family := space.family, parameters := [], serial := false);
  if series <> [] then
    input.number := space.number;
    input.family := _RustSemival.FamilyOver(
      One(CoefficientsFamily(FamilyObj(series[1]))), space.family,
      [space.number]);
  fi;
  Lifted := list -> List(list, c ->
    _RustSemival.Lift(c, One(CoefficientsFamily(input.family))));
  series := List(series, CoefficientsOfLaurentPolynomial);
  _RustSemival.ChooseField(input, Concatenation(List(series, First),
    List(Concatenation([space.point, space.coefficients], more), Lifted)));
  input.Encode := list -> input.field.encode(Lifted(list));
  input.series := List(series, f -> [input.Encode(f[1]), f[2]]);
  return input;
end;

# The kernel's answer to an operation on the germ.
Run := function(space, input, operation, extras)
  local used, equations;
  used := 0;
  equations := List(space.monomials, function(monomials)
    used := used + Length(monomials);
    return [monomials,
      input.Encode(space.coefficients{[used - Length(monomials) + 1 .. used]})];
  end);
  return _RustSemival.Answer(_RustSemival.AttemptOn(input, operation,
    Concatenation([space.numbers, input.Encode(space.point), equations],
                  extras)));
end;

# The same, in the field of the equations.
_RustSemival.AskEquations := {space, operation} ->
  Run(space, Over(space, [], []), operation, []);

Branch := function(input, raw)
  local coordinates;
  _RustSemival.Require(raw <> fail, "a branch is not one of its equations");
  coordinates := _RustSemival.Polynomials(input, raw.coordinates);
  if raw.precision = fail then
    return coordinates;
  fi;
  return List(coordinates, f -> _RustSemival.CutSeries(f, raw.precision,
                                                       input.number));
end;

# The branches over those of a plane model, by decreasing generators.
SplitBranches := function(space, input)
  local model, plane, polynomials, germ, pairs, generators, branches;
  model := Run(space, input, "plane model", []);
  plane := space.numbers{[1, 2]};
  polynomials := _RustSemival.Multivariates(input, model.polynomials);
  germ := _RustSemival.CurveOfEquation(polynomials[1], [[0, 0], plane]);
  germ!.withoutSplitting := Concatenation("the semigroups of the branches, ",
    "delta, the type, and the Milnor and Tjurina numbers need none");
  pairs := _RustSemival.BranchSeries(germ, model.terms);
  polynomials := List(polynomials, f -> _RustSemival.ReadPolynomial("", f));
  generators := [];
  branches := List(pairs, function(pair)
    local over, raw;
    over := Over(space, List(pair, f -> f!.known),
                 List(polynomials, f -> f.coefficients));
    raw := Run(space, over, "branch over", [
      Concatenation(List(polynomials,
        f -> [f.monomials, over.Encode(f.coefficients), plane[2]])),
      model.precision, model.contact, model.terms, over.series]);
    Add(generators, raw.generators);
    return Branch(over, raw.branch);
  end);
  StableSortParallel(generators, branches, {a, b} -> a > b);
  return branches;
end;

# `rational` has the kernel's branches, or is fail if some are conjugate.
_RustSemival.FindBranches := function(space, rational)
  local input;
  space.number := ParameterNumber(space);
  input := Over(space, [], []);
  input.number := space.number;
  input.family := _RustSemival.FamilyOver(One(CoefficientsFamily(space.family)),
    FamilyObj(space.equations[1]), [space.number]);
  if rational = fail then
    space.known := SplitBranches(space, input);
  else
    space.known := List(rational, raw -> Branch(input, raw));
  fi;
end;

# The coordinates of a branch, to at least this many terms.
_RustSemival.SpaceBranch := function(space, branch, terms)
  local known, input;
  known := space.known[branch];
  if IsTruncatedSeries(known[1]) and known[1]!.precision < terms then
    input := Over(space, List(known, f -> f!.known), []);
    space.known[branch] := Branch(input, Run(space, input, "branch terms",
                                  [input.series, known[1]!.precision, terms]));
  fi;
  return space.known[branch];
end;

# The records of ParametrizationsOfBranches. A branch of polynomials is whole.
_RustSemival.SpaceClasses := {A, N} -> List([1 .. A!.count], function(branch)
  local terms, class;
  terms := Maximum(N, _RustSemival.GeneratingTerms(A));
  class := rec(conjugates := 1,
               series := _RustSemival.SpaceBranch(A!.space, branch, terms));
  class.parametrization := class.series;
  if IsTruncatedSeries(class.series[1]) then
    class.series := List(class.series, f -> TruncatedSeries(f, terms));
    class.parametrization := List(class.series, f -> f!.known);
  fi;
  class.field := _RustSemival.DomainOf(Concatenation(
    List(class.parametrization, f -> CoefficientsOfLaurentPolynomial(f)[1])));
  return class;
end);
