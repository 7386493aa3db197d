/*
 * Makes a garbage collection wait for each busy thread to reach a safe point, as it does on Linux. Left alone, the runtime would
 * interrupt the thread: by a special APC where Windows has those, and else by suspending it and rewriting its registers. Wine has
 * no such APC, and now and then corrupts vector registers in the rewrite, so neither way could be tested.
 *
 * The runtime looks for those APCs in the middle of a collection, and must not reach the loader then: a thread that is ending holds
 * the loader's lock while it waits for the collection. So every question of that search is answered here.
 */
#include "hooks.h"

/* GetProcAddress takes any smaller value as an ordinal, and not as a pointer to a name. */
enum { FIRST_POINTER = 0x10000 };

static const DWORD SUSPENSION_FAILED = (DWORD)-1;

/* The runtime uses these only to interrupt threads. */
static const char *const HIDDEN_FUNCTIONS[] = { "QueueUserAPC2", "IsWow64Process2", "RtlGetReturnAddressHijackTarget" };

static HANDLE kernel32, ntdll;
static HANDLE(WINAPI *system_load_library)(const WCHAR *name, HANDLE reserved, DWORD flags);
static void *(WINAPI *system_get_proc_address)(HANDLE module, const char *name);

static BOOL is_same_text(const WCHAR *left, const WCHAR *right)
{
    while (*left != 0 && *left == *right) {
        left++;
        right++;
    }
    return *left == *right;
}

/* Neither of these two dlls is ever unloaded, so their handles need no counting. */
static HANDLE WINAPI load_library(const WCHAR *name, HANDLE reserved, DWORD flags)
{
    if (is_same_text(name, L"kernel32"))
        return kernel32;
    if (is_same_text(name, L"ntdll.dll"))
        return ntdll;
    return system_load_library(name, reserved, flags);
}

static void *WINAPI hide_special_apcs(HANDLE module, const char *name)
{
    BOOL is_ordinal = (size_t)name < FIRST_POINTER;
    for (size_t i = 0; !is_ordinal && i < sizeof HIDDEN_FUNCTIONS / sizeof *HIDDEN_FUNCTIONS; i++) {
        if (strcmp(name, HIDDEN_FUNCTIONS[i]) == 0)
            return NULL;
    }
    return system_get_proc_address(module, name);
}

static DWORD WINAPI refuse_to_suspend(HANDLE thread)
{
    return SUSPENSION_FAILED;
}

static void replace_interruptions(void)
{
    kernel32 = GetModuleHandleW(L"kernel32.dll");
    ntdll = GetModuleHandleW(L"ntdll.dll");
    system_load_library = replace_import("LoadLibraryExW", load_library);
    system_get_proc_address = replace_import("GetProcAddress", hide_special_apcs);
    replace_import("SuspendThread", refuse_to_suspend);
}

RUN_AT_LOAD(replace_interruptions);
