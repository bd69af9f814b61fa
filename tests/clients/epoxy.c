/* libepoxy, which opens the libraries by name and parses their versions. */
#include <epoxy/gl.h>
#include <epoxy/glx.h>

#include "glx_window.h"

int main(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    CHECK(epoxy_gl_version() == 33 && epoxy_glx_version(gl.display, 0) == 14);
    show_and_check_scene(gl);
    return 0;
}
