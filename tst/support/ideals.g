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

# Branches whose whole curves pass through the origin only at the parameter 0.
InSpace.Branches := function(t, count, dimension)
  return Curves.Valid({} -> List(Curves.Branches(t, count, dimension),
    function(branch)
      branch[Sample.Pick([1 .. dimension])] := t ^ Sample.Pick([1 .. 4]);
      return branch;
    end));
end;

# The equations of the same germ in other coordinates, at a point, and with a
# component elsewhere.
InSpace.Hidden := function(equations, variables, point)
  local images, places;
  places := Sample.Pick(Arrangements([1 .. Length(variables)], 3));
  images := variables - point;
  images[places[1]] := images[places[1]]
    + (Sample.Pick([0, 1]) + images[places[3]]) * images[places[2]];
  images[places[3]] := images[places[3]] - images[places[1]];
  equations := List(equations, f -> Value(f, variables, images));
  equations[1] := equations[1] * (1 + images[1]) + Last(equations) * images[2];
  return equations;
end;

# These need no branches, if an algebra has just been made from equations.
InSpace.Unsplit := A -> [List(SemigroupsOfBranches(A), MinimalGenerators),
  Multiplicity(A), DegreeOfSingularity(A), EmbeddingDimension(A),
  CohenMacaulayType(A), IsGorensteinCurve(A), TjurinaNumber(A)];

# Whether the branches of such an algebra give the same.
InSpace.AgreesWithItsBranches := A -> InSpace.Unsplit(A)
  = InSpace.Unsplit(CurveAlgebra_Local(BranchesOfCurve(A)))
  and TjurinaNumber(A)
      = _RustSemival.AskEquations(A!.space, "tjurina of equations");

# What a local ring has, whatever its coordinates and the order of its branches.
InSpace.Invariants := A -> [
  SortedList(List(SemigroupsOfBranches(A), MinimalGenerators)),
  SortedList(List(IntersectionNumbersOfBranches(A), SortedList)),
  DegreeOfSingularity(A), EmbeddingDimension(A), CohenMacaulayType(A),
  TjurinaNumber(A)];

# Whether the branches of a germ satisfy its equations up to an order.
InSpace.LiesOn := function(A, equations, variables, order)
  return ForAll(ParametrizationsOfBranches(A, order), function(class)
    local pols, one, Term;
    pols := List(class.parametrization, CoefficientsOfUnivariatePolynomial);
    one := One(class.field);
    Term := function(exponents, c)
      local term, i, _;
      term := [c * one];
      for i in [1 .. Length(pols)] do
        for _ in [1 .. exponents[i]] do
          term := ProductCoeffs(term, pols[i]);
          term := term{[1 .. Minimum(order, Length(term))]};
        od;
      od;
      return term;
    end;
    return ForAll(List(equations, f -> InSpace.Terms(f, variables)),
      terms -> IsZero(Sum(ListN(terms.exponents, terms.coefficients, Term))));
  end);
end;

# Whether some branches come back from their equations, plain and hidden.
InSpace.GoRound := function(branches, variables)
  local equations, point, hidden, germs;
  equations := EquationsOfCurve(branches, variables);
  point := List(variables, v -> Sample.Pick([0, 0, 1]) * LeadingCoefficient(v));
  hidden := InSpace.Hidden(equations, variables, point);
  germs := [CurveAlgebraOfEquations(equations, variables),
            CurveAlgebraOfEquations(hidden, point, variables)];
  return ForAll(germs, A -> InSpace.Invariants(A)
                            = InSpace.Invariants(CurveAlgebra_Local(branches)))
    and InSpace.AgreesWithItsBranches(germs[2])
    and InSpace.LiesOn(germs[2], hidden, variables, 20);
end;

# The dimension of T1 of a complete intersection: that of the vectors modulo the
# equations and the columns of their derivatives. By Nakayama's lemma it is
# complete once a further degree adds nothing.
InSpace.TjurinaNumber := function(equations, variables)
  local unit, vectors, Codimension, degree;
  unit := IdentityMat(Length(equations));
  vectors := Concatenation(ListX(equations, unit, PROD),
    List(variables, v -> List(equations, f -> Derivative(f, v))));
  vectors := List(vectors, v -> List(v, f -> InSpace.Terms(f, variables)));
  Codimension := function(degree)
    local monomials, Row;
    monomials := Set(InSpace.Monomials(Length(variables), degree));
    Row := {vector, a} -> Concatenation(List(vector, function(terms)
      local row, i;
      row := 0 * [1 .. Length(monomials)] * LeadingCoefficient(variables[1]);
      for i in Filtered([1 .. Length(terms.exponents)],
                        i -> Sum(terms.exponents[i] + a) <= degree) do
        row[PositionSorted(monomials, terms.exponents[i] + a)] :=
          terms.coefficients[i];
      od;
      return row;
    end));
    return Length(equations) * Length(monomials) - InSpace.Rank(
      ListX(vectors, monomials, Row), LeadingCoefficient(variables[1]));
  end;
  degree := First([1 .. 20], d -> Codimension(d) = Codimension(d + 1));
  return Codimension(degree);
end;

# Two equations in three coordinates, which are often those of a reduced curve
# with conjugate branches.
InSpace.Intersection := function(variables)
  local Term;
  Term := degree -> Sample.Pick([-1, 1, 2, 3])
                    * Product([1 .. degree], _ -> Sample.Pick(variables));
  return List([2, 3], i -> variables[i] ^ 2
    + Term(Sample.Pick([2, 3])) + Sample.Pick([0, 1]) * Term(3)
    + Sample.Pick([0, 1, -2]) * variables[1] ^ Sample.Pick([2 .. 5]));
end;

# The first sample that defines a reduced curve.
InSpace.Valid := function(sample)
  local equations;
  repeat
    equations := sample();
  until Cases.Quietly(CurveAlgebraOfEquations, [equations])[1];
  return equations;
end;
