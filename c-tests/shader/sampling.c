/* Texture lookups from shaders (OpenGL 3.3, sections 2.11.7 and 3.8.11 to 3.8.17). */
#include "stages.h"

enum { LEVELS = 5, BASE_SIZE = 1 << (LEVELS - 1) };

/* Each texel holds its level, its layer or face, its column and its row, as 8-bit steps. */
static void use_numbered_texture(GLenum target, GLenum minify) {
    static GLubyte texels[BASE_SIZE * BASE_SIZE * BASE_SIZE][4];
    new_texture(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify);
    for (int level = 0, size = BASE_SIZE; level < LEVELS; level++, size /= 2) {
        int layers = target == GL_TEXTURE_3D ? size : 6;
        for (int i = 0; i < size * size * layers; i++)
            memcpy(texels[i], BYTES(level * 40, i / size / size, i % size, i / size % size), 4);
        if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY)
            glTexImage3D(target, level, GL_RGBA8, size, size, layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        else
            for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++)
                glTexImage2D(target == GL_TEXTURE_2D ? target : GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face, level,
                             GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels[face * size * size]);
    }
}

#define TEXEL(level, layer, x, y) ((uint32_t)((level)*40) << 24 | (layer) << 16 | (x) << 8 | (y))

/* Fills the window with an expression, in which `p` is the pixel and `t` the sampler. */
static void show(const char *sampler, const char *expression) {
    char source[400];
    snprintf(source, sizeof source, "uniform %s t; void main() { vec2 p = floor(gl_FragCoord.xy); gl_FragColor = %s; }",
             sampler, expression);
    describe_case("%s", expression);
    use_330(NULL, NULL, source);
    fill_viewport(0);
}

TEST(a_bias_adds_to_the_level_of_the_derivatives_and_to_that_of_the_texture) {
    use_numbered_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
    show("sampler2D", "texture(t, p / 8.0)");
    CHECK_PIXEL(3, 5, TEXEL(1, 0, 3, 5));
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    show("sampler2D", "texture(t, p / 8.0, p.y < 8.0 ? 1.0 : -2.0)");
    CHECK_PIXEL(5, 1, TEXEL(3, 0, 1, 0));
    CHECK_PIXEL(5, 9, TEXEL(0, 0, 10, 2));
}

TEST(every_pixel_may_give_a_level_of_its_own) {
    use_numbered_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_LINEAR);
    show("sampler2D", "textureLod(t, vec2(0), p.x * 0.75 - 0.75)");
    for (int x = 0; x < 8; x++) CHECK_PIXEL(x, 0, TEXEL(fmin(fmax(x * 0.75 - 0.75, 0), 4), 0, 0, 0));
    show("sampler2D", "textureGrad(t, vec2(0), vec2(0.01, 0), vec2(0.6, 0.8) * exp2(p.x) / 16.0)");
    for (int x = 0; x < LEVELS; x++) CHECK_PIXEL(x, 0, TEXEL(x, 0, 0, 0));
}

TEST(a_cube_map_projects_its_gradients_onto_the_face) {
    use_numbered_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST_MIPMAP_NEAREST);
    /* A step of 2 at a distance of 4 is a quarter of the face. One along the direction is no step at all. */
    show("samplerCube", "textureGrad(t, vec3(0.1, p.x < 1.0 ? 4 : -4, 0.1), vec3(2, 0, 0), vec3(0))");
    CHECK_PIXEL(0, 0, TEXEL(2, 2, 2, 2));
    CHECK_PIXEL(1, 0, TEXEL(2, 3, 2, 1));
    show("samplerCube", "textureGrad(t, vec3(4, -3, -3), vec3(4, -3, -3), vec3(0))");
    CHECK_PIXEL(0, 0, TEXEL(0, 0, 14, 14));
}

TEST(a_layer_is_rounded_and_clamped_and_offsets_wrap) {
    use_numbered_texture(GL_TEXTURE_2D_ARRAY, GL_LINEAR_MIPMAP_NEAREST);
    show("sampler2DArray", "textureLodOffset(t, vec3(2.5 / 8.0, 1.5 / 8.0, p.x * 1.4 - 1.0), 1.0, ivec2(3, -2))");
    const int layers[] = {0, 0, 2, 3, 5, 5};
    for (int x = 0; x < COUNT(layers); x++) CHECK_PIXEL(x, 0, TEXEL(1, layers[x], 5, 7));
}

TEST(a_fetch_out_of_range_gives_zero) {
    use_numbered_texture(GL_TEXTURE_3D, GL_LINEAR_MIPMAP_LINEAR);
    show("sampler3D", "texelFetchOffset(t, ivec3(p.x, 1, 3), int(p.y) - 1, ivec3(-1, 0, 0))");
    CHECK_PIXEL(16, 1, TEXEL(0, 3, 15, 1));
    CHECK_PIXEL(4, 3, TEXEL(2, 3, 3, 1));
    CHECK_EQUAL(count_drawn(), 16 + 8 + 4);
    show("sampler3D", "texelFetch(t, ivec3(p.xyx * 1e8) - 7, 0)");
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(an_array_keeps_its_layers_at_every_level) {
    use_numbered_texture(GL_TEXTURE_2D_ARRAY, GL_NEAREST_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BASE_LEVEL, 1);
    show("sampler2DArray", "vec4(textureSize(t, int(p.x)), 0) / 255.0");
    CHECK_PIXEL(0, 0, 0x08080600);
    CHECK_PIXEL(2, 0, 0x02020600);
}

TEST(an_incomplete_texture_is_opaque_black_and_a_missing_alpha_is_one) {
    show("sampler2D", "texture(t, p)");
    CHECK_PIXEL(0, 0, BLACK);
    show("isampler2D", "vec4(texture(t, p))");
    CHECK_PIXEL(0, 0, BLACK);
    use_solid_texture(GL_RGB8, FLOATS(0, 1, 0, 0));
    show("sampler2D", "texture(t, p)");
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(depths_are_compared_only_by_a_shadow_sampler) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.2f, 0.8f));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    show("sampler2DShadow", "vec4(texture(t, vec3(0.375, 0.5, 0.5)))");
    CHECK_COLOR(0, 0, 0.25, 0.25, 0.25, 0.25);
    show("sampler2D", "texture(t, vec2(0.375, 0.5))");
    CHECK_COLOR(0, 0, 0.35, 0.35, 0.35, 1);
}

static void use_two_steps(void) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 2, 1, 0, GL_RED, GL_UNSIGNED_BYTE, BYTES(10, 11));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

TEST(a_deep_target_sees_between_the_steps_of_eight_bits) {
    use_two_steps();
    use_float_target();
    show("sampler2D", "texture(t, vec2(0.4, 0.5)) * 255.0");
    CHECK_FLOATS(0, 0, 1e-4, 10.3, 0, 0, 255);
}

TEST(so_does_a_vertex_shader) {
    use_two_steps();
    use_120(SOURCE(uniform sampler2D t; void main() {
                gl_Position = ftransform();
                gl_FrontColor = texture2D(t, vec2(0.4, 0.5)) * 255.0 - vec4(10, 0, 0, 0);
            }),
            NULL);
    fill_viewport(0);
    CHECK_COLOR(0, 0, 0.3, 0, 0, 1);
}

TEST(wild_coordinates_and_levels_read_only_the_texture) {
    static const GLenum targets[] = {GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_2D_ARRAY};
    static const char *const samplers[] = {"sampler3D", "samplerCube", "sampler2DArray"};
    for (int deep = 0; deep <= 1; deep++) {
        if (deep) use_float_target();
        for (int i = 0; i < COUNT(targets); i++) {
            use_numbered_texture(targets[i], GL_LINEAR_MIPMAP_LINEAR);
            glTexParameteri(targets[i], GL_TEXTURE_SWIZZLE_A, GL_ONE);
            show(samplers[i], "vec4(textureLod(t, exp2(p.xyx * 4.0) * log(p.yxx - 9.0), sqrt(p.x - 3.0) * 1e30).a)");
            CHECK_EQUAL(count_pixels(WHITE), SIDE * SIDE);
        }
    }
}
