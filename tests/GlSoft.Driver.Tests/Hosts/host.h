/*
 * What the sloppy hosts share. Each file holds the smallest programs that show one kind of trouble, and its argument picks one.
 * They are in C because a .NET process cannot fork, unmask exceptions or own its signals.
 */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition, __FILE__, __LINE__))
#define CASE(name) if (argc == 2 && strcmp(argv[1], #name) == 0) return start_case(name)

enum { SIDE = 128, MEGABYTE = 1 << 20 };

/* What a process holds. Handles are files and shared segments on Linux, and the kernel's and GDI's objects on Windows. */
struct usage {
    long long memory, peak_memory;
    int threads, handles;
};

static inline void fail(const char *condition, const char *file, int line)
{
    fprintf(stderr, "%s:%d: %s\n", file, line, condition);
    fflush(stderr);
    _exit(1);
}

/* Each system's folder has this header, with the same functions for windows, memory and the like. */
#include "system.h"

/* The driver's threads end in their own time. The wait is bounded only so that a fault shows as a failure. */
static inline void require_threads_fall_to(int count)
{
    for (int tries = 0; tries < 6000 && measure_usage().threads > count; tries++)
        usleep(10000);
    REQUIRE(measure_usage().threads <= count);
}

/* A new current context that draws into memory. */
static inline OSMesaContext open_context(OSMesaContext share_with)
{
    GLuint *memory = calloc(SIDE * SIDE, sizeof *memory);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share_with);
    REQUIRE(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, SIDE, SIDE));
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
    glReadPixels(SIDE / 2 - 1, 5, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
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

static inline void call_without_a_context(void)
{
    GLint untouched = 7;
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    glGetIntegerv(GL_VIEWPORT, &untouched);
    glFinish();
    REQUIRE(untouched == 7 && glGetError() == GL_NO_ERROR && glGetString(GL_VERSION) == NULL && !has_window_context());
}
