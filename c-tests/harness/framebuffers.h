/* Framebuffer objects for tests, and unclamped looks at them. */
#ifndef FRAMEBUFFERS_H
#define FRAMEBUFFERS_H

#include "harness.h"

static inline GLuint new_framebuffer(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static inline GLuint attach_renderbuffer(GLenum attachment, GLenum format, int samples) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    return renderbuffer;
}

/* Binds a new framebuffer with one cleared colour buffer. */
static inline GLuint use_color_buffer(GLenum format, int samples) {
    GLuint framebuffer = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    clear_to(CLEARED);
    return framebuffer;
}

static inline GLint get_attachment_parameter(GLenum attachment, GLenum name) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, attachment, name, &value);
    return value;
}

/* A pixel of the read buffer, whatever the read clamp. */
#define CHECK_FLOATS(x, y, tolerance, ...)                                                                             \
    do {                                                                                                               \
        GLfloat unclamped[4];                                                                                          \
        glPushAttrib(GL_COLOR_BUFFER_BIT);                                                                             \
        glClampColorARB(GL_CLAMP_READ_COLOR_ARB, GL_FALSE);                                                            \
        read_plainly(x, y, 1, 1, GL_RGBA, GL_FLOAT, unclamped);                                                        \
        glPopAttrib();                                                                                                 \
        CHECK_VALUES_NEAR(unclamped, tolerance, __VA_ARGS__);                                                          \
    } while (0)

#endif
