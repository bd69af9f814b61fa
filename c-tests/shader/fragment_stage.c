/* What a fragment shader is given, and what follows it (OpenGL 3.3, sections 3.9 and 4.1). */
#include "stages.h"

#define SHOW_PLACE SOURCE(void main() { gl_FragColor = gl_FragCoord; })

TEST(window_coordinates_follow_the_declared_conventions) {
    use_float_target();
    use_120(NULL, SHOW_PLACE);
    fill_viewport(0.5f);
    CHECK_FLOATS(13, 38, 1e-7, 13.5, 38.5, 0.75, 1);
    use_330(NULL, NULL, "layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;" SHOW_PLACE);
    fill_viewport(0.5f);
    CHECK_FLOATS(13, 38, 1e-7, 13, SIDE - 1 - 38, 0.75, 1);
}

TEST(lines_face_the_front_unless_they_outline_a_back_face) {
    use_window_coordinates();
    use_120(NULL, SOURCE(void main() { gl_FragColor = gl_FrontFacing ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1); }));
    glRectf(0, 0, 2, 1);
    glRectf(4, 0, 2, 1);
    draw_line(0.5f, 1.5f, 4.5f, 1.5f);
    CHECK_PICTURE(0, 0, "gggg", "ggrr");
    glPolygonMode(GL_BACK, GL_LINE);
    glRectf(20.5f, 10.5f, 10.5f, 20.5f);
    CHECK_PIXEL(15, 10, RED);
}

TEST(point_coordinates_start_at_the_sprite_origin) {
    use_window_coordinates();
    use_120(NULL, SOURCE(void main() { gl_FragColor = vec4(gl_PointCoord, 0, 1); }));
    glEnable(GL_POINT_SPRITE);
    glPointSize(4);
    draw_point(10, 10);
    CHECK_COLOR(8, 8, 0.125, 0.875, 0, 1);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    draw_point(10, 10);
    CHECK_COLOR(11, 8, 0.875, 0.125, 0, 1);
}

TEST(fixed_vertices_give_it_the_magnitude_of_the_fog_distance) {
    use_120(NULL,
            SOURCE(void main() { gl_FragColor = vec4(gl_FogFragCoord, gl_TexCoord[5].t, gl_SecondaryColor.b, 1); }));
    glMultiTexCoord2f(GL_TEXTURE5, 0, 0.4f);
    glSecondaryColor3f(0, 0, 0.2f);
    glEnable(GL_FOG);
    fill_viewport(-0.6f);
    CHECK_COLOR(9, 9, 0.6, 0.4, 0.2, 1);
}

TEST(derivatives_use_pixels_that_are_missed_or_discarded) {
    use_float_target();
    use_window_coordinates();
    use_120(NULL, SOURCE(void main() {
                vec2 p = floor(gl_FragCoord.xy);
                if (p.y == 4.0) discard;
                float product = 0.0;
                for (float i = 0.0; i < p.x; i++) product += p.y;
                gl_FragColor = vec4(dFdx(product), dFdy(p.x * p.y), dFdy(3.0 * p.y), 1);
            }));
    glRectf(7, 4, 8, 6);
    CHECK_FLOATS(7, 5, 0, 4, 6, 3, 1);
    CHECK_FLOATS(7, 4, 0, 0, 0, 0, 0);
    CHECK_FLOATS(6, 5, 0, 0, 0, 0, 0);

    glHint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_NICEST);
    glRectf(7, 4, 8, 6);
    CHECK_FLOATS(7, 5, 0, 5, 7, 3, 1);
}

TEST(a_discarded_fragment_writes_no_depth_and_is_not_counted) {
    GLuint query, samples;
    use_120(NULL, SOURCE(void main() {
                while (true) {
                    if (gl_FragCoord.x < 48.0) discard;
                    if (gl_FragCoord.x > 48.0) break;
                }
            }));
    glEnable(GL_DEPTH_TEST);
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    fill_viewport(0);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    CHECK_EQUAL(samples, 16 * SIDE);
    CHECK_EQUAL(depth_at(47, 0), 1);
    CHECK_NEAR(depth_at(48, 0), 0.5, 1e-6);
}

TEST(its_depth_is_the_one_tested_and_is_clamped) {
    glClearDepth(0.5);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    use_120(NULL, SOURCE(void main() { gl_FragDepth = gl_FragCoord.x / 32.0 - 0.5, gl_FragColor = vec4(1); }));
    fill_viewport(0.9f);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE / 2);
    CHECK_EQUAL(depth_at(3, 0), 0);
    CHECK_NEAR(depth_at(24, 0), 24.5 / 32 - 0.5, 1e-6);
}

TEST(writing_its_own_depth_changes_nothing) {
    glEnable(GL_DEPTH_TEST);
    glRotatef(33, 1, 0.4f, 0);
    glRectf(-0.9f, -0.9f, 0.9f, 0.9f);
    int drawn = count_drawn();
    use_120(NULL, SOURCE(void main() { gl_FragDepth = gl_FragCoord.z, gl_FragColor = vec4(0, 1, 0, 1); }));
    glDepthFunc(GL_EQUAL);
    glRectf(-0.9f, -0.9f, 0.9f, 0.9f);
    CHECK_EQUAL(count_pixels(GREEN), drawn);
}

static void use_three_targets(GLenum second, GLenum third) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, second, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT2, third, 0);
    glDrawBuffers(3, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2});
}

TEST(each_target_takes_its_own_colour_and_the_first_decides_the_alpha_test) {
    use_three_targets(GL_RGBA16F, GL_RGBA8);
    clear_to(CLEARED);
    use_120(NULL, SOURCE(void main() {
                gl_FragData[0] = vec4(1, 0, 0, step(32.0, gl_FragCoord.x));
                gl_FragData[1] = vec4(-2, 8, 0.5, 0);
                gl_FragData[2] = vec4(0, 0, 7, 1);
            }));
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    fill_viewport(0);
    CHECK_EQUAL(count_pixels(RED), SIDE * SIDE / 2);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_FLOATS(40, 0, 0, -2, 8, 0.5, 0);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    CHECK_EQUAL(count_pixels(BLUE), SIDE * SIDE / 2);
}

TEST(each_target_has_its_own_mask_and_blend_switch) {
    GLboolean mask[4];
    use_three_targets(GL_RGBA8, GL_RGBA8);
    glColorMaski(2, GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    clear_to(RED);
    glColorMaski(2, GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glBlendFunc(GL_ONE, GL_ONE);
    glPushAttrib(GL_ENABLE_BIT);
    glEnablei(GL_BLEND, 1);
    set_color(0x00ffffff);
    fill_viewport(0);
    const uint32_t expected[] = {0x00ffffff, WHITE, GREEN};
    for (int i = 0; i < 3; i++) {
        glReadBuffer(GL_COLOR_ATTACHMENT0 + i);
        CHECK_PIXEL(1, 1, expected[i]);
        CHECK_EQUAL(glIsEnabledi(GL_BLEND, i), i == 1);
    }
    glGetBooleani_v(GL_COLOR_WRITEMASK, 2, mask);
    CHECK_VALUES(mask, 0, 1, 0, 1);
    glPopAttrib();
    CHECK(!glIsEnabledi(GL_BLEND, 1));
    glEnable(GL_BLEND);
    CHECK(glIsEnabledi(GL_BLEND, 7));
    CHECK_ERROR(GL_INVALID_VALUE, glEnablei(GL_BLEND, 8));
    CHECK_ERROR(GL_INVALID_ENUM, glEnablei(GL_DEPTH_TEST, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glColorMaski(8, 0, 0, 0, 0));
}

TEST(an_integer_target_keeps_every_bit_and_is_never_blended) {
    GLint found[4];
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32I, 0);
    use_330(NULL, NULL, SOURCE(out ivec4 color; void main() { color = ivec4(-1, 0x7f800001, 1 << 31, 0); }));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ONE);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    fill_viewport(0);
    glReadPixels(3, 3, 1, 1, GL_RGBA_INTEGER, GL_INT, found);
    CHECK_VALUES(found, -1, 0x7f800001, INT_MIN, 0);
}

TEST(a_second_colour_can_be_a_blend_factor) {
    clear_to(WHITE);
    use_330(NULL, NULL,
            SOURCE(layout(location = 0, index = 0) out vec4 first; layout(location = 0, index = 1) out vec4 second;
                   void main() { first = vec4(0.5, 0, 0, 0), second = vec4(0.2, 0.4, 9, 0.6); }));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE_MINUS_SRC1_ALPHA, GL_SRC1_COLOR);
    fill_viewport(0);
    CHECK_COLOR(1, 1, 0.5 * 0.4 + 0.2, 0.4, 1, 0.6);
}

static void resolve(void) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

TEST(its_alpha_and_the_sample_mask_cut_coverage) {
    use_color_buffer(GL_RGBA8, 4);
    use_120(NULL, SOURCE(void main() { gl_FragColor = vec4(1, 1, 1, gl_FragCoord.x < 32.0 ? 0.5 : 1.0); }));
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    glRectf(-1, -1, 1, 0);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0xd);
    glRectf(0, 0, 1, 1);
    resolve();
    CHECK_COLOR(9, 9, 0.5, 0.5, 0.5, 0.5);
    CHECK_COLOR(40, 9, 1, 1, 1, 1);
    CHECK_COLOR(40, 40, 0.75, 0.75, 0.75, 0.75);
}

/* The rectangle covers one sample of column 10, and not its centre. */
TEST(a_centroid_lies_inside_the_primitive) {
    use_color_buffer(GL_RGBA8, 4);
    use_window_coordinates();
    use_120(SOURCE(varying float plain; centroid varying float inside;
                   void main() { gl_Position = ftransform(), plain = inside = gl_Vertex.x; }),
            SOURCE(varying float plain; centroid varying float inside; void main() {
                gl_FragColor = vec4(plain <= 10.25, inside <= 10.25, abs(plain - inside) < 1e-4, 1);
            }));
    glRectf(-200, -100, 10.25f, 400);
    resolve();
    CHECK_COLOR(10, 5, 0, 0.25, 0, 0.25);
    CHECK_COLOR(9, 5, 1, 1, 1, 1);
}

TEST(it_runs_on_pixel_rectangles_after_pixel_transfer) {
    use_120(NULL, SOURCE(void main() {
                if (gl_FragCoord.x > 12.0 && gl_FragCoord.y < 21.0) discard;
                gl_FragColor = gl_Color.gbra + gl_TexCoord[0];
            }));
    glTexCoord4f(0, 0, 0, 0);
    glPixelTransferf(GL_GREEN_SCALE, 0);
    DRAW_PICTURE(10, 20, "rgb", "#br");
    CHECK_PICTURE(10, 20, "bkg", "cg.");

    glPixelTransferf(GL_GREEN_SCALE, 1);
    glWindowPos2i(0, 0);
    glCopyPixels(10, 20, 3, 2, GL_COLOR);
    CHECK_PICTURE(0, 0, "gkr", "yr.");
}

TEST(it_runs_on_bitmaps_and_depth_rectangles_with_the_raster_values) {
    use_120(NULL, SOURCE(void main() { gl_FragColor = gl_Color.gbra + vec4(gl_TexCoord[0].s, 0, gl_FragCoord.z, 0); }));
    set_color(BLUE);
    glTexCoord1f(1);
    glWindowPos3f(0, 0, 0);
    glBitmap(3, 1, 0, 0, 0, 1, BYTES(0xa0, 0, 0, 0));
    glDrawPixels(3, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0, 1, 0));
    CHECK_PICTURE(0, 0, "y#y", "y.y");
}

TEST(uniforms_may_change_while_earlier_draws_wait) {
    use_window_coordinates();
    use_120(NULL, SOURCE(uniform int shade; void main() { gl_FragColor = vec4(shade) / 255.0; }));
    for (int i = 0; i < SIDE * SIDE; i++) {
        glUniform1i(uniform("shade"), i / 3 % 256);
        draw_point(i % SIDE + 0.5f, i / SIDE + 0.5f);
    }
    for (int i = 0; i < SIDE * SIDE; i += 61) CHECK_PIXEL(i % SIDE, i / SIDE, i / 3 % 256 * 0x01010101u);
}

TEST(nested_endless_loops_end_and_spare_the_next_draw) {
    use_120(NULL, SOURCE(uniform float stride; void main() {
                float x = gl_FragCoord.x;
                for (float y = 0.0; y < 1.0; y += stride)
                    while (x < 50000.0) x += stride;
                gl_FragColor = vec4(x);
            }));
    fill_viewport(0);
    glUniform1f(uniform("stride"), 1);
    glRectf(0, 0, 0.25f, 0.25f);
    CHECK_EQUAL(count_drawn(), 8 * 8);
}
