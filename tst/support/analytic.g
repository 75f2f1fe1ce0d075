# Normal forms, against plain methods.

Analytic := rec();

Analytic.Unit := {} -> Sample.Pick([1, -1, 2, 3, 1 / 2]);

Analytic.Exponents := f -> PositionsProperty(
  CoefficientsOfUnivariatePolynomial(f), c -> not IsZero(c)) - 1;

# A plane branch with these first orders, and a few more terms.
Analytic.Branch := function(t, n, m)
  local y;
  repeat
    y := t ^ m + Sum([1 .. Sample.Pick([1 .. 4])],
                     _ -> Analytic.Unit() * t ^ Sample.Pick([m + 1 .. m + 12]));
  until Gcd(Concatenation([n], Analytic.Exponents(y))) = 1;
  return [t ^ n, y];
end;

# The same branch in other coordinates and another parameter. The terms from
# `cut` on are dropped.
Analytic.Hidden := function(t, pair, cut)
  local parameter, Higher, x, y;
  parameter := Analytic.Unit() * t + Sample.Pick([-1, 0, 2]) * t ^ 2
               + Sample.Pick([0, 1]) * t ^ 4;
  pair := List(pair, f -> Value(f, parameter) mod t ^ cut);
  Higher := {} -> Sample.Pick([-1, 1, 2]) * pair[1] ^ Sample.Pick([0, 1, 2])
                  * Sample.Pick(pair) * Sample.Pick(pair);
  x := Analytic.Unit() * pair[1] + Sample.Pick([0, 1]) * pair[2] + Higher();
  y := Analytic.Unit() * pair[2] + Higher();
  return List(Sample.Pick([[x, y], [y, x], [x + 3 * y, x], [x + 1, y - x],
                           [x * y, y + x ^ 2, x]]), f -> f mod t ^ cut);
end;

# Whether a pair has the shape of a normal form. The values of its differentials
# are one more than the orders of their basis.
Analytic.IsNormalForm := function(pair)
  local n, S, values, later;
  n := Sample.Order(pair[1]);
  S := SemigroupOfValuesOfCurve_Local(pair);
  values := (1 + List(GeneratorsKahlerDifferentials_Local(pair), Sample.Order))
            + S;
  later := Analytic.Exponents(pair[2]);
  return Analytic.Exponents(pair[1]) = [n]
    and later[1] = MinimalGenerators(S)[2]
    and IsOne(CoefficientsOfLaurentPolynomial(pair[2])[1][1])
    and Concatenation(later, [infinity])[2] = ZariskiInvariant(pair)
    and not ForAny(later{[3 .. Length(later)]}, i -> i + n in values);
end;

# Whether the maps take a curve to its form, by substitution. They are
# invertible, since both sides are primitive with one semigroup.
Analytic.MapsHold := function(curve, order)
  local M;
  M := AnalyticNormalFormMaps(curve, order);
  return M.normalForm = AnalyticNormalForm(curve)
    and Sample.Order(M.parameter) = 1 and ForAll([1, 2], i -> Sample.Order(
      Sample.Substitute(M.coordinates[i], M.variables, M.parametrization) -
      Value(M.normalForm[i], M.parameter)) >= order);
end;

# The numbers of the claims that fail for a branch.
Analytic.Faults := function(t, pair)
  local S, form, hidden, moduli, other;
  S := SemigroupOfValuesOfCurve_Local(pair);
  form := AnalyticNormalForm(pair);
  hidden := Analytic.Hidden(t, pair, Conductor(S) + 2 * Multiplicity(S));
  moduli := Analytic.Exponents(form[2]);
  moduli := moduli{[3 .. Length(moduli)]};
  other := List(moduli, i -> [form[1], form[2] + t ^ i / 7]);
  return Positions([Analytic.IsNormalForm(form),
    AnalyticNormalForm(form) = form,
    Analytic.IsNormalForm(AnalyticNormalForm(hidden)),
    IsAnalyticallyEquivalent(hidden, form),
    not ForAll(CoefficientsOfUnivariatePolynomial(pair[2]), IsRat)
      or AnalyticNormalForm(hidden) = form,
    Analytic.MapsHold(pair, Conductor(S) + 3),
    Analytic.MapsHold(hidden, Sample.Pick([0 .. Conductor(S)])),
    not ForAny(other, curve -> IsAnalyticallyEquivalent(hidden, curve))],
    false);
end;

# The table of Hefez and Hernandes for multiplicity 4. A row has the Zariski
# invariant, and the values of differentials that are not in the semigroup.
Analytic.Table := function(generators)
  local v, q, Below, rows, j, k;
  v := generators[2];
  q := QuoInt(v, 4);
  Below := {top, count} -> top - 4 * [1 .. count];
  if Length(generators) = 3 then
    return [[generators[3] - v, Set(Below(generators[3] + v, v / 2 - 1))]];
  fi;
  rows := [[infinity, []]];
  for j in [2 .. QuoInt(v, 2)] do
    Add(rows, [3 * v - 4 * j, Set(Below(3 * v, j - 1))]);
  od;
  for j in [2 .. q] do
    for k in [j - 1 .. q] do
      Add(rows, [2 * v - 4 * j, Union(Below(2 * v, j - 1), Below(3 * v, k))]);
    od;
  od;
  return Set(rows);
end;

Analytic.Rows := S -> SortedList(List(NormalFormStrata(S), s -> [s.zariski,
  Filtered([1 .. Conductor(S)], n -> n - 1 in s.values and not n in S)]));

# Whether the normal form of a branch is in the one stratum that has its values.
Analytic.IsInItsStratum := function(strata, pair)
  local form, own, point, At;
  form := AnalyticNormalForm(pair);
  own := Filtered(strata, s -> MinimalGenerators(s.values)
           = List(GeneratorsKahlerDifferentials_Local(pair), Sample.Order));
  point := List(own[1].parameters, a -> Concatenation(
    CoefficientsOfUnivariatePolynomial(form[2]), 0 * [1 .. 200])[
      1 + Int(Filtered(String(a), IsDigitChar))]);
  At := f -> Value(f, own[1].parameters, point);
  if point = [] then
    At := IdFunc;
  fi;
  return Length(own) = 1 and own[1].tjurina = TjurinaNumber(pair)
    and List(own[1].normalForm, At) = form
    and Number(own[1].cells, cell -> ForAll(cell.zero, f -> IsZero(At(f)))
               and not ForAny(cell.nonzero, f -> IsZero(At(f)))) = 1;
end;

# The same for a member of each form, with a further term. Its parameters often
# have special values.
Analytic.TryStrata := function(S, t)
  local strata, Member;
  strata := NormalFormStrata(S, t);
  Member := stratum -> [stratum.normalForm[1], t ^ (Conductor(S) - 5)
    + Value(stratum.normalForm[2], Concatenation([t], stratum.parameters),
        Concatenation([t], List(stratum.parameters,
          _ -> Sample.Pick([0, 0, 1, -1 / 2, 19 / 18, 29 / 18]))))];
  return List(Filtered(List(strata, Member),
                       pair -> SemigroupOfValuesOfCurve_Local(pair) = S
                         and Set(Filtered(CoefficientsOfUnivariatePolynomial(
                           pair[2]), c -> c <> 0){[1, 2]}) = [1]),
              pair -> Analytic.IsInItsStratum(strata, pair));
end;
