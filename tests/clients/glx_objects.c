/* GLX's configurations, contexts, errors and lifetimes. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "glx_window.h"

enum { GLX_ERROR_BAD_CONTEXT = 0, GLX_ERROR_BAD_DRAWABLE = 2, GLX_ERROR_BAD_FB_CONFIG = 9 };

static XErrorEvent last_error;

static int note_error(Display *display, XErrorEvent *error) {
    (void)display;
    last_error = *error;
    return 0;
}

static int take_error(Display *display) {
    XSync(display, False);
    int code = last_error.error_code;
    last_error.error_code = Success;
    return code;
}

static int glx_error(Display *display, int number) {
    int base = 0;
    CHECK(glXQueryExtension(display, &base, NULL));
    return base + number;
}

static int attribute(Display *display, GLXFBConfig config, int name) {
    int value = -1;
    CHECK(glXGetFBConfigAttrib(display, config, name, &value) == Success);
    return value;
}

static int integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

/* Even where all share one X visual, and though they are all handed out before any is used. */
static void each_visual_gives_its_buffers(void) {
    const int names[][2] = {
        {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER},     {GLX_RED_SIZE, GL_RED_BITS},         {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
        {GLX_DEPTH_SIZE, GL_DEPTH_BITS},         {GLX_STENCIL_SIZE, GL_STENCIL_BITS}, {GLX_SAMPLES, GL_SAMPLES},
        {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
    };
    Display *display = open_display();
    int count = 0;
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &count);
    CHECK(count >= 32);
    XVisualInfo *visuals[count];
    for (int i = 0; i < count; i++) CHECK((visuals[i] = glXGetVisualFromFBConfig(display, configs[i])));
    for (int i = 0; i < count; i++) {
        CHECK(glXMakeCurrent(display, show_window(display, visuals[i], 0),
                             glXCreateContext(display, visuals[i], NULL, True)));
        for (int n = 0; n < 7; n++) CHECK(integer(names[n][1]) == attribute(display, configs[i], names[n][0]));
        XFree(visuals[i]);
    }
    XFree(configs);
}

static void choosing(void) {
    Display *display = open_display();
    int count = -1;
    GLXFBConfig best = *glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 1, GLX_SAMPLES, 2, None}, &count);
    CHECK(attribute(display, best, GLX_DEPTH_SIZE) == 24 && attribute(display, best, GLX_SAMPLES) == 4);
    CHECK(!attribute(display, best, GLX_DOUBLEBUFFER) && !attribute(display, best, GLX_STENCIL_SIZE));
    CHECK(!attribute(display, best, GLX_ALPHA_SIZE) && !attribute(display, best, GLX_ACCUM_RED_SIZE));
    int by_id[] = {GLX_STEREO, True, GLX_FBCONFIG_ID, attribute(display, best, GLX_FBCONFIG_ID), None};
    CHECK(*glXChooseFBConfig(display, 0, by_id, &count) == best && count == 1);
    CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_STEREO, True, None}, &count) && count == 0);
    CHECK(!glXChooseFBConfig(display, 0, (int[]){0x7777, 1, None}, &count));
    CHECK(!glXChooseFBConfig(display, 9, NULL, &count));
}

static void choosing_forgives_what_mesa_does(void) {
    Display *display = open_display();
    const int harmless[][2] = {
        {GLX_DEPTH_SIZE, 32},
        {GLX_BUFFER_SIZE, 64},
        {GLX_FLOAT_COMPONENTS_NV, False},
        {GLX_BIND_TO_TEXTURE_RGB_EXT, False},
        {GLX_Y_INVERTED_EXT, GLX_DONT_CARE},
        {GLX_SWAP_METHOD_OML, GLX_SWAP_UNDEFINED_OML},
        {GLX_TRANSPARENT_TYPE, 0},
        {GLX_TRANSPARENT_RED_VALUE, 7},
        {GLX_VISUAL_ID, 7},
        {GLX_MAX_PBUFFER_WIDTH, 1 << 30},
        {GLX_PBUFFER_WIDTH, 100},
    };
    int count = 0, value = 0;
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++) {
        CHECK(glXChooseFBConfig(display, 0, (int[]){harmless[i][0], harmless[i][1], None}, &count));
        CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, harmless[i][0], harmless[i][1], None}));
    }
    CHECK(attribute(display, *glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 32, None}, &count),
                    GLX_DEPTH_SIZE) == 24);
    CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 33, None}, &count));
    CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_FLOAT_COMPONENTS_NV, True, None}, &count));
    CHECK(glXChooseFBConfig(display, 0, (int[]){0x7777, 1, GLX_FBCONFIG_ID, 1, None}, &count) && count == 1);
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None});
    CHECK(visual && glXGetConfig(display, visual, GLX_RGBA, &value) == Success && value);
}

static void a_window_of_bytes_can_be_srgb(void) {
    struct gl_window gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, False);
    int is_capable = -1, has_bytes = integer(GL_RED_BITS) == 8;
    CHECK(strstr(glXQueryExtensionsString(gl.display, 0), "GLX_ARB_framebuffer_sRGB "));
    CHECK(glXGetConfig(gl.display, gl.visual, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, &is_capable) == Success);
    CHECK(is_capable == has_bytes && integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT) == has_bytes);
    /* Even a 16-bit screen has a see-through visual of bytes. */
    XVisualInfo *capable =
        glXChooseVisual(gl.display, 0, (int[]){GLX_RGBA, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True, None});
    CHECK(capable && capable->depth >= 24);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x008000);
    swap(gl);
    /* Six bits hold 32 / 63. */
    CHECK(shown(gl, 0, 0) == (has_bytes ? 0x00BC00 : 0x008100));
}

static void a_copied_visual_keeps_its_meaning(void) {
    Display *display = open_display();
    XVisualInfo copies[2];
    for (int is_double = 0; is_double < 2; is_double++) {
        XVisualInfo *chosen = glXChooseVisual(display, 0, (int[]){GLX_RGBA, is_double ? GLX_DOUBLEBUFFER : None, None});
        copies[is_double] = *chosen;
        XFree(chosen);
    }
    for (int is_double = 0; is_double < 2; is_double++) {
        XVisualInfo *copy = &copies[is_double];
        CHECK(glXMakeCurrent(display, show_window(display, copy, 0), glXCreateContext(display, copy, NULL, True)));
        CHECK(integer(GL_DOUBLEBUFFER) == is_double);
    }
}

static void sharing_and_copying(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    GLXContext sharer = glXCreateContext(gl.display, gl.visual, gl.context, True);
    GLXContext stranger = glXCreateContext(gl.display, gl.visual, NULL, True);
    glNewList(7, GL_COMPILE);
    glEndList();
    glDepthFunc(GL_GREATER);
    glCullFace(GL_FRONT);
    glXCopyContext(gl.display, gl.context, stranger, GL_DEPTH_BUFFER_BIT);
    CHECK(glXMakeCurrent(gl.display, gl.window, sharer) && glIsList(7));
    CHECK(glXMakeCurrent(gl.display, gl.window, stranger) && !glIsList(7));
    CHECK(integer(GL_DEPTH_FUNC) == GL_GREATER && integer(GL_CULL_FACE_MODE) == GL_BACK);
}

static void errors(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    Display *display = gl.display;
    GLXFBConfig config = glXGetFBConfigFromVisualSGIX(display, gl.visual);
    XSetErrorHandler(note_error);

    unsigned long serial = NextRequest(display);
    CHECK(!glXCreateContextAttribsARB(display, config, NULL, True, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 4, None}));
    CHECK(take_error(display) == glx_error(display, GLX_ERROR_BAD_FB_CONFIG) && last_error.serial >= serial);
    CHECK(!glXMakeCurrent(display, 0x1234, gl.context));
    CHECK(take_error(display) == glx_error(display, GLX_ERROR_BAD_DRAWABLE) && last_error.resourceid == 0x1234);
    CHECK(!glXMakeCurrent(display, gl.window, (GLXContext)&gl));
    CHECK(take_error(display) == glx_error(display, GLX_ERROR_BAD_CONTEXT));
    CHECK(!glXMakeCurrent(display, None, gl.context) && take_error(display) == BadMatch);
    CHECK(!glXCreateContext(display, NULL, NULL, True) && take_error(display) == BadValue);
    CHECK(!glXCreateGLXPixmap(display, gl.visual, gl.window) && take_error(display) == BadPixmap);
    CHECK(!glXCreateGLXPixmap(display, gl.visual, XCreatePixmap(display, gl.window, 1, 1, 1)));
    CHECK(take_error(display) == BadMatch);
    CHECK(!glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 1 << 30, GLX_PBUFFER_HEIGHT, 1, None}));
    CHECK(take_error(display) == BadAlloc);
    glXUseXFont(0x1234, 0, 1, 1);
    CHECK(take_error(display) == BadFont);
    glXCopyContext(display, gl.context, gl.context, GL_ALL_ATTRIB_BITS);
    CHECK(take_error(display) == BadAccess);

    /* None of that changed anything. */
    CHECK(glXGetCurrentContext() == gl.context && XSetErrorHandler(NULL) == note_error);
    show_and_check_scene(gl);
}

static void events_and_errors_are_left_alone(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    XSetErrorHandler(note_error);
    XSelectInput(gl.display, gl.window, PropertyChangeMask);
    XStoreName(gl.display, gl.window, "one event");
    XMapWindow(gl.display, 0x1234);
    for (int frame = 0; frame < 100; frame++) swap(gl);
    CHECK(take_error(gl.display) == BadWindow && XPending(gl.display) == 1);
}

static void draw_unseen(void) {
    glViewport(0, 0, 500, 500);
    draw_scene();
    check_drawn_scene();
    glDrawBuffer(GL_FRONT);
    clear_to(GREEN);
    glFinish();
    glXWaitX();
}

/* Xlib's own handler is in place, so any X error ends the test. */
static void window_destroyed_under_a_context(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    XDestroyWindow(gl.display, gl.window);
    swap(gl);
    draw_unseen();
    swap(gl);
    CHECK(glXMakeCurrent(gl.display, None, NULL));
    glXDestroyContext(gl.display, gl.context);
    XCloseDisplay(gl.display);
}

static void display_closed_under_a_context(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    swap(gl);
    XCloseDisplay(gl.display);
    draw_unseen();
    CHECK(glXGetCurrentDisplay() == NULL);
    show_and_check_scene(OPEN_USUAL_WINDOW());
}

static int shared_images(void) {
    int count = 0;
    FILE *mappings = fopen("/proc/self/maps", "r");
    for (char line[1024]; fgets(line, sizeof line, mappings);) count += strstr(line, "memfd:relicgl") != NULL;
    fclose(mappings);
    return count;
}

static void destroyed_windows_are_freed(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    CHECK(shared_images() == 2);
    for (int i = 0; i < 50; i++) {
        XDestroyWindow(gl.display, gl.window);
        gl.window = show_window(gl.display, gl.visual, 0);
        CHECK(glXMakeCurrent(gl.display, gl.window, gl.context));
        swap(gl);
    }
    CHECK(shared_images() <= 4);
    glXMakeCurrent(gl.display, None, NULL);
    XCloseDisplay(gl.display);
    CHECK(shared_images() == 0);
}

static void frames_need_few_requests(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    unsigned long before = XNextRequest(gl.display);
    for (int frame = 0; frame < 100; frame++) {
        glXMakeCurrent(gl.display, gl.window, gl.context);
        glViewport(0, 0, SIZE / 2, SIZE / 2);
        draw_scene();
        swap(gl);
    }
    CHECK(XNextRequest(gl.display) - before <= 2 * 100 + 5);
}

RUN_CASES(CASE(each_visual_gives_its_buffers), CASE(choosing), CASE(choosing_forgives_what_mesa_does),
          CASE(a_window_of_bytes_can_be_srgb), CASE(a_copied_visual_keeps_its_meaning), CASE(sharing_and_copying), CASE(errors),
          CASE(events_and_errors_are_left_alone), CASE(window_destroyed_under_a_context),
          CASE(display_closed_under_a_context), CASE(destroyed_windows_are_freed), CASE(frames_need_few_requests))
