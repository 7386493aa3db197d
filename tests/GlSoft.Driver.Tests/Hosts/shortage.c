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

/* Every command after the first failure is dropped at once. One that tried its allocation again would raise the error again. */
static void an_endless_list_fails_once_and_gives_its_memory_back(void)
{
    leave_address_space(256 * MEGABYTE);
    open_context(NULL);
    for (int is_one_primitive = 0; is_one_primitive < 2; is_one_primitive++) {
        glNewList(1, GL_COMPILE);
        if (is_one_primitive)
            glBegin(GL_POINTS);
        for (int errors = 0, rounds_after = 0; rounds_after < 100000; rounds_after += errors) {
            if (!is_one_primitive)
                glTranslatef(1, 0, 0);
            is_one_primitive ? glVertex2f(0, 0) : glRecti(0, 0, 1, 1);
            errors += glGetError() == GL_OUT_OF_MEMORY;
            REQUIRE(errors <= 1);
        }
        void *room = malloc(32 * MEGABYTE);
        REQUIRE(room != NULL);
        free(room);
        glEndList();
        REQUIRE(glGetError() == GL_OUT_OF_MEMORY && !glIsList(1));
        make_list(2);
        require_drawing();
    }
}

/* The refusal comes while the collector still has room. So it needs no collection, and the context can still draw. */
static void too_many_objects_are_refused_until_one_is_deleted(void)
{
    GLuint name = 0;
    leave_address_space(256 * MEGABYTE);
    open_context(NULL);
    require_drawing();
    do
        make_empty_texture(++name);
    while (glGetError() == GL_NO_ERROR);
    for (int round = 0; round < 30000 / SLOWNESS; round++) {
        make_empty_texture(name);
        REQUIRE(glGetError() == GL_OUT_OF_MEMORY);
    }
    require_drawing();
    delete_texture(1);
    make_empty_texture(name);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

/* The first collections come when not even a few bytes are to be had from malloc. */
static void collects_after_the_host_has_taken_all_memory(void)
{
    leave_address_space(256 * MEGABYTE);
    open_context(NULL);
    require_drawing();
    void **taken = NULL;
    for (size_t bytes = MEGABYTE; bytes >= sizeof *taken; bytes /= 2) {
        for (void **block; (block = malloc(bytes)) != NULL; taken = block)
            *block = taken;
    }
    cause_collections();
    for (void **next; taken != NULL; taken = next) {
        next = *taken;
        free(taken);
    }
    while (glGetError() != GL_NO_ERROR) { }
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(running_out_is_an_error_that_passes);
    CASE(what_was_freed_serves_any_size);
    CASE(an_endless_list_fails_once_and_gives_its_memory_back);
    CASE(too_many_objects_are_refused_until_one_is_deleted);
    CASE(collects_after_the_host_has_taken_all_memory);
    return 2;
}
