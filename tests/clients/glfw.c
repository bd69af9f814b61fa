/* GLFW, through GLX or, with an argument, EGL. It tries a 3.3 context first, as many programs do. */
#define GLFW_EXPOSE_NATIVE_X11
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

#include "scene.h"

static GLFWwindow *open_window(int api, int major, int minor) {
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, api);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    return glfwCreateWindow(SIZE, SIZE, "GLFW", NULL, NULL);
}

int main(int argc, char **argv) {
    int api = argc > 1 && strcmp(argv[1], "egl") == 0 ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API;
    CHECK(glfwInit());
    CHECK(!open_window(api, 4, 5));
    GLFWwindow *window = open_window(api, 1, 5);
    CHECK(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    draw_scene();
    check_drawn_scene();
    glfwSwapBuffers(window);
    check_shown_scene(glfwGetX11Window(window));
    glfwTerminate();
    return 0;
}
