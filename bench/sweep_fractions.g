# Arithmetic that cancels nothing, for inputs that are in lowest terms anyway.
# Over a ring of parameters GAP takes up to a minute to find that out.

Sweep.Fraction := function(numerator, denominator)
  if not IsUnivariatePolynomial(numerator)
      or not IsUnivariatePolynomial(denominator) or IsOne(denominator) then
    return numerator / denominator;
  fi;
  return UnivariateRationalFunctionByCoefficients(
    CoefficientsFamily(FamilyObj(numerator)),
    CoefficientsOfLaurentPolynomial(numerator)[1],
    CoefficientsOfUnivariatePolynomial(denominator),
    CoefficientsOfLaurentPolynomial(numerator)[2], 1);
end;

Sweep.Parts := function(f)
  if IsTruncatedSeries(f) then
    return fail;
  fi;
  return [NumeratorOfRationalFunction(f), DenominatorOfRationalFunction(f)];
end;

Sweep.Plus := function(f, g)
  local p, q;
  p := Sweep.Parts(f);
  q := Sweep.Parts(g);
  if fail in [p, q] then
    return f + g;
  fi;
  return Sweep.Fraction(p[1] * q[2] + q[1] * p[2], p[2] * q[2]);
end;

Sweep.Times := function(f, g)
  local p, q;
  p := Sweep.Parts(f);
  q := Sweep.Parts(g);
  if fail in [p, q] then
    return f * g;
  fi;
  return Sweep.Fraction(p[1] * q[1], p[2] * q[2]);
end;
