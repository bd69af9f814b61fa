/* Whole-framebuffer operations (section 4.2). */
#include "harness.h"

TEST(a_clear_touches_the_buffers_named) {
    glClearColor(2, -1, 0.2f, 1);
    glClearDepth(0.25);
    glClearStencil(0x1a5);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_NEAR(depth_at(9, 9), 0.25, 1e-6);
    CHECK(stencil_at(9, 9) == 0 && count_drawn() == 0);
    glClearDepth(1);
    glClear(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
    CHECK_NEAR(depth_at(9, 9), 0.25, 1e-6);
    CHECK_EQUAL(stencil_at(9, 9), 0xa5);
    CHECK_EQUAL(count_pixels(0xff0033ff), SIDE * SIDE);
    CHECK_ERROR(GL_INVALID_VALUE, glClear(GL_DEPTH_BUFFER_BIT | GL_FOG_BIT));
    CHECK_NEAR(depth_at(9, 9), 0.25, 1e-6);
}

TEST(a_clear_obeys_the_scissor_and_the_masks_and_nothing_else) {
    glViewport(0, 0, 1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ONE);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 2, 1);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    glDepthMask(GL_FALSE);
    glStencilMask(0x0f);
    glClearColor(1, 1, 1, 1);
    glClearDepth(0);
    glClearStencil(0xff);
    clear_all();
    CHECK_PICTURE(0, 0, "....", ".rr.", "....");
    CHECK_EQUAL(depth_at(1, 1), 1);
    CHECK_EQUAL(stencil_at(1, 1), 0x0f);
    CHECK_EQUAL(stencil_at(0, 1), 0);
}

TEST(no_draw_buffer_still_lets_depth_be_written) {
    glDrawBuffer(GL_NONE);
    glEnable(GL_DEPTH_TEST);
    clear_to(RED);
    DRAW_PICTURE(0, 0, "g");
    fill_viewport(0);
    CHECK_EQUAL(count_drawn(), 0);
    CHECK_NEAR(depth_at(9, 9), 0.5, 1e-6);
}

TEST(missing_buffers_cannot_be_selected) {
    CHECK_ERROR(GL_NO_ERROR, glDrawBuffer(GL_FRONT_AND_BACK));
    CHECK_ERROR(GL_NO_ERROR, glReadBuffer(GL_LEFT));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_RIGHT));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadBuffer(GL_FRONT_RIGHT));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffer(NOT_AN_ENUM));
    CHECK_ERROR(GL_INVALID_ENUM, glReadBuffer(NOT_AN_ENUM));
    CHECK_STATE(GL_DRAW_BUFFER, GL_FRONT_AND_BACK);
    CHECK_STATE(GL_READ_BUFFER, GL_LEFT);
}

TEST(each_accumulation_operation_on_signed_values) {
    clear_to(0xff663300);
    glAccum(GL_LOAD, -0.5f); /* (-0.5, -0.2, -0.1, 0) */
    clear_to(0x00ff33cc);
    glAccum(GL_ACCUM, 0.5f); /* (-0.5, 0.3, 0, 0.4) */
    glAccum(GL_MULT, -1);
    glAccum(GL_ADD, 0.35f); /* (0.85, 0.05, 0.35, -0.05) */
    glAccum(GL_RETURN, 2);
    CHECK_COLOR(9, 9, 1, 0.1, 0.7, 0);
    CHECK_ERROR(GL_INVALID_ENUM, glAccum(GL_SUBTRACT, 1));
}

TEST(many_small_contributions_add_up) {
    clear_to(0x4080c0ff);
    glClear(GL_ACCUM_BUFFER_BIT);
    for (int i = 0; i < 32; i++) glAccum(GL_ACCUM, 1.f / 32);
    clear_all();
    glAccum(GL_RETURN, 1);
    CHECK_PIXEL(9, 9, 0x4080c0ff);
}

TEST(accumulation_obeys_the_scissor_and_returns_through_the_colour_mask_alone) {
    glClearAccum(1, 1, 1, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 1, 1);
    glAccum(GL_MULT, 0);
    glScissor(0, 0, 3, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glPixelTransferf(GL_GREEN_SCALE, 0);
    glAccum(GL_RETURN, 1);
    CHECK_PICTURE(0, 0, "....", "g.g.");
}
