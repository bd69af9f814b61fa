//! Arrays that are indexed by a value. Neighbouring lanes mostly agree on the index, and then it costs little.

use relicgl_program::program::{Element, Operand, Span};

use super::Machine;
use crate::program::splat;
use crate::simd::*;

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn look_up<S: Simd>(&mut self, simd: S, element: Element, output: Operand) {
        match output {
            Operand::Register(_) => self.gather(simd, element, &self.file[output.index()]),
            Operand::Scalar(_) => {
                self.scalars[output.index()] = self.word(element, self.scalars[element.index.index()])
            }
        }
    }

    #[inline(always)]
    fn word(&self, element: Element, index: u32) -> u32 {
        element.resolve(index).map_or(0, |word| self.uniforms.tables()[word])
    }

    #[simd]
    #[inline(never)]
    fn gather<S: Simd>(&self, simd: S, element: Element, output: &Register) {
        let table = &self.uniforms.tables()[element.array.range()];
        for vector in set_bits(self.active.vectors(simd)) {
            let positions = self.read(simd, element.index, vector) + element.offset;
            let first = positions.to_array()[0];
            let words = if positions.simd_eq(first).all_true() || table.is_empty() {
                u32x8::splat(simd, table.get(first as usize).copied().unwrap_or(0))
            } else {
                gather(table, positions) & mask_bits(positions.simd_lt(element.array.len))
            };
            output.set_bits(vector, words);
        }
    }

    #[inline(always)]
    pub(super) fn clear<S: Simd>(&self, simd: S, registers: Span) {
        let vectors = self.active.span(simd);
        for register in &self.file[registers.range()] {
            splat(simd, 0.0, register, vectors.clone());
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn load<S: Simd>(&self, simd: S, element: Element, output: &Register) {
        for vector in set_bits(self.active.vectors(simd)) {
            let mut words = u32x8::splat(simd, 0);
            for (index, lanes) in Distinct::new(self.read(simd, element.index, vector)) {
                if let Some(register) = element.resolve(index) {
                    words = lanes.select(self.file[register].bits(simd, vector), words);
                }
            }
            output.set_bits(vector, words);
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn store<S: Simd>(&self, simd: S, element: Element, value: Operand) {
        for vector in set_bits(self.active.vectors(simd)) {
            let (words, active) = (self.read(simd, value, vector), self.active.mask(simd, vector));
            for (index, lanes) in Distinct::new(self.read(simd, element.index, vector)) {
                if let Some(register) = element.resolve(index) {
                    let register = &self.file[register];
                    register.set_bits(vector, (lanes & active).select(words, register.bits(simd, vector)));
                }
            }
        }
    }
}
