/* The program's threads, signals and floating-point traps. */
#define _GNU_SOURCE
#include "harness.h"

#include <fcntl.h>
#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static Context *shared;
static pthread_barrier_t turn;

static void take_turns(int index) {
    if (index == 0) {
        context_make_current(shared);
        glLineWidth(5);
        clear_to(RED);
    }
    pthread_barrier_wait(&turn);
    if (index == 1) {
        context_make_current(shared);
        CHECK_STATE(GL_LINE_WIDTH, 5);
        CHECK_PIXEL(0, 0, RED);
        clear_to(GREEN);
    }
    pthread_barrier_wait(&turn);
    if (index == 0) {
        CHECK(OSMesaGetCurrentContext());
        CHECK_PIXEL(0, 0, GREEN);
    }
    pthread_barrier_wait(&turn);
}

TEST_WITHOUT_CONTEXT(a_context_passes_to_another_thread_and_back_without_being_released) {
    shared = context_create(NULL);
    CHECK(pthread_barrier_init(&turn, NULL, 2) == 0);
    run_on_threads(2, take_turns);
}

enum { STEPS = 2000 };

static void translate_and_draw(__attribute__((unused)) int index) {
    context_make_current(shared);
    for (int step = 0; step < STEPS; step++) {
        glTranslatef(1, 0, 0);
        glColor3f(0, 1, 0);
        glRectf(-1e5f, -1, 1, 1);
    }
}

TEST_WITHOUT_CONTEXT(threads_that_use_one_context_at_once_lose_no_call) {
    GLfloat matrix[16];
    shared = context_create(NULL);
    run_on_threads(4, translate_and_draw);
    context_make_current(shared);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK_EQUAL(matrix[12], 4 * STEPS);
    CHECK_PIXEL(0, 0, GREEN);
}

/* Shaded triangles, whose drawing rounds at every step. */
static void draw_triangles(int count) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < count; i++) {
        glColor3f(0, 1, 0), glVertex2f(-1, -1), glVertex2f(-0.9f, -1);
        glColor3f(0, 1, 0.001f), glVertex2f(-1, -0.9f);
    }
    glEnd();
}

TEST_WITHOUT_CONTEXT(fork_draws_what_is_queued_without_trapping) {
    setenv("RELICGL_THREADS", "1", true);
    context_make_current(context_create(NULL));
    draw_triangles(40000);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    int unmasked = fegetexcept();
    if (fork() == 0) _exit(EXIT_SUCCESS);
    int afterwards = fedisableexcept(FE_ALL_EXCEPT);
    wait(NULL);
    CHECK_EQUAL(afterwards, unmasked);
    CHECK_PIXEL(0, 0, GREEN);
}

static void draw_to_a_texture_and_unmask_traps(__attribute__((unused)) int index) {
    context_make_current(context_create(shared));
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    draw_triangles(3);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
}

TEST(a_thread_that_ends_draws_what_is_queued_without_trapping) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    shared = context_current();
    run_on_threads(1, draw_to_a_texture_and_unmask_traps);
    CHECK_PIXEL(0, 0, GREEN);
}

static uintptr_t page_size;

static void open_the_page(__attribute__((unused)) int signal, siginfo_t *fault, __attribute__((unused)) void *context) {
    mprotect((void *)((uintptr_t)fault->si_addr & -page_size), page_size, PROT_READ | PROT_WRITE);
}

static volatile sig_atomic_t was_signalled;

static void note_signal(__attribute__((unused)) int signal) { was_signalled = true; }

TEST_WITHOUT_CONTEXT(workers_take_the_faults_that_they_cause_and_no_other_signal) {
    enum { WIDE = 1024, IMAGE_BYTES = WIDE * WIDE * 4 };
    setenv("RELICGL_THREADS", "4", true);
    page_size = sysconf(_SC_PAGESIZE);
    sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = open_the_page, .sa_flags = SA_SIGINFO}, NULL);
    signal(SIGUSR1, note_signal);
    GLubyte *image = mmap(NULL, IMAGE_BYTES, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), image, GL_UNSIGNED_BYTE, WIDE, WIDE));
    for (int frame = 1; frame <= 8; frame++) {
        CHECK(mprotect(image, IMAGE_BYTES, PROT_READ) == 0);
        clear_to(frame);
        glFinish();
        CHECK(image[3] == frame && image[IMAGE_BYTES - 1] == frame);
    }

    sigset_t user;
    sigemptyset(&user);
    sigaddset(&user, SIGUSR1);
    pthread_sigmask(SIG_BLOCK, &user, NULL);
    kill(getpid(), SIGUSR1);
    usleep(20000);
    CHECK(!was_signalled);
}

static int calls_survived;

static void APIENTRY sleep_in_callback(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                       const GLchar *text, const void *user) {
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text, (void)user;
    usleep(1);
    calls_survived++;
}

/* Each of these reaches a system call that is a cancellation point: printing, counting the cores, the callback's. */
static void *call_while_cancelled(void *unused) {
    pthread_cancel(pthread_self());
    OSMesaCreateContext(NOT_AN_ENUM, NULL);
    calls_survived++;
    context_make_current(context_create(NULL));
    draw_triangles(40000);
    glFinish();
    calls_survived++;
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(sleep_in_callback, NULL);
    glEnable(NOT_AN_ENUM);
    calls_survived++;
    pthread_testcancel();
    return unused;
}

TEST_WITHOUT_CONTEXT(a_thread_is_cancelled_only_at_its_own_cancellation_point) {
    pthread_t thread;
    void *result = NULL;
    unsetenv("RELICGL_THREADS");
    setenv("RELICGL_DEBUG", "1", true);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    CHECK(pthread_create(&thread, NULL, call_while_cancelled, NULL) == 0 && pthread_join(thread, &result) == 0);
    CHECK(result == PTHREAD_CANCELED);
    CHECK_EQUAL(calls_survived, 4);
}
