/* Hosts that call from fibers, and one whose stack grows page by page as it does on Windows. */
#include "host.h"

enum { PAGE = 4096, SMALL_STACK = 128 << 10 };

static void *home_fiber;

static void WINAPI act_whenever_resumed(void *action)
{
    for (;;) {
        ((void (*)(void))action)();
        SwitchToFiber(home_fiber);
    }
}

static void *new_fiber(void (*action)(void), size_t stack_size)
{
    return CreateFiberEx(0, stack_size, FIBER_FLAG_FLOAT_SWITCH, act_whenever_resumed, action);
}

static void open_and_draw(void)
{
    open_context(NULL);
    draw_layers(50);
    cause_collections();
    require_drawing();
}

static void collect_and_draw(void)
{
    cause_collections();
    require_drawing();
}

static void the_context_is_the_threads_and_outlives_the_fiber_that_made_it(void)
{
    home_fiber = ConvertThreadToFiber(NULL);
    void *first = new_fiber(open_and_draw, SMALL_STACK);
    SwitchToFiber(first);
    DeleteFiber(first);
    require_drawing();
    SwitchToFiber(new_fiber(collect_and_draw, SMALL_STACK));
    collect_and_draw();
}

static void open_a_first_context(void)
{
    call_without_a_context();
    open_and_draw();
}

static DWORD WINAPI run_fiber(void *fiber)
{
    home_fiber = ConvertThreadToFiber(NULL);
    SwitchToFiber(fiber);
    return 0;
}

/* A job system does this. Each thread makes its first call on the same fiber. */
static void a_fiber_moves_between_threads(void)
{
    void *fiber = new_fiber(open_a_first_context, SMALL_STACK);
    for (int round = 0; round < 2; round++)
        WaitForSingleObject(CreateThread(NULL, 0, run_fiber, fiber, 0, NULL), INFINITE);
    DeleteFiber(fiber);
    open_and_draw();
}

__attribute__((noinline)) static void compile_a_deep_shader(void)
{
    enum { DEPTH = 500 };
    static char opening[DEPTH + 1], closing[DEPTH + 1];
    const char *parts[] = { "void main() { gl_FragColor = ", memset(opening, '(', DEPTH), "gl_Color", memset(closing, ')', DEPTH), "; }" };
    GLint is_compiled = GL_FALSE;
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, sizeof parts / sizeof *parts, parts, NULL);
    glCompileShader(shader);
    LOOKED_UP(glGetShaderiv)(shader, GL_COMPILE_STATUS, &is_compiled);
    REQUIRE(is_compiled);
}

/* Wine gives every fiber at least a megabyte, so the rest is used up first. */
static void compile_on_a_small_stack(void)
{
    char here;
    volatile char *used = __builtin_alloca(&here - end_of_stack() - (96 << 10));
    *used = 0;
    compile_a_deep_shader();
    *used = 1;
}

static void open_a_context(void) { open_context(NULL); }

/* The runtime remembers only the stack of a thread's first call. Of these fibers one lies below that stack, and one above. */
static void a_deep_shader_compiles_on_any_small_fiber(void)
{
    home_fiber = ConvertThreadToFiber(NULL);
    void *before = new_fiber(compile_on_a_small_stack, SMALL_STACK);
    void *first = new_fiber(open_a_context, SMALL_STACK);
    void *after = new_fiber(compile_on_a_small_stack, SMALL_STACK);
    SwitchToFiber(first);
    SwitchToFiber(before);
    SwitchToFiber(after);
}

/* Wine commits a whole stack at once. Windows commits it by a guard page, and a frame that steps over that page faults. */
__attribute__((noinline)) static void take_back_unused_stack(void)
{
    char *guard = (char *)((UINT_PTR)__builtin_frame_address(0) & -PAGE) - 2 * PAGE;
    REQUIRE(VirtualFree(end_of_stack(), guard - end_of_stack(), MEM_DECOMMIT));
    REQUIRE(VirtualAlloc(guard, PAGE, MEM_COMMIT, PAGE_READWRITE | PAGE_GUARD));
    ((NT_TIB *)NtCurrentTeb())->StackLimit = guard + PAGE;
}

static void the_stack_is_touched_page_by_page(void)
{
    const char *source = "void main() { float a[1024]; for (int i = 0; i < 1024; i++) a[i] = float(i);"
                         " gl_FragColor = vec4(a[int(gl_FragCoord.x)] / 255.0); }";
    GLubyte pixel[4];
    SetEnvironmentVariableA("GLSOFT_THREADS", "1");
    take_back_unused_stack();
    open_context(NULL);
    take_back_unused_stack();
    require_drawing();

    GLuint program = glCreateProgram(), shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    take_back_unused_stack();
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glViewport(0, 0, 8, 2);
    glRecti(-1, -1, 1, 1);
    take_back_unused_stack();
    glReadPixels(5, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    REQUIRE(pixel[0] == 5);
}

int main(int argc, char **argv)
{
    CASE(the_context_is_the_threads_and_outlives_the_fiber_that_made_it);
    CASE(a_fiber_moves_between_threads);
    CASE(a_deep_shader_compiles_on_any_small_fiber);
    CASE(the_stack_is_touched_page_by_page);
    return 2;
}
