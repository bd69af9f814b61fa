//! What is sampled, and where the colours go.

use std::ops::Range;

use crate::simd::*;

/// A value for the left and for the right quad of each block.
pub(super) type PerQuad = [[u8; 2]; REGISTER_LEN];

#[derive(Clone)]
pub struct Lookup<'a> {
    /// `s`, `t` and `r`, already divided by `q`. Lanes without a fragment need them too, for their differences. Depths
    /// are compared with `r`, except in a cube map.
    pub coordinates: [&'a Register; 3],
    pub cube_reference: Option<&'a Register>,
    /// Of an array.
    pub layer: Option<&'a Register>,
    /// In texels.
    pub offset: [i8; 3],
    pub detail: Detail<'a>,
    /// A bit for each component of floats that may be left arbitrary.
    pub unread: u8,
    pub(super) blocks: Range<usize>,
    pub(super) output: Output<'a>,
    /// If the output holds a first level's colours, how much of the new ones to mix in.
    pub(super) blend: Option<Weights<'a>>,
}

/// Where the level of detail comes from, before the texture's own bias and limits.
#[derive(Clone, Copy)]
pub enum Detail<'a> {
    /// The differences within each quad.
    Differences,
    /// Those, plus a bias. Each quad takes that of its first pixel.
    Biased(&'a Register),
    /// One for each lane. It may be one of the outputs, since a lane's is read before its colour is written.
    Given(&'a Register),
    Base,
}

/// In 256ths.
#[derive(Clone, Copy)]
pub(super) enum Weights<'a> {
    Quads(&'a PerQuad),
    Lanes(&'a Register),
}

impl Weights<'_> {
    #[inline(always)]
    pub fn fractions<S: Simd>(self, simd: S, block: usize) -> f32x8<S> {
        self.of(simd, block).cast_signed().to_float::<f32x8<S>>() / 256.0
    }

    #[inline(always)]
    pub fn of<S: Simd>(self, simd: S, block: usize) -> u32x8<S> {
        match self {
            Self::Quads(weights) => by_quad(simd, weights[block % REGISTER_LEN]),
            Self::Lanes(weights) => weights.bits(simd, block),
        }
    }
}

impl<'a> Lookup<'a> {
    #[inline(always)]
    pub fn new(coordinates: [&'a Register; 3], blocks: Range<usize>, output: Output<'a>) -> Self {
        let detail = Detail::Differences;
        Self {
            coordinates,
            cube_reference: None,
            layer: None,
            offset: [0; 3],
            detail,
            unread: 0,
            blocks,
            output,
            blend: None,
        }
    }

    #[inline(always)]
    pub(super) fn of_blocks(&self, blocks: Range<usize>) -> Self {
        Self { blocks, ..*self }
    }

    /// Has `sample` do one block, and keeps its results only in some lanes.
    #[inline(always)]
    pub(super) fn sample_lanes<S: Simd>(&self, block: usize, lanes: u32x8<S>, sample: impl FnOnce(&Self)) {
        let (simd, registers) = (lanes.token(), self.output.registers());
        let mut before = [lanes; 4];
        for (before, register) in before.iter_mut().zip(registers) {
            *before = register.bits(simd, block);
        }
        sample(&self.of_blocks(block..block + 1));
        for (before, register) in before.into_iter().zip(registers) {
            register.set_bits(block, overlay(before, register.bits(simd, block), lanes));
        }
    }
}

#[derive(Clone, Copy)]
pub enum Output<'a> {
    Packed(&'a Register),
    Floats([&'a Register; 4]),
}

impl<'a> Output<'a> {
    #[inline(always)]
    pub(super) fn registers(&self) -> &[&'a Register] {
        match self {
            Self::Packed(register) => std::slice::from_ref(register),
            Self::Floats(registers) => registers,
        }
    }

    #[inline(always)]
    pub(super) fn get<S: Simd>(self, simd: S, block: usize) -> [f32x8<S>; 4] {
        match self {
            Self::Packed(register) => unpack_floats(register.bits(simd, block)),
            Self::Floats(registers) => load_floats(simd, registers, block),
        }
    }

    #[inline(always)]
    pub(super) fn set<S: Simd>(self, block: usize, color: [f32x8<S>; 4]) {
        match self {
            Self::Packed(register) => register.set_bits(block, pack_floats(color)),
            Self::Floats(registers) => store_floats(registers, block, color),
        }
    }
}

/// Keeps the low byte of each lane, for the eight quads of a group of four blocks.
#[inline(always)]
pub(super) fn store_quads<S: Simd>(quads: &mut PerQuad, group: usize, values: i32x8<S>) {
    let groups = quads.as_flattened_mut().as_chunks_mut::<8>().0;
    let (low, high) = values.bitcast::<u8x32<S>>().split();
    let halves = low.unzip_low(high);
    groups[group % groups.len()].copy_from_slice(&halves.unzip_low(halves).to_array()[..8]);
}

/// Each quad's value in its four lanes.
#[inline(always)]
pub(super) fn by_quad<S: Simd>(simd: S, [left, right]: [u8; 2]) -> u32x8<S> {
    if is_widest(simd) {
        let both = u16x16::splat(simd, u16::from_le_bytes([left, right]));
        return shuffle_or_zero(both.bitcast(), (right_quad(simd) & 1 | 0x8080_8000).bitcast()).bitcast();
    }
    overlay(u32x8::splat(simd, left.into()), u32x8::splat(simd, right.into()), right_quad(simd))
}

/// All ones in the lanes of a block's right quad.
#[inline(always)]
pub(super) fn right_quad<S: Simd>(simd: S) -> u32x8<S> {
    u32x8::load_array(simd, [0, 0, u32::MAX, u32::MAX, 0, 0, u32::MAX, u32::MAX])
}

/// A bit for each block of a range that is not empty.
#[inline(always)]
pub(super) fn block_set(blocks: &Range<usize>) -> u64 {
    u64::MAX << (blocks.start % REGISTER_LEN) & u64::MAX >> ((REGISTER_LEN - blocks.end) % REGISTER_LEN)
}
