//! What is sampled, and where the colours go.

use std::ops::Range;

use super::texels::lerp;
use crate::simd::*;

/// A value for the left and for the right quad of each block.
pub(super) type PerQuad = [[u16; 2]; REGISTER_LEN];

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
    /// A bit for each.
    pub(super) blocks: u64,
    pub(super) output: Output<'a>,
    /// If the output holds an earlier level's colours, how much of the new ones to mix in.
    pub(super) blend: Option<Blend<'a>>,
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

/// Where lanes lie among the [passes](super::passes) over a texture's levels, in 8.8 fixed point.
#[derive(Clone, Copy)]
pub(super) enum Places<'a> {
    Quads(&'a PerQuad),
    /// In both halves of each lane.
    Lanes(&'a Register),
}

/// A lane takes none of a pass's colours if it lies a whole pass before it, and all of them from that pass on.
#[derive(Clone, Copy)]
pub(super) struct Blend<'a> {
    pub places: Places<'a>,
    /// That of the pass before.
    pub start: u16,
}

impl Blend<'_> {
    /// From 0 to 256, in both halves of each lane.
    #[inline(always)]
    fn steps<S: Simd>(self, simd: S, block: usize) -> u16x16<S> {
        let places = match self.places {
            Places::Quads(places) => by_quad(simd, places[block % REGISTER_LEN]),
            Places::Lanes(places) => places.bits(simd, block),
        };
        places.bitcast::<u16x16<S>>().saturating_sub(self.start).min(256)
    }

    #[inline(always)]
    pub fn mix_packed<S: Simd>(self, block: usize, earlier: Wide<S>, new: Wide<S>) -> Wide<S> {
        earlier.towards(new, LerpWeight::up_to_whole(self.steps(new.0.token(), block)))
    }

    #[inline(always)]
    pub fn mix_floats<S: Simd>(self, block: usize, earlier: f32x8<S>, new: f32x8<S>) -> f32x8<S> {
        let steps = self.steps(new.token(), block).bitcast::<i32x8<S>>() >> 16;
        steps.simd_eq(256).select(new, lerp(earlier, new, steps.to_float::<f32x8<S>>() / 256.0))
    }
}

impl<'a> Lookup<'a> {
    #[inline(always)]
    pub fn new(coordinates: [&'a Register; 3], blocks: u64, output: Output<'a>) -> Self {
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
    pub(super) fn of_blocks(&self, blocks: u64) -> Self {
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
        sample(&self.of_blocks(1 << block));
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

/// Keeps the low half of each lane, for the eight quads of a group of four blocks.
#[inline(always)]
pub(super) fn store_quads<S: Simd>(quads: &mut PerQuad, group: usize, values: i32x8<S>) {
    let groups = quads.as_flattened_mut().as_chunks_mut::<8>().0;
    let (low, high) = values.bitcast::<u16x16<S>>().split();
    groups[group % groups.len()] = low.unzip_low(high).to_array();
}

/// Each quad's value in both halves of its four lanes.
#[inline(always)]
pub(super) fn by_quad<S: Simd>(simd: S, values: [u16; 2]) -> u32x8<S> {
    let is_right = u32x8::load_array(simd, [0, 0, u32::MAX, u32::MAX, 0, 0, u32::MAX, u32::MAX]);
    if is_widest(simd) {
        let both = u32x8::splat(simd, bytemuck::cast(values));
        return shuffle_or_zero(both.bitcast(), (is_right & 0x0202_0202 | 0x0100_0100).bitcast()).bitcast();
    }
    overlay(u16x16::splat(simd, values[0]).bitcast(), u16x16::splat(simd, values[1]).bitcast(), is_right)
}

/// The groups of four blocks from the first that has any of a set to the last.
#[inline(always)]
pub(super) fn groups_of(blocks: u64) -> Range<usize> {
    blocks.trailing_zeros() as usize / 4..(u64::BITS - blocks.leading_zeros()).div_ceil(4) as usize
}
