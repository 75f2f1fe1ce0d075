//! The algebra of one parametrised branch, or of a polynomial curve.

use germ::ring;
use subalgebra::questions::deformation::deform;

operations! {
    /// An algebra computes on demand. If its values have a common divisor, what needs a numerical
    /// semigroup gives RSV_COMMON_DIVISOR. Globally, membership, bases, elements, expressions and
    /// deformations still work.
    section "Algebras";

    gap CurveAlgebra_Local(Curve) on LOCAL;
    gap CurveAlgebra_Local:variable(Curve, Variable);
    gap CurveAlgebra_Local:point(Equation, Point);
    gap CurveAlgebra_Global(Curve) on GLOBAL;
    gap CurveAlgebra_Global:variable(Curve, Variable);
    /// The generators are over one field, and globally they are polynomials. Constants add nothing.
    c rsv_algebra_new(valuation: Valuation, count: usize, generators[count]: &Series)
        -> (out: Algebra) = Algebra::new(valuation, generators)?;
    plain rsv_algebra_free(algebra: Owned<Algebra>) = destroy(algebra);

    method Generators(Algebra);
    method Characteristic(Algebra);
    method DisplayString(Algebra) on LOCAL | GLOBAL;
    /// As they were given.
    c rsv_algebra_valuation(algebra: &Algebra) -> (valuation: Valuation) = algebra.valuation();
    c rsv_algebra_generators(algebra: &Algebra) -> (out: Vec<Series>) = algebra.generators().into();
    c rsv_algebra_characteristic(algebra: &Algebra) -> (characteristic: u64) =
        algebra.characteristic();

    gap SemigroupOfValues(Algebra) on LOCAL | GLOBAL;
    /// The semigroup of the orders or degrees.
    c rsv_algebra_semigroup(algebra: &Algebra) -> (out: Semigroup) = algebra.semigroup()?;
    /// Whether the values of the generators generate all values, coprime or not.
    c rsv_algebra_generators_are_a_basis(algebra: &Algebra) -> (result: bool) =
        algebra.generators_are_a_basis()?;

    kernel "algebra basis" (algebra: KeptAlgebra) = algebra.minimal_reduced_basis()?;
    gap MinimalReducedBasis(Algebra) on BRANCH | GLOBAL | BRANCH_EQUATION;
    /// Monic, and by increasing value.
    c rsv_algebra_minimal_reduced_basis(algebra: &Algebra) -> (out: Vec<Polynomial>) =
        algebra.minimal_reduced_basis()?;

    kernel "basis beginnings" (algebra: KeptAlgebra, terms: usize) =
        algebra.basis_leading_terms(terms)?;

    // GAP keeps one of these bases, and hands it back as a `StoredAlgebra`. The values of the
    // second need not be coprime.
    kernel "working basis" (algebra: KeptAlgebra) = algebra.primitive()?.working_basis()?;
    kernel "algebra frame" (k: &Field, algebra: KeptAlgebra) = Obj::record([
        ("basis", algebra.working_basis()?.reply(k)),
        ("values", algebra.value_generators()?.reply(k)),
    ]);

    kernel "frame element" (stored: StoredAlgebra, n: SignedValue) =
        n.element(|n| stored.algebra.element(n))?;
    gap ElementWithValue(Algebra, Value) on BRANCH | GLOBAL;
    gap ElementWithValue:branches(Algebra, Values) on BRANCHES;
    /// The monic element of this value whose other terms are all at gaps. At a gap: RSV_OK and
    /// null.
    c rsv_algebra_element_with_value(algebra: &Algebra, value: usize) -> (out: Option<Polynomial>) =
        algebra.element_with_value(value)?;

    kernel "contains" (stored: StoredAlgebra, elements: Vec<Generator>) =
        stored.algebra.contains_all(&elements)?;
    method "in":member(Member, Algebra) on BRANCH | GLOBAL | BRANCHES;
    method "in":stranger(Stranger, Algebra) on BRANCH | GLOBAL | BRANCHES;
    method IsSubset(Algebra, OtherAlgebra) on BRANCH | GLOBAL | BRANCHES;
    method "="(Algebra, OtherAlgebra) on LOCAL | GLOBAL;
    method "<"(Algebra, OtherAlgebra) on BRANCH | GLOBAL;
    /// A truncated series cannot be tested against a global algebra. No local algebra is in a
    /// global one. Both sides are over one field.
    c rsv_algebra_contains(algebra: &Algebra, f: &Series) -> (result: bool) = algebra.contains(f)?;
    c rsv_algebra_contains_algebra(algebra: &Algebra, other: &Algebra) -> (result: bool) =
        algebra.contains_algebra(other)?;
    c rsv_algebra_equals(algebra: &Algebra, other: &Algebra) -> (result: bool) =
        algebra.equals(other)?;

    kernel "expression" (
        k: &Field, algebra: KeptAlgebra, [f]: [Generator; 1], precision: Precision,
        numbers: Indeterminates
    ) = {
        let numbers = numbers.exactly(algebra.given().len())?;
        algebra.express(&f, precision)?.map(|found| Obj::record([
            ("expression", write::terms(k, found.terms, numbers)),
            ("precision", write::precision(found.precision)),
        ]))
    };
    gap ExpressInGenerators(Algebra, Member) on BRANCH | GLOBAL;
    gap ExpressInGenerators:precision(Algebra, Stranger, Precision);
    /// f as a polynomial in the generators. By default a local one stops at the conductor, or past
    /// the degrees if they are larger. If f is no element: RSV_OK, null, and 0 for `reached`.
    c rsv_algebra_express(algebra: &Algebra, f: &Series, precision: Precision)
        -> (reached: Precision, out: Option<Multivariate>) = match algebra.express(f, precision)? {
        Some(found) => (found.precision, Some(found.polynomial)),
        None => (Some(0), None),
    };

    kernel "module basis" (algebra: KeptAlgebra, generators: Vec<Generator>) =
        algebra.module_basis(generators)?;
    gap GeneratorsModule_Local(Curve, Module) on BRANCH | BRANCHES;
    gap GeneratorsModule_Global(Curve, Module) on GLOBAL;
    /// The minimal reduced basis of the module that some series generate over the algebra.
    c rsv_algebra_module_basis(algebra: &Algebra, count: usize, generators[count]: &Series)
        -> (out: Vec<Polynomial>) = algebra.module_basis(generators)?;

    kernel "module values" (algebra: KeptAlgebra, generators: Vec<Generator>) =
        algebra.ideal_of_values(generators)?;
    gap ValuesOfModule(Algebra, Module) on BRANCH | GLOBAL | BRANCHES;
    gap ValuesOfModule:functions(Algebra, Functions) on EQUATION;
    /// The minimal generators of the values of such a module, as an ideal of the semigroup.
    c rsv_algebra_module_values(algebra: &Algebra, count: usize, generators[count]: &Series)
        -> (out: Numbers) = algebra.module_values(generators)?;

    kernel "differentials" (algebra: KeptAlgebra) =
        algebra.module_basis(algebra.differentials()?)?;
    gap GeneratorsKahlerDifferentials_Local(Curve) on LOCAL;
    gap GeneratorsKahlerDifferentials(Curve) on GLOBAL;
    /// The minimal reduced basis of the module that the derivatives generate.
    c rsv_algebra_kahler_differentials(algebra: &Algebra) -> (out: Vec<Polynomial>) =
        algebra.kahler_differentials()?;

    // `curve.rs` has these invariants for every local curve.
    kernel "type" (stored: StoredAlgebra) =
        ring::LocalRing::of_algebra(stored.algebra)?.cohen_macaulay_type()?;
    kernel "embedding dimension" (algebra: KeptAlgebra) =
        ring::LocalRing::of_algebra(algebra)?.embedding_dimension()?;
    kernel "milnor" (algebra: KeptAlgebra) =
        ring::LocalRing::in_characteristic_zero(algebra)?.milnor_number()?;
    /// Of the ring of a local algebra. The type may be less than that of its semigroup.
    c rsv_algebra_is_gorenstein(algebra: &Algebra) -> (result: bool) = algebra.is_gorenstein()?;
    c rsv_algebra_cohen_macaulay_type(algebra: &Algebra) -> (result: usize) =
        algebra.cohen_macaulay_type()?;
    c rsv_algebra_embedding_dimension(algebra: &Algebra) -> (result: usize) =
        algebra.embedding_dimension()?;
    /// For a local algebra over Q: twice the number of gaps.
    c rsv_algebra_milnor_number(algebra: &Algebra) -> (result: u128) = algebra.milnor_number()?;

    kernel "plane branch" (algebra: KeptAlgebra) = {
        let branch = ring::LocalRing::in_characteristic_zero(algebra)?;
        let zariski = branch.zariski_invariant()?;
        (branch.tjurina_number()?, zariski)
    };
    gap ZariskiInvariant(Curve) on PLANE_BRANCH | BRANCH_EQUATION;
    /// For a local algebra. Zariski's invariant needs Q and embedding dimension at most 2, and may
    /// be RSV_INFINITE.
    c rsv_algebra_tjurina_number(algebra: &Algebra) -> (result: u128) = algebra.tjurina_number()?;
    c rsv_algebra_zariski_invariant(algebra: &Algebra) -> (result: Option<usize>) =
        algebra.zariski_invariant()?;

    kernel "check basis" (stored: StoredAlgebra, basis: Vec<Generator>) =
        stored.algebra.check_basis(&basis).map(|()| true)?;
    // There is an indeterminate for each element of the basis, then u, then x.
    kernel "deformation" (
        k: &Field, kind: Valuation, basis: Vec<Generator>, precision: Precision,
        numbers: Indeterminates
    ) = {
        let numbers = numbers.exactly(basis.len() + 2)?;
        let found = deform(k, kind, &basis, precision)?;
        let system = |list: Vec<arithmetic::SparsePoly>, numbers: &[usize]| {
            Obj::list(list.into_iter().map(|f| write::terms(k, f, numbers)))
        };
        [
            found.basis.reply(k),
            system(found.homogenization, &[numbers[basis.len() + 1], numbers[basis.len()]]),
            system(found.binomials, numbers),
            system(found.ideal, numbers),
            system(found.family, numbers),
            write::precision(found.precision),
        ]
    };
    gap ToricDeformation(Algebra) on BRANCH | GLOBAL | BRANCH_EQUATION;
    /// The flat family from the curve to its monomial curve, on `basis`, or on the minimal reduced
    /// one if `count` is 0. Locally the precision must be above the values of the binomials, and by
    /// default is past the largest by one more than the conductor.
    c rsv_algebra_toric_deformation(
        algebra: &Algebra, count: usize, basis[count]: &Series, precision: Precision
    ) -> (out: Deformation) =
        algebra.toric_deformation((count > 0).then_some(&cloned(basis)), precision)?;
}
