/* A scene that uses most of the pipeline. With SCENE_FILE in the environment its bytes are saved there, so that
 * builds for different platforms can be compared. Every number is exact, whatever arithmetic the C compiler uses. */
#include "harness.h"

enum { WIDTH = 400, HEIGHT = 300, TEXTURE_SIDE = 32, TRIANGLES = 60 };

typedef struct {
    GLubyte colors[HEIGHT][WIDTH][4];
    GLuint depths[HEIGHT][WIDTH];
} Picture;

static uint32_t seed;

/* From -1 to 1. */
static float number(void) {
    seed = seed * 1664525 + 1013904223;
    return (int)(seed >> 20) / 2048.f - 1;
}

static void attach(GLenum attachment, GLenum format) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void set_up(const GLfloat *texels) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    glViewport(0, 0, WIDTH, HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.375, 0.375, 1, 9);
    glMatrixMode(GL_MODELVIEW);

    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGBA, GL_FLOAT, texels);

    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0.5f, 0.5f, 0, 1));
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 35);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 3);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, FLOATS(1, 1, 1, 1));
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 20);
    glFogf(GL_FOG_DENSITY, 0.125f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glPointSize(7);
    static const GLenum capabilities[] = {GL_DEPTH_TEST, GL_TEXTURE_2D,   GL_LIGHTING,    GL_LIGHT0, GL_COLOR_MATERIAL,
                                          GL_NORMALIZE,  GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_FOG,    GL_BLEND};
    FOR_EACH(capability, capabilities) glEnable(*capability);
}

static void draw_primitives(GLenum mode) {
    glRotatef(37, 1, 2, 3);
    glBegin(mode);
    for (int i = 0; i < 3 * TRIANGLES; i++) {
        GLfloat values[9];
        FOR_EACH(value, values) *value = 2 * number();
        glColor3ub(seed >> 8, seed >> 16, seed >> 24);
        glNormal3fv(values);
        glTexCoord3fv(values + 3);
        glVertex3fv(values + 6);
    }
    glEnd();
}

static void draw(Picture *picture) {
    static GLfloat texels[TEXTURE_SIDE * TEXTURE_SIDE * 4];
    Context *context = context_create(NULL);
    context_make_current(context);
    seed = 1;
    FOR_EACH(texel, texels) *texel = 0.75f + number() / 4;
    set_up(texels);
    glClearColor(0.25f, 0.5f, 0.75f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glTranslatef(0, 0, -3);
    draw_primitives(GL_TRIANGLES);
    draw_primitives(GL_LINES);
    draw_primitives(GL_POINTS);

    glWindowPos2i(10, 10);
    glPixelZoom(2.5f, 1.75f);
    glPixelTransferf(GL_GREEN_SCALE, 0.625f);
    glDrawPixels(TEXTURE_SIDE, TEXTURE_SIDE, GL_RGBA, GL_FLOAT, texels);

    read_plainly(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, picture->colors);
    read_plainly(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, picture->depths);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    context_make_current(NULL);
    context_destroy(context);
}

TEST_WITHOUT_CONTEXT(a_scene_has_the_same_bytes_every_time) {
    static Picture first, second;
    draw(&first);
    draw(&second);
    CHECK_SAME_BYTES(&second, &first, sizeof first);

    int covered = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) covered += first.depths[y][x] != UINT_MAX;
    }
    CHECK(covered > WIDTH * HEIGHT / 2);

    const char *path = getenv("SCENE_FILE");
    if (path) {
        FILE *file = fopen(path, "wb");
        CHECK(file && fwrite(&first, sizeof first, 1, file) == 1 && fclose(file) == 0);
    }
}
