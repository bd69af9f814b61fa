/* EGL. The cases whose names start with "headless" run with no X server. */
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <pthread.h>

#include "window.h"

#define CHECK_ERROR(result, code) CHECK(!(result) && eglGetError() == (code))

struct egl {
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
    EGLSurface surface;
};

static struct egl start(EGLDisplay display, EGLint surface_type) {
    struct egl egl = {.display = display};
    EGLint major = 0, minor = 0, count = 0;
    const EGLint wanted[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_DEPTH_SIZE, 1,
                             EGL_NONE};
    CHECK(eglInitialize(display, &major, &minor) && major == 1 && minor == 5);
    CHECK(eglChooseConfig(display, wanted, &egl.config, 1, &count) && count == 1);
    CHECK(eglBindAPI(EGL_OPENGL_API));
    CHECK((egl.context = eglCreateContext(display, egl.config, EGL_NO_CONTEXT, NULL)));
    return egl;
}

static void draw_and_check(struct egl egl) {
    CHECK(eglMakeCurrent(egl.display, egl.surface, egl.surface, egl.context));
    CHECK(eglGetCurrentDisplay() == egl.display && eglGetCurrentSurface(EGL_DRAW) == egl.surface);
    draw_scene();
    check_drawn_scene();
    CHECK(eglSwapBuffers(egl.display, egl.surface));
}

static struct egl draw_in_pbuffer(EGLDisplay display) {
    struct egl egl = start(display, EGL_PBUFFER_BIT);
    egl.surface = eglCreatePbufferSurface(display, egl.config, (EGLint[]){EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE});
    draw_and_check(egl);
    return egl;
}

static EGLDisplay surfaceless(void) { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL); }

static void headless_default_display(void) { draw_in_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY)); }

static void headless_device(void) {
    EGLDeviceEXT device;
    EGLint count = 0;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count) && count == 1);
    draw_in_pbuffer(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
}

static void headless_framebuffer_object(void) {
    struct egl egl = start(surfaceless(), EGL_PBUFFER_BIT);
    PFNGLCHECKFRAMEBUFFERSTATUSPROC status = (void *)eglGetProcAddress("glCheckFramebufferStatus");
    CHECK(eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, egl.context));
    CHECK(status(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    ((PFNGLBINDFRAMEBUFFEREXTPROC)eglGetProcAddress("glBindFramebufferEXT"))(GL_FRAMEBUFFER, 1);
    PFNGLFRAMEBUFFERTEXTURE2DPROC attach = (void *)eglGetProcAddress("glFramebufferTexture2D");
    attach(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    clear_to(GREEN);
    CHECK(status(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE && gl_pixel(SIZE - 1, SIZE - 1) == GREEN);
}

static void headless_color_spaces(void) {
    struct egl egl = start(surfaceless(), EGL_PBUFFER_BIT);
    CHECK(strstr(eglQueryString(egl.display, EGL_EXTENSIONS), "EGL_KHR_gl_colorspace "));
    for (int is_srgb = 0; is_srgb < 2; is_srgb++) {
        EGLint space = is_srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR, found = 0;
        const EGLint attributes[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, space, EGL_NONE};
        egl.surface = eglCreatePbufferSurface(egl.display, egl.config, attributes);
        CHECK(eglMakeCurrent(egl.display, egl.surface, egl.surface, egl.context));
        CHECK(eglQuerySurface(egl.display, egl.surface, EGL_GL_COLORSPACE, &found) && found == space);
        glEnable(GL_FRAMEBUFFER_SRGB);
        clear_to(0x008000);
        CHECK(gl_pixel(0, 0) == (is_srgb ? 0x00BC00 : 0x008000));
    }
}

static void headless_refusals(void) {
    EGLint count = -1;
    CHECK_ERROR(eglInitialize(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL), NULL, NULL),
                EGL_NOT_INITIALIZED);
    CHECK_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    CHECK_ERROR(eglGetConfigs(surfaceless(), NULL, 0, &count), EGL_NOT_INITIALIZED);
    CHECK_ERROR(eglTerminate(&count), EGL_BAD_DISPLAY);
    struct egl egl = draw_in_pbuffer(surfaceless());
    const EGLint vg[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT, EGL_NONE};
    const EGLint huge[] = {EGL_WIDTH, 1 << 30, EGL_HEIGHT, 1 << 30, EGL_NONE};
    CHECK(eglChooseConfig(egl.display, vg, NULL, 0, &count) && count == 0);
    CHECK_ERROR(eglBindAPI(EGL_OPENVG_API), EGL_BAD_PARAMETER);
    CHECK_ERROR(eglCreateContext(egl.display, egl.config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}),
                EGL_BAD_MATCH);
    CHECK_ERROR(eglCreateContext(egl.display, &count, NULL, NULL), EGL_BAD_CONFIG);
    CHECK_ERROR(eglCreatePbufferSurface(egl.display, egl.config, huge), EGL_BAD_ALLOC);
    CHECK_ERROR(eglMakeCurrent(egl.display, egl.surface, EGL_NO_SURFACE, egl.context), EGL_BAD_MATCH);
    CHECK(eglGetError() == EGL_SUCCESS);
    check_drawn_scene();
}

static void headless_choosing_forgives_what_mesa_does(void) {
    struct egl egl = start(surfaceless(), EGL_PBUFFER_BIT);
    const EGLint harmless[][2] = {
        {EGL_DEPTH_SIZE, 32},         {EGL_COLOR_COMPONENT_TYPE_EXT, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT},
        {EGL_RECORDABLE_ANDROID, 0},  {EGL_Y_INVERTED_NOK, EGL_DONT_CARE},
        {EGL_MAX_PBUFFER_WIDTH, -7},  {EGL_TRANSPARENT_RED_VALUE, -7},
        {EGL_NATIVE_VISUAL_TYPE, 77},
    };
    EGLint count = 0;
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++) {
        const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_DONT_CARE, harmless[i][0], harmless[i][1], EGL_NONE};
        CHECK(eglChooseConfig(egl.display, wanted, NULL, 0, &count) && count > 0);
    }
    const EGLint by_id[] = {EGL_RED_SIZE, -7, EGL_CONFIG_ID, 1, EGL_NONE};
    CHECK(eglChooseConfig(egl.display, by_id, NULL, 0, &count) && count == 1);
    CHECK_ERROR(eglChooseConfig(egl.display, (EGLint[]){0x7777, 0, EGL_NONE}, NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK(eglCreateContext(egl.display, egl.config, NULL, (EGLint[]){EGL_CONTEXT_OPENGL_PROFILE_MASK, 0, EGL_NONE}));
}

static void *take_what_is_in_use(void *argument) {
    struct egl theirs = *(struct egl *)argument, own = start(theirs.display, EGL_PBUFFER_BIT);
    CHECK_ERROR(eglMakeCurrent(own.display, EGL_NO_SURFACE, EGL_NO_SURFACE, theirs.context), EGL_BAD_ACCESS);
    CHECK_ERROR(eglMakeCurrent(own.display, theirs.surface, theirs.surface, own.context), EGL_BAD_ACCESS);
    return NULL;
}

static void headless_threads_and_fences(void) {
    struct egl egl = draw_in_pbuffer(surfaceless());
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, take_what_is_in_use, &egl) == 0 && pthread_join(thread, NULL) == 0);
    EGLSync fence = eglCreateSync(egl.display, EGL_SYNC_FENCE, NULL);
    CHECK(eglClientWaitSync(egl.display, fence, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
    CHECK(eglDestroySync(egl.display, fence));
    CHECK_ERROR(eglDestroySync(egl.display, fence), EGL_BAD_PARAMETER);
}

static void headless_terminated_while_current(void) {
    struct egl egl = draw_in_pbuffer(surfaceless());
    CHECK(eglTerminate(egl.display));
    draw_scene();
    check_drawn_scene();
    CHECK(eglInitialize(egl.display, NULL, NULL));
    CHECK_ERROR(eglDestroyContext(egl.display, egl.context), EGL_BAD_CONTEXT);
    CHECK(eglReleaseThread() && eglGetCurrentContext() == EGL_NO_CONTEXT && eglQueryAPI() == EGL_OPENGL_ES_API);
}

static XVisualInfo *native_visual(Display *x, struct egl egl) {
    EGLint id = 0, count = 0;
    CHECK(eglGetConfigAttrib(egl.display, egl.config, EGL_NATIVE_VISUAL_ID, &id));
    return XGetVisualInfo(x, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
}

static void window(void) {
    Display *x = open_display();
    struct egl egl = start(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, x, NULL), EGL_WINDOW_BIT);
    Window window = show_window(x, native_visual(x, egl), 0);
    egl.surface = eglCreatePlatformWindowSurface(egl.display, egl.config, &window, NULL);
    CHECK_ERROR(eglCreateWindowSurface(egl.display, egl.config, window, NULL), EGL_BAD_ALLOC);
    draw_and_check(egl);
    CHECK(shows_scene(x, window));

    EGLint width = 0;
    XResizeWindow(x, window, 100, 50);
    CHECK(eglSwapBuffers(egl.display, egl.surface));
    CHECK(eglQuerySurface(egl.display, egl.surface, EGL_WIDTH, &width) && width == 100);
    XDestroyWindow(x, window);
    CHECK_ERROR(eglSwapBuffers(egl.display, egl.surface), EGL_BAD_NATIVE_WINDOW);
    XCloseDisplay(x);
    CHECK(eglTerminate(egl.display) && eglReleaseThread());
}

static void window_of_the_default_display(void) {
    Display *x = open_display();
    struct egl egl = start(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
    Window window = show_window(x, native_visual(x, egl), 0);
    egl.surface = eglCreateWindowSurface(egl.display, egl.config, window, NULL);
    draw_and_check(egl);
    check_shown_scene(window);
    CHECK(eglTerminate(egl.display) && eglReleaseThread());
}

static void pixmaps(void) {
    Display *x = open_display();
    struct egl egl = start(eglGetDisplay(x), EGL_PIXMAP_BIT);
    Pixmap drawn = XCreatePixmap(x, DefaultRootWindow(x), SIZE, SIZE, native_visual(x, egl)->depth);
    Pixmap copy = XCreatePixmap(x, DefaultRootWindow(x), SIZE, SIZE, native_visual(x, egl)->depth);
    egl.surface = eglCreatePixmapSurface(egl.display, egl.config, drawn, NULL);
    draw_and_check(egl);
    CHECK(eglWaitClient() && shows_scene(x, drawn));
    CHECK(eglCopyBuffers(egl.display, egl.surface, copy) && shows_scene(x, copy));
}

RUN_CASES(CASE(headless_default_display), CASE(headless_device), CASE(headless_framebuffer_object),
          CASE(headless_color_spaces), CASE(headless_refusals),
          CASE(headless_choosing_forgives_what_mesa_does), CASE(headless_threads_and_fences),
          CASE(headless_terminated_while_current), CASE(window), CASE(window_of_the_default_display), CASE(pixmaps))
