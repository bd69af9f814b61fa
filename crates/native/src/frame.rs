//! How a kernel is called.

use std::arch::asm;

/// What is left of a loop budget. Each round takes one round and its cost in steps, and a loop stops once either is
/// negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Allowance {
    pub rounds: i64,
    pub steps: i64,
}

/// A kernel's arguments. A set of lanes has a byte for each eight, and is read and written in whole groups of up to 32.
#[repr(C)]
pub struct Frame {
    /// Each has a word for every lane, also in whole groups.
    pub registers: *mut u8,
    pub scalars: *const u32,
    pub tables: *const u32,
    pub constants: *const u32,
    /// Best aligned to 64 bytes.
    pub scratch: *mut u8,

    /// The bytes of a set that are in use, which is at least one.
    pub len: usize,
    pub active: *mut u8,
    /// The lanes that have been neither discarded nor stopped.
    pub kept: *mut u8,
    /// A set for each level.
    pub waiting: *mut u8,

    /// What each group starts with.
    pub allowance: Allowance,
    /// The kernel lowers this to the least that a group had left.
    pub least_allowance: Allowance,
}

impl Frame {
    /// Kernels have their own convention, the same on every system: the compiler saves what the system's asks for. They
    /// never touch the stack, so Windows can unwind them as leaves, with no tables.
    ///
    /// # Safety
    /// `entry` must be that of a kernel in executable memory, for instructions that the processor has. The pointers
    /// must lead to as much memory as its program, its options and its [`Code`](crate::Code) say.
    #[inline(always)]
    pub unsafe fn call(&mut self, entry: *const u8) {
        // SAFETY: the caller's promise. A kernel changes no register but those that are named here.
        unsafe {
            asm!(
                "call {}",
                in(reg) entry,
                in("rdi") self,
                out("r12") _,
                out("r13") _,
                out("r14") _,
                out("r15") _,
                clobber_abi("sysv64"),
            );
        }
    }
}
