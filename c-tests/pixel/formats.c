/* Every format and type, drawn and read, and the pairs that are errors (sections 3.6.4, 4.3.2). */
#include "harness.h"

static void check_read_then_draw(const Format *format, const Type *type) {
    static const double source[] = {0x10 / 255., 0x50 / 255., 0x90 / 255., 0xd0 / 255., 0xf0 / 255.};
    static const char letters[] = "rgbal";
    double drawn[4] = {0, 0, 0, 1};
    GLubyte pixel[16];
    clear_to(0x105090d0);
    glReadPixels(3, 3, 1, 1, format->name, type->name, pixel);
    for (int component = 0; format->components[component]; component++) {
        int channel = strchr(letters, format->components[component]) - letters;
        double value = decode_component(type, component, pixel);
        double step = type->name == GL_HALF_FLOAT_ARB ? 1e-3 : 1 / largest_code(type, component);
        CHECK_NEAR(value, source[channel], (is_signed(type) ? 1 : 0.5) * step + 1e-6);
        if (channel == 4) drawn[0] = drawn[1] = drawn[2] = value;
        else drawn[channel] = value;
    }
    glDrawPixels(1, 1, format->name, type->name, pixel);
    CHECK_COLOR(0, 0, drawn[0], drawn[1], drawn[2], drawn[3]);
}

TEST(every_layout_is_read_and_drawn) { for_each_layout(check_read_then_draw); }

TEST(every_byte_survives_a_round_trip_through_wider_types) {
    static const GLenum types[] = {GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT, GL_HALF_FLOAT_ARB};
    GLubyte bytes[256], result[256];
    GLuint wide[256];
    for (int i = 0; i < 256; i++) bytes[i] = i;
    FOR_EACH(type, types) {
        describe_case("type 0x%x", *type);
        glDrawPixels(64, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        glReadPixels(0, 0, 64, 1, GL_RGBA, *type, wide);
        clear_all();
        glDrawPixels(64, 1, GL_RGBA, *type, wide);
        glReadPixels(0, 0, 64, 1, GL_RGBA, GL_UNSIGNED_BYTE, result);
        CHECK_SAME_BYTES(result, bytes, 256);
    }
}

/* Table 4.6's formula, in integers. */
static long long nearest_code(long long code, long long from_largest, long long to_largest) {
    return (2 * code * to_largest + from_largest) / (2 * from_largest);
}

TEST(every_byte_is_read_as_the_nearest_integer_of_32_bits) {
    static const GLenum formats[] = {GL_RED, GL_LUMINANCE}, types[] = {GL_UNSIGNED_INT, GL_INT};
    for (int byte = 0; byte < 256; byte++) {
        clear_to((GLuint)byte << 24 | 3 << 16 | 4 << 8);
        FOR_EACH(format, formats) {
            FOR_EACH(type, types) {
                GLuint word;
                int sum = *format == GL_RED ? byte : byte + 7;
                describe_case("byte %d, format 0x%x, type 0x%x", byte, *format, *type);
                glReadPixels(0, 0, 1, 1, *format, *type, &word);
                CHECK_EQUAL(word, nearest_code(sum < 255 ? sum : 255, 255, *type == GL_INT ? INT_MAX : UINT_MAX));
            }
        }
    }
}

TEST(deep_texels_are_returned_as_the_nearest_integers_of_32_bits) {
    GLushort texels[256];
    GLuint words[256];
    for (int i = 0; i < 256; i++) texels[i] = i == 0 ? USHRT_MAX : next_random();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA16, 64, 0, GL_RGBA, GL_UNSIGNED_SHORT, texels);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_INT, words);
    for (int i = 0; i < 256; i++) CHECK_EQUAL(words[i], nearest_code(texels[i], USHRT_MAX, UINT_MAX));
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_INT, words);
    for (int i = 0; i < 256; i++) CHECK_EQUAL(words[i], nearest_code(texels[i], USHRT_MAX, INT_MAX));
}

TEST(full_intensity_is_the_largest_value_of_each_type) {
    union {
        GLbyte byte;
        GLshort half;
        GLint word;
        GLuint unsigned_word;
    } value;
    clear_to(WHITE);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_BYTE, &value);
    CHECK_EQUAL(value.byte, 127);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_SHORT, &value);
    CHECK_EQUAL(value.half, 32767);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_INT, &value);
    CHECK_EQUAL(value.word, INT_MAX);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_INT, &value);
    CHECK_EQUAL(value.unsigned_word, UINT_MAX);
}

TEST(signed_components_follow_one_of_the_two_rules_everywhere) {
    static const GLbyte samples[4] = {-128, -64, 0, 64};
    GLfloat texel[4];
    GLubyte pixel[4];
    glPixelTransferf(GL_BLUE_SCALE, 100);
    glPixelTransferf(GL_RED_SCALE, -1);
    glPixelTransferf(GL_GREEN_SCALE, -1);
    glDrawPixels(1, 1, GL_RGBA, GL_BYTE, samples);
    read_plainly(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA16, 1, 0, GL_RGBA, GL_BYTE, samples);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_FLOAT, texel);
    if (pixel[2] == 0) { /* c / 127 */
        CHECK_VALUES_NEAR(texel, 1e-4, 1, 64 / 127., 0, 64 / 127.);
    } else { /* (2c + 1) / 255 */
        CHECK_VALUES_NEAR(texel, 1e-4, 1, 127 / 255., 100 / 255., 129 / 255.);
    }
    for (int c = 0; c < 4; c++) CHECK_NEAR(pixel[c], texel[c] * 255, 0.51);
}

TEST(floats_outside_the_unit_range_are_clamped) {
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(-3, 1e30f, -INFINITY, INFINITY));
    CHECK_PIXEL(0, 0, 0x00ff00ff);
    glDrawPixels(1, 1, GL_RGBA, GL_HALF_FLOAT_ARB, (const GLushort[]){0x7c00, 0xbc00, 0x0001, 0x4000});
    CHECK_PIXEL(0, 0, 0xff0000ff);
}

TEST(luminance_is_a_clamped_sum_when_read_and_red_when_queried) {
    GLubyte values[2];
    clear_to(0x10204080);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, values);
    CHECK_VALUES(values, 0x70, 0x80);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, values);
    CHECK_VALUES(values, 0x10, 0x80);
    clear_to(0x80808080);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, values);
    CHECK_EQUAL(values[0], 255);
}

TEST(images_need_not_be_aligned_in_memory) {
    _Alignas(16) GLubyte bytes[1 + 16 * 16];
    GLfloat last;
    clear_to(0x336699cc);
    glReadPixels(0, 0, 16, 1, GL_RGBA, GL_FLOAT, bytes + 1);
    memcpy(&last, bytes + sizeof bytes - sizeof last, sizeof last);
    CHECK_NEAR(last, 0.8, 1e-6);
    clear_all();
    glDrawPixels(16, 1, GL_RGBA, GL_FLOAT, bytes + 1);
    CHECK_EQUAL(count_pixels(0x336699cc), 16);
}

static void check_refused(GLenum error, GLsizei width, GLsizei height, GLenum format, GLenum type) {
    GLubyte pixel[16] = {7};
    describe_case("format 0x%x, type 0x%x", format, type);
    CHECK_ERROR(error, glDrawPixels(width, height, format, type, pixel));
    CHECK_ERROR(error, glReadPixels(0, 0, width, height, format, type, pixel));
    CHECK_EQUAL(pixel[0], 7);
    CHECK_PIXEL(0, 0, CLEARED);
}

TEST(packed_types_need_a_matching_format) {
    FOR_EACH(type, color_types) {
        FOR_EACH(format, color_formats) {
            if (!go_together(format, type)) check_refused(GL_INVALID_OPERATION, 1, 1, format->name, type->name);
        }
        if (is_packed(type)) check_refused(GL_INVALID_OPERATION, 1, 1, GL_DEPTH_COMPONENT, type->name);
    }
}

TEST(bits_are_for_indices_alone) {
    FOR_EACH(format, color_formats) check_refused(GL_INVALID_ENUM, 1, 1, format->name, GL_BITMAP);
    check_refused(GL_INVALID_ENUM, 1, 1, GL_DEPTH_COMPONENT, GL_BITMAP);
}

TEST(bad_names_and_sizes_are_refused) {
    GLubyte index;
    check_refused(GL_INVALID_ENUM, 1, 1, GL_INTENSITY, GL_UNSIGNED_BYTE);
    check_refused(GL_INVALID_ENUM, 1, 1, GL_RGBA8, GL_UNSIGNED_BYTE);
    check_refused(GL_INVALID_ENUM, 1, 1, GL_RGBA, GL_DOUBLE);
    check_refused(GL_INVALID_VALUE, -1, 1, GL_RGBA, GL_UNSIGNED_BYTE);
    check_refused(GL_INVALID_VALUE, 1, -1, GL_RGBA, GL_UNSIGNED_BYTE);
    check_refused(GL_NO_ERROR, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE);
    check_refused(GL_NO_ERROR, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &index));
    CHECK_ERROR(GL_INVALID_ENUM, glCopyPixels(0, 0, 1, 1, GL_RGBA));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyPixels(0, 0, -1, 1, GL_COLOR));
    CHECK_ERROR(GL_INVALID_VALUE, glBitmap(1, -1, 0, 0, 0, 0, &index));
}
