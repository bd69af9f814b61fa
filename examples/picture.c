#include "picture.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(int holds, const char *subject, const char *complaint) {
    if (holds) return;
    fprintf(stderr, "%s: %s\n", subject, complaint ? complaint : strerror(errno));
    exit(EXIT_FAILURE);
}

/* Reads a number in text, after any space and comments, and the one space after it. Returns -1 if there is none, or if
 * it exceeds `most`. */
static int read_number(FILE *file, int most) {
    int next = getc(file), number = 0;
    for (int in_comment = 0; next != EOF && (in_comment || next == '#' || isspace(next)); next = getc(file)) {
        in_comment = next == '#' || (in_comment && next != '\n' && next != '\r');
    }
    if (!isdigit(next)) return -1;
    for (; isdigit(next) && number <= most; next = getc(file)) number = 10 * number + next - '0';
    if (next == '#') {
        while (next != EOF && next != '\n' && next != '\r') next = getc(file);
    }
    return (isspace(next) || next == EOF) && number <= most ? number : -1;
}

static Picture read_file(const char *path) {
    enum { LONGEST_SIDE = 1 << 24 };
    FILE *file = fopen(path, "rb");
    require(file != NULL, path, NULL);
    int letter = getc(file), digit = getc(file);
    require(!ferror(file), path, NULL);
    require(letter != EOF, path, "the file is empty");
    require(letter == 'P' && digit > 0 && strchr("2356", digit), path,
            "not a PPM or PGM file, nor a PNG one given to make (ImageMagick converts: convert a.jpg a.png)");
    int width = read_number(file, LONGEST_SIDE), height = read_number(file, LONGEST_SIDE);
    int white = read_number(file, UINT16_MAX);
    require(width > 0 && height > 0 && white > 0, path,
            "the header needs a width, a height and a maximum value from 1 to 65535");

    int is_deep = white > UINT8_MAX, is_grey = digit == '2' || digit == '5', is_text = digit < '5';
    size_t row_size = (size_t)width * (is_grey ? 1 : 3) * (is_deep ? 2 : 1);
    uint8_t *samples = calloc(height, row_size), *next = samples;
    require(samples != NULL, path, "the picture is too large for memory");
    require(is_text || fread(samples, row_size, height, file) == (size_t)height, path,
            "the file ends before its last pixel");
    while (is_text && next < samples + height * row_size) {
        int sample = read_number(file, white);
        require(sample >= 0, path, "a sample is missing, or is not a number up to the maximum value");
        if (is_deep) *next++ = sample >> 8;
        *next++ = sample;
    }
    fclose(file);
    return (Picture){width,
                     height,
                     is_grey ? GL_LUMINANCE : GL_RGB,
                     is_deep ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE,
                     (is_deep ? UINT16_MAX : UINT8_MAX) / (float)white,
                     samples};
}

/* Colour bars, rings that tighten outwards, and a grey ramp, all a little washed out. The width is odd on purpose. */
static Picture make_test_card(void) {
    enum { WIDTH = 321, HEIGHT = 240 };
    static GLubyte samples[HEIGHT][WIDTH][3];
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            double radius = hypot(x - WIDTH / 2, y - HEIGHT / 2);
            int bar = 7 - x * 8 / WIDTH, is_lit[3] = {bar & 2, bar & 4, bar & 1};
            for (int c = 0; c < 3; c++) {
                double background = y > HEIGHT * 2 / 3 ? (double)x / WIDTH : is_lit[c] ? 0.9 : 0.1;
                samples[y][x][c] = 50 + 155 * (radius < 70 ? 0.5 + 0.5 * cos(radius * radius / 120) : background);
            }
        }
    }
    return (Picture){WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, 1, samples};
}

Picture load_picture(const char *path) { return path ? read_file(path) : make_test_card(); }

void use_storage_of(const Picture *picture) {
    const uint16_t one = 1;
    int machine_is_little_endian = *(const uint8_t *)&one;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, picture->width);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, machine_is_little_endian);
}

void open_canvas(int width, int height) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    void *pixels = calloc(height, 4 * (size_t)width);
    require(context && pixels && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height), "OSMesa",
            "cannot make a context");
}

void save_canvas(const char *path) {
    GLint width, height;
    OSMesaGetIntegerv(OSMESA_WIDTH, &width);
    OSMesaGetIntegerv(OSMESA_HEIGHT, &height);
    GLubyte *rows = calloc(height, 3 * (size_t)width);
    require(rows != NULL, path, NULL);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, rows);
    require(glGetError() == GL_NO_ERROR, "OpenGL", "a call failed; RELICGL_DEBUG=1 says why");

    FILE *file = fopen(path, "wb");
    require(file != NULL, path, NULL);
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    require(fwrite(rows, 3 * (size_t)width, height, file) == (size_t)height && fclose(file) == 0, path, NULL);
    free(rows);
    printf("%s drew %s (%dx%d)\n", glGetString(GL_RENDERER), path, width, height);
}
