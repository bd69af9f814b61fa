/* GLU, linked as CMake links it: with libOpenGL and libGLX. The scene is a texture on a disc. */
#include <GL/glu.h>
#include <GL/glx.h>

#include "glx_window.h"

int main(void) {
    static GLubyte image[30][30][3];
    struct gl_window gl = OPEN_USUAL_WINDOW();
    for (int y = 0; y < 30; y++) {
        for (int x = 0; x < 30; x++) image[y][x][x < 15 && y < 15 ? 0 : 2] = 255;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 30, 30, GL_RGB, GL_UNSIGNED_BYTE, image) == 0);
    glEnable(GL_TEXTURE_2D);
    gluOrtho2D(-1, 1, -1, 1);
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricTexture(quadric, GL_TRUE);
    gluDisk(quadric, 0, 2, 24, 3);
    check_drawn_scene();
    swap(gl);
    CHECK(shows_scene(gl.display, gl.window));
    return 0;
}
