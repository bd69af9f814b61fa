/* Texture functions and combiners (section 3.8.13). */
#include "harness.h"

static const GLfloat fragment[4] = {0.8f, 0.4f, 0.2f, 0.6f}, texel[4] = {0.4f, 1, 0.6f, 0.2f};
static const GLfloat constant[4] = {0.2f, 0.6f, 1, 0.8f};

static void set_environment(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }

static void set_up(GLenum format, GLenum mode) {
    use_solid_texture(format, texel);
    set_environment(GL_TEXTURE_ENV_MODE, mode);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
    glColor4fv(fragment);
}

static void check_result(const double out[4]) {
    fill_viewport(0);
    CHECK_COLOR(9, 9, out[0], out[1], out[2], out[3]);
}

/* Tables 3.22 and 3.23. */
static double texture_function(GLenum mode, GLenum format, int c) {
    bool has_alpha = format != GL_LUMINANCE && format != GL_RGB, is_grey = format != GL_RGB && format != GL_RGBA;
    double f = fragment[c], t = texel[format == GL_INTENSITY || (is_grey && c < 3) ? 0 : c];
    if (c == 3 ? !has_alpha || mode == GL_DECAL : format == GL_ALPHA) return f;
    if (c == 3 && format != GL_INTENSITY && mode != GL_REPLACE) return f * t;
    switch (mode) {
    case GL_MODULATE: return f * t;
    case GL_DECAL: return has_alpha ? f + (t - f) * texel[3] : t;
    case GL_BLEND: return f + (constant[c] - f) * t;
    case GL_ADD: return f + t;
    default: return t;
    }
}

TEST(each_function_of_each_base_format) {
    static const GLenum modes[] = {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD};
    static const GLenum formats[] = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA};
    FOR_EACH(mode, modes)
        FOR_EACH(format, formats) {
            double out[4];
            if (*mode == GL_DECAL && *format != GL_RGB && *format != GL_RGBA) continue;
            describe_case("mode 0x%x, format 0x%x", *mode, *format);
            for (int c = 0; c < 4; c++) out[c] = texture_function(*mode, *format, c);
            set_up(*format, *mode);
            check_result(out);
        }
}

static double combine(GLenum function, double a, double b, double weight) {
    switch (function) {
    case GL_MODULATE: return a * b;
    case GL_ADD: return a + b;
    case GL_ADD_SIGNED: return a + b - 0.5;
    case GL_INTERPOLATE: return a * weight + b * (1 - weight);
    case GL_SUBTRACT: return a - b;
    default: return a;
    }
}

TEST(each_combiner_function_with_its_default_arguments_and_a_scale) {
    static const GLenum functions[] = {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT};
    set_up(GL_RGBA, GL_COMBINE);
    set_environment(GL_ALPHA_SCALE, 2);
    FOR_EACH(function, functions) {
        double out[4];
        describe_case("function 0x%x", *function);
        for (int c = 0; c < 4; c++) out[c] = combine(*function, texel[c], fragment[c], constant[3]) * (c == 3 ? 2 : 1);
        set_environment(GL_COMBINE_RGB, *function);
        set_environment(GL_COMBINE_ALPHA, *function);
        check_result(out);
    }
}

TEST(each_source_with_each_operand) {
    static const struct {
        GLenum name;
        const GLfloat *color;
    } sources[] = {{GL_TEXTURE, texel},
                   {GL_TEXTURE0, texel},
                   {GL_CONSTANT, constant},
                   {GL_PRIMARY_COLOR, fragment},
                   {GL_PREVIOUS, fragment}};
    set_up(GL_RGBA, GL_COMBINE);
    set_environment(GL_COMBINE_RGB, GL_REPLACE);
    set_environment(GL_COMBINE_ALPHA, GL_REPLACE);
    FOR_EACH(source, sources)
        for (int operand = 0; operand < 4; operand++) {
            double out[4];
            for (int c = 0; c < 4; c++) out[c] = fabs((operand & 1) - source->color[operand & 2 ? 3 : c]);
            set_environment(GL_SRC0_RGB, source->name);
            set_environment(GL_SRC0_ALPHA, source->name);
            set_environment(GL_OPERAND0_RGB, GL_SRC_COLOR + operand);
            set_environment(GL_OPERAND0_ALPHA, GL_SRC_ALPHA + (operand & 1));
            check_result(out);
        }
}

TEST(dot3_is_a_product_of_signed_vectors) {
    set_up(GL_RGBA, GL_COMBINE);
    glColor4f(0.2f, 0.8f, 0.6f, 1);
    double dot = 4 * (-0.1 * -0.3 + 0.5 * 0.3 + 0.1 * 0.1);
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGB);
    check_result(DOUBLES(dot, dot, dot, 0.2));
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGBA);
    check_result(DOUBLES(dot, dot, dot, dot));
}

TEST(units_run_in_order_clamp_between_and_see_each_others_textures) {
    CHECK(get_integer(GL_MAX_TEXTURE_UNITS) >= 4);
    set_up(GL_RGB, GL_ADD); /* (1, 1, 0.8) */
    glActiveTexture(GL_TEXTURE2);
    use_solid_texture(GL_RGB, FLOATS(0.6f, 1, 1, 1)); /* (0.6, 1, 0.8) */
    glActiveTexture(GL_TEXTURE3);
    use_solid_texture(GL_RGB, FLOATS(0, 0, 0, 1));
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_environment(GL_SRC0_RGB, GL_TEXTURE0);
    check_result(DOUBLES(0.24, 1, 0.48, 0.6));
}

TEST(environment_errors) {
    CHECK_ERROR(GL_INVALID_ENUM, set_environment(GL_TEXTURE_ENV_MODE, GL_SUBTRACT));
    CHECK_ERROR(GL_INVALID_ENUM, set_environment(GL_COMBINE_ALPHA, GL_DOT3_RGB));
    CHECK_ERROR(GL_INVALID_ENUM, set_environment(GL_OPERAND1_ALPHA, GL_SRC_COLOR));
    CHECK_ERROR(GL_INVALID_VALUE, set_environment(GL_RGB_SCALE, 3));
    CHECK_ERROR(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, GL_ADD));
    CHECK_EQUAL(get_parameter(glGetTexEnviv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE), GL_MODULATE);
}
