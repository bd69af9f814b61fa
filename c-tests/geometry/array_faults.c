/* Arrays that are unused, too short or unreadable. */
#include "harness.h"

static const GLfloat centres[] = {0.5f, 0.5f, 1.5f, 0.5f, 2.5f, 0.5f, 3.5f, 0.5f};

static void use_four_points(void) {
    use_window_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, centres);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static void point_the_other_arrays_at(const void *start) {
    glNormalPointer(GL_FLOAT, 0, start);
    glTexCoordPointer(2, GL_FLOAT, 0, start);
    glSecondaryColorPointer(3, GL_FLOAT, 0, start);
    glFogCoordPointer(GL_FLOAT, 0, start);
    glIndexPointer(GL_FLOAT, 0, start);
    glEdgeFlagPointer(0, start);
    static const GLenum arrays[] = {GL_NORMAL_ARRAY,    GL_TEXTURE_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY,
                                    GL_FOG_COORD_ARRAY, GL_INDEX_ARRAY,         GL_EDGE_FLAG_ARRAY};
    FOR_EACH(array, arrays) glEnableClientState(*array);
}

static void check_both_draws_work(void) {
    clear_all();
    glDrawArrays(GL_POINTS, 0, 2);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, BYTES(3));
    CHECK_PICTURE(0, 0, "##.#");
}

TEST(an_array_that_the_state_does_not_use_is_not_read) {
    use_four_points();
    point_the_other_arrays_at(NULL);
    check_both_draws_work();
    point_the_other_arrays_at((char *)allocate_guarded(4, GUARD_AFTER) + 4);
    check_both_draws_work();
    new_buffer(GL_ARRAY_BUFFER, 1, NULL);
    point_the_other_arrays_at(NULL);
    glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    check_both_draws_work();
}

TEST(colours_are_not_read_when_lighting_ignores_them) {
    use_four_points();
    glColorPointer(4, GL_FLOAT, 0, (char *)allocate_guarded(4, GUARD_AFTER) + 4);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(1, 1, 1, 1));
    check_both_draws_work();
}

TEST(a_list_and_an_array_element_pass_over_arrays_that_were_never_given) {
    use_four_points();
    point_the_other_arrays_at(NULL);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_POINTS, 0, 2);
    glEndList();
    glBegin(GL_POINTS);
    glArrayElement(3);
    glEnd();
    CHECK_PICTURE(0, 0, "##.#");
}

TEST(an_index_past_the_end_spoils_only_its_own_primitive) {
    static const GLfloat corners[] = {0, 0, 2, 0, 0, 2, 2, 0, 4, 0, 2, 2, 4, 0, 6, 0, 4, 2};
    use_window_coordinates();
    new_buffer(GL_ARRAY_BUFFER, sizeof corners, corners);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    FOR_EACH(wild, ((const GLuint[]){9, 1000000, UINT_MAX})) {
        clear_all();
        glDrawElements(GL_TRIANGLES, 9, GL_UNSIGNED_INT, (const GLuint[]){0, 1, 2, 3, *wild, 5, 6, 7, 8});
        CHECK_PICTURE(0, 0, "#?..#?");
    }
    clear_all();
    glDrawArrays(GL_TRIANGLES, 3, INT_MAX);
    CHECK_PICTURE(0, 0, "..#?#?");
    clear_all();
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, 5, BYTES(6, 7, 8, 0, 1));
    glDrawElements(GL_TRIANGLES, 600, GL_UNSIGNED_BYTE, NULL);
    CHECK_PICTURE(0, 0, "....#?");
}

TEST(a_colour_past_the_end_is_black) {
    use_four_points();
    new_buffer(GL_ARRAY_BUFFER, 11, PICTURE("rgb"));
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_POINTS, 0, 4);
    CHECK_PICTURE(0, 0, "rgkk");
}

TEST(a_draw_that_fails_draws_nothing) {
    use_four_points();
    glDrawArrays(GL_POINTS, 0, 4);
    clear_all();
    glEnableClientState(GL_COLOR_ARRAY);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 4));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, BYTES(0, 1)));
    new_buffer(GL_ARRAY_BUFFER, 16, PICTURE("rgby"));
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glMultiDrawArrays(GL_POINTS, INTS(0, 2), INTS(2, 2), 2));
    glUnmapBuffer(GL_ARRAY_BUFFER);
    const void *starts[] = {BYTES(1), NULL};
    CHECK_ERROR(GL_INVALID_VALUE, glMultiDrawElements(GL_POINTS, INTS(1, 1), GL_UNSIGNED_BYTE, starts, 2));
    CHECK_EQUAL(count_drawn(), 0);
    glDrawArrays(GL_POINTS, 2, 1);
    CHECK_PICTURE(0, 0, "..b.");
}
