/* SDL 2, which opens the library itself. */
#include <SDL.h>
#include <SDL_opengl.h>
#include <SDL_syswm.h>

#include "scene.h"

int main(void) {
    CHECK(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_GL_SetAttribute(SDL_GL_ACCELERATED_VISUAL, 1);
    SDL_Window *window = SDL_CreateWindow("SDL 2", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    CHECK(window && SDL_GL_CreateContext(window));
    CHECK(SDL_GL_SetSwapInterval(0) == 0 && SDL_GL_GetSwapInterval() == 0);
    glGetError(); /* On EGL, SDL itself asks for a version number that OpenGL 3.0 introduced. */
    draw_scene();
    check_drawn_scene();
    SDL_GL_SwapWindow(window);

    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    CHECK(SDL_GetWindowWMInfo(window, &system));
    check_shown_scene(system.info.x11.window);
    SDL_Quit();
    return 0;
}
