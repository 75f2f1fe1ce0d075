# Projective curves: the table, samples, and plain methods for points and genus.

Projective := rec();

# The number of rows of the table, and the names of those that fail.
Projective.CheckTable := function()
  local cases, IsRight;
  cases := Cases.Table("projective.tsv");
  IsRight := function(case)
    local F;
    F := Cases.Input(case);
    if case.genus = "error" then
      return Forms.Says(Forms.Ask(GeometricGenus, F), "the curve is not");
    fi;
    return GeometricGenus(F) = Int(case.genus) and (case.point = "-"
      or MinimalGenerators(WeierstrassSemigroup(F, EvalString(case.point)))
         = EvalString(case.semigroup));
  end;
  return [Length(cases),
          List(Filtered(cases, case -> not IsRight(case)), case -> case.name)];
end;

Projective.Coordinates := K -> List([1 .. 3], i -> X(K, i));

Projective.Number := function(K)
  if IsFinite(K) then
    return Sum(Basis(K), b -> b * Sample.Pick([0 .. 1000]) * One(K));
  fi;
  return (Sample.Pick([-2 .. 2]) + Sample.Pick([0, 0, 1]) * PrimitiveElement(K))
         * One(K);
end;

Projective.Form := function(K, degree)
  local v;
  v := Projective.Coordinates(K);
  return SumX([0 .. degree], i -> [0 .. degree - i], {i, j} ->
    Projective.Number(K) * v[1] ^ i * v[2] ^ j * v[3] ^ (degree - i - j));
end;

Projective.Matrix := function(K)
  local M;
  repeat
    M := List([1 .. 3], _ -> List([1 .. 3],
           _ -> Sample.Pick([0, 1, 1]) * Projective.Number(K)));
  until not IsZero(DeterminantMat(M));
  return M;
end;

# Its points are the products of those of F with the inverse of M.
Projective.Moved := function(K, F, M)
  local v;
  v := Projective.Coordinates(K);
  return Projective.At(F,
                       List([1 .. 3], j -> Sum([1 .. 3], i -> v[i] * M[i][j])));
end;

Projective.Exponents := F -> List(
  _RustSemival.OddEntries(ExtRepPolynomialRatFun(F)), function(monomial)
    local list;
    list := [0, 0, 0];
    list{_RustSemival.OddEntries(monomial)} :=
      _RustSemival.EvenEntries(monomial);
    return list;
  end);

Projective.Coefficients := F ->
  _RustSemival.EvenEntries(ExtRepPolynomialRatFun(F));

# F at three objects of a ring, into which its coefficients are lifted.
Projective.At := function(F, values)
  local one;
  one := Product(values) ^ 0;
  return Sum(ListN(Projective.Exponents(F), Projective.Coefficients(F),
    {e, c} -> Product(ListN(values, e, \^), _RustSemival.Lift(c, one))),
    0 * one);
end;

# The strict transform under (x : y : z) -> (yz : xz : xy).
Projective.Cremona := function(K, F)
  local v, exponents, top;
  v := Projective.Coordinates(K);
  exponents := Projective.Exponents(F);
  top := List(TransposedMat(exponents), Maximum);
  return Sum(ListN(exponents, Projective.Coefficients(F),
                   {e, c} -> c * Product(ListN(v, top - e, \^))), 0 * F);
end;

# A form in all three coordinates, often with conjugate or deep singular points,
# and often in special position. It need not be reduced or irreducible.
Projective.Equation := function(K)
  local v, Form, F;
  v := Permuted(Projective.Coordinates(K), Sample.Pick(AsList(Group((1, 2),
                                                               (1, 2, 3)))));
  Form := degree -> Projective.Form(K, degree);
  repeat
    F := Sample.Pick([
      {} -> Form(Sample.Pick([1 .. 4])),
      {} -> Sum([1 .. Sample.Pick([3, 4])], function(_)
        local i, j;
        i := Sample.Pick([0 .. 5]);
        j := Sample.Pick([0 .. 5 - i]);
        return Projective.Number(K) * v[1] ^ i * v[2] ^ j * v[3] ^ (5 - i - j);
      end),
      {} -> Form(2) ^ 2 + v[1] ^ 2 * Form(2),
      {} -> Form(2) ^ 2 * v[2] + v[1] ^ 3 * Form(2),
      {} -> Form(2) ^ 2 + Form(2) * Form(1) ^ 2,
      {} -> (v[1] ^ 2 * v[3] + v[2] ^ 3) * Form(1) + v[1] * v[2] ^ 2 * Form(1),
      {} -> Projective.Cremona(K, Form(2) * v[1] + v[2] ^ 2 * Form(1))])();
    if Sample.Pick([1 .. 3]) = 1 then
      F := Projective.Moved(K, F, Projective.Matrix(K));
    fi;
  until Length(_RustSemival.IndeterminatesIn(F)) = 3;
  return F;
end;

Projective.Affine := {K, F} ->
  Projective.At(F, [X(K, 1), X(K, 2), One(X(K, 1))]);

# The genus, or the reason why there is none.
Projective.Verdict := function(F, K)
  local message;
  message := Cases.Message(GeometricGenus, [F, K]);
  if message = fail then
    return GeometricGenus(F, K);
  fi;
  return message;
end;

# A form that has a genus.
Projective.Integral := function(K)
  local F;
  repeat
    F := Projective.Equation(K);
  until IsInt(Projective.Verdict(F, K));
  return F;
end;

Projective.Plane := K -> Concatenation(
  ListX(K, K, {a, b} -> [a, b, One(K)]), List(K, a -> [a, One(K), Zero(K)]),
  [[1, 0, 0] * One(K)]);

Projective.Zeros := {L, forms} -> Filtered(Projective.Plane(L),
  point -> ForAll(forms, F -> IsZero(Projective.At(F, point))));

Projective.Jacobian := F ->
  Concatenation([F], List([1 .. 3], i -> Derivative(F, i)));

# Whether the singular points over the extension of this degree are those that a
# search finds, and their germs are singular.
Projective.HasItsSingularPoints := function(K, F, degree)
  local found;
  if Cases.Message(SingularPointsOfCurve, [F, K]) <> fail then
    return Projective.HasRepeatedFactor(F);
  fi;
  found := SingularPointsOfCurve(F, K);
  return Sum(Filtered(found, s -> degree mod s.degree = 0), s -> s.degree)
    = Length(Projective.Zeros(GF(Size(K) ^ degree), Projective.Jacobian(F)))
    and ForAll(found, s -> Multiplicity(s.algebra) > 1
      and ForAll(Projective.Jacobian(F),
                 G -> IsZero(Projective.At(G, s.point))));
end;

# A reduced curve meets most lines over a large field in distinct points.
Projective.HasRepeatedFactor := function(F)
  local L, t;
  L := GF(Characteristic(F), 6);
  t := X(L, 1);
  return ForAll([1 .. 20], function(_)
    local f;
    f := Projective.At(F, List([1 .. 3],
           _ -> Projective.Number(L) * t + Projective.Number(L)));
    return IsZero(f) or Degree(f) < Sum(Projective.Exponents(F)[1])
           or Degree(Gcd(f, Derivative(f))) > 0;
  end);
end;

# The genus formula, from the germs.
Projective.PlainGenus := C -> Binomial(Degree(C) - 1, 2) - Sum(
  SingularPointsOfCurve(C), s -> s.degree * DegreeOfSingularity(s.algebra));

# Whether the places of degree one are over the points that a search finds, and
# their number is within the bound of Hasse and Weil.
Projective.HasItsPlaces := function(K, F)
  local C, places, singular, q;
  C := ProjectivePlaneCurve(F, K);
  places := PlacesOfCurve(C);
  singular := Projective.Zeros(K, Projective.Jacobian(F));
  q := Size(K);
  return IsSSortedList(places)
    and SortedList(Filtered(List(places, P -> P.point), p -> not p in singular))
        = Difference(Projective.Zeros(K, [F]), singular)
    and ForAll(singular, p -> Filtered(places, P -> P.point = p)
                 = Filtered(PlacesOfCurve(C, p), P -> Degree(P) = 1))
    and (Length(places) - q - 1) ^ 2 <= 4 * GeometricGenus(C) ^ 2 * q;
end;

# Whether the numbers of places over the extensions up to the degree g + 1 fit a
# zeta function of genus g, whose numerator has a symmetry.
Projective.HasItsZetaFunction := function(K, F)
  local g, q, sums, c, n;
  g := GeometricGenus(F, K);
  q := Size(K);
  sums := List([1 .. g + 1],
               n -> Length(PlacesOfCurve(F, GF(q ^ n))) - q ^ n - 1);
  c := [1];
  for n in [1 .. g + 1] do
    c[n + 1] := sums{[1 .. n]} * Reversed(c) / n;
  od;
  return ForAll(c, IsInt) and c[g + 2] = q * Concatenation([0], c)[g + 1];
end;

# Whether the genus, or the reason against it, is the same in other coordinates,
# for the affine equation, and after a Cremona map.
Projective.IsInvariant := function(K, F)
  local verdict, moved, others;
  verdict := Projective.Verdict(F, K);
  moved := Projective.Moved(K, F, Projective.Matrix(K));
  others := [moved];
  if IsInt(verdict) then
    Add(others, Projective.Cremona(K, moved));
  fi;
  others := Filtered(others, G -> Length(_RustSemival.IndeterminatesIn(G)) = 3);
  if IsInt(verdict) then
    Add(others, Projective.Affine(K, F));
  fi;
  return ForAll(others, G -> Projective.Verdict(G, K) = verdict)
    and (not IsInt(verdict)
         or Projective.PlainGenus(ProjectivePlaneCurve(F, K)) = verdict);
end;

# Whether y^n = f(x), in random coordinates, has the genus of Hurwitz's formula.
# The characteristic is 0 or above 5, and f has a simple root.
Projective.HasTheGenusOfHurwitz := function(K, n)
  local v, orders, degree, F;
  v := Projective.Coordinates(K);
  orders := Concatenation([1], List([1 .. Sample.Pick([1 .. 3])],
                                    _ -> Sample.Pick([1, 1, 2, 3])));
  degree := Maximum(n, Sum(orders));
  F := v[2] ^ n * v[3] ^ (degree - n) - v[3] ^ (degree - Sum(orders))
       * Product([1 .. Length(orders)], i -> (v[1] - i * v[3]) ^ orders[i]);
  return GeometricGenus(Projective.Moved(K, F, Projective.Matrix(K)), K)
    = Sum(Concatenation(orders, [Sum(orders)]), m -> n - Gcd(n, m)) / 2 - n + 1;
end;

# The samples on which a check fails, as pairs of a field and a form.
Projective.Failures := {fields, count, Make, Check} -> Filtered(
  ListX(fields, [1 .. count], {K, _} -> [K, Make(K)]),
  pair -> not Check(pair[1], pair[2]));
