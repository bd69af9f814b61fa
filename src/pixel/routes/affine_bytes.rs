//! Scale and bias from bytes or shorts to bytes, the usual case. A vector holds whole pixels instead of one component,
//! so the factors stay in registers and the results need no sorting.
//!
//! Each half of the vector has four pixels. In four rounds, a shuffle widens one pixel of each half to four 32-bit
//! lanes, already in the result's order, and those are scaled and biased. Saturating packs then clamp and join the rounds.

use super::words::Kernel;
use crate::pixel::encoding::Origin;
use crate::pixel::general::Pipeline;
use crate::simd::*;

/// A shuffle's indices for four bytes of zero.
const ZERO_BYTES: u32 = 0x8080_8080;

/// Each array has an entry for each byte of the result.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct AffineBytes {
    /// The positions of the source's bytes in its pixel, as a shuffle.
    sources: [u32; 4],
    steps: [f32; 4],
    scales: [f32; 4],
    biases: [f32; 4],
}

impl Kernel for AffineBytes {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = pipeline.has_unsigned_colors() && !to.sums && pipeline.level.shuffles_bytes();
        let factors = pipeline.arithmetic().filter(|arithmetic| applies && arithmetic.matrix.is_none())?.factors;
        let mut kernel = Self { sources: [ZERO_BYTES; 4], steps: [0.0; 4], scales: [0.0; 4], biases: [0.0; 4] };
        for (field, origin) in to.written() {
            let byte = usize::from(field.byte()?);
            let Origin::Value(component) = origin else {
                kernel.biases[byte] = if origin == Origin::One { 1.0 } else { 0.0 };
                continue;
            };
            kernel.scales[byte] = factors.scale[component];
            kernel.biases[byte] = factors.bias[component];
            match from.component(component) {
                Origin::Value(source) if source.offset.is_multiple_of(8) && matches!(source.bits, 8 | 16) => {
                    // The indices of the field's first byte and of the next, which only a short keeps.
                    let both = u32::from(source.offset / 8) * 0x0101 + 0x0100;
                    kernel.sources[byte] = both & source.mask() | ZERO_BYTES & !source.mask();
                    kernel.steps[byte] = from.step(source);
                }
                Origin::Value(_) => return None,
                Origin::Zero => {}
                Origin::One => kernel.biases[byte] += kernel.scales[byte],
            }
        }
        Some(kernel)
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let sources = u32x8::block_splat(u32x4::simd_from(simd, self.sources));
        let steps = f32x8::block_splat(f32x4::simd_from(simd, self.steps));
        let scales = f32x8::block_splat(f32x4::simd_from(simd, self.scales));
        let biases = f32x8::block_splat(f32x4::simd_from(simd, self.biases));
        let mut results = [f32x8::splat(simd, 0.0); 4];
        for (pixel, result) in (0..).zip(&mut results) {
            // Each round's pixel lies four bytes further on.
            let indices = (sources + pixel * 0x0404).bitcast::<u8x32<S>>();
            let values = shuffle_or_zero(pixels.bitcast(), indices).bitcast::<i32x8<S>>().to_float::<f32x8<S>>();
            *result = (values * steps * scales + biases) * 255.0;
        }
        round_pixels(results)
    }
}
