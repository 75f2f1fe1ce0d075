# The calls of the sweep: every public function, with the shapes of input that
# it takes. A name is that of the function, and after a colon that of its form.

ReadPackage("rustsemival", "tst/support/signatures.g");

Sweep.arguments := rec(
  Curve := input -> input.Given(),
  Algebra := input -> input.New(),
  OtherAlgebra := input -> input.Algebra(input.mixed),
  Pair := ~.Curve,
  Polynomials := ~.Curve,
  Family := ~.Curve,
  Equation := input -> input.curve,
  OtherEquation := input -> input.near,
  Equations := ~.Equation,
  Projective := input -> input.curve,
  Place := input -> input.place,
  Divisor := input -> [[input.place, input.size]],
  Variable := input -> input.x,
  Member := input -> input.member,
  Stranger := input -> input.stranger,
  Module := input -> input.module,
  Function := input -> input.x ^ 3 + input.x * input.y + input.y ^ 2,
  Functions := input -> [input.x ^ 2 + input.y, input.x * input.y],
  Value := input -> 3 * input.size,
  Values := input -> List(input.curve, _ -> 3 * input.size),
  LargeValue := input -> 2 * input.size ^ 2,
  Precision := input -> 2 * input.size,
  Degree := input -> input.size / 4,
  Integers := input -> input.curve,
  Integer := input -> Last(input.curve));

# A polynomial would keep an attribute, so operations take a new algebra.
Sweep.argumentsOfOperations := ShallowCopy(Sweep.arguments);
Sweep.argumentsOfOperations.Curve := Sweep.arguments.Algebra;

# The size of an algebra must not explain the time to make it, and a truncated
# series does its work in products.
Sweep.ownCalls := rec(
  CurveAlgebra_Local := input -> IsCurveAlgebra(input.New()),
  CurveAlgebra_Global := ~.CurveAlgebra_Local,
  TruncatedSeries := input -> CallFuncList(TruncatedSeries,
    Concatenation([input.member, input.size ^ 2], input.variable)) ^ 3);

Sweep.Question := function(signature)
  local name, examples, call;
  name := ReplacedString(ReplacedString(signature.name, "=", "equal"),
                         "<", "less");
  if signature.form <> "" then
    name := Concatenation(name, ":", signature.form);
  fi;
  examples := Sweep.arguments;
  if IsOperation(ValueGlobal(signature.name)) then
    examples := Sweep.argumentsOfOperations;
  fi;
  call := input -> Signatures.Call(signature, examples, input);
  if IsBound(Sweep.ownCalls.(name)) then
    call := Sweep.ownCalls.(name);
  fi;
  return rec(name := name, shapes := signature.shapes, call := call);
end;

Sweep.questions := List(Filtered(Signatures.all, s -> s.shapes <> []),
                        Sweep.Question);

# In space the values are only listed when they are asked for.
Perform([SmallElements, MinimalGoodGenerators], function(attribute)
  Add(Sweep.questions, rec(name := NameFunction(attribute),
    shapes := ["space_branches"],
    call := input -> attribute(SemigroupOfValues(input.New()))));
end);
