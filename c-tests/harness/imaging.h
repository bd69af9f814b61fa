/* What the imaging tests share. */
#ifndef IMAGING_H
#define IMAGING_H

#include "harness.h"

/* Half an 8-bit step, the least precision that a colour table may have, with room for rounding. */
#define TABLE_TOLERANCE 2.1e-3

/* Sends an image of floats through the transfer operations into the 2D texture, and returns that in the same format.
 * The query applies no operation of its own. The result is good until the next call. */
static inline const GLfloat *transfer(int width, int height, GLenum format, const GLfloat *image) {
    static GLfloat result[SIDE * SIDE * 4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, width, height, 0, format, GL_FLOAT, image);
    glGetTexImage(GL_TEXTURE_2D, 0, format, GL_FLOAT, result);
    return result;
}

#define CHECK_TRANSFER(rgba, ...)                                                                                      \
    do {                                                                                                               \
        const GLfloat *result = transfer(1, 1, GL_RGBA, rgba);                                                         \
        CHECK_VALUES_NEAR(result, TABLE_TOLERANCE, __VA_ARGS__);                                                       \
    } while (0)

#endif
