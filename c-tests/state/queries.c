/* Conversions between query types, limits and strings (sections 6.1.2, 6.1.11, 6.2). */
#include "harness.h"

TEST(reals_round_but_colours_normals_and_depths_span_the_integers) {
    GLint values[4];
    glLineWidth(2.6f);
    CHECK_EQUAL(get_integer(GL_LINE_WIDTH), 3);
    glFogf(GL_FOG_START, -1e30f);
    CHECK_EQUAL(get_integer(GL_FOG_START), INT_MIN);
    glColor4f(1, -1, 0.5f, 0);
    glGetIntegerv(GL_CURRENT_COLOR, values);
    CHECK_VALUES_NEAR(values, 1, INT_MAX, INT_MIN, INT_MAX / 2, 0);
    glGetIntegerv(GL_CURRENT_NORMAL, values);
    CHECK_VALUES(values, 0, 0, INT_MAX);
    glGetIntegerv(GL_DEPTH_RANGE, values);
    CHECK_VALUES(values, 0, INT_MAX);
    CHECK_EQUAL(get_integer(GL_DEPTH_CLEAR_VALUE), INT_MAX);
    glGetLightiv(GL_LIGHT0, GL_DIFFUSE, values);
    CHECK_EQUAL(values[0], INT_MAX);
    glGetLightiv(GL_LIGHT0, GL_POSITION, values);
    CHECK_VALUES(values, 0, 0, 1, 0);
}

TEST(clamped_arguments_are_stored_clamped) {
    glClearColor(2, -1, 0.5f, 1);
    CHECK_STATE(GL_COLOR_CLEAR_VALUE, 1, 0, 0.5, 1);
    glBlendColor(2, -1, 0.5f, 1);
    CHECK_STATE(GL_BLEND_COLOR, 1, 0, 0.5, 1);
    glClearAccum(2, -2, -0.5f, 1);
    CHECK_STATE(GL_ACCUM_CLEAR_VALUE, 1, -1, -0.5, 1);
    glAlphaFunc(GL_LESS, 7);
    CHECK_STATE(GL_ALPHA_TEST_REF, 1);
    glClearDepth(-3);
    CHECK_STATE(GL_DEPTH_CLEAR_VALUE, 0);
}

TEST(limits_reach_their_minimums) {
    static const struct {
        GLenum name;
        int least;
    } limits[] = {
        {GL_MAX_LIGHTS, 8},
        {GL_MAX_CLIP_PLANES, 6},
        {GL_MAX_MODELVIEW_STACK_DEPTH, 32},
        {GL_MAX_PROJECTION_STACK_DEPTH, 2},
        {GL_MAX_TEXTURE_STACK_DEPTH, 2},
        {GL_SUBPIXEL_BITS, 4},
        {GL_MAX_3D_TEXTURE_SIZE, 16},
        {GL_MAX_TEXTURE_SIZE, 16384},
        {GL_MAX_TEXTURE_LOD_BIAS, 2},
        {GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16},
        {GL_MAX_NAME_STACK_DEPTH, 64},
        {GL_MAX_LIST_NESTING, 64},
        {GL_MAX_EVAL_ORDER, 8},
        {GL_MAX_VIEWPORT_DIMS, 16384},
        {GL_MAX_ATTRIB_STACK_DEPTH, 16},
        {GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16},
        {GL_MAX_ELEMENTS_VERTICES, 1},
        {GL_MAX_SAMPLES, 4},
        {GL_MAX_COLOR_MATRIX_STACK_DEPTH, 2},
    };
    FOR_EACH(limit, limits) check(HERE, get_integer(limit->name) >= limit->least, "0x%x is too small", limit->name);
}

TEST(the_framebuffer_describes_itself) {
    CHECK_STATE(GL_RGBA_MODE, 1);
    CHECK_STATE(GL_INDEX_MODE, 0);
    CHECK_STATE(GL_DOUBLEBUFFER, 0);
    CHECK_STATE(GL_STEREO, 0);
    for (GLenum name = GL_RED_BITS; name <= GL_ALPHA_BITS; name++) CHECK_STATE(name, 8);
    CHECK_STATE(GL_DEPTH_BITS, 24);
    CHECK_STATE(GL_STENCIL_BITS, 8);
    CHECK_STATE(GL_ACCUM_RED_BITS, 16);
    CHECK_STATE(GL_SAMPLE_BUFFERS, 0);
    CHECK_STATE(GL_RENDER_MODE, GL_RENDER);
}

TEST(the_strings_name_this_library) {
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "3.3 ", 4) == 0);
    CHECK(strcmp((const char *)glGetString(GL_SHADING_LANGUAGE_VERSION), "3.30") == 0);
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "relicgl"));
    CHECK(glGetString(GL_VENDOR)[0]);
    CHECK(has_extension("GL_ARB_imaging") && has_extension("GL_EXT_texture"));
    CHECK(!has_extension("GL_ARB_compute_shader"));
    CHECK_ERROR(GL_INVALID_ENUM, CHECK(glGetString(NOT_AN_ENUM) == NULL));
}

TEST(a_mask_is_unsigned_except_that_an_integer_keeps_its_bits) {
    GLint64 wide;
    GLfloat real;
    glGetInteger64v(GL_STENCIL_WRITEMASK, &wide);
    glGetFloatv(GL_STENCIL_WRITEMASK, &real);
    CHECK(get_integer(GL_STENCIL_WRITEMASK) == -1 && wide == UINT_MAX && real == (GLfloat)UINT_MAX);
}
