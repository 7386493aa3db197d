/* Starts the driver's threads, so that they take after the process and not after the thread that happens to start them. */
#include "glue.h"

#include <link.h>
#include <signal.h>

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument);

static int add_thread_local_bytes(struct dl_phdr_info *library, size_t info_bytes, void *total)
{
    for (int i = 0; i < library->dlpi_phnum; i++) {
        if (library->dlpi_phdr[i].p_type == PT_TLS)
            *(size_t *)total += library->dlpi_phdr[i].p_memsz;
    }
    return 0;
}

/* glibc takes the thread-local variables of the whole process out of each thread's stack, and some hosts have megabytes of them. */
static void make_room_for_thread_locals(pthread_attr_t *attributes)
{
    size_t stack_bytes;
    if (pthread_attr_getstacksize(attributes, &stack_bytes) != 0)
        return;
    dl_iterate_phdr(add_thread_local_bytes, &stack_bytes);
    pthread_attr_setstacksize(attributes, stack_bytes);
}

/*
 * A new thread inherits its creator's signal mask and floating-point mode. Ours block all signals but their own faults, so that the
 * host's signals go to the host, and they compute in the default mode.
 */
static int start_in_clean_state(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    const int faults[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS };
    sigset_t blocked, hosts_mask;
    sigfillset(&blocked);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        sigdelset(&blocked, faults[i]);

    pthread_sigmask(SIG_SETMASK, &blocked, &hosts_mask);
    unsigned hosts_mode = use_default_float_mode();
    int result = __real_pthread_create(thread, attributes, start, argument);
    if (hosts_mode != 0)
        restore_float_mode(hosts_mode);
    pthread_sigmask(SIG_SETMASK, &hosts_mask, NULL);
    return result;
}

/* Every caller in this library passes attributes of its own, which may therefore be changed. */
int __wrap_pthread_create(pthread_t *thread, pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    make_room_for_thread_locals(attributes);

    /* A thread would otherwise inherit the affinity of a pinned render thread. */
    cpu_set_t processors;
    if (get_process_affinity(&processors) == 0)
        pthread_attr_setaffinity_np(attributes, sizeof processors, &processors);
    if (start_in_clean_state(thread, attributes, start, argument) == 0)
        return 0;

    /* A sandbox may forbid setting the affinity. A mask of no size takes the request back. */
    pthread_attr_setaffinity_np(attributes, 0, &processors);
    return start_in_clean_state(thread, attributes, start, argument);
}
