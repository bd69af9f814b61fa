//! The registers that programs and samplers work on.

use std::cell::Cell;

use super::*;

/// The vectors in a register: enough to pay for starting an operation, few enough to stay in the first-level cache.
pub const REGISTER_LEN: usize = 64;

/// 32 bits for every lane of up to [`REGISTER_LEN`] vectors: floats, integers, masks or packed colours.
///
/// It can be written through a shared reference, so an operation may hold any registers of a file at once. Indices
/// count modulo the length, which spares every access its bounds check.
#[derive(bytemuck::Zeroable)]
#[repr(C, align(64))]
pub struct Register {
    vectors: [Cell<Stored<u32>>; REGISTER_LEN],
    /// Keeps the same vector of neighbouring registers out of the same cache set.
    padding: [u8; 64],
}

impl Register {
    #[inline(always)]
    pub fn bits<S: Simd>(&self, simd: S, index: usize) -> u32x8<S> {
        self.vectors[index % REGISTER_LEN].get().load(simd)
    }

    #[inline(always)]
    pub fn floats<S: Simd>(&self, simd: S, index: usize) -> f32x8<S> {
        self.bits(simd, index).bitcast()
    }

    #[inline(always)]
    pub fn set_bits<S: Simd>(&self, index: usize, bits: u32x8<S>) {
        self.vectors[index % REGISTER_LEN].set(Stored(bits.to_array()));
    }

    #[inline(always)]
    pub fn set_floats<S: Simd>(&self, index: usize, floats: f32x8<S>) {
        self.set_bits(index, floats.bitcast());
    }
}

/// One vector of each of several registers.
#[inline(always)]
pub fn load_floats<S: Simd, const N: usize>(simd: S, registers: [&Register; N], index: usize) -> [f32x8<S>; N] {
    let mut values = [f32x8::splat(simd, 0.0); N];
    for (value, register) in values.iter_mut().zip(registers) {
        *value = register.floats(simd, index);
    }
    values
}

#[inline(always)]
pub fn store_floats<S: Simd, const N: usize>(registers: [&Register; N], index: usize, values: [f32x8<S>; N]) {
    for (register, value) in registers.into_iter().zip(values) {
        register.set_floats(index, value);
    }
}
