# How a list of strata shows itself. It stays a plain list of plain records, so
# that a selection from it is a table too.

local IsStratum, StratumEntry, CellLines;

IsStratum := r ->
  IsRecord(r) and IsBound(r.semigroup) and IsBound(r.cells)
  and IsSubset(["semigroup", "values", "tjurina", "cells", "zariski",
                "normalForm", "parameters"], RecNames(r))
  and (IsIdenticalObj(r.semigroup, fail) or IsNumericalSemigroup(r.semigroup))
  and IsDenseList(r.cells) and ForAll(r.cells, cell ->
    IsRecord(cell) and Set(RecNames(cell)) = ["nonzero", "zero"]
    and IsDenseList(cell.zero) and IsDenseList(cell.nonzero));

StratumEntry := function(stratum, name)
  if not IsBound(stratum.(name)) then
    return "";
  elif IsNumericalSemigroup(stratum.(name)) then
    return _RustSemival.Enclosed("<", MinimalGenerators(stratum.(name)), ">");
  elif IsIdealOfNumericalSemigroup(stratum.(name)) then
    return JoinStringsWithSeparator(MinimalGenerators(stratum.(name)), ", ");
  elif name = "normalForm" and IsDenseList(stratum.(name)) then
    return _RustSemival.Enclosed("(", stratum.(name), ")");
  fi;
  return String(stratum.(name));
end;

# The lines for the cells of a stratum. No condition is cut or shortened.
CellLines := {cells, width} ->
  Concatenation(List([1 .. Length(cells)], function(i)
    local conditions;
    conditions := Concatenation(
      List(cells[i].zero, f -> Concatenation(String(f), " = 0")),
      List(cells[i].nonzero, f -> Concatenation(String(f), " <> 0")));
    if conditions = [] then
      conditions := ["always"];
    fi;
    if i > 1 then
      conditions[1] := Concatenation("or ", conditions[1]);
    fi;
    return SplitString(_RustSemival.Joined(
             _RustSemival.Rows(conditions, width, 3), 3), "\n");
  end));

_RustSemival.InstallHook(Display, [IsPlistRep], SUM_FLAGS, function(strata)
  local names, rows, widths, indent, i, head, line;
  if not (IsBound(strata[1]) and IsRecord(strata[1]) and IsDenseList(strata)
          and ForAll(strata, IsStratum)) then
    TryNextMethod();
  fi;
  names := Filtered(["semigroup", "values", "tjurina", "normalForm"],
                    name -> ForAny(strata, s -> IsBound(s.(name))));
  rows := List(strata, s -> List(names, n -> StratumEntry(s, n)));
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
    for line in CellLines(strata[i].cells, SizeScreen()[1] - 2 - indent) do
      Print(String(head, -indent), line, "\n");
      head := "";
    od;
  od;
end);
