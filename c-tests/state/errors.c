/* The error flag, bad names, and commands between glBegin and glEnd (sections 2.5, 2.6.3). */
#include "harness.h"

TEST(the_first_error_is_kept_until_it_is_read) {
    glPixelStorei(GL_PACK_ALIGNMENT, 3);
    glPixelStorei(NOT_AN_ENUM, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 2);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK_STATE(GL_PACK_ALIGNMENT, 2);
}

TEST(a_bad_name_is_an_invalid_enum) {
    const GLenum bad = NOT_AN_ENUM, error = GL_INVALID_ENUM;
    GLint untouched = 7;
    CHECK_ERROR(error, glGetIntegerv(bad, &untouched));
    CHECK_EQUAL(untouched, 7);
    CHECK_ERROR(error, glEnable(bad));
    CHECK_ERROR(error, glIsEnabled(GL_LINE_WIDTH));
    CHECK_ERROR(error, glBegin(bad));
    CHECK_ERROR(error, glMatrixMode(bad));
    CHECK_ERROR(error, glShadeModel(bad));
    CHECK_ERROR(error, glCullFace(bad));
    CHECK_ERROR(error, glFrontFace(bad));
    CHECK_ERROR(error, glPolygonMode(GL_FRONT, bad));
    CHECK_ERROR(error, glAlphaFunc(bad, 0));
    CHECK_ERROR(error, glDepthFunc(bad));
    CHECK_ERROR(error, glStencilFunc(bad, 0, 0));
    CHECK_ERROR(error, glStencilOp(GL_ZERO, GL_ZERO, bad));
    CHECK_ERROR(error, glBlendFunc(GL_ZERO, bad));
    CHECK_ERROR(error, glBlendEquation(bad));
    CHECK_ERROR(error, glLogicOp(bad));
    CHECK_ERROR(error, glFogi(GL_FOG_MODE, bad));
    CHECK_ERROR(error, glHint(GL_FOG_HINT, bad));
    CHECK_ERROR(error, glRenderMode(bad));
    CHECK_STATE(GL_STENCIL_FAIL, GL_KEEP);
    CHECK_STATE(GL_BLEND_SRC, GL_ONE);
}

#define CHECK_REFUSED_INSIDE(call) CHECK_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POINTS), call, glEnd()))

TEST(pixel_commands_are_refused_inside_begin_and_change_nothing) {
    GLfloat data[64] = {7};
    CHECK_REFUSED_INSIDE(glPixelStorei(GL_PACK_ALIGNMENT, 1));
    CHECK_REFUSED_INSIDE(glPixelStoref(GL_PACK_ALIGNMENT, 1));
    CHECK_REFUSED_INSIDE(glPixelTransferi(GL_RED_SCALE, 2));
    CHECK_REFUSED_INSIDE(glPixelTransferf(GL_RED_SCALE, 2));
    CHECK_REFUSED_INSIDE(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, data));
    CHECK_REFUSED_INSIDE(glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, data));
    CHECK_REFUSED_INSIDE(glPixelZoom(2, 2));
    CHECK_REFUSED_INSIDE(glDrawPixels(1, 1, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glCopyPixels(0, 0, 1, 1, GL_COLOR));
    CHECK_REFUSED_INSIDE(glBitmap(0, 0, 0, 0, 1, 1, NULL));
    CHECK_REFUSED_INSIDE(glPolygonStipple((GLubyte *)data));
    CHECK_REFUSED_INSIDE(glGetPolygonStipple((GLubyte *)data));
    CHECK_REFUSED_INSIDE(glRasterPos2i(0, 0));
    CHECK_REFUSED_INSIDE(glWindowPos2i(1, 1));
    CHECK_REFUSED_INSIDE(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glColorTable(GL_COLOR_TABLE, GL_RGB, 1, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 1, GL_RED, GL_FLOAT, data));
    CHECK_REFUSED_INSIDE(glHistogram(GL_HISTOGRAM, 1, GL_RGB, GL_TRUE));
    CHECK_REFUSED_INSIDE(glGetMinmax(GL_MINMAX, GL_TRUE, GL_RED, GL_FLOAT, data));
    CHECK_STATE(GL_PACK_ALIGNMENT, 4);
    CHECK_STATE(GL_RED_SCALE, 1);
    CHECK_STATE(GL_ZOOM_X, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
    CHECK(data[0] == 7 && count_drawn() == 0);
}

TEST(other_commands_are_refused_inside_begin) {
    GLuint name;
    CHECK_ERROR(GL_INVALID_OPERATION, glEnd());
    CHECK_REFUSED_INSIDE(glBegin(GL_LINES));
    CHECK_REFUSED_INSIDE(CHECK_EQUAL(glGetError(), 0));
    CHECK_REFUSED_INSIDE(CHECK(!glIsEnabled(GL_DITHER)));
    CHECK_REFUSED_INSIDE(CHECK_EQUAL(get_integer(GL_RED_BITS), INT_MIN));
    CHECK_REFUSED_INSIDE(CHECK(!glGetString(GL_VERSION)));
    CHECK_REFUSED_INSIDE(CHECK_EQUAL(glGenLists(1), 0));
    CHECK_REFUSED_INSIDE(glEnable(GL_FOG));
    CHECK_REFUSED_INSIDE(glClear(GL_COLOR_BUFFER_BIT));
    CHECK_REFUSED_INSIDE(glAccum(GL_LOAD, 1));
    CHECK_REFUSED_INSIDE(glTranslatef(1, 1, 1));
    CHECK_REFUSED_INSIDE(glPushAttrib(GL_FOG_BIT));
    CHECK_REFUSED_INSIDE(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 9));
    CHECK_REFUSED_INSIDE(glRecti(0, 0, 1, 1));
    CHECK_REFUSED_INSIDE(glDrawArrays(GL_POINTS, 0, 0));
    CHECK_REFUSED_INSIDE(glNewList(1, GL_COMPILE));
    CHECK_REFUSED_INSIDE(glGenTextures(1, &name));
    CHECK_REFUSED_INSIDE(glBindBuffer(GL_ARRAY_BUFFER, 1));
    CHECK_REFUSED_INSIDE(glFlush());
    CHECK_REFUSED_INSIDE(glFinish());
}

TEST(a_refused_command_does_not_disturb_the_primitive) {
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1), glVertex2f(3, -1);
    glLoadIdentity();
    glVertex2f(-1, 3);
    glEnd();
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE);
}
