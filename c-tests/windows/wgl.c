/* See wgl.h. */
#include "wgl.h"

static int open_windows;

Window open_plain_window(void) {
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = DefWindowProcA, .lpszClassName = "wgl"});
    HWND window = CreateWindowA("wgl", "", WS_POPUP, 2 * SIDE * open_windows++, 0, SIDE, SIDE, NULL, NULL, NULL, NULL);
    /* Wine would hand an active window to the window manager, and wait for one that is not there. */
    ShowWindow(window, SW_SHOWNOACTIVATE);
    UpdateWindow(window);
    return (Window){window, GetDC(window), NULL};
}

HGLRC start_drawing(HDC dc, int format) {
    CHECK(SetPixelFormat(dc, format, SINGLE_BUFFERED));
    HGLRC context = wglCreateContext(dc);
    CHECK(context && wglMakeCurrent(dc, context));
    return context;
}

Window open_window(const PIXELFORMATDESCRIPTOR *wanted) {
    Window window = open_plain_window();
    window.context = start_drawing(window.dc, ChoosePixelFormat(window.dc, wanted));
    return window;
}

void close_window(Window window) {
    if (window.context) CHECK(wglDeleteContext(window.context));
    ReleaseDC(window.window, window.dc);
    DestroyWindow(window.window);
    open_windows--;
}

void draw_corner(void) {
    clear_to(RED);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, SIDE / 2, SIDE / 2);
    clear_to(GREEN);
    glDisable(GL_SCISSOR_TEST);
}
