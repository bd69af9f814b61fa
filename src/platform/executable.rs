//! Memory for generated code. It is written once and then made executable, so it is never both.

use std::ptr::NonNull;

/// Private pages, which a child of `fork` inherits.
pub struct ExecutableMemory {
    start: NonNull<u8>,
    len: usize,
}

// SAFETY: the pages never change, and any thread may free them.
unsafe impl Send for ExecutableMemory {}
// SAFETY: as for `Send`.
unsafe impl Sync for ExecutableMemory {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    OutOfMemory,
    /// The system's policy forbids this process to make code.
    Refused,
}

impl ExecutableMemory {
    pub fn new(code: &[u8]) -> Result<Self, Failure> {
        let memory = Self { start: system::map(code.len()).ok_or(Failure::OutOfMemory)?, len: code.len() };
        // SAFETY: so many bytes have just been mapped for writing, and nothing else knows of them.
        unsafe {
            memory.start.as_ptr().copy_from_nonoverlapping(code.as_ptr(), code.len());
            system::make_executable(memory.start, memory.len)?;
        }
        Ok(memory)
    }

    pub fn start(&self) -> *const u8 {
        self.start.as_ptr()
    }
}

impl Drop for ExecutableMemory {
    fn drop(&mut self) {
        // SAFETY: this is what `map` gave, and whoever runs the code borrows `self`.
        unsafe { system::unmap(self.start, self.len) };
    }
}

#[cfg(unix)]
mod system {
    use libc::{ENOMEM, MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_EXEC, PROT_READ, PROT_WRITE};

    use super::{Failure, NonNull};

    pub fn map(len: usize) -> Option<NonNull<u8>> {
        let flags = MAP_PRIVATE | MAP_ANONYMOUS;
        // SAFETY: the system chooses the address, so nothing is replaced.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), len, PROT_READ | PROT_WRITE, flags, -1, 0) };
        NonNull::new(start.cast()).filter(|_| start != MAP_FAILED)
    }

    /// # Safety
    /// The pages must be from [`map`], and nothing may write them again.
    pub unsafe fn make_executable(start: NonNull<u8>, len: usize) -> Result<(), Failure> {
        // SAFETY: the caller's promise.
        match unsafe { libc::mprotect(start.as_ptr().cast(), len, PROT_READ | PROT_EXEC) } {
            0 => Ok(()),
            _ if std::io::Error::last_os_error().raw_os_error() == Some(ENOMEM) => Err(Failure::OutOfMemory),
            _ => Err(Failure::Refused),
        }
    }

    /// # Safety
    /// The pages must be from [`map`], and no longer in use.
    pub unsafe fn unmap(start: NonNull<u8>, len: usize) {
        // SAFETY: the caller's promise.
        unsafe { libc::munmap(start.as_ptr().cast(), len) };
    }
}

#[cfg(windows)]
mod system {
    use windows_sys::Win32::System::Diagnostics::Debug::FlushInstructionCache;
    use windows_sys::Win32::System::Memory::{
        MEM_COMMIT, MEM_RELEASE, MEM_RESERVE, PAGE_EXECUTE_READ, PAGE_READWRITE, VirtualAlloc, VirtualFree,
        VirtualProtect,
    };
    use windows_sys::Win32::System::Threading::GetCurrentProcess;

    use super::{Failure, NonNull};

    pub fn map(len: usize) -> Option<NonNull<u8>> {
        // SAFETY: the system chooses the address, so nothing is replaced.
        NonNull::new(unsafe { VirtualAlloc(std::ptr::null(), len, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE) }.cast())
    }

    /// # Safety
    /// The pages must be from [`map`], and nothing may write them again.
    pub unsafe fn make_executable(start: NonNull<u8>, len: usize) -> Result<(), Failure> {
        let (start, mut previous) = (start.as_ptr().cast(), 0);
        // SAFETY: the caller's promise. The flush is for Windows on Arm, which translates the code.
        let succeeded = unsafe {
            VirtualProtect(start, len, PAGE_EXECUTE_READ, &mut previous) != 0
                && FlushInstructionCache(GetCurrentProcess(), start, len) != 0
        };
        if succeeded { Ok(()) } else { Err(Failure::Refused) }
    }

    /// # Safety
    /// The pages must be from [`map`], and no longer in use.
    pub unsafe fn unmap(start: NonNull<u8>, _len: usize) {
        // SAFETY: the caller's promise.
        unsafe { VirtualFree(start.as_ptr().cast(), 0, MEM_RELEASE) };
    }
}
