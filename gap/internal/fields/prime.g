# Q, the prime fields, and the fields that have tables of logarithms.

_RustSemival.rationals := rec(
  descriptor := 0,
  encode := _RustSemival.Plain,
  decode := list -> list);

# The elements of a small prime field in order, made once. GAP's product of an
# integer n and such an element takes n steps.
_RustSemival.Residues := function(one)
  local family, residues, i;
  family := FamilyObj(one);
  if not IsBound(family!.rustsemivalResidues) then
    residues := [Zero(one)];
    for i in [1 .. Characteristic(one) - 1] do
      residues[i + 1] := residues[i] + one;
    od;
    family!.rustsemivalResidues := residues;
  fi;
  return family!.rustsemivalResidues;
end;

_RustSemival.PrimeField := function(one)
  local p;
  p := Characteristic(one);
  if p > MAXSIZE_GF_INTERNAL then
    return rec(descriptor := p,
               encode := list -> List(list, Int),
               decode := list -> list * one);
  fi;
  return rec(descriptor := p,
             encode := list -> List(_RustSemival.Plain(list), IntFFE),
             residues := {} -> _RustSemival.Residues(one),
             decode := function(list)
               if Length(list) > 0 and IsFFE(list[1]) then
                 return list;
               fi;
               return _RustSemival.Residues(one){list + 1};
             end);
end;

# The powers of the root are listed once a call needs about as many elements.
_RustSemival.SmallField := function(p, degree)
  local root, powers, conway;
  root := Z(p ^ degree);
  conway := ConwayPol(p, degree);
  return rec(
    descriptor := ["logarithms", p, List([1 .. degree], i -> conway[i] mod p)],
    encode := list -> List(_RustSemival.Plain(list), function(c)
      if IsZero(c) then
        return 0;
      fi;
      return LogFFE(c, root) + 1;
    end),
    decode := function(list)
      if not IsBound(powers) and 16 * Length(list) < p ^ degree then
        return List(list, n -> SignInt(n) * root ^ (n - 1));
      elif not IsBound(powers) then
        powers := [0 * root];
        Append(powers, List([0 .. p ^ degree - 2], i -> root ^ i));
      fi;
      return powers{list + 1};
    end);
end;
