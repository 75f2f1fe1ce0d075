/* Value semigroups and bases of subalgebras of K[[x]] and K[x], and local rings of curves, over Q
 * and GF(p).
 * SPDX-License-Identifier: GPL-2.0-or-later
 *
 * rustsemival.h is written from src/hosts/c/preamble.h and the table of operations; edit those.
 *
 * Ownership. A result of type `rsv_... **` is a new handle, or null if the call fails. The caller
 * frees it, once, with the matching _free function; freeing null does nothing. A const pointer
 * that a function hands out is lent, and lives as long as the handle it came from. No function
 * changes its inputs or needs them after it returns. A call that fails writes no other result.
 *
 * Pointers. Null or malformed arguments get a status. An array may be null if its count is 0.
 * Any other pointer must be valid for its type and count.
 *
 * Precision. A local division or expression need not end, so it stops at x^precision, and holds
 * modulo x^reached. `reached` is RSV_EXACT if it holds exactly, as a global one always does. The
 * precisions 0 and RSV_EXACT both leave the place to stop to the function, so read `reached`.
 *
 * Threads. They may share handles. An algebra or a ring keeps what it has computed, and a thread
 * that needs a result which another is computing waits for that one to end. The message and the
 * settings are per thread. Every function may be called from an atexit handler and from a
 * destructor of thread-specific data; in the latter, a call that would have to wait for another
 * thread's result may give RSV_INTERNAL. */

#ifndef RUSTSEMIVAL_H
#define RUSTSEMIVAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RSV_VERSION_MAJOR 0
#define RSV_VERSION_MINOR 1
#define RSV_VERSION_PATCH 0
#define RSV_VERSION "0.1.0"

typedef int rsv_status;
enum {
    RSV_OK = 0,
    RSV_INVALID = 1,        /* a null or malformed argument */
    RSV_COMMON_DIVISOR = 2, /* the values form no numerical semigroup */
    RSV_TOO_LARGE = 3,      /* past the memory limit, or an exponent past 2^60 - 1 */
    RSV_INTERNAL = 4,       /* a bug in the library */
    RSV_MORE_TERMS = 5,     /* a truncated series ends before the answer is determined */
    RSV_CANCELLED = 6       /* the thread's token is cancelled */
};

typedef int rsv_valuation;
enum {
    RSV_LOCAL = 0, /* orders, in K[[x]] */
    RSV_GLOBAL = 1 /* degrees, in K[x] */
};

/* The precision of an exact identity. */
#define RSV_EXACT SIZE_MAX

/* An invariant that is infinite. The library is for 64-bit systems, so this is UINT64_MAX too. */
#define RSV_INFINITE SIZE_MAX

typedef struct rsv_polynomial rsv_polynomial;
/* Every polynomial is a series. A function that asks for a polynomial refuses any other series. */
typedef struct rsv_polynomial rsv_series;
typedef struct rsv_multivariate rsv_multivariate;
typedef struct rsv_semigroup rsv_semigroup;
typedef struct rsv_algebra rsv_algebra;
typedef struct rsv_deformation rsv_deformation;
typedef struct rsv_ring rsv_ring;
typedef struct rsv_sequences rsv_sequences;
typedef struct rsv_cancel_token rsv_cancel_token;

typedef struct rsv_basis rsv_basis;         /* a list of polynomials or series */
typedef struct rsv_system rsv_system;       /* a list of multivariate polynomials */
typedef struct rsv_numbers rsv_numbers;     /* a list of natural numbers */
typedef struct rsv_table rsv_table;         /* a list of such lists */
typedef struct rsv_binomials rsv_binomials; /* a list of pairs of exponent vectors */
typedef struct rsv_classes rsv_classes;     /* a list of classes of conjugate branches */
typedef struct rsv_text rsv_text;           /* a string */

/* The version of the library that is loaded, in the form of RSV_VERSION. */
const char *rsv_version(void);

/* ---- Failures ---- */

/* Why this thread's last call with a status failed; empty if it did not. Valid until the next
 * such call. A very long message has "..." in place of its middle. */
const char *rsv_message(void);

/* If that call gave RSV_COMMON_DIVISOR or RSV_MORE_TERMS, the gcd of the values that it found.
 * Otherwise, or if it found none, 0. */
size_t rsv_divisor(void);

/* ---- Settings ----
 * They hold for the later calls of the thread that sets them. A new thread has the defaults. A
 * call that they stop leaves its handles as they were. */

/* At most this many threads, counting the calling one. 0 restores the default, all cores. The
 * other threads end before the call returns. */
void rsv_set_threads(size_t count);

/* A computation gives RSV_TOO_LARGE if the library's memory, in all threads and handles
 * together, would pass this. 0 restores the default, half of the machine's memory. A library
 * built without the feature memory-limit holds only single allocations to it. */
void rsv_set_memory_limit(size_t bytes);

/* Once the token is cancelled, whatever computes or makes a polynomial gives RSV_CANCELLED,
 * and a running call does within milliseconds. Null restores the default, no token. The thread
 * has its own reference to the token until it sets another, or ends. */
void rsv_set_cancel_token(const rsv_cancel_token *token);

/* A new token is not cancelled. */
rsv_status rsv_cancel_token_new(rsv_cancel_token **out);
void rsv_cancel_token_free(rsv_cancel_token *token);
rsv_status rsv_cancel_token_is_cancelled(const rsv_cancel_token *token, bool *result);

/* This cannot be undone. Unless the token is null, any thread or signal handler may call it,
 * and it leaves the message as it is. */
rsv_status rsv_cancel_token_cancel(rsv_cancel_token *token);

/* ---- Polynomials and series ---- */

/* The sum of `count` terms. A coefficient is a decimal integer or fraction, such as "-3/4".
 * The characteristic is 0 for Q, or a prime. */
rsv_status rsv_polynomial_new(uint64_t characteristic, size_t count, const size_t *exponents,
                              const char *const *coefficients, rsv_polynomial **out);
void rsv_polynomial_free(rsv_polynomial *f);

/* The nonzero terms, by increasing exponent. Coefficients in GF(p) run from 1 to p - 1. */
rsv_status rsv_polynomial_term_count(const rsv_polynomial *f, size_t *count);
rsv_status rsv_polynomial_term(const rsv_polynomial *f, size_t index, size_t *exponent,
                               const char **coefficient);

/* Whether they have the same field and the same terms. */
rsv_status rsv_polynomial_equals(const rsv_polynomial *f, const rsv_polynomial *g, bool *result);

/* The expansion at 0 of a rational function with no pole there. Answers about it are exact. */
rsv_status rsv_series_quotient(const rsv_polynomial *numerator, const rsv_polynomial *denominator,
                               rsv_series **out);

/* The series that agrees with f below x^precision and is unknown from there on. An answer
 * about it holds for all such series, or else the status is RSV_MORE_TERMS. RSV_EXACT
 * copies f. */
rsv_status rsv_series_truncated(const rsv_series *f, size_t precision, rsv_series **out);

/* 0 over Q, and p over GF(p). */
rsv_status rsv_series_characteristic(const rsv_series *f, uint64_t *characteristic);

/* Another name for rsv_polynomial_free. */
void rsv_series_free(rsv_series *f);

/* The sum of `count` terms. `exponents` has `variables` entries for each, term after term. */
rsv_status rsv_multivariate_new(uint64_t characteristic, size_t variables, size_t count,
                                const size_t *exponents, const char *const *coefficients,
                                rsv_multivariate **out);
void rsv_multivariate_free(rsv_multivariate *f);
rsv_status rsv_multivariate_characteristic(const rsv_multivariate *f, uint64_t *characteristic);
rsv_status rsv_multivariate_variables(const rsv_multivariate *f, size_t *variables);

/* The nonzero terms, with their exponents in lexicographic order: one for each variable. */
rsv_status rsv_multivariate_term_count(const rsv_multivariate *f, size_t *count);
rsv_status rsv_multivariate_term(const rsv_multivariate *f, size_t index, const size_t **exponents,
                                 const char **coefficient);

/* Whether they have the same field, the same number of variables and the same terms. */
rsv_status rsv_multivariate_equals(const rsv_multivariate *f, const rsv_multivariate *g,
                                   bool *result);

/* ---- Functions of integers ---- */

/* A minimal generating set of the kernel of X_i -> x^values[i], for positive values. */
rsv_status rsv_binomials_new(size_t count, const size_t *values, rsv_binomials **out);

/* Whether these are r_0, ..., r_h of a curve with one place at infinity. */
rsv_status rsv_plane_is_delta_sequence(size_t count, const size_t *terms, bool *result);

/* Such a curve over Q, in x and then y. */
rsv_status rsv_plane_curve_with_delta_sequence(size_t count, const size_t *terms,
                                               rsv_multivariate **out);

/* The delta-sequences whose semigroup has this conductor, in lexicographic order. */
rsv_status rsv_plane_delta_sequences_with_conductor(size_t conductor, rsv_table **out);

/* ---- Single steps ---- */

/* The semigroup of values of the algebra that the polynomials generate. */
rsv_status rsv_semigroup_new(rsv_valuation valuation, size_t count,
                             const rsv_polynomial *const *generators, rsv_semigroup **out);

/* The minimal reduced basis of that algebra: monic, and by increasing value. */
rsv_status rsv_basis_new(rsv_valuation valuation, size_t count,
                         const rsv_polynomial *const *generators, rsv_basis **out);

/* The remainder of f by the divisors as given: none of its exponents is in the monoid of their
 * values. It holds modulo x^reached. A local division stops at `precision`; 0 asks for the
 * conductor of that monoid or one past the largest degree, whichever is more. */
rsv_status rsv_remainder(rsv_valuation valuation, const rsv_polynomial *f, size_t count,
                         const rsv_polynomial *const *divisors, size_t precision, size_t *reached,
                         rsv_polynomial **out);

/* Like rsv_remainder, for series too, and with f = quotient(divisors) + remainder. */
rsv_status rsv_subduction(rsv_valuation valuation, const rsv_series *f, size_t count,
                          const rsv_series *const *divisors, size_t precision, size_t *reached,
                          rsv_multivariate **quotient, rsv_polynomial **remainder);

/* The polynomials as outer_i(inner), with inner monic, zero at 0 and of the largest degree. */
rsv_status rsv_primitive_parametrization(size_t count, const rsv_polynomial *const *polynomials,
                                         rsv_polynomial **inner, rsv_basis **outer);

/* ---- Algebras ----
 * An algebra computes on demand. If its values have a common divisor, what needs a numerical
 * semigroup gives RSV_COMMON_DIVISOR. Globally, membership, bases, elements, expressions and
 * deformations still work. */

/* The generators are over one field, and globally they are polynomials. Constants add nothing. */
rsv_status rsv_algebra_new(rsv_valuation valuation, size_t count,
                           const rsv_series *const *generators, rsv_algebra **out);
void rsv_algebra_free(rsv_algebra *algebra);

/* As they were given. */
rsv_status rsv_algebra_valuation(const rsv_algebra *algebra, rsv_valuation *valuation);
rsv_status rsv_algebra_generators(const rsv_algebra *algebra, rsv_basis **out);
rsv_status rsv_algebra_characteristic(const rsv_algebra *algebra, uint64_t *characteristic);

/* The semigroup of the orders or degrees. */
rsv_status rsv_algebra_semigroup(const rsv_algebra *algebra, rsv_semigroup **out);

/* Whether the values of the generators generate all values, coprime or not. */
rsv_status rsv_algebra_generators_are_a_basis(const rsv_algebra *algebra, bool *result);

/* Monic, and by increasing value. */
rsv_status rsv_algebra_minimal_reduced_basis(const rsv_algebra *algebra, rsv_basis **out);

/* The monic element of this value whose other terms are all at gaps. At a gap: RSV_OK and
 * null. */
rsv_status rsv_algebra_element_with_value(const rsv_algebra *algebra, size_t value,
                                          rsv_polynomial **out);

/* A truncated series cannot be tested against a global algebra. No local algebra is in a
 * global one. Both sides are over one field. */
rsv_status rsv_algebra_contains(const rsv_algebra *algebra, const rsv_series *f, bool *result);
rsv_status rsv_algebra_contains_algebra(const rsv_algebra *algebra, const rsv_algebra *other,
                                        bool *result);
rsv_status rsv_algebra_equals(const rsv_algebra *algebra, const rsv_algebra *other, bool *result);

/* f as a polynomial in the generators. By default a local one stops at the conductor, or past
 * the degrees if they are larger. If f is no element: RSV_OK, null, and 0 for `reached`. */
rsv_status rsv_algebra_express(const rsv_algebra *algebra, const rsv_series *f, size_t precision,
                               size_t *reached, rsv_multivariate **out);

/* The minimal reduced basis of the module that some series generate over the algebra. */
rsv_status rsv_algebra_module_basis(const rsv_algebra *algebra, size_t count,
                                    const rsv_series *const *generators, rsv_basis **out);

/* The minimal generators of the values of such a module, as an ideal of the semigroup. */
rsv_status rsv_algebra_module_values(const rsv_algebra *algebra, size_t count,
                                     const rsv_series *const *generators, rsv_numbers **out);

/* The minimal reduced basis of the module that the derivatives generate. */
rsv_status rsv_algebra_kahler_differentials(const rsv_algebra *algebra, rsv_basis **out);

/* Of the ring of a local algebra. The type may be less than that of its semigroup. */
rsv_status rsv_algebra_is_gorenstein(const rsv_algebra *algebra, bool *result);
rsv_status rsv_algebra_cohen_macaulay_type(const rsv_algebra *algebra, size_t *result);
rsv_status rsv_algebra_embedding_dimension(const rsv_algebra *algebra, size_t *result);

/* For a local algebra over Q: twice the number of gaps. */
rsv_status rsv_algebra_milnor_number(const rsv_algebra *algebra, uint64_t *result);

/* For a local algebra. Zariski's invariant needs Q and embedding dimension at most 2, and may
 * be RSV_INFINITE. */
rsv_status rsv_algebra_tjurina_number(const rsv_algebra *algebra, uint64_t *result);
rsv_status rsv_algebra_zariski_invariant(const rsv_algebra *algebra, size_t *result);

/* The flat family from the curve to its monomial curve, on `basis`, or on the minimal reduced
 * one if `count` is 0. Locally the precision must be above the values of the binomials, and by
 * default is past the largest by one more than the conductor. */
rsv_status rsv_algebra_toric_deformation(const rsv_algebra *algebra, size_t count,
                                         const rsv_series *const *basis, size_t precision,
                                         rsv_deformation **out);

/* ---- Local rings ----
 * Of a reduced curve with any number of branches. Branches and values are those over the
 * algebraic closure. A ring computes on demand. An equation has two variables: x first, and
 * then y. */

/* The germ at the origin, or at a point whose coordinates are written like coefficients. Its
 * branches are sorted by decreasing generators, in an order that only the topological type
 * decides. */
rsv_status rsv_ring_of_equation(const rsv_multivariate *f, rsv_ring **out);
rsv_status rsv_ring_of_equation_at(const rsv_multivariate *f, const char *x, const char *y,
                                   rsv_ring **out);

/* `coordinates` has `dimension` entries for each branch, branch after branch. The branches
 * must be primitive and distinct, and keep their order. */
rsv_status rsv_ring_of_branches(size_t branches, size_t dimension,
                                const rsv_series *const *coordinates, rsv_ring **out);
void rsv_ring_free(rsv_ring *ring);

/* The number of branches, and the semigroup of each. */
rsv_status rsv_ring_branch_count(const rsv_ring *ring, size_t *count);
rsv_status rsv_ring_semigroup(const rsv_ring *ring, size_t branch, const rsv_semigroup **semigroup);

/* For each two branches, delta of the pair less delta of each. The diagonal is RSV_INFINITE. */
rsv_status rsv_ring_intersection_numbers(const rsv_ring *ring, rsv_table **out);

/* The least value from which on every vector is one. */
rsv_status rsv_ring_conductor(const rsv_ring *ring, rsv_numbers **result);

/* The codimension in the normalisation, or delta. */
rsv_status rsv_ring_degree_of_singularity(const rsv_ring *ring, uint64_t *result);

/* The least number of generators. */
rsv_status rsv_ring_embedding_dimension(const rsv_ring *ring, size_t *result);

/* It is 1 exactly if the ring is Gorenstein. */
rsv_status rsv_ring_cohen_macaulay_type(const rsv_ring *ring, size_t *result);

/* Over GF(p) only an equation has one. It may be infinite: `None`, or `RSV_INFINITE` in C. */
rsv_status rsv_ring_milnor_number(const rsv_ring *ring, uint64_t *result);

/* The dimension of T1. In the plane it is the colength of the equation and its derivatives. */
rsv_status rsv_ring_tjurina_number(const rsv_ring *ring, uint64_t *result);

/* For one branch, the multiplicities of the ring and its blow-ups, down to the first 1. */
rsv_status rsv_ring_multiplicity_sequence(const rsv_ring *ring, rsv_numbers **result);

/* For several branches, whether a vector is a value. */
rsv_status rsv_ring_has_value(const rsv_ring *ring, size_t count, const size_t *value,
                              bool *result);

/* For several branches, the values up to the conductor in lexicographic order. */
rsv_status rsv_ring_small_elements(const rsv_ring *ring, rsv_table **result);

/* For several branches, the Poincare series over Q, with one variable for each. */
rsv_status rsv_ring_poincare_polynomial(const rsv_ring *ring, rsv_multivariate **out);

/* For a ring that was given by its branches, and one series on each. */
rsv_status rsv_ring_contains(const rsv_ring *ring, size_t count, const rsv_series *const *element,
                             bool *result);

/* For an equation. The polynomials are right modulo t^order, and go further where they must to
 * be primitive and distinct. A branch is an infinite series, so the order must be finite. */
rsv_status rsv_ring_parametrizations(const rsv_ring *ring, size_t order, rsv_classes **out);

/* The dual graph of the embedded resolution of a plane curve, in the dot language. */
rsv_status rsv_ring_resolution_graph(const rsv_ring *ring, rsv_text **result);

/* The Eggers tree of a plane curve, in the dot language. */
rsv_status rsv_ring_eggers_tree(const rsv_ring *ring, rsv_text **result);

/* ---- Plane curves ----
 * An equation has two variables: x first, and then y. */

/* The resultant of x - f and y - g, monic in y. */
rsv_status rsv_plane_implicit_equation(const rsv_polynomial *f, const rsv_polynomial *g,
                                       rsv_multivariate **out);

/* The semigroup of the germ at the origin, which must be one reduced branch. */
rsv_status rsv_plane_semigroup_of_branch(const rsv_multivariate *f, rsv_semigroup **out);

/* Whether the curve is irreducible over the algebraic closure and has one place at infinity. */
rsv_status rsv_plane_has_one_place_at_infinity(const rsv_multivariate *f, bool *result);

/* The semigroup of such a curve. */
rsv_status rsv_plane_semigroup_at_infinity(const rsv_multivariate *f, rsv_semigroup **out);

/* Its characteristic sequences. The characteristic must not divide both degrees. */
rsv_status rsv_plane_sequences_at_infinity(const rsv_multivariate *f, rsv_sequences **out);

/* The dimension of K[[x, y]] modulo the two. It may be RSV_INFINITE. */
rsv_status rsv_plane_intersection_number(const rsv_multivariate *f, const rsv_multivariate *g,
                                         uint64_t *result);

/* The monic G for which f - G^d has degree below n - n/d in y, where f is made monic of degree
 * n in y. */
rsv_status rsv_plane_approximate_root(const rsv_multivariate *f, size_t d, rsv_multivariate **out);

/* The characteristic sequences of the branch (f, g), whose multiplicity the characteristic
 * must not divide. */
rsv_status rsv_plane_local_sequences(const rsv_series *f, const rsv_series *g, rsv_sequences **out);

/* Those at infinity of the polynomial curve (f, g). The characteristic must not divide both
 * degrees. */
rsv_status rsv_plane_global_sequences(const rsv_polynomial *f, const rsv_polynomial *g,
                                      rsv_sequences **out);

/* ---- Numerical semigroups ---- */

void rsv_semigroup_free(rsv_semigroup *semigroup);
rsv_status rsv_semigroup_invariants(const rsv_semigroup *semigroup, uint64_t *conductor,
                                    uint64_t *genus);
rsv_status rsv_semigroup_multiplicity(const rsv_semigroup *semigroup, size_t *multiplicity);
rsv_status rsv_semigroup_contains(const rsv_semigroup *semigroup, size_t n, bool *result);

/* The minimal generators and the gaps, in increasing order. */
rsv_status rsv_semigroup_generators(const rsv_semigroup *semigroup, size_t *count,
                                    const size_t **generators);
rsv_status rsv_semigroup_gaps(const rsv_semigroup *semigroup, rsv_numbers **out);

/* ---- Toric deformations ---- */

void rsv_deformation_free(rsv_deformation *deformation);

/* The basis as it was used, with series cut at the precision. The variables stand for it. */
rsv_status rsv_deformation_basis(const rsv_deformation *deformation, const rsv_basis **basis);

/* The basis made homogeneous, in x and then u. */
rsv_status rsv_deformation_homogenization(const rsv_deformation *deformation,
                                          const rsv_system **homogenization);

/* Minimal generators of the relations among the leading terms. */
rsv_status rsv_deformation_binomials(const rsv_deformation *deformation,
                                     const rsv_system **binomials);

/* The relations among the basis that extend them. They vanish on it modulo x^reached. */
rsv_status rsv_deformation_ideal(const rsv_deformation *deformation, const rsv_system **ideal);
rsv_status rsv_deformation_precision(const rsv_deformation *deformation, size_t *reached);

/* With u as one more variable: the binomials at u = 0, and the ideal at u = 1. */
rsv_status rsv_deformation_family(const rsv_deformation *deformation, const rsv_system **family);

/* ---- Characteristic sequences ---- */

void rsv_sequences_free(rsv_sequences *sequences);

/* r_0, ..., r_h, which generate the semigroup; their running gcds d_1, ..., d_(h+1); the
 * quotients e_1, ..., e_h of those; and the conductor of the semigroup. */
rsv_status rsv_sequences_r(const rsv_sequences *sequences, size_t *count, const size_t **entries);
rsv_status rsv_sequences_d(const rsv_sequences *sequences, size_t *count, const size_t **entries);
rsv_status rsv_sequences_e(const rsv_sequences *sequences, size_t *count, const size_t **entries);
rsv_status rsv_sequences_conductor(const rsv_sequences *sequences, uint64_t *conductor);

/* G_1, ..., G_h, where G_k has the value r_k on the curve. */
rsv_status rsv_sequences_roots(const rsv_sequences *sequences, const rsv_system **roots);

/* Only for a branch: the Newton-Puiseux exponents m_1, ..., m_h, and the multiplicities of the
 * branch and its blow-ups, down to the first 1. */
rsv_status rsv_sequences_exponents(const rsv_sequences *sequences, size_t *count,
                                   const size_t **entries);
rsv_status rsv_sequences_multiplicities(const rsv_sequences *sequences, size_t *count,
                                        const size_t **entries);

/* ---- Lists and text ---- */

void rsv_basis_free(rsv_basis *basis);
rsv_status rsv_basis_count(const rsv_basis *basis, size_t *count);
rsv_status rsv_basis_element(const rsv_basis *basis, size_t index, const rsv_polynomial **element);

/* A system is only ever lent. */
rsv_status rsv_system_count(const rsv_system *system, size_t *count);
rsv_status rsv_system_element(const rsv_system *system, size_t index,
                              const rsv_multivariate **element);

/* Natural numbers, and tables whose rows are lists of them. */
void rsv_numbers_free(rsv_numbers *numbers);
rsv_status rsv_numbers_entries(const rsv_numbers *numbers, size_t *count, const size_t **entries);
void rsv_table_free(rsv_table *table);
rsv_status rsv_table_count(const rsv_table *table, size_t *count);
rsv_status rsv_table_row(const rsv_table *table, size_t index, size_t *count,
                         const size_t **entries);

/* A binomial is two exponent vectors, each with one entry for each value. */
void rsv_binomials_free(rsv_binomials *binomials);
rsv_status rsv_binomials_count(const rsv_binomials *binomials, size_t *count);
rsv_status rsv_binomials_pair(const rsv_binomials *binomials, size_t index, const size_t **left,
                              const size_t **right);

/* The modulus of a class is irreducible, of degree the number of conjugates. A root z gives
 * the field of one branch, on which x and y are these polynomials in t and z. */
void rsv_classes_free(rsv_classes *classes);
rsv_status rsv_classes_count(const rsv_classes *classes, size_t *count);
rsv_status rsv_classes_element(const rsv_classes *classes, size_t index,
                               const rsv_polynomial **modulus, const rsv_multivariate **x,
                               const rsv_multivariate **y);

/* The string ends with a zero byte. */
void rsv_text_free(rsv_text *text);
rsv_status rsv_text_string(const rsv_text *text, const char **string);

#ifdef __cplusplus
}
#endif

#endif
