/* Hosts with exception handlers. */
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

int main(int argc, char **argv)
{
    CASE(a_crash_handler_from_before_gets_its_fault);
    CASE(a_crash_handler_from_after_gets_its_fault);
    CASE(a_vectored_handler_sees_only_its_own_faults);
    return 2;
}
