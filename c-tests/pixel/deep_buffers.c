/* Pixel commands on float, signed and sRGB buffers, and the clamps of ARB_color_buffer_float. */
#include "framebuffers.h"

#define WILD -2, 0.25f, 8, 1.5f

/* With the stencil test, which passes everything, pixels go through the fragment pipeline. */
#define FOR_BOTH_WAYS                                                                                                  \
    for (int way = 0; way < 2 && (describe_case("way %d", way), (way ? glEnable : glDisable)(GL_STENCIL_TEST), 1); way++)

static GLuint use_buffer_with_stencil(GLenum format) {
    GLuint framebuffer = use_color_buffer(format, 0);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0);
    clear_all();
    return framebuffer;
}

TEST(the_clamps_have_their_initial_values_and_their_attribute_groups) {
    static const GLbitfield groups[] = {GL_LIGHTING_BIT | GL_COLOR_BUFFER_BIT, GL_ENABLE_BIT};
    FOR_EACH(group, groups) {
        glPushAttrib(*group);
        for (GLenum target = GL_CLAMP_VERTEX_COLOR_ARB; target <= GL_CLAMP_READ_COLOR_ARB; target++) {
            glClampColorARB(target, GL_FALSE);
            CHECK_STATE(target, GL_FALSE);
        }
        glPopAttrib();
        CHECK_STATE(GL_CLAMP_VERTEX_COLOR_ARB, GL_TRUE);
        CHECK_STATE(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_FIXED_ONLY_ARB);
        CHECK_STATE(GL_CLAMP_READ_COLOR_ARB, GL_FIXED_ONLY_ARB);
    }
    CHECK_ERROR(GL_INVALID_ENUM, glClampColorARB(GL_CLAMP_READ_COLOR_ARB, 2));
    CHECK_ERROR(GL_INVALID_ENUM, glClampColorARB(GL_COLOR, GL_TRUE));
}

static void check_constant_colors(double red, double green, double blue, double alpha) {
    static const GLenum names[] = {GL_COLOR_CLEAR_VALUE, GL_BLEND_COLOR, GL_FOG_COLOR};
    GLfloat color[4];
    FOR_EACH(name, names) {
        glGetFloatv(*name, color);
        CHECK_VALUES(color, red, green, blue, alpha);
    }
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, color);
    CHECK_VALUES(color, red, green, blue, alpha);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, color);
    CHECK_VALUES(color, red, green, blue, alpha);
    glGetFloatv(GL_ALPHA_TEST_REF, color);
    CHECK_VALUES(color, alpha);
}

TEST(constant_colors_are_kept_whole_and_reported_as_fragments_are_clamped) {
    GLuint floats = use_color_buffer(GL_R16F, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(WILD);
    glBlendColor(WILD);
    glFogfv(GL_FOG_COLOR, FLOATS(WILD));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(WILD));
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(WILD));
    glAlphaFunc(GL_LESS, 1.5f);
    check_constant_colors(0, 0.25, 1, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, floats);
    check_constant_colors(WILD);
    glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_TRUE);
    check_constant_colors(0, 0.25, 1, 1);
}

TEST(drawn_pixels_follow_the_fragment_clamp) {
    FOR_BOTH_WAYS {
        glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_FIXED_ONLY_ARB);
        use_buffer_with_stencil(GL_RGBA16_SNORM);
        glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(WILD));
        CHECK_FLOATS(0, 0, 2e-5, 0, 0.25, 1, 1);
        glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_FALSE);
        glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(WILD));
        CHECK_FLOATS(0, 0, 2e-5, -1, 0.25, 1, 1);

        glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_FIXED_ONLY_ARB);
        use_buffer_with_stencil(GL_RGBA32F_ARB);
        glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(WILD));
        CHECK_FLOATS(0, 0, 0, WILD);
        glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_TRUE);
        glCopyPixels(0, 0, 1, 1, GL_COLOR);
        CHECK_FLOATS(0, 0, 0, 0, 0.25, 1, 1);
    }
}

TEST(read_pixels_follow_the_read_clamp_and_their_type) {
    GLfloat color[4];
    GLshort shorts[4];
    use_color_buffer(GL_RGBA16F_ARB, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(WILD));
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_FLOAT, color);
    CHECK_VALUES(color, 6.25, 1.5);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_SHORT, shorts);
    CHECK_VALUES(shorts, 0, 8192, 32767, 32767);
    glClampColorARB(GL_CLAMP_READ_COLOR_ARB, GL_TRUE);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_VALUES(color, 0, 0.25, 1, 1);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClampColorARB(GL_CLAMP_READ_COLOR_ARB, GL_FALSE);
    glPixelTransferf(GL_RED_BIAS, -3);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, color);
    CHECK_VALUES(color, -3);
}

TEST(zoom_and_the_color_mask_apply_to_wide_pixels) {
    static const GLenum formats[] = {GL_RGBA16F_ARB, GL_RGBA32F_ARB};
    FOR_EACH(format, formats) FOR_BOTH_WAYS {
        glColorMask(1, 1, 1, 1);
        use_buffer_with_stencil(*format);
        glPixelZoom(3, 2);
        glColorMask(1, 0, 0, 1);
        glDrawPixels(2, 1, GL_RGBA, GL_FLOAT, FLOATS(5, 5, 5, 5, WILD));
        CHECK_FLOATS(2, 1, 0, 5, 0, 0, 5);
        CHECK_FLOATS(3, 1, 0, -2, 0, 0, 1.5);
    }
}

TEST(a_bitmap_keeps_the_precision_of_the_raster_color) {
    use_color_buffer(GL_RGBA16, 0);
    glColor4us(1, 1000, 40000, 65534);
    glWindowPos2i(0, 0);
    glBitmap(1, 1, 0, 0, 0, 0, BYTES(0x80));
    GLushort pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, pixel);
    CHECK_VALUES(pixel, 1, 1000, 40000, 65534);
}

TEST(pixels_and_bitmaps_are_encoded_only_for_an_srgb_buffer_and_only_if_enabled) {
    use_color_buffer(GL_RGBA8, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    CHECK_STATE(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT, GL_FALSE);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(0, 128, 1, 128));
    CHECK_PIXEL(0, 0, 0x00800180);
    glColor4ub(0, 128, 1, 128);
    glWindowPos2i(0, 0);
    FOR_BOTH_WAYS {
        use_buffer_with_stencil(GL_SRGB8_ALPHA8_EXT);
        CHECK_STATE(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT, GL_TRUE);
        CHECK_EQUAL(get_attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING), GL_SRGB);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(0, 128, 1, 128));
        glBitmap(2, 1, 0, 0, 0, 0, BYTES(0x40));
        CHECK_PIXEL(0, 0, 0x00bc0d80);
        CHECK_PIXEL(1, 0, 0x00bc0d80);
        glDisable(GL_FRAMEBUFFER_SRGB);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(0, 128, 1, 128));
        CHECK_PIXEL(0, 0, 0x00800180);
        glEnable(GL_FRAMEBUFFER_SRGB);
    }
}

static void blit(GLuint from, GLuint to, int from_width, int to_width, GLenum filter) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, from_width, 1, 0, 0, to_width, 1, GL_COLOR_BUFFER_BIT, filter);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

TEST(a_blit_converts_srgb_only_if_enabled_and_then_filters_linear_values) {
    GLuint linear = use_color_buffer(GL_RGBA8, 0);
    GLuint other = use_color_buffer(GL_SRGB8_ALPHA8_EXT, 0), encoded = use_color_buffer(GL_SRGB8_ALPHA8_EXT, 0);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(0, 188, 3, 188, 255, 188, 3, 188));
    blit(encoded, linear, 1, 1, GL_NEAREST);
    CHECK_PIXEL(0, 0, 0x00bc03bc);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit(encoded, linear, 1, 1, GL_NEAREST);
    CHECK_PIXEL(0, 0, 0x008000bc);
    blit(linear, other, 1, 1, GL_NEAREST);
    CHECK_PIXEL(0, 0, 0x00bc00bc);
    blit(encoded, other, 1, 1, GL_NEAREST);
    CHECK_PIXEL(0, 0, 0x00bc03bc);
    blit(encoded, other, 2, 1, GL_LINEAR);
    CHECK_PIXEL(0, 0, 0xbcbc03bc);
}

TEST(a_linear_blit_filters_floats_before_anything_is_clamped) {
    GLuint other = use_color_buffer(GL_RGBA32F_ARB, 0), floats = use_color_buffer(GL_RGBA32F_ARB, 0);
    glDrawPixels(2, 1, GL_RGBA, GL_FLOAT, FLOATS(-3, 0, 1e-6f, 1, 4, 1000, 1e-6f, 1));
    glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, GL_TRUE);
    blit(floats, other, 2, 6, GL_LINEAR);
    CHECK_FLOATS(0, 0, 0, -3, 0, 1e-6f, 1);
    CHECK_FLOATS(2, 0, 1e-4, -2 / 3., 1000 / 3., 1e-6, 1);
    blit(floats, 0, 2, 1, GL_LINEAR);
    CHECK_COLOR(0, 0, 0.5, 1, 0, 1);
}

TEST(signed_components_are_reported) {
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
    use_color_buffer(GL_RG16F, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 1, 1, 0, 0);
    use_color_buffer(GL_RGBA8_SNORM, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 1, 1, 1, 1);
    use_color_buffer(GL_R11F_G11F_B10F_EXT, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
}

typedef struct {
    GLfloat depth;
    GLuint stencil;
} DepthStencil;

TEST(float_depths_and_stencil_indices_travel_together) {
    const DepthStencil given[] = {{1e-20f, 0xabcdef07}, {-1, 200}, {2, 0}};
    DepthStencil found[3];
    GLuint packed[3];
    use_buffer_with_stencil(GL_RGBA8);
    CHECK_STATE(GL_DEPTH_BITS, 32);
    CHECK_EQUAL(get_attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
    glDrawPixels(3, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, given);
    glReadPixels(0, 0, 3, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, found);
    CHECK_SAME_BYTES(found, ((const DepthStencil[]){{1e-20f, 7}, {0, 200}, {1, 0}}), sizeof found);
    glReadPixels(0, 0, 3, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, packed);
    CHECK_VALUES(packed, 7, 200, 0xffffff00);

    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glPixelTransferf(GL_DEPTH_BIAS, 0.5f);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 0, 0, 3, 1, 0);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_TYPE_ARB), GL_FLOAT);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, found);
    CHECK_SAME_BYTES(found, BYTES(0x3f, 0, 0, 0, 0, 0, 0, 8, 0x3f, 0, 0, 0, 0, 0, 0, 201), 16);
    CHECK_ERROR(GL_INVALID_OPERATION,
                glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, found));
}

TEST(depths_are_blitted_only_between_like_formats) {
    use_buffer_with_stencil(GL_RGBA8);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
}
