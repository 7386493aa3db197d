/*
 * The least that a program does: a 300x300 window with a shaded triangle, for as many frames as its argument says.
 * Prints when the X server had the first frame (CLOCK_MONOTONIC, in milliseconds), then its peak resident memory in kilobytes.
 * It is in C so that no runtime of its own is measured.
 */
#include <GL/glx.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { SIZE = 300 };

static void draw(Display *display, Window window)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glBegin(GL_TRIANGLES);
    for (int corner = 0; corner < 3; corner++) {
        glColor3f(corner == 0, corner == 1, corner == 2);
        glVertex2f(corner - 1, corner == 1 ? 1 : -1);
    }
    glEnd();
    glXSwapBuffers(display, window);
}

static long peak_kilobytes(void)
{
    long peak = 0;
    char line[256];
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status))
        sscanf(line, "VmHWM: %ld", &peak);
    return peak;
}

int main(int argc, char **argv)
{
    int attributes[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 16, None};
    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = display ? glXChooseVisual(display, DefaultScreen(display), attributes) : NULL;
    if (argc != 2 || !visual)
        return 2;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(
        display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual, CWColormap | CWBorderPixel, &settings);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));

    draw(display, window);
    glFinish();
    XImage *middle = XGetImage(display, window, SIZE / 2, SIZE / 2, 1, 1, AllPlanes, ZPixmap);
    struct timespec shown;
    clock_gettime(CLOCK_MONOTONIC, &shown);
    if (!middle || (XGetPixel(middle, 0, 0) & 0xFFFFFF) == 0) {
        fprintf(stderr, "the first frame is not in the window\n");
        return 1;
    }

    for (int frame = 1; frame < atoi(argv[1]); frame++)
        draw(display, window);
    glFinish();
    printf("%.3f %ld\n", shown.tv_sec * 1e3 + shown.tv_nsec / 1e6, peak_kilobytes());
    return 0;
}
