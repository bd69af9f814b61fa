/* Drawing to the bitmap of a memory device context. */
#include "wgl.h"

/* Rows of this width need padding at every depth below 32. */
enum { WIDTH = SIDE + 1 };

typedef struct {
    HDC dc;
    HBITMAP bitmap;
    HGLRC context;
    BYTE *bytes;
} Canvas;

typedef struct {
    WORD depth;
    DWORD masks[3];
} Layout;

static const Layout layouts[] = {
    {32, {0}}, {32, {0xff, 0xff00, 0xff0000}}, {24, {0}}, {16, {0xf800, 0x7e0, 0x1f}}, {16, {0}}};

/* A negative height is for rows from the top down. */
static Canvas new_dib(Layout layout, int height) {
    struct {
        BITMAPINFOHEADER header;
        DWORD colors[256];
    } info = {.header = {.biSize = sizeof info.header,
                         .biWidth = WIDTH,
                         .biHeight = height,
                         .biPlanes = 1,
                         .biBitCount = layout.depth,
                         .biCompression = layout.masks[0] ? BI_BITFIELDS : BI_RGB}};
    memcpy(info.colors, layout.masks, sizeof layout.masks);
    Canvas canvas = {.dc = CreateCompatibleDC(NULL)};
    canvas.bitmap = CreateDIBSection(NULL, (BITMAPINFO *)&info, DIB_RGB_COLORS, (void **)&canvas.bytes, NULL, 0);
    CHECK(SelectObject(canvas.dc, canvas.bitmap));
    return canvas;
}

static void start(Canvas *canvas, int depth, BYTE type) {
    int format = ChoosePixelFormat(canvas->dc, DESCRIPTOR(PFD_DRAW_TO_BITMAP, .cColorBits = depth, .iPixelType = type));
    canvas->context = start_drawing(canvas->dc, format);
}

static void destroy(Canvas canvas) {
    CHECK(wglDeleteContext(canvas.context));
    DeleteDC(canvas.dc);
    DeleteObject(canvas.bitmap);
}

static void check_drawing_over_what_gdi_left(Canvas canvas, int depth) {
    SetPixel(canvas.dc, WIDTH - 1, 0, GDI_BLUE);
    start(&canvas, depth, PFD_TYPE_RGBA);
    CHECK_STATE(GL_VIEWPORT, 0, 0, WIDTH, SIDE);
    CHECK_PIXEL(WIDTH - 1, SIDE - 1, BLUE);
    DRAW_PICTURE(0, 0, "r", "g");
    glFinish();
    CHECK_EQUAL(GetPixel(canvas.dc, 0, SIDE - 1), GDI_GREEN);
    CHECK_EQUAL(GetPixel(canvas.dc, 0, SIDE - 2), GDI_RED);
    CHECK_EQUAL(GetPixel(canvas.dc, WIDTH - 1, 0), GDI_BLUE);
    destroy(canvas);
}

TEST_WITHOUT_CONTEXT(every_kind_of_bitmap_is_drawn_to_the_right_way_up) {
    FOR_EACH(layout, layouts) {
        for (int height = -SIDE; height <= SIDE; height += 2 * SIDE) {
            describe_case("depth %d, red mask %lx, height %d", layout->depth, layout->masks[0], height);
            check_drawing_over_what_gdi_left(new_dib(*layout, height), layout->depth);
        }
    }
    describe_case("a device-dependent bitmap");
    Canvas canvas = {.dc = CreateCompatibleDC(NULL), .bitmap = CreateBitmap(WIDTH, SIDE, 1, 32, NULL)};
    SelectObject(canvas.dc, canvas.bitmap);
    check_drawing_over_what_gdi_left(canvas, 32);
}

TEST_WITHOUT_CONTEXT(gdi_and_opengl_take_turns_on_a_dib) {
    Canvas canvas = new_dib((Layout){24, {0}}, SIDE);
    start(&canvas, 24, PFD_TYPE_RGBA);
    use_window_coordinates();
    clear_to(RED);
    glFinish();
    SetPixel(canvas.dc, 1, SIDE - 1, GDI_BLUE);
    GdiFlush();
    set_color(GREEN);
    glRectf(0, 0, 1, 1);
    glFinish();
    CHECK_VALUES(canvas.bytes, 0, 255, 0, 255, 0, 0, 0, 0, 255);
    CHECK_EQUAL(canvas.bytes[3 * WIDTH], 0);
    destroy(canvas);
}

TEST_WITHOUT_CONTEXT(colour_indices_are_the_bytes_of_a_dib) {
    Canvas canvas = new_dib((Layout){8, {0}}, -SIDE);
    start(&canvas, 8, PFD_TYPE_COLORINDEX);
    use_window_coordinates();
    glIndexi(77);
    glRectf(1, SIDE - 1, 2, SIDE);
    glFinish();
    CHECK_VALUES(canvas.bytes, 0, 77, 0);
    destroy(canvas);
}

TEST_WITHOUT_CONTEXT(a_bitmap_may_be_deleted_before_its_context) {
    Canvas canvas = new_dib((Layout){32, {0}}, SIDE);
    start(&canvas, 32, PFD_TYPE_RGBA);
    fill_viewport(0);
    CHECK(DeleteDC(canvas.dc) && DeleteObject(canvas.bitmap));
    CHECK(wglDeleteContext(canvas.context));
}

/* Selects the bitmap of another canvas, and deletes the old one. */
static void replace_bitmap(Canvas *canvas, Canvas donor) {
    DeleteDC(donor.dc);
    CHECK(DeleteObject(SelectObject(canvas->dc, donor.bitmap)));
    canvas->bitmap = donor.bitmap;
}

TEST_WITHOUT_CONTEXT(drawing_follows_the_bitmap_that_is_selected) {
    Canvas canvas = new_dib((Layout){32, {0}}, SIDE);
    start(&canvas, 32, PFD_TYPE_RGBA);
    use_window_coordinates();
    FOR_EACH(layout, layouts) {
        describe_case("depth %d, red mask %lx", layout->depth, layout->masks[0]);
        /* This is never flushed, and belongs to the old bitmap. */
        clear_to(RED);
        replace_bitmap(&canvas, new_dib(*layout, SIDE));
        SetPixel(canvas.dc, 1, SIDE - 1, GDI_BLUE);
        set_color(GREEN);
        glRectf(0, 0, 1, 1);
        glFinish();
        CHECK_EQUAL(GetPixel(canvas.dc, 0, SIDE - 1), GDI_GREEN);
        CHECK_EQUAL(GetPixel(canvas.dc, 1, SIDE - 1), GDI_BLUE);
        CHECK_EQUAL(GetPixel(canvas.dc, 2, SIDE - 1), 0);
    }
    replace_bitmap(&canvas, new_dib((Layout){32, {0}}, 2 * SIDE));
    SetPixel(canvas.dc, 0, 0, GDI_BLUE);
    CHECK_PIXEL(0, 2 * SIDE - 1, BLUE);
    destroy(canvas);
}

TEST_WITHOUT_CONTEXT(a_bitmap_that_is_no_longer_selected_is_not_touched) {
    Canvas canvas = new_dib((Layout){32, {0}}, SIDE);
    start(&canvas, 32, PFD_TYPE_RGBA);
    clear_to(RED);
    HBITMAP next = CreateBitmap(WIDTH, SIDE, 1, 32, NULL), old = SelectObject(canvas.dc, next);
    glFinish();
    CHECK_VALUES(canvas.bytes, 0, 0, 0, 0);
    DeleteObject(old);
    canvas.bitmap = next;
    destroy(canvas);
}
