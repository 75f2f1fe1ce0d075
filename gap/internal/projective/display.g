# How a projective curve and its places show and compare themselves.

local PointText, Extent, Table;

PointText := point -> _RustSemival.Enclosed("[ ", point, " ]");

Extent := function(C)
  local field;
  field := ViewString(C!.constants);
  if IsAlgebraicExtension(C!.constants) then
    field := "an algebraic extension";
  fi;
  return Concatenation("of degree ", String(Degree(C)), " over ", field);
end;

InstallMethod(ViewString, [IsProjectivePlaneCurve],
              C -> Concatenation("<projective plane curve ", Extent(C), ">"));

InstallMethod(String, [IsProjectivePlaneCurve], C -> _RustSemival.Enclosed(
  "ProjectivePlaneCurve( ", [C!.equation, C!.constants], " )"));

InstallMethod(ViewString, [IsPlaceOfCurve], function(P)
  local text;
  text := "<place ";
  if P!.branch > 1 then
    text := Concatenation(text, String(P!.branch), " ");
  fi;
  if P!.degree > 1 then
    text := Concatenation(text, "of degree ", String(P!.degree), " ");
  fi;
  return Concatenation(text, "at ", PointText(P!.point), ">");
end);

InstallMethod(String, [IsPlaceOfCurve], P -> Concatenation("PlacesOfCurve( ",
  String(P!.curve), ", ", PointText(P!.point), " )[", String(P!.branch), "]"));

InstallMethod(DisplayString, [IsPlaceOfCurve],
              P -> Concatenation(ViewString(P), "\n"));

InstallMethod(\=, [IsProjectivePlaneCurve, IsProjectivePlaneCurve], {C, D} ->
  IsIdenticalObj(C, D) or (IsIdenticalObj(C!.input.family, D!.input.family)
    and C!.equation = D!.equation and C!.constants = D!.constants));

InstallMethod(\=, [IsPlaceOfCurve, IsPlaceOfCurve], {P, Q} ->
  P!.curve = Q!.curve and P!.branch = Q!.branch and P!.locus = Q!.locus);

InstallMethod(\<, [IsPlaceOfCurve, IsPlaceOfCurve], function(P, Q)
  if P!.curve = Q!.curve then
    return _RustSemival.PlaceKey(P) < _RustSemival.PlaceKey(Q);
  fi;
  return String(P!.curve) < String(Q!.curve);
end);

# The point comes last, since its coordinates may be long.
Table := function(C)
  local names, Line;
  names := ["degree", "multiplicity", "delta", "branches"];
  Line := {cells, last} -> Concatenation("    ", Concatenation(
    ListN(cells, names, {cell, name} -> String(cell, -2 - Length(name)))),
    last, "\n");
  return Concatenation(Line(names, "point"), Concatenation(
    ListN(_RustSemival.Singularities(C), _RustSemival.SingularPoints(C),
      {raw, point} -> Line(List(names, n -> raw.(n)), PointText(point)))));
end;

InstallMethod(DisplayString, [IsProjectivePlaneCurve],
_RustSemival.Named("Display", function(C)
  local text, reply;
  text := Concatenation("Projective plane curve ", Extent(C), "\n  genus: ");
  reply := _RustSemival.ProjectiveReply(C, "geometric genus");
  if reply[1] <> "error" then
    Append(text, Concatenation(String(_RustSemival.Answer(reply)), "\n"));
  else
    Append(text, Concatenation("none, since ", reply[2], "\n"));
    if _RustSemival.ProjectiveReply(C, "singular points")[1] = "error" then
      return text;
    fi;
  fi;
  if _RustSemival.Singularities(C) = [] then
    return Concatenation(text, "  singular points: none\n");
  fi;
  return Concatenation(text, "  singular points:\n", Table(C));
end));
