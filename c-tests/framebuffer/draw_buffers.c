/* Choosing several buffers to draw to (ARB_draw_buffers), and the pixel commands that write to them all. */
#include "framebuffers.h"

#define ENUMS(...) ((const GLenum[]){__VA_ARGS__})

/* Attachments 2, 0 and 5 are drawn to, with a hole after the first. Attachment 1 is not. */
static GLuint use_mixed_buffers(void) {
    GLuint framebuffer = use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT2, GL_RGBA16F_ARB, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT5, GL_RGB10_A2, 0);
    glDrawBuffer(GL_COLOR_ATTACHMENT1);
    clear_to(CLEARED);
    glDrawBuffersARB(4, ENUMS(GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT5));
    clear_to(CLEARED);
    return framebuffer;
}

static void check_mixed_buffers(const char *row) {
    static const GLenum drawn[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT5};
    FOR_EACH(buffer, drawn) {
        describe_case("buffer %#x", *buffer);
        glReadBuffer(*buffer);
        CHECK_PICTURE(0, 0, row);
    }
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(pixels_bitmaps_and_overlapping_copies_reach_every_draw_buffer) {
    use_mixed_buffers();
    DRAW_PICTURE(0, 0, "rgb");
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 3, 1, GL_COLOR);
    glBitmap(5, 1, 0, 0, 0, 0, BYTES(0x08));
    check_mixed_buffers("rrgb.#");
}

TEST(a_blit_reaches_every_draw_buffer) {
    DRAW_PICTURE(0, 0, "rg");
    GLuint framebuffer = use_mixed_buffers();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 2, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    check_mixed_buffers("rrgg.");
}

TEST(the_histogram_counts_a_pixel_once_however_many_buffers_get_it) {
    GLuint counts[2];
    use_mixed_buffers();
    glHistogram(GL_HISTOGRAM, 2, GL_RGBA, GL_FALSE);
    glEnable(GL_HISTOGRAM);
    DRAW_PICTURE(0, 0, "rgb");
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_INT, counts);
    CHECK_VALUES(counts, 2, 1);
}

TEST(draw_buffers_belong_to_the_framebuffer_and_are_pushed_and_listed) {
    GLint window_buffer = get_integer(GL_DRAW_BUFFER);
    CHECK_STATE(GL_MAX_DRAW_BUFFERS_ARB, 8);
    GLuint framebuffer = use_mixed_buffers();
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_STATE(GL_DRAW_BUFFER3_ARB, GL_NONE);
    glPopAttrib();
    CHECK_STATE(GL_DRAW_BUFFER, GL_COLOR_ATTACHMENT2);
    CHECK_STATE(GL_DRAW_BUFFER1_ARB, GL_NONE);
    CHECK_STATE(GL_DRAW_BUFFER3_ARB, GL_COLOR_ATTACHMENT5);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_STATE(GL_DRAW_BUFFER0_ARB, window_buffer);
    CHECK_STATE(GL_DRAW_BUFFER3_ARB, GL_NONE);

    GLenum names[] = {GL_NONE, GL_COLOR_ATTACHMENT3};
    glNewList(1, GL_COMPILE);
    glDrawBuffersARB(2, names);
    glEndList();
    names[1] = GL_NONE;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glCallList(1);
    CHECK_STATE(GL_DRAW_BUFFER1_ARB, GL_COLOR_ATTACHMENT3);
    /* Since ARB_ES2_compatibility, a draw buffer may lack an image. */
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

TEST(a_window_is_drawn_to_through_any_draw_buffer) {
    glDrawBuffersARB(3, ENUMS(GL_NONE, GL_NONE, GL_FRONT_LEFT));
    glReadBuffer(GL_FRONT);
    DRAW_PICTURE(0, 0, "g");
    glDrawBuffersARB(0, NULL);
    DRAW_PICTURE(0, 0, "r");
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(bad_draw_buffers_are_refused_and_change_nothing) {
    GLint value;
    const GLenum nine[9] = {GL_NONE};
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffersARB(1, ENUMS(GL_COLOR_ATTACHMENT0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffersARB(1, ENUMS(GL_FRONT_RIGHT)));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffersARB(1, ENUMS(GL_FRONT)));
    use_mixed_buffers();
    CHECK_ERROR(GL_INVALID_VALUE, glDrawBuffersARB(9, nine));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawBuffersARB(-1, nine));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffersARB(2, ENUMS(GL_NONE, NOT_AN_ENUM)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffersARB(2, ENUMS(GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffersARB(2, ENUMS(GL_NONE, GL_FRONT_LEFT)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffersARB(1, ENUMS(GL_COLOR_ATTACHMENT8)));
    CHECK_ERROR(GL_INVALID_ENUM, glGetIntegerv(GL_DRAW_BUFFER8_ARB, &value));
    CHECK_STATE(GL_DRAW_BUFFER0_ARB, GL_COLOR_ATTACHMENT2);
}
