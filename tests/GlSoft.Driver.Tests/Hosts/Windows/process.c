/* Hosts that care for what they share with the driver: the process's settings, its processors, and its end. */
#include "host.h"

#include <locale.h>

static void use_driver(void)
{
    struct window window = open_window();
    glDeleteProgram(use_program());
    draw_layers(300);
    glUseProgram(0);
    swap_window(window);
    cause_collections();
    require_drawing();
}

/* The driver's C runtime is ucrtbase.dll, which a MinGW program does not use unless it asks. */
#define UCRT(name) ((__typeof__(&name))GetProcAddress(LoadLibraryA("ucrtbase.dll"), #name))

static void the_c_runtime_and_the_error_modes_are_left_alone(void)
{
    UCRT(srand)(1);
    int first_random = UCRT(rand)();
    UCRT(srand)(1);
    char *locale = strdup(UCRT(setlocale)(LC_ALL, "German"));
    UINT error_mode = GetErrorMode();
    REQUIRE(SetThreadErrorMode(SEM_NOOPENFILEERRORBOX, NULL));

    use_driver();
    REQUIRE(UCRT(rand)() == first_random);
    REQUIRE(strcmp(UCRT(setlocale)(LC_ALL, NULL), locale) == 0);
    REQUIRE(GetErrorMode() == error_mode && GetThreadErrorMode() == SEM_NOOPENFILEERRORBOX);
    REQUIRE(GetThreadPriority(GetCurrentThread()) == THREAD_PRIORITY_NORMAL);
}

enum { HOST_ERROR = 0x20001234 };

#define REQUIRE_ERROR_KEPT(call) (SetLastError(HOST_ERROR), (call), REQUIRE(GetLastError() == HOST_ERROR))

static DWORD WINAPI make_a_first_call(void *unused)
{
    REQUIRE_ERROR_KEPT(glFinish());
    return 0;
}

static void only_a_failure_changes_the_last_error(void)
{
    REQUIRE_ERROR_KEPT(wglGetCurrentContext());
    REQUIRE_ERROR_KEPT(open_context(NULL));
    struct window window = open_window();
    REQUIRE_ERROR_KEPT(use_program());
    REQUIRE_ERROR_KEPT(draw_layers(300));
    REQUIRE_ERROR_KEPT(glFinish());
    REQUIRE_ERROR_KEPT(cause_collections());
    REQUIRE_ERROR_KEPT(wglSwapLayerBuffers(window.dc, WGL_SWAP_MAIN_PLANE));
    REQUIRE_ERROR_KEPT(wglMakeCurrent(NULL, NULL));
    WaitForSingleObject(CreateThread(NULL, 0, make_a_first_call, NULL, 0, NULL), INFINITE);
    REQUIRE(!wglMakeCurrent(window.dc, (HGLRC)1) && GetLastError() == ERROR_INVALID_HANDLE);
}

static DWORD_PTR process_affinity(void)
{
    DWORD_PTR process, system;
    REQUIRE(GetProcessAffinityMask(GetCurrentProcess(), &process, &system));
    return process;
}

static DWORD_PTR first_processor(void) { return process_affinity() & -process_affinity(); }

static void workers_do_not_share_the_render_threads_pin(void)
{
    int others = 0;
    REQUIRE(SetThreadAffinityMask(GetCurrentThread(), first_processor()));
    open_context(NULL);
    require_drawing();

    THREADENTRY32 entry = { sizeof entry };
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    for (BOOL exists = Thread32First(snapshot, &entry); exists; exists = Thread32Next(snapshot, &entry)) {
        if (entry.th32OwnerProcessID != GetCurrentProcessId() || entry.th32ThreadID == GetCurrentThreadId())
            continue;
        GROUP_AFFINITY affinity;
        REQUIRE(GetThreadGroupAffinity(OpenThread(THREAD_QUERY_INFORMATION, FALSE, entry.th32ThreadID), &affinity));
        REQUIRE(affinity.Mask == process_affinity());
        others++;
    }
    REQUIRE(others >= 3);
}

/* The one new thread is the runtime's own. */
static void a_process_on_one_processor_gets_no_workers(void)
{
    SetEnvironmentVariableA("GLSOFT_THREADS", NULL);
    REQUIRE(SetProcessAffinityMask(GetCurrentProcess(), first_processor()));
    int before = count_threads();
    open_context(NULL);
    draw_layers(50);
    require_drawing();
    REQUIRE(count_threads() == before + 1);
}

static DWORD WINAPI draw_and_end(void *exit_code)
{
    open_context(NULL);
    draw_layers(50);
    require_drawing();
    return (UINT_PTR)exit_code;
}

static void ends_when_its_only_thread_exits(void)
{
    draw_and_end(NULL);
    ExitThread(0);
}

static DWORD WINAPI outlive(void *earlier_thread)
{
    WaitForSingleObject(earlier_thread, INFINITE);
    Sleep(500);
    return draw_and_end(NULL);
}

/* Only the last thread ends with 0, and it lingers, so any earlier end of the process fails the test. */
static void ends_with_its_last_thread_and_no_sooner(void)
{
    WaitForSingleObject(CreateThread(NULL, 0, draw_and_end, (void *)3, 0, NULL), INFINITE);
    draw_and_end(NULL);
    CreateThread(NULL, 0, outlive, OpenThread(SYNCHRONIZE, FALSE, GetCurrentThreadId()), 0, NULL);
    ExitThread(4);
}

int main(int argc, char **argv)
{
    CASE(the_c_runtime_and_the_error_modes_are_left_alone);
    CASE(only_a_failure_changes_the_last_error);
    CASE(workers_do_not_share_the_render_threads_pin);
    CASE(a_process_on_one_processor_gets_no_workers);
    CASE(ends_when_its_only_thread_exits);
    CASE(ends_with_its_last_thread_and_no_sooner);
    return 2;
}
