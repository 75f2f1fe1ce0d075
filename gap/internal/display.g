# How the object of a curve shows itself.

local Listing, Extent, mostTermsShown, Briefly, Diagram, BriefBasis, Labelled,
      BriefEquation, GivenListing, SummaryOfAlgebra, Undetermined,
      SummaryOfBranches;

# A labelled list, wrapped to the screen and cut after three lines.
Listing := function(label, entries)
  local rows;
  rows := _RustSemival.Rows(List(entries, String), SizeScreen()[1] - 18, 0);
  if Length(rows) > 3 then
    rows := Concatenation(rows{[1 .. 3]}, [[Concatenation("and ",
      String(Sum(rows{[4 .. Length(rows)]}, Length)), " more")]]);
  fi;
  return Concatenation(String(Concatenation("  ", label, ":"), -14), " ",
                       _RustSemival.Joined(rows, 15), "\n");
end;

Extent := function(A)
  if Length(A!.branches) = 1 and not IsBound(A!.space) then
    return Pluralize(Length(A!.branches[1]), "generator");
  elif A!.count = 1 then
    return "1 branch";
  fi;
  return Concatenation(String(A!.count), " branches");
end;

InstallMethod(ViewString, [IsCurveAlgebra], A ->
  Concatenation("<", LowercaseString(_RustSemival.KindName(A!.input.isLocal)),
                " curve algebra with ", Extent(A), ">"));

InstallMethod(String, [IsCurveAlgebra], function(A)
  local Text, arguments;
  Text := list -> _RustSemival.Enclosed("[ ", list, " ]");
  if IsBound(A!.space) then
    return _RustSemival.Enclosed("CurveAlgebraOfEquations( ",
      List(_RustSemival.SpaceArguments(A!.space), Text), " )");
  fi;
  arguments := List(A!.branches, Text);
  if Length(arguments) > 1 then
    arguments := [Text(arguments)];
  elif IsBound(A!.equation) then
    arguments := [A!.equation];
  fi;
  if IsBound(A!.input.flat) then
    Add(arguments, _RustSemival.VariableOf(A!.input));
  elif IsBound(A!.equation) and not ForAll(A!.input.point, IsZero) then
    Add(arguments, Text(_RustSemival.PointAsGiven(A!.input)));
  fi;
  return Concatenation("CurveAlgebra_", _RustSemival.KindName(A!.input.isLocal),
                       _RustSemival.Enclosed("( ", arguments, " )"));
end);

mostTermsShown := 4;

# Some series of a curve. A long one is shown by the term that gives its value.
Briefly := {A, series} -> List(series, function(f)
  local item, at;
  if IsFunction(f) then
    return "<series>";
  elif IsTruncatedSeries(f) or IsFunctionOnCurve(f) then
    return ViewString(f);
  fi;
  item := _RustSemival.Read(A!.input, [["<A>", [f], false]]).groups[1][1];
  if IsBound(item[3]) or Length(item[1]) <= 1
      or (Number(item[1], c -> not IsZero(c)) <= mostTermsShown
          and Length(String(f)) <= 40) then
    return String(f);
  fi;
  at := Length(item[1]);
  if A!.input.isLocal then
    at := 1;
  fi;
  return Concatenation(String(_RustSemival.Cancelled(item[1][at], false)
    * _RustSemival.Power(FamilyObj(f), _RustSemival.NumberOf(A!.input),
                         item[2] + at - 1)), "+...");
end);

# # for a value and . for a gap, up to the conductor.
Diagram := function(S)
  if Conductor(S) + 22 > SizeScreen()[1] then
    return "";
  fi;
  return Concatenation("  values:      ",
    List([0 .. Conductor(S)], n -> ".#"[Position([false, true], n in S)]),
    "->\n", String("", 15),
    Concatenation(List([1 .. QuoInt(Conductor(S), 5)],
                       i -> String(5 * i - 5, -5))),
    String(5 * QuoInt(Conductor(S), 5)), "\n");
end;

# The first terms of a local basis cost far less than the whole of it.
BriefBasis := function(A)
  local reply;
  if HasMinimalReducedBasis(A) or not A!.input.isLocal then
    return Briefly(A, MinimalReducedBasis(A));
  fi;
  reply := _RustSemival.Reply(A!.input, "basis beginnings",
                              [mostTermsShown + 1]);
  if reply[1] = "terms" then
    return ["needs more terms"];
  fi;
  return Briefly(A, _RustSemival.Polynomials(A!.input,
                                             _RustSemival.Answer(reply)));
end;

Labelled := {label, value} ->
  Concatenation(label, " ", String(value));

# A long equation is shown by its size.
BriefEquation := function(F)
  local monomials;
  monomials := _RustSemival.OddEntries(ExtRepPolynomialRatFun(F));
  if Length(monomials) <= 20 and Length(String(F)) + 18 <= SizeScreen()[1] then
    return F;
  fi;
  # The last monomial has the highest degree.
  return Concatenation(String(Length(monomials)), " terms, of degree ",
                       String(Sum(_RustSemival.EvenEntries(Last(monomials)))));
end;

# The lines for what a curve was given by.
GivenListing := function(A)
  local text, point;
  if IsBound(A!.equation) then
    text := Listing("equation", [BriefEquation(A!.equation)]);
    point := A!.input.point;
  elif IsBound(A!.space) then
    text := Listing("equations", List(A!.space.equations, BriefEquation));
    point := A!.space.point;
  elif Length(A!.branches) = 1 then
    return Listing("generators", Briefly(A, A!.branches[1]));
  else
    return Listing("branches", List(A!.branches, branch ->
      _RustSemival.Enclosed("(", Briefly(A, branch), ")")));
  fi;
  if not ForAll(point, IsZero) then
    Append(text, Listing("point", point));
  fi;
  return text;
end;

# The summary of an algebra with generators.
SummaryOfAlgebra := function(A)
  local values, text, invariants;
  values := List(_RustSemival.ValueGenerators(A), String);
  values[1] := Concatenation("<", values[1]);
  Add(values, Concatenation(Remove(values), ">"));
  text := Concatenation(_RustSemival.KindName(A!.input.isLocal),
    " curve algebra\n", GivenListing(A), Listing("basis", BriefBasis(A)));
  if IsBound(A!.divisor) then
    Add(values, Labelled("with the common divisor", A!.divisor));
    return Concatenation(text, Listing("degrees", values));
  fi;
  invariants := ListN(["multiplicity", "conductor", "delta"],
    [Multiplicity(A), Conductor(A), Genus(A)], Labelled);
  if A!.input.isLocal and IsGorensteinCurve(A) then
    Add(invariants, "Gorenstein");
  elif A!.input.isLocal then
    Add(invariants, "not Gorenstein");
  fi;
  return Concatenation(text, Listing("semigroup", values),
                       Listing("invariants", invariants),
                       Diagram(SemigroupOfValues(A)));
end;

# Asks at once for what a summary lacks. Returns the questions for which some
# truncated series may have too few terms.
Undetermined := function(A, wanted)
  local questions;
  questions := List(Filtered(wanted, pair -> not Tester(pair[2])(A)), First);
  if IsBound(A!.input.truncated) then
    _RustSemival.ReadTerms(A!.input, _RustSemival.PrecisionLimit());
    return _RustSemival.AskTogether(A, questions);
  fi;
  _RustSemival.AskTogether(A, questions);
  return [];
end;

# The summary of an equation, or of several branches.
SummaryOfBranches := function(A)
  local tjurina, lacking, text, matrix, entries;
  tjurina := [["tjurina", TjurinaNumber]];
  if IsBound(A!.pending) then
    lacking := ["intersections", "conductor"];
  else
    # In space the last may take far longer than all the rest, and is not shown.
    lacking := Undetermined(A, Concatenation(
      [["intersections", IntersectionNumbersOfBranches], ["singularity", Genus],
       ["embedding dimension", EmbeddingDimension], ["type", CohenMacaulayType],
       ["milnor", MilnorNumber]],
      Filtered(tjurina, _ -> _RustSemival.Dimension(A) <= 2)));
  fi;
  text := Concatenation("Local curve algebra with ", Extent(A),
    "\n", GivenListing(A),
    Listing("semigroups", List(SemigroupsOfBranches(A),
      S -> _RustSemival.Enclosed("<", MinimalGenerators(S), ">"))));
  if A!.count > 1 and not "intersections" in lacking then
    matrix := IntersectionNumbersOfBranches(A);
    Append(text, Listing("contacts",
      List(Combinations([1 .. A!.count], 2), p -> Concatenation("C",
        String(p[1]), ".C", String(p[2]), " = ", String(matrix[p[1]][p[2]])))));
  fi;
  if "singularity" in lacking then
    return Concatenation(text, Listing("invariants", ["need more terms"]));
  fi;
  entries := ListN(["multiplicity", "delta", "embedding dimension"],
    [Multiplicity(A), DegreeOfSingularity(A), EmbeddingDimension(A)], Labelled);
  if IsGorensteinCurve(A) then
    Add(entries, "Gorenstein");
  else
    Add(entries, Labelled("type", CohenMacaulayType(A)));
  fi;
  if IsBound(A!.equation) or Characteristic(A) = 0 then
    Add(entries, Labelled("Milnor", MilnorNumber(A)));
  fi;
  if EmbeddingDimension(A) <= 2
      and (IsBound(A!.pending) or Undetermined(A, tjurina) = []) then
    Add(entries, Labelled("Tjurina", TjurinaNumber(A)));
  fi;
  if not "conductor" in lacking then
    Append(text, Listing("conductor", _RustSemival.Singularity(A).conductor));
  fi;
  return Concatenation(text, Listing("invariants", entries));
end;

InstallMethod(DisplayString, [IsCurveAlgebra],
_RustSemival.Named("Display", function(A)
  if Length(A!.branches) = 1 then
    return SummaryOfAlgebra(A);
  fi;
  return SummaryOfBranches(A);
end));
