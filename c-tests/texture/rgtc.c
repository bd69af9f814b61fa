/* ARB_texture_compression_rgtc, and the sRGB forms of S3TC. */
#include "harness.h"

/* The codes 0 to 7, twice. */
#define EVERY_CODE 0x88, 0xc6, 0xfa, 0x88, 0xc6, 0xfa

TEST(rgtc_blocks_decode_as_specified) {
    const GLubyte *blocks = BYTES(210, 70, EVERY_CODE, 50, 100, EVERY_CODE);
    GLubyte red[16], green[16], returned[16];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG_RGTC2, 4, 4, 0, 16, blocks);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, red);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_GREEN, GL_UNSIGNED_BYTE, green);
    CHECK_VALUES(red, 210, 70, 190, 170, 150, 130, 110, 90, 210);
    CHECK_VALUES(green, 50, 100, 60, 70, 80, 90, 0, 255, 50);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, returned);
    CHECK_SAME_BYTES(returned, blocks, 16);
}

TEST(signed_rgtc_blocks_decode_as_specified) {
    const GLubyte *blocks = BYTES(70, 256 - 70, EVERY_CODE, 128, 123, EVERY_CODE);
    GLbyte red[16], green[16], alpha[16];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_RG_RGTC2, 4, 4, 0, 16, blocks);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_BYTE, red);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_GREEN, GL_BYTE, green);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_ALPHA, GL_BYTE, alpha);
    CHECK_VALUES(red, 70, -70, 50, 30, 10, -10, -30, -50);
    CHECK_VALUES(green, -127, 123, -77, -27, 23, 73, -127, 127);
    CHECK_VALUES(alpha, 127);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_GREEN_TYPE_ARB), GL_SIGNED_NORMALIZED);
}

TEST(pixels_are_compressed_to_rgtc) {
    static const GLenum formats[] = {GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_RG_RGTC2, GL_COMPRESSED_SIGNED_RED_RGTC1,
                                     GL_COMPRESSED_SIGNED_RG_RGTC2};
    enum { WIDTH = 42, HEIGHT = 3 };
    GLfloat given[HEIGHT][WIDTH][2], found[HEIGHT][WIDTH][2];
    for (int i = 0; i < COUNT(formats); i++) {
        double least = i < 2 ? 0 : -1;
        describe_case("format %#x", formats[i]);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                given[y][x][0] = least + (1 - least) * x / (WIDTH - 1);
                given[y][x][1] = (x + y) % 2 ? 1 : least;
            }
        }
        glTexImage2D(GL_TEXTURE_2D, 0, formats[i], WIDTH, HEIGHT, 0, GL_RG, GL_FLOAT, given);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 11 * 8 * (1 + i % 2));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_FLOAT, found);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                CHECK_NEAR(found[y][x][0], given[y][x][0], 0.02);
                CHECK_EQUAL(found[y][x][1], i % 2 ? given[y][x][1] : 0);
            }
        }
    }
}

TEST(generic_formats_are_compressed_where_they_can_be) {
    static const GLenum cases[][3] = {
        {GL_COMPRESSED_RED, GL_COMPRESSED_RED_RGTC1, GL_RED},
        {GL_COMPRESSED_RG, GL_COMPRESSED_RG_RGTC2, GL_RG},
        {GL_COMPRESSED_SRGB_EXT, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_SRGB_EXT},
        {GL_COMPRESSED_SRGB_ALPHA_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_SRGB_ALPHA_EXT},
        {GL_COMPRESSED_SLUMINANCE_EXT, GL_LUMINANCE, GL_LUMINANCE},
    };
    FOR_EACH(each, cases) {
        glTexImage2D(GL_TEXTURE_2D, 0, (*each)[0], 4, 4, 0, GL_RGB, GL_FLOAT, NULL);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), (*each)[1]);
        glTexImage1D(GL_TEXTURE_1D, 0, (*each)[0], 4, 0, GL_RGB, GL_FLOAT, NULL);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), (*each)[2]);
    }
}

TEST(an_srgb_block_is_replaced_only_by_an_srgb_block) {
    const GLubyte *block = BYTES(0x00, 0xf8, 0, 0, 0, 0, 0, 0);
    GLubyte texels[16][4];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 4, 4, 0, 8, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION,
                glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, block));
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 8, block);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_VALUES(texels[15], 255, 0, 0, 255);
    CHECK_ERROR(GL_INVALID_ENUM, glCompressedTexImage1D(GL_TEXTURE_1D, 0, GL_COMPRESSED_RED_RGTC1, 4, 0, 8, block));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 1, 8, block));
}
