/* The runtime seeds and draws from the C library's 48-bit generator, whose state is the host's. It gets a state of its own instead. */
#include "glue.h"

#include <stdlib.h>

static struct drand48_data state;

void __wrap_srand48(long seed)
{
    srand48_r(seed, &state);
}

long __wrap_lrand48(void)
{
    long number;
    lrand48_r(&state, &number);
    return number;
}
