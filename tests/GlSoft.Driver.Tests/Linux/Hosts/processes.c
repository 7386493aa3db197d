/* Hosts that fork, exit at any moment, or call on after everything is gone. */
#include "host.h"

static Display *display;
static Window window;

static void open_display(void)
{
    display = XOpenDisplay(NULL);
    window = open_window(display, open_glx_context(display));
}

static void swap_layers(void)
{
    draw_layers(200);
    glXSwapBuffers(display, window);
}

static void call_without_a_context(void)
{
    GLint untouched = 7;
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    glGetIntegerv(GL_VIEWPORT, &untouched);
    glFinish();
    REQUIRE(untouched == 7 && glGetError() == GL_NO_ERROR && glGetString(GL_VERSION) == NULL && glXGetCurrentContext() == NULL);
}

/* Xlib's own handler ends the process at any error. */
static void calls_before_the_first_context_and_after_the_last(void)
{
    call_without_a_context();
    open_display();
    swap_layers();
    XDestroyWindow(display, window);
    XSync(display, False);
    glDrawBuffer(GL_FRONT);
    draw_layers(10);
    glDrawBuffer(GL_BACK);
    glXDestroyContext(display, glXGetCurrentContext());
    require_drawing();
    REQUIRE(glXMakeCurrent(display, None, NULL));
    call_without_a_context();
    XCloseDisplay(display);

    open_display();
    swap_layers();
    XCloseDisplay(display);
    call_without_a_context();
}

static void run_true(void) { execlp("true", "true", NULL), _exit(1); }

static void try_to_draw(void)
{
    swap_layers();
    cause_collections();
    call_without_a_context();
    REQUIRE(OSMesaCreateContext(OSMESA_RGBA, NULL) == NULL && !glXMakeCurrent(display, None, NULL));
}

static void do_nothing(void) { }

static void forks_in_mid_frame(void)
{
    open_display();
    for (int round = 0; round < 30; round++) {
        swap_layers();
        REQUIRE(in_child(round % 3 == 0 ? run_true : round % 3 == 1 ? do_nothing : try_to_draw) == 0);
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

static void *be_refused(void *unused)
{
    call_without_a_context();
    REQUIRE(OSMesaCreateContext(OSMESA_RGBA, NULL) == NULL);
    return unused;
}

static void be_refused_on_two_threads(void)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, be_refused, NULL) == 0 && pthread_join(thread, NULL) == 0);
    be_refused(NULL);
}

/* The other thread spends much of its time collecting, and some of the forks fall into that. */
static void forks_during_a_collection(void)
{
    open_context(NULL);
    pthread_create(&(pthread_t){ 0 }, NULL, collect_for_ever, NULL);
    for (int round = 0; round < 60; round++)
        REQUIRE(in_child(be_refused_on_two_threads) == 0);
}

static void find_no_glx(void) { REQUIRE(!glXQueryVersion(XOpenDisplay(NULL), NULL, NULL)); }

static void a_child_leaves_the_parents_connection_alone(void)
{
    REQUIRE(glXQueryVersion(XOpenDisplay(NULL), NULL, NULL));
    REQUIRE(in_child(find_no_glx) == 0);
    open_display();
    require_drawing();
}

/* As a window manager does while it takes over the screen. */
static void draws_while_it_has_grabbed_the_server(void)
{
    open_display();
    XGrabServer(display);
    window = open_window(display, open_glx_context(display));
    for (int frame = 0; frame < 5; frame++) {
        require_drawing();
        glXSwapBuffers(display, window);
    }
    glFinish();
    REQUIRE(XGetPixel(XGetImage(display, window, 0, 0, 1, 1, AllPlanes, ZPixmap), 0, 0) == 0xFF0000);
}

static void draw_afresh(void)
{
    open_context(NULL);
    draw_layers(100);
    cause_collections();
    require_drawing();
}

/* As Python's multiprocessing does, after a module has looked up its functions. */
static void a_child_draws_where_the_parent_had_no_context(void)
{
    REQUIRE(OSMesaGetProcAddress("glBegin") != NULL);
    sleep(1);
    REQUIRE(in_child(draw_afresh) == 0);
    draw_afresh();
}

static void exit_in_mid_frame(void)
{
    open_display();
    swap_layers();
    draw_layers(1000);
    glBegin(GL_TRIANGLES);
    exit(0);
}

static void *exit_soon(void *unused)
{
    usleep(30000);
    exit(unused != NULL);
}

static void exit_from_another_thread(void)
{
    open_display();
    pthread_create(&(pthread_t){ 0 }, NULL, exit_soon, NULL);
    for (;;)
        swap_layers();
}

static void exits_at_any_moment(void)
{
    for (int round = 0; round < 5; round++)
        REQUIRE(in_child(exit_in_mid_frame) == 0 && in_child(exit_from_another_thread) == 0);
}

static void clean_up(void)
{
    require_drawing();
    cause_collections();
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    _exit(0);
}

/* Registered first, so that it runs after anything that the driver has registered. */
static void calls_from_an_exit_handler(void)
{
    atexit(clean_up);
    open_context(NULL);
    exit(1);
}

static void destroy_context(void *context)
{
    require_drawing();
    OSMesaDestroyContext(context);
}

static void *leave_context_to(void *key)
{
    pthread_setspecific(*(pthread_key_t *)key, open_context(NULL));
    return NULL;
}

/* Keys are destroyed in the order of their making, so one comes before the driver's own and one after. */
static void calls_while_a_thread_ends(void)
{
    pthread_key_t keys[2];
    for (int at = 0; at < 2; at++) {
        pthread_t thread;
        pthread_key_create(&keys[at], destroy_context);
        pthread_create(&thread, NULL, leave_context_to, &keys[at]);
        pthread_join(thread, NULL);
    }
    draw_afresh();
}

int main(int argc, char **argv)
{
    CASE(calls_before_the_first_context_and_after_the_last);
    CASE(forks_in_mid_frame);
    CASE(a_child_draws_where_the_parent_had_no_context);
    CASE(forks_during_a_collection);
    CASE(a_child_leaves_the_parents_connection_alone);
    CASE(draws_while_it_has_grabbed_the_server);
    CASE(exits_at_any_moment);
    CASE(calls_from_an_exit_handler);
    CASE(calls_while_a_thread_ends);
    return 2;
}
