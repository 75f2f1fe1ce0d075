/* What the C tests share. A failed check ends the program with its line and the message. */

#include <rustsemival.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* _Exit, since some checks run in atexit handlers. */
#define CHECK(condition) \
    ((condition) \
         ? (void)0 \
         : (fprintf(stderr, "%s:%d: %s (%s)\n", __FILE__, __LINE__, #condition, rsv_message()), \
            _Exit(1)))
#define OK(call) CHECK((call) == RSV_OK)
#define FAILS(call, status) CHECK((call) == (status) && *rsv_message())

#define LIST(...) ((const size_t[]){__VA_ARGS__})
#define LENGTH(...) (sizeof LIST(__VA_ARGS__) / sizeof(size_t))
#define ARE(count, entries, ...) \
    ((count) == LENGTH(__VA_ARGS__) && \
     !memcmp(entries, LIST(__VA_ARGS__), sizeof LIST(__VA_ARGS__)))
#define TEXTS(...) ((const char *const[]){__VA_ARGS__})
#define HANDLES(...) ((const rsv_series *const[]){__VA_ARGS__})

/* The sum of some powers of x. */
#define POWERS(p, ...) powers(p, LENGTH(__VA_ARGS__), LIST(__VA_ARGS__))

static inline rsv_polynomial *powers(uint64_t p, size_t count, const size_t *exponents)
{
    rsv_polynomial *f;
    CHECK(count <= 6);
    OK(rsv_polynomial_new(p, count, exponents, TEXTS("1", "1", "1", "1", "1", "1"), &f));
    return f;
}

/* The algebra of two polynomials, which it frees. */
static inline rsv_algebra *algebra_of(rsv_valuation valuation, rsv_polynomial *f, rsv_polynomial *g)
{
    rsv_algebra *algebra;
    OK(rsv_algebra_new(valuation, 2, HANDLES(f, g), &algebra));
    rsv_polynomial_free(f);
    rsv_polynomial_free(g);
    return algebra;
}

/* A branch whose basis over Q is worth several threads. */
static inline rsv_algebra *laborious_algebra(void)
{
    return algebra_of(RSV_LOCAL, POWERS(0, 48), POWERS(0, 72, 84, 90, 93, 94));
}

static inline rsv_basis *laborious_basis(const rsv_algebra *algebra)
{
    const size_t values[] = {48, 72, 156, 318, 639, 1279};
    rsv_basis *basis;
    const rsv_polynomial *element;
    const char *coefficient;
    size_t count, order;
    OK(rsv_algebra_minimal_reduced_basis(algebra, &basis));
    OK(rsv_basis_count(basis, &count));
    CHECK(count == 6);
    for (size_t i = 0; i < count; i++) {
        OK(rsv_basis_element(basis, i, &element));
        OK(rsv_polynomial_term(element, 0, &order, &coefficient));
        CHECK(order == values[i] && !strcmp(coefficient, "1"));
    }
    return basis;
}
