//! Blending, logic operations and the colour write mask (sections 4.1.8, 4.1.10 and 4.2.2).
//!
//! Each target picks its merge by its format: on packed colours, or on floats.

mod common;
mod floats;
mod logic;
mod packed;

use super::program::Color;
use super::{FragmentBlocks, Pass};
use crate::simd::*;
use crate::surface::CachedBand;

/// The blocks that one sample of a target is to take.
#[derive(Clone, Copy)]
struct Incoming<'a> {
    offsets: &'a [u32],
    masks: &'a [Stored<u32>],
}

/// Merges the program's colours into each sample of the target in `slot`.
#[inline(always)]
pub fn merge<S: Simd>(simd: S, blocks: &FragmentBlocks, pass: &Pass, slot: usize, band: &mut CachedBand) {
    let (operations, format, registers) = (pass.operations, band.format(), pass.own_registers());
    let (outputs, merge, color_mask) =
        (&operations.program.outputs, operations.merge_for(slot), operations.color_masks[slot]);
    let samples = band.samples().zip(&blocks.masks);
    let samples = samples.map(|(stored, masks)| (Incoming { offsets: &blocks.offsets[blocks.all()], masks }, stored));
    match outputs.colors[slot] {
        None => {}
        Some(Color::Packed(colors)) => {
            for (incoming, stored) in samples {
                packed::merge(simd, merge, color_mask, format, registers.get(colors), incoming, stored);
            }
        }
        Some(Color::Floats(colors)) => {
            let sources = [colors, outputs.second.unwrap_or(colors)].map(|color| color.map(|it| registers.get(it)));
            let converts_srgb = operations.converts_srgb(slot);
            if is_widest(simd)
                && let Some(merger) = common::CommonMerger::new(merge, color_mask, format, converts_srgb)
            {
                return samples.for_each(|(incoming, stored)| merger.merge(simd, sources[0], incoming, stored));
            }
            let merger = floats::Merger::new(*merge, color_mask, format, converts_srgb);
            for (incoming, stored) in samples {
                merger.merge(simd, sources, incoming, stored);
            }
        }
    }
}
