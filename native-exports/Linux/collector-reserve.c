/*
 * Keeps the garbage collector working when malloc has nothing left.
 *
 * During a collection it allocates a few small tables with C++'s new[], and crashes if it gets null. A collection is likely just then,
 * since reporting the shortage allocates an exception. So those requests fall back on a reserve that is set aside as the runtime starts.
 */
#include "glue.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>

/* Larger requests are for lists that only make a collection faster, and the collector goes on without them. */
enum { RESERVE_BYTES = 256 << 10, LARGEST_REQUEST = 64 << 10, ALIGNMENT = 16 };

static char *reserve;

/* Nothing is given back. The tables only ever grow, and each time to twice their size, so all of them together are small. */
static atomic_size_t used_bytes;

static void *take_from_reserve(size_t bytes)
{
    if (reserve == NULL || bytes > LARGEST_REQUEST)
        return NULL;
    size_t aligned_bytes = (bytes / ALIGNMENT + 1) * ALIGNMENT;
    size_t start = atomic_fetch_add(&used_bytes, aligned_bytes);
    return start + aligned_bytes <= RESERVE_BYTES ? reserve + start : NULL;
}

/* This wraps operator new[](size_t, nothrow_t). The first call comes on one thread as the runtime starts, so no lock is needed. */
void *__wrap__ZnamRKSt9nothrow_t(size_t bytes, const void *nothrow)
{
    if (reserve == NULL)
        reserve = malloc(RESERVE_BYTES);
    void *memory = malloc(bytes);
    return memory != NULL ? memory : take_from_reserve(bytes);
}

/* This wraps operator delete[]. An address below the reserve fails the range test too, since the unsigned difference wraps round. */
void __wrap__ZdaPv(void *memory)
{
    int is_from_reserve = reserve != NULL && (uintptr_t)memory - (uintptr_t)reserve < RESERVE_BYTES;
    if (!is_from_reserve)
        free(memory);
}
