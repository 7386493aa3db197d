#include <GL/gl.h>
#include <SDL.h>

#include "quadrants.h"

int main(void)
{
    require(SDL_Init(SDL_INIT_VIDEO) == 0, "SDL_Init");
    SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 16);

    /* Games set the mode again when their settings change. */
    require(SDL_SetVideoMode(SIZE / 2, SIZE / 2, 0, SDL_OPENGL) != NULL, "the first SDL_SetVideoMode");
    require(SDL_SetVideoMode(SIZE, SIZE, 0, SDL_OPENGL) != NULL, "the second SDL_SetVideoMode");
    SDL_PumpEvents();
    glViewport(0, 0, SIZE, SIZE);
    draw_quadrants();
    SDL_GL_SwapBuffers();
    check_screen();
    SDL_Quit();
    return 0;
}
