/* Off-screen rendering, as relicgl provides it. Generated from the Rust source by `make headers`: do not edit.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#ifndef OSMESA_H
#define OSMESA_H
#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct osmesa_context *OSMesaContext;
typedef void (APIENTRY *OSMESAproc)(void);
#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX
#define OSMESA_RGBA GL_RGBA
#define OSMESA_BGRA 0x0001
#define OSMESA_ARGB 0x0002
#define OSMESA_RGB GL_RGB
#define OSMESA_BGR 0x0004
#define OSMESA_RGB_565 0x0005
#define OSMESA_ROW_LENGTH 0x0010
#define OSMESA_Y_UP 0x0011
#define OSMESA_WIDTH 0x0020
#define OSMESA_HEIGHT 0x0021
#define OSMESA_FORMAT 0x0022
#define OSMESA_TYPE 0x0023
#define OSMESA_MAX_WIDTH 0x0024
#define OSMESA_MAX_HEIGHT 0x0025
#define OSMESA_DEPTH_BITS 0x0030
#define OSMESA_STENCIL_BITS 0x0031
#define OSMESA_ACCUM_BITS 0x0032
#define OSMESA_PROFILE 0x0033
#define OSMESA_CORE_PROFILE 0x0034
#define OSMESA_COMPAT_PROFILE 0x0035
#define OSMESA_CONTEXT_MAJOR_VERSION 0x0036
#define OSMESA_CONTEXT_MINOR_VERSION 0x0037
GLAPI OSMesaContext APIENTRY OSMesaCreateContext(GLenum format, OSMesaContext sharelist);
GLAPI OSMesaContext APIENTRY OSMesaCreateContextExt(GLenum format, GLint depthBits, GLint stencilBits, GLint accumBits, OSMesaContext sharelist);
GLAPI OSMesaContext APIENTRY OSMesaCreateContextAttribs(const int *attribList, OSMesaContext sharelist);
GLAPI void APIENTRY OSMesaDestroyContext(OSMesaContext ctx);
GLAPI GLboolean APIENTRY OSMesaMakeCurrent(OSMesaContext ctx, void *buffer, GLenum type, GLsizei width, GLsizei height);
GLAPI OSMesaContext APIENTRY OSMesaGetCurrentContext(void);
GLAPI void APIENTRY OSMesaPixelStore(GLint pname, GLint value);
GLAPI void APIENTRY OSMesaGetIntegerv(GLint pname, GLint *value);
GLAPI GLboolean APIENTRY OSMesaGetDepthBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *bytesPerValue, void **buffer);
GLAPI GLboolean APIENTRY OSMesaGetColorBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *format, void **buffer);
GLAPI OSMESAproc APIENTRY OSMesaGetProcAddress(const char *funcName);
GLAPI void APIENTRY OSMesaColorClamp(GLboolean enable);
GLAPI void APIENTRY OSMesaPostprocess(OSMesaContext osmesa, const char *filter, unsigned int enable_value);

#ifdef __cplusplus
}
#endif

#endif
