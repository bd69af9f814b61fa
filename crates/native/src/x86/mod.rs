//! Chooses instructions, and has `iced_x86` encode them.
//!
//! The bytes hold no address, and none of the program's constants: those are in a pool that is not executable.

mod arithmetic;
mod arrays;
mod control;

pub use arrays::SlowGather;
pub use control::GroupLoop;
use iced_x86::{Code, Encoder, Instruction, OpKind, Register};

use crate::trace::HashMap;
use crate::{InstructionSet, Options};

// `rax`, `rcx` and `rdx` hold nothing between operations, nor does `k1`. `rbx`, `rbp` and `rsp` are left alone.
const FRAME: Register = Register::RDI;
/// The current group's lanes of the first register.
const REGISTERS: Register = Register::RSI;
const SCALARS: Register = Register::R8;
const CONSTANTS: Register = Register::R9;
const SCRATCH: Register = Register::R10;
/// Where the current group's bits start in a set of lanes.
const GROUP: Register = Register::R11;
const ACTIVE: Register = Register::R12D;
const TAKEN: Register = Register::R13D;
const ROUNDS_LEFT: Register = Register::R14;
const STEPS_LEFT: Register = Register::R15;

const WORD_SIZE: u32 = 4;
pub const MAX_GROUP_LANES: u32 = u32::BITS;

/// The address of a field of the frame.
macro_rules! field {
    ($($name:ident).+) => {
        $crate::x86::Address::new($crate::x86::FRAME, std::mem::offset_of!($crate::Frame, $($name).+) as u32)
    };
}
use field;

/// The number of a vector register.
pub type Vector = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    base: Register,
    index: Register,
    scale: u8,
    displacement: u32,
}

impl Address {
    fn new(base: Register, displacement: u32) -> Self {
        Self { base, index: Register::None, scale: 1, displacement }
    }

    fn indexed(self, index: Register, scale: u32) -> Self {
        Self { index, scale: scale as u8, ..self }
    }

    pub fn of_scalar(scalar: u32) -> Self {
        Self::new(SCALARS, scalar * WORD_SIZE)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Vector(Vector),
    Memory(Address),
}

#[derive(Clone, Copy)]
pub struct Label(usize);

#[derive(Clone, Copy)]
enum Argument {
    Register(Register),
    /// A whole vector.
    Vector(Vector),
    /// Its first four lanes.
    Low(Vector),
    Memory(Address),
    Byte(u8),
    Word(u32),
    /// With its sign extended to 64 bits.
    Long(u32),
}

impl From<Register> for Argument {
    fn from(register: Register) -> Self {
        Self::Register(register)
    }
}

impl From<Vector> for Argument {
    fn from(vector: Vector) -> Self {
        Self::Vector(vector)
    }
}

impl From<Address> for Argument {
    fn from(address: Address) -> Self {
        Self::Memory(address)
    }
}

impl From<Source> for Argument {
    fn from(source: Source) -> Self {
        match source {
            Source::Vector(vector) => Self::Vector(vector),
            Source::Memory(address) => Self::Memory(address),
        }
    }
}

/// `emit!(assembler, code, arguments...)`. With its code in braces, the instruction is predicated on `k1`.
macro_rules! emit {
    ($assembler:expr, {$code:expr} $(, $argument:expr)*) => {
        $assembler.encode($code, Register::K1, &[$($argument.into()),*])
    };
    ($assembler:expr, $code:expr $(, $argument:expr)*) => {
        $assembler.encode($code, Register::None, &[$($argument.into()),*])
    };
}
use emit;

pub struct Assembler {
    options: Options,
    /// That of the current kernel.
    part_count: u32,
    encoder: Encoder,
    len: u32,
    /// By label, its position.
    labels: Vec<u32>,
    /// The end of each jump, whose last four bytes are its distance.
    jumps: Vec<(u32, Label)>,
    pool: Vec<u32>,
    /// Where each constant is in the pool.
    pooled: HashMap<u32, u32>,
}

impl Assembler {
    /// The vectors at the start of scratch memory, in which an operation may save registers.
    pub const RESERVED_SLOTS: u32 = 2;

    pub fn new(options: Options) -> Self {
        // The pool starts with the shifts that take each bit of a set of lanes to the sign.
        let pool = (0..MAX_GROUP_LANES).rev().collect();
        let (labels, jumps, pooled) = Default::default();
        Self { options, part_count: 0, encoder: Encoder::new(u64::BITS), len: 0, labels, jumps, pool, pooled }
    }

    /// Returns the bytes and the pool.
    pub fn finish(mut self) -> (Vec<u8>, Vec<u32>) {
        let mut bytes = self.encoder.take_buffer();
        for (end, label) in self.jumps {
            let distance = self.labels[label.0].wrapping_sub(end).to_le_bytes();
            bytes[end as usize - distance.len()..end as usize].copy_from_slice(&distance);
        }
        (bytes, self.pool)
    }

    fn is_wide(&self) -> bool {
        self.options.instruction_set == InstructionSet::Avx512
    }

    /// The first for AVX2, and the second for AVX-512.
    fn pick(&self, codes: [Code; 2]) -> Code {
        codes[usize::from(self.is_wide())]
    }

    pub fn vector_count(&self) -> usize {
        if self.is_wide() { 32 } else { 16 }
    }

    fn lane_count(&self) -> u32 {
        self.options.instruction_set.lane_count()
    }

    pub fn vector_size(&self) -> u32 {
        self.lane_count() * WORD_SIZE
    }

    fn whole(&self, vector: Vector) -> Register {
        (if self.is_wide() { Register::ZMM0 } else { Register::YMM0 }) + vector as u32
    }

    pub fn constant(&mut self, bits: u32) -> Address {
        let index = *self.pooled.entry(bits).or_insert_with(|| {
            self.pool.push(bits);
            self.pool.len() as u32 - 1
        });
        Address::new(CONSTANTS, index * WORD_SIZE)
    }

    pub fn lane_shifts(&self, part: u32) -> Address {
        Address::new(CONSTANTS, part * self.vector_size())
    }

    pub fn register_part(&self, register: u32, part: u32) -> Address {
        Address::new(REGISTERS, register * self.options.register_size + part * self.vector_size())
    }

    pub fn slot(&self, slot: u32) -> Address {
        Address::new(SCRATCH, slot * self.vector_size())
    }

    pub fn position(&self) -> u32 {
        self.len
    }

    pub fn new_label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() - 1)
    }

    pub fn bind(&mut self, label: Label) {
        self.labels[label.0] = self.len;
    }

    /// Puts a label where another has been bound.
    pub fn redirect(&mut self, label: Label, target: Label) {
        self.labels[label.0] = self.labels[target.0];
    }

    pub fn jump(&mut self, label: Label) {
        self.branch(Code::Jmp_rel32_64, label);
    }

    fn branch(&mut self, code: Code, label: Label) {
        self.append(&Instruction::with_branch(code, 0).expect("it is a jump"));
        self.jumps.push((self.len, label));
    }

    #[inline(never)]
    fn encode(&mut self, code: Code, predicate: Register, arguments: &[Argument]) {
        let mut instruction = Instruction::default();
        instruction.set_code(code);
        instruction.set_op_mask(predicate);
        for (position, &argument) in (0..).zip(arguments) {
            match argument {
                Argument::Register(register) => instruction.set_op_register(position, register),
                Argument::Vector(vector) => instruction.set_op_register(position, self.whole(vector)),
                Argument::Low(vector) => instruction.set_op_register(position, Register::XMM0 + vector as u32),
                Argument::Memory(Address { base, index, scale, displacement }) => {
                    instruction.set_op_kind(position, OpKind::Memory);
                    instruction.set_memory_base(base);
                    instruction.set_memory_index(index);
                    instruction.set_memory_index_scale(scale.into());
                    instruction.set_memory_displacement64(displacement.into());
                    // The encoder takes four bytes if one is too few.
                    instruction.set_memory_displ_size((displacement != 0).into());
                }
                Argument::Byte(byte) => {
                    instruction.set_op_kind(position, OpKind::Immediate8);
                    instruction.set_immediate8(byte);
                }
                Argument::Word(word) | Argument::Long(word) => {
                    let is_long = matches!(argument, Argument::Long(_));
                    instruction
                        .set_op_kind(position, if is_long { OpKind::Immediate32to64 } else { OpKind::Immediate32 });
                    instruction.set_immediate32(word);
                }
            }
        }
        self.append(&instruction);
    }

    fn append(&mut self, instruction: &Instruction) {
        self.len += self.encoder.encode(instruction, 0).expect("the operands suit the instruction") as u32;
    }
}
