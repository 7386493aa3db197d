/*
 * The .NET runtime behaves as if it owned the process. The C files of this folder make it a guest.
 *
 * Most of them stand between the runtime and a function that it calls. For each name that Linux.targets lists as Wrapped, the linker
 * sends this library's calls to __wrap_NAME, and __real_NAME is the function itself. The host's own calls are not affected.
 */
#pragma once
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>

/* A forked child gets the library's variables as they were at load (fork.c), except for those that are marked with this. */
#define KEPT_ACROSS_FORK __attribute__((section("kept_across_fork")))

/* ../float-mode.c */
unsigned use_default_float_mode(void);
void restore_float_mode(unsigned saved);

/* processors.c */
int get_process_affinity(cpu_set_t *processors);
void forget_process_affinity(void);

/* thread-locals.c */
void reset_thread_locals(void);

/* thread-end.c */
void delete_runtime_thread_key(void);
