/* GLEW, which must find every function of what is advertised. */
#include <GL/glew.h>
#include <GL/glxew.h>

#include "glx_window.h"

int main(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    CHECK(glewInit() == GLEW_OK);
    CHECK(GLEW_VERSION_3_3 && !GLEW_VERSION_4_0 && GLEW_ARB_imaging && GLEW_ARB_framebuffer_object);
    CHECK(GLXEW_VERSION_1_4 && GLXEW_ARB_create_context && GLXEW_EXT_swap_control);
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    CHECK(buffer != 0);
    show_and_check_scene(gl);
    return 0;
}
