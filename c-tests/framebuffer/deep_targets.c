/* Geometry drawn into deep, signed, float and sRGB buffers, and into several at once. */
#include "framebuffers.h"

#define ENUMS(...) ((const GLenum[]){__VA_ARGS__})

static double decoded(double c) { return c <= 0.04045 ? c / 12.92 : pow((c + 0.055) / 1.055, 2.4); }
static double encoded(double c) { return c < 0.0031308 ? c * 12.92 : 1.055 * pow(c, 1 / 2.4) - 0.055; }

static void add_with(GLenum source_factor) {
    glEnable(GL_BLEND);
    glBlendFunc(source_factor, GL_ONE);
}

TEST(faint_slices_add_up_in_a_16_bit_buffer) {
    for (int samples = 0; samples <= 4; samples += 4) {
        describe_case("%d samples", samples);
        GLuint resolved = use_color_buffer(GL_RGBA16, 0);
        use_color_buffer(GL_RGBA16, samples);
        add_with(GL_ONE);
        glColor4us(1, 20, 100, 400);
        for (int slice = 0; slice < 200; slice++) fill_viewport(0);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
        glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, resolved);
        GLushort pixel[4];
        glReadPixels(9, 9, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, pixel);
        CHECK_VALUES(pixel, 200, 4000, 20000, 65535);
    }
}

TEST(a_gradient_has_every_step_of_its_buffer) {
    static const struct {
        GLenum format;
        double steps;
    } cases[] = {{GL_RGB10_A2, 1023}, {GL_R16, 65535}, {GL_RG16_SNORM, 32767}};
    FOR_EACH(each, cases) {
        describe_case("format %#x", each->format);
        use_color_buffer(each->format, 0);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            bool is_right = corner == 1 || corner == 2;
            glColor3f((is_right * SIDE + 499.5) / each->steps, 0, 0);
            glVertex2f(is_right ? 1 : -1, corner < 2 ? -1 : 1);
        }
        glEnd();
        GLfloat row[SIDE];
        glReadPixels(0, 5, SIDE, 1, GL_RED, GL_FLOAT, row);
        for (int x = 0; x < SIDE; x++) CHECK_NEAR(row[x] * each->steps, 500 + x, 0.01);
    }
}

TEST(a_clear_is_clamped_to_the_range_of_the_format) {
    static const struct {
        GLenum format;
        double color[4];
    } cases[] = {
        {GL_RGBA16, {0, 0.25, 1, 1}},      {GL_RGBA16_SNORM, {-1, 0.25, 1, 1}},       {GL_RG16F, {-2, 0.25, 0, 1}},
        {GL_RGBA32F_ARB, {-2, 0.25, 8, 3}}, {GL_R11F_G11F_B10F_EXT, {0, 0.25, 8, 1}},
    };
    FOR_EACH(each, cases) {
        describe_case("format %#x", each->format);
        use_color_buffer(each->format, 0);
        glClearColor(-2, 0.25, 8, 3);
        glClear(GL_COLOR_BUFFER_BIT);
        CHECK_FLOATS(SIDE - 1, 3, 2e-5, each->color[0], each->color[1], each->color[2], each->color[3]);
    }
}

TEST(vertex_colors_fragments_and_blending_each_have_their_clamp) {
    use_color_buffer(GL_RGBA32F_ARB, 0);
    glColor4f(-2, 0.25, 8, 3);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 1e-6, 0, 0.25, 1, 1);
    glClampColorARB(GL_CLAMP_VERTEX_COLOR_ARB, GL_FALSE);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 1e-6, -2, 0.25, 8, 3);
    add_with(GL_SRC_ALPHA);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 1e-5, -8, 1, 32, 12);
    glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_TRUE);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 1e-5, -8, 1.25, 33, 13);
}

TEST(a_logic_operation_applies_to_fixed_point_buffers_only) {
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_COPY_INVERTED);
    glColor4us(1, 0x1234, 0xffff, 0);
    use_color_buffer(GL_RGBA16, 0);
    fill_viewport(0);
    GLushort pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, pixel);
    CHECK_VALUES(pixel, 0xfffe, 0xedcb, 0, 0xffff);
    use_color_buffer(GL_RGBA32F_ARB, 0);
    fill_viewport(0);
    CHECK_FLOATS(0, 0, 1e-7, 1 / 65535., 0x1234 / 65535., 1, 0);
}

TEST(an_srgb_buffer_is_cleared_drawn_and_blended_in_linear_values_if_enabled) {
    const double half = encoded(0.5), mixed = encoded(decoded(100 / 255.) / 2 + 0.25), dark = encoded(0.001);
    use_color_buffer(GL_SRGB8_ALPHA8_EXT, 0);
    glColor4f(0.5, 0.001, 1, 0.5);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 0.6 / 255, 0.5, 0.001, 1, 0.5);
    glEnable(GL_FRAMEBUFFER_SRGB);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 0.6 / 255, half, dark, 1, 0.5);
    glClearColor(0.001, 0.5, 0, 0.25);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_FLOATS(1, 1, 0.6 / 255, dark, half, 0, 0.25);

    glDisable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x64646400);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0.5, 0.5, 0.5, 0.5);
    fill_viewport(0);
    CHECK_FLOATS(1, 1, 0.6 / 255, mixed, mixed, mixed, 0.25);
}

TEST(each_draw_buffer_blends_in_its_own_format) {
    static const GLenum formats[] = {GL_RGBA8, GL_SRGB8_ALPHA8_EXT, GL_RGBA16, GL_RGBA16F_ARB,
                                     GL_RG32F, GL_RGB10_A2,         GL_R8,     GL_RGBA32F_ARB};
    const double sums[][4] = {{0.4, 1, 0, 1}, {encoded(0.4), 1, 0, 1}, {0.4, 1, 0, 1}, {0.4, 1.5, 0, 2},
                              {0.4, 1.5, 0, 1}, {0.4, 1, 0, 1},        {0.4, 0, 0, 1}, {0.4, 1.5, 0, 2}};
    const double tolerances[] = {0.002, 0.004, 2e-5, 3e-4, 1e-6, 0.0015, 0.002, 1e-6};
    GLenum names[COUNT(formats)];
    new_framebuffer();
    for (int i = 0; i < COUNT(formats); i++) attach_renderbuffer(names[i] = GL_COLOR_ATTACHMENT0 + i, formats[i], 0);
    glDrawBuffersARB(COUNT(names), names);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(CLEARED);
    glColorMask(1, 1, 0, 1);
    add_with(GL_ONE);
    glColor4f(0.2, 0.75, 1, 1);
    fill_viewport(0);
    fill_viewport(0);
    for (int i = 0; i < COUNT(formats); i++) {
        describe_case("format %#x", formats[i]);
        glReadBuffer(names[i]);
        CHECK_FLOATS(SIDE - 1, SIDE - 1, tolerances[i], sums[i][0], sums[i][1], sums[i][2], sums[i][3]);
    }
}

TEST(a_draw_buffer_of_none_is_left_alone) {
    use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT3, GL_RGBA8, 0);
    glDrawBuffersARB(3, ENUMS(GL_NONE, GL_NONE, GL_COLOR_ATTACHMENT3));
    clear_to(RED);
    set_color(GREEN);
    glRectf(-1, -1, 0, 1);
    CHECK_EQUAL(count_drawn(), 0);
    glReadBuffer(GL_COLOR_ATTACHMENT3);
    CHECK_PICTURE(SIDE / 2 - 1, 0, "gr");
}

TEST(float_depths_tell_apart_what_24_bits_cannot) {
    use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
    glEnable(GL_DEPTH_TEST);
    clear_all();
    static const struct {
        double depth;
        uint32_t color;
    } layers[] = {{3e-12, RED}, {1e-12, GREEN}, {2e-12, BLUE}};
    FOR_EACH(layer, layers) {
        glDepthRange(layer->depth, layer->depth);
        set_color(layer->color);
        fill_viewport(0);
    }
    GLfloat depth;
    glReadPixels(7, 7, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK_NEAR(depth, 1e-12, 1e-18);
    CHECK_EQUAL(count_pixels(GREEN), SIDE * SIDE);
}
