# The branches of an equation as series: one of each class of conjugates, or all
# of them over a field in which the classes split. The input of a germ over such
# a finite field has a generator of it as `adjoined`. Over another such field it
# has the `roots` that were adjoined, and `guesses` at their conjugates.

local BaseField, ConjugacyClass, Guesses, Shared, Extended, SplitInput;

# The field over which branches are conjugate, or fail. Cyclotomics stand for
# their whole cyclotomic field.
BaseField := function(input)
  local elements;
  elements := Concatenation(input.point, input.coefficients);
  if IsBound(input.adjoined) then
    elements := [input.adjoined];
  fi;
  if IsCyc(elements[1]) then
    return CyclotomicField(Conductor(elements));
  fi;
  return _RustSemival.DomainOf(elements);
end;

# The truncated series of a polynomial in the indeterminate with this number.
_RustSemival.CutSeries := {f, precision, number} ->
  Objectify(_RustSemival.seriesType, rec(known := f, precision := precision,
    number := number, bound := true, flat := false));

# The record of a class. The kernel gives the coefficients of its branch in a
# root of a modulus over the domain, unless the branch is rational.
ConjugacyClass := function(input, domain, raw)
  local class, modulus, stem, pair;
  class := rec(field := domain, conjugates := 1);
  if raw.modulus = fail then
    pair := _RustSemival.Polynomials(input, raw.pair);
  else
    modulus := _RustSemival.Polynomial(
      rec(family := input.family, field := input.field), raw.modulus);
    class.conjugates := DegreeOfLaurentPolynomial(modulus);
    stem := _RustSemival.StemField(domain, modulus);
    class.field := stem.field;
    pair := _RustSemival.Polynomials(
      rec(number := input.number,
        family := _RustSemival.FamilyOver(One(stem.field), input.family,
                                          [input.number]),
        field := rec(decode := list ->
          List(list, c -> stem.Element(input.field.decode(c))))),
      raw.pair);
  fi;
  class.parametrization := pair;
  class.series := List(pair,
    f -> _RustSemival.CutSeries(f, raw.precision, input.number));
  return class;
end;

# Likely roots of the polynomials that were split. Those of a binomial are in a
# geometric progression.
Guesses := function(roots, count)
  local last;
  last := Last(roots);
  return DuplicateFreeList(Concatenation(roots, -roots, Concatenation(
    List(Concatenation([One(last)], roots), function(root)
      local ratio;
      ratio := last / root;
      return List([1 .. count], i -> root * ratio ^ i);
    end))));
end;

# The records of ParametrizationsOfBranches, for the input of a germ.
_RustSemival.Classes := function(input, N)
  local domain, raws, whole;
  input := ShallowCopy(input);
  domain := BaseField(input);
  if IsBound(input.guesses) then
    raws := _RustSemival.Answer(_RustSemival.GermReply(input,
              "split parametrizations", N, input.field.encode(input.guesses)));
  else
    raws := _RustSemival.AskGerm(input, "parametrizations", N);
  fi;
  # The kernel worked in the field that the coefficients generate. That gives
  # the classes over their cyclotomic field, unless one splits there.
  if IsCyclotomicCollection(domain) and IsBound(input.field.form) then
    whole := _RustSemival.CyclotomicField(Conductor(domain));
    if ForAny(List(raws, raw -> raw.modulus), f -> f <> fail
        and not _RustSemival.Call("is irreducible", whole.descriptor,
                  [[whole.encode(input.field.decode(f[1])), f[2]]])) then
      input.field := whole;
      raws := _RustSemival.AskGerm(input, "parametrizations", N);
    fi;
  fi;
  return List(raws, raw -> ConjugacyClass(input, domain, raw));
end;

# The first extension like this one that split a curve. Each has elements of its
# own, and those from two calls on one equation must mix.
Shared := function(field)
  local family, known, Like;
  family := FamilyObj(One(field));
  known := _RustSemival.Kept(FamilyObj(One(family!.baseField)), "splitting",
                             {} -> []);
  Like := other -> other!.baseField = family!.baseField
                   and other!.polCoeffs = family!.polCoeffs;
  if not ForAny(known, Like) then
    family!.isSplitting := true;
    Add(known, family);
  fi;
  return First(known, Like)!.wholeExtension;
end;

# The same germ over the field of a class.
Extended := function(input, field, count)
  local name;
  input := ShallowCopy(input);
  if IsFFECollection(field) then
    input.adjoined := PrimitiveRoot(field);
    _RustSemival.ChooseField(input, [[input.adjoined]]);
    return input;
  fi;
  Unbind(input.adjoined);
  field := Shared(field);
  input.family := RationalFunctionsFamily(FamilyObj(One(field)));
  for name in ["coefficients", "point", "roots"] do
    input.(name) := List(input.(name), c -> _RustSemival.Lift(c, One(field)));
  od;
  Add(input.roots, RootOfDefiningPolynomial(field));
  input.guesses := Guesses(input.roots, count);
  _RustSemival.ChooseField(input, [input.coefficients, input.point]);
  return input;
end;

SplitInput := A -> _RustSemival.Kept(A, "split", function()
  local advice, input, degree, classes, class;
  advice := "ParametrizationsOfBranches gives one of each class of conjugates";
  if IsBound(A!.withoutSplitting) then
    advice := A!.withoutSplitting;
  fi;
  input := ShallowCopy(A!.input);
  input.roots := [];
  degree := 1;
  while _RustSemival.Count(A) > 1 do
    classes := _RustSemival.Classes(input, 0);
    if Length(classes) = A!.count then
      break;
    fi;
    class := classes[PositionMaximum(classes, c -> c.conjugates)];
    degree := degree * class.conjugates;
    _RustSemival.Require(
      degree <= _RustSemival.mostTowerDegree or Characteristic(A) > 0,
      "the branches need a field of degree above ",
      _RustSemival.mostTowerDegree, "; ", advice);
    input := Extended(input, class.field, A!.count);
  od;
  return input;
end);

# All branches of an equation in their order, as pairs of truncated series with
# at least N terms.
_RustSemival.BranchSeries := {A, N} ->
  _RustSemival.Kept(A, Concatenation("series ", String(N)), {} -> Immutable(
    List(_RustSemival.Classes(SplitInput(A), N), class -> class.series)));

# With this many terms the branches generate the ring that the whole series do,
# since every later term is in the square of the maximal ideal.
_RustSemival.GeneratingTerms := A -> Maximum(
  _RustSemival.Singularity(A).conductor
  + 2 * List(SemigroupsOfBranches(A), Multiplicity));

# The algebra of an equation, as one that is given by polynomials.
_RustSemival.ParametrizedRing := function(A)
  if not IsBound(A!.equation) then
    return A;
  elif _RustSemival.Count(A) = 1 then
    return _RustSemival.OneBranch(A);
  fi;
  return _RustSemival.Kept(A, "ring", {} -> _RustSemival.ParametrizationOf(A,
    List(_RustSemival.BranchSeries(A, _RustSemival.GeneratingTerms(A)),
         pair -> List(pair, f -> f!.known))));
end;
