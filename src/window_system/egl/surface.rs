//! Window, pixmap and pbuffer surfaces (sections 3.5, 3.8 and 3.10).

use std::sync::Weak;

use parking_lot::Mutex;

use super::config::Config;
use super::prelude::*;
use super::surface_options::{Options, parse};
use crate::abi::current::ContextHandle;
use crate::platform::memory::OutOfMemory;
use crate::platform::x11::XID;
use crate::surface::Visual;
use crate::window_system::x11::{Native, NativeType, Unfit};
use crate::window_system::{BackName, Pacer, Surface};

const UNKNOWN: EGLint = -1;

pub struct EglSurface {
    pub surface: Arc<Surface>,
    pub config: Arc<Config>,
    /// A pbuffer has none.
    pub native: Option<(NativeType, XID)>,
    pub options: Mutex<Options>,
    pub pacer: Pacer,
    /// The context that was last bound to it.
    pub user: Mutex<Weak<ContextHandle>>,
}

impl EglSurface {
    fn new(surface: Arc<Surface>, config: Arc<Config>, native: Option<(NativeType, XID)>, options: Options) -> Self {
        Self { surface, config, native, options: options.into(), pacer: Pacer::default(), user: Mutex::default() }
    }

    pub fn native(native: Native, config: Arc<Config>, attributes: impl Attributes) -> EglResult<Self> {
        let (native_type, id) = native.identity();
        let (options, _) = parse(Some(native_type), attributes)?;
        let type_bit = if native_type == NativeType::Window { EGL_WINDOW_BIT } else { EGL_PIXMAP_BIT };
        let x_visual = config.x_visual.filter(|_| config.surface_types() & type_bit != 0);
        let x_visual =
            x_visual.ok_or_else(|| Error::new(EGL_BAD_MATCH, "the configuration is not for this kind of surface"))?;
        let double_buffered = options.render_buffer == EGL_BACK_BUFFER;
        let visual = Visual { double_buffered, srgb: options.srgb(), ..config.visual };
        let surface = native.into_surface(&x_visual, visual, BackName::TheOnlyBuffer).map_err(|unfit| match unfit {
            Unfit::NoMemory => OutOfMemory.into(),
            _ => Error::new(EGL_BAD_MATCH, "the drawable has another screen or depth than the configuration"),
        })?;
        Ok(Self::new(surface, config, Some((native_type, id)), options))
    }

    pub fn pbuffer(config: Arc<Config>, attributes: impl Attributes) -> EglResult<Self> {
        let (options, [width, height]) = parse(None, attributes)?;
        check(width >= 0 && height >= 0, EGL_BAD_PARAMETER, "the size is negative")?;
        let visual = Visual { double_buffered: false, srgb: options.srgb(), ..config.visual };
        let surface =
            Surface::pbuffer(visual, BackName::TheOnlyBuffer, (width as usize, height as usize), options.largest)?;
        Ok(Self::new(surface, config, None, options))
    }

    /// A pbuffer's attributes have no value on other surfaces, which is no error.
    pub fn attribute(&self, name: EGLint) -> EglResult<Option<EGLint>> {
        let options = *self.options.lock();
        if matches!(name, EGL_WIDTH | EGL_HEIGHT) {
            self.surface.refresh();
        }
        Ok(Some(match name {
            EGL_CONFIG_ID => self.config.id,
            EGL_WIDTH => self.surface.size().0 as EGLint,
            EGL_HEIGHT => self.surface.size().1 as EGLint,
            EGL_RENDER_BUFFER => options.render_buffer,
            EGL_GL_COLORSPACE => options.color_space,
            EGL_SWAP_BEHAVIOR => options.swap_behavior,
            EGL_MULTISAMPLE_RESOLVE => options.resolve,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_LARGEST_PBUFFER | EGL_TEXTURE_FORMAT..=EGL_MIPMAP_LEVEL if self.native.is_some() => return Ok(None),
            EGL_LARGEST_PBUFFER => options.largest.into(),
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            EGL_MIPMAP_TEXTURE => options.has_mipmaps.into(),
            EGL_MIPMAP_LEVEL => options.mipmap_level,
            _ => return Err(Error::bad_attribute(name)),
        }))
    }

    pub fn swap(&self) -> EglResult {
        let is_gone = self.native.is_some() && !self.surface.refresh();
        self.surface.swap(&self.pacer);
        check(!is_gone, EGL_BAD_NATIVE_WINDOW, "the window is gone")
    }

    pub fn copy_to(&self, pixmap: Native) -> EglResult {
        let alike = self.config.x_visual.and_then(|it| pixmap.with_visual(&it).ok());
        let alike = alike.filter(|pixmap| pixmap.geometry().size == self.surface.size());
        let mut pixmap =
            alike.ok_or_else(|| Error::new(EGL_BAD_MATCH, "the pixmap has another depth or size than the surface"))?;
        Ok(self.surface.copy_to(&mut pixmap)?)
    }

    /// Takes in what X has done to the window or pixmap.
    pub fn wait_for_native(&self) -> EglResult {
        check(self.surface.refresh(), EGL_BAD_CURRENT_SURFACE, "the window is gone")?;
        if self.options.lock().render_buffer == EGL_SINGLE_BUFFER {
            self.surface.fetch_front();
        }
        Ok(())
    }
}
