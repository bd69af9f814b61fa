/* Drawing and reading a frame in many client layouts: each format below with each type that it takes. Then
 * moving one into and out of deep textures. */
#include "workloads.h"

#include <stdio.h>

#define COUNT(array) (sizeof array / sizeof *array)

typedef struct {
    const char *name;
    GLenum value;
    /* How many components a format has, or a type packs. */
    int components;
} Name;

static const Name formats[] = {
    {"red", GL_RED, 1},
    {"luminance", GL_LUMINANCE, 1},
    {"luminance_alpha", GL_LUMINANCE_ALPHA, 1},
    {"rg", GL_RG, 1},
    {"rgb", GL_RGB, 3},
    {"rgba", GL_RGBA, 4},
    {"bgra", GL_BGRA, 4},
    {"depth", GL_DEPTH_COMPONENT, 1},
    {"stencil", GL_STENCIL_INDEX, 1},
    {"depth_stencil", GL_DEPTH_STENCIL, 2},
};
static const Name types[] = {
    {"ubyte", GL_UNSIGNED_BYTE, 0},
    {"byte", GL_BYTE, 0},
    {"ushort", GL_UNSIGNED_SHORT, 0},
    {"short", GL_SHORT, 0},
    {"uint", GL_UNSIGNED_INT, 0},
    {"int", GL_INT, 0},
    {"half", GL_HALF_FLOAT, 0},
    {"float", GL_FLOAT, 0},
    {"332", GL_UNSIGNED_BYTE_3_3_2, 3},
    {"565", GL_UNSIGNED_SHORT_5_6_5, 3},
    {"4444", GL_UNSIGNED_SHORT_4_4_4_4, 4},
    {"1555_rev", GL_UNSIGNED_SHORT_1_5_5_5_REV, 4},
    {"8888", GL_UNSIGNED_INT_8_8_8_8, 4},
    {"2101010_rev", GL_UNSIGNED_INT_2_10_10_10_REV, 4},
    {"10f11f11f_rev", GL_UNSIGNED_INT_10F_11F_11F_REV_EXT, 3},
    {"5999_rev", GL_UNSIGNED_INT_5_9_9_9_REV_EXT, 3},
    {"24_8", GL_UNSIGNED_INT_24_8, 2},
    {"32f24_8_rev", GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 2},
};

static const struct {
    const char *name;
    GLenum internal_format, format, type;
} deep_images[] = {
    {"rgba32f:rgba:float", GL_RGBA32F_ARB, GL_RGBA, GL_FLOAT},
    {"rgba32f:rgba:half", GL_RGBA32F_ARB, GL_RGBA, GL_HALF_FLOAT},
    {"rgba32f:rgba:ubyte", GL_RGBA32F_ARB, GL_RGBA, GL_UNSIGNED_BYTE},
    {"rgb32f:rgb:float", GL_RGB32F_ARB, GL_RGB, GL_FLOAT},
    {"rgba16f:rgba:half", GL_RGBA16F_ARB, GL_RGBA, GL_HALF_FLOAT},
    {"rgba16f:rgba:float", GL_RGBA16F_ARB, GL_RGBA, GL_FLOAT},
    {"rgb16f:rgb:float", GL_RGB16F_ARB, GL_RGB, GL_FLOAT},
    {"r32f:red:ushort", GL_R32F, GL_RED, GL_UNSIGNED_SHORT},
    {"rgba16:rgba:float", GL_RGBA16, GL_RGBA, GL_FLOAT},
    {"rgba16:bgra:ubyte", GL_RGBA16, GL_BGRA, GL_UNSIGNED_BYTE},
    {"rgb16:rgb:ushort", GL_RGB16, GL_RGB, GL_UNSIGNED_SHORT},
    {"rgba8_snorm:rgba:float", GL_RGBA8_SNORM, GL_RGBA, GL_FLOAT},
    {"rgb10_a2:rgba:float", GL_RGB10_A2, GL_RGBA, GL_FLOAT},
    {"r11f_g11f_b10f:rgb:float", GL_R11F_G11F_B10F_EXT, GL_RGB, GL_FLOAT},
    {"rgb9_e5:rgb:float", GL_RGB9_E5_EXT, GL_RGB, GL_FLOAT},
    {"depth32f:depth:float", GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT},
};

static void draw(int frame) {
    (void)frame;
    glDrawPixels(width, height, workload->format, workload->type, source);
}

static void read_back(int frame) {
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, source + frame);
    glReadPixels(0, 0, width, height, workload->format, workload->type, source);
}

/* Fills every buffer with noise, and reads that as the image to draw, so that its values suit its type. */
static void fill_buffers(void) {
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
    glDrawPixels(width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, source);
    glDisable(GL_DEPTH_TEST);
    glDrawPixels(width, height, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, source);
    /* Luminance stays below one, which Mesa reads as zero into 32-bit integers. */
    for (size_t i = 0; i < (size_t)width * height * 4; i++) source[i] /= i % 4 == 3 ? 1 : 4;
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, source);
    read_back(0);
}

static int has_depth(void) { return workload->format == GL_DEPTH_COMPONENT || workload->format == GL_DEPTH_STENCIL; }

static void prepare_to_draw(void) {
    fill_buffers();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    if (has_depth()) glEnable(GL_DEPTH_TEST);
}

static void upload(int frame) {
    (void)frame;
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, workload->format, workload->type, source);
}

static void download(int frame) {
    (void)frame;
    glGetTexImage(GL_TEXTURE_2D, 0, workload->format, workload->type, source);
}

static void prepare_texture(void) {
    fill_buffers();
    glTexImage2D(GL_TEXTURE_2D, 0, workload->internal_format, width, height, 0, workload->format, workload->type, source);
}

void return_layout_as_bytes(void) {
    if (workload->internal_format) download(0);
    GLenum format = has_depth()                            ? GL_DEPTH_COMPONENT
                    : workload->format == GL_STENCIL_INDEX ? GL_STENCIL_INDEX
                                                           : GL_RGBA;
    glPushAttrib(GL_ENABLE_BIT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    if (has_depth()) glEnable(GL_DEPTH_TEST);
    draw(0);
    glPopAttrib();
    glReadPixels(0, 0, width, height, format, GL_UNSIGNED_BYTE, returned);
    returned_size = (size_t)width * height * (format == GL_RGBA ? 4 : 1);
}

const Workload *layout_workloads(void) {
    static Workload list[2 * COUNT(formats) * COUNT(types) + 2 * COUNT(deep_images) + 1];
    static char names[COUNT(list)][48];
    int count = 0;
    for (int reads = 0; reads < 2; reads++) {
        for (const Name *format = formats; format < formats + COUNT(formats); format++) {
            for (const Name *type = types; type < types + COUNT(types); type++) {
                if (type->components ? type->components != format->components : format->value == GL_DEPTH_STENCIL)
                    continue;
                snprintf(names[count], sizeof *names, "%s:%s:%s", reads ? "read" : "draw", format->name, type->name);
                list[count] = (Workload){
                    "layouts",     names[count], reads ? fill_buffers : prepare_to_draw, reads ? read_back : draw,
                    format->value, type->value, 0};
                count++;
            }
        }
        for (size_t i = 0; i < COUNT(deep_images); i++, count++) {
            snprintf(names[count], sizeof *names, "%s:%s", reads ? "download" : "upload", deep_images[i].name);
            list[count] = (Workload){"layouts", names[count], prepare_texture, reads ? download : upload, deep_images[i].format, deep_images[i].type, deep_images[i].internal_format};
        }
    }
    return list;
}
