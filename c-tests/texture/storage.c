/* Immutable textures (ARB_texture_storage). */
#include "harness.h"

static GLint is_immutable(GLenum target) {
    return get_parameter(glGetTexParameteriv, target, GL_TEXTURE_IMMUTABLE_FORMAT);
}

TEST(storage_defines_its_levels_and_resets_the_rest) {
    new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 3, GL_RGB, 1, 1, 1, 0, GL_RGB, GL_FLOAT, NULL);
    CHECK_EQUAL(is_immutable(GL_TEXTURE_3D), GL_FALSE);
    glTexStorage3D(GL_TEXTURE_3D, 3, GL_RG16F, 9, 2, 5);
    CHECK_EQUAL(is_immutable(GL_TEXTURE_3D), GL_TRUE);
    static const int sizes[4][3] = {{9, 2, 5}, {4, 1, 2}, {2, 1, 1}, {0, 0, 0}};
    for (int level = 0; level < 4; level++) {
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, level, GL_TEXTURE_WIDTH), sizes[level][0]);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, level, GL_TEXTURE_HEIGHT), sizes[level][1]);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, level, GL_TEXTURE_DEPTH), sizes[level][2]);
    }
    new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_COMPRESSED_RED_RGTC1, 16, 16);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 1, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 32);
}

TEST(only_the_texels_of_an_immutable_texture_can_change) {
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 1, 1, 0, 8, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("g"));
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(the_levels_in_use_are_limited_to_those_of_the_storage) {
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGBA8, 4, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rrrr"));
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH), 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("bbbb"));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, BLUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 7);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, RED);
}

TEST(bad_storage_is_refused_and_changes_nothing) {
    CHECK_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4));
    new_texture(GL_TEXTURE_1D), new_texture(GL_TEXTURE_2D);
    new_texture(GL_TEXTURE_CUBE_MAP), new_texture(GL_TEXTURE_RECTANGLE_ARB);
    static const GLenum unsized[] = {4, GL_RGBA, GL_RED, GL_SRGB_EXT, GL_DEPTH_STENCIL, GL_COMPRESSED_RGB};
    FOR_EACH(format, unsized) CHECK_ERROR(GL_INVALID_ENUM, glTexStorage2D(GL_TEXTURE_2D, 1, *format, 4, 4));
    CHECK_ERROR(GL_INVALID_ENUM, glTexStorage1D(GL_TEXTURE_2D, 1, GL_RGBA8, 4));
    CHECK_ERROR(GL_INVALID_ENUM, glTexStorage1D(GL_TEXTURE_1D, 1, GL_COMPRESSED_RED_RGTC1, 4));
    CHECK_ERROR(GL_INVALID_ENUM, glTexStorage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_RGBA8, 4, 4));
    CHECK_ERROR(GL_INVALID_VALUE, glTexStorage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4));
    CHECK_ERROR(GL_INVALID_VALUE, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, INT_MAX, INT_MAX));
    CHECK_ERROR(GL_INVALID_VALUE, glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, 4, 2));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 7, 4));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_RECTANGLE_ARB, 2, GL_RGBA8, 4, 4));
    CHECK_ERROR(GL_OUT_OF_MEMORY, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA32F_ARB, 16384, 16384));
    CHECK_EQUAL(is_immutable(GL_TEXTURE_2D), GL_FALSE);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

TEST(a_proxy_says_whether_storage_fits) {
    glTexStorage2D(GL_PROXY_TEXTURE_2D, 2, GL_RGBA32F_ARB, 64, 32);
    CHECK_EQUAL(get_level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_HEIGHT), 16);
    glTexStorage2D(GL_PROXY_TEXTURE_2D, 2, GL_RGBA32F_ARB, 16384, 16384);
    CHECK_EQUAL(get_level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_HEIGHT), 0);
}
