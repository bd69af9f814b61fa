/* Where pixel rectangles land: zoom, clipping, overlap, and the data their fragments carry (sections 3.6.4, 4.3). */
#include "harness.h"

static void move_raster_to(float x, float y) {
    glWindowPos2i(0, 0);
    glBitmap(0, 0, 0, 0, x, y, NULL);
}

TEST(zoom_enlarges_and_mirrors_about_the_raster_position) {
    glPixelZoom(2, 1);
    DRAW_PICTURE(4, 2, "rg", "by");
    glPixelZoom(-1, -1);
    DRAW_PICTURE(4, 2, "rg", "by");
    CHECK_PICTURE(1, 0, "...rrgg.", "...bbyy.", ".yb.....", ".gr.....");
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 4, 2, 0, 1);
}

/* The pixel of a zoomed row whose rectangle holds the fragment's centre, or -1. */
static int source_of(int fragment, double origin, double zoom, int count) {
    for (int n = 0; n < count; n++) {
        double a = origin + zoom * n, b = a + zoom;
        if (fmin(a, b) <= fragment + 0.5 && fragment + 0.5 < fmax(a, b)) return n;
    }
    return -1;
}

TEST(a_fragment_takes_the_pixel_that_covers_its_centre) {
    enum { WIDTH = 23, HEIGHT = 11 };
    static const float zooms[] = {1, -1, 0.5f, 0.375f, 1.5f, -2.25f, 7, 0};
    static const float origins[] = {30, 30.25f, 30.5f, 30.75f, -3.5f, 66};
    static uint32_t image[HEIGHT][WIDTH], expected[SIDE][SIDE], actual[SIDE][SIDE];
    fill_random(image, sizeof image);
    for (int i = 0; i < COUNT(zooms) * COUNT(origins); i++) {
        float zoom_x = zooms[i % COUNT(zooms)], zoom_y = zooms[i / 3 % COUNT(zooms)];
        float x0 = origins[i / COUNT(zooms)], y0 = origins[i % COUNT(origins)];
        describe_case("zoom (%g, %g) at (%g, %g)", zoom_x, zoom_y, x0, y0);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int column = source_of(x, x0, zoom_x, WIDTH), row = source_of(y, y0, zoom_y, HEIGHT);
                expected[y][x] = column < 0 || row < 0 ? CLEARED : image[row][column];
            }
        }
        clear_all();
        move_raster_to(x0, y0);
        glPixelZoom(zoom_x, zoom_y);
        glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, actual);
        CHECK_SAME_BYTES(actual, expected, sizeof actual);
    }
}

TEST(a_huge_zoom_costs_only_the_visible_pixels) {
    glPixelZoom(1e9f, 1e9f);
    DRAW_PICTURE(0, 0, "gb", "rg");
    CHECK_EQUAL(count_pixels(RED), SIDE * SIDE);
}

TEST(a_draw_partly_outside_keeps_the_inside_at_its_offset) {
    DRAW_PICTURE(-1, -2, "#rg", "###", "###");
    DRAW_PICTURE(SIDE - 2, SIDE - 1, "###", "by#");
    CHECK_PICTURE(0, 0, "rg");
    CHECK_PICTURE(SIDE - 2, SIDE - 1, "by");
    CHECK_EQUAL(count_drawn(), 4);
}

TEST(a_read_partly_outside_keeps_the_inside_at_its_offset) {
    uint32_t pixels[3][3];
    DRAW_PICTURE(0, 0, "rg");
    DRAW_PICTURE(SIDE - 1, SIDE - 2, "b", "y");
    glReadPixels(-1, -2, 3, 3, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    CHECK_VALUES(pixels[2] + 1, RED, GREEN);
    glReadPixels(SIDE - 1, SIDE - 2, 3, 3, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    CHECK_EQUAL(pixels[0][0], YELLOW);
    CHECK_EQUAL(pixels[1][0], BLUE);
    CHECK_ERROR(GL_NO_ERROR, glReadPixels(INT_MAX, INT_MIN, 3, 3, GL_RGBA, GL_UNSIGNED_BYTE, pixels));
}

TEST(a_copy_partly_outside_keeps_the_inside_at_its_offset) {
    DRAW_PICTURE(0, 0, "rg");
    glWindowPos2i(10, 10);
    glCopyPixels(-1, -1, 3, 2, GL_COLOR);
    CHECK_PICTURE(10, 10, "?rg.", "???.");
}

TEST(pixel_rectangles_ignore_the_viewport) {
    glViewport(20, 20, 2, 2);
    DRAW_PICTURE(0, 0, "rg");
    CHECK_PICTURE(0, 0, "rg");
}

TEST(an_invalid_raster_position_draws_nothing) {
    DRAW_PICTURE(9, 9, "r");
    glRasterPos2f(-1.01f, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("gg"));
    glCopyPixels(9, 9, 1, 1, GL_COLOR);
    glBitmap(8, 1, 0, 0, 5, 0, BYTES(255));
    CHECK_EQUAL(count_drawn(), 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
}

static void check_overlapping_copies(GLenum buffer, GLenum format, GLenum type) {
    static const float zooms[][2] = {{1, 1}, {2, 2}, {1, -1}, {-1, 1}, {0.5f, 1.5f}};
    static uint32_t noise[SIDE * SIDE], source[SIDE * SIDE], expected[SIDE * SIDE], actual[SIDE * SIDE];
    fill_random(noise, sizeof noise);
    FOR_EACH(zoom, zooms)
        for (int direction = 0; direction < 9; direction++) {
            int x = ((*zoom)[0] < 0 ? 40 : 10) + direction % 3 * 2 - 2,
                y = ((*zoom)[1] < 0 ? 40 : 10) + direction / 3 - 1;
            describe_case("zoom (%g, %g) to (%d, %d)", (*zoom)[0], (*zoom)[1], x, y);
            for (int copying = 0; copying <= 1; copying++) {
                glWindowPos2i(0, 0);
                glPixelZoom(1, 1);
                glDrawPixels(SIDE, SIDE, format, type, noise);
                glReadPixels(10, 10, 30, 30, format, type, source);
                glWindowPos2i(x, y);
                glPixelZoom((*zoom)[0], (*zoom)[1]);
                if (copying) glCopyPixels(10, 10, 30, 30, buffer);
                else glDrawPixels(30, 30, format, type, source);
                glReadPixels(0, 0, SIDE, SIDE, format, type, copying ? actual : expected);
            }
            CHECK_SAME_BYTES(actual, expected, sizeof actual);
        }
}

TEST(overlapping_colour_copies_read_everything_first) { check_overlapping_copies(GL_COLOR, GL_RGBA, GL_UNSIGNED_BYTE); }

TEST(overlapping_blended_copies_read_everything_first) {
    DRAW_PICTURE(0, 0, "rgb.");
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 3, 1, GL_COLOR);
    CHECK_PICTURE(0, 0, "rycb");
}

TEST(overlapping_stencil_copies_read_everything_first) {
    check_overlapping_copies(GL_STENCIL, GL_STENCIL_INDEX, GL_UNSIGNED_INT);
}

TEST(overlapping_depth_copies_read_everything_first) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    check_overlapping_copies(GL_DEPTH, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    check_overlapping_copies(GL_DEPTH, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
}

TEST(colour_pixels_take_the_raster_depth) {
    glEnable(GL_DEPTH_TEST);
    glWindowPos3f(0, 0, 0.25f);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("r"));
    glWindowPos3f(0, 0, 0.5f);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("gg"));
    CHECK_PICTURE(0, 0, "rg");
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
}

TEST(depth_pixels_take_the_raster_colour_and_obey_the_depth_test) {
    set_color(GREEN);
    glWindowPos2i(0, 0);
    set_color(RED);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.25f));
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_EQUAL(depth_at(0, 0), 1);
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(3, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.25f, 1, 0.5f));
    CHECK_PICTURE(0, 0, "g.g");
    CHECK_NEAR(depth_at(2, 0), 0.5, 1e-6);
}

static void check_depth_after_drawing(GLfloat expected) {
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.25f));
    CHECK_NEAR(depth_at(0, 0), expected, 1e-6);
}

TEST(depth_pixels_without_colour_still_meet_every_test_and_query) {
    static const GLenum tests[] = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST};
    GLuint samples;
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthFunc(GL_ALWAYS);
    check_depth_after_drawing(1);
    glEnable(GL_DEPTH_TEST);
    glAlphaFunc(GL_NEVER, 0), glStencilFunc(GL_NEVER, 0, 0), glScissor(1, 1, 9, 9);
    FOR_EACH(test, tests) glEnable(*test), check_depth_after_drawing(1), glDisable(*test);
    glDepthMask(GL_FALSE), check_depth_after_drawing(1), glDepthMask(GL_TRUE);
    check_depth_after_drawing(0.25f);
    glBeginQuery(GL_SAMPLES_PASSED, 1), check_depth_after_drawing(0.25f), glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    CHECK_EQUAL(samples, 1);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(stencil_pixels_obey_only_the_scissor_and_the_mask) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 9, 9);
    glStencilMask(0x0f);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_INT, INTS(0x1ab, 0x1cd));
    CHECK_EQUAL(stencil_at(0, 0), 0);
    CHECK_EQUAL(stencil_at(1, 0), 0x0d);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(pixel_rectangles_are_textured_and_fogged) {
    use_solid_texture(GL_RGBA, FLOATS(1, 0.5f, 0, 1));
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, FLOATS(0, 0, 1, 1));
    glRasterPos3f(0, 0, -0.25f);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("#"));
    CHECK_COLOR(SIDE / 2, SIDE / 2, 0.75, 0.375, 0.25, 1);
}
