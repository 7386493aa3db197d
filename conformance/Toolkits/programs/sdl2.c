#include <GL/gl.h>
#include <SDL.h>

#include "quadrants.h"

int main(void)
{
    /* Twice, since SDL unloads the driver and X's libraries when it quits. */
    for (int round = 0; round < 2; round++) {
        require(SDL_Init(SDL_INIT_VIDEO) == 0, "SDL_Init");
        SDL_Window *window = SDL_CreateWindow("SDL 2", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
        SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
        require(context != NULL, SDL_GetError());
        SDL_PumpEvents();

        /* On EGL, SDL asks for GL_MAJOR_VERSION, which is an error before OpenGL 3.0. */
        glGetError();
        draw_quadrants();
        SDL_GL_SwapWindow(window);
        check_screen();
        SDL_GL_DeleteContext(context);
        SDL_DestroyWindow(window);
        SDL_Quit();
    }
    return 0;
}
