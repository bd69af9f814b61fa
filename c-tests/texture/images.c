/* Specifying and querying texture images (sections 3.8.1, 3.8.2, 3.8.11, 6.1.4). */
#include "harness.h"

#define RGBA_BYTES GL_RGBA, GL_UNSIGNED_BYTE
#define CHECK_TEXELS(target, level, ...) check_texels(__LINE__, target, level, ROWS(__VA_ARGS__))

static void check_texels(int line, GLenum target, int level, const char *const rows[]) {
    GLubyte texels[256];
    size_t size = 0;
    for (int row = 0; rows[row]; row++) size += 4 * strlen(rows[row]);
    glGetTexImage(target, level, RGBA_BYTES, texels);
    check_same_bytes(__FILE__, line, "the texture", texels, picture_bytes(rows), size);
}

TEST(every_internal_format_keeps_its_components_at_its_resolution) {
    static const GLenum size_names[] = {GL_TEXTURE_RED_SIZE,   GL_TEXTURE_GREEN_SIZE,     GL_TEXTURE_BLUE_SIZE,
                                        GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE};
    static const struct {
        const char *components;
        GLenum formats[9];
    } groups[] = {
        {"a", {GL_ALPHA16, GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12}},
        {"l", {GL_LUMINANCE16, 1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12}},
        {"la",
         {GL_LUMINANCE16_ALPHA16, 2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2,
          GL_LUMINANCE8_ALPHA8, GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12}},
        {"i", {GL_INTENSITY16, GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12}},
        {"rgb", {GL_RGB16, 3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12}},
        {"rgba", {GL_RGBA16, 4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_RGB10_A2, GL_RGBA12}},
    };
    static const GLushort source[4] = {0x1234, 0x5678, 0x9abc, 0xdef1};
    FOR_EACH(group, groups)
        FOR_EACH(format, group->formats) {
            if (!*format) break;
            GLushort texel[4];
            double expected[4] = {0, 0, 0, 0xffff}, tolerance[4] = {0};
            describe_case("format 0x%x", *format);
            glTexImage2D(GL_TEXTURE_2D, 0, *format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT, source);
            CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), *format);
            for (int i = 0; i < 6; i++) {
                int bits = get_level_parameter(GL_TEXTURE_2D, 0, size_names[i]), channel = i < 4 ? i : 0;
                CHECK_EQUAL(bits > 0, strchr(group->components, "rgbali"[i]) != NULL);
                if (bits <= 0) continue;
                if (format == group->formats) CHECK_EQUAL(bits, 16);
                expected[channel] = source[channel];
                tolerance[channel] = bits >= 16 ? 0 : 0xffff / (ldexp(1, bits) - 1);
            }
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_SHORT, texel);
            for (int c = 0; c < 4; c++) CHECK_NEAR(texel[c], expected[c], tolerance[c]);
        }
}

TEST(an_unspecified_level_is_null) {
    static const GLenum zeros[] = {GL_TEXTURE_WIDTH,    GL_TEXTURE_HEIGHT,     GL_TEXTURE_DEPTH,     GL_TEXTURE_BORDER,
                                   GL_TEXTURE_RED_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_COMPRESSED};
    GLubyte untouched = 7;
    FOR_EACH(name, zeros) CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, 2, *name), 0);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
    glGetTexImage(GL_TEXTURE_2D, 0, RGBA_BYTES, &untouched);
    CHECK_EQUAL(untouched, 7);
}

TEST(volumes_are_unpacked_with_padded_rows_and_skipped_images) {
    GLubyte bytes[64], texels[8];
    for (int i = 0; i < COUNT(bytes); i++) bytes[i] = i;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA8, 2, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, bytes);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    CHECK_VALUES(texels, 17, 18, 21, 22, 29, 30, 33, 34);
}

TEST(volumes_are_packed_with_padded_rows_and_skipped_images) {
    GLubyte bytes[14] = {0};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA8, 1, 1, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(5, 6));
    glPixelStorei(GL_PACK_ALIGNMENT, 2);
    glPixelStorei(GL_PACK_IMAGE_HEIGHT, 3);
    glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, bytes);
    CHECK_VALUES(bytes, 0, 0, 0, 0, 0, 0, 5, 0, 0, 0, 0, 0, 6, 0);
}

TEST(parts_are_replaced_from_memory_and_from_the_framebuffer) {
    DRAW_PICTURE(4, 4, "cm", "rg");
    glCopyTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA, 4, 4, 3, 0);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 1, 2, 5, 5, 1);
    glTexSubImage1D(GL_TEXTURE_1D, 1, 1, 1, RGBA_BYTES, PICTURE("b"));
    CHECK_TEXELS(GL_TEXTURE_1D, 1, "rbm");
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 3, 2, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 1, 4, 4, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 2, RGBA_BYTES, PICTURE("b", "y"));
    CHECK_TEXELS(GL_TEXTURE_2D, 0, "cbr", "ryk");
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 1, 3, 0, RGBA_BYTES, PICTURE("##", "##", "##"));
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 2, 4, 5, 2, 1);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 0, 1, 1, 2, RGBA_BYTES, PICTURE("b", "y"));
    CHECK_TEXELS(GL_TEXTURE_3D, 0, "cm", "#b", "#y");
}

TEST(a_copy_from_partly_outside_keeps_the_inside_at_its_offset) {
    GLubyte texels[2][2][4];
    DRAW_PICTURE(0, 0, "g");
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -1, -1, 2, 2, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, RGBA_BYTES, texels);
    CHECK_SAME_BYTES(texels[1][1], PICTURE("g"), 4);
}

TEST(borders_are_stored_and_addressed_from_minus_one) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 3, 1, RGBA_BYTES, PICTURE("rrrr", "g##g", "bbbb"));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 4);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_BORDER), 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, -1, 2, 2, RGBA_BYTES, PICTURE("cm", "yk"));
    CHECK_TEXELS(GL_TEXTURE_2D, 0, "rrrr", "cm#g", "ykbb");
    CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, -2, 0, 1, 1, RGBA_BYTES, PICTURE("c")));
    CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, RGBA_BYTES, PICTURE("cccc")));
}

TEST(cube_faces_and_rectangles_are_separate_images) {
    static const char *const colors[] = {"r", "g", "b", "c", "m", "y"};
    for (int face = 0; face < 6; face++) {
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 1, 1, 0, RGBA_BYTES, PICTURE(colors[face]));
    }
    glTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, GL_RGB, 3, 1, 0, RGBA_BYTES, PICTURE("#k#"));
    for (int face = 0; face < 6; face++) CHECK_TEXELS(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, colors[face]);
    CHECK_TEXELS(GL_TEXTURE_RECTANGLE_ARB, 0, "#k#");
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

TEST(depth_textures_come_from_memory_and_from_the_depth_buffer) {
    static const GLenum formats[] = {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24,
                                     GL_DEPTH_COMPONENT32};
    GLfloat depths[2];
    glClearDepth(0.3);
    clear_all();
    FOR_EACH(format, formats) {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 2, 1, 0);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(7));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        CHECK_VALUES_NEAR(depths, 2e-5, 0.3, 1);
        CHECK(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_SIZE) >= 16);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_RED_SIZE), 0);
    }
    CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_FLOAT, depths));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage1D(GL_TEXTURE_1D, 0, formats[0], 1, 0, GL_RED, GL_FLOAT, depths));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, formats[0], GL_FLOAT, depths));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glTexImage3D(GL_TEXTURE_3D, 0, formats[0], 1, 1, 1, 0, formats[0], GL_FLOAT, depths));
}

TEST(a_proxy_says_whether_an_image_would_fit) {
    static const GLenum proxies[][2] = {{GL_PROXY_TEXTURE_2D, GL_MAX_TEXTURE_SIZE},
                                        {GL_PROXY_TEXTURE_CUBE_MAP, GL_MAX_CUBE_MAP_TEXTURE_SIZE},
                                        {GL_PROXY_TEXTURE_RECTANGLE_ARB, GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB}};
    FOR_EACH(pair, proxies) {
        GLenum proxy = (*pair)[0];
        int too_large = 2 * get_integer((*pair)[1]);
        glTexImage2D(proxy, 0, GL_RGB8, 32, 32, 0, RGBA_BYTES, (void *)1);
        CHECK_EQUAL(get_level_parameter(proxy, 0, GL_TEXTURE_HEIGHT), 32);
        CHECK_EQUAL(get_level_parameter(proxy, 0, GL_TEXTURE_GREEN_SIZE), 8);
        CHECK_ERROR(GL_NO_ERROR, glTexImage2D(proxy, 0, GL_RGB8, too_large, too_large, 0, RGBA_BYTES, NULL));
        CHECK_EQUAL(get_level_parameter(proxy, 0, GL_TEXTURE_WIDTH), 0);
        CHECK_EQUAL(get_level_parameter(proxy, 0, GL_TEXTURE_GREEN_SIZE), 0);
    }
    glTexImage3D(GL_PROXY_TEXTURE_3D, 1, GL_RGB8, 2, 4, 8, 0, RGBA_BYTES, NULL);
    CHECK_EQUAL(get_level_parameter(GL_PROXY_TEXTURE_3D, 1, GL_TEXTURE_DEPTH), 8);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, 1, GL_TEXTURE_DEPTH), 0);
}

TEST(mipmaps_are_generated_whenever_the_base_level_changes) {
    GLubyte texel[4];
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, RGBA_BYTES, PICTURE("rrgg", "rrgg"));
    CHECK_TEXELS(GL_TEXTURE_2D, 1, "rg");
    glGetTexImage(GL_TEXTURE_2D, 2, RGBA_BYTES, texel);
    CHECK_VALUES_NEAR(texel, 0.5, 127.5, 127.5, 0, 255);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, RGBA_BYTES, PICTURE("gg", "gg"));
    CHECK_TEXELS(GL_TEXTURE_2D, 2, "g");
    glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 2, 1, RGBA_BYTES, PICTURE("bb"));
    CHECK_TEXELS(GL_TEXTURE_2D, 2, "g");
    clear_to(YELLOW);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 7, 5, 0);
    CHECK_TEXELS(GL_TEXTURE_2D, 1, "yyy", "yyy");
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
}

TEST(image_errors_change_nothing) {
    const GLenum flat = GL_TEXTURE_2D, rectangle = GL_TEXTURE_RECTANGLE_ARB;
    GLubyte data[64] = {0};
    GLint value;
    glTexImage2D(flat, 0, GL_RGBA, 2, 1, 0, RGBA_BYTES, PICTURE("rg"));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_CUBE_MAP, 0, GL_RGBA, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage1D(flat, 0, GL_RGBA, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage3D(flat, 0, GL_RGBA, 1, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(flat, 0, GL_RGBA, 1, 1, 0, GL_STENCIL_INDEX, GL_BYTE, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(flat, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_BITMAP, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(flat, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, 5, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, -1, GL_RGBA, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 31, GL_RGBA, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, GL_RGBA, -1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, GL_RGBA, INT_MAX, INT_MAX, 0, RGBA_BYTES, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, GL_RGBA, 5, 5, 2, RGBA_BYTES, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, GL_RGBA, 1, 3, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_RGBA, 2, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(rectangle, 1, GL_RGBA, 1, 1, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(rectangle, 0, GL_RGBA, 3, 3, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage2D(flat, 0, 1, 0, 2, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_VALUE, glTexSubImage2D(flat, 0, INT_MAX, 0, 2, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(flat, 1, 0, 0, 1, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glTexSubImage2D(GL_PROXY_TEXTURE_2D, 0, 0, 0, 1, 1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(flat, 0, NOT_AN_ENUM, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(flat, 0, 0, 1, 0, 0, 1, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glGetTexImage(GL_PROXY_TEXTURE_2D, 0, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glGetTexImage(flat, 0, GL_STENCIL_INDEX, GL_BYTE, data));
    CHECK_ERROR(GL_INVALID_VALUE, glGetTexImage(flat, -1, RGBA_BYTES, data));
    CHECK_ERROR(GL_INVALID_ENUM, glGetTexLevelParameteriv(GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH, &value));
    CHECK_ERROR(GL_INVALID_VALUE, glGetTexLevelParameteriv(flat, 31, GL_TEXTURE_WIDTH, &value));
    CHECK_TEXELS(flat, 0, "rg");
}
