/* Transform feedback (OpenGL 3.3, section 2.19; ARB_transform_feedback2). */
#include "shaders.h"

/* Records each vertex's number, and ten times that. */
static GLuint record_numbers(GLenum mode) {
    GLuint program = new_program(GLSL(
                                     130, flat out int one; flat out int ten; void main() {
                                         one = gl_VertexID, ten = 10 * one, gl_Position = vec4(0, 0, 0, 1);
                                     }),
                                 NULL);
    glTransformFeedbackVaryings(program, 2, (const char *[]){"one", "ten"}, mode);
    return link_and_use(program);
}

enum { WORDS = 16 };

static GLuint bind_new_buffer(int index, int offset, int size) {
    GLint unwritten[WORDS];
    memset(unwritten, -1, sizeof unwritten);
    GLuint buffer = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof unwritten, unwritten);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, index, buffer, 4 * offset, 4 * size);
    return buffer;
}

static const GLint *words_of(GLuint buffer) {
    static GLint words[WORDS];
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, sizeof words, words);
    return words;
}

TEST(only_whole_primitives_that_fit_the_range_are_written) {
    record_numbers(GL_INTERLEAVED_ATTRIBS);
    GLuint buffer = bind_new_buffer(0, 1, 11), counts[2];
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 2);
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINE_STRIP, 1, 5);
    glEndTransformFeedback();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    CHECK_VALUES(words_of(buffer), -1, 1, 10, 2, 20, 2, 20, 3, 30, -1, -1, -1);
    for (int query = 0; query < 2; query++) glGetQueryObjectuiv(query + 1, GL_QUERY_RESULT, &counts[query]);
    CHECK_VALUES(counts, 4, 2);
}

TEST(separate_variables_go_to_their_own_buffers_and_a_pause_leaves_no_gap) {
    record_numbers(GL_SEPARATE_ATTRIBS);
    GLuint ones = bind_new_buffer(0, 0, WORDS);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_POINTS));
    GLuint tens = bind_new_buffer(1, 0, WORDS);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 1, 2);
    glPauseTransformFeedback();
    glDrawArrays(GL_POINTS, 3, 2);
    glResumeTransformFeedback();
    glDrawArrays(GL_POINTS, 5, 1);
    glEndTransformFeedback();
    CHECK_VALUES(words_of(ones), 1, 2, 5, -1);
    CHECK_VALUES(words_of(tens), 10, 20, 50, -1);
    clear_to(RED);
    CHECK_EQUAL(count_drawn(), 0);
}

TEST(what_is_being_recorded_cannot_be_changed) {
    GLuint program = record_numbers(GL_INTERLEAVED_ATTRIBS), buffer = bind_new_buffer(0, 0, WORDS);
    CHECK_ERROR(GL_INVALID_OPERATION, glEndTransformFeedback());
    glBeginTransformFeedback(GL_TRIANGLES);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_TRIANGLES));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glUseProgram(0));
    CHECK_ERROR(GL_INVALID_OPERATION, glLinkProgram(program));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0));
    glEndTransformFeedback();
}

TEST(recording_into_the_element_buffer_does_not_hang) {
    record_numbers(GL_INTERLEAVED_ATTRIBS);
    GLuint buffer = bind_new_buffer(0, 2, 2);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBeginTransformFeedback(GL_POINTS);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, NULL);
    glEndTransformFeedback();
    CHECK_VALUES(words_of(buffer), -1, -1, 255, 2550);
}

TEST(an_object_draws_as_many_vertices_as_it_recorded) {
    GLuint object;
    record_numbers(GL_INTERLEAVED_ATTRIBS);
    glGenTransformFeedbacks(1, &object);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    bind_new_buffer(0, 0, WORDS);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawTransformFeedback(GL_POINTS, object));
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 7, 2);
    glEndTransformFeedback();
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    GLuint buffer = bind_new_buffer(0, 0, WORDS);
    glBeginTransformFeedback(GL_POINTS);
    glDrawTransformFeedback(GL_POINTS, object);
    glEndTransformFeedback();
    CHECK_VALUES(words_of(buffer), 0, 0, 1, 10, -1);
}
