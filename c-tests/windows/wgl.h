/* What the tests of WGL share. They go through gdi32's pixel format functions, and look at pixels through GDI. */
#ifndef WGL_H
#define WGL_H

#include "harness.h"

#define WGL_WGLEXT_PROTOTYPES
#include <GL/wglext.h>

/* A function of a WGL extension. */
#define EXTENSION(name) ((__typeof__(name) *)load_function(#name))

/* The call returns zero and leaves this error. */
#define CHECK_FAILS(error, call) (SetLastError(0), CHECK(!(call) && GetLastError() == (error)))

#define DESCRIPTOR(flags, ...)                                                                                         \
    (&(PIXELFORMATDESCRIPTOR){                                                                                         \
        .nSize = sizeof(PIXELFORMATDESCRIPTOR), .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL | (flags), __VA_ARGS__})
#define SINGLE_BUFFERED DESCRIPTOR(PFD_DRAW_TO_WINDOW, .cColorBits = 24)
#define DOUBLE_BUFFERED DESCRIPTOR(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .cColorBits = 24)

#define GDI_RED RGB(255, 0, 0)
#define GDI_GREEN RGB(0, 255, 0)
#define GDI_BLUE RGB(0, 0, 255)

typedef struct {
    HWND window;
    HDC dc;
    HGLRC context;
} Window;

/* A visible window, SIDE pixels square, beside those that are still open. It has no pixel format. */
Window open_plain_window(void);
/* The same with a format, and with a context that is current. */
Window open_window(const PIXELFORMATDESCRIPTOR *wanted);
/* Gives the device a format and a context, and makes that current. */
HGLRC start_drawing(HDC dc, int format);
void close_window(Window window);
/* Clears to red, and the bottom left quarter of SIDE pixels square to green. */
void draw_corner(void);

#endif
