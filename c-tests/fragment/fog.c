/* Colour sum and fog (sections 3.9, 3.10). */
#include "harness.h"

static void use_blue_fog(GLenum mode) {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, mode);
    glFogfv(GL_FOG_COLOR, FLOATS(0, 0, 1, 0));
    glFogf(GL_FOG_DENSITY, 0.1f);
    glFogf(GL_FOG_START, 2);
    glFogf(GL_FOG_END, 12);
    glColor4f(1, 0, 0, 0.6f);
}

static double fog_factor(GLenum mode, double distance) {
    return clamp_unit(mode == GL_LINEAR ? (12 - distance) / 10 : exp(-pow(0.1 * distance, mode == GL_EXP ? 1 : 2)));
}

TEST(each_mode_from_eye_distance_and_from_a_coordinate) {
    static const GLenum modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
    static const float distances[] = {1, 4.5f, 9, 40};
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glMatrixMode(GL_MODELVIEW);
    FOR_EACH(mode, modes)
        FOR_EACH(distance, distances)
            for (int explicit = 0; explicit <= 1; explicit ++) {
                double factor = fog_factor(*mode, *distance);
                describe_case("mode 0x%x, distance %g, explicit %d", *mode, *distance, explicit);
                use_blue_fog(*mode);
                glFogi(GL_FOG_COORD_SRC, explicit ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
                glFogCoordf(explicit ? *distance : 3);
                glLoadIdentity();
                glTranslatef(0, 0, explicit ? -3 : -*distance);
                glRectf(-0.05f, -0.05f, 0.05f, 0.05f);
                CHECK_COLOR(SIDE / 2, SIDE / 2, factor, 0, 1 - factor, 0.6);
            }
}

TEST(the_secondary_colour_is_added_after_texturing_and_before_fog) {
    use_solid_texture(GL_RGB, FLOATS(0.6f, 0, 0, 1));
    glSecondaryColor3f(0.8f, 0.4f, 0);
    fill_viewport(0);
    CHECK_COLOR(9, 9, 0.6, 0, 0, 1);
    glEnable(GL_COLOR_SUM);
    use_blue_fog(GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(7);
    fill_viewport(0);
    CHECK_COLOR(9, 9, 0.5, 0.2, 0.5, 0.6);
}

TEST(a_bitmap_and_an_image_get_the_fog_of_a_point_at_their_position) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, SIDE, 0, SIDE, 0, 100);
    use_blue_fog(GL_LINEAR);
    glBegin(GL_POINTS);
    glVertex3f(40.5f, 30.5f, -7);
    glEnd();
    glRasterPos3f(41, 30, -7);
    glBitmap(1, 1, 0, 0, 1, 0, BYTES(0x80));
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, FLOATS(1, 0, 0, 0.6f));
    for (int x = 40; x <= 42; x++) CHECK_COLOR(x, 30, 0.5, 0, 0.5, 0.6);
}

TEST(each_fog_distance_mode) {
    /* The point is 5 from the eye, at an eye z of -4. Fog runs from -10 to 10, and leaves so much of its white. */
    static const struct {
        GLenum mode;
        double left;
    } cases[] = {{GL_EYE_PLANE_ABSOLUTE_NV, 0.3}, {GL_EYE_PLANE, 0.7}, {GL_EYE_RADIAL_NV, 0.25}};
    CHECK_STATE(GL_FOG_DISTANCE_MODE_NV, GL_EYE_PLANE_ABSOLUTE_NV);
    CHECK_ERROR(GL_INVALID_ENUM, glFogi(GL_FOG_DISTANCE_MODE_NV, GL_OBJECT_PLANE));
    glMatrixMode(GL_PROJECTION);
    glOrtho(2.5, 2.5 + SIDE, -0.5, SIDE - 0.5, 0, 9);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR), glFogf(GL_FOG_START, -10), glFogf(GL_FOG_END, 10);
    FOR_EACH(each, cases) {
        glFogi(GL_FOG_DISTANCE_MODE_NV, each->mode);
        glBegin(GL_POINTS), glVertex3f(3, 0, -4), glEnd();
        glRasterPos3f(3, 0, -4);
        glBitmap(1, 1, -1, 0, 0, 0, BYTES(0x80));
        for (int x = 0; x < 2; x++) CHECK_COLOR(x, 0, each->left, each->left, each->left, 1);
    }
}
