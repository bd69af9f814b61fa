/* Points and line segments (sections 3.3, 3.4). */
#include "harness.h"

TEST(a_point_is_a_square_about_a_pixel_centre_or_corner) {
    use_window_coordinates();
    glPointSize(0.2f);
    draw_point(0.9f, 1.1f);
    glPointSize(2.4f);
    draw_point(3.4f, 0.6f);
    glPointSize(2.6f);
    draw_point(6.9f, 1.1f);
    CHECK_PICTURE(0, 0, ".........", ".....###.", "#.##.###.", "..##.###.");
    CHECK_ERROR(GL_INVALID_VALUE, glPointSize(0));
}

TEST(a_point_is_clipped_by_its_centre) {
    use_window_coordinates();
    glPointSize(9);
    draw_point(-0.5f, 20.5f);
    CHECK_EQUAL(count_drawn(), 0);
    draw_point(0.5f, 20.5f);
    CHECK_EQUAL(count_drawn(), 5 * 9);
}

TEST(points_shrink_with_distance_within_their_bounds) {
    static const struct {
        float distance;
        int side;
    } cases[] = {{1, 8}, {4, 6}, {6, 4}, {90, 2}};
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glPointSize(12);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(0, 0, 0.25f));
    glPointParameterf(GL_POINT_SIZE_MIN, 2);
    glPointParameterf(GL_POINT_SIZE_MAX, 8);
    FOR_EACH(each, cases) {
        clear_all();
        glBegin(GL_POINTS);
        glVertex3f(0, 0, -each->distance);
        glEnd();
        CHECK_EQUAL(count_drawn(), each->side * each->side);
    }
}

TEST(a_sprite_spans_its_texture_from_the_top_down) {
    use_window_coordinates();
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rg", "by"));
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_POINT_SPRITE_ARB);
    glPointSize(2);
    draw_point(1, 1);
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
    draw_point(3, 1);
    CHECK_PICTURE(0, 0, "bbby", "bbrg");
}

static double total_alpha(void) {
    GLfloat alphas[SIDE * SIDE];
    double total = 0;
    glReadPixels(0, 0, SIDE, SIDE, GL_ALPHA, GL_FLOAT, alphas);
    FOR_EACH(alpha, alphas) total += *alpha;
    return total;
}

TEST(the_coverage_of_a_smooth_point_or_line_adds_up_to_its_area) {
    use_window_coordinates();
    glEnable(GL_POINT_SMOOTH);
    glPointSize(10);
    draw_point(20.3f, 20.6f);
    CHECK_NEAR(total_alpha(), M_PI * 25, 4);
    clear_all();
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(3);
    draw_line(10, 10, 50, 40);
    CHECK_NEAR(total_alpha(), 150, 8);
}

TEST(a_line_leaves_out_its_last_pixel) {
    use_window_coordinates();
    draw_line(0.5f, 0.5f, 3.5f, 0.5f);
    draw_line(3.5f, 2.5f, 0.5f, 2.5f);
    draw_line(5.5f, 0.5f, 5.5f, 2.5f);
    draw_line(9.5f, 2.5f, 7.5f, 0.5f);
    CHECK_PICTURE(0, 0, ".###.....#", ".....#..#.", "###..#....");
}

TEST(a_line_has_one_fragment_in_each_column_next_to_the_ideal_line) {
    use_window_coordinates();
    for (int rise = -25; rise <= 25; rise += 5) {
        clear_all();
        draw_line(10.5f, 30.4f, 40.5f, 30.4f + rise);
        CHECK_EQUAL(count_drawn(), 30);
        for (int x = 1; x < 30; x++) {
            double y = 30.4 + rise * x / 30.;
            CHECK_PIXEL(10 + x, floor(y), WHITE);
        }
    }
}

TEST(a_wide_line_repeats_along_its_minor_axis) {
    use_window_coordinates();
    glLineWidth(3);
    draw_line(0.5f, 1.5f, 3.5f, 1.5f);
    draw_line(6.5f, 0.5f, 6.5f, 2.5f);
    CHECK_PICTURE(0, 0, ".........", "###......", "###..###.", "###..###.");
    CHECK_ERROR(GL_INVALID_VALUE, glLineWidth(-1));
}

TEST(a_lines_colour_is_interpolated_or_its_second_vertexs) {
    use_window_coordinates();
    for (int y = 0; y < 2; y++) {
        glShadeModel(y ? GL_FLAT : GL_SMOOTH);
        glBegin(GL_LINES);
        set_color(RED), glVertex2f(0.5f, y + 0.5f);
        set_color(BLUE), glVertex2f(40.5f, y + 0.5f);
        glEnd();
    }
    CHECK_COLOR(10, 0, 0.75, 0, 0.25, 1);
    CHECK_PIXEL(10, 1, BLUE);
}

TEST(the_stipple_runs_along_a_strip_and_restarts_for_each_separate_line) {
    use_window_coordinates();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0x000d);
    glBegin(GL_LINE_STRIP);
    glVertex2f(0.5f, 0.5f), glVertex2f(3.5f, 0.5f), glVertex2f(10.5f, 0.5f);
    glEnd();
    glBegin(GL_LINES);
    glVertex2f(0.5f, 1.5f), glVertex2f(3.5f, 1.5f), glVertex2f(3.5f, 1.5f), glVertex2f(10.5f, 1.5f);
    glEnd();
    draw_line(9.5f, 2.5f, 0.5f, 2.5f);
    CHECK_PICTURE(0, 0, "..####..##", "##.##..###", "##..####..");
    glLineStipple(1000, 1);
    CHECK_STATE(GL_LINE_STIPPLE_REPEAT, 256);
}

/* One segment for each pixel, back and forth across the window. */
static void draw_snake(GLenum mode, int rows) {
    glBegin(mode);
    for (int i = 0; i < rows * SIDE; i++) {
        int y = i / SIDE, x = y % 2 ? SIDE - 1 - i % SIDE : i % SIDE;
        glVertex2f(x + 0.5f, y + 0.5f);
    }
    glEnd();
}

TEST(strips_and_loops_longer_than_any_batch_gain_and_lose_no_segment) {
    use_window_coordinates();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x01010101);
    draw_snake(GL_LINE_STRIP, SIDE);
    CHECK_EQUAL(count_pixels(0x01010101), SIDE * SIDE - 1);
    clear_all();
    draw_snake(GL_LINE_LOOP, SIDE);
    CHECK_EQUAL(count_pixels(0x02020202), SIDE - 2);
    CHECK_EQUAL(count_pixels(0x01010101), SIDE * SIDE - (SIDE - 2));
}

TEST(the_stipple_does_not_restart_at_a_batch) {
    use_window_coordinates();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x5555);
    draw_snake(GL_LINE_STRIP, SIDE);
    for (int y = 0; y < SIDE; y += 2) CHECK_PIXEL(7, y, (y * SIDE + 7) / 3 % 2 ? CLEARED : WHITE);
}

TEST(a_smooth_line_is_at_least_one_pixel_wide) {
    GLfloat range[2];
    glGetFloatv(GL_SMOOTH_LINE_WIDTH_RANGE, range);
    CHECK_EQUAL(range[0], 1);
    use_window_coordinates();
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(0.3f);
    draw_line(10, 10.5f, 50, 10.5f);
    CHECK_PIXEL(30, 10, WHITE);
    CHECK_NEAR(total_alpha(), 40, 0.5);
}

TEST(attenuation_uses_the_distance_from_the_eye_not_the_depth) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(-16, 16, -16, 16, 0, 100);
    glPointSize(52);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(0, 0, 1));
    glBegin(GL_POINTS);
    glVertex3f(12, 4, -3);
    glEnd();
    CHECK_EQUAL(count_drawn(), 4 * 4);
}
