/* Selection and feedback (sections 5.2, 5.3), and evaluators as feedback shows them (section 5.1). */
#include "harness.h"

static GLfloat values[256];
static GLuint hits[32];

static void start_feedback(GLenum type) {
    use_window_coordinates();
    glFeedbackBuffer(COUNT(values), type, values);
    glRenderMode(GL_FEEDBACK);
}

#define CHECK_FEEDBACK(...)                                                                                            \
    do {                                                                                                               \
        CHECK_EQUAL(glRenderMode(GL_RENDER), COUNT(DOUBLES(__VA_ARGS__)));                                             \
        CHECK_VALUES_NEAR(values, 1e-3, __VA_ARGS__);                                                                  \
    } while (0)

static void start_selection(int room) {
    glSelectBuffer(room, hits);
    glRenderMode(GL_SELECT);
}

static void draw_triangle(void) {
    glBegin(GL_TRIANGLES);
    glVertex2i(1, 1), glVertex2i(9, 1), glVertex2i(1, 9);
    glEnd();
}

TEST(each_feedback_type_has_its_values) {
    glColor4f(0.1f, 0.2f, 0.3f, 0.4f);
    glTexCoord4f(5, 6, 7, 8);
    start_feedback(GL_3D);
    draw_point(3, 4);
    CHECK_FEEDBACK(GL_POINT_TOKEN, 3, 4, 0.5);
    start_feedback(GL_3D_COLOR);
    draw_point(3, 4);
    CHECK_FEEDBACK(GL_POINT_TOKEN, 3, 4, 0.5, 0.1, 0.2, 0.3, 0.4);
    start_feedback(GL_4D_COLOR_TEXTURE);
    glBegin(GL_POINTS);
    glVertex4f(6, 8, 1, 2);
    glEnd();
    CHECK_FEEDBACK(GL_POINT_TOKEN, 3, 4, 0.25, 2, 0.1, 0.2, 0.3, 0.4, 5, 6, 7, 8);
}

TEST(each_primitive_has_its_token_and_draws_nothing) {
    start_feedback(GL_2D);
    glPassThrough(42);
    draw_triangle();
    glBegin(GL_LINE_STRIP);
    glVertex2i(1, 2), glVertex2i(3, 4), glVertex2i(3, 1000);
    glEnd();
    DRAW_PICTURE(5, 6, "r");
    glBitmap(1, 1, 0, 0, 1, 0, BYTES(255));
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    draw_point(-1, 0);
    clear_to(RED);
    CHECK_FEEDBACK(GL_PASS_THROUGH_TOKEN, 42, GL_POLYGON_TOKEN, 3, 1, 1, 9, 1, 1, 9, GL_LINE_RESET_TOKEN, 1, 2, 3, 4,
                   GL_LINE_TOKEN, 3, 4, 3, SIDE, GL_DRAW_PIXEL_TOKEN, 5, 6, GL_BITMAP_TOKEN, 5, 6, GL_COPY_PIXEL_TOKEN,
                   6, 6);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(feedback_follows_culling_and_the_polygon_mode) {
    start_feedback(GL_2D);
    glPolygonMode(GL_FRONT, GL_POINT);
    draw_triangle();
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    draw_triangle();
    CHECK_FEEDBACK(GL_POINT_TOKEN, 1, 1, GL_POINT_TOKEN, 9, 1, GL_POINT_TOKEN, 1, 9);
}

TEST(a_full_buffer_is_filled_to_its_end_and_reported) {
    GLfloat *exact = allocate_guarded(2 * sizeof *exact, GUARD_AFTER);
    glFeedbackBuffer(2, GL_2D, exact);
    glRenderMode(GL_FEEDBACK);
    draw_point(0, 0);
    CHECK_EQUAL(glRenderMode(GL_FEEDBACK), -1);
    CHECK_VALUES(exact, GL_POINT_TOKEN, SIDE / 2);
    glPassThrough(1);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 2);
    hits[3] = 7;
    start_selection(3);
    glPushName(5);
    draw_point(0, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), -1);
    CHECK(hits[0] == 1 && hits[3] == 7);
}

TEST(a_hit_records_the_names_and_the_clipped_depths) {
    start_selection(COUNT(hits));
    glPushName(1);
    glPushName(2);
    fill_viewport(0.5f);
    fill_viewport(-0.5f);
    glLoadName(3);
    fill_viewport(1.5f);
    glPopName();
    glBegin(GL_LINES);
    glVertex3f(0, 0, -7), glVertex3f(0, 0, 7);
    glEnd();
    glInitNames();
    glRasterPos2i(0, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 3);
    CHECK(hits[0] == 2 && hits[3] == 1 && hits[4] == 2 && hits[5] == 1 && hits[8] == 1 && hits[9] == 0);
    CHECK_VALUES_NEAR(hits + 1, 2048, 0x40000000, 0xc0000000);
    CHECK_VALUES_NEAR(hits + 6, 2048, 0, 0xffffffff);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(selection_follows_culling_but_not_the_polygon_mode) {
    glEnable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    start_selection(COUNT(hits));
    glRecti(9, -9, -9, 9);
    CHECK_EQUAL(glRenderMode(GL_SELECT), 0);
    glRecti(-9, -9, 9, 9);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1);
}

TEST(render_mode_errors) {
    CHECK_ERROR(GL_INVALID_OPERATION, glRenderMode(GL_SELECT));
    CHECK_ERROR(GL_INVALID_OPERATION, glRenderMode(GL_FEEDBACK));
    CHECK_ERROR(GL_INVALID_ENUM, glFeedbackBuffer(1, GL_RGB, values));
    CHECK_ERROR(GL_INVALID_VALUE, glSelectBuffer(-1, hits));
    CHECK_ERROR(GL_NO_ERROR, glPopName());
    start_selection(COUNT(hits));
    CHECK_ERROR(GL_INVALID_OPERATION, glSelectBuffer(1, hits));
    CHECK_ERROR(GL_INVALID_OPERATION, glLoadName(1));
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopName());
    for (int i = 0; i < get_integer(GL_MAX_NAME_STACK_DEPTH); i++) glPushName(i);
    CHECK_ERROR(GL_STACK_OVERFLOW, glPushName(0));
}

TEST(a_curve_is_a_bezier_over_its_domain_and_leaves_the_current_colour) {
    glMap1f(GL_MAP1_VERTEX_3, 2, 6, 4, 3, FLOATS(0, 0, 0, 99, /**/ 16, 32, 0, 99, /**/ 32, 0, 0));
    glMap1d(GL_MAP1_COLOR_4, 0, 4, 4, 2, DOUBLES(0, 0, 0, 1, /**/ 1, 0, 0, 1));
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_COLOR_4);
    start_feedback(GL_3D_COLOR);
    glBegin(GL_POINTS);
    glEvalCoord1f(3);
    glVertex2i(1, 1);
    glEnd();
    CHECK_FEEDBACK(GL_POINT_TOKEN, 8, 12, 0.5, 0.75, 0, 0, 1, /**/ GL_POINT_TOKEN, 1, 1, 0.5, 1, 1, 1, 1);
    glMapGrid1f(4, 2, 6);
    start_feedback(GL_2D);
    glEvalMesh1(GL_LINE, 1, 3);
    CHECK_FEEDBACK(GL_LINE_RESET_TOKEN, 8, 12, 16, 16, GL_LINE_TOKEN, 16, 16, 24, 12);
}

TEST(a_surface_is_meshed_over_its_grid_with_automatic_normals) {
    /* x runs along u and y along v; the surface tilts so that its normal is (-0.6, 0, 0.8). */
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, FLOATS(-1, -1, -0.75f, -1, 1, -0.75f, 1, -1, 0.75f, 1, 1, 0.75f));
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMapGrid2f(4, 0, 1, 2, 0, 1);
    glEvalMesh2(GL_FILL, 0, 1, 0, 2);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 4);
    CHECK_COLOR(9, 60, 0.68, 0.68, 0.68, 1);
    CHECK_STATE(GL_CURRENT_NORMAL, 0, 0, 1);
}

TEST(maps_are_queried_and_checked) {
    GLfloat out[4];
    glGetMapfv(GL_MAP2_COLOR_4, GL_COEFF, out);
    CHECK_VALUES(out, 1, 1, 1, 1);
    glMap2f(GL_MAP2_INDEX, 1, 2, 1, 2, 3, 4, 2, 2, FLOATS(5, 6, 7, 8));
    CHECK_ERROR(GL_INVALID_VALUE, glMap2f(GL_MAP2_INDEX, 1, 1, 1, 2, 3, 4, 2, 2, out));
    CHECK_ERROR(GL_INVALID_VALUE, glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 1, out));
    CHECK_ERROR(GL_INVALID_VALUE, glMap1f(GL_MAP1_INDEX, 0, 1, 1, get_integer(GL_MAX_EVAL_ORDER) + 1, out));
    CHECK_ERROR(GL_INVALID_ENUM, glMap1f(GL_MAP2_INDEX, 0, 1, 1, 1, out));
    CHECK_ERROR(GL_INVALID_VALUE, glMapGrid1f(0, 0, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glEvalMesh1(GL_FILL, 0, 1));
    glGetMapfv(GL_MAP2_INDEX, GL_COEFF, out);
    CHECK_VALUES(out, 5, 7, 6, 8);
    glGetMapfv(GL_MAP2_INDEX, GL_DOMAIN, out);
    CHECK_VALUES(out, 1, 2, 3, 4);
}

/* Draws a counter-clockwise polygon far smaller than a subpixel, with a straight corner and a repeated vertex. */
static void draw_speck(GLenum mode) {
    const float size = 1.0f / 4096;
    glBegin(mode);
    glVertex2f(4, 4), glVertex2f(4 + size, 4), glVertex2f(4 + 2 * size, 4), glVertex2f(4, 4 + size);
    if (mode == GL_POLYGON) glVertex2f(4, 4);
    glEnd();
}

TEST(a_polygon_smaller_than_a_subpixel_keeps_its_facing) {
    static const GLenum modes[] = {GL_QUADS, GL_POLYGON};
    glEnable(GL_CULL_FACE);
    FOR_EACH(mode, modes)
        for (int clockwise = 0; clockwise <= 1; clockwise++) {
            describe_case("mode 0x%x, clockwise fronts %d", *mode, clockwise);
            glFrontFace(clockwise ? GL_CW : GL_CCW);
            start_feedback(GL_2D);
            draw_speck(*mode);
            int triangles = *mode == GL_QUADS ? 2 : 3;
            CHECK_EQUAL(glRenderMode(GL_RENDER), clockwise ? 0 : triangles * 8);
            start_selection(COUNT(hits));
            draw_speck(*mode);
            CHECK_EQUAL(glRenderMode(GL_RENDER), !clockwise);
        }
}

TEST(an_outline_has_every_edge_wherever_its_mesh_ends) {
    static GLfloat lines[8 * 1400];
    glEnable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT, GL_LINE);
    use_window_coordinates();
    glFeedbackBuffer(COUNT(lines), GL_2D, lines);
    for (int points = 1010; points < 1030; points++) {
        describe_case("after %d points", points);
        glRenderMode(GL_FEEDBACK);
        for (int i = 0; i < points; i++) draw_point(1, 1);
        glBegin(GL_POLYGON);
        for (int x = 2; x < 12; x++) glVertex2i(x, 2);
        glVertex2i(11, 9), glVertex2i(2, 9), glVertex2i(2, 5), glVertex2i(2, 2);
        glEnd();
        CHECK_EQUAL(glRenderMode(GL_RENDER), points * 3 + 14 * 5);
    }
}

TEST(a_polygon_that_reaches_behind_the_eye_keeps_its_facing) {
    glEnable(GL_CULL_FACE);
    glFrustum(-1, 1, -1, 1, 1, 50);
    for (int above = 0; above <= 1; above++) {
        float y = above ? 2 : -2;
        start_selection(COUNT(hits));
        glBegin(GL_QUADS);
        glVertex3f(-5, y, 9), glVertex3f(5, y, 9), glVertex3f(5, y, -9), glVertex3f(-5, y, -9);
        glEnd();
        CHECK_EQUAL(glRenderMode(GL_RENDER), !above);
    }
}
