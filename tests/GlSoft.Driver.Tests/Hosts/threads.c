/* Hosts with many threads, small stacks, and objects that one thread deletes under another. */
#include "host.h"

#include <stdatomic.h>

enum { THREADS = 6 };

static atomic_int is_done;

/* On Linux this makes each thread of the process, the driver's too, need that much more of its stack. */
__thread char ballast[1 << 20];

static void *draw_on_own_context(void *unused)
{
    for (int round = 0; round < 2 + 28 / SLOWNESS; round++) {
        OSMesaContext context = open_context(NULL);
        draw_layers(30);
        require_drawing();
        OSMesaDestroyContext(context);
    }
    return unused;
}

static void each_thread_has_its_own_context(void)
{
    pthread_t threads[THREADS];
    for (int at = 0; at < THREADS; at++)
        pthread_create(&threads[at], NULL, draw_on_own_context, NULL);
    open_context(NULL);
    cause_collections();
    for (int at = 0; at < THREADS; at++)
        pthread_join(threads[at], NULL);
}

static void *load_and_delete(void *drawing_context)
{
    static GLuint texels[64 * 64];
    static const GLfloat quad[] = { -1, -1, 1, -1, 1, 1, -1, 1 };
    open_context(drawing_context);
    for (GLuint round = 0; !is_done; round++) {
        GLuint name = 1 + round % 3, other = 1 + (round + 1) % 3;
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 64 >> round % 4, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, sizeof quad, quad, GL_STATIC_DRAW);
        glNewList(name, GL_COMPILE);
        glRecti(-1, -1, 0, 0);
        glEndList();
        glDeleteTextures(1, &other);
        glDeleteBuffers(1, &other);
        glDeleteLists(other, 1);
    }
    return NULL;
}

static void a_loader_deletes_what_the_drawing_thread_has_bound(void)
{
    pthread_t loader;
    pthread_create(&loader, NULL, load_and_delete, open_context(NULL));
    glEnable(GL_TEXTURE_2D);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (GLuint round = 0; round < 20000 / SLOWNESS; round++) {
        glBindTexture(GL_TEXTURE_2D, 1 + round % 3);
        glBindBuffer(GL_ARRAY_BUFFER, 1 + round % 3);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
        glDrawArrays(GL_QUADS, 0, 4);
        glCallList(1 + round % 3);
        REQUIRE(glGetError() != GL_OUT_OF_MEMORY);
    }
    is_done = 1;
    pthread_join(loader, NULL);
    glDisable(GL_TEXTURE_2D);
    require_drawing();
}

/* The deepest paths: nested lists, mipmaps, the pixel pipeline, a shader, a collection, and helping to draw. */
__attribute__((noinline)) static void go_deep(void)
{
    static GLfloat texels[64 * 64 * 4];
    open_context(NULL);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_LIGHTING);
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 64, 64, 0, GL_RGBA, GL_FLOAT, texels);
    glDrawPixels(64, 64, GL_RGBA, GL_FLOAT, texels);
    glRecti(-9, -9, 9, 9);
    glAccum(GL_LOAD, 1);
    glEndList();
    glCallList(1);
    use_program();
    glRecti(-1, -1, 1, 1);
    glUseProgram(0);
    glPopAttrib();
    cause_collections();
    require_drawing();
}

static void *go_deep_near_the_end(void *unused)
{
    volatile char *used = __builtin_alloca((char *)&unused - end_of_stack() - (64 << 10));
    *used = 0;
    go_deep();
    return *used ? NULL : unused;
}

static void a_stack_of_64_kilobytes_is_enough(void)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, go_deep_near_the_end, NULL) == 0);
    pthread_join(thread, NULL);
}

int main(int argc, char **argv)
{
    CASE(each_thread_has_its_own_context);
    CASE(a_loader_deletes_what_the_drawing_thread_has_bound);
    CASE(a_stack_of_64_kilobytes_is_enough);
    return 2;
}
