//! Stands in for `native` on the architectures that have no code generator.

use std::ffi::CStr;
use std::marker::PhantomData;

use relicgl_program::Program;

use super::Machine;

#[derive(Default)]
pub struct Spills {}

pub(super) struct Kernels<'a>(PhantomData<&'a Spills>);

pub fn describe_executor() -> &'static CStr {
    c"interpreter"
}

impl<'a> Kernels<'a> {
    pub fn of<Op>(_: &'a Program<Op>, _runs_in_quads: bool, _: &'a mut Spills) -> Option<Self> {
        None
    }

    pub fn note_interpreted<Op>(_: &Program<Op>, _runs_in_quads: bool, _len: usize, _repeated_steps: u64) {}
}

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn run_kernel(&mut self, _position: usize) -> Option<(u32, u32)> {
        None
    }
}

#[cfg(test)]
pub fn generate<Op>(_: &Program<Op>, _runs_in_quads: bool) {}
