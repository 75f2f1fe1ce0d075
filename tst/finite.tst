# Long answers over the finite fields that have tables.
gap> START_TEST("finite.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");; Sample.Seed(1);;
gap> L := SemigroupOfValuesOfCurve_Local;; G := SemigroupOfValuesOfCurve_Global;;
gap> sizes := [4, 2^8, 2^9, 2^16, 9, 3^5, 3^10, 5^6, 37^3, 127^2, 251^2];;
gap> Laurent := {list, low} -> LaurentPolynomialByCoefficients(FamilyObj(list[1]), list, low, 1);;
gap> Dense := {q, low, high} -> Laurent(List([low .. high], n -> Z(q)^Sample.Pick([0 .. q-2])), low);;
gap> Longest := list -> Maximum(List(list, f -> Length(CoefficientsOfLaurentPolynomial(f)[1])));;

# They are those of GAP's own arithmetic.
gap> Filtered(sizes, function(q)
>      local near, far, Bases, bases;
>      near := [Dense(q, 14, 18), Dense(q, 21, 25)];
>      far := [Dense(q, 0, 22), Dense(q, 0, 33)];
>      Bases := {} -> [L(near, "basis"), G(far, "basis")];
>      bases := Bases();
>      return ForAny(bases, basis -> Longest(basis) < 40) or bases <> Fields.Plainly(Bases);
>    end);
[  ]

# Where that is too slow, a curve over the prime field is the oracle, with z x put for x.
gap> Turned := function(f, z, first)
>      local e;
>      e := CoefficientsOfLaurentPolynomial(f);
>      return Laurent(List([1 .. Length(e[1])], i -> e[1][i] * z^(first + i - 1)), e[2]);
>    end;;
gap> Filtered(sizes, function(q)
>      local p, pols, basis;
>      p := SmallestRootInt(q);
>      pols := [Dense(p, 77, 87), Dense(p, 121, 131)];
>      basis := L(pols, "basis");
>      return Longest(basis) < 2000
>        or L(List(pols, f -> Turned(f, Z(q), Sample.Order(f))), "basis") <> List(basis, f -> Turned(f, Z(q), 0));
>    end);
[  ]

# A caller that offers no elements, as the code in an older workspace, gets logarithms.
gap> pols := [Dense(3^5, 0, 22), Dense(3^5, 0, 33)];; kinds := [];;
gap> field := _RustSemival.FieldOf(FamilyObj(pols[1]), [[Z(3^5)]]);; own := ShallowCopy(field);;
gap> field.decode := function(list) if Length(list) >= 40 then AddSet(kinds, IsFFE(list[1])); fi; return own.decode(list); end;;
gap> basis := G(pols, "basis");; kinds;
[ true ]
gap> Unbind(field.residues); kinds := [];; [G(pols, "basis") = basis, kinds];
[ true, [ false ] ]
gap> field.decode := own.decode;; field.residues := own.residues;;
gap> STOP_TEST("finite.tst");
