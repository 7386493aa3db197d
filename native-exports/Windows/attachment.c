/*
 * Takes over the runtime's hold on the host's threads. The runtime keeps each thread in a fiber-local slot, whose destructor
 * detaches it. That comes too early, since the host's own destructors may still call, and it ties the thread to the fiber that
 * made its first call. So the slot stays empty, and calls.c decides when to detach.
 */
#include "attachment.h"
#include "hooks.h"

typedef void(WINAPI *fiber_destructor)(void *value);

#define FLS_OUT_OF_INDEXES 0xFFFFFFFFu

static DWORD(WINAPI *system_allocate_slot)(fiber_destructor destructor);
static void *(WINAPI *system_get_slot)(DWORD slot);
static BOOL(WINAPI *system_set_slot)(DWORD slot, void *value);

static DWORD runtime_slot = FLS_OUT_OF_INDEXES;
static fiber_destructor runtime_destructor;
static THREAD_LOCAL void *runtime_thread;

/* The C runtime has taken its slots before this is in place, so the first caller is the .NET runtime. */
static DWORD WINAPI allocate_slot(fiber_destructor destructor)
{
    if (runtime_destructor != NULL)
        return system_allocate_slot(destructor);
    runtime_destructor = destructor;
    runtime_slot = system_allocate_slot(NULL);
    return runtime_slot;
}

static void *WINAPI get_slot(DWORD slot)
{
    return slot == runtime_slot ? runtime_thread : system_get_slot(slot);
}

static BOOL WINAPI set_slot(DWORD slot, void *value)
{
    if (slot != runtime_slot)
        return system_set_slot(slot, value);
    runtime_thread = value;
    return TRUE;
}

static void replace_fiber_slots(void)
{
    system_allocate_slot = replace_import("FlsAlloc", allocate_slot);
    system_get_slot = replace_import("FlsGetValue", get_slot);
    system_set_slot = replace_import("FlsSetValue", set_slot);
}

RUN_AT_LOAD(replace_fiber_slots);

/* The start of the TLS directory, and the dll's place in each thread's array of blocks: "PE Format", section "The .tls Section". */
extern const struct {
    const char *template_start, *template_end;
} _tls_used;
extern DWORD _tls_index;

/* The array's address is at a fixed offset in the thread environment block, where every compiler reads it. */
#ifdef _WIN64
unsigned long long __readgsqword(unsigned long offset);
#define TLS_ARRAY ((void **)__readgsqword(0x58))
#else
unsigned long __readfsdword(unsigned long offset);
#define TLS_ARRAY ((void **)__readfsdword(0x2C))
#endif

BOOL is_attached_to_runtime(void)
{
    return runtime_thread != NULL;
}

/* The runtime aborts on a thread that it remembers having detached. All that it remembers is in thread-local variables. */
void detach_from_runtime(void)
{
    runtime_destructor(runtime_thread);
    memcpy(TLS_ARRAY[_tls_index], _tls_used.template_start, _tls_used.template_end - _tls_used.template_start);
}
