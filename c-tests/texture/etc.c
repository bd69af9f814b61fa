/* ETC2 and EAC, on blocks worked out from OpenGL ES 3.0's appendix C.1. */
#include "harness.h"

/* Row by row. In the colour blocks below, the first four texels of the left column select 0, 1, 2 and 3. */
static GLubyte texels[16][4];
#define SELECTORS 0x000C000Aull

static void decode(GLenum format, uint64_t first, uint64_t second, int size) {
    GLubyte block[16];
    for (int i = 0; i < 16; i++) block[i] = (i < 8 ? first : second) >> (56 - i % 8 * 8);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, size, block);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static void decode_colors(GLenum format, uint32_t high) { decode(format, (uint64_t)high << 32 | SELECTORS, 0, 8); }

#define CHECK_LEFT_REDS(...) CHECK_VALUES(INTS(texels[0][0], texels[4][0], texels[8][0], texels[12][0]), __VA_ARGS__)

TEST(each_half_of_a_block_has_a_base_and_steps) {
    /* Separate bases 0x88 and 0x11 side by side, with tables 1 and 7. */
    decode_colors(GL_COMPRESSED_RGB8_ETC2, 0x8100003C);
    CHECK_LEFT_REDS(136 + 5, 136 + 17, 136 - 5, 136 - 17);
    CHECK_VALUES(texels[3], 17 + 47, 47, 47, 255);
    /* A base of 16 and a difference of -1, one above the other. */
    decode_colors(GL_COMPRESSED_RGB8_ETC2, 0x87000003);
    CHECK_LEFT_REDS(132 + 2, 132 + 8, 123 - 2, 123 - 8);
}

TEST(an_overflowing_difference_chooses_another_mode) {
    /* T: reds of 15 and 8, and a distance of 64. */
    decode_colors(GL_COMPRESSED_RGB8_ETC2, 0xFB00800F);
    CHECK_LEFT_REDS(255, 136 + 64, 136, 136 - 64);
    /* H: reds of 8 and 4. The first base is the greater, so the distance is the second, 6. */
    decode_colors(GL_COMPRESSED_RGB8_ETC2, 0x40042002);
    CHECK_LEFT_REDS(136 + 6, 136 - 6, 68 + 6, 68 - 6);
    /* A plane whose red grows from 0 to 255 over four texels to the right. */
    decode(GL_COMPRESSED_RGB8_ETC2, 0x0000047Full << 32, 0, 8);
    CHECK_VALUES(INTS(texels[0][0], texels[1][0], texels[2][0], texels[15][0]), 0, 64, 128, 191);
}

TEST(a_hole_is_transparent_black) {
    decode_colors(GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, 0x80808000);
    CHECK_LEFT_REDS(132, 132 + 8, 0, 132 - 8);
    CHECK_VALUES(texels[8], 0, 0, 0, 0);
    CHECK_EQUAL(texels[12][3], 255);
}

TEST(eac_gives_alphas_and_values_of_eleven_bits) {
    /* A base of 100, a multiplier of 2 and table 0. The first texel steps up by 14, and the others down by 3. */
    const uint64_t block = 0x6420E00000000000;
    GLushort reds[16];
    GLshort signed_reds[16];
    decode(GL_COMPRESSED_RGBA8_ETC2_EAC, block, 0, 16);
    CHECK_VALUES(INTS(texels[0][3], texels[1][3]), 128, 94);
    decode(GL_COMPRESSED_R11_EAC, block, 0, 8);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_SHORT, reds);
    CHECK_VALUES(reds, 1028 << 5 | 1028 >> 6, 756 << 5 | 756 >> 6);
    decode(GL_COMPRESSED_SIGNED_R11_EAC, block | 0x80ull << 56, 0, 8);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_SHORT, signed_reds);
    CHECK_VALUES(signed_reds, 0, -(272 << 5 | 272 >> 5));
}

TEST(nothing_is_compressed_to_etc2) {
    decode_colors(GL_COMPRESSED_RGB8_ETC2, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 0, GL_RGB, GL_FLOAT, NULL));
}
