/* GL at awkward moments in the life of a library, a context, a thread and a process. */
#define _GNU_SOURCE
#include "harness.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static bool draws(uint32_t color) {
    set_color(color);
    fill_viewport(0);
    return pixel_at(0, 0) == color && glGetError() == GL_NO_ERROR;
}

/* This program is linked with the library, so only a copy can be loaded and unloaded. */
static void copy_library(char *path_template) {
    Dl_info library;
    CHECK(dladdr(OSMesaGetProcAddress("glFinish"), &library));
    FILE *from = fopen(library.dli_fname, "rb"), *to = fdopen(mkstemp(path_template), "wb");
    char block[4096];
    for (size_t size; (size = fread(block, 1, sizeof block, from)) > 0;) fwrite(block, 1, size, to);
    CHECK(fclose(from) == 0 && fclose(to) == 0);
}

TEST_WITHOUT_CONTEXT(the_library_is_opened_and_closed_in_a_loop) {
#define CALL(function, ...) ((__typeof__(function) *)dlsym(library, #function))(__VA_ARGS__)
    enum { WIDE = 256 };
    static GLubyte pixels[WIDE * WIDE][4];
    char path[] = "/tmp/relicgl-XXXXXX";
    copy_library(path);
    setenv("RELICGL_THREADS", "4", true);
    for (int round = 1; round <= 50; round++) {
        void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
        if (!CHECK(library)) break;
        OSMesaContext context = CALL(OSMesaCreateContext, OSMESA_RGBA, NULL);
        CHECK(CALL(OSMesaMakeCurrent, context, pixels, GL_UNSIGNED_BYTE, WIDE, WIDE));
        CALL(glColor3ub, round, 0, 0);
        for (int i = 0; i < 8; i++) CALL(glRecti, -1, -1, 1, 1);
        CALL(glFinish);
        CHECK_EQUAL(pixels[WIDE * WIDE - 1][0], round);
        CALL(OSMesaDestroyContext, context);
        CHECK_EQUAL(dlclose(library), 0);
    }
    unlink(path);
}

static void draw_and_exit(void) { _exit(draws(GREEN) ? EXIT_SUCCESS : EXIT_FAILURE); }

TEST_WITHOUT_CONTEXT(an_atexit_handler_draws) {
    int status;
    pid_t child = fork();
    if (child == 0) {
        /* Registered first, it runs after anything that the library registers. */
        atexit(draw_and_exit);
        draws(RED);
        fill_viewport(0);
        exit(EXIT_FAILURE);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static bool destructor_drew;

static void draw_and_destroy(void *context) {
    destructor_drew = get_integer(GL_LINE_WIDTH) == 5 && draws(GREEN);
    context_destroy(context);
}

static void leave_a_destructor(int index) {
    pthread_key_t key;
    Context *context = context_create(NULL);
    context_make_current(context);
    glLineWidth(5 + index);
    CHECK(pthread_key_create(&key, draw_and_destroy) == 0 && pthread_setspecific(key, context) == 0);
}

TEST_WITHOUT_CONTEXT(a_thread_destructor_still_has_its_context) {
    run_on_threads(1, leave_a_destructor);
    CHECK(destructor_drew);
}

static Context *shared;

static void end_without_releasing(int index) {
    context_make_current(shared);
    glLineWidth(5 + index);
    fill_viewport(0);
}

TEST_WITHOUT_CONTEXT(a_context_outlives_the_thread_on_which_it_was_current) {
    shared = context_create(NULL);
    run_on_threads(1, end_without_releasing);
    context_make_current(shared);
    CHECK_STATE(GL_LINE_WIDTH, 5);
    CHECK(draws(GREEN));
}

TEST_WITHOUT_CONTEXT(a_context_is_destroyed_while_current_and_busy) {
    Context *context = context_create(NULL);
    context_make_current(context);
    fill_viewport(0);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_TRIANGLES);
    glVertex2i(0, 0);
    context_destroy(context);
    glEnd();
    glFinish();
    CHECK(!OSMesaGetCurrentContext());
    context_make_current(context_create(NULL));
    CHECK(draws(GREEN));
}

static void destroy_the_context(__attribute__((unused)) int index) { context_destroy(shared); }

TEST_WITHOUT_CONTEXT(a_context_destroyed_by_another_thread_lasts_until_it_is_released) {
    static uint32_t pixel;
    shared = context_create(NULL);
    context_make_current(shared);
    CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), &pixel, GL_UNSIGNED_BYTE, 1, 1));
    run_on_threads(1, destroy_the_context);
    CHECK(draws(GREEN));
    context_make_current(NULL);
}

/* Whichever version of the texture and the list a thread meets, it draws green. */
static void redefine_and_draw(int index) {
    static const GLubyte green[4][4] = {{0, 255, 0, 255}, {0, 255, 0, 255}, {0, 255, 0, 255}, {0, 255, 0, 255}};
    Context *context = context_create(shared);
    context_make_current(context);
    glBindTexture(GL_TEXTURE_2D, 1);
    glEnable(GL_TEXTURE_2D);
    for (int round = index; round < index + 100; round++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 + round % 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
        glNewList(1, GL_COMPILE);
        glRecti(-1, -1, 1, 1 + round);
        glEndList();
        GLuint private;
        glGenTextures(1, &private);
        glClear(GL_COLOR_BUFFER_BIT);
        glCallList(1);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green);
        glDeleteTextures(1, &private);
        CHECK_PIXEL(9, 9, GREEN);
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    context_destroy(context);
}

TEST(eight_threads_redefine_the_texture_and_the_list_that_all_are_drawing) {
    CHECK_EQUAL(new_texture(GL_TEXTURE_2D), 1);
    shared = context_current();
    run_on_threads(MAX_THREADS, redefine_and_draw);
}

/* The deepest calls: lists nested to the limit around evaluators, lighting, clipping, mipmaps, S3TC and imaging. */
static void *work_deeply(void *finished) {
    static GLubyte image[SIDE * SIDE * 4];
    Context *context = context_create(NULL);
    context_make_current(context);
    glNewList(1, GL_COMPILE);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    const GLenum stages[] = {GL_LIGHTING,    GL_LIGHT0,     GL_FOG,           GL_BLEND,
                             GL_DEPTH_TEST,  GL_TEXTURE_2D, GL_CLIP_PLANE0,   GL_MAP2_VERTEX_3,
                             GL_AUTO_NORMAL, GL_MINMAX,     GL_CONVOLUTION_2D};
    FOR_EACH(stage, stages) glEnable(*stage);
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 0, 0, 3, 3);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA, 18, 18, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glClipPlane(GL_CLIP_PLANE0, DOUBLES(1, 1, 0, 0));
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, FLOATS(-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0));
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    glPixelZoom(1.5f, 0.5f);
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    glAccum(GL_LOAD, 1);
    glPopAttrib();
    glEndList();
    GLuint outermost = get_integer(GL_MAX_LIST_NESTING);
    for (GLuint list = 2; list <= outermost; list++) {
        glNewList(list, GL_COMPILE);
        glCallLists(1, GL_UNSIGNED_INT, &(GLuint){list - 1});
        glEndList();
    }
    glCallList(outermost);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 8);
    CHECK(draws(GREEN));
    context_destroy(context);
    return finished;
}

TEST_WITHOUT_CONTEXT(a_stack_of_64_kb_is_enough) {
    pthread_t thread;
    pthread_attr_t attributes;
    void *result = NULL;
    /* Some processors allow no stack so small. */
    size_t least = PTHREAD_STACK_MIN, size = least > 65536 ? least : 65536;
    setenv("RELICGL_THREADS", "1", true);
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, size) == 0);
    CHECK(pthread_create(&thread, &attributes, work_deeply, &size) == 0 && pthread_join(thread, &result) == 0);
    CHECK(result == &size);
}
