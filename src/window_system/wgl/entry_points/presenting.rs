//! Swapping buffers, with `WGL_EXT_swap_control`.

use windows_sys::Win32::Foundation::ERROR_INVALID_DATA;

use super::prelude::*;
use crate::window_system::wgl::context::CurrentDevices;
use crate::window_system::wgl::target::Target;

const WGL_SWAPMULTIPLE_MAX: c_uint = 16;

#[repr(C)]
pub struct WGLSWAP {
    hdc: HDC,
    flags: c_uint,
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapBuffers(hdc: HDC) -> BOOL {
    attempt(|| Target::of(device_context(hdc)?).map(|target| target.swap()))
}

/// Returns a bit for each swap that succeeded.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglSwapMultipleBuffers(count: c_uint, swaps: *const WGLSWAP) -> u32 {
    answer(|| {
        if count > WGL_SWAPMULTIPLE_MAX || swaps.is_null() {
            return Err(Error::new(
                ERROR_INVALID_PARAMETER,
                format!("it takes an array of at most {WGL_SWAPMULTIPLE_MAX}"),
            ));
        }
        // SAFETY: the array has `count` elements.
        let dcs = (0..count as usize).map(|index| unsafe { swaps.add(index).read_unaligned() }.hdc);
        Ok(dcs.enumerate().map(|(index, hdc)| u32::from(wglSwapBuffers(hdc) == TRUE) << index).sum())
    })
}

fn current_target() -> Result<Arc<Target>> {
    CurrentDevices::get().map(|CurrentDevices { targets: [draw, _], .. }| draw).ok_or_else(Error::no_context)
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSwapIntervalEXT(interval: c_int) -> BOOL {
    attempt(|| {
        let interval =
            u32::try_from(interval).map_err(|_| Error::new(ERROR_INVALID_DATA, "the interval is negative"))?;
        current_target().map(|target| target.pacer.set_interval(interval))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetSwapIntervalEXT() -> c_int {
    answer(|| current_target().map(|target| target.pacer.interval().cast_signed()))
}
