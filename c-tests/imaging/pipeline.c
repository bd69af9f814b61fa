/* The colour matrix, the order of the imaging stages, and imaging in lists and on the attribute stack. */
#include "imaging.h"

static void load_color_matrix(const GLfloat rows[16]) {
    glMatrixMode(GL_COLOR);
    glLoadTransposeMatrixf(rows);
    glMatrixMode(GL_MODELVIEW);
}

TEST(the_matrix_multiplies_a_column_and_is_followed_by_scale_and_bias) {
    load_color_matrix(FLOATS(0, 1, 0, 0, /**/ 0, 0, 1, 0, /**/ 1, 0, 0, 1, /**/ 0, 0, 0, 2));
    CHECK_TRANSFER(FLOATS(0.1f, 0.2f, 0.3f, 0.4f), 0.2, 0.3, 0.5, 0.8);
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 3);
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS, 0.1f);
    CHECK_TRANSFER(FLOATS(0.1f, 0.2f, 0.3f, 0.4f), 0.7, 0.3, 0.5, 0.8);
}

TEST(scale_and_bias_follow_even_the_identity) {
    glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_BIAS, 0.5f);
    glPixelTransferf(GL_POST_COLOR_MATRIX_ALPHA_SCALE, 0.5f);
    CHECK_TRANSFER(FLOATS(0.1f, 0.2f, 0.3f, 0.4f), 0.1, 0.7, 0.3, 0.2);
}

TEST(negative_values_reach_the_matrix_so_that_yuv_converts) {
    glPixelTransferf(GL_GREEN_BIAS, -0.5f);
    glPixelTransferf(GL_BLUE_BIAS, -0.5f);
    load_color_matrix(FLOATS(1, 0, 1.402f, 0, /**/ 1, -0.344f, -0.714f, 0, /**/ 1, 1.772f, 0, 0, /**/ 0, 0, 0, 1));
    CHECK_TRANSFER(FLOATS(0.587f, 0.1687f, 0.0813f, 1), 0, 1, 0, 1);
}

TEST(values_beyond_the_unit_range_pass_through_convolution) {
    glPixelTransferf(GL_RED_SCALE, -4);
    glPixelTransferf(GL_GREEN_SCALE, 4);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_RGB, GL_FLOAT, FLOATS(2, 0.125f, 8));
    glEnable(GL_CONVOLUTION_2D);
    load_color_matrix(FLOATS(-0.1f, 0, 0, 0, /**/ 0, 1, 0, 0, /**/ 0, 0, 0.05f, 0, /**/ 0, 0, 0, 1));
    CHECK_TRANSFER(FLOATS(1, 1, 1, 1), 0.8, 0.5, 0.4, 1);
}

/* A table of 256 entries that squares red, or takes its root: it commutes with none of the other stages. */
static void use_power_table(GLenum table, double exponent) {
    GLfloat entries[256];
    for (int i = 0; i < 256; i++) entries[i] = pow(i / 255., exponent);
    glColorTable(table, GL_LUMINANCE16, 256, GL_RED, GL_FLOAT, entries);
    glEnable(table);
}

static void set_up_every_stage(void) {
    glPixelTransferf(GL_RED_SCALE, 0.5f);                     /* 0.8 -> 0.4 */
    glPixelTransferf(GL_RED_BIAS, 0.1f);                      /* 0.5 */
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, FLOATS(0, 0.6f, 0)); /* 0.6 */
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    use_power_table(GL_COLOR_TABLE, 2); /* 0.36 */
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_RED, GL_FLOAT, FLOATS(2));
    glEnable(GL_CONVOLUTION_2D); /* 0.72 */
    glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, -1);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 1.21f);                                    /* 0.49 */
    use_power_table(GL_POST_CONVOLUTION_COLOR_TABLE, 0.5);                                    /* 0.7 */
    load_color_matrix(FLOATS(3, 0, 0, 0, /**/ 0, 1, 0, 0, /**/ 0, 0, 1, 0, /**/ 0, 0, 0, 1)); /* 2.1 */
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 0.5f);
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS, -0.25f); /* 0.8 */
    use_power_table(GL_POST_COLOR_MATRIX_COLOR_TABLE, 2);    /* 0.64 */
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE, GL_FALSE);
    glEnable(GL_HISTOGRAM);
    glEnable(GL_MINMAX);
}

static void check_every_stage_on_every_route(void (*set_up)(void)) {
    GLfloat results[4], extremes[2];
    GLuint counts[4];
    clear_to(0xcc0000ff);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    set_up();
    glReadPixels(9, 9, 1, 1, GL_RED, GL_FLOAT, &results[0]);
    results[1] = *transfer(1, 1, GL_RED, FLOATS(0.8f));
    glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(0xcc));
    glWindowPos2i(1, 0);
    glCopyPixels(9, 9, 1, 1, GL_COLOR);
    glPopAttrib();
    glMatrixMode(GL_COLOR);
    glLoadIdentity();
    glReadPixels(0, 0, 2, 1, GL_RED, GL_FLOAT, &results[2]);
    CHECK_VALUES_NEAR(results, 0.01, 0.64, 0.64, 0.64, 0.64);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_INT, counts);
    CHECK_VALUES(counts, 0, 0, 4, 0);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK_VALUES_NEAR(extremes, 0.01, 0.64, 0.64);
}

TEST(the_stages_run_in_the_specified_order) { check_every_stage_on_every_route(set_up_every_stage); }

static void call_the_list(void) { glCallList(1); }

TEST(every_stage_is_set_up_by_a_list_and_not_by_compiling_it) {
    glNewList(1, GL_COMPILE);
    set_up_every_stage();
    glEndList();
    CHECK_TRANSFER(FLOATS(0.8f, 0, 0, 1), 0.8, 0, 0, 1);
    CHECK_EQUAL(get_parameter(glGetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    check_every_stage_on_every_route(call_the_list);
}

TEST(indices_join_the_pipeline_at_the_colour_table) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, FLOATS(0, 0.6f));
    glPixelTransferf(GL_RED_SCALE, 0);
    use_power_table(GL_COLOR_TABLE, 2);
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(1));
    glDisable(GL_COLOR_TABLE);
    CHECK_COLOR(0, 0, 0.36, 0, 0, 0);
}

TEST(proxies_are_not_compiled) {
    glNewList(1, GL_COMPILE);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 8, GL_RGB, GL_FLOAT, NULL);
    glHistogram(GL_PROXY_HISTOGRAM, 16, GL_RGB, GL_FALSE);
    glEndList();
    CHECK_EQUAL(get_parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 8);
    CHECK_EQUAL(get_parameter(glGetHistogramParameteriv, GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 16);
}

TEST(the_pixel_group_holds_parameters_but_no_images) {
    GLfloat values[4];
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, FLOATS(1, 1, 1, 1));
    glConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, FLOATS(2, 2, 2, 2));
    glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
    set_up_every_stage();
    glPopAttrib();
    glGetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, values);
    CHECK_VALUES(values, 0, 0, 0, 0);
    glGetConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, values);
    CHECK_VALUES(values, 1, 1, 1, 1);
    CHECK_EQUAL(get_parameter(glGetConvolutionParameteriv, GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE), GL_REDUCE);
    CHECK_EQUAL(get_parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 256);
    CHECK_EQUAL(get_parameter(glGetConvolutionParameteriv, GL_CONVOLUTION_2D, GL_CONVOLUTION_WIDTH), 1);
    CHECK_EQUAL(get_parameter(glGetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 4);
    CHECK_STATE(GL_COLOR_MATRIX, 3, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
}
