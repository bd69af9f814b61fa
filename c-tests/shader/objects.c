/* Shader and program objects (OpenGL 2.1, sections 2.15 and 6.1.14). */
#include "shaders.h"

TEST(a_source_is_its_strings_joined_and_a_length_may_count_the_terminator) {
    const char *strings[] = {"void ma", "in() { gl_FragColor = vec4(1.0); }XXX", "\n"};
    char text[100];
    GLsizei length = -1;
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    CHECK_EQUAL(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), 0);
    glShaderSource(shader, 3, strings, INTS(8, 34, -1));
    glCompileShader(shader);
    CHECK(shader_parameter(shader, GL_COMPILE_STATUS));
    glGetShaderSource(shader, sizeof text, &length, text);
    CHECK(length == 42 && strcmp(text, "void main() { gl_FragColor = vec4(1.0); }\n") == 0);
    CHECK_EQUAL(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), 43);
    glGetShaderSource(shader, 5, &length, text);
    CHECK(length == 4 && strcmp(text, "void") == 0);
    glGetShaderSource(shader, 0, &length, text);
    CHECK(length == 0 && text[0] == 'v');
}

TEST(a_failed_compile_is_no_error_and_its_log_gives_the_place) {
    char log[200];
    GLuint shader = new_shader(GL_VERTEX_SHADER, "void main() {\n  gl_Position = nowhere;\n}");
    CHECK(!shader_parameter(shader, GL_COMPILE_STATUS));
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    CHECK(strncmp(log, "0:2(17): error: ", 16) == 0 && strstr(log, "nowhere"));
    CHECK_EQUAL(shader_parameter(shader, GL_INFO_LOG_LENGTH), strlen(log) + 1);

    GLuint program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    CHECK(!program_parameter(program, GL_LINK_STATUS) && program_parameter(program, GL_INFO_LOG_LENGTH) > 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glUseProgram(program));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetUniformLocation(program, "any"));
}

TEST(a_name_of_the_wrong_kind_and_a_name_of_nothing_have_different_errors) {
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    CHECK(glIsShader(shader) && !glIsShader(program) && glIsProgram(program) && !glIsProgram(shader));
    CHECK_ERROR(GL_INVALID_OPERATION, glCompileShader(program));
    CHECK_ERROR(GL_INVALID_OPERATION, glLinkProgram(shader));
    CHECK_ERROR(GL_INVALID_VALUE, glCompileShader(99));
    CHECK_ERROR(GL_INVALID_VALUE, glDeleteProgram(99));
    CHECK_ERROR(GL_INVALID_ENUM, glCreateShader(NOT_AN_ENUM));
    CHECK_ERROR(GL_INVALID_OPERATION, glDetachShader(program, shader));
    glAttachShader(program, shader);
    CHECK_ERROR(GL_INVALID_OPERATION, glAttachShader(program, shader));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindAttribLocation(program, 1, "gl_Color"));
    CHECK_ERROR(GL_INVALID_VALUE, glBindAttribLocation(program, get_integer(GL_MAX_VERTEX_ATTRIBS), "a"));
    glDeleteShader(0);
    glDeleteProgram(0);
}

TEST(deleting_waits_until_nothing_uses_the_object) {
    GLuint shader = 0, program = use_program(NULL, PAINT_GREEN);
    glGetAttachedShaders(program, 1, NULL, &shader);
    CHECK(shader_parameter(shader, GL_DELETE_STATUS));
    glDeleteProgram(program);
    CHECK(program_parameter(program, GL_DELETE_STATUS));
    fill_viewport(0);
    CHECK_PIXEL(1, 1, GREEN);
    glUseProgram(0);
    CHECK(!glIsProgram(program) && !glIsShader(shader));
}

TEST(a_program_lives_while_any_context_uses_it) {
    Context *first = context_current(), *second = context_create(first);
    GLuint program = use_program(NULL, PAINT_GREEN);
    context_make_current(second);
    glUseProgram(program);
    context_make_current(first);
    glUseProgram(0);
    glDeleteProgram(program);
    CHECK(glIsProgram(program));
    context_destroy(second);
    CHECK(!glIsProgram(program));
}

TEST(only_a_successful_link_changes_what_the_current_program_draws) {
    const char *red = "void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0); }", *broken = "void other() {}";
    GLuint shader = 0, program = use_program(NULL, PAINT_GREEN);
    glGetAttachedShaders(program, 1, NULL, &shader);
    glShaderSource(shader, 1, &broken, NULL);
    glCompileShader(shader);
    glLinkProgram(program);
    CHECK(!program_parameter(program, GL_LINK_STATUS));
    fill_viewport(0);
    CHECK_PIXEL(1, 1, GREEN);
    glShaderSource(shader, 1, &red, NULL);
    glCompileShader(shader);
    glLinkProgram(program);
    fill_viewport(0);
    CHECK_PIXEL(1, 1, RED);
}

TEST(active_attributes_are_listed_at_the_locations_that_were_bound) {
    GLuint program = new_program("attribute mat2 turn; attribute float unused;"
                                 "void main() { gl_Position = vec4(turn[0], turn[1]); }",
                                 NULL);
    glBindAttribLocation(program, 3, "turn");
    glBindAttribLocation(program, 5, "turn");
    link_and_use(program);
    CHECK(attribute("turn") == 5 && glGetAttribLocation(program, "unused") == -1);
    CHECK_EQUAL(program_parameter(program, GL_ACTIVE_ATTRIBUTES), 1);
    CHECK_EQUAL(program_parameter(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), 5);
    char name[8];
    GLint size;
    GLenum type;
    glGetActiveAttrib(program, 0, sizeof name, NULL, &size, &type, name);
    CHECK(size == 1 && type == GL_FLOAT_MAT2 && strcmp(name, "turn") == 0);
    CHECK_ERROR(GL_INVALID_VALUE, glGetActiveAttrib(program, 1, sizeof name, NULL, &size, &type, name));
}

TEST(the_older_commands_take_either_kind_of_object) {
    GLint value;
    GLhandleARB shader, program = use_program(PASS_POSITION, NULL);
    CHECK_EQUAL(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
    glGetAttachedObjectsARB(program, 1, NULL, &shader);
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, &value);
    CHECK_EQUAL(value, GL_SHADER_OBJECT_ARB);
    glGetObjectParameterivARB(program, GL_OBJECT_LINK_STATUS_ARB, &value);
    CHECK_EQUAL(value, GL_TRUE);
    glUseProgramObjectARB(0);
    glDeleteObjectARB(program);
    CHECK(!glIsProgram(program));
}

TEST(there_are_no_binary_formats) {
    GLuint program = use_program(PASS_POSITION, PAINT_GREEN);
    GLenum format;
    char binary[4] = {0};
    CHECK_STATE(GL_NUM_PROGRAM_BINARY_FORMATS, 0);
    CHECK_EQUAL(program_parameter(program, GL_PROGRAM_BINARY_LENGTH), 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetProgramBinary(program, sizeof binary, NULL, &format, binary));
    CHECK_ERROR(GL_INVALID_ENUM, glProgramBinary(program, 0, binary, sizeof binary));
}
