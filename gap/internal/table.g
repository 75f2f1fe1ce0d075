# How a list of strata shows itself. It stays a plain list of plain records, so
# that a selection from it is a table too.

_RustSemival.IsStratum := function(r)
  local IsCell;
  IsCell := c -> IsRecord(c) and Set(RecNames(c)) = ["nonzero", "zero"]
                 and IsDenseList(c.zero) and IsDenseList(c.nonzero);
  return IsRecord(r) and IsBound(r.semigroup) and IsBound(r.cells)
    and IsSubset(["semigroup", "values", "tjurina", "cells"], RecNames(r))
    and (IsIdenticalObj(r.semigroup, fail) or IsNumericalSemigroup(r.semigroup))
    and IsDenseList(r.cells) and ForAll(r.cells, IsCell);
end;

_RustSemival.StratumEntry := function(stratum, name)
  local entry;
  if not IsBound(stratum.(name)) then
    return "";
  fi;
  entry := stratum.(name);
  if IsNumericalSemigroup(entry) then
    return Concatenation("<",
      JoinStringsWithSeparator(MinimalGenerators(entry), ", "), ">");
  elif IsIdealOfNumericalSemigroup(entry) then
    return JoinStringsWithSeparator(MinimalGenerators(entry), ", ");
  fi;
  return String(entry);
end;

# The lines for the cells of a stratum. No condition is cut or shortened.
_RustSemival.CellLines := function(cells, width)
  local lines, cell, conditions, condition;
  lines := [];
  for cell in cells do
    conditions := Concatenation(
      List(cell.zero, f -> Concatenation(String(f), " = 0")),
      List(cell.nonzero, f -> Concatenation(String(f), " <> 0")));
    if conditions = [] then
      conditions := ["always"];
    fi;
    if lines <> [] then
      conditions[1] := Concatenation("or ", conditions[1]);
    fi;
    Add(lines, Remove(conditions, 1));
    for condition in conditions do
      if Length(Last(lines)) + Length(condition) + 3 > width then
        Add(Last(lines), ',');
        Add(lines, Concatenation("   ", condition));
      else
        Append(Last(lines), Concatenation(", ", condition));
      fi;
    od;
  od;
  return lines;
end;

InstallMethod(Display, "for a list of strata", [IsPlistRep], SUM_FLAGS,
function(strata)
  local names, rows, widths, indent, i, head, line;
  if Length(strata) = 0 or not IsBound(strata[1]) or not IsRecord(strata[1])
      or not IsDenseList(strata)
      or not ForAll(strata, _RustSemival.IsStratum) then
    TryNextMethod();
  fi;
  names := Filtered(["semigroup", "values", "tjurina"],
                    name -> ForAny(strata, s -> IsBound(s.(name))));
  rows := List(strata, s -> List(names, n -> _RustSemival.StratumEntry(s, n)));
  widths := List(TransposedMat(Concatenation([names], rows)),
                 column -> Maximum(List(column, Length)) + 2);
  # With too little room beside the entries, the conditions go below them.
  indent := Sum(widths);
  if indent + 30 > SizeScreen()[1] then
    indent := 4;
  fi;
  Print(Concatenation(ListN(names, -widths, String)), "where\n");
  for i in [1 .. Length(strata)] do
    head := Concatenation(ListN(rows[i], -widths, String));
    if indent < Sum(widths) then
      Print(head{[1 .. Maximum(PositionsProperty(head, c -> c <> ' '))]}, "\n");
      head := "";
    fi;
    for line in _RustSemival.CellLines(strata[i].cells,
                                       SizeScreen()[1] - 2 - indent) do
      Print(String(head, -indent), line, "\n");
      head := "";
    od;
  od;
end);
