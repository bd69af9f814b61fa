//! The pixel formats, which are the same on every device.

use once_cell::sync::Lazy;
use windows_sys::Win32::Graphics::OpenGL::{
    PFD_DOUBLEBUFFER, PFD_DRAW_TO_BITMAP, PFD_DRAW_TO_WINDOW, PFD_NEED_PALETTE, PFD_SUPPORT_COMPOSITION,
    PFD_SUPPORT_GDI, PFD_SUPPORT_OPENGL, PFD_SWAP_COPY, PFD_TYPE_COLORINDEX, PFD_TYPE_RGBA,
};

use super::prelude::*;
use crate::surface::{Format, Visual};
use crate::window_system::{Sizes, visuals};

#[derive(PartialEq)]
pub struct PixelFormat {
    /// Counts from one.
    pub index: c_int,
    pub visual: Visual,
}

impl PixelFormat {
    pub fn all() -> &'static [Self] {
        static ALL: Lazy<Vec<PixelFormat>> = Lazy::new(|| {
            let visuals = [Format::Bgra8, Format::Bgr8, Format::Rgb565, Format::Index8].into_iter().flat_map(visuals);
            let mut usable: Vec<_> = visuals.filter(|visual| suits_windows(visual) || suits_bitmaps(visual)).collect();
            // A descriptor cannot tell of samples, so programs that search by descriptor must meet those formats last.
            usable.sort_by_key(|visual| visual.multisampled);
            (1..).zip(usable).map(|(index, visual)| PixelFormat { index, visual }).collect()
        });
        &ALL
    }

    pub fn numbered(index: c_int) -> Result<&'static Self> {
        let found = Self::all().iter().find(|format| format.index == index);
        found.ok_or_else(|| Error::new(ERROR_INVALID_PIXEL_FORMAT, format!("there is no pixel format {index}")))
    }

    pub fn suits_windows(&self) -> bool {
        suits_windows(&self.visual)
    }

    pub fn suits_bitmaps(&self) -> bool {
        suits_bitmaps(&self.visual)
    }

    pub fn is_indexed(&self) -> bool {
        self.visual.color == Format::Index8
    }

    /// No format is marked as generic: programs take that for Windows' own OpenGL 1.1, and refuse it.
    pub fn descriptor(&self) -> PIXELFORMATDESCRIPTOR {
        let flags = [
            (PFD_SUPPORT_OPENGL, true),
            (PFD_DRAW_TO_WINDOW, self.suits_windows()),
            (PFD_SUPPORT_COMPOSITION, !self.suits_bitmaps()),
            (PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI, self.suits_bitmaps()),
            (PFD_DOUBLEBUFFER | PFD_SWAP_COPY, self.visual.double_buffered),
            (PFD_NEED_PALETTE, self.is_indexed()),
        ];
        let Sizes { color, depth, stencil, accum, .. } = Sizes::from(&self.visual);
        let [red, green, blue, alpha] = color.map(|bits| bits as u8);
        let accum = accum as u8;
        PIXELFORMATDESCRIPTOR {
            nSize: size_of::<PIXELFORMATDESCRIPTOR>() as u16,
            nVersion: 1,
            dwFlags: flags.into_iter().filter_map(|(bits, holds)| holds.then_some(bits)).sum(),
            iPixelType: if self.is_indexed() { PFD_TYPE_COLORINDEX } else { PFD_TYPE_RGBA },
            // The whole pixel, as graphics drivers report it and programs ask for it.
            cColorBits: 8 * self.visual.color.bytes_per_pixel() as u8,
            cRedBits: red,
            cRedShift: green + blue,
            cGreenBits: green,
            cGreenShift: blue,
            cBlueBits: blue,
            cAlphaBits: alpha,
            cAlphaShift: if alpha > 0 { red + green + blue } else { 0 },
            cAccumBits: 4 * accum,
            cAccumRedBits: accum,
            cAccumGreenBits: accum,
            cAccumBlueBits: accum,
            cAccumAlphaBits: accum,
            cDepthBits: depth as u8,
            cStencilBits: stencil as u8,
            ..Default::default()
        }
    }

    /// The value of an attribute of `WGL_ARB_pixel_format`, or of an extension that adds one.
    pub fn attribute(&self, name: c_int) -> Option<c_int> {
        let (descriptor, sizes) = (self.descriptor(), Sizes::from(&self.visual));
        Some(match name {
            WGL_NUMBER_PIXEL_FORMATS_ARB => Self::all().len() as c_int,
            WGL_DRAW_TO_WINDOW_ARB => self.suits_windows().into(),
            WGL_DRAW_TO_BITMAP_ARB | WGL_SUPPORT_GDI_ARB => self.suits_bitmaps().into(),
            WGL_ACCELERATION_ARB => WGL_FULL_ACCELERATION_ARB,
            WGL_NEED_PALETTE_ARB => self.is_indexed().into(),
            WGL_DOUBLE_BUFFER_ARB => self.visual.double_buffered.into(),
            WGL_SWAP_METHOD_ARB if self.visual.double_buffered => WGL_SWAP_COPY_ARB,
            WGL_SWAP_METHOD_ARB => WGL_SWAP_UNDEFINED_ARB,
            WGL_PIXEL_TYPE_ARB if self.is_indexed() => WGL_TYPE_COLORINDEX_ARB,
            WGL_PIXEL_TYPE_ARB => WGL_TYPE_RGBA_ARB,
            WGL_COLOR_BITS_ARB => descriptor.cColorBits.into(),
            WGL_RED_BITS_ARB => descriptor.cRedBits.into(),
            WGL_RED_SHIFT_ARB => descriptor.cRedShift.into(),
            WGL_GREEN_BITS_ARB => descriptor.cGreenBits.into(),
            WGL_GREEN_SHIFT_ARB => descriptor.cGreenShift.into(),
            WGL_BLUE_BITS_ARB => descriptor.cBlueBits.into(),
            WGL_BLUE_SHIFT_ARB => descriptor.cBlueShift.into(),
            WGL_ALPHA_BITS_ARB => descriptor.cAlphaBits.into(),
            WGL_ALPHA_SHIFT_ARB => descriptor.cAlphaShift.into(),
            WGL_ACCUM_BITS_ARB => descriptor.cAccumBits.into(),
            WGL_ACCUM_RED_BITS_ARB..=WGL_ACCUM_ALPHA_BITS_ARB => sizes.accum,
            WGL_DEPTH_BITS_ARB => sizes.depth,
            WGL_STENCIL_BITS_ARB => sizes.stencil,
            WGL_SAMPLE_BUFFERS_ARB => sizes.sample_buffers,
            WGL_SAMPLES_ARB => sizes.samples,
            WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB => self.visual.is_srgb().into(),
            WGL_SUPPORT_OPENGL_ARB | WGL_SHARE_DEPTH_ARB | WGL_SHARE_STENCIL_ARB | WGL_SHARE_ACCUM_ARB => TRUE,
            WGL_NEED_SYSTEM_PALETTE_ARB | WGL_STEREO_ARB | WGL_AUX_BUFFERS_ARB => 0,
            WGL_SWAP_LAYER_BUFFERS_ARB | WGL_NUMBER_OVERLAYS_ARB | WGL_NUMBER_UNDERLAYS_ARB => 0,
            WGL_TRANSPARENT_ARB | WGL_TRANSPARENT_RED_VALUE_ARB..=WGL_TRANSPARENT_INDEX_VALUE_ARB => 0,
            _ => return None,
        })
    }
}

/// GDI converts these two to whatever the screen has.
fn suits_windows(visual: &Visual) -> bool {
    matches!(visual.color, Format::Bgra8 | Format::Index8)
}

fn suits_bitmaps(visual: &Visual) -> bool {
    !visual.double_buffered && !visual.multisampled
}
