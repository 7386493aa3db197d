/*
 * Runs the runtime's finalizers on a thread that lasts only as long as there are any.
 *
 * The runtime's own finalizer thread never ends. It would keep the process alive after the host's last thread had called pthread_exit,
 * and with its signals blocked nothing but SIGKILL would end it. The driver has no finalizers, but the runtime's locks and threads do.
 */
#include "glue.h"

#include <stdatomic.h>
#include <stdbool.h>

/* In Finalizers.cs. */
void run_finalizers(void);

enum { STACK_BYTES = 256 << 10 };

static atomic_bool is_running;

static void *finalize(void *unused)
{
    run_finalizers();
    is_running = false;
    return unused;
}

/* This wraps the runtime's PalStartFinalizerThread, and reports success without starting the thread. */
bool __wrap__Z23PalStartFinalizerThreadPFjPvES_(void *start, void *argument)
{
    return true;
}

/*
 * This wraps the runtime's RhEnableFinalization, which is called when objects are ready to be finalized. Any that are missed, because
 * the thread is just ending or cannot be started, are finalized after the next call.
 */
void __wrap__Z20RhEnableFinalizationv(void)
{
    if (atomic_exchange(&is_running, true))
        return;
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    if (pthread_create(&thread, &attributes, finalize, NULL) != 0)
        is_running = false;
    pthread_attr_destroy(&attributes);
}
