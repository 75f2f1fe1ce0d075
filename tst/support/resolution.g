# What the resolution gives, against plain methods.

Resolved := rec();

# Whether the divisors are those of a resolution: the total transform meets none
# of them, adjunction holds, and A'Campo's formula gives 2 delta - r + 1.
Resolved.IsResolution := function(A)
  local all, count;
  all := ResolutionData(A);
  count := NumberOfBranches(A);
  return ForAll(all, E -> E.multiplicity = Sum(E.values)
      and IsZero(E.selfIntersection * E.values
        + Sum(all{E.neighbours}, D -> D.values)
        + Sum(IdentityMat(count){E.branches}))
      and E.selfIntersection * (E.discrepancy + 1)
          + Sum(all{E.neighbours}, D -> D.discrepancy) = -2)
    and SortedList(Concatenation(List(all, E -> E.branches))) = [1 .. count]
    and Sum(all, E -> E.multiplicity
                      * (Length(E.neighbours) + Length(E.branches) - 2))
        = 2 * DegreeOfSingularity(A) - count;
end;

# The codimension of the multiplier ideal of a coefficient, by unloading and the
# formula of Hoskin and Deligne.
Resolved.Codimension := function(all, coefficient)
  local form, canonical, values, excess;
  form := IdentityMat(Length(all));
  form := ListN(all, form,
                {E, row} -> Sum(form{E.neighbours}) + E.selfIntersection * row);
  canonical := List(all, E -> E.discrepancy);
  values := List(all, E ->
    Maximum(0, Int(coefficient * E.multiplicity) - E.discrepancy));
  repeat
    excess := PositionProperty(form * values, n -> n > 0);
    if excess <> fail then
      values[excess] := values[excess] + 1;
    fi;
  until excess = fail;
  return values * form * (values + canonical) / (-2);
end;

# Whether the spectrum below 0 counts the jumps of those codimensions.
Resolved.HasItsJumps := function(A)
  local all, candidates, lengths, jumps, spectrum;
  all := ResolutionData(A);
  candidates := Union(
    List(all, E -> [0 .. E.multiplicity - 1] / E.multiplicity));
  lengths := List(candidates, c -> Resolved.Codimension(all, c));
  jumps := Filtered(List([2 .. Length(candidates)],
    i -> [candidates[i], lengths[i] - lengths[i - 1]]), pair -> pair[2] > 0);
  spectrum := SpectrumOfCurve(A);
  return JumpingNumbers(A) = Concatenation(List(jumps, First), [1])
    and LogCanonicalThreshold(A) = JumpingNumbers(A)[1]
    and Filtered(spectrum, pair -> pair[1] < 0) = List(jumps, p -> p - [1, 0])
    and spectrum = Reversed(List(spectrum, pair -> [-pair[1], pair[2]]))
    and Sum(spectrum, Last)
        = 2 * DegreeOfSingularity(A) - NumberOfBranches(A) + 1;
end;

# Whether some order of the branches of one curve gives the type of another.
Resolved.HaveOneType := function(A, B)
  local types;
  types := List([A, B], Curves.Type);
  return NumberOfBranches(A) = NumberOfBranches(B)
    and ForAny(PermutationsList([1 .. NumberOfBranches(A)]),
               p -> [types[1][1]{p}, types[1][2]{p}{p}] = types[2]);
end;
