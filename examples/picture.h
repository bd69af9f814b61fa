/* What the examples share: PPM and PGM files, and a canvas to draw on. A failure ends the program with a message. */
#ifndef PICTURE_H
#define PICTURE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

/* Samples exactly as a file has them: top row first, unpadded, and big-endian if they take two bytes. */
typedef struct {
    int width, height;
    GLenum format; /* GL_LUMINANCE or GL_RGB */
    GLenum type;   /* GL_UNSIGNED_BYTE or GL_UNSIGNED_SHORT */
    float gain;    /* The factor that brings the file's white to 1. */
    void *samples;
} Picture;

/* Loads a PPM or PGM file, binary or plain, or makes a test card if `path` is NULL. */
Picture load_picture(const char *path);

/* Sets the storage modes that describe the picture's samples. */
void use_storage_of(const Picture *picture);

/* Makes current an off-screen context of this size, with depth, stencil and accumulation buffers. */
void open_canvas(int width, int height);

/* Reads the canvas back, writes it as a PPM file, and says so. The transfer modes must be the initial ones. */
void save_canvas(const char *path);

#endif
