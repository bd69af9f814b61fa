/* Convolution (sections 3.6.3, 3.6.5, 6.1.8). The kernels are asymmetric, so that a mirrored one shows. */
#include "imaging.h"

static const GLenum targets[] = {GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D};

static GLint parameter(GLenum target, GLenum name) { return get_parameter(glGetConvolutionParameteriv, target, name); }
static GLint texture_size(GLenum name) { return get_level_parameter(GL_TEXTURE_2D, 0, name); }

static void use_kernel(int width, int height, const GLfloat *weights) {
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, width, height, GL_LUMINANCE, GL_FLOAT, weights);
    glEnable(GL_CONVOLUTION_2D);
}

TEST(filters_start_empty_and_reach_eleven_taps) {
    GLfloat values[4];
    FOR_EACH(target, targets) {
        CHECK_STATE(*target, 0);
        CHECK_EQUAL(parameter(*target, GL_CONVOLUTION_WIDTH), 0);
        CHECK_EQUAL(parameter(*target, GL_CONVOLUTION_FORMAT), GL_RGBA);
        CHECK_EQUAL(parameter(*target, GL_CONVOLUTION_BORDER_MODE), GL_REDUCE);
        CHECK(parameter(*target, GL_MAX_CONVOLUTION_WIDTH) >= 11);
        if (*target != GL_CONVOLUTION_1D) CHECK(parameter(*target, GL_MAX_CONVOLUTION_HEIGHT) >= 11);
        glGetConvolutionParameterfv(*target, GL_CONVOLUTION_FILTER_SCALE, values);
        CHECK_VALUES(values, 1, 1, 1, 1);
        glGetConvolutionParameterfv(*target, GL_CONVOLUTION_FILTER_BIAS, values);
        CHECK_VALUES(values, 0, 0, 0, 0);
        glGetConvolutionParameterfv(*target, GL_CONVOLUTION_BORDER_COLOR, values);
        CHECK_VALUES(values, 0, 0, 0, 0);
    }
}

enum { WIDTH = 19, HEIGHT = 13 };
static const float BORDER = 1.5f;

static double source_at(const GLfloat *image, GLenum mode, int x, int y) {
    if (mode == GL_CONSTANT_BORDER && (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT)) return BORDER;
    return image[(int)fmin(fmax(y, 0), HEIGHT - 1) * WIDTH + (int)fmin(fmax(x, 0), WIDTH - 1)];
}

static void check_against_the_sum(GLenum target, GLenum mode, int width, int height) {
    GLfloat image[WIDTH * HEIGHT], row[11], column[11], kernel[11 * 11];
    bool reduce = mode == GL_REDUCE;
    describe_case("target 0x%x, mode 0x%x, %dx%d", target, mode, width, height);
    FOR_EACH(value, image) *value = next_random() / 0x1p32;
    for (int i = 0; i < 11; i++) row[i] = (i + 1) / (1.5f * width * width), column[i] = (9 - i) / (9.f * height);
    for (int i = 0; i < width * height; i++) kernel[i] = row[i % width] * column[i / width];
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, width, height, GL_RED, GL_FLOAT, kernel);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, width, height, GL_RED, GL_FLOAT, row, column);
    glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, mode);
    glConvolutionParameterfv(target, GL_CONVOLUTION_BORDER_COLOR, FLOATS(BORDER, 0, 0, 0));
    glEnable(target);
    const GLfloat *result = transfer(WIDTH, HEIGHT, GL_RED, image);
    glDisable(target);
    int out_width = reduce ? WIDTH - width + 1 : WIDTH, out_height = reduce ? HEIGHT - height + 1 : HEIGHT;
    CHECK_EQUAL(texture_size(GL_TEXTURE_WIDTH), out_width);
    CHECK_EQUAL(texture_size(GL_TEXTURE_HEIGHT), out_height);
    for (int at = 0; at < out_width * out_height; at++) {
        int x = at % out_width - (reduce ? 0 : width / 2), y = at / out_width - (reduce ? 0 : height / 2);
        double sum = 0;
        for (int i = 0; i < width * height; i++)
            sum += kernel[i] * source_at(image, mode, x + i % width, y + i / width);
        CHECK_NEAR(result[at], clamp_unit(sum), 1e-4);
    }
}

TEST(every_border_mode_and_size_gives_the_specified_sum) {
    static const GLenum modes[] = {GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER};
    static const int sizes[][2] = {{1, 1}, {3, 3}, {2, 5}, {4, 1}, {7, 2}, {11, 11}};
    FOR_EACH(mode, modes)
        FOR_EACH(size, sizes) {
            check_against_the_sum(GL_CONVOLUTION_2D, *mode, (*size)[0], (*size)[1]);
            check_against_the_sum(GL_SEPARABLE_2D, *mode, (*size)[0], (*size)[1]);
        }
}

TEST(the_filters_format_chooses_the_components_convolved) {
    static const struct {
        GLenum format;
        double out[4];
    } cases[] = {
        {GL_ALPHA, {1, 1, 1, 0.4}},      {GL_LUMINANCE, {0.1, 0.1, 0.1, 1}},
        {GL_RGB, {0.1, 0.2, 0.3, 1}},    {GL_INTENSITY8, {0.1, 0.1, 0.1, 0.1}},
        {GL_RGBA, {0.1, 0.2, 0.3, 0.4}}, {GL_LUMINANCE_ALPHA, {0.1, 0.1, 0.1, 0.4}},
    };
    glEnable(GL_CONVOLUTION_2D);
    FOR_EACH(each, cases) {
        glConvolutionFilter2D(GL_CONVOLUTION_2D, each->format, 1, 1, GL_RGBA, GL_FLOAT, FLOATS(0.1f, 0.2f, 0.3f, 0.4f));
        CHECK_TRANSFER(FLOATS(1, 1, 1, 1), each->out[0], each->out[1], each->out[2], each->out[3]);
        CHECK_EQUAL(parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_FORMAT), each->format);
    }
}

TEST(a_component_that_is_not_convolved_stays_in_place) {
    use_kernel(3, 1, FLOATS(1, 0, 0));
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
    const GLfloat *result = transfer(3, 1, GL_LUMINANCE_ALPHA, FLOATS(0.1f, 0.2f, 0.3f, 0.4f, 0.5f, 0.6f));
    CHECK_VALUES_NEAR(result, 1e-4, 0, 0.2, 0.1, 0.4, 0.3, 0.6);
}

TEST(weights_are_scaled_and_biased_but_never_clamped) {
    glConvolutionParameteriv(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, INTS(4, -4, 1, 1));
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_BIAS, FLOATS(0, 0, 2, 0));
    glPixelTransferf(GL_ALPHA_SCALE, 0);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 1, 1, GL_RGBA, GL_FLOAT, FLOATS(1, 1, 1, 7));
    glPixelTransferf(GL_ALPHA_SCALE, 1);
    glEnable(GL_CONVOLUTION_2D);
    CHECK_TRANSFER(FLOATS(0.1f, -0.2f, 0.1f, 0.1f), 0.4, 0.8, 0.3, 0.7);
}

TEST(post_convolution_scale_and_bias_need_a_convolution) {
    glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, -1);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 1);
    glPixelTransferf(GL_POST_CONVOLUTION_ALPHA_SCALE, 0.5f);
    CHECK_TRANSFER(FLOATS(0.2f, 0, 0, 1), 0.2, 0, 0, 1);
    use_kernel(1, 1, FLOATS(2));
    CHECK_TRANSFER(FLOATS(0.2f, 0, 0, 1), 0.6, 0, 0, 0.5);
}

TEST(each_filter_serves_its_own_images_and_the_full_one_outranks_the_separable) {
    GLfloat red[2];
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 2, GL_RED, GL_FLOAT, FLOATS(0.5f, 0.25f));
    glEnable(GL_CONVOLUTION_1D);
    CHECK_TRANSFER(FLOATS(1, 0, 0, 1), 1, 0, 0, 1);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 1, 1, GL_RED, GL_FLOAT, FLOATS(0.5f), FLOATS(0.4f));
    glEnable(GL_SEPARABLE_2D);
    CHECK_TRANSFER(FLOATS(1, 0, 0, 1), 0.2, 0, 0, 1);
    use_kernel(1, 1, FLOATS(0.6f));
    CHECK_TRANSFER(FLOATS(1, 0, 0, 1), 0.6, 0, 0, 1);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA16, 3, 0, GL_RED, GL_FLOAT, FLOATS(1, 0, 1));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, red);
    CHECK_VALUES_NEAR(red, 1e-4, 0.5, 0.25);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA16, 1, 1, 2, 0, GL_RED, GL_FLOAT, FLOATS(1, 0.5f));
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_FLOAT, red);
    CHECK_VALUES_NEAR(red, 1e-4, 1, 0.5);
}

/* Picks the right-hand pixel of the upper row, and so drops an image's left column and bottom row. */
static void use_cropping_kernel(void) { use_kernel(2, 2, FLOATS(0, 0, 0, 1)); }

TEST(drawn_and_copied_images_shrink_towards_the_raster_position) {
    DRAW_PICTURE(0, 0, "#rg", "#by", "###");
    use_cropping_kernel();
    glWindowPos2i(0, 0);
    glCopyPixels(0, 0, 3, 3, GL_COLOR);
    glPixelZoom(2, 1);
    DRAW_PICTURE(4, 0, "#cm", "###");
    DRAW_PICTURE(9, 0, "##");
    glDisable(GL_CONVOLUTION_2D);
    CHECK_PICTURE(0, 0, "#rg........", "rgy........", "by#.ccmm...");
}

TEST(a_read_image_shrinks_and_is_packed_at_its_new_width) {
    GLubyte pixels[36] = {0};
    DRAW_PICTURE(0, 0, "#rg", "#by", "###");
    use_cropping_kernel();
    glReadPixels(0, 0, 3, 3, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_SAME_BYTES(pixels, PICTURE("..", "rg", "by"), 24);
}

TEST(texture_sizes_are_checked_after_shrinking) {
    GLubyte texels[8];
    DRAW_PICTURE(0, 0, "#rg", "###");
    use_cropping_kernel();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(texture_size(GL_TEXTURE_WIDTH), 2);
    CHECK_ERROR(GL_NO_ERROR, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 3, 2));
    CHECK_ERROR(GL_NO_ERROR,
                glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("#b", "##")));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_SAME_BYTES(texels, PICTURE("rb"), 8);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 9, 5, 0);
    CHECK_EQUAL(texture_size(GL_TEXTURE_HEIGHT), 4);
    use_kernel(2, 1, FLOATS(0, 1));
    CHECK_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 0, 0, 5, 4, 0));
}

TEST(clipping_comes_after_convolution) {
    use_kernel(3, 1, FLOATS(1, 0, 0));
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    DRAW_PICTURE(-2, 0, "rgby");
    glDisable(GL_CONVOLUTION_2D);
    CHECK_PICTURE(0, 0, "gb.");
}

TEST(depth_and_stencil_are_not_convolved) {
    use_cropping_kernel();
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, BYTES(9));
    CHECK_EQUAL(stencil_at(0, 0), 9);
    CHECK_EQUAL(depth_at(0, 0), 1);
}

TEST(filters_are_copied_from_the_framebuffer_and_obey_the_storage_modes) {
    GLubyte image[24] = {0}, column[8] = {0};
    DRAW_PICTURE(3, 4, "rg", "by");
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 3, 4, 2, 2);
    glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 3, 5, 2);
    CHECK_EQUAL(parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_HEIGHT), 2);
    glPixelStorei(GL_PACK_ROW_LENGTH, 3);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGBA, GL_UNSIGNED_BYTE, image);
    CHECK_SAME_BYTES(image, PICTURE(".rg", ".by"), 24);
    glGetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_UNSIGNED_BYTE, image);
    CHECK_SAME_BYTES(image, PICTURE(".rk"), 12);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 1, GL_BLUE, GL_BYTE, BYTES(0, 127, 0), BYTES(0, 127));
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_RGBA, GL_UNSIGNED_BYTE, image, column, NULL);
    CHECK_SAME_BYTES(image, PICTURE(".b"), 8);
    CHECK_SAME_BYTES(column, PICTURE(".b"), 8);
}

TEST(an_integer_border_colour_is_normalised) {
    GLfloat color[4];
    glConvolutionParameteriv(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_COLOR, INTS(INT_MAX, INT_MIN, INT_MAX / 2, 0));
    glGetConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_COLOR, color);
    CHECK_VALUES_NEAR(color, 1e-6, 1, -1, 0.5, 0);
}

TEST(filter_errors_change_nothing) {
    static GLfloat data[4096];
    const GLenum one = GL_CONVOLUTION_1D, two = GL_CONVOLUTION_2D, separable = GL_SEPARABLE_2D;
    int wide = parameter(two, GL_MAX_CONVOLUTION_WIDTH) + 1, tall = parameter(two, GL_MAX_CONVOLUTION_HEIGHT) + 1;
    CHECK_ERROR(GL_INVALID_VALUE, glConvolutionFilter2D(two, GL_RGB, wide, 1, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_VALUE, glConvolutionFilter2D(two, GL_RGB, 1, tall, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_VALUE, glConvolutionFilter1D(one, GL_RGB, -1, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_VALUE, glSeparableFilter2D(separable, GL_RGB, 1, 4096, GL_RED, GL_FLOAT, data, data));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyConvolutionFilter2D(two, GL_RGB, 0, 0, wide, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glConvolutionFilter1D(two, GL_RGB, 1, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_ENUM, glConvolutionFilter2D(separable, GL_RGB, 1, 1, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_ENUM, glSeparableFilter2D(two, GL_RGB, 1, 1, GL_RED, GL_FLOAT, data, data));
    CHECK_ERROR(GL_INVALID_ENUM, glCopyConvolutionFilter1D(two, GL_RGB, 0, 0, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glConvolutionFilter2D(two, GL_DEPTH_COMPONENT16, 1, 1, GL_RED, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_ENUM, glConvolutionFilter2D(two, GL_RGB, 1, 1, GL_COLOR_INDEX, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_OPERATION, glConvolutionFilter1D(one, GL_RGB, 1, GL_RGB, GL_UNSIGNED_INT_8_8_8_8, data));
    CHECK_ERROR(GL_INVALID_ENUM, glGetConvolutionFilter(separable, GL_RGB, GL_FLOAT, data));
    CHECK_ERROR(GL_INVALID_ENUM, glGetSeparableFilter(two, GL_RGB, GL_FLOAT, data, data, NULL));
    FOR_EACH(target, targets) {
        CHECK_ERROR(GL_INVALID_ENUM, glConvolutionParameteri(*target, GL_CONVOLUTION_BORDER_MODE, GL_CLAMP));
        CHECK_ERROR(GL_INVALID_ENUM, glConvolutionParameterf(*target, GL_CONVOLUTION_FILTER_SCALE, 1));
        CHECK_ERROR(GL_INVALID_ENUM, glGetConvolutionParameterfv(*target, NOT_AN_ENUM, data));
        CHECK_EQUAL(parameter(*target, GL_CONVOLUTION_WIDTH), 0);
    }
}
