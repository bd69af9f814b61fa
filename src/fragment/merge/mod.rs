//! Blending, logic operations and the colour write mask (sections 4.1.8, 4.1.10 and 4.2.2).
//!
//! Each target picks its merge by its format: on packed colours, or on floats.

mod floats;
mod logic;
mod packed;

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
    let (operations, format) = (pass.operations, band.format());
    let (outputs, converts_srgb) = (operations.program.outputs, operations.converts_srgb(slot));
    let samples = band.samples().zip(&blocks.masks);
    let samples = samples.map(|(stored, masks)| (Incoming { offsets: &blocks.offsets[blocks.all()], masks }, stored));
    if !format.takes_floats(converts_srgb) {
        let colors = pass.registers.get(outputs.packed.expect("the program was lowered for its targets"));
        for (incoming, stored) in samples {
            packed::merge(simd, &operations.merge, operations.color_mask, format, colors, incoming, stored);
        }
    } else {
        let colors = outputs.floats.expect("the program was lowered for its targets").map(|it| pass.registers.get(it));
        let merger = floats::Merger::new(operations.merge, operations.color_mask, format.codec(converts_srgb));
        for (incoming, stored) in samples {
            merger.merge(simd, colors, incoming, stored);
        }
    }
}
