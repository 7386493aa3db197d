/* Starts the runtime's threads and ours, and ends its hold on the host's. The linker sends this library's calls here (--wrap). */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <signal.h>
#include <stddef.h>
#include <sys/mman.h>

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument);
int __real_pthread_key_create(pthread_key_t *key, void (*destructor)(void *));
int is_forked_child(void);

enum { GUARD_BYTES = 64 << 10, LARGEST_STACK = 1 << 20 };

/* A new thread inherits the mask. Ours take only their own faults. */
static int start_deaf(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    const int taken[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS };
    sigset_t blocked, before;
    sigfillset(&blocked);
    for (size_t i = 0; i < sizeof taken / sizeof *taken; i++)
        sigdelset(&blocked, taken[i]);

    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    int result = __real_pthread_create(thread, attributes, start, argument);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return result;
}

/* Every thread's stack also holds the thread-local variables of the whole process, which some hosts have megabytes of. */
static int add_thread_locals(struct dl_phdr_info *object, size_t unused, void *size)
{
    (void)unused;
    for (int i = 0; i < object->dlpi_phnum; i++)
        *(size_t *)size += object->dlpi_phdr[i].p_type == PT_TLS ? object->dlpi_phdr[i].p_memsz : 0;
    return 0;
}

/*
 * The runtime's list of threads runs through their stacks. After a fork the C library hands the stacks that it made to new
 * threads, which would break that list; one that it was given it leaves alone. None of these threads ever ends.
 */
int __wrap_pthread_create(pthread_t *thread, pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    size_t size;
    if (attributes == NULL || pthread_attr_getstacksize(attributes, &size) != 0)
        return start_deaf(thread, attributes, start, argument);

    size = (size < LARGEST_STACK ? size : LARGEST_STACK) + GUARD_BYTES;
    dl_iterate_phdr(add_thread_locals, &size);
    char *memory = mmap(NULL, GUARD_BYTES + size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (memory == MAP_FAILED)
        return ENOMEM;
    mprotect(memory, GUARD_BYTES, PROT_NONE);
    pthread_attr_setstack(attributes, memory + GUARD_BYTES, size);
    int result = start_deaf(thread, attributes, start, argument);
    if (result != 0)
        munmap(memory, GUARD_BYTES + size);
    return result;
}

static pthread_key_t runtime_key;
static void (*detach_from_runtime)(void *);

/* A key that is set again is destroyed again, after the others. */
static void detach_last(void *thread)
{
    static __thread int rounds;
    if (++rounds < PTHREAD_DESTRUCTOR_ITERATIONS - 1)
        pthread_setspecific(runtime_key, thread);
    else if (!is_forked_child())
        detach_from_runtime(thread);
}

/* The runtime's one key lets go of a thread as it ends, and any later call would abort. The host's destructors may still call. */
int __wrap_pthread_key_create(pthread_key_t *key, void (*destructor)(void *))
{
    if (destructor == NULL || detach_from_runtime != NULL)
        return __real_pthread_key_create(key, destructor);
    detach_from_runtime = destructor;
    int result = __real_pthread_key_create(&runtime_key, detach_last);
    *key = runtime_key;
    return result;
}
