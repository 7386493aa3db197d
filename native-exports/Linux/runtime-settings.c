/* Answers the runtime's questions about DOTNET_ variables. The linker sends this library's calls here (--wrap). */
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

char *__real_getenv(const char *name);

enum { FEWEST_MEGABYTES = 64, USUAL_MEGABYTES = 2048 };

static unsigned long used_address_space(void)
{
    unsigned long pages = 0;
    FILE *usage = fopen("/proc/self/statm", "re");
    if (usage == NULL)
        return 0;
    int fields = fscanf(usage, "%lu", &pages);
    fclose(usage);
    return fields == 1 ? pages * sysconf(_SC_PAGESIZE) : 0;
}

/* The collector reserves its heap's addresses at once. Under a limit on those, it takes an eighth of what is left. */
static unsigned long heap_range(void)
{
    static unsigned long megabytes;
    struct rlimit limit;
    if (megabytes == 0) {
        megabytes = USUAL_MEGABYTES;
        if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            unsigned long used = used_address_space(), share = limit.rlim_cur > used ? (limit.rlim_cur - used) / 8 >> 20 : 0;
            megabytes = share < FEWEST_MEGABYTES ? FEWEST_MEGABYTES : share < USUAL_MEGABYTES ? share & ~15ul : USUAL_MEGABYTES;
        }
    }
    return megabytes << 20;
}

static char *in_hexadecimal(unsigned long bytes)
{
    static char text[24];
    snprintf(text, sizeof text, "%lx", bytes);
    return text;
}

/* Any that the user has set are meant for a program in .NET, and not for its driver. */
char *__wrap_getenv(const char *name)
{
    if (strcmp(name, "DOTNET_GCRegionRange") == 0)
        return in_hexadecimal(heap_range());

    /* Regions are only partly used, so the range must outlast the limit at which the collector reports that memory has run out. */
    if (strcmp(name, "DOTNET_GCHeapHardLimit") == 0)
        return in_hexadecimal(heap_range() / 2);
    return strncmp(name, "DOTNET_", strlen("DOTNET_")) == 0 ? NULL : __real_getenv(name);
}
