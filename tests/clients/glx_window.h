/* A window with a current GLX context. Include GL/glx.h first. */
#ifndef GLX_WINDOW_H
#define GLX_WINDOW_H

#include "window.h"

struct gl_window {
    Display *display;
    XVisualInfo *visual;
    Window window;
    GLXContext context;
};

/* The arguments are for glXChooseVisual. */
#define OPEN_GL_WINDOW(...) open_gl_window((int[]){__VA_ARGS__, None})
#define OPEN_USUAL_WINDOW() OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1)

static inline struct gl_window open_gl_window(int *attributes) {
    struct gl_window gl = {.display = open_display()};
    gl.visual = glXChooseVisual(gl.display, DefaultScreen(gl.display), attributes);
    CHECK(gl.visual);
    gl.window = show_window(gl.display, gl.visual, 0);
    gl.context = glXCreateContext(gl.display, gl.visual, NULL, True);
    CHECK(glXMakeCurrent(gl.display, gl.window, gl.context));
    return gl;
}

static inline void swap(struct gl_window gl) { glXSwapBuffers(gl.display, gl.window); }

static inline unsigned shown(struct gl_window gl, int x, int y) { return x_pixel(gl.display, gl.window, x, y); }

static inline void show_and_check_scene(struct gl_window gl) {
    draw_scene();
    check_drawn_scene();
    swap(gl);
    CHECK(shows_scene(gl.display, gl.window));
}

#endif
