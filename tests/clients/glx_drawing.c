/* What reaches windows, pixmaps and pbuffers through GLX. It runs on every kind of server and connection. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <pthread.h>

#include "glx_window.h"

static void scene(void) { show_and_check_scene(OPEN_USUAL_WINDOW()); }

static void each_frame_is_shown_whole(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    const unsigned colors[] = {RED, GREEN, BLUE};
    for (int frame = 0; frame < 30; frame++) {
        clear_to(colors[frame % 3]);
        swap(gl);
        clear_to(WHITE);
        glFinish();
        CHECK(shown(gl, 0, 0) == colors[frame % 3] && shown(gl, SIZE - 1, SIZE - 1) == colors[frame % 3]);
    }
}

static void swap_keeps_the_back_buffer(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    draw_scene();
    for (int swaps = 0; swaps < 3; swaps++) {
        swap(gl);
        CHECK(shows_scene(gl.display, gl.window));
    }
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, SIZE - 1, 1, 1);
    clear_to(GREEN);
    glDisable(GL_SCISSOR_TEST);
    swap(gl);
    CHECK(shows_scene(gl.display, gl.window) && shown(gl, 0, 0) == GREEN);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    clear_to(WHITE);
    CHECK(gl_pixel(0, 0) == (RED | GREEN));
}

static void front_buffer(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    clear_to(RED);
    swap(gl);
    glDrawBuffer(GL_FRONT);
    clear_to(GREEN);
    glFlush();
    CHECK(shown(gl, 0, 0) == GREEN && gl_pixel(0, 0) == RED);
    glColor3f(0, 0, 1);
    glRectf(-1, -1, 1, 1);
    glFlush();
    glReadBuffer(GL_FRONT);
    CHECK(shown(gl, 0, 0) == BLUE && gl_pixel(0, 0) == BLUE);
}

static void single_buffer_mixes_with_x(void) {
    struct gl_window gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DEPTH_SIZE, 1);
    draw_scene();
    glXWaitGL();
    CHECK(shows_scene(gl.display, gl.window));
    fill_with_x(gl.display, gl.window, WhitePixel(gl.display, 0), 2);
    glXWaitX();
    CHECK(gl_pixel(0, SIZE - 1) == WHITE && gl_pixel(0, 0) == RED);
}

static void copy_sub_buffer(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    clear_to(BLUE);
    swap(gl);
    clear_to(RED);
    glXCopySubBufferMESA(gl.display, gl.window, -5, -5, SIZE / 2 + 5, SIZE / 2 + 5);
    CHECK(shows_scene(gl.display, gl.window));
}

static void resizing(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    const int sizes[][2] = {{201, 99}, {33, 47}, {1001, 903}, {201, 99}};
    for (int i = 0; i < 4; i++) {
        int width = sizes[i][0], height = sizes[i][1];
        XResizeWindow(gl.display, gl.window, width, height);
        glViewport(0, 0, width, height);
        clear_to(BLUE);
        glColor3f(1, 0, 0);
        glRectf(0, 0, 1, 1);
        swap(gl);
        CHECK(shown(gl, width - 1, 0) == RED && shown(gl, 0, height - 1) == BLUE);
    }
}

/* A vertical edge through the middle of a column covers half of its samples. */
static void multisampling(void) {
    struct gl_window gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, GLX_SAMPLES, 4);
    show_and_check_scene(gl);
    clear_to(BLACK);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1.0f / SIZE, 1);
    swap(gl);
    CHECK(abs((int)(shown(gl, SIZE / 2, 5) >> 16) - 128) <= 8);
}

static void pixmap(void) {
    struct gl_window gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DEPTH_SIZE, 1);
    Pixmap pixmap = XCreatePixmap(gl.display, gl.window, SIZE, SIZE, gl.visual->depth);
    fill_with_x(gl.display, pixmap, WhitePixel(gl.display, 0), SIZE);
    CHECK(glXMakeCurrent(gl.display, glXCreateGLXPixmap(gl.display, gl.visual, pixmap), gl.context));
    CHECK(gl_pixel(3, 3) == WHITE);
    draw_scene();
    glXWaitGL();
    CHECK(shows_scene(gl.display, pixmap));
}

static void pbuffer_as_read_drawable(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    GLXFBConfig config = glXGetFBConfigFromVisualSGIX(gl.display, gl.visual);
    GLXPbuffer pbuffer =
        glXCreatePbuffer(gl.display, config, (int[]){GLX_PBUFFER_WIDTH, SIZE, GLX_PBUFFER_HEIGHT, SIZE, None});
    CHECK(glXMakeCurrent(gl.display, pbuffer, gl.context));
    draw_scene();
    CHECK(glXMakeContextCurrent(gl.display, gl.window, pbuffer, gl.context));
    CHECK(glXGetCurrentDrawable() == gl.window && glXGetCurrentReadDrawable() == pbuffer);
    glRasterPos2f(-1, -1);
    glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
    swap(gl);
    CHECK(shows_scene(gl.display, gl.window));
}

/* The lists must draw exactly what X draws, whatever the storage modes. */
static void x_font(void) {
    struct gl_window gl = OPEN_USUAL_WINDOW();
    const char text[] = "Ag_ j|";
    Font font = XLoadFont(gl.display, "fixed");
    Pixmap expected = XCreatePixmap(gl.display, gl.window, SIZE, SIZE, gl.visual->depth);
    XGCValues pen = {.foreground = WhitePixel(gl.display, 0), .font = font};
    fill_with_x(gl.display, expected, 0, SIZE);
    XDrawString(gl.display, expected, XCreateGC(gl.display, expected, GCForeground | GCFont, &pen), 3, 20, text, 6);

    GLint row_length = 0;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
    glXUseXFont(font, 0, 300, 1000);
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    CHECK(row_length == 77 && glIsList(1299) && !glIsList(1300));
    clear_to(BLACK);
    glOrtho(0, SIZE, 0, SIZE, -1, 1);
    glRasterPos2i(3, SIZE - 20);
    glListBase(1000);
    glCallLists(6, GL_UNSIGNED_BYTE, text);
    int ink = 0;
    for (int y = 0; y < 32; y++) {
        for (int x = 0; x < SIZE; x++) {
            CHECK(gl_pixel(x, SIZE - 1 - y) == x_pixel(gl.display, expected, x, y));
            ink += gl_pixel(x, SIZE - 1 - y) == WHITE;
        }
    }
    CHECK(ink > 20);
}

static pthread_barrier_t turn;

static void *draw_across_a_swap(void *window) {
    struct gl_window gl = *(struct gl_window *)window;
    CHECK(glXMakeCurrent(gl.display, gl.window, glXCreateContext(gl.display, gl.visual, NULL, True)));
    clear_to(BLUE);
    glFinish();
    pthread_barrier_wait(&turn);
    pthread_barrier_wait(&turn);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 0, 0);
    glFinish();
    return NULL;
}

static void every_thread_sees_a_swap(void) {
    XInitThreads();
    struct gl_window gl = OPEN_USUAL_WINDOW();
    pthread_t thread;
    pthread_barrier_init(&turn, NULL, 2);
    CHECK(pthread_create(&thread, NULL, draw_across_a_swap, &gl) == 0);
    pthread_barrier_wait(&turn);
    swap(gl);
    pthread_barrier_wait(&turn);
    pthread_join(thread, NULL);
    CHECK(shown(gl, 0, SIZE - 1) == BLUE);
    swap(gl);
    CHECK(shows_scene(gl.display, gl.window));
}

RUN_CASES(CASE(scene), CASE(each_frame_is_shown_whole), CASE(swap_keeps_the_back_buffer), CASE(front_buffer),
          CASE(single_buffer_mixes_with_x), CASE(copy_sub_buffer), CASE(resizing), CASE(multisampling), CASE(pixmap),
          CASE(pbuffer_as_read_drawable), CASE(x_font), CASE(every_thread_sees_a_swap))
