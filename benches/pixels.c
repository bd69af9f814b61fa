/* Workloads of the pixel path: drawing, reading, copying, uploading and imaging, each over the whole frame. */
#include "workloads.h"

/* The offset is a whole number of pixels in every layout. */
static const void *image_of(int frame) { return source + frame % 16 * 96; }

static void draw(int frame) { glDrawPixels(width, height, workload->format, workload->type, image_of(frame)); }

/* Changes one pixel, so that the framebuffer is not the one last read. */
static void touch(int frame) { glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, image_of(frame)); }

static void read_back(int frame) {
    touch(frame);
    glReadPixels(0, 0, width, height, workload->format, workload->type, returned);
    returned_size = (size_t)width * height * 2;
}

static void scroll(int frame) {
    (void)frame;
    glCopyPixels(0, 16, width, height - 16, GL_COLOR);
}

static void draw_doubled(int frame) {
    glDrawPixels(width / 2, height / 2, workload->format, workload->type, image_of(frame));
}

static void draw_tiles(int frame) {
    enum { TILE = 64 };
    glPixelStorei(GL_UNPACK_ROW_LENGTH, width);
    for (int y = 0; y + TILE <= height; y += TILE) {
        for (int x = 0; x + TILE <= width; x += TILE) {
            glPixelStorei(GL_UNPACK_SKIP_PIXELS, x);
            glPixelStorei(GL_UNPACK_SKIP_ROWS, y);
            glWindowPos2i(x, y);
            glDrawPixels(TILE, TILE, workload->format, workload->type, image_of(frame));
        }
    }
}

enum { GLYPH_WIDTH = 9, GLYPH_HEIGHT = 15 };

static void make_font(void) {
    for (int glyph = 0; glyph < 256; glyph++) {
        glNewList(1 + glyph, GL_COMPILE);
        glBitmap(GLYPH_WIDTH - 1, GLYPH_HEIGHT - 2, 0, 0, GLYPH_WIDTH, 0, source + GLYPH_HEIGHT * glyph);
        glEndList();
    }
    glListBase(1);
}

static void draw_text(int frame) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int y = 0; y < height; y += GLYPH_HEIGHT) {
        glWindowPos2i(0, y);
        glCallLists(width / GLYPH_WIDTH, GL_UNSIGNED_BYTE, source + frame + y);
    }
}

static void upload(int frame) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, workload->format, workload->type, image_of(frame));
}

static void upload_blocks(int frame) {
    GLsizei size = (width + 3) / 4 * ((height + 3) / 4) * 16;
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, workload->format, width, height, 0, size, image_of(frame));
}

/* One library may decode as it uploads, and another as it samples. */
static void upload_and_show_blocks(int frame) {
    upload_blocks(frame);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
    }
    glEnd();
}

static void update(int frame) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, workload->format, workload->type, image_of(frame));
}

static void capture(int frame) {
    touch(frame);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
}

static void make_texture(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}
static void fill_frame(void) { glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, source); }
static void fill_frame_and_make_texture(void) { fill_frame(), make_texture(); }
static void flip(void) { glWindowPos2i(0, height), glPixelZoom(1, -1); }
static void enlarge(void) { glPixelZoom(2, 2); }
static void blend(void) { glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); }
static void dim_red(void) { make_texture(), glPixelTransferf(GL_RED_SCALE, 0.7f); }

static void make_floats(void) {
    for (size_t i = 0; i < (size_t)width * height * 4 + 512; i++) ((GLfloat *)source)[i] = next_random();
}

static void fill_depths(void) {
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, source);
}

static void cut_out(void) { glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.5f); }

static void test_depths(void) { glEnable(GL_DEPTH_TEST), glDepthFunc(GL_LEQUAL); }

static void store_only_depths(void) {
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
}

static void window_big_endian(void) {
    static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE};
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    for (int c = 0; c < 3; c++) glPixelTransferf(scales[c], 1.6f), glPixelTransferf(scales[c] + 1, -0.25f);
}

static void use_palette(void) {
    for (int c = 0; c < 4; c++) glPixelMapusv(GL_PIXEL_MAP_I_TO_R + c, 256, (const GLushort *)source + 256 * c);
}

static const GLfloat *random_weights(int count) {
    static GLfloat weights[64];
    for (int i = 0; i < count; i++) weights[i] = 2 * next_random() / count;
    return weights;
}

static void use_kernel(int side) {
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, side, side, GL_LUMINANCE, GL_FLOAT,
                          random_weights(side * side));
    glEnable(GL_CONVOLUTION_2D);
}

static void convolve_3x3(void) { use_kernel(3); }
static void convolve_5x5(void) { use_kernel(5); }

static void convolve_separably(void) {
    const GLfloat *weights = random_weights(7);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 7, 7, GL_LUMINANCE, GL_FLOAT, weights, weights);
    glEnable(GL_SEPARABLE_2D);
}

static void convert_yuv(void) {
    glPixelTransferf(GL_GREEN_BIAS, -0.5f);
    glPixelTransferf(GL_BLUE_BIAS, -0.5f);
    glMatrixMode(GL_COLOR);
    glLoadMatrixf((const GLfloat[]){1, 1, 1, 0, 0, -0.344f, 1.772f, 0, 1.402f, -0.714f, 0, 0, 0, 0, 0, 1});
}

static void look_up(void) {
    glColorTable(GL_COLOR_TABLE, GL_RGB, 256, GL_RGB, GL_UNSIGNED_BYTE, source), glEnable(GL_COLOR_TABLE);
}
static void count_values(void) { glHistogram(GL_HISTOGRAM, 256, GL_RGB, GL_FALSE), glEnable(GL_HISTOGRAM); }

const Workload pixel_workloads[] = {
    {"pixel", "draw-rgba", NULL, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-rgb-top-down", flip, draw, GL_RGB, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-565", NULL, draw, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, GL_NONE},
    {"pixel", "draw-float", make_floats, draw, GL_RGB, GL_FLOAT, GL_NONE},
    {"pixel", "draw-grey16-windowed", window_big_endian, draw, GL_LUMINANCE, GL_UNSIGNED_SHORT, GL_NONE},
    {"pixel", "draw-indexed", use_palette, draw, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-blended", blend, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-alpha-tested", cut_out, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-depth-tested", test_depths, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "restore-depth", store_only_depths, draw, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_NONE},
    {"pixel", "draw-zoomed", enlarge, draw_doubled, GL_RGB, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "draw-tiles", NULL, draw_tiles, GL_BGRA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "bitmap-text", make_font, draw_text, GL_NONE, GL_NONE, GL_NONE},
    {"pixel", "copy-scroll", fill_frame, scroll, GL_NONE, GL_NONE, GL_NONE},
    {"pixel", "read-rgba", fill_frame, read_back, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "read-rgb", fill_frame, read_back, GL_RGB, GL_UNSIGNED_BYTE, GL_NONE},
    {"pixel", "read-depth", fill_depths, read_back, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_NONE},
    {"upload", "upload-rgba", NULL, upload, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"upload", "upload-dxt5", NULL, upload_blocks, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_NONE, GL_NONE},
    {"upload", "show-dxt5", NULL, upload_and_show_blocks, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_NONE, GL_NONE},
    {"upload", "update-bgr", make_texture, update, GL_BGR, GL_UNSIGNED_BYTE, GL_NONE},
    {"upload", "update-4444", make_texture, update, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, GL_NONE},
    {"upload", "update-scaled", dim_red, update, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"upload", "copy-to-texture", fill_frame_and_make_texture, capture, GL_NONE, GL_NONE, GL_NONE},
    {"imaging", "convolve-3x3", convolve_3x3, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"imaging", "convolve-5x5", convolve_5x5, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"imaging", "separable-7x7", convolve_separably, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"imaging", "color-matrix", convert_yuv, draw, GL_RGB, GL_UNSIGNED_BYTE, GL_NONE},
    {"imaging", "color-table", look_up, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {"imaging", "histogram", count_values, draw, GL_RGBA, GL_UNSIGNED_BYTE, GL_NONE},
    {0},
};
