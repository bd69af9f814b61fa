//! Generates x86-64 code for the arithmetic and control flow of a [`Program`].
//!
//! Each run of steps that needs nothing of the stage becomes a *kernel*, which the interpreter calls in their place. A
//! kernel takes one *group* of lanes at a time through all its steps, loops included, and keeps their values in the
//! processor's registers. A group has two or four vectors, its *parts*, whose instructions alternate so that one hides the
//! latency of another.
//!
//! | module | job |
//! | --- | --- |
//! | `regions` | Chooses the runs of steps |
//! | `liveness` | Finds which registers are still needed where |
//! | `lowering`, `trace` | Turn a run into the operations of `ir`, by recording what the interpreter would compute |
//! | `latency` | Chooses the number of parts |
//! | `emitter`, `allocator` | Give those the processor's registers, in one pass |
//! | `x86` | Chooses and encodes instructions |
//!
//! Nothing here makes memory executable.

#![cfg(target_arch = "x86_64")]

mod allocator;
mod emitter;
mod flow;
#[allow(unsafe_code)]
mod frame;
mod ir;
mod latency;
mod liveness;
mod lowering;
mod regions;
mod trace;
mod x86;

pub use frame::{Allowance, Frame};
use liveness::Liveness;
use relicgl_program::Program;
use relicgl_program::arithmetic::Operator;
use relicgl_program::program::Step;

/// Larger programs are left to the interpreter, which bounds the time and memory that generating takes.
const MAX_STEPS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    Avx2,
    Avx512,
}

impl InstructionSet {
    /// Whether this processor has it. Those before Ice Lake slow down for AVX-512, and are told by their lack of VBMI2.
    pub fn is_available(self) -> bool {
        use std::arch::is_x86_feature_detected as has;
        match self {
            Self::Avx2 => has!("avx2"),
            Self::Avx512 => has!("avx512f") && has!("avx512dq") && has!("avx512vbmi2"),
        }
    }

    /// In a vector.
    fn lane_count(self) -> u32 {
        if self == Self::Avx2 { 8 } else { 16 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub instruction_set: InstructionSet,
    /// The bytes from one register to the next.
    pub register_size: u32,
    /// The bytes from one level's set of waiting lanes to the next.
    pub lane_set_size: u32,
    /// Whether a lane that is discarded must run on for the rest of its 2x2 quad.
    pub runs_in_quads: bool,
}

/// Generated code that stands for a run of steps.
#[derive(Clone, Copy, Debug)]
pub struct Kernel {
    /// Where it starts among the bytes.
    pub entry: u32,
    /// The step to go on at.
    pub next: u32,
    /// The step to go on at if it leaves no lane active.
    pub if_none: u32,
}

/// All that running a program's code needs but its bytes.
pub struct Code {
    /// For each step, the kernel that starts there.
    pub kernels: Vec<Option<Kernel>>,
    /// For [`Frame::constants`].
    pub constants: Vec<u32>,
    /// For [`Frame::scratch`].
    pub scratch_size: usize,
}

/// Returns the bytes, which may run at any address, unless the program is too large or has nothing but operations of
/// its stage.
pub fn generate<Op>(program: &Program<Op>, options: Options) -> Option<(Vec<u8>, Code)> {
    let steps = program.steps();
    if steps.len() > MAX_STEPS {
        return None;
    }
    let regions = regions::find(program).filter(|regions| !regions.is_empty())?;
    let (liveness, known_scalars) = (Liveness::analyze(program, &regions)?, program.known_scalars());
    let mut assembler = x86::Assembler::new(options);
    let (mut kernels, mut scratch_size) = (vec![None; steps.len()], 0);
    let has_helpers = options.runs_in_quads && program.discards();
    let most_parts = x86::MAX_GROUP_LANES / options.instruction_set.lane_count();
    for region in regions {
        let skips = steps[region.clone()].iter().filter_map(flow::if_none).filter(|&target| target >= region.end);
        kernels[region.start] = Some(Kernel {
            entry: assembler.position(),
            next: region.end as u32,
            if_none: skips.min().unwrap_or(region.end) as u32,
        });
        let lower = |parts| lowering::lower(steps, region.clone(), &liveness, &known_scalars, has_helpers, parts);
        let mut body = lower(2);
        if most_parts > body.part_count && latency::is_bound_by_latency(&body) {
            body = lower(most_parts);
        }
        scratch_size = scratch_size.max(emitter::emit(body, &liveness, &mut assembler));
    }
    let (bytes, constants) = assembler.finish();
    Some((bytes, Code { kernels, constants, scratch_size }))
}

/// More bytes than [`generate`] allocates, for a caller that must not run out.
pub fn working_memory<Op>(program: &Program<Op>) -> usize {
    const ENCODER_TABLES: usize = 1 << 20;
    let of_step = |step: &Step| match step {
        Step::Vector(computation) | Step::Scalar(computation) => match computation.operator {
            Operator::Unary(_) | Operator::Binary(_) => trace::length(computation.operator),
            _ => 5,
        },
        _ => 5,
    };
    let operation_count: usize = program.steps().iter().take(MAX_STEPS).map(of_step).sum();
    // For each part, an operation has a record, values and code, each in a vector that may have just doubled.
    ENCODER_TABLES + Liveness::most_bytes(program) + 4 * 384 * operation_count
}
