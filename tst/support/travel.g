# Objects that have been pickled, against those that have not.

Travel := rec();

# Without IO this is what a worker would get.
Travel.Copy := function(object)
  if IsPackageLoaded("io") then
    return ValueGlobal("IO_Unpickle")(ValueGlobal("IO_Pickle")(object));
  fi;
  return _RustSemival.Unpack(_RustSemival.Pack(object)).object;
end;

Travel.Known := object -> Union(KnownAttributesOfObject(object),
                                KnownPropertiesOfObject(object));

Travel.HasFunction := A -> Length(A!.input.readers) > 0;

Travel.Answers := A -> List([DisplayString, EmbeddingDimension, TjurinaNumber,
  CohenMacaulayType, MinimalReducedBasis, A -> ElementWithValue(A, 12)],
  function(question)
    if Cases.Message(question, [A]) <> fail then
      return "refused";
    fi;
    return question(A);
  end);

# GAP marks an algebraic constant with ! or not, depending on how it was made.
Travel.Plain := text -> Filtered(text, c -> not c in "!()");

Travel.IsSame := function(a, b)
  local first;
  if IsFunctionOnCurve(a) and _RustSemival.GivenEquations(a!.algebra) = [] then
    return IsTruncatedSeries(b);
  elif not IsIdenticalObj(FamilyObj(a), FamilyObj(b)) then
    return false;
  elif IsRecord(a) then
    return Set(RecNames(a)) = Set(RecNames(b))
      and ForAll(RecNames(a), name -> Travel.IsSame(a.(name), b.(name)));
  elif IsList(a) then
    return PositionsBound(a) = PositionsBound(b)
      and ForAll(PositionsBound(a), i -> Travel.IsSame(a[i], b[i]));
  elif IsCollection(a) and not IsField(a) or IsCurveAlgebra(a)
      or IsSemigroupOfBranches(a) then
    if not IsSubset(Travel.Known(b), Travel.Known(a)) then
      return false;
    fi;
  fi;
  if IsAlgebraicElement(a) then
    return Travel.Plain(ViewString(a)) = Travel.Plain(ViewString(b)) and a = b;
  elif not IsCurveAlgebra(a) then
    return ViewString(a) = ViewString(b) and a = b;
  fi;
  first := 1;
  if IsBound(a!.input.readers) and Travel.HasFunction(a)
      and not IsBound(a!.space) then
    first := 2;
  elif IsBound(a!.equation) and IsAlgebraicElement(a!.input.point[1]) then
    # Those marks are in its text, so the parts are compared in place of that.
    first := 2;
    if a!.equation <> b!.equation or a!.input.point <> b!.input.point
        or SemigroupsOfBranches(a) <> SemigroupsOfBranches(b) then
      return false;
    fi;
  elif String(a) <> String(b) then
    return false;
  fi;
  return Travel.Answers(a){[first .. 6]} = Travel.Answers(b){[first .. 6]};
end;

Travel.Survives := object -> Travel.IsSame(object, Travel.Copy(object));

# Whether a random call has a result. It is shown if it does not survive.
Travel.ResultOfCall := function()
  local call, result;
  call := Stress.Call();
  if call = fail or Cases.Message(call[1], call[2]) <> fail then
    return false;
  fi;
  result := CallFuncList(call[1], call[2]);
  # This hands back the caller's own functions, whose variables IO cannot keep.
  if call[1] = BranchesOfCurve and ForAny(Flat(result), IsFunction) then
    return false;
  fi;
  if not Travel.Survives(result) then
    Print("lost: ", NameFunction(call[1]), " of ", call[2], "\n");
  fi;
  return true;
end;

# Curves and their answers, with coefficients from some numbers.
Travel.Objects := function(numbers)
  local pols, A;
  pols := List([3, 4], n -> Fields.Polynomial(numbers, n));
  A := CurveAlgebra_Local(pols);
  return [numbers, pols, A, MinimalReducedBasis(A), CurveAlgebra_Global(pols),
          CurveAlgebra_Local([pols[1], Forms.Reader(pols[2])]),
          TruncatedSeries(pols[1] / (1 + pols[2]), 9), ToricDeformation(A),
          CurveAlgebra_Local(ImplicitEquationOfCurve(pols[1], pols[2])),
          SemigroupOfValues(CurveAlgebra_Local([pols, Reversed(pols)]))];
end;

# Finds those attributes and properties of an object that have these names.
Travel.Asked := function(object, names)
  Perform(names, name -> Cases.Quietly(ValueGlobal(name), [object]));
  return object;
end;

# What tst/cases/format-1.pickle holds. K is an AlgebraicExtension.
Travel.Stored := function(x, y, K)
  local A, S;
  A := CurveAlgebra_Local([x ^ 4, x ^ 6 + x ^ 7]);
  TjurinaNumber(A);
  S := SemigroupOfValues(x * y * (x + y));
  SmallElements(S);
  return [A, ToricDeformation(A), ValuesOfModule(A, [x, x ^ 2]), S,
    SemigroupOfValues(x * (y ^ 2 - x ^ 3)), CF(12), K,
    CurveAlgebra_Local((y - 1) ^ 2 - (x - 2) ^ 3, [2, 1]),
    CurveAlgebra_Local([[x, 0, 0], [0, x ^ 2, x ^ 3]]),
    CurveAlgebra_Local([x ^ 4, x ^ 6 + x ^ 7 / (1 + y)], x),
    CurveAlgebra_Global([x ^ 2, x ^ 4]),
    TruncatedSeries(x ^ 2 / (1 - x), 5),
    List([-2 / 3, E(5), Z(7), Z(9), Z(3, 20), PrimitiveElement(K)], c ->
      CurveAlgebra_Local(List([2, 3], n -> LaurentPolynomialByCoefficients(
        FamilyObj(c), [One(c), c], n, 1))))];
end;
