/* SDL 2, which opens the library itself. An argument names one of its own renderers to draw with. */
#include <SDL.h>
#include <SDL_opengl.h>
#include <SDL_syswm.h>

#include "scene.h"

static void draw_directly(SDL_Window *window) {
    CHECK(SDL_GL_CreateContext(window));
    CHECK(SDL_GL_SetSwapInterval(0) == 0 && SDL_GL_GetSwapInterval() == 0);
    draw_scene();
    check_drawn_scene();
    SDL_GL_SwapWindow(window);
}

static void draw_with_renderer(SDL_Window *window, const char *driver) {
    SDL_RendererInfo info;
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, driver);
    SDL_Renderer *renderer = SDL_CreateRenderer(window, -1, 0);
    CHECK(renderer && SDL_GetRendererInfo(renderer, &info) == 0 && strcmp(info.name, driver) == 0);
    check_renderer();
    SDL_Texture *red = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC, 1, 1);
    SDL_UpdateTexture(red, NULL, &(Uint32){RED}, sizeof(Uint32));
    SDL_SetRenderDrawColor(renderer, 0, 0, 255, 255);
    SDL_RenderClear(renderer);
    SDL_RenderCopy(renderer, red, NULL, &(SDL_Rect){0, SIZE / 2, SIZE / 2, SIZE / 2});
    SDL_RenderPresent(renderer);
}

int main(int argc, char **argv) {
    CHECK(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_GL_SetAttribute(SDL_GL_ACCELERATED_VISUAL, 1);
    SDL_Window *window = SDL_CreateWindow("SDL 2", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    CHECK(window);
    if (argc > 1) draw_with_renderer(window, argv[1]);
    else draw_directly(window);

    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    CHECK(SDL_GetWindowWMInfo(window, &system));
    check_shown_scene(system.info.x11.window);
    SDL_Quit();
    return 0;
}
