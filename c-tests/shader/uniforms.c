/* Uniforms, in the default block and in buffers (OpenGL 3.3, section 2.14.4). */
#include "shaders.h"

#define PAINT_UNIFORM "uniform vec4 color; void main() { gl_FragColor = color; }"

TEST(each_draw_keeps_the_uniforms_that_it_was_given) {
    use_program(NULL, PAINT_UNIFORM);
    CHECK_EQUAL(uniform("color"), 0);
    use_window_coordinates();
    glUniform4f(0, 1, 0, 0, 1);
    glRecti(0, 0, 1, 1);
    glUniform4fv(0, 1, FLOATS(0, 0, 1, 1));
    glRecti(1, 0, 2, 1);
    CHECK_PICTURE(0, 0, "rb.");
}

TEST(a_command_must_match_the_uniform_and_a_refused_one_changes_nothing) {
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform1f(-1, 0));
    GLuint program = use_program(NULL, PAINT_UNIFORM);
    GLfloat value[8] = {0};
    glUniform4f(0, 1, 2, 3, 4);
    glUniform1i(-1, 7);
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform3f(0, 9, 9, 9));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform4i(0, 9, 9, 9, 9));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniformMatrix2fv(0, 1, GL_FALSE, value));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform4fv(0, 2, value));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform4fv(1, 1, value));
    CHECK_ERROR(GL_INVALID_VALUE, glUniform4fv(0, -1, value));
    glGetUniformfv(program, 0, value);
    CHECK_VALUES(value, 1, 2, 3, 4, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetnUniformfvARB(program, 0, 15, value));
}

TEST(values_past_the_end_of_an_array_are_not_even_read) {
    GLuint program =
        use_program(NULL, "uniform float a[3]; void main() { gl_FragColor = vec4(a[0], a[1], a[2], 1.0); }");
    GLfloat *two = allocate_guarded(2 * sizeof *two, GUARD_AFTER), value;
    two[0] = 0, two[1] = 1;
    glUniform1fv(uniform("a[1]"), 1000, two);
    glGetUniformfv(program, uniform("a[2]"), &value);
    CHECK(value == 1 && uniform("a") == uniform("a[0]") && uniform("a[3]") == -1);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, BLUE);
}

TEST(matrices_may_come_by_row_and_booleans_as_any_type) {
    GLuint program = use_program(
        NULL, GLSL(
                  120, uniform mat2x3 m; uniform bvec2 b; void main() { gl_FragColor = vec4(m[0] + m[1], any(b)); }));
    GLfloat floats[6];
    GLint integers[2];
    glUniformMatrix2x3fv(uniform("m"), 1, GL_TRUE, FLOATS(1, 2, 3, 4, 5, 6));
    glGetUniformfv(program, uniform("m"), floats);
    CHECK_VALUES(floats, 1, 3, 5, 2, 4, 6);
    glUniform2f(uniform("b"), -0.0, 0.25);
    glGetUniformiv(program, uniform("b"), integers);
    CHECK_VALUES(integers, 0, 1);
    glUniform2i(uniform("b"), INT_MIN, 0);
    glGetUniformfv(program, uniform("b"), floats);
    CHECK_VALUES(floats, 1, 0);
}

TEST(a_sampler_names_any_unit_but_not_one_that_another_type_samples) {
    GLuint program = use_program(NULL, "uniform sampler2D plane; uniform samplerCube cube; void main() {"
                                       "gl_FragColor = texture2D(plane, vec2(0.0)) + textureCube(cube, vec3(1.0)); }");
    int last = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    glValidateProgram(program);
    CHECK(!program_parameter(program, GL_VALIDATE_STATUS));
    CHECK_ERROR(GL_INVALID_OPERATION, glBegin(GL_POINTS));
    CHECK_ERROR(GL_INVALID_VALUE, glUniform1i(uniform("plane"), last + 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform1f(uniform("plane"), 1));
    glUniform1i(uniform("plane"), last);
    glValidateProgram(program);
    CHECK(program_parameter(program, GL_VALIDATE_STATUS));
    glActiveTexture(GL_TEXTURE0 + last);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("y"));
    fill_viewport(0);
    CHECK_PIXEL(0, 0, YELLOW);
}

TEST(a_list_records_the_program_and_copies_the_uniforms) {
    GLuint program = use_program(NULL, PAINT_UNIFORM);
    GLfloat color[] = {0, 1, 0, 1};
    glUseProgram(0);
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    glUniform4fv(0, 1, color);
    glEndList();
    CHECK_STATE(GL_CURRENT_PROGRAM, 0);
    color[0] = 1;
    glCallList(1);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(a_uniform_that_one_context_sets_reaches_the_other) {
    Context *first = context_current(), *second = context_create(first);
    GLuint program = use_program(NULL, PAINT_UNIFORM);
    fill_viewport(0);
    context_make_current(second);
    glUseProgram(program);
    glUniform4f(0, 0, 0, 1, 1);
    context_make_current(first);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, BLUE);
    context_destroy(second);
}

static GLuint use_block(void) {
    return use_program(NULL, GLSL(
                                 140,
                                 layout(std140) uniform Paint {
                                     float alpha;
                                     vec3 color;
                                 };
                                 out vec4 result; void main() { result = vec4(color, alpha); }));
}

TEST(a_block_is_laid_out_as_std140_says) {
    GLuint program = use_block(), indices[2], block = glGetUniformBlockIndex(program, "Paint");
    GLint values[2];
    glGetUniformIndices(program, 2, (const char *[]){"alpha", "color"}, indices);
    glGetActiveUniformsiv(program, 2, indices, GL_UNIFORM_OFFSET, values);
    CHECK_VALUES(values, 0, 16);
    glGetActiveUniformBlockiv(program, block, GL_UNIFORM_BLOCK_DATA_SIZE, values);
    CHECK_VALUES(values, 32);
    CHECK(uniform("alpha") == -1 && glGetUniformBlockIndex(program, "None") == GL_INVALID_INDEX);
}

TEST(a_draw_sees_every_way_of_changing_a_block_and_zeros_past_its_end) {
    GLuint program = use_block();
    GLuint buffer = new_buffer(GL_UNIFORM_BUFFER, 44, FLOATS(9, 9, 9, 9, 1, 0, 0, 0, 1, 0, 0));
    use_window_coordinates();
    glUniformBlockBinding(program, 0, 5);
    glBindBufferRange(GL_UNIFORM_BUFFER, 5, buffer, 16, 28);
    glRecti(0, 0, 1, 1);
    glBufferSubData(GL_UNIFORM_BUFFER, 36, 4, FLOATS(1));
    glRecti(1, 0, 2, 1);
    ((GLfloat *)glMapBuffer(GL_UNIFORM_BUFFER, GL_WRITE_ONLY))[8] = 0;
    glUnmapBuffer(GL_UNIFORM_BUFFER);
    glRecti(2, 0, 3, 1);
    glBindBufferRange(GL_UNIFORM_BUFFER, 5, buffer, 16, 20);
    glRecti(3, 0, 4, 1);
    CHECK_PICTURE(0, 0, "rygk");
    CHECK_ERROR(GL_INVALID_VALUE, glBindBufferRange(GL_UNIFORM_BUFFER, 5, buffer, 1, 4));
    CHECK_ERROR(GL_INVALID_VALUE, glBindBufferBase(GL_UNIFORM_BUFFER, get_integer(GL_MAX_UNIFORM_BUFFER_BINDINGS), 0));
}

TEST(a_draw_notices_that_the_buffer_of_a_block_was_deleted) {
    const char *source = GLSL(
        140, uniform Paint { float red; }; uniform float green; out vec4 result;
        void main() { result = vec4(red, green, 0, 1); });
    use_program(NULL, source);
    GLuint buffer = new_buffer(GL_UNIFORM_BUFFER, 16, FLOATS(1, 0, 0, 0));
    use_window_coordinates();
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glRecti(0, 0, 1, 1);
    /* One change goes and another comes, which must not add up to none. */
    glDeleteBuffers(1, &buffer);
    glUniform1f(uniform("green"), 1);
    glRecti(1, 0, 2, 1);
    CHECK_PICTURE(0, 0, "rg");
}
