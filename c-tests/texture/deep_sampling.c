/* Sampling deep, signed, float and sRGB textures; swizzles, seamless cube maps and anisotropy. */
#include "framebuffers.h"

/* Units 0 to count - 1 each multiply by four: the first its `source`, the others what came before. */
static void scale_up(GLenum source, int count) {
    for (int unit = 0; unit < count; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        if (unit > 0 || source != GL_TEXTURE) use_solid_texture(GL_RGBA8, FLOATS(1, 1, 1, 1));
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_REPLACE);
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, unit == 0 ? source : GL_PREVIOUS);
        glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 4);
    }
    glActiveTexture(GL_TEXTURE0);
}

TEST(a_deep_texture_keeps_its_steps_under_a_combiners_scale) {
    static const struct {
        GLenum format;
        double steps;
    } cases[] = {{GL_RGB10_A2, 1023}, {GL_RGBA16, 65535}, {GL_LUMINANCE16, 65535}};
    use_solid_texture(GL_RGBA8, FLOATS(0, 0, 0, 0));
    scale_up(GL_TEXTURE, 2);
    FOR_EACH(each, cases)
        for (int step = 0; step < 60; step++) {
            describe_case("format %#x, step %d", each->format, step);
            GLfloat value = round(step / 1023. * each->steps) / each->steps;
            glTexImage2D(GL_TEXTURE_2D, 0, each->format, 1, 1, 0, GL_LUMINANCE, GL_FLOAT, &value);
            fill_viewport(0);
            CHECK_NEAR(pixel_at(3, 3) >> 24, 16 * value * 255, 0.51);
        }
}

TEST(a_vertex_color_keeps_its_steps_under_a_combiners_scale) {
    scale_up(GL_PRIMARY_COLOR, 2);
    for (int step = 0; step < 40; step++) {
        glColor3f(step / 16. / 255, 0, 0);
        fill_viewport(0);
        CHECK_EQUAL(pixel_at(3, 3) >> 24, step);
    }
}

static void replace_with_unclamped_texels(void) {
    use_color_buffer(GL_RGBA32F_ARB, 0);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
}

/* Draws what a linear filter finds a quarter of the way from one texel to the next. */
static void draw_mixture(GLenum format, const GLfloat texels[8]) {
    use_solid_texture(format, texels);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 1, 0, GL_RGBA, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexCoord2f(0.375, 0.5);
    fill_viewport(0);
}

TEST(each_kind_of_texel_is_filtered_in_its_own_range) {
    static const struct {
        GLenum format;
        double color[4];
    } cases[] = {
        {GL_RGBA16, {0.25, 0.75, 0.25, 1}},
        {GL_RGBA16_SNORM, {-0.5, 0.75, 0.25, 1}},
        {GL_RGBA16F_ARB, {-2, 12, 0.25, 2}},
        {GL_RG32F, {-2, 12, 0, 1}},
        {GL_INTENSITY32F_ARB, {-2, -2, -2, -2}},
        {GL_R11F_G11F_B10F_EXT, {1, 12, 0.25, 1}},
        {GL_RGB9_E5_EXT, {1, 12, 0.25, 1}},
        {GL_RG8_SNORM, {-0.5, 0.75, 0, 1}},
    };
    replace_with_unclamped_texels();
    FOR_EACH(each, cases) {
        describe_case("format %#x", each->format);
        draw_mixture(each->format, FLOATS(-4, 16, 0.25, 2, 4, 0, 0.25, 2));
        CHECK_FLOATS(2, 2, 1e-4, each->color[0], each->color[1], each->color[2], each->color[3]);
    }
}

TEST(srgb_texels_are_decoded_before_they_are_filtered_unless_that_is_skipped) {
    const double middle = pow((0.6 + 0.055) / 1.055, 2.4);
    replace_with_unclamped_texels();
    draw_mixture(GL_SRGB8_ALPHA8_EXT, FLOATS(0, 0.6, 0.6, 0.6, 1, 0.6, 0, 0.6));
    CHECK_FLOATS(2, 2, 1e-4, 0.25, middle, 0.75 * middle, 0.6);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    fill_viewport(0);
    CHECK_FLOATS(2, 2, 0.002, 0.25, 0.6, 0.45, 0.6);
}

TEST(a_swizzle_rearranges_texels_and_the_border) {
    static const GLenum formats[] = {GL_RGBA8, GL_RGBA16F_ARB};
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    FOR_EACH(format, formats) {
        describe_case("format %#x", *format);
        use_solid_texture(*format, FLOATS(0.2, 0.4, 0.6, 0.8));
        glTexCoord2f(0.5, 0.5);
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ALPHA, GL_BLUE, GL_RED, GL_GREEN));
        fill_viewport(0);
        CHECK_PIXEL(0, 0, 0xcc993366);
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ONE, GL_ZERO, GL_GREEN, GL_GREEN));
        fill_viewport(0);
        CHECK_PIXEL(0, 0, 0xff006666);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(0, 0.2, 0, 0));
        glTexCoord2f(3, 0.5);
        fill_viewport(0);
        CHECK_PIXEL(0, 0, 0xff003333);
    }
}

TEST(a_swizzle_sees_the_components_that_a_format_lacks) {
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    use_solid_texture(GL_RG8, FLOATS(0.2, 0.4, 0.6, 0.8));
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_BLUE, GL_ALPHA, GL_GREEN, GL_ALPHA));
    fill_viewport(0);
    CHECK_PIXEL(0, 0, 0x00ff66ff);
}

/* Faces of 2 x 2 texels: red on the x axis, green on y and blue on z, dimmer on the negative sides. */
static double face_brightness(double sign) { return sign > 0 ? 1 : 0.6; }

static void use_cube_of_plain_faces(GLenum format) {
    new_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) {
        GLfloat texels[4][3] = {{0}};
        FOR_EACH(texel, texels) (*texel)[face / 2] = face_brightness(face % 2 ? -1 : 1);
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, 2, 2, 0, GL_RGB, GL_FLOAT, texels);
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_CUBE_MAP);
}

/* At 0.9 of the way to an edge, the filter lies 0.4 of a texel past the last texel's centre. */
TEST(a_seamless_cube_map_is_filtered_across_each_edge) {
    static const GLenum formats[] = {GL_RGB8, GL_RGB16F_ARB};
    FOR_EACH(format, formats) {
        use_cube_of_plain_faces(*format);
        for (int pair = 0; pair < 36; pair++) {
            int face = pair / 6, neighbour = pair % 6;
            if (face / 2 == neighbour / 2) continue;
            GLfloat direction[3] = {0};
            direction[face / 2] = face % 2 ? -1 : 1;
            direction[neighbour / 2] = neighbour % 2 ? -0.9 : 0.9;
            glTexCoord3fv(direction);
            for (int is_seamless = 0; is_seamless < 2; is_seamless++) {
                describe_case("format %#x, from face %d to %d, seamless %d", *format, face, neighbour, is_seamless);
                (is_seamless ? glEnable : glDisable)(GL_TEXTURE_CUBE_MAP_SEAMLESS);
                fill_viewport(0);
                double color[3] = {0}, beyond = 0.4 * is_seamless;
                color[face / 2] = (1 - beyond) * face_brightness(direction[face / 2]);
                color[neighbour / 2] = beyond * face_brightness(direction[neighbour / 2]);
                CHECK_COLOR(1, 1, color[0], color[1], color[2], 1);
            }
        }
    }
}

TEST(the_corner_of_a_seamless_cube_map_is_the_mean_of_three_faces) {
    use_cube_of_plain_faces(GL_RGB8);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glTexCoord3f(1, 0.9999, -0.9999);
    fill_viewport(0);
    CHECK_COLOR(1, 1, 1 / 3., 1 / 3., 0.6 / 3, 1);
}

/* Stripes of one texel, in a texture of which a pixel covers one texel in x and eight in y. */
static void draw_foreshortened_stripes(bool are_upright, float anisotropy) {
    GLubyte texels[SIDE][SIDE];
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) texels[y][x] = (are_upright ? x : y) % 2 * 255;
    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, SIDE, SIDE, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int x = corner == 1 || corner == 2, y = corner >= 2;
        glTexCoord2f(x, 8 * y);
        glVertex2f(2 * x - 1, 2 * y - 1);
    }
    glEnd();
}

TEST(anisotropy_keeps_detail_across_a_long_footprint_and_averages_along_it) {
    draw_foreshortened_stripes(true, 1);
    CHECK_COLOR(10, 10, 0.5, 0.5, 0.5, 1);
    draw_foreshortened_stripes(true, 8);
    CHECK_COLOR(10, 10, 0, 0, 0, 1);
    CHECK_COLOR(11, 10, 1, 1, 1, 1);
    draw_foreshortened_stripes(false, 8);
    for (int y = 0; y < SIDE; y++) CHECK_NEAR(pixel_at(10, y) >> 24, 127.5, 16);
}
