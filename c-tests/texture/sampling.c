/* Wrapping, filtering, level of detail, completeness, cube maps and shadows (sections 3.8.6 to 3.8.10, 3.8.14). */
#include "harness.h"

#define RGBA_BYTES GL_RGBA, GL_UNSIGNED_BYTE

static void sample_at(float s, float t, float r) {
    glTexCoord3f(s, t, r);
    fill_viewport(0);
}

static void use_texture(GLenum target) {
    new_texture(target);
    glEnable(target);
}

TEST(each_wrap_mode_chooses_its_texel_along_each_axis) {
    static const struct {
        GLenum mode;
        const char *picture;
    } cases[] = {
        {GL_REPEAT, "rgbrgbrgb"},        {GL_MIRRORED_REPEAT, "bgrrgbbgr"}, {GL_CLAMP, "rrrrgbbbb"},
        {GL_CLAMP_TO_EDGE, "rrrrgbbbb"}, {GL_CLAMP_TO_BORDER, "yyyrgbyyy"},
    };
    static const GLenum wraps[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    use_window_coordinates();
    for (int axis = 0; axis < 3; axis++)
        FOR_EACH(each, cases) {
            describe_case("axis %d, mode 0x%x", axis, each->mode);
            use_texture(GL_TEXTURE_3D);
            glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, axis == 0 ? 3 : 1, axis == 1 ? 3 : 1, axis == 2 ? 3 : 1, 0,
                         RGBA_BYTES, PICTURE("rgb"));
            glTexParameterfv(GL_TEXTURE_3D, GL_TEXTURE_BORDER_COLOR, FLOATS(1, 1, 0, 0));
            glTexParameteri(GL_TEXTURE_3D, wraps[axis], each->mode);
            for (int x = 0; x < 9; x++) {
                GLfloat coordinates[3] = {0.5f, 0.5f, 0.5f};
                coordinates[axis] = (x - 2.5f) / 3;
                glTexCoord3fv(coordinates);
                glRecti(x, 0, x + 1, 1);
            }
            CHECK_PICTURE(0, 0, each->picture);
        }
}

TEST(linear_filtering_weighs_four_texels) {
    use_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, RGBA_BYTES, PICTURE("b.", "rg"));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    sample_at(0.375f, 0.625f, 0);
    CHECK_COLOR(9, 9, 0.75 * 0.25, 0.25 * 0.25, 0.75 * 0.75, 1 - 0.25 * 0.75);
}

TEST(linear_filtering_at_an_edge_meets_what_the_wrap_mode_puts_there) {
    static const struct {
        GLenum mode;
        double red, green, blue;
    } cases[] = {
        {GL_REPEAT, 0.5, 0.5, 0},      {GL_CLAMP, 0.5, 0, 0.5},       {GL_CLAMP_TO_EDGE, 1, 0, 0},
        {GL_MIRRORED_REPEAT, 1, 0, 0}, {GL_CLAMP_TO_BORDER, 0, 0, 1},
    };
    use_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, RGBA_BYTES, PICTURE("rg"));
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, FLOATS(0, 0, 1, 1));
    FOR_EACH(each, cases) {
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, each->mode);
        sample_at(-2, 0, 0);
        CHECK_COLOR(9, 9, each->red, each->green, each->blue, 1);
    }
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 1, RGBA_BYTES, PICTURE("yrgy"));
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    sample_at(-2, 0, 0);
    CHECK_COLOR(9, 9, 1, 0.5, 0, 1);
}

/* Levels 0 to 3 are red, green, blue and white. */
static void use_mipmaps(GLenum filter) {
    use_texture(GL_TEXTURE_2D);
    for (int level = 0; level < 4; level++) {
        clear_to(color_of_letter("rgb#"[level]));
        glCopyTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, 0, 0, 8 >> level, 8 >> level, 0);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
}

static void draw_at_detail(float lambda) {
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_T, GL_OBJECT_PLANE, FLOATS(exp2f(lambda) * SIDE / 16, 0, 0, 0));
    glEnable(GL_TEXTURE_GEN_T);
    fill_viewport(0);
}

TEST(the_level_follows_the_scale) {
    static const struct {
        float lambda;
        uint32_t color;
    } cases[] = {{-2, RED}, {0.3f, RED}, {0.7f, GREEN}, {2, BLUE}, {9, WHITE}};
    use_mipmaps(GL_NEAREST_MIPMAP_NEAREST);
    FOR_EACH(each, cases) {
        draw_at_detail(each->lambda);
        CHECK_EQUAL(count_pixels(each->color), SIDE * SIDE);
    }
}

TEST(two_levels_are_mixed_by_the_fraction) {
    use_mipmaps(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.75f);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -0.5f);
    draw_at_detail(1);
    CHECK_COLOR(9, 9, 0, 0.75, 0.25, 1);
}

TEST(detail_and_level_limits_bound_the_choice) {
    static const struct {
        GLenum name;
        float value, lambda;
        uint32_t color;
    } cases[] = {
        {GL_TEXTURE_MIN_LOD, 2, -3, BLUE},   {GL_TEXTURE_MAX_LOD, 1, 3, GREEN},  {GL_TEXTURE_BASE_LEVEL, 1, -3, GREEN},
        {GL_TEXTURE_BASE_LEVEL, 1, 2, BLUE}, {GL_TEXTURE_MAX_LEVEL, 2, 9, BLUE},
    };
    FOR_EACH(each, cases) {
        use_mipmaps(GL_NEAREST_MIPMAP_NEAREST);
        glTexParameterf(GL_TEXTURE_2D, each->name, each->value);
        draw_at_detail(each->lambda);
        CHECK_PIXEL(9, 9, each->color);
    }
}

TEST(an_incomplete_texture_disables_its_unit) {
    set_color(YELLOW);
    use_mipmaps(GL_NEAREST_MIPMAP_NEAREST);
    glCopyTexImage2D(GL_TEXTURE_2D, 3, GL_RGB8, 0, 0, 1, 1, 0);
    draw_at_detail(0);
    CHECK_PIXEL(9, 9, YELLOW);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    draw_at_detail(0);
    CHECK_PIXEL(9, 9, RED);
}

TEST(the_target_with_most_dimensions_wins) {
    use_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 1, 0, RGBA_BYTES, PICTURE("b"));
    use_texture(GL_TEXTURE_RECTANGLE_ARB);
    glTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, GL_RGB, 3, 1, 0, RGBA_BYTES, PICTURE("kyk"));
    use_solid_texture(GL_RGB, FLOATS(0, 1, 0, 1));
    use_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, RGBA_BYTES, PICTURE("r"));
    static const struct {
        GLenum target;
        uint32_t color;
    } order[] = {
        {GL_TEXTURE_3D, BLUE}, {GL_TEXTURE_RECTANGLE_ARB, YELLOW}, {GL_TEXTURE_2D, GREEN}, {GL_TEXTURE_1D, RED}};
    FOR_EACH(each, order) {
        sample_at(1.5f, 0.5f, 0);
        CHECK_PIXEL(9, 9, each->color);
        glDisable(each->target);
    }
}

TEST(a_direction_chooses_a_cube_face_and_a_place_on_it) {
    /* For each face, a direction with sc > 0 and tc < 0 (table 3.19). */
    static const float directions[6][3] = {{2, 1, -1}, {-2, 1, 1}, {1, 2, -1}, {1, -2, 1}, {1, 1, 2}, {-1, 1, -2}};
    static const char *const rows[] = {"kr", "kg", "kb", "kc", "km", "ky"};
    use_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) {
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 2, 2, 0, RGBA_BYTES, PICTURE("kk", rows[face]));
    }
    for (int face = 0; face < 6; face++) {
        sample_at(directions[face][0], directions[face][1], directions[face][2]);
        CHECK_PIXEL(9, 9, color_of_letter(rows[face][1]));
    }
}

TEST(coordinates_pass_through_the_texture_matrix_and_are_divided_by_q) {
    use_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, RGBA_BYTES, PICTURE("rgby"));
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.25f, 0, 0);
    glTexCoord4f(1.5f, 0, 0, 4);
    fill_viewport(0);
    CHECK_PIXEL(9, 9, BLUE);
}

TEST(depth_textures_are_compared_with_r) {
    use_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.4f));
    sample_at(0, 0, 0);
    CHECK_COLOR(9, 9, 0.4, 0.4, 0.4, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    sample_at(0, 0, 0.39f);
    CHECK_PIXEL(9, 9, WHITE);
    sample_at(0, 0, 0.41f);
    CHECK_PIXEL(9, 9, BLACK);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    sample_at(0, 0, 0.39f);
    CHECK_PIXEL(9, 9, 0xffffff00);
}
