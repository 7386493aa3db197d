/*
 * How the glue stands between the .NET runtime and the system. The runtime is linked into this dll, so it calls Windows through
 * this dll's import table, and replacing an entry there does what the linker's --wrap does on Linux. No other module is affected.
 */
#pragma once

#include "win32.h"

/* Sends this dll's calls of the named function to the replacement, and returns the system's own function. */
void *replace_import(const char *name, void *replacement);

#pragma section(".CRT$XCT", read)
#pragma section(".CRT$XLB", read)

/* Runs the function as the dll loads: after the C runtime has started, and before the .NET runtime does. */
#define RUN_AT_LOAD(function) __declspec(allocate(".CRT$XCT")) void (*const run_##function)(void) = function

enum { DLL_THREAD_DETACH = 3 };

/* Runs the function on every thread that ends, under the loader's lock. The mechanism is the PE format's TLS callbacks. */
#define RUN_AT_THREAD_END(function)                                                      \
    static void WINAPI filter_for_##function(HANDLE module, DWORD event, void *reserved) \
    {                                                                                    \
        if (event == DLL_THREAD_DETACH)                                                  \
            function();                                                                  \
    }                                                                                    \
    __declspec(allocate(".CRT$XLB")) void(WINAPI *const run_##function)(HANDLE, DWORD, void *) = filter_for_##function
