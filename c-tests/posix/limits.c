/* The stated limits hold, and huge arguments cost what their visible pixels cost: otherwise these tests time out. */
#include "harness.h"

enum { LARGEST = 16384 };

TEST(sizes_work_up_to_the_limit_and_change_nothing_past_it) {
    CHECK_STATE(GL_MAX_TEXTURE_SIZE, LARGEST);
    CHECK_STATE(GL_MAX_RENDERBUFFER_SIZE, LARGEST);
    CHECK_STATE(GL_MAX_VIEWPORT_DIMS, LARGEST, LARGEST);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    const GLsizei widths[] = {LARGEST, LARGEST + 1, INT_MAX};
    FOR_EACH(width, widths) {
        GLenum error = *width > LARGEST ? GL_INVALID_VALUE : GL_NO_ERROR;
        CHECK_ERROR(error, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, *width, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
        CHECK_ERROR(error, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, *width, 2, 0));
        CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), LARGEST);
        CHECK_ERROR(error, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, *width, 2));
        CHECK_EQUAL(get_parameter(glGetRenderbufferParameteriv, GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH), LARGEST);
        glViewport(0, 0, *width, *width);
        CHECK_STATE(GL_VIEWPORT, 0, 0, LARGEST, LARGEST);
    }
    fill_viewport(0);
    CHECK_EQUAL(count_pixels(WHITE), SIDE * SIDE);
}

TEST(a_volume_that_no_memory_holds_is_refused) {
    GLint side = get_integer(GL_MAX_3D_TEXTURE_SIZE);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, side, side, side, 0, GL_RGBA, GL_BYTE, NULL));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_WIDTH), 0);
}

TEST(a_list_does_not_read_blocks_that_no_texture_can_hold) {
    enum { FORMAT = GL_COMPRESSED_RGBA_S3TC_DXT5_EXT };
    glNewList(1, GL_COMPILE);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, FORMAT, 1, 1 << 28, 0, 1 << 30, allocate_guarded(16, GUARD_AFTER));
    glEndList();
    CHECK_ERROR(GL_INVALID_VALUE, glCallList(1));
}

static void draw_huge_point(void) { draw_point(0, 0); }
static void draw_huge_line(void) { draw_line(-1e9f, 0, 1e9f, 0); }
static void draw_huge_rectangle(void) { glRectf(-1e9f, -1e9f, 1e9f, 1e9f); }

static void draw_zoomed_pixel(void) {
    glWindowPos2i(-1000000, -1000000);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("#r"));
}

TEST(huge_shapes_fill_the_window) {
    void (*const shapes[])(void) = {draw_huge_point, draw_huge_line, draw_huge_rectangle, draw_zoomed_pixel};
    glPointSize(1e30f);
    glLineWidth(1e30f);
    glPixelZoom(1e9f, 1e9f);
    for (int smooth = 0; smooth < 2; smooth++) {
        FOR_EACH(shape, shapes) {
            describe_case("shape %d, smooth %d", (int)(shape - shapes), smooth);
            clear_all();
            for (int i = 0; i < 20; i++) (*shape)();
            CHECK_EQUAL(count_drawn(), SIDE * SIDE);
        }
        glEnable(GL_POINT_SMOOTH);
        glEnable(GL_LINE_SMOOTH);
        glEnable(GL_LINE_STIPPLE);
    }
}

TEST(a_huge_copy_moves_the_pixels_that_exist) {
    DRAW_PICTURE(0, 0, "g");
    glWindowPos2i(5, 5);
    glCopyPixels(0, 0, INT_MAX, INT_MAX, GL_COLOR);
    CHECK_PIXEL(5, 5, GREEN);
}

TEST(a_list_that_calls_itself_twice_ends) {
    glNewList(1, GL_COMPILE);
    glLineWidth(5);
    glCallList(1);
    glCallList(1);
    glEndList();
    glCallList(1);
    CHECK_STATE(GL_LINE_WIDTH, 5);
}

TEST(no_part_of_a_null_interleaved_array_is_read) {
    glInterleavedArrays(GL_C4UB_V2F, 0, NULL);
    glDisableClientState(GL_COLOR_ARRAY);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
}
