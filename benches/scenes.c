/* Workloads of the geometry path, each in the manner of one kind of legacy program. */
#include "workloads.h"

enum { LARGEST_TEXTURE = 512 };

static void begin_frame(int frame, float distance) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(35, 1, 0, 0);
    glRotatef(20 + frame % 16, 0, 1, 0);
}

static void use_perspective(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5 * width / height, 0.5 * width / height, -0.5, 0.5, 1, 60);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
}

static void use_lighting(void) {
    use_perspective();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, (const GLfloat[]){3, 6, 2, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const GLfloat[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 24);
}

/* Waves that tile, and fade out at the edge in alpha. They are smooth, so that two sound filters nearly agree. */
static void use_texture(GLuint name, int side, GLenum filter) {
    static GLubyte texels[LARGEST_TEXTURE * LARGEST_TEXTURE * 4];
    for (int i = 0; i < side * side * 4; i++) {
        float s = (float)(i / 4 % side) / side * M_PI, t = (float)(i / 4 / side) / side * M_PI;
        texels[i] = i % 4 == 3 ? 255 * sinf(s) * sinf(t) : 160 + 90 * sinf(2 * s + name + i % 4) * cosf(4 * t);
    }
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, filter != GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
}

/* ---- A surface plot: a grid of hills ---- */

typedef struct {
    GLfloat texture[2], color[4], normal[3], position[3];
} Vertex;

static Vertex hill_vertex(int column, int row, int cells) {
    float x = 12.f * column / cells - 6, z = 12.f * row / cells - 6, y = 0.5f * sinf(1.5f * x) * cosf(z);
    return (Vertex){{x / 2, z / 2},
                    {0.5f + y, 0.7f, 0.5f - y, 1},
                    {-0.75f * cosf(1.5f * x) * cosf(z), 1, 0.5f * sinf(1.5f * x) * sinf(z)},
                    {x, y, z}};
}

enum { MOST_CELLS = 400 };
static Vertex vertices[(MOST_CELLS + 1) * (MOST_CELLS + 1)];
static GLuint quads[MOST_CELLS * MOST_CELLS * 4];
static int index_count;

static void make_hills(int cells) {
    int side = cells + 1;
    for (int i = 0; i < side * side; i++) vertices[i] = hill_vertex(i % side, i / side, cells);
    for (int cell = 0; cell < cells * cells; cell++) {
        const int first = cell / cells * side + cell % cells,
                  corners[] = {first, first + side, first + side + 1, first + 1};
        for (int i = 0; i < 4; i++) quads[index_count++] = corners[i];
    }
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertices);
}

static void draw_hills(int frame) {
    begin_frame(frame, 9);
    glDrawElements(GL_QUADS, index_count, GL_UNSIGNED_INT, quads);
}

static void draw_hills_by_vertex(int frame) {
    begin_frame(frame, 9);
    glBegin(GL_QUADS);
    for (int i = 0; i < index_count; i++) {
        glColor4fv(vertices[quads[i]].color);
        glNormal3fv(vertices[quads[i]].normal);
        glVertex3fv(vertices[quads[i]].position);
    }
    glEnd();
}

static void draw_hill_points(int frame) {
    begin_frame(frame, 9);
    glDrawArrays(GL_POINTS, 0, sizeof vertices / sizeof *vertices);
}

static void coarse_hills(void) { use_lighting(), make_hills(8); }
static void medium_hills(void) { use_lighting(), make_hills(120); }
static void fine_hills(void) { use_lighting(), make_hills(MOST_CELLS); }
static void point_cloud(void) { use_perspective(), make_hills(MOST_CELLS), glPointSize(2); }
static void outlined_hills(void) { use_perspective(), make_hills(100), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); }

static void foggy_terrain(void) {
    use_perspective();
    make_hills(64);
    use_texture(1, 256, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.06f);
}

static void light_mapped_terrain(void) {
    use_perspective();
    make_hills(32);
    use_texture(1, 256, GL_LINEAR_MIPMAP_NEAREST);
    glActiveTexture(GL_TEXTURE1);
    use_texture(2, 64, GL_LINEAR);
    glClientActiveTexture(GL_TEXTURE1);
    glTexCoordPointer(2, GL_FLOAT, sizeof *vertices, vertices->color + 1);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
}

/* ---- A molecule viewer: many small objects from one list ---- */

static void make_atom(void) {
    enum { BANDS = 10, STEPS = 16 };
    use_lighting();
    glEnable(GL_CULL_FACE);
    glNewList(1, GL_COMPILE);
    for (int band = 0; band < BANDS; band++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 2 * (STEPS + 1); i++) {
            float down = M_PI * (band + 1 - i % 2) / BANDS, around = 2 * M_PI * (i / 2) / STEPS;
            const GLfloat at[3] = {sinf(down) * cosf(around), cosf(down), sinf(down) * sinf(around)};
            glNormal3fv(at);
            glVertex3fv(at);
        }
        glEnd();
    }
    glEndList();
}

static void draw_molecule(int frame) {
    begin_frame(frame, 22);
    for (const GLubyte *atom = source; atom < source + 3 * 400; atom += 3) {
        glColor3ubv(atom);
        glPushMatrix();
        glTranslatef(atom[0] / 10.f - 13, atom[1] / 20.f - 6, atom[2] / 15.f - 8);
        glScalef(0.7f, 0.7f, 0.7f);
        glCallList(1);
        glPopMatrix();
    }
}

/* ---- Flat pictures: blended sprites, and a video frame on one quad ---- */

static void draw_textured_rectangle(float x, float y, float wide, float tall) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int s = corner == 1 || corner == 2, t = corner / 2;
        glTexCoord2i(s, t);
        glVertex2f(x + s * wide, y + t * tall);
    }
    glEnd();
}

static void make_sprites(void) {
    for (GLuint name = 1; name <= 8; name++) use_texture(name, 64, GL_LINEAR);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void draw_sprites(int frame) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (const GLubyte *sprite = source + frame; sprite < source + frame + 3 * 2000; sprite += 3) {
        glBindTexture(GL_TEXTURE_2D, 1 + sprite[2] % 8);
        draw_textured_rectangle(sprite[0] / 128.f - 1.03f, sprite[1] / 128.f - 1.05f, 0.06f, 0.1f);
    }
}

static void make_video(void) { use_texture(1, LARGEST_TEXTURE, GL_LINEAR); }
static void draw_video(int frame) { draw_textured_rectangle(-1.1f + frame % 16 / 200.f, -1, 2.2f, 2); }

/* ---- A simulator's camera: samples that are resolved, and a large shadow map that is mostly empty ---- */

enum { OFF_SCREEN = 1, SHADOW_SIDE = 4096 };

static void use_samples(void) {
    static const GLenum formats[] = {GL_RGBA8, GL_DEPTH24_STENCIL8};
    static const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    glBindFramebuffer(GL_FRAMEBUFFER, OFF_SCREEN);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, 1 + i);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, formats[i], width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, 1 + i);
    }
}

static void multisampled_hills(void) { use_samples(), medium_hills(); }
static void multisampled_terrain(void) { use_samples(), foggy_terrain(); }

static void draw_and_resolve(int frame) {
    glBindFramebuffer(GL_FRAMEBUFFER, OFF_SCREEN);
    draw_hills(frame);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void make_shadow_map(void) {
    use_lighting();
    make_hills(64);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT24, SHADOW_SIDE, SHADOW_SIDE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glBindFramebuffer(GL_FRAMEBUFFER, OFF_SCREEN);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 1, 0);
    glDrawBuffer(GL_NONE), glReadBuffer(GL_NONE);
    /* The hills fill the middle of the map, and their picture is compared with a depth behind them. */
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.5f, 0.5f, 0.99f);
    glScalef(0.1f, 0.1f, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void draw_shadowed_hills(int frame) {
    glBindFramebuffer(GL_FRAMEBUFFER, OFF_SCREEN);
    glViewport(0, 0, SHADOW_SIDE, SHADOW_SIDE), glDisable(GL_TEXTURE_2D);
    begin_frame(frame, 20);
    glDrawElements(GL_QUADS, index_count, GL_UNSIGNED_INT, quads);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, width, height), glEnable(GL_TEXTURE_2D);
    draw_hills(frame);
}

static void push_and_pop(int frame) {
    for (int i = 0; i < 10000; i++) glPushAttrib(GL_ALL_ATTRIB_BITS), glLineWidth(2 + frame % 2), glPopAttrib();
}

const Workload scene_workloads[] = {
    {.group = "scene", "large-triangles", coarse_hills, draw_hills},
    {.group = "scene", "tiny-triangles", fine_hills, draw_hills},
    {.group = "scene", "immediate-mode", medium_hills, draw_hills_by_vertex},
    {.group = "scene", "listed-spheres", make_atom, draw_molecule},
    {.group = "scene", "wireframe", outlined_hills, draw_hills},
    {.group = "scene", "points", point_cloud, draw_hill_points},
    {.group = "scene", "trilinear-fog", foggy_terrain, draw_hills},
    {.group = "scene", "two-textures", light_mapped_terrain, draw_hills},
    {.group = "scene", "sprites", make_sprites, draw_sprites},
    {.group = "scene", "scaled-video", make_video, draw_video},
    {.group = "offscreen", "multisampled-hills", multisampled_hills, draw_and_resolve},
    {.group = "offscreen", "multisampled-terrain", multisampled_terrain, draw_and_resolve},
    {.group = "offscreen", "large-shadow-map", make_shadow_map, draw_shadowed_hills},
    {.group = "state", "push-and-pop", NULL, push_and_pop},
    {.group = "start", "first-frame", coarse_hills, draw_hills},
    {0},
};
