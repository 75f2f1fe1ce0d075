# Texts that have the right checksum, and that no writer wrote.

Malformed := rec();

Malformed.Text := function(body)
  local low, high, c;
  low := 1;
  high := 0;
  for c in body do
    low := (low + IntChar(c)) mod 65521;
    high := (high + low) mod 65521;
  od;
  return CopyToStringRep(Concatenation("rustsemival 1 ",
                           HexStringInt(low + 2 ^ 16 * high), " ", body));
end;

Malformed.Body := function(object)
  local words;
  words := SplitString(_RustSemival.Pack(object), " ");
  return JoinStringsWithSeparator(words{[4 .. Length(words)]}, " ");
end;

# Why some pieces, joined as the body of a text, are refused.
Malformed.Problem := function(pieces...)
  local outcome;
  outcome := _RustSemival.Unpack(Malformed.Text(Concatenation(pieces)));
  if not IsBound(outcome.problem) then
    return "none";
  fi;
  return ReplacedString(ReplacedString(outcome.problem,
    "the data is refused: ", ""), "; see the option noLimits", "");
end;

# The same for the text of an object, with a piece replaced.
Malformed.Changed := {object, old, new} ->
  Malformed.Problem(ReplacedString(Malformed.Body(object), old, new));

# A tree is a list: a word, and then the trees of its parts if it is a tag.
Malformed.Tree := function(body)
  local words, Next;
  words := Reversed(SplitString(body, " "));
  Next := function()
    local word;
    word := Remove(words);
    if word = "again" then
      return [Concatenation("again ", Remove(words))];
    elif not IsLowerAlphaChar(word[1]) then
      return [word];
    fi;
    return Concatenation([word],
                         List([1 .. IntHexString(Remove(words))], _ -> Next()));
  end;
  return Next();
end;

Malformed.IsTag := tree -> IsLowerAlphaChar(tree[1][1]) and not ' ' in tree[1];

Malformed.Subtrees := tree -> Concatenation([tree],
  Concatenation(List(tree{[2 .. Length(tree)]}, Malformed.Subtrees)));

Malformed.Words := function(tree)
  if not Malformed.IsTag(tree) then
    return [tree[1]];
  fi;
  return Concatenation([tree[1], HexStringInt(Length(tree) - 1)],
    Concatenation(List(tree{[2 .. Length(tree)]}, Malformed.Words)));
end;

Malformed.numbers := List([-2 ^ 70, -1, 0, 1, 2, 3, 4, 6, 7, 255, 256, 1009,
  65536, 65537, 2 ^ 25, 2 ^ 30, 2 ^ 60 - 1, 2 ^ 60, 2 ^ 70],
  HexStringInt);

Malformed.junk := Concatenation(Malformed.numbers, ["", ":", ":x", "-", "1G",
  "list", "again", "again 1", "again 2", "unknown 0", "true 0", "fail 0",
  "infinity 0", "list 0", "record 0", "range 3 1 2 3", "string 1 0",
  "range 3 1 2 FFFFFFFFFF", "residue 2 5 0", "power 2 8000 1", "\n"]);

# One change that keeps the counts right. It may take a tree from a `pool`.
Malformed.Mutate := function(tree, pool)
  local node, other, way, i;
  node := Sample.Pick(Malformed.Subtrees(tree));
  other := StructuralCopy(Sample.Pick(pool));
  way := Sample.Pick([1 .. 6]);
  if not Malformed.IsTag(node) and way <= 3 then
    node[1] := Sample.Pick(Malformed.numbers);
  elif way = 1 and Length(node) > 1 then
    Remove(node, Sample.Pick([2 .. Length(node)]));
  elif way = 2 then
    Add(node, other, Sample.Pick([2 .. Length(node) + 1]));
  elif way = 3 and Length(node) > 2 then
    i := Sample.Pick([2 .. Length(node) - 1]);
    node{[i, i + 1]} := node{[i + 1, i]};
  elif way = 4 and Malformed.IsTag(node) and Malformed.IsTag(other) then
    node[1] := other[1];
  else
    if way = 5 then
      other := [Sample.Pick(Filtered(Malformed.junk, word -> ' ' in word))];
    fi;
    while Length(node) > 0 do
      Remove(node);
    od;
    Append(node, other);
  fi;
end;

Malformed.Mutant := function(tree, pool)
  local words;
  tree := StructuralCopy(tree);
  Perform([1 .. Sample.Pick([1, 1, 1, 2, 3])], function(_)
    Malformed.Mutate(tree, pool);
  end);
  words := Malformed.Words(tree);
  if Sample.Pick([1 .. 8]) = 1 then
    words[Sample.Pick([1 .. Length(words)])] := Sample.Pick(Malformed.junk);
  fi;
  return JoinStringsWithSeparator(words, " ");
end;

# What reading can change, as far as it concerns some families of polynomials.
Malformed.Session := families -> [ErrorInner, Length(OptionsStack),
  _RustSemival.caller,
  List(families, family -> ShallowCopy(family!.namesIndets)),
  List(families,
       family -> StructuralCopy(_RustSemival.MadeIndeterminates(family)))];

# A text that is accepted may name indeterminates, which other tests would see.
Malformed.Restore := function(families, session)
  local i;
  for i in [1 .. Length(families)] do
    families[i]!.namesIndets := ShallowCopy(session[4][i]);
    families[i]!.rustsemival.indeterminates := StructuralCopy(session[5][i]);
  od;
end;

# What is wrong with the way a body is read, or "accepted" or "refused".
Malformed.Verdict := function(body, families)
  local session, text, before, outcome, verdict;
  session := Malformed.Session(families);
  text := Malformed.Text(body);
  before := TotalMemoryAllocated();
  outcome := _RustSemival.Unpack(text);
  if TotalMemoryAllocated() - before > 2 ^ 28 then
    verdict := "much memory";
  elif IsBound(outcome.object) then
    verdict := "accepted";
    if not Cases.Quietly(function(object)
          if not (IsList(object) or IsRecord(object)) then
            ViewString(object);
          fi;
          return _RustSemival.Unpack(_RustSemival.Pack(object)).object;
        end, [outcome.object])[1] then
      verdict := "a broken object";
    fi;
  elif not StartsWith(outcome.problem, "the data is ") then
    verdict := "an error of GAP's own";
  elif Malformed.Session(families) <> session then
    verdict := "a changed session";
  else
    verdict := "refused";
  fi;
  Malformed.Restore(families, session);
  return verdict;
end;

# Reads mutants of the texts of some objects and of all their parts. It shows
# each that is read wrongly, and returns how many were accepted and refused.
Malformed.Fuzz := function(objects, fields, count)
  local families, pool, tags, byTag, verdicts;
  families := List(fields, F -> RationalFunctionsFamily(FamilyObj(One(F))));
  pool := Set(Concatenation(List(objects,
    object -> Malformed.Subtrees(Malformed.Tree(Malformed.Body(object))))));
  # Each tag gets an equal share, however rare it is.
  tags := Set(Filtered(pool, tree -> Length(tree) > 1), First);
  byTag := List(tags, tag -> Filtered(pool, tree -> tree[1] = tag));
  verdicts := List([1 .. count], function(_)
    local body, verdict;
    body := Malformed.Mutant(Sample.Pick(Sample.Pick(byTag)),
                             Sample.Pick(byTag));
    verdict := Malformed.Verdict(body, families);
    if not verdict in ["accepted", "refused"] then
      Print(verdict, ": ", body, "\n");
    fi;
    return verdict;
  end);
  return rec(tags := tags, accepted := Number(verdicts, v -> v = "accepted"),
             refused := Number(verdicts, v -> v = "refused"));
end;

# Objects of every kind, and the fields of their mutants' coefficients.
Malformed.Samples := function(x, y)
  local K, tower, finite, A, N, a;
  K := AlgebraicExtension(Rationals, x ^ 2 - 2);
  tower := AlgebraicExtension(K, X(K, 1) ^ 2 - PrimitiveElement(K), "s");
  finite := AlgebraicExtension(GF(3), X(GF(3), 1) ^ 2 + 1);
  A := CurveAlgebra_Local([x ^ 3, x ^ 4 / (1 - x)]);
  N := NumericalSemigroup(3, 5);
  a := X(FunctionField(Rationals, [y]), 1);
  Perform([MinimalReducedBasis, Generators, IsGorensteinCurve, Conductor],
          attribute -> attribute(A));
  return rec(fields := Concatenation([Rationals, K, tower, finite],
                                     List([2, 3, 5, 7, 1009, 65537], GF)),
    objects := Concatenation(Travel.Stored(x, y, K), [A, [1, 3 .. 9], "a b",
      GF(3, 20), GF(7), NF(5, [1, 4]), PrimitiveElement(tower), a ^ 2 + y,
      PrimitiveElement(finite), x / (x + y), NumericalSemigroupByGaps([1, 3]),
      NumericalSemigroupDuplication(N, 3 + N), ZmodnZObj(5, 65537),
      TruncatedSeries(x ^ 2 / (1 - x * y), 4, x),
      CurveAlgebra_Local([TruncatedSeries(x ^ 2 + x ^ 3 * y, 5, x), x ^ 3], x),
      CurveAlgebra_Local(X(GF(3), 2) ^ 2 - Z(9) * X(GF(3), 1) ^ 4),
      CurveAlgebra_Local(y ^ 2 - E(3) * x ^ 3),
      FunctionOnCurve(y ^ 2 - x ^ 3, y / x),
      ProjectivePlaneCurve(x * y - 1, GF(9)),
      PlacesOfCurve(y ^ 2 - x ^ 2 - x ^ 3, [0, 0]),
      PlacesOfCurve(y - x ^ 2, [PrimitiveElement(K), 2]),
      CurveAlgebraOfEquations([x * y, x * y ^ 2]),
      CurveAlgebra_Local(
        CurveAlgebraOfEquations([1, x] * x * (y - x - x * y - y ^ 2))),
      ValuesOfModule(x * y, [x + y]),
      ValuesOfModule(x * y * (x + y), [x, y])]));
end;
