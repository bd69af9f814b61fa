/* Making, binding, sharing and copying contexts (with WGL_ARB_create_context and WGL_ARB_make_current_read). */
#include "wgl.h"

TEST(the_renderer_is_relicgl) {
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "relicgl", 7) == 0);
    const char *extensions = EXTENSION(wglGetExtensionsStringARB)(wglGetCurrentDC());
    static const char *const wanted[] = {"WGL_ARB_create_context ",    "WGL_ARB_extensions_string ",
                                         "WGL_ARB_make_current_read ", "WGL_ARB_multisample ",
                                         "WGL_ARB_pixel_format ",      "WGL_EXT_swap_control "};
    FOR_EACH(name, wanted) CHECK(strstr(extensions, *name));
}

TEST(only_functions_that_work_have_addresses) {
    CHECK(wglGetProcAddress("glActiveTextureARB") && wglGetProcAddress("glCreateShader"));
    CHECK_FAILS(ERROR_PROC_NOT_FOUND, wglGetProcAddress("glDispatchCompute"));
    CHECK(!wglGetProcAddress("glXSwapBuffers") && !wglGetProcAddress("") && !wglGetProcAddress(NULL));
}

TEST_WITHOUT_CONTEXT(a_failed_binding_leaves_no_context_current) {
    Window other = open_window(SINGLE_BUFFERED), window = open_window(DOUBLE_BUFFERED);
    CHECK(wglGetCurrentContext() == window.context && wglGetCurrentDC() == window.dc);
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, wglMakeCurrent(other.dc, window.context));
    CHECK(!wglGetCurrentContext() && !wglGetCurrentDC() && !glGetString(GL_VERSION));
    CHECK_FAILS(ERROR_DC_NOT_FOUND, wglMakeCurrent(NULL, window.context));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglMakeCurrent(window.dc, (HGLRC)&window));
    close_window(window);
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglDeleteContext(window.context));
    close_window(other);
}

static Window contested;

static void fail_to_take_it(int unused) {
    (void)unused;
    CHECK_FAILS(ERROR_BUSY, wglMakeCurrent(contested.dc, contested.context));
    CHECK_FAILS(ERROR_BUSY, wglDeleteContext(contested.context));
}

static void take_it_and_end(int unused) {
    (void)unused;
    CHECK(wglMakeCurrent(contested.dc, contested.context));
    glLineWidth(3);
}

TEST_WITHOUT_CONTEXT(a_context_is_its_threads_until_that_releases_it_or_ends) {
    contested = open_window(SINGLE_BUFFERED);
    run_on_threads(1, fail_to_take_it);
    wglMakeCurrent(NULL, NULL);
    run_on_threads(1, take_it_and_end);
    CHECK(wglMakeCurrent(contested.dc, contested.context));
    CHECK_STATE(GL_LINE_WIDTH, 3);
    close_window(contested);
    CHECK(!wglGetCurrentContext());
}

TEST_WITHOUT_CONTEXT(a_context_without_objects_can_share_after_being_current) {
    Window first = open_window(SINGLE_BUFFERED);
    GLuint list = glGenLists(1), texture = new_texture(GL_TEXTURE_2D);
    Window busy = open_window(SINGLE_BUFFERED);
    glGenLists(1);
    CHECK_FAILS(ERROR_INVALID_OPERATION, wglShareLists(first.context, busy.context));
    Window second = open_window(DOUBLE_BUFFERED);
    clear_to(RED);
    CHECK(!glIsList(list));
    CHECK(wglShareLists(first.context, second.context) && wglShareLists(first.context, second.context));
    CHECK(glIsList(list) && glIsTexture(texture));

    HGLRC third = EXTENSION(wglCreateContextAttribsARB)(second.dc, second.context, NULL);
    CHECK(wglMakeCurrent(second.dc, third) && glIsTexture(texture) && wglDeleteContext(third));
    close_window(second);
    close_window(busy);
    close_window(first);
}

TEST_WITHOUT_CONTEXT(copying_takes_only_the_groups_named) {
    Window window = open_window(SINGLE_BUFFERED);
    HGLRC copy = wglCreateContext(window.dc);
    glLineWidth(3);
    glPointSize(5);
    CHECK_FAILS(ERROR_BUSY, wglCopyContext(copy, window.context, GL_LINE_BIT));
    CHECK(wglCopyContext(window.context, copy, GL_LINE_BIT) && wglMakeCurrent(window.dc, copy));
    CHECK_STATE(GL_LINE_WIDTH, 3);
    CHECK_STATE(GL_POINT_SIZE, 1);
    wglDeleteContext(copy);
    close_window(window);
}

TEST(contexts_are_made_only_for_versions_that_are_provided) {
    PFNWGLCREATECONTEXTATTRIBSARBPROC create = EXTENSION(wglCreateContextAttribsARB);
    HDC dc = wglGetCurrentDC();
    CHECK(wglDeleteContext(create(dc, NULL, INTS(WGL_CONTEXT_MINOR_VERSION_ARB, 5, 0))));
    CHECK_FAILS(ERROR_INVALID_VERSION_ARB, create(dc, NULL, INTS(WGL_CONTEXT_MINOR_VERSION_ARB, 6, 0)));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, create(dc, NULL, INTS(WGL_CONTEXT_MAJOR_VERSION_ARB, 4, 0)));
    CHECK_FAILS(ERROR_INVALID_PROFILE_ARB, create(dc, NULL, INTS(WGL_CONTEXT_PROFILE_MASK_ARB, 3, 0)));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, create(dc, NULL, INTS(NOT_AN_ENUM, 0, 0)));
    CHECK_FAILS(ERROR_INVALID_OPERATION, create(dc, (HGLRC)&dc, NULL));
    CHECK_FAILS(ERROR_DC_NOT_FOUND, create(NULL, NULL, NULL));
}

TEST_WITHOUT_CONTEXT(pixels_are_copied_from_the_read_device) {
    Window indexed = open_window(DESCRIPTOR(PFD_DRAW_TO_WINDOW, .iPixelType = PFD_TYPE_COLORINDEX));
    Window source = open_window(SINGLE_BUFFERED);
    clear_to(BLUE);
    Window window = open_window(SINGLE_BUFFERED);
    PFNWGLMAKECONTEXTCURRENTARBPROC make_current = EXTENSION(wglMakeContextCurrentARB);
    CHECK_FAILS(ERROR_INVALID_PIXEL_TYPE_ARB, make_current(window.dc, indexed.dc, window.context));
    CHECK(make_current(window.dc, source.dc, window.context));
    CHECK(wglGetCurrentDC() == window.dc && EXTENSION(wglGetCurrentReadDCARB)() == source.dc);
    glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    glFinish();
    CHECK_EQUAL(GetPixel(window.dc, 5, 5), GDI_BLUE);
    close_window(window);
    close_window(source);
    close_window(indexed);
}
