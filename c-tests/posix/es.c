/* Where OpenGL ES 3.0 differs from desktop OpenGL. */
#include "framebuffers.h"
#include "shaders.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

/* A test that runs in a new context of OpenGL ES, on a cleared pbuffer SIDE pixels square. */
#define ES_TEST(name)                                                                                                  \
    static void name##_body(void);                                                                                     \
    TEST_WITHOUT_CONTEXT(name) { run_in_es(name##_body); }                                                             \
    static void name##_body(void)

static void run_in_es(void (*body)(void)) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    CHECK(eglInitialize(display, NULL, NULL));
    CHECK(eglChooseConfig(display, INTS(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE), &config, 1,
                          &count));
    EGLContext context = eglCreateContext(display, config, NULL, INTS(EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE));
    EGLSurface surface = eglCreatePbufferSurface(display, config, INTS(EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE));
    CHECK(eglMakeCurrent(display, surface, surface, context));
    glClear(GL_COLOR_BUFFER_BIT);
    body();
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK(eglReleaseThread() && eglTerminate(display));
}

/* Exactly the pixels of this rectangle have been drawn to. Then they are cleared. */
static void check_drawn(int left, int bottom, int right, int top) {
    uint32_t pixels[SIDE][SIDE];
    int wrong = 0;
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            wrong += (pixels[y][x] != 0) != (x >= left && x < right && y >= bottom && y < top);
    check(HERE, !wrong, "%d pixels differ from (%d, %d) to (%d, %d)", wrong, left, bottom, right, top);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Vertices are window positions, and the viewport runs from 16 to 48 both ways. */
static void draw_in_viewport(GLenum mode, int count, const GLfloat *positions) {
    use_program(
        "attribute vec3 at; void main() { gl_Position = vec4(at.xy / 16.0 - 2.0, at.z, 1); gl_PointSize = 8.0; }",
        PAINT_GREEN);
    glViewport(16, 16, 32, 32);
    glEnableVertexAttribArray(attribute("at"));
    glVertexAttribPointer(attribute("at"), 3, GL_FLOAT, GL_FALSE, 0, positions);
    glDrawArrays(mode, 0, count);
}

ES_TEST(only_the_near_and_far_planes_clip_points) {
    draw_in_viewport(GL_POINTS, 1, FLOATS(14, 30, 0));
    check_drawn(16, 26, 18, 34);
    draw_in_viewport(GL_POINTS, 2, FLOATS(49, 50, 0, 30, 30, 1.5));
    check_drawn(45, 46, 48, 48);
    draw_in_viewport(GL_POINTS, 1, FLOATS(17, 30, 0));
    check_drawn(16, 26, 21, 34);
    draw_in_viewport(GL_POINTS, 2, FLOATS(1e9, 30, 0, 8, 30, 0));
    check_drawn(0, 0, 0, 0);
}

ES_TEST(only_the_near_and_far_planes_clip_lines) {
    glLineWidth(7);
    draw_in_viewport(GL_LINES, 2, FLOATS(20.5, 14.5, 0, 30.5, 14.5, 0));
    check_drawn(20, 16, 30, 18);
    draw_in_viewport(GL_LINES, 2, FLOATS(49.5, -1e6, 0, 49.5, 1e6, 0));
    check_drawn(46, 16, 48, 48);
    draw_in_viewport(GL_LINES, 2, FLOATS(0.5, 30.5, 0, 60.5, 30.5, 2));
    check_drawn(16, 27, 30, 34);
}

ES_TEST(floats_are_blended) {
    GLfloat pixel[4];
    CHECK(has_extension("GL_EXT_float_blend"));
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0);
    glClearBufferfv(GL_COLOR, 0, FLOATS(1, 2, 3, 4));
    use_program(COVER_VIEWPORT(300 es),
                GLSL(
                    300 es, out highp vec4 color; void main() { color = vec4(-8, 8, 0.5, 0); }));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    CHECK_VALUES(pixel, -7, 10, 3.5, 4);
}

/* The bound 2D texture has this colour at a texel, as a shader finds it. */
static void check_texel(int x, int y, const double expected[4]) {
    GLfloat found[4];
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0);
    use_program(COVER_VIEWPORT(300 es), GLSL(
                                            300 es, uniform highp sampler2D image; out highp vec4 color;
                                            void main() { color = texelFetch(image, ivec2(gl_FragCoord), 0); }));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, found);
    CHECK_VALUES_NEAR(found, 0.01, expected[0], expected[1], expected[2], expected[3]);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

ES_TEST(every_compressed_format_is_listed) {
    GLint listed[64] = {0};
    int s3tc = 0, rgtc = 0, all = 0;
    CHECK_EQUAL(get_integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS), 4 + 4 + 1 + 10);
    glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, listed);
    FOR_EACH(name, listed) {
        all += *name != 0;
        s3tc += *name >= GL_COMPRESSED_RGB_S3TC_DXT1_EXT && *name <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
        rgtc += *name >= GL_COMPRESSED_RED_RGTC1 && *name <= GL_COMPRESSED_SIGNED_RG_RGTC2;
    }
    CHECK(s3tc == 4 && rgtc == 4 && all == 19);
}

ES_TEST(s3tc_is_made_of_rgb_or_rgba_pixels_but_never_copied) {
    GLubyte red[4 * 8][3] = {{0}};
    GLfloat blue[4 * 4][4] = {{0}};
    FOR_EACH(pixel, red) (*pixel)[0] = 255;
    FOR_EACH(pixel, blue) (*pixel)[2] = (*pixel)[3] = 1;
    for (GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT; format <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT; format++) {
        describe_case("format %#x", format);
        new_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, format, 8, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, red);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 4, 4, GL_RGBA, GL_FLOAT, blue);
        CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 4, GL_RGBA, GL_FLOAT, blue));
        CHECK_ERROR(GL_INVALID_OPERATION,
                    glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RG, GL_UNSIGNED_BYTE, red));
        CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
        CHECK_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, 4, 4, 0));
        CHECK_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
        check_texel(3, 0, DOUBLES(1, 0, 0, 1));
        check_texel(4, 3, DOUBLES(0, 0, 1, 1));
        CHECK_ERROR(GL_NO_ERROR,
                    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format, 4, 4, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, red));
        CHECK_ERROR(GL_INVALID_OPERATION,
                    glTexImage3D(GL_TEXTURE_3D, 0, format, 4, 4, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, red));
    }
}

ES_TEST(s3tc_blocks_fill_immutable_storage) {
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 4, 4);
    /* Blue and green, in the order that makes code 3 transparent. */
    const GLubyte *block = BYTES(0x1f, 0, 0xe0, 0x07, 0xe4, 0, 0, 0);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, block);
    check_texel(2, 0, DOUBLES(0, 0.5, 0.5, 1));
    check_texel(3, 0, DOUBLES(0, 0, 0, 0));
    CHECK_ERROR(GL_INVALID_ENUM,
                glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 4, 4, 0, 8, block));
}

ES_TEST(rgtc_is_made_of_bytes_of_its_own_components_and_sign) {
    GLbyte pixels[4 * 4 * 2];
    memset(pixels, -127, sizeof pixels);
    new_texture(GL_TEXTURE_2D);
    for (int i = 0; i < 4; i++) {
        GLenum format = GL_COMPRESSED_RED_RGTC1 + i;
        double value = i & 1 ? -1 : 129 / 255.0;
        for (int given = 0; given < 4; given++) {
            describe_case("format %#x, pixels %d", format, given);
            CHECK_ERROR(given == i ? GL_NO_ERROR : GL_INVALID_OPERATION,
                        glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, given & 2 ? GL_RG : GL_RED,
                                     given & 1 ? GL_BYTE : GL_UNSIGNED_BYTE, pixels));
        }
        check_texel(1, 2, DOUBLES(value, i & 2 ? value : 0, 0, 1));
        CHECK_ERROR(i & 1 ? GL_INVALID_OPERATION : GL_NO_ERROR,
                    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
        if (!(i & 1)) check_texel(1, 2, DOUBLES(0, 0, 0, 1));
    }
}

/* EGL 1.5, sections 3.5.2 and 3.5.6. */
ES_TEST(a_pbuffer_that_is_no_texture_takes_mipmap_attributes_without_effect) {
    EGLDisplay display = eglGetCurrentDisplay();
    EGLConfig config;
    EGLint value;
    CHECK(eglChooseConfig(display, INTS(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE), &config, 1, &value));
    EGLSurface surface = eglCreatePbufferSurface(display, config, INTS(EGL_WIDTH, 8, EGL_MIPMAP_TEXTURE, 1, EGL_NONE));
    CHECK(eglSurfaceAttrib(display, surface, EGL_MIPMAP_LEVEL, 2));
    CHECK(eglQuerySurface(display, surface, EGL_MIPMAP_TEXTURE, &value) && value == EGL_TRUE);
    CHECK(eglQuerySurface(display, surface, EGL_MIPMAP_LEVEL, &value) && value == 2);
    CHECK(eglQuerySurface(display, surface, EGL_WIDTH, &value) && value == 8);
}
