//! Keeps the DLL loaded, and hears from Windows' loader when a thread or the process ends.

use std::ffi::c_void;

use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
};
use windows_sys::Win32::System::SystemServices::{DLL_PROCESS_ATTACH, DLL_THREAD_DETACH};

use super::thread_exit;

#[link(name = "ntdll")]
unsafe extern "system" {
    safe fn RtlDllShutdownInProgress() -> u8;
}

/// A TLS callback. They run in the order of their sections' names, and the standard library's, in `.CRT$XLB`, frees
/// the thread's variables.
#[used]
#[unsafe(link_section = ".CRT$XLAB")]
static CALLBACK: extern "system" fn(*mut c_void, u32, *mut c_void) = on_event;

extern "system" fn on_event(module: *mut c_void, event: u32, _: *mut c_void) {
    match event {
        DLL_PROCESS_ATTACH => pin(module),
        DLL_THREAD_DETACH => thread_exit::run_handler(),
        _ => {}
    }
}

/// Makes `FreeLibrary` leave the code in place, for the worker threads that are in it.
fn pin(module: *mut c_void) {
    let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    // SAFETY: with these flags the name is an address that is not read. One handle is written.
    unsafe { GetModuleHandleExW(flags, module.cast(), &mut std::ptr::null_mut()) };
}

/// Whether `ExitProcess` has killed all other threads.
pub fn process_is_exiting() -> bool {
    RtlDllShutdownInProgress() != 0
}
