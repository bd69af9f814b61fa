/* No command touches a byte outside the client's image, which ends with its last pixel and not with a row's padding.
 * Each image here lies against an inaccessible page. */
#include "harness.h"

static void check_colour_image(const Format *format, const Type *type) {
    static const int widths[] = {1, 3, 5, 11, 16, 17, 33, 63};
    enum { HEIGHT = 2, ROOM = 4096 };
    static GLubyte *pages[2];
    for (GuardSide side = GUARD_AFTER; side <= GUARD_BEFORE; side++)
        FOR_EACH(width, widths) {
            int row = *width * pixel_size(format, type), size = (row + 7) / 8 * 8 + row;
            if (!pages[side]) pages[side] = allocate_guarded(ROOM, side);
            GLubyte *image = pages[side] + (side == GUARD_AFTER ? ROOM - size : 0);
            glReadPixels(0, 0, *width, HEIGHT, format->name, type->name, image);
            glDrawPixels(*width, HEIGHT, format->name, type->name, image);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, *width, HEIGHT, 0, format->name, type->name, image);
            CHECK_ERROR(GL_NO_ERROR, glGetTexImage(GL_TEXTURE_2D, 0, format->name, type->name, image));
        }
}

static void align_rows_to_eight(void) {
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
}

TEST(every_colour_layout_stays_inside) {
    align_rows_to_eight();
    for_each_layout(check_colour_image);
}

TEST(every_colour_layout_stays_inside_when_swapped_scaled_and_zoomed) {
    align_rows_to_eight();
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glPixelZoom(1.5f, 2);
    for_each_layout(check_colour_image);
}

TEST(depth_and_stencil_images_stay_inside) {
    static const GLenum formats[] = {GL_DEPTH_COMPONENT, GL_STENCIL_INDEX};
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(format, formats)
        FOR_EACH(type, color_types) {
            if (is_packed(type) || type->name == GL_HALF_FLOAT_ARB) continue;
            void *image = allocate_guarded((13 * type->size + 3) / 4 * 4 + 13 * type->size, GUARD_AFTER);
            CHECK_ERROR(GL_NO_ERROR, glReadPixels(0, 0, 13, 2, *format, type->name, image));
            CHECK_ERROR(GL_NO_ERROR, glDrawPixels(13, 2, *format, type->name, image));
        }
}

TEST(skipped_rows_and_pixels_are_never_touched) {
    GLubyte *image = (GLubyte *)allocate_guarded(3, GUARD_BEFORE) - (2 * 24 + 3 * 3);
    glPixelStorei(GL_PACK_ROW_LENGTH, 8);
    glPixelStorei(GL_PACK_SKIP_ROWS, 2);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 3);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    clear_to(YELLOW);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, image);
    clear_all();
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, image);
    CHECK_PIXEL(0, 0, YELLOW);
}

TEST(bit_images_end_with_the_byte_of_their_last_bit) {
    for (int skip = 0; skip < 9; skip += 4)
        for (int width = 1; width < 40; width += 3) {
            GLubyte *bits = allocate_guarded(8 + (skip + width + 7) / 8, GUARD_AFTER);
            glPixelStorei(GL_PACK_ROW_LENGTH, 64);
            glPixelStorei(GL_UNPACK_ROW_LENGTH, 64);
            glPixelStorei(GL_PACK_SKIP_PIXELS, skip);
            glPixelStorei(GL_UNPACK_SKIP_PIXELS, skip);
            glReadPixels(0, 0, width, 2, GL_STENCIL_INDEX, GL_BITMAP, bits);
            glDrawPixels(width, 2, GL_COLOR_INDEX, GL_BITMAP, bits);
            CHECK_ERROR(GL_NO_ERROR, glBitmap(width, 2, 0, 0, 0, 0, bits));
        }
}

TEST(stipples_volumes_and_lists_stay_inside) {
    align_rows_to_eight();
    void *stipple = allocate_guarded(31 * 8 + 4, GUARD_AFTER), *volume = allocate_guarded(3 * 8 + 3, GUARD_AFTER);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glPolygonStipple(stipple);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, volume);
    glDrawPixels(1, 4, GL_RGB, GL_UNSIGNED_BYTE, volume);
    glEndList();
    glGetPolygonStipple(stipple);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGB, GL_UNSIGNED_BYTE, volume);
    CHECK_EQUAL(count_pixels(BLACK), 4);
}

TEST(tables_and_filters_stay_inside) {
    void *pair = allocate_guarded(6, GUARD_AFTER), *square = allocate_guarded(8 + 6, GUARD_AFTER);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_RGB, GL_UNSIGNED_BYTE, pair);
    glGetColorTable(GL_COLOR_TABLE, GL_RGB, GL_UNSIGNED_BYTE, pair);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, square);
    glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGB, GL_UNSIGNED_BYTE, square);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, pair, pair);
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_RGB, GL_UNSIGNED_BYTE, pair, pair, NULL);
    glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_FALSE);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGB, GL_UNSIGNED_BYTE, pair);
    CHECK_ERROR(GL_NO_ERROR, glGetMinmax(GL_MINMAX, GL_FALSE, GL_RGB, GL_UNSIGNED_BYTE, pair));
}

TEST(vertex_arrays_end_with_their_last_element) {
    GLfloat *vertices = allocate_guarded(3 * 2 * sizeof *vertices, GUARD_AFTER);
    GLubyte *colors = allocate_guarded(3 * 3, GUARD_AFTER), *indices = allocate_guarded(3, GUARD_AFTER);
    memcpy(vertices, FLOATS(-1, -1, 3, -1, -1, 3), 6 * sizeof *vertices);
    memcpy(indices, BYTES(2, 0, 1), 3);
    glVertexPointer(2, GL_FLOAT, 0, vertices);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
    CHECK_EQUAL(count_pixels(BLACK), SIDE * SIDE);
}
