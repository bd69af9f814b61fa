/* Contexts keep their own state, share objects on request, and run on any thread. */
#include "harness.h"

TEST(a_share_group_has_one_set_of_textures_lists_and_buffers) {
    Context *first = context_current(), *sharing = context_create(first), *separate = context_create(NULL);
    GLuint texture = use_solid_texture(GL_RGB, FLOATS(0, 1, 0, 1)), buffer = new_buffer(GL_ARRAY_BUFFER, 4, NULL);
    glNewList(1, GL_COMPILE);
    glRecti(-1, -1, 1, 1);
    glEndList();
    context_make_current(separate);
    CHECK(!glIsTexture(texture) && !glIsBuffer(buffer) && !glIsList(1));
    context_make_current(sharing);
    CHECK(glIsBuffer(buffer));
    CHECK_STATE(GL_TEXTURE_BINDING_2D, 0);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glCallList(1);
    CHECK_PIXEL(9, 9, GREEN);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("b"));
    glFinish();
    context_make_current(first);
    context_destroy(sharing);
    context_destroy(separate);
    glBindTexture(GL_TEXTURE_2D, texture);
    glCallList(1);
    CHECK_PIXEL(9, 9, BLUE);
}

TEST(a_texture_deleted_elsewhere_lives_while_it_is_bound) {
    Context *first = context_current(), *second = context_create(first);
    GLuint texture = use_solid_texture(GL_RGB, FLOATS(0, 1, 0, 1));
    context_make_current(second);
    glDeleteTextures(1, &texture);
    context_make_current(first);
    context_destroy(second);
    fill_viewport(0);
    CHECK_PIXEL(9, 9, GREEN);
}

static Context *parent;

static void draw_with_private_state(int index) {
    Context *context = context_create(parent);
    context_make_current(context);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, index);
    glPixelTransferf(GL_ALPHA_SCALE, index / 255.f);
    for (int round = 0; round < 50; round++) {
        if (index == 0) glEnable(NOT_AN_ENUM);
        glCallList(1);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, PICTURE("krgybmc#"));
        CHECK_PIXEL(0, 0, (color_of_letter("krgybmc#"[index]) & ~0xffu) | index);
        CHECK_PIXEL(9, 9, GREEN);
        CHECK_EQUAL(glGetError(), index == 0 ? GL_INVALID_ENUM : GL_NO_ERROR);
    }
    context_make_current(NULL);
    context_destroy(context);
}

TEST(threads_share_objects_and_do_not_see_each_others_state) {
    GLuint texture = use_solid_texture(GL_RGB, FLOATS(0, 1, 0, 1));
    glNewList(1, GL_COMPILE);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glRecti(-1, -1, 1, 1);
    glDisable(GL_TEXTURE_2D);
    glEndList();
    parent = context_current();
    run_on_threads(MAX_THREADS, draw_with_private_state);
    CHECK_STATE(GL_UNPACK_SKIP_PIXELS, 0);
    CHECK_EQUAL(count_drawn(), 0);
}

static void borrow_the_context(int index) {
    context_make_current(parent);
    CHECK_STATE(GL_LINE_WIDTH, 5);
    DRAW_PICTURE(index, 0, "g");
    context_make_current(NULL);
}

TEST(a_context_moves_between_threads) {
    parent = context_current();
    glLineWidth(5);
    context_make_current(NULL);
    run_on_threads(1, borrow_the_context);
    context_make_current(parent);
    CHECK_PIXEL(0, 0, GREEN);
}
