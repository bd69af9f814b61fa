/* What follows a vertex shader (OpenGL 2.1, sections 2.12 to 2.15, 3.3, 5.2 and 5.3). */
#include "stages.h"

TEST(fixed_texturing_colour_sum_and_fog_take_its_outputs) {
    use_solid_texture(GL_RGB, FLOATS(0.4f, 1, 1, 1));
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, FLOATS(0, 0, 1, 1));
    glEnable(GL_LIGHTING);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    use_120(SOURCE(void main() {
                gl_Position = ftransform();
                gl_FrontColor = vec4(3, 0, 0, 1);
                gl_FrontSecondaryColor = vec4(0, 0.8, 0, 0);
                gl_FogFragCoord = 0.25;
            }),
            NULL);
    fill_viewport(0);
    CHECK_COLOR(5, 5, 0.4 * 0.75, 0, 0.25, 1);
    glEnable(GL_COLOR_SUM);
    fill_viewport(0);
    CHECK_COLOR(5, 5, 0.4 * 0.75, 0.8 * 0.75, 0.25, 1);
}

TEST(colours_are_clamped_unless_that_is_turned_off) {
    use_float_target();
    use_120(SOURCE(void main() { gl_Position = ftransform(), gl_FrontColor = vec4(3, -2, 0.5, 1); }), PASS_COLOR);
    fill_viewport(0);
    CHECK_FLOATS(5, 5, 0, 1, 0, 0.5, 1);
    glClampColorARB(GL_CLAMP_VERTEX_COLOR_ARB, GL_FALSE);
    fill_viewport(0);
    CHECK_FLOATS(5, 5, 0, 3, -2, 0.5, 1);
}

TEST(back_colours_need_their_own_switch) {
    use_120(SOURCE(void main() {
                gl_Position = ftransform();
                gl_FrontColor = vec4(1, 0, 0, 1);
                gl_BackColor = vec4(0, 1, 0, 1);
            }),
            PASS_COLOR);
    glFrontFace(GL_CW);
    fill_viewport(0);
    CHECK_PIXEL(5, 5, RED);
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    fill_viewport(0);
    CHECK_PIXEL(5, 5, GREEN);
}

TEST(a_point_takes_its_size_only_if_asked) {
    use_window_coordinates();
    use_120(SOURCE(void main() { gl_Position = ftransform(), gl_FrontColor = vec4(1), gl_PointSize = gl_Color.r; }),
            NULL);
    glPointSize(2);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(100, 0, 0));
    glColor3f(5, 0, 0);
    draw_point(20, 20);
    CHECK_EQUAL(count_drawn(), 4);
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    draw_point(40, 40);
    CHECK_EQUAL(count_drawn(), 4 + 25);
    glColor3f(INFINITY, 0, 0);
    draw_point(40, 40);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE);
}

TEST(user_planes_cut_by_the_clip_vertex) {
    use_120(SOURCE(void main() { gl_Position = gl_Vertex, gl_ClipVertex = gl_Vertex.yxzw, gl_FrontColor = vec4(1); }),
            NULL);
    glClipPlane(GL_CLIP_PLANE3, DOUBLES(1, 0, 0, -0.5));
    glEnable(GL_CLIP_PLANE3);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 4);
    CHECK_PIXEL(0, SIDE - 1, WHITE);
}

TEST(only_enabled_clip_distances_cut_and_fragments_can_read_them) {
    use_330(SOURCE(out float gl_ClipDistance[8]; void main() {
                gl_Position = gl_Vertex;
                for (int i = 0; i < 7; i++) gl_ClipDistance[i] = -1.0;
                gl_ClipDistance[7] = gl_Vertex.x;
            }),
            NULL,
            SOURCE(in float gl_ClipDistance[8]; void main() { gl_FragColor = vec4(gl_ClipDistance[7], 0, 0, 1); }));
    glEnable(GL_CLIP_DISTANCE7);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 2);
    CHECK_COLOR(47, 5, 15.5 / 32, 0, 0, 1);
}

TEST(ftransform_gives_the_depths_of_fixed_function) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.7, 0.9, -1.1, 0.8, 1.3, 9.7);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0.1f, 0.2f, -3.3f);
    glRotatef(47, 1, 0.3f, 0.2f);
    glEnable(GL_DEPTH_TEST);
    set_color(RED);
    glRectf(-3, -3, 1, 3);
    int drawn = count_drawn();
    CHECK(drawn > 1000);
    use_120(FIXED_POSITION, SOURCE(void main() { gl_FragColor = vec4(0, 1, 0, 1); }));
    glDepthFunc(GL_EQUAL);
    glRectf(-3, -3, 1, 3);
    CHECK_EQUAL(count_pixels(GREEN), drawn);
}

/* The left edge has a w of one and the right edge of three. A user plane cuts off the left quarter of the window. */
TEST(each_kind_of_interpolation_survives_clipping) {
    use_float_target();
    use_330(SOURCE(smooth out float a; noperspective out float b; flat out int c; void main() {
                gl_Position = gl_Vertex * (gl_Vertex.x + 2.0);
                gl_ClipDistance[0] = gl_Position.x + 0.5 * gl_Position.w;
                a = b = gl_Vertex.x * 0.5 + 0.5;
                c = gl_Vertex.x > 0.0 ? -7 : 9;
            }),
            NULL, SOURCE(smooth in float a; noperspective in float b; flat in int c; void main() {
                gl_FragColor = vec4(a, b, c, gl_FragCoord.w);
            }));
    glEnable(GL_CLIP_DISTANCE0);
    for (int first = 0; first <= 1; first++) {
        glProvokingVertex(first ? GL_FIRST_VERTEX_CONVENTION : GL_LAST_VERTEX_CONVENTION);
        glBegin(GL_TRIANGLES);
        glVertex2f(-1, -3), glVertex2f(-1, 3), glVertex2f(1, 0);
        glEnd();
        double t = 40.5 / SIDE, inverse_w = 1 - t + t / 3;
        CHECK_FLOATS(40, 32, 1e-4, t / 3 / inverse_w, t, first ? 9 : -7, inverse_w);
        CHECK_FLOATS(15, 32, 0, 0, 0, 0, 0);
    }
}

TEST(all_the_varyings_arrive) {
    use_120(SOURCE(varying vec4 v[32]; void main() {
                gl_Position = ftransform();
                for (int i = 0; i < 32; i++) v[i] = gl_Color * float(i);
            }),
            SOURCE(varying vec4 v[32]; void main() { gl_FragColor = v[int(gl_FragCoord.x) / 2] / 31.0; }));
    glColor4f(1, 0.5f, 0.25f, 1);
    fill_viewport(0);
    for (int i = 0; i < 32; i++) CHECK_COLOR(2 * i, 9, i / 31.0, i / 62.0, i / 124.0, i / 31.0);
}

static void use_shift(void) {
    use_120(SOURCE(void main() {
                gl_Position = gl_Vertex + vec4(0.5, 0, 0.5, 0);
                gl_FrontColor = gl_Color.abgr;
                gl_TexCoord[0] = vec4(1, 2, 3, 4);
            }),
            NULL);
    glColor4f(0, 0.25f, 0.5f, 1);
}

TEST(the_raster_position_goes_through_it) {
    use_shift();
    glRasterPos2f(0, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 48, 32, 0.75, 1);
    CHECK_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 1, 2, 3, 4);
    glRasterPos2f(0.75f, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, GL_FALSE);
}

TEST(feedback_and_selection_follow_it) {
    GLfloat fed[8];
    GLuint hits[4];
    use_shift();
    glFeedbackBuffer(COUNT(fed), GL_3D_COLOR, fed);
    glRenderMode(GL_FEEDBACK);
    draw_point(0, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 8);
    CHECK_VALUES(fed, GL_POINT_TOKEN, 48, 32, 0.75, 1, 0.5, 0.25, 0);

    glSelectBuffer(COUNT(hits), hits);
    for (int is_inside = 0; is_inside <= 1; is_inside++) {
        glRenderMode(GL_SELECT);
        draw_point(is_inside ? -1.25f : 0.75f, 0);
        CHECK_EQUAL(glRenderMode(GL_RENDER), is_inside);
    }
    CHECK_NEAR(hits[1] / (double)UINT_MAX, 0.75, 1e-6);
}

TEST(an_endless_loop_loses_only_its_own_draw) {
    use_120(SOURCE(uniform float stride; void main() {
                float x = gl_Vertex.x;
                while (x < 50000.0) x += stride;
                gl_Position = gl_Vertex, gl_FrontColor = vec4(x);
            }),
            NULL);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(count_drawn(), 0);
    glUniform1f(uniform("stride"), 1);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(count_pixels(WHITE), SIDE * SIDE);
}
