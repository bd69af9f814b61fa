//! Choosing pixel formats, by a descriptor or by attributes.

use windows_sys::Win32::Graphics::OpenGL::{
    PFD_DEPTH_DONTCARE, PFD_DOUBLEBUFFER, PFD_DOUBLEBUFFER_DONTCARE, PFD_DRAW_TO_BITMAP, PFD_DRAW_TO_WINDOW,
    PFD_TYPE_COLORINDEX,
};

use super::format::PixelFormat;
use super::prelude::*;
use crate::window_system::{DONT_CARE, Rule, Wishes, attainable_depth};

/// What a descriptor gets that neither asks for a depth buffer nor declines one. Programs count on drivers giving it.
const USUAL_DEPTH_BITS: u8 = 24;

/// The attributes that count the bits of each buffer, in the order in which a surplus of them matters.
const SIZES: [c_int; 6] = [
    WGL_SAMPLES_ARB,
    WGL_ACCUM_BITS_ARB,
    WGL_STENCIL_BITS_ARB,
    WGL_ALPHA_BITS_ARB,
    WGL_DEPTH_BITS_ARB,
    WGL_COLOR_BITS_ARB,
];

/// The closest format, which may lack some of what was asked for.
pub fn closest(dc: Dc, wanted: &PIXELFORMATDESCRIPTOR) -> &'static PixelFormat {
    let for_bitmap =
        dc.is_in_memory() || wanted.dwFlags & (PFD_DRAW_TO_BITMAP | PFD_DRAW_TO_WINDOW) == PFD_DRAW_TO_BITMAP;
    let is_usable = |format: &&PixelFormat| {
        let suits_device = if for_bitmap { format.suits_bitmaps() } else { format.suits_windows() };
        suits_device && !format.visual.multisampled && format.is_indexed() == (wanted.iPixelType == PFD_TYPE_COLORINDEX)
    };
    let closest = PixelFormat::all().iter().filter(is_usable).min_by_key(|format| distance(wanted, format));
    closest.expect("each kind of device has formats of both pixel types")
}

/// A missing buffer is worse than the wrong colour depth, and that is worse than a buffer too many.
fn distance(wanted: &PIXELFORMATDESCRIPTOR, format: &PixelFormat) -> impl Ord + use<> {
    let (offered, has) = (format.descriptor(), |flag| wanted.dwFlags & flag != 0);
    let depth = match wanted.cDepthBits {
        _ if has(PFD_DEPTH_DONTCARE) => 0,
        0 => USUAL_DEPTH_BITS,
        bits => bits,
    };
    let accum = wanted.cAccumBits | wanted.cAccumRedBits | wanted.cAccumGreenBits | wanted.cAccumBlueBits;
    let buffers = [
        (wanted.cStencilBits, offered.cStencilBits),
        (depth, offered.cDepthBits),
        (wanted.cAlphaBits, offered.cAlphaBits),
        (accum, offered.cAccumBits),
    ];
    (
        !has(PFD_DOUBLEBUFFER_DONTCARE) && has(PFD_DOUBLEBUFFER) != format.visual.double_buffered,
        buffers.map(|(wanted, offered)| wanted.saturating_sub(offered)),
        if wanted.cColorBits == 0 { 0 } else { wanted.cColorBits.abs_diff(offered.cColorBits) },
        buffers.map(|(wanted, offered)| offered.saturating_sub(wanted)),
    )
}

/// The formats that have all that was asked for, best first.
pub fn matching(dc: Dc, asked: impl Iterator<Item = (c_int, c_int)>) -> Result<Vec<&'static PixelFormat>> {
    let (wishes, in_memory) = (wishes(asked)?, dc.is_in_memory());
    let mut found: Vec<_> =
        PixelFormat::all().iter().filter(|it| wishes.are_met_by(|name| it.attribute(name))).collect();
    found.sort_by_key(|format| {
        let suits_device = if in_memory { format.suits_bitmaps() } else { format.suits_windows() };
        (!suits_device, format.is_indexed(), SIZES.map(|name| surplus(format, name, wishes.get(name))))
    });
    Ok(found)
}

/// How far a format exceeds a wish. Without one, a depth buffer and full colour are welcome.
fn surplus(format: &PixelFormat, name: c_int, wish: c_int) -> Option<c_int> {
    let is_welcome = wish <= 0 && matches!(name, WGL_DEPTH_BITS_ARB | WGL_COLOR_BITS_ARB);
    format.attribute(name).map(|bits| if is_welcome { -bits } else { bits - wish })
}

fn wishes(asked: impl Iterator<Item = (c_int, c_int)>) -> Result<Wishes> {
    let mut table: Vec<(c_int, c_int, Rule)> = Vec::new();
    for (name, mut value) in asked {
        match (PixelFormat::all()[0].attribute(name), value) {
            // An attribute that is not wanted need not be known.
            (None, 0 | DONT_CARE) => continue,
            (None, _) => return Err(Error::unknown_attribute(name)),
            _ if name == WGL_DEPTH_BITS_ARB => value = attainable_depth(value),
            _ => {}
        }
        let rule = match name {
            WGL_NUMBER_PIXEL_FORMATS_ARB | WGL_TRANSPARENT_ARB => Rule::Ignored,
            WGL_TRANSPARENT_RED_VALUE_ARB..=WGL_TRANSPARENT_INDEX_VALUE_ARB => Rule::Ignored,
            WGL_RED_SHIFT_ARB | WGL_GREEN_SHIFT_ARB | WGL_BLUE_SHIFT_ARB | WGL_ALPHA_SHIFT_ARB => Rule::Ignored,
            // These concern overlays and underlays alone.
            WGL_SHARE_DEPTH_ARB | WGL_SHARE_STENCIL_ARB | WGL_SHARE_ACCUM_ARB => Rule::Ignored,
            // Any method serves a program that counts on none.
            WGL_SWAP_METHOD_ARB if value == WGL_SWAP_UNDEFINED_ARB => Rule::Ignored,
            // Nothing is encoded until the program enables that.
            WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB if matches!(value, 0 | DONT_CARE) => Rule::Ignored,
            WGL_ACCELERATION_ARB | WGL_SWAP_METHOD_ARB | WGL_PIXEL_TYPE_ARB => Rule::Exact,
            WGL_NUMBER_OVERLAYS_ARB | WGL_NUMBER_UNDERLAYS_ARB | WGL_SAMPLE_BUFFERS_ARB | WGL_SAMPLES_ARB => {
                Rule::AtLeast
            }
            WGL_COLOR_BITS_ARB..=WGL_AUX_BUFFERS_ARB => Rule::AtLeast,
            _ => {
                value = (value != 0).into();
                Rule::Exact
            }
        };
        table.retain(|&(earlier, ..)| earlier != name);
        table.push((name, value, rule));
    }
    Wishes::new(&table, []).map_err(Error::unknown_attribute)
}
