/* One small picture that every client draws, and the checks on it. Include a GL header first. */
#ifndef SCENE_H
#define SCENE_H

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SIZE = 64, BLACK = 0x000000, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, WHITE = 0xFFFFFF };

#define CHECK(condition)                                                                                               \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))

static inline void clear_to(unsigned color) {
    glClearColor((color >> 16) / 255.0f, (color >> 8 & 255) / 255.0f, (color & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* Blue, with a red bottom left quarter. A green square lies behind the red one, so it needs a depth buffer. */
static inline void draw_scene(void) {
    glViewport(0, 0, SIZE, SIZE);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    clear_to(BLUE);
    glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 0, 0);
    glTranslatef(0, 0, 0.5f);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 0, 0);
    glLoadIdentity();
    glDisable(GL_DEPTH_TEST);
}

static inline unsigned gl_pixel(int x, int y) {
    unsigned char rgba[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

/* Counts rows from the top, as X does. A 16-bit pixel is widened and a 30-bit one narrowed; an 8-bit one is an index.
 */
static inline unsigned x_pixel(Display *display, Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    unsigned pixel = XGetPixel(image, 0, 0);
    if (image->depth == 30) pixel = (pixel >> 22 & 255) << 16 | (pixel >> 12 & 255) << 8 | (pixel >> 2 & 255);
    if (image->depth == 16)
        pixel = (pixel >> 11) * 255 / 31 << 16 | (pixel >> 5 & 63) * 255 / 63 << 8 | (pixel & 31) * 255 / 31;
    XDestroyImage(image);
    return pixel & 0xFFFFFF;
}

/* The context is ours, and no other OpenGL driver has been loaded. */
static inline void check_renderer(void) {
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    CHECK(renderer && strncmp(renderer, "relicgl", 7) == 0);
    FILE *mappings = fopen("/proc/self/maps", "r");
    CHECK(mappings);
    for (char line[1024]; fgets(line, sizeof line, mappings);)
        CHECK(!strstr(line, "_mesa.so") && !strstr(line, "_dri.so"));
    fclose(mappings);
}

static inline void check_drawn_scene(void) {
    check_renderer();
    CHECK(gl_pixel(SIZE / 4, SIZE / 4) == RED);
    CHECK(gl_pixel(SIZE / 4, SIZE * 3 / 4) == BLUE);
    CHECK(glGetError() == GL_NO_ERROR);
}

static inline int shows_scene(Display *display, Drawable drawable) {
    return x_pixel(display, drawable, SIZE / 4, SIZE * 3 / 4) == RED &&
           x_pixel(display, drawable, SIZE / 4, SIZE / 4) == BLUE &&
           x_pixel(display, drawable, SIZE - 1, SIZE - 1) == BLUE;
}

/* Looks at the window as another program would, giving the server time to take the frame. */
static inline void check_shown_scene(Window window) {
    Display *observer = XOpenDisplay(NULL);
    CHECK(observer);
    for (int tries = 0; !shows_scene(observer, window); tries++) {
        CHECK(tries < 500);
        usleep(10000);
    }
    XCloseDisplay(observer);
}

#endif
