/* Small ways to put something in the framebuffer and to look at it. */
#include "harness.h"

GLint get_integer(GLenum name) {
    GLint values[16] = {INT_MIN};
    glGetIntegerv(name, values);
    return values[0];
}

GLint get_parameter(void(APIENTRY *getter)(GLenum, GLenum, GLint *), GLenum target, GLenum name) {
    GLint value = INT_MIN;
    getter(target, name, &value);
    return value;
}

GLint get_level_parameter(GLenum target, GLint level, GLenum name) {
    GLint value = INT_MIN;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

bool has_extension(const char *name) {
    size_t length = strlen(name);
    for (const char *at = (const char *)glGetString(GL_EXTENSIONS); (at = strstr(at, name)); at += length) {
        if (at[length] == ' ' || at[length] == '\0') return true;
    }
    return false;
}

uint32_t next_random(void) {
    static uint64_t state;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> 32;
}

void fill_random(void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) ((GLubyte *)bytes)[i] = next_random() >> 24;
}

double clamp_unit(double value) { return fmin(fmax(value, 0), 1); }

void for_each_layout(void (*body)(const Format *, const Type *)) {
    FOR_EACH(format, color_formats)
        FOR_EACH(type, color_types) {
            describe_case("format 0x%x, type 0x%x", format->name, type->name);
            if (go_together(format, type)) body(format, type);
        }
}

void read_plainly(int x, int y, int width, int height, GLenum format, GLenum type, void *pixels) {
    static const GLenum storage_zeros[] = {GL_PACK_SWAP_BYTES, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS,
                                           GL_PACK_SKIP_PIXELS};
    static const GLenum transfer_zeros[] = {GL_MAP_COLOR,  GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_RED_BIAS,
                                            GL_GREEN_BIAS, GL_BLUE_BIAS,   GL_ALPHA_BIAS,  GL_DEPTH_BIAS};
    static const GLenum transfer_ones[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE};
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    FOR_EACH(name, storage_zeros) glPixelStorei(*name, 0);
    FOR_EACH(name, transfer_zeros) glPixelTransferi(*name, 0);
    FOR_EACH(name, transfer_ones) glPixelTransferi(*name, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(x, y, width, height, format, type, pixels);
    glPopAttrib();
    glPopClientAttrib();
}

uint32_t pixel_at(int x, int y) {
    uint32_t rgba = 0xdeadbeef;
    read_plainly(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &rgba);
    return rgba;
}

double depth_at(int x, int y) {
    GLfloat depth = -1;
    read_plainly(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

int stencil_at(int x, int y) {
    GLint stencil = -1;
    read_plainly(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    return stencil;
}

int count_pixels(uint32_t rgba) {
    uint32_t pixels[SIDE * SIDE];
    int count = 0;
    read_plainly(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    FOR_EACH(pixel, pixels) count += *pixel == rgba;
    return count;
}

int count_drawn(void) { return SIDE * SIDE - count_pixels(CLEARED); }

void use_window_coordinates(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

void set_color(uint32_t rgba) { glColor4ub(rgba >> 24, rgba >> 16, rgba >> 8, rgba); }

void clear_to(uint32_t rgba) {
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glClearColor((rgba >> 24) / 255.f, (rgba >> 16 & 255) / 255.f, (rgba >> 8 & 255) / 255.f, (rgba & 255) / 255.f);
    glClear(GL_COLOR_BUFFER_BIT);
    glPopAttrib();
}

void clear_all(void) { glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT); }

void fill_viewport(float z) {
    glPushAttrib(GL_TRANSFORM_BIT);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();
    glTranslatef(0, 0, z);
    glRectf(-1, -1, 1, 1);
    glPopMatrix();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glPopAttrib();
}

void draw_point(float x, float y) {
    glBegin(GL_POINTS);
    glVertex2f(x, y);
    glEnd();
}

void draw_line(float x0, float y0, float x1, float y1) {
    glBegin(GL_LINES);
    glVertex2f(x0, y0);
    glVertex2f(x1, y1);
    glEnd();
}

uint32_t color_of_letter(char letter) {
    static const char corners[] = "krgybmc#";
    const char *found = strchr(corners, letter);
    if (!found) return CLEARED;
    int bits = found - corners;
    return BLACK | (bits & 1 ? RED : 0) | (bits & 2 ? GREEN : 0) | (bits & 4 ? BLUE : 0);
}

static int count_rows(const char *const rows[]) {
    int count = 0;
    while (rows[count]) count++;
    return count;
}

const GLubyte *picture_bytes(const char *const rows[]) {
    static _Thread_local GLubyte bytes[SIDE * SIDE * 4];
    GLubyte *next = bytes;
    for (int row = count_rows(rows) - 1; row >= 0; row--) {
        for (const char *letter = rows[row]; *letter; letter++) {
            for (int shift = 24; shift >= 0; shift -= 8) *next++ = color_of_letter(*letter) >> shift;
        }
    }
    return bytes;
}

void draw_picture(int x, int y, const char *const rows[]) {
    glWindowPos2i(x, y);
    glDrawPixels(strlen(rows[0]), count_rows(rows), GL_RGBA, GL_UNSIGNED_BYTE, picture_bytes(rows));
}

GLuint new_texture(GLenum target) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}

GLuint use_solid_texture(GLenum internal_format, const GLfloat rgba[4]) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 1, 1, 0, GL_RGBA, GL_FLOAT, rgba);
    glEnable(GL_TEXTURE_2D);
    return texture;
}

GLuint new_buffer(GLenum target, size_t size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}
