/* Geometry shaders, adjacency, primitive numbers and layers (OpenGL 3.3, sections 2.6.1, 2.12 and 4.4.7). */
#include "stages.h"

#define NUMBER_VERTICES SOURCE(out int number; void main() { number = gl_VertexID; })

enum { MAX_CAPTURED = 1 << 16 };
static GLint captured[MAX_CAPTURED];

/* Draws vertices that have only their numbers, and returns how many integers the geometry shader has emitted. */
static int capture(const char *geometry, GLenum mode, int count) {
    GLuint query, written;
    GLuint program = new_stages("330", NUMBER_VERTICES, geometry, NULL);
    glTransformFeedbackVaryings(program, 1, (const char *const[]){"value"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof captured, NULL));
    glEnable(GL_RASTERIZER_DISCARD);
    glGenQueries(1, &query);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(mode, 0, count);
    glEndTransformFeedback();
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &written);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof captured, captured);
    return written;
}

#define ECHO(input)                                                                                                    \
    "layout(" #input                                                                                                   \
    ") in;" SOURCE(layout(points, max_vertices = 6) out; in int number[]; out int value; void main() {                 \
        for (int i = 0; i < number.length(); i++) value = number[i], EmitVertex();                                     \
    })

TEST(it_sees_each_primitive_with_its_neighbours_in_order) {
    CHECK_EQUAL(capture(ECHO(lines), GL_LINE_LOOP, 3), 6);
    CHECK_VALUES(captured, 0, 1, 1, 2, 2, 0);
    CHECK_EQUAL(capture(ECHO(triangles), GL_TRIANGLE_STRIP, 4), 6);
    CHECK_VALUES(captured, 0, 1, 2, 2, 1, 3);
    CHECK_EQUAL(capture(ECHO(lines_adjacency), GL_LINE_STRIP_ADJACENCY, 5), 8);
    CHECK_VALUES(captured, 0, 1, 2, 3, 1, 2, 3, 4);
    CHECK_EQUAL(capture(ECHO(triangles_adjacency), GL_TRIANGLES_ADJACENCY, 11), 6);
    CHECK_VALUES(captured, 0, 1, 2, 3, 4, 5);
    /* Table 2.4: the first triangle, an odd one in the middle, and an even one at the end. */
    CHECK_EQUAL(capture(ECHO(triangles_adjacency), GL_TRIANGLE_STRIP_ADJACENCY, 11), 18);
    CHECK_VALUES(captured, 0, 1, 2, 6, 4, 3, 4, 0, 2, 5, 6, 8, 4, 2, 6, 9, 8, 7);
}

TEST(a_long_draw_keeps_its_order_and_its_numbers_whatever_each_primitive_emits) {
    enum { POINTS = 5000 };
    int count = capture(SOURCE(layout(points) in; layout(points, max_vertices = 9) out; out int value; void main() {
                            for (int i = 0; i < gl_PrimitiveIDIn * 7 % 12; i++)
                                value = gl_PrimitiveIDIn * 16 + i, EmitVertex();
                        }),
                        GL_POINTS, POINTS);
    int next = 0, wrong = 0;
    for (int point = 0; point < POINTS; point++)
        for (int i = 0; i < point * 7 % 12 && i < 9; i++) wrong += captured[next++] != point * 16 + i;
    CHECK_EQUAL(count, next);
    CHECK_EQUAL(wrong, 0);
}

TEST(its_strips_are_drawn_and_incomplete_ones_are_dropped) {
    use_window_coordinates();
    use_330(SOURCE(void main() { gl_Position = gl_Vertex; }),
            SOURCE(
                layout(points) in; layout(triangle_strip, max_vertices = 12) out;
                void strip(float x, int count, vec4 color) {
                    for (int i = 0; i < count; i++) {
                        gl_Position =
                            gl_ModelViewProjectionMatrix * (gl_in[0].gl_Position + vec4(x + i / 2, i % 2, 0, 0));
                        gl_FrontColor = color;
                        EmitVertex();
                    }
                    EndPrimitive();
                } void main() { strip(0, 6, vec4(1, 0, 0, 1)), strip(2, 2, vec4(1)), strip(3, 4, vec4(0, 1, 0, 1)); }),
            NULL);
    glEnable(GL_CULL_FACE);
    glFrontFace(GL_CW);
    glBegin(GL_POINTS);
    glVertex2f(0, 1), glVertex2f(1, 0);
    glEnd();
    CHECK_PICTURE(0, 0, "rr.g..", ".rr.g.");
}

#define SHOW_NUMBER SOURCE(void main() { gl_FragColor = vec4(0, 0, 0, gl_PrimitiveID + 1) / 255.0; })

TEST(primitives_are_numbered_through_restarts_and_culling_but_not_across_draws) {
    static const GLshort corners[][2] = {{0, 0}, {8, 0}, {8, 8}, {0, 8}, {16, 0}, {24, 0}, {24, 8}, {16, 8}};
    use_window_coordinates();
    use_330(FIXED_POSITION, NULL, SHOW_NUMBER);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, corners);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(99);
    glEnable(GL_CULL_FACE);
    glDrawElements(GL_QUADS, 13, GL_UNSIGNED_BYTE, BYTES(0, 1, 2, 3, 3, 2, 1, 0, 99, 4, 5, 6, 7));
    glRectf(32, 0, 40, 8);
    CHECK_EQUAL(count_pixels(1), 2 * 64);
    CHECK_EQUAL(count_pixels(3), 64);
}

TEST(it_chooses_the_layer_and_the_number_of_each_primitive) {
    GLubyte texels[3][SIDE][SIDE][4];
    GLuint texture = new_texture(GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, SIDE, SIDE, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    clear_to(CLEARED);
    use_330(FIXED_POSITION, SOURCE(layout(triangles) in; layout(triangle_strip, max_vertices = 9) out; void main() {
                for (int copy = 0; copy < 3; copy++) {
                    for (int i = 0; i < 3; i++)
                        gl_Position = gl_in[i].gl_Position, gl_Layer = 2 - copy % 2 * 2, gl_PrimitiveID = copy,
                        EmitVertex();
                    EndPrimitive();
                }
            }),
            SHOW_NUMBER);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1), glVertex2f(3, -1), glVertex2f(-1, 3);
    glEnd();
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_EQUAL(texels[0][40][9][3], 2);
    CHECK_EQUAL(texels[1][40][9][3], 0);
    CHECK_EQUAL(texels[2][40][9][3], 3);
}
