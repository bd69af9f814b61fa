//! Shields the library's arithmetic from a program that unmasks exceptions or rounds differently.

/// While this lives, the thread computes in the default mode; the program's own mode returns when it is dropped.
/// A thread that is already in the default mode, as nearly all are, is left alone.
pub struct DefaultFloatMode {
    program_mode: Option<control::Word>,
}

impl DefaultFloatMode {
    #[inline(always)]
    pub fn enter() -> Self {
        let mode = control::read();
        let program_mode = (mode & control::MODE_BITS != control::DEFAULT).then_some(mode);
        if program_mode.is_some() {
            control::write(control::DEFAULT);
        }
        Self { program_mode }
    }
}

impl Drop for DefaultFloatMode {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(mode) = self.program_mode {
            control::write(mode);
        }
    }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod control {
    use std::arch::asm;

    pub type Word = u32;
    /// MXCSR without its six sticky exception flags.
    pub const MODE_BITS: Word = 0xFFC0;
    pub const DEFAULT: Word = 0x1F80;

    #[inline(always)]
    pub fn read() -> Word {
        let mut word = 0;
        // SAFETY: stores MXCSR in a local variable.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        word
    }

    #[cold]
    pub fn write(word: Word) {
        // SAFETY: the word is the default or one that `read` returned, so it sets no reserved bit.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod control {
    use std::arch::asm;

    pub type Word = u64;
    pub const MODE_BITS: Word = !0;
    pub const DEFAULT: Word = 0;

    #[inline(always)]
    pub fn read() -> Word {
        let word;
        // SAFETY: reads a register that user code may read.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
        word
    }

    #[cold]
    pub fn write(word: Word) {
        // SAFETY: the word is the default or one that `read` returned.
        unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack)) };
    }
}
