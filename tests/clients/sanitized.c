/* Built with AddressSanitizer. */
#include <GL/gl.h>

#include "scene.h"

int main(void) {
    draw_scene();
    check_drawn_scene();
    return 0;
}
