/*
 * Gives a forked child a driver that has never been used.
 *
 * Only the forking thread lives on in a child. The others may have held any lock, or been halfway through a collection, so nothing of
 * the runtime's state can be trusted there. The child therefore gets the library's variables back as they were at load, and its first
 * call starts the runtime again, with a new heap. The parent's heap stays mapped, and nothing refers to it.
 */
#include "glue.h"

#include <stdlib.h>
#include <string.h>

/* The bounds of the library's writable sections, from sections.ld. The runtime unpacks its type tables into .hydrated as it starts. */
extern char data_start[], data_end[], bss_start[], bss_end[], hydrated_start[], hydrated_end[];

KEPT_ACROSS_FORK static char *data_at_load, *bss_at_load;

/* Managed code keeps here what a child must still know, such as its parent's EGL displays (Windowing/Inheritance.cs). */
KEPT_ACROSS_FORK static void *inheritance;

void **inheritance_slot(void)
{
    return &inheritance;
}

/* This handler takes no lock and allocates nothing, so fork and exec stay as safe as they are without the driver. */
static void restart_in_child(void)
{
    delete_runtime_thread_key();
    reset_thread_locals();
    memcpy(data_start, data_at_load, data_end - data_start);
    memcpy(bss_start, bss_at_load, bss_end - bss_start);
    memset(hydrated_start, 0, hydrated_end - hydrated_start);
    forget_process_affinity();
}

static char *copy_of(const char *start, const char *end)
{
    char *copy = malloc(end - start);
    return copy == NULL ? NULL : memcpy(copy, start, end - start);
}

/* The glue is linked after the runtime, so the runtime's constructors have run by now, and its first call has not come yet. */
__attribute__((constructor)) static void remember_state_at_load(void)
{
    data_at_load = copy_of(data_start, data_end);
    bss_at_load = copy_of(bss_start, bss_end);
    if (data_at_load != NULL && bss_at_load != NULL)
        pthread_atfork(NULL, NULL, restart_in_child);
}
