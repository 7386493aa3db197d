#pragma once

#include "win32.h"

/*
 * Whether the calling thread is inside a DllMain, a TLS callback or a thread_local destructor. No new thread runs until that has
 * returned, so to start one and wait for it, as the runtime does, would hang.
 */
static inline BOOL holds_loader_lock(void)
{
    /* The lock is not documented, but has had this offset in the process environment block in every version of NT. */
    enum { LOADER_LOCK_OFFSET = sizeof(void *) == 8 ? 0x110 : 0xA0 };

    /* They are looked up only once. Under Wine a lookup takes that very lock, which a thread that is starting may hold. */
    static char *(WINAPI *get_environment_block)(void);
    static BOOL(WINAPI *is_held_by_this_thread)(void *lock);
    if (get_environment_block == NULL || is_held_by_this_thread == NULL) {
        get_environment_block = find_in_ntdll("RtlGetCurrentPeb");
        is_held_by_this_thread = find_in_ntdll("RtlIsCriticalSectionLockedByThread");
    }
    if (get_environment_block == NULL || is_held_by_this_thread == NULL)
        return FALSE;
    void *lock = *(void **)(get_environment_block() + LOADER_LOCK_OFFSET);
    return is_held_by_this_thread(lock);
}
