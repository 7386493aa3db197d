/*
 * Lets the host call the driver while a thread ends.
 *
 * The runtime lets go of a thread in the destructor of its one pthread key, and aborts at any later call from that thread. But such
 * calls come: from the destructors of the host's keys, and from exit handlers, which run on the last thread to end.
 */
#include "glue.h"

#include <limits.h>

int __real_pthread_key_create(pthread_key_t *key, void (*destructor)(void *));

static pthread_key_t runtime_key;
static void (*detach_from_runtime)(void *thread);

/*
 * An ending thread runs its key destructors in up to PTHREAD_DESTRUCTOR_ITERATIONS rounds, and a key that is set again takes part in
 * the next round. This destructor sets its key again until the last round but one, so that the host's destructors run first.
 */
static void detach_after_host_destructors(void *thread)
{
    static __thread int round;
    int this_round = ++round;
    if (this_round < PTHREAD_DESTRUCTOR_ITERATIONS - 1) {
        pthread_setspecific(runtime_key, thread);
        return;
    }
    detach_from_runtime(thread);

    /*
     * After the reset, a still later call attaches the thread as a new one, without its context. The reset also clears the count of
     * rounds, which is put back so that the last round detaches such a thread at once.
     */
    reset_thread_locals();
    round = this_round;
}

/* The first key that has a destructor is the runtime's. */
int __wrap_pthread_key_create(pthread_key_t *key, void (*destructor)(void *))
{
    if (destructor == NULL || detach_from_runtime != NULL)
        return __real_pthread_key_create(key, destructor);
    detach_from_runtime = destructor;
    int result = __real_pthread_key_create(&runtime_key, detach_after_host_destructors);
    *key = runtime_key;
    return result;
}

void delete_runtime_thread_key(void)
{
    if (detach_from_runtime != NULL)
        pthread_key_delete(runtime_key);
}
