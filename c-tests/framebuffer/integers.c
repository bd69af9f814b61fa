/* Integer images (EXT_texture_integer, ARB_texture_rgb10_a2ui), and the clears of single buffers. */
#include "framebuffers.h"

#define CHECK_INTEGERS(x, y, ...)                                                                                      \
    do {                                                                                                               \
        GLint integers[4];                                                                                             \
        glReadPixels(x, y, 1, 1, GL_RGBA_INTEGER, GL_INT, integers);                                                   \
        CHECK_VALUES(integers, __VA_ARGS__);                                                                           \
    } while (0)

static GLuint use_integer_buffer(GLenum format, int samples, const GLint value[4]) {
    GLuint framebuffer = use_color_buffer(format, samples);
    glClearBufferiv(GL_COLOR, 0, value);
    return framebuffer;
}

static void blit(GLenum filter) { glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, filter); }

TEST(transfer_operations_leave_integers_alone) {
    GLint back[4];
    glPixelTransferf(GL_RED_SCALE, 0), glPixelTransferi(GL_MAP_COLOR, GL_TRUE), glPixelTransferi(GL_INDEX_OFFSET, 3);
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16I, 1, 1, 0, GL_BGRA_INTEGER, GL_INT, INTS(-40000, 40000, -5, 9));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, back);
    CHECK_VALUES(back, -5, 32767, -32768, 1);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    CHECK_INTEGERS(0, 0, -5, 32767, -32768, 1);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE_INTEGER_EXT, GL_INT, back);
    CHECK_VALUES(back, -6);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_BLUE_TYPE), GL_INT);
    CHECK_EQUAL(get_attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_INT);
    CHECK_STATE(GL_RGBA_INTEGER_MODE_EXT, GL_TRUE);
}

TEST(integers_and_other_colours_do_not_mix) {
    GLint back[4];
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_2D, 0, GL_R8I, 1, 1, 0, GL_RED_INTEGER, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_R8I, 1, 1, 0, GL_RED, GL_INT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 1, 1, 0, GL_RED_INTEGER, GL_INT, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_R8I, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED_INTEGER, GL_INT, back));
    use_integer_buffer(GL_RGBA8I, 0, INTS(1, 2, 3, 4));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_INT, back));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RED_INTEGER, GL_INT, INTS(0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyPixels(0, 0, 1, 1, GL_COLOR));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG32I, 0, 0, 1, 1, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_INT, back));
    CHECK_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, back);
    CHECK_VALUES(back, 1, 2, 0, 1);
}

TEST(an_integer_clear_obeys_the_range_the_mask_and_the_scissor) {
    use_color_buffer(GL_RGB10_A2UI, 0);
    glClearColorIuiEXT(5000, 600, 7, 9);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST), glScissor(1, 0, 1, 1), glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glClearBufferuiv(GL_COLOR, 0, (const GLuint[]){1, 2, 3, 0});
    CHECK_INTEGERS(0, 0, 1023, 600, 7, 3);
    CHECK_INTEGERS(1, 0, 1023, 2, 7, 0);
}

TEST(a_blit_keeps_integers_and_their_sign) {
    GLuint source = use_integer_buffer(GL_RGBA32I, 4, INTS(-300, 300, INT_MIN, 16777217));
    use_integer_buffer(GL_RGBA32UI, 0, INTS(0, 0, 0, 0));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    CHECK_ERROR(GL_INVALID_OPERATION, blit(GL_NEAREST));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, blit(GL_NEAREST));

    GLuint destination = use_integer_buffer(GL_RGBA16I, 0, INTS(0, 0, 0, 0));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    CHECK_ERROR(GL_INVALID_OPERATION, blit(GL_LINEAR));
    blit(GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, destination);
    CHECK_INTEGERS(5, 5, -300, 300, -32768, 32767);
}

TEST(clearing_one_buffer_leaves_the_others_and_the_clear_values) {
    use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT3, GL_RGBA32F, 0);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
    glDrawBuffers(3, (const GLenum[]){GL_COLOR_ATTACHMENT3, GL_NONE, GL_COLOR_ATTACHMENT0});
    glClearBufferfv(GL_COLOR, 2, FLOATS(0, 2, -1, 1));
    glClearBufferfv(GL_COLOR, 1, FLOATS(1, 1, 1, 1));
    glClearBufferfv(GL_COLOR, 0, FLOATS(3, -4, 5, 6));
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.25f, 0x1FE);
    CHECK_PIXEL(0, 0, GREEN);
    glReadBuffer(GL_COLOR_ATTACHMENT3);
    CHECK_FLOATS(0, 0, 0, 3, -4, 5, 6);
    glClearBufferiv(GL_STENCIL, 0, INTS(3));
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
    glClearBufferfv(GL_DEPTH, 0, FLOATS(7));
    CHECK_EQUAL(depth_at(0, 0), 1);
    CHECK_EQUAL(stencil_at(0, 0), 3);
    CHECK_STATE(GL_STENCIL_CLEAR_VALUE, 0);

    CHECK_ERROR(GL_INVALID_ENUM, glClearBufferiv(GL_DEPTH, 0, INTS(0)));
    CHECK_ERROR(GL_INVALID_ENUM, glClearBufferfi(GL_DEPTH, 0, 0, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_DEPTH, 1, FLOATS(0)));
    CHECK_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_COLOR, get_integer(GL_MAX_DRAW_BUFFERS), FLOATS(0, 0, 0, 0)));
}
