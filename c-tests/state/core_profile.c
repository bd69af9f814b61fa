/* What the core profile removes (OpenGL 3.3, appendix E). */
#include "shaders.h"

/* A test that runs in a core context. */
#define CORE_TEST(name)                                                                                                \
    static void name##_body(void);                                                                                     \
    TEST(name) {                                                                                                       \
        Context *usual = context_current(), *core = context_create_core();                                             \
        context_make_current(core);                                                                                    \
        name##_body();                                                                                                 \
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);                                                                        \
        context_make_current(usual);                                                                                   \
        context_destroy(core);                                                                                         \
    }                                                                                                                  \
    static void name##_body(void)

CORE_TEST(removed_commands_and_enumerants_are_refused) {
    CHECK_STATE(GL_CONTEXT_PROFILE_MASK, GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK_ERROR(GL_INVALID_OPERATION, glBegin(GL_POINTS));
    CHECK_ERROR(GL_INVALID_OPERATION, glColor3f(1, 1, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glLoadIdentity());
    CHECK_ERROR(GL_INVALID_OPERATION, glPixelTransferf(GL_RED_SCALE, 2));
    CHECK_ERROR(GL_INVALID_OPERATION, CHECK_EQUAL(glGenLists(1), 0));
    CHECK_ERROR(GL_INVALID_ENUM, glEnable(GL_LIGHTING));
    CHECK_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_2D));
    CHECK_ERROR(GL_INVALID_ENUM, glIsEnabled(GL_VERTEX_ARRAY));
    CHECK_ERROR(GL_INVALID_ENUM, get_integer(GL_MAX_LIGHTS));
    CHECK_ERROR(GL_INVALID_ENUM, glHint(GL_FOG_HINT, GL_NICEST));
    CHECK_ERROR(GL_INVALID_ENUM, glPolygonMode(GL_FRONT, GL_LINE));
    CHECK_ERROR(GL_INVALID_VALUE, glClear(GL_ACCUM_BUFFER_BIT));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindBuffer(GL_ARRAY_BUFFER, 7));
}

CORE_TEST(extensions_are_listed_one_by_one) {
    int count = get_integer(GL_NUM_EXTENSIONS), debug = 0, imaging = 0;
    for (int index = 0; index < count; index++) {
        debug += strcmp((const char *)glGetStringi(GL_EXTENSIONS, index), "GL_KHR_debug") == 0;
        imaging += strcmp((const char *)glGetStringi(GL_EXTENSIONS, index), "GL_ARB_imaging") == 0;
    }
    CHECK(debug == 1 && imaging == 0);
    CHECK_ERROR(GL_INVALID_VALUE, glGetStringi(GL_EXTENSIONS, count));
    CHECK_ERROR(GL_INVALID_ENUM, glGetString(GL_EXTENSIONS));
}

CORE_TEST(drawing_needs_an_array_object_but_no_array) {
    GLuint object;
    GLubyte pixel[4];
    use_program(COVER_VIEWPORT(330), GLSL(
                                         330, out vec4 color; void main() { color = vec4(0, 1, 0, 1); }));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_TRIANGLES, 0, 3));
    glGenVertexArrays(1, &object);
    glBindVertexArray(object);
    CHECK_ERROR(GL_INVALID_ENUM, glDrawArrays(GL_QUADS, 0, 4));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(SIDE - 1, SIDE - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK_VALUES(pixel, 0, 255, 0, 255);
}

CORE_TEST(a_signed_buffer_keeps_negative_colors) {
    GLuint object, framebuffer;
    GLbyte texel[4];
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8_SNORM, 1, 1);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, get_integer(GL_TEXTURE_BINDING_2D), 0);
    glClearColor(-1, -0.2, 0.2, -3);
    glClear(GL_COLOR_BUFFER_BIT);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_BYTE, texel);
    CHECK_VALUES(texel, -127, -25, 25, -127);

    use_program(COVER_VIEWPORT(330), GLSL(
                                         330, out vec4 color; void main() { color = vec4(-0.2, -3, 3, 0.2); }));
    glGenVertexArrays(1, &object);
    glBindVertexArray(object);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_BYTE, texel);
    CHECK_VALUES(texel, -25, -127, 127, 25);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_BYTE, texel);
    CHECK_VALUES(texel, -50, -127, 127, 50);
}
