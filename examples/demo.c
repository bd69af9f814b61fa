/* An image viewer's work, done by OpenGL's pixel path on the file's own bytes. Three panels show the picture whole,
 * then cropped and with its contrast stretched, then through a colour map as well.
 *
 *   demo OUTPUT.ppm [INPUT.ppm or .pgm]
 *
 * The Makefile converts a PNG file first.
 */
#include "picture.h"

#include <math.h>
#include <stdio.h>

enum { PANELS = 3, PANEL_SIDE = 420, GAP = 12 };

/* Shows the values from level - window / 2 to level + window / 2 as black to white. */
static void set_window_and_level(const Picture *picture, float window, float level) {
    static const GLenum names[3][2] = {
        {GL_RED_SCALE, GL_RED_BIAS}, {GL_GREEN_SCALE, GL_GREEN_BIAS}, {GL_BLUE_SCALE, GL_BLUE_BIAS}};
    for (int c = 0; c < 3; c++) {
        glPixelTransferf(names[c][0], picture->gain / window);
        glPixelTransferf(names[c][1], 0.5f - level / window);
    }
}

/* Runs from deep blue through red to pale yellow. */
static void use_heat_map(void) {
    GLfloat red[256], green[256], blue[256];
    for (int i = 0; i < 256; i++) {
        float t = i / 255.f;
        red[i] = sinf(t * M_PI / 2);
        green[i] = t * t;
        blue[i] = 0.2f + 0.45f * t + 0.3f * sinf(2 * M_PI * t);
    }
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 256, red);
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 256, green);
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 256, blue);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
}

/* Fills a panel with the picture, less the given fraction of it on every side. */
static void draw_panel(const Picture *picture, float margin, int panel, int panel_width, int panel_height) {
    int left = picture->width * margin, top = picture->height * margin;
    int width = picture->width - 2 * left, height = picture->height - 2 * top;
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, left);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, top);
    /* The file's first row is its top one, so draw downwards from the panel's upper edge. */
    glWindowPos2i(GAP + panel * (panel_width + GAP), GAP + panel_height);
    glPixelZoom((float)panel_width / width, (float)-panel_height / height);
    glDrawPixels(width, height, picture->format, picture->type, picture->samples);
}

int main(int argc, char **argv) {
    if (argc < 2 || argc > 3) {
        fprintf(stderr, "usage: %s OUTPUT.ppm [INPUT.ppm]\n", argv[0]);
        return 2;
    }
    Picture picture = load_picture(argv[2]);
    double zoom = PANEL_SIDE / fmax(picture.width, picture.height);
    int width = ceil(picture.width * zoom), height = ceil(picture.height * zoom);
    open_canvas(GAP + PANELS * (width + GAP), height + 2 * GAP);
    glClearColor(0.1f, 0.1f, 0.12f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    use_storage_of(&picture);

    /* The transfer modes apply to reading too, so they are put back before the canvas is saved. */
    glPushAttrib(GL_PIXEL_MODE_BIT);
    set_window_and_level(&picture, 1, 0.5f);
    draw_panel(&picture, 0, 0, width, height);
    set_window_and_level(&picture, 0.8f, 0.55f);
    draw_panel(&picture, 0.15f, 1, width, height);
    use_heat_map();
    draw_panel(&picture, 0.15f, 2, width, height);
    glPopAttrib();

    save_canvas(argv[1]);
    return 0;
}
