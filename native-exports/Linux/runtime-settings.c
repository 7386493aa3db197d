/* Answers the runtime's questions about DOTNET_ variables. */
#include "glue.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

char *__real_getenv(const char *name);

static const size_t SMALLEST_RANGE = 64ul << 20, USUAL_RANGE = 2048ul << 20, RANGE_STEP = 16ul << 20;

static size_t used_address_space(void)
{
    size_t pages = 0;
    FILE *usage = fopen("/proc/self/statm", "re");
    if (usage == NULL)
        return 0;
    int fields = fscanf(usage, "%zu", &pages);
    fclose(usage);
    return fields == 1 ? pages * sysconf(_SC_PAGESIZE) : 0;
}

/* The collector reserves all of its heap's addresses at once. Under a limit on addresses, it takes an eighth of what is left. */
static size_t choose_heap_range(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return USUAL_RANGE;
    size_t used = used_address_space();
    size_t left = limit.rlim_cur > used ? limit.rlim_cur - used : 0;
    size_t share = left / 8 / RANGE_STEP * RANGE_STEP;
    if (share < SMALLEST_RANGE)
        return SMALLEST_RANGE;
    return share < USUAL_RANGE ? share : USUAL_RANGE;
}

static size_t heap_range(void)
{
    static size_t range;
    if (range == 0)
        range = choose_heap_range();
    return range;
}

static char *in_hexadecimal(size_t bytes)
{
    static char text[sizeof "ffffffffffffffff"];
    snprintf(text, sizeof text, "%zx", bytes);
    return text;
}

char *__wrap_getenv(const char *name)
{
    if (strcmp(name, "DOTNET_GCRegionRange") == 0)
        return in_hexadecimal(heap_range());

    /*
     * The collector divides its address range into regions, and fills them only partly. The limit at which it reports a lack of
     * memory is half of the range, so that the limit is reached before the addresses run out.
     */
    if (strcmp(name, "DOTNET_GCHeapHardLimit") == 0)
        return in_hexadecimal(heap_range() / 2);

    /* Any others that the user has set are meant for a program in .NET, and not for its driver. */
    if (strncmp(name, "DOTNET_", strlen("DOTNET_")) == 0)
        return NULL;
    return __real_getenv(name);
}
