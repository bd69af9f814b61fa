/* The per-fragment operations (section 4.1), on fragments of every origin. */
#include "harness.h"

/* Each paints the pixels from (0, 0) to (7, 0), at least, in one colour and at one depth. */
typedef void Painter(uint32_t rgba, float depth);
enum { X = 5 };

static void paint_polygon(uint32_t rgba, float depth) {
    set_color(rgba);
    fill_viewport(2 * depth - 1);
}

static void paint_line(uint32_t rgba, float depth) {
    set_color(rgba);
    glBegin(GL_LINES);
    glVertex3f(-1, -1 + 1.f / SIDE, 2 * depth - 1);
    glVertex3f(1, -1 + 1.f / SIDE, 2 * depth - 1);
    glEnd();
}

static void paint_pixels(uint32_t rgba, float depth) {
    uint32_t row[8];
    FOR_EACH(pixel, row) *pixel = rgba;
    glWindowPos3f(0, 0, depth);
    glDrawPixels(8, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, row);
}

static void paint_bitmap(uint32_t rgba, float depth) {
    set_color(rgba);
    glWindowPos3f(0, 0, depth);
    glBitmap(8, 1, 0, 0, 0, 0, BYTES(0xff));
}

static Painter *const painters[] = {paint_polygon, paint_line, paint_pixels, paint_bitmap};
#define FOR_EACH_COMPARISON(function) for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++)

/* The three low bits of a comparison's name say whether less, equal and greater pass. `order` is -1, 0 or 1. */
static bool passes(GLenum function, int order) { return function >> (order + 1) & 1; }

TEST(the_scissor_box_bounds_every_fragment) {
    glEnable(GL_SCISSOR_TEST);
    FOR_EACH(paint, painters) {
        glScissor(-9, -9, 99, 99);
        clear_all();
        glScissor(2, -3, 3, 4);
        (*paint)(RED, 0);
        CHECK_PICTURE(0, 0, "......", "..rrr.");
    }
    CHECK_ERROR(GL_INVALID_VALUE, glScissor(0, 0, -1, 1));
    glScissor(INT_MAX, INT_MAX, INT_MAX, INT_MAX);
    paint_polygon(GREEN, 0);
    CHECK_EQUAL(count_pixels(GREEN), 0);
}

TEST(each_alpha_comparison) {
    glEnable(GL_ALPHA_TEST);
    FOR_EACH(paint, painters)
        FOR_EACH_COMPARISON(function)
            for (int order = -1; order <= 1; order++) {
                describe_case("painter %d, function 0x%x, order %d", (int)(paint - painters), function, order);
                clear_all();
                glAlphaFunc(function, 0x66 / 255.f);
                (*paint)(0xff000066 + order, 0);
                CHECK_PIXEL(X, 0, passes(function, order) ? 0xff000066 + order : CLEARED);
            }
}

TEST(each_depth_comparison) {
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(paint, painters)
        FOR_EACH_COMPARISON(function)
            for (int order = -1; order <= 1; order++) {
                describe_case("painter %d, function 0x%x, order %d", (int)(paint - painters), function, order);
                glDepthFunc(GL_ALWAYS);
                (*paint)(RED, 0.5f);
                glDepthFunc(function);
                (*paint)(GREEN, 0.5f + order * 1e-5f);
                CHECK_PIXEL(X, 0, passes(function, order) ? GREEN : RED);
                CHECK_NEAR(depth_at(X, 0), 0.5 + (passes(function, order) ? order * 1e-5 : 0), 1e-6);
            }
}

TEST(each_stencil_comparison_under_its_mask) {
    glEnable(GL_STENCIL_TEST);
    glClearStencil(0x35);
    FOR_EACH(paint, painters)
        FOR_EACH_COMPARISON(function)
            for (int order = -1; order <= 1; order++) {
                describe_case("painter %d, function 0x%x, order %d", (int)(paint - painters), function, order);
                clear_all();
                glStencilFunc(function, 0xc5 + order, 0x0f);
                (*paint)(RED, 0);
                CHECK_PIXEL(X, 0, passes(function, order) ? RED : CLEARED);
            }
}

TEST(each_stencil_action_on_each_outcome) {
    static const struct {
        GLenum action;
        int before, after;
    } cases[] = {
        {GL_ZERO, 9, 0}, {GL_REPLACE, 9, 255},   {GL_INCR, 9, 10},       {GL_INCR, 255, 255},     {GL_DECR, 9, 8},
        {GL_DECR, 0, 0}, {GL_INCR_WRAP, 255, 0}, {GL_DECR_WRAP, 0, 255}, {GL_INVERT, 0x0f, 0xf0}, {GL_KEEP, 9, 9},
    };
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(paint, painters)
        FOR_EACH(each, cases)
            for (int outcome = 0; outcome < 3; outcome++) {
                GLenum actions[3] = {GL_KEEP, GL_KEEP, GL_KEEP};
                describe_case("painter %d, action 0x%x, outcome %d", (int)(paint - painters), each->action, outcome);
                actions[outcome] = each->action;
                glClearStencil(each->before);
                clear_all();
                glStencilOp(actions[0], actions[1], actions[2]);
                glStencilFunc(outcome == 0 ? GL_NEVER : GL_ALWAYS, 300, 0xff);
                glDepthFunc(outcome == 1 ? GL_NEVER : GL_ALWAYS);
                (*paint)(RED, 0);
                CHECK_EQUAL(stencil_at(X, 0), each->after);
                CHECK_PIXEL(X, 0, outcome == 2 ? RED : CLEARED);
            }
}

TEST(a_fragment_that_fails_the_alpha_test_writes_no_depth_or_stencil) {
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    FOR_EACH(paint, painters) (*paint)(0xffffff00, 0);
    CHECK_EQUAL(depth_at(X, 0), 1);
    CHECK_EQUAL(stencil_at(X, 0), 0);
}

TEST(back_faces_have_their_own_stencil_state) {
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glActiveStencilFaceEXT(GL_BACK);
    CHECK_STATE(GL_STENCIL_PASS_DEPTH_PASS, GL_KEEP);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glFrontFace(GL_CW);
    paint_polygon(RED, 0);
    CHECK_EQUAL(stencil_at(X, 0), 1);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    paint_line(RED, 0);
    paint_polygon(RED, 0);
    CHECK_EQUAL(stencil_at(X, 0), 0xfd);
}

TEST(masks_protect_their_bits) {
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    FOR_EACH(paint, painters)
        for (int channel = 0; channel < 4; channel++) {
            clear_all();
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            glColorMask(channel == 0, channel == 1, channel == 2, channel == 3);
            glDepthMask(GL_FALSE);
            glStencilMask(0x3c);
            (*paint)(WHITE, 0);
            glPopAttrib();
            CHECK_PIXEL(X, 0, 0xff000000 >> 8 * channel);
            CHECK_EQUAL(depth_at(X, 0), 1);
            CHECK_EQUAL(stencil_at(X, 0), 0x3c);
        }
}

TEST(each_logic_operation_and_it_outranks_blending) {
    const uint32_t source = 0x33c35a0f, target = 0x55a5f03c;
    glEnable(GL_COLOR_LOGIC_OP);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    FOR_EACH(paint, painters)
        for (GLenum operation = GL_CLEAR; operation <= GL_SET; operation++) {
            /* The four low bits of an operation's name are its truth table. */
            uint32_t expected = (operation & 1 ? source & target : 0) | (operation & 2 ? source & ~target : 0) |
                                (operation & 4 ? ~source & target : 0) | (operation & 8 ? ~source & ~target : 0);
            clear_to(target);
            glLogicOp(operation);
            (*paint)(source, 0);
            CHECK_PIXEL(X, 0, expected);
        }
}

static const double source[4] = {0.8, 0.4, 0.2, 0.6}, target[4] = {0.2, 0.6, 0.4, 0.8},
                    constant[4] = {0.1, 0.9, 0.5, 0.3};

static double blend_factor(GLenum factor, int c) {
    switch (factor) {
    case GL_ZERO: return 0;
    case GL_SRC_COLOR: return source[c];
    case GL_SRC_ALPHA: return source[3];
    case GL_DST_COLOR: return target[c];
    case GL_DST_ALPHA: return target[3];
    case GL_CONSTANT_COLOR: return constant[c];
    case GL_CONSTANT_ALPHA: return constant[3];
    case GL_SRC_ALPHA_SATURATE: return c == 3 ? 1 : fmin(source[3], 1 - target[3]);
    default: return 1 - blend_factor(factor - 1, c); /* Each complement is named right after its factor. */
    }
}

static double blend(GLenum equation, GLenum source_factor, GLenum target_factor, int c) {
    double s = source[c] * blend_factor(source_factor, c), t = target[c] * blend_factor(target_factor, c);
    switch (equation) {
    case GL_FUNC_SUBTRACT: return s - t;
    case GL_FUNC_REVERSE_SUBTRACT: return t - s;
    case GL_MIN: return fmin(source[c], target[c]);
    case GL_MAX: return fmax(source[c], target[c]);
    default: return s + t;
    }
}

TEST(each_pair_of_blend_factors_and_each_equation) {
    static const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    static const GLenum factors[] = {
        GL_ZERO,
        GL_ONE,
        GL_SRC_COLOR,
        GL_ONE_MINUS_SRC_COLOR,
        GL_SRC_ALPHA,
        GL_ONE_MINUS_SRC_ALPHA,
        GL_DST_COLOR,
        GL_ONE_MINUS_DST_COLOR,
        GL_CONSTANT_COLOR,
        GL_ONE_MINUS_CONSTANT_COLOR,
        GL_DST_ALPHA,
        GL_ONE_MINUS_DST_ALPHA,
        GL_CONSTANT_ALPHA,
        GL_ONE_MINUS_CONSTANT_ALPHA,
        GL_SRC_ALPHA_SATURATE,
    };
    glEnable(GL_BLEND);
    glBlendColor(constant[0], constant[1], constant[2], constant[3]);
    for (int i = 0; i < 15 * 14 * 2; i++) {
        /* The second round gives alpha its own factors, and varies the equations. */
        bool separate = i >= 15 * 14;
        GLenum s = factors[i % 15], t = factors[i / 15 % 14], color = equations[separate ? next_random() % 5 : 0];
        GLenum s_alpha = separate ? factors[next_random() % 15] : s,
               t_alpha = separate ? factors[next_random() % 14] : t;
        GLenum alpha = equations[separate ? next_random() % 5 : 0];
        describe_case("0x%x (0x%x, 0x%x), alpha 0x%x (0x%x, 0x%x)", color, s, t, alpha, s_alpha, t_alpha);
        glBlendFuncSeparate(s, t, s_alpha, t_alpha);
        glBlendEquationSeparateEXT(color, alpha);
        clear_to(0x339966cc);
        painters[i % COUNT(painters)](0xcc663399, 0);
        CHECK_COLOR(X, 0, blend(color, s, t, 0), blend(color, s, t, 1), blend(color, s, t, 2),
                    blend(alpha, s_alpha, t_alpha, 3));
    }
}

TEST(every_product_of_two_bytes_is_correctly_rounded) {
    GLubyte ramp[256], products[256];
    for (int i = 0; i < 256; i++) ramp[i] = i;
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_ZERO);
    for (uint32_t factor = 0; factor < 256; factor++) {
        clear_to(factor * 0x01010101);
        glDrawPixels(64, 1, GL_RGBA, GL_UNSIGNED_BYTE, ramp);
        glReadPixels(0, 0, 64, 1, GL_RGBA, GL_UNSIGNED_BYTE, products);
        for (int i = 0; i < 256; i++) CHECK_EQUAL(products[i], round(i * factor / 255.));
    }
}

TEST(an_occlusion_query_counts_the_fragments_that_pass_every_test) {
    GLuint query, samples;
    glGenQueries(1, &query);
    CHECK(!glIsQuery(query));
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    paint_pixels(RED, 0);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    CHECK_EQUAL(get_parameter(glGetQueryiv, GL_SAMPLES_PASSED, GL_CURRENT_QUERY), query);
    paint_polygon(RED, 0.5f);
    paint_bitmap(RED, 0);
    paint_pixels(RED, 0);
    clear_all();
    glEndQuery(GL_SAMPLES_PASSED);
    paint_polygon(RED, 0);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    CHECK_EQUAL(samples, SIDE * SIDE - 8 + 16);
    CHECK_EQUAL(get_parameter(glGetQueryObjectiv, query, GL_QUERY_RESULT_AVAILABLE), GL_TRUE);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(get_parameter(glGetQueryObjectiv, query, GL_QUERY_RESULT), 0);
}

TEST(query_errors) {
    CHECK_ERROR(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED));
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glBeginQuery(NOT_AN_ENUM, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, get_parameter(glGetQueryObjectiv, 1, GL_QUERY_RESULT));
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 2));
    CHECK_ERROR(GL_INVALID_OPERATION, get_parameter(glGetQueryObjectiv, 1, GL_QUERY_RESULT));
    glEndQuery(GL_SAMPLES_PASSED);
}

TEST(each_face_has_its_own_stencil_state_and_the_older_extension_a_back_of_its_own) {
    use_window_coordinates();
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 255);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 255);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glRecti(0, 0, 1, 1);
    glRecti(2, 0, 1, 1);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    glRecti(3, 0, 2, 1);
    CHECK(stencil_at(0, 0) == 1 && stencil_at(1, 0) == 2 && stencil_at(2, 0) == 255);
    CHECK_STATE(GL_STENCIL_BACK_REF, 2);
}
