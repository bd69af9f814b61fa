//! Getting, starting and ending displays, and their strings (sections 3.2, 3.3 and 3.11).

use std::ffi::CStr;

use super::device::DEVICE;
use super::prelude::*;
use crate::window_system::addresses::{Procedure, procedure_named};
use crate::window_system::egl::display::Display;
use crate::window_system::egl::session::Platform;

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless ";

const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace \
    EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_MESA_configless_context ";

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetDisplay(display_id: *mut c_void) -> EGLDisplay {
    call(|| {
        // Programs written for Mesa choose a platform through this variable.
        let is_headless =
            std::env::var_os("EGL_PLATFORM").is_some_and(|name| name == "surfaceless" || name == "device");
        Ok(match display_id.expose_provenance() {
            0 => Display::handle_for(if is_headless { Platform::Surfaceless } else { Platform::Any }),
            // SAFETY: every kind of native display is a structure that starts with a pointer.
            _ if unsafe { is_wayland_or_gbm(display_id) } => std::ptr::null_mut(),
            display => Display::handle_for(Platform::X11 { display, screen: None }),
        })
    })
}

/// `eglGetDisplay` is not told its argument's type, but these two each start with the address of a known symbol.
unsafe fn is_wayland_or_gbm(native: *mut c_void) -> bool {
    // SAFETY: the caller promises a readable pointer.
    unsafe {
        let first = native.cast::<*mut c_void>().read();
        let starts_with = |symbol: &CStr| libc::dlsym(libc::RTLD_DEFAULT, symbol.as_ptr()) == first;
        !first.is_null() && (starts_with(c"wl_display_interface") || starts_with(c"gbm_create_device"))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| platform_display(platform, native_display, unsafe { wide_attributes(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLDisplay {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| platform_display(platform, native_display, unsafe { attributes(attrib_list) }))
}

fn platform_display(platform: EGLenum, native: *mut c_void, attributes: impl Attributes) -> EglResult<EGLDisplay> {
    let mut platform = match platform {
        EGL_PLATFORM_X11_KHR => Platform::X11 { display: native.expose_provenance(), screen: None },
        EGL_PLATFORM_SURFACELESS_MESA if native.is_null() => Platform::Surfaceless,
        EGL_PLATFORM_DEVICE_EXT if native == DEVICE => Platform::Device,
        _ => {
            return Err(Error::new(
                EGL_BAD_PARAMETER,
                format_args!("no platform {platform:#X} has the display {native:p}"),
            ));
        }
    };
    for (name, value) in attributes {
        match (name, &mut platform) {
            (EGL_PLATFORM_X11_SCREEN_KHR, Platform::X11 { screen, .. }) => *screen = Some(value),
            _ => return Err(Error::bad_attribute(name)),
        }
    }
    Ok(Display::handle_for(platform))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglInitialize(dpy: EGLDisplay, major: *mut EGLint, minor: *mut EGLint) -> EGLBoolean {
    // SAFETY: the native display is open, and each pointer is null or to one integer.
    call(|| unsafe {
        Display::find(dpy)?.initialize()?;
        client::write(major, [1]);
        client::write(minor, [5]);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    call(|| Display::find(dpy).map(Display::terminate))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    call(|| {
        let is_about_client = dpy.is_null() && matches!(name, EGL_EXTENSIONS | EGL_VERSION);
        if !is_about_client {
            session_of(dpy)?;
        }
        let string = match name {
            EGL_CLIENT_APIS if crate::window_system::has_es() => c"OpenGL OpenGL_ES",
            EGL_CLIENT_APIS => c"OpenGL",
            EGL_VENDOR => crate::context::strings::VENDOR,
            EGL_VERSION => c"1.5 relicgl",
            EGL_EXTENSIONS if is_about_client => CLIENT_EXTENSIONS,
            EGL_EXTENSIONS => DISPLAY_EXTENSIONS,
            _ => return Err(Error::new(EGL_BAD_PARAMETER, format_args!("{name:#X} names no string"))),
        };
        Ok(string.as_ptr())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetProcAddress(procname: *const c_char) -> Procedure {
    // SAFETY: the name is null or a C string.
    call(|| Ok(unsafe { procedure_named(procname) }))
}
