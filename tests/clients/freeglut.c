/* freeglut; with the argument "index", in colour-index mode. */
#include <GL/freeglut.h>
#include <GL/glx.h>

#include "scene.h"

static void display_rgba(void) {
    draw_scene();
    check_drawn_scene();
    glutSwapBuffers();
    check_shown_scene(glXGetCurrentDrawable());
    exit(0);
}

static void display_index(void) {
    glClearIndex(5);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(-1, -1, 0, 0);
    check_renderer();
    glutSwapBuffers();
    CHECK(x_pixel(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 0, SIZE - 1) == 200);
    CHECK(x_pixel(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 0, 0) == 5);
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    int is_index = argc > 1 && strcmp(argv[1], "index") == 0;
    glutInitDisplayMode((is_index ? GLUT_INDEX : GLUT_RGBA) | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("freeglut");
    glutDisplayFunc(is_index ? display_index : display_rgba);
    glutMainLoop();
    return 1;
}
