/* Threads, the memory limit and cancelling. */

#define _GNU_SOURCE
#include "check.h"
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

/* These two stand in front of the C library's, to count the threads that exist at once. */
static int alive, most_alive;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*job)(void *),
                   void *data)
{
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    int now = __atomic_add_fetch(&alive, 1, __ATOMIC_SEQ_CST);
    if (now > __atomic_load_n(&most_alive, __ATOMIC_SEQ_CST))
        __atomic_store_n(&most_alive, now, __ATOMIC_SEQ_CST);
    return create(thread, attributes, job, data);
}

int pthread_join(pthread_t thread, void **result)
{
    __typeof__(pthread_join) *join = dlsym(RTLD_NEXT, "pthread_join");
    __atomic_sub_fetch(&alive, 1, __ATOMIC_SEQ_CST);
    return join(thread, result);
}

static pthread_t start(void *(*job)(void *), void *data)
{
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, job, data) == 0);
    return thread;
}

static void *finish(pthread_t thread)
{
    void *result;
    CHECK(pthread_join(thread, &result) == 0);
    return result;
}

static void *basis_job(void *algebra)
{
    return laborious_basis(algebra);
}

static void expect_equal(const rsv_basis *expected, rsv_basis *found)
{
    const rsv_polynomial *f, *g;
    bool equal;
    OK(rsv_basis_element(expected, 5, &f));
    OK(rsv_basis_element(found, 5, &g));
    OK(rsv_polynomial_equals(f, g, &equal));
    CHECK(equal);
    rsv_basis_free(found);
}

static void threads(void)
{
    rsv_algebra *algebras[] = {laborious_algebra(), laborious_algebra(), laborious_algebra()};
    rsv_set_threads(1);
    rsv_basis *alone = laborious_basis(algebras[0]);
    CHECK(most_alive == 0);
    rsv_set_threads(3);
    expect_equal(alone, laborious_basis(algebras[1]));
    CHECK(alive == 0 && most_alive >= 1 && most_alive <= 2);
    rsv_set_threads(0);

    pthread_t sharing[] = {start(basis_job, algebras[2]), start(basis_job, algebras[2])};
    for (int i = 0; i < 2; i++)
        expect_equal(alone, finish(sharing[i]));
    rsv_basis_free(alone);
    for (int i = 0; i < 3; i++)
        rsv_algebra_free(algebras[i]);
}

static void *list_gaps(void *semigroup)
{
    rsv_numbers *gaps;
    OK(rsv_semigroup_gaps(semigroup, &gaps));
    rsv_numbers_free(gaps);
    return NULL;
}

static void *free_numbers(void *numbers)
{
    rsv_numbers_free(numbers);
    return NULL;
}

/* It has n (n - 1) / 2 gaps. */
static rsv_semigroup *consecutive(size_t n)
{
    rsv_algebra *algebra = algebra_of(RSV_LOCAL, POWERS(0, n), POWERS(0, n + 1));
    rsv_semigroup *semigroup;
    OK(rsv_algebra_semigroup(algebra, &semigroup));
    rsv_algebra_free(algebra);
    return semigroup;
}

static void memory(void)
{
    rsv_semigroup *small = consecutive(100), *large = consecutive(1000);
    rsv_semigroup *vast = consecutive(1 << 30);
    rsv_numbers *kept, *gaps;
    rsv_table *table;
    FAILS(rsv_semigroup_gaps(vast, &gaps), RSV_TOO_LARGE);

    /* The gaps take 4 MB, so there is room for one list of them. */
    rsv_set_memory_limit(6 << 20);
    OK(rsv_semigroup_gaps(large, &kept));
    FAILS(rsv_semigroup_gaps(large, &gaps), RSV_TOO_LARGE);
    CHECK(!gaps && strstr(rsv_message(), "6 MiB"));
    finish(start(list_gaps, large));
    rsv_numbers_free(kept);

    /* What short-lived threads free must leave the count: here 4 MB in all. */
    for (int i = 0; i < 100; i++) {
        OK(rsv_semigroup_gaps(small, &gaps));
        finish(start(free_numbers, gaps));
    }
    list_gaps(large);

    rsv_set_memory_limit(1 << 20);
    FAILS(rsv_plane_delta_sequences_with_conductor(1000002, &table), RSV_TOO_LARGE);
    rsv_set_memory_limit(0);
    list_gaps(large);
    rsv_semigroup_free(small);
    rsv_semigroup_free(large);
    rsv_semigroup_free(vast);
}

/* This list has no end in sight. The thread ends with its token set. */
static void *endless_job(void *token)
{
    rsv_table *table;
    rsv_set_cancel_token(token);
    FAILS(rsv_plane_delta_sequences_with_conductor(1000002, &table), RSV_CANCELLED);
    CHECK(!table);
    return NULL;
}

static rsv_cancel_token *alarmed;

static void on_alarm(int signal)
{
    (void)signal;
    rsv_cancel_token_cancel(alarmed);
}

static void cancelling(void)
{
    rsv_algebra *algebra = laborious_algebra();
    rsv_cancel_token *token;
    rsv_basis *basis;
    bool cancelled;
    OK(rsv_cancel_token_new(&token));
    pthread_t thread = start(endless_job, token);
    usleep(100000);
    OK(rsv_cancel_token_is_cancelled(token, &cancelled));
    CHECK(!cancelled);
    OK(rsv_cancel_token_cancel(token));
    finish(thread);
    CHECK(!*rsv_message());
    rsv_cancel_token_free(token);
    FAILS(rsv_cancel_token_cancel(NULL), RSV_INVALID);

    OK(rsv_cancel_token_new(&alarmed));
    signal(SIGALRM, on_alarm);
    ualarm(100000, 0);
    endless_job(alarmed);
    OK(rsv_cancel_token_is_cancelled(alarmed, &cancelled));
    CHECK(cancelled);
    rsv_cancel_token_free(alarmed);
    FAILS(rsv_algebra_minimal_reduced_basis(algebra, &basis), RSV_CANCELLED);
    rsv_set_cancel_token(NULL);
    rsv_basis_free(laborious_basis(algebra));
    rsv_algebra_free(algebra);
}

int main(void)
{
    threads();
    memory();
    cancelling();
    puts("done");
    return 0;
}
