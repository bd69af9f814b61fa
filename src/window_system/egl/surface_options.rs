//! The attributes of a surface that the program chooses (sections 3.5.1 to 3.5.6).

use super::prelude::*;
use crate::surface::SrgbSupport;
use crate::window_system::has_es;
use crate::window_system::x11::NativeType;

/// The last four have no effect: every swap preserves the colour buffer, every resolve is a box filter, and no surface
/// is a texture.
#[derive(Clone, Copy)]
pub struct Options {
    pub render_buffer: EGLint,
    pub largest: bool,
    pub color_space: EGLint,
    pub swap_behavior: EGLint,
    pub resolve: EGLint,
    pub has_mipmaps: bool,
    pub mipmap_level: EGLint,
}

/// Reads the attributes of a new surface, and a pbuffer's size.
#[allow(non_upper_case_globals, reason = "EGL spells it `sRGB`")]
pub fn parse(native_type: Option<NativeType>, attributes: impl Attributes) -> EglResult<(Options, [EGLint; 2])> {
    let mut size = [0, 0];
    let mut options = Options {
        render_buffer: if native_type == Some(NativeType::Pixmap) { EGL_SINGLE_BUFFER } else { EGL_BACK_BUFFER },
        largest: false,
        color_space: EGL_GL_COLORSPACE_LINEAR,
        swap_behavior: EGL_BUFFER_PRESERVED,
        resolve: EGL_MULTISAMPLE_RESOLVE_DEFAULT,
        has_mipmaps: false,
        mipmap_level: 0,
    };
    for (name, value) in attributes {
        match (native_type, name, value) {
            (Some(NativeType::Window), EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER) => {
                options.render_buffer = value
            }
            (None, EGL_WIDTH, _) => size[0] = value,
            (None, EGL_HEIGHT, _) => size[1] = value,
            (None, EGL_LARGEST_PBUFFER, _) => options.largest = value != 0,
            (None, EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE) | (None, EGL_MIPMAP_TEXTURE, 0) => {}
            (None, EGL_MIPMAP_TEXTURE, _) if has_es() => options.has_mipmaps = true,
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

impl Options {
    pub fn srgb(&self) -> SrgbSupport {
        if self.color_space == EGL_GL_COLORSPACE_SRGB { SrgbSupport::Declared } else { SrgbSupport::None }
    }

    pub fn set(&mut self, name: EGLint, value: EGLint) -> EglResult {
        match (name, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED) => self.swap_behavior = value,
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT | EGL_MULTISAMPLE_RESOLVE_BOX) => {
                self.resolve = value
            }
            (EGL_MIPMAP_LEVEL, _) if has_es() => self.mipmap_level = value,
            (EGL_MIPMAP_LEVEL, _) => {
                return Err(Error::new(EGL_BAD_PARAMETER, "only OpenGL ES draws to mipmap levels"));
            }
            _ => return Err(Error::bad_attribute(name)),
        }
        Ok(())
    }
}
