/* Value semigroups and bases of subalgebras of K[[x]] and K[x], over Q and GF(p).
 * SPDX-License-Identifier: GPL-2.0-or-later
 *
 * Ownership. A function whose last argument is `out` stores a new handle there, or null if it
 * fails. The caller frees it, once, with the matching _free function; freeing null does nothing.
 * A const pointer that a function hands out is lent, and lives as long as the handle it came
 * from. No function keeps or changes its inputs.
 *
 * Pointers. Null or malformed arguments get a status. An array may be null if its count is 0.
 * Any other pointer must be valid for its type and count.
 *
 * Threads. Handles never change, so threads may share them. The message is per thread. */

#ifndef RUSTSEMIVAL_H
#define RUSTSEMIVAL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef int rsv_status;
enum {
    RSV_OK = 0,
    RSV_INVALID = 1,        /* a null or malformed argument */
    RSV_COMMON_DIVISOR = 2, /* the values form no numerical semigroup */
    RSV_TOO_LARGE = 3,      /* past the memory limit, or an exponent past 2^60 - 1 */
    RSV_INTERNAL = 4        /* a bug in the library */
};

typedef int rsv_valuation;
enum {
    RSV_LOCAL = 0, /* orders, in K[[x]] */
    RSV_GLOBAL = 1 /* degrees, in K[x] */
};

/* The precision of an exact identity. */
#define RSV_EXACT SIZE_MAX

typedef struct rsv_polynomial rsv_polynomial;
typedef struct rsv_semigroup rsv_semigroup;
typedef struct rsv_basis rsv_basis;
typedef struct rsv_binomials rsv_binomials;

/* Why this thread's last call failed; empty if it did not. Valid until its next call. */
const char *rsv_message(void);

/* The sum of `count` terms. A coefficient is a decimal integer or fraction, such as "-3/4".
 * The characteristic is 0 for Q, or a prime. */
rsv_status rsv_polynomial_new(uint64_t characteristic, size_t count, const size_t *exponents,
                              const char *const *coefficients, rsv_polynomial **out);
void rsv_polynomial_free(rsv_polynomial *f);

/* The nonzero terms, by increasing exponent. Coefficients in GF(p) run from 1 to p - 1. */
rsv_status rsv_polynomial_term_count(const rsv_polynomial *f, size_t *count);
rsv_status rsv_polynomial_term(const rsv_polynomial *f, size_t index, size_t *exponent,
                               const char **coefficient);

/* The remainder of f by the divisors as given: none of its exponents is in the monoid of their
 * values. It holds modulo x^reached. A local division stops at `precision`; 0 asks for the
 * conductor of that monoid or one past the largest degree, whichever is more. */
rsv_status rsv_remainder(rsv_valuation valuation, const rsv_polynomial *f, size_t count,
                         const rsv_polynomial *const *divisors, size_t precision, size_t *reached,
                         rsv_polynomial **out);

/* The semigroup of values of the algebra that the polynomials generate. */
rsv_status rsv_semigroup_new(rsv_valuation valuation, size_t count,
                             const rsv_polynomial *const *generators, rsv_semigroup **out);
void rsv_semigroup_free(rsv_semigroup *semigroup);

/* The minimal generators, in increasing order. */
rsv_status rsv_semigroup_generators(const rsv_semigroup *semigroup, size_t *count,
                                    const size_t **generators);
rsv_status rsv_semigroup_invariants(const rsv_semigroup *semigroup, uint64_t *conductor,
                                    uint64_t *genus);

/* The minimal reduced basis of that algebra: monic, and by increasing value. */
rsv_status rsv_basis_new(rsv_valuation valuation, size_t count,
                         const rsv_polynomial *const *generators, rsv_basis **out);
void rsv_basis_free(rsv_basis *basis);
rsv_status rsv_basis_count(const rsv_basis *basis, size_t *count);
rsv_status rsv_basis_element(const rsv_basis *basis, size_t index, const rsv_polynomial **element);

/* A minimal generating set of the kernel of X_i -> x^values[i], for positive values. */
rsv_status rsv_binomials_new(size_t count, const size_t *values, rsv_binomials **out);
void rsv_binomials_free(rsv_binomials *binomials);
rsv_status rsv_binomials_count(const rsv_binomials *binomials, size_t *count);

/* The two exponent vectors of a binomial, each with one entry for each value. */
rsv_status rsv_binomials_pair(const rsv_binomials *binomials, size_t index, const size_t **left,
                              const size_t **right);

#ifdef __cplusplus
}
#endif

#endif
