# How the algebras of equations and of several branches show themselves.

_RustSemival.BranchCount := function(A)
  if NumberOfBranches(A) = 1 then
    return "1 branch";
  fi;
  return Concatenation(String(NumberOfBranches(A)), " branches");
end;

_RustSemival.Enclosed := {opening, entries, closing} ->
  Concatenation(opening, JoinStringsWithSeparator(entries, ", "), closing);

_RustSemival.InstallForRings(ViewString, A ->
  Concatenation("<local curve algebra with ", _RustSemival.BranchCount(A),
                ">"));

_RustSemival.InstallForRings(String, function(A)
  local Text, arguments;
  Text := list -> _RustSemival.Enclosed("[ ", List(list, String), " ]");
  if IsBound(A!.branches) then
    arguments := [Text(List(A!.branches, Text))];
  elif ForAll(A!.input.point, IsZero) then
    arguments := [String(A!.equation)];
  else
    arguments := [String(A!.equation), Text(A!.input.point)];
  fi;
  if IsBound(A!.input.flat) then
    Add(arguments,
        String(_RustSemival.VariableOf(A!.input)));
  fi;
  return _RustSemival.Enclosed("CurveAlgebra_Local( ", arguments, " )");
end);

# Whether the terms of truncated series suffice for a question.
_RustSemival.CanAnswer := function(A, question)
  if not IsBound(A!.input.truncated) then
    return true;
  fi;
  A!.input.caller := "Display";
  _RustSemival.ReadTerms(A!.input, _RustSemival.PrecisionLimit("Display"));
  return _RustSemival.AttemptOnce(A!.input, "branches",
    Concatenation(_RustSemival.Shape(A), [question, 0]))[1] <> "terms";
end;

_RustSemival.CurveListing := function(A)
  local text;
  if IsBound(A!.branches) then
    return _RustSemival.Listing("branches", List(A!.branches, branch ->
      _RustSemival.Enclosed("(", List(branch, f -> _RustSemival.Brief(A, f)),
                            ")")));
  fi;
  text := "";
  if Length(A!.input.terms.monomials) <= 20 then
    text := String(A!.equation);
  fi;
  if text = "" or Length(text) + 18 > SizeScreen()[1] then
    text := Concatenation(String(Length(A!.input.terms.monomials)),
      " terms, of degree ", String(Maximum(List(A!.input.terms.monomials,
        m -> Sum(m{[2, 4 .. Length(m)]})))));
  fi;
  text := _RustSemival.Listing("equation", [text]);
  if ForAll(A!.input.point, IsZero) then
    return text;
  fi;
  return Concatenation(text,
           _RustSemival.Listing("point", List(A!.input.point, String)));
end;

_RustSemival.ContactListing := function(A)
  local matrix, r;
  r := NumberOfBranches(A);
  if r = 1 or not _RustSemival.CanAnswer(A, "intersections") then
    return "";
  fi;
  matrix := IntersectionNumbersOfBranches(A);
  return _RustSemival.Listing("contacts", Concatenation(List([1 .. r], i ->
    List([i + 1 .. r], j -> Concatenation("C", String(i), ".C", String(j),
                                          " = ", String(matrix[i][j]))))));
end;

_RustSemival.RingInvariants := function(A)
  local Named, entries;
  Named := {name, f} -> Concatenation(name, " ", String(f(A)));
  entries := [Named("multiplicity", Multiplicity),
              Named("delta", DegreeOfSingularity),
              Named("embedding dimension", EmbeddingDimension)];
  if IsGorensteinCurve(A) then
    Add(entries, "Gorenstein");
  else
    Add(entries, Named("type", CohenMacaulayType));
  fi;
  if IsBound(A!.equation) or Characteristic(A) = 0 then
    Add(entries, Named("Milnor", MilnorNumber));
  fi;
  if EmbeddingDimension(A) <= 2 and _RustSemival.CanAnswer(A, "tjurina") then
    Add(entries, Named("Tjurina", TjurinaNumber));
  fi;
  return entries;
end;

_RustSemival.InstallForRings(DisplayString, function(A)
  local text;
  text := Concatenation("Local curve algebra with ",
    _RustSemival.BranchCount(A), "\n", _RustSemival.CurveListing(A),
    _RustSemival.Listing("semigroups", List(SemigroupsOfBranches(A), S ->
      _RustSemival.Enclosed("<", List(MinimalGenerators(S), String), ">"))),
    _RustSemival.ContactListing(A));
  if not _RustSemival.CanAnswer(A, "singularity") then
    return Concatenation(text,
             _RustSemival.Listing("invariants", ["need more terms"]));
  fi;
  return Concatenation(text, _RustSemival.Listing("conductor",
      List(_RustSemival.Singularity("Display", A).conductor, String)),
    _RustSemival.Listing("invariants", _RustSemival.RingInvariants(A)));
end);
