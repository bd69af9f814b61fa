/* Random pixel transfers. Each case that is left out is marked "Mesa:", with how Mesa 22.3 departs from the
 * specification there. The C suite and the model in tests/rendering hold relicgl to the specification in those cases.
 */
#include "compare.h"

enum { LONGEST = 24, ROOM = 32768 };
#define STEP (1 / 255.)

typedef struct {
    const Format *format;
    const Type *type;
    int width, height, row_length, skip_pixels, skip_rows, alignment;
    bool swapped;
} Image;

static GLubyte memory[ROOM];

static Image random_image(void) {
    Image image = {.width = 1 + below(LONGEST), .height = 1 + below(LONGEST), .alignment = 1 << below(4)};
    do {
        image.format = &color_formats[below(COUNT(color_formats))];
        image.type = &color_types[one_in(4) ? 0 : below(COUNT(color_types))];
        /* Mesa: refuses GL_ABGR_EXT with the packed types that have unequal fields, which EXT_packed_pixels allows. */
    } while (!go_together(image.format, image.type) ||
             (image.format->name == GL_ABGR_EXT && image.type->field_bits[0] != image.type->field_bits[3]));
    /* Mesa: loses the row length and the skips when it swaps bytes. */
    image.swapped = one_in(4);
    if (!image.swapped && one_in(2)) {
        image.skip_pixels = below(5), image.skip_rows = below(3);
        image.row_length = image.width + image.skip_pixels + below(5);
    }
    return image;
}

static void use_storage(const Image *image, bool packing) {
    note("%dx%d of format 0x%x, type 0x%x, row %d, skips %d and %d, alignment %d, swapped %d", image->width,
         image->height, image->format->name, image->type->name, image->row_length, image->skip_pixels, image->skip_rows,
         image->alignment, image->swapped);
    glPixelStorei(packing ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, image->row_length);
    glPixelStorei(packing ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, image->skip_pixels);
    glPixelStorei(packing ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, image->skip_rows);
    glPixelStorei(packing ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, image->alignment);
    glPixelStorei(packing ? GL_PACK_SWAP_BYTES : GL_UNPACK_SWAP_BYTES, image->swapped);
}

static void swap_memory(const Image *image) {
    int last = image->swapped ? image->type->size - 1 : 0;
    for (int i = 0; i < ROOM; i++) {
        GLubyte byte = memory[i];
        if (i < (i ^ last)) memory[i] = memory[i ^ last], memory[i ^ last] = byte;
    }
}

/* Any bits will do for integers; floats are kept between 0 and 1. */
static void fill_memory(const Image *image) {
    fill_random(memory, ROOM);
    for (int i = 0; i < ROOM; i += image->type->size) {
        if (image->type->name == GL_FLOAT) memcpy(memory + i, &(float){between(0, 1)}, sizeof(float));
        if (image->type->name == GL_HALF_FLOAT_ARB) memory[i + 1] %= 0x3c;
    }
    swap_memory(image);
    use_storage(image, false);
}

/* Each component must agree within a step of its own size, and the slack. */
static void observe_memory(const Image *image, double slack) {
    static double values[LONGEST * LONGEST];
    int size = pixel_size(image->format, image->type),
        row = size * (image->row_length ? image->row_length : image->width);
    int stride = (row + image->alignment - 1) / image->alignment * image->alignment;
    swap_memory(image);
    for (int component = 0; image->format->components[component]; component++) {
        for (int i = 0; i < image->width * image->height; i++) {
            int x = i % image->width + image->skip_pixels, y = i / image->width + image->skip_rows;
            values[i] = decode_component(image->type, component, memory + y * stride + x * size);
        }
        double step = image->type->name == GL_HALF_FLOAT_ARB ? 1e-3 : 1 / largest_code(image->type, component);
        observe("memory", values, image->width * image->height, step + slack, 0);
    }
}

static void use_scale_and_bias(float largest_scale, float largest_bias) {
    static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE};
    note("scaled and biased");
    for (int c = 0; c < 4; c++) {
        glPixelTransferf(scales[c], between(0.1f, largest_scale));
        glPixelTransferf(scales[c] + 1, between(0, largest_bias));
    }
}

static void use_maps(GLenum first, bool by_index) {
    GLfloat entries[256];
    note("mapped");
    for (GLenum map = first; map < first + 4; map++) {
        /* Colour maps are gentle slopes, so that a value halfway between two entries may take either. */
        float start = between(0, 0.5f);
        for (int i = 0; i < 256; i++) entries[i] = by_index ? between(0, 1) : start + i / 512.f;
        glPixelMapfv(map, by_index ? 1 << below(9) : 256, entries);
    }
    glPixelTransferi(GL_MAP_COLOR, !by_index);
}

/* Mesa: breaks ties between zoomed pixels the wrong way, and whole zooms from whole positions have none.
 * It clips by changing the row length and the skips, so an image for which it loses those must not overhang. */
static void place(bool may_overhang) {
    int x = may_overhang ? below(SIDE + 8) - 8 : below(SIDE - LONGEST);
    int y = may_overhang ? below(SIDE + 8) - 8 : below(SIDE - LONGEST);
    int zoom_x = one_in(2) ? 1 : below(6) - 2, zoom_y = one_in(2) ? 1 : below(6) - 2;
    note("at (%d, %d), zoom (%d, %d)", x, y, zoom_x, zoom_y);
    glWindowPos2i(x, y);
    glPixelZoom(zoom_x, zoom_y);
}

/* Mesa: gets blue and alpha wrong under GL_MAP_COLOR when it draws or copies. */
void draw_colors(void) {
    Image image = random_image();
    fill_memory(&image);
    place(!image.swapped);
    if (one_in(2)) use_scale_and_bias(1, 0.3f);
    glDrawPixels(image.width, image.height, image.format->name, image.type->name, memory);
    observe_colors(2, 0);
}

void copy_colors(void) {
    place(true);
    if (one_in(2)) use_scale_and_bias(1.5f, 0.3f);
    glCopyPixels(below(SIDE - LONGEST), below(SIDE - LONGEST), below(LONGEST), below(LONGEST), GL_COLOR);
    observe_colors(1, 0);
}

static Image random_scalar_image(GLenum name) {
    static Format format = {.components = "r"};
    Image image = random_image();
    format.name = name;
    image.format = &format;
    image.type = &color_types[2 * below(3)];
    return image;
}

/* Mesa: ignores the shift, the offset, the row length, the skips and the alignment of drawn indices. */
void draw_indices(void) {
    Image image = random_scalar_image(GL_COLOR_INDEX);
    image.row_length = image.skip_pixels = image.skip_rows = 0, image.alignment = 1;
    use_maps(GL_PIXEL_MAP_I_TO_R, true);
    fill_memory(&image);
    place(false);
    glDrawPixels(image.width, image.height, GL_COLOR_INDEX, image.type->name, memory);
    observe_colors(1, 0);
}

void draw_bitmap(void) {
    Image image = random_image();
    fill_memory(&image);
    glPixelStorei(GL_UNPACK_LSB_FIRST, one_in(2));
    glColor4ub(below(256), below(256), below(256), below(256));
    place(true);
    for (int i = 0; i < 2; i++) glBitmap(image.width, image.height, below(5), below(5), below(9), below(9), memory);
    observe_colors(0, 0);
}

/* Mesa: does not clamp what it reads to floats, so the scale and bias keep even a luminance's sum below 1. */
void read_colors(void) {
    Image image = random_image();
    /* Mesa: a luminance of one wraps round to zero in GL_UNSIGNED_INT. */
    while (image.type->name == GL_UNSIGNED_INT && image.format->components[0] == 'l') image = random_image();
    bool is_real = image.type->name == GL_FLOAT || image.type->name == GL_HALF_FLOAT_ARB,
         mapped = !is_real && one_in(4);
    if (is_real || one_in(2)) use_scale_and_bias(is_real ? 0.25f : 1.5f, 0.05f);
    if (mapped) use_maps(GL_PIXEL_MAP_R_TO_R, false);
    use_storage(&image, true);
    glReadPixels(below(SIDE - LONGEST), below(SIDE - LONGEST), image.width, image.height, image.format->name,
                 image.type->name, memory);
    observe_memory(&image, mapped ? 2 * STEP : 1e-5);
}

static void read_scalars(const Image *drawn, double slack) {
    Image image = random_scalar_image(drawn->format->name);
    use_storage(&image, true);
    glReadPixels(0, 0, image.width, image.height, image.format->name, image.type->name, memory);
    observe_memory(&image, slack);
}

/* Mesa: ignores the depth scale and bias when it copies. */
void transfer_depths(void) {
    Image image = random_scalar_image(GL_DEPTH_COMPONENT);
    glEnable(GL_DEPTH_TEST);
    fill_memory(&image);
    glDrawPixels(image.width, image.height, GL_DEPTH_COMPONENT, image.type->name, memory);
    glWindowPos2i(below(9), below(9));
    glCopyPixels(0, 0, below(LONGEST), below(LONGEST), GL_DEPTH);
    if (one_in(2))
        glPixelTransferf(GL_DEPTH_SCALE, between(0, 2)), glPixelTransferf(GL_DEPTH_BIAS, between(-0.2f, 0.2f));
    read_scalars(&image, 4e-5); /* Section 2.1.1 asks for one part in 10^5 at each step. */
}

/* Mesa: ignores the shift, the offset and the map of drawn and copied stencil values, and hangs on GL_BITMAP ones. */
void transfer_stencil(void) {
    Image image = random_scalar_image(GL_STENCIL_INDEX);
    fill_memory(&image);
    glDrawPixels(image.width, image.height, GL_STENCIL_INDEX, image.type->name, memory);
    glWindowPos2i(below(9), below(9));
    glCopyPixels(0, 0, below(LONGEST), below(LONGEST), GL_STENCIL);
    /* Mesa: keeps only eight bits of a value that it reads, so these leave it no more. */
    glPixelTransferi(GL_INDEX_SHIFT, -1);
    glPixelTransferi(GL_INDEX_OFFSET, below(128));
    read_scalars(&image, 0);
}

void transfer_texture(void) {
    Image image = random_image(), returned = random_image();
    GLenum internal =
        ONE_OF(GL_RGBA8, GL_RGB8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGBA16);
    note("internal format 0x%x", internal);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    /* Mesa: loses the row length and the skips when an upload has a transfer operation. */
    if (image.row_length == 0 && one_in(2)) use_scale_and_bias(1, 0.3f);
    fill_memory(&image);
    glTexImage2D(GL_TEXTURE_2D, 0, internal, image.width, image.height, 0, image.format->name, image.type->name,
                 memory);
    glPopAttrib();
    returned.width = image.width, returned.height = image.height, returned.row_length = returned.skip_pixels = 0;
    use_storage(&returned, true);
    glGetTexImage(GL_TEXTURE_2D, 0, returned.format->name, returned.type->name, memory);
    observe_memory(&returned, 2.01 * STEP);
}
