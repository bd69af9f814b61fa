/* One-bit images: glBitmap, polygon stipples, and indices of type GL_BITMAP (sections 3.5.2, 3.6.4, 3.7). */
#include "harness.h"

static int bit_of(const GLubyte *row, int index, bool lsb_first) {
    return row[index / 8] >> (lsb_first ? index % 8 : 7 - index % 8) & 1;
}

TEST(a_bitmap_paints_its_ones_in_the_raster_colour) {
    clear_to(BLUE);
    set_color(RED);
    glWindowPos2i(0, 0);
    set_color(GREEN);
    glPixelZoom(3, 3);
    glPixelTransferf(GL_RED_SCALE, 0);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glBitmap(3, 2, 0, 0, 0, 0, BYTES(0xbf, 0, 0, 0, 0x5f));
    CHECK_PICTURE(0, 0, "bbbb", "brbb", "rbrb");
}

TEST(a_bitmap_starts_at_the_floor_of_its_origin_and_moves_the_raster_position) {
    glWindowPos2f(3.25f, 2.75f);
    glBitmap(1, 1, 1.5f, -0.25f, 2.5f, -1, BYTES(0x80));
    CHECK_PIXEL(1, 3, WHITE);
    CHECK_EQUAL(count_drawn(), 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 5.75, 1.75, 0, 1);
}

TEST(an_empty_bitmap_moves_a_valid_position_off_screen) {
    glRasterPos2f(-1, -1);
    glBitmap(0, 0, 0, 0, -2, -1, NULL);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, -2, -1, 0.5, 1);
    glBitmap(5, 2, 0, 0, 0, 0, BYTES(0xff, 0, 0, 0, 0xe8));
    CHECK_PICTURE(0, 0, "....", "#.#.");
}

TEST(a_bitmap_is_textured_at_the_raster_coordinate) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("rg"));
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0.75f, 0);
    glWindowPos2i(0, 0);
    glTexCoord2f(0.25f, 0);
    glBitmap(2, 1, 0, 0, 0, 0, BYTES(0xc0));
    CHECK_PICTURE(0, 0, "gg");
}

enum { BITS = 32, ROW_LENGTH = 50, SKIP_ROWS = 2, MOST_BYTES = 8 * (BITS + SKIP_ROWS) };

/* Sends random bits to `draw` under many storage modes. `look` must then find each bit at its place. */
static void check_unpacking(void (*draw)(const GLubyte *), int (*look)(int x, int y)) {
    GLubyte bytes[MOST_BYTES];
    glPixelStorei(GL_UNPACK_ROW_LENGTH, ROW_LENGTH);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, SKIP_ROWS);
    for (int skip = 0; skip < 12; skip++) {
        bool lsb_first = skip % 2, padded = skip % 3;
        describe_case("skipping %d", skip);
        fill_random(bytes, sizeof bytes);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, skip);
        glPixelStorei(GL_UNPACK_LSB_FIRST, lsb_first);
        glPixelStorei(GL_UNPACK_ALIGNMENT, padded ? 4 : 1);
        clear_all();
        draw(bytes);
        for (int y = 0; y < BITS; y += 5) {
            const GLubyte *row = bytes + (SKIP_ROWS + y) * (padded ? 8 : 7);
            for (int x = 0; x < BITS; x++) CHECK_EQUAL(look(x, y), bit_of(row, skip + x, lsb_first));
        }
    }
}

static int is_red_at(int x, int y) { return pixel_at(x, y) >> 31; }
static void draw_bitmap(const GLubyte *bits) { glBitmap(BITS, BITS, 0, 0, 0, 0, bits); }
static void draw_indices(const GLubyte *bits) { glDrawPixels(BITS, BITS, GL_COLOR_INDEX, GL_BITMAP, bits); }
static void draw_stencil(const GLubyte *bits) { glDrawPixels(BITS, BITS, GL_STENCIL_INDEX, GL_BITMAP, bits); }

static void draw_stippled(const GLubyte *bits) {
    glPolygonStipple(bits);
    glEnable(GL_POLYGON_STIPPLE);
    fill_viewport(0);
}

TEST(bitmaps_obey_the_storage_modes) { check_unpacking(draw_bitmap, is_red_at); }
TEST(stipples_obey_the_storage_modes) { check_unpacking(draw_stippled, is_red_at); }
TEST(stencil_bits_obey_the_storage_modes) { check_unpacking(draw_stencil, stencil_at); }

TEST(colour_index_bits_obey_the_storage_modes) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, FLOATS(0, 1));
    check_unpacking(draw_indices, is_red_at);
}

/* `fetch` must return `pattern` under many storage modes, and change no bit around it. */
static void check_packing(const GLubyte pattern[BITS * 4], void (*fetch)(GLubyte *)) {
    GLubyte before[MOST_BYTES], after[MOST_BYTES];
    glPixelStorei(GL_PACK_ROW_LENGTH, ROW_LENGTH);
    glPixelStorei(GL_PACK_SKIP_ROWS, SKIP_ROWS);
    for (int skip = 0; skip < 12; skip++) {
        bool lsb_first = skip % 2;
        describe_case("skipping %d", skip);
        fill_random(before, sizeof before);
        memcpy(after, before, sizeof after);
        glPixelStorei(GL_PACK_SKIP_PIXELS, skip);
        glPixelStorei(GL_PACK_LSB_FIRST, lsb_first);
        fetch(after);
        for (int bit = 0; bit < 8 * MOST_BYTES; bit++) {
            int x = bit % 64 - skip, y = bit / 64 - SKIP_ROWS;
            bool inside = x >= 0 && x < BITS && y >= 0;
            CHECK_EQUAL(bit_of(after, bit, lsb_first),
                        inside ? bit_of(pattern + 4 * y, x, false) : bit_of(before, bit, lsb_first));
        }
    }
}

static void fetch_stipple(GLubyte *bits) { glGetPolygonStipple(bits); }
static void fetch_stencil(GLubyte *bits) { glReadPixels(0, 0, BITS, BITS, GL_STENCIL_INDEX, GL_BITMAP, bits); }

TEST(the_stipple_is_packed_bit_by_bit) {
    GLubyte pattern[BITS * 4];
    memset(pattern, 0xff, sizeof pattern);
    check_packing(pattern, fetch_stipple);
    fill_random(pattern, sizeof pattern);
    glPolygonStipple(pattern);
    check_packing(pattern, fetch_stipple);
}

TEST(the_lowest_stencil_bit_is_packed_bit_by_bit) {
    GLubyte pattern[BITS * 4], values[BITS * BITS];
    fill_random(pattern, sizeof pattern);
    for (int i = 0; i < COUNT(values); i++) values[i] = 0x42 | bit_of(pattern, i, false);
    glDrawPixels(BITS, BITS, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
    check_packing(pattern, fetch_stencil);
}

TEST(the_stipple_repeats_in_window_coordinates_and_spares_lines) {
    GLubyte pattern[BITS * 4] = {[4] = 0x20};
    glViewport(1, 1, SIDE, SIDE);
    draw_stippled(pattern);
    CHECK_PIXEL(2, 1, WHITE);
    CHECK_PIXEL(34, 33, WHITE);
    CHECK_EQUAL(count_drawn(), 4);
    use_window_coordinates();
    draw_line(0.5f, 8.5f, 10.5f, 8.5f);
    CHECK_EQUAL(count_drawn(), 14);
}
