/* Hosts that are short of address space, and use up what there is. */
#include "host.h"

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
    for (int vertex = 0; vertex < 2000; vertex++)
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
    leave_address_space(256 * MEGABYTE);
    open_context(NULL);
    require_drawing();
    exhaust(make_texture, delete_texture);
    exhaust(make_buffer, delete_buffer);
    exhaust(make_list, delete_list);
    exhaust(make_empty_texture, delete_texture);
}

/* The driver keeps large blocks for reuse at the same size. */
static void what_was_freed_serves_any_size(void)
{
    GLuint ballast = 100;
    leave_address_space(256 * MEGABYTE);
    open_context(NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 34 * MEGABYTE, NULL, GL_STATIC_DRAW);
    REQUIRE(glGetError() == GL_NO_ERROR);
    while (glGetError() == GL_NO_ERROR)
        make_buffer(++ballast);
    delete_buffer(1);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 33 * MEGABYTE, NULL, GL_STATIC_DRAW);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

int main(int argc, char **argv)
{
    CASE(running_out_is_an_error_that_passes);
    CASE(what_was_freed_serves_any_size);
    return 2;
}
