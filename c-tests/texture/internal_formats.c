/* Float, signed, sRGB, RG and packed internal formats: their queries, their texels and their mipmaps. */
#include "framebuffers.h"

#define UNORM GL_UNSIGNED_NORMALIZED_ARB
#define SNORM GL_SIGNED_NORMALIZED

typedef struct {
    GLenum name, type;
    /* Red, green, blue, alpha, luminance and intensity. */
    int bits[6];
} Sized;

static const Sized sized_formats[] = {
    {GL_R8, UNORM, {8}},
    {GL_RG8, UNORM, {8, 8}},
    {GL_RGB10, UNORM, {10, 10, 10}},
    {GL_RGB10_A2, UNORM, {10, 10, 10, 2}},
    {GL_R16, UNORM, {16}},
    {GL_RG16, UNORM, {16, 16}},
    {GL_RGBA16, UNORM, {16, 16, 16, 16}},
    {GL_ALPHA16, UNORM, {0, 0, 0, 16}},
    {GL_LUMINANCE16_ALPHA16, UNORM, {0, 0, 0, 16, 16}},
    {GL_INTENSITY16, UNORM, {0, 0, 0, 0, 0, 16}},
    {GL_SRGB8_EXT, UNORM, {8, 8, 8}},
    {GL_SLUMINANCE8_ALPHA8_EXT, UNORM, {0, 0, 0, 8, 8}},
    {GL_R8_SNORM, SNORM, {8}},
    {GL_RGB8_SNORM, SNORM, {8, 8, 8}},
    {GL_RG16_SNORM, SNORM, {16, 16}},
    {GL_LUMINANCE16_SNORM, SNORM, {0, 0, 0, 0, 16}},
    {GL_R16F, GL_FLOAT, {16}},
    {GL_RGB16F_ARB, GL_FLOAT, {16, 16, 16}},
    {GL_ALPHA16F_ARB, GL_FLOAT, {0, 0, 0, 16}},
    {GL_RG32F, GL_FLOAT, {32, 32}},
    {GL_RGBA32F_ARB, GL_FLOAT, {32, 32, 32, 32}},
    {GL_INTENSITY32F_ARB, GL_FLOAT, {0, 0, 0, 0, 0, 32}},
    {GL_R11F_G11F_B10F_EXT, GL_FLOAT, {11, 11, 10}},
    {GL_RGB9_E5_EXT, GL_FLOAT, {9, 9, 9}},
};

TEST(a_format_reports_its_bits_and_its_type) {
    FOR_EACH(format, sized_formats) {
        describe_case("format %#x", format->name);
        glTexImage2D(GL_TEXTURE_2D, 0, format->name, 2, 2, 0, GL_RGBA, GL_FLOAT, NULL);
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), format->name);
        for (int i = 0; i < 6; i++) {
            GLenum type = format->bits[i] ? format->type : GL_NONE;
            CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_RED_SIZE + i), format->bits[i]);
            CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_RED_TYPE_ARB + i), type);
        }
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_TYPE_ARB), GL_NONE);
        int shared_bits = format->name == GL_RGB9_E5_EXT ? 5 : 0;
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_SHARED_SIZE_EXT), shared_bits);
    }
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_LUMINANCE_TYPE_ARB), GL_NONE);
}

TEST(a_renderbuffer_has_the_bits_of_a_texture) {
    new_framebuffer();
    FOR_EACH(format, sized_formats) {
        describe_case("format %#x", format->name);
        if (format->name == GL_RGB9_E5_EXT) continue;
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, format->name, 0);
        CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
        CHECK_STATE(GL_RED_BITS, format->bits[0] + format->bits[4] + format->bits[5]);
        CHECK_EQUAL(get_parameter(glGetRenderbufferParameteriv, GL_RENDERBUFFER, GL_RENDERBUFFER_ALPHA_SIZE),
                    format->bits[3]);
        CHECK_EQUAL(get_attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE),
                    format->type);
        CHECK_STATE(GL_RGBA_FLOAT_MODE_ARB, format->type == GL_FLOAT);
    }
}

TEST(a_shared_exponent_or_compressed_image_cannot_be_drawn_to) {
    static const GLenum formats[] = {GL_RGB9_E5_EXT, GL_COMPRESSED_RG_RGTC2};
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    CHECK_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RG_RGTC2, 4, 4));
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB9_E5_EXT, 4, 4);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    FOR_EACH(format, formats) {
        GLuint texture = new_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, *format, 4, 4, 0, GL_RGB, GL_FLOAT, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }
}

TEST(texels_are_clamped_only_to_their_formats_range) {
    static const struct {
        GLenum format;
        GLfloat texel[4];
    } cases[] = {
        {GL_RGBA32F_ARB, {-3, 0.5f, 1000, -0.25f}},
        {GL_RGB16F_ARB, {-3, 0.5f, 1000, 1}},
        {GL_LUMINANCE_ALPHA16F_ARB, {-3, 0, 0, -0.25f}},
        {GL_ALPHA32F_ARB, {0, 0, 0, -0.25f}},
        {GL_R11F_G11F_B10F_EXT, {0, 0.5f, 992, 1}},
        {GL_RGB9_E5_EXT, {0, 0, 1000, 1}},
        {GL_RGBA8_SNORM, {-1, 64 / 127.f, 1, -32 / 127.f}},
        {GL_INTENSITY16_SNORM, {-1, 0, 0, 1}},
        {GL_RG16, {0, 32768 / 65535.f, 0, 1}},
        {GL_SRGB8_EXT, {0, 128 / 255.f, 1, 1}},
    };
    FOR_EACH(each, cases) {
        GLfloat texel[4];
        describe_case("format %#x", each->format);
        glTexImage2D(GL_TEXTURE_2D, 0, each->format, 1, 1, 0, GL_RGBA, GL_FLOAT, FLOATS(-3, 0.5f, 1000, -0.25f));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texel);
        CHECK_VALUES_NEAR(texel, 1e-7, each->texel[0], each->texel[1], each->texel[2], each->texel[3]);
    }
}

TEST(packed_float_types_place_their_fields_as_specified) {
    GLuint word = 15 << 6 | (16 << 6 | 32) << 11 | (13u << 5 | 8) << 22;
    GLfloat rgb[3];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F_ARB, 1, 1, 0, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV_EXT, &word);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT, rgb);
    CHECK_VALUES(rgb, 1, 3, 0.3125);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV_EXT, &word);
    CHECK_EQUAL(word, 128 | 384 << 9 | 40 << 18 | 17u << 27);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_5_9_9_9_REV_EXT, rgb));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RG, GL_UNSIGNED_INT_10F_11F_11F_REV_EXT, rgb));
}

TEST(a_copy_from_a_float_buffer_is_transferred_but_not_clamped) {
    GLfloat texel[4];
    use_color_buffer(GL_RGBA16F_ARB, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(-2, 8, 0.5f, 3));
    glClampColorARB(GL_CLAMP_READ_COLOR_ARB, GL_TRUE);
    glPixelTransferf(GL_GREEN_SCALE, 4);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texel);
    CHECK_VALUES(texel, -2, 32, 0, 1);
}

TEST(mipmaps_are_means_in_every_format) {
    enum { WIDTH = 22 };
    GLfloat base[2][WIDTH][4], reduced[WIDTH / 2][4];
    FOR_EACH(format, sized_formats) {
        if (format->name == GL_SRGB8_EXT || format->name == GL_SLUMINANCE8_ALPHA8_EXT) continue;
        describe_case("format %#x", format->name);
        for (int i = 0; i < 2 * WIDTH * 4; i++) base[i / 4 / WIDTH][i / 4 % WIDTH][i % 4] = next_random() % 300 / 200. - .5;
        glTexImage2D(GL_TEXTURE_2D, 0, format->name, WIDTH, 2, 0, GL_RGBA, GL_FLOAT, base);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, base);
        glGenerateMipmap(GL_TEXTURE_2D);
        glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_FLOAT, reduced);
        for (int x = 0; x < WIDTH / 2; x++) {
            for (int c = 0; c < 4; c++) {
                double sum = base[0][2 * x][c] + base[0][2 * x + 1][c] + base[1][2 * x][c] + base[1][2 * x + 1][c];
                int bits = format->bits[c] + (c == 0 ? format->bits[4] + format->bits[5] : 0);
                int sure_bits = format->type != GL_FLOAT ? bits - 1 : bits == 32 ? 22 : bits - 5;
                CHECK_NEAR(reduced[x][c], sum / 4, bits ? ldexp(1, -sure_bits) : 0);
            }
        }
    }
}

TEST(srgb_mipmaps_are_means_of_linear_values_unless_decoding_is_skipped) {
    GLubyte texel[4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8_EXT, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 BYTES(0, 255, 77, 0, 255, 255, 77, 254));
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_VALUES(texel, 188, 255, 77, 127);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_VALUES(texel, 128, 255, 77, 127);
}

TEST(swizzles_anisotropy_and_decoding_are_parameters_of_the_texture) {
    GLint swizzle[4];
    GLfloat anisotropy;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, swizzle);
    CHECK_VALUES(swizzle, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA);
    CHECK_EQUAL(get_parameter(glGetTexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT), GL_DECODE_EXT);
    CHECK_EQUAL(get_parameter(glGetTexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT), 1);
    CHECK_STATE(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, 16);

    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ONE, GL_ZERO, GL_ALPHA, GL_RED));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_BLUE);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 2.5f);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_RED);
    const GLint *bad = INTS(GL_RED, GL_RED, GL_RED, GL_RGB);
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, bad));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, GL_RED));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_TRUE));
    CHECK_ERROR(GL_INVALID_VALUE, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.5f));
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, swizzle);
    CHECK_VALUES(swizzle, GL_ONE, GL_BLUE, GL_ALPHA, GL_RED);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, &anisotropy);
    CHECK_EQUAL(anisotropy, 2.5);
}
