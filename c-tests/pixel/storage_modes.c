/* glPixelStore: the sixteen parameters as state, and how they address client memory (sections 3.6.1, 3.6.4, 4.3.2). */
#include "harness.h"

static const GLenum flags[] = {GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST};
static const GLenum counts[] = {
    GL_PACK_ROW_LENGTH,   GL_PACK_IMAGE_HEIGHT,   GL_PACK_SKIP_PIXELS,   GL_PACK_SKIP_ROWS,   GL_PACK_SKIP_IMAGES,
    GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES,
};
static const GLenum alignments[] = {GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT};

static void check_defaults_except(GLenum changed) {
    FOR_EACH(name, flags)
        if (*name != changed) CHECK_STATE(*name, 0);
    FOR_EACH(name, counts)
        if (*name != changed) CHECK_STATE(*name, 0);
    FOR_EACH(name, alignments)
        if (*name != changed) CHECK_STATE(*name, 4);
}

static void check_set_alone(GLenum name, int value) {
    describe_case("0x%x", name);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(name, value);
    CHECK_STATE(name, value);
    check_defaults_except(name);
    glPopClientAttrib();
    check_defaults_except(GL_NONE);
}

TEST(each_parameter_has_its_default_changes_alone_and_pops) {
    FOR_EACH(name, flags) check_set_alone(*name, 1);
    FOR_EACH(name, counts) check_set_alone(*name, 37);
    FOR_EACH(name, alignments)
        for (int bytes = 1; bytes <= 8; bytes *= 2) check_set_alone(*name, bytes);
}

TEST(any_value_but_zero_sets_a_flag) {
    static const float truths[] = {0.25f, -0.25f, 1e-30f, 256, -7};
    FOR_EACH(name, flags) {
        FOR_EACH(truth, truths) {
            glPixelStoref(*name, -0.0f);
            CHECK_STATE(*name, 0);
            glPixelStoref(*name, *truth);
            CHECK_STATE(*name, 1);
        }
        glPixelStorei(*name, 0);
        glPixelStorei(*name, -256);
        CHECK_STATE(*name, 1);
    }
}

TEST(floats_round_to_the_nearest_integer) {
    FOR_EACH(name, counts) {
        glPixelStoref(*name, 2.4f);
        CHECK_STATE(*name, 2);
        glPixelStoref(*name, 2.6f);
        CHECK_STATE(*name, 3);
        CHECK_ERROR(GL_NO_ERROR, glPixelStoref(*name, -0.4f));
        CHECK_STATE(*name, 0);
    }
    FOR_EACH(name, alignments) {
        glPixelStoref(*name, 7.6f);
        CHECK_STATE(*name, 8);
        CHECK_ERROR(GL_INVALID_VALUE, glPixelStoref(*name, 2.6f));
    }
}

TEST(large_integers_are_kept_exactly) {
    FOR_EACH(name, counts) {
        glPixelStorei(*name, INT_MAX - 2);
        CHECK_EQUAL(get_integer(*name), INT_MAX - 2);
    }
}

TEST(bad_arguments_change_nothing) {
    static const int bad_alignments[] = {0, 3, 5, 6, 7, 16, -1, -4, INT_MIN};
    FOR_EACH(name, counts) {
        CHECK_ERROR(GL_INVALID_VALUE, glPixelStorei(*name, -1));
        CHECK_ERROR(GL_INVALID_VALUE, glPixelStoref(*name, -0.6f));
    }
    FOR_EACH(name, alignments)
        FOR_EACH(value, bad_alignments) CHECK_ERROR(GL_INVALID_VALUE, glPixelStorei(*name, *value));
    CHECK_ERROR(GL_INVALID_ENUM, glPixelStorei(NOT_AN_ENUM, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glPixelStoref(GL_MAP_COLOR, 1));
    check_defaults_except(GL_NONE);
}

TEST(storage_modes_are_not_server_state) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPopAttrib();
    CHECK_STATE(GL_PACK_ALIGNMENT, 1);
}

TEST(rows_start_at_multiples_of_the_alignment) {
    GLubyte bytes[64];
    for (int i = 0; i < COUNT(bytes); i++) bytes[i] = i;
    static const struct { int alignment, stride; } cases[] = {{1, 9}, {2, 10}, {4, 12}, {8, 16}};
    FOR_EACH(each, cases) {
        glPixelStorei(GL_UNPACK_ALIGNMENT, each->alignment);
        glDrawPixels(3, 3, GL_RGB, GL_UNSIGNED_BYTE, bytes);
        CHECK_EQUAL(pixel_at(1, 2) >> 24, 2 * each->stride + 3);
    }
}

TEST(row_length_and_skips_choose_a_rectangle) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 5);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("#####", "##rg#", "##by#", "#####"));
    CHECK_PICTURE(0, 0, "...", "rg.", "by.");
}

TEST(a_row_length_below_the_width_makes_rows_overlap) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 1);
    glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rgby"));
    CHECK_PICTURE(0, 0, "gby", "rgb");
}

TEST(two_dimensional_images_ignore_image_height_and_skipped_images) {
    GLubyte pixels[8];
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 9);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1000);
    glPixelStorei(GL_PACK_IMAGE_HEIGHT, 9);
    glPixelStorei(GL_PACK_SKIP_IMAGES, 1000);
    DRAW_PICTURE(0, 0, "r", "g");
    glReadPixels(0, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_SAME_BYTES(pixels, PICTURE("r", "g"), 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("b", "y"));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_SAME_BYTES(pixels, PICTURE("b", "y"), 8);
}

TEST(packing_leaves_padding_and_skipped_pixels_alone) {
    GLubyte bytes[24];
    memset(bytes, 7, sizeof bytes);
    DRAW_PICTURE(0, 0, "b", "r");
    glPixelStorei(GL_PACK_ROW_LENGTH, 2);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    CHECK_VALUES(bytes, 7, 7, 7, 7, 7, 7, 7, 7, /**/ 7, 7, 7, 255, 0, 0, 7, 7, /**/ 7, 7, 7, 0, 0, 255, 7, 7);
}

TEST(swapping_reverses_each_element_and_keeps_their_order) {
    GLushort shorts[3] = {0x00ff, 0x0080, 0x0000};
    GLuint word = 0x10203040;
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_SHORT, shorts);
    CHECK_COLOR(0, 0, 0.996, 0.5, 0, 1);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &word);
    CHECK_PIXEL(0, 0, 0x40302010);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(255, 0, 0, 255));
    CHECK_PIXEL(0, 0, RED);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, shorts);
    CHECK_EQUAL(shorts[0], 0x00f8);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &word);
    CHECK_EQUAL(word, 0x0000803f);
}

TEST(row_length_and_skips_survive_swapping) {
    static const GLushort shorts[3][4] = {{0}, {0, 0x1111, 0x2222, 0}, {0, 0x3333, 0x00ff, 0}};
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 4);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_SHORT, shorts);
    CHECK_PIXEL(0, 0, 0x110000ff);
    CHECK_PIXEL(1, 0, 0x220000ff);
    CHECK_PIXEL(0, 1, 0x330000ff);
    CHECK_PIXEL(1, 1, 0xfe0000ff);
}

TEST(bit_order_matters_to_bitmaps_alone) {
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    CHECK_PIXEL(0, 0, 0x01020304);
}

TEST(pack_invert_returns_the_top_row_first) {
    GLubyte pixels[12];
    DRAW_PICTURE(0, 0, "r", "g", "b");
    CHECK_STATE(GL_PACK_INVERT_MESA, 0);
    glPixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
    CHECK_STATE(GL_PACK_INVERT_MESA, 1);
    glReadPixels(0, 0, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_SAME_BYTES(pixels, PICTURE("b", "g", "r"), 12);
}
