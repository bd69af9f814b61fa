//! The instructions that index tables and arrays. Every index is checked.

use iced_x86::Code::*;
use iced_x86::Register::{self, EAX, ECX, EDX, K1, RAX, RCX};

use super::Argument::Word;
use super::{Address, Assembler, Label, Source, Vector, WORD_SIZE, emit, field};
use crate::ir::{NO_COMMON_INDEX, Primitive, Window};

/// What is left to do for a gather whose lanes disagree, or whose index is out of range.
pub struct SlowGather {
    start: Label,
    done: Label,
    output: Vector,
    window: Window,
    indices: Source,
}

impl Assembler {
    pub fn look_up(&mut self, output: Vector, window: Window, index: Source) {
        let done = self.new_label();
        self.read_first_lane(EAX, index);
        self.zero(output);
        self.broadcast_entry(output, window, done);
        self.bind(done);
    }

    pub fn find_common_index(&mut self, output: Address, indices: Source, agrees: Vector) {
        self.read_first_lane(ECX, indices);
        self.read_signs(agrees);
        emit!(self, Mov_r32_imm32, EDX, Word(NO_COMMON_INDEX));
        emit!(self, Cmp_rm32_imm32, EAX, Word((1 << self.lane_count()) - 1));
        emit!(self, Cmovne_r32_rm32, ECX, EDX);
        emit!(self, Mov_rm32_r32, output, ECX);
    }

    /// Neighbouring lanes mostly agree on the index, and then one load serves them all.
    pub fn gather(&mut self, output: Vector, window: Window, common_index: Source, indices: Source) -> SlowGather {
        let (start, done) = (self.new_label(), self.new_label());
        self.read_first_lane(EAX, common_index);
        self.broadcast_entry(output, window, start);
        self.bind(done);
        SlowGather { start, done, output, window, indices }
    }

    /// It borrows two registers, so that the usual way needs none.
    pub fn gather_slowly(&mut self, &SlowGather { start, done, output, window, indices }: &SlowGather) {
        let mut spare = (0..).filter(|&vector| vector != output && Source::Vector(vector) != indices);
        let borrowed = [(); Self::RESERVED_SLOTS as usize].map(|()| spare.next().expect("there are registers"));
        let [positions, is_inside] = borrowed;
        self.bind(start);
        (0..).zip(borrowed).for_each(|(slot, vector)| self.store(self.slot(slot), vector));

        let [offset, last] = [window.offset, window.len - 1].map(|bits| self.constant(bits));
        self.broadcast(positions, offset);
        self.binary(Primitive::IntAdd, positions, positions, indices);
        self.broadcast(is_inside, last);
        let least = self.pick([VEX_Vpminud_ymm_ymm_ymmm256, EVEX_Vpminud_zmm_k1z_zmm_zmmm512b32]);
        emit!(self, least, is_inside, is_inside, positions);
        self.zero(output);
        let entries = self.table(window).indexed(self.whole(positions), WORD_SIZE);
        if self.is_wide() {
            emit!(self, EVEX_Vpcmpeqd_kr_k1_zmm_zmmm512b32, K1, is_inside, positions);
            emit!(self, { EVEX_Vpgatherdd_zmm_k1_vm32z }, output, entries);
        } else {
            self.binary(Primitive::HasSameBits, is_inside, is_inside, Source::Vector(positions));
            emit!(self, VEX_Vpgatherdd_ymm_vm32y_ymm, output, entries, is_inside);
        }

        (0..).zip(borrowed).for_each(|(slot, vector)| self.copy(vector, Source::Memory(self.slot(slot))));
        self.jump(done);
    }

    pub fn load_element(&mut self, output: Vector, window: Window, part: u32, index: Source) {
        let done = self.new_label();
        self.read_first_lane(EAX, index);
        self.zero(output);
        let element = self.element(window, part, done);
        self.copy(output, Source::Memory(element));
        self.bind(done);
    }

    pub fn store_element(&mut self, window: Window, part: u32, index: Source, value: Vector) {
        let done = self.new_label();
        self.read_first_lane(EAX, index);
        let element = self.element(window, part, done);
        self.store(element, value);
        self.bind(done);
    }

    // The index of those below is in `eax`.

    fn broadcast_entry(&mut self, output: Vector, window: Window, if_outside: Label) {
        self.find_position(window, if_outside);
        let entry = self.table(window).indexed(RAX, WORD_SIZE);
        self.broadcast(output, entry);
    }

    fn element(&mut self, window: Window, part: u32, if_outside: Label) -> Address {
        self.find_position(window, if_outside);
        emit!(self, Imul_r32_rm32_imm32, EAX, EAX, Word(self.options.register_size));
        self.register_part(window.start, part).indexed(RAX, 1)
    }

    fn find_position(&mut self, window: Window, if_outside: Label) {
        if window.offset != 0 {
            emit!(self, Add_EAX_imm32, EAX, Word(window.offset));
        }
        emit!(self, Cmp_EAX_imm32, EAX, Word(window.len));
        self.branch(Jae_rel32_64, if_outside);
    }

    fn table(&mut self, window: Window) -> Address {
        emit!(self, Mov_r64_rm64, RCX, field!(tables));
        Address::new(RCX, window.start * WORD_SIZE)
    }
}
