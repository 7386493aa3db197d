#include <GL/glew.h>
#include <GL/glxew.h>

#include <GL/freeglut.h>

#include "with-glut.h"

/* Draws to a renderbuffer and blits that to the window, all through functions that GLEW found. */
static void draw(void)
{
    require(glewInit() == GLEW_OK, "glewInit");
    require(GLEW_VERSION_1_5 && GLEW_ARB_framebuffer_object && GLEW_ARB_texture_cube_map, "GLEW finds the version and extensions");
    require(GLXEW_VERSION_1_4 && GLXEW_SGIX_fbconfig && GLXEW_ARB_create_context, "GLEW finds those of GLX");
    GLuint framebuffer, buffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, buffers);
    for (int depth = 0; depth < 2; depth++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[depth]);
        glRenderbufferStorage(GL_RENDERBUFFER, depth ? GL_DEPTH_COMPONENT24 : GL_RGBA8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffers[depth]);
    }
    draw_quadrants();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

int main(int argc, char **argv)
{
    return run_with_glut(argc, argv, draw);
}
