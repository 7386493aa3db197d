/* Hosts with messages and APCs pending while the driver waits, and hosts that watch how it waits and how it collects garbage. */
#include "host.h"

#include "spies.h"
#include <ole2.h>
#include <winternl.h>

enum { FRAMES = 2 + 40 / SLOWNESS };

static volatile LONG is_done, is_inside_driver, intrusions, deliveries;

static void note_delivery(void)
{
    deliveries++;
    intrusions += is_inside_driver;
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message == WM_PAINT || message == WM_USER || message == WM_TIMER)
        note_delivery();
    return DefWindowProcA(window, message, first, second);
}

static void CALLBACK on_apc(ULONG_PTR unused) { note_delivery(); }

static DWORD WINAPI keep_sending(void *window)
{
    while (!is_done)
        SendMessageA(window, WM_USER, 0, 0);
    return 0;
}

/* It contends for the locks of the shared objects, and makes the other thread wait for collections. */
static DWORD WINAPI keep_collecting(void *share_with)
{
    open_context(share_with);
    for (GLuint name = 1000; !is_done; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &name);
        glDeleteTextures(1, &name);
    }
    return 0;
}

/* The compiler finds too little stack here, so it starts a thread and joins it. */
__attribute__((noinline)) static void compile_near_the_end_of_the_stack(void)
{
    char here;
    volatile char *used = __builtin_alloca(&here - end_of_stack() - (60 << 10));
    *used = 0;
    glDeleteProgram(use_program());
    glUseProgram(*used);
}

/* Waits for the workers, the swap pacer, a lock, the collector, a fence and a thread. */
static void wait_in_every_way(struct window window, OSMesaContext sharing)
{
    static GLuint memory[SIDE * SIDE];
    REQUIRE(wglMakeCurrent(window.dc, window.context));
    draw_layers(1000);
    glFinish();
    swap_window(window);
    swap_window(window);

    REQUIRE(OSMesaMakeCurrent(sharing, memory, GL_UNSIGNED_BYTE, SIDE, SIDE));
    draw_layers(300);
    GLsync sync = LOOKED_UP(glFenceSync)(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    REQUIRE(LOOKED_UP(glClientWaitSync)(sync, 0, 60000000000) != GL_WAIT_FAILED);
    for (int upload = 0; upload < 2000; upload++)
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    compile_near_the_end_of_the_stack();
}

static void deliver_what_is_pending(void)
{
    MSG message;
    SleepEx(0, TRUE);
    for (int count = 0; count < 10 && PeekMessageA(&message, NULL, 0, 0, PM_REMOVE); count++)
        DispatchMessageA(&message);
}

static void nothing_of_the_hosts_runs_in_a_wait(void)
{
    OSMesaContext sharing = open_context(NULL);
    struct window window = open_window();
    LOOKED_UP(wglSwapIntervalEXT)(1);
    SetWindowLongPtrA(window.handle, GWLP_WNDPROC, (LONG_PTR)on_message);
    SetTimer(window.handle, 1, 1, NULL);
    CreateThread(NULL, 0, keep_sending, window.handle, 0, NULL);
    HANDLE collector = CreateThread(NULL, 0, keep_collecting, sharing, 0, NULL);
    for (int frame = 0; frame < FRAMES; frame++) {
        InvalidateRect(window.handle, NULL, FALSE);
        PostMessageA(window.handle, WM_USER, 0, 0);
        QueueUserAPC(on_apc, GetCurrentThread(), 0);
        is_inside_driver = 1;
        wait_in_every_way(window, sharing);
        is_inside_driver = 0;
        deliver_what_is_pending();
    }
    is_done = 1;
    WaitForSingleObject(collector, INFINITE);
    REQUIRE(intrusions == 0);
    REQUIRE(deliveries >= 2 * FRAMES);
}

static void nothing_of_the_hosts_runs_in_a_wait_in_a_com_apartment(void)
{
    REQUIRE(OleInitialize(NULL) == S_OK);
    nothing_of_the_hosts_runs_in_a_wait();
}

/* While any thread is in the multithreaded apartment, all that have none count as in it. */
static void no_thread_enters_a_com_apartment(void)
{
    APTTYPE type;
    APTTYPEQUALIFIER qualifier;
    open_context(NULL);
    draw_layers(300);
    require_drawing();
    compile_near_the_end_of_the_stack();
    REQUIRE(CoGetApartmentType(&type, &qualifier) == CO_E_NOTINITIALIZED);
    REQUIRE(CoInitializeEx(NULL, COINIT_APARTMENTTHREADED) == S_OK);
}

static NTSTATUS(WINAPI *find_procedure)(HMODULE, ANSI_STRING *, ULONG, FARPROC *);

static void interrupt(void) { REQUIRE(!"a thread was interrupted"); }

/* Answers as Windows 11 does: it has special APCs, and none of Wine's own functions. */
static FARPROC WINAPI find_as_on_windows(HMODULE module, const char *name)
{
    FARPROC found = NULL;
    if (IS_INTRESOURCE(name))
        find_procedure(module, NULL, (ULONG_PTR)name, &found);
    else if (strcmp(name, "QueueUserAPC2") == 0)
        found = (FARPROC)interrupt;
    else if (strncmp(name, "wine_", strlen("wine_")) != 0)
        find_procedure(module, &(ANSI_STRING){ strlen(name), strlen(name) + 1, (char *)name }, 0, &found);
    return found;
}

static DWORD WINAPI keep_drawing(void *unused)
{
    open_context(NULL);
    while (!is_done)
        draw_layers(300);
    return 0;
}

static void collect_beside_busy_threads(void)
{
    divert("ntdll.dll", "NtSuspendThread", interrupt);
    open_context(NULL);
    HANDLE drawer = CreateThread(NULL, 0, keep_drawing, NULL, 0, NULL);
    cause_collections();
    is_done = 1;
    WaitForSingleObject(drawer, INFINITE);
}

static void a_collection_suspends_no_thread(void) { collect_beside_busy_threads(); }

static void a_collection_interrupts_no_thread_where_there_are_special_apcs(void)
{
    find_procedure = (void *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "LdrGetProcedureAddress");
    divert("kernel32.dll", "GetProcAddress", find_as_on_windows);
    collect_beside_busy_threads();
}

static HANDLE start_signal;
static volatile LONG ready_threads;

static void open_and_await_signal(void)
{
    open_context(NULL);
    InterlockedIncrement(&ready_threads);
    WaitForSingleObject(start_signal, INFINITE);
}

static DWORD WINAPI draw_at_the_signal(void *unused)
{
    open_and_await_signal();
    while (!is_done)
        draw_layers(300);
    return 0;
}

static DWORD WINAPI collect_at_the_signal(void *unused)
{
    open_and_await_signal();
    cause_collections();
    is_done = 1;
    return 0;
}

/* Any thread that ends holds that lock, and may wait for a collection meanwhile. */
static void a_collection_does_not_need_the_loaders_lock(void)
{
    NTSTATUS(WINAPI *lock)(ULONG, ULONG *, ULONG_PTR *) = (void *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "LdrLockLoaderLock");
    ULONG_PTR cookie;
    start_signal = CreateEventA(NULL, TRUE, FALSE, NULL);
    CreateThread(NULL, 0, draw_at_the_signal, NULL, 0, NULL);
    CreateThread(NULL, 0, collect_at_the_signal, NULL, 0, NULL);
    while (ready_threads < 2)
        Sleep(1);
    REQUIRE(lock(0, NULL, &cookie) == 0);
    SetEvent(start_signal);
    while (!is_done)
        Sleep(1);
}

static volatile LONG precise_sleeps;

static NTSTATUS WINAPI refuse_coarse_sleep(BOOLEAN is_alertable, const LARGE_INTEGER *duration)
{
    REQUIRE(duration->QuadPart == 0);
    SwitchToThread();
    return 0;
}

static HANDLE WINAPI count_precise_sleep(SECURITY_ATTRIBUTES *security, const WCHAR *name, DWORD flags, DWORD access)
{
    enum { HIGH_RESOLUTION = 2 };
    REQUIRE(flags == HIGH_RESOLUTION);
    InterlockedIncrement(&precise_sleeps);
    return CreateWaitableTimerExW(security, name, flags, access);
}

/* On Windows an ordinary sleep of 1 ms takes up to 15.6. The longest swap interval makes sure that the pacer has to sleep. */
static void every_sleep_is_on_a_precise_timer(void)
{
    OSMesaContext sharing = open_context(NULL);
    struct window window = open_window();
    spy_on("kernel32.dll", "CreateWaitableTimerExW", count_precise_sleep);
    divert("ntdll.dll", "NtDelayExecution", refuse_coarse_sleep);
    LOOKED_UP(wglSwapIntervalEXT)(60);
    for (int round = 0; round < 20 && precise_sleeps == 0; round++)
        wait_in_every_way(window, sharing);
    REQUIRE(precise_sleeps > 0);
}

int main(int argc, char **argv)
{
    CASE(nothing_of_the_hosts_runs_in_a_wait);
    CASE(nothing_of_the_hosts_runs_in_a_wait_in_a_com_apartment);
    CASE(no_thread_enters_a_com_apartment);
    CASE(a_collection_suspends_no_thread);
    CASE(a_collection_interrupts_no_thread_where_there_are_special_apcs);
    CASE(a_collection_does_not_need_the_loaders_lock);
    CASE(every_sleep_is_on_a_precise_timer);
    return 2;
}
