/* Tells the driver that it has been forked. Nothing managed runs here, so fork and exec stay as safe as they are without us. */
#include <pthread.h>
#include <stddef.h>

/* As in src/GlSoft.OpenGL/Dispatch/Host.cs. */
enum { HAS_FORKED = 2 };
static struct host_state {
    unsigned alerts, has_made_context;
} *state;

static void in_child(void)
{
    if (state->has_made_context)
        state->alerts |= HAS_FORKED;
}

void watch_forks(struct host_state *watched)
{
    state = watched;
    pthread_atfork(NULL, NULL, in_child);
}
