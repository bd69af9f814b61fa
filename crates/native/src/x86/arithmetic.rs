//! The instructions that compute and move vectors.

use iced_x86::Code::{self, *};
use iced_x86::Register::{self, EAX, K1};

use super::Argument::{Byte, Low};
use super::{Address, Assembler, Source, Vector, emit};
use crate::ir::Primitive;

const LOAD: [Code; 2] = [VEX_Vmovups_ymm_ymmm256, EVEX_Vmovups_zmm_k1z_zmmm512];
const STORE: [Code; 2] = [VEX_Vmovups_ymmm256_ymm, EVEX_Vmovups_zmmm512_k1z_zmm];
const BROADCAST: [Code; 2] = [VEX_Vbroadcastss_ymm_m32, EVEX_Vbroadcastss_zmm_k1z_xmmm32];
const ROUND: [Code; 2] = [VEX_Vroundps_ymm_ymmm256_imm8, EVEX_Vrndscaleps_zmm_k1z_zmmm512b32_imm8_sae];
const COMPARE: [Code; 2] = [VEX_Vcmpps_ymm_ymm_ymmm256_imm8, EVEX_Vcmpps_kr_k1_zmm_zmmm512b32_imm8_sae];

/// The instruction for AVX2 and for AVX-512, and the byte that says how it rounds or compares.
fn instruction(primitive: Primitive) -> ([Code; 2], Option<u8>) {
    use Primitive::*;
    let codes = match primitive {
        RoundEven => return (ROUND, Some(8)),
        Floor => return (ROUND, Some(9)),
        Ceil => return (ROUND, Some(10)),
        Truncate => return (ROUND, Some(11)),
        IsEqual => return (COMPARE, Some(0)),
        IsLess => return (COMPARE, Some(1)),
        IsLessOrEqual => return (COMPARE, Some(2)),

        Copy => LOAD,
        First => [VEX_Vbroadcastss_ymm_xmm, EVEX_Vbroadcastss_zmm_k1z_xmmm32],
        Sqrt => [VEX_Vsqrtps_ymm_ymmm256, EVEX_Vsqrtps_zmm_k1z_zmmm512b32_er],
        FloatToInt => [VEX_Vcvttps2dq_ymm_ymmm256, EVEX_Vcvttps2dq_zmm_k1z_zmmm512b32_sae],
        IntToFloat => [VEX_Vcvtdq2ps_ymm_ymmm256, EVEX_Vcvtdq2ps_zmm_k1z_zmmm512b32_er],
        Add => [VEX_Vaddps_ymm_ymm_ymmm256, EVEX_Vaddps_zmm_k1z_zmm_zmmm512b32_er],
        Subtract => [VEX_Vsubps_ymm_ymm_ymmm256, EVEX_Vsubps_zmm_k1z_zmm_zmmm512b32_er],
        Multiply => [VEX_Vmulps_ymm_ymm_ymmm256, EVEX_Vmulps_zmm_k1z_zmm_zmmm512b32_er],
        Divide => [VEX_Vdivps_ymm_ymm_ymmm256, EVEX_Vdivps_zmm_k1z_zmm_zmmm512b32_er],
        Lesser => [VEX_Vminps_ymm_ymm_ymmm256, EVEX_Vminps_zmm_k1z_zmm_zmmm512b32_sae],
        Greater => [VEX_Vmaxps_ymm_ymm_ymmm256, EVEX_Vmaxps_zmm_k1z_zmm_zmmm512b32_sae],
        And => [VEX_Vandps_ymm_ymm_ymmm256, EVEX_Vandps_zmm_k1z_zmm_zmmm512b32],
        Or => [VEX_Vorps_ymm_ymm_ymmm256, EVEX_Vorps_zmm_k1z_zmm_zmmm512b32],
        Xor => [VEX_Vxorps_ymm_ymm_ymmm256, EVEX_Vxorps_zmm_k1z_zmm_zmmm512b32],
        IntAdd => [VEX_Vpaddd_ymm_ymm_ymmm256, EVEX_Vpaddd_zmm_k1z_zmm_zmmm512b32],
        IntSubtract => [VEX_Vpsubd_ymm_ymm_ymmm256, EVEX_Vpsubd_zmm_k1z_zmm_zmmm512b32],
        IntMultiply => [VEX_Vpmulld_ymm_ymm_ymmm256, EVEX_Vpmulld_zmm_k1z_zmm_zmmm512b32],
        IsIntGreater => [VEX_Vpcmpgtd_ymm_ymm_ymmm256, EVEX_Vpcmpgtd_kr_k1_zmm_zmmm512b32],
        HasSameBits => [VEX_Vpcmpeqd_ymm_ymm_ymmm256, EVEX_Vpcmpeqd_kr_k1_zmm_zmmm512b32],
        ShiftLeft => [VEX_Vpsllvd_ymm_ymm_ymmm256, EVEX_Vpsllvd_zmm_k1z_zmm_zmmm512b32],
        ShiftRight => [VEX_Vpsrlvd_ymm_ymm_ymmm256, EVEX_Vpsrlvd_zmm_k1z_zmm_zmmm512b32],
        ShiftRightSigned => [VEX_Vpsravd_ymm_ymm_ymmm256, EVEX_Vpsravd_zmm_k1z_zmm_zmmm512b32],
        Select => [VEX_Vblendvps_ymm_ymm_ymmm256_ymm, EVEX_Vblendmps_zmm_k1z_zmm_zmmm512b32],
    };
    (codes, None)
}

impl Assembler {
    pub fn unary(&mut self, primitive: Primitive, output: Vector, input: Source) {
        let (codes, manner) = instruction(primitive);
        match (primitive, input, manner) {
            (Primitive::Copy, ..) => self.copy(output, input),
            (Primitive::First, Source::Memory(address), _) => self.broadcast(output, address),
            (Primitive::First, Source::Vector(input), _) => emit!(self, self.pick(codes), output, Low(input)),
            (.., Some(manner)) => emit!(self, self.pick(codes), output, input, Byte(manner)),
            (.., None) => emit!(self, self.pick(codes), output, input),
        }
    }

    pub fn binary(&mut self, primitive: Primitive, output: Vector, left: Vector, right: Source) {
        use Primitive::*;
        let (codes, manner) = instruction(primitive);
        // AVX-512 compares into a predicate.
        let gives_predicate =
            self.is_wide() && matches!(primitive, IsEqual | IsLess | IsLessOrEqual | IsIntGreater | HasSameBits);
        let result = if gives_predicate { K1 } else { self.whole(output) };
        match manner {
            Some(manner) => emit!(self, self.pick(codes), result, left, right, Byte(manner)),
            None => emit!(self, self.pick(codes), result, left, right),
        }
        if gives_predicate {
            emit!(self, EVEX_Vpmovm2d_zmm_kr, output, K1);
        }
    }

    pub fn select(&mut self, output: Vector, if_clear: Vector, if_set: Source, mask: Vector) {
        let code = self.pick(instruction(Primitive::Select).0);
        if self.is_wide() {
            emit!(self, EVEX_Vpmovd2m_kr_zmm, K1, mask);
            emit!(self, { code }, output, if_clear, if_set);
        } else {
            emit!(self, code, output, if_clear, if_set, mask);
        }
    }

    pub fn copy(&mut self, output: Vector, input: Source) {
        if input != Source::Vector(output) {
            emit!(self, self.pick(LOAD), output, input);
        }
    }

    pub fn store(&mut self, address: Address, vector: Vector) {
        emit!(self, self.pick(STORE), address, vector);
    }

    pub fn broadcast(&mut self, output: Vector, word: Address) {
        emit!(self, self.pick(BROADCAST), output, word);
    }

    pub fn zero(&mut self, output: Vector) {
        self.binary(Primitive::Xor, output, output, Source::Vector(output));
    }

    /// Into a general register of 32 bits.
    pub(super) fn read_first_lane(&mut self, output: Register, source: Source) {
        match source {
            Source::Vector(vector) => {
                emit!(self, self.pick([VEX_Vmovd_rm32_xmm, EVEX_Vmovd_rm32_xmm]), output, Low(vector))
            }
            Source::Memory(address) => emit!(self, Mov_r32_rm32, output, address),
        }
    }

    /// Into `eax`.
    pub(super) fn read_signs(&mut self, mask: Vector) {
        if self.is_wide() {
            emit!(self, EVEX_Vpmovd2m_kr_zmm, K1, mask);
            emit!(self, VEX_Kmovw_r32_kr, EAX, K1);
        } else {
            emit!(self, VEX_Vmovmskps_r32_ymm, EAX, mask);
        }
    }
}
