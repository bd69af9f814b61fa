/* What a window shows, and when. It uses EGL if the variable API says "egl", and otherwise GLX. The cases whose names
 * start with "alone" need a server or a setting of their own. */
#define GLX_GLXEXT_PROTOTYPES
#include <EGL/egl.h>
#include <GL/glx.h>
#include <X11/extensions/Xrandr.h>
#include <sys/resource.h>
#include <time.h>

#include "glx_window.h"

static struct gl_window gl;
static EGLDisplay egl_display;
static EGLSurface egl_surface;
/* Another client of the server, as a window manager or a screenshot tool is. */
static Display *other;

static void open_egl_window(int is_double) {
    EGLConfig config;
    EGLint count = 0, id = 0;
    gl.display = open_display();
    egl_display = eglGetDisplay(gl.display);
    CHECK(eglInitialize(egl_display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl_display, (EGLint[]){EGL_DEPTH_SIZE, 1, EGL_NONE}, &config, 1, &count) && count == 1);
    CHECK(eglGetConfigAttrib(egl_display, config, EGL_NATIVE_VISUAL_ID, &id));
    gl.visual = XGetVisualInfo(gl.display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
    gl.window = show_window(gl.display, gl.visual, 0);
    const EGLint buffer[] = {EGL_RENDER_BUFFER, is_double ? EGL_BACK_BUFFER : EGL_SINGLE_BUFFER, EGL_NONE};
    egl_surface = eglCreateWindowSurface(egl_display, config, gl.window, buffer);
    CHECK(eglMakeCurrent(egl_display, egl_surface, egl_surface, eglCreateContext(egl_display, config, NULL, NULL)));
}

enum { SINGLE, DOUBLE };
static int buffering;

static void start(int is_double) {
    const char *api = getenv("API");
    if (api && strcmp(api, "egl") == 0) open_egl_window(is_double);
    else gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DEPTH_SIZE, 1, is_double ? GLX_DOUBLEBUFFER : None);
    buffering = is_double;
    other = open_display();
}

static void present(void) {
    if (buffering == SINGLE) glFlush();
    else if (egl_display) eglSwapBuffers(egl_display, egl_surface);
    else swap(gl);
}

static void set_interval(int interval) {
    if (egl_display) CHECK(eglSwapInterval(egl_display, interval));
    else glXSwapIntervalEXT(gl.display, gl.window, interval);
}

static void resize(int width, int height) {
    XResizeWindow(other, gl.window, width, height);
    XSync(other, False);
}

static void check_first_frames_after_resizes(void) {
    /* It never calls glViewport. */
    present();
    resize(100, 90);
    clear_to(BLUE);
    present();
    CHECK(shown(gl, 99, 0) == BLUE && shown(gl, 0, 89) == BLUE);

    /* It clears first. Outside the old size, the depth buffer must have been cleared too. */
    resize(201, 150);
    clear_to(GREEN);
    glViewport(0, 0, 201, 150);
    glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0);
    glRectf(0, 0, 1, 1);
    glDisable(GL_DEPTH_TEST);
    present();
    CHECK(shown(gl, 200, 0) == RED && shown(gl, 200, 149) == GREEN && shown(gl, 0, 0) == GREEN);

    /* It never clears, and its viewport was large enough all along. */
    glViewport(0, 0, 400, 400);
    glRectf(-1, -1, 1, 1);
    present();
    resize(300, 310);
    glRectf(-1, -1, 1, 1);
    present();
    CHECK(shown(gl, 299, 0) == RED && shown(gl, 299, 309) == RED);

    /* It reads its frames back, and never shows them. */
    clear_to(BLUE);
    resize(320, 330);
    clear_to(GREEN);
    CHECK(gl_pixel(319, 329) == GREEN);
}

static void resizing_double_buffered(void) { start(DOUBLE), check_first_frames_after_resizes(); }

static void resizing_single_buffered(void) { start(SINGLE), check_first_frames_after_resizes(); }

static void wait_with_the_window_system(void) { egl_display ? (void)eglWaitClient() : glXWaitGL(); }

static void check_that_others_see_finished_frames(void) {
    const unsigned colors[] = {RED, GREEN, BLUE};
    resize(640, 480);
    for (int frame = 0; frame < 60; frame++) {
        clear_to(colors[frame % 3]);
        present();
        frame % 2 ? glFinish() : wait_with_the_window_system();
        CHECK(x_pixel(other, gl.window, 639, 479) == colors[frame % 3]);
    }
}

static void finishing_double_buffered(void) { start(DOUBLE), check_that_others_see_finished_frames(); }

static void finishing_single_buffered(void) { start(SINGLE), check_that_others_see_finished_frames(); }

static void an_unchanged_frame_mends_an_exposure(void) {
    start(DOUBLE);
    for (int frame = 0; frame < 2; frame++) {
        draw_scene();
        present();
        CHECK(shows_scene(gl.display, gl.window));
        fill_with_x(other, gl.window, 0, SIZE);
        XSync(other, False);
    }
    CHECK(XPending(gl.display) == 0);
}

/* Seeded rectangles, in a window that is no whole number of tiles, against what GL reads back. */
static void every_change_arrives(void) {
    enum { WIDTH = 75, HEIGHT = 37 };
    start(DOUBLE);
    resize(WIDTH, HEIGHT);
    clear_to(BLACK);
    glEnable(GL_SCISSOR_TEST);
    for (int frame = 0; frame < 40; frame++) {
        for (int change = 0; change < 3; change++) {
            glScissor(rand() % WIDTH, rand() % HEIGHT, 1 + rand() % (1 + frame), 1 + rand() % 9);
            clear_to((unsigned[]){RED, GREEN, BLUE, BLACK}[rand() % 4]);
        }
        present();
        XImage *image = XGetImage(gl.display, gl.window, 0, 0, WIDTH, HEIGHT, AllPlanes, ZPixmap);
        unsigned char drawn[HEIGHT][WIDTH][4];
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, drawn);
        const unsigned long masks[] = {gl.visual->red_mask, gl.visual->green_mask, gl.visual->blue_mask};
        for (int i = 0; i < WIDTH * HEIGHT * 3; i++) {
            int c = i % 3, x = i / 3 % WIDTH, y = i / 3 / WIDTH;
            CHECK((XGetPixel(image, x, HEIGHT - 1 - y) & masks[c]) == (drawn[y][x][c] ? masks[c] : 0));
        }
        XDestroyImage(image);
    }
}

static void a_limit_on_file_sizes(void) {
    CHECK(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, 100}) == 0);
    start(DOUBLE);
    draw_scene();
    present();
    CHECK(shows_scene(gl.display, gl.window));
}

static int on_lost_connection(Display *display) {
    /* Handlers clean up, so no lock may be held. */
    glFinish();
    _exit(display != gl.display);
}

static void loop_until_cut_off(void) {
    XSetIOErrorHandler(on_lost_connection);
    XKillClient(other, gl.window);
    XSync(other, False);
    for (int frame = 0; frame < 100; frame++) clear_to(BLUE), present();
    CHECK(!"the loop goes on");
}

static void lost_connection_double_buffered(void) { start(DOUBLE), loop_until_cut_off(); }

static void lost_connection_single_buffered(void) { start(SINGLE), loop_until_cut_off(); }

static long bytes_written(void) {
    long count = 0;
    FILE *file = fopen("/proc/self/io", "r");
    CHECK(file && fscanf(file, "rchar: %*d wchar: %ld", &count) == 1);
    fclose(file);
    return count;
}

/* Prints the bytes that a frame sends, when a square of 16 pixels moves in a window of 800 x 600. */
static void alone_bytes_a_frame(void) {
    enum { FRAMES = 20 };
    start(DOUBLE);
    resize(800, 600);
    glViewport(0, 0, 800, 600);
    glOrtho(0, 800, 0, 600, -1, 1);
    long before = 0;
    for (int frame = -2; frame < FRAMES; frame++) {
        if (frame == 0) before = bytes_written();
        clear_to(BLUE);
        glRecti(100 + 7 * frame, 100, 116 + 7 * frame, 116);
        present();
        glFinish();
    }
    printf("%ld\n", (bytes_written() - before) / FRAMES);
}

static double seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

/* Only the least time is checked, which no load can spoil. */
static void check_pace(int interval, double rate) {
    enum { GAPS = 5 };
    set_interval(interval);
    double begin = seconds();
    for (int frame = 0; frame <= GAPS; frame++) present();
    CHECK(seconds() - begin >= 0.999 * GAPS * interval / rate);
}

static void alone_pacing(void) {
    start(DOUBLE);
    check_pace(1, 60);
    check_pace(3, 60);
}

static void alone_pacing_on_a_slow_monitor(void) {
    start(DOUBLE);
    Window root = DefaultRootWindow(other);
    XRRScreenResources *screen = XRRGetScreenResources(other, root);
    XRRModeInfo slow = {.width = 640, .height = 480, .hTotal = 1000, .vTotal = 500, .dotClock = 20 * 1000 * 500};
    slow.nameLength = strlen(slow.name = "20 Hz");
    RRMode mode = XRRCreateMode(other, root, &slow);
    XRRAddOutputMode(other, screen->outputs[0], mode);
    CHECK(XRRSetCrtcConfig(other, screen, screen->crtcs[0], CurrentTime, 0, 0, mode, RR_Rotate_0, screen->outputs, 1) ==
          RRSetConfigSuccess);
    check_pace(1, 20);
}

/* Paced, each of these would outlast the test's time limit. */
static void alone_no_interval(void) {
    start(DOUBLE);
    for (int frame = 0; frame < 5000; frame++) present();
    set_interval(1000);
    set_interval(0);
    for (int frame = 0; frame < 5000; frame++) present();
}

static void alone_longest_interval(void) {
    start(DOUBLE);
    set_interval(1000);
    for (int frame = 0; frame < 10; frame++) present();
}

RUN_CASES(CASE(resizing_double_buffered), CASE(resizing_single_buffered), CASE(finishing_double_buffered),
          CASE(finishing_single_buffered), CASE(an_unchanged_frame_mends_an_exposure), CASE(every_change_arrives),
          CASE(a_limit_on_file_sizes), CASE(lost_connection_double_buffered), CASE(lost_connection_single_buffered),
          CASE(alone_bytes_a_frame), CASE(alone_pacing), CASE(alone_pacing_on_a_slow_monitor), CASE(alone_no_interval),
          CASE(alone_longest_interval))
