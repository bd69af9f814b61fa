/* The program may free its image between any two calls, if the next one replaces it or destroys the context.
 * Taking away all access to the image stands for freeing it. */
#include "harness.h"

#include <sys/mman.h>
#include <unistd.h>

enum { WIDE = 256, IMAGE_BYTES = WIDE * WIDE * 4 };
/* From a batch that is still being filled, to several that are full. */
static const int POINT_COUNTS[] = {1, 20000, 45000, 65536};

static GLubyte *bind_image(OSMesaContext context) {
    GLubyte *image = mmap(NULL, IMAGE_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, WIDE, WIDE));
    return image;
}

static void set_access(void *image, int access) { CHECK(mprotect(image, IMAGE_BYTES, access) == 0); }

/* A point at depth 0.25 on each of the first so many pixels. */
static void draw_points(int count) {
    glBegin(GL_POINTS);
    for (int i = 0; i < count; i++)
        glVertex3f((i % WIDE + 0.5f) * 2 / WIDE - 1, (i / WIDE + 0.5f) * 2 / WIDE - 1, -0.5f);
    glEnd();
}

static void rebind_with_drawing_queued(const char *threads) {
    setenv("RELICGL_THREADS", threads, true);
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    GLubyte *image = bind_image(context);
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(count, POINT_COUNTS)
        for (int clears_color = 0; clears_color < 2; clears_color++) {
            describe_case("%d points, colour cleared: %d", *count, clears_color);
            glClear(GL_DEPTH_BUFFER_BIT | (clears_color ? GL_COLOR_BUFFER_BIT : 0));
            draw_points(*count);
            set_access(image, PROT_NONE);
            usleep(2000);
            image = bind_image(context);
            CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
            CHECK_NEAR(depth_at((*count - 1) % WIDE, (*count - 1) / WIDE), 0.25, 1e-6);
        }
}

TEST_WITHOUT_CONTEXT(a_new_image_spares_the_old_one_and_keeps_the_depths) { rebind_with_drawing_queued("1"); }
TEST_WITHOUT_CONTEXT(a_new_image_spares_the_old_one_with_workers) { rebind_with_drawing_queued("4"); }

static void destroy_with_drawing_queued(const char *threads) {
    setenv("RELICGL_THREADS", threads, true);
    FOR_EACH(count, POINT_COUNTS) {
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        GLubyte *image = bind_image(context);
        draw_points(*count);
        set_access(image, PROT_NONE);
        OSMesaDestroyContext(context);
    }
}

TEST_WITHOUT_CONTEXT(destroying_a_context_spares_its_image) { destroy_with_drawing_queued("1"); }
TEST_WITHOUT_CONTEXT(destroying_a_context_spares_its_image_with_workers) { destroy_with_drawing_queued("4"); }

TEST_WITHOUT_CONTEXT(workers_blend_with_the_image_without_touching_it_between_calls) {
    setenv("RELICGL_THREADS", "4", true);
    GLubyte *image = bind_image(OSMesaCreateContext(OSMESA_RGBA, NULL));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 1, 1, 1);
    /* No clear, one of some rows and columns, and one of some channels: none replaces what the image holds. */
    for (int clear = 0; clear < 3; clear++) {
        for (int i = 0; i < IMAGE_BYTES; i++) image[i] = i % 199;
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glEnable(GL_SCISSOR_TEST);
        if (clear == 1) glScissor(0, 0, 9, 40);
        if (clear == 2) glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
        if (clear) glClear(GL_COLOR_BUFFER_BIT);
        glPopAttrib();
        for (int layer = 0; layer < 3; layer++) {
            draw_points(WIDE * WIDE);
            set_access(image, PROT_NONE);
            usleep(5000);
            set_access(image, PROT_READ | PROT_WRITE);
        }
        glFinish();
        int wrong = 0;
        for (int i = 0; i < IMAGE_BYTES; i++) {
            bool is_cleared = (clear == 1 && i / 4 % WIDE < 9 && i / 4 / WIDE < 40) || (clear == 2 && i % 4 == 0);
            wrong += image[i] != (is_cleared ? 0 : i % 199) + 3;
        }
        CHECK_EQUAL(wrong, 0);
    }
}

TEST_WITHOUT_CONTEXT(switching_or_releasing_a_context_completes_its_image) {
    for (int releases = 0; releases < 2; releases++) {
        GLubyte *image = bind_image(OSMesaCreateContext(OSMESA_RGBA, NULL));
        draw_points(1);
        context_make_current(releases ? NULL : context_create(NULL));
        CHECK_EQUAL(image[0], 255);
    }
}

static OSMesaContext drawer;
static GLubyte *drawers_image;
static GLuint texture;

/* Leaves drawing queued for the image, and after it for a texture. */
static void draw_to_both_and_free_the_image(__attribute__((unused)) int index) {
    GLuint framebuffer;
    drawers_image = bind_image(drawer);
    texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("r"));
    glGenFramebuffers(1, &framebuffer);
    draw_points(1);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    draw_points(1);
    set_access(drawers_image, PROT_NONE);
}

TEST_WITHOUT_CONTEXT(drawing_into_a_texture_outlives_the_image_the_context_and_the_thread) {
    enum { REBIND, DESTROY, END_THREAD, ENDINGS };
    for (int ending = 0; ending < ENDINGS; ending++) {
        describe_case("ending %d", ending);
        OSMesaContext reader = OSMesaCreateContext(OSMESA_RGBA, NULL);
        drawer = OSMesaCreateContext(OSMESA_RGBA, reader);
        if (ending == END_THREAD) run_on_threads(1, draw_to_both_and_free_the_image);
        else draw_to_both_and_free_the_image(0);
        if (ending == REBIND) bind_image(drawer);
        if (ending == DESTROY) OSMesaDestroyContext(drawer);
        uint32_t texel = 0;
        bind_image(reader);
        glBindTexture(GL_TEXTURE_2D, texture);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        CHECK_EQUAL(texel, WHITE);
    }
}

static void draw_and_free_the_image(__attribute__((unused)) int index) {
    drawers_image = bind_image(drawer);
    draw_points(WIDE * WIDE);
    set_access(drawers_image, PROT_NONE);
}

TEST_WITHOUT_CONTEXT(a_thread_that_ends_spares_its_image_and_the_drawing_waits_for_it) {
    drawer = OSMesaCreateContext(OSMESA_RGBA, NULL);
    run_on_threads(1, draw_and_free_the_image);
    set_access(drawers_image, PROT_READ | PROT_WRITE);
    CHECK(OSMesaMakeCurrent(drawer, drawers_image, GL_UNSIGNED_BYTE, WIDE, WIDE));
    glFinish();
    CHECK(drawers_image[0] == 255 && drawers_image[IMAGE_BYTES - 1] == 255);
}

static void destroy_the_drawer(__attribute__((unused)) int index) { OSMesaDestroyContext(drawer); }

TEST_WITHOUT_CONTEXT(a_context_that_another_thread_destroyed_spares_its_image) {
    drawer = OSMesaCreateContext(OSMESA_RGBA, NULL);
    draw_and_free_the_image(0);
    run_on_threads(1, destroy_the_drawer);
    clear_to(GREEN);
    CHECK_PIXEL(0, 0, GREEN);
    context_make_current(NULL);
}
