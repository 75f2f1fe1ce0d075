//! Questions on a local curve, which may be an equation or have any number of branches.

use germ::plane::Bivariate;

operations! {
    /// Of a reduced curve with any number of branches. Branches and values are those over the
    /// algebraic closure. A ring computes on demand. An equation has two variables: x first, and
    /// then y.
    section "Local rings";

    kernel "equation" (rest: Rest) = ask_equation(rest)?;
    kernel "polynomial" (rest: Rest) = crate::hosts::gap::equation::ask_polynomial(rest)?;
    /// The germ at the origin, or at a point whose coordinates are written like coefficients. Its
    /// branches are sorted by decreasing generators, in an order that only the topological type
    /// decides.
    c rsv_ring_of_equation(f: &Multivariate) -> (out: LocalRing) = LocalRing::of_equation(f)?;
    c rsv_ring_of_equation_at(f: &Multivariate, x: BigRational, y: BigRational)
        -> (out: LocalRing) = LocalRing::of_equation_at(f, [x, y])?;

    kernel "branches" (rest: Rest) = ask_branches(rest)?;
    /// `coordinates` has `dimension` entries for each branch, branch after branch. The branches
    /// must be primitive and distinct, and keep their order.
    c rsv_ring_of_branches(
        branches: usize, dimension: usize, coordinates[branches.saturating_mul(dimension)]: &Series
    ) -> (out: LocalRing) =
        LocalRing::of_branches(coordinates.chunks(dimension.max(1)).map(<[_]>::to_vec))?;
    plain rsv_ring_free(ring: Owned<RingHandle>) = destroy(ring);

    question "outline" (curve) = outline(curve, usize::MAX)?;
    question "census" (curve) = outline(curve, FEW_BRANCHES)?;
    gap NumberOfBranches(Curve) on LOCAL;
    gap SemigroupsOfBranches(Curve) on LOCAL;
    method Multiplicity(Algebra) on LOCAL | GLOBAL;
    method FrobeniusNumber(Algebra) on BRANCH | GLOBAL | BRANCH_EQUATION;
    method Gaps(Algebra) on BRANCH | GLOBAL | BRANCH_EQUATION;
    /// The number of branches, and the semigroup of each.
    c rsv_ring_branch_count(ring: &RingHandle) -> (count: usize) = ring.semigroups.len();
    c rsv_ring_semigroup(ring: &RingHandle, branch: usize) -> (semigroup: Lent<SemigroupHandle>) =
        entry(&ring.semigroups, branch)?;

    question "together" (curve, questions: Vec<String>) =
        crate::hosts::gap::together::ask_together(curve, &questions);

    question "intersections" (curve) = curve.intersections()?;
    gap IntersectionNumbersOfBranches(Curve) on LOCAL;
    /// For each two branches, delta of the pair less delta of each. The diagonal is RSV_INFINITE.
    c rsv_ring_intersection_numbers(ring: &LocalRing) -> (out: Vec<Vec<Option<usize>>>) =
        ring.intersection_numbers()?;

    question "singularity" (curve) = singularity(curve)?;
    gap IsGorensteinCurve(Curve) on LOCAL;

    /// The least value from which on every vector is one.
    question "conductor" (curve) = curve.conductor()?,
        rust conductor -> Vec<usize>, c rsv_ring_conductor;
    method Conductor(Algebra) on LOCAL | GLOBAL;

    /// The codimension in the normalisation, or delta.
    question "delta" (curve) = curve.delta()?,
        rust degree_of_singularity -> u128, c rsv_ring_degree_of_singularity;
    gap DegreeOfSingularity(Algebra) on LOCAL | GLOBAL;
    method Genus(Algebra) on LOCAL | GLOBAL;

    /// The least number of generators.
    question "embedding dimension" (curve) = curve.embedding_dimension()?,
        rust embedding_dimension -> usize, c rsv_ring_embedding_dimension;
    method EmbeddingDimension(Curve) on LOCAL;

    /// It is 1 exactly if the ring is Gorenstein.
    question "type" (curve) = curve.cohen_macaulay_type()?,
        rust cohen_macaulay_type -> usize, c rsv_ring_cohen_macaulay_type;
    gap CohenMacaulayType(Curve) on LOCAL;

    /// Over GF(p) only an equation has one. It may be infinite: `None`, or `RSV_INFINITE` in C.
    question "milnor" (curve) = curve.milnor_number()?,
        rust milnor_number -> Option<u128>, c rsv_ring_milnor_number;
    gap MilnorNumber(Curve) on LOCAL;

    /// The dimension of T1. In the plane it is the colength of the equation and its derivatives.
    question "tjurina" (curve) = curve.tjurina_number()?,
        rust tjurina_number -> u128, c rsv_ring_tjurina_number;
    gap TjurinaNumber(Curve) on LOCAL;

    /// For one branch, the multiplicities of the ring and its blow-ups, down to the first 1.
    question "multiplicity sequence" (curve) = curve.multiplicity_sequence()?,
        rust multiplicity_sequence -> Vec<usize>, c rsv_ring_multiplicity_sequence;
    method MultiplicitySequence(Curve) on BRANCH | BRANCH_EQUATION;

    question "arf closure" (curve) = curve.values_of_arf_closure()?;
    method ArfClosure(Curve) on BRANCH | BRANCH_EQUATION;

    question "hilbert function" (curve, count: usize) = curve.hilbert_function(count)?;
    method HilbertFunction(Curve, Value) on LOCAL;

    question "has value" (curve, value: Vec<usize>) = curve.has_value(&value)?;
    /// For several branches, whether a vector is a value.
    c rsv_ring_has_value(ring: &LocalRing, count: usize, value[count]: usize) -> (result: bool) =
        ring.has_value(&value)?;

    /// For several branches, the values up to the conductor in lexicographic order.
    question "small elements" (curve) = curve.small_elements()?,
        rust small_elements -> Vec<Vec<usize>>, c rsv_ring_small_elements;

    question "good semigroup" (curve, k: &Field) = {
        let (generators, small) = (curve.good_generators()?, curve.small_elements()?);
        Obj::record([
            ("generators", generators.reply(k)),
            ("minimal", curve.minimal_good_generators(&small)?.reply(k)),
            ("small", small.reply(k)),
        ])
    };
    question "minimal good generators" (curve) =
        curve.minimal_good_generators(&curve.small_elements()?)?;

    question "generators" (curve, k: &Field) = Obj::record([
        ("generators", curve.graph()?.generators().reply(k)),
        ("rays", curve.graph()?.rays().reply(k)),
    ]);
    gap SemigroupOfValuesOfPlaneCurve(Curve) on EQUATION;

    question "poincare" (curve, numbers: Indeterminates) = {
        let numbers = numbers.exactly(curve.semigroups().len())?;
        write::terms(Q, curve.poincare_polynomial()?, numbers)
    };
    gap PoincareSeriesOfCurve(Curve) on LOCAL;
    /// For several branches, the Poincare series over Q, with one variable for each.
    c rsv_ring_poincare_polynomial(ring: &LocalRing) -> (out: Multivariate) =
        ring.poincare_polynomial()?;

    question "contains" (curve, elements: MoreSeries) = contains_all(curve, &elements.0)?;
    /// For a ring that was given by its branches, and one series on each.
    c rsv_ring_contains(ring: &LocalRing, count: usize, element[count]: &Series) -> (result: bool) =
        ring.contains(element)?;

    // These three let GAP compare curves.
    question "reduced basis" (curve) =
        curve.reduced_basis()?.into_iter().map(|vector| vector.0).collect::<Vec<_>>();
    question "has equation" (curve, [other]: [PlaneTerms; 1]) =
        curve.has_equation(other.distinct()?)?;
    question "normal equation" (curve, k: &Field, degree: usize) =
        write::bivariate(k, &Bivariate::from_terms(k, curve.normal_equation(degree)?), &XY);

    question "branch generators" (curve) = curve.branch_generators()?;
    question "branch beginning" (curve) = curve.branch_beginning()?;
    question "branch for zariski" (curve) = curve.branch_for_zariski_invariant()?;

    question "parametrizations" (curve, order: usize) = curve.parametrizations(order)?;
    gap ParametrizationsOfBranches(Curve, Precision) on EQUATION;
    /// For an equation. The polynomials are right modulo t^order, and go further where they must to
    /// be primitive and distinct. A branch is an infinite series, so the order must be finite.
    c rsv_ring_parametrizations(ring: &LocalRing, order: usize) -> (out: Vec<BranchClass>) =
        ring.parametrizations(order)?;

    question "resolution" (curve) = &curve.graph()?.divisors;
    gap ResolutionData(Curve) on PLANE;
    question "log canonical threshold" (curve) = Rational(curve.graph()?.log_canonical_threshold());
    gap LogCanonicalThreshold(Curve) on PLANE;
    question "jumping numbers" (curve) = write::elements(Q, &curve.graph()?.jumping_numbers());
    gap JumpingNumbers(Curve) on PLANE;
    question "spectrum" (curve) = Vec::from_iter(
        curve.graph()?.spectrum().into_iter().map(|(number, count)| (Rational(number), count))
    );
    gap SpectrumOfCurve(Curve) on PLANE;

    /// The dual graph of the embedded resolution of a plane curve, in the dot language.
    question "resolution graph" (curve) = curve.graph()?.dot(),
        rust resolution_graph -> String, c rsv_ring_resolution_graph;
    gap DotResolutionGraph(Curve) on PLANE;

    /// The Eggers tree of a plane curve, in the dot language.
    question "eggers tree" (curve) = curve.topology()?.eggers_dot(),
        rust eggers_tree -> String, c rsv_ring_eggers_tree;
    gap DotEggersTree(Curve) on PLANE;
}
