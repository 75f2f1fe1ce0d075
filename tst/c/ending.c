/* Calls from a thread whose thread-local variables have been destroyed. With the argument "used"
 * the thread has called the library before, and otherwise it has not. */

#include "check.h"
#include <pthread.h>

static pthread_key_t key;
static bool is_used;

static void work(void)
{
    rsv_algebra *algebra = laborious_algebra();
    rsv_cancel_token *token;
    rsv_basis *basis;
    FAILS(rsv_algebra_minimal_reduced_basis(NULL, &basis), RSV_INVALID);
    CHECK(strstr(rsv_message(), "null"));

    OK(rsv_cancel_token_new(&token));
    OK(rsv_cancel_token_cancel(token));
    rsv_set_cancel_token(token);
    rsv_cancel_token_free(token);
    FAILS(rsv_algebra_minimal_reduced_basis(algebra, &basis), RSV_CANCELLED);
    rsv_set_cancel_token(NULL);

    rsv_set_threads(3);
    rsv_basis_free(laborious_basis(algebra));
    rsv_algebra_free(algebra);
}

static void at_exit(void)
{
    work();
    puts("atexit");
}

/* It asks for a second round, which comes after the first destructor of every other key. */
static void at_thread_end(void *round)
{
    work();
    printf("%s\n", (const char *)round);
    if (!strcmp(round, "destructor"))
        pthread_setspecific(key, "last destructor");
}

static void *job(void *unused)
{
    if (is_used)
        work();
    pthread_setspecific(key, "destructor");
    return unused;
}

int main(int count, char **arguments)
{
    pthread_t thread;
    is_used = count > 1 && !strcmp(arguments[1], "used");
    CHECK(atexit(at_exit) == 0 && pthread_key_create(&key, at_thread_end) == 0);
    CHECK(pthread_create(&thread, NULL, job, NULL) == 0 && pthread_join(thread, NULL) == 0);
    if (is_used)
        work();
    return 0;
}
