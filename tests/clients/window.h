/* Plain Xlib windows, and a main function that runs one named case. */
#ifndef WINDOW_H
#define WINDOW_H

#include "scene.h"

static inline Display *open_display(void) {
    Display *display = XOpenDisplay(NULL);
    CHECK(display);
    return display;
}

/* Mapped and visible, at `left`, with an empty event queue. */
static inline Window show_window(Display *display, const XVisualInfo *visual, int left) {
    Window root = RootWindow(display, visual->screen);
    XSetWindowAttributes attributes = {.override_redirect = True};
    attributes.colormap = XCreateColormap(display, root, visual->visual, AllocNone);
    Window window = XCreateWindow(display, root, left, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
                                  CWOverrideRedirect | CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, True);
    return window;
}

static inline void fill_with_x(Display *display, Drawable drawable, unsigned long pixel, int size) {
    XGCValues values = {.foreground = pixel};
    GC pen = XCreateGC(display, drawable, GCForeground, &values);
    XFillRectangle(display, drawable, pen, 0, 0, size, size);
    XFreeGC(display, pen);
}

struct test_case {
    const char *name;
    void (*run)(void);
};
#define CASE(function)                                                                                                 \
    { #function, function }

/* With no argument it lists the cases. */
#define RUN_CASES(...)                                                                                                 \
    int main(int argc, char **argv) {                                                                                  \
        const struct test_case cases[] = {__VA_ARGS__};                                                                \
        for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {                                                    \
            if (argc < 2) puts(cases[i].name);                                                                         \
            else if (strcmp(argv[1], cases[i].name) == 0) return cases[i].run(), 0;                                    \
        }                                                                                                              \
        return argc > 1;                                                                                               \
    }

#endif
