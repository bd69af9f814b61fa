/* Opens the library that its argument names, and draws through that handle alone. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <dlfcn.h>

#include "window.h"

#define CALL(function) ((__typeof__(function) *)dlsym(library, #function))

int main(int argc, char **argv) {
    void *library = argc > 1 ? dlopen(argv[1], RTLD_NOW) : NULL;
    CHECK(library);
    Display *display = open_display();
    XVisualInfo *visual = CALL(glXChooseVisual)(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window window = show_window(display, visual, 0);
    GLXContext context = CALL(glXCreateContext)(display, visual, NULL, True);
    for (int round = 0; round < 2; round++) {
        CHECK(CALL(glXMakeCurrent)(display, window, context) && CALL(glXGetCurrentDisplay)() == display);
        const char *vendor = (const char *)CALL(glGetString)(GL_VENDOR);
        CHECK(vendor && strcmp(vendor, "relicgl") == 0);
        CALL(glClearColor)(0, round, !round, 1);
        CALL(glClear)(GL_COLOR_BUFFER_BIT);
        CALL(glXSwapBuffers)(display, window);
        CALL(glXWaitX)();
        CHECK(x_pixel(display, window, 0, 0) == (round ? GREEN : BLUE));
        CHECK(CALL(glXMakeCurrent)(display, None, NULL));
    }
    return dlclose(library);
}
