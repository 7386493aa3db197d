/* Hosts that exit at any moment, or call on after everything is gone. */
#include "host.h"

static void swap_layers(struct window window)
{
    draw_layers(200);
    swap_window(window);
}

static void calls_before_the_first_context_and_after_the_last(void)
{
    call_without_a_context();
    struct window window = open_window();
    swap_layers(window);
    destroy_window(window);
    glDrawBuffer(GL_FRONT);
    draw_layers(10);
    glDrawBuffer(GL_BACK);
    require_drawing();
    destroy_window_context(window);
    call_without_a_context();
}

static void exits_in_mid_frame(void)
{
    swap_layers(open_window());
    draw_layers(1000);
    glBegin(GL_TRIANGLES);
    exit(0);
}

static void *exit_soon(void *unused)
{
    usleep(30000);
    exit(unused != NULL);
}

static void exits_from_another_thread(void)
{
    struct window window = open_window();
    swap_layers(window);
    pthread_create(&(pthread_t){ 0 }, NULL, exit_soon, NULL);
    for (;;)
        swap_layers(window);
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
    open_context(NULL);
    cause_collections();
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(calls_before_the_first_context_and_after_the_last);
    CASE(exits_in_mid_frame);
    CASE(exits_from_another_thread);
    CASE(calls_from_an_exit_handler);
    CASE(calls_while_a_thread_ends);
    return 2;
}
