/* Programs that ask for more than there is. The variable API names the window system: glx, egl or osmesa. */
#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#include <EGL/egl.h>
#include <GL/glx.h>
#include <GL/osmesa.h>

#include "window.h"

static int ignore_error(Display *display, XErrorEvent *error) { return (void)display, (void)error, 0; }

static void *create_context(int major, int minor) {
    const char *api = getenv("API");
    int count;
    if (strcmp(api, "osmesa") == 0) {
        const int wanted[] = {OSMESA_CONTEXT_MAJOR_VERSION, major, OSMESA_CONTEXT_MINOR_VERSION, minor, 0};
        return OSMesaCreateContextAttribs(wanted, NULL);
    }
    if (strcmp(api, "egl") == 0) {
        EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
        CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
        const EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor, EGL_NONE};
        return eglCreateContext(display, NULL, NULL, wanted);
    }
    Display *display = open_display();
    XSetErrorHandler(ignore_error);
    const int wanted[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor, None};
    return glXCreateContextAttribsARB(display, *glXGetFBConfigs(display, 0, &count), NULL, True, wanted);
}

static void gives_up(void) { CHECK(!create_context(4, 6) && !create_context(4, 5)); }

/* `_exit` stands for a crash: no handler runs. */
static void goes_on_without_a_context(void) {
    gives_up();
    glGetString(GL_VERSION);
    glClear(GL_COLOR_BUFFER_BIT);
    _exit(0);
}

/* It waits for its standard input to close. */
static void stays_black(void) {
    gives_up();
    getchar();
    _exit(0);
}

static void falls_back(void) {
    gives_up();
    CHECK(create_context(1, 2));
}

static void has_one_already(void) {
    CHECK(create_context(1, 2));
    gives_up();
}

static void calls_absent_commands(void) {
    glDispatchCompute(1, 1, 1);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(0);
}

static void wants_es(void) { CHECK(!eglBindAPI(EGL_OPENGL_ES_API)); }

/* GLSL 1.10 converts no integer to a float. */
static void has_a_careless_shader(void) {
    const char *source = "void main() {\nfloat whole = 1;\n}";
    GLint is_compiled = 0;
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
    CHECK(is_compiled);
}

RUN_CASES(CASE(gives_up), CASE(goes_on_without_a_context), CASE(stays_black), CASE(falls_back), CASE(has_one_already),
          CASE(calls_absent_commands), CASE(wants_es), CASE(has_a_careless_shader))
