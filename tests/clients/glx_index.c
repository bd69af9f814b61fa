/* A colour-index visual on an 8-bit screen, with the program's own colormap. */
#include <GL/glx.h>

#include "glx_window.h"

enum { BLUE_INDEX = 5, RED_INDEX = 200 };

int main(void) {
    struct gl_window gl = OPEN_GL_WINDOW(GLX_BUFFER_SIZE, 8, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1);
    CHECK(gl.visual->class == PseudoColor);
    Colormap colormap = XCreateColormap(gl.display, gl.window, gl.visual->visual, AllocAll);
    XStoreColor(gl.display, colormap,
                &(XColor){.pixel = BLUE_INDEX, .blue = 0xFFFF, .flags = DoRed | DoGreen | DoBlue});
    XStoreColor(gl.display, colormap, &(XColor){.pixel = RED_INDEX, .red = 0xFFFF, .flags = DoRed | DoGreen | DoBlue});
    XSetWindowColormap(gl.display, gl.window, colormap);

    GLint bits = 0;
    glGetIntegerv(GL_INDEX_BITS, &bits);
    CHECK(bits == 8);
    check_renderer();
    glClearIndex(BLUE_INDEX);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(RED_INDEX);
    glRectf(-1, -1, 0, 0);
    swap(gl);
    CHECK(shown(gl, 0, SIZE - 1) == RED_INDEX && shown(gl, 0, 0) == BLUE_INDEX);
    return 0;
}
