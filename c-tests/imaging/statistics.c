/* Histogram and minmax (sections 3.6.3, 3.6.5, 6.1.9, 6.1.10). */
#include "imaging.h"

static GLint parameter(GLenum target, GLenum name) { return get_parameter(glGetHistogramParameteriv, target, name); }

static void use_histogram(int width, GLenum format, GLboolean sink) {
    glHistogram(GL_HISTOGRAM, width, format, sink);
    glEnable(GL_HISTOGRAM);
}

/* Empties a histogram of one entry and says how many pixels it had counted. */
static GLuint take_count(void) {
    GLuint count = UINT_MAX;
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_UNSIGNED_INT, &count);
    return count;
}

TEST(statistics_start_empty) {
    GLfloat extremes[2];
    CHECK_STATE(GL_HISTOGRAM, 0);
    CHECK_STATE(GL_MINMAX, 0);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_FORMAT), GL_RGBA);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_RED_SIZE), 0);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_SINK), GL_FALSE);
    CHECK_EQUAL(get_parameter(glGetMinmaxParameteriv, GL_MINMAX, GL_MINMAX_FORMAT), GL_RGBA);
    CHECK_EQUAL(get_parameter(glGetMinmaxParameteriv, GL_MINMAX, GL_MINMAX_SINK), GL_FALSE);
    glResetHistogram(GL_HISTOGRAM);
    CHECK_EQUAL(take_count(), UINT_MAX);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK(extremes[0] >= 1 && extremes[1] <= 0);
}

TEST(each_component_is_clamped_rounded_and_counted) {
    GLuint counts[16];
    use_histogram(4, GL_RGBA, GL_FALSE);
    CHECK_TRANSFER(FLOATS(0.16f, 0.17f, 0.6f, 1), 0.16, 0.17, 0.6, 1);
    transfer(1, 1, GL_RGBA, FLOATS(-3, 0.4f, 7, 0));
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_INT, counts);
    CHECK_VALUES(counts, 2, 0, 0, 1, /**/ 0, 2, 0, 0, /**/ 0, 0, 1, 0, /**/ 0, 0, 1, 1);
}

TEST(a_luminance_histogram_counts_red) {
    GLushort counts[4];
    use_histogram(2, GL_LUMINANCE_ALPHA, GL_FALSE);
    DRAW_PICTURE(0, 0, "rcc.");
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_LUMINANCE_ALPHA, GL_UNSIGNED_SHORT, counts);
    CHECK_VALUES(counts, 3, 1, 1, 3);
    CHECK(parameter(GL_HISTOGRAM, GL_HISTOGRAM_LUMINANCE_SIZE) > 0);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_RED_SIZE), 0);
}

TEST(counts_are_numbers_that_saturate_their_type_and_obey_the_pack_modes) {
    static const GLubyte zeros[20 * 15];
    GLubyte byte;
    GLushort shorts[2] = {7, 7};
    GLfloat real;
    use_histogram(1, GL_RGB, GL_FALSE);
    glDrawPixels(20, 15, GL_RED, GL_UNSIGNED_BYTE, zeros);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_GREEN, GL_UNSIGNED_BYTE, &byte);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_BLUE, GL_FLOAT, &real);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_SHORT, shorts);
    CHECK_EQUAL(byte, 255);
    CHECK_EQUAL(real, 300);
    CHECK_VALUES(shorts, 7, 0x2c01);
}

TEST(every_route_counts_each_source_pixel_once_visible_or_not) {
    static GLubyte image[100 * 3 * 4];
    use_histogram(1, GL_RGBA, GL_FALSE);
    glPixelZoom(3, 0.25f);
    glDrawPixels(100, 3, GL_RGBA, GL_UNSIGNED_BYTE, image);
    CHECK_EQUAL(take_count(), 300);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 0, 0);
    glDrawPixels(100, 3, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, image);
    CHECK_EQUAL(take_count(), 300);
    glCopyPixels(0, 0, 5, 2, GL_COLOR);
    CHECK_EQUAL(take_count(), 10);
    glReadPixels(0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, image);
    CHECK_EQUAL(take_count(), 8);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
    CHECK_EQUAL(take_count(), 16);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 2, 2, 0);
    CHECK_EQUAL(take_count(), 4);
}

TEST(nothing_else_is_counted) {
    GLfloat image[4] = {0};
    use_histogram(1, GL_RGBA, GL_FALSE);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, image);
    glBitmap(1, 1, 0, 0, 0, 0, BYTES(255));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, image);
    glColorTable(GL_COLOR_TABLE, GL_RGBA, 1, GL_RGBA, GL_FLOAT, image);
    glAccum(GL_LOAD, 1);
    glRasterPos2f(9, 9);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, image);
    CHECK_EQUAL(take_count(), 0);
}

TEST(resetting_or_redefining_empties_the_histogram) {
    use_histogram(1, GL_RGBA, GL_FALSE);
    DRAW_PICTURE(0, 0, "r");
    glResetHistogram(GL_HISTOGRAM);
    CHECK_EQUAL(take_count(), 0);
    DRAW_PICTURE(0, 0, "r");
    use_histogram(1, GL_RGBA, GL_FALSE);
    CHECK_EQUAL(take_count(), 0);
}

TEST(minmax_keeps_the_extremes_until_reset) {
    GLfloat extremes[8];
    glEnable(GL_MINMAX);
    transfer(2, 1, GL_RGBA, FLOATS(0.5f, 0.25f, 1, 0.5f, /**/ 0.125f, 0.75f, 1, 0.5f));
    transfer(1, 1, GL_RGBA, FLOATS(0.25f, 0.5f, 0, 0.5f));
    glGetMinmax(GL_MINMAX, GL_TRUE, GL_RGBA, GL_FLOAT, extremes);
    CHECK_VALUES(extremes, 0.125, 0.25, 0, 0.5, /**/ 0.5, 0.75, 1, 0.5);
    transfer(1, 1, GL_RED, FLOATS(0.375f));
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK_VALUES(extremes, 0.375, 0.375);
    glResetMinmax(GL_MINMAX);
    glMinmax(GL_MINMAX, GL_LUMINANCE, GL_FALSE);
    transfer(1, 1, GL_RGBA, FLOATS(0.75f, 0.5f, 0.5f, 0.5f));
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RGBA, GL_FLOAT, extremes);
    CHECK_VALUES(extremes, 0.75, 0, 0, 1, /**/ 0.75, 0, 0, 1);
}

static void check_pixels_are_discarded(GLenum sink) {
    GLubyte pixel[4] = {7, 7, 7, 7};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("g"));
    glEnable(sink);
    DRAW_PICTURE(0, 0, "r");
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK_VALUES(pixel, 7, 7, 7, 7);
    glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("r"));
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK_SAME_BYTES(pixel, PICTURE("g"), 4);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rr"));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 2);
    glDisable(sink);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(a_histogram_sink_discards_pixels_before_minmax) {
    GLfloat extremes[2];
    glHistogram(GL_HISTOGRAM, 1, GL_RGBA, GL_TRUE);
    check_pixels_are_discarded(GL_HISTOGRAM);
    CHECK_EQUAL(take_count(), 5);
    glEnable(GL_HISTOGRAM);
    glEnable(GL_MINMAX);
    transfer(1, 1, GL_RED, FLOATS(0.5f));
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK(extremes[0] > extremes[1]);
}

TEST(a_minmax_sink_discards_pixels) {
    GLubyte extremes[2];
    glMinmax(GL_MINMAX, GL_RGB, GL_TRUE);
    check_pixels_are_discarded(GL_MINMAX);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, extremes);
    CHECK_VALUES(extremes, 0, 255);
}

TEST(a_proxy_says_whether_a_histogram_would_fit) {
    glHistogram(GL_PROXY_HISTOGRAM, 256, GL_RGB8, GL_FALSE);
    CHECK_EQUAL(parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 256);
    CHECK_EQUAL(parameter(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    CHECK_ERROR(GL_NO_ERROR, glHistogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_RGB8, GL_FALSE));
    CHECK_EQUAL(parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    CHECK_EQUAL(parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_FORMAT), 0);
}

TEST(statistics_errors) {
    static const GLenum bad_formats[] = {1, 4, GL_INTENSITY, GL_INTENSITY8, GL_DEPTH_COMPONENT, GL_RED};
    GLfloat out[8];
    FOR_EACH(format, bad_formats) {
        CHECK_ERROR(GL_INVALID_ENUM, glHistogram(GL_HISTOGRAM, 2, *format, GL_FALSE));
        CHECK_ERROR(GL_INVALID_ENUM, glMinmax(GL_MINMAX, *format, GL_FALSE));
    }
    CHECK_ERROR(GL_INVALID_VALUE, glHistogram(GL_HISTOGRAM, 3, GL_RGB, GL_FALSE));
    CHECK_ERROR(GL_INVALID_VALUE, glHistogram(GL_HISTOGRAM, -1, GL_RGB, GL_FALSE));
    CHECK_ERROR(GL_TABLE_TOO_LARGE, glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE));
    CHECK_ERROR(GL_INVALID_ENUM, glHistogram(GL_MINMAX, 2, GL_RGB, GL_FALSE));
    CHECK_ERROR(GL_INVALID_ENUM, glMinmax(GL_HISTOGRAM, GL_RGB, GL_FALSE));
    CHECK_ERROR(GL_INVALID_ENUM, glResetHistogram(GL_PROXY_HISTOGRAM));
    CHECK_ERROR(GL_INVALID_ENUM, glResetMinmax(GL_HISTOGRAM));
    CHECK_ERROR(GL_INVALID_ENUM, glGetHistogram(GL_PROXY_HISTOGRAM, GL_FALSE, GL_RGB, GL_FLOAT, out));
    CHECK_ERROR(GL_INVALID_ENUM, glGetMinmax(GL_MINMAX, GL_FALSE, GL_DEPTH_COMPONENT, GL_FLOAT, out));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE_3_3_2, out));
    CHECK_ERROR(GL_INVALID_ENUM, glGetHistogramParameterfv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_SINK, out));
    CHECK_ERROR(GL_INVALID_ENUM, glGetMinmaxParameterfv(GL_MINMAX, GL_HISTOGRAM_WIDTH, out));
}
