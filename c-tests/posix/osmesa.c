/* The OSMesa API. */
#include "harness.h"

static OSMesaContext bind_new(GLenum format, int depth_bits, void *pixels, int width, int height) {
    OSMesaContext context = OSMesaCreateContextExt(format, depth_bits, 0, 0, NULL);
    GLenum type = format == OSMESA_RGB_565 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE;
    CHECK(OSMesaMakeCurrent(context, pixels, type, width, height));
    return context;
}

static GLint osmesa_integer(GLint name) {
    GLint value = -1;
    OSMesaGetIntegerv(name, &value);
    return value;
}

TEST_WITHOUT_CONTEXT(each_format_lays_out_the_callers_memory) {
    static const struct {
        GLenum format;
        int size;
        GLubyte bytes[4];
        uint32_t read_back;
    } formats[] = {
        {OSMESA_RGBA, 4, {0x10, 0x41, 0xce, 0x80}, 0x1041ce80}, {OSMESA_BGRA, 4, {0xce, 0x41, 0x10, 0x80}, 0x1041ce80},
        {OSMESA_ARGB, 4, {0x80, 0x10, 0x41, 0xce}, 0x1041ce80}, {OSMESA_RGB, 3, {0x10, 0x41, 0xce}, 0x1041ceff},
        {OSMESA_BGR, 3, {0xce, 0x41, 0x10}, 0x1041ceff},        {OSMESA_RGB_565, 2, {0x19, 0x12}, 0x1041ceff},
    };
    enum { WIDTH = 19, HEIGHT = 3 };
    uint32_t image[WIDTH * HEIGHT];
    FOR_EACH(pixel, image) *pixel = 0x1041ce80;
    FOR_EACH(each, formats)
        for (int method = 0; method < 3; method++) {
            describe_case("format 0x%x, method %d", each->format, method);
            GLubyte *pixels = allocate_guarded(COUNT(image) * each->size, GUARD_AFTER);
            OSMesaContext context = bind_new(each->format, 0, pixels, WIDTH, HEIGHT);
            glDisable(GL_DITHER);
            set_color(image[0]);
            if (method == 0) clear_to(image[0]);
            if (method == 1) fill_viewport(0);
            if (method == 2) glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, image);
            glFinish();
            for (int i = 0; i < COUNT(image); i++) CHECK_SAME_BYTES(pixels + i * each->size, each->bytes, each->size);
            CHECK_PIXEL(WIDTH - 1, HEIGHT - 1, each->read_back);
            CHECK_STATE(GL_ALPHA_BITS, each->size == 4 ? 8 : 0);
            CHECK_STATE(GL_GREEN_BITS, each->size == 2 ? 6 : 8);
            CHECK_EQUAL(osmesa_integer(OSMESA_FORMAT), each->format);
            OSMesaDestroyContext(context);
        }
}

TEST_WITHOUT_CONTEXT(an_image_may_hold_shorts_or_floats_in_each_order) {
    static const struct {
        GLenum format;
        int count, order[4];
    } formats[] = {
        {OSMESA_RGBA, 4, {0, 1, 2, 3}}, {OSMESA_BGRA, 4, {2, 1, 0, 3}}, {OSMESA_ARGB, 4, {3, 0, 1, 2}},
        {OSMESA_RGB, 3, {0, 1, 2}},     {OSMESA_BGR, 3, {2, 1, 0}},
    };
    enum { WIDTH = 19, HEIGHT = 3 };
    const GLushort color[4] = {1, 1000, 40000, 65534};
    GLushort image[WIDTH * HEIGHT][4];
    FOR_EACH(pixel, image) memcpy(pixel, color, sizeof color);
    FOR_EACH(each, formats)
        for (int way = 0; way < 6; way++) {
            describe_case("format 0x%x, way %d", each->format, way);
            GLenum type = way % 2 ? GL_FLOAT : GL_UNSIGNED_SHORT;
            int size = way % 2 ? 4 : 2, count = COUNT(image) * each->count;
            void *pixels = allocate_guarded(count * size, GUARD_AFTER);
            OSMesaContext context = OSMesaCreateContext(each->format, NULL);
            CHECK(OSMesaMakeCurrent(context, pixels, type, WIDTH, HEIGHT));
            glColor4usv(color);
            glClearColor(color[0] / 65535., color[1] / 65535., color[2] / 65535., color[3] / 65535.);
            if (way / 2 == 0) glClear(GL_COLOR_BUFFER_BIT);
            if (way / 2 == 1) fill_viewport(0);
            if (way / 2 == 2) glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_SHORT, image);
            glFinish();
            for (int i = 0; i < count; i++) {
                double found = way % 2 ? ((GLfloat *)pixels)[i] * 65535. : ((GLushort *)pixels)[i];
                CHECK_NEAR(found, color[each->order[i % each->count]], 0.02);
            }
            CHECK_STATE(GL_GREEN_BITS, 8 * size);
            CHECK_STATE(GL_RGBA_FLOAT_MODE_ARB, type == GL_FLOAT);
            CHECK_EQUAL(osmesa_integer(OSMESA_TYPE), type);
            OSMesaDestroyContext(context);
        }
}

TEST_WITHOUT_CONTEXT(a_float_image_is_clamped_only_on_request_and_the_depths_outlast_its_type) {
    static GLfloat floats[4] = {2, -1, 0, 0};
    static GLubyte bytes[4];
    OSMesaContext context = bind_new(OSMESA_RGBA, 24, bytes, 1, 1);
    glClearDepth(0.25);
    clear_all();
    CHECK(OSMesaMakeCurrent(context, floats, GL_FLOAT, 1, 1));
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(3, -3, 0.5, 1));
    glFinish();
    CHECK_VALUES(floats, 5, -4, 0.5, 1);
    OSMesaColorClamp(GL_TRUE);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(3, -3, 0.5, 1));
    glFinish();
    CHECK_VALUES(floats, 6, -4, 1, 2);
    CHECK(!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGB_565, NULL), floats, GL_FLOAT, 1, 1));
}

TEST_WITHOUT_CONTEXT(binding_the_same_image_again_finishes_drawing_and_keeps_the_depths) {
    static GLubyte pixels[8];
    OSMesaContext context = bind_new(OSMESA_RGBA, 24, pixels, 2, 1);
    glEnable(GL_DEPTH_TEST);
    clear_all();
    set_color(RED);
    fill_viewport(-0.5f);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 2, 1));
    CHECK_SAME_BYTES(pixels, PICTURE("rr"), 8);
    memcpy(pixels, PICTURE("g"), 4);
    set_color(BLUE);
    fill_viewport(0.5f);
    CHECK_PICTURE(0, 0, "gr");
}

TEST_WITHOUT_CONTEXT(the_callers_memory_is_the_framebuffer) {
    static GLubyte pixels[8];
    memcpy(pixels, PICTURE("rg"), 8);
    bind_new(OSMESA_RGBA, 0, pixels, 2, 1);
    CHECK_PICTURE(0, 0, "rg");
    memcpy(pixels, PICTURE("b"), 4);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glFlush();
    CHECK_SAME_BYTES(pixels, PICTURE("bb"), 8);
}

TEST_WITHOUT_CONTEXT(row_length_and_direction_place_the_rows) {
    GLubyte *pixels = allocate_guarded(5 * 4, GUARD_AFTER);
    bind_new(OSMESA_RGBA, 0, pixels, 2, 2);
    CHECK(osmesa_integer(OSMESA_Y_UP) == 1 && osmesa_integer(OSMESA_ROW_LENGTH) == 0);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    DRAW_PICTURE(0, 0, "rg", "by");
    glFinish();
    CHECK_SAME_BYTES(pixels, PICTURE("by.rg"), 20);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    CHECK(osmesa_integer(OSMESA_Y_UP) == 0 && osmesa_integer(OSMESA_ROW_LENGTH) == 3);
    DRAW_PICTURE(0, 0, "rg", "by");
    glRecti(0, 0, 1, 1);
    glFinish();
    CHECK_SAME_BYTES(pixels, PICTURE("r#.by"), 20);
    CHECK_PICTURE(0, 0, "r#", "by");
}

TEST_WITHOUT_CONTEXT(rebinding_changes_the_size_and_keeps_the_state) {
    static uint32_t small[2 * 3], large[9 * 8];
    OSMesaContext context = bind_new(OSMESA_BGRA, 24, small, 2, 3);
    CHECK_STATE(GL_VIEWPORT, 0, 0, 2, 3);
    fill_viewport(0);
    glFlush();
    CHECK(OSMesaMakeCurrent(context, large, GL_UNSIGNED_BYTE, 9, 8));
    CHECK_EQUAL(small[5], WHITE);
    CHECK(osmesa_integer(OSMESA_WIDTH) == 9 && osmesa_integer(OSMESA_HEIGHT) == 8);
    CHECK_STATE(GL_VIEWPORT, 0, 0, 2, 3);
    glClearDepth(0.5);
    glClearColor(1, 0, 0, 0);
    clear_all();
    CHECK_NEAR(depth_at(8, 7), 0.5, 1e-6);
    glFinish();
    CHECK(large[71] == 0x00ff0000 && small[5] == WHITE);
}

TEST_WITHOUT_CONTEXT(the_buffers_are_exposed) {
    for (int bits = 16; bits <= 24; bits += 8) {
        static uint32_t pixels[3 * 2];
        GLint width, height, detail;
        void *buffer;
        OSMesaContext context = bind_new(OSMESA_ARGB, bits, pixels, 3, 2);
        CHECK_STATE(GL_DEPTH_BITS, bits);
        CHECK(OSMesaGetColorBuffer(context, &width, &height, &detail, &buffer));
        CHECK(width == 3 && height == 2 && detail == OSMESA_ARGB && buffer == pixels);
        clear_all();
        glEnable(GL_DEPTH_TEST);
        glViewport(2, 1, 1, 1);
        fill_viewport(-1);
        glFinish();
        CHECK(OSMesaGetDepthBuffer(context, &width, &height, &detail, &buffer));
        CHECK(width == 3 && height == 2 && detail == (bits == 16 ? 2 : 4));
        for (int i = 0; i < 6; i++) CHECK_EQUAL(((GLubyte *)buffer)[i * detail + 1], i == 5 ? 0 : 0xff);
        OSMesaDestroyContext(context);
    }
}

TEST_WITHOUT_CONTEXT(missing_buffers_refuse_their_pixels_and_pass_their_tests) {
    static uint32_t pixel;
    GLfloat value = 0;
    bind_new(OSMESA_RGBA, 0, &pixel, 1, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &value));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_FLOAT, &value));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_FLOAT, &value));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyPixels(0, 0, 1, 1, GL_DEPTH));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
    CHECK_ERROR(GL_NO_ERROR, glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT));
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, WHITE);
}

TEST_WITHOUT_CONTEXT(a_buffer_without_alpha_blends_as_opaque) {
    static GLubyte pixel[3];
    bind_new(OSMESA_RGB, 0, pixel, 1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ZERO);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, WHITE);
}

TEST(the_back_buffer_is_accepted_as_the_only_one) {
    GLint bits = 0;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, &bits);
    CHECK_EQUAL(bits, 8);
    CHECK_ERROR(GL_NO_ERROR, glDrawBuffer(GL_BACK));
    clear_to(RED);
    CHECK_PIXEL(0, 0, RED);
}

TEST_WITHOUT_CONTEXT(attributes_choose_the_buffers_and_later_versions_are_refused) {
    static uint32_t pixel;
    OSMesaContext context = OSMesaCreateContextAttribs(
        INTS(OSMESA_FORMAT, OSMESA_BGRA, OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, OSMESA_ACCUM_BITS, 16,
             OSMESA_CONTEXT_MAJOR_VERSION, 1, OSMESA_CONTEXT_MINOR_VERSION, 5, 0),
        NULL);
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(osmesa_integer(OSMESA_FORMAT) == OSMESA_BGRA && osmesa_integer(OSMESA_TYPE) == GL_UNSIGNED_BYTE);
    CHECK_STATE(GL_STENCIL_BITS, 8);
    CHECK_STATE(GL_ACCUM_BLUE_BITS, 16);
    CHECK(!OSMesaCreateContextAttribs(INTS(OSMESA_CONTEXT_MAJOR_VERSION, 4, 0), NULL));
    CHECK(!OSMesaCreateContextAttribs(INTS(OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 4, 0),
                                      NULL));
    CHECK(!OSMesaCreateContextAttribs(INTS(NOT_AN_ENUM, 1, 0), NULL));
    CHECK(!OSMesaCreateContext(NOT_AN_ENUM, NULL));
}

TEST_WITHOUT_CONTEXT(a_bad_binding_fails_and_leaves_the_current_context) {
    static uint32_t pixel;
    OSMesaContext context = bind_new(OSMESA_RGBA, 0, &pixel, 1, 1), other = OSMesaCreateContext(OSMESA_RGBA, NULL);
    CHECK(!OSMesaMakeCurrent(other, NULL, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(other, &pixel, NOT_AN_ENUM, 1, 1));
    CHECK(!OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, 0, 1));
    CHECK(!OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, osmesa_integer(OSMESA_MAX_WIDTH) + 1, 1));
    CHECK(OSMesaGetCurrentContext() == context);
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    CHECK(OSMesaGetCurrentContext() == NULL);
}

TEST_WITHOUT_CONTEXT(destroying_the_current_context_releases_it_and_its_memory) {
    static uint32_t pixel;
    OSMesaDestroyContext(bind_new(OSMESA_RGBA, 0, &pixel, 1, 1));
    OSMesaDestroyContext(NULL);
    CHECK(OSMesaGetCurrentContext() == NULL);
    glRecti(-1, -1, 1, 1);
    glFinish();
    CHECK_EQUAL(pixel, 0);
}

TEST(functions_are_found_by_name) {
    void (*point_size)(GLenum, GLfloat) = (void (*)(GLenum, GLfloat))OSMesaGetProcAddress("glPointParameterfEXT");
    point_size(GL_POINT_SIZE_MIN, 3);
    CHECK_STATE(GL_POINT_SIZE_MIN, 3);
    CHECK(OSMesaGetProcAddress("OSMesaMakeCurrent") && OSMesaGetProcAddress("glBegin"));
    CHECK(!OSMesaGetProcAddress("malloc"));
}

TEST(a_function_of_a_later_version_is_an_invalid_operation) {
    GLboolean (*is_pipeline)(GLuint) =
        (GLboolean(*)(GLuint))(void (*)(void))OSMesaGetProcAddress("glIsProgramPipeline");
    CHECK_ERROR(GL_INVALID_OPERATION, CHECK_EQUAL(is_pipeline(1), 0));
}
