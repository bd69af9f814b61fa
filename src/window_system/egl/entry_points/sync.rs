//! Waiting for drawing, fences, and images (sections 3.8 and 3.9).
//!
//! Making a fence finishes the drawing before it, so every fence is signalled from the start.

use super::prelude::*;
use crate::context::Context;
use crate::window_system::egl::context::{current_context, current_display, current_surfaces};
use crate::window_system::with_current;

fn finish_drawing() {
    current_context().and_then(|_| with_current(Context::finish));
}

#[unsafe(no_mangle)]
pub extern "system" fn eglWaitClient() -> EGLBoolean {
    call(|| {
        finish_drawing();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglWaitGL() -> EGLBoolean {
    eglWaitClient()
}

#[unsafe(no_mangle)]
pub extern "system" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    call(|| {
        check(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER, "there is no such engine")?;
        current_surfaces().map_or(Ok(()), |[draw, _]| draw.wait_for_native())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreateSync(
    dpy: EGLDisplay,
    r#type: EGLenum,
    attrib_list: *const EGLAttrib,
) -> EGLSync {
    call(|| {
        let session = session_of(dpy)?;
        check(r#type == EGL_SYNC_FENCE, EGL_BAD_PARAMETER, "fences are the only sync objects")?;
        // SAFETY: the list ends with `EGL_NONE`.
        let attribute = unsafe { wide_attributes(attrib_list) }.next();
        check(attribute.is_none(), EGL_BAD_ATTRIBUTE, "a fence takes no attributes")?;
        check_current_on(dpy)?;
        finish_drawing();
        Ok(session.fences.insert::<c_void>(Arc::new(())))
    })
}

fn check_current_on(dpy: EGLDisplay) -> EglResult {
    check(current_display() == dpy, EGL_BAD_MATCH, "no context of this display is current")
}

#[unsafe(no_mangle)]
pub extern "system" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    call(|| {
        let session = session_of(dpy)?;
        session.fence(sync).map(|()| drop(session.fences.remove(sync)))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglClientWaitSync(dpy: EGLDisplay, sync: EGLSync, _flags: EGLint, _timeout: EGLTime) -> EGLint {
    call(|| session_of(dpy)?.fence(sync).map(|()| EGL_CONDITION_SATISFIED))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    call(|| {
        session_of(dpy)?.fence(sync)?;
        check_current_on(dpy)?;
        check(flags == 0, EGL_BAD_PARAMETER, "there are no flags")
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    call(|| {
        session_of(dpy)?.fence(sync)?;
        let answer = match attribute {
            EGL_SYNC_TYPE => EGL_SYNC_FENCE,
            EGL_SYNC_STATUS => EGL_SIGNALED,
            EGL_SYNC_CONDITION => EGL_SYNC_PRIOR_COMMANDS_COMPLETE,
            _ => return Err(Error::bad_attribute(attribute)),
        };
        // SAFETY: the pointer is null or to one value.
        unsafe { store(value, answer as EGLAttrib) }
    })
}

/// Always fails: no command that is provided could use the image.
#[unsafe(no_mangle)]
pub extern "system" fn eglCreateImage(
    dpy: EGLDisplay,
    _ctx: EGLContext,
    _target: EGLenum,
    _buffer: *mut c_void,
    _attrib_list: *const EGLAttrib,
) -> EGLImage {
    call(|| session_of(dpy).and::<EGLImage>(Err(Error::new(EGL_BAD_PARAMETER, "no kind of EGLImage is supported"))))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglDestroyImage(dpy: EGLDisplay, _image: EGLImage) -> EGLBoolean {
    call(|| session_of(dpy).and::<()>(Err(Error::new(EGL_BAD_PARAMETER, "there is no such image"))))
}
