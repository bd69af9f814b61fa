/* Current values and vertex arrays (sections 2.7 to 2.9). */
#include "harness.h"

static const GLfloat centres[] = {0.5f, 0.5f, 1.5f, 0.5f, 2.5f, 0.5f, 3.5f, 0.5f};

/* Element i is a point on pixel (i, 0): red, green, blue, yellow. */
static void use_four_points(void) {
    static GLubyte colors[16];
    memcpy(colors, PICTURE("rgby"), sizeof colors);
    use_window_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, centres);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
}

TEST(integers_are_normalised_for_colours_and_normals_alone) {
    glColor3ub(255, 51, 0);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 0.2, 0, 1);
    glColor4us(0xffff, 0x3333, 0, 0x6666);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 0.2, 0, 0.4);
    glColor4i(INT_MAX, INT_MIN, INT_MAX / 2, INT_MAX);
    CHECK_STATE(GL_CURRENT_COLOR, 1, -1, 0.5, 1);
    glNormal3b(127, -128, 127);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, -1, 1);
    glSecondaryColor3s(32767, -32768, 32767);
    CHECK_STATE(GL_CURRENT_SECONDARY_COLOR, 1, -1, 1, 1);
    glTexCoord4f(9, 9, 9, 9);
    glTexCoord1s(300);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 300, 0, 0, 1);
    glIndexub(200);
    CHECK_STATE(GL_CURRENT_INDEX, 200);
}

TEST(each_drawing_command_takes_its_elements) {
    use_four_points();
    glDrawArrays(GL_POINTS, 1, 2);
    glTranslatef(0, 1, 0);
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, (const GLushort[]){3, 0});
    glTranslatef(0, 1, 0);
    glDrawRangeElements(GL_POINTS, 2, 3, 2, GL_UNSIGNED_INT, (const GLuint[]){3, 2});
    glTranslatef(0, 1, 0);
    glMultiDrawArrays(GL_POINTS, INTS(0, 1, 2), INTS(1, 0, 2), 3);
    glTranslatef(0, 1, 0);
    glMultiDrawElements(GL_POINTS, INTS(1, 1), GL_UNSIGNED_BYTE, (const void *[]){BYTES(1), BYTES(3)}, 2);
    glTranslatef(0, 1, 0);
    glLockArraysEXT(0, 4);
    glBegin(GL_POINTS);
    glArrayElement(2);
    glEnd();
    glUnlockArraysEXT();
    CHECK_PICTURE(0, 0, "..b.", ".g.y", "r.by", "..by", "r..y", ".gb.");
}

TEST(each_type_of_position_and_colour) {
    static const GLshort short_position[] = {1, 1, 0, 2}, short_color[] = {32767, 0, 0};
    static const GLint int_position[] = {3, 1, 0, 2};
    static const GLuint uint_color[] = {0, UINT_MAX, 0, UINT_MAX};
    use_four_points();
    glVertexPointer(4, GL_SHORT, 0, short_position);
    glColorPointer(3, GL_SHORT, 0, short_color);
    glDrawArrays(GL_POINTS, 0, 1);
    glVertexPointer(4, GL_INT, 0, int_position);
    glColorPointer(4, GL_UNSIGNED_INT, 0, uint_color);
    glDrawArrays(GL_POINTS, 0, 1);
    glVertexPointer(3, GL_DOUBLE, 32, DOUBLES(9, 9, 9, 9, 2.5, 0.5, 0));
    glColorPointer(3, GL_DOUBLE, 0, DOUBLES(9, 9, 9, 0, 0, 1));
    glDrawArrays(GL_POINTS, 1, 1);
    CHECK_PICTURE(0, 0, "rgb");
}

TEST(an_array_element_outside_begin_sets_the_current_values) {
    glNormalPointer(GL_FLOAT, 0, FLOATS(0, 0, 0, 1, 0, 0));
    glEnableClientState(GL_NORMAL_ARRAY);
    glClientActiveTexture(GL_TEXTURE1);
    glTexCoordPointer(1, GL_INT, 0, INTS(5, 6));
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glArrayElement(1);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, 0, 0);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    glActiveTexture(GL_TEXTURE1);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 6, 0, 0, 1);
}

TEST(each_interleaved_format_sets_its_arrays) {
    /* Table 2.5, in the order of the formats' names: sizes, then byte offsets. */
    static const struct {
        int texture, color, normal, vertex, color_at, normal_at, vertex_at, stride;
    } formats[] = {
        {0, 0, 0, 2, 0, 0, 0, 8},    {0, 0, 0, 3, 0, 0, 0, 12},    {0, 4, 0, 2, 0, 0, 4, 12},
        {0, 4, 0, 3, 0, 0, 4, 16},   {0, 3, 0, 3, 0, 0, 12, 24},   {0, 0, 3, 3, 0, 0, 12, 24},
        {0, 4, 3, 3, 0, 16, 28, 40}, {2, 0, 0, 3, 0, 0, 8, 20},    {4, 0, 0, 4, 0, 0, 16, 32},
        {2, 4, 0, 3, 8, 0, 12, 24},  {2, 3, 0, 3, 8, 0, 20, 32},   {2, 0, 3, 3, 0, 8, 20, 32},
        {2, 4, 3, 3, 8, 24, 36, 48}, {4, 4, 3, 4, 16, 32, 44, 60},
    };
    char base[64];
    void *vertex, *color, *normal;
    FOR_EACH(each, formats) {
        describe_case("format %d", (int)(each - formats));
        glEnableClientState(GL_EDGE_FLAG_ARRAY);
        glInterleavedArrays(GL_V2F + (each - formats), 0, base);
        glGetPointerv(GL_VERTEX_ARRAY_POINTER, &vertex);
        glGetPointerv(GL_COLOR_ARRAY_POINTER, &color);
        glGetPointerv(GL_NORMAL_ARRAY_POINTER, &normal);
        CHECK_STATE(GL_EDGE_FLAG_ARRAY, 0);
        CHECK_STATE(GL_TEXTURE_COORD_ARRAY, each->texture > 0);
        CHECK_STATE(GL_COLOR_ARRAY, each->color > 0);
        CHECK_STATE(GL_NORMAL_ARRAY, each->normal > 0);
        CHECK_STATE(GL_VERTEX_ARRAY_SIZE, each->vertex);
        CHECK_STATE(GL_VERTEX_ARRAY_STRIDE, each->stride);
        CHECK(vertex == base + each->vertex_at);
        CHECK(!each->color || (color == base + each->color_at && get_integer(GL_COLOR_ARRAY_SIZE) == each->color));
        CHECK(!each->normal || normal == base + each->normal_at);
        CHECK(!each->texture || get_integer(GL_TEXTURE_COORD_ARRAY_SIZE) == each->texture);
    }
}

TEST(arrays_keep_the_buffer_of_their_moment_and_draws_its_contents) {
    use_four_points();
    GLuint buffer = new_buffer(GL_ARRAY_BUFFER, sizeof centres, centres);
    glVertexPointer(2, GL_FLOAT, 0, (void *)8);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, 3, BYTES(1, 0, 2));
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, (void *)1);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferSubData(GL_ARRAY_BUFFER, 8, 8, centres);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PICTURE(0, 0, "rr.b");
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
}

TEST(a_list_copies_the_arrays_when_it_is_compiled) {
    GLfloat positions[8];
    GLubyte indices[] = {3};
    memcpy(positions, centres, sizeof positions);
    use_four_points();
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, 1);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, indices);
    glBegin(GL_POINTS);
    glArrayElement(1);
    glEnd();
    glEndList();
    memset(positions, 0, sizeof positions);
    indices[0] = 2;
    glDisableClientState(GL_COLOR_ARRAY);
    CHECK_EQUAL(count_drawn(), 0);
    glCallList(1);
    CHECK_PICTURE(0, 0, "rg.y");
}

TEST(many_scattered_elements_are_each_drawn_once) {
    static GLfloat positions[SIDE * SIDE][2];
    static GLushort indices[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) {
        positions[i][0] = i % SIDE + 0.5f, positions[i][1] = i / SIDE + 0.5f;
        indices[i] = i * 1237 % (SIDE * SIDE);
    }
    use_window_coordinates();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glInterleavedArrays(GL_V2F, 0, positions);
    glDrawElements(GL_POINTS, SIDE * SIDE, GL_UNSIGNED_SHORT, indices);
    CHECK_EQUAL(count_pixels(WHITE), SIDE * SIDE);
}

TEST(array_errors) {
    use_four_points();
    CHECK_ERROR(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glVertexPointer(2, GL_UNSIGNED_BYTE, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glColorPointer(2, GL_FLOAT, 0, NULL));
    CHECK_ERROR(GL_INVALID_VALUE, glNormalPointer(GL_FLOAT, -1, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glFogCoordPointer(GL_INT, 0, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glEnableClientState(GL_LIGHTING));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawArrays(GL_POINTS, 0, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawArrays(NOT_AN_ENUM, 0, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawElements(GL_POINTS, 1, GL_FLOAT, centres));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawRangeElements(GL_POINTS, 1, 0, 1, GL_UNSIGNED_BYTE, BYTES(0)));
    glDisableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 4);
    CHECK_EQUAL(count_drawn(), 0);
}
