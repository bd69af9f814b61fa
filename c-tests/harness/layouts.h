/* The colour formats and types of client images (OpenGL 1.5, tables 3.5 to 3.12). */
#ifndef LAYOUTS_H
#define LAYOUTS_H

/* Include this after an OpenGL header. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    GLenum name;
    /* A letter for each component, in order. */
    const char *components;
} Format;

typedef struct {
    GLenum name;
    int size;
    /* For a packed type: the width of each field from the first component on, and whether that one is lowest. */
    int field_bits[4];
    bool reversed;
} Type;

static const Format color_formats[] = {
    {GL_RED, "r"},
    {GL_GREEN, "g"},
    {GL_BLUE, "b"},
    {GL_ALPHA, "a"},
    {GL_LUMINANCE, "l"},
    {GL_RG, "rg"},
    {GL_RGB, "rgb"},
    {GL_BGR, "bgr"},
    {GL_RGBA, "rgba"},
    {GL_BGRA, "bgra"},
    {GL_ABGR_EXT, "abgr"},
    {GL_LUMINANCE_ALPHA, "la"},
};

static const Type color_types[] = {
    {.name = GL_UNSIGNED_BYTE, 1},
    {.name = GL_BYTE, 1},
    {.name = GL_UNSIGNED_SHORT, 2},
    {.name = GL_SHORT, 2},
    {.name = GL_UNSIGNED_INT, 4},
    {.name = GL_INT, 4},
    {.name = GL_FLOAT, 4},
    {.name = GL_HALF_FLOAT_ARB, 2},
    {GL_UNSIGNED_BYTE_3_3_2, 1, {3, 3, 2}, false},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 1, {3, 3, 2}, true},
    {GL_UNSIGNED_SHORT_5_6_5, 2, {5, 6, 5}, false},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 2, {5, 6, 5}, true},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, {4, 4, 4, 4}, false},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, {4, 4, 4, 4}, true},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, {5, 5, 5, 1}, false},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, {5, 5, 5, 1}, true},
    {GL_UNSIGNED_INT_8_8_8_8, 4, {8, 8, 8, 8}, false},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 4, {8, 8, 8, 8}, true},
    {GL_UNSIGNED_INT_10_10_10_2, 4, {10, 10, 10, 2}, false},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 4, {10, 10, 10, 2}, true},
};

static inline bool is_packed(const Type *type) { return type->field_bits[0] != 0; }

static inline bool go_together(const Format *format, const Type *type) {
    return !is_packed(type) || (type->field_bits[3] ? strlen(format->components) == 4 : format->name == GL_RGB);
}

static inline int pixel_size(const Format *format, const Type *type) {
    return type->size * (is_packed(type) ? 1 : strlen(format->components));
}

static inline bool is_signed(const Type *type) {
    return type->name == GL_BYTE || type->name == GL_SHORT || type->name == GL_INT;
}

static inline int component_bits(const Type *type, int component) {
    return is_packed(type) ? type->field_bits[component] : 8 * type->size;
}

/* The code that stands for 1 in a component of an integer type. */
static inline double largest_code(const Type *type, int component) {
    return (UINT64_C(1) << (component_bits(type, component) - is_signed(type))) - 1;
}

/* The value of a component that is known to lie in [0, 1], on a little-endian machine. */
static inline double decode_component(const Type *type, int component, const GLubyte *pixel) {
    int bits = component_bits(type, component), first = 0;
    uint32_t code = 0;
    for (int earlier = 0; earlier < component; earlier++) first += component_bits(type, earlier);
    if (is_packed(type) && !type->reversed) first = 8 * type->size - first - bits;
    for (int i = 0; i < bits; i++) code |= (uint32_t)(pixel[(first + i) / 8] >> (first + i) % 8 & 1) << i;
    if (type->name == GL_FLOAT) return code ? ldexp(1 + (code & 0x7fffff) / 0x1p23, (int)(code >> 23) - 127) : 0;
    if (type->name == GL_HALF_FLOAT_ARB) return code ? ldexp(1 + (code & 0x3ff) / 0x1p10, (int)(code >> 10) - 15) : 0;
    return code / largest_code(type, component);
}

#endif
