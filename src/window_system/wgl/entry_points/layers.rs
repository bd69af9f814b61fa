//! Layer planes. No pixel format has an overlay or an underlay, so only requests for the main plane succeed.

use windows_sys::Win32::Foundation::COLORREF;
use windows_sys::Win32::Graphics::OpenGL::LAYERPLANEDESCRIPTOR;

use super::prelude::*;
use crate::window_system::ContextRequest;
use crate::window_system::wgl::context::create;
use crate::window_system::wgl::error::no_layers;
use crate::window_system::wgl::target::Target;

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateLayerContext(hdc: HDC, layer: c_int) -> HGLRC {
    answer(|| main_plane_only(layer).and_then(|()| create(hdc, None, ContextRequest::default())))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapLayerBuffers(hdc: HDC, planes: c_uint) -> BOOL {
    attempt(|| {
        let (target, main_plane) = (Target::of(device_context(hdc)?)?, WGL_SWAP_MAIN_PLANE.cast_unsigned());
        if planes & main_plane != 0 {
            target.swap();
        }
        if planes & !main_plane == 0 { Ok(()) } else { Err(no_layers()) }
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglDescribeLayerPlane(
    _hdc: HDC,
    _format: c_int,
    _layer: c_int,
    _size: c_uint,
    _descriptor: *mut LAYERPLANEDESCRIPTOR,
) -> BOOL {
    attempt(|| Err(no_layers()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetLayerPaletteEntries(
    _hdc: HDC,
    _layer: c_int,
    _start: c_int,
    _count: c_int,
    _entries: *mut COLORREF,
) -> c_int {
    answer(|| Err(no_layers()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSetLayerPaletteEntries(
    _hdc: HDC,
    _layer: c_int,
    _start: c_int,
    _count: c_int,
    _entries: *const COLORREF,
) -> c_int {
    answer(|| Err(no_layers()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglRealizeLayerPalette(_hdc: HDC, _layer: c_int, _realize: BOOL) -> BOOL {
    attempt(|| Err(no_layers()))
}
