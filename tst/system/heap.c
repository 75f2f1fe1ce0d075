/* Preloaded, this prints the bytes that malloc has handed out when the process sends itself SIGUSR2.
 * The resident size would not do: it swings by megabytes with what malloc keeps for later. */

#include <malloc.h>
#include <signal.h>
#include <stdio.h>

static void report(int number)
{
    (void)number;
    struct mallinfo2 heap = mallinfo2();
    dprintf(1, "%zu\n", heap.uordblks + heap.hblkhd);
}

__attribute__((constructor)) static void listen_for_the_signal(void) { signal(SIGUSR2, report); }
