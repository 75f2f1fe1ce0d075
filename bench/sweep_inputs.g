# The inputs of the sweep, by shape and kind.
#
# `draw` has the indeterminates x and y, a size that 4 divides, Pick for a
# seeded choice, and Number for the next number of the field. No choice depends
# on the field, so one seed gives the same input over each.

# None is zero in a field of the sweep.
Sweep.Integer := draw -> draw.Pick([-7, -5, -1, 1, 5, 7]);

# The value at h of a polynomial with these exponents. Only the second term has
# a number of the field.
Sweep.Terms := {draw, h, exponents} -> h ^ exponents[1]
  + draw.Number() * h ^ exponents[2]
  + Sum(exponents{[3 .. Length(exponents)]}, e -> Sweep.Integer(draw) * h ^ e,
        Zero(h));

Sweep.Values := function(draw, count, m)
  if count = 2 then
    return m + draw.Pick([[0, 1], [0, 2], [0, m / 2]]);
  fi;
  return m + draw.Pick([[0, 1, 3], [0, 2, 4], [0, 2, m / 2 + 2]]);
end;

Sweep.SparseBranch := {draw, values, h} -> List(values,
  v -> Sweep.Terms(draw, h, v + [0, 1, draw.Pick([2 .. 5])]));

Sweep.SparseCurve := {draw, values, h} -> List([1 .. Length(values)],
  i -> Sweep.Terms(draw, h, [values[i], draw.Pick([1 .. values[i] - 1]), i]));

Sweep.WithProducts := pols -> Concatenation(pols,
  [pols[1] * pols[2] + pols[1], pols[2] ^ 5]);

Sweep.Monomials := {h, values} -> List([1 .. Length(values)],
                                       i -> h ^ (values[1] + i - 1));

Sweep.Halves := values -> QuoInt(values[1], 2) + [0 .. Length(values) - 1];

# Each kind makes generators with about the given orders.
Sweep.branchKinds := rec(
  sparse := {draw, values} -> Sweep.SparseBranch(draw, values, draw.x),
  dense := {draw, values} -> List(values,
    v -> Sweep.Terms(draw, draw.x, [v .. v + 8])),
  reparametrised := {draw, values} ->
    Sweep.SparseBranch(draw, values, draw.x + draw.x ^ 2),
  monomial := {draw, values} ->
    Sweep.Monomials(draw.x + draw.Number() * draw.x ^ 2, values),
  redundant := {draw, values} ->
    Sweep.WithProducts(Sweep.SparseBranch(draw, values, draw.x)),
  shifted := {draw, values} -> List(Sweep.SparseBranch(draw, values, draw.x),
                                    f -> f + One(f)),
  not_primitive := {draw, values} -> Sweep.SparseBranch(draw,
    Sweep.Halves(values), draw.x ^ 2 + draw.Number() * draw.x ^ 3),
  rational := {draw, values} -> List([1 .. Length(values)], i ->
    Sweep.Fraction(draw.x ^ values[i],
                   One(draw.x) + draw.Number() * draw.x ^ i)),
  rational_not_primitive := function(draw, values)
    local h;
    h := draw.x ^ 2 + draw.Number() * draw.x ^ 3;
    return ListN(Sweep.Monomials(h, Sweep.Halves(values)),
                 [1 .. Length(values)],
                 {f, i} -> Sweep.Fraction(f, (One(h) + h) ^ (i mod 2)));
  end,
  truncated := {draw, values} -> List(Sweep.branchKinds.dense(draw, values),
    f -> CallFuncList(TruncatedSeries,
           Concatenation([f, 2 * values[1] * values[2]], draw.variable))));

# Each kind makes generators with about the given degrees.
Sweep.curveKinds := rec(
  sparse := {draw, values} -> Sweep.SparseCurve(draw, values, draw.x),
  dense := {draw, values} -> List(values,
    v -> Sweep.Terms(draw, draw.x, [v, v - 1 .. 1])),
  # K[x] has only linear parameters, so the coordinates change too.
  reparametrised := function(draw, values)
    local pols;
    pols := Sweep.SparseCurve(draw, values, 5 * draw.x);
    pols[1] := pols[1] + draw.Number() * pols[2] ^ 2;
    pols[2] := pols[2] + pols[1];
    return pols;
  end,
  monomial := {draw, values} ->
    Sweep.Monomials(draw.x + draw.Number() * One(draw.x), values),
  redundant := {draw, values} ->
    Sweep.WithProducts(Sweep.SparseCurve(draw, values, draw.x)),
  shifted := {draw, values} ->
    Sweep.SparseCurve(draw, values, draw.x + One(draw.x)),
  not_primitive := {draw, values} -> Sweep.SparseCurve(draw,
    Sweep.Halves(values), draw.x ^ 2 + draw.Number() * draw.x));

# Each of these gives an equation at x and y. The first has one branch, and the
# last one place at infinity, since the weight 6k + 1 or 6k - 1 is prime to k.
Sweep.BranchEquation := {draw, k, x, y} ->
  (y ^ 2 - draw.Number() * x ^ 3) ^ k + draw.Number() * x ^ (3 * k - 1) * y;
Sweep.Germ := {draw, k, x, y} -> Sweep.BranchEquation(draw, 2, x, y)
  * (y ^ k - draw.Number() * x ^ k + x ^ (k + 1))
  * (y ^ 2 + Sweep.Integer(draw) * x ^ 3 + x ^ 4);
Sweep.OnePlace := {draw, k, x, y} ->
  (y ^ 3 - draw.Number() * x ^ 2) ^ k + draw.Number() * x ^ (2 * k - 1) * y;

# A polynomial with all the terms of degree at most 2.
Sweep.Conic := draw -> SumX([0 .. 2], i -> [0 .. 2 - i],
  {i, j} -> Sweep.Integer(draw) * draw.x ^ i * draw.y ^ j);

# Each kind is given the equation as a function of x and y.
Sweep.germKinds := rec(
  sparse := {draw, F} -> F(draw.x, draw.y),
  dense := {draw, F} -> F(draw.x, draw.y)
    + Sweep.Conic(draw) ^ 2 * (draw.x + draw.y) ^ (draw.size + 4),
  reparametrised := {draw, F} -> F(draw.x + draw.y ^ 2, draw.y + draw.x),
  redundant := {draw, F} -> F(draw.x, draw.y) * Sweep.Conic(draw) ^ 2,
  shifted := function(draw, F)
    draw.point := [[1, -1] * One(draw.ring)];
    return F(draw.x - One(draw.x), draw.y + One(draw.y));
  end,
  not_primitive := {draw, F} -> F(draw.x, draw.y) ^ 2);

Sweep.onePlaceKinds := rec(
  sparse := Sweep.germKinds.sparse,
  dense := {draw, F} -> F(draw.x, draw.y) + Sweep.Conic(draw),
  reparametrised := {draw, F} -> F(draw.x + draw.y ^ 2, draw.y),
  shifted := Sweep.germKinds.shifted,
  not_primitive := Sweep.germKinds.not_primitive);

# The origin is a smooth point of it.
Sweep.WholeCurve := {draw, k, x, y} ->
  y ^ (k + 1) + draw.Number() * x ^ 2 * y + draw.Number() * x ^ (k + 2) + x;

Sweep.wholeKinds := rec(
  sparse := Sweep.germKinds.sparse,
  dense := {draw, F} -> F(draw.x, draw.y) + Sweep.Conic(draw) * draw.y ^ 2,
  reparametrised := {draw, F} -> F(draw.x, draw.y + draw.x),
  singular := {draw, F} -> F(draw.x, draw.y * (draw.x ^ 2 + One(draw.x))),
  shifted := Sweep.germKinds.shifted,
  not_primitive := Sweep.germKinds.not_primitive);

# A complete intersection. Its first equation is a plane branch.
Sweep.SpaceCurve := {draw, k, x, y, z} ->
  [Sweep.BranchEquation(draw, k, x, y), z ^ 2 - draw.Number() * x ^ 4 * y];

# Each kind is given the equations as a function of x, y and z.
Sweep.spaceKinds := rec(
  sparse := {draw, F} -> F(draw.x, draw.y, draw.z),
  reparametrised := {draw, F} ->
    F(draw.x + draw.z, draw.y, draw.z + draw.y ^ 2),
  redundant := {draw, F} -> Sweep.WithProducts(F(draw.x, draw.y, draw.z)),
  not_primitive := {draw, F} ->
    ListN(F(draw.x, draw.y, draw.z), [1, 2], POW));

# Each kind makes values for a semigroup, from some that lie close together.
Sweep.valueKinds := rec(
  sparse := {draw, values} -> draw.size ^ 4 + values{[1 .. 3]},
  dense := {draw, values} -> draw.size ^ 2 + values,
  redundant := {draw, values} -> Concatenation(draw.size ^ 2 + values,
                                               2 * (draw.size ^ 2 + values)),
  shifted := {draw, values} -> draw.size ^ 3 + values{[1 .. 5]},
  not_primitive := {draw, values} -> 6 * (draw.size ^ 2 + values));

# An input has the `curve`, and New for a new algebra of it, so that no call
# finds the results of another. Given is the curve itself where that says all.
Sweep.Input := function(constructor, curve, more)
  local input;
  input := rec(curve := curve, Given := {} -> curve,
    Algebra := other -> CallFuncList(constructor,
                                     Concatenation([other], more)));
  input.New := {} -> input.Algebra(curve);
  if more <> [] then
    input.Given := input.New;
  fi;
  return input;
end;

# Other generators of the same algebra.
Sweep.Mixed := pols -> Concatenation([Sweep.Plus(pols[1], pols[2])],
                                     pols{[2 .. Length(pols)]});

Sweep.Parametrised := {constructor, kinds, count} -> rec(kinds := kinds,
  Make := function(draw, kind)
    local pols, input;
    pols := kind(draw, Sweep.Values(draw, count, draw.size));
    input := Sweep.Input(constructor, pols, draw.variable);
    input.mixed := Sweep.Mixed(pols);
    input.member := Sweep.Times(input.mixed[1], pols[2]);
    input.stranger := Sweep.Plus(input.member, draw.x ^ (2 * draw.size + 5));
    input.module := [pols[1], Sweep.Terms(draw, draw.x, draw.size + [1, 2, 3])];
    return input;
  end);

# Two branches, and in space a third in high contact with the first.
Sweep.Branches := dimension -> rec(kinds := Sweep.branchKinds,
  Make := function(draw, kind)
    local branches, input;
    branches := List([0, 1], i ->
      kind(draw, Sweep.Values(draw, dimension, draw.size / 2) + i));
    if dimension = 3 then
      branches[3] := ShallowCopy(branches[1]);
      branches[3][2] := Sweep.Plus(branches[3][2], draw.x ^ (draw.size + 3));
    fi;
    input := Sweep.Input(CurveAlgebra_Local, branches, draw.variable);
    input.mixed := List(branches, Sweep.Mixed);
    input.member := List(branches, pols -> Sweep.Times(pols[1], pols[2]));
    input.stranger := List(input.member,
                           f -> Sweep.Plus(f, draw.x ^ (draw.size + 1)));
    input.module := [List(branches, First), input.stranger];
    return input;
  end);

Sweep.Equation := {Equation, kinds} -> rec(kinds := kinds, isEquation := true,
  Make := function(draw, kind)
    local F, input;
    F := kind(draw, {x, y} -> Equation(draw, draw.size / 4, x, y));
    input := Sweep.Input(CurveAlgebra_Local, F, draw.point);
    input.place := Concatenation(draw.point, [[0, 0]])[1];
    input.mixed := F * (One(F) + draw.x);
    input.near := F + draw.x ^ draw.size * draw.y + draw.y ^ draw.size;
    return input;
  end);

Sweep.shapes := rec(
  plane_branch := Sweep.Parametrised(CurveAlgebra_Local, Sweep.branchKinds, 2),
  space_branch := Sweep.Parametrised(CurveAlgebra_Local, Sweep.branchKinds, 3),
  plane_curve := Sweep.Parametrised(CurveAlgebra_Global, Sweep.curveKinds, 2),
  space_curve := Sweep.Parametrised(CurveAlgebra_Global, Sweep.curveKinds, 3),
  plane_branches := Sweep.Branches(2),
  space_branches := Sweep.Branches(3),
  branch_equation := Sweep.Equation(Sweep.BranchEquation, Sweep.germKinds),
  germ := Sweep.Equation(Sweep.Germ, Sweep.germKinds),
  one_place := Sweep.Equation(Sweep.OnePlace, Sweep.onePlaceKinds),
  whole_curve := Sweep.Equation(Sweep.WholeCurve, Sweep.wholeKinds),
  space_equations := rec(kinds := Sweep.spaceKinds, isEquation := true,
    Make := function(draw, kind)
      draw.z := Indeterminate(draw.ring, 3);
      return rec(curve := kind(draw,
        {x, y, z} -> Sweep.SpaceCurve(draw, draw.size / 4, x, y, z)));
    end),
  values := rec(kinds := Sweep.valueKinds, isIntegers := true,
    Make := {draw, kind} -> rec(curve := kind(draw,
      List([1 .. 8], i -> 8 * i + draw.Pick([0 .. 7]))))),
  delta_sequence := rec(isIntegers := true,
    kinds := rec(sparse := k -> [3 * k, 2 * k, k + 1],
                 dense := k -> [6 * k, 4 * k, 11 * k, 22 * k - 1]),
    Make := {draw, kind} -> rec(curve := kind(draw.size))));
