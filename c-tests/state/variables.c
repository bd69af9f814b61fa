/* The state tables (section 6.2): initial values, and the attribute groups that save them (section 6.1.14). */
#include "harness.h"

/* X(group, name, a call that changes it, its initial values...) */
#define SERVER_VARIABLES(X)                                                                                            \
    X(CURRENT, CURRENT_COLOR, glColor3f(0, 0, 0), 1, 1, 1, 1)                                                          \
    X(CURRENT, CURRENT_SECONDARY_COLOR, glSecondaryColor3f(1, 0, 0), 0, 0, 0, 1)                                       \
    X(CURRENT, CURRENT_INDEX, glIndexi(5), 1)                                                                          \
    X(CURRENT, CURRENT_TEXTURE_COORDS, glTexCoord1f(3), 0, 0, 0, 1)                                                    \
    X(CURRENT, CURRENT_NORMAL, glNormal3f(1, 0, 0), 0, 0, 1)                                                           \
    X(CURRENT, CURRENT_FOG_COORD, glFogCoordf(3), 0)                                                                   \
    X(CURRENT, CURRENT_RASTER_POSITION, glWindowPos2i(3, 3), 0, 0, 0, 1)                                               \
    X(CURRENT, CURRENT_RASTER_COLOR, (glColor3f(0, 0, 0), glWindowPos2i(3, 3)), 1, 1, 1, 1)                            \
    X(CURRENT, CURRENT_RASTER_POSITION_VALID, glRasterPos2i(9, 9), 1)                                                  \
    X(CURRENT, EDGE_FLAG, glEdgeFlag(GL_FALSE), 1)                                                                     \
    X(VIEWPORT, VIEWPORT, glViewport(1, 2, 3, 4), 0, 0, SIDE, SIDE)                                                    \
    X(VIEWPORT, DEPTH_RANGE, glDepthRange(1, 0), 0, 1)                                                                 \
    X(TRANSFORM, MATRIX_MODE, glMatrixMode(GL_TEXTURE), GL_MODELVIEW)                                                  \
    X(FOG, FOG_COLOR, glFogfv(GL_FOG_COLOR, FLOATS(1, 1, 1, 1)), 0, 0, 0, 0)                                           \
    X(FOG, FOG_INDEX, glFogi(GL_FOG_INDEX, 3), 0)                                                                      \
    X(FOG, FOG_DENSITY, glFogf(GL_FOG_DENSITY, 3), 1)                                                                  \
    X(FOG, FOG_START, glFogf(GL_FOG_START, 3), 0)                                                                      \
    X(FOG, FOG_END, glFogf(GL_FOG_END, 3), 1)                                                                          \
    X(FOG, FOG_MODE, glFogi(GL_FOG_MODE, GL_EXP2), GL_EXP)                                                             \
    X(FOG, FOG_COORD_SRC, glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), GL_FRAGMENT_DEPTH)                                   \
    X(LIGHTING, SHADE_MODEL, glShadeModel(GL_FLAT), GL_SMOOTH)                                                         \
    X(LIGHTING, COLOR_MATERIAL_PARAMETER, glColorMaterial(GL_BACK, GL_EMISSION), GL_AMBIENT_AND_DIFFUSE)               \
    X(LIGHTING, COLOR_MATERIAL_FACE, glColorMaterial(GL_BACK, GL_EMISSION), GL_FRONT_AND_BACK)                         \
    X(LIGHTING, LIGHT_MODEL_AMBIENT, glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(1, 1, 1, 1)), 0.2, 0.2, 0.2, 1)     \
    X(LIGHTING, LIGHT_MODEL_LOCAL_VIEWER, glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 0.25f), 0)                        \
    X(LIGHTING, LIGHT_MODEL_TWO_SIDE, glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1), 0)                                    \
    X(POINT, POINT_SIZE, glPointSize(3), 1)                                                                            \
    X(POINT, POINT_SIZE_MIN, glPointParameterf(GL_POINT_SIZE_MIN, 3), 0)                                               \
    X(POINT, POINT_FADE_THRESHOLD_SIZE, glPointParameteri(GL_POINT_FADE_THRESHOLD_SIZE, 3), 1)                         \
    X(POINT, POINT_DISTANCE_ATTENUATION, glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(3, 2, 1)), 1, 0, 0)  \
    X(LINE, LINE_WIDTH, glLineWidth(3), 1)                                                                             \
    X(LINE, LINE_STIPPLE_PATTERN, glLineStipple(3, 3), 0xffff)                                                         \
    X(LINE, LINE_STIPPLE_REPEAT, glLineStipple(3, 3), 1)                                                               \
    X(POLYGON, CULL_FACE_MODE, glCullFace(GL_FRONT), GL_BACK)                                                          \
    X(POLYGON, FRONT_FACE, glFrontFace(GL_CW), GL_CCW)                                                                 \
    X(POLYGON, POLYGON_MODE, glPolygonMode(GL_FRONT, GL_LINE), GL_FILL, GL_FILL)                                       \
    X(POLYGON, POLYGON_OFFSET_FACTOR, glPolygonOffset(3, 3), 0)                                                        \
    X(POLYGON, POLYGON_OFFSET_UNITS, glPolygonOffset(3, 3), 0)                                                         \
    X(MULTISAMPLE, SAMPLE_COVERAGE_VALUE, glSampleCoverage(0, GL_TRUE), 1)                                             \
    X(MULTISAMPLE, SAMPLE_COVERAGE_INVERT, glSampleCoverage(0, GL_TRUE), 0)                                            \
    X(TEXTURE, ACTIVE_TEXTURE, glActiveTexture(GL_TEXTURE1), GL_TEXTURE0)                                              \
    X(TEXTURE, TEXTURE_BINDING_3D, glBindTexture(GL_TEXTURE_3D, 3), 0)                                                 \
    X(SCISSOR, SCISSOR_BOX, glScissor(1, 2, 3, 4), 0, 0, SIDE, SIDE)                                                   \
    X(STENCIL_BUFFER, STENCIL_FUNC, glStencilFunc(GL_LESS, 3, 3), GL_ALWAYS)                                           \
    X(STENCIL_BUFFER, STENCIL_REF, glStencilFunc(GL_LESS, 3, 3), 0)                                                    \
    X(STENCIL_BUFFER, STENCIL_FAIL, glStencilOp(GL_ZERO, GL_KEEP, GL_KEEP), GL_KEEP)                                   \
    X(STENCIL_BUFFER, STENCIL_PASS_DEPTH_FAIL, glStencilOp(GL_KEEP, GL_ZERO, GL_KEEP), GL_KEEP)                        \
    X(STENCIL_BUFFER, STENCIL_PASS_DEPTH_PASS, glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO), GL_KEEP)                        \
    X(STENCIL_BUFFER, STENCIL_CLEAR_VALUE, glClearStencil(3), 0)                                                       \
    X(DEPTH_BUFFER, DEPTH_FUNC, glDepthFunc(GL_EQUAL), GL_LESS)                                                        \
    X(DEPTH_BUFFER, DEPTH_WRITEMASK, glDepthMask(GL_FALSE), 1)                                                         \
    X(DEPTH_BUFFER, DEPTH_CLEAR_VALUE, glClearDepth(0), 1)                                                             \
    X(COLOR_BUFFER, ALPHA_TEST_FUNC, glAlphaFunc(GL_LESS, 1), GL_ALWAYS)                                               \
    X(COLOR_BUFFER, ALPHA_TEST_REF, glAlphaFunc(GL_LESS, 1), 0)                                                        \
    X(COLOR_BUFFER, BLEND_SRC, glBlendFunc(GL_ZERO, GL_ONE), GL_ONE)                                                   \
    X(COLOR_BUFFER, BLEND_DST, glBlendFunc(GL_ZERO, GL_ONE), GL_ZERO)                                                  \
    X(COLOR_BUFFER, BLEND_SRC_ALPHA, glBlendFunc(GL_ZERO, GL_ONE), GL_ONE)                                             \
    X(COLOR_BUFFER, BLEND_DST_RGB, glBlendFunc(GL_ZERO, GL_ONE), GL_ZERO)                                              \
    X(COLOR_BUFFER, BLEND_EQUATION, glBlendEquation(GL_MIN), GL_FUNC_ADD)                                              \
    X(COLOR_BUFFER, BLEND_COLOR, glBlendColor(1, 1, 1, 1), 0, 0, 0, 0)                                                 \
    X(COLOR_BUFFER, LOGIC_OP_MODE, glLogicOp(GL_XOR), GL_COPY)                                                         \
    X(COLOR_BUFFER, DRAW_BUFFER, glDrawBuffer(GL_NONE), GL_FRONT)                                                      \
    X(COLOR_BUFFER, COLOR_WRITEMASK, glColorMask(0, 0, 0, 0), 1, 1, 1, 1)                                              \
    X(COLOR_BUFFER, COLOR_CLEAR_VALUE, glClearColor(1, 1, 1, 1), 0, 0, 0, 0)                                           \
    X(COLOR_BUFFER, INDEX_CLEAR_VALUE, glClearIndex(3), 0)                                                             \
    X(ACCUM_BUFFER, ACCUM_CLEAR_VALUE, glClearAccum(-1, 1, 1, 1), 0, 0, 0, 0)                                          \
    X(PIXEL_MODE, ZOOM_X, glPixelZoom(3, 3), 1)                                                                        \
    X(PIXEL_MODE, READ_BUFFER, glReadBuffer(GL_FRONT_LEFT), GL_FRONT)                                                  \
    X(EVAL, MAP1_GRID_DOMAIN, glMapGrid1f(3, 4, 5), 0, 1)                                                              \
    X(EVAL, MAP1_GRID_SEGMENTS, glMapGrid1f(3, 4, 5), 1)                                                               \
    X(EVAL, MAP2_GRID_DOMAIN, glMapGrid2f(3, 4, 5, 6, 7, 8), 0, 1, 0, 1)                                               \
    X(EVAL, MAP2_GRID_SEGMENTS, glMapGrid2f(3, 4, 5, 6, 7, 8), 1, 1)                                                   \
    X(HINT, PERSPECTIVE_CORRECTION_HINT, glHint(GL_PERSPECTIVE_CORRECTION_HINT, GL_NICEST), GL_DONT_CARE)              \
    X(HINT, FOG_HINT, glHint(GL_FOG_HINT, GL_FASTEST), GL_DONT_CARE)                                                   \
    X(HINT, GENERATE_MIPMAP_HINT, glHint(GL_GENERATE_MIPMAP_HINT, GL_NICEST), GL_DONT_CARE)                            \
    X(HINT, TEXTURE_COMPRESSION_HINT, glHint(GL_TEXTURE_COMPRESSION_HINT, GL_NICEST), GL_DONT_CARE)                    \
    X(LIST, LIST_BASE, glListBase(3), 0)

/* Runs list 1, which changes the variable, under a push of every other group and then of its own. */
static void check_variable(const char *title, GLbitfield group, GLenum name, const double *initial, int count) {
    GLdouble changed[16];
    describe_case("%s", title);
    check_state(HERE, "the initial value", name, initial, count);
    glPushAttrib(group);
    glPushAttrib(GL_ALL_ATTRIB_BITS & ~group);
    glCallList(1);
    glPopAttrib();
    glGetDoublev(name, changed);
    CHECK(fabs(changed[0] - initial[0]) > 0.5);
    glPopAttrib();
    check_state(HERE, "the restored value", name, initial, count);
}

TEST(each_variable_has_its_default_is_set_by_a_list_and_belongs_to_its_group) {
#define X(group, name, change, ...)                                                                                    \
    glNewList(1, GL_COMPILE), change, glEndList();                                                                     \
    check_variable(#name, GL_##group##_BIT, GL_##name, NUMBERS(__VA_ARGS__));
    SERVER_VARIABLES(X)
#undef X
}

TEST(each_capability_has_its_default_and_belongs_to_its_group_and_the_enable_group) {
    static const struct {
        GLbitfield group;
        GLenum names[12];
    } groups[] = {
        {GL_TRANSFORM_BIT, {GL_NORMALIZE, GL_RESCALE_NORMAL, GL_CLIP_PLANE0, GL_CLIP_PLANE5}},
        {GL_FOG_BIT, {GL_FOG, GL_COLOR_SUM}},
        {GL_LIGHTING_BIT, {GL_LIGHTING, GL_COLOR_MATERIAL, GL_LIGHT0, GL_LIGHT7}},
        {GL_POINT_BIT, {GL_POINT_SMOOTH, GL_POINT_SPRITE_ARB}},
        {GL_LINE_BIT, {GL_LINE_SMOOTH, GL_LINE_STIPPLE}},
        {GL_POLYGON_BIT,
         {GL_CULL_FACE, GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE,
          GL_POLYGON_OFFSET_FILL}},
        {GL_MULTISAMPLE_BIT, {GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE}},
        {GL_TEXTURE_BIT,
         {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_GEN_S,
          GL_TEXTURE_GEN_Q}},
        {GL_SCISSOR_BIT, {GL_SCISSOR_TEST}},
        {GL_STENCIL_BUFFER_BIT, {GL_STENCIL_TEST, GL_STENCIL_TEST_TWO_SIDE_EXT}},
        {GL_DEPTH_BUFFER_BIT, {GL_DEPTH_TEST}},
        {GL_COLOR_BUFFER_BIT, {GL_ALPHA_TEST, GL_BLEND, GL_DITHER, GL_INDEX_LOGIC_OP, GL_COLOR_LOGIC_OP}},
        {GL_EVAL_BIT, {GL_AUTO_NORMAL, GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4, GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4}},
        {GL_PIXEL_MODE_BIT,
         {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_CONVOLUTION_1D,
          GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX}},
    };
    FOR_EACH(each, groups)
        for (const GLenum *name = each->names; *name; name++)
            for (int own = 0; own <= 1; own++) {
                bool initial = *name == GL_DITHER || *name == GL_MULTISAMPLE;
                describe_case("0x%x", *name);
                CHECK_STATE(*name, initial);
                glPushAttrib(own ? each->group : GL_ENABLE_BIT);
                glPushAttrib(GL_ALL_ATTRIB_BITS & ~each->group & ~GL_ENABLE_BIT);
                if (initial) glDisable(*name);
                else glEnable(*name);
                glPopAttrib();
                CHECK_EQUAL(glIsEnabled(*name), !initial);
                glPopAttrib();
                CHECK_EQUAL(glIsEnabled(*name), initial);
            }
}

TEST(lights_materials_planes_stipple_and_units_have_their_defaults_and_pop) {
    GLfloat values[4];
    GLdouble plane[4];
    GLubyte stipple[128] = {0};
    glPushAttrib(GL_LIGHTING_BIT | GL_TRANSFORM_BIT | GL_POLYGON_STIPPLE_BIT | GL_TEXTURE_BIT);
    glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(0, 0, 0, 0));
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 2, 3, 4));
    glMaterialfv(GL_BACK, GL_COLOR_INDEXES, FLOATS(5, 6, 7));
    glClipPlane(GL_CLIP_PLANE1, DOUBLES(1, 2, 3, 4));
    glPolygonStipple(stipple);
    glActiveTexture(GL_TEXTURE3);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC2_RGB, GL_TEXTURE);
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(1, 2, 3, 4));
    glRotatef(90, 1, 0, 0);
    glPopAttrib();
    glGetLightfv(GL_LIGHT0, GL_SPECULAR, values);
    CHECK_VALUES(values, 1, 1, 1, 1);
    glGetLightfv(GL_LIGHT1, GL_DIFFUSE, values);
    CHECK_VALUES(values, 0, 0, 0, 1);
    glGetLightfv(GL_LIGHT1, GL_POSITION, values);
    CHECK_VALUES(values, 0, 0, 1, 0);
    glGetMaterialfv(GL_BACK, GL_COLOR_INDEXES, values);
    CHECK_VALUES(values, 0, 1, 1);
    glGetClipPlane(GL_CLIP_PLANE1, plane);
    CHECK_VALUES(plane, 0, 0, 0, 0);
    glGetPolygonStipple(stipple);
    CHECK_EQUAL(stipple[77], 0xff);
    glActiveTexture(GL_TEXTURE3);
    CHECK_EQUAL(get_parameter(glGetTexEnviv, GL_TEXTURE_ENV, GL_SRC2_RGB), GL_CONSTANT);
    glGetTexGenfv(GL_T, GL_EYE_PLANE, values);
    CHECK_VALUES(values, 0, 1, 0, 0);
}

TEST(vertex_arrays_have_their_defaults_and_belong_to_their_client_group) {
    void *pointer;
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    new_buffer(GL_ARRAY_BUFFER, 64, NULL);
    glClientActiveTexture(GL_TEXTURE1);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, NULL);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPopClientAttrib();
    CHECK_STATE(GL_PACK_ALIGNMENT, 1);
    CHECK_STATE(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 0);
    CHECK_STATE(GL_COLOR_ARRAY_BUFFER_BINDING, 0);
    CHECK_STATE(GL_VERTEX_ARRAY, 0);
    CHECK_STATE(GL_VERTEX_ARRAY_SIZE, 4);
    CHECK_STATE(GL_COLOR_ARRAY_TYPE, GL_FLOAT);
    CHECK_STATE(GL_COLOR_ARRAY_STRIDE, 0);
    CHECK_STATE(GL_SECONDARY_COLOR_ARRAY_SIZE, 3);
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    CHECK(pointer == NULL);
}

TEST(the_attribute_stacks_are_as_deep_as_they_say) {
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopAttrib());
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopClientAttrib());
    for (int i = 0; i < get_integer(GL_MAX_ATTRIB_STACK_DEPTH); i++) glPushAttrib(i % 2 ? GL_ALL_ATTRIB_BITS : 0);
    for (int i = 0; i < get_integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH); i++)
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    CHECK_ERROR(GL_STACK_OVERFLOW, glPushAttrib(GL_FOG_BIT));
    CHECK_ERROR(GL_STACK_OVERFLOW, glPushClientAttrib(0));
    CHECK_STATE(GL_ATTRIB_STACK_DEPTH, get_integer(GL_MAX_ATTRIB_STACK_DEPTH));
    CHECK_STATE(GL_CLIENT_ATTRIB_STACK_DEPTH, get_integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH));
}
