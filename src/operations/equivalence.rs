//! Analytic normal forms, and the equivalence of two curves.

use analytic::normal_form;

operations! {
    kernel "normal form" (algebra: KeptAlgebra) = normal_form::normal_form(&algebra)?;
    gap AnalyticNormalForm(Curve) on PLANE_BRANCH | BRANCH_EQUATION;

    kernel "normal form maps" (
        k: &Field, algebra: KeptAlgebra, order: usize, numbers: Indeterminates
    ) = {
        let numbers = numbers.exactly(algebra.given().len())?;
        let maps = normal_form::normal_form_maps(&algebra, order)?;
        let coordinates = maps.coordinates.into_iter().map(|f| write::terms(k, f, numbers));
        Obj::record([
            ("form", maps.form.reply(k)),
            ("coordinates", Obj::list(coordinates)),
            ("parameter", maps.parameter.reply(k)),
        ])
    };
    gap AnalyticNormalFormMaps(Curve, Precision) on PLANE_BRANCH | BRANCH_EQUATION;

    // The coefficients of two normal forms are constant series, which belong to these exponents.
    kernel "is rescaling" (
        k: &Field, _: Valuation, f: Vec<Generator>, g: Vec<Generator>, exponents: Vec<usize>
    ) = {
        let [f, g] = [f, g].map(|list| {
            let terms = exponents.iter().copied().zip(MoreSeries(list).constants());
            Poly::from_terms(k, terms.collect())
        });
        normal_form::is_rescaling(k, &f, &g)
    };
    kernel "differential values" (algebra: KeptAlgebra) =
        algebra.differential_values()?.ideal_generators(algebra.semigroup()?);
    gap IsAnalyticallyEquivalent(Curve, OtherAlgebra) on LOCAL;

    // Curves of one type get one answer.
    question "topological type" (curve, k: &Field) = {
        let given = curve.topology()?;
        let standard = given.reordered(&given.standard_order());
        Obj::record([
            ("semigroups", standard.semigroups.reply(k)),
            ("intersections", standard.intersections.reply(k)),
        ])
    };
    gap IsTopologicallyEquivalent(Curve, OtherAlgebra) on PLANE;
}
