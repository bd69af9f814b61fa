/* EXT_paletted_texture and EXT_shared_texture_palette. */
#include "harness.h"

static void load_palette(GLenum target, const char *colors) {
    glColorTable(target, GL_RGBA, strlen(colors), GL_RGBA, GL_UNSIGNED_BYTE, PICTURE(colors));
}

static GLuint use_indices(GLenum internal_format, const GLubyte indices[4]) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 4, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices);
    glEnable(GL_TEXTURE_2D);
    return texture;
}

static void draw_texels(int y) {
    use_window_coordinates();
    glBegin(GL_POINTS);
    for (int x = 0; x < 4; x++) {
        glTexCoord2f((x + 0.5f) / 4, 0.5f);
        glVertex2f(x + 0.5f, y + 0.5f);
    }
    glEnd();
}

TEST(indices_are_looked_up_when_sampled_and_masked_by_the_palettes_size) {
    use_indices(GL_COLOR_INDEX8_EXT, BYTES(3, 2, 5, 0));
    load_palette(GL_TEXTURE_2D, "rgby");
    draw_texels(0);
    glColorSubTable(GL_TEXTURE_2D, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("#"));
    draw_texels(1);
    CHECK_PICTURE(0, 0, "y#gr", "ybgr");
}

TEST(each_texture_has_its_own_palette_unless_the_shared_one_is_enabled) {
    GLuint first = use_indices(GL_COLOR_INDEX4_EXT, BYTES(0, 1, 1, 0));
    load_palette(GL_TEXTURE_2D, "rg");
    use_indices(GL_COLOR_INDEX1_EXT, BYTES(0, 1, 1, 0));
    load_palette(GL_TEXTURE_2D, "by");
    load_palette(GL_SHARED_TEXTURE_PALETTE_EXT, "cm");
    draw_texels(0);
    glBindTexture(GL_TEXTURE_2D, first);
    draw_texels(1);
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    draw_texels(2);
    CHECK_PICTURE(0, 0, "cmmc", "rggr", "byyb");
}

TEST(colours_are_filtered_and_not_indices) {
    use_indices(GL_COLOR_INDEX8_EXT, BYTES(0, 2, 0, 0));
    load_palette(GL_TEXTURE_2D, "rgb#");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexCoord2f(0.25f, 0.5f);
    fill_viewport(0);
    CHECK_COLOR(0, 0, 0.5, 0, 0.5, 1);
}

TEST(the_palettes_format_decides_the_texture_function) {
    use_indices(GL_COLOR_INDEX8_EXT, BYTES(0, 0, 0, 0));
    glColorTable(GL_TEXTURE_2D, GL_ALPHA, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(0x33));
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    set_color(YELLOW);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, 0xffff0033);
}

TEST(indices_and_palettes_are_queried) {
    GLubyte indices[4], colors[16];
    use_indices(GL_COLOR_INDEX8_EXT, BYTES(3, 2, 1, 0));
    load_palette(GL_TEXTURE_2D, "rgby");
    glTexSubImage2D(GL_TEXTURE_2D, 0, 3, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, (const GLushort[]){2});
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT), 8);
    CHECK_EQUAL(get_parameter(glGetColorTableParameteriv, GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), 4);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices);
    CHECK_VALUES(indices, 3, 2, 1, 2);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, colors);
    CHECK_SAME_BYTES(colors, PICTURE("ybgb"), 16);
    glGetColorTable(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, colors);
    CHECK_SAME_BYTES(colors, PICTURE("rgby"), 16);
}

TEST(palette_errors) {
    GLubyte data[16] = {0};
    CHECK_ERROR(GL_INVALID_OPERATION,
                glTexImage2D(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, data));
    CHECK_ERROR(GL_INVALID_VALUE, glColorTable(GL_TEXTURE_2D, GL_RGB, 3, GL_RGB, GL_UNSIGNED_BYTE, data));
    glColorTable(GL_PROXY_TEXTURE_2D, GL_RGB, 256, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(get_parameter(glGetColorTableParameteriv, GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), 256);
    CHECK_EQUAL(get_parameter(glGetColorTableParameteriv, GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), 0);
}
