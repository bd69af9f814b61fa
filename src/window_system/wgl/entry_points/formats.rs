//! Choosing and describing pixel formats, and giving one to a window or a bitmap.

use super::prelude::*;
use crate::window_system::wgl::choosing::{closest, matching};
use crate::window_system::wgl::format::PixelFormat;
use crate::window_system::wgl::target::Target;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglChoosePixelFormat(hdc: HDC, descriptor: *const PIXELFORMATDESCRIPTOR) -> c_int {
    answer(|| {
        let dc = device_context(hdc)?;
        // SAFETY: the pointer is to a descriptor.
        let wanted = (!descriptor.is_null()).then(|| unsafe { descriptor.read_unaligned() });
        Ok(closest(dc, &wanted.ok_or_else(Error::null_pointer)?).index)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglChoosePixelFormatARB(
    hdc: HDC,
    integers: *const c_int,
    floats: *const f32,
    most: c_uint,
    formats: *mut c_int,
    count: *mut c_uint,
) -> BOOL {
    attempt(|| {
        let dc = device_context(hdc)?;
        // SAFETY: each list is null or ends in zero.
        let (integers, floats) =
            unsafe { (client::attribute_pairs(integers, 0), client::attribute_pairs(floats, 0.0)) };
        let mut found =
            matching(dc, integers.chain(floats.map(|(name, value)| (name as c_int, value.round() as c_int))))?;
        found.truncate(most as usize);
        // SAFETY: `formats` has room for `most` values, and `count` for one.
        unsafe {
            client::write(count, [found.len() as c_uint]);
            client::write(formats, found.iter().map(|format| format.index));
        }
        Ok(())
    })
}

/// Returns the number of pixel formats.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglDescribePixelFormat(
    hdc: HDC,
    index: c_int,
    size: c_uint,
    descriptor: *mut PIXELFORMATDESCRIPTOR,
) -> c_int {
    answer(|| {
        device_context(hdc)?;
        if !descriptor.is_null() && size > 0 {
            let described = PixelFormat::numbered(index)?.descriptor();
            let size = size_of_val(&described).min(size as usize);
            // SAFETY: the caller has room for `size` bytes.
            unsafe { descriptor.cast::<u8>().copy_from_nonoverlapping((&raw const described).cast(), size) };
        }
        Ok(PixelFormat::all().len() as c_int)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetPixelFormat(hdc: HDC) -> c_int {
    answer(|| Ok(Target::of(device_context(hdc)?)?.format.index))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglSetPixelFormat(hdc: HDC, index: c_int, _descriptor: *const PIXELFORMATDESCRIPTOR) -> BOOL {
    attempt(|| Target::create(device_context(hdc)?, PixelFormat::numbered(index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetPixelFormatAttribivARB(
    hdc: HDC,
    index: c_int,
    layer: c_int,
    count: c_uint,
    names: *const c_int,
    values: *mut c_int,
) -> BOOL {
    // SAFETY: both arrays have `count` elements.
    attempt(|| unsafe { get_attributes(hdc, (index, layer), count, names, values, |value| value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetPixelFormatAttribfvARB(
    hdc: HDC,
    index: c_int,
    layer: c_int,
    count: c_uint,
    names: *const c_int,
    values: *mut f32,
) -> BOOL {
    // SAFETY: both arrays have `count` elements.
    attempt(|| unsafe { get_attributes(hdc, (index, layer), count, names, values, |value| value as f32) })
}

/// # Safety
/// `names` and `values` must each be null or have `count` elements.
unsafe fn get_attributes<T>(
    hdc: HDC,
    (index, layer): (c_int, c_int),
    count: c_uint,
    names: *const c_int,
    values: *mut T,
    convert: fn(c_int) -> T,
) -> Result {
    device_context(hdc)?;
    if count > 0 && (names.is_null() || values.is_null()) {
        return Err(Error::null_pointer());
    }
    for position in 0..count as usize {
        // SAFETY: the caller's promise.
        let name = unsafe { names.add(position).read_unaligned() };
        let format = match name {
            WGL_NUMBER_PIXEL_FORMATS_ARB => &PixelFormat::all()[0],
            _ => main_plane_only(layer).and_then(|()| PixelFormat::numbered(index))?,
        };
        let value = format.attribute(name).ok_or_else(|| Error::unknown_attribute(name))?;
        // SAFETY: the caller's promise.
        unsafe { values.add(position).write_unaligned(convert(value)) };
    }
    Ok(())
}
