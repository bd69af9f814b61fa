/* Clears are put off, and samples resolved only where they changed. A model of the pixels says that none of it shows.
 */
#include "framebuffers.h"

enum { WIDTH = 150, HEIGHT = 70 };
typedef struct {
    uint32_t colors[HEIGHT][WIDTH];
    GLushort depths[HEIGHT][WIDTH];
} Pixels;

static GLuint new_target(int samples) {
    GLuint framebuffer = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, GL_RGBA8, WIDTH, HEIGHT);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, samples);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, GL_DEPTH_COMPONENT16, WIDTH, HEIGHT);
    return framebuffer;
}

/* Often the very edge, so that whole tiles and bands are covered. */
static int random_edge(int size) { return next_random() % 3 ? next_random() % (size + 1) : next_random() % 2 * size; }

/* Clears, draws or writes one colour and one depth to a random box. There are few values, so they often come again. */
static void change_a_box(Pixels *model) {
    const uint32_t color = (const uint32_t[]){CLEARED, RED, GREEN}[next_random() % 3];
    const int level = next_random() % 4, method = next_random() % 4;
    int x = random_edge(WIDTH), y = random_edge(HEIGHT), right = random_edge(WIDTH), top = random_edge(HEIGHT);
    if (right <= x || top <= y) x = y = 0, right = WIDTH, top = HEIGHT;
    glScissor(x, y, right - x, top - y);
    set_color(color);
    if (method < 2) {
        glClearDepth(level / 3.0);
        clear_to(color);
        glClear(GL_DEPTH_BUFFER_BIT);
    } else if (method == 2) {
        fill_viewport(level / 1.5f - 1);
    } else {
        static GLushort depths[WIDTH * HEIGHT];
        FOR_EACH(depth, depths) *depth = level * 0x5555;
        glWindowPos2i(0, 0);
        glDrawPixels(WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, depths);
    }
    for (; y < top; y++)
        for (int column = x; column < right; column++)
            model->colors[y][column] = color, model->depths[y][column] = level * 0x5555;
}

static void check_against_the_model(int samples) {
    static Pixels model, found;
    const GLuint single = new_target(0), drawn = samples ? new_target(samples) : single;
    glViewport(0, 0, WIDTH, HEIGHT);
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
    memset(&model, 0, sizeof model);
    glClearDepth(0), clear_to(CLEARED), glClear(GL_DEPTH_BUFFER_BIT);
    for (int round = 0; round < 150; round++) {
        describe_case("round %d", round);
        glBindFramebuffer(GL_FRAMEBUFFER, drawn);
        glEnable(GL_SCISSOR_TEST);
        for (int count = 1 + next_random() % 3; count > 0; count--) change_a_box(&model);
        glDisable(GL_SCISSOR_TEST);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, single);
        if (samples)
            glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT,
                              GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, single);
        read_plainly(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, found.colors);
        CHECK_SAME_BYTES(found.colors, model.colors, sizeof model.colors);
        if (next_random() % 2) continue;
        read_plainly(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, found.depths);
        CHECK_SAME_BYTES(found.depths, model.depths, sizeof model.depths);
    }
}

TEST(any_order_of_clears_draws_and_reads_gives_the_models_pixels) { check_against_the_model(0); }

TEST(any_order_of_clears_draws_and_resolves_gives_the_models_pixels) { check_against_the_model(4); }
