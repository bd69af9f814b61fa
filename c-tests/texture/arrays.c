/* Array textures (OpenGL 3.3, section 3.9.3). */
#include "framebuffers.h"

static GLint level_size(GLenum target, int level, int axis) {
    static const GLenum names[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
    return get_level_parameter(target, level, names[axis]);
}

TEST(storage_modes_apply_to_the_layers_of_an_array) {
    GLubyte given[4 * 3 * 4], back[8];
    for (int i = 0; i < COUNT(given); i++) given[i] = i;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 4), glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1), glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 2), glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R8, 2, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE, given);
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED, GL_UNSIGNED_BYTE, back);
    CHECK_VALUES(back, 29, 30, 33, 34, 41, 42, 45, 46);

    /* A 1D array is a 2D image, so images are not skipped. */
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R8, 2, 3, 0, GL_RED, GL_UNSIGNED_BYTE, given);
    glTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 1, 1, 1, 2, GL_RED, GL_UNSIGNED_BYTE, given + 20);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 0, GL_RED, GL_UNSIGNED_BYTE, back);
    CHECK_VALUES(back, 5, 6, 9, 25, 13, 29);
}

TEST(the_mipmaps_of_an_array_keep_its_layers_apart) {
    static const GLfloat texels[] = {0, 0.5f, 0.5f, 1, 0.25f, 0.25f, 0.25f, 0.25f, 1, 1, 0, 0};
    static const GLenum formats[] = {GL_RGBA8, GL_R32F};
    FOR_EACH(format, formats) {
        GLfloat back[6];
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, *format, 2, 2, 3, 0, GL_RED, GL_FLOAT, texels);
        glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
        CHECK_EQUAL(level_size(GL_TEXTURE_2D_ARRAY, 1, 2), 3);
        CHECK_EQUAL(level_size(GL_TEXTURE_2D_ARRAY, 2, 0), 0);
        glGetTexImage(GL_TEXTURE_2D_ARRAY, 1, GL_RED, GL_FLOAT, back);
        CHECK_VALUES_NEAR(back, 0.004, 0.5, 0.25, 0.5);

        glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, *format, 4, 3, 0, GL_RED, GL_FLOAT, texels);
        glGenerateMipmap(GL_TEXTURE_1D_ARRAY);
        CHECK_EQUAL(level_size(GL_TEXTURE_1D_ARRAY, 2, 1), 3);
        glGetTexImage(GL_TEXTURE_1D_ARRAY, 1, GL_RED, GL_FLOAT, back);
        CHECK_VALUES_NEAR(back, 0.004, 0.25, 0.75, 0.25, 0.25, 1, 0);
    }
}

TEST(a_copy_fills_one_layer_of_planes_or_several_of_lines) {
    GLubyte back[2 * 2 * 4];
    DRAW_PICTURE(0, 0, "b#", "rg");
    glCopyTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 0, 0, 2, 2, 0);
    glCopyTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 0, 1, 1, 0, 1, 1);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, back);
    CHECK_SAME_BYTES(back, PICTURE("g#", "rg"), sizeof back);

    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 2, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("kk", "kk"));
    glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 0, 0, 2, 1);
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, back);
    CHECK_SAME_BYTES(back, PICTURE("rg", "kk"), sizeof back);
}

TEST(a_compressed_array_has_blocks_for_each_layer) {
    /* Each block is all its first endpoint. */
    static const GLubyte blocks[4][8] = {{10}, {20}, {30}, {40}};
    GLubyte back[4][8], texels[2][4][8];
    glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_COMPRESSED_RED_RGTC1, 8, 4, 2, 0, sizeof blocks, blocks);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), sizeof blocks);

    glPixelStorei(GL_UNPACK_COMPRESSED_BLOCK_SIZE, 8), glPixelStorei(GL_UNPACK_COMPRESSED_BLOCK_DEPTH, 1);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    glCompressedTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 4, 0, 1, 4, 4, 1, GL_COMPRESSED_RED_RGTC1, 8, blocks);
    glGetCompressedTexImage(GL_TEXTURE_2D_ARRAY, 0, back);
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    CHECK_VALUES(INTS(back[0][0], back[1][0], back[2][0], back[3][0]), 10, 20, 30, 20);
    CHECK_VALUES(INTS(texels[0][3][0], texels[0][3][7], texels[1][3][0], texels[1][3][7]), 10, 20, 30, 20);
    CHECK_ERROR(GL_INVALID_OPERATION,
                glCompressedTexImage3D(GL_TEXTURE_3D, 0, GL_COMPRESSED_RED_RGTC1, 8, 4, 2, 0, sizeof blocks, blocks));
}

TEST(the_layers_of_an_array_have_a_limit_of_their_own) {
    GLint most = get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
    CHECK(most >= 256);
    glTexImage3D(GL_PROXY_TEXTURE_2D_ARRAY, 5, GL_R8, 1, 1, most, 0, GL_RED, GL_FLOAT, NULL);
    CHECK_EQUAL(level_size(GL_PROXY_TEXTURE_2D_ARRAY, 5, 2), most);
    glTexImage2D(GL_PROXY_TEXTURE_1D_ARRAY, 0, GL_R8, 1, most + 1, 0, GL_RED, GL_FLOAT, NULL);
    CHECK_EQUAL(level_size(GL_PROXY_TEXTURE_1D_ARRAY, 0, 1), 0);
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R8, 1, most + 1, 0, GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_2D_ARRAY, 0, GL_R8, 1, 1, 0, GL_RED, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_2D_ARRAY));

    GLuint texture = new_texture(GL_TEXTURE_2D_ARRAY);
    CHECK_STATE(GL_TEXTURE_BINDING_2D_ARRAY, texture);
    CHECK_ERROR(GL_INVALID_OPERATION, glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, GL_R8, 2, 2, 8));
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_DEPTH_COMPONENT16, 2, 2, 8);
    CHECK_EQUAL(level_size(GL_TEXTURE_2D_ARRAY, 1, 2), 8);
}
