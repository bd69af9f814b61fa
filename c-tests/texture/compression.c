/* S3TC images (EXT_texture_compression_s3tc, ARB_compressed_texture_pixel_storage, section 3.8.3). */
#include "harness.h"

#define DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT
#define DXT1_ALPHA GL_COMPRESSED_RGBA_S3TC_DXT1_EXT
#define DXT3 GL_COMPRESSED_RGBA_S3TC_DXT3_EXT
#define DXT5 GL_COMPRESSED_RGBA_S3TC_DXT5_EXT
/* Two 5:6:5 colours, then rows that each use the codes 0, 1, 2, 3. */
#define RED_THEN_BLUE 0x00, 0xf8, 0x1f, 0x00, 0xe4, 0xe4, 0xe4, 0xe4
#define BLUE_THEN_RED 0x1f, 0x00, 0x00, 0xf8, 0xe4, 0xe4, 0xe4, 0xe4

static GLint level_parameter(GLenum name) { return get_level_parameter(GL_TEXTURE_2D, 0, name); }
static int block_size(GLenum format) { return format == DXT3 || format == DXT5 ? 16 : 8; }

static void decode(GLenum format, const GLubyte *block, GLenum components, GLubyte texels[64]) {
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, block_size(format), block);
    glGetTexImage(GL_TEXTURE_2D, 0, components, GL_UNSIGNED_BYTE, texels);
}

TEST(dxt1_has_four_colours_or_three_and_black) {
    GLubyte texels[64];
    decode(DXT1, BYTES(RED_THEN_BLUE), GL_RGBA, texels);
    CHECK_VALUES_NEAR(texels, 1, 255, 0, 0, 255, /**/ 0, 0, 255, 255, /**/ 170, 0, 85, 255, /**/ 85, 0, 170, 255);
    decode(DXT1, BYTES(BLUE_THEN_RED), GL_RGBA, texels);
    CHECK_VALUES_NEAR(texels + 8, 1, 127.5, 0, 127.5, 255, /**/ 0, 0, 0, 255);
    decode(DXT1_ALPHA, BYTES(BLUE_THEN_RED), GL_RGBA, texels);
    CHECK_VALUES_NEAR(texels + 8, 1, 127.5, 0, 127.5, 255, /**/ 0, 0, 0, 0);
}

TEST(dxt3_has_explicit_alpha_and_always_four_colours) {
    GLubyte texels[64];
    decode(DXT3, BYTES(0xf0, 0xa5, 0, 0, 0, 0, 0, 0, BLUE_THEN_RED), GL_RGBA, texels);
    CHECK_VALUES_NEAR(texels, 1, 0, 0, 255, 0, /**/ 255, 0, 0, 255, /**/ 85, 0, 170, 0x55, /**/ 170, 0, 85, 0xaa);
}

TEST(dxt5_interpolates_eight_alphas_or_six) {
    GLubyte alphas[64];
    decode(DXT5, BYTES(210, 70, 0x88, 0xc6, 0xfa, 0, 0, 0, RED_THEN_BLUE), GL_ALPHA, alphas);
    CHECK_VALUES_NEAR(alphas, 1, 210, 70, 190, 170, 150, 130, 110, 90);
    decode(DXT5, BYTES(50, 200, 0x88, 0xc6, 0xfa, 0, 0, 0, RED_THEN_BLUE), GL_ALPHA, alphas);
    CHECK_VALUES_NEAR(alphas, 1, 50, 200, 80, 110, 140, 170, 0, 255);
}

TEST(compressed_textures_are_sampled) {
    new_texture(GL_TEXTURE_2D);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 2, 1, 0, 8, BYTES(RED_THEN_BLUE));
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0.75f, 0.5f);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, BLUE);
}

/* Blocks are decoded when they are first needed, which must never show. */
TEST(each_draw_samples_the_blocks_of_its_own_time) {
    static const GLubyte images[2][16] = {{BLUE_THEN_RED, BLUE_THEN_RED}, {RED_THEN_BLUE, RED_THEN_BLUE}};
    new_texture(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_SCISSOR_TEST);
    glTexCoord2f(0.01f, 0.5f);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 8, 4, 0, 16, images[1]);
    for (int step = 0; step < 4; step++) {
        const GLubyte *blocks = images[step % 2];
        if (step < 2) glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT1, 8, blocks);
        if (step == 2) glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 4, DXT1, 16, blocks);
        if (step == 3) glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 8, 4, 0, 16, blocks);
        glScissor(step, 0, 1, 1);
        fill_viewport(0);
    }
    CHECK_PIXEL(0, 0, BLUE);
    CHECK_PIXEL(1, 0, RED);
    CHECK_PIXEL(2, 0, BLUE);
    CHECK_PIXEL(3, 0, RED);
}

TEST(a_ramp_of_any_size_is_encoded_closely_and_its_blocks_load_again) {
    enum { WIDTH = 10, HEIGHT = 5 };
    static const GLenum formats[] = {DXT1, DXT1_ALPHA, DXT3, DXT5};
    GLubyte image[WIDTH * HEIGHT * 4], decoded[sizeof image], again[sizeof image], blocks[6 * 16];
    for (int i = 0; i < COUNT(image); i++) image[i] = 160 + i % 4 * 10 + i / 4 % WIDTH * 6;
    FOR_EACH(format, formats) {
        describe_case("format 0x%x", *format);
        glTexImage2D(GL_TEXTURE_2D, 0, *format, WIDTH, HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_COMPRESSED), GL_TRUE);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_INTERNAL_FORMAT), *format);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 6 * block_size(*format));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, decoded);
        for (int i = 0; i < COUNT(image); i++) {
            CHECK_NEAR(decoded[i], i % 4 == 3 && block_size(*format) == 8 ? 255 : image[i], 16);
        }
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, *format, WIDTH, HEIGHT, 0, 6 * block_size(*format), blocks);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, again);
        CHECK_SAME_BYTES(again, decoded, sizeof image);
    }
}

TEST(generic_formats_become_specific_or_uncompressed) {
    for (GLenum generic = GL_COMPRESSED_ALPHA; generic <= GL_COMPRESSED_RGBA; generic++) {
        glTexImage2D(GL_TEXTURE_2D, 0, generic, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        GLint chosen = level_parameter(GL_TEXTURE_INTERNAL_FORMAT);
        CHECK(chosen < GL_COMPRESSED_ALPHA || chosen > GL_COMPRESSED_RGBA);
        CHECK_ERROR(GL_INVALID_ENUM,
                    glCompressedTexImage2D(GL_TEXTURE_2D, 0, generic, 4, 4, 0, 8, BYTES(RED_THEN_BLUE)));
    }
}

TEST(whole_blocks_are_replaced_and_the_others_keep_their_bytes) {
    GLubyte blocks[4][8], result[4][8];
    fill_random(blocks, sizeof blocks);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 4);
    glPixelTransferf(GL_RED_SCALE, 0);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 6, 8, 0, sizeof blocks, blocks);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 2, 4, DXT1, 8, BYTES(RED_THEN_BLUE));
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, result);
    CHECK_SAME_BYTES(result[1], blocks[1], 16);
    CHECK_VALUES(result[3], RED_THEN_BLUE);
}

TEST(storage_modes_count_blocks_once_the_block_is_described) {
    GLubyte source[2][3][8], result[2][2][8] = {{{0}}};
    fill_random(source, sizeof source);
    CHECK_STATE(GL_UNPACK_COMPRESSED_BLOCK_SIZE, 0);
    glPixelStorei(GL_UNPACK_COMPRESSED_BLOCK_WIDTH, 4);
    glPixelStorei(GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, 4);
    glPixelStorei(GL_UNPACK_COMPRESSED_BLOCK_SIZE, 8);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 12);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 8);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 4);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 0, 8, source);
    glPixelStorei(GL_PACK_COMPRESSED_BLOCK_WIDTH, 4);
    glPixelStorei(GL_PACK_COMPRESSED_BLOCK_HEIGHT, 4);
    glPixelStorei(GL_PACK_COMPRESSED_BLOCK_SIZE, 8);
    glPixelStorei(GL_PACK_ROW_LENGTH, 8);
    glPixelStorei(GL_PACK_SKIP_ROWS, 4);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, result);
    CHECK_SAME_BYTES(result[1][0], source[1][2], 8);
    CHECK_VALUES(result[0][1], 0, 0, 0, 0, 0, 0, 0, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 0, 8, source));
}

TEST(compression_errors) {
    const GLenum flat = GL_TEXTURE_2D;
    GLubyte data[256] = {0};
    glTexImage2D(flat, 0, GL_RGB8, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, data);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetCompressedTexImage(flat, 0, data));
    CHECK_ERROR(GL_INVALID_OPERATION, level_parameter(GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
    CHECK_ERROR(GL_INVALID_VALUE, glCompressedTexImage2D(flat, 0, DXT1, 8, 8, 0, 31, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexImage2D(flat, 0, DXT1, 6, 6, 1, 32, data));
    CHECK_ERROR(GL_INVALID_ENUM, glCompressedTexImage2D(flat, 0, GL_RGB8, 4, 4, 0, 8, data));
    CHECK_ERROR(GL_INVALID_ENUM, glCompressedTexImage1D(GL_TEXTURE_1D, 0, DXT1, 4, 0, 8, data));
    glCompressedTexImage2D(flat, 0, DXT1, 8, 8, 0, 32, data);
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(flat, 0, 0, 0, 4, 4, DXT5, 16, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(flat, 0, 2, 0, 4, 4, DXT1, 8, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(flat, 0, 0, 0, 3, 4, DXT1, 8, data));
    CHECK_ERROR(GL_INVALID_VALUE, glCompressedTexSubImage2D(flat, 0, 0, 0, 4, 4, DXT1, 16, data));
    CHECK_ERROR(GL_INVALID_VALUE, glCompressedTexSubImage2D(flat, 0, 8, 0, 4, 4, DXT1, 8, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(flat, 0, 1, 0, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, data));
}
