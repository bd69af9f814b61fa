/* Texture objects and their parameters (sections 3.8.4, 3.8.11, 3.8.12). */
#include "harness.h"

static const struct {
    GLenum name, binding;
} targets[] = {
    {GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D},
    {GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D},
    {GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D},
    {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP},
    {GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_BINDING_RECTANGLE_ARB},
};

static GLint parameter(GLenum target, GLenum name) { return get_parameter(glGetTexParameteriv, target, name); }

TEST(a_texture_exists_from_its_first_binding_to_its_deletion) {
    FOR_EACH(target, targets) {
        GLuint name;
        glGenTextures(1, &name);
        CHECK(name != 0 && !glIsTexture(name));
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(target->name, name);
        CHECK(glIsTexture(name));
        CHECK_STATE(target->binding, name);
        glActiveTexture(GL_TEXTURE0);
        CHECK_STATE(target->binding, 0);
        CHECK_ERROR(GL_INVALID_OPERATION, glBindTexture(target == targets ? GL_TEXTURE_2D : GL_TEXTURE_1D, name));
        glDeleteTextures(1, &name);
        glActiveTexture(GL_TEXTURE1);
        CHECK(!glIsTexture(name));
        CHECK_STATE(target->binding, 0);
    }
}

TEST(generated_names_avoid_those_that_the_program_chose) {
    GLuint names[4];
    glBindTexture(GL_TEXTURE_2D, 2);
    glBindTexture(GL_TEXTURE_2D, UINT_MAX);
    glGenTextures(4, names);
    FOR_EACH(name, names) CHECK(*name != 0 && *name != 2 && *name != UINT_MAX);
    CHECK_ERROR(GL_INVALID_VALUE, glGenTextures(-1, names));
    CHECK_ERROR(GL_NO_ERROR, glDeleteTextures(2, (const GLuint[]){0, 999}));
}

TEST(each_parameter_has_its_default_belongs_to_the_object_and_pops) {
    static const struct {
        GLenum name;
        GLint initial, other;
    } cases[] = {
        {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST},
        {GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST},
        {GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP},
        {GL_TEXTURE_WRAP_T, GL_REPEAT, GL_MIRRORED_REPEAT},
        {GL_TEXTURE_WRAP_R, GL_REPEAT, GL_CLAMP_TO_BORDER},
        {GL_TEXTURE_MIN_LOD, -1000, 2},
        {GL_TEXTURE_MAX_LOD, 1000, -3},
        {GL_TEXTURE_BASE_LEVEL, 0, 2},
        {GL_TEXTURE_MAX_LEVEL, 1000, 5},
        {GL_TEXTURE_LOD_BIAS, 0, -1},
        {GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA},
        {GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE},
        {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_NOTEQUAL},
        {GL_GENERATE_MIPMAP, GL_FALSE, GL_TRUE},
    };
    FOR_EACH(each, cases) {
        describe_case("0x%x", each->name);
        glBindTexture(GL_TEXTURE_2D, 1);
        glPushAttrib(GL_TEXTURE_BIT);
        glTexParameterf(GL_TEXTURE_2D, each->name, each->other);
        CHECK_EQUAL(parameter(GL_TEXTURE_2D, each->name), each->other);
        glBindTexture(GL_TEXTURE_2D, 2);
        CHECK_EQUAL(parameter(GL_TEXTURE_2D, each->name), each->initial);
        glPopAttrib();
        CHECK_STATE(GL_TEXTURE_BINDING_2D, 1);
        CHECK_EQUAL(parameter(GL_TEXTURE_2D, each->name), each->initial);
    }
}

TEST(a_pop_restores_units_that_were_first_used_after_the_push) {
    glBindTexture(GL_TEXTURE_2D, 1);
    glPushAttrib(GL_TEXTURE_BIT);
    for (GLenum unit = GL_TEXTURE1; unit <= GL_TEXTURE7; unit++) {
        glActiveTexture(unit);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3);
        glBindTexture(GL_TEXTURE_2D, 2);
    }
    glPopAttrib();
    CHECK_STATE(GL_TEXTURE_BINDING_2D, 1);
    for (GLenum unit = GL_TEXTURE1; unit <= GL_TEXTURE7; unit++) {
        glActiveTexture(unit);
        CHECK_STATE(GL_TEXTURE_BINDING_2D, 0);
        CHECK_EQUAL(parameter(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL), 1000);
    }
}

TEST(border_colour_and_priority_are_clamped) {
    GLfloat values[4];
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(-1, 0.5f, 2, 1));
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values);
    CHECK_VALUES(values, 0, 0.5, 1, 1);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, values);
    CHECK_EQUAL(values[0], 1);
    glPrioritizeTextures(1, &texture, FLOATS(-2));
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, values);
    CHECK_EQUAL(values[0], 0);
}

TEST(rectangles_neither_repeat_nor_mipmap) {
    const GLenum target = GL_TEXTURE_RECTANGLE_ARB;
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_REPEAT));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(target, GL_TEXTURE_WRAP_R, GL_MIRRORED_REPEAT));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    CHECK_EQUAL(parameter(target, GL_TEXTURE_WRAP_S), GL_CLAMP_TO_EDGE);
    CHECK_EQUAL(parameter(target, GL_TEXTURE_MIN_FILTER), GL_LINEAR);
}

TEST(parameter_errors) {
    GLboolean resident;
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_LINEAR));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_PROXY_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
    CHECK_ERROR(GL_INVALID_VALUE, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1));
    CHECK_ERROR(GL_INVALID_VALUE, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glBindTexture(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glActiveTexture(GL_TEXTURE0 - 1));
    CHECK_ERROR(GL_INVALID_VALUE, glAreTexturesResident(1, (const GLuint[]){77}, &resident));
}

TEST(what_was_drawn_keeps_the_texture_of_its_moment) {
    use_window_coordinates();
    GLuint texture = use_solid_texture(GL_RGBA, FLOATS(1, 0, 0, 1));
    glRecti(0, 0, 1, SIDE);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("g"));
    glRecti(1, 0, 2, SIDE);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    glRecti(2, 0, 3, SIDE);
    glDeleteTextures(1, &texture);
    glRecti(3, 0, 4, SIDE);
    CHECK_PICTURE(0, 0, "rgr#");
}
