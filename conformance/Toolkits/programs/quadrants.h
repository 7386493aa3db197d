/* What every toolkit's program draws, and the check that it reached the screen. Include OpenGL's header first. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>

/* Each program's window has this size, and is the only one on the screen. */
enum { SIZE = 128 };

/* From the bottom left: red, green, then blue, yellow. */
static const unsigned long quadrant_colors[4] = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00};

static inline void set_quadrant_color(int quadrant)
{
    unsigned long color = quadrant_colors[quadrant];
    glColor3ub(color >> 16, (color >> 8) & 0xFF, color & 0xFF);
}

/* The white rectangle comes last but lies behind, so it shows only where the depth buffer is missing. */
static inline void draw_quadrants(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    for (int quadrant = 0; quadrant < 4; quadrant++) {
        set_quadrant_color(quadrant);
        glRecti(quadrant % 2 - 1, quadrant / 2 - 1, quadrant % 2, quadrant / 2);
    }
    glColor3f(1, 1, 1);
    glPushMatrix();
    glTranslatef(0, 0, 0.5f);
    glRecti(-1, -1, 1, 1);
    glPopMatrix();
}

static inline void require(int holds, const char *what)
{
    if (holds)
        return;
    fprintf(stderr, "failed: %s\n", what);
    exit(1);
}

static inline XImage *read_window(Display *display)
{
    Window root, parent, *windows;
    unsigned count = 0;
    XQueryTree(display, DefaultRootWindow(display), &root, &parent, &windows, &count);
    for (unsigned at = 0; at < count; at++) {
        XWindowAttributes shape;
        XGetWindowAttributes(display, windows[at], &shape);
        if (shape.map_state == IsViewable && shape.width == SIZE && shape.height == SIZE)
            return XGetImage(display, root, shape.x, shape.y, SIZE, SIZE, AllPlanes, ZPixmap);
    }
    return NULL;
}

/* Call it after the swap. It reads the screen as another program would, and prints the renderer if all is well. */
static inline void check_screen(void)
{
    glFinish();
    require(glGetError() == GL_NO_ERROR, "no OpenGL error");
    Display *display = XOpenDisplay(NULL);
    XImage *image = display ? read_window(display) : NULL;
    require(image != NULL, "the window is on the screen");
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++) {
            unsigned long expected = quadrant_colors[(y < SIZE / 2 ? 2 : 0) + (x < SIZE / 2 ? 0 : 1)];
            require((XGetPixel(image, x, y) & 0xFFFFFF) == expected, "each pixel has its quadrant's colour");
        }
    }
    XCloseDisplay(display);
    puts((const char *)glGetString(GL_RENDERER));
}
