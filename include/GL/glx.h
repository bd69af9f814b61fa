/* GLX 1.4, as relicgl provides it. Generated from the Rust source by `make headers`: do not edit.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#ifndef GLX_H
#define GLX_H
#include <stdint.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXDrawable;
typedef XID GLXWindow;
typedef XID GLXPixmap;
typedef XID GLXPbuffer;
typedef void (APIENTRY *__GLXextFuncPtr)(void);
#define GLX_EXTENSION_NAME "GLX"
typedef XID GLXContextID;
typedef XID GLXFBConfigID;
typedef struct {
    int event_type;
    int draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask;
    unsigned int aux_buffer;
    int x, y;
    int width, height;
    int count;
} GLXPbufferClobberEvent;
typedef struct {
    int type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    int event_type;
    int64_t ust, msc, sbc;
} GLXBufferSwapComplete;
typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    GLXBufferSwapComplete glxbufferswapcomplete;
    long pad[24];
} GLXEvent;

#define GLX_VERSION_1_0 1
#define GLX_VERSION_1_1 1
#define GLX_VERSION_1_2 1
#define GLX_VERSION_1_3 1
#define GLX_VERSION_1_4 1
#define GLX_ARB_get_proc_address 1
#define GLX_PbufferClobber 0x0000
#define GLX_BufferSwapComplete 0x0001
#define __GLX_NUMBER_EVENTS 0x0011
#define GLX_BAD_SCREEN 0x0001
#define GLX_BAD_ATTRIBUTE 0x0002
#define GLX_NO_EXTENSION 0x0003
#define GLX_BAD_VISUAL 0x0004
#define GLX_BAD_CONTEXT 0x0005
#define GLX_BAD_VALUE 0x0006
#define GLX_BAD_ENUM 0x0007
#define GLX_USE_GL 0x0001
#define GLX_BUFFER_SIZE 0x0002
#define GLX_LEVEL 0x0003
#define GLX_RGBA 0x0004
#define GLX_DOUBLEBUFFER 0x0005
#define GLX_STEREO 0x0006
#define GLX_AUX_BUFFERS 0x0007
#define GLX_RED_SIZE 0x0008
#define GLX_GREEN_SIZE 0x0009
#define GLX_BLUE_SIZE 0x000A
#define GLX_ALPHA_SIZE 0x000B
#define GLX_DEPTH_SIZE 0x000C
#define GLX_STENCIL_SIZE 0x000D
#define GLX_ACCUM_RED_SIZE 0x000E
#define GLX_ACCUM_GREEN_SIZE 0x000F
#define GLX_ACCUM_BLUE_SIZE 0x0010
#define GLX_ACCUM_ALPHA_SIZE 0x0011
#define GLX_VENDOR 0x0001
#define GLX_VERSION 0x0002
#define GLX_EXTENSIONS 0x0003
#define GLX_WINDOW_BIT 0x0001
#define GLX_PIXMAP_BIT 0x0002
#define GLX_PBUFFER_BIT 0x0004
#define GLX_RGBA_BIT 0x0001
#define GLX_COLOR_INDEX_BIT 0x0002
#define GLX_PBUFFER_CLOBBER_MASK 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT 0x0001
#define GLX_FRONT_RIGHT_BUFFER_BIT 0x0002
#define GLX_BACK_LEFT_BUFFER_BIT 0x0004
#define GLX_BACK_RIGHT_BUFFER_BIT 0x0008
#define GLX_AUX_BUFFERS_BIT 0x0010
#define GLX_DEPTH_BUFFER_BIT 0x0020
#define GLX_STENCIL_BUFFER_BIT 0x0040
#define GLX_ACCUM_BUFFER_BIT 0x0080
#define GLX_CONFIG_CAVEAT 0x0020
#define GLX_X_VISUAL_TYPE 0x0022
#define GLX_TRANSPARENT_TYPE 0x0023
#define GLX_TRANSPARENT_INDEX_VALUE 0x0024
#define GLX_TRANSPARENT_RED_VALUE 0x0025
#define GLX_TRANSPARENT_GREEN_VALUE 0x0026
#define GLX_TRANSPARENT_BLUE_VALUE 0x0027
#define GLX_TRANSPARENT_ALPHA_VALUE 0x0028
#define GLX_DONT_CARE 0xFFFFFFFF
#define GLX_NONE 0x8000
#define GLX_SLOW_CONFIG 0x8001
#define GLX_TRUE_COLOR 0x8002
#define GLX_DIRECT_COLOR 0x8003
#define GLX_PSEUDO_COLOR 0x8004
#define GLX_STATIC_COLOR 0x8005
#define GLX_GRAY_SCALE 0x8006
#define GLX_STATIC_GRAY 0x8007
#define GLX_TRANSPARENT_RGB 0x8008
#define GLX_TRANSPARENT_INDEX 0x8009
#define GLX_VISUAL_ID 0x800B
#define GLX_SCREEN 0x800C
#define GLX_NON_CONFORMANT_CONFIG 0x800D
#define GLX_DRAWABLE_TYPE 0x8010
#define GLX_RENDER_TYPE 0x8011
#define GLX_X_RENDERABLE 0x8012
#define GLX_FBCONFIG_ID 0x8013
#define GLX_RGBA_TYPE 0x8014
#define GLX_COLOR_INDEX_TYPE 0x8015
#define GLX_MAX_PBUFFER_WIDTH 0x8016
#define GLX_MAX_PBUFFER_HEIGHT 0x8017
#define GLX_MAX_PBUFFER_PIXELS 0x8018
#define GLX_PRESERVED_CONTENTS 0x801B
#define GLX_LARGEST_PBUFFER 0x801C
#define GLX_WIDTH 0x801D
#define GLX_HEIGHT 0x801E
#define GLX_EVENT_MASK 0x801F
#define GLX_DAMAGED 0x8020
#define GLX_SAVED 0x8021
#define GLX_WINDOW 0x8022
#define GLX_PBUFFER 0x8023
#define GLX_PBUFFER_HEIGHT 0x8040
#define GLX_PBUFFER_WIDTH 0x8041
#define GLX_SAMPLE_BUFFERS 0x186A0
#define GLX_SAMPLES 0x186A1
typedef Display *(APIENTRY *PFNGLXGETCURRENTDISPLAYPROC)(void);
typedef GLXFBConfig *(APIENTRY *PFNGLXGETFBCONFIGSPROC)(Display *dpy, int screen, int *nelements);
typedef GLXFBConfig *(APIENTRY *PFNGLXCHOOSEFBCONFIGPROC)(Display *dpy, int screen, const int *attrib_list, int *nelements);
typedef int (APIENTRY *PFNGLXGETFBCONFIGATTRIBPROC)(Display *dpy, GLXFBConfig config, int attribute, int *value);
typedef XVisualInfo *(APIENTRY *PFNGLXGETVISUALFROMFBCONFIGPROC)(Display *dpy, GLXFBConfig config);
typedef GLXWindow (APIENTRY *PFNGLXCREATEWINDOWPROC)(Display *dpy, GLXFBConfig config, Window win, const int *attrib_list);
typedef void (APIENTRY *PFNGLXDESTROYWINDOWPROC)(Display *dpy, GLXWindow win);
typedef GLXPixmap (APIENTRY *PFNGLXCREATEPIXMAPPROC)(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attrib_list);
typedef void (APIENTRY *PFNGLXDESTROYPIXMAPPROC)(Display *dpy, GLXPixmap pixmap);
typedef GLXPbuffer (APIENTRY *PFNGLXCREATEPBUFFERPROC)(Display *dpy, GLXFBConfig config, const int *attrib_list);
typedef void (APIENTRY *PFNGLXDESTROYPBUFFERPROC)(Display *dpy, GLXPbuffer pbuf);
typedef void (APIENTRY *PFNGLXQUERYDRAWABLEPROC)(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value);
typedef GLXContext (APIENTRY *PFNGLXCREATENEWCONTEXTPROC)(Display *dpy, GLXFBConfig config, int render_type, GLXContext share_list, Bool direct);
typedef Bool (APIENTRY *PFNGLXMAKECONTEXTCURRENTPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
typedef GLXDrawable (APIENTRY *PFNGLXGETCURRENTREADDRAWABLEPROC)(void);
typedef int (APIENTRY *PFNGLXQUERYCONTEXTPROC)(Display *dpy, GLXContext ctx, int attribute, int *value);
typedef void (APIENTRY *PFNGLXSELECTEVENTPROC)(Display *dpy, GLXDrawable draw, unsigned long event_mask);
typedef void (APIENTRY *PFNGLXGETSELECTEDEVENTPROC)(Display *dpy, GLXDrawable draw, unsigned long *event_mask);
typedef __GLXextFuncPtr (APIENTRY *PFNGLXGETPROCADDRESSPROC)(const GLubyte *procName);
typedef __GLXextFuncPtr (APIENTRY *PFNGLXGETPROCADDRESSARBPROC)(const GLubyte *procName);
GLAPI XVisualInfo *APIENTRY glXChooseVisual(Display *dpy, int screen, int *attribList);
GLAPI GLXContext APIENTRY glXCreateContext(Display *dpy, XVisualInfo *vis, GLXContext shareList, Bool direct);
GLAPI void APIENTRY glXDestroyContext(Display *dpy, GLXContext ctx);
GLAPI Bool APIENTRY glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext ctx);
GLAPI void APIENTRY glXCopyContext(Display *dpy, GLXContext src, GLXContext dst, unsigned long mask);
GLAPI void APIENTRY glXSwapBuffers(Display *dpy, GLXDrawable drawable);
GLAPI GLXPixmap APIENTRY glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, Pixmap pixmap);
GLAPI void APIENTRY glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap);
GLAPI Bool APIENTRY glXQueryExtension(Display *dpy, int *errorBase, int *eventBase);
GLAPI Bool APIENTRY glXQueryVersion(Display *dpy, int *major, int *minor);
GLAPI Bool APIENTRY glXIsDirect(Display *dpy, GLXContext ctx);
GLAPI int APIENTRY glXGetConfig(Display *dpy, XVisualInfo *visual, int attrib, int *value);
GLAPI GLXContext APIENTRY glXGetCurrentContext(void);
GLAPI GLXDrawable APIENTRY glXGetCurrentDrawable(void);
GLAPI void APIENTRY glXWaitGL(void);
GLAPI void APIENTRY glXWaitX(void);
GLAPI void APIENTRY glXUseXFont(Font font, int first, int count, int list);
GLAPI const char *APIENTRY glXQueryExtensionsString(Display *dpy, int screen);
GLAPI const char *APIENTRY glXQueryServerString(Display *dpy, int screen, int name);
GLAPI const char *APIENTRY glXGetClientString(Display *dpy, int name);
GLAPI Display *APIENTRY glXGetCurrentDisplay(void);
GLAPI GLXFBConfig *APIENTRY glXGetFBConfigs(Display *dpy, int screen, int *nelements);
GLAPI GLXFBConfig *APIENTRY glXChooseFBConfig(Display *dpy, int screen, const int *attrib_list, int *nelements);
GLAPI int APIENTRY glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int attribute, int *value);
GLAPI XVisualInfo *APIENTRY glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config);
GLAPI GLXWindow APIENTRY glXCreateWindow(Display *dpy, GLXFBConfig config, Window win, const int *attrib_list);
GLAPI void APIENTRY glXDestroyWindow(Display *dpy, GLXWindow win);
GLAPI GLXPixmap APIENTRY glXCreatePixmap(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attrib_list);
GLAPI void APIENTRY glXDestroyPixmap(Display *dpy, GLXPixmap pixmap);
GLAPI GLXPbuffer APIENTRY glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attrib_list);
GLAPI void APIENTRY glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuf);
GLAPI void APIENTRY glXQueryDrawable(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value);
GLAPI GLXContext APIENTRY glXCreateNewContext(Display *dpy, GLXFBConfig config, int render_type, GLXContext share_list, Bool direct);
GLAPI Bool APIENTRY glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
GLAPI GLXDrawable APIENTRY glXGetCurrentReadDrawable(void);
GLAPI int APIENTRY glXQueryContext(Display *dpy, GLXContext ctx, int attribute, int *value);
GLAPI void APIENTRY glXSelectEvent(Display *dpy, GLXDrawable draw, unsigned long event_mask);
GLAPI void APIENTRY glXGetSelectedEvent(Display *dpy, GLXDrawable draw, unsigned long *event_mask);
GLAPI __GLXextFuncPtr APIENTRY glXGetProcAddress(const GLubyte *procName);
GLAPI __GLXextFuncPtr APIENTRY glXGetProcAddressARB(const GLubyte *procName);

#if !defined(GLX_GLXEXT_LEGACY) && defined(__has_include)
#if __has_include(<GL/glxext.h>)
#include <GL/glxext.h>
#else
#define GLX_ARB_create_context 1
#define GLX_ARB_create_context_profile 1
#define GLX_ARB_create_context_robustness 1
#define GLX_ARB_framebuffer_sRGB 1
#define GLX_ARB_multisample 1
#define GLX_EXT_create_context_es_profile 1
#define GLX_EXT_create_context_es2_profile 1
#define GLX_EXT_framebuffer_sRGB 1
#define GLX_EXT_swap_control 1
#define GLX_EXT_visual_info 1
#define GLX_EXT_visual_rating 1
#define GLX_MESA_copy_sub_buffer 1
#define GLX_MESA_query_renderer 1
#define GLX_MESA_swap_control 1
#define GLX_SGI_make_current_read 1
#define GLX_SGI_swap_control 1
#define GLX_SGIX_fbconfig 1
#define GLX_SGIX_pbuffer 1
#define GLX_CONTEXT_DEBUG_BIT_ARB 0x0001
#define GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB 0x0002
#define GLX_CONTEXT_MAJOR_VERSION_ARB 0x2091
#define GLX_CONTEXT_MINOR_VERSION_ARB 0x2092
#define GLX_CONTEXT_FLAGS_ARB 0x2094
#define GLX_CONTEXT_CORE_PROFILE_BIT_ARB 0x0001
#define GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB 0x0002
#define GLX_CONTEXT_PROFILE_MASK_ARB 0x9126
#define GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB 0x0004
#define GLX_LOSE_CONTEXT_ON_RESET_ARB 0x8252
#define GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB 0x8256
#define GLX_NO_RESET_NOTIFICATION_ARB 0x8261
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB 0x20B2
#define GLX_SAMPLE_BUFFERS_ARB 0x186A0
#define GLX_SAMPLES_ARB 0x186A1
#define GLX_CONTEXT_ES_PROFILE_BIT_EXT 0x0004
#define GLX_CONTEXT_ES2_PROFILE_BIT_EXT 0x0004
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_EXT 0x20B2
#define GLX_SWAP_INTERVAL_EXT 0x20F1
#define GLX_MAX_SWAP_INTERVAL_EXT 0x20F2
#define GLX_X_VISUAL_TYPE_EXT 0x0022
#define GLX_TRANSPARENT_TYPE_EXT 0x0023
#define GLX_TRANSPARENT_INDEX_VALUE_EXT 0x0024
#define GLX_TRANSPARENT_RED_VALUE_EXT 0x0025
#define GLX_TRANSPARENT_GREEN_VALUE_EXT 0x0026
#define GLX_TRANSPARENT_BLUE_VALUE_EXT 0x0027
#define GLX_TRANSPARENT_ALPHA_VALUE_EXT 0x0028
#define GLX_NONE_EXT 0x8000
#define GLX_TRUE_COLOR_EXT 0x8002
#define GLX_DIRECT_COLOR_EXT 0x8003
#define GLX_PSEUDO_COLOR_EXT 0x8004
#define GLX_STATIC_COLOR_EXT 0x8005
#define GLX_GRAY_SCALE_EXT 0x8006
#define GLX_STATIC_GRAY_EXT 0x8007
#define GLX_TRANSPARENT_RGB_EXT 0x8008
#define GLX_TRANSPARENT_INDEX_EXT 0x8009
#define GLX_VISUAL_CAVEAT_EXT 0x0020
#define GLX_SLOW_VISUAL_EXT 0x8001
#define GLX_NON_CONFORMANT_VISUAL_EXT 0x800D
#define GLX_RENDERER_VENDOR_ID_MESA 0x8183
#define GLX_RENDERER_DEVICE_ID_MESA 0x8184
#define GLX_RENDERER_VERSION_MESA 0x8185
#define GLX_RENDERER_ACCELERATED_MESA 0x8186
#define GLX_RENDERER_VIDEO_MEMORY_MESA 0x8187
#define GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA 0x8188
#define GLX_RENDERER_PREFERRED_PROFILE_MESA 0x8189
#define GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA 0x818A
#define GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA 0x818B
#define GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA 0x818C
#define GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA 0x818D
#define GLX_RENDERER_ID_MESA 0x818E
#define GLX_WINDOW_BIT_SGIX 0x0001
#define GLX_PIXMAP_BIT_SGIX 0x0002
#define GLX_RGBA_BIT_SGIX 0x0001
#define GLX_COLOR_INDEX_BIT_SGIX 0x0002
#define GLX_DRAWABLE_TYPE_SGIX 0x8010
#define GLX_RENDER_TYPE_SGIX 0x8011
#define GLX_X_RENDERABLE_SGIX 0x8012
#define GLX_FBCONFIG_ID_SGIX 0x8013
#define GLX_RGBA_TYPE_SGIX 0x8014
#define GLX_COLOR_INDEX_TYPE_SGIX 0x8015
#define GLX_SCREEN_EXT 0x800C
#define GLX_PBUFFER_BIT_SGIX 0x0004
#define GLX_BUFFER_CLOBBER_MASK_SGIX 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT_SGIX 0x0001
#define GLX_FRONT_RIGHT_BUFFER_BIT_SGIX 0x0002
#define GLX_BACK_LEFT_BUFFER_BIT_SGIX 0x0004
#define GLX_BACK_RIGHT_BUFFER_BIT_SGIX 0x0008
#define GLX_AUX_BUFFERS_BIT_SGIX 0x0010
#define GLX_DEPTH_BUFFER_BIT_SGIX 0x0020
#define GLX_STENCIL_BUFFER_BIT_SGIX 0x0040
#define GLX_ACCUM_BUFFER_BIT_SGIX 0x0080
#define GLX_SAMPLE_BUFFERS_BIT_SGIX 0x0100
#define GLX_MAX_PBUFFER_WIDTH_SGIX 0x8016
#define GLX_MAX_PBUFFER_HEIGHT_SGIX 0x8017
#define GLX_MAX_PBUFFER_PIXELS_SGIX 0x8018
#define GLX_OPTIMAL_PBUFFER_WIDTH_SGIX 0x8019
#define GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX 0x801A
#define GLX_PRESERVED_CONTENTS_SGIX 0x801B
#define GLX_LARGEST_PBUFFER_SGIX 0x801C
#define GLX_WIDTH_SGIX 0x801D
#define GLX_HEIGHT_SGIX 0x801E
#define GLX_EVENT_MASK_SGIX 0x801F
#define GLX_DAMAGED_SGIX 0x8020
#define GLX_SAVED_SGIX 0x8021
#define GLX_WINDOW_SGIX 0x8022
#define GLX_PBUFFER_SGIX 0x8023
typedef GLXContext (APIENTRY *PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *dpy, GLXFBConfig config, GLXContext share_context, Bool direct, const int *attrib_list);
typedef void (APIENTRY *PFNGLXSWAPINTERVALEXTPROC)(Display *dpy, GLXDrawable drawable, int interval);
typedef void (APIENTRY *PFNGLXCOPYSUBBUFFERMESAPROC)(Display *dpy, GLXDrawable drawable, int x, int y, int width, int height);
typedef Bool (APIENTRY *PFNGLXQUERYCURRENTRENDERERINTEGERMESAPROC)(int attribute, unsigned int *value);
typedef const char *(APIENTRY *PFNGLXQUERYCURRENTRENDERERSTRINGMESAPROC)(int attribute);
typedef Bool (APIENTRY *PFNGLXQUERYRENDERERINTEGERMESAPROC)(Display *dpy, int screen, int renderer, int attribute, unsigned int *value);
typedef const char *(APIENTRY *PFNGLXQUERYRENDERERSTRINGMESAPROC)(Display *dpy, int screen, int renderer, int attribute);
typedef int (APIENTRY *PFNGLXGETSWAPINTERVALMESAPROC)(void);
typedef int (APIENTRY *PFNGLXSWAPINTERVALMESAPROC)(unsigned int interval);
typedef Bool (APIENTRY *PFNGLXMAKECURRENTREADSGIPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
typedef GLXDrawable (APIENTRY *PFNGLXGETCURRENTREADDRAWABLESGIPROC)(void);
typedef int (APIENTRY *PFNGLXSWAPINTERVALSGIPROC)(int interval);
typedef int (APIENTRY *PFNGLXGETFBCONFIGATTRIBSGIXPROC)(Display *dpy, GLXFBConfig config, int attribute, int *value);
typedef GLXFBConfig *(APIENTRY *PFNGLXCHOOSEFBCONFIGSGIXPROC)(Display *dpy, int screen, const int *attrib_list, int *nelements);
typedef GLXPixmap (APIENTRY *PFNGLXCREATEGLXPIXMAPWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config, Pixmap pixmap);
typedef GLXContext (APIENTRY *PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config, int render_type, GLXContext share_list, Bool direct);
typedef XVisualInfo *(APIENTRY *PFNGLXGETVISUALFROMFBCONFIGSGIXPROC)(Display *dpy, GLXFBConfig config);
typedef GLXFBConfig (APIENTRY *PFNGLXGETFBCONFIGFROMVISUALSGIXPROC)(Display *dpy, XVisualInfo *vis);
typedef GLXPbuffer (APIENTRY *PFNGLXCREATEGLXPBUFFERSGIXPROC)(Display *dpy, GLXFBConfig config, unsigned int width, unsigned int height, const int *attrib_list);
typedef void (APIENTRY *PFNGLXDESTROYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbuffer pbuf);
typedef void (APIENTRY *PFNGLXQUERYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbuffer pbuf, int attribute, unsigned int *value);
typedef void (APIENTRY *PFNGLXSELECTEVENTSGIXPROC)(Display *dpy, GLXDrawable drawable, unsigned long mask);
typedef void (APIENTRY *PFNGLXGETSELECTEDEVENTSGIXPROC)(Display *dpy, GLXDrawable drawable, unsigned long *mask);
#ifdef GLX_GLXEXT_PROTOTYPES
GLAPI GLXContext APIENTRY glXCreateContextAttribsARB(Display *dpy, GLXFBConfig config, GLXContext share_context, Bool direct, const int *attrib_list);
GLAPI void APIENTRY glXSwapIntervalEXT(Display *dpy, GLXDrawable drawable, int interval);
GLAPI void APIENTRY glXCopySubBufferMESA(Display *dpy, GLXDrawable drawable, int x, int y, int width, int height);
GLAPI Bool APIENTRY glXQueryCurrentRendererIntegerMESA(int attribute, unsigned int *value);
GLAPI const char *APIENTRY glXQueryCurrentRendererStringMESA(int attribute);
GLAPI Bool APIENTRY glXQueryRendererIntegerMESA(Display *dpy, int screen, int renderer, int attribute, unsigned int *value);
GLAPI const char *APIENTRY glXQueryRendererStringMESA(Display *dpy, int screen, int renderer, int attribute);
GLAPI int APIENTRY glXGetSwapIntervalMESA(void);
GLAPI int APIENTRY glXSwapIntervalMESA(unsigned int interval);
GLAPI Bool APIENTRY glXMakeCurrentReadSGI(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
GLAPI GLXDrawable APIENTRY glXGetCurrentReadDrawableSGI(void);
GLAPI int APIENTRY glXSwapIntervalSGI(int interval);
GLAPI int APIENTRY glXGetFBConfigAttribSGIX(Display *dpy, GLXFBConfig config, int attribute, int *value);
GLAPI GLXFBConfig *APIENTRY glXChooseFBConfigSGIX(Display *dpy, int screen, const int *attrib_list, int *nelements);
GLAPI GLXPixmap APIENTRY glXCreateGLXPixmapWithConfigSGIX(Display *dpy, GLXFBConfig config, Pixmap pixmap);
GLAPI GLXContext APIENTRY glXCreateContextWithConfigSGIX(Display *dpy, GLXFBConfig config, int render_type, GLXContext share_list, Bool direct);
GLAPI XVisualInfo *APIENTRY glXGetVisualFromFBConfigSGIX(Display *dpy, GLXFBConfig config);
GLAPI GLXFBConfig APIENTRY glXGetFBConfigFromVisualSGIX(Display *dpy, XVisualInfo *vis);
GLAPI GLXPbuffer APIENTRY glXCreateGLXPbufferSGIX(Display *dpy, GLXFBConfig config, unsigned int width, unsigned int height, const int *attrib_list);
GLAPI void APIENTRY glXDestroyGLXPbufferSGIX(Display *dpy, GLXPbuffer pbuf);
GLAPI void APIENTRY glXQueryGLXPbufferSGIX(Display *dpy, GLXPbuffer pbuf, int attribute, unsigned int *value);
GLAPI void APIENTRY glXSelectEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long mask);
GLAPI void APIENTRY glXGetSelectedEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long *mask);
#endif
#endif
#endif

#ifdef __cplusplus
}
#endif

#endif
