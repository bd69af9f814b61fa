/* The programs of ARB_vertex_program and ARB_fragment_program. */
#include "shaders.h"

#define VERTEX GL_VERTEX_PROGRAM_ARB
#define FRAGMENT GL_FRAGMENT_PROGRAM_ARB

TEST(local_parameters_belong_to_a_program_and_the_environment_to_its_stage) {
    const char *sum = "!!ARBfp1.0 ADD result.color, program.local[3], program.env[200]; END";
    use_window_coordinates();
    GLuint first = use_assembly_program(FRAGMENT, sum);
    glProgramLocalParameter4fARB(FRAGMENT, 3, 1, 0, 0, 0);
    glProgramEnvParameter4dvARB(FRAGMENT, 200, DOUBLES(0, 0, 0, 1));
    glProgramEnvParameter4fARB(VERTEX, 200, 1, 1, 1, 1);
    glRecti(0, 0, 1, 1);
    use_assembly_program(FRAGMENT, sum);
    glRecti(1, 0, 2, 1);
    glBindProgramARB(FRAGMENT, first);
    glProgramEnvParameters4fvEXT(FRAGMENT, 199, 2, FLOATS(9, 9, 9, 9, 0, 1, 0, 1));
    glRecti(2, 0, 3, 1);
    CHECK_PICTURE(0, 0, "rky");
    GLint limit = get_parameter(glGetProgramivARB, FRAGMENT, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB);
    CHECK_ERROR(GL_INVALID_VALUE, glProgramEnvParameter4fARB(FRAGMENT, limit, 0, 0, 0, 0));
}

TEST(a_program_that_does_not_load_leaves_the_old_one) {
    const char *good = "!!ARBfp1.0 MOV result.color, {0, 1, 0, 1}; END", *bad = "!!ARBfp1.0 JMP away; END";
    char text[100] = {0};
    use_assembly_program(FRAGMENT, good);
    CHECK_STATE(GL_PROGRAM_ERROR_POSITION_ARB, -1);
    CHECK_ERROR(GL_INVALID_OPERATION, glProgramStringARB(FRAGMENT, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(bad), bad));
    CHECK_STATE(GL_PROGRAM_ERROR_POSITION_ARB, 11);
    CHECK(glGetString(GL_PROGRAM_ERROR_STRING_ARB)[0]);
    glGetProgramStringARB(FRAGMENT, GL_PROGRAM_STRING_ARB, text);
    CHECK(strcmp(text, good) == 0);
    CHECK_EQUAL(get_parameter(glGetProgramivARB, FRAGMENT, GL_PROGRAM_INSTRUCTIONS_ARB), 1);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(nothing_can_be_drawn_with_a_program_that_was_never_loaded) {
    glEnable(VERTEX);
    CHECK_ERROR(GL_INVALID_OPERATION, glBegin(GL_POINTS));
    CHECK_ERROR(GL_INVALID_OPERATION, glRasterPos2i(0, 0));
    glDisable(VERTEX);
    glEnable(FRAGMENT);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("r")));
    clear_to(BLUE);
    CHECK_PIXEL(0, 0, BLUE);
}

TEST(a_vertex_program_reads_its_own_matrices_and_generic_attributes) {
    use_assembly_program(VERTEX, "!!ARBvp1.0 MOV result.position, vertex.position;"
                                 "MUL result.color, vertex.attrib[6], state.matrix.program[2].transpose.row[3]; END");
    glVertexAttrib4Nub(6, 255, 255, 0, 255);
    glMatrixMode(GL_MATRIX2_ARB);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, BLACK);
    glTranslatef(0, 1, 1);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(a_name_keeps_its_target_and_glsl_takes_precedence) {
    GLuint program = use_assembly_program(FRAGMENT, "!!ARBfp1.0 MOV result.color, 1; END");
    CHECK_ERROR(GL_INVALID_OPERATION, glBindProgramARB(VERTEX, program));
    use_program(NULL, PAINT_GREEN);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
    glDeleteProgramsARB(1, &program);
    CHECK(!glIsProgramARB(program));
    CHECK_EQUAL(get_parameter(glGetProgramivARB, FRAGMENT, GL_PROGRAM_BINDING_ARB), 0);
}
