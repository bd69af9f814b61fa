//! What the system's libGL imports from `libGLX.so.0`. When a program opens it by its full path, that name is ours.

use std::ffi::{c_char, c_void};

use crate::window_system::addresses::{Address, Procedure, procedure_named};
use crate::window_system::exports::*;

macro_rules! addresses {
    ($($function:ident)*) => { [$(Address($function as *const c_void)),*] };
}

/// In libglvnd's order, which is the alphabet's.
#[unsafe(no_mangle)]
static __GLXGL_CORE_FUNCTIONS: [Address; 39] = addresses![
    glXChooseFBConfig glXChooseVisual glXCopyContext glXCreateContext glXCreateGLXPixmap glXCreateNewContext
    glXCreatePbuffer glXCreatePixmap glXCreateWindow glXDestroyContext glXDestroyGLXPixmap glXDestroyPbuffer
    glXDestroyPixmap glXDestroyWindow glXGetClientString glXGetConfig glXGetCurrentContext glXGetCurrentDrawable
    glXGetCurrentReadDrawable glXGetFBConfigAttrib glXGetFBConfigs glXGetProcAddress glXGetProcAddressARB
    glXGetSelectedEvent glXGetVisualFromFBConfig glXIsDirect glXMakeContextCurrent glXMakeCurrent glXQueryContext
    glXQueryDrawable glXQueryExtension glXQueryExtensionsString glXQueryServerString glXQueryVersion glXSelectEvent
    glXSwapBuffers glXUseXFont glXWaitGL glXWaitX
];

/// Finds any other function. The caller's cache and its lock go unused, so it asks at every call.
#[unsafe(no_mangle)]
unsafe extern "C" fn __glXGLLoadGLXFunction(name: *const c_char, _cache: *mut c_void, _lock: *mut c_void) -> Procedure {
    // SAFETY: the name is a C string.
    unsafe { procedure_named(name) }
}
