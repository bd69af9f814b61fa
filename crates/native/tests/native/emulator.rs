//! Decodes a kernel and carries out its instructions as Intel's manual defines them.
//!
//! That checks the code for AVX-512 on processors without it. It also holds every kernel to the memory that it was
//! given and to the registers that it may change.

use std::ops::Range;

use iced_x86::{ConditionCode, Decoder, DecoderOptions, Instruction, Mnemonic, OpKind, Register};

type Lanes = [u32; 16];

pub struct Emulator<'a> {
    pub readable: &'a [Range<usize>],
    pub writable: &'a [Range<usize>],
    general: [u64; 16],
    vectors: [Lanes; 32],
    predicates: [u16; 8],
    flags: Flags,
}

#[derive(Default)]
struct Flags {
    zero: bool,
    sign: bool,
    carry: bool,
    overflow: bool,
}

/// What registers hold at first.
const GARBAGE: u32 = 0xDEAD_BEEF;

fn float(apply: fn(f32, f32) -> f32) -> impl Fn(u32, u32) -> u32 {
    move |left, right| apply(f32::from_bits(left), f32::from_bits(right)).to_bits()
}

fn signs(lanes: &[u32]) -> u16 {
    lanes.iter().rev().fold(0, |bits, lane| bits << 1 | (lane >> 31) as u16)
}

impl<'a> Emulator<'a> {
    pub fn new(readable: &'a [Range<usize>], writable: &'a [Range<usize>]) -> Self {
        let (general, vectors) = ([u64::from(GARBAGE) << 16; 16], [[GARBAGE; 16]; 32]);
        Self { readable, writable, general, vectors, predicates: [GARBAGE as u16; 8], flags: Flags::default() }
    }

    /// # Safety
    /// The ranges must be valid for reading and for writing.
    pub unsafe fn call(&mut self, code: &[u8], entry: usize, argument: usize) {
        self.general[Register::RDI.number()] = argument as u64;
        let mut decoder = Decoder::new(u64::BITS, code, DecoderOptions::NONE);
        let mut next = entry as u64;
        loop {
            decoder.set_position(next as usize).unwrap();
            decoder.set_ip(next);
            let it = decoder.decode();
            next = it.next_ip();
            match it.mnemonic() {
                Mnemonic::Ret => return,
                Mnemonic::Endbr64 | Mnemonic::Vzeroupper => {}
                _ if it.op0_kind() == OpKind::NearBranch64 => {
                    if self.holds(it.condition_code()) {
                        next = it.near_branch64();
                    }
                }
                _ if it.encoding() == iced_x86::EncodingKind::Legacy => self.run_on_integers(&it),
                _ => self.run_on_vectors(&it),
            }
        }
    }

    fn holds(&self, condition: ConditionCode) -> bool {
        let Flags { zero, sign, carry, overflow } = self.flags;
        match condition {
            ConditionCode::None => true,
            ConditionCode::e => zero,
            ConditionCode::ne => !zero,
            ConditionCode::b => carry,
            ConditionCode::ae => !carry,
            ConditionCode::s => sign,
            ConditionCode::g => !zero && sign == overflow,
            _ => panic!("{condition:?} is not emulated"),
        }
    }

    fn run_on_integers(&mut self, it: &Instruction) {
        let size = if it.op0_kind() == OpKind::Memory { it.memory_size().size() } else { it.op0_register().size() };
        let (sign, all) = (1 << (8 * size - 1), u64::MAX >> (64 - 8 * size));
        let [left, right] = [0, 1.min(it.op_count() - 1)].map(|operand| self.integer(it, operand) & all);
        let (result, carry, overflows) = match it.mnemonic() {
            Mnemonic::Mov | Mnemonic::Movzx => return self.set_integer(it, right),
            Mnemonic::Not => return self.set_integer(it, !left),
            Mnemonic::Cmovne | Mnemonic::Cmovg => {
                return self.set_integer(it, if self.holds(it.condition_code()) { right } else { left });
            }
            Mnemonic::And | Mnemonic::Test => (left & right, false, 0),
            Mnemonic::Or => (left | right, false, 0),
            Mnemonic::Xor => (left ^ right, false, 0),
            Mnemonic::Shl => (left << right, (left << (right - 1)) & sign != 0, 0),
            Mnemonic::Shr => (left >> right, left >> (right - 1) & 1 != 0, 0),
            Mnemonic::Imul => (right.wrapping_mul(self.integer(it, 2)), false, 0),
            Mnemonic::Add => {
                let sum = left.wrapping_add(right) & all;
                (sum, sum < left, !(left ^ right) & (left ^ sum))
            }
            Mnemonic::Sub | Mnemonic::Cmp => {
                let difference = left.wrapping_sub(right);
                (difference, left < right, (left ^ right) & (left ^ difference))
            }
            other => panic!("{other:?} is not emulated"),
        };
        self.flags =
            Flags { zero: result & all == 0, sign: result & sign != 0, carry, overflow: overflows & sign != 0 };
        if !matches!(it.mnemonic(), Mnemonic::Cmp | Mnemonic::Test) {
            self.set_integer(it, result);
        }
    }

    fn run_on_vectors(&mut self, it: &Instruction) {
        use Mnemonic::*;
        let is_predicated = matches!(it.mnemonic(), Vblendmps | Vpgatherdd) && it.op0_register().is_zmm();
        assert_eq!(it.has_op_mask(), is_predicated, "{:?}", it.code());
        assert!(!it.zeroing_masking() && !it.is_broadcast() && !it.suppress_all_exceptions());
        assert_eq!(it.rounding_control(), iced_x86::RoundingControl::None);
        let predicate = if is_predicated { self.predicates[it.op_mask().number()] } else { 0 };
        let manner = it.immediate8();
        match it.mnemonic() {
            Vmovups => self.unary(it, |bits| bits),
            Vsqrtps => self.unary(it, |bits| f32::from_bits(bits).sqrt().to_bits()),
            Vcvtdq2ps => self.unary(it, |bits| (bits as i32 as f32).to_bits()),
            Vcvttps2dq => self.unary(it, |bits| match f32::from_bits(bits) {
                value @ -2_147_483_648.0..2_147_483_648.0 => value as i32 as u32,
                _ => 1 << 31,
            }),
            Vroundps | Vrndscaleps => {
                assert_eq!(manner & !0b1011, 0, "it neither scales nor asks MXCSR");
                let round = [f32::round_ties_even, f32::floor, f32::ceil, f32::trunc][usize::from(manner & 3)];
                self.unary(it, |bits| round(f32::from_bits(bits)).to_bits());
            }
            Vaddps => self.binary(it, float(|a, b| a + b)),
            Vsubps => self.binary(it, float(|a, b| a - b)),
            Vmulps => self.binary(it, float(|a, b| a * b)),
            Vdivps => self.binary(it, float(|a, b| a / b)),
            Vminps => self.binary(it, float(|a, b| if a < b { a } else { b })),
            Vmaxps => self.binary(it, float(|a, b| if a > b { a } else { b })),
            Vandps => self.binary(it, |a, b| a & b),
            Vorps => self.binary(it, |a, b| a | b),
            Vxorps => self.binary(it, |a, b| a ^ b),
            Vpaddd => self.binary(it, u32::wrapping_add),
            Vpsubd => self.binary(it, u32::wrapping_sub),
            Vpmulld => self.binary(it, u32::wrapping_mul),
            Vpminud => self.binary(it, u32::min),
            Vpsllvd => self.binary(it, u32::unbounded_shl),
            Vpsrlvd => self.binary(it, u32::unbounded_shr),
            Vpsravd => self.binary(it, |a, b| (a as i32).unbounded_shr(b) as u32),
            Vpcmpeqd => self.compare(it, |a, b| a == b),
            Vpcmpgtd => self.compare(it, |a, b| a as i32 > b as i32),
            Vcmpps => {
                let holds = [f32::eq, f32::lt, f32::le][usize::from(manner)];
                self.compare(it, |a, b| holds(&f32::from_bits(a), &f32::from_bits(b)));
            }
            Vblendvps | Vblendmps => {
                let chosen = if is_predicated { predicate } else { signs(&self.lanes(it, 3)) };
                let sources = [self.lanes(it, 1), self.lanes(it, 2)];
                self.set_lanes(it, std::array::from_fn(|lane| sources[usize::from(chosen >> lane & 1)][lane]));
            }
            Vbroadcastss | Vpbroadcastd => self.set_lanes(it, [self.integer(it, 1) as u32; 16]),
            Vmovd if it.op0_register().is_xmm() => {
                self.set_lanes(it, std::array::from_fn(|lane| if lane == 0 { self.integer(it, 1) as u32 } else { 0 }));
            }
            Vmovd | Kmovw => self.set_integer(it, self.integer(it, 1)),
            Vmovmskps | Vpmovd2m => {
                self.set_integer(it, signs(&self.lanes(it, 1)[..it.op1_register().size() / 4]).into());
            }
            Vpmovm2d => {
                self.set_lanes(
                    it,
                    std::array::from_fn(|lane| ((self.integer(it, 1) >> lane & 1) as u32).wrapping_neg()),
                );
            }
            Vpgatherdd => self.gather(it, predicate),
            other => panic!("{other:?} is not emulated"),
        }
    }

    fn unary(&mut self, it: &Instruction, apply: impl Fn(u32) -> u32) {
        self.set_lanes(it, self.lanes(it, 1).map(apply));
    }

    fn binary(&mut self, it: &Instruction, apply: impl Fn(u32, u32) -> u32) {
        let (left, right) = (self.lanes(it, 1), self.lanes(it, 2));
        self.set_lanes(it, std::array::from_fn(|lane| apply(left[lane], right[lane])));
    }

    fn compare(&mut self, it: &Instruction, holds: impl Fn(u32, u32) -> bool) {
        let (left, right) = (self.lanes(it, 1), self.lanes(it, 2));
        let masks = std::array::from_fn(|lane| u32::from(holds(left[lane], right[lane])).wrapping_neg());
        if it.op0_register().is_k() { self.set_integer(it, signs(&masks).into()) } else { self.set_lanes(it, masks) }
    }

    /// It clears its mask as it goes, and faults if two of its registers are the same.
    fn gather(&mut self, it: &Instruction, mut wanted: u16) {
        let (output, indices) = (it.op0_register().number(), it.memory_index().number());
        assert_ne!(output, indices);
        if it.has_op_mask() {
            self.predicates[it.op_mask().number()] = 0;
        } else {
            let mask = it.op2_register().number();
            assert!(mask != output && mask != indices);
            wanted = signs(&std::mem::take(&mut self.vectors[mask])[..8]);
        }
        let mut lanes = self.vectors[output];
        for lane in (0..16).filter(|lane| wanted >> lane & 1 != 0) {
            let address = self.address(it, self.vectors[indices][lane] as i32 as u64);
            lanes[lane] = u32::from_le_bytes(self.read(address, 4).try_into().unwrap());
        }
        self.set_lanes(it, lanes);
    }

    /// Of a vector, its first lane.
    fn integer(&self, it: &Instruction, operand: u32) -> u64 {
        let register = it.op_register(operand);
        match it.op_kind(operand) {
            OpKind::Memory => self.memory(it).iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)),
            OpKind::Register if register.is_k() => self.predicates[register.number()].into(),
            OpKind::Register if register.is_xmm() => self.vectors[register.number()][0].into(),
            OpKind::Register => self.general[register.number()] & u64::MAX >> (64 - 8 * register.size()),
            _ => it.immediate(operand),
        }
    }

    fn set_integer(&mut self, it: &Instruction, value: u64) {
        match it.op0_register() {
            Register::None => self.write(it, &value.to_le_bytes()),
            register if register.is_k() => self.predicates[register.number()] = value as u16,
            register => {
                assert!(![Register::RBX, Register::RBP, Register::RSP].contains(&register.full_register()));
                assert!(register.is_gpr32() || register.is_gpr64());
                self.general[register.number()] = value & u64::MAX >> (64 - 8 * register.size());
            }
        }
    }

    fn lanes(&self, it: &Instruction, operand: u32) -> Lanes {
        if it.op_kind(operand) == OpKind::Register {
            return self.vectors[it.op_register(operand).number()];
        }
        let words = self.memory(it).as_chunks().0;
        std::array::from_fn(|lane| words.get(lane).map_or(0, |&word| u32::from_le_bytes(word)))
    }

    fn set_lanes(&mut self, it: &Instruction, mut lanes: Lanes) {
        if it.op0_kind() == OpKind::Memory {
            return self.write(it, lanes.map(u32::to_le_bytes).as_flattened());
        }
        lanes[it.op0_register().size() / 4..].fill(0);
        self.vectors[it.op0_register().number()] = lanes;
    }

    fn address(&self, it: &Instruction, index: u64) -> usize {
        let offset = index.wrapping_mul(it.memory_index_scale().into()).wrapping_add(it.memory_displacement64());
        self.general[it.memory_base().number()].wrapping_add(offset) as usize
    }

    fn plain_address(&self, it: &Instruction) -> usize {
        self.address(it, if it.memory_index() == Register::None { 0 } else { self.general[it.memory_index().number()] })
    }

    fn memory(&self, it: &Instruction) -> &[u8] {
        self.read(self.plain_address(it), it.memory_size().size())
    }

    fn read(&self, start: usize, len: usize) -> &[u8] {
        assert!(is_within(self.readable, start, len) || is_within(self.writable, start, len), "a stray read");
        // SAFETY: the promise made to `call`.
        unsafe { std::slice::from_raw_parts(std::ptr::with_exposed_provenance(start), len) }
    }

    /// As many of the bytes as the instruction stores.
    fn write(&mut self, it: &Instruction, bytes: &[u8]) {
        let (start, bytes) = (self.plain_address(it), &bytes[..it.memory_size().size()]);
        assert!(is_within(self.writable, start, bytes.len()), "a stray write");
        // SAFETY: the promise made to `call`.
        unsafe { std::ptr::with_exposed_provenance_mut::<u8>(start).copy_from(bytes.as_ptr(), bytes.len()) };
    }
}

fn is_within(ranges: &[Range<usize>], start: usize, len: usize) -> bool {
    ranges.iter().any(|range| range.contains(&start) && len <= range.end - start)
}
