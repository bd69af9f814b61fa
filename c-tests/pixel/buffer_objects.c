/* Buffer objects (section 2.9), and pixel buffers behind every pack and unpack command (ARB_pixel_buffer_object). */
#include "harness.h"

#define OFFSET(bytes) ((void *)(uintptr_t)(bytes))

static GLint buffer_parameter(GLenum name) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

TEST(a_buffer_exists_from_its_first_binding_to_its_deletion) {
    GLuint name;
    glGenBuffers(1, &name);
    CHECK(name != 0 && !glIsBuffer(name));
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, name);
    CHECK(glIsBuffer(name));
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, name);
    CHECK_STATE(GL_PIXEL_UNPACK_BUFFER_BINDING, 0);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_SIZE), 0);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_ACCESS), GL_READ_WRITE);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAPPED), GL_FALSE);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    CHECK_STATE(GL_VERTEX_ARRAY_BUFFER_BINDING, name);
    glDeleteBuffers(1, &name);
    CHECK(!glIsBuffer(name));
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 0);
    CHECK_STATE(GL_PIXEL_PACK_BUFFER_BINDING, 0);
    CHECK_STATE(GL_VERTEX_ARRAY_BUFFER_BINDING, 0);
}

TEST(contents_change_by_range_and_by_mapping) {
    GLubyte bytes[4];
    void *pointer;
    new_buffer(GL_ARRAY_BUFFER, 4, BYTES(1, 2, 3, 4));
    glBufferSubData(GL_ARRAY_BUFFER, 1, 2, BYTES(8, 9));
    GLubyte *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    CHECK_VALUES(mapped, 1, 8, 9, 4);
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    CHECK(pointer == mapped && buffer_parameter(GL_BUFFER_MAPPED));
    mapped[3] = 5;
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    CHECK(pointer == NULL);
    glGetBufferSubData(GL_ARRAY_BUFFER, 2, 2, bytes);
    CHECK_VALUES(bytes, 9, 5);
}

TEST(buffer_commands_check_their_arguments) {
    GLubyte bytes[8] = {0};
    CHECK_ERROR(GL_INVALID_OPERATION, glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    new_buffer(GL_ARRAY_BUFFER, 4, NULL);
    CHECK_ERROR(GL_INVALID_ENUM, glBindBuffer(NOT_AN_ENUM, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glGenBuffers(-1, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glBufferData(GL_ARRAY_BUFFER, 4, NULL, NOT_AN_ENUM));
    CHECK_ERROR(GL_INVALID_VALUE, glBufferData(GL_ARRAY_BUFFER, -1, NULL, GL_STATIC_DRAW));
    CHECK_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, 1, 4, bytes));
    CHECK_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, -1, 1, bytes));
    CHECK_ERROR(GL_INVALID_VALUE, glGetBufferSubData(GL_ARRAY_BUFFER, 2, 3, bytes));
    CHECK_ERROR(GL_INVALID_ENUM, glMapBuffer(GL_ARRAY_BUFFER, NOT_AN_ENUM));
    CHECK_ERROR(GL_INVALID_OPERATION, glUnmapBuffer(GL_ARRAY_BUFFER));
    glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    CHECK_ERROR(GL_INVALID_OPERATION, glBufferSubData(GL_ARRAY_BUFFER, 0, 1, bytes));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetBufferSubData(GL_ARRAY_BUFFER, 0, 1, bytes));
    glBufferData(GL_ARRAY_BUFFER, 8, bytes, GL_DYNAMIC_COPY);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAPPED), GL_FALSE);
    CHECK_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW));
}

/* Each pair of commands takes `size` bytes in and gives the same bytes back. */
#define RGBA_BYTES GL_RGBA, GL_UNSIGNED_BYTE
static void put_pixels(void *at) { glDrawPixels(2, 2, RGBA_BYTES, at); }
static void get_pixels(void *at) { glReadPixels(0, 0, 2, 2, RGBA_BYTES, at); }
static void put_stipple(void *at) { glPolygonStipple(at); }
static void get_stipple(void *at) { glGetPolygonStipple(at); }
static void put_map(void *at) { glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 4, at); }
static void get_map(void *at) { glGetPixelMapusv(GL_PIXEL_MAP_I_TO_I, at); }
static void put_1d(void *at) { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 2, 0, RGBA_BYTES, at); }
static void put_part_1d(void *at) { glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 2, RGBA_BYTES, at); }
static void get_1d(void *at) { glGetTexImage(GL_TEXTURE_1D, 0, RGBA_BYTES, at); }
static void put_2d(void *at) { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, RGBA_BYTES, at); }
static void put_part_2d(void *at) { glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, RGBA_BYTES, at); }
static void get_2d(void *at) { glGetTexImage(GL_TEXTURE_2D, 0, RGBA_BYTES, at); }
static void put_3d(void *at) { glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 2, 2, 2, 0, RGBA_BYTES, at); }
static void put_part_3d(void *at) { glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 2, 2, 2, RGBA_BYTES, at); }
static void get_3d(void *at) { glGetTexImage(GL_TEXTURE_3D, 0, RGBA_BYTES, at); }
#define DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT
static void put_block(void *at) { glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 0, 8, at); }
static void put_part_block(void *at) { glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT1, 8, at); }
static void get_block(void *at) { glGetCompressedTexImage(GL_TEXTURE_2D, 0, at); }
static void put_table(void *at) { glColorTable(GL_COLOR_TABLE, GL_RGBA, 2, RGBA_BYTES, at); }
static void put_part_table(void *at) { glColorSubTable(GL_COLOR_TABLE, 0, 2, RGBA_BYTES, at); }
static void get_table(void *at) { glGetColorTable(GL_COLOR_TABLE, RGBA_BYTES, at); }
static void put_filter_1d(void *at) { glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 2, RGBA_BYTES, at); }
static void get_filter_1d(void *at) { glGetConvolutionFilter(GL_CONVOLUTION_1D, RGBA_BYTES, at); }
static void put_filter_2d(void *at) { glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 2, 2, RGBA_BYTES, at); }
static void get_filter_2d(void *at) { glGetConvolutionFilter(GL_CONVOLUTION_2D, RGBA_BYTES, at); }
static void put_separable(void *at) {
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, 2, 1, RGBA_BYTES, at, (char *)at + 8);
}
static void get_separable(void *at) { glGetSeparableFilter(GL_SEPARABLE_2D, RGBA_BYTES, at, (char *)at + 8, NULL); }

static const struct {
    void (*put)(void *), (*get)(void *);
    int size;
} pairs[] = {
    {put_pixels, get_pixels, 16},
    {put_stipple, get_stipple, 128},
    {put_map, get_map, 8},
    {put_1d, get_1d, 8},
    {put_part_1d, get_1d, 8},
    {put_2d, get_2d, 16},
    {put_part_2d, get_2d, 16},
    {put_3d, get_3d, 32},
    {put_part_3d, get_3d, 32},
    {put_block, get_block, 8},
    {put_part_block, get_block, 8},
    {put_table, get_table, 8},
    {put_part_table, get_table, 8},
    {put_filter_1d, get_filter_1d, 8},
    {put_filter_2d, get_filter_2d, 16},
    {put_separable, get_separable, 12},
};

static void check_refusals(GLenum target, void (*command)(void *), int largest_offset) {
    CHECK_ERROR(GL_INVALID_OPERATION, command(OFFSET(largest_offset + 2)));
    CHECK_ERROR(GL_INVALID_OPERATION, command(OFFSET(-16)));
    glMapBuffer(target, GL_READ_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, command(OFFSET(0)));
    glUnmapBuffer(target);
}

TEST(every_image_command_uses_the_pixel_buffers_within_their_bounds) {
    static const GLubyte zeros[4 + 128];
    GLubyte input[4 + 128], output[4 + 128];
    FOR_EACH(pair, pairs) {
        describe_case("pair %d", (int)(pair - pairs));
        fill_random(input, sizeof input);
        new_buffer(GL_PIXEL_UNPACK_BUFFER, 4 + pair->size, input);
        new_buffer(GL_PIXEL_PACK_BUFFER, 4 + pair->size, zeros);
        CHECK_ERROR(GL_NO_ERROR, pair->put(OFFSET(4)));
        check_refusals(GL_PIXEL_UNPACK_BUFFER, pair->put, 4);
        check_refusals(GL_PIXEL_PACK_BUFFER, pair->get, 4);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 4 + pair->size, output);
        CHECK_SAME_BYTES(output, zeros, 4 + pair->size);
        CHECK_ERROR(GL_NO_ERROR, pair->get(OFFSET(4)));
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 4 + pair->size, output);
        CHECK_SAME_BYTES(output, zeros, 4);
        CHECK_SAME_BYTES(output + 4, input + 4, pair->size);
    }
}

TEST(every_image_command_copies_its_image_into_a_list) {
    GLubyte input[128], scratch[128], output[128];
    FOR_EACH(pair, pairs)
        for (int buffered = 0; buffered <= 1; buffered++) {
            describe_case("pair %d, from %s", (int)(pair - pairs), buffered ? "a buffer" : "memory");
            fill_random(input, sizeof input);
            memcpy(scratch, input, sizeof input);
            GLuint buffer = buffered ? new_buffer(GL_PIXEL_UNPACK_BUFFER, pair->size, input) : 0;
            glNewList(1, GL_COMPILE);
            pair->put(buffered ? NULL : scratch);
            glEndList();
            memset(scratch, 0, sizeof scratch);
            glDeleteBuffers(1, &buffer);
            glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
            glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
            buffer = new_buffer(GL_PIXEL_UNPACK_BUFFER, 1, NULL);
            CHECK_ERROR(GL_NO_ERROR, glCallList(1));
            glDeleteBuffers(1, &buffer);
            glPopClientAttrib();
            pair->get(output);
            CHECK_SAME_BYTES(output, input, pair->size);
        }
}

TEST(bitmaps_come_from_the_unpack_buffer) {
    new_buffer(GL_PIXEL_UNPACK_BUFFER, 1, BYTES(0xa0));
    glBitmap(3, 1, 0, 0, 0, 0, OFFSET(0));
    CHECK_PICTURE(0, 0, "#.#");
    CHECK_ERROR(GL_INVALID_OPERATION, glBitmap(9, 1, 0, 0, 5, 0, OFFSET(0)));
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
}

TEST(statistics_go_to_the_pack_buffer) {
    GLuint counts[2];
    glHistogram(GL_HISTOGRAM, 2, GL_LUMINANCE, GL_FALSE);
    glEnable(GL_HISTOGRAM);
    DRAW_PICTURE(0, 0, "rrg");
    new_buffer(GL_PIXEL_PACK_BUFFER, 8, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION, glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_UNSIGNED_INT, OFFSET(4)));
    CHECK_ERROR(GL_INVALID_OPERATION, glGetMinmax(GL_MINMAX, GL_TRUE, GL_RED, GL_FLOAT, OFFSET(4)));
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_INT, OFFSET(0));
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 8, counts);
    CHECK_VALUES(counts, 1, 2);
}

TEST(the_range_follows_the_storage_modes_without_overflowing) {
    new_buffer(GL_PIXEL_PACK_BUFFER, 7, NULL);
    CHECK_ERROR(GL_NO_ERROR, glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, OFFSET(0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_SHORT, OFFSET(1)));
    glPixelStorei(GL_PACK_ROW_LENGTH, 1 << 30);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, OFFSET(0)));
    glPixelStorei(GL_PACK_SKIP_ROWS, 1 << 30);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, OFFSET(0)));
}

TEST(pixel_buffer_bindings_belong_to_the_pixel_store_group) {
    GLuint buffer = new_buffer(GL_PIXEL_UNPACK_BUFFER, 4, NULL);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glPopClientAttrib();
    CHECK_STATE(GL_PIXEL_UNPACK_BUFFER_BINDING, buffer);
}
