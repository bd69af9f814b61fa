//! Generated code: when a program gets it, and how the interpreter calls it.
//!
//! A program is interpreted until that has cost about as much as generating its code will, so a first use has no pause
//! and a shader that draws little never pays. The thread that passes that point generates, and no other waits for it.

use std::ffi::CStr;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use once_cell::race::OnceBox;
use relicgl_native::{Allowance, Code, Frame, InstructionSet, Options};
use relicgl_program::Program;

use super::{LaneSet, Machine};
use crate::platform::executable::{ExecutableMemory, Failure};
use crate::platform::memory::{check_room, zeroed_vec};
use crate::platform::settings::{CodeGeneration, Settings, VectorLimit, explain, settings};
use crate::simd::Register;

/// Generating a step takes about as long as interpreting it for this many vectors.
const VECTORS_PER_GENERATION: u64 = 4096;
/// Mapping the code takes about as long as generating this many steps.
const STEPS_PER_MAPPING: u64 = 16;
/// Starting a step costs the interpreter about as much as this many vectors.
const VECTORS_PER_START: usize = 8;

/// Once the system has refused, it is not asked again: each refusal may be logged.
static IS_REFUSED: AtomicBool = AtomicBool::new(false);

/// What a program has attached to it.
#[derive(Default)]
struct Progress {
    /// Steps times vectors.
    interpreted: AtomicU64,
    is_claimed: AtomicBool,
    generated: OnceBox<Generated>,
}

struct Generated {
    memory: ExecutableMemory,
    code: Code,
    runs_in_quads: bool,
}

#[derive(bytemuck::Zeroable)]
#[repr(C, align(64))]
struct CacheLine {
    _bytes: [u8; 64],
}

/// Where kernels keep the values that the processor's registers have no room for.
#[derive(Default)]
pub struct Spills(Vec<CacheLine>);

/// A program's code, ready to run on this thread.
pub(super) struct Kernels<'a> {
    generated: &'a Generated,
    spills: &'a mut [CacheLine],
}

#[inline]
fn instruction_set() -> Option<InstructionSet> {
    let Settings { code_generation, vector_limit, .. } = *settings();
    if code_generation == CodeGeneration::Never || IS_REFUSED.load(Relaxed) {
        return None;
    }
    let sets = [(InstructionSet::Avx512, VectorLimit::Best), (InstructionSet::Avx2, VectorLimit::Avx2)];
    sets.into_iter().find(|&(set, rank)| rank <= vector_limit && set.is_available()).map(|(set, _)| set)
}

/// What runs shaders in this process, in words.
pub fn describe_executor() -> &'static CStr {
    const RETURN: u8 = 0xC3;
    match instruction_set() {
        None if !IS_REFUSED.load(Relaxed) => c"interpreter",
        Some(set) if ExecutableMemory::new(&[RETURN]).is_ok() => match set {
            InstructionSet::Avx2 => c"generated code (avx2)",
            InstructionSet::Avx512 => c"generated code (avx512)",
        },
        _ => c"interpreter (the system refuses executable memory)",
    }
}

impl<'a> Kernels<'a> {
    /// `None` if the program is to be interpreted this time.
    #[inline(never)]
    pub fn of<Op>(program: &'a Program<Op>, runs_in_quads: bool, Spills(spills): &'a mut Spills) -> Option<Self> {
        if settings().code_generation == CodeGeneration::Eager {
            generate(program, runs_in_quads);
        }
        let generated = program.attachment::<Progress>()?.generated.get()?;
        let len = generated.code.scratch_size.div_ceil(size_of::<CacheLine>());
        if spills.len() < len {
            *spills = zeroed_vec(len).ok()?;
        }
        (generated.runs_in_quads == runs_in_quads).then_some(Self { generated, spills })
    }

    /// Takes note that the program was interpreted on `len` vectors, and that its loops took so many more steps.
    #[inline(never)]
    pub fn note_interpreted<Op>(program: &Program<Op>, runs_in_quads: bool, len: usize, repeated_steps: u64) {
        let Some(progress) = program.attachment::<Progress>().filter(|it| !it.is_claimed.load(Relaxed)) else { return };
        let steps = program.steps().len() as u64;
        let work = (steps + repeated_steps) * (len + VECTORS_PER_START) as u64;
        if progress.interpreted.fetch_add(work, Relaxed) + work >= (steps + STEPS_PER_MAPPING) * VECTORS_PER_GENERATION
        {
            generate(program, runs_in_quads);
        }
    }
}

/// Unless that has been tried. If memory is short, it will be tried again after as much work.
#[cold]
pub fn generate<Op>(program: &Program<Op>, runs_in_quads: bool) {
    let Some(progress) = program.attachment::<Progress>().filter(|it| !it.is_claimed.swap(true, Relaxed)) else {
        return;
    };
    match try_to_generate(program, runs_in_quads) {
        Ok(None) => {}
        Ok(Some(generated)) => _ = progress.generated.set(Box::new(generated)),
        Err(Failure::OutOfMemory) => {
            progress.interpreted.store(0, Relaxed);
            progress.is_claimed.store(false, Relaxed);
        }
        Err(Failure::Refused) => {
            if !IS_REFUSED.swap(true, Relaxed) {
                explain(format_args!("the system refuses executable memory, so shaders are interpreted"));
            }
        }
    }
}

fn try_to_generate<Op>(program: &Program<Op>, runs_in_quads: bool) -> Result<Option<Generated>, Failure> {
    let Some(instruction_set) = instruction_set() else { return Ok(None) };
    check_room(relicgl_native::working_memory(program)).map_err(|_| Failure::OutOfMemory)?;
    let (register_size, lane_set_size) = (size_of::<Register>() as u32, size_of::<LaneSet>() as u32);
    let options = Options { instruction_set, register_size, lane_set_size, runs_in_quads };
    let Some((bytes, code)) = relicgl_native::generate(program, options) else { return Ok(None) };
    Ok(Some(Generated { memory: ExecutableMemory::new(&bytes)?, code, runs_in_quads }))
}

impl Machine<'_> {
    /// Runs the kernel that starts at a step, if one does. Returns where to go on, and where if no lane is left.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) fn run_kernel(&mut self, position: usize) -> Option<(u32, u32)> {
        let Kernels { generated: Generated { memory, code, .. }, spills } = self.kernels.as_mut()?;
        let kernel = code.kernels[position]?;
        let (rounds, steps) = self.allowance.left();
        let mut frame = Frame {
            registers: self.file.as_ptr().cast_mut().cast(),
            scalars: self.scalars.as_ptr(),
            tables: self.uniforms.tables().as_ptr(),
            constants: code.constants.as_ptr(),
            scratch: spills.as_mut_ptr().cast(),
            len: self.len,
            active: (&raw mut self.active).cast(),
            kept: (&raw mut self.kept).cast(),
            waiting: self.waiting.as_mut_ptr().cast(),
            allowance: Allowance { rounds, steps },
            least_allowance: Allowance { rounds, steps },
        };
        // SAFETY: the code was generated for this processor and this machine's program, against which `run` has checked
        // the size of each array. Registers are cells, and they and the sets of lanes hold a whole number of groups.
        unsafe { frame.call(memory.start().add(kernel.entry as usize)) };
        self.allowance.set_left(frame.least_allowance.rounds, frame.least_allowance.steps);
        Some((kernel.next, kernel.if_none))
    }
}
