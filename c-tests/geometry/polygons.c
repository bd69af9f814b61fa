/* Polygons: coverage, facing, interpolation, modes and offset (sections 2.6.1, 2.14.7, 3.5). */
#include "harness.h"

static void draw_vertices(GLenum mode, int count, const GLfloat *xy) {
    glBegin(mode);
    for (int i = 0; i < count; i++) glVertex2fv(xy + 2 * i);
    glEnd();
}

/* From now on each fragment adds 1 to every component of its pixel. */
static void count_fragments(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x01010101);
}

TEST(a_polygon_covers_the_pixel_centres_inside_it) {
    use_window_coordinates();
    draw_vertices(GL_TRIANGLES, 3, FLOATS(0.6f, 0.4f, 4.7f, 0.4f, 0.6f, 3.9f));
    glRectf(6.4f, 1.6f, 7.6f, 2.6f);
    glRectf(8.6f, 0, 9.4f, 4);
    CHECK_PICTURE(0, 0, "..........", ".#....##..", ".##.......", ".####.....");
}

TEST(a_jittered_mesh_covers_each_pixel_exactly_once) {
    enum { CELLS = 12 };
    GLfloat grid[CELLS + 1][CELLS + 1][2];
    use_window_coordinates();
    count_fragments();
    for (int round = 0; round < 12; round++) {
        /* Coarse steps put many vertices and edges exactly on pixel centres. The mesh overhangs, and is clipped. */
        int steps = round % 3 == 0 ? 2 : round % 3 == 1 ? 4 : 2000;
        for (int i = 0; i < (CELLS + 1) * (CELLS + 1) * 2; i++) {
            int x = i / 2 % (CELLS + 1), y = i / 2 / (CELLS + 1);
            grid[y][x][i % 2] = (i % 2 ? y : x) * 6 - 4.5f + 2.f * (next_random() % steps) / steps;
        }
        clear_all();
        for (int y = 0; y < CELLS; y++) {
            glBegin(round % 2 ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP);
            for (int x = 0; x <= CELLS; x++) glVertex2fv(grid[y][x]), glVertex2fv(grid[y + 1][x]);
            glEnd();
        }
        CHECK_EQUAL(count_pixels(0x01010101), SIDE * SIDE);
    }
}

TEST(fans_of_slivers_longer_than_any_batch_cover_each_pixel_once) {
    static const GLenum modes[] = {GL_TRIANGLE_FAN, GL_POLYGON};
    enum { SLIVERS = 5003 };
    count_fragments();
    FOR_EACH(mode, modes) {
        clear_all();
        glBegin(*mode);
        if (*mode == GL_TRIANGLE_FAN) glVertex2f(1.f / SIDE, 1.f / SIDE);
        for (int i = 0; i < SLIVERS + (*mode == GL_TRIANGLE_FAN); i++) {
            double angle = i % SLIVERS * 2 * M_PI / SLIVERS;
            glVertex2d(40 * cos(angle), 40 * sin(angle));
        }
        glEnd();
        CHECK_EQUAL(count_pixels(0x01010101), SIDE * SIDE);
    }
}

TEST(a_strip_longer_than_any_batch_keeps_its_facing) {
    enum { COLUMNS = 4096 + 37 };
    count_fragments();
    glEnable(GL_CULL_FACE);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i <= COLUMNS; i++) glVertex2f(2.f * i / COLUMNS - 1, 1), glVertex2f(2.f * i / COLUMNS - 1, -1);
    glEnd();
    CHECK_EQUAL(count_pixels(0x01010101), SIDE * SIDE);
}

TEST(spare_vertices_are_ignored) {
    const GLfloat *corners = FLOATS(-1, -1, 1, -1, 1, 1, -1, 1);
    draw_vertices(GL_TRIANGLES, 2, corners);
    draw_vertices(GL_TRIANGLES, 1, corners + 4);
    draw_vertices(GL_QUADS, 3, corners);
    draw_vertices(GL_QUAD_STRIP, 3, corners);
    draw_vertices(GL_POLYGON, 2, corners);
    draw_vertices(GL_LINE_LOOP, 1, corners);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(culling_follows_the_winding_and_spares_lines) {
    static const GLenum faces[] = {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK};
    use_window_coordinates();
    glEnable(GL_CULL_FACE);
    for (int i = 0; i < 6; i++) {
        glCullFace(faces[i % 3]);
        glFrontFace(i < 3 ? GL_CCW : GL_CW);
        glRecti(i, 0, i + 1, 1);
        glRecti(i + 1, 1, i, 2);
    }
    draw_line(0.5f, 2.5f, 6.5f, 2.5f);
    CHECK_PICTURE(0, 0, "######", "#...#.", ".#.#..");
}

TEST(flat_shading_takes_each_primitives_provoking_vertex) {
    static const struct {
        GLenum mode;
        float xy[8];
        const char *lower_right_then_upper_left;
    } cases[] = {
        {GL_TRIANGLE_STRIP, {1, -1, 1, 1, -1, -1, -1, 1}, "by"}, {GL_TRIANGLE_FAN, {-1, -1, 1, -1, 1, 1, -1, 1}, "by"},
        {GL_QUADS, {-1, -1, 1, -1, 1, 1, -1, 1}, "yy"},          {GL_QUAD_STRIP, {1, -1, 1, 1, -1, -1, -1, 1}, "yy"},
        {GL_POLYGON, {-1, -1, 1, -1, 1, 1, -1, 1}, "rr"},
    };
    glShadeModel(GL_FLAT);
    FOR_EACH(each, cases)
        for (int clipped = 0; clipped <= 1; clipped++) {
            describe_case("mode %d, clipped %d", each->mode, clipped);
            glLoadIdentity();
            if (clipped) glScalef(1000, 1000, 1);
            glBegin(each->mode);
            for (int i = 0; i < 4; i++) set_color(color_of_letter("rgby"[i])), glVertex2fv(each->xy + 2 * i);
            glEnd();
            CHECK_PIXEL(50, 9, color_of_letter(each->lower_right_then_upper_left[0]));
            CHECK_PIXEL(9, 50, color_of_letter(each->lower_right_then_upper_left[1]));
        }
}

TEST(colours_and_depths_are_barycentric) {
    glEnable(GL_DEPTH_TEST);
    glBegin(GL_TRIANGLES);
    glColor4f(1, 0, 0, 0), glVertex3f(-1, -1, -1);
    glColor4f(0, 1, 0, 1), glVertex3f(1, -1, 0);
    glColor4f(0, 0, 1, 1), glVertex3f(-1, 1, 1);
    glEnd();
    for (int y = 0; y < SIDE; y += 7)
        for (int x = 0; x + y < SIDE - 2; x += 5) {
            double b = (x + 0.5) / SIDE, c = (y + 0.5) / SIDE;
            CHECK_COLOR(x, y, 1 - b - c, b, c, b + c);
            CHECK_NEAR(depth_at(x, y), b / 2 + c, 1e-5);
        }
}

TEST(colours_and_texture_coordinates_are_perspective_correct) {
    new_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("r#"));
    glEnable(GL_TEXTURE_1D);
    glBegin(GL_QUADS);
    glColor3f(0, 1, 0), glTexCoord1f(0), glVertex4f(-1, 1, 0, 1), glVertex4f(-1, -1, 0, 1);
    glColor3f(1, 1, 0), glTexCoord1f(1), glVertex4f(3, -3, 0, 3), glVertex4f(3, 3, 0, 3);
    glEnd();
    for (int x = 0; x < SIDE; x++) {
        double t = (x + 0.5) / SIDE, along = t / 3 / (1 - t + t / 3);
        CHECK_COLOR(x, 20, along, along > 0.5, 0, 1);
    }
}

TEST(outlines_show_only_flagged_edges_and_no_diagonal) {
    use_window_coordinates();
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    glBegin(GL_QUADS);
    glVertex2f(0.5f, 0.5f), glVertex2f(4.5f, 0.5f);
    glEdgeFlag(GL_FALSE), glVertex2f(4.5f, 3.5f);
    glEdgeFlag(GL_TRUE), glVertex2f(0.5f, 3.5f);
    glEnd();
    glRectf(9.5f, 0.5f, 6.5f, 3.5f);
    CHECK_PICTURE(0, 0, "?...?.#..#", "#...#.....", "#...#.....", "?###?.#..#");
}

TEST(offset_adds_slope_and_units_in_the_enabled_mode) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glPolygonOffset(4, 0);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glMultTransposeMatrixf(FLOATS(1, 0, 0, 0, /**/ 0, 1, 0, 0, /**/ 0.5f, 0, 1, 0, /**/ 0, 0, 0, 1));
    glRecti(-1, -1, 1, 1);
    double plain = depth_at(9, 9);
    CHECK_NEAR(plain, 0.25 + 0.5 * 9.5 / SIDE, 1e-5);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glRecti(-1, -1, 1, 1);
    CHECK_NEAR(depth_at(9, 9) - plain, 4 * 0.5 / SIDE, 1e-5);
    glDepthFunc(GL_LESS);
    glPolygonOffset(4, -1);
    set_color(GREEN);
    glRecti(-1, -1, 1, 1);
    CHECK_EQUAL(count_pixels(GREEN), SIDE * SIDE);
}

TEST(the_same_geometry_has_the_same_depths_whatever_the_other_state) {
    const GLfloat *triangle = FLOATS(-3, -1.1f, 2.7f, -0.9f, 0.3f, 4);
    glEnable(GL_DEPTH_TEST);
    glRotatef(25, 1, 2, 0);
    draw_vertices(GL_TRIANGLES, 3, triangle);
    int covered = count_drawn();
    glDepthFunc(GL_EQUAL);
    glEnable(GL_BLEND);
    glEnable(GL_ALPHA_TEST);
    use_solid_texture(GL_RGB, FLOATS(0, 1, 0, 1));
    draw_vertices(GL_TRIANGLES, 3, triangle);
    CHECK(covered > 1000);
    CHECK_EQUAL(count_pixels(GREEN), covered);
}

TEST(a_smooth_polygons_alpha_is_its_coverage) {
    use_window_coordinates();
    glEnable(GL_POLYGON_SMOOTH);
    draw_vertices(GL_TRIANGLES, 3, FLOATS(2.75f, 2, 40, 2, 2.75f, 40));
    CHECK_PIXEL(9, 9, WHITE);
    CHECK_NEAR(pixel_at(2, 9) & 255, 64, 24);
    CHECK_EQUAL(pixel_at(1, 9) & 255, 0);
}

TEST(an_outline_with_a_straight_corner_or_a_repeated_vertex_is_whole) {
    use_window_coordinates();
    glPolygonMode(GL_FRONT, GL_LINE);
    glEnable(GL_CULL_FACE);
    glTranslatef(0.5f, 0.5f, 0);
    glBegin(GL_POLYGON);
    glVertex2i(0, 0), glVertex2i(2, 0), glVertex2i(4, 0), glVertex2i(4, 3), glVertex2i(4, 3), glVertex2i(0, 3);
    glVertex2i(0, 1);
    glEnd();
    CHECK_PICTURE(0, 0, "#####", "#...#", "#...#", "#####");
}

TEST(the_view_volume_adds_no_edge_or_marker_but_a_user_plane_does) {
    static const GLenum modes[] = {GL_LINE, GL_POINT};
    glLineWidth(5);
    glPointSize(5);
    FOR_EACH(mode, modes) {
        describe_case("mode 0x%x", *mode);
        glPolygonMode(GL_FRONT_AND_BACK, *mode);
        glDisable(GL_CLIP_PLANE0);
        clear_all();
        glRectf(-3, -3, 3, 3);
        glBegin(GL_TRIANGLES);
        glVertex3f(-9, -5, -9), glVertex3f(9, -5, -9), glVertex3f(0, 9, 16);
        glEnd();
        CHECK_EQUAL(count_drawn(), 0);
        glClipPlane(GL_CLIP_PLANE0, DOUBLES(1, 0, 0, 0));
        glEnable(GL_CLIP_PLANE0);
        glRectf(-0.5f, -0.5f, 3, 0.5f);
        CHECK_PIXEL(SIDE / 2, SIDE / 4, WHITE);
        CHECK_PIXEL(SIDE / 2, SIDE * 5 / 8, *mode == GL_LINE ? WHITE : CLEARED);
        CHECK_PIXEL(SIDE - 1, SIDE / 2, CLEARED);
        CHECK_PIXEL(SIDE - 1, SIDE / 4, *mode == GL_LINE ? WHITE : CLEARED);
    }
}
