//! The equations of curves in space.

use analytic::ideal::{self, Wanted};

operations! {
    // The coordinates of one component follow another's. They were multiplied by x^`shift`.
    kernel "equations of curve" (
        k: &Field, _: Valuation, series: Vec<Generator>, shift: usize, numbers: Vec<usize>
    ) = {
        let components = components(k, &series, shift, numbers.len())?;
        let found = ideal::equations_of_curve(k, &components)?;
        Obj::list(found.iter().map(|f| write::terms(k, f.to_sparse(), &numbers)))
    };
    gap EquationsOfCurve(Polynomials) on BRANCH | GLOBAL | BRANCHES;

    kernel "germ of equations" (k: &Field, given: SpaceEquations) =
        given.write_germ(k, given.germ(k, Wanted::Values)?);
    kernel "plane model" (k: &Field, given: SpaceEquations) =
        given.write_model(k, &given.germ(k, Wanted::Model)?.lifts.model);
    kernel "tjurina of equations" (k: &Field, given: SpaceEquations) = {
        // Other equations would keep it from ending.
        given.germ(k, Wanted::Values)?;
        ideal::tjurina_number(k, &given.equations, given.point.len())?
    };
    // These two reply with `fail` if too few terms are known.
    kernel "branch over" (
        k: &Field, given: SpaceEquations, model: ideal::PlaneModel, pair: [Poly; 2]
    ) = model.lift(k, &given.equations, &pair).map(|(branch, generators)| Obj::record([
        ("branch", given.write_branch(k, &branch)),
        ("generators", generators.reply(k)),
    ]));
    kernel "branch terms" (
        k: &Field, given: SpaceEquations, known: Vec<Poly>, precision: usize, wanted: usize
    ) = ideal::refine(k, &given.equations, given.branch(known, precision)?, wanted)
        .map(|branch| given.write_branch(k, &branch));
    gap CurveAlgebraOfEquations(Equations) on SPACE_EQUATIONS;
}
