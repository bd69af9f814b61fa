/* OpenGL ES, as a program links it: with libGLESv2, and with the system's headers or ours. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                                               \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))

static void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

int main(void) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count = 0, api = 0;
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE};
    CHECK(eglInitialize(display, NULL, NULL) && eglQueryAPI() == EGL_OPENGL_ES_API);
    CHECK(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    /* With no version it means OpenGL ES 1, which no later one serves. */
    CHECK(!eglCreateContext(display, config, NULL, NULL) && eglGetError() == EGL_BAD_MATCH);
    EGLContext context = eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE});
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE});
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK(eglQueryContext(display, context, EGL_CONTEXT_CLIENT_TYPE, &api) && api == EGL_OPENGL_ES_API);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 3.0 relicgl", 21) == 0);
    CHECK(strcmp((const char *)glGetString(GL_SHADING_LANGUAGE_VERSION), "OpenGL ES GLSL ES 3.00") == 0);

    /* Sprites and the shader's point size need no switch, and a linear surface is not encoded. */
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "attribute vec4 at; void main() { gl_Position = at; gl_PointSize = 4.0; }");
    attach(program, GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(gl_PointCoord, 0.2, 1.0); }");
    glLinkProgram(program);
    glUseProgram(program);
    glDrawArrays(GL_POINTS, 0, 1);
    GLubyte pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK(glGetError() == GL_NO_ERROR && pixel[0] == 32 && pixel[1] == 223 && pixel[2] == 51);

    glEnable(GL_TEXTURE_2D);
    CHECK(glGetError() == GL_INVALID_ENUM);
    ((void (*)(GLenum))eglGetProcAddress("glLogicOp"))(0x1503);
    CHECK(glGetError() == GL_INVALID_OPERATION);
    return 0;
}
