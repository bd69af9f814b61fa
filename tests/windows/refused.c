/* Asks for an OpenGL that relicgl lacks, and gives up. With an argument it keeps a context of the older kind. */
#include <windows.h>

#include <GL/gl.h>
#include <GL/wglext.h>

int main(int argc, char **argv) {
    (void)argv;
    HDC dc = GetDC(CreateWindowA("STATIC", "", WS_POPUP, 0, 0, 64, 64, NULL, NULL, NULL, NULL));
    PIXELFORMATDESCRIPTOR wanted = {.nSize = sizeof wanted, .nVersion = 1, .dwFlags = PFD_DRAW_TO_WINDOW};
    if (!SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted)) return 1;
    /* On Windows a program needs one context to ask for another. */
    HGLRC first = wglCreateContext(dc);
    if (!wglMakeCurrent(dc, first)) return 1;
    PFNWGLCREATECONTEXTATTRIBSARBPROC create = (void *)wglGetProcAddress("wglCreateContextAttribsARB");
    if (create(dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 4, WGL_CONTEXT_MINOR_VERSION_ARB, 5, 0})) return 1;
    if (argc > 1) {
        glClear(GL_COLOR_BUFFER_BIT);
    } else {
        wglDeleteContext(first);
    }
    return 0;
}
