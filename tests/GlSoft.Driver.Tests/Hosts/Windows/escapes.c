/* Hosts whose debug callbacks never return. */
#include "host.h"

#include <setjmp.h>

enum { HOST_EXCEPTION = 0xE0001234 };

static jmp_buf escape;
static volatile int calls;

static void APIENTRY count(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    REQUIRE(type == GL_DEBUG_TYPE_ERROR && length == strlen(text) && argument == &calls);
    calls++;
}

/* In a 64-bit program this unwinds the stack frame by frame. */
static void APIENTRY jump_out(
    GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    count(source, type, id, severity, length, text, argument);
    longjmp(escape, 1);
}

/* Windows searches every frame for a handler, as it does for a C++ exception, before it comes to the filter. */
static void APIENTRY throw_out(
    GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *argument)
{
    count(source, type, id, severity, length, text, argument);
    RaiseException(HOST_EXCEPTION, EXCEPTION_NONCONTINUABLE, 0, NULL);
}

static LONG WINAPI catch_it(EXCEPTION_POINTERS *thrown)
{
    REQUIRE(thrown->ExceptionRecord->ExceptionCode == HOST_EXCEPTION);
    longjmp(escape, 1);
}

static void open_context_with_callback(GLDEBUGPROC callback)
{
    open_context(NULL);
    glEnable(GL_DEBUG_OUTPUT);
    LOOKED_UP(glDebugMessageCallback)(callback, (void *)&calls);
}

static DWORD WINAPI use_textures(void *drawing_context)
{
    open_context(drawing_context);
    cause_collections();
    return 0;
}

/*
 * The errors come from within a list, and from a command that holds the lock of the shared objects. Afterwards another thread takes
 * that lock, and the collector walks each thread's managed frames, so it would find any that an escape had skipped.
 */
static void escape_from(GLDEBUGPROC callback)
{
    open_context_with_callback(callback);
    glNewList(1, GL_COMPILE);
    glEnable(0x1234);
    glEnable(0x1235);
    glEndList();
    glBindTexture(GL_TEXTURE_1D, 1);
    for (volatile int round = 0; round < 200; round++) {
        if (setjmp(escape) == 0) {
            round % 2 ? glCallList(1) : glBindTexture(GL_TEXTURE_2D, 1);
            REQUIRE(!"the callback has escaped");
        }
        REQUIRE(glGetError() != GL_NO_ERROR && calls == round + 1);
    }
    WaitForSingleObject(CreateThread(NULL, 0, use_textures, OSMesaGetCurrentContext(), 0, NULL), INFINITE);
    cause_collections();
    require_drawing();
}

static void a_debug_callback_calls_longjmp(void) { escape_from(jump_out); }

static void a_debug_callback_throws(void)
{
    SetUnhandledExceptionFilter(catch_it);
    escape_from(throw_out);
}

int main(int argc, char **argv)
{
    CASE(a_debug_callback_calls_longjmp);
    CASE(a_debug_callback_throws);
    return 2;
}
