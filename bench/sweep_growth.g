# The large calls of the sweep, which sweep_interrupts.py asks for.

ReadPackage("rustsemival", "bench/sweep.g");

# The kinds of argument that grow with the precision.
Sweep.lengths := ["Precision", "Value", "Values", "LargeValue", "Truncated",
                  "Divisor"];

Perform([Sweep.arguments, Sweep.argumentsOfOperations], function(examples)
  examples.Semigroup := input -> NumericalSemigroup(input.size, input.size + 1);
  examples.Truncated := input -> CallFuncList(TruncatedSeries,
    Concatenation([input.member, 2 * input.size], input.variable));
end);

# A call that is not timed takes the shapes of its function's other calls.
Sweep.WithShapes := function(signature)
  local shapes;
  shapes := First([signature.shapes,
    Union(List(Filtered(Signatures.all, other -> other.name = signature.name),
               other -> other.shapes)),
    ["plane_branch"]], list -> list <> []);
  if signature.form = "coordinates" then
    shapes := Difference(shapes, ["branch_equation"]);
  fi;
  signature := ShallowCopy(signature);
  signature.shapes := shapes;
  return signature;
end;

# The same series twice would be refused, or be a line.
Perform([CharacteristicSequences_Local, ImplicitEquationOfCurve], function(f)
  Sweep.ownCalls.(Concatenation(NameFunction(f), ":coordinates")) :=
    input -> CallFuncList(f, input.curve);
end);

Sweep.lengthy := [];
Perform(Signatures.all, function(signature)
  local question;
  question := Sweep.Question(Sweep.WithShapes(signature));
  if signature.shapes = [] and IsSubset(RecNames(Sweep.arguments),
                                 Filtered(signature.arguments, IsString)) then
    Add(Sweep.questions, question);
  fi;
  if ForAny(signature.arguments, kind -> kind in Sweep.lengths) then
    Add(Sweep.lengthy, question.name);
  fi;
end);

# Only in characteristic 0 does a power of a number take more room.
Sweep.CanGrow := field -> Characteristic(field.ring) = 0
  and not ForAny(field.numbers, IsRationalFunction);

# A line of the functions that take a precision, one of those fields, and one
# of the shapes that have no coefficients.
Sweep.ListGrowth := function()
  Print(JoinStringsWithSeparator(Sweep.lengthy, " "), "\n",
    JoinStringsWithSeparator(Filtered(RecNames(Sweep.fields),
      name -> Sweep.CanGrow(Sweep.fields.(name)())), " "), "\n",
    JoinStringsWithSeparator(Filtered(RecNames(Sweep.shapes),
      name -> IsBound(Sweep.shapes.(name).isIntegers)), " "), "\n");
end;

# As Sweep.Prepare. `factors` has those of the `scale`, the `precision` and the
# length of the `coefficients`. The milliseconds are left in Sweep.making.
Sweep.PrepareGrown := function(name, field, shape, kind, size, seed, factors)
  local started, call, input;
  started := Runtime();
  Sweep.fields.grown := function()
    local grown;
    grown := Sweep.fields.(field)();
    if factors.coefficients > 1 then
      grown.numbers := List(grown.numbers, c -> (2 * c) ^ factors.coefficients);
    fi;
    return grown;
  end;
  # Inputs of this size are not worth keeping.
  Sweep.inputs := rec();
  call := Sweep.Prepare(name, "grown", shape, kind, size * factors.scale, seed);
  Unbind(Sweep.fields.grown);
  input := Sweep.input;
  if name in Sweep.lengthy and IsBound(input.member)
      and not IsList(input.member) then
    # This term is past the conductor. It keeps a division from ending early.
    input.member := Sweep.Plus(input.member, input.x ^ (2 * input.size ^ 2));
    input.stranger := input.member;
  fi;
  input.size := input.size * factors.precision;
  Sweep.making := Runtime() - started;
  return call;
end;

# Prints the milliseconds of processor time that the call takes.
Sweep.Work := function(call)
  local started;
  started := Runtime();
  call();
  Print(Runtime() - started);
end;

# So that an interrupt meets the call on a machine of any speed.
Sweep.Repeat := function(call)
  repeat
    call();
  until false;
end;
