/* Tells the driver that it has been forked. Nothing managed runs here, so fork and exec stay as safe as they are without us. */
#include <pthread.h>
#include <stddef.h>

int __real_pthread_mutex_lock(pthread_mutex_t *mutex);

/* The runtime's. While it is set, for a collection, a thread that enters the library waits. */
extern volatile unsigned RhpTrapThreads;

/* As in src/GlSoft.OpenGL/Dispatch/Host.cs. */
static struct host_state {
    unsigned has_forked, is_in_use;
} *state;

/* A collection that another thread had begun will never end. */
static void in_child(void)
{
    if (state->is_in_use || RhpTrapThreads)
        state->has_forked = 1;
    RhpTrapThreads = 0;
}

int is_forked_child(void)
{
    return state != NULL && state->has_forked;
}

/*
 * In such a child the runtime's locks may belong to threads that are gone. All that it still does there is to note a thread as
 * it enters, in a list that only a collection would read. The linker sends this library's calls here (--wrap).
 */
int __wrap_pthread_mutex_lock(pthread_mutex_t *mutex)
{
    return is_forked_child() ? 0 : __real_pthread_mutex_lock(mutex);
}

void watch_forks(struct host_state *watched)
{
    state = watched;
    pthread_atfork(NULL, NULL, in_child);
}
