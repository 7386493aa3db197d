/*
 * Starts the driver's threads, and keeps them from holding the process open. Windows ends a process with its last thread, and ours
 * never end. So once the thread that started the runtime has gone, a watcher waits for the host's other threads in turn, and ends
 * the process as Windows would have.
 */
#include "hooks.h"
#include "loader-lock.h"

struct THREADENTRY32 {
    DWORD size, usage, thread_id, process_id;
    long base_priority, priority_change;
    DWORD flags;
};

IMPORT DWORD WINAPI GetCurrentProcessId(void);
IMPORT DWORD WINAPI GetCurrentThreadId(void);
IMPORT HANDLE WINAPI OpenThread(DWORD access, BOOL is_inherited, DWORD thread_id);
IMPORT BOOL WINAPI GetExitCodeThread(HANDLE thread, DWORD *code);
IMPORT void WINAPI ExitProcess(DWORD code);
IMPORT BOOL WINAPI GetModuleHandleExW(DWORD flags, const void *name_or_address, HANDLE *module);
IMPORT HANDLE WINAPI CreateToolhelp32Snapshot(DWORD contents, DWORD process_id);
IMPORT BOOL WINAPI Thread32First(HANDLE snapshot, struct THREADENTRY32 *entry);
IMPORT BOOL WINAPI Thread32Next(HANDLE snapshot, struct THREADENTRY32 *entry);
IMPORT void WINAPI Sleep(DWORD milliseconds);

enum { SYNCHRONIZE = 0x100000, THREAD_QUERY_INFORMATION = 0x40, TH32CS_SNAPTHREAD = 4 };
enum { GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT = 2, GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS = 4 };
enum { ThreadQuerySetWin32StartAddress = 9 };
enum { RETRY_MILLISECONDS = 100 };

static HANDLE(WINAPI *system_create_thread)(void *, size_t, THREAD_START_ROUTINE, void *, DWORD, DWORD *);
static DWORD runtime_starter_id;
static HANDLE watcher;

/* A process takes the exit code of its last thread. */
static HANDLE volatile last_ended_thread;

/* The runtime reports a refusal as a lack of memory, and the driver then does the work on the calling thread. */
static HANDLE WINAPI create_thread(void *security, size_t stack_size, THREAD_START_ROUTINE start, void *argument, DWORD flags, DWORD *id)
{
    if (holds_loader_lock()) {
        SetLastError(ERROR_POSSIBLE_DEADLOCK);
        return NULL;
    }

    /* The first thread is the finalizer's, which the runtime makes as it starts. */
    if (runtime_starter_id == 0)
        runtime_starter_id = GetCurrentThreadId();
    return system_create_thread(security, stack_size, start, argument, flags, id);
}

/* Returns null if the system cannot tell, which is Wine's answer until the thread has first run. */
static void *start_address_of(HANDLE thread)
{
    long(WINAPI *query)(HANDLE, int, void *, DWORD, DWORD *) = find_in_ntdll("NtQueryInformationThread");
    void *address = NULL;
    query(thread, ThreadQuerySetWin32StartAddress, &address, sizeof address, NULL);
    return address;
}

static BOOL is_in_this_dll(const void *address)
{
    HANDLE module = NULL;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT, address, &module);
    return module == &__ImageBase;
}

/* Returns true for a thread of ours. Otherwise it waits: until the thread ends, or for a moment if it cannot tell whose it is. */
static BOOL wait_unless_ours(DWORD thread_id)
{
    HANDLE thread = OpenThread(SYNCHRONIZE | THREAD_QUERY_INFORMATION, FALSE, thread_id);
    void *start = thread == NULL ? NULL : start_address_of(thread);
    BOOL is_ours = start != NULL && is_in_this_dll(start);
    if (start == NULL)
        Sleep(RETRY_MILLISECONDS);
    else if (!is_ours)
        WaitForSingleObject(thread, INFINITE);
    if (thread != NULL)
        CloseHandle(thread);
    return is_ours;
}

/* Returns false if the process has no threads but ours. A thread of the host may start others before it ends, so one is enough. */
static BOOL wait_for_a_host_thread(void)
{
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    if (snapshot == INVALID_HANDLE_VALUE) {
        Sleep(RETRY_MILLISECONDS);
        return TRUE;
    }

    BOOL are_all_ours = TRUE;
    struct THREADENTRY32 entry = { sizeof entry };
    for (BOOL exists = Thread32First(snapshot, &entry); exists && are_all_ours; exists = Thread32Next(snapshot, &entry)) {
        if (entry.process_id == GetCurrentProcessId())
            are_all_ours = wait_unless_ours(entry.thread_id);
    }
    CloseHandle(snapshot);
    return !are_all_ours;
}

static DWORD WINAPI end_with_the_host(void *unused)
{
    while (wait_for_a_host_thread())
        continue;
    DWORD exit_code = 0;
    GetExitCodeThread(last_ended_thread, &exit_code);
    ExitProcess(exit_code);
    return exit_code;
}

/* The loader's lock lets one thread at a time come here. */
static void watch_for_last_thread(void)
{
    if (watcher == NULL && GetCurrentThreadId() != runtime_starter_id)
        return;
    if (last_ended_thread != NULL)
        CloseHandle(last_ended_thread);
    last_ended_thread = OpenThread(THREAD_QUERY_INFORMATION, FALSE, GetCurrentThreadId());
    if (watcher == NULL)
        watcher = system_create_thread(NULL, 0, end_with_the_host, NULL, 0, NULL);
}

static void replace_create_thread(void)
{
    system_create_thread = replace_import("CreateThread", create_thread);
}

RUN_AT_LOAD(replace_create_thread);
RUN_AT_THREAD_END(watch_for_last_thread);
