/* Hosts whose windows and pbuffers are used by other threads than the one that made them. */
#include "host.h"

#include "spies.h"

#define USER32(name, type) ((type)GetProcAddress(GetModuleHandleA("user32.dll"), name))

typedef HANDLE(WINAPI *awareness_setter)(HANDLE);
typedef HANDLE(WINAPI *awareness_getter)(void);
typedef int(WINAPI *awareness_reader)(HANDLE);

enum { UNAWARE = 0, PER_MONITOR_AWARE = 2 };

static volatile LONG measurements, blits_by_workers;
static DWORD main_thread;

/* The system's handles for the kinds of awareness count down from -1. */
static void set_awareness(int kind) { REQUIRE(USER32("SetThreadDpiAwarenessContext", awareness_setter)((HANDLE)(INT_PTR)(-1 - kind))); }

static int get_awareness(void)
{
    HANDLE context = USER32("GetThreadDpiAwarenessContext", awareness_getter)();
    return USER32("GetAwarenessFromDpiAwarenessContext", awareness_reader)(context);
}

static BOOL WINAPI check_measurement(HWND window, RECT *client)
{
    REQUIRE(get_awareness() == PER_MONITOR_AWARE);
    InterlockedIncrement(&measurements);
    return GetClientRect(window, client);
}

static HDC WINAPI check_blit(HWND window, HRGN region, DWORD flags)
{
    REQUIRE(get_awareness() == PER_MONITOR_AWARE);
    if (GetCurrentThreadId() != main_thread)
        InterlockedIncrement(&blits_by_workers);
    return GetDCEx(window, region, flags);
}

static void a_window_is_measured_and_shown_with_its_own_dpi_awareness(void)
{
    main_thread = GetCurrentThreadId();
    set_awareness(PER_MONITOR_AWARE);
    struct window window = open_window();
    set_awareness(UNAWARE);
    spy_on("user32.dll", "GetClientRect", check_measurement);
    spy_on("user32.dll", "GetDCEx", check_blit);

    /* This thread makes no call that would help, so a worker has to show the frame. */
    glViewport(0, 0, SIDE, SIDE);
    draw_layers(10);
    swap_window(window);
    while (blits_by_workers == 0)
        Sleep(1);
    glDrawBuffer(GL_FRONT);
    draw_layers(1);
    glFinish();
    REQUIRE(measurements > 0 && get_awareness() == UNAWARE);
}

/* Windows ends a DC with its thread if it was made from a null one. Wine does not, so the call itself is checked. */
static HDC WINAPI check_memory_dc(HDC like)
{
    REQUIRE(like != NULL);
    return CreateCompatibleDC(like);
}

static HPBUFFERARB pbuffer;

static DWORD WINAPI make_pbuffer(void *dc)
{
    pbuffer = LOOKED_UP(wglCreatePbufferARB)(dc, 1, SIDE, SIDE, NULL);
    return 0;
}

static void a_pbuffer_outlives_the_thread_that_made_it(void)
{
    struct window window = open_window();
    spy_on("gdi32.dll", "CreateCompatibleDC", check_memory_dc);
    WaitForSingleObject(CreateThread(NULL, 0, make_pbuffer, window.dc, 0, NULL), INFINITE);
    HDC dc = LOOKED_UP(wglGetPbufferDCARB)(pbuffer);
    REQUIRE(wglMakeCurrent(dc, window.context));
    require_drawing();
    REQUIRE(wglMakeCurrent(NULL, NULL) && LOOKED_UP(wglDestroyPbufferARB)(pbuffer));
    REQUIRE(GetObjectType(dc) == 0);
}

int main(int argc, char **argv)
{
    CASE(a_window_is_measured_and_shown_with_its_own_dpi_awareness);
    CASE(a_pbuffer_outlives_the_thread_that_made_it);
    return 2;
}
