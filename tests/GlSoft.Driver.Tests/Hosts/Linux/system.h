/* What the hosts need of Linux and X. Xlib's own error handler stays, which ends the process at any error. */
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <dirent.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

/* Divides the rounds of the long cases. */
enum { SLOWNESS = 1 };

struct window {
    Display *display;
    Window id;
    GLXContext context;
};

/* Only a hang lasts until the alarm. */
static inline int start_case(void (*run)(void))
{
    alarm(300);
    run();
    return 0;
}

/* A new window, which is current with a new context. */
static inline struct window open_window_on(Display *display)
{
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){ GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None });
    struct window window = {
        display, XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, SIDE, SIDE, 0, 0, 0),
        glXCreateContext(display, visual, NULL, True),
    };
    XFree(visual);
    XMapWindow(display, window.id);
    REQUIRE(glXMakeCurrent(display, window.id, window.context));
    return window;
}

static inline struct window open_window(void)
{
    static Display *display;
    return open_window_on(display ? display : (display = XOpenDisplay(NULL)));
}

static inline void resize_window(struct window window, int width, int height) { XResizeWindow(window.display, window.id, width, height); }

static inline void swap_window(struct window window) { glXSwapBuffers(window.display, window.id); }

static inline void destroy_window(struct window window)
{
    XDestroyWindow(window.display, window.id);
    XSync(window.display, False);
}

/* It is still current when it is destroyed. */
static inline void destroy_window_context(struct window window)
{
    glXDestroyContext(window.display, window.context);
    REQUIRE(glXMakeCurrent(window.display, None, NULL));
}

static inline int has_window_context(void) { return glXGetCurrentContext() != NULL; }

/* A figure of /proc/self/status, such as "VmRSS:" in kilobytes. */
static inline long status_of(const char *name)
{
    long value = -1;
    char line[256];
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status)) {
        if (strncmp(line, name, strlen(name)) == 0)
            value = atol(line + strlen(name));
    }
    fclose(status);
    REQUIRE(value >= 0);
    return value;
}

/* Runs the function in a child, and returns the status that wait gives. */
static inline int in_child(void (*run)(void))
{
    int status;
    pid_t child = fork();
    if (child == 0)
        exit(start_case(run));
    REQUIRE(waitpid(child, &status, 0) == child);
    return status;
}

static inline struct usage measure_usage(void)
{
    struct usage usage = { status_of("VmRSS:") << 10, status_of("VmHWM:") << 10, status_of("Threads:"), 0 };
    char line[512];
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps))
        usage.handles += strstr(line, "memfd:") != NULL;
    fclose(maps);
    DIR *files = opendir("/proc/self/fd");
    while (readdir(files))
        usage.handles++;
    closedir(files);
    return usage;
}

static inline void leave_address_space(size_t bytes)
{
    rlim_t limit = (status_of("VmSize:") << 10) + bytes;
    REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){ limit, limit }) == 0);
}

/* The start of a page that may not be touched, after one that may. */
static inline char *new_guard_page(void)
{
    char *pages = mmap(NULL, 2 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    REQUIRE(mprotect(pages + 4096, 4096, PROT_NONE) == 0);
    return pages + 4096;
}

/* The lowest address of this thread's stack that may be used. */
static inline char *end_of_stack(void)
{
    void *end;
    pthread_attr_t attributes;
    REQUIRE(pthread_getattr_np(pthread_self(), &attributes) == 0 && pthread_attr_getstack(&attributes, &end, &(size_t){ 0 }) == 0);
    return end;
}
