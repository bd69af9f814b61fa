/* What the transfer modes do to colours, indices, depths and stencil values, on every route (section 3.6.5). */
#include "harness.h"

/* The ways in which a colour passes through the transfer operations exactly once. */
typedef enum { DRAW, READ, COPY, UPLOAD, UPLOAD_PART, COPY_TO_TEXTURE, COPY_TO_PART, ROUTES } Route;

static uint32_t send_through(Route route, uint32_t rgba) {
    uint32_t result = 0;
    clear_to(rgba);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    switch (route) {
    case DRAW: glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &rgba); return pixel_at(0, 0);
    case COPY: glCopyPixels(9, 9, 1, 1, GL_COLOR); return pixel_at(0, 0);
    case READ: glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &result); return result;
    case UPLOAD: glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &rgba); break;
    case UPLOAD_PART: glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &rgba); break;
    case COPY_TO_TEXTURE: glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0); break;
    default: glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1); break;
    }
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &result);
    return result;
}

static void check_every_route(uint32_t input, uint32_t output) {
    for (Route route = DRAW; route < ROUTES; route++) {
        uint32_t result = send_through(route, input);
        check(HERE, result == output, "route %d turns %08x into %08x, not %08x", route, input, result, output);
    }
}

TEST(each_scale_and_bias_applies_once_on_every_route) {
    static const GLenum names[4][2] = {{GL_RED_SCALE, GL_RED_BIAS},
                                       {GL_GREEN_SCALE, GL_GREEN_BIAS},
                                       {GL_BLUE_SCALE, GL_BLUE_BIAS},
                                       {GL_ALPHA_SCALE, GL_ALPHA_BIAS}};
    for (int channel = 0; channel < 4; channel++) {
        int shift = 24 - 8 * channel;
        glPixelTransferf(names[channel][0], 3);
        check_every_route(0x10101010, 0x10101010 + (0x20u << shift));
        glPixelTransferf(names[channel][1], 0.2f);
        check_every_route(0x10101010, 0x10101010 + (0x53u << shift));
        glPixelTransferf(names[channel][0], 1);
        check_every_route(0x10101010, 0x10101010 + (0x33u << shift));
        glPixelTransferf(names[channel][1], 0);
    }
}

TEST(each_colour_map_is_indexed_by_its_own_size_less_one) {
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, FLOATS(0.2f, 0.4f));
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 3, FLOATS(1, 0.6f, 0));
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 5, FLOATS(0, 0.8f, 0.2f, 0.4f, 1));
    glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 1, FLOATS(0.8f));
    check_every_route(0x7f404000, 0x7f404000);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    check_every_route(0x7f404000, 0x3399cccc);
    check_every_route(0x803fdfff, 0x66ff66cc);
    check_every_route(0xffc0e080, 0x6600ffcc);
}

TEST(components_are_scaled_then_clamped_then_mapped) {
    for (GLenum map = GL_PIXEL_MAP_R_TO_R; map <= GL_PIXEL_MAP_A_TO_A; map++)
        glPixelMapfv(map, 3, FLOATS(0.2f, 1, 0.6f));
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelTransferf(GL_RED_SCALE, 50);
    glPixelTransferf(GL_GREEN_BIAS, -5);
    glPixelTransferf(GL_BLUE_SCALE, 2);
    check_every_route(0x40404000, 0x9933ff33);
}

static void check_bias_reaches_missing_components(const Format *format, const Type *type) {
    static const GLubyte zeros[16];
    bool has_alpha = strchr(format->components, 'a');
    glDrawPixels(1, 1, format->name, type->name, zeros);
    CHECK_COLOR(0, 0, 0.2, 0, 0.6, has_alpha ? 0 : 0.4);
}

TEST(no_layout_escapes_scale_and_bias) {
    glPixelTransferf(GL_RED_BIAS, 0.2f);
    glPixelTransferf(GL_BLUE_BIAS, 0.6f);
    glPixelTransferf(GL_ALPHA_SCALE, 0.4f);
    for_each_layout(check_bias_reaches_missing_components);
}

TEST(floats_are_not_clamped_before_scaling) {
    glPixelTransferf(GL_RED_SCALE, 0.1f);
    glPixelTransferf(GL_GREEN_SCALE, -0.1f);
    glDrawPixels(1, 1, GL_RGB, GL_FLOAT, FLOATS(6, -2, 0));
    CHECK_PIXEL(0, 0, 0x993300ff);
}

TEST(scaled_reads_to_float_are_clamped) {
    GLfloat pixel[4];
    clear_to(0x80808033);
    glPixelTransferf(GL_RED_SCALE, 4);
    glPixelTransferf(GL_GREEN_SCALE, -1);
    glPixelTransferf(GL_BLUE_BIAS, 9);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    CHECK_VALUES_NEAR(pixel, 1e-6, 1, 0, 1, 0.2);
}

TEST(components_are_clamped_before_they_sum_to_luminance) {
    GLubyte luminance;
    clear_to(0x402010ff);
    glPixelTransferf(GL_RED_SCALE, -1);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, &luminance);
    CHECK_EQUAL(luminance, 0x30);
}

TEST(row_length_and_skips_survive_a_transfer_on_upload) {
    GLubyte texels[8];
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelTransferf(GL_GREEN_BIAS, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE(".r.", ".b.", "..."));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_SAME_BYTES(texels, PICTURE("y", "c"), 8);
}

/* Index i becomes the opaque colour whose red, green and blue are its bits 0, 1 and 2. */
static void load_colour_cube(void) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, FLOATS(0, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, FLOATS(0, 0, 1, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 8, FLOATS(0, 0, 0, 0, 1, 1, 1, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, FLOATS(1));
}

TEST(indices_are_masked_by_each_maps_size_and_skip_the_colour_operations) {
    load_colour_cube();
    glPixelTransferf(GL_RED_SCALE, 0);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glDrawPixels(5, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(1, 2, 4, 11, 255));
    CHECK_PICTURE(0, 0, "rgby#");
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_INT, INTS(-2, 0x10005));
    CHECK_PICTURE(0, 0, "cm");
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_FLOAT, FLOATS(3, 12));
    CHECK_PICTURE(0, 0, "yb");
}

TEST(indices_are_shifted_then_offset) {
    GLubyte texels[8];
    load_colour_cube();
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, -1);
    glDrawPixels(3, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(0, 1, 2));
    CHECK_PICTURE(0, 0, "#ry");
    glPixelTransferi(GL_INDEX_SHIFT, -8);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, (const GLushort[]){0x300, 0x500});
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_SAME_BYTES(texels, PICTURE("gb"), 8);
}

TEST(shifts_beyond_the_word_leave_only_the_offset) {
    static const int shifts[] = {32, 64, 1000, INT_MAX, -32, -64, INT_MIN};
    glPixelTransferi(GL_INDEX_OFFSET, 2);
    FOR_EACH(shift, shifts) {
        describe_case("shift %d", *shift);
        glPixelTransferi(GL_INDEX_SHIFT, *shift);
        glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, BYTES(5));
        CHECK_EQUAL(stencil_at(0, 0), 2);
    }
}

TEST(stencil_values_are_shifted_offset_and_mapped_on_every_route) {
    GLubyte value;
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 8, (const GLuint[]){10, 11, 12, 13, 14, 15, 16, 17});
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    for (int mapped = 0; mapped <= 1; mapped++) {
        int expected = mapped ? 15 : 13;
        glPixelTransferi(GL_MAP_STENCIL, mapped);
        glClearStencil(5);
        clear_all();
        glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value);
        CHECK_EQUAL(value, expected);
        glCopyPixels(9, 9, 1, 1, GL_STENCIL);
        CHECK_EQUAL(stencil_at(0, 0), expected);
        clear_all();
        glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, BYTES(5));
        CHECK_EQUAL(stencil_at(0, 0), expected);
    }
}

TEST(indices_are_masked_to_the_type_that_receives_them) {
    GLbyte byte;
    GLshort half;
    GLfloat real;
    glClearStencil(0xf5);
    clear_all();
    glPixelTransferi(GL_INDEX_OFFSET, 0x18000);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_BYTE, &byte);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_SHORT, &half);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_FLOAT, &real);
    CHECK_EQUAL(byte, 0x75);
    CHECK_EQUAL(half, 0xf5);
    CHECK_EQUAL(real, 0x180f5);
}

TEST(depths_are_scaled_biased_and_clamped_on_every_route) {
    static const float cases[][2] = {{0.25f, 0.375f}, {0.75f, 1}, {0, 0}};
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glPixelTransferf(GL_DEPTH_BIAS, -0.125f);
    FOR_EACH(each, cases) {
        GLfloat input = (*each)[0], output = (*each)[1], depth;
        glClearDepth(input);
        clear_all();
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        CHECK_NEAR(depth, output, 1e-6);
        glCopyPixels(9, 9, 1, 1, GL_DEPTH);
        CHECK_NEAR(depth_at(0, 0), output, 1e-6);
        clear_all();
        glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &input);
        CHECK_NEAR(depth_at(0, 0), output, 1e-6);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &input);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        CHECK_NEAR(depth, output, 1e-6);
    }
}

TEST(every_bit_of_a_depth_survives_a_round_trip) {
    GLuint depths[SIDE], result[SIDE];
    for (int i = 0; i < SIDE; i++) {
        GLuint bits = i == 0 ? 0xffffff : next_random() >> 8;
        depths[i] = bits << 8 | bits >> 16;
    }
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glDrawPixels(SIDE, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, depths);
    glReadPixels(0, 0, SIDE, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, result);
    for (int i = 0; i < SIDE; i++) CHECK_EQUAL(result[i] >> 8, depths[i] >> 8);
}
