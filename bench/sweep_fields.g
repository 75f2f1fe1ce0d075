# The fields of the sweep. Each function gives the ring of the coefficients,
# and the numbers that make an input need the whole field.

Sweep.Field := {ring, numbers} -> rec(ring := ring, numbers := numbers,
                                      size := 16, flat := false);

Sweep.FiniteField := function(p, degree)
  local field;
  field := GF(p, degree);
  return Sweep.Field(field, [Z(p, degree), Z(p, degree) ^ 5]);
end;

# `coefficients` are those of a minimal polynomial, from the constant on.
Sweep.Extension := function(base, coefficients)
  local field, root;
  field := AlgebraicExtension(base,
             UnivariatePolynomial(base, coefficients * One(base)));
  root := RootOfDefiningPolynomial(field);
  return Sweep.Field(field, [root, root + PrimitiveElement(base) * One(field)]);
end;

# Answers grow so fast with parameters that their curves are half as large.
Sweep.Parameters := function(base, count, flat)
  local field;
  field := Sweep.Field(base, List([1 .. count], i -> X(base, 10 + i)));
  field.size := field.size / 2;
  field.flat := flat;
  if not flat then
    field.ring := PolynomialRing(base, field.numbers);
  fi;
  return field;
end;

Sweep.fields := rec(
  Q := {} -> Sweep.Field(Rationals, [3, -2 / 5]),
  GF32003 := {} -> Sweep.Field(GF(32003), [1234, 5678]),
  GF3 := {} -> Sweep.Field(GF(3), [1, 2]),
  GF4 := {} -> Sweep.FiniteField(2, 2),
  GF2_16 := {} -> Sweep.FiniteField(2, 16),
  GF257_2 := {} -> Sweep.FiniteField(257, 2),
  GF2_20 := {} -> Sweep.FiniteField(2, 20),
  large_prime := {} -> Sweep.Field(GF(NextPrimeInt(2 ^ 64)), [3 ^ 40, 5 ^ 27]),
  square_roots := {} -> Sweep.Field(Rationals, [Sqrt(2), Sqrt(3) + Sqrt(7)]),
  cyclotomic := {} -> Sweep.Field(Rationals, [E(7), 1 + E(7) ^ 3]),
  extension_Q := {} -> Sweep.Extension(Rationals, [-1, -1, 0, 1]),
  extension_CF4 := {} -> Sweep.Extension(CF(4), [-1 - E(4), 0, 1]),
  extension_GF4 := {} -> Sweep.Extension(GF(4), [Z(4), Z(2), Z(2)]),
  Q_a := {} -> Sweep.Parameters(Rationals, 1, false),
  Q_ab := {} -> Sweep.Parameters(Rationals, 2, false),
  GF101_a := {} -> Sweep.Parameters(GF(101), 1, false),
  Q_a_flat := {} -> Sweep.Parameters(Rationals, 1, true),
  Q_ab_flat := {} -> Sweep.Parameters(Rationals, 2, true),
  GF101_a_flat := {} -> Sweep.Parameters(GF(101), 1, true));
