/* ARB_clip_control, ARB_depth_clamp, and drawing into float depths (ARB_depth_buffer_float). */
#include "framebuffers.h"

/* Covers the viewport, with a device z that runs from left to right. */
static void draw_slope(float left, float right) {
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, left), glVertex3f(1, -1, right), glVertex3f(1, 1, right), glVertex3f(-1, 1, left);
    glEnd();
}

static void store_every_depth(void) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
}

static float float_depth_at(int x, int y) {
    float depth;
    read_plainly(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

TEST(clip_control_is_transform_state) {
    CHECK_STATE(GL_CLIP_ORIGIN, GL_LOWER_LEFT);
    CHECK_STATE(GL_CLIP_DEPTH_MODE, GL_NEGATIVE_ONE_TO_ONE);
    glPushAttrib(GL_TRANSFORM_BIT);
    glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    glEnable(GL_DEPTH_CLAMP);
    CHECK_ERROR(GL_INVALID_ENUM, glClipControl(GL_LOWER_LEFT, NOT_AN_ENUM));
    CHECK_STATE(GL_CLIP_ORIGIN, GL_UPPER_LEFT);
    CHECK_STATE(GL_CLIP_DEPTH_MODE, GL_ZERO_TO_ONE);
    glPopAttrib();
    CHECK_STATE(GL_CLIP_ORIGIN, GL_LOWER_LEFT);
    CHECK(!glIsEnabled(GL_DEPTH_CLAMP));
}

TEST(an_upper_left_origin_turns_the_picture_over_but_not_the_faces) {
    glEnable(GL_CULL_FACE);
    glRectf(-1, -1, 0, 0);
    glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    set_color(RED);
    glRectf(-1, -1000, 0, 0);
    glRectf(1, -1, 0, 0);
    CHECK_PICTURE(SIDE / 2 - 1, SIDE / 2 - 1, "r.", "#.");
    glRasterPos2f(0, 0.5f);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, SIDE / 2, SIDE / 4, 0.5, 1);
}

TEST(depths_from_zero_move_the_near_plane) {
    store_every_depth();
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glDepthRange(0.25, 0.75);
    draw_slope(-1, 1);
    CHECK_PICTURE(SIDE / 2 - 1, 0, ".#");
    CHECK_NEAR(depth_at(48, 0), 0.25 + 0.5 * 16.5 / 32, 1e-6);
}

TEST(clamped_depths_stay_in_the_range_however_far_they_lie) {
    static const GLenum formats[] = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F};
    store_every_depth();
    glEnable(GL_DEPTH_CLAMP);
    glDepthRange(0.75, 0.25);
    FOR_EACH(format, formats) {
        use_color_buffer(GL_RGBA8, 0);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, *format, 0);
        FOR_EACH(reach, FLOATS(2, 100, 1e6f, 1e20f)) {
            describe_case("format %#x, reach %g", *format, *reach);
            clear_all();
            draw_slope(-*reach, *reach);
            CHECK_EQUAL(count_drawn(), SIDE * SIDE);
            CHECK_NEAR(depth_at(2, 9), 0.75, 2e-5);
            CHECK_NEAR(depth_at(SIDE - 3, 9), 0.25, 2e-5);
        }
        draw_slope(-2, 2);
        CHECK_NEAR(depth_at(40, 9), 0.5 - 0.25 * 8.5 / 16, 2e-5);
    }
}

TEST(points_lines_and_images_are_clamped_too) {
    store_every_depth();
    glEnable(GL_DEPTH_CLAMP);
    glDepthRange(0.25, 0.5);
    use_window_coordinates();
    glTranslatef(0, 0, -7);
    draw_point(0.5f, 0.5f);
    draw_line(1.5f, 0.5f, 2.5f, 0.5f);
    glRasterPos2i(2, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 2, 0, 0.5, 1);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.9f));
    CHECK_PICTURE(0, 0, "###.");
    for (int x = 0; x < 3; x++) CHECK_NEAR(depth_at(x, 0), 0.5, 1e-6);
}

TEST(reversed_float_depths_tell_distant_surfaces_apart) {
    use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glClearDepth(0);
    clear_all();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    set_color(RED), draw_slope(1.0e-12f, 1.0e-12f);
    set_color(GREEN), draw_slope(1.0002e-12f, 1.0002e-12f);
    set_color(BLUE), draw_slope(1.0001e-12f, 1.0001e-12f);
    CHECK_EQUAL(count_pixels(GREEN), SIDE * SIDE);
    CHECK_EQUAL(float_depth_at(5, 5), 1.0002e-12f);
}

/* A unit is two steps of the buffer, and a float's step at 2^e is 2^(e - 23). */
TEST(the_unit_of_polygon_offset_follows_a_float_depths_exponent) {
    use_color_buffer(GL_RGBA8, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    store_every_depth();
    glEnable(GL_POLYGON_OFFSET_FILL), glEnable(GL_POLYGON_OFFSET_POINT);
    glPolygonOffset(0, 8);
    glPointSize(2);
    FOR_EACH(mode, INTS(GL_FILL, GL_POINT))
        for (int exponent = -1; exponent > -30; exponent -= 9) {
            const float z = ldexpf(1.5f, exponent);
            glPolygonMode(GL_FRONT_AND_BACK, *mode);
            draw_slope(z, z);
            CHECK_EQUAL(float_depth_at(0, 0), z + ldexpf(16, exponent - 23));
        }
}
