/* ARB_imaging on a picture. Six panels: the original, a blur, a sharpening, edges, sepia, and an equalised histogram.
 *
 *   imaging OUTPUT.ppm [INPUT.ppm or .pgm]
 */
#include "picture.h"

#include <math.h>
#include <stdio.h>

enum { COLUMNS = 3, ROWS = 2, PANEL_SIDE = 400, GAP = 12 };

static void draw(const Picture *picture) {
    glDrawPixels(picture->width, picture->height, picture->format, picture->type, picture->samples);
}

static void use_filter(GLenum target) {
    glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    glEnable(target);
}

/* Kernels and tables are images too, and would be read under the picture's storage modes. */
static void begin_plain_storage(void) {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_FALSE);
}

static void use_kernel(const GLfloat weights[9]) {
    begin_plain_storage();
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 3, GL_LUMINANCE, GL_FLOAT, weights);
    glPopClientAttrib();
    use_filter(GL_CONVOLUTION_2D);
}

static void draw_blurred(const Picture *picture) {
    static const GLfloat bell[7] = {1 / 64.f, 6 / 64.f, 15 / 64.f, 20 / 64.f, 15 / 64.f, 6 / 64.f, 1 / 64.f};
    begin_plain_storage();
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 7, 7, GL_LUMINANCE, GL_FLOAT, bell, bell);
    glPopClientAttrib();
    use_filter(GL_SEPARABLE_2D);
    draw(picture);
}

static void draw_sharpened(const Picture *picture) {
    use_kernel((const GLfloat[]){0, -1, 0, -1, 5, -1, 0, -1, 0});
    draw(picture);
}

/* A gradient is signed: the bias makes its zero a middle grey. */
static void draw_edges(const Picture *picture) {
    use_kernel((const GLfloat[]){-1, -1, 0, -1, 0, 1, 0, 1, 1});
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 0.5f);
    glPixelTransferf(GL_POST_CONVOLUTION_GREEN_BIAS, 0.5f);
    glPixelTransferf(GL_POST_CONVOLUTION_BLUE_BIAS, 0.5f);
    draw(picture);
}

/* The matrix makes each component the brightness, and the scales that follow it tint that. */
static void draw_sepia(const Picture *picture) {
    glMatrixMode(GL_COLOR);
    glLoadMatrixf((const GLfloat[]){.3f, .3f, .3f, 0, .59f, .59f, .59f, 0, .11f, .11f, .11f, 0, 0, 0, 0, 1});
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 1.25f);
    glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 0.7f);
    draw(picture);
    glLoadIdentity();
}

/* The first pass only counts, into a sink. Its running totals are the table that spreads the values evenly. */
static void draw_equalised(const Picture *picture) {
    enum { BINS = 256 };
    GLuint counts[BINS][3];
    GLfloat table[BINS];
    glHistogram(GL_HISTOGRAM, BINS, GL_RGB, GL_TRUE);
    glEnable(GL_HISTOGRAM);
    draw(picture);
    glDisable(GL_HISTOGRAM);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RGB, GL_UNSIGNED_INT, counts);

    double total = 0;
    for (int bin = 0; bin < BINS; bin++) {
        for (int c = 0; c < 3; c++) total += counts[bin][c];
        table[bin] = total / 3 / picture->width / picture->height;
    }
    begin_plain_storage();
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, BINS, GL_LUMINANCE, GL_FLOAT, table);
    glPopClientAttrib();
    glEnable(GL_COLOR_TABLE);
    draw(picture);
}

int main(int argc, char **argv) {
    static void (*const panels[COLUMNS * ROWS])(const Picture *) = {draw,       draw_blurred, draw_sharpened,
                                                                    draw_edges, draw_sepia,   draw_equalised};
    if (argc < 2 || argc > 3) {
        fprintf(stderr, "usage: %s OUTPUT.ppm [INPUT.ppm]\n", argv[0]);
        return 2;
    }
    Picture picture = load_picture(argv[2]);
    double zoom = PANEL_SIDE / fmax(picture.width, picture.height);
    int step_x = ceil(picture.width * zoom) + GAP, step_y = ceil(picture.height * zoom) + GAP;
    open_canvas(GAP + COLUMNS * step_x, GAP + ROWS * step_y);
    glClearColor(0.1f, 0.1f, 0.12f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    use_storage_of(&picture);

    for (int panel = 0; panel < COLUMNS * ROWS; panel++) {
        glPushAttrib(GL_PIXEL_MODE_BIT);
        glPixelTransferf(GL_RED_SCALE, picture.gain);
        glPixelTransferf(GL_GREEN_SCALE, picture.gain);
        glPixelTransferf(GL_BLUE_SCALE, picture.gain);
        glPixelZoom(zoom, -zoom);
        glWindowPos2i(GAP + panel % COLUMNS * step_x, (ROWS - panel / COLUMNS) * step_y);
        panels[panel](&picture);
        glPopAttrib();
    }
    save_canvas(argv[1]);
    return 0;
}
