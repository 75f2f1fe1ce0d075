# The object of a place. It has its `curve`, its `point` and the `locus` of
# that, the number of its `branch` there, and its `degree`.

local NewPlace, Named;

# A place within some lists, down to a depth, or fail.
_RustSemival.FirstPlace := function(object, depth)
  if IsPlaceOfCurve(object) then
    return object;
  elif depth = 0 or not IsPlistRep(object) then
    return fail;
  fi;
  return First(List(object{Filtered([1, 2], i -> IsBound(object[i]))},
                    entry -> _RustSemival.FirstPlace(entry, depth - 1)),
               IsPlaceOfCurve);
end;

NewPlace := function(C, raw, point)
  raw.curve := C;
  raw.locus := MakeImmutable(
    _RustSemival.MapLocus(raw.locus, C!.input.field.decode));
  if Length(raw.locus) = 3 then
    point := raw.locus;
  fi;
  raw.point := MakeImmutable(List(point, _RustSemival.Showable));
  return Objectify(_RustSemival.placeType, raw);
end;

_RustSemival.PlaceKey := P -> [_RustSemival.LocusKey(P!.locus), P!.branch];

_RustSemival.RationalPlaces := C -> _RustSemival.Kept(C, "places", function()
  local places;
  _RustSemival.GiveSerial(C);
  _RustSemival.Require(IsFinite(C!.constants), "the field of constants is ",
    "infinite, so a point is needed: PlacesOfCurve(<C>, <point>)");
  places := List(_RustSemival.AskProjective(C, "rational places"),
                 raw -> NewPlace(C, raw, fail));
  SortBy(places, _RustSemival.PlaceKey);
  return places;
end);

_RustSemival.PlacesOver := function(C, point)
  local raws;
  if IsPlaceOfCurve(point) then
    point := point!.point;
  fi;
  point := _RustSemival.ReadProjectivePoint(C, point);
  raws := _RustSemival.AskProjective(C, "places over",
            _RustSemival.MapLocus(point.locus, C!.input.field.encode));
  _RustSemival.Require(raws <> [], "the point is not on the curve; over a ",
    "finite field, PlacesOfCurve(<C>) lists the places of degree one");
  return List(raws, raw -> NewPlace(C, raw, point.point));
end;

# For a place, or a point with one branch.
_RustSemival.ReadPlace := function(C, P)
  local places;
  if IsPlaceOfCurve(P) then
    _RustSemival.Require(P!.curve = C,
      "the place belongs to another curve, or to another field of constants");
    return P;
  fi;
  _RustSemival.Require(IsList(P) or IsRecord(P), "a place must come from ",
    "PlacesOfCurve, or be a point [a, b] or [a, b, c]");
  places := _RustSemival.PlacesOver(C, P);
  if Length(places) > 1
      or places[1]!.degree > _RustSemival.LocusDegree(places[1]!.locus) then
    _RustSemival.Refuse("the curve has several branches at the point; take ",
                        "one of PlacesOfCurve(<C>, <point>)");
  fi;
  return places[1];
end;

_RustSemival.RequireDegreeOne := function(P)
  _RustSemival.Require(P!.degree = 1, "the place has degree ", P!.degree,
    "; for places of degree one, take PlacesOfCurve of ProjectivePlaneCurve(",
    "<F>, <field>) with a larger field");
  return P;
end;

# The same, of degree one. A point gives it over its own field.
_RustSemival.ReadPole := function(C, P)
  local place;
  place := _RustSemival.ReadPlace(C, P);
  if place!.degree > 1 and not IsPlaceOfCurve(P) then
    C := _RustSemival.ProjectiveCurve(C!.equation,
           _RustSemival.ReadProjectivePoint(C, P).field, C!.input.numbers);
    return _RustSemival.ReadPlace(C, P);
  fi;
  return _RustSemival.RequireDegreeOne(place);
end;

Named := P ->
  [_RustSemival.MapLocus(P!.locus, P!.curve!.input.field.encode), P!.branch];

# The kernel's form of a list of places.
_RustSemival.EncodePlaces := places -> Concatenation(List(places, Named));

# The kernel's answer to an operation on a place, and more arguments.
_RustSemival.AskAtPlace := {P, operation, more...} ->
  CallFuncList(_RustSemival.AskProjective,
               Concatenation([P!.curve, operation], Named(P), more));
