/* Memory and the floating-point unit. Valgrind and qemu replace both, so runs under them leave this file out. */
#define _GNU_SOURCE
#include "memory.h"

#include <fenv.h>

static void check_drawing_works(void) {
    clear_all();
    fill_viewport(0);
    CHECK_PIXEL(9, 9, WHITE);
}

TEST(an_allocation_that_fails_changes_nothing) {
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0);
    new_buffer(GL_ARRAY_BUFFER, 4, NULL);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    limit_address_space(16);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_BYTE, NULL));
    CHECK_ERROR(GL_OUT_OF_MEMORY, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8192, 8192, 0));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 4);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, 256 * MEGABYTE, NULL, GL_STATIC_DRAW));
    CHECK_EQUAL(get_parameter(glGetBufferParameteriv, GL_ARRAY_BUFFER, GL_BUFFER_SIZE), 4);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8192, 8192));
    CHECK_EQUAL(get_parameter(glGetRenderbufferParameteriv, GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH), 4);
    check_drawing_works();
}

TEST(an_image_without_rows_needs_no_memory) {
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 0, 0, 2, 2);
    glEnable(GL_CONVOLUTION_2D);
    glEnable(GL_MINMAX);
    limit_address_space(16);
    CHECK_ERROR(GL_NO_ERROR, glDrawPixels(1 << 28, 0, GL_RGBA, GL_UNSIGNED_BYTE, ""));
}

static void add_texture(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void add_buffer(GLuint name) {
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, 64, NULL, GL_STATIC_DRAW);
}

static void add_commands(GLuint seed) {
    glLoadMatrixd((GLdouble[16]){seed});
    glRecti(0, 0, 1, seed);
}

static void add_list(GLuint name) {
    glNewList(name, GL_COMPILE);
    add_commands(name);
    glEndList();
}

/* Small allocations, so that the one that fails leaves next to nothing. */
static void exhaust_memory(void (*add)(GLuint)) {
    check_drawing_works();
    limit_address_space(24);
    GLenum error = GL_NO_ERROR;
    for (GLuint name = 1; error == GL_NO_ERROR; name++) add(name), error = glGetError();
    CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
    /* Programs seldom look at errors, and carry on. */
    for (GLuint name = 1 << 24; name < (1 << 24) + 20000; name++) add(name);
    if (get_integer(GL_LIST_INDEX)) glEndList();
    glGetError();
    check_drawing_works();
}

TEST(textures_use_up_memory_and_the_context_lives) { exhaust_memory(add_texture); }
TEST(buffers_use_up_memory_and_the_context_lives) { exhaust_memory(add_buffer); }
TEST(lists_use_up_memory_and_the_context_lives) { exhaust_memory(add_list); }

static void add_to_one_list(GLuint seed) {
    if (seed == 1) glNewList(1, GL_COMPILE);
    add_commands(seed);
}

TEST(one_list_uses_up_memory_and_the_context_lives) {
    exhaust_memory(add_to_one_list);
    CHECK(!glIsList(1));
}

TEST(contexts_use_up_memory_and_the_first_lives) {
    check_drawing_works();
    limit_address_space(24);
    while (OSMesaCreateContext(OSMESA_RGBA, NULL)) {
    }
    check_drawing_works();
}

static void do_a_bit_of_everything(GLuint name) {
    static GLfloat values[64 * 64 * 4];
    static const GLubyte indices[] = {0, 1, 2};
    glEnable(name);
    add_texture(name);
    add_buffer(name);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    add_list(glGenLists(2) + 1);
    glCallList(name);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushMatrix();
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, name, -1, "group");
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R + name % 8, 4096, values);
    glColorTable(name % 2 ? GL_COLOR_TABLE : GL_TEXTURE_2D, GL_RGBA, 1024, GL_RGBA, GL_FLOAT, values);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 9, 9, GL_RGBA, GL_FLOAT, values);
    glMap2f(GL_MAP2_COLOR_4 + name % 9, 0, 1, 4, 32, 0, 1, 128, 32, values);
    glDrawPixels(64, 64, GL_RGBA, GL_FLOAT, values);
    glReadPixels(0, 0, 64, 64, GL_RGB, GL_SHORT, values);
    glCopyPixels(1, 1, 8, 8, GL_DEPTH);
    glVertexPointer(2, GL_FLOAT, 0, values);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
    glLineWidth(1 + name % 2);
    glRasterPos2f(0, 0);
    fill_viewport(0);
    glClear(GL_COLOR_BUFFER_BIT);
    glGetString(GL_EXTENSIONS);
    if (name % 100 == 0) glFinish();
}

static void go_on_without_any_memory(void) {
    glEnable(GL_DEBUG_OUTPUT);
    limit_address_space(8);
    void **chain = take_all_memory();
    glBindTexture(GL_TEXTURE_2D, 1);
    GLenum error = glGetError();
    for (GLuint name = 1 << 16; name < (1 << 16) + 2000; name++) do_a_bit_of_everything(name);
    give_back(chain);
    CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
    glGetError();
    while (get_integer(GL_ATTRIB_STACK_DEPTH)) glPopAttrib();
    glMatrixMode(GL_PROJECTION);
    while (get_integer(GL_PROJECTION_STACK_DEPTH) > 1) glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    while (get_integer(GL_MODELVIEW_STACK_DEPTH) > 1) glPopMatrix();
    glGetError();
    check_drawing_works();
}

TEST(the_program_takes_the_last_bytes_from_a_new_context) { go_on_without_any_memory(); }

TEST(the_program_takes_the_last_bytes_from_a_busy_context) {
    do_a_bit_of_everything(100);
    glGetError();
    go_on_without_any_memory();
}

TEST_WITHOUT_CONTEXT(drawing_goes_on_without_memory_for_threads) {
    setenv("RELICGL_THREADS", "64", true);
    glFinish();
    limit_address_space(6);
    for (int i = 0; i < 8; i++) fill_viewport(0);
    CHECK_PIXEL(639, 479, WHITE);
}

/* Time that grew with the square of the count would exceed the harness's limit. */
TEST(ten_times_the_objects_take_ten_times_the_memory) {
    enum { USUAL = 10000 };
    double start = peak_megabytes(), usual = 0;
    for (GLuint count = 1; count <= 10 * USUAL; count++) {
        add_texture(2 * count);
        add_buffer(2 * count);
        add_list(glGenLists(1));
        if (count == USUAL) usual = peak_megabytes() - start;
    }
    CHECK_GROWTH(start, 13 * usual);
    for (GLuint count = 1; count <= 10 * USUAL; count++) {
        glDeleteTextures(1, &(GLuint){2 * count});
        glDeleteBuffers(1, &(GLuint){2 * count});
        glDeleteLists(count, 1);
    }
    CHECK(!glIsTexture(2) && !glIsBuffer(2) && !glIsList(1));
}

TEST_WITHOUT_CONTEXT(ten_thousand_contexts_come_and_go_in_flat_memory) {
    double settled = 0;
    for (int round = 0; round < 10000; round++) {
        Context *context = context_create(NULL);
        context_make_current(context);
        add_texture(1);
        add_list(1);
        glRectf(0, 0, 0.1f, 0.1f);
        if (round % 2) context_make_current(NULL);
        context_destroy(context);
        if (round == 100) settled = peak_megabytes();
    }
    CHECK_GROWTH(settled, 1);
}

TEST(ten_million_triangles_are_drawn_in_flat_memory) {
    enum { TRIANGLES = 10000000, VERTICES = TRIANGLES + 2 };
    /* Any three in a row make a triangle that covers one pixel centre. */
    static const GLshort corners[3][2] = {{1, 1}, {7, 1}, {1, 7}};
    GLshort(*positions)[2] = malloc(VERTICES * sizeof *positions);
    GLubyte *indices = malloc(VERTICES);
    for (int i = 0; i < VERTICES; i++) memcpy(positions[i], corners[indices[i] = i % 3], sizeof *positions);
    use_window_coordinates();
    glScalef(0.25f, 0.125f, 1);
    glTranslatef(0, 1.5f, 0);
    glVertexPointer(2, GL_SHORT, 0, positions);
    glEnableClientState(GL_VERTEX_ARRAY);
    double before = peak_megabytes();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, VERTICES);
    glDrawElements(GL_TRIANGLE_STRIP, VERTICES, GL_UNSIGNED_BYTE, indices);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < VERTICES; i++) glVertex2sv(positions[i]);
    glEnd();
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(get_parameter(glGetQueryObjectiv, 1, GL_QUERY_RESULT), 3 * TRIANGLES);
    CHECK_GROWTH(before, 24);
}

TEST(unmasked_floating_point_exceptions_never_trap) {
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    feenableexcept(traps);
    int unmasked = fegetexcept();
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    glRotatef(30, 0, 0, 0);
    glScaled(1e300, 0, 1);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 0);
    glBegin(GL_TRIANGLES);
    glNormal3d(0, 1e300, 0);
    glColor3d(1e300, NAN, 0);
    glTexCoord2d(-1e300, INFINITY);
    glVertex4f(0, 0, 0, 0);
    glVertex2d(1e300, 0);
    glVertex2f(NAN, INFINITY);
    glEnd();
    glRectd(0, 0, 1e300, NAN);
    glRasterPos4d(1e300, 0, 0, 0);
    glDepthRange(NAN, 1e300);
    glMultMatrixd((GLdouble[16]){1e300, NAN});
    glMap1d(GL_MAP1_INDEX, 0, 1e300, 1, 1, DOUBLES(1e300));
    glTexGend(GL_S, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR);
    glTexGendv(GL_S, GL_EYE_PLANE, DOUBLES(1e300, NAN, 0, 0));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(NAN, INFINITY, 0, 0));
    glFinish();
    CHECK_EQUAL(fegetexcept(), unmasked);
    fedisableexcept(traps);
}
