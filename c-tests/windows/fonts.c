/* wglUseFontBitmaps and wglUseFontOutlines, against the text that GDI draws. */
#include "wgl.h"

enum { BASE = 1000, LEFT = 6, BASELINE = 20, EM = 32 };
static const WCHAR TEXT_TO_DRAW[] = L"g\u00c9 j";

static HFONT select_scalable_font(HDC dc, int em, BOOL italic) {
    HFONT font = CreateFontA(-em, 0, 0, 0, FW_NORMAL, italic, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0,
                             NONANTIALIASED_QUALITY, 0, "Tahoma");
    SelectObject(dc, font);
    return font;
}

static void call_lists(void) {
    glListBase(BASE);
    glCallLists(COUNT(TEXT_TO_DRAW) - 1, GL_UNSIGNED_SHORT, TEXT_TO_DRAW);
}

/* Counts the pixels that GDI's text covers in the font of `dc`, and those where the read buffer disagrees. */
static void compare_with_gdi(HDC dc, int *covered, int *different) {
    HDC memory = CreateCompatibleDC(dc);
    HBITMAP bitmap = CreateBitmap(SIDE, SIDE, 1, 1, NULL);
    SelectObject(memory, bitmap);
    SelectObject(memory, GetCurrentObject(dc, OBJ_FONT));
    PatBlt(memory, 0, 0, SIDE, SIDE, WHITENESS);
    SetBkMode(memory, TRANSPARENT);
    SetTextAlign(memory, TA_BASELINE);
    /* Within a string, Wine does not always advance by the width that it reports. */
    for (int i = 0, x = LEFT, width; TEXT_TO_DRAW[i]; i++, x += width) {
        TextOutW(memory, x, SIDE - BASELINE, &TEXT_TO_DRAW[i], 1);
        CHECK(GetCharWidth32W(memory, TEXT_TO_DRAW[i], TEXT_TO_DRAW[i], &width));
    }
    *covered = *different = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        bool is_ink = GetPixel(memory, i % SIDE, SIDE - 1 - i / SIDE) == RGB(0, 0, 0);
        *covered += is_ink;
        *different += is_ink != (pixel_at(i % SIDE, i / SIDE) == WHITE);
    }
    DeleteDC(memory);
    DeleteObject(bitmap);
}

static void check_bitmaps(HDC dc, __typeof__(wglUseFontBitmapsA) use_font) {
    int covered, different;
    describe_case("%s", GetCurrentObject(dc, OBJ_FONT) == GetStockObject(SYSTEM_FONT) ? "the system font" : "Tahoma");
    glDeleteLists(BASE, 256);
    CHECK(use_font(dc, 0, 256, BASE));
    clear_all();
    glWindowPos2i(LEFT, BASELINE);
    call_lists();
    compare_with_gdi(dc, &covered, &different);
    CHECK(covered > 20);
    CHECK_EQUAL(different, 0);
}

TEST(bitmap_lists_draw_what_gdi_draws_and_leave_the_storage_modes) {
    HDC dc = wglGetCurrentDC();
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    SelectObject(dc, GetStockObject(SYSTEM_FONT));
    check_bitmaps(dc, wglUseFontBitmapsA);
    HFONT font = select_scalable_font(dc, EM, TRUE);
    check_bitmaps(dc, wglUseFontBitmapsA);
    check_bitmaps(dc, wglUseFontBitmapsW);
    CHECK_STATE(GL_UNPACK_SKIP_ROWS, 3);
    DeleteObject(font);
}

TEST(outline_lists_cover_what_gdi_draws_but_for_the_edges) {
    HDC dc = wglGetCurrentDC();
    HFONT font = select_scalable_font(dc, EM, FALSE);
    GLYPHMETRICSFLOAT metrics[256];
    int covered, different;
    CHECK(wglUseFontOutlinesW(dc, 0, 256, BASE, 0, 0, WGL_FONT_POLYGONS, metrics));
    use_window_coordinates();
    glTranslatef(LEFT, BASELINE, 0);
    glScalef(EM, EM, 1);
    glEnable(GL_CULL_FACE);
    call_lists();
    compare_with_gdi(dc, &covered, &different);
    CHECK(covered > 200 && different < covered / 2);

    GLYPHMETRICS hinted;
    GetGlyphOutlineW(dc, 'g', GGO_METRICS, &hinted, 0, NULL, &(MAT2){.eM11 = {0, 1}, .eM22 = {0, 1}});
    CHECK_NEAR(metrics['g'].gmfCellIncX * EM, hinted.gmCellIncX, 1);
    CHECK_NEAR(metrics['g'].gmfBlackBoxY * EM, hinted.gmBlackBoxY, 2);
    CHECK_NEAR(metrics['g'].gmfptGlyphOrigin.y * EM, hinted.gmptGlyphOrigin.y, 1);
    DeleteObject(font);
}

/* Draws the letter O with its middle at the middle of the viewport, turned about the vertical. */
static void draw_ring(const GLYPHMETRICSFLOAT *metrics, float degrees) {
    clear_all();
    glLoadIdentity();
    glRotatef(degrees, 0, 1, 0);
    glScalef(2, 2, 2);
    glTranslatef(-metrics->gmfptGlyphOrigin.x - metrics->gmfBlackBoxX / 2,
                 -metrics->gmfptGlyphOrigin.y + metrics->gmfBlackBoxY / 2, 0);
    glCallList(BASE);
}

TEST(an_extruded_character_is_a_solid_that_faces_outwards) {
    HDC dc = wglGetCurrentDC();
    HFONT font = select_scalable_font(dc, 12, FALSE);
    GLYPHMETRICSFLOAT metrics;
    CHECK(wglUseFontOutlinesA(dc, 'O', 1, BASE, 0.001f, 0.25f, WGL_FONT_POLYGONS, &metrics));
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    static const GLenum capabilities[] = {GL_CULL_FACE, GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE};
    FOR_EACH(capability, capabilities) glEnable(*capability);
    const double lit = 0.2 * 0.2 + 0.8;
    const int stroke = SIDE / 2 - metrics.gmfBlackBoxX * SIDE / 2 + 2;
    for (int degrees = 0; degrees <= 180; degrees += 180) {
        draw_ring(&metrics, degrees);
        CHECK_COLOR(stroke, SIDE / 2, lit, lit, lit, 1);
        CHECK_PIXEL(SIDE / 2, SIDE / 2, CLEARED);
    }
    int filled = count_drawn();

    /* From the side, the extrusion lies left of the middle, and the nearest wall is the outer one. */
    draw_ring(&metrics, 90);
    CHECK_COLOR(SIDE / 2 - 15, SIDE / 2, lit, lit, lit, 1);
    CHECK_NEAR(depth_at(SIDE / 2 - 15, SIDE / 2), 0.5 - metrics.gmfBlackBoxX / 2, 0.01);
    CHECK(pixel_at(SIDE / 2 - 17, SIDE / 2) == CLEARED && pixel_at(SIDE / 2, SIDE / 2) == CLEARED);

    CHECK(wglUseFontOutlinesA(dc, 'O', 1, BASE, 0.001f, 0, WGL_FONT_LINES, NULL));
    draw_ring(&metrics, 0);
    CHECK(count_drawn() > 2 * SIDE && count_drawn() < filled);
    CHECK_PIXEL(stroke, SIDE / 2, CLEARED);
    DeleteObject(font);
}

TEST(fonts_need_a_context_and_sensible_arguments) {
    HDC dc = wglGetCurrentDC();
    Context *context = context_current();
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglUseFontBitmapsA(dc, 0, -1, BASE));
    CHECK_FAILS(ERROR_DC_NOT_FOUND, wglUseFontBitmapsW(NULL, 0, 1, BASE));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglUseFontOutlinesA(dc, 0, 1, BASE, -1, 0, WGL_FONT_LINES, NULL));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglUseFontOutlinesW(dc, 0, 1, BASE, 0, 0, 2, NULL));
    context_make_current(NULL);
    CHECK_FAILS(ERROR_INVALID_OPERATION, wglUseFontBitmapsA(dc, 0, 1, BASE));
    context_make_current(context);
    CHECK(!glIsList(BASE));
}
