/* Framebuffer objects, blits, packed depth-stencil and multisampling (ARB_framebuffer_object, section 3.2.1). */
#include "framebuffers.h"

static GLuint use_full_framebuffer(int samples) {
    GLuint framebuffer = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    clear_all();
    return framebuffer;
}

TEST(drawing_goes_to_the_bound_framebuffer_until_it_is_deleted) {
    GLuint framebuffer = use_full_framebuffer(0);
    CHECK_STATE(GL_FRAMEBUFFER_BINDING, framebuffer);
    CHECK_STATE(GL_DRAW_BUFFER, GL_COLOR_ATTACHMENT0);
    CHECK_STATE(GL_STENCIL_BITS, 8);
    CHECK_STATE(GL_ACCUM_RED_BITS, 0);
    DRAW_PICTURE(0, 0, "r", "g");
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 2, GL_COLOR);
    glBitmap(2, 1, 0, 0, 0, 0, BYTES(0x40));
    CHECK_PICTURE(0, 0, "rr.", "gg#");
    glDeleteFramebuffers(1, &framebuffer);
    CHECK_STATE(GL_FRAMEBUFFER_BINDING, 0);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(a_texture_that_was_drawn_to_is_sampled_and_mipmapped) {
    GLubyte texel[4];
    use_window_coordinates();
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    CHECK_STATE(GL_ALPHA_BITS, 0);
    clear_to(0xff000000);
    set_color(GREEN);
    glRecti(0, 1, SIDE, SIDE);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
    set_color(WHITE);
    glRecti(0, 0, 1, 1);
    glTexCoord2f(0, 0.75f);
    glRecti(1, 0, 2, 1);
    CHECK_PICTURE(0, 0, "rg");
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_VALUES_NEAR(texel, 0.5, 127.5, 127.5, 0, 255);
}

TEST(one_level_layer_or_face_is_drawn_to) {
    GLubyte texels[8];
    GLuint volume = new_texture(GL_TEXTURE_3D), cube = new_texture(GL_TEXTURE_CUBE_MAP);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("##"));
    for (int i = 0; i < 12; i++) {
        glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + i % 6, i / 6, GL_RGBA8, 0, 0, 2 - i / 6, 2 - i / 6, 0);
    }
    new_framebuffer();
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, 1);
    clear_to(RED);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1);
    clear_to(BLUE);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_SAME_BYTES(texels, PICTURE("#r"), 8);
    glGetTexImage(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGetTexImage(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels + 4);
    CHECK_SAME_BYTES(texels, PICTURE("b."), 8);
}

TEST(a_depth_texture_alone_makes_a_shadow_map) {
    GLfloat depth;
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(1));
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glEnable(GL_DEPTH_TEST);
    fill_viewport(-0.5f);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK_NEAR(depth, 0.25, 1e-6);
}

TEST(an_incomplete_framebuffer_says_why_and_refuses_every_command) {
    const GLenum error = GL_INVALID_FRAMEBUFFER_OPERATION;
    GLubyte pixel[4] = {0};
    new_framebuffer();
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, SIDE, SIDE);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
    CHECK_ERROR(error, glClear(GL_COLOR_BUFFER_BIT));
    CHECK_ERROR(error, glRecti(0, 0, 1, 1));
    CHECK_ERROR(error, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    CHECK_ERROR(error, glBitmap(1, 1, 0, 0, 0, 0, pixel));
    CHECK_ERROR(error, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    CHECK_ERROR(error, glCopyPixels(0, 0, 1, 1, GL_COLOR));
    CHECK_ERROR(error, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0));
    CHECK_ERROR(error, glCopyColorTable(GL_COLOR_TABLE, GL_RGBA, 0, 0, 1));
}

TEST(attachments_are_queried_and_leave_with_their_object) {
    GLint value;
    new_framebuffer();
    GLuint renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    CHECK_EQUAL(get_parameter(glGetRenderbufferParameteriv, GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH), SIDE);
    CHECK_EQUAL(get_parameter(glGetRenderbufferParameteriv, GL_RENDERBUFFER, GL_RENDERBUFFER_ALPHA_SIZE), 8);
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
                                          &value);
    CHECK_EQUAL(value, renderbuffer);
    glDeleteRenderbuffers(1, &renderbuffer);
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
                                          &value);
    CHECK_EQUAL(value, GL_NONE);
    CHECK_STATE(GL_RENDERBUFFER_BINDING, 0);
}

TEST(framebuffer_errors) {
    CHECK_ERROR(GL_INVALID_OPERATION,
                glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_COLOR_ATTACHMENT0));
    CHECK_ERROR(GL_INVALID_ENUM, glBindFramebuffer(GL_RENDERBUFFER, 0));
    use_full_framebuffer(0);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_FRONT));
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, NOT_AN_ENUM, 1, 1));
    CHECK_ERROR(GL_INVALID_VALUE,
                glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 99, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
    CHECK_ERROR(GL_INVALID_VALUE, glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_ACCUM_BUFFER_BIT, GL_NEAREST));
}

TEST(a_blit_scales_flips_and_obeys_only_the_scissor) {
    use_full_framebuffer(0);
    DRAW_PICTURE(0, 0, "rg", "by");
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, BYTES(42));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 3, 9);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glPixelTransferf(GL_RED_SCALE, 0);
    glBlitFramebuffer(0, 0, 2, 2, 0, 2, 4, 0, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    glBlitFramebuffer(0, 1, 2, 2, 0, 5, 1, 6, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_PICTURE(0, 0, "bby.", "rrg.");
    CHECK_EQUAL(stencil_at(1, 1), 42);
    CHECK_COLOR(0, 5, 0.5, 0.5, 0, 1);
}

TEST(depth_and_stencil_travel_together) {
    const GLuint packed = 0x400000a5;
    GLuint result = 0;
    use_full_framebuffer(0);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL);
    glReadPixels(1, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &result);
    CHECK_EQUAL(result, packed);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &result);
    CHECK_EQUAL(result, packed);
    CHECK_EQUAL(count_drawn(), 0);
    CHECK_ERROR(GL_INVALID_ENUM, glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT, &result));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_24_8, &result));
}

/* Averages the samples into the window, and leaves the window bound. */
static void resolve(void) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

TEST(an_edge_covers_some_samples_unless_multisampling_is_disabled) {
    GLubyte pixel[4];
    use_full_framebuffer(3);
    CHECK_STATE(GL_SAMPLES, 4);
    CHECK_STATE(GL_SAMPLE_BUFFERS, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    use_window_coordinates();
    glRectf(0, 0, 1.5f, 1);
    glDisable(GL_MULTISAMPLE);
    glRectf(0, 1, 1.55f, 2);
    resolve();
    CHECK_PICTURE(0, 0, "##.", "#?.");
    CHECK_COLOR(1, 0, 0.5, 0.5, 0.5, 0.5);
}

TEST(each_sample_has_its_own_depth) {
    use_full_framebuffer(4);
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    set_color(RED);
    glRectf(0, 0, 1, 0.5f);
    set_color(GREEN);
    fill_viewport(0.5f);
    resolve();
    CHECK_COLOR(0, 0, 0.5, 0.5, 0, 1);
}

TEST(coverage_and_its_inverse_share_out_the_samples) {
    use_full_framebuffer(4);
    glEnable(GL_SAMPLE_COVERAGE);
    for (int inverted = 0; inverted <= 1; inverted++) {
        glSampleCoverage(0.25f, inverted);
        set_color(inverted ? GREEN : RED);
        fill_viewport(0);
    }
    resolve();
    CHECK_COLOR(9, 9, 0.25, 0.75, 0, 1);
}

TEST(alpha_becomes_coverage_only_with_a_sample_buffer) {
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    glColor4f(1, 0, 0, 0.5f);
    fill_viewport(0);
    CHECK_COLOR(9, 9, 1, 0, 0, 0.5);
    use_full_framebuffer(4);
    fill_viewport(0);
    resolve();
    CHECK_COLOR(9, 9, 0.5, 0, 0, 0.5);
}

TEST(a_query_counts_samples) {
    use_full_framebuffer(4);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    fill_viewport(0);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(get_parameter(glGetQueryObjectiv, 1, GL_QUERY_RESULT), 4 * SIDE * SIDE);
}

TEST(the_preferred_read_format_and_the_sample_counts_follow_the_image) {
    GLint counts[2] = {-1, -1};
    use_color_buffer(GL_RG16I, 0);
    CHECK_STATE(GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_RGBA_INTEGER);
    CHECK_STATE(GL_IMPLEMENTATION_COLOR_READ_TYPE, GL_SHORT);
    glReadBuffer(GL_NONE);
    CHECK_ERROR(GL_INVALID_OPERATION, get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE));
    glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 2, counts);
    glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 0, counts);
    CHECK_VALUES(counts, get_integer(GL_MAX_SAMPLES), -1);
    CHECK_ERROR(GL_INVALID_ENUM, glGetInternalformativ(GL_TEXTURE_2D, GL_RGBA8, GL_SAMPLES, 2, counts));
}

TEST(only_what_exists_can_be_invalidated) {
    const GLenum color = GL_COLOR, attachment = GL_COLOR_ATTACHMENT0, beyond = GL_COLOR_ATTACHMENT15;
    glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &color);
    CHECK_ERROR(GL_INVALID_ENUM, glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &attachment));
    new_framebuffer();
    glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 1, &attachment, 0, 0, 1, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &beyond));
    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_R8, 4, 4);
    glInvalidateTexSubImage(cube, 0, 0, 0, 5, 4, 4, 1);
    CHECK_ERROR(GL_INVALID_VALUE, glInvalidateTexSubImage(cube, 0, 0, 0, 6, 4, 4, 1));
    CHECK_ERROR(GL_INVALID_VALUE, glInvalidateTexImage(cube + 1, 0));
}
