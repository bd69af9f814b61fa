/* The library as a guest in a process: the implicit context, the environment, standard error, and fork.
 * Each test is a process that has not yet used the library, so it may still set the environment. */
#include "harness.h"

#include <sys/wait.h>
#include <unistd.h>

/* What `action` writes to standard error. */
static const char *complaints_of(void (*action)(void)) {
    static char text[4096];
    FILE *file = tmpfile();
    int saved = dup(STDERR_FILENO);
    dup2(fileno(file), STDERR_FILENO);
    action();
    dup2(saved, STDERR_FILENO);
    close(saved);
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

static void make_a_mistake(void) { glPixelStorei(GL_UNPACK_ALIGNMENT, 3); }

TEST_WITHOUT_CONTEXT(the_first_call_gets_a_complete_context) {
    unsetenv("RELICGL_SIZE");
    CHECK_ERROR(GL_INVALID_VALUE, make_a_mistake());
    CHECK_STATE(GL_VIEWPORT, 0, 0, 640, 480);
    CHECK(get_integer(GL_DEPTH_BITS) >= 16 && get_integer(GL_STENCIL_BITS) == 8 && get_integer(GL_ACCUM_RED_BITS) > 0);
    DRAW_PICTURE(639, 479, "g");
    CHECK_PIXEL(639, 479, GREEN);
}

TEST_WITHOUT_CONTEXT(the_environment_chooses_its_size) {
    setenv("RELICGL_SIZE", "1001x7", true);
    CHECK_STATE(GL_VIEWPORT, 0, 0, 1001, 7);
    clear_to(RED);
    CHECK_PIXEL(1000, 6, RED);
}

static void start(void) { glFlush(); }

TEST_WITHOUT_CONTEXT(a_bad_setting_gives_one_line_and_the_default) {
    setenv("RELICGL_SIZE", "0x-3", true);
    const char *text = complaints_of(start);
    CHECK(strstr(text, "relicgl: ") == text && strstr(text, "RELICGL_SIZE"));
    CHECK(strchr(text, '\n') == text + strlen(text) - 1);
    CHECK_STATE(GL_VIEWPORT, 0, 0, 640, 480);
}

static void draw_once(void) {
    fill_viewport(0);
    CHECK_PIXEL(639, 479, WHITE);
}

TEST_WITHOUT_CONTEXT(every_bad_setting_has_its_own_line) {
    const char *const settings[][2] = {{"RELICGL_SIZE", "16385x1"},
                                       {"RELICGL_THREADS", "99999999999999999999"},
                                       {"RELICGL_SIMD", "mmx\nsse"},
                                       {"RELICGL_DEBUG", "\xff"}};
    FOR_EACH(setting, settings) setenv((*setting)[0], (*setting)[1], true);
    const char *text = complaints_of(draw_once);
    FOR_EACH(setting, settings) CHECK(strstr(text, (*setting)[0]));
    int lines = 0;
    for (; *text; text++) lines += *text == '\n';
    CHECK_EQUAL(lines, COUNT(settings));
}

static void use_an_implicit_context(int index) {
    CHECK_STATE(GL_PACK_SKIP_ROWS, 0);
    glPixelStorei(GL_PACK_SKIP_ROWS, index + 1);
    clear_to(index);
    CHECK_PIXEL(0, 0, index);
    CHECK_STATE(GL_PACK_SKIP_ROWS, index + 1);
}

TEST_WITHOUT_CONTEXT(each_thread_gets_its_own_implicit_context) {
    glPixelStorei(GL_PACK_SKIP_ROWS, 99);
    run_on_threads(MAX_THREADS, use_an_implicit_context);
    CHECK_STATE(GL_PACK_SKIP_ROWS, 99);
}

static void check_calls_do_nothing(int index) {
    GLint untouched = index;
    make_a_mistake();
    glGetIntegerv(GL_PACK_ALIGNMENT, &untouched);
    CHECK(glGetError() == GL_NO_ERROR && untouched == index && !glGetString(GL_VERSION) && glGenLists(1) == 0);
}

TEST_WITHOUT_CONTEXT(once_a_context_is_created_calls_without_one_do_nothing) {
    Context *context = context_create(NULL);
    check_calls_do_nothing(0);
    context_make_current(context);
    run_on_threads(1, check_calls_do_nothing);
    context_make_current(NULL);
    check_calls_do_nothing(0);
    context_destroy(context);
}

TEST_WITHOUT_CONTEXT(errors_explain_themselves_on_request) {
    setenv("RELICGL_DEBUG", "1", true);
    const char *text = complaints_of(make_a_mistake);
    const char *wanted = "relicgl: glPixelStorei: GL_INVALID_VALUE: GL_UNPACK_ALIGNMENT must be 1, 2, 4 or 8, not 3\n";
    check(HERE, strcmp(text, wanted) == 0, "the line is %s", text);
    CHECK(strcmp(complaints_of(make_a_mistake), wanted) == 0);
}

TEST_WITHOUT_CONTEXT(errors_are_silent_otherwise) {
    unsetenv("RELICGL_DEBUG");
    CHECK_EQUAL(strlen(complaints_of(make_a_mistake)), 0);
}

static void fail_in_every_way(void) {
    static uint32_t pixel;
    GLint number;
    void *buffer;
    OSMesaContext bare = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL), invented = (OSMesaContext)&pixel;
    OSMesaCreateContext(NOT_AN_ENUM, NULL);
    OSMesaCreateContext(OSMESA_RGBA, invented);
    OSMesaCreateContextExt(OSMESA_RGBA, -1, 0, 0, NULL);
    OSMesaCreateContextAttribs(INTS(OSMESA_PROFILE, 7, 0), NULL);
    OSMesaCreateContextAttribs(INTS(OSMESA_CONTEXT_MAJOR_VERSION, 9, 0), NULL);
    OSMesaDestroyContext(invented);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    OSMesaGetIntegerv(NOT_AN_ENUM, &number);
    OSMesaGetColorBuffer(bare, &number, &number, &number, &buffer);
    OSMesaMakeCurrent(invented, &pixel, GL_UNSIGNED_BYTE, 1, 1);
    OSMesaMakeCurrent(bare, &pixel, GL_DOUBLE, 1, 1);
    OSMesaMakeCurrent(bare, &pixel, GL_UNSIGNED_BYTE, -1, 1);
    OSMesaMakeCurrent(bare, NULL, GL_UNSIGNED_BYTE, 1, 1);
    OSMesaMakeCurrent(bare, &pixel, GL_UNSIGNED_BYTE, 1, 1);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    OSMesaGetDepthBuffer(bare, &number, &number, &number, &buffer);
    OSMesaGetProcAddress("malloc");
}

TEST_WITHOUT_CONTEXT(every_failure_of_osmesa_explains_itself_on_request) {
    static const char *const lines[][2] = {
        {"OSMesaCreateContext:", "0x7654"},
        {"OSMesaCreateContext:", "not a context"},
        {"OSMesaCreateContextExt:", "negative"},
        {"OSMesaCreateContextAttribs:", "0x33"},
        {"OSMesaCreateContextAttribs:", "9.0"},
        {"OSMesaDestroyContext:", "not a context"},
        {"OSMesaPixelStore:", "current"},
        {"OSMesaGetIntegerv:", "0x7654"},
        {"OSMesaGetColorBuffer:", "never"},
        {"OSMesaMakeCurrent:", "not a context"},
        {"OSMesaMakeCurrent:", "GL_DOUBLE"},
        {"OSMesaMakeCurrent:", "-1x1"},
        {"OSMesaMakeCurrent:", "null"},
        {"OSMesaPixelStore:", "negative"},
        {"OSMesaGetDepthBuffer:", "depth buffer"},
        {"OSMesaGetProcAddress:", "malloc"},
    };
    setenv("RELICGL_DEBUG", "1", true);
    const char *text = complaints_of(fail_in_every_way);
    FOR_EACH(line, lines) {
        describe_case("%s ... %s", (*line)[0], (*line)[1]);
        const char *start = strstr(text, (*line)[0]), *reason = start ? strstr(start, (*line)[1]) : NULL;
        if (CHECK(reason && reason < strchr(start, '\n'))) text = reason;
    }
}

static void ask_for_a_later_version(void) {
    OSMesaCreateContextAttribs(INTS(OSMESA_CONTEXT_MAJOR_VERSION, 9, 0), NULL);
}

static void go_on_without_a_context(void) {
    ask_for_a_later_version();
    glFlush();
}

TEST_WITHOUT_CONTEXT(a_program_that_is_refused_its_version_is_told_so_unasked) {
    unsetenv("RELICGL_DEBUG");
    CHECK(strstr(complaints_of(go_on_without_a_context), "OpenGL 9.0"));
}

static void fall_back(void) {
    ask_for_a_later_version();
    context_destroy(context_create(NULL));
    glFlush();
}

TEST_WITHOUT_CONTEXT(a_program_that_falls_back_to_our_version_is_told_nothing) {
    unsetenv("RELICGL_DEBUG");
    CHECK_EQUAL(strlen(complaints_of(fall_back)), 0);
}

/* Enough work to wake the worker threads. */
static bool draws_large(uint32_t color) {
    set_color(color);
    for (int i = 0; i < 8; i++) fill_viewport(0);
    return pixel_at(0, 0) == color && pixel_at(639, 479) == color;
}

TEST_WITHOUT_CONTEXT(a_child_draws_after_fork) {
    int status;
    setenv("RELICGL_THREADS", "4", true);
    CHECK(draws_large(RED));
    fill_viewport(0);
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        /* Exiting would make valgrind report what the parent's threads held as lost. */
        if (draws_large(GREEN)) execlp("true", "true", (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    CHECK(draws_large(BLUE));
}
