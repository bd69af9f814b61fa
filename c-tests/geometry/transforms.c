/* Matrices, the viewport, clipping, generated coordinates and the raster position (sections 2.11 to 2.13). */
#include "harness.h"

TEST(each_matrix_command_multiplies_on_the_right) {
    glTranslatef(1, 2, 3);
    glRotated(90, 0, 0, 5);
    glScalef(2, 3, 4);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, /**/ -3, 0, 0, 0, /**/ 0, 0, 4, 0, /**/ 1, 2, 3, 1);
    glLoadIdentity();
    glFrustum(-1, 3, 0, 2, 2, 6);
    CHECK_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 1, 0, 0.5, 0, /**/ 0, 2, 1, 0, /**/ 0, 0, -2, -6, /**/ 0, 0, -1, 0);
    glLoadIdentity();
    glOrtho(-1, 3, 0, 2, 2, 6);
    glMultMatrixd(DOUBLES(0, 1, 0, 0, /**/ 1, 0, 0, 0, /**/ 0, 0, 1, 0, /**/ 0, 0, 0, 1));
    CHECK_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 0, 0.5, 0, -0.5, /**/ 1, 0, 0, -1, /**/ 0, 0, -0.5, -2, /**/ 0, 0, 0, 1);
    CHECK_ERROR(GL_INVALID_VALUE, glFrustum(-1, 1, -1, 1, 0, 1));
    CHECK_ERROR(GL_INVALID_VALUE, glOrtho(1, 1, -1, 1, 0, 1));
}

TEST(each_stack_is_as_deep_as_it_says) {
    static const struct {
        GLenum mode, matrix, depth, limit;
    } stacks[] = {
        {GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
        {GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
        {GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
        {GL_COLOR, GL_COLOR_MATRIX, GL_COLOR_MATRIX_STACK_DEPTH, GL_MAX_COLOR_MATRIX_STACK_DEPTH},
    };
    FOR_EACH(stack, stacks) {
        int limit = get_integer(stack->limit);
        glMatrixMode(stack->mode);
        for (int depth = 1; depth < limit; depth++) glPushMatrix(), glTranslatef(1, 0, 0);
        CHECK_ERROR(GL_STACK_OVERFLOW, glPushMatrix());
        CHECK_STATE(stack->depth, limit);
        CHECK_STATE(stack->matrix, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, limit - 1, 0, 0, 1);
        for (int depth = 1; depth < limit; depth++) glPopMatrix();
        CHECK_ERROR(GL_STACK_UNDERFLOW, glPopMatrix());
        CHECK_STATE(stack->matrix, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    }
}

TEST(the_viewport_and_depth_range_place_and_bound_polygons) {
    glViewport(1, -1, 2, 3);
    glDepthRange(2, 0.5);
    glEnable(GL_DEPTH_TEST);
    glTranslatef(0, 0, 0.5f);
    glRecti(-9, -9, 9, 9);
    CHECK_PICTURE(0, 0, "....", ".##.", ".##.");
    CHECK_NEAR(depth_at(1, 0), 0.625, 1e-6);
    CHECK_ERROR(GL_INVALID_VALUE, glViewport(0, 0, -1, 1));
}

TEST(the_near_and_far_planes_cut_a_polygon_and_its_colours) {
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex3f(-1, 1, -2), glVertex3f(-1, -1, -2);
    glColor3f(1, 0, 0), glVertex3f(1, -1, 2), glVertex3f(1, 1, 2);
    glEnd();
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 2);
    CHECK_COLOR(16, 9, 16.5 / SIDE, 0, 0, 1);
    CHECK_COLOR(47, 9, 47.5 / SIDE, 0, 0, 1);
}

TEST(a_floor_that_reaches_behind_the_eye_ends_at_the_horizon) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 1000);
    glBegin(GL_TRIANGLES);
    glVertex3f(0, -1, 5000), glVertex3f(5000, -1, -900), glVertex3f(-5000, -1, -900);
    glEnd();
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 2);
    CHECK_PIXEL(0, SIDE / 2 - 1, WHITE);
}

TEST(enormous_coordinates_are_clipped) {
    glRectf(-1e6f, -1e6f, 1e6f, 0);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 2);
    draw_line(-1e4f, 0.51f, 1e4f, 0.51f);
    CHECK_NEAR(count_drawn(), SIDE * SIDE / 2 + SIDE, 1);
    glRectf(NAN, -INFINITY, 1e38f, INFINITY);
    draw_line(NAN, 0, INFINITY, 0);
    draw_point(NAN, NAN);
    CHECK_ERROR(GL_NO_ERROR, glFinish());
}

TEST(a_user_plane_is_fixed_in_eye_space_and_cuts_every_primitive) {
    GLdouble plane[4];
    use_window_coordinates();
    glTranslatef(2, 0, 0);
    glClipPlane(GL_CLIP_PLANE5, DOUBLES(1, 0, 0, 0));
    glLoadIdentity();
    glClipPlane(GL_CLIP_PLANE0, DOUBLES(-1, 0, 0, 5));
    glGetClipPlane(GL_CLIP_PLANE5, plane);
    CHECK_VALUES(plane, 1, 0, 0, -2);
    glEnable(GL_CLIP_PLANE0);
    glEnable(GL_CLIP_PLANE5);
    glRecti(0, 0, 9, 1);
    draw_line(0.5f, 1.5f, 9.5f, 1.5f);
    for (int x = 0; x < 7; x++) draw_point(x + 0.5f, 2.5f);
    CHECK_PICTURE(0, 0, "..###..", ".?##??.", "..###..");
    glRasterPos2i(1, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
}

TEST(the_raster_position_is_transformed_like_a_vertex) {
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 2, 2);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 7);
    glTexCoord3f(1, 2, 3);
    glMultiTexCoord2f(GL_TEXTURE1, 5, 6);
    glColor4f(2, 0.5f, -1, 1);
    glRasterPos3f(3, 0, -4);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 56, 32, 0.875, 4);
    CHECK_STATE(GL_CURRENT_RASTER_COLOR, 1, 0.5, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 2, 4, 6, 1);
    int distance = get_integer(GL_CURRENT_RASTER_DISTANCE);
    CHECK(distance == 5 || distance == 4); /* |z| may stand for the distance (section 2.13). */
    glActiveTexture(GL_TEXTURE1);
    CHECK_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 5, 6, 0, 1);
    glRasterPos3f(0, 0, -8);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
}

TEST(a_window_position_skips_everything_but_the_depth_range) {
    glScalef(0, 0, 0);
    glEnable(GL_LIGHTING);
    glDepthRange(0.25, 0.75);
    glRasterPos4f(0, 0, 0, -1);
    set_color(YELLOW);
    glWindowPos3f(-5.5f, 1000, 9);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, -5.5, 1000, 0.75, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 1);
    CHECK_STATE(GL_CURRENT_RASTER_COLOR, 1, 1, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_DISTANCE, 0);
}

/* Checks the coordinates of a vertex at eye position (0, 0, -0.5) with normal (0.6, 0, 0.8), and of a raster position.
 */
static void check_generated(GLenum mode, int count, const double expected[4]) {
    GLfloat values[12];
    describe_case("mode 0x%x", mode);
    for (int i = 0; i < 4; i++) {
        if (i < count) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
        (i < count ? glEnable : glDisable)(GL_TEXTURE_GEN_S + i);
    }
    glNormal3f(0.6f, 0, 0.8f);
    glRasterPos2f(0.5f, 0);
    CHECK_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, expected[0], expected[1], expected[2], expected[3]);
    glFeedbackBuffer(COUNT(values), GL_3D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
    draw_point(0.5f, 0);
    glRenderMode(GL_RENDER);
    CHECK_VALUES_NEAR(values + 8, 1e-5, expected[0], expected[1], expected[2], expected[3]);
}

TEST(each_generation_mode) {
    use_solid_texture(GL_RGB, FLOATS(1, 1, 1, 1));
    glTexCoord4f(9, 9, 7, 1);
    glTexGenfv(GL_T, GL_OBJECT_PLANE, FLOATS(4, 0, 0, 1));
    glTranslatef(0, 0, 1);
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(0, 0, 2, 0));
    glTranslatef(-0.5f, 0, -1.5f);
    check_generated(GL_OBJECT_LINEAR, 2, DOUBLES(0.5, 3, 7, 1));
    check_generated(GL_EYE_LINEAR, 3, DOUBLES(0, -3, 0, 1));
    check_generated(GL_NORMAL_MAP, 3, DOUBLES(0.6, 0, 0.8, 1));
    check_generated(GL_REFLECTION_MAP, 3, DOUBLES(0.96, 0, 0.28, 1));
    check_generated(GL_SPHERE_MAP, 2, DOUBLES(0.8, 0.5, 7, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    CHECK_ERROR(GL_INVALID_ENUM, glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
}
