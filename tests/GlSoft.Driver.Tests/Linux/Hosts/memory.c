/* Hosts that never flush, never stop making things, or use up all memory. */
#include "host.h"

#include <sys/mman.h>

enum { MEGABYTE = 1024 };

static void never_flushing_stays_bounded(void)
{
    static GLuint texels[256 * 256];
    open_context(NULL);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glScalef(0.01f, 0.01f, 1);
    for (int draw = 0; draw < 1000000; draw++) {
        if (draw % 300 == 0)
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glDepthFunc(draw % 2 ? GL_LESS : GL_LEQUAL);
        glRecti(draw % 90, 0, draw % 90 + 2, 2);
    }
    glBegin(GL_TRIANGLE_STRIP);
    for (int vertex = 0; vertex < 10000000; vertex++)
        glVertex2i(vertex / 2 % 2, vertex % 2 * 2);
    glEnd();
    REQUIRE(glGetError() == GL_NO_ERROR && status_of("VmHWM:") < 200 * MEGABYTE);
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

static int count_entries(const char *path)
{
    int count = 0;
    DIR *folder = opendir(path);
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

static int count_segments(void)
{
    int count = 0;
    char line[512];
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps))
        count += strstr(line, "memfd:") != NULL;
    fclose(maps);
    return count;
}

/* Half of what each context makes it deletes, and half it leaves to its end. */
static void churn(Display *display, int rounds)
{
    for (int round = 0; round < rounds; round++) {
        GLXContext context = open_glx_context(display);
        Window window = open_window(display, context);
        for (GLuint name = 1; name <= 4; name++) {
            XResizeWindow(display, window, SIZE + name, SIZE + round % 50);
            glViewport(0, 0, SIZE + name, SIZE + round % 50);
            glBindTexture(GL_TEXTURE_2D, name);
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 64, 64, 0);
            glBindBuffer(GL_ARRAY_BUFFER, name);
            glBufferData(GL_ARRAY_BUFFER, 1 << 14, (char[1 << 14]){ 1 }, GL_STATIC_DRAW);
            glNewList(name, GL_COMPILE_AND_EXECUTE);
            draw_layers(2);
            glEndList();
            glXSwapBuffers(display, window);
        }
        glDeleteTextures(2, (GLuint[]){ 1, 4 });
        glDeleteBuffers(2, (GLuint[]){ 1, 4 });
        glDeleteLists(1, 2);
        glXMakeCurrent(display, None, NULL);
        glXDestroyContext(display, context);
        XDestroyWindow(display, window);
    }
}

static void thousands_of_contexts_and_windows_stay_flat(void)
{
    Display *display = XOpenDisplay(NULL);
    churn(display, 700);
    long memory = status_of("VmRSS:"), threads = status_of("Threads:"), files = count_entries("/proc/self/fd");
    churn(display, 1400);
    REQUIRE(status_of("VmRSS:") < memory + 8 * MEGABYTE);
    REQUIRE(status_of("Threads:") == threads && count_entries("/proc/self/fd") == files && count_segments() <= 6);
}

static void thousands_of_programs_stay_flat(void)
{
    long memory = 0;
    open_context(NULL);
    for (int round = 0; round < 4000; round++) {
        memory = round == 1500 ? status_of("VmRSS:") : memory;
        glDeleteProgram(use_program());
        glRectf(0, 0, 0.1f, 0.1f);
        glFlush();
    }
    REQUIRE(status_of("VmRSS:") < memory + 8 * MEGABYTE);
}

static void make_texture(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1024, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void make_buffer(GLuint name)
{
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, 1 << 20, NULL, GL_STATIC_DRAW);
}

static void make_list(GLuint name)
{
    glNewList(name, GL_COMPILE);
    glBegin(GL_POINTS);
    for (int vertex = 0; vertex < 100000; vertex++)
        glVertex2i(vertex, 0);
    glEnd();
    glEndList();
}

/* These take the collector's heap, and hardly any other memory. */
static void make_empty_texture(GLuint name) { glBindTexture(GL_TEXTURE_2D, name); }

static void delete_texture(GLuint name) { glDeleteTextures(1, &name); }

static void delete_buffer(GLuint name) { glDeleteBuffers(1, &name); }

static void delete_list(GLuint name) { glDeleteLists(name, 1); }

static void exhaust(void (*make)(GLuint), void (*delete)(GLuint))
{
    GLuint name = 0;
    GLenum error;
    do
        make(++name);
    while ((error = glGetError()) == GL_NO_ERROR);
    REQUIRE(error == GL_OUT_OF_MEMORY && name > 3);
    draw_layers(100);
    glFinish();
    while (name > 0)
        delete(name--);
    while (glGetError() != GL_NO_ERROR) { }
    require_drawing();
}

static void running_out_is_an_error_that_passes(void)
{
    rlim_t limit = (status_of("VmSize:") << 10) + (256 << 20);
    REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){ limit, limit }) == 0);
    open_context(NULL);
    require_drawing();
    exhaust(make_texture, delete_texture);
    exhaust(make_buffer, delete_buffer);
    exhaust(make_list, delete_list);
    exhaust(make_empty_texture, delete_texture);
}

/* A copy whose last byte is the last before a page that may not be touched. */
static void *at_page_end(const void *data, size_t size)
{
    char *pages = mmap(NULL, 2 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + 4096, 4096, PROT_NONE);
    return memcpy(pages + 4096 - size, data, size);
}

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
    glDrawElements(GL_TRIANGLES, 30000, GL_UNSIGNED_INT, (void *)(1L << 40));
    while (glGetError() != GL_NO_ERROR) { }
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(never_flushing_stays_bounded);
    CASE(a_list_that_calls_itself_stops);
    CASE(thousands_of_contexts_and_windows_stay_flat);
    CASE(thousands_of_programs_stay_flat);
    CASE(running_out_is_an_error_that_passes);
    CASE(client_memory_may_end_at_an_unmapped_page);
    return 2;
}
