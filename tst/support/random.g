# Seeded random input, and the checks that several test files share.

Sample := rec(source := RandomSource(IsMersenneTwister, 1));

Sample.Seed := function(seed)
  Reset(Sample.source, seed);
end;

Sample.Pick := list -> Random(Sample.source, list);

# A polynomial of order `low` with a few more terms up to degree `high`.
Sample.Polynomial := function(x, low, high)
  return x ^ low + Sum([1 .. Sample.Pick([1 .. 3])],
    i -> Sample.Pick([-2, -1, 1, 2, 3]) * x ^ Sample.Pick([low + 1 .. high]));
end;

Sample.Curve := {x, count, size} -> List([1 .. count], function(_)
  local low;
  low := Sample.Pick([2 .. size]);
  return Sample.Polynomial(x, low, low + 5);
end);

# Like Sample.Curve, with coprime values at both ends.
Sample.PrimitiveCurve := function(x, count, size)
  local pols;
  repeat
    pols := Sample.Curve(x, count, size);
  until not ForAny(pols, IsConstantRationalFunction)
    and SemigroupOfValuesOfCurve_Global(pols) <> fail;
  return pols;
end;

Sample.Order := function(f)
  if IsZero(f) then
    return infinity;
  fi;
  return CoefficientsOfLaurentPolynomial(f)[2];
end;

# Substitutes polynomials in one indeterminate; the result is one too.
Sample.Substitute := {f, variables, values} ->
  Value(f, variables, values) * One(values[1]);

# Whether a result of Subduction_Local or Subduction_Global keeps its promise.
Sample.IsDivision := function(result, f, pols, values)
  local terms;
  terms := CoefficientsOfUnivariatePolynomial(result.remainder);
  f := f - Sample.Substitute(result.quotient, result.variables, pols);
  return Sample.Order(f - result.remainder) >= result.precision
    and ForAll([1 .. Length(terms)], i -> IsZero(terms[i])
          or (i > 1 and FactorizationsIntegerWRTList(i - 1, values) = []));
end;

# Whether pairs of exponent vectors are a minimal presentation for `values`.
# They are one if, in each Betti element, they join the classes of its
# factorisations into a tree.
Sample.IsMinimalPresentation := function(pairs, values)
  local degrees, degree, classes, edges, reached, class;
  degrees := Set(GeneratorsOfKernelCongruence(List(values, v -> [v])),
                 pair -> pair[1] * values);
  for degree in Union(degrees, List(pairs, pair -> pair[1] * values)) do
    classes := RClassesOfSetOfFactorizations(
                 FactorizationsIntegerWRTList(degree, values));
    edges := List(Filtered(pairs, pair -> pair[1] * values = degree),
      pair -> List(pair, side -> PositionProperty(classes, c -> side in c)));
    reached := [1];
    for class in classes do
      reached := Union(reached,
        Flat(Filtered(edges, edge -> Intersection(edge, reached) <> [])));
    od;
    if Length(edges) <> Length(classes) - 1
        or reached <> [1 .. Length(classes)] then
      return false;
    fi;
  od;
  return true;
end;

# Whether a result of ToricDeformation has the properties of the paper's family.
# `sign` is the weight of u: -1 locally, and 1 globally.
Sample.IsDeformation := function(D, sign)
  local all, values, x, exponents, weights, scaled;
  all := Concatenation(D.variables, [D.parameter]);
  x := IndeterminateOfLaurentPolynomial(D.basis[1]);
  values := List(D.basis, DegreeOfLaurentPolynomial);
  if sign = -1 then
    values := List(D.basis, Sample.Order);
  fi;
  exponents := function(f)
    local external;
    external := ExtRepPolynomialRatFun(f);
    return List(external{[1, 3 .. Length(external) - 1]}, monomial ->
      List(all, v -> DegreeIndeterminate(PolynomialByExtRep(FamilyObj(f),
                       [monomial, external[2]]), v)));
  end;
  weights := Concatenation(values, [sign]);
  # A homogeneous family vanishes if it does at one nonzero u.
  scaled := Concatenation(List(D.homogenization,
    h -> Sample.Substitute(h, [D.parameter], [3 * One(x)])), [3 * One(x)]);
  return ForAll(D.family, H -> Length(Set(exponents(H) * weights)) = 1
           and Sample.Order(Sample.Substitute(H, all, scaled)) >= D.precision)
    and ForAll(D.ideal, G -> Sample.Order(
          Sample.Substitute(G, D.variables, D.basis)) >= D.precision)
    and List(D.family, H -> Value(H, [D.parameter], [One(x)])) = D.ideal
    and List(D.family, H -> Value(H, [D.parameter], [Zero(x)])) = D.binomials
    and Sample.IsMinimalPresentation(List(D.binomials,
          F -> List(exponents(F), e -> e{[1 .. Length(values)]})), values);
end;

# The result of numericalsgps's own function.
Sample.Original := function(f, arguments...)
  local caught;
  UseRustSemival(false);
  caught := CALL_WITH_CATCH(f, arguments);
  UseRustSemival(true);
  return caught[2];
end;
