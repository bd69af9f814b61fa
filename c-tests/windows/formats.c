/* Pixel formats, by descriptor and by attribute (WGL_ARB_pixel_format, WGL_ARB_multisample). */
#include "wgl.h"

static PIXELFORMATDESCRIPTOR chosen(const PIXELFORMATDESCRIPTOR *wanted) {
    PIXELFORMATDESCRIPTOR found = {0};
    HDC screen = GetDC(NULL);
    CHECK(DescribePixelFormat(screen, ChoosePixelFormat(screen, wanted), sizeof found, &found));
    ReleaseDC(NULL, screen);
    return found;
}

static int attribute(HDC dc, int format, int name) {
    int value = -1;
    float as_float = -1;
    CHECK(EXTENSION(wglGetPixelFormatAttribivARB)(dc, format, 0, 1, &name, &value));
    CHECK(EXTENSION(wglGetPixelFormatAttribfvARB)(dc, format, 0, 1, &name, &as_float) && as_float == value);
    return value;
}

TEST_WITHOUT_CONTEXT(the_closest_format_has_the_buffers_asked_for) {
    PIXELFORMATDESCRIPTOR found =
        chosen(DESCRIPTOR(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .cColorBits = 16, .cDepthBits = 16));
    CHECK(found.dwFlags & PFD_DOUBLEBUFFER && found.cColorBits == 32 && found.cDepthBits == 16 && !found.cAccumBits);
    found = chosen(DESCRIPTOR(PFD_DRAW_TO_WINDOW, .cDepthBits = 16, .cStencilBits = 1, .cAccumBits = 32));
    CHECK(!(found.dwFlags & PFD_DOUBLEBUFFER) && found.cDepthBits >= 16 && found.cStencilBits == 8);
    CHECK(found.cAccumBits >= 32);
    found = chosen(DESCRIPTOR(PFD_DRAW_TO_WINDOW, .cDepthBits = 32, .cAlphaBits = 8));
    CHECK(found.cDepthBits == 24 && found.cAlphaBits == 8 && found.cAlphaShift == 24 && found.cRedShift == 16);
    CHECK_EQUAL(chosen(DESCRIPTOR(PFD_DRAW_TO_WINDOW | PFD_DEPTH_DONTCARE, .cColorBits = 24)).cDepthBits, 0);
    found = chosen(DESCRIPTOR(PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI, .cColorBits = 24));
    CHECK(found.dwFlags & PFD_DRAW_TO_BITMAP && found.dwFlags & PFD_SUPPORT_GDI && found.cColorBits == 24);
    found = chosen(DESCRIPTOR(PFD_DRAW_TO_WINDOW, .iPixelType = PFD_TYPE_COLORINDEX));
    CHECK(found.iPixelType == PFD_TYPE_COLORINDEX && found.cColorBits == 8);
}

TEST_WITHOUT_CONTEXT(every_window_format_is_what_it_says) {
    Window probe = open_plain_window();
    int count = DescribePixelFormat(probe.dc, 1, 0, NULL);
    CHECK_EQUAL(attribute(probe.dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB), count);
    for (int format = 1; format <= count; format++) {
        PIXELFORMATDESCRIPTOR described;
        describe_case("format %d", format);
        CHECK_EQUAL(DescribePixelFormat(probe.dc, format, sizeof described, &described), count);
        CHECK((described.dwFlags & (PFD_SUPPORT_OPENGL | PFD_GENERIC_FORMAT)) == PFD_SUPPORT_OPENGL);
        if (!(described.dwFlags & PFD_DRAW_TO_WINDOW)) {
            CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(probe.dc, format, &described));
            continue;
        }
        Window window = open_plain_window();
        window.context = start_drawing(window.dc, format);
        CHECK_STATE(GL_DOUBLEBUFFER, !!(described.dwFlags & PFD_DOUBLEBUFFER));
        CHECK_STATE(GL_INDEX_MODE, described.iPixelType == PFD_TYPE_COLORINDEX);
        CHECK_STATE(GL_GREEN_BITS, described.cGreenBits);
        CHECK_STATE(GL_ALPHA_BITS, described.cAlphaBits);
        CHECK_STATE(GL_DEPTH_BITS, described.cDepthBits);
        CHECK_STATE(GL_STENCIL_BITS, attribute(window.dc, format, WGL_STENCIL_BITS_ARB));
        CHECK_STATE(GL_ACCUM_RED_BITS, attribute(window.dc, format, WGL_ACCUM_RED_BITS_ARB));
        CHECK_STATE(GL_SAMPLES, attribute(window.dc, format, WGL_SAMPLES_ARB));
        close_window(window);
    }
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, DescribePixelFormat(probe.dc, count + 1, 4, SINGLE_BUFFERED));
    close_window(probe);
}

TEST_WITHOUT_CONTEXT(a_short_descriptor_is_not_overrun) {
    Window window = open_plain_window();
    WORD *start = allocate_guarded(4, GUARD_AFTER);
    CHECK(DescribePixelFormat(window.dc, 1, 4, (void *)start));
    CHECK_VALUES(start, sizeof(PIXELFORMATDESCRIPTOR), 1);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(a_format_belongs_to_the_window_and_is_set_once) {
    Window window = open_plain_window();
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, GetPixelFormat(window.dc));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, wglCreateContext(window.dc));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(window.dc, 0, SINGLE_BUFFERED));
    CHECK(SetPixelFormat(window.dc, 2, SINGLE_BUFFERED) && SetPixelFormat(window.dc, 2, SINGLE_BUFFERED));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, SetPixelFormat(window.dc, 1, SINGLE_BUFFERED));
    HDC other = GetDC(window.window);
    CHECK(other != window.dc && GetPixelFormat(other) == 2);
    ReleaseDC(window.window, other);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(attributes_select_formats_exactly_or_as_minimums) {
    Window window = open_plain_window();
    PFNWGLCHOOSEPIXELFORMATARBPROC choose = EXTENSION(wglChoosePixelFormatARB);
    int formats[256];
    UINT count;
    CHECK(choose(window.dc, NULL, NULL, COUNT(formats), formats, &count));
    CHECK_EQUAL(count, DescribePixelFormat(window.dc, 1, 0, NULL));
    CHECK(choose(window.dc, INTS(WGL_DOUBLE_BUFFER_ARB, TRUE, WGL_ACCELERATION_ARB, WGL_FULL_ACCELERATION_ARB, 0),
                 FLOATS(WGL_DEPTH_BITS_ARB, 17, 0), 5, formats, &count));
    CHECK_EQUAL(count, 5);
    for (UINT i = 0; i < count; i++) {
        CHECK(attribute(window.dc, formats[i], WGL_DOUBLE_BUFFER_ARB));
        CHECK_EQUAL(attribute(window.dc, formats[i], WGL_DEPTH_BITS_ARB), 24);
        CHECK_EQUAL(attribute(window.dc, formats[i], WGL_SAMPLES_ARB), 0);
    }
    CHECK(choose(window.dc, INTS(WGL_STEREO_ARB, TRUE, 0), NULL, 5, formats, &count) && count == 0);
    CHECK(choose(window.dc, INTS(WGL_SAMPLES_ARB, 8, 0), NULL, 5, formats, &count) && count == 0);
    CHECK(choose(window.dc, INTS(WGL_DEPTH_BITS_ARB, 32, WGL_BIND_TO_TEXTURE_RGB_ARB, FALSE, 0), NULL, 1, formats,
                 &count));
    CHECK(count == 1 && attribute(window.dc, formats[0], WGL_DEPTH_BITS_ARB) == 24);
    CHECK_FAILS(ERROR_INVALID_PARAMETER, choose(window.dc, INTS(NOT_AN_ENUM, 1, 0), NULL, 5, formats, &count));
    CHECK_FAILS(ERROR_DC_NOT_FOUND, choose(NULL, NULL, NULL, 5, formats, &count));
    CHECK_FAILS(ERROR_INVALID_PARAMETER,
                EXTENSION(wglGetPixelFormatAttribivARB)(window.dc, 1, 1, 1, INTS(WGL_RED_BITS_ARB), formats));
    close_window(window);
}

TEST(a_window_encodes_srgb_if_that_is_enabled) {
    CHECK_STATE(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT, GL_TRUE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x00800180);
    CHECK_PIXEL(0, 0, 0x00bc0d80);
}

TEST_WITHOUT_CONTEXT(formats_of_bytes_are_srgb_capable) {
    Window window = open_plain_window();
    for (int format = DescribePixelFormat(window.dc, 1, 0, NULL); format > 0; format--) {
        bool has_bytes = attribute(window.dc, format, WGL_RED_BITS_ARB) == 8;
        CHECK_EQUAL(attribute(window.dc, format, WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB), has_bytes);
    }
    for (int is_wanted = 0; is_wanted < 2; is_wanted++) {
        const int *wishes = INTS(WGL_DOUBLE_BUFFER_ARB, TRUE, WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, is_wanted, 0);
        int format;
        UINT count;
        CHECK(EXTENSION(wglChoosePixelFormatARB)(window.dc, wishes, NULL, 1, &format, &count) && count == 1);
        CHECK_EQUAL(attribute(window.dc, format, WGL_RED_BITS_ARB), 8);
    }
    close_window(window);
}

TEST_WITHOUT_CONTEXT(a_multisampled_window_shows_the_mean_of_its_samples) {
    Window window = open_plain_window();
    int format;
    UINT count;
    const int *wishes = INTS(WGL_DOUBLE_BUFFER_ARB, TRUE, WGL_SAMPLE_BUFFERS_ARB, 1, WGL_SAMPLES_ARB, 2, 0);
    CHECK(EXTENSION(wglChoosePixelFormatARB)(window.dc, wishes, NULL, 1, &format, &count) && count == 1);
    window.context = start_drawing(window.dc, format);
    CHECK_STATE(GL_SAMPLES, 4);
    use_window_coordinates();
    clear_to(BLACK);
    glRectf(0, 0, 10.5f, SIDE);
    CHECK(SwapBuffers(window.dc));
    CHECK_EQUAL(GetPixel(window.dc, 9, 5), RGB(255, 255, 255));
    CHECK_NEAR(GetRValue(GetPixel(window.dc, 10, 5)), 127.5, 0.5);
    close_window(window);
}

TEST_WITHOUT_CONTEXT(there_is_only_the_main_plane) {
    Window window = open_window(DOUBLE_BUFFERED);
    LAYERPLANEDESCRIPTOR plane;
    COLORREF color = 0;
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglCreateLayerContext(window.dc, 1));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglDescribeLayerPlane(window.dc, 1, 1, sizeof plane, &plane));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglGetLayerPaletteEntries(window.dc, 1, 0, 1, &color));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglSetLayerPaletteEntries(window.dc, 1, 0, 1, &color));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglRealizeLayerPalette(window.dc, 1, TRUE));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglSwapLayerBuffers(window.dc, WGL_SWAP_OVERLAY1));
    CHECK(wglDeleteContext(wglCreateLayerContext(window.dc, 0)));
    clear_to(BLUE);
    CHECK(wglSwapLayerBuffers(window.dc, WGL_SWAP_MAIN_PLANE));
    CHECK_EQUAL(GetPixel(window.dc, 0, 0), GDI_BLUE);
    close_window(window);
}
