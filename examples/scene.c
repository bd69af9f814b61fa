/* A still life in fixed-function OpenGL: lighting, mipmapped and sphere-mapped textures, a mirrored floor, stencilled
 * shadows and fog. The accumulation buffer averages many passes, to smooth the edges and soften the shadows.
 *
 *   scene OUTPUT.ppm
 */
#include "picture.h"

#include <math.h>
#include <stdio.h>

enum { WIDTH = 1200, HEIGHT = 540, PASSES = 48, TEXTURE_SIDE = 256, FLOOR_SIDE = 24 };
enum { TILES = 1, MARBLE, STUDIO };
enum { KNOT = 1, BALL };

static const GLfloat haze[4] = {0.07f, 0.09f, 0.15f, 1};

/* ---- Textures: each function gives the colour at (s, t) ---- */

static float veins(float s, float t) {
    float phase = 3 * s + 2 * t;
    for (int k = 1; k <= 16; k *= 2) phase += 0.3f / k * sinf(2 * M_PI * k * (s - t) + 2 * sinf(2 * M_PI * k * t));
    return powf(fabsf(sinf(M_PI * phase)), 0.35f);
}

static void tiles(float s, float t, GLfloat rgb[3]) {
    float shade = (s < 0.5f) == (t < 0.5f) ? 0.8f + 0.12f * veins(s, t) : 0.3f - 0.1f * veins(t, s);
    for (int c = 0; c < 3; c++) rgb[c] = shade * (0.86f + 0.07f * c);
}

static void marble(float s, float t, GLfloat rgb[3]) {
    for (int c = 0; c < 3; c++) rgb[c] = 0.4f + 0.6f * veins(s, t);
}

/* What a mirror ball would show: a soft light overhead, and a glow along the horizon. */
static void studio(float s, float t, GLfloat rgb[3]) {
    float lamp = expf(-powf(hypotf(s - 0.33f, 1.5f * (t - 0.8f)) / 0.15f, 4));
    float horizon = t > 0.5f ? expf(-9 * (t - 0.5f)) : 0.25f * expf(-30 * (0.5f - t));
    for (int c = 0; c < 3; c++) rgb[c] = 0.7f * lamp + horizon * (0.2f + 0.06f * c);
}

static void make_texture(GLuint name, void (*color_at)(float s, float t, GLfloat rgb[3])) {
    static GLfloat texels[TEXTURE_SIDE][TEXTURE_SIDE][3];
    for (int y = 0; y < TEXTURE_SIDE; y++) {
        for (int x = 0; x < TEXTURE_SIDE; x++)
            color_at((x + 0.5f) / TEXTURE_SIDE, (y + 0.5f) / TEXTURE_SIDE, texels[y][x]);
    }
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, -2); /* The passes do the rest of the filtering. */
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGB, GL_FLOAT, texels);
}

/* ---- Shapes: each function sends the vertex at angles (u, v) ---- */

typedef struct {
    float x, y, z;
} Vector;

static Vector mix(Vector a, float p, Vector b, float q) {
    return (Vector){a.x * p + b.x * q, a.y * p + b.y * q, a.z * p + b.z * q};
}

static Vector unit_cross(Vector a, Vector b) {
    Vector c = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    return mix(c, 1 / sqrtf(c.x * c.x + c.y * c.y + c.z * c.z), c, 0);
}

static Vector trefoil(float u) {
    return (Vector){0.42f * (sinf(u) + 2 * sinf(2 * u)), 0.42f * (cosf(u) - 2 * cosf(2 * u)), -0.48f * sinf(3 * u)};
}

static void knot_vertex(float u, float v) {
    Vector along = mix(trefoil(u + 0.01f), 1, trefoil(u - 0.01f), -1), across = unit_cross(along, (Vector){0, 0, 1});
    Vector normal = mix(across, cosf(v), unit_cross(along, across), -sinf(v)), at = mix(trefoil(u), 1, normal, 0.27f);
    glNormal3f(normal.x, normal.y, normal.z);
    glVertex3f(at.x, at.y, at.z);
}

static void ball_vertex(float u, float v) {
    Vector at = {sinf(v / 2) * cosf(u), cosf(v / 2), sinf(v / 2) * sinf(u)};
    glNormal3f(at.x, at.y, at.z);
    glVertex3f(at.x, at.y, at.z);
}

static void make_shape(GLuint list, void (*vertex_at)(float u, float v), int strips, int steps) {
    glNewList(list, GL_COMPILE);
    for (int strip = 0; strip < strips; strip++) {
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 2 * (steps + 1); i++) {
            float s = (float)(strip + i % 2) / strips, t = (float)(i / 2) / steps;
            glTexCoord2f(s, t);
            vertex_at(2 * M_PI * s, 2 * M_PI * t);
        }
        glEnd();
    }
    glEndList();
}

/* ---- The scene ---- */

static void draw_objects(void) {
    static const struct {
        GLuint shape, texture;
        float x, y, z, size;
        GLfloat color[4];
    } objects[] = {
        {KNOT, 0, 0, 1.43f, 0, 1, {0.95f, 0.42f, 0.08f, 1}},
        {BALL, MARBLE, -2.6f, 0.8f, 0.2f, 0.8f, {0.1f, 0.62f, 0.6f, 1}},
        {BALL, MARBLE, 2.5f, 0.62f, 0.9f, 0.62f, {0.8f, 0.1f, 0.2f, 1}},
        {BALL, MARBLE, 3.9f, 0.9f, -2.8f, 0.9f, {0.85f, 0.85f, 0.9f, 1}},
        {BALL, 0, -1.4f, 0.28f, 2.1f, 0.28f, {0.15f, 0.25f, 0.8f, 1}},
    };
    for (size_t i = 0; i < sizeof objects / sizeof *objects; i++) {
        glBindTexture(GL_TEXTURE_2D, objects[i].texture);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, objects[i].color);
        glPushMatrix();
        glTranslatef(objects[i].x, objects[i].y, objects[i].z);
        glScalef(objects[i].size, objects[i].size, objects[i].size);
        glRotatef(20, 0, 1, 0);
        glCallList(objects[i].shape);
        glPopMatrix();
    }
}

static void draw_lit_objects(const GLfloat sun[4]) {
    glPushAttrib(GL_ENABLE_BIT);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    glLightfv(GL_LIGHT1, GL_POSITION, (const GLfloat[]){1, 0.2f, -0.4f, 0});
    glEnable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0);
    draw_objects();
    glPopAttrib();
}

/* The floor lets a little of the mirrored objects through, then darkens once under the flattened ones. */
static void draw_floor(const GLfloat sun[4]) {
    const GLfloat flatten[16] = {1, 0, 0, 0, -sun[0] / sun[1], 0, -sun[2] / sun[1], 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_BLEND);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, TILES);
    glColor4f(1, 1, 1, 0.72f);
    glBegin(GL_QUADS);
    /* Fog may be computed at vertices alone, so the floor is many small squares. */
    for (int square = 0; square < FLOOR_SIDE * FLOOR_SIDE; square++) {
        for (int corner = 0; corner < 4; corner++) {
            int x = square % FLOOR_SIDE - FLOOR_SIDE / 2 + (corner == 1 || corner == 2);
            int z = square / FLOOR_SIDE - FLOOR_SIDE / 2 + corner / 2;
            glTexCoord2f((x + z) / 3.4f, (x - z) / 3.4f);
            glVertex3i(x, 0, z);
        }
    }
    glEnd();

    glDisable(GL_TEXTURE_2D);
    glEnable(GL_STENCIL_TEST);
    glColor4f(0.01f, 0.01f, 0.04f, 0.62f);
    glPushMatrix();
    glMultMatrixf(flatten);
    draw_objects();
    glPopMatrix();
    glPopAttrib();
}

/* Each pass shifts the view by part of a pixel, and the sun within a disc. */
static void draw_pass(int pass) {
    float shift_x = (pass + 0.5f) / PASSES - 0.5f, shift_y = fmodf(pass * 0.618f, 1) - 0.5f;
    float radius = 0.13f * sqrtf((pass + 0.5f) / PASSES), angle = 2.4f * pass;
    const GLfloat sun[4] = {-0.6f + radius * cosf(angle), 1, 0.55f + radius * sinf(angle), 0};
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glTranslatef(2 * shift_x / WIDTH, 2 * shift_y / HEIGHT, 0);
    glFrustum(-0.25 * WIDTH / HEIGHT, 0.25 * WIDTH / HEIGHT, -0.25, 0.25, 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, -0.85f, -8.6f);
    glRotatef(15, 1, 0, 0);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPushMatrix();
    glScalef(1, -1, 1);
    draw_lit_objects(sun);
    glPopMatrix();
    draw_floor(sun);
    draw_lit_objects(sun);
}

static void set_up(void) {
    make_shape(KNOT, knot_vertex, 240, 40);
    make_shape(BALL, ball_vertex, 64, 48);
    make_texture(TILES, tiles);
    make_texture(MARBLE, marble);
    glActiveTexture(GL_TEXTURE1);
    make_texture(STUDIO, studio);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glActiveTexture(GL_TEXTURE0);

    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (const GLfloat[]){0.3f, 0.35f, 0.55f, 1});
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const GLfloat[]){0.3f, 0.3f, 0.3f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);

    glClearColor(haze[0], haze[1], haze[2], haze[3]);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 7.5f);
    glFogf(GL_FOG_END, 17);
    glFogfv(GL_FOG_COLOR, haze);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glStencilFunc(GL_EQUAL, 0, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: %s OUTPUT.ppm\n", argv[0]);
        return 2;
    }
    open_canvas(WIDTH, HEIGHT);
    set_up();
    for (int pass = 0; pass < PASSES; pass++) {
        draw_pass(pass);
        glAccum(pass == 0 ? GL_LOAD : GL_ACCUM, 1.f / PASSES);
    }
    glAccum(GL_RETURN, 1);
    save_canvas(argv[1]);
    return 0;
}
