"""How numericalsgps and Singular are asked the calls of tst/cases/cliffs.g.

A call is left out if the peer has no function for it. Neither decides that a local curve is not
primitive, and Singular has no modules over a subalgebra of K[x].
"""

from dataclasses import dataclass

# The call as it stands, once the originals of the replaced functions are back.
SAME = "cliff.call()"
# The peers take no power series, so they get the few terms that decide the values.
SERIES = "x^30*(1+x+x^2), x^45*(1+2*x+4*x^2)"

NUMERICALSGPS = {
    "parameters-global-3": SAME,
    "parameters-kahler": SAME,
    "parameters-local-basis": SAME,
    "parameters-module": SAME,
    "square-roots": SAME,
    "number-field-global-3": SAME,
    "number-field-kahler": SAME,
    "number-field-local-basis": SAME,
    "global-basis-fed-back": "cliffG(cliffBasis)",
    "global-redundant-generator": SAME,
    "global-shifted-monomials": SAME,
    "global-kahler-singular": SAME,
    "global-module-ideal": SAME,
    "global-one-high-generator": SAME,
    "global-element-of-high-degree": SAME,
    "local-reparametrised-monomials": SAME,
    "local-display-of-series": f"cliffL([{SERIES}])",
    "large-finite-field": SAME,
    "loop-over-table-field": SAME,
    "kernel-binomials": "MinimalPresentation(NumericalSemigroup(100003, 100010, 100033))",
}

PROCEDURES = """
    LIB "primitiv.lib";
    proc element(ideal given, int n) { return(x^n - sagbiReduce(x^n, sagbi(given, 1), 1)); }
    // The relations among a basis, in the order whose leading forms are those of the monomial curve.
    proc relations(ideal basis) {
        def source = basering; intvec values; int i;
        for (i = 1; i <= ncols(basis); i++) { values[i] = leadexp(basis[i])[1]; }
        list description = ringlist(source);
        for (i = 1; i <= ncols(basis); i++) { description[2][i + 1] = "X" + string(i); }
        description[3] = list(list("dp", 1), list("wp", values), list("C", 0));
        def target = ring(description); setring target;
        ideal graph = imap(source, basis);
        for (i = 1; i <= ncols(graph); i++) { graph[i] = var(i + 1) - graph[i]; }
        return(size(nselect(slimgb(graph), 1)));
    }
    proc loop(int count) {
        for (int i = 1; i <= count; i++) { ideal basis = sagbiAlg(ideal(x^4, x^6+a^i*x^7)); kill basis; }
        return(count);
    }
    // Saturating the binomials of a reduced lattice basis is far faster than eliminating x.
    proc binomials(intvec values) {
        int n = size(values); int i; int j; intvec up; intvec down; ideal lattice;
        bigintmat rows[n][n + 1];
        for (i = 1; i <= n; i++) { rows[i, i] = 1; rows[i, n + 1] = bigint(values[i]) * values[1]; }
        rows = system("LLL_Flint", rows);
        for (i = 1; i < n; i++) {
            for (j = 1; j <= n; j++) { up[j] = max(int(rows[i, j]), 0); down[j] = up[j] - int(rows[i, j]); }
            lattice[i] = monomial(up) - monomial(down);
        }
        return(minbase(sat(lattice, product(maxideal(1)))[1]));
    }
"""


@dataclass(frozen=True)
class Script:
    """`given` lists polynomials, or names a list of cliffs.g."""

    ring: str
    given: str
    call: str


def local(given: str, field: str = "0", extension: str = "") -> Script:
    return Script(f"{field}, x, ds; {extension}", given, "sagbiAlg(given)")


def at_infinity(given: str, field: str = "0", extension: str = "") -> Script:
    return Script(f"{field}, x, dp; {extension}", given, "sagbi(given)")


def implicit(given: str) -> Script:
    return Script("0, (x, a, b), dp", given, "resultant(a - given[1], b - given[2], x)")


# A ring of Singular has one algebraic number, so the four roots are written in a primitive element.
SQUARE_ROOTS = """0, (b, c, d, a), dp; ideal written = primitive(ideal(b2-2, c2-3, d2-5, a2-7));
    ring plain = (0, a), x, ds; ideal written = imap(r, written); number least = number(written[1]);
    minpoly = least; ideal roots = imap(r, written)"""
TOWER = "(x+a*x^2)^16, (x+a*x^2)^24+(x+a*x^2)^28+(x+a*x^2)^30+(x+a*x^2)^31"

SINGULAR = {
    "parameters-global-3": at_infinity("x^8+a*x, x^9+x^2, x^10+a*x^3+x", "(0, a)"),
    "parameters-local-basis": local("x^10+a*x^11, x^12+b*x^13+x^14", "(0, a, b)"),
    "parameters-deformation": Script("(0, a, b), x, ds", "x^4+a*x^5, x^6+b*x^7+x^9", "relations(sagbiAlg(given))"),
    "square-roots": Script(
        SQUARE_ROOTS, "x^4+roots[2]*x^5, x^6+roots[3]*x^7+roots[4]*x^8+roots[5]*x^9", "sagbiAlg(given)"
    ),
    "number-field-global-3": at_infinity("x^16+a*x^15+x, x^18+x^3, x^20+a*x^5+x^2", "(0, a)", "minpoly = a2-2"),
    "number-field-local-basis": local("x^8+a*x^9, x^12+x^13+x^15", "(0, a)", "minpoly = (a^31-1)/(a-1)"),
    "global-basis-fed-back": Script("0, x, dp", "cliffBasis", "sagbiReduce(sagbiSPoly(given), given)"),
    "global-redundant-generator": at_infinity("x^44+x^3+x, x^66+2*x^2, (x^44+x^3+x)*(x^66+2*x^2)"),
    "global-shifted-monomials": at_infinity("(x+1)^40, (x+1)^41, (x+1)^42"),
    "global-one-high-generator": at_infinity("x^3+x, x^4, x^4000"),
    "global-element-of-high-degree": Script("0, x, dp", "x^4+x, x^6+x^3+x^2", "element(given, 3000)"),
    "local-reparametrised-monomials": local("(x+x^2)^100, (x+x^2)^101, (x+x^2)^102"),
    "local-quasihomogeneous-zariski": Script(
        "0, x, ds", "(x+x^2)^80, (x+x^2)^81", "sagbiMod(diff(given, x), sagbiAlg(given))"
    ),
    "local-display-of-series": local(SERIES),
    "deformation-local": Script("0, x, ds", "(x+x^2)^20, (x+x^2)^21", "relations(sagbiAlg(given))"),
    "deformation-global": Script("0, x, dp", "x^48+x^3+x, x^72+x^2", "relations(sagbi(given, 1))"),
    "implicit-after-automorphisms": implicit("cliffPair"),
    "implicit-sparse": implicit("x^800, x^801+x^802"),
    # The minimal polynomials are Conway's, so a is GAP's generator of the field.
    "large-finite-field": local(TOWER, "(257, a)", "minpoly = a2+251a+3"),
    "loop-over-table-field": Script("(2, a), x, ds; minpoly = a16+a5+a3+a2+1", "0", "loop(300)"),
    "kernel-binomials": Script(
        "0, (x, y, z), (wp(100003, 100010, 100033), L(1048575))", "0", "binomials(intvec(100003, 100010, 100033))"
    ),
}
