/* Hosts that fork. */
#include "host.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

static struct window window;

static void swap_layers(void)
{
    draw_layers(200);
    swap_window(window);
}

static void run_true(void) { execlp("true", "true", NULL), _exit(1); }

static void do_nothing(void) { }

static void draw_afresh(void)
{
    open_context(NULL);
    draw_layers(100);
    cause_collections();
    require_drawing();
}

/* The parent's context is not current, and its handle names nothing. The child's own connection to the server works. */
static void find_no_context_and_open_a_window(void)
{
    call_without_a_context();
    struct window own = open_window_on(XOpenDisplay(NULL));
    REQUIRE(own.context != window.context);
    require_drawing();
    swap_window(own);
}

static void forks_in_mid_frame(void)
{
    window = open_window();
    for (int round = 0; round < 30; round++) {
        swap_layers();
        REQUIRE(in_child(round % 3 == 0 ? run_true : round % 3 == 1 ? do_nothing : find_no_context_and_open_a_window) == 0);
    }
    require_drawing();
}

static void *collect_for_ever(void *unused)
{
    open_context(NULL);
    for (GLuint name = 200000; name < 300000; name++)
        glBindTexture(GL_TEXTURE_2D, name);
    for (;;)
        cause_collections();
    return unused;
}

static void *draw_once(void *unused)
{
    call_without_a_context();
    open_context(NULL);
    require_drawing();
    return unused;
}

/* The new thread gets the stack of a thread that the parent's runtime knew. */
static void draw_on_two_threads(void)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, draw_once, NULL) == 0 && pthread_join(thread, NULL) == 0);
    draw_once(NULL);
}

/* The other thread spends much of its time collecting, and some of the forks fall into that. */
static void forks_during_a_collection(void)
{
    open_context(NULL);
    pthread_create(&(pthread_t){ 0 }, NULL, collect_for_ever, NULL);
    for (int round = 0; round < 60; round++)
        REQUIRE(in_child(draw_on_two_threads) == 0);
}

static void draw_and_fork_again(void)
{
    draw_afresh();
    REQUIRE(in_child(draw_afresh) == 0);
}

/* As Python's multiprocessing does, after a module has looked up its functions. */
static void a_child_and_a_grandchild_draw(void)
{
    REQUIRE(OSMesaGetProcAddress("glBegin") != NULL);
    REQUIRE(in_child(draw_and_fork_again) == 0);
    draw_afresh();
}

static EGLDisplay display;
static EGLConfig config;

static EGLDisplay get_display(void) { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL); }

static void initialize_display(void)
{
    const EGLint wanted[] = { EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE };
    REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &(EGLint){ 0 }));
}

static void draw_on_display(void)
{
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){ EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE });
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    REQUIRE(eglMakeCurrent(display, surface, surface, context));
    draw_layers(100);
    require_drawing();
    REQUIRE(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    REQUIRE(eglDestroyContext(display, context) && eglDestroySurface(display, surface));
}

static void initialize_and_draw(void)
{
    initialize_display();
    draw_on_display();
    REQUIRE(get_display() == display);
}

static void a_child_uses_its_parents_egl_display(void)
{
    display = get_display();
    initialize_and_draw();
    REQUIRE(in_child(draw_on_display) == 0);
    REQUIRE(eglTerminate(display));
    REQUIRE(in_child(initialize_and_draw) == 0);
}

static int *volatile nowhere;

static void leave_with_42(int number) { _exit(42 + number - SIGSEGV); }

static void crash(void) { *nowhere = 1; }

static void draw_and_crash(void) { draw_afresh(), crash(); }

static void a_child_keeps_the_hosts_crash_handler(void)
{
    signal(SIGSEGV, leave_with_42);
    draw_afresh();
    REQUIRE(WEXITSTATUS(in_child(crash)) == 42);
    REQUIRE(WEXITSTATUS(in_child(draw_and_crash)) == 42);
}

int main(int argc, char **argv)
{
    CASE(forks_in_mid_frame);
    CASE(forks_during_a_collection);
    CASE(a_child_and_a_grandchild_draw);
    CASE(a_child_uses_its_parents_egl_display);
    CASE(a_child_keeps_the_hosts_crash_handler);
    return 2;
}
