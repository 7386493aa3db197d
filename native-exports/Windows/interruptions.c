/*
 * Makes a garbage collection wait for each busy thread to reach a safe point, as it does on Linux. Left alone, the runtime would
 * interrupt the thread: by a special APC where Windows has those, and else by suspending it and rewriting its registers. Wine has
 * no such APC, and now and then corrupts vector registers in the rewrite, so neither way could be tested.
 */
#include "hooks.h"

/* GetProcAddress takes any smaller value as an ordinal, and not as a pointer to a name. */
enum { FIRST_POINTER = 0x10000 };

static const DWORD SUSPENSION_FAILED = (DWORD)-1;

static void *(WINAPI *system_get_proc_address)(HANDLE module, const char *name);

static void *WINAPI hide_special_apcs(HANDLE module, const char *name)
{
    if ((size_t)name >= FIRST_POINTER && strcmp(name, "QueueUserAPC2") == 0)
        return NULL;
    return system_get_proc_address(module, name);
}

static DWORD WINAPI refuse_to_suspend(HANDLE thread)
{
    return SUSPENSION_FAILED;
}

static void replace_interruptions(void)
{
    system_get_proc_address = replace_import("GetProcAddress", hide_special_apcs);
    replace_import("SuspendThread", refuse_to_suspend);
}

RUN_AT_LOAD(replace_interruptions);
