# The kernel's own arithmetic and routes, against GAP's arithmetic.

Fields := rec();

# The value of a function when the kernel calls GAP for every operation. It then
# takes no prime and no point.
Fields.Plainly := function(call)
  local own, result;
  own := _RustSemival.ChooseField;
  _RustSemival.ChooseField := function(input, _)
    if IsBound(input.flat) and input.parameters <> [] then
      input.field := _RustSemival.FlatField(input.family);
    else
      input.field := _RustSemival.ForeignField(
                       One(CoefficientsFamily(_RustSemival.FamilyOf(input))));
    fi;
  end;
  result := call();
  _RustSemival.ChooseField := own;
  return result;
end;

# A polynomial of this order, with the coefficients of `numbers` among others.
Fields.Polynomial := function(numbers, order)
  local choices;
  choices := Concatenation(numbers, [1, -1] * One(numbers[1]));
  return LaurentPolynomialByCoefficients(FamilyObj(numbers[1]),
    [Sample.Pick(choices), Sample.Pick(choices), Sample.Pick(choices)],
    order, 1);
end;

Fields.Answers := function(pols, seed)
  local A, F, other;
  A := CurveAlgebra_Local(pols);
  F := ImplicitEquationOfCurve(pols[1], pols[2]);
  other := [seed, pols[1]];
  return [MinimalReducedBasis(A), CohenMacaulayType(A), seed in A,
          SemigroupOfValuesOfCurve_Global(pols, "basis"),
          GeneratorsModule_Local(pols, [seed]),
          GeneratorsKahlerDifferentials(pols),
          Subduction_Local(seed, pols, 9).remainder,
          Subduction_Global(seed ^ 2, pols).remainder,
          ExpressInGenerators(A, pols[1] * pols[2]).expression,
          ToricDeformation(A).ideal, F,
          TjurinaNumber(F),
          IntersectionNumbersOfBranches([pols{[1, 2]}, other])];
end;

# Whether a random curve with these coefficients gets the same answers.
Fields.Agree := function(numbers, orders)
  local pols, seed, Answers;
  pols := List(orders, n -> Fields.Polynomial(numbers, n));
  seed := Fields.Polynomial(numbers, 1);
  Answers := {} -> Fields.Answers(pols, seed);
  return _RustSemival.FieldOf(FamilyObj(seed), [numbers]).descriptor[1]
         <> "foreign" and Answers() = Fields.Plainly(Answers);
end;

# Whether a quotient has coprime parts, scaled as the manual says.
Fields.IsNormal := function(c)
  local parts, numbers, lead;
  if IsPolynomial(c) then
    return true;
  fi;
  parts := [NumeratorOfRationalFunction(c), DenominatorOfRationalFunction(c)];
  numbers := Filtered(Concatenation(List(parts, ExtRepPolynomialRatFun)),
                      n -> not IsList(n));
  lead := Last(numbers);
  return IsConstantRationalFunction(Gcd(parts))
    and (IsOne(lead)
         or (ForAll(numbers, IsInt) and lead > 0 and Gcd(numbers) = 1));
end;
