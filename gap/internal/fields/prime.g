# Q, the prime fields, and the fields that have tables of logarithms.

local Compressed;

# A polynomial would otherwise ask each term for its field, to compress them.
Compressed := function(list, size)
  if size > 256 then
    return list;
  fi;
  return CopyToVectorRep(list, size);
end;

_RustSemival.rationals := rec(
  descriptor := 0,
  encode := _RustSemival.Plain,
  decode := list -> list);

_RustSemival.PrimeField := function(one)
  local p, Residues;
  p := Characteristic(one);
  if p > MAXSIZE_GF_INTERNAL then
    return rec(descriptor := p,
               encode := list -> List(list, Int),
               decode := list -> list * one);
  fi;
  # The elements in order, by additions: GAP's product n * one takes n steps.
  Residues := {} -> _RustSemival.Kept(FamilyObj(one), "residues", function()
    local residues, i;
    residues := [Zero(one)];
    for i in [1 .. p - 1] do
      residues[i + 1] := residues[i] + one;
    od;
    return residues;
  end);
  return rec(descriptor := p, residues := Residues,
             encode := list -> List(_RustSemival.Plain(list), IntFFE),
             decode := function(list)
               if Length(list) = 0 then
                 return list;
               elif IsFFE(list[1]) then
                 return Compressed(list, p);
               fi;
               return Residues(){list + 1};
             end);
end;

# The powers of the root are listed once a call needs many elements.
_RustSemival.SmallField := function(p, degree)
  local root, powers, Powers;
  root := Z(p ^ degree);
  Powers := function()
    local list;
    if not IsBound(powers) then
      # By doubling, since GAP's kernel multiplies a whole vector.
      list := [root ^ 0];
      while Length(list) < p ^ degree - 1 do
        Append(list, list * root ^ Length(list));
      od;
      powers := Concatenation([0 * root], list{[1 .. p ^ degree - 1]});
    fi;
    return powers;
  end;
  return rec(
    descriptor := ["logarithms", p, ConwayPol(p, degree){[1 .. degree]} mod p],
    residues := Powers, size := p ^ degree,
    encode := list -> List(_RustSemival.Plain(list), function(c)
      if IsZero(c) then
        return 0;
      fi;
      return LogFFE(c, root) + 1;
    end),
    decode := function(list)
      if Length(list) = 0 then
        return list;
      elif IsFFE(list[1]) then
        return Compressed(list, p ^ degree);
      elif not IsBound(powers) and 16 * Length(list) < p ^ degree then
        return List(list, n -> SignInt(n) * root ^ (n - 1));
      fi;
      return Powers(){list + 1};
    end);
end;
