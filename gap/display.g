# How algebra objects show themselves.

InstallMethod(ViewString, "for a curve algebra", [IsCurveAlgebra],
A -> Concatenation("<",
                   LowercaseString(_RustSemival.KindName(A!.input.isLocal)),
                   " curve algebra with ",
                   Pluralize(Length(A!.generators), "generator"), ">"));

InstallMethod(String, "for a curve algebra", [IsCurveAlgebra],
function(A)
  local text;
  text := Concatenation("CurveAlgebra_",
    _RustSemival.KindName(A!.input.isLocal), "( [ ",
    JoinStringsWithSeparator(List(A!.generators, String), ", "), " ]");
  if IsBound(A!.input.flat) then
    text := Concatenation(text, ", ",
      String(_RustSemival.VariableOf(A!.input)));
  fi;
  return Concatenation(text, " )");
end);

_RustSemival.mostTermsShown := 4;

# A long polynomial is shown by the term that gives its value.
_RustSemival.Brief := function(A, f)
  local item, at;
  if IsFunction(f) then
    return "<series>";
  elif IsTruncatedSeries(f) then
    return ViewString(f);
  fi;
  item := _RustSemival.ReadFor("Display", A, [["<A>", [f], false]]);
  item := item.groups[1][1];
  if IsBound(item[3]) or Length(item[1]) <= 1
      or (Number(item[1], c -> not IsZero(c)) <= _RustSemival.mostTermsShown
          and Length(String(f)) <= 40) then
    return String(f);
  fi;
  at := Length(item[1]);
  if A!.input.isLocal then
    at := 1;
  fi;
  return Concatenation(String(_RustSemival.Cancelled(item[1][at])
    * _RustSemival.Power(FamilyObj(f), _RustSemival.NumberOf(A!.input),
                         item[2] + at - 1)), "+...");
end;

# A labelled list, wrapped to the screen and cut after three lines.
_RustSemival.Listing := function(label, entries)
  local lines, entry, i;
  lines := [String(Concatenation("  ", label, ":"), -14)];
  for i in [1 .. Length(entries)] do
    entry := Concatenation(" ", entries[i]);
    if i < Length(entries) then
      Add(entry, ',');
    fi;
    if i > 1 and Length(Last(lines)) + Length(entry) > SizeScreen()[1] - 3 then
      Add(lines, String("", 14));
      if Length(lines) > 3 then
        entry := Concatenation(" and ", String(Length(entries) - i + 1),
                               " more");
      fi;
    fi;
    lines[Length(lines)] := Concatenation(Last(lines), entry);
    if Length(lines) > 3 then
      break;
    fi;
  od;
  return Concatenation(JoinStringsWithSeparator(lines, "\n"), "\n");
end;

# # for a value and . for a gap, up to the conductor.
_RustSemival.Diagram := function(semigroup)
  local conductor, marks, ruler;
  conductor := Conductor(semigroup);
  if conductor + 22 > SizeScreen()[1] then
    return "";
  fi;
  marks := List([0 .. conductor], function(n)
    if n in semigroup then
      return '#';
    fi;
    return '.';
  end);
  ruler := Concatenation(List([0 .. QuoInt(conductor, 5)],
                              i -> String(5 * i, -5)));
  while Last(ruler) = ' ' do
    Remove(ruler);
  od;
  return Concatenation("  values:      ", marks, "->\n", String("", 15), ruler,
                       "\n");
end;

_RustSemival.BasisListing := function(A)
  local count, reply, basis;
  count := [_RustSemival.mostTermsShown + 1];
  A!.input.caller := "Display";
  if HasMinimalReducedBasis(A) or not A!.input.isLocal then
    basis := MinimalReducedBasis(A);
  else
    if IsBound(A!.input.truncated) then
      _RustSemival.ReadTerms(A!.input, _RustSemival.PrecisionLimit("Display"));
      reply := _RustSemival.AttemptOnce(A!.input, "basis beginnings", count);
    else
      reply := _RustSemival.Reply(A!.input, "basis beginnings", count);
    fi;
    if reply[1] = "terms" then
      return _RustSemival.Listing("basis", ["needs more terms"]);
    fi;
    basis := _RustSemival.Polynomials(A!.input,
                                      _RustSemival.Answer("Display", reply));
  fi;
  return _RustSemival.Listing("basis",
                              List(basis, f -> _RustSemival.Brief(A, f)));
end;

_RustSemival.Invariants := function(A)
  local invariants;
  invariants := ListN(["multiplicity ", "conductor ", "delta "],
    [Multiplicity, Conductor, Genus],
    {name, f} -> Concatenation(name, String(f(SemigroupOfValues(A)))));
  if A!.input.isLocal and IsGorensteinCurve(A) then
    Add(invariants, "Gorenstein");
  elif A!.input.isLocal then
    Add(invariants, "not Gorenstein");
  fi;
  return invariants;
end;

InstallMethod(DisplayString, "for a curve algebra", [IsCurveAlgebra],
function(A)
  local values, head;
  values := List(_RustSemival.ValueGenerators("Display", A), String);
  values[1] := Concatenation("<", values[1]);
  values[Length(values)] := Concatenation(Last(values), ">");
  head := Concatenation(_RustSemival.KindName(A!.input.isLocal),
    " curve algebra\n",
    _RustSemival.Listing("generators",
                         List(A!.generators, f -> _RustSemival.Brief(A, f))),
    _RustSemival.BasisListing(A));
  if IsBound(A!.divisor) then
    Add(values, Concatenation("with the common divisor ", String(A!.divisor)));
    return Concatenation(head, _RustSemival.Listing("degrees", values));
  fi;
  return Concatenation(head, _RustSemival.Listing("semigroup", values),
    _RustSemival.Listing("invariants", _RustSemival.Invariants(A)),
    _RustSemival.Diagram(SemigroupOfValues(A)));
end);
