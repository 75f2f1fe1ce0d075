# What is known of a semigroup, an ideal or an algebra, as a record.

local nesting, IsKeptBelow, AttributeNamed, AreIntegers, IsNatural, AreNaturals,
      Some, Tuple, ArePoints, IsElement, forms, Expect, Applies;

# An attribute may hold objects that come earlier here than its owner does. So
# none leads back to its owner.
nesting := [IsNumericalSemigroup, IsIdealOfNumericalSemigroup,
  IsGoodSemigroup, IsSemigroupOfBranches, IsCurveAlgebra];

IsKeptBelow := function(value, level)
  local own, kind;
  if IsCyclotomic(value) or IsRationalFunction(value) then
    return true;
  fi;
  own := PositionProperty(nesting, Holds -> Holds(value));
  if own <> fail then
    return own < level and not IsSemigroupOfBranches(value);
  fi;
  kind := _RustSemival.KindOf(value);
  return kind <> fail and
    ForAll(kind.Parts(value), part -> IsKeptBelow(part, level));
end;

# The attributes and properties that an object has, as a record.
_RustSemival.Knowledge := function(object)
  local level, known, name;
  level := PositionProperty(nesting, Holds -> Holds(object));
  known := rec();
  for name in Concatenation(KnownAttributesOfObject(object),
                            KnownPropertiesOfObject(object)) do
    if IsBoundGlobal(name)
        and IsKeptBelow(ValueGlobal(name)(object), level) then
      known.(name) := ValueGlobal(name)(object);
    fi;
  od;
  return known;
end;

# The attribute or property of that name, or fail. An automatic variable would
# run code when it is looked at.
AttributeNamed := function(name)
  if ISBOUND_GLOBAL(name) and not IsAutoGlobal(name)
      and (IsAttribute(VALUE_GLOBAL(name)) or IsProperty(VALUE_GLOBAL(name)))
      then
    return VALUE_GLOBAL(name);
  fi;
  return fail;
end;

# For each tag, pairs of an attribute and the test that its value must pass.
forms := rec(numerical := [], ideal := [], good := [], values := [],
             algebra := []);

# Names differ between the versions of numericalsgps.
Expect := function(tags, Test, names)
  local tag, attribute;
  for attribute in Filtered(List(names, AttributeNamed), IsFunction) do
    for tag in tags do
      Add(forms.(tag), [attribute, Test]);
    od;
  od;
end;

AreIntegers := _RustSemival.ListOf(IsInt);
IsNatural := n -> IsInt(n) and n >= 0;
AreNaturals := _RustSemival.ListOf(IsNatural);
Some := Test -> list -> _RustSemival.ListOf(Test)(list) and Length(list) > 0;
Tuple := {count, Test} -> list -> Some(Test)(list) and Length(list) = count;
ArePoints := _RustSemival.ListOf(Tuple(2, IsNatural));

IsElement := f -> IsRationalFunction(f) or IsTruncatedSeries(f)
                  or IsFunctionOnCurve(f) or _RustSemival.IsScalar(f);

_RustSemival.AreSeries := Some(IsElement);

_RustSemival.AreGenerators := list -> Some(IsNatural)(list) and Gcd(list) = 1;

Expect(RecNames(forms), IsString, ["Name", "String"]);
Expect(RecNames(forms), n -> IsNatural(n) or IsInfinity(n), ["Size"]);
Expect(RecNames(forms), IsList,
       ["AsList", "AsSSortedList", "Enumerator", "EnumeratorSorted"]);
Expect(RecNames(forms), IsNatural, ["Genus", "Length", "EmbeddingDimension"]);

Expect(["numerical"], _RustSemival.AreGenerators,
       ["Generators", "MinimalGenerators"]);
Expect(["numerical"], Some(IsNatural),
       ["AperyList", "SmallElements", "SubAdditiveFunctionNS"]);
Expect(["numerical"], AreIntegers, ["FundamentalGaps", "Holes", "SpecialGaps"]);
Expect(["numerical"], Tuple(2, IsInt), ["ModularConditionNS"]);
Expect(["numerical"], Tuple(3, IsInt), ["ProportionallyModularConditionNS"]);
Expect(["numerical"], Tuple(2, c -> IsRat(c) or IsInfinity(c)),
       ["ClosedIntervalNS", "OpenIntervalNS"]);
Expect(["numerical"], IsInt,
       ["TypeOfNumericalSemigroup", "Weight", "WilfNumber", "EliahouNumber"]);
Expect(["numerical", "algebra"], IsPosInt, ["Multiplicity"]);
Expect(["numerical", "algebra"], AreNaturals, ["Gaps"]);
Expect(["numerical", "ideal"], IsInt, ["Conductor"]);
Expect(["numerical", "ideal"], AreIntegers, ["PseudoFrobenius"]);
Expect(["numerical", "ideal", "algebra"], IsInt, ["FrobeniusNumber"]);

Expect(["ideal"], IsNumericalSemigroup, ["UnderlyingNSIdeal"]);
Expect(["ideal"], Some(IsInt),
       ["Generators", "MinimalGenerators", "SmallElements"]);
Expect(["ideal"], IsInt, ["ReductionNumber"]);

Expect(["good"], ArePoints, ["Generators"]);
# numericalsgps finds none for a Cartesian product.
Expect(["good"], list -> IsIdenticalObj(list, fail) or ArePoints(list),
       ["MinimalGoodGenerators"]);
Expect(["good"], Some(Tuple(2, IsNatural)), ["SmallElements"]);
Expect(["good"], Tuple(2, IsNatural), ["Conductor", "Multiplicity"]);
Expect(["good"], IsNumericalSemigroup, ["NumericalSemigroupGS"]);
Expect(["good"], Tuple(2, IsNumericalSemigroup), ["NumericalSemigroupListGS"]);
Expect(["good"], IsIdealOfNumericalSemigroup, ["IdealGS"]);
Expect(["good"], IsInt, ["MorphismGS"]);

Expect(["values"], Some(IsNatural), ["Conductor", "Multiplicity"]);
Expect(["values"], Some(Some(IsNatural)),
       ["SmallElements", "MinimalGoodGenerators"]);

Expect(["algebra"], S -> IsNumericalSemigroup(S) or IsGoodSemigroup(S),
       ["SemigroupOfValues"]);
Expect(["algebra"], Some(IsNumericalSemigroup), ["SemigroupsOfBranches"]);
Expect(["algebra"], Some(f -> IsElement(f) or Some(IsElement)(f)),
       ["Generators", "MinimalReducedBasis"]);
Expect(["algebra"], Tuple(2, IsRationalFunction), ["AnalyticNormalForm"]);
Expect(["algebra"], IsRat, ["LogCanonicalThreshold"]);
Expect(["algebra"], Some(IsRat), ["JumpingNumbers"]);
Expect(["algebra"], _RustSemival.ListOf(Tuple(2, IsRat)), ["SpectrumOfCurve"]);
Expect(["algebra"], Some(IsRecord), ["ResolutionData"]);
Expect(["algebra"], c -> IsNatural(c) or Some(IsNatural)(c), ["Conductor"]);
Expect(["algebra"], IsNatural, ["Characteristic", "CohenMacaulayType",
       "DegreeOfSingularity", "NumberOfBranches"]);
Expect(["algebra"], n -> IsNatural(n) or IsInfinity(n),
       ["MilnorNumber", "TjurinaNumber", "ZariskiInvariant"]);
Expect(["algebra"], Some(Some(n -> IsNatural(n) or IsInfinity(n))),
       ["IntersectionNumbersOfBranches"]);

# Whether a record could be what is known of an object with this tag. Whether
# it is true is not asked, since that would be to compute it again.
_RustSemival.IsKnowledge := {tag, known} -> IsRecord(known)
  and ForAll(RecNames(known), function(name)
    local attribute;
    attribute := AttributeNamed(name);
    if IsFunction(attribute) and IsProperty(attribute) then
      return _RustSemival.IsFlag(known.(name));
    fi;
    return ForAll(forms.(tag), form -> not IsIdenticalObj(form[1], attribute)
                                       or form[2](known.(name)));
  end);

# What is known chooses methods, so a property of groups or fields would break
# the object. So would an attribute that implies one.
Applies := function(attribute, object)
  local declared, flags;
  declared := GET_OPER_FLAGS(attribute);
  flags := FLAGS_FILTER(Tester(attribute));
  return declared <> fail and (ForAny(declared, needs -> Length(needs) = 1
      and (IS_SUBSET_FLAGS(FlagsObj(object), needs[1]) or ForAny(nesting,
             kind -> IS_SUBSET_FLAGS(needs[1], FLAGS_FILTER(kind)))))
    or (not IsProperty(attribute)
        and IS_SUBSET_FLAGS(flags, WITH_IMPS_FLAGS(flags))));
end;

# An attribute of a package that is not loaded here is passed over, and so is
# one that does not apply.
_RustSemival.Taught := function(object, known)
  local attribute, name;
  for name in SortedList(RecNames(known)) do
    attribute := AttributeNamed(name);
    if IsFunction(attribute) and not Tester(attribute)(object)
        and Applies(attribute, object) then
      Setter(attribute)(object, known.(name));
    fi;
  od;
  return object;
end;
