#! @Chapter Projective curves
#! @Section Codes

#! @Description
#! A generator matrix of the code of the values of <M>L(mP)</M>. There is a
#! column for each of the <A>places</A>, which are distinct, have degree one and
#! differ from <A>P</A>. The default is <C>PlacesOfCurve(C)</C> without
#! <A>P</A>. There is a row for each element of the Weierstrass semigroup up to
#! <A>m</A>, in increasing order, unless it depends on those before it. That can
#! happen only if <A>m</A> is at least the number of places. So the first rows
#! generate the code of each smaller <A>m</A>.
#!
#! Over a field of at most 256 elements the matrix is compressed.
#! <C>GeneratorMatCode(matrix, field)</C> of the package
#! <Package>GUAVA</Package> makes a code of it.
#! @Arguments C, P, m[, places]
#! @Returns a matrix
DeclareGlobalFunction("OnePointCodeMatrix");
#! @BeginExampleSession
#! gap> C := ProjectivePlaneCurve(y^2+y+x^3, GF(4));;
#! gap> Display(OnePointCodeMatrix(C, [0, 1, 0], 3));
#! z = Z(4)
#!    1   1   1   1   1   1   1   1
#!    .   .   1   1 z^1 z^1 z^2 z^2
#!    .   1 z^1 z^2 z^1 z^2 z^1 z^2
#! @EndExampleSession

_RustSemival.InstallOnProjective("OnePointCodeMatrix",
"<C>, <P>, <m>[, <places>]", function(C, P, m, given...)
  local Read, places, isSmall, rows;
  Read := P -> _RustSemival.RequireDegreeOne(_RustSemival.ReadPlace(C, P));
  _RustSemival.GiveSerial(C);
  P := Read(P);
  _RustSemival.Require(IsInt(m) and m >= 0,
                       "<m> must be a non-negative integer");
  if Length(given) = 0 then
    _RustSemival.Require(IsFinite(C!.constants),
      "the field of constants is infinite, so <places> must be given");
    places := Filtered(_RustSemival.RationalPlaces(C), Q -> Q <> P);
  else
    _RustSemival.Require(IsDenseList(given[1]), "<places> must be a list");
    places := List(given[1], Read);
    _RustSemival.Require(
      Length(Set(places, _RustSemival.PlaceKey)) = Length(places),
      "<places> must be distinct");
  fi;
  isSmall := IsFFECollection(C!.constants) and Size(C!.constants) <= 256;
  # The code is the whole space long before m passes a word.
  rows := _RustSemival.AskAtPlace(P, "one point code", Minimum(m, 2 ^ 59),
    _RustSemival.EncodePlaces(places), function(row)
      row := C!.input.field.decode(row);
      if isSmall then
        ConvertToVectorRep(row, Size(C!.constants));
      fi;
      return row;
    end);
  if isSmall then
    ConvertToMatrixRep(rows, Size(C!.constants));
  fi;
  return rows;
end);
