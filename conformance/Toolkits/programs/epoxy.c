#include <epoxy/gl.h>

#include <GLFW/glfw3.h>

#include "with-glfw.h"

/* Draws from a buffer object, through functions that libepoxy finds as they are first called. */
static void draw(void)
{
    require(epoxy_is_desktop_gl() && epoxy_gl_version() >= 15, "libepoxy finds the version");
    require(epoxy_has_gl_extension("GL_ARB_vertex_buffer_object"), "libepoxy finds an extension");
    static const float grid[] = {-1, -1, 0, -1, 1, -1, -1, 0, 0, 0, 1, 0, -1, 1, 0, 1, 1, 1};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof grid, grid, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int quadrant = 0; quadrant < 4; quadrant++) {
        int corner = quadrant + quadrant / 2;
        GLubyte indices[] = {corner, corner + 1, corner + 4, corner + 3};
        set_quadrant_color(quadrant);
        glDrawRangeElements(GL_QUADS, 0, 8, 4, GL_UNSIGNED_BYTE, indices);
    }
}

int main(void)
{
    return run_with_glfw(draw);
}
