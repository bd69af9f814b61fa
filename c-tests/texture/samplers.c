/* Sampler objects (OpenGL 3.3, section 3.9.2). */
#include "shaders.h"

static GLuint new_sampler(void) {
    GLuint sampler;
    glGenSamplers(1, &sampler);
    glBindSampler(0, sampler);
    return sampler;
}

static uint32_t sampled(float s) {
    glTexCoord2f(s, 0.5f);
    fill_viewport(0);
    return pixel_at(0, 0);
}

TEST(a_sampler_takes_the_place_of_the_textures_own_state) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rg"));
    glEnable(GL_TEXTURE_2D);
    GLuint sampler = new_sampler();
    CHECK_STATE(GL_SAMPLER_BINDING, sampler);
    /* Its initial filter needs mipmaps. */
    CHECK_EQUAL(sampled(1.25f), WHITE);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    CHECK_EQUAL(sampled(1.25f), RED);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, FLOATS(0, 0, 1, 1));
    CHECK_EQUAL(sampled(1.25f), BLUE);
    CHECK_EQUAL(get_parameter(glGetTexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_WRAP_S), GL_REPEAT);
    glDeleteSamplers(1, &sampler);
    CHECK_STATE(GL_SAMPLER_BINDING, 0);
    CHECK_EQUAL(sampled(1.25f), RED);
}

TEST(a_sampler_that_repeats_makes_a_rectangle_incomplete) {
    new_texture(GL_TEXTURE_RECTANGLE);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("g"));
    glEnable(GL_TEXTURE_RECTANGLE);
    GLuint sampler = new_sampler();
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    CHECK_EQUAL(sampled(0.5f), WHITE);
    static const GLenum axes[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    FOR_EACH(axis, axes) glSamplerParameteri(sampler, *axis, GL_CLAMP_TO_EDGE);
    CHECK_EQUAL(sampled(0.5f), GREEN);
}

TEST(a_sampler_needs_a_generated_name_and_has_only_sampling_state) {
    GLuint sampler;
    glGenSamplers(1, &sampler);
    CHECK(glIsSampler(sampler) && !glIsSampler(sampler + 1) && !glIsSampler(0));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindSampler(0, sampler + 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glSamplerParameteri(0, GL_TEXTURE_WRAP_S, GL_REPEAT));
    CHECK_ERROR(GL_INVALID_VALUE, glBindSampler(get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), sampler));
    CHECK_ERROR(GL_INVALID_ENUM, glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_REPEAT));
    CHECK_EQUAL(get_parameter(glGetSamplerParameteriv, sampler, GL_TEXTURE_MAX_LOD), 1000);
}

TEST(integer_border_colours_come_back_as_they_were_given) {
    GLint signed_back[4];
    GLuint unsigned_back[4], sampler = new_sampler();
    glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, INTS(-1, INT_MIN, INT_MAX, 7));
    glGetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, signed_back);
    CHECK_VALUES(signed_back, -1, INT_MIN, INT_MAX, 7);
    glTexParameterIuiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const GLuint[]){UINT_MAX, 0x7F800001, 0, 7});
    glGetTexParameterIuiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, unsigned_back);
    CHECK_VALUES(unsigned_back, UINT_MAX, 0x7F800001, 0, 7);
}

TEST(a_unit_beyond_the_coordinates_only_holds_textures) {
    glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_COORDS));
    GLuint texture = new_texture(GL_TEXTURE_2D);
    CHECK_STATE(GL_TEXTURE_BINDING_2D, texture);
    CHECK_ERROR(GL_INVALID_OPERATION, glEnable(GL_TEXTURE_GEN_S));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
}

TEST(a_shader_reaches_the_levels_that_the_filter_does_not_use) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rr"));
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("g"));
    use_program(NULL, "#version 130\nuniform sampler2D image;\n"
                      "void main() { gl_FragColor = texelFetch(image, ivec2(0), 1) + textureLod(image, vec2(0), 1.0); }");
    fill_viewport(0);
    CHECK_PIXEL(0, 0, YELLOW);
}
