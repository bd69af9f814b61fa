//! The loop over groups, and the instructions that keep their sets of lanes.
//!
//! A group's active and taken lanes are bits in general registers. Those that wait or are kept stay in the
//! interpreter's own sets, so a block may begin in a kernel and end outside it.

use iced_x86::Code::{self, *};
use iced_x86::Register::{self, AX, EAX, ECX, RAX, RDX};

use super::Argument::{Byte, Long, Low, Word};
use super::{ACTIVE, CONSTANTS, GROUP, REGISTERS, ROUNDS_LEFT, SCALARS, SCRATCH, STEPS_LEFT, TAKEN, WORD_SIZE};
use super::{Address, Assembler, Label, MAX_GROUP_LANES, Source, Vector, emit, field};
use crate::ir::{Control, Lanes};

#[derive(Clone, Copy)]
pub struct GroupLoop {
    start: Label,
    /// Where a group that has run goes, with all its values at home.
    pub end: Label,
    next: Label,
    has_control: bool,
    has_loops: bool,
}

impl Assembler {
    pub fn begin_kernel(&mut self, part_count: u32, has_control: bool, has_loops: bool) -> GroupLoop {
        self.part_count = part_count;
        emit!(self, Endbr64);
        emit!(self, Mov_r64_rm64, REGISTERS, field!(registers));
        emit!(self, Mov_r64_rm64, SCALARS, field!(scalars));
        emit!(self, Mov_r64_rm64, CONSTANTS, field!(constants));
        emit!(self, Mov_r64_rm64, SCRATCH, field!(scratch));
        emit!(self, Xor_r64_rm64, GROUP, GROUP);
        GroupLoop { start: self.new_label(), end: self.new_label(), next: self.new_label(), has_control, has_loops }
    }

    pub fn begin_groups(&mut self, group_loop: GroupLoop) {
        self.bind(group_loop.start);
        let active = self.lane_set(field!(active), 0);
        self.load_lanes(ACTIVE, active);
        emit!(self, Test_rm32_r32, ACTIVE, ACTIVE);
        self.branch(Je_rel32_64, group_loop.next);
        if group_loop.has_loops {
            emit!(self, Mov_r64_rm64, ROUNDS_LEFT, field!(allowance.rounds));
            emit!(self, Mov_r64_rm64, STEPS_LEFT, field!(allowance.steps));
        }
    }

    pub fn end_groups(&mut self, group_loop: GroupLoop) {
        self.bind(group_loop.end);
        if group_loop.has_control {
            let active = self.lane_set(field!(active), 0);
            emit!(self, Mov_r32_rm32, EAX, ACTIVE);
            self.store_lanes(active);
        }
        if group_loop.has_loops {
            for (left, least) in
                [(ROUNDS_LEFT, field!(least_allowance.rounds)), (STEPS_LEFT, field!(least_allowance.steps))]
            {
                emit!(self, Cmp_r64_rm64, left, least);
                emit!(self, Cmovg_r64_rm64, left, least);
                emit!(self, Mov_rm64_r64, least, left);
            }
        }
        self.bind(group_loop.next);
        emit!(self, Add_rm64_imm32, REGISTERS, Long(self.group_lanes() * WORD_SIZE));
        emit!(self, Add_rm64_imm32, GROUP, Long(self.group_lanes() / u8::BITS));
        emit!(self, Cmp_r64_rm64, GROUP, field!(len));
        self.branch(Jb_rel32_64, group_loop.start);
        emit!(self, VEX_Vzeroupper);
        emit!(self, Retnq);
    }

    /// Adds one part's bits to the taken lanes.
    pub fn read_condition(&mut self, mask: Vector, part: u32) {
        self.read_signs(mask);
        if part == 0 {
            return emit!(self, Mov_r32_rm32, TAKEN, EAX);
        }
        emit!(self, Shl_rm32_imm8, EAX, Byte((part * self.lane_count()) as u8));
        emit!(self, Or_r32_rm32, TAKEN, EAX);
    }

    pub fn read_uniform_condition(&mut self, mask: Source) {
        self.read_first_lane(TAKEN, mask);
    }

    pub fn spread(&mut self, output: Vector, lanes: Lanes) {
        let bits = if lanes == Lanes::Active { ACTIVE } else { TAKEN };
        if self.is_wide() {
            emit!(self, EVEX_Vpbroadcastd_zmm_k1z_r32, output, bits);
        } else {
            emit!(self, VEX_Vmovd_xmm_rm32, Low(output), bits);
            emit!(self, VEX_Vbroadcastss_ymm_xmm, output, Low(output));
        }
    }

    /// The last instruction of each case sets the flags for the jump.
    pub fn control(&mut self, control: Control, if_none: Label) {
        match control {
            Control::Branch { when } => {
                if !when {
                    emit!(self, Not_rm32, TAKEN);
                }
                emit!(self, And_r32_rm32, TAKEN, ACTIVE);
            }
            Control::Leave { level } => {
                let waiting = self.lane_set(field!(waiting), level);
                self.update_lanes(waiting, Or_r32_rm32, TAKEN);
                emit!(self, Xor_r32_rm32, ACTIVE, TAKEN);
            }
            Control::Join { level } => {
                let waiting = self.lane_set(field!(waiting), level);
                self.load_lanes(ECX, waiting);
                emit!(self, Xor_r32_rm32, EAX, EAX);
                self.store_lanes(waiting);
                emit!(self, Or_r32_rm32, ACTIVE, ECX);
            }
            Control::Discard => {
                emit!(self, And_r32_rm32, TAKEN, ACTIVE);
                self.drop_lanes(TAKEN);
                if self.options.runs_in_quads {
                    self.fill_quads();
                }
                emit!(self, And_r32_rm32, ACTIVE, EAX);
            }
            Control::EndHelpers => {
                let kept = self.lane_set(field!(kept), 0);
                self.load_lanes(EAX, kept);
                emit!(self, And_r32_rm32, EAX, ACTIVE);
                self.fill_quads();
                emit!(self, And_r32_rm32, ACTIVE, EAX);
            }
            Control::TakeRound { cost } => {
                emit!(self, Sub_rm64_imm32, ROUNDS_LEFT, Long(1));
                emit!(self, Sub_rm64_imm32, STEPS_LEFT, Long(cost));
                emit!(self, Mov_r64_rm64, RAX, ROUNDS_LEFT);
                emit!(self, Or_r64_rm64, RAX, STEPS_LEFT);
                return self.branch(Js_rel32_64, if_none);
            }
        }
        self.branch(Je_rel32_64, if_none);
    }

    pub fn stop_lanes(&mut self) {
        self.drop_lanes(ACTIVE);
        emit!(self, Xor_r32_rm32, ACTIVE, ACTIVE);
    }

    /// They are no longer kept. Leaves those that are in `eax`.
    fn drop_lanes(&mut self, lanes: Register) {
        let kept = self.lane_set(field!(kept), 0);
        emit!(self, Mov_r32_rm32, ECX, lanes);
        emit!(self, Not_rm32, ECX);
        self.update_lanes(kept, And_r32_rm32, ECX);
    }

    /// Gives `eax` all four lanes of each 2x2 quad that has any. The halves of a byte are a block's two rows.
    fn fill_quads(&mut self) {
        for distance in [4, 1] {
            emit!(self, Mov_r32_rm32, ECX, EAX);
            emit!(self, Shr_rm32_imm8, ECX, Byte(distance));
            emit!(self, Or_r32_rm32, EAX, ECX);
        }
        emit!(self, And_rm32_imm32, EAX, Word(0x0505_0505));
        emit!(self, Imul_r32_rm32_imm32, EAX, EAX, Word(0x33));
    }

    fn group_lanes(&self) -> u32 {
        self.lane_count() * self.part_count
    }

    /// The group's bits in one of the sets that a field of the frame points to.
    fn lane_set(&mut self, pointer: Address, number: u32) -> Address {
        emit!(self, Mov_r64_rm64, RDX, pointer);
        Address::new(RDX, number * self.options.lane_set_size).indexed(GROUP, 1)
    }

    fn load_lanes(&mut self, output: Register, set: Address) {
        emit!(self, if self.group_lanes() == MAX_GROUP_LANES { Mov_r32_rm32 } else { Movzx_r32_rm16 }, output, set);
    }

    /// From `eax`.
    fn store_lanes(&mut self, set: Address) {
        let (code, lanes) =
            if self.group_lanes() == MAX_GROUP_LANES { (Mov_rm32_r32, EAX) } else { (Mov_rm16_r16, AX) };
        emit!(self, code, set, lanes);
    }

    /// Leaves the result in `eax` too.
    fn update_lanes(&mut self, set: Address, code: Code, lanes: Register) {
        self.load_lanes(EAX, set);
        emit!(self, code, EAX, lanes);
        self.store_lanes(set);
    }
}
