//! The words in which the table says how a public GAP function is called.
//!
//! The tests and the sweep make their calls from them. A new word needs its examples in
//! `tst/support/stress.g`, `tst/support/forms.g` and `bench/sweep_questions.g`.

/// One way to call a function.
pub struct Call {
    pub function: &'static str,
    /// Tells the calls of one function apart. The usual one has the empty text.
    pub form: &'static str,
    pub arguments: &'static [Kind],
    /// A call without shapes is only made with random arguments, and is not swept.
    pub shapes: &'static [Shapes],
}

/// What an argument is.
#[derive(Debug)]
pub enum Kind {
    /// Generators, an equation or branches, as the shapes say, or the algebra of these.
    Curve,
    /// The algebra of a curve.
    Algebra,
    /// The algebra of another curve of that shape.
    OtherAlgebra,
    /// A curve with two generators.
    Pair,
    /// A curve whose generators are polynomials, and no other series.
    Polynomials,
    /// Generators with parameters.
    Family,
    /// A plane equation, and never its algebra.
    Equation,
    /// A second one, in the indeterminates of the first.
    OtherEquation,
    /// Those of a curve in space.
    Equations,
    /// A projective curve, or its equation.
    Projective,
    /// A point of that curve with one branch, or a place.
    Place,
    /// Pairs of a place and an integer.
    Divisor,
    /// A point of the plane.
    Point,
    /// The curve's indeterminate.
    Variable,
    /// An element of the curve's algebra.
    Member,
    /// A series that need not be one.
    Stranger,
    /// A polynomial in the coordinates.
    Function,
    /// A list of such.
    Functions,
    /// A truncated series.
    Truncated,
    /// The generators of a module.
    Module,
    /// A natural number, a few times the multiplicity.
    Value,
    /// One such for each branch.
    Values,
    /// One that is usually past the conductor.
    LargeValue,
    /// A number of terms.
    Precision,
    /// A divisor of the degree of an equation.
    Degree,
    /// A list of positive integers.
    Integers,
    /// One positive integer.
    Integer,
    /// A numerical semigroup.
    Semigroup,
    /// This very string.
    Word(&'static str),
}

/// Some of the shapes of input that `bench/sweep_inputs.g` makes.
pub type Shapes = &'static [&'static str];

/// One parametrised branch.
pub const BRANCH: Shapes = &["plane_branch", "space_branch"];
pub const PLANE_BRANCH: Shapes = &["plane_branch"];
/// Several parametrised branches.
pub const BRANCHES: Shapes = &["plane_branches", "space_branches"];
/// The germ of an equation, with any number of branches.
pub const EQUATION: Shapes = &["branch_equation", "germ"];
pub const BRANCH_EQUATION: Shapes = &["branch_equation"];
/// Any local curve.
pub const LOCAL: Shapes = &[
    "plane_branch",
    "space_branch",
    "plane_branches",
    "space_branches",
    "branch_equation",
    "germ",
];
/// Any local curve in the plane.
pub const PLANE: Shapes = &["plane_branch", "plane_branches", "branch_equation", "germ"];
/// A polynomial curve, whose values are degrees.
pub const GLOBAL: Shapes = &["plane_curve", "space_curve"];
pub const PLANE_GLOBAL: Shapes = &["plane_curve"];
/// An equation with one place at infinity.
pub const ONE_PLACE: Shapes = &["one_place"];
/// An equation for a whole curve, which is irreducible and passes through the origin.
pub const WHOLE: Shapes = &["whole_curve"];
/// A list of equations for a curve in space.
pub const SPACE_EQUATIONS: Shapes = &["space_equations"];
/// The generators of a numerical semigroup.
pub const VALUES: Shapes = &["values"];
pub const DELTA_SEQUENCE: Shapes = &["delta_sequence"];
