//! Makes the dynamic linker know the library by all its names, however it was loaded.
//!
//! Under `LD_PRELOAD`, a toolkit's `dlopen("libGLX.so.0")` would load the system's library. Asking for each name
//! once from here searches our own folder first (the run path is `$ORIGIN`), finds a link to the object that is
//! already loaded, and records the name for it.

use std::ffi::CStr;

const NAMES: [&CStr; 12] = [
    c"libGL.so",
    c"libOpenGL.so",
    c"libOpenGL.so.0",
    c"libGLX.so",
    c"libGLX.so.0",
    c"libEGL.so",
    c"libEGL.so.1",
    c"libGLESv2.so",
    c"libGLESv2.so.2",
    c"libOSMesa.so",
    c"libOSMesa.so.6",
    c"libOSMesa.so.8",
];

#[used]
#[unsafe(link_section = ".init_array")]
static CONSTRUCTOR: extern "C" fn() = claim_names;

extern "C" fn claim_names() {
    // SAFETY: with `RTLD_NOLOAD` nothing is loaded or run. `errno` and `dlerror` end as the program left them.
    unsafe {
        let errno = *libc::__errno_location();
        for name in NAMES {
            libc::dlopen(name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
        }
        libc::dlerror();
        *libc::__errno_location() = errno;
    }
}
