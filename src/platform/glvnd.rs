//! Serves a program that opens the system's libGL or libOpenGL by its full path, which no search path can redirect.
//!
//! Those libraries are libglvnd's stubs, which jump through a table that libGLdispatch keeps for each thread. While a
//! thread has one of our contexts, that table holds our entry points.

use std::cell::Cell;
use std::ffi::{c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use libloading::os::unix::{Library, RTLD_LAZY};
use once_cell::sync::OnceCell;

/// Finds an entry point by its name.
pub type LookUp = unsafe extern "C" fn(*const c_char, *mut c_void) -> Option<unsafe extern "system" fn()>;

/// libGLdispatch's record of a thread. All zeros says that GLX owns it and needs no word of the thread's end.
type ThreadState = [usize; 8];

struct Dispatch {
    make_current: unsafe extern "C" fn(*mut ThreadState, usize, c_int, *const c_void) -> u8,
    lose_current: unsafe extern "C" fn(),
    current_state: unsafe extern "C" fn() -> *mut ThreadState,
    table: usize,
    vendor: c_int,
}

static DISPATCH: OnceCell<Dispatch> = OnceCell::new();

thread_local! {
    static STATE: Cell<ThreadState> = const { Cell::new([0; 8]) };
}

/// Makes our table, if the program has loaded libGLdispatch.
pub fn join_if_loaded(look_up: LookUp) {
    let _ = DISPATCH.get_or_try_init(|| join(look_up).ok_or(()));
}

fn join(look_up: LookUp) -> Option<Dispatch> {
    const ABI_VERSION: c_int = 1;
    // SAFETY: the types are those of this version of the interface, and the library is never closed.
    unsafe {
        let library = Library::open(Some("libGLdispatch.so.0"), RTLD_LAZY | libc::RTLD_NOLOAD).ok()?;
        let library = std::mem::ManuallyDrop::new(library);
        let number = |name: &str| library.get::<unsafe extern "C" fn() -> c_int>(name).ok().map(|function| function());
        number("__glDispatchGetABIVersion").filter(|&version| version == ABI_VERSION)?;
        library.get::<unsafe extern "C" fn()>("__glDispatchInit").ok()?();
        let create =
            library.get::<unsafe extern "C" fn(LookUp, *mut c_void) -> usize>("__glDispatchCreateTable").ok()?;
        Some(Dispatch {
            make_current: *library.get("__glDispatchMakeCurrent").ok()?,
            lose_current: *library.get("__glDispatchLoseCurrent").ok()?,
            current_state: *library.get("__glDispatchGetCurrentThreadState").ok()?,
            table: Some(create(look_up, null_mut())).filter(|&table| table != 0)?,
            vendor: number("__glDispatchNewVendorID")?,
        })
    }
}

/// Points the calling thread's stubs at us, unless another driver has them.
pub fn attach_thread() {
    // SAFETY: the record lasts as long as the thread, and is not in use.
    DISPATCH.get().inspect(|dispatch| unsafe {
        if (dispatch.current_state)().is_null() {
            (dispatch.make_current)(STATE.with(Cell::as_ptr), dispatch.table, dispatch.vendor, null());
        }
    });
}

pub fn detach_thread() {
    // SAFETY: only our own record is given up.
    DISPATCH.get().inspect(|dispatch| unsafe {
        if (dispatch.current_state)() == STATE.with(Cell::as_ptr) {
            (dispatch.lose_current)();
        }
    });
}
