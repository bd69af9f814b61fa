/* Display lists (section 5.4). */
#include "harness.h"

#define COMPILE(list, ...) (glNewList(list, GL_COMPILE), __VA_ARGS__, glEndList())

TEST(names_come_in_unused_runs) {
    COMPILE(2, glFlush());
    GLuint first = glGenLists(3);
    CHECK(first > 2 && glIsList(first) && glIsList(first + 2) && !glIsList(0));
    glDeleteLists(first + 1, INT_MAX);
    CHECK(glIsList(first) && !glIsList(first + 1) && glIsList(2));
    CHECK_EQUAL(glGenLists(0), 0);
    CHECK_ERROR(GL_INVALID_VALUE, glGenLists(-1));
    CHECK_ERROR(GL_INVALID_VALUE, glDeleteLists(1, -1));
}

TEST(a_list_is_replaced_when_its_definition_ends) {
    COMPILE(1, glLineWidth(2));
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    CHECK_STATE(GL_LIST_INDEX, 1);
    CHECK_STATE(GL_LIST_MODE, GL_COMPILE_AND_EXECUTE);
    glPointSize(3);
    glCallList(1);
    glEndList();
    CHECK_STATE(GL_POINT_SIZE, 3);
    CHECK_STATE(GL_LINE_WIDTH, 2);
    CHECK_STATE(GL_LIST_INDEX, 0);
}

TEST(list_errors) {
    CHECK_ERROR(GL_INVALID_VALUE, glNewList(0, GL_COMPILE));
    CHECK_ERROR(GL_INVALID_ENUM, glNewList(1, GL_RENDER));
    CHECK_ERROR(GL_INVALID_OPERATION, glEndList());
    CHECK_ERROR(GL_INVALID_OPERATION, COMPILE(1, glNewList(2, GL_COMPILE)));
    CHECK_ERROR(GL_INVALID_ENUM, glCallLists(1, GL_DOUBLE, DOUBLES(1)));
    CHECK_ERROR(GL_INVALID_VALUE, glCallLists(-1, GL_BYTE, BYTES(1)));
    CHECK_ERROR(GL_NO_ERROR, glCallList(999));
}

TEST(a_compiled_command_raises_its_error_when_it_runs) {
    CHECK_ERROR(GL_NO_ERROR, COMPILE(1, glPixelTransferi(NOT_AN_ENUM, 1), glLineWidth(2)));
    CHECK_ERROR(GL_INVALID_ENUM, glCallList(1));
    CHECK_STATE(GL_LINE_WIDTH, 2);
    CHECK_ERROR(GL_NO_ERROR, COMPILE(1, glDrawPixels(-1, 1, GL_RGB, GL_BYTE, BYTES(0))));
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
}

TEST(client_commands_run_at_once_and_are_not_recorded) {
    GLubyte pixel[4] = {0};
    clear_to(RED);
    COMPILE(1, glPixelStorei(GL_PACK_ALIGNMENT, 1), glEnableClientState(GL_NORMAL_ARRAY), glPushClientAttrib(0),
            glBindBuffer(GL_ARRAY_BUFFER, 5), glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel),
            glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 8, 0, GL_RGB, GL_BYTE, NULL));
    CHECK_STATE(GL_PACK_ALIGNMENT, 1);
    CHECK_STATE(GL_NORMAL_ARRAY, 1);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 5);
    CHECK_EQUAL(get_level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 8);
    CHECK_EQUAL(pixel[0], 255);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glCallList(1);
    CHECK_STATE(GL_PACK_ALIGNMENT, 8);
    CHECK_STATE(GL_CLIENT_ATTRIB_STACK_DEPTH, 1);
}

TEST(storage_modes_apply_when_compiled_and_transfer_modes_when_run) {
    GLushort image[2][4] = {{0}, {0, 0x00ff, 0x0000, 0}};
    GLubyte bits[8] = {[4] = 0x04};
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 4);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelTransferf(GL_BLUE_BIAS, 1);
    COMPILE(1, glBitmap(2, 1, 0, 0, 2, 0, bits), glDrawPixels(2, 1, GL_RED, GL_UNSIGNED_SHORT, image));
    memset(image, 0, sizeof image);
    memset(bits, 0, sizeof bits);
    glPopClientAttrib();
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    glPixelTransferf(GL_BLUE_BIAS, 0);
    glPixelTransferf(GL_GREEN_BIAS, 1);
    glPixelTransferf(GL_RED_SCALE, 2);
    glCallList(1);
    CHECK_PICTURE(0, 0, ".#yg");
    CHECK_STATE(GL_UNPACK_SKIP_PIXELS, 3);
}

TEST(offsets_of_each_type_are_added_to_the_base) {
    COMPILE(0x10203, glTranslatef(1, 0, 0));
    glListBase(0x10205);
    glCallLists(2, GL_BYTE, (const GLbyte[]){-2, -2});
    glCallLists(1, GL_SHORT, (const GLshort[]){-2});
    glCallLists(1, GL_INT, INTS(-2));
    glListBase(0x10200);
    glCallLists(2, GL_UNSIGNED_BYTE, BYTES(4, 3));
    glCallLists(1, GL_FLOAT, FLOATS(3.9f));
    glListBase(0x10000);
    glCallLists(1, GL_UNSIGNED_SHORT, (const GLushort[]){0x203});
    glCallLists(1, GL_2_BYTES, BYTES(2, 3));
    glListBase(0);
    glCallLists(1, GL_3_BYTES, BYTES(1, 2, 3));
    glCallLists(1, GL_4_BYTES, BYTES(0, 1, 2, 3));
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 0, 0, 1);
}

TEST(inner_lists_are_found_when_called_and_recursion_ends) {
    COMPILE(1, glCallLists(1, GL_UNSIGNED_BYTE, BYTES(1)));
    COMPILE(5, glTranslatef(1, 0, 0), glCallList(5));
    glListBase(4);
    glCallList(1);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, get_integer(GL_MAX_LIST_NESTING) - 1, 0, 0, 1);
}

TEST(geometry_takes_the_values_it_lacks_from_the_caller_and_leaves_its_own) {
    use_window_coordinates();
    COMPILE(1, glBegin(GL_POINTS), glVertex2f(0.5f, 0.5f), set_color(BLUE), glVertex2f(1.5f, 0.5f), set_color(YELLOW),
            glNormal3f(1, 0, 0), glEnd(), glTranslatef(2, 0, 0));
    CHECK_STATE(GL_CURRENT_COLOR, 1, 1, 1, 1);
    set_color(RED);
    glCallList(1);
    glCallList(1);
    CHECK_PICTURE(0, 0, "rbyb");
    CHECK_STATE(GL_CURRENT_NORMAL, 1, 0, 0);
}

TEST(a_primitive_may_span_several_lists) {
    COMPILE(1, glBegin(GL_TRIANGLES), glVertex2f(-1, -1));
    COMPILE(2, glVertex2f(3, -1));
    COMPILE(3, glEnd());
    glCallList(1);
    glCallList(2);
    glVertex2f(-1, 3);
    glCallList(3);
    CHECK_EQUAL(count_drawn(), SIDE * SIDE);
}

TEST(compiled_geometry_obeys_the_state_of_its_call) {
    use_window_coordinates();
    COMPILE(1, glBegin(GL_QUADS), set_color(RED), glVertex2f(0.5f, 0.5f), glVertex2f(4.5f, 0.5f),
            glVertex2f(4.5f, 4.5f), set_color(GREEN), glVertex2f(0.5f, 4.5f), glEnd());
    glPolygonMode(GL_FRONT, GL_LINE);
    glShadeModel(GL_FLAT);
    glCallList(1);
    CHECK_PICTURE(0, 0, "?ggg?", "g...g", "g...g", "g...g", "?ggg?");
}
