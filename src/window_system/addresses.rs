//! Finds entry points by name, for every flavour of `GetProcAddress`.

use std::ffi::{CStr, c_char, c_void};

use super::exports::*;
use crate::abi::exports::*;

/// A function of any signature, which the program casts before calling.
pub type Procedure = Option<unsafe extern "system" fn()>;

#[repr(transparent)]
pub struct Address(pub *const c_void);

// SAFETY: the pointers are to functions.
unsafe impl Sync for Address {}

include!(concat!(env!("OUT_DIR"), "/addresses.rs"));

/// For the launcher's `--info`. No GL string has this, since the answer takes a trial of executable memory.
extern "system" fn describe_executor() -> *const c_char {
    crate::program::describe_executor().as_ptr()
}

/// # Safety
/// `name` must be null or a C string.
pub unsafe fn procedure_named(name: *const c_char) -> Procedure {
    // SAFETY: the caller's promise.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) })?.to_str().ok()?;
    if name == "relicglDescribeExecutor" {
        // SAFETY: it is a function's address.
        return unsafe { std::mem::transmute::<*const c_void, Procedure>(describe_executor as *const c_void) };
    }
    let (mut low, mut high) = (0, ADDRESSES.len());
    while low < high {
        let middle = low.midpoint(high);
        let start = middle.checked_sub(1).map_or(0, |previous| NAME_ENDS[previous]);
        match NAMES[start as usize..NAME_ENDS[middle] as usize].cmp(name) {
            std::cmp::Ordering::Less => low = middle + 1,
            std::cmp::Ordering::Greater => high = middle,
            std::cmp::Ordering::Equal => {
                // SAFETY: the table holds function addresses.
                return unsafe { std::mem::transmute::<*const c_void, Procedure>(ADDRESSES[middle].0) };
            }
        }
    }
    None
}

/// Makes the stubs of the system's libGL lead here, if the program has loaded it.
#[cfg(unix)]
pub fn serve_system_stubs() {
    unsafe extern "C" fn look_up(name: *const c_char, _: *mut c_void) -> Procedure {
        // SAFETY: libGLdispatch passes a C string.
        unsafe { procedure_named(name) }
    }
    crate::platform::glvnd::join_if_loaded(look_up);
}
