# The object of a projective curve. It has its `equation`, its field of
# `constants`, and an `input` with the `numbers` of x and y, and of z if the
# equation is homogeneous.

local Coordinates, Lifted;

# Indeterminates named x, y and z are those. Otherwise the numbers decide.
Coordinates := function(family, numbers)
  local names;
  _RustSemival.Require(Length(numbers) in [1 .. 3], "<F> must be a polynomial ",
    "in two indeterminates, or a homogeneous one in three");
  if Length(numbers) < 3 then
    return _RustSemival.PlaneOf(family, numbers);
  fi;
  names := _RustSemival.NamesOf(family, numbers);
  if Set(names) = ["x", "y", "z"] then
    return List(["x", "y", "z"], name -> numbers[Position(names, name)]);
  fi;
  return numbers;
end;

# The polynomial with its coefficients in the family of a field.
Lifted := function(F, constants, numbers)
  local external, places;
  external := _RustSemival.MapCoefficients(ExtRepPolynomialRatFun(F),
    list -> List(list, c -> _RustSemival.Lift(c, One(constants))));
  _RustSemival.Require(not ForAny(external, IsBool),
                       "<field> must hold the coefficients of <F>");
  places := Filtered([1 .. Length(external)],
                     i -> not IsZero(external[i + i mod 2]));
  return PolynomialByExtRep(
    _RustSemival.FamilyOver(One(constants), FamilyObj(F), numbers),
    external{places});
end;

# `given` is [], [constants] or [constants, numbers]. The kernel checks the rest
# with the first question.
_RustSemival.ProjectiveCurve := function(F, given...)
  local input, constants, occurring;
  input := _RustSemival.ReadPolynomial("<F>", F);
  occurring := input.numbers;
  if Length(given) = 2 then
    input.numbers := given[2];
    _RustSemival.Require(occurring <> [] and IsSubset(given[2], occurring)
      and (Length(occurring) = 3 or Length(given[2]) = 2),
      "<F> loses an indeterminate over <field>");
  else
    input.numbers := Coordinates(input.family, occurring);
  fi;
  if Length(given) = 0 then
    constants := _RustSemival.DomainOf(input.coefficients);
  else
    constants := given[1];
  fi;
  _RustSemival.Require(_RustSemival.IsConstantField(constants),
    "the constants must be Q, a number field or a finite field");
  if not IsIdenticalObj(FamilyObj(One(constants)),
                        CoefficientsFamily(input.family)) then
    return _RustSemival.ProjectiveCurve(Lifted(F, constants, input.numbers),
                                        constants, input.numbers);
  fi;
  _RustSemival.Require(
    Length(given) = 0 or _RustSemival.AreConstants(input.coefficients,
                                                   constants),
    "<field> must hold the coefficients of <F>");
  input.field := _RustSemival.FieldOfDomain(constants);
  input.encoded := [input.monomials, input.field.encode(input.coefficients),
                    _RustSemival.Plain(input.numbers)];
  return Objectify(_RustSemival.projectiveType,
                   rec(equation := F, constants := constants, input := input));
end;

# For elements of the family of a field.
_RustSemival.AreConstants := {elements, constants} ->
  IsAlgebraicExtension(constants) or ForAll(elements, c -> c in constants);

# The kernel's reply to an operation on the curve and more arguments.
_RustSemival.ProjectiveReply := {C, operation, more...} ->
  _RustSemival.AttemptOn(C!.input, operation,
                         Concatenation(C!.input.encoded, more));

_RustSemival.AskProjective := {arguments...} ->
  _RustSemival.Answer(CallFuncList(_RustSemival.ProjectiveReply, arguments));

_RustSemival.ProjectiveDegree := C -> _RustSemival.Kept(C, "degree",
  {} -> _RustSemival.AskProjective(C, "projective degree"));

# A curve that a user gets. The kernel keeps its results.
_RustSemival.Checked := function(C)
  _RustSemival.GiveSerial(C);
  _RustSemival.ProjectiveDegree(C);
  return C;
end;

# From the numerator and the denominator of each, which are coprime.
_RustSemival.ProjectiveFunctions := {C, raws} -> List(raws, function(raw)
  local parts;
  if raw[2][1] = [[]] then
    return _RustSemival.Multivariate(C!.input, raw[1]);
  fi;
  parts := List(raw, part -> MakeImmutable(
    _RustSemival.Interleaved(part[1], C!.input.field.decode(part[2]))));
  return RationalFunctionByExtRepNC(C!.input.family, parts[1], parts[2]);
end);

# The curve for a first argument, and the list of the others, from which a field
# is removed. An equation means the curve of the places that come with it.
_RustSemival.CurveOfArguments := function(first, others)
  local place, own;
  if IsCurveAlgebra(first) and IsBound(first!.equation) then
    first := first!.equation;
  fi;
  if IsProjectivePlaneCurve(first) and IsBound(others[1])
      and IsField(others[1]) then
    first := first!.equation;
  elif IsProjectivePlaneCurve(first) then
    return first;
  fi;
  _RustSemival.Require(IsRationalFunction(first),
                       "<C> must be a projective plane curve or its equation");
  if IsBound(others[1]) and IsField(others[1]) then
    return _RustSemival.ProjectiveCurve(first, Remove(others, 1));
  fi;
  place := _RustSemival.FirstPlace(others, 3);
  if place = fail then
    return _RustSemival.ProjectiveCurve(first);
  fi;
  own := place!.curve;
  if IsIdenticalObj(first, own!.equation)
      or _RustSemival.ProjectiveCurve(first, own!.constants) = own then
    return own;
  fi;
  _RustSemival.Refuse("the place belongs to another curve");
end;

# Installs a function whose usage starts with <C>, and hands f the curve.
_RustSemival.InstallOnProjective := function(name, usage, f)
  local most, least;
  most := Number(usage, c -> c = '<');
  least := most - Number(usage, c -> c = '[');
  _RustSemival.InstallFunction(name, function(arguments...)
    if Length(arguments) > 0 then
      Add(arguments,
          _RustSemival.CurveOfArguments(Remove(arguments, 1), arguments), 1);
    fi;
    _RustSemival.Require(Length(arguments) in [least .. most],
      "the arguments must be ", usage,
      ", where an equation and perhaps a field may stand for <C>");
    return CallFuncList(f, arguments);
  end);
end;
