/* Hosts that call while a thread ends: from a fiber-local destructor, and from a TLS callback, where thread_local destructors run. */
#include "host.h"

static DWORD act_slot;
static volatile LONG finished_acts, has_cleaned_up, is_done;
static OSMesaContext left_context;

/* Windows calls the program's TLS callbacks after every dll has seen the thread end, and under the loader's lock. */
static void NTAPI on_thread_event(void *module, DWORD reason, void *reserved)
{
    void (*act)(void) = reason == DLL_THREAD_DETACH ? TlsGetValue(act_slot) : NULL;
    if (act == NULL)
        return;
    act();
    InterlockedIncrement(&finished_acts);
}

__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK thread_events = on_thread_event;

struct life {
    void (*first)(void), (*last)(void);
};

static DWORD WINAPI live(void *argument)
{
    struct life *life = argument;
    TlsSetValue(act_slot, life->last);
    life->first();
    return 0;
}

static void run_thread(void (*first)(void), void (*last)(void))
{
    LONG before = finished_acts;
    HANDLE thread = CreateThread(NULL, 0, live, &(struct life){ first, last }, 0, NULL);
    WaitForSingleObject(thread, INFINITE);
    CloseHandle(thread);
    REQUIRE(finished_acts == before + 1);
}

/* A thread that the runtime still lists after its end would crash the next collection. */
static void require_healthy_driver(void)
{
    open_context(NULL);
    cause_collections();
    require_drawing();
}

static void do_nothing(void) { }

static void make_a_buffer(void)
{
    left_context = open_context(NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 7);
}

/* The buffer's functions and OSMesa's are called through pointers from wglGetProcAddress, and the rest through exports. */
static void draw_and_clean_up(void)
{
    REQUIRE(OSMesaGetCurrentContext() == left_context);
    REQUIRE(LOOKED_UP(glIsBuffer)(7));
    glDeleteBuffers(1, &(GLuint){ 7 });
    REQUIRE(!LOOKED_UP(glIsBuffer)(7));
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    require_drawing();
    OSMesaDestroyContext(left_context);
    call_without_a_context();
}

/* No worker has started yet, and none can under the loader's lock. */
static void a_tls_callback_uses_the_threads_context(void)
{
    run_thread(make_a_buffer, draw_and_clean_up);
    require_healthy_driver();
}

static void do_everything(void)
{
    make_a_buffer();
    glDeleteProgram(use_program());
    glUseProgram(0);
    draw_and_clean_up();
}

static void a_tls_callback_makes_the_threads_first_call(void)
{
    open_context(NULL);
    require_drawing();
    run_thread(do_nothing, do_everything);
    require_healthy_driver();
}

static DWORD WINAPI keep_collecting(void *unused)
{
    open_context(NULL);
    for (GLuint name = 1000; !is_done; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glDeleteTextures(1, &name);
    }
    return 0;
}

static void tls_callbacks_call_during_collections(void)
{
    open_context(NULL);
    require_drawing();
    HANDLE collector = CreateThread(NULL, 0, keep_collecting, NULL, 0, NULL);
    for (int round = 0; round < 400 / SLOWNESS; round++)
        run_thread(make_a_buffer, draw_and_clean_up);
    is_done = 1;
    WaitForSingleObject(collector, INFINITE);
}

static void require_own_context(void) { REQUIRE(OSMesaGetCurrentContext() == left_context); }

static void a_context_that_a_tls_callback_left_current_is_free(void)
{
    static GLuint memory[SIDE * SIDE];
    run_thread(make_a_buffer, require_own_context);
    REQUIRE(OSMesaMakeCurrent(left_context, memory, GL_UNSIGNED_BYTE, SIDE, SIDE));
    draw_and_clean_up();
}

static void APIENTRY on_message(
    GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    REQUIRE(glGetError() == GL_INVALID_ENUM);
    draw_and_clean_up();
    has_cleaned_up = 1;
}

static void cause_an_error(void)
{
    glEnable(GL_DEBUG_OUTPUT);
    LOOKED_UP(glDebugMessageCallback)(on_message, NULL);
    glEnable(0x1234);
}

static void a_tls_callback_gets_debug_messages(void)
{
    run_thread(make_a_buffer, cause_an_error);
    REQUIRE(has_cleaned_up);
    require_healthy_driver();
}

static void WINAPI clean_up(void *unused)
{
    draw_and_clean_up();
    has_cleaned_up = 1;
}

/* The slot is younger than the runtime's, so its destructor runs later. */
static void leave_to_a_fiber_local_destructor(void)
{
    make_a_buffer();
    REQUIRE(FlsSetValue(FlsAlloc(clean_up), left_context));
}

/* The workers start from the destructor, where Wine lets no new thread run. */
static void a_fiber_local_destructor_uses_the_threads_context(void)
{
    run_thread(leave_to_a_fiber_local_destructor, call_without_a_context);
    REQUIRE(has_cleaned_up);
    require_healthy_driver();
}

int main(int argc, char **argv)
{
    act_slot = TlsAlloc();
    CASE(a_tls_callback_uses_the_threads_context);
    CASE(a_tls_callback_makes_the_threads_first_call);
    CASE(tls_callbacks_call_during_collections);
    CASE(a_context_that_a_tls_callback_left_current_is_free);
    CASE(a_tls_callback_gets_debug_messages);
    CASE(a_fiber_local_destructor_uses_the_threads_context);
    return 2;
}
