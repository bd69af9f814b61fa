/* What windows show: swapping, flushing, resizing, and palettes. */
#include "wgl.h"

TEST_WITHOUT_CONTEXT(a_swap_shows_the_back_buffer_the_right_way_up_and_keeps_it) {
    Window window = open_window(DOUBLE_BUFFERED);
    clear_to(BLUE);
    CHECK(SwapBuffers(window.dc));
    draw_corner();
    glFinish();
    CHECK_EQUAL(GetPixel(window.dc, 0, 0), GDI_BLUE);
    CHECK(SwapBuffers(window.dc));
    for (int y = 0; y < SIDE; y++) {
        for (int x = y % 7; x < SIDE; x += 7)
            CHECK_EQUAL(GetPixel(window.dc, x, y), x < SIDE / 2 && y >= SIDE / 2 ? GDI_GREEN : GDI_RED);
    }
    CHECK_PIXEL(0, 0, GREEN);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(a_flush_shows_the_front_buffer_even_after_the_device_context_is_released) {
    Window window = open_window(SINGLE_BUFFERED);
    ReleaseDC(window.window, window.dc);
    draw_corner();
    glFlush();
    window.dc = GetDC(window.window);
    CHECK_EQUAL(GetPixel(window.dc, 0, SIDE - 1), GDI_GREEN);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(the_buffers_follow_the_size_of_the_window) {
    enum { WIDTH = 101, HEIGHT = 77 };
    Window window = open_window(DOUBLE_BUFFERED);
    CHECK_STATE(GL_VIEWPORT, 0, 0, SIDE, SIDE);
    SetWindowPos(window.window, NULL, 0, 0, WIDTH, HEIGHT, SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
    glViewport(0, 0, WIDTH, HEIGHT);
    draw_corner();
    SwapBuffers(window.dc);
    CHECK_EQUAL(GetPixel(window.dc, WIDTH - 1, 0), GDI_RED);
    CHECK_EQUAL(GetPixel(window.dc, 0, HEIGHT - SIDE / 2 - 1), GDI_RED);
    CHECK_EQUAL(GetPixel(window.dc, 0, HEIGHT - SIDE / 2), GDI_GREEN);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(the_first_frame_after_a_resize_is_whole_without_a_viewport) {
    enum { WIDTH = 101, HEIGHT = 77 };
    for (int is_double = 0; is_double < 2; is_double++) {
        Window window = open_window(is_double ? DOUBLE_BUFFERED : SINGLE_BUFFERED);
        clear_to(BLUE);
        SwapBuffers(window.dc);
        SetWindowPos(window.window, NULL, 0, 0, WIDTH, HEIGHT, SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
        draw_corner();
        SwapBuffers(window.dc);
        CHECK_EQUAL(GetPixel(window.dc, WIDTH - 1, 0), GDI_RED);
        CHECK_EQUAL(GetPixel(window.dc, 0, HEIGHT - 1), GDI_GREEN);
        close_window(window);
    }
}

/* Only the least time is checked, which no load can spoil. */
TEST_WITHOUT_CONTEXT(swaps_are_spaced_by_the_interval) {
    enum { GAPS = 4, INTERVAL = 3 };
    Window window = open_window(DOUBLE_BUFFERED);
    int rate = GetDeviceCaps(window.dc, VREFRESH);
    LARGE_INTEGER begin, end, second;
    CHECK(EXTENSION(wglSwapIntervalEXT)(INTERVAL));
    QueryPerformanceFrequency(&second);
    QueryPerformanceCounter(&begin);
    for (int frame = 0; frame <= GAPS; frame++) SwapBuffers(window.dc);
    QueryPerformanceCounter(&end);
    CHECK((end.QuadPart - begin.QuadPart) * (rate < 10 ? 60 : rate) >= 0.9 * GAPS * INTERVAL * second.QuadPart);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(a_context_outlives_its_window) {
    Window window = open_window(DOUBLE_BUFFERED);
    DestroyWindow(window.window);
    draw_corner();
    CHECK(!SwapBuffers(window.dc));
    CHECK_PIXEL(0, 0, GREEN);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(several_windows_swap_at_once) {
    Window first = open_window(DOUBLE_BUFFERED);
    clear_to(RED);
    Window second = open_window(DOUBLE_BUFFERED);
    clear_to(BLUE);
    CHECK_EQUAL(wglSwapMultipleBuffers(3, (WGLSWAP[]){{first.dc, 0}, {NULL, 0}, {second.dc, 0}}), 5);
    CHECK(GetPixel(first.dc, 0, 0) == GDI_RED && GetPixel(second.dc, 0, 0) == GDI_BLUE);
    close_window(second);
    close_window(first);
}

TEST_WITHOUT_CONTEXT(colour_indices_are_shown_through_the_logical_palette) {
    Window window = open_window(DESCRIPTOR(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .iPixelType = PFD_TYPE_COLORINDEX));
    HPALETTE palette = CreatePalette(&(LOGPALETTE){0x300, 1, {{0}}});
    ResizePalette(palette, 256);
    SetPaletteEntries(palette, 200, 1, &(PALETTEENTRY){10, 20, 30, 0});
    SelectPalette(window.dc, palette, FALSE);
    glClearIndex(200);
    glClear(GL_COLOR_BUFFER_BIT);
    SwapBuffers(window.dc);
    CHECK_EQUAL(GetPixel(window.dc, 3, 3), RGB(10, 20, 30));
    close_window(window);
    DeleteObject(palette);
}

TEST(the_swap_interval_is_remembered) {
    CHECK_EQUAL(EXTENSION(wglGetSwapIntervalEXT)(), 1);
    CHECK(EXTENSION(wglSwapIntervalEXT)(0));
    CHECK_FAILS(ERROR_INVALID_DATA, EXTENSION(wglSwapIntervalEXT)(-1));
    CHECK_EQUAL(EXTENSION(wglGetSwapIntervalEXT)(), 0);
}
