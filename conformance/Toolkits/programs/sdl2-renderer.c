/* SDL's own 2D renderer, which draws everything with GLSL where it can. Each quadrant takes another of its shaders. */
#include <GL/gl.h>
#include <SDL.h>

#include "quadrants.h"

enum { HALF = SIZE / 2 };

static void copy(SDL_Renderer *renderer, SDL_Texture *texture, int x, int y)
{
    require(texture != NULL && SDL_RenderCopy(renderer, texture, NULL, &(SDL_Rect){x, y, HALF, HALF}) == 0, SDL_GetError());
}

/* Beyond the gamut on every side, so that it is pure red whatever the rounding. */
static SDL_Texture *red_video(SDL_Renderer *renderer)
{
    const Uint8 luma[4] = {70, 70, 70, 70}, u = 90, v = 255;
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_IYUV, SDL_TEXTUREACCESS_STREAMING, 2, 2);
    SDL_UpdateYUVTexture(texture, NULL, luma, 2, &u, 1, &v, 1);
    return texture;
}

/* Yellow, which the colour modulation makes green. */
static SDL_Texture *green_image(SDL_Renderer *renderer)
{
    const Uint32 texels[3] = {0xFFFFFF00, 0xFFFFFF00, 0xFFFFFF00};
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, 3, 1);
    SDL_UpdateTexture(texture, NULL, texels, sizeof texels);
    SDL_SetTextureColorMod(texture, 0, 255, 255);
    return texture;
}

static SDL_Texture *blue_target(SDL_Renderer *renderer)
{
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_TARGET, 5, 5);
    require(SDL_SetRenderTarget(renderer, texture) == 0, SDL_GetError());
    SDL_SetRenderDrawColor(renderer, 0, 0, 255, 255);
    SDL_RenderFillRect(renderer, NULL);
    SDL_SetRenderTarget(renderer, NULL);
    return texture;
}

/* Red and green, added. */
static void fill_yellow(SDL_Renderer *renderer)
{
    SDL_SetRenderDrawBlendMode(renderer, SDL_BLENDMODE_ADD);
    for (int red = 0; red <= 255; red += 255) {
        SDL_SetRenderDrawColor(renderer, red, 255 - red, 0, 255);
        SDL_RenderFillRect(renderer, &(SDL_Rect){HALF, 0, HALF, HALF});
    }
}

int main(void)
{
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, "opengl");
    require(SDL_Init(SDL_INIT_VIDEO) == 0, "SDL_Init");
    SDL_Window *window = SDL_CreateWindow("SDL 2's renderer", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    SDL_Renderer *renderer = window ? SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED) : NULL;
    require(renderer != NULL, SDL_GetError());
    SDL_PumpEvents();

    SDL_RenderClear(renderer);
    copy(renderer, blue_target(renderer), 0, 0);
    fill_yellow(renderer);
    copy(renderer, red_video(renderer), 0, HALF);
    copy(renderer, green_image(renderer), HALF, HALF);
    SDL_RenderPresent(renderer);

    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    require(program != 0, "SDL draws with shaders");
    check_screen();
    SDL_DestroyRenderer(renderer);
    SDL_Quit();
    return 0;
}
