/* Colour-index contexts, whose pixels OSMesa shows as bytes. */
#include "harness.h"

static GLubyte pixels[SIDE * SIDE];

#define INDEX_TEST(name)                                                                                               \
    static void name##_body(void);                                                                                     \
    TEST_WITHOUT_CONTEXT(name) {                                                                                       \
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_COLOR_INDEX, 16, 8, 0, NULL);                            \
        CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));                                       \
        name##_body();                                                                                                 \
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);                                                                        \
        OSMesaDestroyContext(context);                                                                                 \
    }                                                                                                                  \
    static void name##_body(void)

#define CHECK_INDICES(...)                                                                                             \
    do {                                                                                                               \
        glFinish();                                                                                                    \
        CHECK_VALUES(pixels, __VA_ARGS__);                                                                             \
    } while (0)

static void draw_indices(int count, const GLubyte *indices) {
    glDrawPixels(count, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices);
}

INDEX_TEST(the_buffer_holds_indices) {
    CHECK_STATE(GL_INDEX_MODE, 1);
    CHECK_STATE(GL_RGBA_MODE, 0);
    CHECK_STATE(GL_INDEX_BITS, 8);
    CHECK_STATE(GL_RED_BITS, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, BYTES(1, 2, 3)));
    CHECK_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
}

INDEX_TEST(clears_and_fragments_wrap_to_eight_bits_and_obey_the_index_mask) {
    use_window_coordinates();
    glClearIndex(0x1a5);
    clear_all();
    glIndexMask(0x0f);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_indices(1, BYTES(0x33));
    glIndexi(0x177);
    glRecti(1, 0, 2, 1);
    glWindowPos2i(2, 0);
    glBitmap(1, 1, 0, 0, 0, 0, BYTES(0x80));
    CHECK_INDICES(0xa3, 0xa7, 0xa7, 0xa5);
    glClearIndex(0);
    clear_all();
    CHECK_INDICES(0xa0);
}

INDEX_TEST(the_index_logic_operation_applies_and_the_colour_operations_do_not) {
    draw_indices(2, BYTES(0x0f, 0x33));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glLogicOp(GL_XOR);
    glEnable(GL_COLOR_LOGIC_OP);
    draw_indices(1, BYTES(0x55));
    glEnable(GL_INDEX_LOGIC_OP);
    draw_indices(2, BYTES(0xff, 0xff));
    CHECK_INDICES(0xaa, 0xcc);
}

INDEX_TEST(indices_are_shifted_offset_and_mapped_when_drawn_copied_and_read) {
    GLushort read;
    glPixelMapfv(GL_PIXEL_MAP_I_TO_I, 4, FLOATS(10, 21, 300, 43));
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    draw_indices(2, BYTES(2, 200));
    CHECK_INDICES(5, 401 - 256);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glWindowPos2i(2, 0);
    draw_indices(1, BYTES(2));
    CHECK_INDICES(5, 43, 21);
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, &read);
    CHECK_EQUAL(read, 300);
}

INDEX_TEST(reading_colours_goes_through_the_index_maps) {
    GLubyte colors[8], bits = 0;
    draw_indices(2, BYTES(4, 7));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, FLOATS(1, 0));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 4, FLOATS(0, 0, 0, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, FLOATS(1));
    glPixelTransferf(GL_RED_SCALE, 0);
    glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, colors);
    CHECK_SAME_BYTES(colors, PICTURE("rb"), 8);
    glReadPixels(0, 0, 2, 1, GL_COLOR_INDEX, GL_BITMAP, &bits);
    CHECK_EQUAL(bits, 0x40);
}

INDEX_TEST(indices_are_interpolated_and_fogged) {
    use_window_coordinates();
    glBegin(GL_QUADS);
    glIndexi(99), glVertex2i(0, 1), glVertex2i(0, 0);
    glIndexi(107), glVertex2i(4, 0), glVertex2i(4, 1);
    glEnd();
    CHECK_INDICES(100, 102, 104, 106);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_INDEX, 40);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.25f);
    glRecti(0, 0, 1, 1);
    CHECK_INDICES(117);
}

INDEX_TEST(lighting_moves_along_the_materials_ramp) {
    GLfloat values[5];
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, FLOATS(10, 110, 210));
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(0, 0, 0, 1));
    fill_viewport(0);
    CHECK_INDICES(10 + 30);
    glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(0, 1, 0, 1));
    glRasterPos2i(0, 0);
    CHECK_STATE(GL_CURRENT_RASTER_INDEX, 10 + 30 * 0.41 + 0.59 * 200);
    glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(9, 9, 9, 1));
    glFeedbackBuffer(COUNT(values), GL_3D_COLOR, values);
    glRenderMode(GL_FEEDBACK);
    draw_point(0, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 5);
    CHECK_NEAR(values[4], 210, 1e-3);
}
