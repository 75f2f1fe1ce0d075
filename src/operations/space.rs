//! The equations of curves in space.

use analytic::ideal::{self};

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
}
