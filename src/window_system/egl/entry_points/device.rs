//! `EGL_EXT_device_base`, by which headless programs find a display. The one device is the processor.

use super::prelude::*;

/// Only ever compared.
pub(super) const DEVICE: EGLDeviceEXT = std::ptr::without_provenance_mut(0xDE71CE);

fn check_device(device: EGLDeviceEXT) -> EglResult {
    check(device == DEVICE, EGL_BAD_DEVICE_EXT, "there is no such device")
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglQueryDevicesEXT(
    max_devices: EGLint,
    devices: *mut EGLDeviceEXT,
    num_devices: *mut EGLint,
) -> EGLBoolean {
    call(|| {
        check(devices.is_null() || max_devices > 0, EGL_BAD_PARAMETER, "the array has room for no device")?;
        // SAFETY: each pointer is null or has room for one value.
        unsafe { store(num_devices, 1).map(|()| client::write(devices, [DEVICE])) }
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    call(|| {
        check_device(device)?;
        check(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER, "a device's only string is EGL_EXTENSIONS")?;
        Ok(c"EGL_MESA_device_software".as_ptr())
    })
}

/// The device has no attributes.
#[unsafe(no_mangle)]
pub extern "system" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    attribute: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    call(|| check_device(device).and::<()>(Err(Error::bad_attribute(attribute))))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    call(|| match (session_of(dpy)?, attribute) {
        // SAFETY: the pointer is null or to one value.
        (_, EGL_DEVICE_EXT) => unsafe { store(value, DEVICE.addr().cast_signed()) },
        _ => Err(Error::bad_attribute(attribute)),
    })
}
