/*
 * Which processors the driver may use.
 *
 * Linux keeps an affinity mask for each thread, and none for a process. The nearest thing is the main thread's, but many programs pin
 * that thread to one core because they render on it. So the process's mask is taken to be all that the main thread was allowed when the
 * library was loaded, which is what taskset or a service manager gave it, and all that it is allowed now.
 */
#include "glue.h"

#include <unistd.h>

int __real_sched_getaffinity(pid_t thread, size_t bytes, cpu_set_t *processors);

static cpu_set_t allowed_at_load;

__attribute__((constructor)) static void remember_process_affinity(void)
{
    __real_sched_getaffinity(getpid(), sizeof allowed_at_load, &allowed_at_load);
}

/*
 * A forked child that pins itself, as the workers of a process pool do, wants that for all its threads.
 * The mask that the parent had at load is therefore dropped in the child.
 */
void forget_process_affinity(void)
{
    CPU_ZERO(&allowed_at_load);
}

/* Fails on a machine with more processors than a cpu_set_t holds. */
int get_process_affinity(cpu_set_t *processors)
{
    if (__real_sched_getaffinity(getpid(), sizeof *processors, processors) != 0)
        return -1;
    CPU_OR(processors, processors, &allowed_at_load);
    return 0;
}

/* The runtime counts processors by this, and its count is the default number of threads. */
int __wrap_sched_getaffinity(pid_t thread, size_t bytes, cpu_set_t *processors)
{
    if (__real_sched_getaffinity(getpid(), bytes, processors) != 0)
        return -1;
    size_t common_bytes = bytes < sizeof allowed_at_load ? bytes : sizeof allowed_at_load;
    CPU_OR_S(common_bytes, processors, processors, &allowed_at_load);
    return 0;
}
