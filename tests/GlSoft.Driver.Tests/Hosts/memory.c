/* Hosts that never flush, never stop making things, or pass memory with nothing to spare. */
#include "host.h"

#include <stdint.h>

static void never_flushing_stays_bounded(void)
{
    static GLuint texels[256 * 256];
    long long before = measure_usage().peak_memory;
    open_context(NULL);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glScalef(0.01f, 0.01f, 1);
    for (int draw = 0; draw < 1000000 / SLOWNESS; draw++) {
        if (draw % (300 / SLOWNESS) == 0)
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glDepthFunc(draw % 2 ? GL_LESS : GL_LEQUAL);
        glRecti(draw % 90, 0, draw % 90 + 2, 2);
    }
    glBegin(GL_TRIANGLE_STRIP);
    for (int vertex = 0; vertex < 10000000 / SLOWNESS; vertex++)
        glVertex2i(vertex / 2 % 2, vertex % 2 * 2);
    glEnd();
    REQUIRE(glGetError() == GL_NO_ERROR && measure_usage().peak_memory < before + 200 * MEGABYTE);
}

static void a_list_that_calls_itself_stops(void)
{
    GLint limit;
    GLfloat matrix[16];
    open_context(NULL);
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
    glGetIntegerv(GL_MAX_LIST_NESTING, &limit);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    REQUIRE(matrix[12] == limit);
}

/* Half of what each context makes it deletes, and half it leaves to its end. */
static void churn(int rounds)
{
    for (int round = 0; round < rounds; round++) {
        struct window window = open_window();
        for (GLuint name = 1; name <= 4; name++) {
            resize_window(window, SIDE + name, SIDE + round % 50);
            glViewport(0, 0, SIDE + name, SIDE + round % 50);
            glBindTexture(GL_TEXTURE_2D, name);
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 64, 64, 0);
            glBindBuffer(GL_ARRAY_BUFFER, name);
            glBufferData(GL_ARRAY_BUFFER, 1 << 14, (char[1 << 14]){ 1 }, GL_STATIC_DRAW);
            glNewList(name, GL_COMPILE_AND_EXECUTE);
            draw_layers(2);
            glEndList();
            swap_window(window);
        }
        glDeleteTextures(2, (GLuint[]){ 1, 4 });
        glDeleteBuffers(2, (GLuint[]){ 1, 4 });
        glDeleteLists(1, 2);
        destroy_window_context(window);
        destroy_window(window);
    }
}

static void thousands_of_contexts_and_windows_stay_flat(void)
{
    churn(700 / SLOWNESS);
    struct usage before = measure_usage();
    churn(1400 / SLOWNESS);
    struct usage after = measure_usage();
    REQUIRE(after.memory < before.memory + 8 * MEGABYTE);
    require_threads_fall_to(before.threads);

    /* The last window's buffers are freed only when the driver hears of its end. */
    REQUIRE(after.handles <= before.handles + 3);
}

/* The window, a texture and a buffer all follow a drag. One set of them at the largest size takes 13 MB. */
static void resizing_leaves_no_memory_behind(void)
{
    struct window window = open_window();
    require_drawing();
    long long before = measure_usage().memory;
    for (int step = 0; step < 600; step += SLOWNESS) {
        int width = 200 + step, height = 150 + step * 7 % 450;
        resize_window(window, width, height);
        glViewport(0, 0, width, height);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, width, height, 0);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
        glBufferData(GL_PIXEL_PACK_BUFFER, width * height * 4, NULL, GL_STREAM_READ);
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        swap_window(window);
    }
    REQUIRE(glGetError() == GL_NO_ERROR && measure_usage().memory < before + 30 * MEGABYTE);
}

static void thousands_of_programs_stay_flat(void)
{
    long long memory = 0;
    open_context(NULL);
    for (int round = 0; round < 4000 / SLOWNESS; round++) {
        memory = round == 1500 / SLOWNESS ? measure_usage().memory : memory;
        glDeleteProgram(use_program());
        glRectf(0, 0, 0.1f, 0.1f);
        glFlush();
    }
    REQUIRE(measure_usage().memory < memory + 8 * MEGABYTE);
}

/* A copy whose last byte is the last before a page that may not be touched. */
static void *at_page_end(const void *data, size_t size) { return memcpy(new_guard_page() - size, data, size); }

static void client_memory_may_end_at_an_unmapped_page(void)
{
    enum { IMAGE_BYTES = 2 * 16 + 5 * 3 };
    GLubyte white[IMAGE_BYTES], *image = at_page_end(memset(white, 255, sizeof white), IMAGE_BYTES), indices[] = { 0, 1, 2 };
    GLfloat triangle[] = { -1, -1, 0, 3, -1, 0, -1, 3, 0 };
    open_context(NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 3, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGR, GL_UNSIGNED_BYTE, image);
    glDrawPixels(5, 3, GL_RGB, GL_UNSIGNED_BYTE, image);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, at_page_end(triangle, sizeof triangle));
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, at_page_end(white, 9));
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, at_page_end(indices, sizeof indices));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(20, 20, 5, 3, GL_RGB, GL_UNSIGNED_BYTE, memset(image, 0, IMAGE_BYTES));
    REQUIRE(image[0] == 255 && image[IMAGE_BYTES - 1] == 255 && glGetError() == GL_NO_ERROR);

    glDisableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof triangle, triangle, GL_STATIC_DRAW);
    glVertexPointer(3, GL_FLOAT, 0, NULL);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (GLuint[]){ 0, 50000000, 0xFFFFFFFF });
    glDrawArrays(GL_TRIANGLES, 100000000, 3);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glDrawElements(GL_TRIANGLES, 30000, GL_UNSIGNED_INT, (void *)(UINTPTR_MAX / 4 + 1));
    while (glGetError() != GL_NO_ERROR) { }
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(never_flushing_stays_bounded);
    CASE(a_list_that_calls_itself_stops);
    CASE(thousands_of_contexts_and_windows_stay_flat);
    CASE(resizing_leaves_no_memory_behind);
    CASE(thousands_of_programs_stay_flat);
    CASE(client_memory_may_end_at_an_unmapped_page);
    return 2;
}
