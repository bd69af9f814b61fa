//! `EGLConfig`s (section 3.4).

use super::prelude::*;
use crate::platform::settings::MAX_DIMENSION;
use crate::platform::x11::{Connection, TRUE_COLOR, XVisualInfo};
use crate::surface::{Format, Visual};
use crate::window_system::x11::format_of;
use crate::window_system::{MAX_SWAP_INTERVAL, Sizes, has_es, visuals};

pub struct Config {
    pub id: EGLint,
    /// Each surface chooses its own buffering and colour space.
    pub visual: Visual,
    /// Without one, it is for pbuffers only.
    pub x_visual: Option<XVisualInfo>,
}

impl Config {
    /// The configurations for a screen's visuals, or for no window system.
    pub fn all(screen: Option<(&Connection, &[XVisualInfo])>) -> Vec<Arc<Self>> {
        let mut formats = Vec::new();
        if let Some((connection, x_visuals)) = screen {
            for translucent in [false, true] {
                let mut fitting =
                    x_visuals.iter().filter(|it| it.class == TRUE_COLOR && it.is_translucent() == translucent);
                formats.extend(fitting.find_map(|it| Some((format_of(connection, it)?, Some(*it)))));
            }
        }
        if formats.first().is_none_or(|(format, _)| format.color_bits() != [8; 4]) {
            formats.push((Format::Rgba8, None));
        }
        let variants = formats.into_iter().flat_map(|(format, x_visual)| {
            let needs_alpha = x_visual.is_some_and(|it| it.is_translucent());
            let is_offered = move |it: &Visual| it.double_buffered && !it.has_accum && (it.has_alpha || !needs_alpha);
            visuals(format).into_iter().filter(is_offered).map(move |visual| (visual, x_visual))
        });
        (1..).zip(variants).map(|(id, (visual, x_visual))| Arc::new(Self { id, visual, x_visual })).collect()
    }

    pub fn surface_types(&self) -> EGLint {
        let native = if self.visual.multisampled { EGL_WINDOW_BIT } else { EGL_WINDOW_BIT | EGL_PIXMAP_BIT };
        EGL_PBUFFER_BIT
            | EGL_SWAP_BEHAVIOR_PRESERVED_BIT
            | EGL_MULTISAMPLE_RESOLVE_BOX_BIT
            | self.x_visual.map_or(0, |_| native)
    }

    /// Table 3.1.
    pub fn attribute(&self, name: EGLint) -> Option<EGLint> {
        let sizes = Sizes::from(&self.visual);
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_BUFFER_SIZE => sizes.buffer,
            EGL_RED_SIZE => sizes.color[0],
            EGL_GREEN_SIZE => sizes.color[1],
            EGL_BLUE_SIZE => sizes.color[2],
            EGL_ALPHA_SIZE => sizes.color[3],
            EGL_DEPTH_SIZE => sizes.depth,
            EGL_STENCIL_SIZE => sizes.stencil,
            EGL_SAMPLE_BUFFERS => sizes.sample_buffers,
            EGL_SAMPLES => sizes.samples,
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_SURFACE_TYPE => self.surface_types(),
            EGL_RENDERABLE_TYPE | EGL_CONFORMANT if has_es() => {
                EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT
            }
            EGL_RENDERABLE_TYPE | EGL_CONFORMANT => EGL_OPENGL_BIT,
            EGL_NATIVE_RENDERABLE => self.x_visual.is_some().into(),
            EGL_NATIVE_VISUAL_ID => self.x_visual.map_or(0, |it| it.visualid as EGLint),
            EGL_NATIVE_VISUAL_TYPE => self.x_visual.map_or(EGL_NONE, |it| it.class),
            EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_DIMENSION as EGLint,
            EGL_MAX_PBUFFER_PIXELS => MAX_DIMENSION.pow(2) as EGLint,
            EGL_MAX_SWAP_INTERVAL => MAX_SWAP_INTERVAL.cast_signed(),
            EGL_MIN_SWAP_INTERVAL | EGL_LEVEL | EGL_LUMINANCE_SIZE | EGL_ALPHA_MASK_SIZE => 0,
            EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA => 0,
            EGL_TRANSPARENT_RED_VALUE | EGL_TRANSPARENT_GREEN_VALUE | EGL_TRANSPARENT_BLUE_VALUE => 0,
            _ => return None,
        })
    }
}
