/* Hosts that take the X server away. */
#include "host.h"

static void closes_its_display_in_mid_frame(void)
{
    for (int round = 0; round < 2; round++) {
        struct window window = open_window_on(XOpenDisplay(NULL));
        draw_layers(200);
        swap_window(window);
        XCloseDisplay(window.display);
        call_without_a_context();
    }
}

static void draws_on_after_destroying_its_context(void)
{
    struct window window = open_window();
    glXDestroyContext(window.display, window.context);
    require_drawing();
    swap_window(window);
}

/* As a window manager does while it takes over the screen. */
static void draws_while_it_has_grabbed_the_server(void)
{
    XGrabServer(open_window().display);
    struct window window = open_window();
    for (int frame = 0; frame < 5; frame++) {
        require_drawing();
        swap_window(window);
    }
    glFinish();
    REQUIRE(XGetPixel(XGetImage(window.display, window.id, 0, 0, 1, 1, AllPlanes, ZPixmap), 0, 0) == 0xFF0000);
}

int main(int argc, char **argv)
{
    CASE(closes_its_display_in_mid_frame);
    CASE(draws_on_after_destroying_its_context);
    CASE(draws_while_it_has_grabbed_the_server);
    return 2;
}
