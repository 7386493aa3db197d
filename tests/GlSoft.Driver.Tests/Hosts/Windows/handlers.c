/* Hosts with exception handlers, and with code that runs as a thread ends. */
#include "host.h"

static int *volatile nowhere;
static volatile LONG exceptions;

static LONG WINAPI leave_well(EXCEPTION_POINTERS *fault)
{
    REQUIRE(fault->ExceptionRecord->ExceptionCode == EXCEPTION_ACCESS_VIOLATION && fault->ExceptionRecord->ExceptionInformation[1] == 0);
    _exit(0);
}

static void use_driver(void)
{
    struct window window = open_window();
    draw_layers(50);
    require_drawing();
    swap_window(window);
}

static void crash(void)
{
    *nowhere = 1;
    REQUIRE(!"the fault was swallowed");
}

static void a_crash_handler_from_before_gets_its_fault(void) { SetUnhandledExceptionFilter(leave_well), use_driver(), crash(); }

static void a_crash_handler_from_after_gets_its_fault(void) { use_driver(), SetUnhandledExceptionFilter(leave_well), crash(); }

/* Makes the page usable and tries again, as an emulator or a collector does. */
static LONG WINAPI mend(EXCEPTION_POINTERS *fault)
{
    InterlockedIncrement(&exceptions);
    REQUIRE(fault->ExceptionRecord->ExceptionCode == EXCEPTION_ACCESS_VIOLATION);
    REQUIRE(VirtualAlloc((void *)fault->ExceptionRecord->ExceptionInformation[1], 1, MEM_COMMIT, PAGE_READWRITE));
    return EXCEPTION_CONTINUE_EXECUTION;
}

static void a_vectored_handler_sees_only_its_own_faults(void)
{
    AddVectoredExceptionHandler(FALSE, mend);
    use_driver();
    cause_collections();
    REQUIRE(exceptions == 0);
    *(volatile char *)new_guard_page() = 1;
    REQUIRE(exceptions == 1);
    require_drawing();
}

static DWORD its_thread;
static volatile int has_cleaned_up, has_called_late;

static void WINAPI clean_up(void *context)
{
    require_drawing();
    OSMesaDestroyContext(context);
    has_cleaned_up = 1;
}

/* As C++'s thread_local destructors are, this is called after every dll has seen the thread end. */
static void NTAPI on_thread_event(void *module, DWORD reason, void *reserved)
{
    if (reason != DLL_THREAD_DETACH || GetCurrentThreadId() != its_thread)
        return;
    glClear(GL_COLOR_BUFFER_BIT);
    REQUIRE(glGetString(GL_VENDOR) == NULL && wglGetCurrentContext() == NULL);
    has_called_late = 1;
}

__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK thread_events = on_thread_event;

/* The slot is younger than the runtime's, so its destructor runs later. */
static DWORD WINAPI leave_a_context(void *unused)
{
    OSMesaContext context = open_context(NULL);
    REQUIRE(FlsSetValue(FlsAlloc(clean_up), context));
    require_drawing();
    return 0;
}

static void calls_as_a_thread_detaches(void)
{
    WaitForSingleObject(CreateThread(NULL, 0, leave_a_context, NULL, 0, &its_thread), INFINITE);
    REQUIRE(has_cleaned_up && has_called_late);
    open_context(NULL);
    cause_collections();
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(a_crash_handler_from_before_gets_its_fault);
    CASE(a_crash_handler_from_after_gets_its_fault);
    CASE(a_vectored_handler_sees_only_its_own_faults);
    CASE(calls_as_a_thread_detaches);
    return 2;
}
