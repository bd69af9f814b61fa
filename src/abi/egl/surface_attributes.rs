//! The attributes of surfaces: choosing, changing and querying them (sections 3.5.1 to 3.5.6).

use super::prelude::*;
use super::surfaces::EglSurface;
use crate::abi::window_system::x11::NativeKind;

const UNKNOWN: EGLint = -1;

/// The attributes that the program chooses. Only the first two have an effect: every swap preserves the colour
/// buffer, every resolve is a box filter, and OpenGL 1.5 knows no colour spaces.
#[derive(Clone, Copy)]
pub(super) struct Options {
    pub render_buffer: EGLint,
    pub largest: bool,
    color_space: EGLint,
    swap_behavior: EGLint,
    resolve: EGLint,
}

/// Reads the attributes of a new surface, and a pbuffer's size.
#[allow(non_upper_case_globals, reason = "EGL spells it `sRGB`")]
pub(super) fn parse(kind: Option<NativeKind>, attributes: impl Attributes) -> EglResult<(Options, [EGLint; 2])> {
    let mut size = [0, 0];
    let mut options = Options {
        render_buffer: if kind == Some(NativeKind::Pixmap) { EGL_SINGLE_BUFFER } else { EGL_BACK_BUFFER },
        largest: false,
        color_space: EGL_GL_COLORSPACE_LINEAR,
        swap_behavior: EGL_BUFFER_PRESERVED,
        resolve: EGL_MULTISAMPLE_RESOLVE_DEFAULT,
    };
    for (name, value) in attributes {
        match (kind, name, value) {
            (Some(NativeKind::Window), EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER) => {
                options.render_buffer = value
            }
            (None, EGL_WIDTH, _) => size[0] = value,
            (None, EGL_HEIGHT, _) => size[1] = value,
            (None, EGL_LARGEST_PBUFFER, _) => options.largest = value != 0,
            (None, EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE) | (None, EGL_MIPMAP_TEXTURE, 0) => {}
            (_, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR | EGL_GL_COLORSPACE_SRGB) => options.color_space = value,
            (_, EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB) | (_, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => {}
            (_, EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR) | (_, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE) => {
                return Err(Error::new(EGL_BAD_MATCH, "no configuration supports OpenVG"));
            }
            _ => return Err(Error::bad_attribute(name)),
        }
    }
    Ok((options, size))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    call(|| {
        let surface = Session::of(dpy)?.surface(surface)?;
        let mut options = surface.options.lock();
        match (attribute, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED) => options.swap_behavior = value,
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT | EGL_MULTISAMPLE_RESOLVE_BOX) => {
                options.resolve = value
            }
            (EGL_MIPMAP_LEVEL, _) => {
                return Err(Error::new(EGL_BAD_PARAMETER, "only OpenGL ES draws to mipmap levels"));
            }
            _ => return Err(Error::bad_attribute(attribute)),
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    call(|| {
        let EglSurface { surface, config, native, options, .. } = &*Session::of(dpy)?.surface(surface)?;
        let options = *options.lock();
        if matches!(attribute, EGL_WIDTH | EGL_HEIGHT) {
            surface.refresh();
        }
        let answer = match attribute {
            EGL_CONFIG_ID => config.id,
            EGL_WIDTH => surface.size().0 as EGLint,
            EGL_HEIGHT => surface.size().1 as EGLint,
            EGL_RENDER_BUFFER => options.render_buffer,
            EGL_GL_COLORSPACE => options.color_space,
            EGL_SWAP_BEHAVIOR => options.swap_behavior,
            EGL_MULTISAMPLE_RESOLVE => options.resolve,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_LARGEST_PBUFFER | EGL_TEXTURE_FORMAT..=EGL_MIPMAP_LEVEL if native.is_some() => return Ok(()),
            EGL_LARGEST_PBUFFER => options.largest.into(),
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => 0,
            _ => return Err(Error::bad_attribute(attribute)),
        };
        // SAFETY: the pointer is null or to one integer.
        unsafe { store(value, answer) }
    })
}
