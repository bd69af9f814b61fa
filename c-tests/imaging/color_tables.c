/* The three colour tables (sections 3.6.3, 3.6.5, 6.1.7). */
#include "imaging.h"

static const GLenum tables[] = {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE};
static const GLfloat entries[] = {0.2f, 0.4f, 0.6f, 0.8f, /**/ 1, 0.8f, 0.4f, 0};

static GLenum proxy_of(GLenum table) { return table - GL_COLOR_TABLE + GL_PROXY_COLOR_TABLE; }
static GLint parameter(GLenum table, GLenum name) { return get_parameter(glGetColorTableParameteriv, table, name); }

TEST(tables_start_empty_and_an_empty_table_does_nothing) {
    GLfloat values[4];
    FOR_EACH(table, tables) {
        CHECK_STATE(*table, 0);
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_WIDTH), 0);
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_FORMAT), GL_RGBA);
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_RED_SIZE), 0);
        glGetColorTableParameterfv(*table, GL_COLOR_TABLE_SCALE, values);
        CHECK_VALUES(values, 1, 1, 1, 1);
        glGetColorTableParameterfv(*table, GL_COLOR_TABLE_BIAS, values);
        CHECK_VALUES(values, 0, 0, 0, 0);
        glEnable(*table);
        CHECK_TRANSFER(entries, 0.2, 0.4, 0.6, 0.8);
    }
}

TEST(the_internal_format_chooses_the_components_replaced_and_returned) {
    static const struct {
        GLenum format;
        double looked_up[4], first_entry[4];
    } cases[] = {
        {GL_ALPHA, {0.1, 0.9, 0.3, 0}, {0, 0, 0, 0.8}},           {GL_LUMINANCE8, {0.2, 1, 0.2, 0.7}, {0.2, 0, 0, 1}},
        {GL_LUMINANCE_ALPHA, {0.2, 1, 0.2, 0}, {0.2, 0, 0, 0.8}}, {GL_INTENSITY, {0.2, 1, 0.2, 1}, {0.2, 0, 0, 1}},
        {GL_RGB16, {0.2, 0.8, 0.6, 0.7}, {0.2, 0.4, 0.6, 1}},     {GL_RGBA, {0.2, 0.8, 0.6, 0}, {0.2, 0.4, 0.6, 0.8}},
    };
    GLfloat returned[8];
    FOR_EACH(table, tables)
        FOR_EACH(each, cases) {
            const double *out = each->looked_up, *first = each->first_entry;
            describe_case("table 0x%x, format 0x%x", *table, each->format);
            glColorTable(*table, each->format, 2, GL_RGBA, GL_FLOAT, entries);
            glEnable(*table);
            CHECK_TRANSFER(FLOATS(0.1f, 0.9f, 0.3f, 0.7f), out[0], out[1], out[2], out[3]);
            glGetColorTable(*table, GL_RGBA, GL_FLOAT, returned);
            CHECK_VALUES_NEAR(returned, TABLE_TOLERANCE, first[0], first[1], first[2], first[3]);
            glDisable(*table);
            CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_FORMAT), each->format);
            CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_INTENSITY_SIZE) > 0, each->format == GL_INTENSITY);
            CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_GREEN_SIZE) > 0, first[1] > 0);
        }
}

TEST(lookup_clamps_and_rounds_to_the_nearest_entry) {
    glColorTable(GL_COLOR_TABLE, GL_INTENSITY, 4, GL_RED, GL_FLOAT, entries);
    glEnable(GL_COLOR_TABLE);
    CHECK_TRANSFER(FLOATS(-4, 0.16f, 0.17f, 9), 0.2, 0.2, 0.4, 0.8);
}

TEST(entries_take_the_tables_scale_and_bias_once_and_no_transfer_operation) {
    GLfloat returned[4];
    glPixelTransferf(GL_RED_SCALE, 0);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    FOR_EACH(table, tables) {
        glColorTableParameteriv(*table, GL_COLOR_TABLE_SCALE, INTS(2, -1, 5, 1));
        glColorTableParameterfv(*table, GL_COLOR_TABLE_BIAS, FLOATS(0.2f, 0, 0, -0.6f));
        glColorTable(*table, GL_RGBA, 1, GL_RGBA, GL_FLOAT, entries);
        glColorTableParameterfv(*table, GL_COLOR_TABLE_SCALE, FLOATS(0, 0, 0, 0));
        glGetColorTable(*table, GL_RGBA, GL_FLOAT, returned);
        CHECK_VALUES_NEAR(returned, TABLE_TOLERANCE, 0.6, 0, 1, 0.2);
    }
}

TEST(tables_are_copied_from_the_framebuffer_and_replaced_in_part) {
    GLubyte returned[16];
    DRAW_PICTURE(5, 7, "rgbyc");
    glPixelTransferf(GL_GREEN_SCALE, 0);
    FOR_EACH(table, tables) {
        glCopyColorTable(*table, GL_RGBA8, 5, 7, 4);
        glColorSubTable(*table, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("m"));
        glCopyColorSubTable(*table, 0, 9, 7, 1);
        glGetColorTable(*table, GL_RGBA, GL_UNSIGNED_BYTE, returned);
        CHECK_SAME_BYTES(returned, PICTURE("cgmy"), 16);
    }
}

TEST(tables_obey_the_storage_modes) {
    GLushort returned[4] = {7, 7, 7, 7};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("grb"));
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glGetColorTable(GL_COLOR_TABLE, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, returned);
    CHECK_VALUES(returned, 7, 0x00f8, 0x1f00, 7);
}

TEST(a_proxy_says_whether_a_table_would_fit) {
    FOR_EACH(table, tables) {
        GLenum proxy = proxy_of(*table);
        glColorTable(proxy, GL_LUMINANCE8, 256, GL_RGB, GL_FLOAT, NULL);
        CHECK_EQUAL(parameter(proxy, GL_COLOR_TABLE_WIDTH), 256);
        CHECK_EQUAL(parameter(proxy, GL_COLOR_TABLE_FORMAT), GL_LUMINANCE8);
        CHECK(parameter(proxy, GL_COLOR_TABLE_LUMINANCE_SIZE) >= 8);
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_WIDTH), 0);
        CHECK_ERROR(GL_NO_ERROR, glColorTable(proxy, GL_RGBA, 1 << 30, GL_RGB, GL_FLOAT, NULL));
        CHECK_EQUAL(parameter(proxy, GL_COLOR_TABLE_WIDTH), 0);
        CHECK_EQUAL(parameter(proxy, GL_COLOR_TABLE_FORMAT), 0);
        CHECK_EQUAL(parameter(proxy, GL_COLOR_TABLE_RED_SIZE), 0);
    }
}

TEST(table_errors_change_nothing) {
    GLfloat out[8];
    FOR_EACH(table, tables) {
        GLenum proxy = proxy_of(*table);
        glColorTable(*table, GL_RGB, 2, GL_RGBA, GL_FLOAT, entries);
        CHECK_ERROR(GL_INVALID_VALUE, glColorTable(*table, GL_RGBA, 3, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_VALUE, glColorTable(*table, GL_RGBA, -2, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_TABLE_TOO_LARGE, glColorTable(*table, GL_RGBA, 1 << 30, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTable(*table, GL_DEPTH_COMPONENT, 1, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTable(*table, GL_RGBA, 1, GL_COLOR_INDEX, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTable(*table, GL_RGBA, 1, GL_DEPTH_COMPONENT, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTable(*table, GL_RGBA, 1, GL_RED, GL_BITMAP, entries));
        CHECK_ERROR(GL_INVALID_OPERATION, glColorTable(*table, GL_RGBA, 1, GL_RED, GL_UNSIGNED_BYTE_3_3_2, entries));
        CHECK_ERROR(GL_INVALID_VALUE, glColorSubTable(*table, 1, 2, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_VALUE, glColorSubTable(*table, -1, 1, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_VALUE, glCopyColorSubTable(*table, INT_MAX, 0, 0, 1));
        CHECK_ERROR(GL_INVALID_VALUE, glCopyColorTable(*table, GL_RGBA, 0, 0, 5));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTableParameterfv(*table, GL_COLOR_TABLE_WIDTH, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glGetColorTableParameterfv(*table, NOT_AN_ENUM, out));
        CHECK_ERROR(GL_INVALID_ENUM, glGetColorTable(*table, GL_STENCIL_INDEX, GL_FLOAT, out));
        CHECK_ERROR(GL_INVALID_ENUM, glGetColorTable(proxy, GL_RGBA, GL_FLOAT, out));
        CHECK_ERROR(GL_INVALID_ENUM, glCopyColorTable(proxy, GL_RGBA, 0, 0, 1));
        CHECK_ERROR(GL_INVALID_ENUM, glColorSubTable(proxy, 0, 0, GL_RED, GL_FLOAT, entries));
        CHECK_ERROR(GL_INVALID_ENUM, glColorTableParameterfv(proxy, GL_COLOR_TABLE_SCALE, entries));
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_WIDTH), 2);
        CHECK_EQUAL(parameter(*table, GL_COLOR_TABLE_FORMAT), GL_RGB);
    }
    CHECK_ERROR(GL_INVALID_ENUM, glColorTable(NOT_AN_ENUM, GL_RGBA, 1, GL_RED, GL_FLOAT, entries));
}
