/* Threads that end, or are cancelled, while they draw to a window. */
#include <EGL/egl.h>
#include <GL/glx.h>
#include <pthread.h>
#include <unistd.h>

#include "glx_window.h"

static struct gl_window gl;

static void *run_to_its_end(void *(*body)(void *), void *argument) {
    pthread_t thread;
    void *result;
    CHECK(pthread_create(&thread, NULL, body, argument) == 0 && pthread_join(thread, &result) == 0);
    return result;
}

static void take_the_context(void) { CHECK(glXMakeCurrent(gl.display, gl.window, gl.context)); }

static void release_the_context(void) { CHECK(glXMakeCurrent(gl.display, None, NULL)); }

static void *draw_without_flushing(void *unused) {
    take_the_context();
    draw_scene();
    return unused;
}

static void what_an_ended_thread_drew_is_shown(void) {
    XInitThreads();
    gl = OPEN_GL_WINDOW(GLX_RGBA, GLX_DEPTH_SIZE, 1);
    release_the_context();
    run_to_its_end(draw_without_flushing, NULL);
    CHECK(shows_scene(gl.display, gl.window));
}

static void *swap_for_ever(void *unused) {
    for (take_the_context();; swap(gl)) clear_to(GREEN);
    return unused;
}

static void a_loop_of_swaps_can_be_cancelled(void) {
    XInitThreads();
    gl = OPEN_USUAL_WINDOW();
    for (int round = 0; round < 20; round++) {
        pthread_t thread;
        void *result;
        release_the_context();
        CHECK(pthread_create(&thread, NULL, swap_for_ever, NULL) == 0);
        usleep(300 * round);
        CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
        take_the_context();
        show_and_check_scene(gl);
    }
}

/* With the request pending throughout, these GL commands ask the window's size, replace its buffers and show one. */
static void *reach_the_server_while_cancelled(void *has_finished) {
    pthread_cancel(pthread_self());
    take_the_context();
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    XResizeWindow(gl.display, gl.window, 2 * SIZE, 2 * SIZE);
    XSync(gl.display, False);
    pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
    glViewport(0, 0, 2 * SIZE, 2 * SIZE);
    glDrawBuffer(GL_FRONT);
    clear_to(BLUE);
    glFinish();
    glXWaitX();
    *(int *)has_finished = 1;
    eglSwapBuffers(EGL_NO_DISPLAY, EGL_NO_SURFACE);
    return NULL;
}

static void only_a_swap_is_a_cancellation_point(void) {
    int has_finished = 0;
    XInitThreads();
    gl = OPEN_USUAL_WINDOW();
    release_the_context();
    CHECK(run_to_its_end(reach_the_server_while_cancelled, &has_finished) == PTHREAD_CANCELED && has_finished);
    CHECK(shown(gl, 2 * SIZE - 1, 2 * SIZE - 1) == BLUE);
}

RUN_CASES(CASE(what_an_ended_thread_drew_is_shown), CASE(a_loop_of_swaps_can_be_cancelled),
          CASE(only_a_swap_is_a_cancellation_point))
