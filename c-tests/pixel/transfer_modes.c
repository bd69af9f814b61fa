/* glPixelTransfer and glPixelMap as state (section 3.6.3). */
#include "harness.h"

#define CHANNELS(prefix, suffix) prefix##RED##suffix, prefix##GREEN##suffix, prefix##BLUE##suffix, prefix##ALPHA##suffix
static const GLenum flags[] = {GL_MAP_COLOR, GL_MAP_STENCIL};
static const GLenum integers[] = {GL_INDEX_SHIFT, GL_INDEX_OFFSET};
static const GLenum scales[] = {GL_DEPTH_SCALE, CHANNELS(GL_, _SCALE), CHANNELS(GL_POST_CONVOLUTION_, _SCALE),
                                CHANNELS(GL_POST_COLOR_MATRIX_, _SCALE)};
static const GLenum biases[] = {GL_DEPTH_BIAS, CHANNELS(GL_, _BIAS), CHANNELS(GL_POST_CONVOLUTION_, _BIAS),
                                CHANNELS(GL_POST_COLOR_MATRIX_, _BIAS)};

static void check_defaults_except(GLenum changed) {
    FOR_EACH(name, flags)
        if (*name != changed) CHECK_STATE(*name, 0);
    FOR_EACH(name, integers)
        if (*name != changed) CHECK_STATE(*name, 0);
    FOR_EACH(name, scales)
        if (*name != changed) CHECK_STATE(*name, 1);
    FOR_EACH(name, biases)
        if (*name != changed) CHECK_STATE(*name, 0);
}

/* Sets the parameter to `real` and to -3, of which it must keep `from_real` and `from_integer`. */
static void check_set_alone(GLenum name, float real, double from_real, double from_integer) {
    describe_case("0x%x", name);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(name, real);
    CHECK_STATE(name, from_real);
    glPixelTransferi(name, -3);
    CHECK_STATE(name, from_integer);
    check_defaults_except(name);
    glPopAttrib();
    check_defaults_except(GL_NONE);
}

TEST(each_of_the_thirty_parameters_has_its_default_converts_changes_alone_and_pops) {
    FOR_EACH(name, flags) check_set_alone(*name, 0.25f, 1, 1);
    FOR_EACH(name, integers) check_set_alone(*name, 2.6f, 3, -3);
    FOR_EACH(name, integers) check_set_alone(*name, -2.6f, -3, -3);
    FOR_EACH(name, scales) check_set_alone(*name, -20.25f, -20.25, -3);
    FOR_EACH(name, biases) check_set_alone(*name, 7.75f, 7.75, -3);
}

TEST(a_large_index_offset_is_kept_exactly) {
    glPixelTransferi(GL_INDEX_OFFSET, 0x1234567);
    CHECK_EQUAL(get_integer(GL_INDEX_OFFSET), 0x1234567);
}

TEST(other_names_are_not_transfer_parameters) {
    CHECK_ERROR(GL_INVALID_ENUM, glPixelTransferf(GL_ZOOM_X, 2));
    CHECK_ERROR(GL_INVALID_ENUM, glPixelTransferi(GL_UNPACK_ALIGNMENT, 1));
}

TEST(zoom_is_state) {
    CHECK_STATE(GL_ZOOM_X, 1);
    CHECK_STATE(GL_ZOOM_Y, 1);
    glPixelZoom(-2.25f, 0);
    CHECK_STATE(GL_ZOOM_X, -2.25);
    CHECK_STATE(GL_ZOOM_Y, 0);
}

#define FOR_EACH_MAP(map) for (GLenum map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; map++)

static GLenum size_name(GLenum map) { return map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE; }

TEST(each_map_starts_as_one_zero) {
    FOR_EACH_MAP(map) {
        GLfloat entries[2] = {9, 9};
        CHECK_STATE(size_name(map), 1);
        glGetPixelMapfv(map, entries);
        CHECK_VALUES(entries, 0, 9);
        glPixelMapfv(map, 2, FLOATS(1, 1));
        CHECK_STATE(size_name(map), 2);
    }
}

TEST(map_sizes_are_bounded_and_index_maps_are_powers_of_two) {
    int most = get_integer(GL_MAX_PIXEL_MAP_TABLE);
    GLfloat *zeros = calloc(2 * most, sizeof *zeros);
    CHECK(most >= 32);
    FOR_EACH_MAP(map) {
        CHECK_ERROR(map <= GL_PIXEL_MAP_I_TO_A ? GL_INVALID_VALUE : GL_NO_ERROR, glPixelMapfv(map, 3, zeros));
        CHECK_ERROR(GL_NO_ERROR, glPixelMapfv(map, most, zeros));
        CHECK_ERROR(GL_INVALID_VALUE, glPixelMapfv(map, 2 * most, zeros));
        CHECK_ERROR(GL_INVALID_VALUE, glPixelMapfv(map, 0, zeros));
        CHECK_ERROR(GL_INVALID_VALUE, glPixelMapfv(map, -2, zeros));
        CHECK_STATE(size_name(map), most);
    }
    CHECK_ERROR(GL_INVALID_ENUM, glPixelMapfv(NOT_AN_ENUM, 1, zeros));
    CHECK_ERROR(GL_INVALID_ENUM, glGetPixelMapfv(NOT_AN_ENUM, zeros));
    free(zeros);
}

TEST(colour_entries_are_normalised_and_clamped) {
    GLfloat floats[3];
    GLushort shorts[3];
    GLuint words[3];
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 3, (const GLushort[]){0, 0x3333, 0xffff});
    glGetPixelMapfv(GL_PIXEL_MAP_G_TO_G, floats);
    CHECK_VALUES_NEAR(floats, 1e-6, 0, 0.2, 1);
    glGetPixelMapuiv(GL_PIXEL_MAP_G_TO_G, words);
    CHECK_VALUES_NEAR(words, 256, 0, 0x33333333, 0xffffffff);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_B, 2, (const GLuint[]){0xffffffff, 0x66666666});
    glGetPixelMapusv(GL_PIXEL_MAP_I_TO_B, shorts);
    CHECK_VALUES(shorts, 0xffff, 0x6666);
    glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 2, FLOATS(-1, 2));
    glGetPixelMapusv(GL_PIXEL_MAP_A_TO_A, shorts);
    CHECK_VALUES(shorts, 0, 0xffff);
}

TEST(index_entries_are_numbers) {
    GLfloat floats[2];
    GLuint words[2];
    GLushort shorts[2];
    glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 2, (const GLushort[]){5, 300});
    glGetPixelMapfv(GL_PIXEL_MAP_I_TO_I, floats);
    CHECK_VALUES(floats, 5, 300);
    glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, words);
    CHECK_VALUES(words, 5, 300);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, FLOATS(2.4f, 2.6f));
    glGetPixelMapusv(GL_PIXEL_MAP_S_TO_S, shorts);
    CHECK_VALUES(shorts, 2, 3);
}

TEST(maps_ignore_the_storage_modes_and_the_attribute_stack) {
    GLfloat entries[2];
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelStorei(GL_PACK_SKIP_ROWS, 5);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, FLOATS(0.25f, 0.5f));
    glPopAttrib();
    glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, entries);
    CHECK_VALUES_NEAR(entries, 1e-4, 0.25, 0.5);
}
