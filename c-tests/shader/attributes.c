/* Generic attributes, and the draws that came with them (OpenGL 3.3, sections 2.7 to 2.10). */
#include "shaders.h"

/* Points, whose attribute `value` is recorded as it arrives, in four words. */
static void record_attribute(const char *type) {
    char source[300];
    snprintf(source, sizeof source,
             "#version 330\nlayout(location = 1) in %s value; flat out %s seen; void main() { seen = value; }", type,
             type);
    GLuint program = new_program(source, NULL);
    glTransformFeedbackVaryings(program, 1, (const char *[]){"seen"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 16, NULL));
}

static const void *recorded(void) {
    static uint32_t words[4];
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof words, words);
    return words;
}

#define CHECK_FETCH(size, type, normalized, data, ...)                                                                 \
    do {                                                                                                               \
        const void *data_ = data;                                                                                      \
        glVertexAttribPointer(1, size, type, normalized, 0, data_);                                                    \
        const GLfloat *value = recorded();                                                                             \
        CHECK_VALUES_NEAR(value, 1e-6, __VA_ARGS__);                                                                   \
    } while (0)

TEST(every_type_of_array_is_converted) {
    const GLuint packed = 2u << 30 | 0x3ffu << 20 | 0x200u << 10 | 0x1ffu;
    record_attribute("vec4");
    glEnableVertexAttribArray(1);
    CHECK_FETCH(2, GL_UNSIGNED_BYTE, GL_FALSE, BYTES(200, 3), 200, 3, 0, 1);
    CHECK_FETCH(2, GL_BYTE, GL_TRUE, BYTES(127, 128), 1, -1, 0, 1);
    CHECK_FETCH(GL_BGRA, GL_UNSIGNED_BYTE, GL_TRUE, BYTES(255, 0, 51, 102), 0.2, 0, 1, 0.4);
    CHECK_FETCH(2, GL_HALF_FLOAT, GL_FALSE, ((const GLushort[]){0x3800, 0xc400}), 0.5, -4, 0, 1);
    CHECK_FETCH(1, GL_FIXED, GL_TRUE, INTS(-0x18000), -1.5, 0, 0, 1);
    CHECK_FETCH(4, GL_INT_2_10_10_10_REV, GL_FALSE, &packed, 511, -512, -1, -2);
    CHECK_FETCH(4, GL_UNSIGNED_INT_2_10_10_10_REV, GL_TRUE, &packed, 511 / 1023., 512 / 1023., 1, 2 / 3.);
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, 3, GL_INT_2_10_10_10_REV, GL_FALSE, 0, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glVertexAttribIPointer(1, 4, GL_FLOAT, 0, NULL));

    glDisableVertexAttribArray(1);
    glVertexAttribP3ui(1, GL_INT_2_10_10_10_REV, GL_FALSE, packed);
    const GLfloat *current = recorded();
    CHECK_VALUES(current, 511, -512, -1, 1);
}

TEST(integers_keep_all_their_bits) {
    const GLshort shorts[] = {-2, 7};
    record_attribute("ivec4");
    glVertexAttribI3i(1, 0x7f800001, INT_MIN, 16777217);
    const GLint *value = recorded();
    CHECK_VALUES(value, 0x7f800001, INT_MIN, 16777217, 1);
    glEnableVertexAttribArray(1);
    glVertexAttribIPointer(1, 2, GL_SHORT, 0, shorts);
    value = recorded();
    CHECK_VALUES(value, -2, 7, 0, 1);
}

TEST(attribute_zero_makes_a_vertex_and_its_array_replaces_the_positions) {
    const GLfloat at[] = {0.5, 0.5, 2.5, 0.5};
    use_window_coordinates();
    glBegin(GL_POINTS);
    glVertexAttrib2f(0, 1.5, 0.5);
    glEnd();
    glVertexPointer(2, GL_FLOAT, 0, at);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, at + 2);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PICTURE(0, 0, ".##");
}

/* Each vertex is a point at its number and its instance's, in the colour of attribute 1. */
static void plot_numbers(void) {
    use_window_coordinates();
    use_program(GLSL(
                    330 compatibility, layout(location = 1) in vec4 color; void main() {
                        gl_Position = gl_ModelViewProjectionMatrix * vec4(vec2(gl_VertexID, gl_InstanceID) + 0.5, 0, 1);
                        gl_FrontColor = color;
                    }),
                NULL);
}

TEST(instances_are_numbered_and_share_elements_by_their_divisor) {
    plot_numbers();
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, PICTURE("rg"));
    glEnableVertexAttribArray(1);
    glVertexAttribDivisor(1, 2);
    glDrawArraysInstanced(GL_POINTS, 1, 2, 3);
    CHECK_PICTURE(0, 0, "....", ".gg.", ".rr.", ".rr.");
    CHECK_ERROR(GL_INVALID_VALUE, glDrawArraysInstanced(GL_POINTS, 0, 1, -1));
    glNewList(1, GL_COMPILE);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArraysInstanced(GL_POINTS, 0, 1, 1));
    glEndList();
}

TEST(instances_fill_any_number_of_meshes) {
    plot_numbers();
    glVertexAttrib4f(1, 1, 1, 1, 1);
    glDrawArraysInstanced(GL_POINTS, 0, SIDE - 1, SIDE);
    CHECK_EQUAL(count_pixels(WHITE), (SIDE - 1) * SIDE);
}

TEST(the_base_vertex_is_added_after_the_restart_index_is_compared) {
    plot_numbers();
    glVertexAttrib4f(1, 1, 1, 1, 1);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(2);
    glDrawElementsBaseVertex(GL_POINTS, 4, GL_UNSIGNED_BYTE, BYTES(0, 1, 2, 4), 1);
    CHECK_PICTURE(0, 0, ".##..#.");
}

TEST(a_restart_ends_a_strip) {
    const GLshort corners[] = {0, 0, 0, 1, 1, 0, 1, 1, 2, 0, 2, 1, 3, 0, 3, 1};
    use_window_coordinates();
    glVertexPointer(2, GL_SHORT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glDrawElements(GL_TRIANGLE_STRIP, 11, GL_UNSIGNED_BYTE, BYTES(255, 0, 1, 2, 3, 255, 255, 4, 5, 6, 7));
    CHECK_PICTURE(0, 0, "#.#.");
}

TEST(a_shader_gets_zeros_past_the_end_of_a_buffer) {
    plot_numbers();
    new_buffer(GL_ARRAY_BUFFER, 7, PICTURE("r#"));
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, NULL);
    glEnableVertexAttribArray(1);
    glDrawArrays(GL_POINTS, 0, 3);
    CHECK_PICTURE(0, 0, "rkk.");
}

TEST(an_array_object_holds_the_arrays_and_the_elements_but_not_the_array_buffer) {
    GLuint object, elements, vertices;
    glGenVertexArrays(1, &object);
    CHECK(!glIsVertexArray(object));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindVertexArray(object + 1));
    glBindVertexArray(object);
    CHECK_ERROR(GL_INVALID_OPERATION, glVertexPointer(2, GL_FLOAT, 0, &object));
    elements = new_buffer(GL_ELEMENT_ARRAY_BUFFER, 4, NULL), vertices = new_buffer(GL_ARRAY_BUFFER, 4, NULL);
    glVertexAttribPointer(2, 3, GL_SHORT, GL_TRUE, 8, NULL);
    glEnableClientState(GL_NORMAL_ARRAY);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindVertexArray(0);
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, 0);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, vertices);
    CHECK(!glIsEnabled(GL_NORMAL_ARRAY) && get_parameter(glGetVertexAttribiv, 2, GL_VERTEX_ATTRIB_ARRAY_SIZE) == 4);
    glPopClientAttrib();
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, elements);
    CHECK(glIsEnabled(GL_NORMAL_ARRAY) && get_parameter(glGetVertexAttribiv, 2, GL_VERTEX_ATTRIB_ARRAY_SIZE) == 3);
    glDeleteVertexArrays(1, &object);
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, 0);
}
