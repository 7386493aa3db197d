/*
 * What the sloppy hosts share. Each file holds the smallest programs that show one kind of trouble, and its argument picks one.
 * They are in C because a .NET process cannot fork, unmask exceptions or own its signals.
 */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <dirent.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))
#define CASE(name) if (argc == 2 && strcmp(argv[1], #name) == 0) return start_case(name)

enum { SIZE = 128 };

static inline void fail(const char *condition, int line)
{
    fprintf(stderr, "line %d: %s\n", line, condition);
    _exit(1);
}

/* Only a hang lasts until the alarm. */
static inline int start_case(void (*run)(void))
{
    alarm(300);
    run();
    return 0;
}

/* A new current context that draws into memory. */
static inline OSMesaContext open_context(OSMesaContext share_with)
{
    static __thread GLuint memory[SIZE * SIZE];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share_with);
    REQUIRE(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, SIZE, SIZE));
    return context;
}

/* A new window, which is current with the context. */
static inline Window open_window(Display *display, GLXContext context)
{
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, SIZE, SIZE, 0, 0, 0);
    XMapWindow(display, window);
    REQUIRE(glXMakeCurrent(display, window, context));
    return window;
}

static inline GLXContext open_glx_context(Display *display)
{
    int attributes[] = { GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None };
    XVisualInfo *visual = glXChooseVisual(display, 0, attributes);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    XFree(visual);
    return context;
}

/* Keeps the workers busy, and does not wait for them. */
static inline void draw_layers(int count)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int layer = 0; layer < count; layer++) {
        glColor4ub(layer, 128, 255 - layer, 100);
        glRecti(-1, -1, 1, 1);
    }
    glPopAttrib();
    glFlush();
}

/* The current context, in its initial state, draws a red half beside a blue one. */
static inline void require_drawing(void)
{
    GLuint pixels[2] = { 0 };
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 0, 0);
    glRecti(-1, -1, 0, 1);
    glReadPixels(SIZE / 2 - 1, 5, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    REQUIRE(pixels[0] == 0xFF0000FF && pixels[1] == 0xFFFF0000);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

/* A new program, left in use. Its shaders divide by zero and take roots of negative numbers. */
static inline GLuint use_program(void)
{
    const char *sources[] = {
        "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color / gl_Vertex.z; }",
        "void main() { gl_FragColor = vec4(sqrt(gl_FragCoord.x / 37.1 - 1.0), gl_Color.r, 1.0 / 3.0, pow(0.3, gl_FragCoord.y)); }",
    };
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[stage], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    REQUIRE(glGetError() == GL_NO_ERROR);
    return program;
}

/* Makes and deletes enough objects that the driver's collector must run. */
static inline void cause_collections(void)
{
    for (GLuint name = 1000; name < 200000; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &name);
        glDeleteTextures(1, &name);
    }
}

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
