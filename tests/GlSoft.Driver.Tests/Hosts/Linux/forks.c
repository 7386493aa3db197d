/* Hosts that fork. */
#include "host.h"

static struct window window;

static void swap_layers(void)
{
    draw_layers(200);
    swap_window(window);
}

static void run_true(void) { execlp("true", "true", NULL), _exit(1); }

static void try_to_draw(void)
{
    swap_layers();
    cause_collections();
    call_without_a_context();
    REQUIRE(OSMesaCreateContext(OSMESA_RGBA, NULL) == NULL && !glXMakeCurrent(window.display, None, NULL));
}

static void do_nothing(void) { }

static void forks_in_mid_frame(void)
{
    window = open_window();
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
    window = open_window();
    require_drawing();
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

int main(int argc, char **argv)
{
    CASE(forks_in_mid_frame);
    CASE(a_child_draws_where_the_parent_had_no_context);
    CASE(forks_during_a_collection);
    CASE(a_child_leaves_the_parents_connection_alone);
    return 2;
}
