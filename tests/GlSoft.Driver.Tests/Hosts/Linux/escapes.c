/* Hosts whose callbacks and X error handlers never return. */
#include "host.h"

#include <setjmp.h>
#include <unwind.h>
#include <xmmintrin.h>

static jmp_buf escape;
static int calls;

static void jump_out(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    REQUIRE(type == GL_DEBUG_TYPE_ERROR && length == strlen(text) && argument == &calls);
    calls++;
    longjmp(escape, 1);
}

static void open_context_with_callback(GLDEBUGPROC callback)
{
    open_context(NULL);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(callback, &calls);
}

/* The collector walks each thread's managed frames, so it would find any that an escape had skipped. */
static void require_health(void)
{
    while (glGetError() != GL_NO_ERROR) { }
    cause_collections();
    require_drawing();
}

static void *use_textures(void *drawing_context)
{
    open_context(drawing_context);
    cause_collections();
    return NULL;
}

/* The errors come from within a list, and from a command that holds the lock of the shared objects. */
static void a_debug_callback_calls_longjmp(void)
{
    const unsigned flush_to_zero = 0x8000;
    open_context_with_callback(jump_out);
    glNewList(1, GL_COMPILE);
    glEnable(0x1234);
    glEnable(0x1235);
    glEndList();
    glBindTexture(GL_TEXTURE_1D, 1);
    _mm_setcsr(_mm_getcsr() | flush_to_zero);
    for (volatile int round = 0; round < 200; round++) {
        if (setjmp(escape) == 0)
            round % 2 ? glCallList(1) : glBindTexture(GL_TEXTURE_2D, 1);
        REQUIRE(glGetError() != GL_NO_ERROR && calls == round + 1 && (_mm_getcsr() & flush_to_zero));
    }
    pthread_t other;
    REQUIRE(pthread_create(&other, NULL, use_textures, OSMesaGetCurrentContext()) == 0 && pthread_join(other, NULL) == 0);
    require_health();
}

static _Unwind_Reason_Code stop_at_the_catcher(
    int version, _Unwind_Action actions, _Unwind_Exception_Class kind, struct _Unwind_Exception *exception, struct _Unwind_Context *frame,
    void *catcher)
{
    REQUIRE(!(actions & _UA_END_OF_STACK));
    if (_Unwind_GetRegionStart(frame) == (_Unwind_Ptr)catcher)
        longjmp(escape, 1);
    return _URC_NO_REASON;
}

static void a_debug_callback_throws(void);

/* This unwinds the stack frame by frame, as a C++ exception does. */
static void throw_out(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    static struct _Unwind_Exception exception;
    calls++;
    _Unwind_ForcedUnwind(&exception, stop_at_the_catcher, a_debug_callback_throws);
}

static void a_debug_callback_throws(void)
{
    open_context_with_callback(throw_out);
    if (setjmp(escape) == 0) {
        glEnable(0x1234);
        REQUIRE(!"the callback has thrown");
    }
    REQUIRE(calls == 1);
    require_health();
}

static int last_error_code;

static int jump_out_of_handler(Display *display, XErrorEvent *error)
{
    last_error_code = error->error_code;
    longjmp(escape, 1);
}

/* One error is the driver's own. The other is the host's, and arrives while the driver waits for the server. */
static void an_x_error_handler_calls_longjmp(void)
{
    struct window window = open_window();
    XSetErrorHandler(jump_out_of_handler);
    if (setjmp(escape) == 0)
        glXCreateContext(window.display, NULL, NULL, True);
    REQUIRE(last_error_code == BadValue);
    require_health();
    XSync(window.display, False);

    /* Xlib itself does not survive an escape from an error that it has dispatched, so the Display is not used after this. */
    if (setjmp(escape) == 0) {
        XMapWindow(window.display, None);
        glXWaitX();
    }
    REQUIRE(last_error_code == BadWindow);
    open_context(NULL);
    require_health();
}

int main(int argc, char **argv)
{
    CASE(a_debug_callback_calls_longjmp);
    CASE(a_debug_callback_throws);
    CASE(an_x_error_handler_calls_longjmp);
    return 2;
}
