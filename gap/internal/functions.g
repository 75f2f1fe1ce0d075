# The series that a function of the coordinates gives on a branch. One that is
# expanded as it is needed has the components of a truncated series, which grow,
# and also
#   algebra, branch   where it lives;
#   given, numbers    the function, and the numbers of the coordinates in it;
#   pole              the order of its pole, or 0;
#   sufficient        how many terms settle all that depends on its value;
#   allowed           if bound, how many may be read whatever the limit is.

local Fraction, Substituted, Coordinates, Evaluate, SharedMultiplicity,
      SettleValue, FindValues, NewFunction, Settled;

# Of two coprime polynomials, and a power of the variable. GAP's own would seek
# their gcd, which takes seconds where its coefficients swell.
Fraction := function(input, sides, pole)
  local top;
  if IsBound(input.field.join) or IsBound(input.flat) then
    return sides[1] / (sides[2] * _RustSemival.VariableOf(input) ^ pole);
  fi;
  top := CoefficientsOfLaurentPolynomial(sides[1]);
  return UnivariateRationalFunctionByCoefficients(
    CoefficientsFamily(FamilyObj(sides[1])), top[1],
    CoefficientsOfLaurentPolynomial(sides[2])[1], top[2] - pole,
    _RustSemival.NumberOf(input));
end;

# Gives f its terms on some coordinates, at least up to the power `precision`.
# Returns the kernel's reply.
Substituted := function(f, setting, coordinates, precision)
  local sides, input, reply, raw;
  sides := List(_RustSemival.Externals(f!.given),
    external -> _RustSemival.Terms(FamilyObj(f!.given), external, f!.numbers));
  input := _RustSemival.Read(setting, [["<A>", coordinates, false],
    ["<g>", Concatenation(List(sides, side -> side.coefficients)), false]]);
  reply := _RustSemival.Reply(input, "function on branch",
                              [List(sides, side -> side.exponents), precision]);
  if reply[1] = true then
    raw := reply[2];
    sides := _RustSemival.Polynomials(input, raw.fraction);
    f!.known := sides[1];
    f!.pole := raw.pole;
    if raw.pole > 0 or not IsOne(sides[2]) then
      f!.known := Fraction(input, sides, raw.pole);
    fi;
    f!.precision := _RustSemival.OrInfinity(raw.precision) - raw.pole;
  fi;
  return reply;
end;

# Those of a branch of some equations, to at least this many terms.
Coordinates := function(A, branch, terms)
  if IsBound(A!.space) then
    return _RustSemival.SpaceBranch(A!.space, branch, terms);
  fi;
  # Few lengths keep the stored series few.
  return _RustSemival.BranchSeries(A, 2 ^ (LogInt(terms - 1, 2) + 1))[branch];
end;

Evaluate := function(f, precision)
  local A, terms, reply;
  A := f!.algebra;
  if _RustSemival.GivenEquations(A) = [] then
    _RustSemival.Answer(
      Substituted(f, A!.input, A!.branches[f!.branch], precision));
    return;
  fi;
  # A denominator takes terms away.
  terms := Maximum(precision, 8);
  repeat
    reply := Substituted(f, rec(isLocal := true),
                         Coordinates(A, f!.branch, terms), precision);
    terms := 2 * terms;
  until reply[1] <> "terms";
  _RustSemival.Answer(reply);
end;

_RustSemival.Expand := function(f, precision)
  if f!.precision < precision then
    Evaluate(f, precision);
  fi;
end;

# The multiplicity of the branches of an equation on which a polynomial, in its
# external form, vanishes.
SharedMultiplicity := function(A, external, numbers)
  local other;
  other := rec(
    monomials := List(_RustSemival.Terms(fail, external, numbers).exponents,
                      e -> _RustSemival.Interleaved(A!.input.plane, e)),
    coefficients := List(_RustSemival.EvenEntries(external), c ->
      _RustSemival.Lift(c, One(CoefficientsFamily(A!.input.family)))));
  _RustSemival.Require(not ForAny(other.coefficients, IsBool),
                       "<g> is over another field than <A>");
  return _RustSemival.AskGermWith(A!.input, "shared multiplicity", other);
end;

# For a function that shows its first term, unless it is zero.
SettleValue := function(f)
  if IsZero(f!.known) then
    f!.precision := infinity;
  else
    f!.sufficient := _RustSemival.GeneratingTerms(f!.algebra)
      + Maximum(0, CoefficientsOfLaurentPolynomial(f!.known)[2]);
  fi;
end;

# Expands a function on the branches of an equation until those on which it has
# no term yet are the ones on which it vanishes.
FindValues := function(A, series, g, numbers)
  local shared, multiplicities, precision, open, f;
  shared := List(_RustSemival.Externals(g),
                 external -> SharedMultiplicity(A, external, numbers));
  _RustSemival.Require(shared[2] = 0,
                       "the denominator of the function vanishes on a branch");
  multiplicities := List(SemigroupsOfBranches(A), Multiplicity);
  precision := 8;
  open := series;
  repeat
    for f in open do
      _RustSemival.Expand(f, precision);
    od;
    open := Filtered(open, f -> IsZero(f!.known));
    precision := 2 * precision;
  until Sum(open, f -> multiplicities[f!.branch]) = shared[1];
  Perform(series, SettleValue);
end;

NewFunction := {A, branch, g, numbers} -> Objectify(_RustSemival.functionType,
  rec(algebra := A, branch := branch, given := g, numbers := numbers,
      number := _RustSemival.NumberOf(A!.input), bound := true,
      flat := IsBound(A!.input.flat), precision := -1, sufficient := 0));

# A function on a branch of equations in space, expanded until it has a term or
# can have none. On a branch of polynomials it is its polynomial or quotient.
Settled := function(f)
  local space, sides, highest;
  space := f!.algebra!.space;
  sides := _RustSemival.Externals(f!.given);
  _RustSemival.Require(IsPolynomial(f!.given) or _RustSemival.ValuesOfSeries(
      rec(isLocal := true), [Settled(NewFunction(f!.algebra, f!.branch,
        PolynomialByExtRepNC(FamilyObj(f!.given), sides[2]), f!.numbers))])
      <> [infinity],
    "the denominator of the function vanishes on a branch");
  _RustSemival.Expand(f, 8);
  if f!.precision = infinity then
    return f!.known;
  elif f!.numbers <> space.numbers or not f!.given in space.equations then
    highest := _RustSemival.HighestOrder(space,
                                         _RustSemival.OddEntries(sides[1]));
    while IsZero(f!.known) and f!.precision <= highest do
      _RustSemival.Expand(f, Minimum(highest + 1, 2 * f!.precision));
    od;
  fi;
  SettleValue(f);
  return f;
end;

# The series of g on each branch of a checked curve.
_RustSemival.SeriesOnBranches := function(A, g, numbers)
  local series;
  series := List([1 .. A!.count], i -> NewFunction(A, i, g, numbers));
  if IsBound(A!.equation) then
    FindValues(A, series, g, numbers);
    return series;
  elif IsBound(A!.space) then
    return List(series, Settled);
  fi;
  return List(series, function(f)
    _RustSemival.Expand(f, 0);
    if f!.precision = infinity then
      return f!.known;
    elif Length(A!.input.readers) > 0 then
      return f;
    fi;
    _RustSemival.Require(f!.pole = 0, "the function has a pole, which a ",
                         "truncated series cannot have");
    return _RustSemival.TruncatedLike(f, f!.known);
  end);
end;

# The element that they make.
_RustSemival.FunctionOn := function(A, g, numbers)
  local series;
  series := _RustSemival.SeriesOnBranches(A, g, numbers);
  if Length(series) = 1 then
    return series[1];
  fi;
  return series;
end;

_RustSemival.Dimension := function(A)
  if IsBound(A!.equation) then
    return 2;
  fi;
  return Length(A!.branches[1]);
end;

_RustSemival.RequireCoordinates := function(A, g, numbers)
  local others;
  others := Difference(_RustSemival.IndeterminatesIn(g), numbers);
  if IsBound(A!.input.flat) and not A!.input.number in others then
    others := Intersection(numbers, A!.input.parameters);
  fi;
  _RustSemival.Require(others = [], "<g> must be a function of the ",
    "coordinates, and none of them a parameter; name all ", Length(numbers),
    " of them, as in FunctionOnCurve(<A>, <g>, [x, y, ...])");
end;

# The numbers of the coordinates of a curve in g. `given` is [], or has a list
# of them.
_RustSemival.CoordinatesIn := function(A, g, given)
  local count, numbers;
  count := _RustSemival.Dimension(A);
  if given <> [] then
    _RustSemival.Require(_RustSemival.AreIndeterminates(given[1], count)
        and IsIdenticalObj(FamilyObj(given[1][1]), FamilyObj(g)),
      "<indeterminates> must be a list of ", count,
      " different indeterminates over the field of <g>");
    numbers := List(given[1], IndeterminateNumberOfLaurentPolynomial);
  elif IsBound(A!.equation) then
    numbers := A!.input.plane;
  elif IsBound(A!.space) then
    numbers := A!.space.numbers;
  else
    numbers := _RustSemival.Coordinates(FamilyObj(g), count);
  fi;
  _RustSemival.RequireCoordinates(A, g, numbers);
  return numbers;
end;
