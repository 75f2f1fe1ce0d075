# Curves in space and their equations, against plain linear algebra.

InSpace := rec();

InSpace.Coordinates := {field, count} -> List([1 .. count], n -> X(field, n));

# The exponents of the monomials up to a degree.
InSpace.Monomials := {count, degree} -> List(
  OrderedPartitions(degree + count + 1, count + 1), p -> p{[1 .. count]} - 1);

InSpace.Power := {list, exponents} -> Product(ListN(list, exponents, POW));

InSpace.Rank := function(rows, one)
  rows := List(Filtered(rows, row -> not IsZero(row)), row -> row * one);
  if rows = [] then
    return 0;
  fi;
  return RankMat(rows);
end;

InSpace.Terms := {f, variables} -> _RustSemival.Terms(FamilyObj(f),
  ExtRepPolynomialRatFun(f),
  List(variables, IndeterminateNumberOfLaurentPolynomial));

# The rank of the values of the monomials up to a degree on some components.
InSpace.HilbertFunction := function(components, degree)
  local common, rows, width;
  common := Product(Flat(components), DenominatorOfRationalFunction) ^ degree;
  rows := List(InSpace.Monomials(Length(components[1]), degree), a ->
    List(components, c -> CoefficientsOfUnivariatePolynomial(
                            InSpace.Power(c, a) * common)));
  width := Maximum(List(Concatenation(rows), Length));
  return InSpace.Rank(List(rows, row -> Concatenation(List(row,
    part -> part + 0 * [1 .. width] * LeadingCoefficient(common)))),
    One(LeadingCoefficient(common)));
end;

# Whether the equations vanish, and their leading monomials leave as many others
# as the curve has independent ones, up to past their degrees.
InSpace.AreEquations := function(components, variables)
  local found, leads;
  found := EquationsOfCurve(components, variables);
  leads := List(found, f -> First(SortedList(List(
    InSpace.Terms(f, variables).exponents, a -> [-Sum(a), Reversed(a)])))[2]);
  return ForAll(found, f -> ForAll(components,
                              c -> IsZero(Sample.Substitute(f, variables, c))))
    and ForAll(Maximum(List(leads, Sum)) + [0, 2], degree ->
      InSpace.HilbertFunction(components, degree)
      = Number(InSpace.Monomials(Length(variables), degree),
               a -> not ForAny(leads, lead -> Minimum(a - lead) >= 0)));
end;
