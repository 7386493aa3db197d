/* Hosts that draw with some storage, replace or delete it, and never flush. Only the queued draws then keep the old storage alive. */
#include "host.h"

enum { LARGE = 16 * MEGABYTE, TEXTURE_SIDE = 2048, ROUNDS = 40 };

/* A triangle that covers the viewport. Each round moves it to a pixel of its own, and gives it a colour of its own. */
static const GLfloat triangle[] = { -1, -1, 3, -1, -1, 3 };

/* Starts with the triangle's positions, which its three colours follow. */
static char *data;
static long long peak_before;

static GLuint color_of(int round) { return 0xFF000000 | (round * 2654435761u >> 8); }

static void start(void)
{
    data = memset(malloc(LARGE), 1, LARGE);
    memcpy(data, triangle, sizeof triangle);
    open_context(NULL);
    require_drawing();
    peak_before = measure_usage().peak_memory;
}

static void begin_round(int round)
{
    GLuint color = color_of(round), colors[] = { color, color, color };
    memcpy(data + sizeof triangle, colors, sizeof colors);
    glViewport(round % SIDE, round / SIDE, 1, 1);
}

/* Every round must have drawn with the storage as it was at that time. */
static void require_rounds_within(int rounds, int megabytes)
{
    static GLuint pixels[SIDE * SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int round = 0; round < rounds; round++)
        REQUIRE(pixels[round] == color_of(round));
    REQUIRE(glGetError() == GL_NO_ERROR);
    REQUIRE(measure_usage().peak_memory < peak_before + (long long)megabytes * MEGABYTE);
}

/* The vertices after the first three make triangles of no area. */
static void draw_arrays(const char *start, int vertices)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, start);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, start + sizeof triangle);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDrawArrays(GL_TRIANGLES, 6, vertices - 3);
}

static void specify(int size) { glBufferData(GL_ARRAY_BUFFER, size, data, GL_STREAM_DRAW); }

static void write_part(int size) { glBufferSubData(GL_ARRAY_BUFFER, 0, 64, data); }

static void write_all(int size) { glBufferSubData(GL_ARRAY_BUFFER, 0, size, data); }

static void write_mapped(int size)
{
    memcpy(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), data, 64);
    glUnmapBuffer(GL_ARRAY_BUFFER);
}

static void invalidate_mapped(int size)
{
    memcpy(glMapBufferRange(GL_ARRAY_BUFFER, 0, size, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT), data, size);
    glUnmapBuffer(GL_ARRAY_BUFFER);
}

static void delete_and_specify(int size)
{
    glDeleteBuffers(1, (GLuint[]){ 1 });
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    specify(size);
}

static void stream_vertices(int size, int vertices, int rounds, int megabytes)
{
    void (*const ways[])(int) = { specify, write_part, write_all, write_mapped, invalidate_mapped, delete_and_specify };
    start();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    for (size_t way = 0; way < sizeof ways / sizeof *ways; way++) {
        glClear(GL_COLOR_BUFFER_BIT);
        for (int round = 0; round < rounds; round++) {
            begin_round(round);
            ways[way](size);
            draw_arrays(NULL, vertices);
        }
        require_rounds_within(rounds, megabytes);
    }
}

static void a_large_buffer_for_one_triangle_exists_once(void) { stream_vertices(LARGE, 3, ROUNDS, 16 + 8); }

static void buffers_too_small_to_matter_add_up(void) { stream_vertices(MEGABYTE / 2, 3, 1000 / SLOWNESS, 32); }

static void buffers_that_are_read_whole_are_not_hoarded(void) { stream_vertices(MEGABYTE, MEGABYTE / 9, 200 / SLOWNESS, 32); }

static void replace_textures(int deletes)
{
    start();
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glTexCoord2f((sizeof triangle / 4 + 0.5f) / TEXTURE_SIDE, 0);
    for (int round = 0; round < ROUNDS; round++) {
        begin_round(round);
        if (deletes)
            glDeleteTextures(1, (GLuint[]){ 1 });
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
        glRecti(-1, -1, 1, 1);
    }
    require_rounds_within(ROUNDS, 2 * 16 + 8);
}

static void a_respecified_texture_exists_at_most_twice(void) { replace_textures(0); }

static void a_deleted_texture_exists_at_most_twice(void) { replace_textures(1); }

static void deleted_renderbuffers_do_not_gather(void)
{
    GLuint framebuffer;
    start();
    glGenFramebuffers(1, &framebuffer);
    for (int round = 0; round < ROUNDS; round++) {
        GLuint color = color_of(round), renderbuffer;
        glGenRenderbuffers(1, &renderbuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, TEXTURE_SIDE, TEXTURE_SIDE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
        glClear(GL_COLOR_BUFFER_BIT);
        glDeleteRenderbuffers(1, &renderbuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        begin_round(round);
        glColor4ubv((GLubyte *)&color);
        glRecti(-1, -1, 1, 1);
    }
    require_rounds_within(ROUNDS, 3 * 16 + 8);
}

static void recompiled_lists_do_not_gather(void)
{
    enum { LISTS = 300 / SLOWNESS };
    start();
    for (int round = 0; round < LISTS; round++) {
        begin_round(round);
        glNewList(1, GL_COMPILE);
        draw_arrays(data, 30000);
        glEndList();
        glCallList(1);
    }
    require_rounds_within(LISTS, 48);
}

static void drawn_images_do_not_gather(void)
{
    enum { IMAGES = 2000 / SLOWNESS };
    static GLuint image[SIDE * SIDE];
    start();
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0);
    glWindowPos2i(0, 0);
    for (int round = 0; round < IMAGES; round++) {
        image[round] = color_of(round);
        glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, image);
        image[round] = 0;
    }
    require_rounds_within(IMAGES, 32);
}

/* Each shader sums many terms that are zero when it runs, which makes its machine code large. */
static void deleted_programs_do_not_gather(void)
{
    enum { PROGRAMS = 700 / SLOWNESS, WARM_UP = 20, TERMS = 100 };
    static char source[100 * TERMS];
    const char *text = source;
    strcpy(source, "void main() { vec4 sum = floor(gl_Color * 0.5);");
    for (int term = 0; term < TERMS; term++)
        strcat(source, "sum = sin(sum) * gl_Color;");
    strcat(source, "gl_FragColor = gl_Color + sum; }");
    start();
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    for (int round = 0; round < PROGRAMS; round++) {
        GLuint color = color_of(round), program = glCreateProgram();
        if (round == WARM_UP)
            peak_before = measure_usage().peak_memory;
        glAttachShader(program, shader);
        glLinkProgram(program);
        glUseProgram(program);
        glDeleteProgram(program);
        begin_round(round);
        glColor4ubv((GLubyte *)&color);
        glRecti(-1, -1, 1, 1);
    }
    require_rounds_within(PROGRAMS, 24);
}

int main(int argc, char **argv)
{
    CASE(a_large_buffer_for_one_triangle_exists_once);
    CASE(buffers_too_small_to_matter_add_up);
    CASE(buffers_that_are_read_whole_are_not_hoarded);
    CASE(a_respecified_texture_exists_at_most_twice);
    CASE(a_deleted_texture_exists_at_most_twice);
    CASE(deleted_renderbuffers_do_not_gather);
    CASE(recompiled_lists_do_not_gather);
    CASE(drawn_images_do_not_gather);
    CASE(deleted_programs_do_not_gather);
    return 2;
}
