# Riemann-Roch spaces and codes, against substitution and resultants.

Spaces := rec();

# The points at which a sample has places to offer: singular ones, those on the
# lines of the coordinates, and over a finite field some others.
Spaces.Points := function(K, F, C)
  local points;
  points := Filtered(Tuples([0, 1, -1] * One(K), 3),
    point -> not IsZero(point) and IsZero(Projective.At(F, point)));
  if IsFFECollection(K) and Size(K) <= 4 then
    Append(points, Projective.Zeros(GF(Size(K) ^ 2), [F]));
  elif IsFFECollection(K) and Size(K) <= 16 then
    Append(points, Projective.Zeros(K, [F]));
  fi;
  return Concatenation(points,
    ListX(SingularPointsOfCurve(C), [1 .. 3], {s, _} -> s.point));
end;

# The numerator and the denominator of a function, as forms of one degree.
Spaces.Forms := function(K, f)
  local parts, v, degree;
  parts := List([ExtRepNumeratorRatFun(f), ExtRepDenominatorRatFun(f)],
                external -> PolynomialByExtRep(FamilyObj(f), external));
  degree := Maximum(ListX(parts, Projective.Exponents, {_, e} -> Sum(e)));
  v := Projective.Coordinates(K);
  return List(parts, G -> Sum(ListN(Projective.Exponents(G),
    Projective.Coefficients(G), {e, c} -> c * Product(ListN(v, e, \^))
                                          * v[3] ^ (degree - Sum(e)))));
end;

# The order of a form at three series, which are lists of `count` coefficients.
Spaces.Order := function(G, branch, count)
  local Times, one, powers, Power, sum;
  Times := {a, b} -> Concatenation(ProductCoeffs(a, b), 0 * a){[1 .. count]};
  one := One(branch[1][1]);
  powers := List(branch, f -> [0 * f + [one]]);
  Power := function(i, n)
    while Length(powers[i]) <= n do
      Add(powers[i], Times(Last(powers[i]), branch[i]));
    od;
    return powers[i][n + 1];
  end;
  sum := Sum(ListN(Projective.Exponents(G), Projective.Coefficients(G),
    {e, c} -> _RustSemival.Lift(c, one)
              * Times(Times(Power(1, e[1]), Power(2, e[2])), Power(3, e[3]))));
  return PositionProperty(Concatenation(sum, [one]), c -> not IsZero(c)) - 1;
end;

# For each branch at a point, over the closure, the orders of some quotients.
Spaces.Orders := function(F, point, quotients)
  local chart, kept, values, germ, count, orders, class, branch, found;
  chart := Last([1 .. 3], i -> not IsZero(point[i]));
  kept := Difference([1 .. 3], [chart]);
  values := List([1, 2], i -> UnivariatePolynomialByCoefficients(
    FamilyObj(point[1]), [0, 1] * point[chart], i));
  Add(values, One(values[1]), chart);
  germ := Projective.At(F, values);
  count := 8;
  repeat
    count := 2 * count;
    orders := [];
    for class in ParametrizationsOfBranches(germ, count, point{kept}) do
      branch := List(class.parametrization, f -> Concatenation(
        CoefficientsOfUnivariatePolynomial(f),
        [1 .. count] * Zero(CoefficientsFamily(FamilyObj(f)))){[1 .. count]});
      Add(branch, 0 * branch[1] + [One(branch[1][1])], chart);
      found := List(quotients,
                    parts -> List(parts, G -> Spaces.Order(G, branch, count)));
      Append(orders, ListWithIdenticalEntries(class.conjugates, found));
    od;
  until not count in Flat(orders);
  return List(orders, list -> List(list, pair -> pair[1] - pair[2]));
end;

# The number of poles of a function: the degree in x of its characteristic
# polynomial over K(x), once that is primitive.
Spaces.PoleCount := function(K, F, parts)
  local T, affine, found, coefficients;
  T := X(K, 3);
  affine := List(parts, G -> Projective.Affine(K, G));
  found := Resultant(Projective.Affine(K, F), T * affine[2] - affine[1], 2);
  coefficients := Filtered(PolynomialCoefficientsOfPolynomial(found, 3),
                           c -> not IsZero(c));
  return Maximum(List(coefficients, c -> DegreeIndeterminate(c, 1))) -
    DegreeIndeterminate(Iterated(coefficients,
        {a, b} -> Gcd(PolynomialRing(K, [1]), a, b)), 1);
end;

# Whether no combination of some quotients vanishes on the curve.
Spaces.AreIndependent := function(K, quotients)
  local common, numerators, monomials;
  common := Product(Set(quotients, parts -> Projective.Affine(K, parts[2])));
  numerators := List(quotients, parts -> Projective.Affine(K, parts[1])
                       * Quotient(common, Projective.Affine(K, parts[2])));
  monomials := Union(List(numerators, Projective.Exponents));
  return Length(quotients) = RankMat(List(numerators, function(G)
    local row;
    row := List(monomials, _ -> Zero(K));
    row{List(Projective.Exponents(G), e -> Position(monomials, e))} :=
      Projective.Coefficients(G);
    return row;
  end));
end;

# Whether the orders of a basis at the points of D, and the number of poles of
# one function, show that it lies in L(D). From the degree 2g on, the least
# order on each branch must be just what D allows.
Spaces.LiesIn := function(K, F, C, D, basis)
  local quotients, index, poles, isExact, seen, places, orders, conjugates,
        allowed, pair;
  quotients := List(basis, f -> Spaces.Forms(K, f));
  isExact := Sum(D, pair -> pair[2] * Degree(pair[1])) >= 2 * Genus(C);
  index := Sample.Pick([1 .. Length(basis)]);
  poles := 0;
  seen := [];
  for pair in D do
    places := PlacesOfCurve(C, pair[1].point);
    if not pair[1] in seen then
      Append(seen, places);
      orders := Spaces.Orders(F, pair[1].point, quotients);
      conjugates := Sum(places, Degree) / Length(orders);
      allowed := SortedList(ListX(places, P -> [1 .. Degree(P) / conjugates],
        {P, _} -> -Sum(Filtered(D, pair -> pair[1] = P), Last)));
      allowed := SortedList(List(orders, Minimum)) - allowed;
      if Minimum(allowed) < 0 or (isExact and Maximum(allowed) > 0) then
        return false;
      fi;
      poles := poles + conjugates * Sum(orders, o -> Maximum(0, -o[index]));
    fi;
  od;
  return Spaces.AreIndependent(K, quotients)
    and Spaces.PoleCount(K, F, quotients[index]) = poles;
end;

# The curve of a form, or of its affine part.
Spaces.Curve := {K, F} ->
  ProjectivePlaneCurve(Sample.Pick([F, Projective.Affine(K, F)]), K);

# The theorem of Riemann and Roch, and Clifford's, for a random divisor.
Spaces.HoldsRiemannRoch := function(K, F)
  local C, points, D, degree, g, basis;
  C := Spaces.Curve(K, F);
  points := Spaces.Points(K, F, C);
  if points = [] then
    return true;
  fi;
  D := List([1 .. Sample.Pick([1 .. 4])], _ ->
    [Sample.Pick(PlacesOfCurve(C, Sample.Pick(points))),
     Sample.Pick([-2 .. 3])]);
  g := Genus(C);
  degree := {} -> Sum(D, pair -> pair[2] * Degree(pair[1]));
  if Sample.Pick([1 .. 3]) > 1 and degree() < 2 * g then
    Add(D, [D[1][1], QuoInt(2 * g - degree() - 1, Degree(D[1][1])) + 1]);
  fi;
  basis := RiemannRochBasis(C, D);
  return Length(basis) >= degree() + 1 - g
    and Length(basis) <= Maximum(0, degree() + 1 - g, degree() / 2 + 1)
    and (basis = [] or Spaces.LiesIn(K, F, C, D, basis));
end;

# A place of degree one, or fail.
Spaces.Pole := function(K, F, C)
  local places;
  places := Concatenation(List(Spaces.Points(K, F, C),
    point -> Filtered(PlacesOfCurve(C, point), P -> Degree(P) = 1)));
  if places = [] then
    return fail;
  fi;
  return Sample.Pick(places);
end;

# A semigroup with g gaps, whose generators are pole orders, is the right one.
Spaces.HasItsSemigroup := function(K, F)
  local C, P, S, quotients;
  C := Spaces.Curve(K, F);
  P := Spaces.Pole(K, F, C);
  if P = fail then
    return true;
  fi;
  S := WeierstrassSemigroup(C, P);
  quotients := List(FunctionsWithPolesAt(C, P), f -> Spaces.Forms(K, f));
  return Genus(S) = Genus(C)
    and (-MinimalGenerators(S)) in Spaces.Orders(F, P.point, quotients)
    and List(quotients, parts -> Spaces.PoleCount(K, F, parts))
        = MinimalGenerators(S);
end;

Spaces.Span := rows -> Filtered(TriangulizedMat(rows), row -> not IsZero(row));

# Whether the code is spanned by the values of a basis, where no denominator
# vanishes, and has the dimension of L(mP) less that of L(mP - D). A column is
# right up to a factor if shortening the code there gives that of L(mP - Q).
Spaces.HasItsCode := function(K, F)
  local C, P, m, places, M, Values, Agrees, j;
  C := Spaces.Curve(K, F);
  P := Spaces.Pole(K, F, C);
  if P = fail or Length(PlacesOfCurve(C)) < 2 then
    return true;
  fi;
  places := Difference(PlacesOfCurve(C), [P]);
  m := Sample.Pick([0 .. 2 * Genus(C) + Minimum(Length(places), 8)]);
  M := OnePointCodeMatrix(C, P, m);
  Values := function(parts, Q)
    parts := List(parts, G -> Projective.At(G, Q.point));
    if IsZero(parts[2]) then
      return fail;
    fi;
    return parts[1] / parts[2];
  end;
  Agrees := function(rows, D)
    local values, plain;
    values := List(RiemannRochBasis(C, D),
                   f -> List(places, Q -> Values(Spaces.Forms(K, f), Q)));
    plain := Filtered([1 .. Length(places)],
                      i -> ForAll(values, row -> row[i] <> fail));
    return plain = [] or CallFuncList(\=, List([rows, values], list ->
      Spaces.Span(Concatenation(List(list, row -> List(plain, i -> row[i])),
                                [0 * plain * One(K)]))));
  end;
  j := Sample.Pick([1 .. Length(places)]);
  return IsOne(Product(M[1])) and RankMat(M) = Length(M) and Agrees(M, [[P, m]])
    and Agrees(List(NullspaceMat(List(M, row -> [row[j]])), v -> v * M),
               [[P, m], [places[j], -1]])
    and Length(M) = Length(RiemannRochBasis(C, [[P, m]])) - Length(
      RiemannRochBasis(C, Concatenation([[P, m]], List(places, Q -> [Q, -1]))));
end;
