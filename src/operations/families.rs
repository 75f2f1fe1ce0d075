//! Families of curves.

use family::{Conditions, Question};

operations! {
    // After the number of the curve's variable come three lists of polynomials: the generators, and
    // those assumed to be zero and nonzero.
    kernel "strata" (
        k: &ParameterField, question: Question, variable: usize, generators: Obj, zero: Obj,
        nonzero: Obj
    ) = {
        let generators = read::each(generators, |f| parameters::coefficients(k, f, variable))?;
        let conditions = |list| read::each(list, |f| parameters::multiple(k, f));
        let assumed = Conditions { zero: conditions(zero)?, nonzero: conditions(nonzero)? };
        let strata = family::strata(k.ring().p, question, &generators, &assumed);
        Obj::list(strata.iter().map(|found| write::stratum(k, found)))
    };
    gap SemigroupStrata_Local(Family, Variable) on BRANCH;
    gap SemigroupStrata_Global(Family, Variable) on GLOBAL;
    gap DifferentialStrata(Family, Variable) on BRANCH;

    kernel "general branch" (minimal_generators: Vec<usize>) = {
        let branch = family::general_plane_branch(&minimal_generators)?;
        Obj::record([
            ("ones", write::sizes(&branch.ones)),
            ("free", write::sizes(&branch.free)),
            ("nonzero", write::sizes(&branch.nonzero)),
        ])
    };
    gap GeneralPlaneBranch(Semigroup);
    gap GeneralPlaneBranch:variable(Semigroup, Variable);

    // The pairs are an exponent, and the number of the indeterminate for its coefficient.
    kernel "normal form strata" (
        k: &ParameterField, minimal_generators: Vec<usize>, names: Vec<[usize; 2]>
    ) = {
        let name = |i| names.iter().find(|pair| pair[0] == i).map_or(i, |pair| pair[1]);
        Obj::list(family::normal_form_strata(&minimal_generators, &name)?.iter().map(|found| {
            Obj::record([
                ("stratum", write::stratum(k, &found.stratum)),
                ("zariski", found.zariski.reply(Q)),
                ("free", write::sizes(&found.free)),
            ])
        }))
    };
    gap NormalFormStrata(Semigroup);
    gap NormalFormStrata:variable(Semigroup, Variable);
}
