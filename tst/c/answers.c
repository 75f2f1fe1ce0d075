/* Known answers, through the header's declarations. The fuzz harness has the seeded comparisons. */

#include "check.h"
#include <stdarg.h>

static uint64_t p;
static size_t count, size, reached;
static uint64_t word;
static bool yes;
static const size_t *entries;

static char written[1000];

static void append(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(written + strlen(written), sizeof written - strlen(written), format, arguments);
    va_end(arguments);
}

/* Whether f is written so over Q, or is the image of that over GF(p). */
#define IS(f, exponents, ...) \
    is(f, sizeof TEXTS(__VA_ARGS__) / sizeof(char *), exponents, TEXTS(__VA_ARGS__))

static bool is(const rsv_polynomial *f, size_t terms, const size_t *exponents,
               const char *const *texts)
{
    rsv_polynomial *expected;
    bool result;
    OK(rsv_polynomial_new(p, terms, exponents, texts, &expected));
    OK(rsv_polynomial_equals(f, expected, &result));
    rsv_polynomial_free(expected);
    return result;
}

/* As "coefficient:exponent,exponent ...", with -1 for p - 1. */
static bool reads(const rsv_multivariate *f, const char *expected)
{
    size_t terms, variables;
    uint64_t characteristic;
    const size_t *exponents;
    const char *c;
    OK(rsv_multivariate_term_count(f, &terms));
    OK(rsv_multivariate_variables(f, &variables));
    OK(rsv_multivariate_characteristic(f, &characteristic));
    *written = 0;
    for (size_t i = 0; i < terms; i++) {
        OK(rsv_multivariate_term(f, i, &exponents, &c));
        bool is_minus_one = characteristic && strtoull(c, NULL, 10) == characteristic - 1;
        append(i ? " %s" : "%s", is_minus_one ? "-1" : c);
        for (size_t j = 0; j < variables; j++)
            append(j ? ",%zu" : ":%zu", exponents[j]);
    }
    if (strcmp(written, expected))
        fprintf(stderr, "read %s\n", written);
    return !strcmp(written, expected);
}

static const rsv_polynomial *element(const rsv_basis *basis, size_t index)
{
    const rsv_polynomial *f;
    OK(rsv_basis_element(basis, index, &f));
    return f;
}

static const rsv_multivariate *member(const rsv_system *system, size_t index)
{
    const rsv_multivariate *f;
    OK(rsv_system_element(system, index, &f));
    return f;
}

static rsv_multivariate *binomial(const size_t *exponents, const char *c)
{
    rsv_multivariate *f;
    OK(rsv_multivariate_new(p, 2, 2, exponents, TEXTS("1", c), &f));
    return f;
}

#define HOLDS(call, value) (yes = !(value), OK(call), CHECK(yes == (value)))
#define GIVES(call, result, value) (result = 12345, OK(call), CHECK(result == (value)))
#define LISTS(call, ...) (OK(call), CHECK(ARE(count, entries, __VA_ARGS__)))

static void steps(const rsv_polynomial *f, const rsv_polynomial *g)
{
    rsv_polynomial *h = POWERS(p, 8, 13), *x = POWERS(p, 1), *unit = POWERS(p, 1, 2), *rest;
    rsv_multivariate *quotient;
    rsv_basis *outer;
    OK(rsv_subduction(RSV_GLOBAL, h, 1, &f, 0, &reached, &quotient, &rest));
    CHECK(reached == RSV_EXACT && reads(quotient, "1:2") && IS(rest, LIST(13), "1"));
    rsv_multivariate_free(quotient);
    rsv_polynomial_free(rest);

    for (rsv_valuation valuation = RSV_LOCAL; valuation <= RSV_GLOBAL; valuation++) {
        OK(rsv_remainder(valuation, g, 1, &f, RSV_EXACT, &reached, &rest));
        CHECK(reached == RSV_EXACT && IS(rest, LIST(6, 7), "1", "1"));
        rsv_polynomial_free(rest);
    }
    /* x is an infinite series in x + x^2. */
    OK(rsv_subduction(RSV_LOCAL, x, 1, HANDLES(unit), RSV_EXACT, &reached, &quotient, &rest));
    CHECK(reached == 3 && reads(quotient, "1:1 -1:2"));
    rsv_multivariate_free(quotient);
    rsv_polynomial_free(rest);

    rsv_polynomial *square = POWERS(p, 6, 10);
    OK(rsv_primitive_parametrization(2, HANDLES(f, square), &rest, &outer));
    CHECK(IS(rest, LIST(2), "1") && IS(element(outer, 1), LIST(3, 5), "1", "1"));
    rsv_basis_free(outer);
    rsv_polynomial *made[] = {h, x, unit, square, rest};
    for (int i = 0; i < 5; i++)
        rsv_polynomial_free(made[i]);
}

static void series(const rsv_polynomial *f, const rsv_polynomial *g)
{
    rsv_polynomial *unit = POWERS(p, 0, 1);
    rsv_series *cut, *quotient;
    rsv_algebra *algebra;
    rsv_semigroup *semigroup;
    OK(rsv_series_truncated(g, 7, &cut));
    GIVES(rsv_series_characteristic(cut, &word), word, p);
    FAILS(rsv_polynomial_term_count(cut, &count), RSV_INVALID);
    OK(rsv_algebra_new(RSV_LOCAL, 2, HANDLES(f, cut), &algebra));
    FAILS(rsv_algebra_semigroup(algebra, &semigroup), RSV_MORE_TERMS);
    CHECK(rsv_divisor() == 2 && !semigroup);
    rsv_algebra_free(algebra);
    rsv_series_free(cut);

    OK(rsv_series_truncated(g, RSV_EXACT, &cut));
    CHECK(IS(cut, LIST(6, 7), "1", "1"));
    /* The quotient is x^6. */
    OK(rsv_series_quotient(g, unit, &quotient));
    OK(rsv_algebra_new(RSV_LOCAL, 2, HANDLES(f, quotient), &algebra));
    FAILS(rsv_algebra_semigroup(algebra, &semigroup), RSV_COMMON_DIVISOR);
    CHECK(rsv_divisor() == 2);
    rsv_algebra_free(algebra);
    rsv_series_free(quotient);
    rsv_series_free(cut);
    rsv_polynomial_free(unit);
}

static void values(const rsv_algebra *algebra)
{
    rsv_semigroup *semigroup;
    rsv_numbers *gaps;
    OK(rsv_algebra_semigroup(algebra, &semigroup));
    LISTS(rsv_semigroup_generators(semigroup, &count, &entries), 4, 6, 13);
    GIVES(rsv_semigroup_multiplicity(semigroup, &size), size, 4);
    HOLDS(rsv_semigroup_contains(semigroup, 15, &yes), false);
    OK(rsv_semigroup_gaps(semigroup, &gaps));
    rsv_semigroup_free(semigroup);
    LISTS(rsv_numbers_entries(gaps, &count, &entries), 1, 2, 3, 5, 7, 9, 11, 15);
    rsv_numbers_free(gaps);

    HOLDS(rsv_algebra_generators_are_a_basis(algebra, &yes), false);
    HOLDS(rsv_algebra_is_gorenstein(algebra, &yes), true);
    GIVES(rsv_algebra_cohen_macaulay_type(algebra, &size), size, 1);
    GIVES(rsv_algebra_embedding_dimension(algebra, &size), size, 2);
    GIVES(rsv_algebra_tjurina_number(algebra, &word), word, 14);
    if (p == 0) {
        GIVES(rsv_algebra_milnor_number(algebra, &word), word, 16);
        GIVES(rsv_algebra_zariski_invariant(algebra, &size), size, 7);
    } else {
        FAILS(rsv_algebra_milnor_number(algebra, &word), RSV_INVALID);
    }
}

static void elements(const rsv_algebra *algebra, const rsv_polynomial *f, const rsv_polynomial *g)
{
    rsv_polynomial *found, *gap = POWERS(p, 15);
    rsv_multivariate *expression;
    rsv_basis *basis;
    rsv_numbers *numbers;
    rsv_valuation valuation;
    GIVES(rsv_algebra_valuation(algebra, &valuation), valuation, RSV_LOCAL);
    GIVES(rsv_algebra_characteristic(algebra, &word), word, p);
    OK(rsv_algebra_generators(algebra, &basis));
    CHECK(IS(element(basis, 1), LIST(6, 7), "1", "1"));
    rsv_basis_free(basis);
    OK(rsv_algebra_minimal_reduced_basis(algebra, &basis));
    CHECK(IS(element(basis, 2), LIST(13, 15), "1", "-1/2"));
    rsv_basis_free(basis);

    OK(rsv_algebra_element_with_value(algebra, 13, &found));
    CHECK(IS(found, LIST(13, 15), "1", "-1/2"));
    HOLDS(rsv_algebra_contains(algebra, found, &yes), true);
    rsv_polynomial_free(found);
    OK(rsv_algebra_element_with_value(algebra, 15, &found));
    CHECK(!found);

    OK(rsv_polynomial_new(p, 2, LIST(13, 14), TEXTS("2", "1"), &found));
    OK(rsv_algebra_express(algebra, found, RSV_EXACT, &reached, &expression));
    CHECK(reached == RSV_EXACT && reads(expression, "1:0,2 -1:3,0"));
    rsv_multivariate_free(expression);
    rsv_polynomial_free(found);
    OK(rsv_algebra_express(algebra, gap, 0, &reached, &expression));
    CHECK(!expression && reached == 0);
    rsv_polynomial_free(gap);

    /* The maximal ideal. */
    OK(rsv_algebra_module_values(algebra, 2, HANDLES(f, g), &numbers));
    LISTS(rsv_numbers_entries(numbers, &count, &entries), 4, 6, 13);
    rsv_numbers_free(numbers);
    OK(rsv_algebra_module_basis(algebra, 2, HANDLES(f, g), &basis));
    CHECK(IS(element(basis, 2), LIST(13, 15), "1", "-1/2"));
    rsv_basis_free(basis);
}

static void cusp(const rsv_algebra *smaller)
{
    rsv_algebra *algebra = algebra_of(RSV_LOCAL, POWERS(p, 2), POWERS(p, 3));
    rsv_basis *differentials;
    HOLDS(rsv_algebra_contains_algebra(algebra, smaller, &yes), true);
    HOLDS(rsv_algebra_equals(algebra, smaller, &yes), false);
    if (p == 0)
        GIVES(rsv_algebra_zariski_invariant(algebra, &size), size, RSV_INFINITE);
    OK(rsv_algebra_kahler_differentials(algebra, &differentials));
    CHECK(IS(element(differentials, 0), LIST(1), "1"));
    CHECK(IS(element(differentials, 1), LIST(2), "1"));
    rsv_basis_free(differentials);
    rsv_algebra_free(algebra);
}

/* y = x^3 + x has y^2 = x^6 + 2 x^4 + x^2. */
static void deformation(void)
{
    rsv_algebra *algebra = algebra_of(RSV_GLOBAL, POWERS(p, 2), POWERS(p, 1, 3));
    rsv_deformation *found;
    const rsv_basis *basis;
    const rsv_system *system;
    OK(rsv_algebra_toric_deformation(algebra, 0, NULL, RSV_EXACT, &found));
    rsv_algebra_free(algebra);
    GIVES(rsv_deformation_precision(found, &reached), reached, RSV_EXACT);
    OK(rsv_deformation_basis(found, &basis));
    CHECK(IS(element(basis, 1), LIST(1, 3), "1", "1"));
    OK(rsv_deformation_homogenization(found, &system));
    CHECK(reads(member(system, 1), "1:1,2 1:3,0"));
    OK(rsv_deformation_binomials(found, &system));
    GIVES(rsv_system_count(system, &count), count, 1);
    CHECK(reads(member(system, 0), "1:0,2 -1:3,0"));
    OK(rsv_deformation_ideal(found, &system));
    CHECK(p || reads(member(system, 0), "1:0,2 -1:1,0 -2:2,0 -1:3,0"));
    OK(rsv_deformation_family(found, &system));
    CHECK(p || reads(member(system, 0), "1:0,2,0 -1:1,0,4 -2:2,0,2 -1:3,0,0"));
    rsv_deformation_free(found);
}

static void cusp_and_line(rsv_ring *ring)
{
    const rsv_semigroup *semigroup;
    rsv_table *table;
    rsv_numbers *conductor;
    rsv_multivariate *poincare;
    rsv_text *text;
    const char *string;
    GIVES(rsv_ring_branch_count(ring, &count), count, 2);
    OK(rsv_ring_semigroup(ring, 0, &semigroup));
    LISTS(rsv_semigroup_generators(semigroup, &count, &entries), 2, 3);
    OK(rsv_ring_intersection_numbers(ring, &table));
    LISTS(rsv_table_row(table, 0, &count, &entries), RSV_INFINITE, 2);
    rsv_table_free(table);
    OK(rsv_ring_conductor(ring, &conductor));
    LISTS(rsv_numbers_entries(conductor, &count, &entries), 4, 2);
    rsv_numbers_free(conductor);
    GIVES(rsv_ring_degree_of_singularity(ring, &word), word, 3);
    GIVES(rsv_ring_tjurina_number(ring, &word), word, 5);
    GIVES(rsv_ring_embedding_dimension(ring, &size), size, 2);
    GIVES(rsv_ring_cohen_macaulay_type(ring, &size), size, 1);
    HOLDS(rsv_ring_has_value(ring, 2, LIST(2, 99), &yes), true);
    OK(rsv_ring_small_elements(ring, &table));
    GIVES(rsv_table_count(table, &count), count, 5);
    LISTS(rsv_table_row(table, 3, &count, &entries), 3, 1);
    rsv_table_free(table);
    OK(rsv_ring_poincare_polynomial(ring, &poincare));
    CHECK(reads(poincare, "1:0,0 1:3,1"));
    rsv_multivariate_free(poincare);
    OK(rsv_ring_resolution_graph(ring, &text));
    OK(rsv_text_string(text, &string));
    CHECK(strstr(string, "E3 -> C1") && !strstr(string, "E4"));
    rsv_text_free(text);
    OK(rsv_ring_eggers_tree(ring, &text));
    OK(rsv_text_string(text, &string));
    CHECK(strstr(string, "\"3/2\""));
    rsv_text_free(text);
    rsv_ring_free(ring);
}

static void rings(void)
{
    rsv_multivariate *f = binomial(LIST(1, 2, 4, 0), "-1");
    rsv_polynomial *t[] = {powers(p, 0, NULL), POWERS(p, 1), POWERS(p, 2), POWERS(p, 3)};
    rsv_ring *ring;
    OK(rsv_ring_of_equation(f, &ring));
    GIVES(rsv_ring_milnor_number(ring, &word), word, 5);
    cusp_and_line(ring);
    OK(rsv_ring_of_branches(2, 2, HANDLES(t[2], t[3], t[0], t[1]), &ring));
    HOLDS(rsv_ring_contains(ring, 2, HANDLES(t[3], t[0]), &yes), false);
    HOLDS(rsv_ring_contains(ring, 2, HANDLES(t[3], t[1]), &yes), true);
    cusp_and_line(ring);
    for (int i = 0; i < 4; i++)
        rsv_polynomial_free(t[i]);
    rsv_multivariate_free(f);

    /* y^2 + (x - 1)^2 has two conjugate branches at (1, 0), since -1 is no square here. */
    rsv_classes *classes;
    const rsv_polynomial *modulus;
    const rsv_multivariate *x, *y;
    OK(rsv_multivariate_new(p, 2, 4, LIST(0, 2, 2, 0, 1, 0, 0, 0), TEXTS("1", "1", "-2", "1"), &f));
    OK(rsv_ring_of_equation_at(f, "1", "0", &ring));
    FAILS(rsv_ring_parametrizations(ring, RSV_EXACT, &classes), RSV_TOO_LARGE);
    OK(rsv_ring_parametrizations(ring, 5, &classes));
    GIVES(rsv_classes_count(classes, &count), count, 1);
    OK(rsv_classes_element(classes, 0, &modulus, &x, &y));
    CHECK(IS(modulus, LIST(0, 2), "1", "1") && reads(x, "1:0,0 1:1,0") && reads(y, "1:1,1"));
    rsv_classes_free(classes);
    rsv_ring_free(ring);
    rsv_multivariate_free(f);
}

static void sequences(const rsv_polynomial *f, const rsv_polynomial *g,
                      const rsv_multivariate *equation)
{
    rsv_sequences *found;
    const rsv_system *roots;
    OK(rsv_plane_local_sequences(f, g, &found));
    LISTS(rsv_sequences_r(found, &count, &entries), 4, 6, 13);
    LISTS(rsv_sequences_d(found, &count, &entries), 4, 2, 1);
    LISTS(rsv_sequences_e(found, &count, &entries), 2, 2);
    LISTS(rsv_sequences_exponents(found, &count, &entries), 6, 7);
    LISTS(rsv_sequences_multiplicities(found, &count, &entries), 4, 2, 2, 1);
    GIVES(rsv_sequences_conductor(found, &word), word, 16);
    OK(rsv_sequences_roots(found, &roots));
    CHECK(reads(member(roots, 1), "1:0,2 -1:3,0"));
    rsv_sequences_free(found);
    OK(rsv_plane_global_sequences(f, g, &found));
    GIVES(rsv_sequences_conductor(found, &word), word, 18);
    FAILS(rsv_sequences_exponents(found, &count, &entries), RSV_INVALID);
    rsv_sequences_free(found);
    OK(rsv_plane_sequences_at_infinity(equation, &found));
    GIVES(rsv_sequences_conductor(found, &word), word, 18);
    rsv_sequences_free(found);
}

static void plane(const rsv_polynomial *f, const rsv_polynomial *g)
{
    rsv_multivariate *equation, *root, *cusp = binomial(LIST(0, 2, 3, 0), "-1");
    rsv_semigroup *semigroup;
    OK(rsv_plane_implicit_equation(f, g, &equation));
    CHECK(p || reads(equation, "1:0,4 -2:3,2 -4:5,1 1:6,0 -1:7,0"));
    sequences(f, g, equation);
    OK(rsv_plane_semigroup_of_branch(equation, &semigroup));
    LISTS(rsv_semigroup_generators(semigroup, &count, &entries), 4, 6, 13);
    rsv_semigroup_free(semigroup);
    HOLDS(rsv_plane_has_one_place_at_infinity(equation, &yes), true);
    OK(rsv_plane_semigroup_at_infinity(equation, &semigroup));
    LISTS(rsv_semigroup_generators(semigroup, &count, &entries), 4, 7);
    rsv_semigroup_free(semigroup);
    OK(rsv_plane_approximate_root(equation, 2, &root));
    HOLDS(rsv_multivariate_equals(root, cusp, &yes), true);
    GIVES(rsv_plane_intersection_number(equation, cusp, &word), word, 13);
    GIVES(rsv_plane_intersection_number(root, cusp, &word), word, RSV_INFINITE);
    rsv_multivariate_free(root);
    rsv_multivariate_free(cusp);
    rsv_multivariate_free(equation);
}

static void delta_sequences(void)
{
    rsv_table *table;
    rsv_multivariate *curve;
    HOLDS(rsv_plane_is_delta_sequence(3, LIST(4, 6, 13), &yes), false);
    OK(rsv_plane_delta_sequences_with_conductor(12, &table));
    GIVES(rsv_table_count(table, &count), count, 6);
    rsv_table_free(table);
    OK(rsv_plane_curve_with_delta_sequence(2, LIST(3, 2), &curve));
    CHECK(reads(curve, "1:0,3 -1:2,0"));
    rsv_multivariate_free(curve);
}

static void refusals(const rsv_polynomial *f)
{
    static char digits[5000];
    rsv_polynomial *made = (rsv_polynomial *)f;
    rsv_multivariate *several;
    rsv_ring *ring;
    FAILS(rsv_subduction(RSV_LOCAL, f, 1, &f, 0, NULL, NULL, &made), RSV_INVALID);
    CHECK(!made);
    FAILS(rsv_polynomial_new(0, 1, LIST(1), TEXTS("\xff"), &made), RSV_INVALID);
    FAILS(rsv_polynomial_new(0, 1, LIST(1), TEXTS(NULL), &made), RSV_INVALID);
    FAILS(rsv_polynomial_new(0, SIZE_MAX, LIST(1), TEXTS("1"), &made), RSV_INVALID);
    FAILS(rsv_multivariate_new(0, (size_t)1 << 63, 2, LIST(1), TEXTS("1", "1"), &several),
          RSV_INVALID);
    FAILS(rsv_ring_of_branches((size_t)1 << 63, 2, &f, &ring), RSV_INVALID);
    FAILS(rsv_ring_of_branches(SIZE_MAX, 0, NULL, &ring), RSV_INVALID);

    /* The cuts fall inside characters of two bytes. */
    for (int shift = 0; shift < 2; shift++) {
        strcpy(digits, shift ? "1" : "");
        for (int i = 0; i < 2000; i++)
            strcat(digits, "\xc3\xa9");
        strcat(digits, shift ? "1" : "");
        FAILS(rsv_polynomial_new(0, 1, LIST(1), TEXTS(digits), &made), RSV_INVALID);
        CHECK(strstr(rsv_message(), "\xa9...\xc3"));
        CHECK(strstr(rsv_message(), "an integer or a fraction"));
    }
    OK(rsv_polynomial_term_count(f, &count));
    CHECK(!*rsv_message() && rsv_divisor() == 0);
}

int main(void)
{
    const uint64_t characteristics[] = {0, 11, 32003, ((uint64_t)1 << 61) - 1};
    for (int i = 0; i < 4; i++) {
        p = characteristics[i];
        rsv_polynomial *f = POWERS(p, 4), *g = POWERS(p, 6, 7);
        rsv_algebra *algebra = algebra_of(RSV_LOCAL, POWERS(p, 4), POWERS(p, 6, 7));
        steps(f, g);
        series(f, g);
        values(algebra);
        elements(algebra, f, g);
        cusp(algebra);
        deformation();
        rings();
        plane(f, g);
        refusals(f);
        rsv_algebra_free(algebra);
        rsv_polynomial_free(f);
        rsv_polynomial_free(g);
    }
    delta_sequences();
    sprintf(written, "%d.%d.%d", RSV_VERSION_MAJOR, RSV_VERSION_MINOR, RSV_VERSION_PATCH);
    CHECK(!strcmp(written, RSV_VERSION) && !strcmp(rsv_version(), RSV_VERSION));
    puts("done");
    return 0;
}
